#include "analysis/equations.h"

struct equations *equations_create(struct job *job, struct arena *arena, struct network *network,
                                   struct regime regime) {
    struct system *system = system_build(job, arena, network, regime);
    if (!system)
        return NULL;
    struct equations *equations = NEW(arena, struct equations);
    *equations =
        (struct equations){.arena = arena, .network = network, .system = system, .source_scale = 1};
    return equations;
}

struct equations *equations_twin(struct job *job, struct equations *equations, unsigned aids,
                                 bool keeps_all_taped) {
    struct regime regime = equations->system->graph.regime;
    struct equations *twin = NULL;
    keeps_all_taped &= equations->system->has_substitutions;
    if (!aids && !keeps_all_taped)
        return equations;
    regime.aids |= aids;
    regime.keeps_all_taped = keeps_all_taped;
    EACH(known, equations->twins)
        if ((*known)->system->graph.regime.aids == regime.aids &&
            (*known)->system->graph.regime.keeps_all_taped == keeps_all_taped)
            twin = *known;
    if (!twin) {
        struct job trial = job_trial(job);
        if (!(twin = equations_create(&trial, equations->arena, equations->network, regime)))
            return NULL;
        PUSH(equations->arena, equations->twins, twin);
    }
    twin->moment = equations->moment;
    twin->rate = equations->rate;
    twin->history = equations->history;
    return twin;
}

double *state_create(struct arena *arena, const struct network *network, int width) {
    return NEW_SPARSE_ARRAY(arena, double, (size_t)width *state_length(network));
}

static const struct moment *moment_at(struct equations *equations, const double *state) {
    equations->moment.voltage = state;
    equations->moment.current = state + equations->network->node_count;
    return &equations->moment;
}

bool equations_load(struct equations *equations, const double *state) {
    return network_load(equations->network, moment_at(equations, state));
}

void equations_compare(struct equations *equations, const double *state) {
    network_compare(equations->network, moment_at(equations, state));
}

void equations_accept(struct equations *equations, const double *state, bool is_corner) {
    network_accept(equations->network, moment_at(equations, state), is_corner);
}

void equations_fill(struct equations *equations) {
    if (!equations->solver)
        equations->solver = solver_create(equations->arena, equations->system, false);
    const struct graph *graph = &equations->system->graph;
    const struct network *network = equations->network;
    double *admittance = equations->solver->admittances, *drive = equations->solver->drives,
           rate = equations->rate;
    const double *histories = equations->history, source_scale = equations->source_scale;
    for (int number = 0; number < graph->active_count; number++) {
        const struct branch *branch = &network->branches.items[number];
        const struct law *law = &network->laws.items[number];
        if (!(branch->traits & STORES) || !histories) {
            admittance[number] = law->slope;
            drive[number] =
                branch->traits & INDEPENDENT ? source_scale * law->constant : law->constant;
            continue;
        }
        double history = histories[number];
        if (branch->kind == BRANCH_INDUCTOR) { /* v = rate L i + history */
            admittance[number] = 1 / (rate * law->capacity);
            drive[number] = -history * admittance[number];
        } else {
            admittance[number] = law->slope + rate * law->capacity;
            drive[number] = branch->traits & BY_RATE ? law->capacity * history
                                                     : law->constant + rate * law->charge + history;
        }
    }
    EACH(control, graph->controls)
        equations->solver->gains[*control] =
            network->gains.items[*control].slope + rate * network->gains.items[*control].capacity;
}
