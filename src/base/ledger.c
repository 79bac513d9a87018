#include "base/ledger.h"

#include <sys/stat.h>
#include <unistd.h>

static const char *identity_of(struct arena *arena, const struct stat *status) {
    return format_string(arena, "%jx:%jx", (uintmax_t)status->st_dev, (uintmax_t)status->st_ino);
}

const char *file_identity(struct arena *arena, const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? identity_of(arena, &status) : NULL;
}

void ledger_note(struct ledger *ledger, const char *path) {
    struct stat status;
    if (ledger &&
        (same_string(path, "-") ? fstat(STDIN_FILENO, &status) : stat(path, &status)) == 0 &&
        S_ISREG(status.st_mode))
        names_intern(ledger->arena, &ledger->files, word_of(identity_of(ledger->arena, &status)));
}

bool ledger_has(const struct ledger *ledger, const char *path) {
    const char *identity = ledger ? file_identity(ledger->arena, path) : NULL;
    return identity && names_find(&ledger->files, word_of(identity)) != NOT_FOUND;
}
