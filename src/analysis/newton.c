/* Newton's method around the supernodal solve, and the continuations that lead it to a
 * solution when it finds none alone. Each continuation ends in Newton's method on the true
 * circuit, so no aid is ever part of a result. */
#include "analysis/equations.h"
#include "base/team.h"
#include "sna/singular.h"

#include <math.h>

enum { STEP_ITERATIONS = 40 };

struct newton_limits operating_point_limits(void) {
    return (struct newton_limits){150, 1e-7, 1e-9, 1e-13, true};
}

static struct newton_limits step_limits(void) {
    return (struct newton_limits){STEP_ITERATIONS, 1e-4, 1e-6, 1e-10, false};
}

/* The largest change, in units of what is allowed. */
static double change_ratio(const struct equations *equations, const double *state,
                           struct newton_limits limits, int *worst_node) {
    const struct solver *solver = equations->solver;
    const struct system *system = equations->system;
    const double *change = solver_voltage_changes(solver);
    double largest = 0;
    for (int node = 1; node < system->graph.node_count; node++) {
        double ratio = fabs(change[node]) / (limits.relative * fabs(state[node]) + limits.volts);
        if (!isfinite(state[node]))
            return NAN;
        if (ratio > largest && !network_is_auxiliary(equations->network, node))
            largest = ratio, *worst_node = node;
    }
    for (int i = 0; i < system->sensed.count; i++) {
        int node_count = system->graph.node_count;
        if (system->graph.role[system->sensed.items[i]] != ROLE_ADMITTANCE)
            largest = fmax(
                largest, fabs(change[node_count + i]) /
                             (limits.relative * fabs(state[node_count + system->sensed.items[i]]) +
                              limits.amperes));
    }
    return largest;
}

static void lag_controlled_sources(struct equations *equations) {
    const struct graph *graph = &equations->system->graph;
    const double *before = equations->lagged_state;
    struct solver *solver = equations->solver;
    double share = 1 / (1 + equations->lag);
    EACH(source, solver->sources) {
        const struct branch *branch = graph_branch(graph, source->branch);
        if (!is_taped(graph, source->branch) || branch->traits & (STORES | INDUCTIVE))
            continue;
        solver->drives[source->branch] = share * solver->drives[source->branch] +
                                         (1 - share) * (before[branch->from] - before[branch->to]);
        for (int i = controls_begin(graph, source->branch); i < controls_end(graph, source->branch);
             i++)
            solver->gains[graph->controls.items[i]] *= share;
    }
}

/* At the state for which the devices were loaded. */
static void load_residuals(void *context, int piece) {
    const struct equations *equations = context;
    (void)piece;
    solver_load(equations->solver, equations->moment.voltage, RESIDUAL_QUICK);
}

/* The admittances, and the gains that follow them. */
static size_t count_of_values(const struct equations *equations) {
    return (size_t)(equations->system->slots.injections - SLOT_VALUES);
}

static bool is_about(double value, double former) {
    return fabs(value - former) <= 0.02 * fabs(former);
}

/* Where the steps are of one length, the matrix often stays nearly the same. */
static bool factors_still_fit(const struct equations *equations) {
    const struct solver *solver = equations->solver;
    for (size_t i = 0; solver->knows_factored && i < count_of_values(equations); i++)
        if (!is_about(solver->admittances[i], solver->factored[i]))
            return false;
    return solver->knows_factored;
}

static bool keep_values(struct equations *equations) {
    struct solver *solver = equations->solver;
    bool is_steady = equations->history && is_about(equations->rate, equations->last_rate);
    equations->last_rate = equations->rate;
    if (is_steady && !solver->factored)
        solver->factored = NEW_ARRAY(equations->arena, double, count_of_values(equations));
    if (is_steady)
        memcpy(solver->factored, solver->admittances, count_of_values(equations) * sizeof(double));
    return is_steady;
}

/* The matrix and the residuals share nothing that either writes. */
static bool set_up_correction(struct equations *equations, bool factors, bool is_precise) {
    struct solver *solver = equations->solver;
    bool keeps = factors && keep_values(equations), is_regular = true;
    if (is_precise)
        solver_load(solver, equations->moment.voltage, RESIDUAL_PRECISE);
    else
        team_start(equations->moment.team, 1, load_residuals, equations);
    if (factors)
        is_regular = solver_factor(solver), solver->knows_factored = keeps && is_regular;
    team_finish(equations->moment.team);
    return is_regular;
}

static bool iterate(struct equations *equations, double *state, struct newton_limits limits) {
    const double rounding_band = 1e3, polished = 1e-3, nearly_there = 1e-5;
    const double small_jump = 1e-3, slight = 1e-2;
    double last = INFINITY, before_last = INFINITY;
    bool was_factored = false;
    for (int i = 0; i < limits.iterations; i++) {
        equations->moment.is_limiting = i > 0 || !equations->starts_afresh;
        equations->starts_afresh = false;
        bool was_held_back = equations_load(equations, state);
        equations->moment.is_first_guess = false;
        equations_fill(equations);
        if (equations->lag > 0)
            lag_controlled_sources(equations);
        /* So near the solution, a semiconductor's slopes have hardly changed. */
        was_factored = !was_factored || was_held_back || equations->network->has_kinks ||
                       last * limits.relative > nearly_there;
        bool reuses =
            i == 0 && equations->was_slight && !was_held_back && factors_still_fit(equations);
        was_factored &= !reuses;
        if (!set_up_correction(equations, was_factored, limits.polishes))
            return false;
        solver_correct_voltages(equations->solver, state);
        double ratio = change_ratio(equations, state, limits, &equations->restless_node);
        if (isnan(ratio))
            return false;
        equations->was_slight = i == 0 && ratio < slight;
        if (reuses && !equations->was_slight)
            continue;
        bool has_stalled = ratio >= 0.9 * last;
        double left = isinf(last) ? ratio : ratio * (ratio / last); /* at most the next change */
        if (!was_held_back && ratio < 1 && (!limits.polishes || has_stalled || left < polished))
            return true;
        /* A node behind a huge gain can't be fixed more closely than rounding times that gain. */
        if (!was_held_back && limits.polishes && has_stalled && ratio < rounding_band &&
            last < rounding_band && i > limits.iterations / 4)
            return true;
        /* A law with a small jump may have no solution there, and the iterates then stay around it.
         */
        if (!was_held_back && !limits.polishes && i >= 5 && ratio >= 0.9 * before_last &&
            fmax(ratio, last) * limits.volts < small_jump)
            return true;
        before_last = last;
        last = was_held_back ? INFINITY : ratio;
    }
    return false;
}

bool newton(struct equations *equations, double *state, struct newton_limits limits) {
    bool has_converged = iterate(equations, state, limits);
    if (has_converged)
        solver_correct_currents(equations->solver, state);
    return has_converged;
}

struct search {
    struct job *job;
    struct equations *equations; /* the true circuit's */
    double *state, *last_good;
    const double *start; /* NULL to have the devices guess */
    size_t size;
};

static void restart(struct search *search, struct equations *equations) {
    if (search->start)
        memcpy(search->state, search->start, search->size);
    else
        memset(search->state, 0, search->size);
    equations->moment.is_first_guess = !search->start;
    equations->moment.is_limiting = false;
    if (search->start && equations->network->has_kinks)
        equations_load(equations, search->state);
    else
        equations->starts_afresh = search->start;
}

/* One step of a continuation; after a failure, state and devices are back at the last success. */
static bool advance(struct search *search, struct equations *equations) {
    if (newton(equations, search->state, step_limits())) {
        memcpy(search->last_good, search->state, search->size);
        return true;
    }
    memcpy(search->state, search->last_good, search->size);
    equations->moment.is_limiting = false;
    equations_load(equations, search->state);
    return false;
}

/* A short step magnifies rounding too much for the limits of an operating point. */
static struct newton_limits final_limits(const struct equations *equations) {
    return equations->history ? (struct newton_limits){150, 1e-5, 1e-6, 1e-9, false}
                              : operating_point_limits();
}

static bool finish(struct search *search) {
    search->equations->moment.is_first_guess = false;
    return newton(search->equations, search->state, final_limits(search->equations));
}

/* Ties every node through `conductance` to its voltage in `towards`, or to ground. */
static void set_shunts(struct network *network, double conductance, const double *towards) {
    for (int number = 0; number < network->branches.count; number++)
        if (network->branches.items[number].aid == AID_SHUNT)
            network->laws.items[number] = (struct law){
                .slope = conductance,
                .constant =
                    towards ? -conductance * towards[network->branches.items[number].from] : 0};
}

static bool must_stop(const struct search *search) {
    long *left = search->job->search_steps_left;
    return (left && --*left < 0) || job_is_late(search->job);
}

static bool plainly(struct search *search, struct equations *shunted) {
    (void)shunted;
    restart(search, search->equations);
    return newton(search->equations, search->state, final_limits(search->equations));
}

static bool by_gmin_stepping(struct search *search, struct equations *shunted) {
    const double first = 1e-2, last = 1e-13;
    restart(search, shunted);
    set_shunts(shunted->network, first, NULL);
    if (!newton(shunted, search->state, (struct newton_limits){150, 1e-4, 1e-6, 1e-10, false}))
        return false;
    memcpy(search->last_good, search->state, search->size);
    double conductance = first, factor = 10;
    for (int step = 0; step < 300 && conductance > last && factor > 1.001 && !must_stop(search);
         step++) {
        set_shunts(shunted->network, conductance / factor, NULL);
        if (advance(search, shunted))
            conductance /= factor, factor = fmin(10, factor * sqrt(factor));
        else
            factor = sqrt(sqrt(factor));
    }
    return conductance <= last && finish(search);
}

static bool by_source_stepping(struct search *search, struct equations *shunted) {
    if (search->equations->history)
        return false; /* the charges would not shrink with the sources */
    memset(search->last_good, 0, search->size);
    memset(search->state, 0, search->size);
    set_shunts(shunted->network, 1e-12, NULL);
    shunted->moment.is_first_guess = shunted->moment.is_limiting = false;
    equations_load(shunted, search->state);
    double reached = 0, stride = 0.01;
    for (int step = 0; step < 1000 && reached < 1 && stride > 1e-7 && !must_stop(search); step++) {
        shunted->source_scale = fmin(1, reached + stride);
        if (advance(search, shunted))
            reached = shunted->source_scale, stride *= 1.6;
        else
            stride /= 5;
    }
    shunted->source_scale = 1;
    return reached == 1 && finish(search);
}

/* Backward Euler with a capacitor at every node, a lag in every controlled voltage source, and ever
 * longer steps. */
static bool by_pseudo_transient(struct search *search, struct equations *shunted) {
    restart(search, shunted);
    memcpy(search->last_good, search->state, search->size);
    shunted->lagged_state = search->last_good;
    double conductance = 1;
    for (int step = 0;
         step < 2000 && conductance > 1e-14 && conductance < 1e9 && !must_stop(search); step++) {
        set_shunts(shunted->network, conductance, search->last_good);
        shunted->lag = 1e3 * conductance;
        conductance *= advance(search, shunted) ? 0.6 : 6;
    }
    shunted->lag = 0;
    return conductance <= 1e-14 && finish(search);
}

static bool from_nodeset(struct search *search) {
    struct equations *held = equations_twin(search->job, search->equations, AID_GUESS, false);
    if (!held)
        return false;
    restart(search, held);
    return newton(held, search->state, operating_point_limits()) && finish(search);
}

const char *solve_nonlinear(struct job *job, struct equations *equations, double *state,
                            bool is_warm) {
    static const struct {
        const char *name;
        bool (*attempt)(struct search *, struct equations *);
    } methods[] = {{PLAIN_NEWTON, plainly},
                   {"gmin stepping", by_gmin_stepping},
                   {"source stepping", by_source_stepping},
                   {"pseudo-transient", by_pseudo_transient}};
    static const int cold_order[] = {0, 1, 2, 3}, warm_order[] = {0, 3, 1, 2};
    struct arena *scratch = arena_child(equations->arena);
    const struct graph *graph = &equations->system->graph;
    size_t length = (size_t)graph->node_count + (size_t)graph->branch_count;
    struct search search = {
        job, equations, state, NEW_ARRAY(scratch, double, length), NULL, length * sizeof *state};
    if (is_warm)
        search.start = memcpy(NEW_ARRAY(scratch, double, length), state, search.size);
    const char *found =
        !is_warm && equations->network->circuit->guessed_voltages.count && from_nodeset(&search)
            ? PLAIN_NEWTON
            : NULL;
    for (int keeps = 0; keeps <= equations->system->has_substitutions; keeps++)
        for (int i = 0; i < COUNT_OF(methods) && !found && !job_is_late(search.job); i++) {
            int method = is_warm ? warm_order[i] : cold_order[i];
            struct equations *shunted =
                method ? equations_twin(job, equations, AID_SHUNT, keeps) : equations;
            search.equations = equations_twin(job, equations, 0, keeps);
            if (shunted && search.equations && methods[method].attempt(&search, shunted))
                found = methods[method].name;
        }
    equations->moment.is_first_guess = false;
    if (found && search.equations != equations)
        equations_fill(equations);
    arena_destroy(scratch);
    return found;
}

bool report_no_convergence(struct job *job, struct equations *equations, const char *when) {
    if (job_timed_out(job))
        return false;
    /* Where every attempt met a singular matrix, it is the circuit's fault and not Newton's. */
    if (equations->restless_node == GROUND && equations->solver &&
        !solver_factor(equations->solver))
        return report_singular(job, equations->solver, when);
    job_fail(job, SNA_UNSOLVED, "no-convergence", NULL,
             "no solution was found%s, by Newton's method, gmin stepping, source stepping or a "
             "pseudo-transient; node %s would not settle",
             when, network_node_name(equations->network, job->arena, equations->restless_node));
    return job_hint(job, "give a starting point with .nodeset, or mark a transistor off");
}
