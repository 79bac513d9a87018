/* Running both sides, and comparing them. */
#include "check/analysis_check.h"

#include <math.h>

void solve_ours(struct attempt *attempt, const struct analysis_check *check, struct job *job,
                const struct table *candidate) {
    struct run *run = check->run;
    const signal_vector *signals = &check->subjects.selection.signals;
    attempt->ours = table_create(job, run->arena, run->analysis, signals->count);
    attempt->before_start = table_create(job, run->arena, run->analysis, 0);
    attempt->current_scales = NEW_ARRAY(run->arena, double, signals->count);
    attempt->charge_scales = NEW_ARRAY(run->arena, double, signals->count);
    struct request request = {
        .signals = *signals,
        .longest_step = longest_step_for_harmonics(&check->subjects.measurements->fourier_cards),
        .sink = table_sink(&attempt->ours),
        .before_start = table_sink(&attempt->before_start),
        .tightness = attempt->our_tightness,
        .pace = attempt->our_pace,
        .adds_up_steps = check->reference.origin != FROM_FILE,
        .candidate = candidate,
        .current_scales = attempt->current_scales,
        .charge_scales = attempt->charge_scales};
    attempt->has_ours = run_execute(job, run, &request);
    attempt->ours.job = check->job; /* `job` may be a trial that ends before the table */
}

struct attempt make_attempt(struct analysis_check *check, struct job *job) {
    struct attempt attempt = {0};
    reference_start(&check->reference, job, (struct reference_settings){0});
    solve_ours(&attempt, check, job, check->candidate);
    if (attempt.has_ours)
        attempt.has_theirs = reference_finish(&attempt.theirs, &check->reference, job,
                                              &check->subjects.selection.signals);
    else
        reference_abandon(&check->reference);
    attempt.theirs.aligned.table.job = check->job;
    return attempt;
}

struct comparison comparison_of(const struct analysis_check *check, const struct attempt *attempt) {
    const struct network *network = check->run->network;
    return (struct comparison){
        .analysis = check->run->analysis,
        .signals = &check->subjects.selection.signals,
        .ours = &attempt->ours,
        .theirs = &attempt->theirs.aligned,
        .current_scales = attempt->current_scales,
        .charge_scales = attempt->charge_scales,
        .is_left_out = check->subjects.is_left_out,
        .slack = check->slack.rows ? &check->slack : NULL,
        .tolerances = check->tolerances,
        .earlier = attempt->earlier,
        .is_stored = check->reference.origin == FROM_FILE || attempt->is_coarse,
        .forgives_spikes = !attempt->theirs.is_authors,
        .skips_unresolved = attempt->skips_unresolved,
        .is_nonlinear = network->is_nonlinear,
        .has_initial_voltages = network->circuit->initial_voltages.count > 0};
}

bool derived_values_agree(const struct analysis_check *check, const struct attempt *attempt) {
    const struct subjects *subjects = &check->subjects;
    bool agrees = true;
    for (int i = 0; agrees && i < subjects->expressions.formulas.count; i++)
        agrees = attempt->expressions.results[i].state != STATE_MISMATCH;
    for (int i = 0; agrees && i < subjects->measurements->list.count; i++)
        agrees = attempt->measurements[i].state != STATE_MISMATCH;
    const fourier_card_vector *cards = &subjects->measurements->fourier_cards;
    for (int card = 0; card < cards->count; card++)
        for (int i = 0; agrees && i < cards->items[card].outputs.count *
                                          results_per_output(&cards->items[card]);
             i++)
            agrees = attempt->harmonics[card][i].state != STATE_MISMATCH;
    return agrees;
}

bool attempt_agrees(const struct analysis_check *check, const struct attempt *attempt) {
    return all_agree(&attempt->signals, &check->subjects.compared) &&
           derived_values_agree(check, attempt);
}

bool judge_attempt(const struct analysis_check *check, struct attempt *attempt) {
    const struct subjects *subjects = &check->subjects;
    struct arena *arena = check->run->arena;
    struct comparison comparison = comparison_of(check, attempt);
    attempt->signals = compare_tables(arena, &comparison);
    if (attempt->signals.problem)
        return false;
    for (int i = 0; i < subjects->compared.count; i++)
        if (!attempt->signals.results[i].state && !subjects->is_left_out[i] &&
            subjects->is_required[i])
            attempt->signals.results[i].state = STATE_MISSING;
    attempt->measurements = compare_measurements(arena, &comparison, subjects->measurements);
    struct comparison with_drift = comparison;
    with_drift.time_window = fabs(attempt->signals.timing.drift);
    const fourier_card_vector *cards = &subjects->measurements->fourier_cards;
    attempt->harmonics = NEW_ARRAY(arena, struct signal_outcome *, cards->count);
    for (int i = 0; i < cards->count; i++)
        attempt->harmonics[i] = compare_harmonics(
            arena, &with_drift, &subjects->measurements->projection, &cards->items[i]);
    if (subjects->expressions.formulas.count) {
        struct alignment theirs =
            dataset_select(check->job, arena, &attempt->theirs.dataset, comparison.analysis,
                           attempt->theirs.aligned.axis, &subjects->expression_columns);
        attempt->expressions =
            compare_expressions(arena, &comparison, &subjects->expressions, &theirs);
    }
    return attempt_agrees(check, attempt);
}

void test_expectations(const struct analysis_check *check, struct deck_outcome *outcome,
                       struct job *job, bool of_both) {
    const struct measurements *measurements = check->subjects.measurements;
    const struct attempt *attempt = &check->attempt;
    struct arena *arena = check->run->arena;
    const struct table *whole[] = {&attempt->ours, &attempt->theirs.aligned.table};
    struct table tables[2];
    struct side sides[2] = {{0}};
    int count = of_both && attempt->has_theirs && !attempt->signals.problem ? 2 : 1;
    for (int i = 0; i < count && measurements->expectations.count; i++) {
        tables[i] = project_table(arena, &measurements->projection, whole[i]);
        sides[i] =
            (struct side){&tables[i], measurements_evaluate(arena, measurements, &tables[i])};
    }
    expectations_test(outcome, job, measurements, sides[0], sides[1]);
}

/* A latch has several operating points. Ours moves to the reference's, if that is a solution of our
 * equations too. */
void try_other_operating_point(struct analysis_check *check) {
    const struct analysis *analysis = check->run->analysis;
    struct job trial = job_trial(check->job);
    struct attempt again = check->attempt;
    struct alignment *points =
        memcpy(NEW(check->run->arena, struct alignment), &again.theirs.aligned, sizeof *points);
    if (again.signals.problem || !check->run->network->is_nonlinear || !check->run->at_rest ||
        analysis->kind == ANALYSIS_TF || all_agree(&again.signals, &check->subjects.compared) ||
        (analysis->kind == ANALYSIS_TRAN && analysis->start > 0) ||
        (analysis->kind == ANALYSIS_AC &&
         !reference_operating_point(points, &check->reference, &trial,
                                    &check->subjects.selection.signals)))
        return;
    check->run->moved_to_candidate = false;
    solve_ours(&again, check, &trial, &points->table);
    if (!again.has_ours || !check->run->moved_to_candidate ||
        (!judge_attempt(check, &again) && analysis->kind != ANALYSIS_TRAN))
        return;

    check->own_attempt =
        memcpy(NEW(check->run->arena, struct attempt), &check->attempt, sizeof again);
    check->attempt = again;
    check->candidate = &points->table;
}
