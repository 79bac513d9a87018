#include "base/job.h"

#include <stdio.h>
#include <time.h>

enum { MOST_ERRORS_OF_A_CODE = 100, MOST_WARNINGS_OF_A_CODE = 20, LONGEST_CHAIN = 12 };

struct job job_in(struct arena *arena, const char *path) {
    return (struct job){.arena = arena, .path = path, .limits = default_limits(), .threads = 1};
}

const char *job_where(struct job *job, const char *at) {
    struct place place = source_place(job->sources, at);
    return place.path ? format_string(job->arena, "%s:%d", place.path, place.line) : job->path;
}

static void trace_chain(struct job *job, struct diagnostic *diagnostic, const char *at) {
    string_vector *chain = &diagnostic->chain;
    for (const struct call_site *call = job->call_site; call && chain->count < LONGEST_CHAIN;
         call = call->caller)
        PUSH(job->arena, *chain,
             format_string(job->arena, "in %s, called at %s", call->instance,
                           job_where(job, call->at)));
    for (const struct source *source = source_holding(job->sources, at);
         source && source->included_at && chain->count < 2 * LONGEST_CHAIN;
         source = source_holding(job->sources, source->included_at))
        PUSH(job->arena, *chain,
             format_string(job->arena, "included from %s", job_where(job, source->included_at)));
}

static bool is_new(struct job *job, const char *key) {
    int known = job->said.list.count;
    return names_intern(job->arena, &job->said, word_of(key)) == known;
}

static int *count_of(struct job *job, const char *code) {
    int number = names_intern(job->arena, &job->codes, word_of(code));
    if (number == job->count_by_code.count)
        PUSH(job->arena, job->count_by_code, 0);
    return &job->count_by_code.items[number];
}

static void count_error(struct job *job, sna_verdict verdict) {
    job->error_count++;
    job->verdict = verdict_graver(job->verdict, verdict);
}

static bool record(struct job *job, struct diagnostic diagnostic, const char *at,
                   const char *format, va_list arguments) {
    if (diagnostic.severity == SEVERITY_ERROR && job->errors_are_mild)
        diagnostic.severity = SEVERITY_WARNING;
    if (diagnostic.severity == SEVERITY_ERROR)
        count_error(job, diagnostic.verdict);
    job->last_was_listed = false;
    int most =
        diagnostic.severity == SEVERITY_ERROR ? MOST_ERRORS_OF_A_CODE : MOST_WARNINGS_OF_A_CODE;
    char key[96];
    (void)snprintf(key, sizeof key, "%p %d %s", (const void *)at, (int)diagnostic.severity,
                   diagnostic.code);
    if (*count_of(job, diagnostic.code) > most || (at && !is_new(job, key)))
        return false;
    struct text message = text_in(job->arena);
    text_vprintf(&message, format, arguments);
    if (!at && !is_new(job, text_string(&message)))
        return false;
    if (++*count_of(job, diagnostic.code) > most)
        text_add(&message, " (further messages of this kind are left out)");
    diagnostic.message = text_string(&message);
    diagnostic.place = source_place(job->sources, at);
    if (!diagnostic.place.path)
        diagnostic.place.path = job->path;
    trace_chain(job, &diagnostic, at);
    PUSH(job->arena, job->diagnostics, diagnostic);
    job->last_was_listed = true;
    return false;
}

#define RECORD(level, outcome)                                                                     \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    record(job, (struct diagnostic){.severity = (level), .verdict = (outcome), .code = code}, at,  \
           format, arguments);                                                                     \
    va_end(arguments)

bool job_error(struct job *job, const char *code, const char *at, const char *format, ...) {
    RECORD(SEVERITY_ERROR, SNA_INVALID);
    return false;
}

bool job_unsupported(struct job *job, const char *code, const char *at, const char *format, ...) {
    RECORD(SEVERITY_ERROR, SNA_UNSUPPORTED);
    return false;
}

bool job_fail(struct job *job, sna_verdict verdict, const char *code, const char *at,
              const char *format, ...) {
    RECORD(SEVERITY_ERROR, verdict);
    return false;
}

bool job_warn(struct job *job, const char *code, const char *at, const char *format, ...) {
    RECORD(SEVERITY_WARNING, SNA_MATCH);
    return false;
}

bool job_note(struct job *job, const char *code, const char *at, const char *format, ...) {
    RECORD(SEVERITY_NOTE, SNA_MATCH);
    return false;
}

bool job_hint(struct job *job, const char *format, ...) {
    if (!job->last_was_listed)
        return false;
    struct text hint = text_in(job->arena);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&hint, format, arguments);
    va_end(arguments);
    LAST(job->diagnostics).hint = text_string(&hint);
    return false;
}

bool job_suggest(struct job *job, const struct suggestion *suggestion) {
    return suggestion->best && job_hint(job, "did you mean '%s'?", suggestion->best);
}

bool job_within(struct job *job, enum limit limit, double amount, const char *at) {
    if (amount <= job->limits.most[limit])
        return true;
    job_error(job, "limit", at, "past the limit of %.0f %s", job->limits.most[limit],
              limit_description(limit));
    return job_hint(job, "if this is intended, raise it with --limit %s=N", limit_name(limit));
}

bool job_is_cancelled(const struct job *job) { return job->is_cancelled && *job->is_cancelled; }

bool job_is_late(const struct job *job) {
    return job_is_cancelled(job) || (job->deadline != 0 && clock_seconds() >= job->deadline);
}

bool job_timed_out(struct job *job) {
    if (!job_is_late(job))
        return false;
    job_fail(job, SNA_UNSOLVED, "timeout", NULL, "timed out before our side was solved");
    job_hint(job, "raise the time limit with --timeout");
    return true;
}

void job_progress(struct job *job, const char *activity, double fraction) {
    if (job->progress)
        job->progress(job->progress_context, activity, fraction);
}

struct job job_trial(const struct job *job) {
    struct job trial = job_in(job->arena, job->path);
    trial.sources = job->sources;
    trial.limits = job->limits;
    trial.ledger = job->ledger;
    trial.deadline = job->deadline;
    trial.is_cancelled = job->is_cancelled;
    trial.threads = job->threads;
    trial.progress = job->progress;
    trial.progress_context = job->progress_context;
    return trial;
}

void job_adopt(struct job *job, const struct job *trial) {
    EACH(diagnostic, trial->diagnostics) {
        const char *key =
            format_string(job->arena, "%s:%d:%d %s", diagnostic->place.path, diagnostic->place.line,
                          diagnostic->place.column, diagnostic->message);
        if (!is_new(job, key))
            continue;
        PUSH(job->arena, job->diagnostics, *diagnostic);
        if (job->errors_are_mild && diagnostic->severity == SEVERITY_ERROR)
            LAST(job->diagnostics).severity = SEVERITY_WARNING;
    }
    if (!job->errors_are_mild) {
        job->error_count += trial->error_count;
        job->verdict = verdict_graver(job->verdict, trial->verdict);
    }
    job->last_was_listed = false;
}

const char *severity_name(enum severity severity) {
    return severity == SEVERITY_ERROR ? "error" : severity == SEVERITY_WARNING ? "warning" : "note";
}

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

const char *job_first_error(const struct job *job) {
    EACH(diagnostic, job->diagnostics)
        if (diagnostic->severity == SEVERITY_ERROR)
            return diagnostic->message;
    return "it failed";
}
