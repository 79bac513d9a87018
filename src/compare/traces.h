/* Signals for plots: both sides and the difference that was allowed, thinned within a stated error.
 * docs/viewer.md gives the rules. */
#ifndef SNA_COMPARE_TRACES_H
#define SNA_COMPARE_TRACES_H

#include "compare/compare.h"

struct traced_tables {
    const struct analysis *analysis;
    const struct table *ours;
    /* NULL for our side alone: */
    const struct comparison *comparison;
    const struct agreement *agreement;
};

/* Adds traces to `outcome`, which has its signals, for as many of `columns` as there is room for.
 * The first `leading` of them are never left out. */
void trace_signals(struct analysis_outcome *outcome, struct deck_outcome *deck,
                   const struct traced_tables *tables, const int_vector *columns, int leading);

#endif
