/* Operating points: that of .op, each of a sweep, and .tf. */
#include "analysis/sweep.h"

#include <math.h>

/* Of the largest voltage: how far a loop of sources may miss KVL through rounding. */
static double loop_tolerance(const struct network *network) {
    return network->is_nonlinear ? 1e-8 : 1e-12;
}

static const char *describe_point(struct job *job, const struct run *run) {
    struct text text = text_in(job->arena);
    for (int i = 0; run->analysis->kind == ANALYSIS_DC && i < run->analysis->sweep_count; i++) {
        const struct sweep *sweep = &run->analysis->sweeps[i];
        text_printf(&text, "%s %s = %.12g", i ? "," : " at", sweep->name,
                    sweep->kind == TARGET_TEMPERATURE
                        ? run->network->temperature
                        : run->network->circuit->elements.items[sweep->element].value);
    }
    return text_string(&text);
}

/* Holds our nodes at the candidate's voltages until the devices' insides have followed, then lets
 * go. */
static void move_to_candidate(struct job *job, struct run *run, const struct request *request,
                              int row, double *state) {
    struct equations *equations = run->at_rest;
    const double *values = table_values(request->candidate, row);
    size_t size = ((size_t)equations->system->graph.node_count +
                   (size_t)equations->system->graph.branch_count) *
                  sizeof *state;
    bool is_there = true;
    for (int i = 0; i < request->signals.count; i++)
        is_there &= request->signals.items[i].kind != SIGNAL_VOLTAGE ||
                    !(fabs(values[i] - state[request->signals.items[i].index]) > 1e-6);
    struct equations *pinned =
        is_there ? NULL : pin_nodes(job, run, equations, &request->signals, values, 1);
    if (!pinned)
        return;
    double *trial = memcpy(state_create(run->arena, run->network, 1), state, size);
    for (int i = 0; i < request->signals.count; i++)
        if (!isnan(values[i]) && request->signals.items[i].kind == SIGNAL_CURRENT)
            trial[state_index(run->network, request->signals.items[i])] = values[i];
    if (newton(pinned, trial, operating_point_limits()) &&
        newton(equations, trial, operating_point_limits())) {
        for (int node = 0; node < run->network->circuit->nodes.list.count; node++)
            run->moved_to_candidate |=
                fabs(trial[node] - state[node]) > 1e-6 * (1 + fabs(state[node]));
        memcpy(state, trial, size);
    } else {
        solve_nonlinear(job, equations, state, true);
    }
}

static bool find_nonlinear_rest(struct job *job, struct run *run, const struct request *request,
                                int row, double *state, bool is_warm) {
    if (run->network->fault)
        return job_error(job, "value", NULL, "%s,%s", run->network->fault,
                         describe_point(job, run));
    const char *method = solve_nonlinear(job, run->at_rest, state, is_warm);
    if (!method && is_warm)
        method = solve_nonlinear(job, run->at_rest, state, false);
    if (!method)
        return report_no_convergence(job, run->at_rest, describe_point(job, run));
    if (!same_string(method, PLAIN_NEWTON))
        run->method = method;
    if (request && request->candidate && row < request->candidate->rows)
        move_to_candidate(job, run, request, row, state);
    /* Small signals need the devices linearised at the solution, and not just before it. */
    run->at_rest->moment.is_limiting = false;
    if (run->analysis->kind != ANALYSIS_DC) {
        equations_load(run->at_rest, state);
        equations_fill(run->at_rest);
    }
    equations_accept(run->at_rest, state, true);
    return true;
}

static bool find_linear_rest(struct linear_result *result, struct job *job, struct arena *arena,
                             struct run *run, double *state, bool matrix_changed,
                             bool must_be_exact) {
    equations_load(run->at_rest, state);
    equations_fill(run->at_rest);
    if (!solve_linear(result, job, arena, run->at_rest, state, matrix_changed, must_be_exact))
        return false;
    run->error = fmax(run->error, result->error);
    run->was_exact |= result->exact != NULL;
    equations_accept(run->at_rest, state, true);
    return true;
}

static bool is_finite(struct job *job, const struct run *run, const double *state) {
    const struct graph *graph = &run->at_rest->system->graph;
    for (int i = 0; i < graph->node_count + graph->branch_count; i++)
        if (!isfinite(state[i]))
            return job_fail(job, SNA_UNSOLVED, "overflow", NULL,
                            "the solution%s is beyond the range of doubles",
                            describe_point(job, run));
    return check_idle_loops(job, run->at_rest->solver, state, loop_tolerance(run->network));
}

bool find_rest(struct job *job, struct run *run, const struct request *request, int row,
               double *state, bool is_warm) {
    struct linear_result result;
    bool ok = run->network->is_nonlinear
                  ? find_nonlinear_rest(job, run, request, row, state, is_warm)
                  : find_linear_rest(&result, job, run->arena, run, state, true, false);
    return ok && is_finite(job, run, state);
}

static bool emit_fractions(const struct emitter *emitter, struct arena *arena, const double *axis,
                           mpq_t *exact, double *state) {
    const struct request *request = emitter->request;
    const char **fractions = NEW_ARRAY(arena, const char *, request->signals.count);
    for (int i = 0; i < request->signals.count; i++)
        fractions[i] = rational_text(arena, exact[emitter->index[i]]);
    emitter_pick(emitter, emitter->values, NULL, state);
    return request->sink.take(request->sink.context,
                              &(struct point){axis, emitter->values, fractions});
}

bool solve_point(struct job *job, const struct emitter *emitter, const double *axis, int row,
                 double *state, bool is_warm, bool is_factored) {
    struct run *run = emitter->run;
    bool matrix_changed = sweep_set(run, axis) || !is_factored;
    if (run->network->is_nonlinear)
        return find_rest(job, run, emitter->request, row, state, is_warm) &&
               emit_state(emitter, axis, run->at_rest->solver, state);
    struct arena *scratch = arena_child(run->arena);
    struct linear_result result;
    bool is_exact = emitter->request->is_exact;
    bool ok = find_linear_rest(&result, job, scratch, run, state, matrix_changed, is_exact) &&
              is_finite(job, run, state) &&
              (is_exact ? emit_fractions(emitter, scratch, axis, result.exact, state)
                        : emit_state(emitter, axis, run->at_rest->solver, state));
    arena_destroy(scratch);
    return ok;
}

/* The response of the linearised circuit to a unit source in one branch. */
static bool respond(struct job *job, struct run *run, int branch, double *state) {
    struct solver *solver = run->at_rest->solver;
    memset(solver->drives, 0, (size_t)solver->system->graph.branch_count * sizeof(double));
    solver->drives[branch] = 1;
    if (!solver_factor(solver) || !solve_refined(solver, state).is_settled)
        return job_fail(job, SNA_UNSOLVED, "ill-conditioned", run->analysis->card->text,
                        "the small-signal circuit cannot be solved in doubles");
    return check_idle_loops(job, solver, state, loop_tolerance(run->network));
}

static double resistance_at(const struct network *network, int branch, const double *state) {
    const double open_circuit = 1e20; /* as SPICE prints it */
    const struct branch *ends = &network->branches.items[branch];
    double current = state[network->node_count + branch];
    if (ends->kind == BRANCH_CURRENT)
        return state[ends->to] - state[ends->from];
    return fabs(current) * open_circuit < 1 ? open_circuit : -1 / current;
}

bool execute_tf(struct job *job, struct run *run, const struct request *request) {
    struct network *network = run->network;
    const struct input *output = &run->analysis->output->inputs.items[0];
    double *state = state_create(run->arena, network, 1), results[TRANSFER_COUNT],
           picked[TRANSFER_COUNT];
    int input = network_source_branch(network, run->analysis->input);
    int probe =
        output->kind == INPUT_CURRENT ? network->branch_of[output->first] : run->test_source;
    if (!find_rest(job, run, NULL, 0, state, false) || !respond(job, run, input, state))
        return false;
    results[TRANSFER_GAIN] = output->kind == INPUT_CURRENT
                                 ? state[network->node_count + probe]
                                 : state[output->first] - state[output->second];
    results[TRANSFER_INPUT_RESISTANCE] = resistance_at(network, input, state);
    if (!respond(job, run, probe, state))
        return false;
    results[TRANSFER_OUTPUT_RESISTANCE] = resistance_at(network, probe, state);
    for (int i = 0; i < request->signals.count; i++)
        picked[i] = results[request->signals.items[i].index];
    return request->sink.take(request->sink.context, &(struct point){NULL, picked, NULL});
}
