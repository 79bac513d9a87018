/* A table of results as compact text: each column as the differences of whole numbers, deflated, in
 * base 64. docs/report.md gives the format. */
#ifndef SNA_LIBRARY_PACKING_H
#define SNA_LIBRARY_PACKING_H

#include "analysis/results.h"

/* How finely a column is kept. */
struct precision {
    int bits;     /* of each value's mantissa; or 0, and then */
    int exponent; /* values are multiples of 2 to this power */
};

/* Their length and their deflated form, in base 64. */
const char *pack_bytes(struct arena *arena, const struct text *plain);
/* `precisions` has one for each number of a row, the axes first. */
const char *pack_table(struct arena *arena, const struct table *table,
                       const struct precision *precisions);
/* False if the text is damaged. */
bool unpack_table(struct table *out, struct arena *arena, const char *text);

#endif
