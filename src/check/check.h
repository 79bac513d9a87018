/* The check of one deck. */
#ifndef SNA_CHECK_CHECK_H
#define SNA_CHECK_CHECK_H

#include "check/visit.h"

struct check_settings {
    struct tolerances tolerances;
    struct reference_source reference;
    bool keeps_waveforms;
    /* If set, it sees each analysis that our side solved, before that joins the outcome. */
    void (*review)(void *context, struct analysis_outcome *analysis, const struct circuit *circuit,
                   const struct comparison *comparison);
    void *review_context;
};

void check_deck(struct deck_outcome *outcome, struct deck *deck,
                const struct check_settings *settings);

#endif
