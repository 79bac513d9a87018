/* A spike of only a few steps has the height that those steps give it, as when a capacitor is
 * charged at once, or a capacitance jumps. Its area is the charge or the flux, which they keep. */
#include "compare/waveform.h"

#include <math.h>

enum { MOST_SAMPLES = 12, MOST_IN_OVERSHOOT = 4, LONGEST_FLANK = 400 };

static double tolerance_of(const struct stray *stray) {
    return stray->allowance->base + fmin(stray->allowance->error, stray->allowance->cap);
}

/* The nearest of their samples, from a stray on, at which the two sides agree. */
static int foot_of(const struct runs *runs, const struct stray *stray, int direction) {
    const struct waveform *ours = &runs->wave[OURS], *theirs = &runs->wave[THEIRS];
    int i = sample_before(theirs, 0, stray->time + direction * stray->allowance->window) +
            (direction > 0);
    for (int flank = 0; i >= 0 && i < theirs->count && flank < LONGEST_FLANK;
         i += direction, flank++) {
        double there =
            value_between(ours, sample_before(ours, 0, theirs->time[i]), theirs->time[i]);
        if (fabs(there - theirs->value[i]) <= tolerance_of(stray))
            return i;
    }
    return NOT_FOUND;
}

static double beyond(struct extent extent, double value) {
    return fmax(value - extent.high, extent.low - value);
}

/* Of the strays between two feet. */
static bool has_same_area(struct spike *out, const struct runs *runs, const struct stray *strays,
                          int count, int first, int last) {
    const struct waveform *ours = &runs->wave[OURS], *theirs = &runs->wave[THEIRS];
    double from = theirs->time[first], to = theirs->time[last], tolerance = tolerance_of(strays);
    struct extent feet = {fmin(theirs->value[first], theirs->value[last]),
                          fmax(theirs->value[first], theirs->value[last])};
    int of_side[2] = {0, 0};
    bool is_their_overshoot = true;
    *out = (struct spike){0};
    for (const struct stray *stray = strays; stray < strays + count; stray++) {
        double our_height = beyond(feet, stray->ours), their_height = beyond(feet, stray->theirs);
        if (!(fmax(our_height, their_height) > 0) || !isfinite(stray->excess))
            return false; /* an edge that is late */
        of_side[stray->is_ours ? OURS : THEIRS]++;
        is_their_overshoot &= their_height > our_height;
        if (fmax(our_height, their_height) > out->height)
            *out = (struct spike){.time = stray->time, .height = fmax(our_height, their_height)};
    }
    double level = (feet.low + feet.high) / 2 * (to - from);
    out->our_area = area_between(ours, from, to) - level;
    out->their_area = area_between(theirs, from, to) - level;
    /* A second-order formula overshoots a jump for a step or two. */
    double leeway =
        (feet.high - feet.low) * (is_their_overshoot && of_side[THEIRS] <= MOST_IN_OVERSHOOT
                                      ? to - from
                                      : strays->allowance->window);
    return of_side[THEIRS] <= MOST_SAMPLES &&
           fabs(out->our_area - out->their_area) <=
               MOST_ERROR_OF_AREA * fmin(fabs(out->our_area), fabs(out->their_area)) +
                   tolerance * (to - from) + leeway;
}

struct spike set_spikes_aside(stray_vector *strays, const struct runs *runs) {
    const struct waveform *theirs = &runs->wave[THEIRS];
    struct spike highest = {0}, spike;
    int kept = 0, count = 0;
    for (int begin = 0, end; begin < strays->count; begin = end) {
        int first = foot_of(runs, &strays->items[begin], -1),
            last = foot_of(runs, &strays->items[begin], 1);
        /* The sides cross inside a spike too, so strays that follow closely belong to it. */
        for (end = begin + 1;
             last != NOT_FOUND && end < strays->count &&
             strays->items[end].time <= theirs->time[last + (last + 1 < theirs->count)];
             end++)
            if (strays->items[end].time >= theirs->time[last])
                last = foot_of(runs, &strays->items[end], 1);
        if (first == NOT_FOUND || last == NOT_FOUND ||
            !has_same_area(&spike, runs, &strays->items[begin], end - begin, first, last)) {
            /* The signal differs, so later spikes no longer matter. */
            kept = strays->count - begin;
            memmove(strays->items, &strays->items[begin], (size_t)kept * sizeof *strays->items);
            break;
        }
        count++;
        highest = spike.height > highest.height ? spike : highest;
    }
    strays->count = kept;
    highest.count = kept ? 0 : count;
    return highest;
}
