/* Admittances and shorts are their own adjoints. A controlled source changes places with its
 * control, and a nullator with its norator. The output becomes the only independent source. */
#include "sna/adjoint.h"

#include "sna/refine.h"

/* A gain of the adjoint network is `sign` times one of the original's, and times the admittance of
 * a branch whose current was the control. */
struct origin {
    int control, admittance;
    double sign;
};

struct adjoint {
    struct arena *arena;
    const struct graph *original;
    struct network network;
    VECTOR(struct origin) origins; /* by control */
    int driven;
    struct solver *solvers[2]; /* the second keeps all taped values */
    int width;
    double *state;
    double complex
        *through_controls; /* by branch, for an admittance whose current controls sources */
};

static int add_current_source(struct adjoint *adjoint, int from, int to, int element) {
    PUSH(adjoint->arena, adjoint->network.branches,
         (struct branch){from, to, element, BRANCH_CURRENT, CONDUCTS, 0});
    return adjoint->network.branches.count - 1;
}

static void turn_round(struct adjoint *adjoint, int number) {
    const struct graph *graph = adjoint->original;
    const struct control *control = &graph->network->controls.items[number];
    const struct branch *source = graph_branch(graph, control->branch);
    struct control turned = {NO_BRANCH, source->from, source->to, NO_BRANCH, CONDUCTS};
    struct origin origin = {number, NO_BRANCH, 1};
    if (graph->role[control->branch] >= ROLE_VOLTAGE) {
        turned = (struct control){NO_BRANCH, GROUND, GROUND, control->branch, CONDUCTS};
        origin.sign = -1;
    }
    if (control->sensed == NO_BRANCH) {
        turned.branch = add_current_source(adjoint, control->plus, control->minus, source->element);
    } else if (graph->role[control->sensed] == ROLE_ADMITTANCE) {
        const struct branch *sensed = graph_branch(graph, control->sensed);
        turned.branch = add_current_source(adjoint, sensed->from, sensed->to, source->element);
        origin.admittance = control->sensed;
    } else {
        turned.branch = control->sensed;
        origin.sign = -origin.sign;
    }
    PUSH(adjoint->arena, adjoint->network.controls, turned);
    PUSH(adjoint->arena, adjoint->origins, origin);
}

struct adjoint *adjoint_create(struct arena *arena, const struct system *system,
                               const struct input *output) {
    const struct graph *graph = &system->graph;
    struct adjoint *adjoint = NEW(arena, struct adjoint);
    struct network *network = &adjoint->network;
    *adjoint = (struct adjoint){.arena = arena,
                                .original = graph,
                                .network = {.arena = arena,
                                            .circuit = graph->network->circuit,
                                            .node_count = graph->node_count,
                                            .inner_nodes = graph->network->inner_nodes,
                                            .branch_of = graph->network->branch_of}};
    for (int number = 0; number < graph->branch_count; number++) {
        struct branch branch = *graph_branch(graph, number);
        if (graph->role[number] >= ROLE_NULLATOR)
            branch.kind = branch.kind == BRANCH_NULLATOR ? BRANCH_NORATOR : BRANCH_NULLATOR;
        PUSH(arena, network->branches, branch);
    }
    EACH(control, graph->controls)
        turn_round(adjoint, *control);
    adjoint->driven = output->kind == INPUT_CURRENT
                          ? network->branch_of[output->first]
                          : add_current_source(adjoint, output->second, output->first, NO_ELEMENT);
    adjoint->through_controls = NEW_SPARSE_ARRAY(arena, double complex, graph->branch_count);
    network->laws.count = network->branches.count;
    network->laws.items = NEW_SPARSE_ARRAY(arena, struct law, network->laws.count);
    network->gains.count = network->controls.count;
    network->gains.items = NEW_SPARSE_ARRAY(arena, struct gain, network->gains.count);
    return adjoint;
}

static double complex number_at(const double *numbers, int width, int index) {
    return width == 2 ? ((const double complex *)numbers)[index] : numbers[index];
}

static void fill(struct solver *solver, const struct adjoint *adjoint,
                 const struct solver *original) {
    size_t width = (size_t)solver->width, size = width * sizeof(double);
    for (size_t branch = 0; branch < (size_t)adjoint->original->branch_count; branch++)
        if (adjoint->original->role[branch] == ROLE_ADMITTANCE)
            memcpy(solver->admittances + width * branch, original->admittances + width * branch,
                   size);
    for (int i = 0; i < adjoint->origins.count; i++) {
        struct origin origin = adjoint->origins.items[i];
        double complex gain =
            origin.sign * number_at(original->gains, solver->width, origin.control);
        if (origin.admittance != NO_BRANCH)
            gain *= number_at(original->admittances, solver->width, origin.admittance);
        memcpy(solver->gains + width * (size_t)i, &gain, size);
    }
    solver->drives[width * (size_t)adjoint->driven] = 1;
}

static struct solver *solver_of(struct adjoint *adjoint, struct job *job, bool keeps_all_taped) {
    struct solver **solver = &adjoint->solvers[keeps_all_taped];
    if (*solver)
        return *solver;
    struct job quiet = job_trial(job); /* its messages would speak of the wrong network */
    struct regime regime = adjoint->original->regime;
    regime.keeps_all_taped = keeps_all_taped;
    struct system *system = system_build(&quiet, adjoint->arena, &adjoint->network, regime);
    return *solver = system ? solver_create(adjoint->arena, system, adjoint->width == 2) : NULL;
}

static double complex direct_response(const struct adjoint *adjoint, int branch) {
    const struct graph *graph = adjoint->original;
    const struct branch *ends = graph_branch(graph, branch);
    return graph->role[branch] == ROLE_OPEN ? 0
           : graph->role[branch] >= ROLE_VOLTAGE
               ? number_at(adjoint->state, adjoint->width, graph->node_count + branch)
               : response_to_current(adjoint, ends->from, ends->to);
}

static void follow_sensed_currents(struct adjoint *adjoint, const struct solver *original) {
    const struct control *controls = adjoint->original->network->controls.items;
    EACH(origin, adjoint->origins)
        if (origin->admittance != NO_BRANCH)
            adjoint->through_controls[origin->admittance] = 0;
    EACH(origin, adjoint->origins)
        if (origin->admittance != NO_BRANCH)
            adjoint->through_controls[origin->admittance] +=
                number_at(original->gains, adjoint->width, origin->control) *
                direct_response(adjoint, controls[origin->control].branch);
}

bool adjoint_solve(struct adjoint *adjoint, struct job *job, const struct solver *original) {
    adjoint->width = original->width;
    if (!adjoint->state)
        adjoint->state = NEW_ARRAY(adjoint->arena, double,
                                   (size_t)adjoint->width *state_length(&adjoint->network));
    for (int careful = 0; careful < COUNT_OF(adjoint->solvers); careful++) {
        struct solver *solver = solver_of(adjoint, job, careful);
        if (!solver)
            return false;
        fill(solver, adjoint, original);
        if (careful)
            factor_forget_pivots(solver->factor);
        if (solver_factor(solver) && solve_refined(solver, adjoint->state).is_settled) {
            follow_sensed_currents(adjoint, original);
            return true;
        }
    }
    return false;
}

double complex response_to_current(const struct adjoint *adjoint, int from, int to) {
    return number_at(adjoint->state, adjoint->width, to) -
           number_at(adjoint->state, adjoint->width, from);
}

double complex response_to_branch(const struct adjoint *adjoint, int branch) {
    return direct_response(adjoint, branch) + adjoint->through_controls[branch];
}
