#include "check/review.h"

#include "library/figures.h"
#include "library/waveforms.h"

struct review {
    struct deck_outcome *outcome;
    const struct recorded_deck *recorded;
    const char *bench;
    struct part_outcome *part;
    struct names counts;
    int counted; /* of the outcome's analyses */
};

/* The analysis is the next of the outcome, and some before it may have ended without a review. */
static const char *key_of(struct review *review, const struct analysis_outcome *analysis) {
    struct arena *arena = review->outcome->job->arena;
    for (; review->counted < review->outcome->analyses.count; review->counted++) {
        const struct analysis_outcome *earlier = &review->outcome->analyses.items[review->counted];
        analysis_key(arena, &review->counts, earlier->type, earlier->step, review->bench);
    }
    review->counted++;
    return analysis_key(arena, &review->counts, analysis->type, analysis->step, review->bench);
}

/* A part has many analyses. Its inner signals were compared too, but only those that differ are
 * worth their room in the report. */
static void keep_what_pins_do(struct analysis_outcome *analysis, bool is_nominal) {
    int kept = 0;
    bool differs = analysis->ruling.blames;
    EACH(signal, analysis->signals) {
        if (analysis->waveforms.signals && !analysis->waveforms.left_out)
            signal->digest.count = 0;
        if (is_outer_signal(signal->name) ||
            (signal->state != STATE_MATCH && signal->state != STATE_UNCHECKED))
            analysis->signals.items[kept++] = *signal;
    }
    analysis->signals.count = kept;
    if (!differs && !is_nominal)
        analysis->traces.count = 0;
}

static void review_analysis(void *context, struct analysis_outcome *analysis,
                            const struct circuit *circuit, const struct comparison *comparison) {
    struct review *review = context;
    struct arena *arena = review->outcome->job->arena;
    const struct recorded_deck *recorded = review->recorded;
    int held = recorded ? names_find(&recorded->held_analyses, word_of(key_of(review, analysis)))
                        : NOT_FOUND;
    if (held != NOT_FOUND)
        compare_with_held(analysis, arena, comparison, &recorded->waveforms.items[held]);
    /* A bench of release 0.1.0 gives a report like that release's. */
    if (review->part && !review->bench)
        return;
    analysis->bench = review->bench;
    hold_waveforms(analysis, arena, comparison, !review->part);
    if (!review->part)
        return;
    collect_figures(review->part, arena, analysis, circuit, comparison);
    keep_what_pins_do(analysis, circuit->options.temperature == review->part->temperature);
}

void check_and_review(struct deck_outcome *outcome, struct deck *deck,
                      struct check_settings settings, const struct recorded_deck *recorded,
                      const char *bench, struct part_outcome *part) {
    struct review review = {.outcome = outcome, .recorded = recorded, .bench = bench, .part = part};
    settings.review = review_analysis;
    settings.review_context = &review;
    check_deck(outcome, deck, &settings);
    EACH(analysis, outcome->analyses)
        analysis->bench = bench;
}
