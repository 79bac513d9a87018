#include "analysis/integrator.h"

struct integrator integrator_create(struct job *job, struct arena *arena,
                                    struct equations *equations) {
    const struct graph *graph = &equations->system->graph;
    const struct network *network = equations->network;
    struct integrator integrator = {
        .job = job,
        .equations = equations,
        .history = NEW_ARRAY(arena, double, network->branches.count),
        .first_comparator = (int)state_length(network),
        .state_size =
            (state_length(network) + (size_t)network->comparators.count) * sizeof(double)};
    integrator.charges = charge_plan_create(arena, graph);
    integrator.charge = NEW_ARRAY(arena, double, integrator.charges.storing.count);
    integrator.next_charge = NEW_ARRAY(arena, double, integrator.charges.storing.count);
    integrator.state = integrator_state_create(&integrator, arena);
    integrator.next = integrator_state_create(&integrator, arena);
    equations->history = integrator.history;
    equations->rate = 0;
    equations->is_unrolled = true;
    return integrator;
}

double *integrator_state_create(const struct integrator *integrator, struct arena *arena) {
    return NEW_SPARSE_ARRAY(arena, double, integrator->state_size / sizeof(double));
}

static void charges_at(double *charges, const struct integrator *integrator, const double *state) {
    const struct equations *equations = integrator->equations;
    find_charges(charges, &integrator->charges, equations->network, state, equations->moment.team);
}

void integrator_start(struct integrator *integrator) {
    charges_at(integrator->charge, integrator, integrator->state);
}

void integrator_complete_inductors(const struct integrator *integrator, double *state) {
    const struct network *network = integrator->equations->network;
    const struct solver *solver = integrator->equations->solver;
    EACH(number, integrator->charges.inductors) {
        const struct branch *branch = &network->branches.items[*number];

        state[network->node_count + *number] =
            solver->admittances[*number] * (state[branch->from] - state[branch->to]) +
            solver->drives[*number];
    }
}

static bool solve_linear_stage(struct integrator *integrator, double *state) {
    struct equations *equations = integrator->equations;
    equations_load(equations, state);
    equations_fill(equations);
    if (equations->rate != integrator->factored_rate) {
        integrator->factored_rate = 0;
        if (!solver_factor(equations->solver))
            return false;
        integrator->factored_rate = equations->rate;
    }
    solver_load(equations->solver, state, RESIDUAL_QUICK);
    solver_solve(equations->solver);
    solver_apply(equations->solver, state);
    return true;
}

void integrator_compare(struct integrator *integrator, double *state) {
    struct network *network = integrator->equations->network;
    if (!network->comparators.count)
        return;
    equations_compare(integrator->equations, state);
    for (int i = 0; i < network->comparators.count; i++)
        state[integrator->first_comparator + i] = network->comparators.items[i].input;
}

static void finish_stage(struct integrator *integrator, double *state) {
    if (integrator->completes_currents)
        solver_complete_currents(integrator->equations->solver, state);
    else
        integrator_complete_inductors(integrator, state);
    charges_at(integrator->next_charge, integrator, state);
    integrator_compare(integrator, state);
}

bool integrator_solve(struct integrator *integrator, double *state) {
    struct equations *equations = integrator->equations;
    if (equations->network->is_nonlinear ? !newton(equations, state, integrator->limits)
                                         : !solve_linear_stage(integrator, state))
        return false;
    finish_stage(integrator, state);
    return true;
}

static double *guess_no_change(struct integrator *integrator) {
    return memcpy(integrator->next, integrator->state, integrator->state_size);
}

bool integrator_euler(struct integrator *integrator, double length, double end, bool persists) {
    enum { REFINEMENTS = 3 };
    struct equations *equations = integrator->equations;
    double *state = guess_no_change(integrator);
    equations->rate = 1 / length;
    equations->moment.time = end;
    equations->starts_afresh = true;
    for (int k = 0; k < integrator->charges.storing.count; k++)
        integrator->history[integrator->charges.storing.items[k]] =
            -equations->rate * integrator->charge[k];
    if (equations->network->is_nonlinear && !newton(equations, state, integrator->strict_limits) &&
        !(persists &&
          solve_nonlinear(integrator->job, equations, guess_no_change(integrator), true)))
        return false;
    for (int round = 0; round < REFINEMENTS && !equations->network->is_nonlinear; round++)
        if (!solve_linear_stage(integrator, state))
            return false;
    finish_stage(integrator, state);
    return true;
}

void integrator_accept(struct integrator *integrator) {
    swap_arrays(&integrator->state, &integrator->next);
    swap_arrays(&integrator->charge, &integrator->next_charge);
}
