/* Where output may go. No operation replaces a file that it reads, and no report replaces a deck.
 */
#ifndef SNA_API_DESTINATIONS_H
#define SNA_API_DESTINATIONS_H

#include "base/job.h"

enum content { CONTENT_REPORT, CONTENT_DECK };

/* Each is false, with an error, if not. The files that were read are those of the job's ledger. */
bool may_replace(struct job *job, const char *path, enum content content);
/* Also tries whether a file can be made there, and leaves none. */
bool may_write(struct job *job, const char *path, enum content content);

/* Whether the two name one file, which need not exist yet. Either may be NULL. */
bool is_same_destination(struct arena *arena, const char *first, const char *second);

#endif
