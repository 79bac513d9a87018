/* Every point of an analysis, kept for a program that asks for it. No report holds these. */
#ifndef SNA_OUTCOME_WAVEFORMS_H
#define SNA_OUTCOME_WAVEFORMS_H

#include "analysis/outputs.h"

struct whole_waveform {
    const char *name;
    int points, width; /* a width of 2 is a real and an imaginary part */
    const double *values;
};
typedef VECTOR(struct whole_waveform) waveform_vector;

struct named_number {
    const char *name;
    double value;
};
typedef VECTOR(struct named_number) named_number_vector;

struct whole_results {
    waveform_vector ours, theirs; /* each starts with its own axes */
    named_number_vector stepped;
};

/* A table whose first columns are `signals`. */
struct waveform_source {
    const struct circuit *circuit;
    const struct analysis *analysis;
    signal_vector signals;
    const struct table *table;
    const bool *is_present; /* by signal; may be NULL */
    column_vector printed;  /* further outputs, which follow from the table's columns */
};

waveform_vector keep_waveforms(struct arena *arena, struct waveform_source source);
named_number_vector keep_stepped_values(struct arena *arena, const struct circuit *circuit);

#endif
