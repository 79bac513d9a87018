/* Another simulator's results, by name: what ngspice sent, or what a file holds. */
#ifndef SNA_REFERENCE_DATASET_H
#define SNA_REFERENCE_DATASET_H

#include "analysis/results.h"

enum {
    ANY_ANALYSIS = -1,
    UNNAMED_COLUMNS = -2, /* until the deck says what they are */
    OTHER_ANALYSIS = -3   /* one that we don't do */
};

struct dataset {
    int kind;            /* an analysis_kind, or one of the above */
    string_vector names; /* in lower case, as the source has them */
    int width;
    size_t rows;
    const double *numbers; /* row by row */
    /* What printing took from the values: up to a unit of the last digit. */
    double relative_rounding;
    const double *roundings; /* for each number instead, or NULL */
    const char *title;       /* of a rawfile's plot */
    bool is_table;           /* which people add columns to, so a bare name need not be a node */
    bool has_degrees;        /* if it is known that its phases are in degrees */
    bool has_sorted_steps;   /* as LTspice runs them, whatever the deck's order */
};
typedef VECTOR(struct dataset) dataset_vector;

/* One that is neither a signal that was asked for nor a node's voltage. */
struct other_column {
    int index;
    const char *output; /* its name, as .print would take it */
};

/* A dataset, lined up with our signals. */
struct alignment {
    struct table table;     /* NaN where it has no such signal */
    struct table roundings; /* likewise, if the dataset has them; else no rows */
    double relative_rounding;
    bool *is_present;        /* by signal */
    string_vector strangers; /* its node voltages that we don't have */
    VECTOR(struct other_column) others;
    int axis; /* its column, or NOT_FOUND */
};

/* False after an error. */
bool dataset_align(struct alignment *out, struct job *job, struct arena *arena,
                   const struct dataset *dataset, const struct circuit *circuit,
                   const struct analysis *analysis, const signal_vector *signals);

/* LTspice leaves the X off each call in a name: v(u1:m) is v(xu1:m). */
const char *with_call_letters(struct arena *arena, struct word name);

/* The part of dataset_align() for an analysis with named results. The rows are at our frequencies.
 */
void align_named_vectors(struct alignment *out, struct arena *arena, const struct dataset *dataset,
                         const struct circuit *circuit, const struct analysis *analysis,
                         const signal_vector *signals);

/* A rawfile wraps each in v(), BSIM writes onoise.m1 for onoise_m1, and LTspice has just onoise. */
struct word plain_vector_name(struct arena *arena, const char *vector);

/* As dataset_align(), for some of its other columns, given by index. */
struct alignment dataset_select(struct job *job, struct arena *arena, const struct dataset *dataset,
                                const struct analysis *analysis, int axis,
                                const int_vector *columns);

#endif
