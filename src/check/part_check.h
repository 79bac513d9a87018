/* The check of one part of a library, on all its benches. */
#ifndef SNA_CHECK_PART_CHECK_H
#define SNA_CHECK_PART_CHECK_H

#include "check/check.h"
#include "check/worklist.h"
#include "library/baseline.h"

/* A part that the baseline has runs on the baseline's benches. `baseline` may be NULL. */
void check_part(struct deck_outcome *outcome, const struct item *item,
                const struct check_settings *settings, const struct baseline *baseline);

#endif
