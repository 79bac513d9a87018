/* The Butcher tableau is that of ESDIRK4(3)6L[2]SA, the implicit half of ARK4(3)6L[2]SA in Kennedy
 * and Carpenter, "Additive Runge-Kutta schemes for convection-diffusion-reaction equations",
 * Applied Numerical Mathematics 44 (2003). It is L-stable and stiffly accurate, with an explicit
 * first stage and an embedded method of order 3. */
#include "analysis/esdirk.h"

#include <math.h>

/* The tableau's diagonal (gamma), its nodes (c), the rest of its matrix (A), whose last row is also
 * its weights (b), and the embedded method's weights. */
static const double diagonal = 0.25;
static const double times[STAGES] = {0, 0.5, 83.0 / 250, 31.0 / 50, 17.0 / 20, 1};
static const double weights[STAGES][STAGES] = {
    {0},
    {0.25},
    {8611.0 / 62500, -1743.0 / 31250},
    {5012029.0 / 34652500, -654441.0 / 2922500, 174375.0 / 388108},
    {15267082809.0 / 155376265600, -71443401.0 / 120774400, 730878875.0 / 902184768,
     2285395.0 / 8070912},
    {82889.0 / 524892, 0, 15625.0 / 83664, 69875.0 / 102672, -2260.0 / 8211, 0.25}};
static const double embedded_weights[STAGES] = {
    4586570599.0 / 29645900160, 0,
    178811875.0 / 945068544,    814220225.0 / 1159782912,
    -3700637.0 / 11593932,      61727.0 / 225920};

double esdirk_stage_time(int stage) { return times[stage]; }

struct esdirk esdirk_create(struct arena *arena, struct integrator *integrator,
                            const struct tolerances *tolerances) {
    struct esdirk esdirk = {.integrator = integrator,
                            .tolerances = tolerances,
                            .error_state = integrator_state_create(integrator, arena)};
    for (int stage = 0; stage < STAGES; stage++) {
        esdirk.rates[stage] = NEW_ARRAY(arena, double, integrator->charges.storing.count);
        if (stage > 0 && stage < STAGES - 1)
            esdirk.states[stage] = integrator_state_create(integrator, arena);
    }
    return esdirk;
}

static void find_rates(const struct integrator *integrator, const double *charges, double *rates) {
    for (int k = 0; k < integrator->charges.storing.count; k++)
        rates[k] = integrator->equations->rate * charges[k] +
                   integrator->history[integrator->charges.storing.items[k]];
}

void esdirk_resume(struct esdirk *esdirk) {
    find_rates(esdirk->integrator, esdirk->integrator->charge, esdirk->rates[0]);
}

bool esdirk_step(struct esdirk *esdirk, double time, double length, double end) {
    struct integrator *integrator = esdirk->integrator;
    struct equations *equations = integrator->equations;
    esdirk->states[0] = integrator->state;
    esdirk->states[STAGES - 1] = integrator->next;
    equations->rate = 1 / (diagonal * length);
    for (int stage = 1; stage < STAGES; stage++) {
        for (int k = 0; k < integrator->charges.storing.count; k++) {
            double known = 0;
            for (int earlier = 0; earlier < stage; earlier++)
                known += weights[stage][earlier] * esdirk->rates[earlier][k];
            integrator->history[integrator->charges.storing.items[k]] =
                -equations->rate * integrator->charge[k] - known / diagonal;
        }
        equations->moment.time = stage == STAGES - 1 ? end : time + times[stage] * length;
        EACH(row, esdirk->tolerances->rows)
            esdirk->states[stage][*row] = esdirk->states[stage - 1][*row];
        if (!integrator_solve(integrator, esdirk->states[stage]))
            return false;
        find_rates(integrator, integrator->next_charge, esdirk->rates[stage]);
    }
    return true;
}

/* The charges' errors are put through the step's own equations, which gives them in volts and
 * amperes, and shrinks those that the circuit damps at once (Shampine's filter). */
static void filter_error(struct esdirk *esdirk) {
    const struct integrator *integrator = esdirk->integrator;
    struct solver *solver = integrator->equations->solver;
    const struct network *network = integrator->equations->network;
    memset(solver->drives, 0, (size_t)solver->system->graph.branch_count * sizeof(double));
    for (int k = 0; k < integrator->charges.storing.count; k++) {
        int number = integrator->charges.storing.items[k];
        const struct branch *branch = &network->branches.items[number];
        double error = 0;
        for (int stage = 0; stage < STAGES; stage++)
            error +=
                (weights[STAGES - 1][stage] - embedded_weights[stage]) * esdirk->rates[stage][k];
        solver->drives[number] = error / diagonal *
                                 (branch->kind == BRANCH_INDUCTOR ? -solver->admittances[number]
                                  : branch->traits & BY_RATE ? network->laws.items[number].capacity
                                                             : 1);
    }
    solver_load_drives(solver);
    solver_solve(solver);
    memset(esdirk->error_state, 0, integrator->state_size);
    solver_apply(solver, esdirk->error_state);
    integrator_complete_inductors(integrator, esdirk->error_state);
}

static double error_of_states(struct esdirk *esdirk) {
    /* The estimate is the error of the embedded method, which is far above the step's own. */
    const double leeway = 10, rounding = 1e-10;
    const int *rows = esdirk->tolerances->rows.items;
    const double *end = esdirk->states[STAGES - 1], *error = esdirk->error_state;
    double largest = 0;
    if (!esdirk->integrator->charges.storing.count)
        return 0;
    filter_error(esdirk);
    for (int kind = STATE_VOLTAGE; kind <= STATE_CURRENT; kind++) {
        const struct quantities *quantities = &esdirk->tolerances->of[kind];
        EACH(quantity, quantities->list) {
            int plus = rows[quantity->plus], minus = quantity->minus;
            double allowed =
                leeway * quantities->tolerance *
                    (range_with(quantity, end[plus] - end[minus]) + quantities->floor) +
                rounding * (fabs(end[plus]) + fabs(end[minus]));
            double ratio = fabs(error[plus] - error[minus]) / allowed;
            largest = ratio > largest || isnan(ratio) ? ratio : largest;
        }
    }
    return largest;
}

static void add_roughness(struct esdirk_errors *worst, const struct esdirk *esdirk,
                          enum quantity_kind kind) {
    enum { MIDDLE = 3 };
    const struct tolerances *tolerances = esdirk->tolerances;
    double *const *states = esdirk->states;
    double noise = rounding_noise(tolerances, kind, esdirk->integrator->equations->rate),
           arch[STAGES];
    for (int stage = 0; stage < STAGES; stage++)
        arch[stage] = times[stage] * (1 - times[stage]) / (times[MIDDLE] * (1 - times[MIDDLE]));
    EACH(quantity, tolerances->of[kind].list) {
        int index = tolerances->rows.items[quantity->plus];
        double first = states[0][index], last = states[STAGES - 1][index];
        double allowed =
            tolerances->straightness * (range_with(quantity, last) + tolerances->of[kind].floor) +
            noise;
        double bulge = states[MIDDLE][index] - first - times[MIDDLE] * (last - first);
        /* The widest gap between points is a third of the step, where a line misses a ninth of the
         * bulge. */
        if (!(fabs(bulge) <= 9 * allowed * worst->bend))
            worst->bend = fabs(bulge) / (9 * allowed);
        for (int stage = 1; stage < STAGES - 1; stage++) {
            double off = fabs(states[stage][index] - first - times[stage] * (last - first) -
                              arch[stage] * bulge);
            if (off > allowed * worst->kink)
                worst->kink = off / allowed;
        }
    }
}

struct esdirk_errors esdirk_errors(struct esdirk *esdirk) {
    struct esdirk_errors errors = {.of_states = error_of_states(esdirk)};
    add_roughness(&errors, esdirk, SHOWN_VOLTAGE);
    add_roughness(&errors, esdirk, SHOWN_CURRENT);
    return errors;
}

void esdirk_accept(struct esdirk *esdirk) {
    swap_arrays(&esdirk->rates[0], &esdirk->rates[STAGES - 1]);
}
