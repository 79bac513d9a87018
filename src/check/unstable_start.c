/* A ring oscillator or a memory cell without .ic starts in balance. When it tips over, and which
 * way, is left to rounding, so the sides part. Both are then started a little off that point. */
#include "check/analysis_check.h"

#include <math.h>

/* Of a node's range. */
static const double nudge = 0.01, far_apart = 0.05;

static double range_of(const struct table *table, int column) {
    double low = INFINITY, high = -INFINITY;
    for (int row = 0; row < table->rows; row++)
        low = fmin(low, table_values(table, row)[column]),
        high = fmax(high, table_values(table, row)[column]);
    return high - low;
}

/* Results that begin with the circuit's start, if that is unstable; else NULL. Where .tran hides
 * the start, it shows only on a side that is still in balance. */
static const struct table *side_with_unstable_start(const struct analysis_check *check) {
    const struct table *ours = &check->attempt.ours, *theirs = &check->attempt.theirs.aligned.table;
    struct comparison comparison = comparison_of(check, &check->attempt);
    struct dispute dispute = dispute_over(check, &comparison);
    if (dispute.worst == NOT_FOUND)
        return NULL;
    if (check->run->analysis->start == 0)
        return has_unstable_start(check->job, &dispute) ? ours : NULL;
    double ratio = range_of(ours, dispute.worst) / range_of(theirs, dispute.worst);
    return ratio < nudge ? ours : ratio > 1 / nudge ? theirs : NULL;
}

/* The deck's own .ic, and a nudge for each node on which the sides are far apart. */
static node_voltage_vector nudged_voltages(const struct analysis_check *check,
                                           const struct table *start) {
    const struct attempt *attempt = &check->attempt;
    node_voltage_vector voltages = {0};
    EACH(given, check->run->network->circuit->initial_voltages)
        PUSH(check->run->arena, voltages, *given);
    for (int i = 0; i < check->subjects.compared.count; i++) {
        const struct signal_outcome *result = &attempt->signals.results[i];
        struct signal signal = check->subjects.compared.items[i];
        if (signal.kind != SIGNAL_VOLTAGE || result->state != STATE_MISMATCH)
            continue;
        double range =
            fmax(range_of(&attempt->ours, i), range_of(&attempt->theirs.aligned.table, i));
        if (cabs(result->sna - result->reference) > far_apart * range)
            PUSH(check->run->arena, voltages,
                 (struct node_voltage){signal.index,
                                       table_values(start, 0)[i] + nudge * range * unlike_share(i),
                                       NULL});
    }
    return voltages;
}

static struct run *nudged_run(const struct analysis_check *check, struct job *job,
                              const struct table *start) {
    struct arena *arena = check->run->arena;
    struct circuit *circuit = NEW(arena, struct circuit);
    *circuit = *check->run->network->circuit;
    circuit->initial_voltages = nudged_voltages(check, start);
    struct network *network =
        circuit->initial_voltages.count > check->run->network->circuit->initial_voltages.count
            ? network_build(job, arena, circuit)
            : NULL;
    struct run *run = network ? run_prepare(job, arena, network, check->run->analysis) : NULL;
    if (run)
        run->changed_initial_voltages = true;
    if (run && !run->at_rest)
        run->initial_voltages = circuit->initial_voltages;
    return run;
}

void try_nudged_start(struct analysis_check *check, struct reference_feed *feed,
                      struct run_place place) {
    const struct table *start =
        check->attempt.has_theirs && check->reference.origin == FROM_SAME_DECK
            ? side_with_unstable_start(check)
            : NULL;
    if (!start)
        return;
    struct job *trial = NEW(check->run->arena, struct job);
    *trial = job_trial(check->job);
    struct analysis_check again = {.deck = check->deck,
                                   .job = trial,
                                   .run = nudged_run(check, trial, start),
                                   .tolerances = check->tolerances,
                                   .keeps_waveforms = check->keeps_waveforms,
                                   .subjects = check->subjects,
                                   .convergence = {NAN, NAN, NAN}};
    if (!again.run)
        return;
    again.reference = reference_open(trial, feed, again.run, place);
    reference_ask_for(&again.reference, trial, &again.subjects.selection.signals);
    check_transient(&again);
    if (trial->error_count || !again.attempt.has_theirs || !attempt_agrees(&again, &again.attempt))
        return;
    job_warn(check->job, "unstable-start", check->run->analysis->card->text,
             "the circuit starts in an unstable balance, and rounding decides how it "
             "leaves; both sides were started up to %g%% of its swing from there instead",
             100 * nudge);
    job_hint(check->job, "choose the start with .ic; the report has the one that was used");
    again.job = check->job;
    again.own_attempt = check->own_attempt ? check->own_attempt
                                           : memcpy(NEW(check->run->arena, struct attempt),
                                                    &check->attempt, sizeof check->attempt);
    again.allowance = "an unstable start";
    again.is_amended = true;
    *check = again;
}
