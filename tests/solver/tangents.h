#ifndef TESTS_TANGENTS_H
#define TESTS_TANGENTS_H

#include <stdbool.h>

struct arena;

/* Fails the test if they have none. */
struct network *network_of_cards(struct arena *arena, const char *cards);

/* Whether each slope and capacitance of the cards' devices equals the finite difference of their
 * own currents and charges, at seeded random points whose voltages span `volts`. */
bool has_exact_tangents(const char *cards, double volts, int points);

#endif
