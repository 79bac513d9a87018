/* Transients, which the two sides sample at different times. Every sample of each side must lie,
 * within the tolerance, among the values that the other takes in a short window round its time.
 * So an edge that is a hair late agrees, and a glitch on either side does not. */
#include "analysis/run.h"
#include "compare/rules.h"

#include <math.h>

struct waveform {
    const double *time, *value, *rounding; /* the last may be NULL */
    int count;
};

struct rule {
    double window, tolerance, from, to;
    double charge_rounding; /* over a step, it is the rounding error of a capacitor's current */
    /* Their samples can be far apart, and say nothing sharper about the time between them
     * than that the signal went from one to the next. */
    bool other_is_coarse;
    bool checks_start; /* time 0 is an operating point, even where `from` is later */
};

static double value_between(const struct waveform *wave, int before, double time) {
    if (before + 1 >= wave->count || time <= wave->time[before])
        return wave->value[before];
    double share = (time - wave->time[before]) / (wave->time[before + 1] - wave->time[before]);
    return wave->value[before] + fmin(share, 1) * (wave->value[before + 1] - wave->value[before]);
}

static double bend_at(const struct waveform *wave, int i) {
    if (i < 1 || i + 1 >= wave->count || wave->time[i - 1] >= wave->time[i] ||
        wave->time[i] >= wave->time[i + 1])
        return 0;
    double left = (wave->value[i] - wave->value[i - 1]) / (wave->time[i] - wave->time[i - 1]);
    double right = (wave->value[i + 1] - wave->value[i]) / (wave->time[i + 1] - wave->time[i]);
    return fabs(right - left);
}

/* How far `value` lies outside what the waveform does near `time`, which follows its sample
 * `before`. */
static double distance_from(const struct waveform *wave, int before, double time, double value,
                            const struct rule *rule) {
    double low = value_between(wave, before, time), high = low;
    for (int direction = -1; direction <= 1; direction += 2) {
        double edge = time + direction * rule->window;
        for (int i = direction < 0 ? before : before + 1;
             i >= 0 && i < wave->count && (value < low || value > high); i += direction) {
            bool is_beyond = direction * (wave->time[i] - edge) > 0;
            double seen = is_beyond && !rule->other_is_coarse
                              ? value_between(wave, direction < 0 ? i : i - 1, edge)
                              : wave->value[i];
            low = seen < low ? seen : low;
            high = seen > high ? seen : high;
            if (is_beyond)
                break;
        }
    }
    /* A peak between two coarse samples rises above both, by at most this. */
    double peak = rule->other_is_coarse && before + 1 < wave->count
                      ? fmin(bend_at(wave, before), bend_at(wave, before + 1)) *
                            (wave->time[before + 1] - wave->time[before])
                      : 0;
    return fmax(0, fmax(low - value, value - high) - peak);
}

static double step_before(const struct waveform *wave, int i) {
    return i > 0 && i < wave->count && wave->time[i] > wave->time[i - 1]
               ? wave->time[i] - wave->time[i - 1]
               : INFINITY;
}

static void check_samples(struct signal_outcome *worst, const struct waveform *own,
                          const struct waveform *other, const struct rule *rule, bool own_is_ours) {
    for (int i = 0, before = 0; i < own->count; i++) {
        double time = own->time[i], value = own->value[i];
        if ((time < rule->from && !(time == 0 && rule->checks_start)) || time > rule->to)
            continue;
        while (before + 1 < other->count && other->time[before + 1] <= time)
            before++;
        double there = value_between(other, before, time);
        double tolerance = rule->tolerance + (own->rounding ? own->rounding[i] : 0) +
                           (other->rounding ? other->rounding[before] : 0);
        tolerance +=
            rule->charge_rounding / fmin(step_before(own, i), step_before(other, before + 1));
        if (worst->state && fabs(value - there) <= worst->excess * tolerance)
            continue;
        double distance =
            isfinite(value - there) ? distance_from(other, before, time, value, rule) : INFINITY;
        double excess = distance == 0 ? 0 : isfinite(tolerance) ? distance / tolerance : INFINITY;
        if (!worst->state || excess > worst->excess)
            *worst = (struct signal_outcome){.state = excess <= 1 ? STATE_MATCH : STATE_MISMATCH,
                                             .sna = own_is_ours ? value : there,
                                             .reference = own_is_ours ? there : value,
                                             .at = {time},
                                             .tolerance = tolerance,
                                             .excess = excess};
    }
}

struct extent {
    double range, size;
};

static struct extent extent_of(const struct waveform *wave, const struct rule *rule) {
    double low = INFINITY, high = -INFINITY;
    for (int i = 0; i < wave->count; i++)
        if (wave->time[i] >= rule->from && wave->time[i] <= rule->to) {
            low = wave->value[i] < low ? wave->value[i] : low;
            high = wave->value[i] > high ? wave->value[i] : high;
        }
    return low <= high ? (struct extent){high - low, fmax(fabs(low), fabs(high))}
                       : (struct extent){0, 0};
}

/* Column -1 is the time. */
static double *copy_column(double *out, const struct table *table, int column) {
    for (int row = 0; row < table->rows; row++)
        out[row] = table_values(table, row)[column];
    return out;
}

static const char *check_span(struct rule *rule, struct arena *arena,
                              const struct comparison *comparison, const struct waveform *theirs) {
    const struct analysis *analysis = comparison->analysis;
    enum { COARSEST_START = 50 };
    for (int i = 0; i < theirs->count; i++)
        if (isnan(theirs->time[i]) || (i && theirs->time[i] < theirs->time[i - 1]))
            return "the reference has no rising time axis";
    double span = analysis->stop - analysis->start;
    if (theirs->count < 2 ||
        theirs->time[0] > analysis->start + fmax(analysis->step, 1e-3 * span) ||
        theirs->time[0] > analysis->start + span / COARSEST_START ||
        theirs->time[theirs->count - 1] < analysis->stop - fmax(rule->window, 1e-6 * span))
        return theirs->count < 2
                   ? "the reference has fewer than two points"
                   : format_string(
                         arena,
                         "the reference runs from %g s to %g s, and the analysis from %g s to %g s",
                         theirs->time[0], theirs->time[theirs->count - 1], analysis->start,
                         analysis->stop);
    /* With uic or .ic the first instant may hold an impulse, whose height depends on the step
     * alone. */
    rule->from =
        fmax(theirs->time[0], analysis->uses_initial_conditions || comparison->has_initial_voltages
                                  ? fmax(analysis->start, rule->window)
                                  : analysis->start);
    rule->checks_start =
        !analysis->uses_initial_conditions && theirs->time[0] == 0 && analysis->start == 0;
    rule->to = fmin(theirs->time[theirs->count - 1], analysis->stop);
    return NULL;
}

double share_of_level(const struct comparison *comparison) {
    return (comparison->share_of_level > 0 ? comparison->share_of_level
            : comparison->is_nonlinear     ? 1e-5
                                           : 1e-6) +
           comparison->theirs->relative_rounding;
}

static double largest_slack(const struct table *slack, int column) {
    double largest = 0;
    for (int row = 0; slack && row < slack->rows; row++)
        largest = fmax(largest, table_values(slack, row)[column]);
    return largest;
}

const char *compare_transients(struct signal_outcome *out, struct arena *arena,
                               const struct comparison *comparison, const struct floors *floors) {
    const struct table *our_table = comparison->ours, *their_table = &comparison->theirs->table,
                       *roundings = &comparison->theirs->roundings;
    double *our_values = NEW_ARRAY(arena, double, our_table->rows),
           *their_values = NEW_ARRAY(arena, double, their_table->rows);
    double *rounding = roundings->rows ? NEW_ARRAY(arena, double, roundings->rows) : NULL;
    struct waveform ours = {copy_column(NEW_ARRAY(arena, double, our_table->rows), our_table, -1),
                            our_values, NULL, our_table->rows};
    struct waveform theirs = {
        copy_column(NEW_ARRAY(arena, double, their_table->rows), their_table, -1), their_values,
        rounding, their_table->rows};
    struct rule rule = {.window =
                            fmax(comparison->time_window, time_tolerance(comparison->analysis))};
    const char *problem = check_span(&rule, arena, comparison, &theirs);
    double of_range =
        relative_tolerance(comparison->tolerances, ANALYSIS_TRAN, comparison->is_nonlinear);
    /* With a wide window, the end has nothing after it to allow for timing. */
    rule.to -= comparison->time_window;
    double of_level = share_of_level(comparison);
    for (int column = 0; column < comparison->signals->count && !problem; column++) {
        if (!is_compared(comparison, column))
            continue;
        copy_column(our_values, our_table, column);
        copy_column(their_values, their_table, column);
        if (rounding)
            copy_column(rounding, roundings, column);
        /* The smaller range, so that a spike on one side can't widen the tolerance. */
        struct extent our = extent_of(&ours, &rule), their = extent_of(&theirs, &rule);
        rule.tolerance =
            of_range * fmin(our.range, their.range) + of_level * fmin(our.size, their.size) +
            floor_of(comparison, floors, column) + largest_slack(comparison->slack, column);
        rule.charge_rounding =
            comparison->charge_scales ? ROUNDING_ERROR * comparison->charge_scales[column] : 0;
        out[column] = (struct signal_outcome){0};
        rule.other_is_coarse = false;
        check_samples(&out[column], &theirs, &ours, &rule, false);
        rule.other_is_coarse = true;
        check_samples(&out[column], &ours, &theirs, &rule, true);
    }
    return problem;
}
