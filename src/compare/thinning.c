#include "compare/thinning.h"

#include <math.h>

/* It is narrowest near the extremes themselves, so that a flat top is drawn at its true level. */
static void narrow_slack(struct channel channel, int from, int to, double least_turn) {
    const double of_swing = 0.02, of_distance = 0.25, *value = channel.value;
    double most = of_swing * fabs(value[to] - value[from]);
    for (int i = from; i <= to; i++) {
        double first = fabs(value[i] - value[from]), last = fabs(value[i] - value[to]),
               slack = of_distance * (first < last ? first : last);
        slack = slack < most ? slack : most;
        slack = slack > least_turn ? slack : least_turn;
        channel.slack[i] = slack < channel.slack[i] ? slack : channel.slack[i];
    }
}

void keep_extremes(bool *keep, struct channel channel, int count, double least_turn) {
    const double *value = channel.value;
    int low = 0, high = 0, last = 0, direction = 0;
    for (int i = 0; i < count; i++) {
        if (!isfinite(value[i]))
            continue;
        low = value[i] < value[low] || !isfinite(value[low]) ? i : low;
        high = value[i] > value[high] || !isfinite(value[high]) ? i : high;
        bool falls = direction >= 0 && value[high] - value[i] > least_turn,
             rises = direction <= 0 && value[i] - value[low] > least_turn;
        if (!falls && !rises)
            continue;
        int extreme = falls ? high : low;
        keep[extreme] = true;
        narrow_slack(channel, last, extreme, least_turn);
        last = extreme, low = high = i, direction = falls ? -1 : 1;
    }
    keep[direction < 0 ? low : high] = true;
    narrow_slack(channel, last, direction < 0 ? low : high, least_turn);
}

/* The swinging door: each sample that a line passes narrows the slopes which that line may have. */
static int furthest_sample(const bool *keep, const double *x, const struct channel *channels,
                           int channel_count, int first) {
    double least[MOST_CHANNELS], most[MOST_CHANNELS];
    for (int k = 0; k < channel_count; k++)
        least[k] = -INFINITY, most[k] = INFINITY;
    for (int i = first + 1;; i++) {
        double inverse = 1 / fabs(x[i] - x[first]);
        bool fits = inverse > 0 && isfinite(inverse) && x[i] != x[i - 1];
        for (int k = 0; k < channel_count && fits; k++) {
            const double *value = channels[k].value;
            if (!isfinite(value[first]) && !isfinite(value[i]))
                continue;
            double slope = (value[i] - value[first]) * inverse,
                   play = channels[k].slack[i] * inverse;
            fits = isfinite(slope) && slope >= least[k] && slope <= most[k];
            least[k] = slope - play > least[k] ? slope - play : least[k];
            most[k] = slope + play < most[k] ? slope + play : most[k];
        }
        if (!fits)
            return i > first + 1 ? i - 1 : i;
        if (keep[i])
            return i;
    }
}

void keep_bends(bool *keep, const double *x, const struct channel *channels, int channel_count,
                int count) {
    keep[0] = keep[count - 1] = true;
    for (int i = 0; i + 1 < count;) {
        i = furthest_sample(keep, x, channels, channel_count, i);
        keep[i] = true;
    }
}

void keep_envelope(bool *keep, const double *x, const double *value, int count, int stretches) {
    int start = count > 1 && !isfinite(x[0]); /* 0 Hz has no logarithm */
    double scale = stretches / (x[count - 1] - x[start]);
    for (int first = start, end; first < count; first = end) {
        double stretch = floor((x[first] - x[start]) * scale);
        int low = first, high = first;
        for (end = first + 1; end < count && floor((x[end] - x[start]) * scale) == stretch; end++) {
            low = value[end] < value[low] || isnan(value[low]) ? end : low;
            high = value[end] > value[high] || isnan(value[high]) ? end : high;
        }
        keep[first] = keep[end - 1] = keep[low] = keep[high] = true;
    }
}
