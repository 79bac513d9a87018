/* Which of another deck's analyses, or of a file's results, belongs to a run. */
#ifndef SNA_REFERENCE_PAIRING_H
#define SNA_REFERENCE_PAIRING_H

#include "reference/reference.h"

/* Each is false, with a `no-reference` error, if none does. */
bool pair_with_other_deck(struct reference *reference, struct job *job, struct reference_feed *feed,
                          struct run_place place);
bool pair_with_stored(struct reference *reference, struct job *job, struct reference_feed *feed);

#endif
