#include "reference/pairing.h"

#include "reference/fitting.h"

struct reference_feed reference_feed_create(struct job *job,
                                            const struct reference_source *source) {
    struct reference_feed feed = {.source = source,
                                  .origin = source->stored       ? FROM_FILE
                                            : source->other_deck ? FROM_OTHER_DECK
                                                                 : FROM_SAME_DECK};
    if (source->other_deck) {
        struct job other = job_trial(job);
        other.sources = source->other_deck->sources;
        feed.other_plan = plan_read(&other, source->other_deck);
    }
    return feed;
}

static void note_other_analyses(struct reference_feed *feed, struct arena *arena,
                                const struct circuit *circuit) {
    if (!feed->other_analyses.count)
        EACH(analysis, circuit->analyses)
            PUSH(arena, feed->other_analyses, (struct other_analysis){analysis->kind, false});
}

bool pair_with_other_deck(struct reference *reference, struct job *job, struct reference_feed *feed,
                          struct run_place place) {
    const struct reference_source *source = feed->source;
    struct arena *arena = reference->run->arena;
    enum analysis_kind kind = reference->run->analysis->kind;
    struct job other = job_trial(job);
    struct circuit *circuit = NULL;
    other.sources = source->other_deck->sources;
    if (feed->other_plan.variants.count == place.variant_count)
        circuit = circuit_build(&other, arena, source->other_deck,
                                &feed->other_plan.variants.items[place.variant_index]);
    struct network *network = circuit ? network_build(&other, arena, circuit) : NULL;
    if (network)
        note_other_analyses(feed, job->arena, circuit);
    for (int i = 0, ordinal = 0; network && i < circuit->analyses.count; i++)
        if (circuit->analyses.items[i].kind == kind && ordinal++ == place.ordinal) {
            reference->other_run = run_prepare(&other, arena, network, &circuit->analyses.items[i]);
            if (i < feed->other_analyses.count)
                feed->other_analyses.items[i].was_used = true;
        }
    if (reference->other_run && ngspice_prepare(&reference->ngspice, &other, arena, source->ngspice,
                                                reference->other_run, false))
        return true;
    const struct diagnostic *cause = NULL;
    EACH(diagnostic, other.diagnostics)
        cause = !cause && diagnostic->severity == SEVERITY_ERROR ? diagnostic : cause;
    return job_fail(
        job, SNA_NO_REFERENCE, "reference-failed", NULL, "%s gives no reference for .%s: %s",
        source->path, analysis_name(kind),
        cause ? format_string(job->arena, "line %d: %s", cause->place.line, cause->message)
              : "it has no such analysis, or other steps");
}

static bool suits(const struct dataset *dataset, enum analysis_kind kind) {
    return dataset->kind == (int)kind ||
           (dataset->kind == ANY_ANALYSIS && !has_named_results(kind) &&
            (kind == ANALYSIS_DC ||
             (kind != ANALYSIS_AC && kind != ANALYSIS_TRAN && dataset->rows == 1)));
}

/* Several steps of a DC sweep may share one table. */
static size_t rows_wanted(const struct dataset *dataset, const struct run *run) {
    const struct analysis *analysis = run->analysis;
    size_t points = 1;
    for (int i = 0; i < analysis->sweep_count; i++)
        points *= (size_t)analysis->sweeps[i].grid.count;
    return analysis->kind == ANALYSIS_DC && dataset->rows % points == 0 ? points : dataset->rows;
}

bool pair_with_stored(struct reference *reference, struct job *job, struct reference_feed *feed) {
    const struct analysis *analysis = reference->run->analysis;
    const struct reference_source *source = feed->source;
    if (!feed->rows_used) {
        feed->stored = fit_to_deck(job, source->stored, source->path, &source->map, reference->run);
        feed->rows_used = NEW_ARRAY(job->arena, size_t, feed->stored.count + 1);
        if (job->error_count)
            return false;
    }
    for (int i = 0; i < feed->stored.count; i++) {
        struct dataset dataset = feed->stored.items[i];
        size_t first = feed->rows_used[i], rows = rows_wanted(&dataset, reference->run),
               offset = first * (size_t)dataset.names.count * (size_t)dataset.width;
        bool is_other_part =
            analysis->kind == ANALYSIS_NOISE &&
            analysis->is_integrated == same_string(dataset.names.items[0], "frequency");
        if (!suits(&dataset, analysis->kind) || is_other_part || first + rows > dataset.rows ||
            (first && first == dataset.rows))
            continue;
        dataset.numbers += offset;
        dataset.roundings = dataset.roundings ? dataset.roundings + offset : NULL;
        dataset.rows = rows;
        feed->rows_used[i] += rows;
        reference->stored = dataset;
        return true;
    }
    return job_fail(
        job, SNA_NO_REFERENCE, "reference-failed", analysis->card ? analysis->card->text : NULL,
        "%s holds no results for this .%s", feed->source->path, analysis_name(analysis->kind));
}

void report_unused_results(struct deck_outcome *outcome, const struct reference_feed *feed) {
    struct arena *arena = outcome->job->arena;
    const dataset_vector *stored = &feed->stored;
    string_vector unused = {0};
    EACH(analysis, feed->other_analyses)
        if (!analysis->was_used)
            PUSH(arena, unused, format_string(arena, ".%s", analysis_name(analysis->kind)));
    for (int i = 0; i < stored->count; i++) {
        const struct dataset *dataset = &stored->items[i];
        const char *kind =
            dataset->kind == ANY_ANALYSIS ? ""
            : dataset->kind == OTHER_ANALYSIS
                ? format_string(arena, " (%s)", dataset->title)
                : format_string(arena, " (.%s)", analysis_name((enum analysis_kind)dataset->kind));
        if (!feed->rows_used[i])
            PUSH(arena, unused, format_string(arena, "run %d of %d%s", i + 1, stored->count, kind));
        else if (feed->rows_used[i] < dataset->rows)
            PUSH(arena, unused,
                 format_string(arena, "last %zu of %zu rows%s", dataset->rows - feed->rows_used[i],
                               dataset->rows, kind));
    }
    EACH(what, unused)
        note_uncompared(outcome, "the reference's %s", *what);
    if (unused.count)
        job_warn(outcome->job, "not-compared", NULL,
                 "the deck has no run for this part of %s, so it was not compared: %s",
                 feed->source->path, list_some(arena, &unused));
}
