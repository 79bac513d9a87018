/* The files that an operation has read, which no output of it may replace. */
#ifndef SNA_BASE_LEDGER_H
#define SNA_BASE_LEDGER_H

#include "base/names.h"

struct ledger {
    struct arena *arena;
    struct names files; /* by identity */
};

/* The same for every path to one file, links too; NULL if there is no such file. */
const char *file_identity(struct arena *arena, const char *path);
/* The ledger may be NULL. "-" is standard input. */
void ledger_note(struct ledger *ledger, const char *path);
bool ledger_has(const struct ledger *ledger, const char *path);

#endif
