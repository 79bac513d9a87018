/* A sweep's signals, kept in a report closely enough for a later run to be compared with them. */
#ifndef SNA_LIBRARY_WAVEFORMS_H
#define SNA_LIBRARY_WAVEFORMS_H

#include "compare/compare.h"

/* Whether it belongs to the top level of its deck. On a bench these are what the pins do. */
bool is_outer_signal(const char *name);

/* `analysis` has the signals of the comparison's first columns. Those of the top level come first,
 * and the others, if wanted, as far as there is room. */
void hold_waveforms(struct analysis_outcome *analysis, struct arena *arena,
                    const struct comparison *comparison, bool wants_inner);
/* Sets the analysis's `drift`. */
void compare_with_held(struct analysis_outcome *analysis, struct arena *arena,
                       const struct comparison *comparison, const struct held_waveforms *held);
/* v(a) or i(v1), as `signals` lists them. */
const char *held_label(struct arena *arena, enum signal_kind kind, const char *name);

#endif
