/* From compared results to a verdict and its reasons. */
#include "check/analysis_check.h"

#include <math.h>

static const char *label_of(const struct analysis_check *check, int signal) {
    return signal_label(check->job->arena, check->run->network->circuit,
                        check->subjects.compared.items[signal]);
}

static const char *difference_text(struct arena *arena, const struct analysis_outcome *outcome,
                                   const char *label, const struct signal_outcome *result) {
    struct worded_pair values = signal_in_words(arena, outcome, result);
    return format_string(arena, "%s%s: %s here, %s in the reference", label,
                         where_text(arena, outcome, result->at), values.ours, values.theirs);
}

static void report_missing(const char *heading, const struct analysis_check *check) {
    struct job *job = check->job;
    const struct attempt *attempt = &check->attempt;
    string_vector missing = {0};
    for (int i = 0; i < check->subjects.compared.count; i++)
        if (attempt->signals.results[i].state == STATE_MISSING)
            PUSH(job->arena, missing, label_of(check, i));
    if (attempt->signals.problem)
        job_fail(job, SNA_MISMATCH, "mismatch", NULL, "%s: %s", heading, attempt->signals.problem);
    if (missing.count &&
        !job_fail(job, SNA_MISMATCH, "missing-signal", NULL, "%s: the reference lacks %s", heading,
                  list_some(job->arena, &missing)) &&
        check->reference.origin == FROM_FILE)
        job_hint(job, "to compare only some nodes, name them in the deck with .print or .save");
    if (attempt->theirs.aligned.strangers.count)
        job_fail(job, SNA_MISMATCH, "missing-signal", NULL,
                 "%s: the reference has %s that the deck lacks: %s", heading,
                 check->run->analysis->results ? "roots" : "nodes",
                 list_some(job->arena, &attempt->theirs.aligned.strangers));
}

static void report_signals(const struct analysis_outcome *outcome, const char *heading,
                           const struct analysis_check *check, int worst) {
    struct job *job = check->job;
    const struct signal_outcome *shown = NULL;
    int mismatches = 0;
    EACH(signal, outcome->signals) {
        mismatches += signal->state == STATE_MISMATCH;
        if (signal->state == STATE_MISMATCH && (!shown || signal->excess > shown->excess))
            shown = signal;
    }
    if (!shown)
        return;
    bool is_derived = worst == NOT_FOUND;
    job_fail(job, SNA_MISMATCH, "mismatch", NULL, "%s: %d of %d signals differ; the worst is %s",
             heading, mismatches, outcome->compared,
             difference_text(job->arena, outcome, is_derived ? shown->name : label_of(check, worst),
                             is_derived ? shown : &outcome->signals.items[worst]));
    job_hint(job, "referee (blames %s): %s", outcome->ruling.blames, outcome->ruling.text);
}

static void report_measurements(const struct analysis_outcome *outcome, const char *heading,
                                const struct analysis_check *check, bool signals_differ) {
    struct job *job = check->job;
    EACH(result, outcome->measurements) {
        if (result->state == STATE_UNCHECKED)
            note_uncompared(check->deck, ".meas %s", result->name);
        if (result->state == STATE_UNCHECKED && !isnan(result->sna) &&
            !check->attempt.signals.problem)
            job_warn(job, "measurement", NULL,
                     "'%s' is not compared: the reference lacks a signal that it needs, or only "
                     "just misses what it looks for",
                     result->name);
        if (result->state != STATE_MISMATCH || signals_differ)
            continue;
        struct worded_pair values =
            pair_in_words(job->arena, result->sna, result->reference, result->unit);
        job_fail(job, SNA_MISMATCH, "mismatch", NULL,
                 "%s: the measurement '%s' differs: %s here, %s in the reference", heading,
                 result->name, values.ours, values.theirs);
    }
}

/* Only another deck or a file may cover more than the deck's own analysis. */
static void report_surplus(const struct analysis_outcome *outcome, const char *heading,
                           const struct analysis_check *check) {
    const struct analysis *analysis = check->run->analysis;
    const struct table *ours = &check->attempt.ours, *theirs = &check->attempt.theirs.aligned.table;
    const struct run *other = check->reference.other_run;
    struct arena *arena = check->job->arena;
    const char *surplus = NULL;
    if (!outcome->compared || !ours->axes || analysis->results)
        return;
    double first = table_axis(theirs, 0)[0], last = table_axis(theirs, theirs->rows - 1)[0],
           slack = fmin(analysis->step, 0.01 * analysis->stop) + 1e-6 * analysis->stop;
    int more = (other ? other->analysis->frequencies.count : theirs->rows) - ours->rows;
    if (analysis->kind == ANALYSIS_TRAN && last > analysis->stop + slack)
        surplus = format_string(arena, "time %s", span_in_words(arena, analysis->stop, last));
    else if (analysis->kind == ANALYSIS_TRAN && first < analysis->start - slack)
        surplus = format_string(arena, "time %s", span_in_words(arena, first, analysis->start));
    else if (analysis->kind == ANALYSIS_AC && more > 0)
        surplus = format_string(arena, "%d further frequencies", more);
    /* ngspice gets one point more where it would miscount a sweep. */
    bool is_same_deck = check->reference.origin == FROM_SAME_DECK;
    if (!surplus || (is_same_deck && analysis->kind == ANALYSIS_AC && more == 1))
        return;
    if (is_same_deck) {
        job_fail(check->job, SNA_MISMATCH, "mismatch", NULL,
                 "%s: the two sides read the card differently, and the reference also has %s",
                 heading, surplus);
        return;
    }
    note_uncompared(check->deck, "the reference's %s", surplus);
    job_warn(check->job, "not-compared", NULL,
             "%s: %s covers more than the deck, and this was not compared: its %s", heading,
             check->reference.source->path, surplus);
}

static void report_timing(struct analysis_outcome *outcome, const char *heading,
                          const struct analysis_check *check) {
    struct job *job = check->job;
    const struct timing *timing = &check->attempt.signals.timing;
    string_vector spiky = {0};
    const struct spike *first = timing->spikes.items;
    if (timing->drift != 0) {
        outcome->phase_drift = timing->drift;
        job_note(job, "drift", NULL,
                 "%s: the reference drifts smoothly, until it is %s %s (%.2g%% of the time); "
                 "the two sides' own errors explain that, and it was taken out",
                 heading, quantity(job->arena, fabs(timing->drift), "s", 3),
                 timing->drift > 0 ? "late" : "early", 100 * fabs(timing->drift_rate));
    }
    EACH(spike, timing->spikes)
        PUSH(job->arena, spiky, label_of(check, spike->signal));
    if (spiky.count)
        job_note(job, "spike", NULL,
                 "%s: spikes of a few steps in %s were judged by their area, not their height; in "
                 "%s the "
                 "highest is at %s, with an area of %.3g here and %.3g in the reference",
                 heading, list_some(job->arena, &spiky), spiky.items[0],
                 quantity(job->arena, first->time, "s", 6), first->our_area, first->their_area);
    if (timing->unresolved.count) {
        const char *length = quantity(job->arena, timing->unresolved.length, "s", 2);
        note_uncompared(check->deck, "moments of up to %s", length);
        job_warn(job, "unresolved", NULL,
                 "%s: some moments are too brief for the steps of this run, and were not compared; "
                 "the longest lasts %s, in %s at %s",
                 heading, length, label_of(check, timing->unresolved.signal),
                 quantity(job->arena, timing->unresolved.time, "s", 6));
        job_hint(
            job,
            "the sides agree before and after; to check such a moment, simulate a shorter time");
    }
    if (check->attempt.is_coarse)
        job_warn(job, "coarse-reference", NULL,
                 "%s: ngspice stops when it is given steps as short as ours, so its "
                 "result was allowed the errors of a stored one",
                 heading);
    if (timing->misses_start) {
        note_uncompared(check->deck, "the first instants");
        job_warn(
            job, "not-compared", NULL,
            "%s: the circuit moves before the reference's first point, and that was not compared",
            heading);
    }
}

static void mention_untested_version(const struct analysis_check *check) {
    const struct ngspice_version *version = check->reference.source->ngspice.version;
    if (check->reference.origin != FROM_FILE && !version->is_tested)
        job_note(check->job, "untested-version", NULL,
                 "%s is a version that we have not tested, and may mean something else by this "
                 "deck; the tested versions are %s",
                 version->name[0] ? version->name : "this ngspice",
                 tested_ngspice_versions(check->job->arena));
}

static void add_traces(struct analysis_outcome *outcome, const struct analysis_check *check,
                       int worst) {
    const struct attempt *attempt = &check->attempt;
    struct comparison comparison = comparison_of(check, attempt);
    struct traced_tables tables = {.analysis = check->run->analysis, .ours = &attempt->ours};
    if (attempt->has_theirs && !attempt->signals.problem)
        tables.comparison = &comparison, tables.agreement = &attempt->signals;
    plot_signals(outcome, check->deck, &tables, check->subjects.compared.count, worst);
}

/* Our first answer, at the point where it differed the most from the reference. */
static void note_other_point(struct analysis_outcome *outcome, struct analysis_check *check) {
    struct job *job = check->job;
    const struct agreement *first = &check->own_attempt->signals;
    int worst = worst_signal(first, &check->subjects.compared);
    struct signal_outcome named = first->results[worst];
    named.kind = check->subjects.compared.items[worst].kind;
    struct worded_pair values = signal_in_words(job->arena, outcome, &named);
    outcome->has_other_point = true;
    for (int i = 0; i < check->subjects.compared.count; i++)
        check->attempt.signals.results[i].other = first->results[i].sna;
    job_warn(job, "multiple-operating-points", NULL,
             "the circuit has more than one operating point: we found %s = %s%s, and the "
             "reference's %s satisfies our equations too",
             label_of(check, worst), values.ours,
             where_text(job->arena, outcome, first->results[worst].at), values.theirs);
    job_hint(job, "choose one with .nodeset or .ic");
}

/* The report keeps our own values, with the verdicts that the adjusted ones get. */
static void accept_explanation(struct analysis_outcome *outcome, struct analysis_check *check,
                               int worst) {
    struct attempt *attempt = &check->attempt, with_theirs = *attempt;
    struct arena *arena = check->job->arena;
    struct signal_outcome *result = &attempt->signals.results[worst];
    result->kind = check->subjects.compared.items[worst].kind;
    with_theirs.ours = check->adjusted;
    judge_attempt(check, &with_theirs);
    job_warn(check->job, "small-signal-slopes", NULL, "%s: ngspice is off by %.2g%% in %s",
             analysis_heading(arena, outcome->type, outcome->step),
             100 * cabs(result->sna - result->reference) /
                 fmax(cabs(result->sna), cabs(result->reference)),
             difference_text(arena, outcome, label_of(check, worst), result));
    job_hint(check->job, "referee (blames %s): %s", outcome->ruling.blames, outcome->ruling.text);
    outcome->is_explained = true;
    for (int i = 0; i < check->subjects.compared.count; i++)
        attempt->signals.results[i].state = with_theirs.signals.results[i].state;
    for (int i = 0; i < check->subjects.measurements->list.count; i++)
        attempt->measurements[i].state = with_theirs.measurements[i].state;
}

static bool lacks_signals(const struct analysis_check *check) {
    for (int i = 0; i < check->subjects.compared.count; i++)
        if (check->attempt.signals.results[i].state == STATE_MISSING)
            return true;
    return check->attempt.signals.problem || check->attempt.theirs.aligned.strangers.count;
}

/* What follows from the waveforms must still agree, since those numbers are what the user asked
 * for. */
static void accept_sensitivity(struct analysis_outcome *outcome, struct analysis_check *check,
                               int worst) {
    struct attempt *attempt = &check->attempt;
    struct arena *arena = check->job->arena;
    if (lacks_signals(check) || !derived_values_agree(check, attempt))
        return;
    job_warn(
        check->job, "sensitive", NULL,
        "%s: the circuit magnifies small errors, and the two sides part: %s",
        analysis_heading(arena, outcome->type, outcome->step),
        difference_text(arena, outcome, label_of(check, worst), &attempt->signals.results[worst]));
    job_hint(check->job, "referee: %s", outcome->ruling.text);
    note_uncompared(check->deck, "the transient as a whole, only piece by piece");
    check->is_amended = true;
    for (int i = 0; i < check->subjects.selection.signals.count; i++)
        if (attempt->signals.results[i].state == STATE_MISMATCH)
            attempt->signals.results[i].state = STATE_MATCH;
}

static int worst_mismatch(const struct analysis_check *check) {
    int worst = worst_signal(&check->attempt.signals, &check->subjects.compared);
    return worst != NOT_FOUND && check->attempt.signals.results[worst].state == STATE_MISMATCH
               ? worst
               : NOT_FOUND;
}

struct dispute dispute_over(const struct analysis_check *check,
                            const struct comparison *comparison) {
    return (struct dispute){check->run,         &check->reference,       &check->attempt.theirs,
                            comparison,         &check->attempt.signals, worst_mismatch(check),
                            check->convergence, check->candidate};
}

static void call_referee(struct analysis_outcome *outcome, struct analysis_check *check) {
    const struct attempt *attempt = &check->attempt;
    struct comparison comparison = comparison_of(check, attempt);
    struct dispute dispute = dispute_over(check, &comparison);
    outcome->allowance = check->allowance;
    outcome->compared = check->compared_beneath;
    if (check->run->analysis->results || (dispute.worst != NOT_FOUND && examine_transfer(check)))
        outcome->ruling = check->ruling;
    else if (dispute.worst != NOT_FOUND || lacks_signals(check))
        outcome->ruling = rule_on_dispute(&check->adjusted, check->job, &dispute);
    else if (!attempt_agrees(check, attempt))
        outcome->ruling = (struct ruling){.blames = "undecided",
                                          .text = "No voltage or current is beyond its tolerance, "
                                                  "but a value that follows from them is."};
    if (check->adjusted.rows)
        accept_explanation(outcome, check, dispute.worst);
    if (outcome->ruling.is_sensitive)
        accept_sensitivity(outcome, check, dispute.worst);
}

static void keep_results(struct analysis_outcome *outcome, struct analysis_check *check) {
    struct job *job = check->job;
    struct attempt *attempt = &check->attempt;
    const struct subjects *subjects = &check->subjects;
    bool is_paired = attempt->has_theirs && !attempt->signals.problem;
    if (!attempt->has_theirs)
        attempt->signals.results =
            NEW_ARRAY(check->run->arena, struct signal_outcome, subjects->compared.count);
    keep_signals(outcome, job, check->run, &subjects->compared, attempt->signals.results,
                 &attempt->ours);
    for (int i = 0; is_paired && i < subjects->expressions.formulas.count; i++) {
        struct signal_outcome result = attempt->expressions.results[i];
        result.is_expression = true;
        result.name = arena_copy_string(job->arena, subjects->expressions.names.items[i]);
        PUSH(job->arena, outcome->signals, result);
    }
    EACH(signal, outcome->signals)
        outcome->compared += was_compared(signal->state);
    if (attempt->has_theirs)
        EACH(name, attempt->theirs.aligned.strangers)
            PUSH(job->arena, outcome->signals,
                 (struct signal_outcome){.kind = check->run->analysis->results ? SIGNAL_RESULT
                                                                               : SIGNAL_VOLTAGE,
                                         .state = STATE_EXTRA,
                                         .name = arena_copy_string(job->arena, *name)});
    if (!is_paired) {
        struct table own =
            project_table(check->run->arena, &subjects->measurements->projection, &attempt->ours);
        attempt->measurements = measure_alone(check->run->arena, subjects->measurements, &own);
    }
    keep_measurements(outcome, job, subjects->measurements, attempt->measurements);
}

void write_up(struct analysis_outcome *outcome, struct analysis_check *check) {
    struct job *job = check->job;
    struct attempt *attempt = &check->attempt;
    const struct analysis *analysis = check->run->analysis;
    describe_reference(outcome, job, &check->reference,
                       attempt->has_theirs ? &attempt->theirs : NULL);
    if (attempt->has_theirs)
        call_referee(outcome, check);
    /* With more time, a further run might have settled the difference. */
    if (attempt->has_theirs && !attempt_agrees(check, attempt) && job_timed_out(job))
        attempt->has_theirs = false, outcome->ruling = (struct ruling){0};
    if (attempt->has_theirs && check->candidate)
        note_other_point(outcome, check);
    keep_results(outcome, check);
    add_traces(outcome, check, attempt->has_theirs ? worst_mismatch(check) : NOT_FOUND);
    if (!attempt->has_theirs)
        return;
    const char *heading = analysis_heading(job->arena, outcome->type, outcome->step);
    int errors = job->error_count, worst = worst_mismatch(check);
    outcome->has_reference = true;
    outcome->tightness = attempt->tightness;
    outcome->reltol =
        relative_tolerance(check->tolerances, analysis->kind, check->run->network->is_nonlinear);
    outcome->time_tolerance =
        analysis->kind == ANALYSIS_TRAN ? attempt->signals.timing.window : NAN;
    if (!outcome->compared && !attempt->signals.problem && attempt->theirs.aligned.others.count &&
        !attempt->theirs.aligned.strangers.count && check->reference.origin == FROM_FILE) {
        job_fail(job, SNA_NO_REFERENCE, "nothing-compared", NULL,
                 "%s: no column of %s is a signal of the deck", heading,
                 check->reference.source->path);
        job_hint(job, "say which is which, as in --map '%s=v(out)'",
                 attempt->theirs.aligned.others.items[0].output);
        outcome->ruling = (struct ruling){0};
        return;
    }
    report_missing(heading, check);
    report_signals(outcome, heading, check, worst);
    report_measurements(outcome, heading, check, worst != NOT_FOUND);
    report_surplus(outcome, heading, check);
    if (job->error_count == errors)
        report_timing(outcome, heading, check);
    if (job->error_count > errors)
        mention_untested_version(check);
    else if (!outcome->compared)
        job_fail(job, SNA_NO_REFERENCE, "nothing-compared", NULL,
                 "%s: the two sides have no signal in common", heading);
}
