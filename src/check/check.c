/* Each analysis of a deck runs on both sides at once, and the results are compared. */
#include "check/analysis_check.h"

#include <math.h>

struct checker {
    struct deck_outcome *outcome;
    const struct check_settings *settings;
    struct tolerances tolerances;
    struct reference_feed feed;
    bool *was_taken; /* by card: a measurement or an expectation that some analysis took up */
};

static struct place card_to_look_at(const struct analysis_check *check,
                                    const struct ruling *ruling) {
    const struct card *card = check->run->analysis->card;
    return ruling->devices.count    ? ruling->devices.items[0].place
           : ruling->suspects.count ? ruling->suspects.items[0].place
                                    : source_place(check->job->sources, card ? card->text : NULL);
}

static void check_analysis(void *context, const struct visit *visit) {
    struct checker *checker = context;
    struct job *job = visit->job;
    struct analysis_check check = {
        .deck = checker->outcome,
        .job = job,
        .run = visit->run,
        .tolerances = checker->tolerances,
        .keeps_waveforms = checker->settings->keeps_waveforms,
        .reference = reference_open(job, &checker->feed, visit->run, visit->place),
        .convergence = {NAN, NAN, NAN}};
    int earlier_messages = job->diagnostics.count;
    choose_subjects(&check, visit->circuit, checker->was_taken);
    reference_ask_for(&check.reference, job, &check.subjects.selection.signals);
    if (visit->run->analysis->results) {
        check_named_results(&check);
    } else if (visit->run->analysis->kind == ANALYSIS_TRAN) {
        check_transient(&check);
        try_nudged_start(&check, &checker->feed, visit->place);
    } else {
        check.attempt = make_attempt(&check, job);
        if (check.attempt.has_theirs && !judge_attempt(&check, &check.attempt))
            try_other_operating_point(&check);
    }
    try_other_pivots(&check);
    struct analysis_outcome outcome = describe_run(job, visit->run);
    if (check.attempt.has_ours)
        write_up(&outcome, &check);
    if (check.attempt.has_ours && check.keeps_waveforms)
        keep_both_sides(&outcome, &check, check.run, check.subjects.compared, &check.attempt.ours,
                        check.attempt.theirs.aligned);
    if (outcome.compared && !job->error_count && check.subjects.printed_outputs.count)
        compare_device_outputs(&outcome, &check);
    if (outcome.compared && !job->error_count && !check.is_amended)
        check_as_written(&outcome, &check);
    /* Until the sides are settled, a missed expectation may only show that time ran out. */
    if (check.attempt.has_ours && job->verdict != SNA_UNSOLVED)
        test_expectations(&check, check.deck, job, true);
    if (check.attempt.has_ours && checker->settings->review) {
        /* A baseline must not depend on the operating point that ngspice happens to choose. */
        struct comparison comparison =
            comparison_of(&check, check.own_attempt ? check.own_attempt : &check.attempt);
        checker->settings->review(checker->settings->review_context, &outcome, visit->circuit,
                                  &comparison);
    }
    if (job->diagnostics.count > earlier_messages)
        set_subject(job, earlier_messages, card_to_look_at(&check, &outcome.ruling));
    PUSH(job->arena, checker->outcome->analyses, outcome);
    if (check.attempt.has_ours && job->verdict != SNA_UNSOLVED)
        write_up_harmonics(&check, checker->was_taken);
}

void check_deck(struct deck_outcome *outcome, struct deck *deck,
                const struct check_settings *settings) {
    struct job *job = outcome->job;
    struct checker checker = {.outcome = outcome,
                              .settings = settings,
                              .tolerances = read_tolerances(outcome, deck, settings->tolerances),
                              .feed = reference_feed_create(job, &settings->reference),
                              .was_taken = NEW_ARRAY(job->arena, bool, deck->id_count)};
    visit_analyses(outcome, deck,
                   (struct deck_visitor){.visit = check_analysis,
                                         .context = &checker,
                                         .ammeters = checker.feed.origin == FROM_FILE
                                                         ? AMMETERS_EVERYWHERE
                                                         : AMMETERS_AS_ASKED});
    int compared = 0;
    bool ran_all = job->verdict <= SNA_FAILED && !job_is_late(job);
    EACH(analysis, outcome->analyses)
        compared += analysis->compared;
    if (ran_all) {
        report_untaken_measurements(outcome, deck, checker.was_taken);
        report_untested_expectations(job, deck, checker.was_taken);
        report_unused_results(outcome, &checker.feed);
    } else if (job->verdict == SNA_MATCH) {
        job_timed_out(job);
    }
    if (!compared && !job->error_count)
        job_fail(job, SNA_NO_REFERENCE, "nothing-compared", NULL, "nothing was compared");
}
