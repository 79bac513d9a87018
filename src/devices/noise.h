/* The random currents of resistors, switches and semiconductors, each independent of all others. */
#ifndef SNA_DEVICES_NOISE_H
#define SNA_DEVICES_NOISE_H

#include "devices/network.h"

/* Its density is power / f^exponent, in A^2/Hz. */
struct noise_source {
    int element, from, to;
    double power, exponent;
    int branch; /* whose current it is a part of, for all that senses that; or NO_BRANCH */
};
typedef VECTOR(struct noise_source) noise_source_vector;

bool is_noisy(const struct element *element);
/* The laws must be those at the operating point, `state`. */
noise_source_vector network_noise(struct arena *arena, const struct network *network,
                                  const double *state);

#endif
