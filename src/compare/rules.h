/* Shared by the parts of the comparison. */
#ifndef SNA_COMPARE_RULES_H
#define SNA_COMPARE_RULES_H

#include "compare/compare.h"

/* Of a sum, relative to its terms: 16 units in the last place of a double. */
#define ROUNDING_ERROR 3.6e-15

/* The caps on what a transient's measured errors may excuse. */
#define MOST_ERROR_OF_RANGE 1e-2
#define MOST_ERROR_OF_TIME 2e-3 /* of the time since the start */
#define MOST_DRIFT 5e-3         /* of each cycle */
#define MOST_ERROR_OF_AREA 2e-2
/* Of the run: each moment that is too brief to resolve, and all of a signal's together. */
#define LONGEST_UNRESOLVED 1e-4
#define ALL_UNRESOLVED 1e-3

struct floors floors_of(const struct comparison *comparison);
double floor_of(const struct comparison *comparison, const struct floors *floors, int column);
/* Of an analysis that is no transient. */
double tolerance_at(const struct comparison *comparison, const struct floors *floors, int column,
                    int row, int their_row);
/* Of a transient's tolerance, the part that follows a signal's size rather than its range. */
double share_of_level(const struct comparison *comparison);
bool is_compared(const struct comparison *comparison, int column);
const char *compare_transients(struct agreement *out, struct arena *arena,
                               const struct comparison *comparison, const struct floors *floors);
/* For what is derived from signals. Shaped as `own`, their projection: how far each value may be
 * from the reference's. */
struct table measurement_leeway(struct arena *arena, const struct comparison *comparison,
                                const struct projection *projection, const struct table *own);
/* Of a measurement's own size. */
double measurement_share(const struct comparison *comparison);
void thin_out(struct table *table);
double slack_at(const struct output_formula *formula, const struct analysis *analysis,
                const struct table *own, const struct table *leeway, int row);
/* The row of `table` at an axis value, or NOT_FOUND. */
int find_row(const struct table *table, const double *axis, double tolerance);

#endif
