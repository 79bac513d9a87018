/* A job is the work on one deck: its memory, its limits, its time, and what it
 * has to tell the user. Every stage takes one, reports through it and returns false. */
#ifndef SNA_BASE_JOB_H
#define SNA_BASE_JOB_H

#include "base/ledger.h"
#include "base/limits.h"
#include "base/names.h"
#include "base/source.h"
#include "supernodal/verdict.h"

#include <stdatomic.h>

enum severity { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR };

struct diagnostic {
    enum severity severity;
    sna_verdict verdict; /* what an error makes of the deck */
    const char *code, *message, *hint;
    struct place place;
    string_vector chain;  /* how the place was reached: subcircuit calls, then includes */
    struct place subject; /* for one without a line of its own: the card that it is about */
};

/* A subcircuit call that is being expanded. */
struct call_site {
    const char *instance, *at;
    const struct call_site *caller;
};

struct job {
    struct arena *arena;
    const char *path; /* for messages without a position */
    struct source *sources;
    const struct call_site *call_site;
    struct limits limits;
    struct ledger *ledger;           /* may be NULL */
    double deadline;                 /* on clock_seconds(); 0 for none */
    const atomic_bool *is_cancelled; /* by the caller, at any moment; may be NULL */
    long *search_steps_left;         /* if set, it bounds the searches for operating points */
    int threads;
    void (*progress)(void *context, const char *activity, double fraction);
    void *progress_context;

    VECTOR(struct diagnostic) diagnostics;
    int error_count;      /* with the repeated ones, which are not listed */
    sna_verdict verdict;  /* the gravest of the errors */
    bool errors_are_mild; /* while set, errors are recorded as warnings */
    struct names said, codes;
    int_vector count_by_code;
    bool last_was_listed;
};

struct job job_in(struct arena *arena, const char *path);

/* Each returns false, so that a caller can return it. `at` may be NULL.
 * A message is listed once for each position and code. */
bool job_error(struct job *job, const char *code, const char *at, const char *format, ...)
    PRINTF_LIKE(4); /* `invalid` */
bool job_unsupported(struct job *job, const char *code, const char *at, const char *format, ...)
    PRINTF_LIKE(4);
bool job_fail(struct job *job, sna_verdict verdict, const char *code, const char *at,
              const char *format, ...) PRINTF_LIKE(5);
bool job_warn(struct job *job, const char *code, const char *at, const char *format, ...)
    PRINTF_LIKE(4);
bool job_note(struct job *job, const char *code, const char *at, const char *format, ...)
    PRINTF_LIKE(4);
/* These add to the message just given. */
bool job_hint(struct job *job, const char *format, ...) PRINTF_LIKE(2);
bool job_suggest(struct job *job, const struct suggestion *suggestion);

/* True if `amount` is allowed; else an error that names the option that raises the limit. */
bool job_within(struct job *job, enum limit limit, double amount, const char *at);
bool job_is_cancelled(const struct job *job);
/* Past its deadline, or cancelled. */
bool job_is_late(const struct job *job);
/* True, with an `unsolved` error, once the deadline has passed. */
bool job_timed_out(struct job *job);
void job_progress(struct job *job, const char *activity, double fraction);
/* "file:line", or the job's path. */
const char *job_where(struct job *job, const char *at);

/* A job for an attempt whose failure need not be the deck's; job_adopt() keeps its messages. */
struct job job_trial(const struct job *job);
void job_adopt(struct job *job, const struct job *trial);

/* Its message. */
const char *job_first_error(const struct job *job);

sna_verdict verdict_graver(sna_verdict a, sna_verdict b);
/* False if `name` is no verdict. */
bool verdict_named(sna_verdict *out, const char *name);
const char *severity_name(enum severity severity);
double clock_seconds(void);

#endif
