/* A run of milliseconds may hold glitches and ringing of picoseconds, which no affordable step
 * resolves. They show as brief moments at which a side differs as much from its own run before as
 * from the other side. */
#include "compare/waveform.h"

#include <math.h>

/* Two runs may cross by chance, so the largest error of the moment counts for all of it. */
static bool are_own_errors(const struct stray *strays, int count) {
    double beyond = 0, error = 0;
    for (const struct stray *stray = strays; stray < strays + count; stray++) {
        beyond = fmax(beyond, (stray->excess - 1) * stray->tolerance);
        error = fmax(error, stray->allowance->error);
    }
    return beyond <= error;
}

/* The nearest sample of either side, before or after a time. */
static double neighbour(const struct runs *runs, double time, int direction) {
    double gap = INFINITY;
    for (int side = OURS; side <= THEIRS; side++) {
        const struct waveform *wave = &runs->wave[side];
        int i = sample_before(wave, 0, time);
        i += direction > 0 ? 1 : -(wave->time[i] == time);
        gap = fmin(gap, i >= 0 && i < wave->count ? fabs(wave->time[i] - time) : 0);
    }
    return time + direction * gap;
}

struct unresolved set_unresolved_aside(stray_vector *strays, const struct runs *runs,
                                       double length_of_run) {
    struct unresolved moments = {0};
    const struct stray *items = strays->items;
    double longest = LONGEST_UNRESOLVED * length_of_run, in_all = 0;
    int kept = 0;
    for (int begin = 0, end; begin < strays->count; begin = end) {
        end = begin + 1;
        while (end < strays->count && items[end].time - items[end - 1].time < longest)
            end++;
        double length =
            neighbour(runs, items[end - 1].time, 1) - neighbour(runs, items[begin].time, -1);
        if (are_own_errors(&items[begin], end - begin) && length <= longest &&
            in_all + length <= ALL_UNRESOLVED * length_of_run) {
            in_all += length;
            if (length >= moments.length)
                moments.time = items[begin].time, moments.length = length;
            moments.count++;
        } else {
            memmove(&strays->items[kept], &items[begin], (size_t)(end - begin) * sizeof *items);
            kept += end - begin;
        }
    }
    strays->count = kept;
    return moments;
}
