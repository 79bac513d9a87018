/* What is allowed at each moment. A stretch is a fixed number of our samples, and so is short where
 * much happens. A side's error is measured by how far it moved when it was last tightened. */
#include "compare/waveform.h"

#include <math.h>

/* In stretches, to either side. */
enum { SWING_REACH = 3, ERROR_REACH = 2 };

/* Our integrator holds its error to a share of the whole range, so that much is never resolved. */
static const double of_range = 5e-5;

static int stretch_count(const struct runs *runs) {
    return (runs->wave[OURS].count + SAMPLES_A_STRETCH - 1) / SAMPLES_A_STRETCH;
}

static double stretch_start(const struct runs *runs, int stretch) {
    const struct waveform *ours = &runs->wave[OURS];
    int sample = stretch * SAMPLES_A_STRETCH;
    return ours->time[sample < ours->count ? sample : ours->count - 1];
}

static struct extent joined(const struct extent *extents, int count, int middle, int reach) {
    struct extent all = {INFINITY, -INFINITY};
    for (int i = middle > reach ? middle - reach : 0; i <= middle + reach && i < count; i++)
        all = (struct extent){fmin(all.low, extents[i].low), fmax(all.high, extents[i].high)};
    return all.low <= all.high ? all : (struct extent){0, 0};
}

struct scale {
    double swing, size;
};

/* The smaller side's, so that a spike on one side can't widen its own tolerance. */
static struct scale scale_near(struct extent *const *extents, int count, int middle, int reach) {
    struct scale scale = {INFINITY, INFINITY};
    for (int side = OURS; side <= THEIRS; side++) {
        struct extent near = joined(extents[side], count, middle, reach);
        scale.swing = fmin(scale.swing, near.high - near.low);
        scale.size = fmin(scale.size, fmax(fabs(near.low), fabs(near.high)));
    }
    return scale;
}

/* A file cannot be run again, so it is credited with the error that simulators leave by default.
 * Most of that must be steady, or it would hide a ripple. */
static void credit_file(struct allowance *allowance, const struct runs *runs,
                        const struct time_rule *rule, int stretch, struct scale near,
                        struct scale whole) {
    const double of_size = 2.5e-3, unsteady_of_swing = 0.1, unsteady_of_size = 1e-4;
    double most = fmin(of_size * near.size, rule->of_swing * whole.swing),
           from = fmax(stretch_start(runs, stretch - (stretch > 0)), rule->from),
           to = fmin(stretch_start(runs, stretch + 2), rule->to);
    double mean = to > from ? (area_between(&runs->wave[THEIRS], from, to) -
                               area_between(&runs->wave[OURS], from, to)) /
                                  (to - from)
                            : 0;
    allowance->error = fmin(most, unsteady_of_swing * near.swing + unsteady_of_size * near.size);
    allowance->offset = copysign(fmin(fabs(mean), most - allowance->error), mean);
}

struct allowance *allowances_for(struct arena *arena, const struct runs *runs,
                                 const struct time_rule *rule) {
    int count = stretch_count(runs);
    struct allowance *allowances = NEW_ARRAY(arena, struct allowance, count);
    struct extent *extents[2];
    for (int side = OURS; side <= THEIRS; side++) {
        extents[side] = NEW_ARRAY(arena, struct extent, count);
        for (int i = 0; i < count; i++) {
            double from = fmax(stretch_start(runs, i), rule->from),
                   to = fmin(stretch_start(runs, i + 1), rule->to);
            extents[side][i] = from <= to ? extent_between(&runs->wave[side], from, to)
                                          : (struct extent){INFINITY, -INFINITY};
        }
    }
    struct scale whole = scale_near(extents, count, 0, count);
    for (int i = 0; i < count; i++) {
        struct scale near = rule->is_given ? whole : scale_near(extents, count, i, SWING_REACH);
        allowances[i] =
            (struct allowance){.base = rule->of_swing * near.swing + rule->of_level * near.size +
                                       rule->floor + (rule->is_given ? 0 : of_range * whole.swing),

                               .cap = rule->is_given ? 0 : MOST_ERROR_OF_RANGE * whole.swing,
                               .window = rule->least_window};
        if (rule->is_stored && !rule->is_given)
            credit_file(&allowances[i], runs, rule, i, near, whole);
    }
    return allowances;
}

struct move {
    double level, lag;
};

/* Where a move is too large to be an error of level, it is one of timing. */
static void measure_moves(struct move *moves, const struct runs *runs, const struct waveform *own,
                          const struct waveform *other, const struct allowance *allowances,
                          const struct time_rule *rule) {
    int count = stretch_count(runs);
    for (int i = 0, before = 0, stretch = 0; i < own->count; i++) {
        double time = own->time[i];
        if (time < fmax(rule->from, other->time[0]) || time > other->time[other->count - 1])
            continue;
        while (stretch + 1 < count && stretch_start(runs, stretch + 1) <= time)
            stretch++;
        before = sample_before(other, before, time);
        double level = fabs(own->value[i] - value_between(other, before, time)),
               most = MOST_ERROR_OF_TIME * time / runs->share_of_move;
        moves[stretch].level = fmax(moves[stretch].level, level);
        if (level > fmax(allowances[stretch].cap, allowances[stretch].base)) {
            double lag = lag_to_value(other, before, time, own->value[i], most);
            moves[stretch].lag = fmax(moves[stretch].lag, lag < most ? lag : 0);
        }
    }
}

void add_measured_errors(struct allowance *allowances, struct arena *arena, const struct runs *runs,
                         const struct time_rule *rule) {
    int count = stretch_count(runs);
    for (int side = OURS; side <= THEIRS; side++) {
        const struct waveform *now = &runs->wave[side], *before = &runs->wave[side + OURS_BEFORE];
        if (!before->count)
            continue;
        struct move *moves = NEW_ARRAY(arena, struct move, count);
        measure_moves(moves, runs, before, now, allowances, rule);
        measure_moves(moves, runs, now, before, allowances, rule);
        for (int i = 0; i < count; i++) {
            struct move near = {0, 0};
            for (int k = i > ERROR_REACH ? i - ERROR_REACH : 0; k <= i + ERROR_REACH && k < count;
                 k++)
                near =
                    (struct move){fmax(near.level, moves[k].level), fmax(near.lag, moves[k].lag)};
            allowances[i].error += runs->share_of_move * near.level;
            allowances[i].window =
                fmax(rule->least_window, fmin(allowances[i].window + runs->share_of_move * near.lag,
                                              MOST_ERROR_OF_TIME * stretch_start(runs, i + 1)));
        }
    }
}
