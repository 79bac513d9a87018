#include "analysis/equations.h"

#include "base/team.h"
#include "sna/unrolled.h"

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

static void create_solver(struct equations *equations) {
    const struct graph *graph = &equations->system->graph;
    equations->solver = solver_create(equations->arena, equations->system, false);
    if (equations->is_unrolled) {
        equations->solver->unrolled = unrolled_create(equations->arena, equations->system);
        RELEASE(equations->system->fill); /* the largest list of all, and no longer read */
    }
    for (int number = 0; graph->regime.is_dynamic && number < graph->active_count; number++)
        if (graph_branch(graph, number)->kind == BRANCH_INDUCTOR)
            PUSH(equations->arena, equations->inductors, number);
        else if (graph_branch(graph, number)->traits & BY_RATE)
            PUSH(equations->arena, equations->by_rate, number);
}

static void fill_at_rest(const struct equations *equations) {
    const struct network *network = equations->network;
    for (int number = 0; number < equations->system->graph.active_count; number++) {
        const struct law *law = &network->laws.items[number];
        equations->solver->admittances[number] = law->slope;
        equations->solver->drives[number] = network->branches.items[number].traits & INDEPENDENT
                                                ? equations->source_scale * law->constant
                                                : law->constant;
    }
}

/* A branch that stores nothing has zeros for its charge and its history. */
static void fill_branches(void *context, int piece) {
    const struct equations *equations = context;
    const struct law *laws = equations->network->laws.items;
    const double *history = equations->history, rate = equations->rate;
    double *restrict admittance = equations->solver->admittances, *restrict drive =
                                                                      equations->solver->drives;
    int end = piece_end(piece, equations->system->graph.active_count);
    for (int number = piece * PIECE_LENGTH; number < end; number++) {
        admittance[number] = laws[number].slope + rate * laws[number].capacity;
        drive[number] = laws[number].constant + rate * laws[number].charge + history[number];
    }
}

static void fill_in_motion(struct equations *equations) {
    const struct law *laws = equations->network->laws.items;
    const double *history = equations->history;
    double *admittance = equations->solver->admittances, *drive = equations->solver->drives;
    team_run(equations->moment.team, pieces_for(equations->system->graph.active_count),
             fill_branches, equations);
    EACH(number, equations->by_rate)
        drive[*number] = laws[*number].capacity * history[*number];
    EACH(number, equations->inductors) { /* v = rate L i + history */
        admittance[*number] = 1 / (equations->rate * laws[*number].capacity);
        drive[*number] = -history[*number] * admittance[*number];
    }
}

static void fill_gains(void *context, int piece) {
    const struct equations *equations = context;
    const struct gain *gains = equations->network->gains.items;
    double *restrict filled = equations->solver->gains, rate = equations->rate;
    int end = piece_end(piece, equations->system->graph.control_count);
    for (int i = piece * PIECE_LENGTH; i < end; i++)
        filled[i] = gains[i].slope + rate * gains[i].capacity;
}

void equations_fill(struct equations *equations) {
    if (!equations->solver)
        create_solver(equations);
    if (equations->history)
        fill_in_motion(equations);
    else
        fill_at_rest(equations);
    team_run(equations->moment.team, pieces_for(equations->system->graph.control_count), fill_gains,
             equations);
}
