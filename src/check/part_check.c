#include "check/part_check.h"

#include "check/review.h"
#include "library/families.h"
#include "library/figures.h"
#include "library/lint.h"
#include "library/probe.h"

#include <math.h>

struct part_check {
    struct deck_outcome *outcome;
    const struct item *item;
    const struct check_settings *settings;
    const struct recorded_deck *recorded;
    struct library_part part;
};

/* A figure that a part lacks has no value, which its datasheet shows. */
static void adopt_messages(struct job *job, struct job *own, const char *bench) {
    int kept = 0;
    EACH(diagnostic, own->diagnostics) {
        bool is_about_bench =
            !diagnostic->place.line || same_string(diagnostic->place.path, "<bench>");
        if (bench && is_about_bench &&
            word_in(word_of(diagnostic->code), "measurement coarse-total"))
            continue;
        /* The benches go far beyond a part's ratings, where many a model latches. Nor can
         * the library's author help what ngspice lacks. */
        if (bench && diagnostic->severity == SEVERITY_WARNING &&
            word_in(word_of(diagnostic->code),
                    "multiple-operating-points reference-noise not-compared"))
            diagnostic->severity = SEVERITY_NOTE, diagnostic->hint = NULL;
        if (bench && is_about_bench)
            diagnostic->message =
                format_string(job->arena, "on the bench '%s': %s", bench, diagnostic->message);
        own->diagnostics.items[kept++] = *diagnostic;
    }
    own->diagnostics.count = kept;
    job_adopt(job, own);
}

/* False if the other benches would only fail in the same way. */
static bool run_bench(struct part_check *check, struct bench_text bench) {
    struct deck_outcome *outcome = check->outcome;
    struct arena *arena = outcome->job->arena;
    struct job job = job_trial(outcome->job);
    struct deck_outcome own = {
        .job = &job, .path = outcome->path, .subckt = outcome->subckt, .model = outcome->model};
    struct deck *deck = bench_deck(&job, check->part.library, cards_of_whole_bench(bench.text));
    int figures = outcome->part.figures.count;
    PUSH(arena, outcome->benches, bench);
    if (deck)
        check_and_review(&own, deck, *check->settings, check->recorded, bench.name, &outcome->part);
    outcome->dialect = own.dialect, outcome->dialect_reason = own.dialect_reason;
    EACH(analysis, own.analyses)
        PUSH(arena, outcome->analyses, *analysis);
    EACH(what, own.uncompared.list)
        if (!word_starts_with(word_of(*what), ".meas "))
            note_uncompared(outcome, "%s", *what);
    for (int i = figures; i < outcome->part.figures.count && job.verdict == SNA_MATCH; i++)
        if (!outcome->part.figures.items[i].is_compared &&
            !isnan(outcome->part.figures.items[i].sna))
            note_uncompared(outcome, "%s", outcome->part.figures.items[i].name);
    bool goes_on = own.analyses.count && !job_is_late(&job);
    adopt_messages(outcome->job, &job, bench.name);
    if (!goes_on && !job.error_count)
        job_timed_out(outcome->job);
    return goes_on;
}

static void run_new_benches(struct part_check *check, const char *declared) {
    struct library_part *part = &check->part;
    if (!write_benches(part))
        return;
    check->outcome->part = (struct part_outcome){.kind = kind_name(part->kind),
                                                 .pins = describe_pins(part),
                                                 .declared = declared,
                                                 .temperature = part->declared.temperatures[1]};
    EACH(bench, part->benches)
        if (!run_bench(check, (struct bench_text){
                                  bench->name, whole_bench(part, *bench, check->item->includes)}))
            return;
}

/* A part that changed much may be off the scale of its old bench. To say by how much, it is
 * measured on a new one. */
static void measure_lost_figures(struct part_check *check) {
    struct library_part *part = &check->part;
    struct job quiet = job_trial(part->job);
    part->job = &quiet;
    EACH(figure, check->outcome->part.figures) {
        if (!figure->has_moved || figure->levels || !isnan(figure->sna) ||
            (!part->benches.count && !write_benches(part)))
            continue;
        EACH(bench, part->benches)
            if (same_string(bench->name, figure->bench)) {
                struct probe_result result = probe_bench(part, bench->text, figure->temperature);
                figure->rescaled = probed_figure(&result, figure->name);
            }
    }
    part->job = check->outcome->job;
}

static void run_recorded_benches(struct part_check *check) {
    struct deck_outcome *outcome = check->outcome;
    outcome->part = check->recorded->part;
    outcome->part.figures = (figure_vector){0};
    EACH(bench, check->recorded->benches)
        if (!run_bench(check, *bench))
            break;
    if (!outcome->analyses.count && check->part.circuit && outcome->job->verdict == SNA_INVALID &&
        check->recorded->verdict != SNA_INVALID)
        job_note(outcome->job, "baseline-bench", NULL,
                 "the bench is not the baseline's: its pins or its type changed");
    mark_moved_figures(&outcome->part, check->recorded);
    measure_lost_figures(check);
}

/* A baseline that knew no lint must not start to fail under --strict. */
static void lint(const struct library_part *part, const struct baseline *baseline) {
    struct job own = job_trial(part->job);
    lint_part(&own, part);
    if (baseline && !baseline->is_since_first_release)
        EACH(diagnostic, own.diagnostics)
            diagnostic->severity = SEVERITY_NOTE;
    job_adopt(part->job, &own);
}

void check_part(struct deck_outcome *outcome, const struct item *item,
                const struct check_settings *settings, const struct baseline *baseline) {
    struct job *job = outcome->job;
    struct part_check check = {outcome, item, settings, recorded_deck_of(baseline, outcome), {0}};
    struct declaration declaration =
        declaration_of(job->arena, &item->declarations, item->subckt ? item->subckt : item->model);
    if (!part_open(&check.part, job, item->deck, item->card, declaration))
        return;
    lint(&check.part, baseline);
    const struct recorded_deck *recorded = check.recorded;
    const char *declared = describe_declaration(job->arena, &declaration);
    bool has_benches = recorded && recorded->benches.count,
         has_datasheet = has_benches && recorded->part.kind;
    if (has_datasheet && !same_string(declared ? declared : "",
                                      recorded->part.declared ? recorded->part.declared : "")) {
        run_new_benches(&check, declared);
        job_fail(job, SNA_FAILED, "baseline-drift", NULL,
                 "the baseline has it declared as '%s', and now it is '%s'",
                 recorded->part.declared ? recorded->part.declared : "", declared ? declared : "");
        return;
    }
    if (has_benches)
        run_recorded_benches(&check);
    if (!has_benches || (!has_datasheet && declaration.expectations.count))
        run_new_benches(&check, declared);
    if (outcome->analyses.count && outcome->part.kind && !job_is_late(job))
        test_figures(outcome, &declaration);
}
