/* An outcome's values in a message, with their units. */
#ifndef SNA_OUTCOME_WORDING_H
#define SNA_OUTCOME_WORDING_H

#include "base/quantity.h"
#include "outcome/outcome.h"

/* NULL if it is not known. */
const char *signal_unit(const struct analysis_outcome *analysis,
                        const struct signal_outcome *signal);
/* "41.5 mV", or for a phasor "41.5 mV ∠ -45°" */
const char *value_in_words(struct arena *arena, double complex value, bool is_phasor,
                           const char *unit, int digits);

/* Two values, with as many digits as tell them apart. */
struct worded_pair {
    const char *ours, *theirs;
};
struct worded_pair pair_in_words(struct arena *arena, double ours, double theirs, const char *unit);
struct worded_pair signal_in_words(struct arena *arena, const struct analysis_outcome *analysis,
                                   const struct signal_outcome *signal);

/* " at time = 728 µs", or nothing for an analysis without a sweep. */
const char *where_text(struct arena *arena, const struct analysis_outcome *analysis,
                       const double *at);
/* "from 0 s to 2 ms" */
const char *span_in_words(struct arena *arena, double from, double to);

#endif
