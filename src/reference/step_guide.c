#include "reference/step_guide.h"

#include <math.h>

/* A step is at most this much longer than its neighbour, as a second-order formula needs. */
static const double growth = 0.3;

static double gap_after(const struct table *points, int row) {
    return row < 0 || row + 1 >= points->rows
               ? INFINITY
               : table_axis(points, row + 1)[0] - table_axis(points, row)[0];
}

struct step_guide step_guide_from(struct arena *arena, const struct table *points, double share) {
    /* Our two points at a jump may be closer than ngspice can step. */
    const double of_neighbours = 1e-2, of_run = 1e-10, for_impulse = 1e-3;
    int count = points->rows;
    if (count < 2)
        return (struct step_guide){0};
    struct step_limit *limits = NEW_ARRAY(arena, struct step_limit, count);
    double least = of_run * table_axis(points, count - 1)[0];
    for (int row = 0; row < count; row++) {
        double before = gap_after(points, row - 1), after = gap_after(points, row);
        double around =
            fmin(gap_after(points, before < after ? row - 2 : row + 1), fmax(before, after));
        double gap = fmax(fmin(before, after), isfinite(around) ? of_neighbours * around : 0);
        limits[row] = (struct step_limit){table_axis(points, row)[0], fmax(share * gap, least)};
    }
    /* What ngspice does in its first steps is not compared. */
    if (limits[0].time == 0)
        limits[0].step = fmax(for_impulse * limits[0].step, least);
    for (int row = 1; row < count; row++)
        limits[row].step =
            fmin(limits[row].step, limits[row - 1].step + growth * gap_after(points, row - 1));
    for (int row = count - 2; row >= 0; row--)
        limits[row].step =
            fmin(limits[row].step, limits[row + 1].step + growth * gap_after(points, row));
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
    /* Before a late start we have no points, and the circuit is likely to be as busy as after. */
    if (time < before.time)
        return fmin(from_before,
                    (limits[guide->count - 1].time - before.time) / (double)guide->count);
    return fmin(fmin(from_before, from_after),
                fmax(fmax(before.step, after.step), growth * (after.time - before.time)));
}
