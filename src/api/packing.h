/* A deck's analyses as bytes without pointers, so that they can leave a worker process. */
#ifndef SNA_API_PACKING_H
#define SNA_API_PACKING_H

#include "api/handles.h"

/* Appends them to `out`. */
void pack_analyses(struct text *out, const struct deck_outcome *outcome);
/* The result points into `bytes`, which must be aligned for doubles and last as long. */
struct kept_results *unpack_analyses(struct arena *arena, const char *bytes);

#endif
