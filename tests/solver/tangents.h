#ifndef TESTS_TANGENTS_H
#define TESTS_TANGENTS_H

#include <stdbool.h>

/* Whether each slope and capacitance of the cards' devices equals the finite difference of their
 * own currents and charges, at seeded random points whose voltages span `volts`. */
bool has_exact_tangents(const char *cards, double volts, int points);

#endif
