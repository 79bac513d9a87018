/* What a part's names and comments suggest. Only probing confirms it. */
#ifndef SNA_LIBRARY_HINTS_H
#define SNA_LIBRARY_HINTS_H

#include "library/part.h"

enum amplifier_terminal {
    NON_INVERTING,
    INVERTING,
    POSITIVE_SUPPLY,
    NEGATIVE_SUPPLY,
    OUTPUT,
    AMPLIFIER_TERMINALS
};

/* The pin of each terminal, by the pins' names or else by the comments round the header. */
bool hinted_amplifier_pins(int pins[AMPLIFIER_TERMINALS], const struct library_part *part);
bool is_named_supply(struct word pin);
bool is_named_ground(struct word pin);
/* Whether a word of the part's name, or of the comments just above it, starts with one of these. */
bool is_described_as(const struct library_part *part, const char *words);

#endif
