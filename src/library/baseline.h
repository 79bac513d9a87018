/* An earlier report, which a run may not fall behind. */
#ifndef SNA_LIBRARY_BASELINE_H
#define SNA_LIBRARY_BASELINE_H

#include "outcome/outcome.h"

enum { LONGEST_QUOTED = 300 }; /* a report holds no longer line of a deck */

struct recorded_signal {
    const char *key;      /* from signal_key() */
    double_vector values; /* the digest, or else the one value */
    bool is_held;         /* its waveform is there too, and is compared instead */
    bool is_inner;        /* of a part, which may rename it */
};

struct recorded_value {
    const char *key; /* "NAME in ANALYSIS" */
    double value, tolerance;
};

struct recorded_deck {
    const char *path, *subckt, *model, *corner;
    sna_verdict verdict;
    string_vector errors; /* from error_key() */
    bool had_vanished;    /* already from the baseline of that run */
    VECTOR(struct recorded_signal) signals;
    VECTOR(struct recorded_value) measurements;
    struct names held_analyses; /* from analysis_key(), numbered as the waveforms */
    VECTOR(struct held_waveforms) waveforms;
    bench_vector benches;
    struct part_outcome part;
};

struct baseline {
    const char *path;
    struct names keys; /* from deck_key(), numbered as the decks */
    VECTOR(struct recorded_deck) decks;
    /* Release 0.1.0 knew no lint, corners or included parts, and held no measurement. */
    bool is_since_first_release;
};

const char *deck_key(struct arena *arena, const char *path, const char *subckt, const char *model,
                     const char *corner);
/* `counts` numbers the analyses of one type, step and bench within a deck. */
const char *analysis_key(struct arena *arena, struct names *counts, const char *type,
                         const char *step, const char *bench);
const char *signal_key(struct arena *arena, const char *analysis, enum signal_kind kind,
                       const char *name);
const char *measurement_key(struct arena *arena, const char *analysis, const char *name);
/* What makes an error the same as a recorded one: its code, and for an expectation its line. */
const char *error_key(struct arena *arena, const char *code, struct word line);

/* NULL if the baseline, which may be NULL, does not have the deck. */
const struct recorded_deck *recorded_deck_of(const struct baseline *baseline,
                                             const struct deck_outcome *outcome);
/* Fails a deck that drifted or got worse, and marks one whose failure is recorded as tolerated. */
void hold_to_baseline(struct deck_outcome *outcome, const struct baseline *baseline);
/* For the error just given. */
void hint_at_accepting(struct job *job, const struct baseline *baseline);

/* drift.c */
bool ran_out_of_time(const struct job *job);
/* Marks the figures that differ from the recorded ones. */
void mark_moved_figures(struct part_outcome *part, const struct recorded_deck *recorded);
/* An error for the figures, signals and measurements that moved, and for one that is gone. */
void report_drift(struct deck_outcome *outcome, const struct baseline *baseline,
                  const struct recorded_deck *recorded);

#endif
