/* A step must keep the error of the state variables small, and follow each shown signal so closely
 * that a reader can join the points by lines. */
#include "analysis/transient.h"
#include "devices/device.h"
#include "sna/singular.h"

static bool report_overflow(const struct transient *transient, double time) {
    return job_fail(transient->job, SNA_UNSOLVED, "overflow", NULL,
                    "the solution grows beyond the range of doubles at %g s", time);
}

static bool report_stuck(struct transient *transient) {
    struct equations *equations = transient->integrator.equations;
    const char *when = format_string(transient->job->arena, " at %g s", transient->time);
    if (equations->network->is_nonlinear)
        return report_no_convergence(transient->job, equations, when);
    if (!transient->integrator.factored_rate)
        return report_singular(transient->job, equations->solver, when);
    return report_overflow(transient, transient->time);
}

bool hand_on(struct transient *transient, double time, double *state, bool is_corner) {
    struct equations *equations = transient->integrator.equations;
    const struct request *request = transient->emitter.request;
    equations->moment.time = time;
    if (equations->network->remembering.count)
        equations_accept(equations, state, is_corner);
    if (time < transient->first_shown)
        return !request->before_start.take ||
               request->before_start.take(request->before_start.context,
                                          &(struct point){&time, transient->emitter.values, NULL});
    emitter_pick(&transient->emitter, transient->emitter.values, NULL, state);
    for (int i = 0; i < request->signals.count; i++)
        if (!isfinite(transient->emitter.values[i]))
            return report_overflow(transient, time);
    return request->sink.take(request->sink.context,
                              &(struct point){&time, transient->emitter.values, NULL});
}

static bool accept(struct transient *transient, double end, bool is_event) {
    struct integrator *integrator = &transient->integrator;
    if (integrator->equations->system->idle_chords.count &&
        !check_idle_loops(transient->job, integrator->equations->solver, integrator->next, 1e-8))
        return false;
    if (transient->time < transient->first_shown && end >= transient->first_shown)
        tolerances_forget_shown(&transient->tolerances);
    integrator_accept(integrator);
    tolerances_note(&transient->tolerances, integrator);
    integrator->equations->moment.reach = reach_of_tangents(&transient->tolerances);
    if (transient->events.count)
        events_accept(&transient->events, end);
    transient->time = end;
    transient->refusals = 0;
    transient->run->steps++;
    return hand_on(transient, end, integrator->state, is_event || end == transient->corner);
}

static double end_of(const struct transient *transient, double length) {
    return transient->corner - (transient->time + length) < 1e-6 * length
               ? transient->corner
               : transient->time + length;
}

/* A length may be a hair more than was asked for. */
static bool can_shrink(double length, double least) { return length > 1.01 * least; }

static double with_slack(const struct transient *transient, double slack, double length) {
    double most = at_most(1e-6 * transient->analysis->stop, transient->longest / 100);
    return at_most(at_least(at_most(length * slack, most), length), transient->paced / 4);
}

static double least_for_states(const struct transient *transient) {
    return with_slack(transient, transient->state_slack, 10 * transient->shortest);
}

static double least_for_instants(const struct transient *transient) {
    return with_slack(transient, transient->state_slack, transient->instant);
}

static double least_for_shapes(const struct transient *transient) {
    double interval = transient->corner - transient->last_corner;
    return with_slack(
        transient, at_least(transient->shape_slack, transient->state_slack),
        at_least(at_most(transient->resolution, interval / 100), 10 * transient->shortest));
}

/* A least length rises while it is too long for a smooth step, and so never makes a crawl. */
static void adapt_slack(const struct transient *transient, double *slack, bool is_smooth,
                        double length) {
    if (!is_smooth)
        *slack = at_most(1.3 * *slack, 1e7);
    else if (*slack > 1)
        *slack = length > 4 * least_for_shapes(transient) ? 1 : at_least(0.9 * *slack, 1);
}

static void want(struct transient *transient, double length) {
    transient->wanted = at_least(at_most(length, transient->longest), transient->shortest);
}

static bool voltages_jumped(const struct transient *transient) {
    const struct quantities *shown = &transient->tolerances.of[SHOWN_VOLTAGE];
    const double *before = transient->integrator.state, *after = transient->integrator.next;
    EACH(node, shown->list)
        if (fabs(after[node->plus] - before[node->plus]) >
            1e-2 * (range_with(node, before[node->plus]) +
                    1e-2 * transient->tolerances.largest_voltage))
            return true;
    return false;
}

/* Such as one that starts to ring. Backward Euler would damp that unseen. */
static bool currents_leapt(const struct transient *transient) {
    const struct quantities *currents = &transient->tolerances.of[STATE_CURRENT];
    EACH(current, currents->list) {
        int entry = transient->tolerances.rows.items[current->plus];
        double before = transient->integrator.state[entry];
        if (fabs(transient->integrator.next[entry] - before) >
            1e-2 * (range_with(current, before) + currents->floor))
            return true;
    }
    return false;
}

static double length_of_instant(const struct transient *transient) {
    double distance = transient->corner - transient->time;
    double length = fmin(least_for_instants(transient), 1e-3 * distance);
    if (transient->next_kind == STEP_SLOPES)
        length = fmax(length, transient->last_length);
    else if (transient->next_kind == STEP_CORNER)
        length =
            fmax(length, fmin(10 * transient->tolerances.of[STATE_VOLTAGE].tolerance * distance,
                              1e-2 * transient->wanted));
    return fmax(length, transient->shortest);
}

/* The shorter a step, the more a large capacitor magnifies rounding, so a longer one is tried
 * before the costly fallbacks. */
double solve_instant(struct transient *transient, double least, bool takes_time) {
    double time = transient->time;
    transient->events.has_changed = false;
    for (int persists = 0; persists < 2; persists++) {
        double most = persists
                          ? transient->longest / 100
                          : fmin(1e4 * transient->resolution, 1e-7 * transient->analysis->stop),
               length = least / 30, end;
        do {
            length *= 30;
            end = takes_time ? end_of(transient, length) : time;
            if (events_settle(
                    &transient->events,
                    (struct instant){time, takes_time ? end - time : length, end, persists})) {
                if (length > 2 * least)
                    transient->instant =
                        fmax(transient->instant, fmin(length, 2 * transient->instant));
                return end;
            }
        } while (length < most && (!takes_time || end != transient->corner) &&
                 !job_is_late(transient->job));
    }
    report_stuck(transient);
    return NAN;
}

static bool try_instant(struct transient *transient) {
    double length = length_of_instant(transient), end = solve_instant(transient, length, true);
    if (isnan(end))
        return false;
    if (transient->next_kind == STEP_CORNER &&
        (voltages_jumped(transient) || currents_leapt(transient))) {
        transient->next_kind = STEP_JUMP;
        return true;
    }
    bool is_first = transient->next_kind != STEP_SLOPES || transient->events.has_changed;
    if (is_first)
        bdf_forget(&transient->bdf);
    if (is_first && transient->next_kind == STEP_SLOPES)
        adapt_slack(transient, &transient->state_slack, false, length);
    transient->last_length = end - transient->time;
    transient->is_ringing = false;
    transient->to_crossing = 0;
    bdf_adopt(&transient->bdf, transient->last_length);
    bdf_accept(&transient->bdf);
    if (!accept(transient, end, false))
        return false;
    transient->next_kind = end == transient->corner ? STEP_JUMP
                           : is_first               ? STEP_SLOPES
                           : transient->is_linear   ? STEP_ESDIRK
                                                    : STEP_BDF;
    if (transient->next_kind == STEP_ESDIRK)
        esdirk_resume(&transient->esdirk), bdf_forget(&transient->bdf);
    if (transient->next_kind == STEP_BDF)
        want(transient, 10 * transient->last_length), transient->is_rising = true;
    return true;
}

/* The error over the share of the allowed one that a step aims at. Smooth waveforms take the high
 * orders, and may ring for long, so that the states' errors add up; there, accuracy is also cheap.
 */
static double excess_of(struct bdf_error error, int order) {
    static const double per_aim[MOST_ORDER + 1] = {0, 3.3, 3.3, 4, 10, 33};
    return at_least(error.of_states * per_aim[order], error.of_shapes * 3);
}

static double growth_for(struct bdf_error error, int order) {
    return powf((float)excess_of(error, order) + 1e-20F, -1.0F / (float)(order + 1));
}

static double size_of(struct bdf_error error) { return at_least(error.of_states, error.of_shapes); }

/* A current is the slope of the polynomial of some charge, so it jumps whenever the order changes.
 * It must not be the reason for the next change. */
static double weight_of(struct bdf_error error) {
    return at_least(error.of_states, error.of_voltages);
}

/* Changes the order if that lowers the error, and gives the error at the new one. */
static struct bdf_error choose_order(struct transient *transient, struct bdf_errors errors,
                                     bool may_raise) {
    const double negligible = 1e-5;
    int *order = &transient->bdf.order;
    double error = weight_of(errors.own);
    if (error < negligible && *order >= 3)
        return errors.own;

    if (weight_of(errors.lower) < (*order > 2 ? 1 : 0.7) * error) {
        --*order, transient->order_age = 0;
        return errors.lower;
    }
    if (may_raise && weight_of(errors.higher) < 0.6 * error &&
        ++transient->order_age >= *order - 1) {
        ++*order, transient->order_age = 0;
        return errors.higher;
    }
    return errors.own;
}

static void refuse_bdf(struct transient *transient, struct bdf_errors errors, double length) {
    double least =
        errors.own.of_states > 1 ? least_for_states(transient) : least_for_shapes(transient);
    struct bdf_error error = choose_order(transient, errors, false);
    double growth = at_most(growth_for(error, transient->bdf.order), 0.8);
    /* Refused twice, the step holds a corner, where errors shrink far more slowly than the order
     * promises. */
    if (transient->refusals++) {
        growth = at_most(growth, 0.4);
        transient->bdf.order -= transient->bdf.order > 2;
    }
    want(transient, at_least(length * at_least(growth, 0.1), least));
    transient->is_rising = false;
    transient->to_crossing = 0;
    if (transient->is_linear)
        transient->next_kind = STEP_JUMP;
}

static void plan_after_bdf(struct transient *transient, struct bdf_errors errors, double length) {
    enum { RINGING_EVERY = 16 };
    static const double most_growth[MOST_ORDER + 1] = {0, 10, 2.5, 1.6, 1.6, 1.6};
    struct bdf_error error = errors.own;
    transient->is_rising &= size_of(error) < 1e-3 && 10 * length < transient->longest &&
                            20 * length < transient->corner - transient->time;
    if (transient->run->steps % RINGING_EVERY == 0)
        transient->is_ringing = bdf_rings_faintly(&transient->bdf, transient->is_ringing);
    if (transient->is_ringing && transient->bdf.order > 2)
        transient->bdf.order = 2, error.of_shapes = at_least(error.of_shapes, 0.3);
    else if (!transient->is_rising)
        error = choose_order(transient, errors, !transient->is_ringing || transient->bdf.order < 2);
    int order = transient->bdf.order;
    if (length > 0.99 * transient->longest && excess_of(error, order) < 1)
        return;
    double growth = at_least(at_most(growth_for(error, order), most_growth[order]), 0.5);
    if (transient->refusals)
        growth = at_most(growth, 1);
    /* Where shapes cannot be followed, only the states can hold the step below their least length.
     */
    double least = at_most(least_for_shapes(transient), 2 * length);
    if (length * growth < least)
        least = at_least(
            at_most(least,
                    length * growth_for((struct bdf_error){.of_states = error.of_states}, order)),
            least_for_states(transient));
    want(transient, at_least(length * growth, least));
}

static bool hand_on_between(struct transient *transient, double bend, double length) {
    enum { MOST_PIECES = 64 };
    if (bend <= 1 ||
        (transient->time < transient->first_shown && !transient->run->network->remembering.count &&
         !transient->emitter.request->before_start.take))
        return true;
    int pieces = (int)ceil(at_most(sqrt(bend), at_most(MOST_PIECES, length / transient->shortest)));
    for (int i = 1; i < pieces; i++) {
        double share = (double)i / pieces;
        bdf_state_at(&transient->bdf, transient->between, share);
        if (!hand_on(transient, transient->time + share * length, transient->between, false))
            return false;
    }
    return true;
}

/* True if the step goes too far past an event, and is to be tried again. */
static bool overshoots(struct transient *transient, double crossing, double length) {
    enum { MOST_NEAR_MISSES = 4 };
    int misses =
        transient->near_misses < MOST_NEAR_MISSES ? transient->near_misses : MOST_NEAR_MISSES;
    double past = at_least(transient->wanted * transient->tolerances.of[STATE_VOLTAGE].tolerance *
                               pow(10, misses - 1),
                           4 * transient->shortest);
    if ((1 - crossing) * length <= 20 * past)
        return false;
    transient->to_crossing = crossing * length + past;
    return true;
}

static double length_for_bdf(const struct transient *transient) {
    double distance = transient->corner - transient->time,
           length = transient->to_crossing > 0 ? transient->to_crossing
                    : distance < 1.05 * transient->wanted && distance <= transient->longest
                        ? distance
                    : distance < 2 * transient->wanted ? distance / 2
                                                       : transient->wanted;
    return end_of(transient, length) - transient->time;
}

/* Then the polynomials had better start afresh. The currents of the first steps after that are
 * rough by themselves, and so prove nothing. */
static bool holds_jump(const struct bdf *bdf, struct bdf_error error) {
    double of_shapes = bdf->points == DIFFERENCES ? error.of_shapes : error.of_voltages;
    return bdf->order > 1 && error.of_states + of_shapes > 30;
}

static bool try_bdf(struct transient *transient) {
    struct bdf *bdf = &transient->bdf;
    double length = length_for_bdf(transient), end = end_of(transient, length);
    transient->integrator.limits =
        transient->events.sliding ? transient->integrator.strict_limits : transient->usual_limits;
    if (!bdf_step(bdf, length, end)) {
        if (transient->is_linear || !can_shrink(length, least_for_instants(transient))) {
            transient->next_kind = STEP_JUMP;
            adapt_slack(transient, &transient->state_slack, false, length);
        }
        bdf->order -= bdf->order > 1;
        transient->to_crossing = 0;
        transient->is_rising = false;
        transient->refusals++;
        want(transient, length / 5);
        return true;
    }
    struct bdf_errors errors = bdf_errors(bdf);
    bool is_smooth = errors.own.of_states <= 1 && errors.own.of_shapes <= 1;
    if (!is_smooth && can_shrink(length, errors.own.of_states > 1 ? least_for_states(transient)
                                                                  : least_for_shapes(transient))) {
        refuse_bdf(transient, errors, length);
        return true;
    }
    double crossing =
        transient->events.count ? events_first_crossing(&transient->events, bdf) : INFINITY;
    if (crossing <= 1 && overshoots(transient, crossing, length))
        return true;
    if (is_smooth && !hand_on_between(transient, errors.bend, length))
        return false;
    bdf_accept(bdf);
    if (transient->to_crossing > 0)
        transient->near_misses++, transient->to_crossing = 0;
    else if (end != transient->corner)
        plan_after_bdf(transient, errors, length);
    adapt_slack(transient, &transient->state_slack, errors.own.of_states <= 1, length);
    if (is_smooth || length > least_for_shapes(transient) / 2) /* else the states hold the step */
        adapt_slack(transient, &transient->shape_slack, is_smooth, length);
    transient->last_length = length;
    if (crossing <= 1)
        transient->next_kind = STEP_JUMP, transient->near_misses = 0;
    else if (end == transient->corner)
        transient->next_kind = STEP_CORNER;
    else if (holds_jump(bdf, errors.own))
        transient->next_kind = STEP_SLOPES, transient->last_length /= 10, bdf_keep_newest(bdf);
    if (!accept(transient, end, crossing <= 1))
        return false;
    if (transient->is_linear && (end == transient->corner || transient->wanted < 0.99 * length)) {
        transient->next_kind = STEP_ESDIRK;
        esdirk_resume(&transient->esdirk);
        bdf_forget(bdf);
    }
    return true;
}

/* Equal steps up to the corner, and the same as last time if that is nearly so, which saves a
 * factorisation. */
static double length_for_esdirk(const struct transient *transient) {
    double wanted = transient->wanted, distance = transient->corner - transient->time,
           last = transient->last_length;
    double count = ceil(distance / wanted * (1 - 1e-9)), length = distance / count;
    double count_as_before = nearbyint(distance / last);
    bool fits_as_before =
        fabs(distance - count_as_before * last) < 1e-7 * last || distance > 3 * last;
    return fits_as_before && last <= wanted && last > wanted / 1.5 ? last
           : fabs(length - last) < 1e-7 * last                     ? last
                                                                   : length;
}

/* Where only the longest step holds the steps back, one stage does as well as five. */
static void consider_bdf(struct transient *transient, double length, double end) {
    enum { ORDER = 3, FEWEST_STEPS = 20 };
    struct bdf *bdf = &transient->bdf;
    if (length < transient->longest / 1.5 || transient->corner - end < FEWEST_STEPS * length) {
        bdf_forget(bdf);
        return;
    }
    bdf_adopt(bdf, length);
    bdf->order = ORDER;
    if (bdf->points > ORDER) {
        struct bdf_errors errors = bdf_errors(bdf);
        if (size_of(errors.own) < 1e-3)
            transient->next_kind = STEP_BDF, transient->is_rising = false;
    }
    bdf_accept(bdf);
}

static bool accept_esdirk(struct transient *transient, double length, double end,
                          bool is_straight) {
    static const int in_time_order[] = {2, 1, 3, 4};
    for (int i = 0; is_straight && i < COUNT_OF(in_time_order); i++)
        if (!hand_on(transient, transient->time + esdirk_stage_time(in_time_order[i]) * length,
                     transient->esdirk.states[in_time_order[i]], false))
            return false;
    consider_bdf(transient, length, end);
    esdirk_accept(&transient->esdirk);
    adapt_slack(transient, &transient->state_slack, true, length);
    adapt_slack(transient, &transient->shape_slack, is_straight, length);
    return accept(transient, end, false);
}

static bool try_esdirk(struct transient *transient) {
    const double safety = 0.8;
    double length = transient->last_length = length_for_esdirk(transient),
           end = end_of(transient, length), least = least_for_shapes(transient);
    bool is_solved = esdirk_step(&transient->esdirk, transient->time, length, end);
    struct esdirk_errors errors =
        is_solved ? esdirk_errors(&transient->esdirk) : (struct esdirk_errors){NAN, 0, 0};
    is_solved = isfinite(errors.of_states) && isfinite(errors.bend);
    bool is_accurate = is_solved && errors.of_states <= 1,
         is_straight = errors.bend <= 1 && errors.kink <= 1;
    double for_states = is_solved ? safety / sqrt(sqrt(errors.of_states)) : 0,
           for_shapes = safety / fmax(sqrt(errors.bend), cbrt(errors.kink));
    double growth = fmax(fmin(fmin(for_states, 5), fmax(for_shapes, least / length)), 0.1);
    if (is_accurate && (is_straight || !can_shrink(length, least))) {
        growth = transient->refusals ? fmin(growth, 2) : growth;
        /* A step that a corner cut short says little about the next. */
        bool was_cut = growth >= 1 && length < transient->wanted / 2;
        want(transient, fmax(was_cut * transient->wanted, length * growth));
        return accept_esdirk(transient, length, end, is_straight);
    }
    /* At a corner, a source may jump, and so may the current of a capacitor across it. */
    bool has_jumped = transient->time == transient->last_corner && transient->refusals;
    if (has_jumped ||
        !can_shrink(length, is_solved ? least_for_states(transient) : transient->instant))
        transient->next_kind = STEP_JUMP, growth = 1;
    else if (transient->refusals++)
        growth = fmin(growth, 0.25);
    want(transient, length * growth);
    return true;
}

bool try_step(struct transient *transient) {
    return transient->next_kind == STEP_BDF      ? try_bdf(transient)
           : transient->next_kind == STEP_ESDIRK ? try_esdirk(transient)
                                                 : try_instant(transient);
}
