/* Holds transistors at fixed biases, and compares their terminal currents and admittances with
 * ngspice's. */
#ifndef TESTS_BSIM_PROBE_H
#define TESTS_BSIM_PROBE_H

#include <complex.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <supernodal/supernodal.h>

enum { DRAIN, GATE, SOURCE, BODY, TERMINAL_COUNT };

struct bias {
    double of[TERMINAL_COUNT];
};

/* The next of a seeded sequence. */
double random_between(uint64_t *seed, double least, double most);

/* From accumulation to strong inversion, with either end the higher and the junctions reversed or
 * slightly forward. `supply` is negative for a p-channel device. */
struct bias random_bias(uint64_t *seed, double supply);

/* Writes one transistor for each terminal that .ac drives. `letter` is m or x, and `rest` follows
 * the four nodes. Probes are numbered from 0. */
void write_probe(FILE *deck, int number, char letter, const char *rest, struct bias bias);

/* Ends the deck with its analyses. */
void write_probe_analyses(FILE *deck);

/* Into each terminal. The admittances are by terminal, then by the terminal that is driven. */
struct reading {
    double current[TERMINAL_COUNT];
    double complex admittance[TERMINAL_COUNT][TERMINAL_COUNT];
};

/* A report with the values of both sides, which it does not judge; NULL if it cannot be made. */
sna_report *both_sides_of(const char *path);

/* Our side's reading, then ngspice's. False if the report lacks a value. */
bool read_probe(struct reading sides[2], const sna_deck *deck, int number);

/* The largest relative differences of one probe. A current counts as at least 10 nA, which makes
 * 1e-4 the usual floor of 1 pA. A conductance or a capacitance counts as at least a hundredth of
 * the device's largest. */
struct difference {
    double current, conductance, capacitance;
};

struct difference difference_between(const struct reading *ours, const struct reading *theirs);

#endif
