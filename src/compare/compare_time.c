/* Transients, which the two sides sample at different times. Every sample of each side must lie on
 * the other's waveform, within what is allowed at that moment. Where one does not, the sides' own
 * errors are measured and added; then a drift is taken out, and spikes are judged by their area. */
#include "compare/waveform.h"

#include "outcome/wording.h"

#include <math.h>
#include <stdlib.h>

struct judgement {
    struct stray worst;
    stray_vector strays;
    double window; /* the widest that was needed */
    struct spike spike;
    struct unresolved unresolved;
    const struct allowance *allowances;
};

static double step_before(const struct waveform *wave, int i) {
    return i > 0 && i < wave->count && wave->time[i] > wave->time[i - 1]
               ? wave->time[i] - wave->time[i - 1]
               : INFINITY;
}

static double step_or_zero(const struct waveform *wave, int i) {
    return isfinite(step_before(wave, i)) ? step_before(wave, i) : 0;
}

/* Our steps are far shorter at a jump than around it, and say nothing of where within it lies. */
static double length_of_jump(const struct waveform *ours, int before) {
    const double sudden = 10, most_of_run = 1e-5;
    if (before + 2 >= ours->count)
        return 0;
    double length = ours->time[before + 1] - ours->time[before],
           change = fabs(ours->value[before + 1] - ours->value[before]);
    bool is_alone =
        change > sudden * fabs(ours->value[before + 2] - ours->value[before + 1]) &&
        (!before || change > sudden * fabs(ours->value[before] - ours->value[before - 1]));
    return is_alone ? fmin(length, most_of_run * ours->time[ours->count - 1]) : 0;
}

static double distance_allowing(const struct waveform *other, int before, double time, double value,
                                double window, double offset) {
    double distance = distance_within(other, before, time, value, window);
    return offset != 0
               ? fmin(distance, distance_within(other, before, time, value + offset, window))
               : distance;
}

struct leeway {
    double tolerance, window;
};

/* At sample `i` of one side, which follows sample `before` of the other. */
static struct leeway leeway_at(const struct runs *runs, const struct allowance *allowed,
                               const struct time_rule *rule, bool is_ours, int i, int before) {
    const struct waveform *own = &runs->wave[is_ours ? OURS : THEIRS],
                          *other = &runs->wave[is_ours ? THEIRS : OURS];
    double tolerance = allowed->base + (rule->rounding ? rule->rounding[is_ours ? before : i] : 0),
           error = allowed->error, window = allowed->window;
    tolerance += rule->charge_rounding / fmin(step_before(own, i), step_before(other, before + 1));
    if (is_ours && rule->is_stored) {
        tolerance += bend_of_step(other, before);
        window = fmax(window, step_or_zero(other, before + 1));
    } else {
        error += bend_of_step(other, before) / 4;
    }
    /* A step of theirs may cut a corner of ours. Its ends are still held to our waveform. */
    if (is_ours && rule->has_short_steps &&
        step_or_zero(other, before + 1) <= 2 * fmax(step_or_zero(own, i), step_or_zero(own, i + 1)))
        window = fmax(window, step_or_zero(other, before + 1));
    if (!is_ours)
        window = fmax(window, length_of_jump(other, before));
    if (!is_ours && rule->is_stored)
        window = fmax(window, fmin(fmin(step_or_zero(own, i), step_or_zero(own, i + 1)) / 2,
                                   MOST_ERROR_OF_TIME / 10 * own->time[i]));
    return (struct leeway){tolerance + fmin(error, allowed->cap), window};
}

double allowed_difference(const struct band *band, const struct runs *runs, bool is_ours, int i,
                          int before) {
    const struct waveform *own = &runs->wave[is_ours ? OURS : THEIRS],
                          *other = &runs->wave[is_ours ? THEIRS : OURS];
    double time = own->time[i];
    if (!band->allowances || time < band->rule.from || time > band->rule.to)
        return NAN;
    const struct allowance *allowed = &band->allowances[(is_ours ? i : before) / SAMPLES_A_STRETCH];
    struct leeway leeway = leeway_at(runs, allowed, &band->rule, is_ours, i, before);
    double there = value_between(other, before, time), distance = fabs(own->value[i] - there);
    if (time > other->time[other->count - 1] - allowed->window + band->rule.least_window)
        return NAN;
    if (distance <= leeway.tolerance)
        return leeway.tolerance;
    return leeway.tolerance + distance -
           distance_allowing(other, before, time, own->value[i], leeway.window,
                             is_ours ? allowed->offset : -allowed->offset);
}

static void check_samples(struct judgement *out, struct arena *arena, const struct runs *runs,
                          const struct allowance *allowances, const struct time_rule *rule,
                          bool is_ours) {
    enum { MOST_STRAYS = 1 << 16 };
    const struct waveform *own = &runs->wave[is_ours ? OURS : THEIRS],
                          *other = &runs->wave[is_ours ? THEIRS : OURS];
    double end = other->time[other->count - 1];
    for (int i = 0, before = 0; i < own->count; i++) {
        double time = own->time[i], value = own->value[i];
        if ((time < rule->from && !(time == 0 && rule->checks_start)) || time > rule->to)
            continue;
        before = sample_before(other, before, time);
        const struct allowance *allowed = &allowances[(is_ours ? i : before) / SAMPLES_A_STRETCH];
        double there = value_between(other, before, time), distance = fabs(value - there);
        if (distance <= fmin(out->worst.excess, 1) * allowed->base && out->worst.allowance)
            continue;
        /* The end has nothing after it to allow for timing. */
        if (time > end - allowed->window + rule->least_window && isfinite(value))
            continue;
        struct leeway leeway = leeway_at(runs, allowed, rule, is_ours, i, before);
        double tolerance = leeway.tolerance;
        if (distance > tolerance) {
            distance = distance_allowing(other, before, time, value, leeway.window,
                                         is_ours ? allowed->offset : -allowed->offset);
            out->window = fmax(out->window, distance <= tolerance ? leeway.window : 0);
        }
        double excess = !isfinite(value - there) || !isfinite(tolerance) ? INFINITY
                        : distance == 0                                  ? 0
                                                                         : distance / tolerance;
        struct stray stray = {
            time,   is_ours ? value : there, is_ours ? there : value, tolerance, excess, allowed,
            is_ours};
        if (!out->worst.allowance || excess > out->worst.excess)
            out->worst = stray;
        if (excess > 1 && out->strays.count < MOST_STRAYS)
            PUSH(arena, out->strays, stray);
        else if (excess > 1 && out->strays.items)
            LAST(out->strays).excess = INFINITY; /* too many to be spikes */
    }
}

static struct judgement check_both(struct arena *arena, const struct runs *runs,
                                   const struct allowance *allowances,
                                   const struct time_rule *rule) {
    struct judgement judgement = {.allowances = allowances};
    check_samples(&judgement, arena, runs, allowances, rule, false);
    check_samples(&judgement, arena, runs, allowances, rule, true);
    return judgement;
}

static int by_time(const void *a, const void *b) {
    double first = ((const struct stray *)a)->time, second = ((const struct stray *)b)->time;
    return (first > second) - (first < second);
}

static void forgive_spikes(struct judgement *judgement, const struct runs *runs,
                           const struct comparison *comparison) {
    qsort(judgement->strays.items, (size_t)judgement->strays.count, sizeof(struct stray), by_time);
    if (comparison->skips_unresolved)
        judgement->unresolved = set_unresolved_aside(
            &judgement->strays, runs, comparison->analysis->stop - comparison->analysis->start);
    judgement->spike = set_spikes_aside(&judgement->strays, runs);
    if (!judgement->spike.count && !judgement->unresolved.count)
        return;
    struct stray left = judgement->worst;
    left.excess = 1;
    EACH(stray, judgement->strays)
        if (stray->excess > left.excess && isfinite(stray->excess))
            left = *stray;
    if (!judgement->strays.count || left.excess > 1)
        judgement->worst = left;
}

/* A window must not hide a pulse beside an edge. */
static void pair_edges(struct judgement *judgement, struct arena *arena, const struct runs *runs,
                       const struct time_rule *rule) {
    enum { LEAST_TOLERANCES = 10 };
    const struct waveform *ours = &runs->wave[OURS], *theirs = &runs->wave[THEIRS];
    struct extent range = extent_between(ours, rule->from, rule->to);
    double tolerances = (range.high - range.low) / judgement->worst.tolerance;
    double time = tolerances > LEAST_TOLERANCES
                      ? unpaired_edge(arena, runs, rule->from + judgement->window,
                                      rule->to - judgement->window)
                      : NAN;
    if (isnan(time))
        return;
    judgement->worst.time = time;
    judgement->worst.ours = value_between(ours, sample_before(ours, 0, time), time);
    judgement->worst.theirs = value_between(theirs, sample_before(theirs, 0, time), time);
    judgement->worst.excess = tolerances / 2;
}

static bool agrees(const struct judgement *judgement) { return judgement->worst.excess <= 1; }

static struct judgement judge_runs(struct arena *arena, const struct runs *runs,
                                   const struct time_rule *rule,
                                   const struct comparison *comparison) {
    struct allowance *allowances = allowances_for(arena, runs, rule);
    struct judgement judgement = check_both(arena, runs, allowances, rule);
    if (!agrees(&judgement) && (runs->wave[OURS_BEFORE].count || runs->wave[THEIRS_BEFORE].count)) {
        add_measured_errors(allowances, arena, runs, rule);
        judgement = check_both(arena, runs, allowances, rule);
    }
    if (!agrees(&judgement) && comparison->forgives_spikes && judgement.strays.items)
        forgive_spikes(&judgement, runs, comparison);
    if (agrees(&judgement) && judgement.window > rule->least_window && !judgement.spike.count &&
        !judgement.unresolved.count && !rule->is_stored)
        pair_edges(&judgement, arena, runs, rule);
    return judgement;
}

struct sitting {
    const struct comparison *comparison;
    struct agreement *out;
    struct arena *arena, *out_arena;
    const struct table *tables[RUN_COUNT];
    const double *times[RUN_COUNT];
    struct floors floors;
    struct time_rule rule;
    VECTOR(struct phase_drift) drifts; /* that made some signal agree */
};

static struct runs runs_of(struct arena *arena, const struct sitting *sitting, int column) {
    struct runs runs = {.share_of_move = sitting->comparison->earlier.share_of_move};
    for (int run = 0; run < RUN_COUNT; run++)
        if (sitting->tables[run])
            runs.wave[run] = (struct waveform){sitting->times[run],
                                               column_of(arena, sitting->tables[run], column),
                                               sitting->tables[run]->rows};
    return runs;
}

static struct time_rule rule_of(struct arena *arena, const struct sitting *sitting, int column) {
    const struct comparison *comparison = sitting->comparison;
    struct time_rule rule = sitting->rule;
    double slack = 0;
    for (int row = 0; comparison->slack && row < comparison->slack->rows; row++)
        slack = fmax(slack, table_values(comparison->slack, row)[column]);
    rule.floor = floor_of(comparison, &sitting->floors, column) + slack;
    if (comparison->charge_scales)
        rule.charge_rounding = ROUNDING_ERROR * comparison->charge_scales[column];
    if (comparison->theirs->roundings.rows)
        rule.rounding = column_of(arena, &comparison->theirs->roundings, column);
    return rule;
}

static void keep_judgement(struct sitting *sitting, int column, const struct judgement *judgement) {
    const struct stray *worst = &judgement->worst;
    struct timing *timing = &sitting->out->timing;
    sitting->out->results[column] =
        (struct signal_outcome){.state = !worst->allowance   ? STATE_UNCHECKED
                                         : agrees(judgement) ? STATE_MATCH
                                                             : STATE_MISMATCH,
                                .sna = worst->ours,
                                .reference = worst->theirs,
                                .at = {worst->time},
                                .tolerance = worst->tolerance,
                                .excess = worst->excess};
    if (!agrees(judgement))
        return;
    timing->window = fmax(timing->window, judgement->window);
    int unresolved = timing->unresolved.count + judgement->unresolved.count;
    if (judgement->unresolved.length > timing->unresolved.length)
        timing->unresolved = judgement->unresolved, timing->unresolved.signal = column;
    timing->unresolved.count = unresolved;
    if (judgement->spike.count) {
        PUSH(sitting->arena, timing->spikes, judgement->spike);
        LAST(timing->spikes).signal = column;
    }
}

static void keep_band(struct sitting *sitting, int column, const struct judgement *judgement,
                      struct time_rule rule) {
    int count = (sitting->tables[OURS]->rows + SAMPLES_A_STRETCH - 1) / SAMPLES_A_STRETCH;
    struct allowance *allowances = NEW_ARRAY(sitting->out_arena, struct allowance, count);
    memcpy(allowances, judgement->allowances, (size_t)count * sizeof *allowances);
    rule.rounding = NULL;
    sitting->out->bands[column] = (struct band){allowances, rule};
}

/* True if the signal agrees once that drift is taken out. */
static bool try_drift(struct sitting *sitting, struct arena *scratch, int column, struct runs runs,
                      const struct phase_drift *drift) {
    struct time_rule rule = rule_of(scratch, sitting, column);
    for (int run = 0; run < RUN_COUNT; run++)
        runs.wave[run].time = drift->times[run];
    rule.to = fmin(rule.to, runs.wave[THEIRS].time[runs.wave[THEIRS].count - 1]);
    rule.from = fmax(rule.from, runs.wave[THEIRS].time[0]);
    struct judgement judgement = judge_runs(scratch, &runs, &rule, sitting->comparison);
    struct timing *timing = &sitting->out->timing;
    if (agrees(&judgement) || judgement.worst.excess < sitting->out->results[column].excess)
        keep_judgement(sitting, column, &judgement);
    if (agrees(&judgement))
        sitting->out->bands[column].allowances = NULL;
    if (agrees(&judgement) && fabs(drift->largest_lag) > fabs(timing->drift))
        timing->drift = drift->largest_lag, timing->drift_rate = drift->rate;
    return agrees(&judgement);
}

static void judge_signal(struct sitting *sitting, int column) {
    enum { MOST_DRIFTS = 4 };
    struct arena *scratch = arena_child(sitting->arena);
    struct runs runs = runs_of(scratch, sitting, column);
    struct time_rule rule = rule_of(scratch, sitting, column);
    struct judgement judgement = judge_runs(scratch, &runs, &rule, sitting->comparison);
    keep_judgement(sitting, column, &judgement);
    keep_band(sitting, column, &judgement, rule);
    struct phase_drift drift =
        agrees(&judgement) ? (struct phase_drift){0} : find_drift(scratch, &runs, &rule);
    if (drift.edges && try_drift(sitting, scratch, column, runs, &drift) &&
        sitting->drifts.count < MOST_DRIFTS)
        PUSH(sitting->arena, sitting->drifts, drift); /* its times are in `scratch` */
    else
        arena_destroy(scratch);
}

/* A signal without clear edges, such as a ripple, drifts with one that has them. */
static void borrow_drift(struct sitting *sitting, int column) {
    struct arena *scratch = arena_child(sitting->arena);
    struct runs runs = runs_of(scratch, sitting, column);
    EACH(drift, sitting->drifts)
        if (try_drift(sitting, scratch, column, runs, drift))
            break;
    arena_destroy(scratch);
}

static const char *check_span(struct sitting *sitting, struct arena *arena) {
    enum { COARSEST_START = 50 };
    const struct analysis *analysis = sitting->comparison->analysis;
    const double *time = sitting->times[THEIRS];
    int count = sitting->tables[THEIRS]->rows;
    for (int i = 0; i < count; i++)
        if (isnan(time[i]) || (i && time[i] < time[i - 1]))
            return "the reference has no rising time axis";
    double span = analysis->stop - analysis->start;
    if (count < 2)
        return "the reference has fewer than two points";
    if (time[0] > analysis->start + fmax(analysis->step, 1e-3 * span) ||
        time[0] > analysis->start + span / COARSEST_START ||
        time[count - 1] < analysis->stop - fmax(fmin(2e-4 * span, analysis->step / 2), 1e-6 * span))
        return format_string(arena, "the reference runs %s, and the analysis %s",
                             span_in_words(arena, time[0], time[count - 1]),
                             span_in_words(arena, analysis->start, analysis->stop));
    return NULL;
}

double share_of_level(const struct comparison *comparison) {
    return (comparison->share_of_level > 0 ? comparison->share_of_level
            : comparison->is_nonlinear     ? 1e-5
                                           : 1e-6) +
           comparison->theirs->relative_rounding;
}

/* With uic or .ic the first steps may hold an impulse, whose height depends on them alone. */
static double first_compared_time(const struct sitting *sitting) {
    enum { IMPULSE_SAMPLES = 3 };
    const struct comparison *comparison = sitting->comparison;
    const double *time = sitting->times[THEIRS];
    if (comparison->analysis->start > 0 ||
        !(comparison->analysis->uses_initial_conditions || comparison->has_initial_voltages))
        return fmax(time[0], comparison->analysis->start);
    int first = (time[0] == 0) + (comparison->is_stored ? 0 : IMPULSE_SAMPLES - 1);
    return fmax(time[first < sitting->tables[THEIRS]->rows ? first : 0], comparison->time_window);
}

/* What we do before the first sample that is compared must be too little to see. ngspice can be
 * asked for an earlier one. */
static void check_first_instants(struct sitting *sitting, int column) {
    const struct table *ours = sitting->tables[OURS];
    struct signal_outcome *result = &sitting->out->results[column];
    double low = INFINITY, high = -INFINITY, first = table_values(ours, 0)[column];
    for (int row = 0; row < ours->rows; row++)
        low = fmin(low, table_values(ours, row)[column]),
        high = fmax(high, table_values(ours, row)[column]);
    double tolerance = MOST_ERROR_OF_RANGE * (high - low) + result->tolerance;
    for (int row = 1; row < ours->rows && sitting->times[OURS][row - 1] < sitting->rule.from;
         row++) {
        double value = table_values(ours, row)[column];
        double share = fmin(1, (sitting->rule.from - sitting->times[OURS][row - 1]) /
                                   (sitting->times[OURS][row] - sitting->times[OURS][row - 1]));
        double moved =
            fabs(table_values(ours, row - 1)[column] * (1 - share) + value * share - first);
        if (moved > tolerance)
            sitting->out->timing.misses_start = true;
    }
}

const char *compare_transients(struct agreement *out, struct arena *arena,
                               const struct comparison *comparison, const struct floors *floors) {
    const double of_time_by_rounding = 1e-9;
    const struct analysis *analysis = comparison->analysis;
    struct sitting sitting = {.comparison = comparison,
                              .out = out,
                              .arena = arena_child(arena),
                              .out_arena = arena,
                              .tables = {comparison->ours, &comparison->theirs->table,
                                         comparison->earlier.ours, comparison->earlier.theirs},
                              .floors = *floors};
    for (int run = 0; run < RUN_COUNT; run++)
        if (sitting.tables[run])
            sitting.times[run] = column_of(sitting.arena, sitting.tables[run], -1);
    out->bands = NEW_ARRAY(arena, struct band, comparison->signals->count);
    const char *problem = check_span(&sitting, arena);
    if (problem)
        return problem;
    sitting.rule = (struct time_rule){
        .from = first_compared_time(&sitting),
        .to = fmin(sitting.times[THEIRS][sitting.tables[THEIRS]->rows - 1], analysis->stop) -
              comparison->time_window,
        .of_swing =
            relative_tolerance(comparison->tolerances, ANALYSIS_TRAN, comparison->is_nonlinear),
        .of_level = share_of_level(comparison),

        .least_window = fmax(comparison->time_window, of_time_by_rounding * analysis->stop),
        .is_given = !isnan(comparison->tolerances.relative),
        .is_stored = comparison->is_stored,
        .has_short_steps = comparison->forgives_spikes && comparison->earlier.theirs,
        .checks_start = !analysis->uses_initial_conditions && sitting.times[THEIRS][0] == 0 &&
                        analysis->start == 0};
    for (int column = 0; column < comparison->signals->count; column++)
        if (is_compared(comparison, column))
            judge_signal(&sitting, column);
    for (int column = 0; column < comparison->signals->count; column++) {
        if (out->results[column].state == STATE_MISMATCH && sitting.drifts.count)
            borrow_drift(&sitting, column);
        if (out->results[column].state == STATE_MATCH && sitting.rule.from > analysis->start)
            check_first_instants(&sitting, column);
    }
    /* The spikes' list outlives the sitting. */
    __typeof__(out->timing.spikes) spikes = {0};
    EACH(spike, out->timing.spikes)
        PUSH(arena, spikes, *spike);
    out->timing.spikes = spikes;
    arena_destroy(sitting.arena);
    return NULL;
}
