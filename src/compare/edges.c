/* Edges, where a signal crosses the middle of its range. They pair one to one, and their lags show
 * the drift of an oscillator, in which the errors of all earlier cycles add up. */
#include "compare/waveform.h"

#include <math.h>

/* Of the range, to either side of the middle. A clear edge of one side must at least be a faint one
 * of the other, so that a pulse which just reaches the mark is not counted on one side alone. */
static const double clear = 0.25, faint = 0.15;

/* The range that both sides cover. */
static struct extent common_range(const struct runs *runs, double from, double to) {
    struct extent ours = extent_between(&runs->wave[OURS], from, to),
                  theirs = extent_between(&runs->wave[THEIRS], from, to);
    return (struct extent){fmax(ours.low, theirs.low), fmin(ours.high, theirs.high)};
}

static double_vector rising_edges(struct arena *arena, const struct waveform *wave,
                                  struct extent range, double margin) {
    double middle = (range.low + range.high) / 2, reach = margin * (range.high - range.low),
           crossing = NAN;
    double_vector times = {0};
    bool was_low = false;
    for (int i = 1; i < wave->count && reach > 0; i++) {
        double before = wave->value[i - 1], value = wave->value[i];
        was_low |= before < middle - reach;
        if (before < middle && value >= middle)
            crossing = wave->time[i - 1] +
                       (middle - before) / (value - before) * (wave->time[i] - wave->time[i - 1]);
        if (was_low && value > middle + reach) {
            PUSH(arena, times, crossing);
            was_low = false;
        }
    }
    return times;
}

/* Of those from `first` on. There must be one. */
static int nearest(const double_vector *times, int first, double time) {
    while (first + 1 < times->count &&
           fabs(times->items[first + 1] - time) < fabs(times->items[first] - time))
        first++;
    return first;
}

double unpaired_edge(struct arena *arena, const struct runs *runs, double from, double to) {
    struct extent range = common_range(runs, from, to);
    for (int side = OURS; side <= THEIRS; side++) {
        double_vector own = rising_edges(arena, &runs->wave[side], range, clear),
                      other = rising_edges(arena, &runs->wave[OURS + THEIRS - side], range, faint);
        int taken = NOT_FOUND;
        double last = NAN;
        EACH(edge, own) {
            if (*edge < from || *edge > to)
                continue;
            int partner = other.count ? nearest(&other, taken < 0 ? 0 : taken, *edge) : taken;
            if (partner == taken)
                return taken >= 0 &&
                               fabs(last - other.items[taken]) > fabs(*edge - other.items[taken])
                           ? last
                           : *edge;
            taken = partner, last = *edge;
        }
    }
    return NAN;
}

/* For each of our edges, the lag of the other run's. Each is sought where the last lag puts it, so
 * a drift of many cycles is followed. */
static double *follow_lags(struct arena *arena, const double_vector *ours,
                           const double_vector *others) {
    const double of_cycle = 0.3;
    double *lags = NEW_ARRAY(arena, double, ours->count), lag = 0, last = 0;
    for (int i = 0, partner = 0; i < ours->count && others->count; i++) {
        double time = ours->items[i];
        partner = nearest(others, partner, time + lag);
        if (fabs(others->items[partner] - time - lag) < of_cycle * (time - last))
            lag = others->items[partner] - time;
        lags[i] = lag, last = time;
    }
    return lags;
}

static void hold_to_errors(double *const *lags, const double_vector *edges,
                           const struct runs *runs) {
    double explained = 0, lag = 0, last = 0;
    for (int i = 0; i < edges->count; i++) {
        double moved = (lags[OURS_BEFORE] ? fabs(lags[OURS_BEFORE][i]) : 0) +
                       (lags[THEIRS_BEFORE] ? fabs(lags[THEIRS_BEFORE][i] - lags[THEIRS][i]) : 0),
               most_change = MOST_DRIFT * (edges->items[i] - last);
        explained = fmax(explained, runs->share_of_move * moved);
        lag = fmin(fmax(fmin(fmax(lags[THEIRS][i], -explained), explained), lag - most_change),
                   lag + most_change);
        if (lags[THEIRS_BEFORE])
            lags[THEIRS_BEFORE][i] += lag - lags[THEIRS][i];
        lags[THEIRS][i] = lag, last = edges->items[i];
    }
}

/* Between edges the lag changes evenly, and after the last it goes on at its mean rate. */
static const double *times_without_lags(struct arena *arena, const struct waveform *wave,
                                        const double_vector *edges, const double *lags) {
    double *times = NEW_ARRAY(arena, double, wave->count);
    int count = edges->count, half = (count - 1) / 2;
    double last_rate =
        count > 2 ? (lags[count - 1] - lags[half]) / (edges->items[count - 1] - edges->items[half])
                  : 0;
    for (int i = 0, next = 0; i < wave->count; i++) {
        double time = wave->time[i];
        while (next < count && edges->items[next] + lags[next] <= time)
            next++;
        double from = next ? edges->items[next - 1] : 0, lag = next ? lags[next - 1] : 0,
               rate = next < count ? (lags[next] - lag) / (edges->items[next] - from) : last_rate;
        times[i] = fmax(from + (time - from - lag) / (1 + rate), i ? times[i - 1] : 0);
    }
    return times;
}

struct phase_drift find_drift(struct arena *arena, const struct runs *runs,
                              const struct time_rule *rule) {
    /* The later half, since a start may overshoot far beyond the steady swing. */
    struct extent range = common_range(runs, (rule->from + rule->to) / 2, rule->to);
    double_vector edges = rising_edges(arena, &runs->wave[OURS], range, clear);
    struct phase_drift drift = {.times[OURS] = runs->wave[OURS].time};
    double *lags[RUN_COUNT] = {0};
    if (edges.count < 2)
        return drift;
    for (int run = THEIRS; run < RUN_COUNT; run++)
        if (runs->wave[run].count) {
            double_vector others = rising_edges(arena, &runs->wave[run], range, faint);
            lags[run] = follow_lags(arena, &edges, &others);
        }
    if (!lags[THEIRS])
        return drift;
    hold_to_errors(lags, &edges, runs);
    for (int i = 0; i < edges.count; i++)
        if (fabs(lags[THEIRS][i]) > fabs(drift.largest_lag))
            drift.largest_lag = lags[THEIRS][i], drift.rate = lags[THEIRS][i] / edges.items[i];
    drift.edges = drift.largest_lag != 0 ? edges.count : 0;
    for (int run = THEIRS; run < RUN_COUNT && drift.edges; run++)
        if (lags[run])
            drift.times[run] = times_without_lags(arena, &runs->wave[run], &edges, lags[run]);
    return drift;
}
