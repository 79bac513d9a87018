/* Another solver's values, put into our equations, for the referee. */
#include "analysis/kinds.h"

#include <math.h>

static double complex *frequency_work(const struct run *run) {
    return NEW_ARRAY(run->arena, double complex, run->network->frequency_work_size);
}

bool run_solve_at(struct probe *out, struct job *job, struct run *run, const double *axis) {
    out->state = state_create(run->arena, run->network, value_width(run->analysis));
    out->axis = axis;
    network_reset(run->network);
    if (run->analysis->kind == ANALYSIS_AC) {
        out->solver = solver_create(run->arena, run->moving->system, true);
        if (axis[0] == 0 || !linearise(job, run, NULL))
            return false;
        fill_phasors(out->solver, axis[0], frequency_work(run));
        return solver_factor(out->solver) && solve_refined(out->solver, out->state).is_settled;
    }
    struct sweep_memory memory = sweep_begin(run);
    sweep_set(run, axis);
    bool ok = find_rest(job, run, NULL, 0, out->state, false);
    sweep_set(run, memory.values);
    out->solver = run->at_rest->solver;
    return ok;
}

static void overwrite(double *state, const struct run *run, const signal_vector *signals,
                      const double *values) {
    size_t width = (size_t)value_width(run->analysis);
    for (size_t i = 0; i < (size_t)signals->count; i++)
        if (!isnan(values[width * i]) && signals->items[i].kind != SIGNAL_OUTPUT)
            memcpy(state + width * (size_t)state_index(run->network, signals->items[i]),
                   values + width * i, width * sizeof *state);
}

static bool follow_in_frequency(struct run *run, const struct equations *pinned, double frequency,
                                double *state) {
    struct solver *solver = solver_create(run->arena, pinned->system, true);
    const struct graph *graph = &pinned->system->graph;
    fill_phasors(solver, frequency, frequency_work(run));
    for (int branch = 0; branch < graph->branch_count; branch++)
        if (graph_branch(graph, branch)->aid == AID_PIN)
            ((double complex *)solver->drives)[branch] =
                ((double complex *)state)[graph_branch(graph, branch)->from];
    if (!solver_factor(solver))
        return false;
    for (int round = 0; round < 2; round++) {
        solver_load(solver, state, RESIDUAL_PRECISE);
        solver_solve(solver);
        solver_apply(solver, state);
    }
    return true;
}

bool run_impose(struct probe *probe, struct job *job, struct run *run, const signal_vector *signals,
                const double *values) {
    int width = value_width(run->analysis), given = 0;
    const struct graph *graph = &probe->solver->system->graph;
    size_t size =
        (size_t)width * ((size_t)graph->node_count + (size_t)graph->branch_count) * sizeof(double);
    for (int i = 0; i < signals->count; i++)
        given +=
            signals->items[i].kind == SIGNAL_VOLTAGE && !isnan(values[(size_t)width * (size_t)i]);
    overwrite(probe->state, run, signals, values);
    bool has_free_nodes = given + 1 < graph->node_count;
    struct equations *pinned =
        has_free_nodes
            ? pin_nodes(job, run, width == 2 ? run->moving : run->at_rest, signals, values, width)
            : NULL;
    if (has_free_nodes && !pinned)
        return false;
    double *state = probe->state =
        memcpy(state_create(run->arena, run->network, width), probe->state, size);
    if (width == 2)
        return !pinned || follow_in_frequency(run, pinned, probe->axis[0], state);
    struct sweep_memory memory = sweep_begin(run);
    sweep_set(run, probe->axis);
    bool ok = !pinned || newton(pinned, state, operating_point_limits());
    run->at_rest->moment.is_limiting = false;
    equations_load(run->at_rest, state);
    equations_fill(run->at_rest);
    sweep_set(run, memory.values);
    return ok;
}
