/* Quantities such as gm that the deck prints. ngspice works them out beside its equations, and not
 * always as their slopes, so one that differs gets a warning and is no mismatch of the circuit. */
#include "check/analysis_check.h"

void compare_device_outputs(struct analysis_outcome *outcome, const struct analysis_check *check) {
    const struct subjects *subjects = &check->subjects;
    const signal_vector *signals = &subjects->selection.signals;
    const struct circuit *circuit = check->run->network->circuit;
    struct job *job = check->job;
    struct comparison comparison = comparison_of(check, &check->attempt);
    bool *is_left_out = NEW_ARRAY(check->run->arena, bool, signals->count);
    memset(is_left_out, true, (size_t)signals->count);
    EACH(column, subjects->printed_outputs)
        is_left_out[*column] = false;
    comparison.is_left_out = is_left_out;
    struct agreement agreement = compare_tables(check->run->arena, &comparison);
    EACH(column, subjects->printed_outputs) {
        struct signal_outcome result = agreement.results[*column];
        result.name = signal_label(job->arena, circuit, signals->items[*column]);
        result.is_expression = true;
        struct worded_pair values =
            pair_in_words(job->arena, creal(result.sna), creal(result.reference), NULL);
        if (result.state == STATE_MISMATCH)
            job_warn(job, "device-output", NULL,
                     "%s%s is %s here and %s in the reference, though the circuit matches",
                     result.name, where_text(job->arena, outcome, result.at), values.ours,
                     values.theirs);
        if (result.state != STATE_MATCH) {
            note_uncompared(check->deck, "%s", result.name);
            continue;
        }
        PUSH(job->arena, outcome->signals, result);
        outcome->compared++;
    }
}
