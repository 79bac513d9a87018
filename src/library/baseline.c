#include "library/baseline.h"

const char *deck_key(struct arena *arena, const char *path, const char *subckt, const char *model,
                     const char *corner) {
    while (path[0] == '.' && path[1] == '/')
        path += 2;
    return format_string(arena, "%s\n%s\n%s%s%s", printable(arena, path),
                         subckt ? printable(arena, subckt) : "",
                         model ? printable(arena, model) : "", corner ? "\n" : "",
                         corner ? printable(arena, corner) : "");
}

const char *analysis_key(struct arena *arena, struct names *counts, const char *type,
                         const char *step, const char *bench) {
    for (int ordinal = 1;; ordinal++) {
        const char *key = format_string(
            arena, ".%s%s%s%s%s", type, ordinal > 1 ? format_string(arena, " no. %d", ordinal) : "",
            step ? " with " : "", step ? step : "",
            bench ? format_string(arena, " on the bench '%s'", bench) : "");
        int known = counts->list.count;
        if (names_intern(arena, counts, word_of(key)) == known)
            return key;
    }
}

const char *measurement_key(struct arena *arena, const char *analysis, const char *name) {
    return format_string(arena, "%s in %s", printable(arena, name), analysis);
}

const char *signal_key(struct arena *arena, const char *analysis, enum signal_kind kind,
                       const char *name) {
    return format_string(arena, kind >= SIGNAL_TRANSFER ? "%s%s in %s" : "%s(%s) in %s",
                         kind == SIGNAL_VOLTAGE   ? "v"
                         : kind == SIGNAL_CURRENT ? "i"
                                                  : "",
                         printable(arena, name), analysis);
}

const char *error_key(struct arena *arena, const char *code, struct word line) {
    return same_string(code, "expectation") && line.length && line.length <= LONGEST_QUOTED
               ? printable(arena, word_copy(arena, word_trim(line)))
               : code;
}

static bool is_timeout(const char *code) {
    return word_in(word_of(code), "timeout reference-timeout");
}

/* Whichever side the limit catches. */
static bool timed_out_again(const struct job *job, const struct recorded_deck *recorded) {
    EACH(error, recorded->errors)
        if (is_timeout(*error))
            return job->verdict >= SNA_UNSOLVED && ran_out_of_time(job);
    return false;
}

/* Each recorded error excuses one. */
static bool has_new_error(const struct job *job, const string_vector *recorded) {
    bool *is_used = NEW_ARRAY(job->arena, bool, recorded->count);
    EACH(diagnostic, job->diagnostics) {
        if (diagnostic->severity != SEVERITY_ERROR)
            continue;
        const char *key = error_key(job->arena, diagnostic->code, diagnostic->place.line_text);
        int i = 0;
        while (i < recorded->count && (is_used[i] || !same_string(recorded->items[i], key)))
            i++;
        if (i == recorded->count)
            return true;
        is_used[i] = true;
    }
    return false;
}

const struct recorded_deck *recorded_deck_of(const struct baseline *baseline,
                                             const struct deck_outcome *outcome) {
    int number =
        baseline ? names_find(&baseline->keys,
                              word_of(deck_key(outcome->job->arena, outcome->path, outcome->subckt,
                                               outcome->model, outcome->corner)))
                 : NOT_FOUND;
    return number == NOT_FOUND ? NULL : &baseline->decks.items[number];
}

void hint_at_accepting(struct job *job, const struct baseline *baseline) {
    job_hint(job,
             "to accept the change, run the same command with '-o %s' in the place of --baseline",
             baseline->path);
}

void hold_to_baseline(struct deck_outcome *outcome, const struct baseline *baseline) {
    struct job *job = outcome->job;
    const struct recorded_deck *recorded = recorded_deck_of(baseline, outcome);
    if (!recorded)
        return;
    int errors = job->error_count;
    bool is_recorded =
        (job->verdict == recorded->verdict && !has_new_error(job, &recorded->errors)) ||
        timed_out_again(job, recorded);
    bool is_only_late = job->verdict >= SNA_UNSOLVED && ran_out_of_time(job);
    bool is_worse = job->verdict != SNA_MATCH && !is_recorded && !is_only_late, has_moved = false;
    EACH(figure, outcome->part.figures)
        has_moved |= figure->has_moved;
    if (is_worse) {
        job_fail(job, SNA_FAILED, "baseline-verdict", NULL,
                 "the baseline has '%s', and now it is '%s'%s", sna_verdict_name(recorded->verdict),
                 sna_verdict_name(job->verdict),
                 job->verdict == recorded->verdict ? " with a new error" : "");
        hint_at_accepting(job, baseline);
    }
    if (!is_worse || has_moved)
        report_drift(outcome, baseline, recorded);
    outcome->is_tolerated = is_recorded && errors && job->error_count == errors;
}
