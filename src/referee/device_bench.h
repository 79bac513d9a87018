/* Devices taken out of their circuit, with a source on each terminal, and measured on both sides.
 * ngspice gets the parameters as we read them, so what differs here is the device's law. */
#ifndef SNA_REFEREE_DEVICE_BENCH_H
#define SNA_REFEREE_DEVICE_BENCH_H

#include "reference/ngspice.h"

enum { MOST_TERMINALS = 5 };

struct bias {
    int element, terminals;
    double volts[MOST_TERMINALS];
};
typedef VECTOR(struct bias) bias_vector;

enum { STEPS_A_CYCLE = 1000 }; /* of the sine that measures admittances in time */

struct device_bench {
    struct job *job;
    struct arena *arena;
    struct ngspice ngspice;
    const struct circuit *circuit; /* that the devices come from */
    double celsius;
};

enum { OURS, THEIRS };

/* [side][into this terminal][for a change at this one] */
struct admittances {
    double complex of[2][MOST_TERMINALS][MOST_TERMINALS];
    double noise[MOST_TERMINALS][MOST_TERMINALS];
};

struct terminal_currents {
    double of[2][MOST_TERMINALS], noise[MOST_TERMINALS];
    /* From ngspice's currents a little above and below: */
    double their_slopes[MOST_TERMINALS][MOST_TERMINALS], slope_noise[MOST_TERMINALS];
};

/* Each is NULL or false if a side fails. One result for each bias: */
struct terminal_currents *measure_currents(const struct device_bench *bench,
                                           const bias_vector *biases);
/* For each frequency, one for each bias. */
struct admittances *measure_admittances(const struct device_bench *bench, const bias_vector *biases,
                                        const struct grid *frequencies);
/* ngspice's side, from a transient with a small sine, which owes nothing to its derivatives. */
bool measure_admittances_in_time(struct admittances *out, const struct device_bench *bench,
                                 const struct bias *bias, double frequency);

#endif
