#include "reference/step_guide.h"

#include <math.h>
#include <stdlib.h>

/* A step is at most this much longer than its neighbour, as a second-order formula needs. */
static const double growth = 0.3;

static double gap_after(const double_vector *times, int i) {
    return i < 0 || i + 1 >= times->count ? INFINITY : times->items[i + 1] - times->items[i];
}

static int by_time(const void *a, const void *b) {
    double first = ((const struct step_limit *)a)->time,
           second = ((const struct step_limit *)b)->time;
    return (first > second) - (first < second);
}

static void set_limits(struct step_limit *limits, const double_vector *times, double share) {
    /* Our two points at a jump may be closer than ngspice can step. */
    const double of_neighbours = 1e-2, of_run = 1e-10, for_impulse = 1e-3;
    for (int i = 0; i < times->count; i++) {
        double before = gap_after(times, i - 1), after = gap_after(times, i);
        double around = fmin(gap_after(times, before < after ? i - 2 : i + 1), fmax(before, after));
        double gap = fmax(fmin(before, after), isfinite(around) ? of_neighbours * around : 0);
        /* What ngspice does in its first steps is not compared. */
        limits[i] = (struct step_limit){
            times->items[i],
            fmax((times->items[i] > 0 ? 1 : for_impulse) * share * gap, of_run * LAST(*times))};
    }
}

struct step_guide step_guide_from(struct arena *arena, const double_vector *times,
                                  const double_vector *more_times, double share) {
    int count = times->count + more_times->count;
    if (times->count < 2)
        return (struct step_guide){0};
    struct step_limit *limits = NEW_ARRAY(arena, struct step_limit, count);
    set_limits(limits, times, share);
    set_limits(limits + times->count, more_times, share);
    if (more_times->count)
        qsort(limits, (size_t)count, sizeof *limits, by_time);
    for (int i = 1; i < count; i++)
        limits[i].step = fmin(limits[i].step,
                              limits[i - 1].step + growth * (limits[i].time - limits[i - 1].time));
    for (int i = count - 2; i >= 0; i--)
        limits[i].step = fmin(limits[i].step,
                              limits[i + 1].step + growth * (limits[i + 1].time - limits[i].time));
    return (struct step_guide){.limits = limits, .count = (size_t)count};
}

double guided_step(const struct step_guide *guide, size_t *place, double time) {
    const struct step_limit *limits = guide->limits;
    while (*place > 0 && limits[*place].time > time)
        --*place;
    while (*place + 2 < guide->count && limits[*place + 1].time <= time)
        ++*place;
    struct step_limit before = limits[*place], after = limits[*place + 1];
    double from_before = before.step + growth * fabs(time - before.time),
           from_after = after.step + growth * fabs(after.time - time);
    return fmin(fmin(from_before, from_after),
                fmax(fmax(before.step, after.step), growth * (after.time - before.time)));
}
