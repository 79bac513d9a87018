/* Values read off a table of results. */
#ifndef SNA_MEASURE_SAMPLING_H
#define SNA_MEASURE_SAMPLING_H

#include "analysis/outputs.h"

/* Between two rows, on a rising or falling axis; NaN outside. */
double interpolate(const double *x, const double *y, int count, double at);
/* An output at each row; for a phasor or a complex root, its magnitude. */
double *sample_output(struct arena *arena, const struct output_formula *output,
                      const struct analysis *analysis, const struct table *table,
                      const double *measured);
double *sample_axis(struct arena *arena, const struct table *table);

/* Some of the signals of a wider selection, in a table of their own. */
struct projection {
    struct selection selection;
    int *columns; /* by signal, its column in the wider one */
};

struct projection projection_create(struct arena *arena, const struct circuit *circuit,
                                    const struct analysis *analysis);
/* Once all its signals are chosen: adds them to the wider selection. */
void projection_join(struct projection *projection, struct selection *whole);
/* Adds a point of the wider selection to `table`. False past the limit on its size. */
bool project_point(struct table *table, const struct projection *projection,
                   const struct point *point);
struct table project_table(struct arena *arena, const struct projection *projection,
                           const struct table *whole);

#endif
