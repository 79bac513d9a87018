#include "api/destinations.h"

#include "base/output.h"
#include "check/sniff.h"
#include "deck/file.h"

#include <sys/stat.h>

static bool is_stream(const char *path) {
    return same_string(path, "-") || same_string(path, "/dev/stdout");
}

static bool is_netlist(struct job *job, const char *path) {
    enum look look = look_of_file(job->arena, path);
    return look >= LOOKS_LIKE_CARDS ||
           (look != LOOKS_LIKE_MARKUP &&
            word_in(path_extension(job->arena, path), DECK_EXTENSIONS " " LIBRARY_EXTENSIONS));
}

bool may_replace(struct job *job, const char *path, enum content content) {
    struct stat status;
    if (is_stream(path) || stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return true;
    if (ledger_has(job->ledger, path))
        job_error(job, "write", NULL, "the output would replace the input '%s'", path);
    else if (content == CONTENT_REPORT && status.st_size > 0 && is_netlist(job, path))
        job_error(job, "write", NULL, "the output would replace '%s', which is a deck or a library",
                  path);
    else
        return true;
    return job_hint(job, "give the output a name of its own");
}

bool may_write(struct job *job, const char *path, enum content content) {
    struct stat status;
    if (!may_replace(job, path, content))
        return false;
    /* Opening a pipe would wait for its reader, and closing it would end the reader's input. */
    if (is_stream(path) || (stat(path, &status) == 0 && S_ISFIFO(status.st_mode)))
        return true;
    struct job trial = job_in(arena_child(job->arena), NULL);
    bool can = output_open(&trial, path) != NULL;
    EACH(diagnostic, trial.diagnostics)
        job_error(job, "write", NULL, "%s", diagnostic->message);
    arena_destroy(trial.arena);
    return can;
}

static const char *destination_key(struct arena *arena, const char *path) {
    if (is_stream(path))
        return "-";
    const char *identity = file_identity(arena, path), *slash = strrchr(path, '/');
    if (identity)
        return identity;
    const char *folder = file_identity(arena, slash ? path_folder(arena, path) : ".");
    return folder ? format_string(arena, "%s/%s", folder, slash ? slash + 1 : path) : path;
}

bool is_same_destination(struct arena *arena, const char *first, const char *second) {
    return first && second && !same_string(first, "/dev/null") &&
           same_string(destination_key(arena, first), destination_key(arena, second));
}
