#include "sna/solver.h"

#include "sna/unrolled.h"

#include <float.h>
#include <math.h>

static inline double real_sum(double a, double b) { return a + b; }
static inline double real_difference(double a, double b) { return a - b; }
static inline double real_product(double a, double b) { return a * b; }
static inline double real_scaled(double factor, double a) { return factor * a; }
static inline void real_substitute(struct solver *solver, double *vector) {
    factor_solve(solver->factor, vector);
}

#define SCALAR double
#define NAMED(name) real_##name
#include "sna/arithmetic.h"

static inline double complex complex_sum(double complex a, double complex b) { return a + b; }
static inline double complex complex_difference(double complex a, double complex b) {
    return a - b;
}
static inline double complex complex_product(double complex a, double complex b) { return a * b; }
static inline double complex complex_scaled(double factor, double complex a) { return factor * a; }
static inline void complex_substitute(struct solver *solver, double complex *vector) {
    factor_solve(solver->factor, (double *)vector);
}

#define SCALAR double complex
#define NAMED(name) complex_##name
#include "sna/arithmetic.h"

struct solver solver_without_factor(struct arena *arena, const struct system *system,
                                    size_t width) {
    const struct graph *graph = &system->graph;
    double *slots = NEW_ARRAY(arena, double, width *(size_t)system->slots.count);
    struct solver solver = {
        .system = system,
        .width = (int)width,
        .slots = slots,
        .admittances = slots + width * SLOT_VALUES,
        .gains = slots + width * (size_t)system->slots.gains,
        .drives = NEW_ARRAY(arena, double, width *(size_t)graph->branch_count),
        .no_drives = NEW_SPARSE_ARRAY(arena, double, width *(size_t)graph->branch_count),
        .carries = NEW_SPARSE_ARRAY(arena, double, width *(size_t)graph->node_count)};
    for (int branch = 0; branch < graph->branch_count; branch++)
        if (is_source_role(graph->role[branch])) {
            struct source_slot source = {.branch = branch};
            source.slot = current_slot(system, branch, &source.is_negated);
            PUSH(arena, solver.sources, source);
        }
    return solver;
}

struct solver *solver_create(struct arena *arena, const struct system *system, bool is_complex) {
    struct solver *solver = NEW(arena, struct solver);
    *solver = solver_without_factor(arena, system, is_complex ? 2 : 1);
    solver->slots[(size_t)solver->width * SLOT_ONE] = 1;
    solver->factor = factor_create(arena, &system->pattern, is_complex);
    return solver;
}

/* Without controlled sources the matrix is that of the contracted circuit, and so is symmetric;
 * with positive admittances and a path to ground everywhere it is positive definite. */
static bool is_definite(const struct solver *solver) {
    const struct graph *graph = &solver->system->graph;
    if (solver->width != 1 || graph->controls.count || graph->has_nullors)
        return false;
    for (int branch = 0; branch < graph->branch_count; branch++)
        if (graph->role[branch] == ROLE_ADMITTANCE && !(solver->admittances[branch] > 0))
            return false;
    return true;
}

static void fill_unrolled(struct solver *solver) {
    const struct unrolled *unrolled = solver->unrolled;
    real_clear_matrix(solver);
    real_run(solver->slots, unrolled->other_fill.items, unrolled->other_fill.count);
    unrolled_fill(unrolled, solver->slots);
}

void solver_fill(struct solver *solver) {
    (solver->width == 2 ? complex_fill : solver->unrolled ? fill_unrolled : real_fill)(solver);
    solver->is_definite = is_definite(solver);
}

bool solver_factor_filled(struct solver *solver) {
    solver->knows_factored = false;
    size_t entries = (size_t)solver->width * (size_t)solver->system->slots.entries;
    return factor_update(solver->factor, solver->slots + entries, solver->is_definite);
}

bool solver_factor(struct solver *solver) {
    solver_fill(solver);
    return solver_factor_filled(solver);
}

static void load_randomly(struct solver *solver) {
    const struct system *system = solver->system;
    size_t width = (size_t)solver->width;
    for (size_t i = 0; i < width * (size_t)system->graph.node_count; i++)
        solver->slots[width * (size_t)system->slots.injections + i] = solver_random(solver);
    for (int branch = 0; branch < system->graph.branch_count; branch++)
        if (system->graph.role[branch] >= ROLE_VOLTAGE)
            solver->slots[width * (size_t)value_slot(branch)] = solver_random(solver);
}

/* The hot ones, each compiled on its own. */
__attribute__((flatten, nonnull)) static void load_quickly(struct solver *solver,
                                                           const double *state) {
    if (!solver->unrolled) {
        real_load(solver, state, RESIDUAL_QUICK);
        return;
    }
    unrolled_load(solver->unrolled, solver, state);
    EACH(number, solver->unrolled->other_branches)
        real_load_branch(solver, state, *number, RESIDUAL_QUICK);
}

__attribute__((flatten, nonnull)) static void load_precisely(struct solver *solver,
                                                             const double *state) {
    real_load(solver, state, RESIDUAL_PRECISE);
}

void solver_load(struct solver *solver, const double *state, enum residual residual) {
    if (residual >= RESIDUAL_NOISE)
        solver->random = residual;
    if (residual == RESIDUAL_RANDOM)
        load_randomly(solver);
    else if (solver->width == 2)
        complex_load(solver, (const double complex *)state, residual);
    else if (residual != RESIDUAL_NOISE && state)
        (residual == RESIDUAL_QUICK ? load_quickly : load_precisely)(solver, state);
    else
        real_load(solver, state, residual);
}

void solver_load_drives(struct solver *solver) { solver_load(solver, NULL, RESIDUAL_QUICK); }

void solver_solve(struct solver *solver) {
    (solver->width == 2 ? complex_solve_voltages : real_solve_voltages)(solver);
    (solver->width == 2 ? complex_solve_currents : real_solve_currents)(solver);
}

void solver_apply(const struct solver *solver, double *state) {
    if (solver->width == 2) {
        complex_apply_voltages(solver, (double complex *)state);
        complex_apply_currents(solver, (double complex *)state);
    } else {
        real_apply_voltages(solver, state);
        real_apply_currents(solver, state);
    }
}

void solver_correct_voltages(struct solver *solver, double *state) {
    real_solve_voltages(solver);
    real_apply_voltages(solver, state);
}

void solver_correct_currents(struct solver *solver, double *state) {
    real_solve_currents(solver);
    real_apply_currents(solver, state);
}

void solver_complete_currents(const struct solver *solver, double *state) {
    if (solver->width == 2)
        complex_complete_currents(solver, (double complex *)state);
    else
        real_complete_currents(solver, state);
}

double solver_voltage_defect(const struct solver *solver, const double *state, int branch) {
    const struct branch *ends = graph_branch(&solver->system->graph, branch);
    const double complex *phasors = (const double complex *)state;
    return solver->width == 2
               ? cabs(complex_output(solver, phasors, branch) -
                      (phasors[ends->from] - phasors[ends->to]))
               : fabs(real_output(solver, state, branch) - (state[ends->from] - state[ends->to]));
}

static double scale_of_flow(const struct solver *solver, const double *state, int number) {
    const struct graph *graph = &solver->system->graph;
    const struct branch *branch = graph_branch(graph, number);
    double scale = solver_magnitude(solver, solver->drives, (size_t)number);
    if (graph->role[number] == ROLE_ADMITTANCE)
        scale += solver_magnitude(solver, solver->admittances, (size_t)number) *
                 (solver_magnitude(solver, state, (size_t)branch->from) +
                  solver_magnitude(solver, state, (size_t)branch->to));
    for (int i = controls_begin(graph, number); i < controls_end(graph, number); i++) {
        const struct control *control = &graph->network->controls.items[graph->controls.items[i]];
        scale += solver_magnitude(solver, solver->gains, (size_t)graph->controls.items[i]) *
                 (solver_magnitude(solver, state, (size_t)control->plus) +
                  solver_magnitude(solver, state, (size_t)control->minus));
    }
    return scale;
}

double solver_current_scales(double *scales, struct solver *solver, const double *state) {
    const struct graph *graph = &solver->system->graph;
    const struct forest *forest = &solver->system->current_forest;
    double *at_node = solver->carries, largest = 0;
    for (int number = 0; number < graph->branch_count; number++) {
        bool flows = graph->role[number] == ROLE_ADMITTANCE || graph->role[number] == ROLE_CURRENT;
        scales[number] = flows ? scale_of_flow(solver, state, number) : 0;
        largest = scales[number] > largest ? scales[number] : largest;
        at_node[graph_branch(graph, number)->from] += scales[number];
        at_node[graph_branch(graph, number)->to] += scales[number];
    }
    for (int i = graph->node_count - 1; i >= 0; i--) {
        int node = forest->order[i];
        if (forest->parent[node] != NO_PARENT) {
            scales[forest->link[node]] = at_node[node];
            at_node[forest->parent[node]] += at_node[node];
        }
        at_node[node] = 0;
    }
    return largest;
}
