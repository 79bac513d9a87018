/* Reading values, lags and areas off a waveform. */
#include "compare/waveform.h"

#include <math.h>

double *column_of(struct arena *arena, const struct table *table, int column) {
    double *values = NEW_ARRAY(arena, double, table->rows);
    for (int row = 0; row < table->rows; row++)
        values[row] = table_values(table, row)[column];
    return values;
}

int sample_before(const struct waveform *wave, int from, double time) {
    int low = wave->time[from] <= time ? from : 0, reach = 1;
    while (low + reach < wave->count && wave->time[low + reach] <= time)
        low += reach, reach *= 2;
    for (reach /= 2; reach; reach /= 2)
        if (low + reach < wave->count && wave->time[low + reach] <= time)
            low += reach;
    return low;
}

double value_between(const struct waveform *wave, int before, double time) {
    if (before + 1 >= wave->count || time <= wave->time[before])
        return wave->value[before];
    if (time >= wave->time[before + 1])
        return wave->value[before + 1];
    double share = (time - wave->time[before]) / (wave->time[before + 1] - wave->time[before]);
    return wave->value[before] + share * (wave->value[before + 1] - wave->value[before]);
}

static double bend_at(const struct waveform *wave, int i) {
    if (i < 1 || i + 1 >= wave->count || wave->time[i - 1] >= wave->time[i] ||
        wave->time[i] >= wave->time[i + 1])
        return 0;
    double left = (wave->value[i] - wave->value[i - 1]) / (wave->time[i] - wave->time[i - 1]);
    double right = (wave->value[i + 1] - wave->value[i]) / (wave->time[i + 1] - wave->time[i]);
    return fabs(right - left);
}

/* The smaller of the two, since a corner at one end says nothing of the step. */
double bend_of_step(const struct waveform *wave, int before) {
    return before + 1 < wave->count ? fmin(bend_at(wave, before), bend_at(wave, before + 1)) *
                                          (wave->time[before + 1] - wave->time[before])
                                    : 0;
}

static void include(struct extent *extent, double value) {
    extent->low = value < extent->low ? value : extent->low;
    extent->high = value > extent->high ? value : extent->high;
}

double distance_within(const struct waveform *wave, int before, double time, double value,
                       double window) {
    double there = value_between(wave, before, time);
    struct extent seen = {there, there};
    for (int direction = -1; direction <= 1; direction += 2) {
        double edge = time + direction * window;
        for (int i = direction < 0 ? before : before + 1;
             i >= 0 && i < wave->count && (value < seen.low || value > seen.high); i += direction) {
            bool is_beyond = direction * (wave->time[i] - edge) > 0;
            include(&seen, is_beyond ? value_between(wave, direction < 0 ? i : i - (i > 0), edge)
                                     : wave->value[i]);
            if (is_beyond)
                break;
        }
    }
    return fmax(0, fmax(seen.low - value, value - seen.high));
}

double lag_to_value(const struct waveform *wave, int before, double time, double value,
                    double most) {
    enum { MOST_SAMPLES = 200 };
    double there = value_between(wave, before, time);
    for (int direction = -1; direction <= 1; direction += 2) {
        double last_time = time, last = there;
        for (int i = direction < 0 ? before : before + 1;
             i >= 0 && i < wave->count && fabs(last_time - time) < most &&
             direction * (i - before) < MOST_SAMPLES;
             i += direction) {
            if ((wave->value[i] >= value) != (there >= value)) {
                double share = (value - last) / (wave->value[i] - last);
                most = fmin(most, fabs(last_time + share * (wave->time[i] - last_time) - time));
                break;
            }
            last_time = wave->time[i], last = wave->value[i];
        }
    }
    return most;
}

double area_between(const struct waveform *wave, double from, double to) {
    int i = sample_before(wave, 0, from);
    double area = 0, time = from, value = value_between(wave, i, from);
    for (; i + 1 < wave->count && wave->time[i + 1] < to; i++) {
        area += (value + wave->value[i + 1]) / 2 * (wave->time[i + 1] - time);
        time = wave->time[i + 1], value = wave->value[i + 1];
    }
    return area + (value + value_between(wave, i, to)) / 2 * (to - time);
}

struct extent extent_between(const struct waveform *wave, double from, double to) {
    int i = sample_before(wave, 0, from);
    double first = value_between(wave, i, from);
    struct extent extent = {first, first};
    for (; i + 1 < wave->count && wave->time[i + 1] <= to; i++)
        include(&extent, wave->value[i + 1]);
    include(&extent, value_between(wave, i, to));
    return extent;
}
