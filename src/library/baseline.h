/* An earlier report, which a run may not fall behind. */
#ifndef SNA_LIBRARY_BASELINE_H
#define SNA_LIBRARY_BASELINE_H

#include "outcome/outcome.h"

enum { LONGEST_QUOTED = 300 }; /* a report holds no longer line of a deck */

struct recorded_signal {
    const char *key;      /* from signal_key() */
    double_vector values; /* the digest, or else the one value */
};

struct recorded_deck {
    const char *path, *subckt, *model, *bench;
    sna_verdict verdict;
    string_vector errors; /* from error_key() */
    bool had_vanished;    /* already from the baseline of that run */
    VECTOR(struct recorded_signal) signals;
};

struct baseline {
    struct names keys; /* from deck_key(), numbered as the decks */
    VECTOR(struct recorded_deck) decks;
};

const char *deck_key(struct arena *arena, const char *path, const char *subckt, const char *model);
/* `counts` numbers the analyses of one type and step within a deck. */
const char *analysis_key(struct arena *arena, struct names *counts, const char *type,
                         const char *step);
const char *signal_key(struct arena *arena, const char *analysis, enum signal_kind kind,
                       const char *name);

/* What makes an error the same as a recorded one: its code, and for an expectation its line. */
const char *error_key(struct arena *arena, const char *code, struct word line);

/* Fails a deck that drifted or got worse, and marks one whose failure is recorded as tolerated. */
void hold_to_baseline(struct deck_outcome *outcome, const struct baseline *baseline);

#endif
