/* Fourier's integrals, taken over the waveform's own time steps. Resampling on an even grid, as
 * SPICE does, would move each edge to a grid point and fold high harmonics into low ones. */
#include "analysis/fourier.h"

#include <math.h>
#include <string.h>

/* Half the second derivative at a point. */
static double bend_at(struct waveform wave, int point) {
    if (point < 1 || point + 1 >= wave.count)
        return NAN;
    const double *t = wave.time + point, *y = wave.value + point;
    return ((y[1] - y[0]) / (t[1] - t[0]) - (y[0] - y[-1]) / (t[0] - t[-1])) / (t[1] - t[-1]);
}

/* Straight lines would add distortion of their own to a sine. The harmonic mean of the bends at a
 * step's ends follows a smooth curve, and leaves a step beside a corner straight. */
static double bend_of_step(struct waveform wave, int step) {
    double before = bend_at(wave, step), after = bend_at(wave, step + 1);
    if (step + 2 == wave.count)
        after = bend_at(wave, step - 1);
    else if (step == 0)
        before = bend_at(wave, step + 2);
    return before * after > 0 && isfinite(before * after) ? 2 * before * after / (before + after)
                                                          : 0;
}

struct series {
    double complex *sums;
    int count;
    double start, omega;
    double level; /* taken off first, so that a large one cannot leak into the harmonics */
};

/* By Gauss's rule of four points, on pieces of at most a radian of the highest harmonic. */
static void add_step(const struct series *series, struct waveform wave, int step) {
    static const double places[] = {0.0694318442029737, 0.3300094782075719, 0.6699905217924281,
                                    0.9305681557970263},
                        weights[] = {0.1739274225687269, 0.3260725774312731, 0.3260725774312731,
                                     0.1739274225687269};
    const double *t = wave.time + step, *y = wave.value + step;
    double from = fmax(t[0], series->start), bend = bend_of_step(wave, step),
           slope = (y[1] - y[0]) / (t[1] - t[0]);
    long pieces = (long)ceil((t[1] - from) * series->omega * series->count);
    double length = (t[1] - from) / (double)pieces;
    for (long piece = 0; piece < pieces; piece++)
        for (int i = 0; i < 4; i++) {
            double at = from + ((double)piece + places[i]) * length;
            double complex turn = cexp(-I * series->omega * (at - series->start)),
                           term =
                               weights[i] * length *
                               (y[0] - series->level + (at - t[0]) * (slope + bend * (at - t[1])));
            for (int k = 0; k < series->count; k++, term *= turn)
                series->sums[k] += term;
        }
}

bool fourier_series(double complex *harmonics, int count, struct waveform wave, double fundamental,
                    double periods) {
    const double slack = 1e-6; /* a run of just one period may fall short by rounding */
    double span = periods / fundamental;
    if (wave.count < 2 || !(span > 0) ||
        !(span * (1 - slack) <= wave.time[wave.count - 1] - wave.time[0]))
        return false;
    struct series series = {memset(harmonics, 0, (size_t)count * sizeof *harmonics), count,
                            wave.time[wave.count - 1] - span, 2 * M_PI * fundamental,
                            wave.value[wave.count - 1]};
    for (int step = 0; step + 1 < wave.count; step++)
        if (wave.time[step + 1] > fmax(wave.time[step], series.start))
            add_step(&series, wave, step);
    harmonics[0] = series.level + creal(harmonics[0]) / span;
    for (int k = 1; k < count; k++)
        harmonics[k] *= 2 * I / span;
    return true;
}

double harmonic_distortion(const double complex *harmonics, int count) {
    double rest = 0;
    for (int k = 2; k < count; k++)
        rest = hypot(rest, cabs(harmonics[k]));
    return count < 2 || harmonics[1] == 0 ? 0 : 100 * rest / cabs(harmonics[1]);
}
