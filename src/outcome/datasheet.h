/* What the check of a library's part found, and what a baseline holds of any analysis. */
#ifndef SNA_OUTCOME_DATASHEET_H
#define SNA_OUTCOME_DATASHEET_H

#include "base/text.h"

struct bench_text {
    const char *name; /* NULL for the one bench of a report of release 0.1.0 */
    const char *text; /* a whole deck */
};
typedef VECTOR(struct bench_text) bench_vector;

/* One line of a datasheet, at one temperature. */
struct figure_outcome {
    const char *name, *unit, *condition, *bench;
    double temperature;
    double sna, reference, tolerance; /* NaN where there is none */
    const char *levels;               /* of a truth table or a sequence, in the place of `sna` */
    bool is_compared, is_mismatch;
    /* If it is not what the baseline has: */
    bool has_moved;
    double baseline;
    double rescaled; /* on a new bench, if it has no value on the baseline's */
    const char *baseline_levels;
};
typedef VECTOR(struct figure_outcome) figure_vector;

struct part_outcome {
    const char *kind;     /* NULL for a deck, and for a bench of release 0.1.0 */
    const char *pins;     /* "1=in+ 2=in-" */
    const char *declared; /* what *@part said of its kind, pins and conditions */
    double temperature;   /* the nominal one */
    figure_vector figures;
};

/* Signals of one analysis, packed for a later run to be compared with. */
struct held_waveforms {
    const char *signals; /* their labels, with blanks between; NULL if nothing is held */
    int points, left_out;
    const char *packed;
};

/* How far signals are from a baseline's. */
struct drift {
    int count;
    /* Of the worst: */
    double excess; /* in tolerances */
    const char *signal, *change;
};

#endif
