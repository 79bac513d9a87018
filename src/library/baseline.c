#include "library/baseline.h"

#include <float.h>
#include <math.h>

const char *deck_key(struct arena *arena, const char *path, const char *subckt, const char *model) {
    while (path[0] == '.' && path[1] == '/')
        path += 2;
    return format_string(arena, "%s\n%s\n%s", printable(arena, path),
                         subckt ? printable(arena, subckt) : "",
                         model ? printable(arena, model) : "");
}

const char *analysis_key(struct arena *arena, struct names *counts, const char *type,
                         const char *step) {
    for (int ordinal = 1;; ordinal++) {
        const char *key = format_string(arena, ".%s%s%s%s", type,
                                        ordinal > 1 ? format_string(arena, " no. %d", ordinal) : "",
                                        step ? " with " : "", step ? step : "");
        int known = counts->list.count;
        if (names_intern(arena, counts, word_of(key)) == known)
            return key;
    }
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

static bool ran_out_of_time(const struct job *job) {
    EACH(diagnostic, job->diagnostics)
        if (is_timeout(diagnostic->code))
            return true;
    return false;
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

struct drift {
    const char *key;
    double before, now, excess;
    int count;
};

static void measure_drift(struct drift *worst, const struct recorded_signal *recorded,
                          const struct signal_outcome *signal,
                          const struct analysis_outcome *analysis) {
    const double digest_rounding = 1e-8, least = signal->kind == SIGNAL_RESULT ? DBL_MIN : 1e-12;
    double single = creal(signal->sna),
           relative = isnan(analysis->reltol) ? 1e-6 : analysis->reltol, excess = 0;
    const double *now = signal->digest.count ? signal->digest.items : &single,
                 *before = recorded->values.items;
    int count = signal->digest.count ? signal->digest.count : 1, at = 0;
    bool is_transient = same_string(analysis->type, "tran");
    if (same_string(analysis->type, "four") && !was_compared(signal->state))
        return; /* it is lost in the tolerance */
    if (same_string(analysis->type, "four") && word_starts_with(word_of(signal->name), "phase") &&
        recorded->values.count)
        single = before[0] + remainder(single - before[0], 360);
    /* What is left of the comparison's tolerance without its relative part is its floor. */
    double floor = fmax(least, is_transient ? signal->tolerance
                                            : signal->tolerance - relative * cabs(signal->sna));
    for (int i = 0; i < count && count == recorded->values.count; i++) {
        int partner = analysis->is_complex && i >= DIGEST_HEAD ? i ^ 1 : i;
        double size = partner == i ? fabs(now[i]) : hypot(now[i], now[partner]);
        double allowed = floor + digest_rounding * size +
                         (is_transient ? (signal->tolerance > 0 ? 0 : 2e-3 * (now[1] - now[0]))
                                       : relative * size);
        if (!(fabs(now[i] - before[i]) / allowed <= excess))
            excess = fabs(now[i] - before[i]) / allowed, at = i;
    }
    excess = count == recorded->values.count && !isnan(excess) ? excess : INFINITY;
    worst->count += excess > 1;
    if (excess > 1 && excess > worst->excess)
        *worst = (struct drift){recorded->key, recorded->values.count ? before[at] : NAN, now[at],
                                excess, worst->count};
}

static void check_values(struct deck_outcome *outcome, const struct recorded_deck *recorded) {
    struct job *job = outcome->job;
    struct names keys = {0}, counts = {0};
    struct drift drift = {0};
    /* A deck that runs out of time gets further on some days than on others. */
    bool is_cut_short = ran_out_of_time(job);
    int *firsts = NEW_ARRAY(job->arena, int, recorded->signals.count), count = 0;
    for (int i = 0; i < recorded->signals.count; i++)
        if (names_intern(job->arena, &keys, word_of(recorded->signals.items[i].key)) == count)
            firsts[count++] = i;
    bool *is_seen = NEW_ARRAY(job->arena, bool, count);
    EACH(analysis, outcome->analyses) {
        const char *prefix = analysis_key(job->arena, &counts, analysis->type, analysis->step);
        if (is_cut_short && !analysis->has_reference)
            continue;
        EACH(signal, analysis->signals) {
            int number = signal->state == STATE_EXTRA || signal->is_expression
                             ? NOT_FOUND
                             : names_find(&keys, word_of(signal_key(job->arena, prefix,
                                                                    signal->kind, signal->name)));
            if (number == NOT_FOUND)
                continue;
            is_seen[number] = true;
            measure_drift(&drift, &recorded->signals.items[firsts[number]], signal, analysis);
        }
    }
    if (drift.count)
        job_fail(job, SNA_FAILED, "baseline-drift", NULL,
                 "%d signal%s drifted from the baseline; the worst is %s, where %.9g became %.9g",
                 drift.count, drift.count > 1 ? "s" : "", drift.key, drift.before, drift.now);
    for (int number = 0; number < count && !is_cut_short; number++)
        if (!is_seen[number] &&
            !job_fail(job, SNA_FAILED, "baseline-drift", NULL,
                      "the baseline has %s, and this run does not", keys.list.items[number]))
            break;
}

/* The path of the .include may be spelled in another way. */
static const char *after_include(const char *bench) {
    const char *end = strstr(bench, "\"\n");
    return end ? end : bench;
}

static bool has_other_bench(const struct deck_outcome *outcome,
                            const struct recorded_deck *recorded) {
    return outcome->bench && recorded->bench &&
           !same_string(after_include(printable(outcome->job->arena, outcome->bench)),
                        after_include(recorded->bench));
}

void hold_to_baseline(struct deck_outcome *outcome, const struct baseline *baseline) {
    struct job *job = outcome->job;
    int number =
        names_find(&baseline->keys,
                   word_of(deck_key(job->arena, outcome->path, outcome->subckt, outcome->model)));
    if (number == NOT_FOUND)
        return;
    const struct recorded_deck *recorded = &baseline->decks.items[number];
    int errors = job->error_count;
    bool is_recorded =
        (job->verdict == recorded->verdict && !has_new_error(job, &recorded->errors)) ||
        timed_out_again(job, recorded);
    bool is_only_late = job->verdict >= SNA_UNSOLVED && ran_out_of_time(job);
    if (job->verdict != SNA_MATCH && !is_recorded && !is_only_late)
        job_fail(job, SNA_FAILED, "baseline-verdict", NULL,
                 "the baseline has '%s', and now it is '%s'%s", sna_verdict_name(recorded->verdict),
                 sna_verdict_name(job->verdict),
                 job->verdict == recorded->verdict ? " with a new error" : "");
    else
        check_values(outcome, recorded);
    if (job->error_count > errors && has_other_bench(outcome, recorded))
        job_hint(job,
                 "the bench is not the baseline's: the pins or the release of supernodal changed");
    outcome->is_tolerated = is_recorded && errors && job->error_count == errors;
}
