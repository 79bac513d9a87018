/* Choosing few samples of a sweep, so that straight lines between them stay close to all the rest.
 * Each function sets some of `keep`, and clears none. */
#ifndef SNA_COMPARE_THINNING_H
#define SNA_COMPARE_THINNING_H

#include <stdbool.h>

struct channel {
    const double *value;
    double *slack; /* by sample: how far the line may be from it */
};

/* The peaks and troughs from which the channel turns back by more than `least_turn`. Its slack is
 * narrowed between each two, so that a small ripple keeps its shape beside a large step. */
void keep_extremes(bool *keep, struct channel channel, int count, double least_turn);

enum { MOST_CHANNELS = 6 };
/* Whatever else it takes to hold each channel within its slack. `x` may rise or fall. */
void keep_bends(bool *keep, const double *x, const struct channel *channels, int channel_count,
                int count);

/* In each of so many equal stretches of `x`: the first, the last, the lowest and the highest. */
void keep_envelope(bool *keep, const double *x, const double *value, int count, int stretches);

#endif
