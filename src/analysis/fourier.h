/* The Fourier series of the end of a waveform. */
#ifndef SNA_ANALYSIS_FOURIER_H
#define SNA_ANALYSIS_FOURIER_H

#include <complex.h>
#include <stdbool.h>

struct waveform {
    const double *time, *value;
    int count;
};

/* Over the last `periods` periods. harmonics[0] is the mean. Any other has the amplitude, and the
 * phase against a sine that starts with those periods. False if the waveform is shorter. */
bool fourier_series(double complex *harmonics, int count, struct waveform wave, double fundamental,
                    double periods);
/* In percent of the fundamental; 0 if there is none. */
double harmonic_distortion(const double complex *harmonics, int count);

#endif
