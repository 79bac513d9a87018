/* What a part's names and comments suggest. Only probing confirms it. */
#ifndef SNA_LIBRARY_HINTS_H
#define SNA_LIBRARY_HINTS_H

#include "library/part.h"

/* The first, or NOT_FOUND. */
int pin_with_role(const struct library_part *part, enum pin_role role);
/* The pin of each terminal. False if one is not named. */
bool hinted_amplifier_pins(int pins[AMPLIFIER_TERMINALS], const struct library_part *part);
/* Whether a word of the part's name, or of the comments just above it, starts with one of these. */
bool is_described_as(const struct library_part *part, const char *words);

#endif
