/* libngspice, kept at arm's length. A small worker process loads and initialises it once, and
 * forks a fresh process for every run, so that its crashes, exits, leaks and hangs stay there. */
#ifndef SNA_REFERENCE_WORKER_H
#define SNA_REFERENCE_WORKER_H

#include "base/job.h"
#include "reference/step_guide.h"
#include "reference/versions.h"

struct worker_process;

/* Starts at once, and is stopped with the arena. `library` may be NULL for the system's. */
struct worker_process *worker_create(struct arena *arena, const char *library);

/* Waits until the library is loaded. `seconds` may be 0 for no limit. */
struct ngspice_version worker_version(struct worker_process *worker, struct arena *arena,
                                      double seconds);

struct worker_order {
    struct word
        deck; /* the lines after its .end are commands, of which only harmless ones are taken */
    double seconds, memory; /* the former may be 0 for no limit */
    bool needs_folder;      /* it gets a private one, which is removed after the run */
    int plot;               /* which of the analysis's plots is wanted, from 0 */
    struct step_guide guide;
    const atomic_bool *is_cancelled; /* as in a job */
};

/* Returns while the deck runs. */
void worker_start(struct worker_process *worker, struct worker_order order);

enum reply_status {
    REPLY_DONE,
    REPLY_NO_LIBRARY,
    REPLY_EXITED,
    REPLY_CRASHED,
    REPLY_STALLED,
    REPLY_TIMED_OUT
};

struct reply {
    enum reply_status status;
    int signal;
    const char
        *messages; /* what ngspice wrote to its standard error, or why it could not be loaded */
    const char *version;
    string_vector names;
    int width; /* doubles in a value */
    size_t rows;
    const double *numbers; /* row by row */
};

struct reply worker_finish(struct worker_process *worker, struct arena *arena);
/* Ends a run whose results are no longer wanted. */
void worker_abandon(struct worker_process *worker);

#endif
