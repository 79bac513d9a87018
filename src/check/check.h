/* The check of one deck. */
#ifndef SNA_CHECK_CHECK_H
#define SNA_CHECK_CHECK_H

#include "check/visit.h"

struct check_settings {
    struct tolerances tolerances;
    struct reference_source reference;
};

void check_deck(struct deck_outcome *outcome, struct deck *deck,
                const struct check_settings *settings);

#endif
