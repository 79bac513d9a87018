/* Expressions over results, as in .print, .meas and expectations. */
#ifndef SNA_ANALYSIS_OUTPUTS_H
#define SNA_ANALYSIS_OUTPUTS_H

#include "analysis/results.h"

/* The signals that an analysis is asked for, without repeats. */
struct selection {
    struct arena *arena;
    const struct circuit *circuit;
    const struct analysis *analysis;
    signal_vector signals;
    int *column_of;      /* by node, then by element, plus one; made when first needed */
    int *output_columns; /* the same for the outputs of devices */
};

struct selection selection_create(struct arena *arena, const struct circuit *circuit,
                                  const struct analysis *analysis, signal_vector signals);
int selection_add(struct selection *selection, struct signal signal);

/* An output that needs all points at once, as a script's vector may. It gives one for each row. */
struct computed_output {
    double *(*sample)(const struct computed_output *output, struct arena *arena,
                      const struct table *table);
};

struct output_formula {
    const struct computed_output *computed; /* if set, only sample_output() can take it */
    const struct formula *formula;
    int (*columns)[2]; /* by input; NOT_FOUND for ground */
    double complex *inputs, *values;
    bool is_real; /* even in an AC analysis */
    bool in_degrees;
};

/* Adds the signals that it needs to the selection. */
struct output_formula output_formula_create(struct selection *selection,
                                            const struct formula *formula);
/* `measurements` may be NULL if the formula names none. */
double complex output_formula_value(const struct output_formula *output,
                                    const struct analysis *analysis, const struct point *point,
                                    const double *measurements);

struct column {
    const char *label;                    /* NULL for a signal's own */
    int signal;                           /* in the selection, or NOT_FOUND */
    const struct output_formula *formula; /* otherwise */
};
typedef VECTOR(struct column) column_vector;

/* What .print, .plot, .probe and .save ask of the analysis; empty if they ask for nothing, or for
 * just the standard signals as `all`. */
column_vector requested_columns(struct job *job, struct circuit *circuit,
                                struct selection *selection);

#endif
