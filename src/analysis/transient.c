#include "analysis/transient.h"

#include "base/crew.h"

#include <math.h>

enum { FEWEST_STEPS = 50 };

static void set_lengths(struct transient *transient, double tightening) {
    const struct analysis *analysis = transient->analysis;
    double longest = analysis->largest_step > 0 ? analysis->largest_step
                                                : fmax(3 * analysis->step, analysis->stop / 1000);
    if (transient->emitter.request->longest_step > 0)
        longest = fmin(longest, transient->emitter.request->longest_step);
    transient->longest = fmin(fmin(longest, analysis->stop / FEWEST_STEPS),
                              network_longest_step(transient->run->network, analysis));
    transient->shortest = 1e-14 * analysis->stop;
    transient->resolution =
        fmax(fmin(1e-7 * analysis->stop, 1e-3 * analysis->step) * sqrt(tightening),
             1e4 * transient->shortest);
    transient->instant =
        fmax(1e-3 * transient->resolution * sqrt(tightening), 100 * transient->shortest);
    transient->wanted = transient->last_length = transient->longest / 8;
    transient->state_slack = transient->shape_slack = 1;
    transient->paced = INFINITY;
}

static void set_newton_limits(struct transient *transient, double tightening) {
    const double thermal_voltage = 0.026;
    double tolerance = transient->tolerances.of[STATE_VOLTAGE].tolerance;
    struct newton_limits strict = {40, 1e-5 * sqrt(tightening), 1e-6 * sqrt(tightening), 1e-9,
                                   false};
    transient->integrator.strict_limits = strict;
    strict.iterations = 10;
    /* After a change of d, a junction is within d^2 / 2Vt of its solution, and other semiconductors
     * are nearer. That may be a third of the tolerance on a volt. */
    transient->usual_limits =
        transient->run->network->is_curved
            ? strict
            : (struct newton_limits){10, strict.relative, sqrt(2 * thermal_voltage * tolerance / 3),
                                     INFINITY, false};
}

struct transient *transient_create(struct job *job, struct arena *arena, struct run *run,
                                   const struct request *request) {
    double tightening = pow(10, -request->tightness),
           accuracy = request->accuracy > 0 ? request->accuracy : DEFAULT_ACCURACY;
    struct transient *transient = NEW(arena, struct transient);
    struct integrator *integrator = &transient->integrator;
    *transient = (struct transient){.job = job,
                                    .run = run,
                                    .analysis = run->analysis,
                                    .emitter = emitter_create(arena, run, request),
                                    .integrator = integrator_create(job, arena, run->moving),
                                    .is_linear = !run->network->is_nonlinear &&
                                                 !run->network->comparators.count,
                                    .first_shown = run->analysis->start,
                                    .stop = run->analysis->stop};
    integrator->completes_currents = transient->emitter.needs_all_currents;
    transient->tolerances = tolerances_create(arena, integrator, run->analysis, &request->signals,
                                              accuracy, tightening);

    transient->bdf = bdf_create(arena, integrator, &transient->tolerances);
    if (transient->is_linear)
        transient->esdirk = esdirk_create(arena, integrator, &transient->tolerances);
    transient->events = events_create(arena, integrator, &transient->tolerances, transient->stop);
    transient->between = integrator_state_create(integrator, arena);
    set_lengths(transient, tightening * fmin(accuracy / DEFAULT_ACCURACY, 1));
    set_newton_limits(transient, tightening * fmin(accuracy / DEFAULT_ACCURACY, 1));
    run->moving->moment = (struct moment){.transient = run->analysis, .is_integrating = true};
    run->steps = 0;
    return transient;
}

/* The first instant takes whatever impulse the charges need, and the second gives the rates. */
bool transient_settle(struct transient *transient) {
    for (int i = 0; i < 2; i++) {
        if (isnan(solve_instant(transient, transient->instant, false)))
            return false;
        integrator_accept(&transient->integrator);
    }
    return true;
}

static double next_corner(const struct transient *transient) {
    double after = transient->time + transient->shortest;
    double corner = fmin(network_next_corner(transient->run->network, transient->analysis, after),
                         transient->first_shown > after ? transient->first_shown : INFINITY);
    return corner > transient->stop - transient->shortest ? transient->stop : corner;
}

bool transient_integrate(struct transient *transient) {
    enum { CLOCK_EVERY = 16, SMALL = 1000 };
    struct job *job = transient->job;
    const struct network *network = transient->run->network;
    const struct pace *pace = &transient->emitter.request->pace;
    long clock_mask = (network->branches.count < SMALL ? 16 : 1) * CLOCK_EVERY - 1;
    tolerances_note(&transient->tolerances, &transient->integrator);
    transient->corner = transient->time;
    transient->next_kind = transient->is_linear ? STEP_ESDIRK : STEP_CORNER;
    if (transient->is_linear)
        esdirk_resume(&transient->esdirk);
    for (long tries = 0; transient->time < transient->stop; tries++) {
        if (!(tries & clock_mask) || transient->next_kind == STEP_JUMP) {
            job_progress(job, "transient", transient->time / transient->analysis->stop);
            if (job_timed_out(job) ||
                !job_within(job, LIMIT_POINTS, (double)tries, transient->analysis->card->text))
                return false;
        }
        if (transient->time == transient->corner)
            transient->last_corner = transient->time;
        /* A delay line makes corners as it goes. */
        if (transient->time == transient->corner || network->remembering.count)
            transient->corner = next_corner(transient);
        if (pace->longest_at) {
            transient->paced = pace->longest_at(pace->context, transient->time);
            transient->wanted = fmin(transient->wanted, transient->paced);
        }
        if (!try_step(transient))
            return false;
    }
    return true;
}

static void impose_element_conditions(struct transient *transient, bool are_charges) {
    struct integrator *integrator = &transient->integrator;
    const struct network *network = transient->run->network;
    for (int k = 0; k < integrator->charges.storing.count; k++) {
        int number = integrator->charges.storing.items[k],
            owner = network->branches.items[number].element;
        const struct element *element =
            owner == NO_ELEMENT ? NULL : &network->circuit->elements.items[owner];
        const struct setting *condition =
            element && element->detail ? setting_find(&element->detail->settings, "ic") : NULL;
        if (condition && element->kind == ELEMENT_INDUCTOR && !are_charges)
            integrator->state[network->node_count + number] = condition->value;
        else if (condition && element->kind == ELEMENT_CAPACITOR && are_charges)
            integrator->charge[k] = network->laws.items[number].capacity * condition->value;
    }
}

/* A MOSFET's charges lie behind its resistors. So each inner node starts at the voltage of the
 * terminal that it is most closely tied to. */
static void start_inner_nodes(struct integrator *integrator, struct arena *arena) {
    const struct network *network = integrator->equations->network;
    const struct circuit *circuit = network->circuit;
    double *closest = NEW_ARRAY(arena, double, network->node_count);
    equations_load(integrator->equations, integrator->state);
    for (int i = 0; i < network->branches.count; i++) {
        const struct branch *branch = &network->branches.items[i];
        int outer = branch->from < branch->to ? branch->from : branch->to,
            inner = branch->from + branch->to - outer;
        if (branch->element == NO_ELEMENT || branch->traits & STORES ||
            circuit->elements.items[branch->element].kind != ELEMENT_MOSFET ||
            outer >= circuit->nodes.list.count || inner < circuit->nodes.list.count ||
            network->laws.items[i].slope <= closest[inner])
            continue;
        closest[inner] = network->laws.items[i].slope;
        integrator->state[inner] = integrator->state[outer];
    }
}

static bool start_from_conditions(struct transient *transient) {
    struct integrator *integrator = &transient->integrator;
    EACH(given, transient->run->network->circuit->initial_voltages)
        integrator->state[given->node] = given->value;
    impose_element_conditions(transient, false);
    if (transient->run->network->is_nonlinear)
        start_inner_nodes(integrator, transient->run->arena);
    equations_load(integrator->equations, integrator->state);
    integrator_start(integrator);
    impose_element_conditions(transient, true);
    events_start_from_charges(&transient->events, transient->instant);
    return transient_settle(transient) && hand_on(transient, 0, integrator->state, true);
}

/* Such as an oscillator that is built on a switch. */
static bool start_without_rest(struct transient *transient) {
    job_warn(
        transient->job, "no-operating-point", transient->analysis->card->text,
        "no state of the switches and comparisons is at rest, so the transient starts as with uic");
    memset(transient->integrator.state, 0, transient->integrator.state_size);
    network_reset(transient->run->network);
    return start_from_conditions(transient);
}

static bool start_from_rest(struct transient *transient) {
    struct run *run = transient->run;
    struct integrator *integrator = &transient->integrator;
    const struct request *request = transient->emitter.request;
    struct job trial = job_trial(transient->job);
    run->at_rest->moment = (struct moment){.transient = transient->analysis};
    bool is_found = find_rest(&trial, run, request, 0, integrator->state, false);
    if (!is_found && transient->events.count && trial.verdict == SNA_UNSOLVED &&
        !job_is_late(&trial))
        return start_without_rest(transient);
    job_adopt(transient->job, &trial);
    if (!is_found)
        return false;
    emitter_note_scales(&transient->emitter, request->current_scales, run->at_rest->solver,
                        integrator->state);
    solver_complete_currents(run->at_rest->solver, integrator->state);
    integrator_start(integrator);
    events_start(&transient->events);
    return hand_on(transient, 0, integrator->state, true) &&
           (!run->network->circuit->initial_voltages.count || transient_settle(transient));
}

/* At a huge rate, the equations hold nothing but the charges. */
static void note_charge_scales(struct transient *transient) {
    const struct request *request = transient->emitter.request;
    struct equations *equations = transient->integrator.equations;
    equations->rate = 1e30;
    equations_fill(equations);
    emitter_note_scales(&transient->emitter, request->charge_scales, equations->solver,
                        transient->integrator.state);
    for (int i = 0; i < request->signals.count; i++)
        request->charge_scales[i] /= equations->rate;
}

/* In a smaller circuit, to hand the work over takes longer than to do it. */
static int threads_for(const struct job *job, const struct network *network) {
    enum { BRANCHES_A_THREAD = 4000, MOST_THREADS = 8 };
    int most = network->batches.count ? network->branches.count / BRANCHES_A_THREAD : 1;
    return crew_size(job->threads, most < MOST_THREADS ? most : MOST_THREADS);
}

bool execute_transient(struct job *job, struct run *run, const struct request *request) {
    struct arena *arena = arena_child(run->arena);
    struct transient *transient = transient_create(job, arena, run, request);
    run->moving->moment.team = team_create(arena, threads_for(job, run->network));
    bool ok = job_within(job, LIMIT_POINTS, transient->stop / transient->longest,
                         run->analysis->card->text) &&
              (run->at_rest ? start_from_rest : start_from_conditions)(transient) &&
              transient_integrate(transient);
    if (ok && request->charge_scales)
        note_charge_scales(transient);
    run->error = NAN;
    run->moving->history = NULL;
    run->moving->moment.team = NULL;
    arena_destroy(arena);
    return ok;
}
