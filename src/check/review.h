/* What happens to an analysis once the two sides are judged: its waveforms are kept for the report
 * and compared with the baseline's, and a bench's figures are read off. */
#ifndef SNA_CHECK_REVIEW_H
#define SNA_CHECK_REVIEW_H

#include "check/check.h"
#include "library/baseline.h"

/* For a bench, `bench` is its name, and `part` gets its figures; else both are NULL. So may
 * `recorded` be. */
void check_and_review(struct deck_outcome *outcome, struct deck *deck,
                      struct check_settings settings, const struct recorded_deck *recorded,
                      const char *bench, struct part_outcome *part);

#endif
