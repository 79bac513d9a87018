/* The reference's cards with the author's own put back in the place of our rewrites. */
#ifndef SNA_REFERENCE_AS_WRITTEN_H
#define SNA_REFERENCE_AS_WRITTEN_H

#include "reference/ngspice.h"

static inline bool can_be_undone(const struct rewrite *rewrite) {
    return rewrite->card || rewrite->end > rewrite->start;
}

/* `is_undone` is by rewrite. */
struct word circuit_as_written(struct arena *arena, const struct ngspice_run *run,
                               const bool *is_undone);

#endif
