/* The .four cards of a transient that both sides have run. */
#include "check/analysis_check.h"

#include "analysis/named_results.h"

#include <math.h>

static struct table table_of(struct job *job, const struct run *run,
                             const struct signal_outcome *results, bool is_theirs) {
    struct table table =
        table_create(job, run->arena, run->analysis, run->analysis->results->list.count);
    double *row = table_add_row(&table);
    for (int i = 0; row && i < table.columns; i++)
        row[i] = creal(is_theirs ? results[i].reference : results[i].sna);
    return table;
}

static struct signal_outcome *ours_alone(const struct analysis_check *check,
                                         const struct fourier_card *card) {
    struct arena *arena = check->run->arena;
    struct table own =
        project_table(arena, &check->subjects.measurements->projection, &check->attempt.ours);
    const double *values = fourier_results(arena, card, harmonics_in(arena, card, &own));
    int count = card->outputs.count * results_per_output(card);
    struct signal_outcome *results = NEW_ARRAY(arena, struct signal_outcome, count);
    for (int i = 0; i < count; i++)
        results[i] = (struct signal_outcome){.sna = values[i], .reference = NAN};
    return results;
}

static void report_differences(const struct analysis_outcome *outcome, struct job *job,
                               const struct fourier_card *card) {
    const struct signal_outcome *worst = NULL;
    EACH(result, outcome->signals)
        if (result->state == STATE_MISMATCH && (!worst || result->excess > worst->excess))
            worst = result;
    if (!worst)
        return;
    struct worded_pair values = signal_in_words(job->arena, outcome, worst);
    job_fail(job, SNA_MISMATCH, "mismatch", card->card->text,
             "%s: %s is %s here, and %s in the reference",
             analysis_heading(job->arena, outcome->type, outcome->step), worst->name, values.ours,
             values.theirs);
}

static void test_harmonic_expectations(const struct analysis_check *check, const struct run *run,
                                       struct selection *all, const struct table *tables,
                                       bool *was_taken) {
    const struct measurements *measurements = measurements_read(
        check->deck, check->job, (struct circuit *)run->network->circuit, all, was_taken);
    struct table ours = project_table(run->arena, &measurements->projection, &tables[0]),
                 theirs = project_table(run->arena, &measurements->projection, &tables[1]);
    expectations_test(check->deck, check->job, measurements, (struct side){&ours, NULL},
                      (struct side){&theirs, NULL});
}

static void write_up_card(const struct analysis_check *check, const struct fourier_card *card,
                          struct signal_outcome *results, bool waveforms_differ, bool *was_taken) {
    struct job *job = check->job;
    const struct run *run = fourier_run(check->run, card, NULL);
    const struct circuit *circuit = run->network->circuit;
    struct selection all = selection_create(run->arena, circuit, run->analysis,
                                            standard_signals(run->arena, circuit, run->analysis));
    const struct table tables[] = {table_of(job, run, results, false),
                                   table_of(job, run, results, true)};
    struct analysis_outcome outcome = describe_run(job, run);
    keep_signals(&outcome, job, run, &all.signals, results, &tables[0]);
    EACH(result, outcome.signals)
        outcome.compared += was_compared(result->state);
    outcome.has_reference = outcome.compared > 0;
    if (check->keeps_waveforms)
        keep_both_sides(&outcome, check, run, all.signals, &tables[0],
                        (struct alignment){.table = tables[1]});
    for (int i = 0; i < card->outputs.count; i++)
        if (!was_compared(results[(size_t)i * (size_t)results_per_output(card)].state) &&
            check->attempt.has_theirs) {
            note_uncompared(check->deck, ".four %s", card->labels.items[i]);
            job_warn(job, "not-compared", card->card->text, "the reference lacks a signal of %s",
                     card->labels.items[i]);
        }
    if (!waveforms_differ)
        report_differences(&outcome, job, card);
    test_harmonic_expectations(check, run, &all, tables, was_taken);
    PUSH(job->arena, check->deck->analyses, outcome);
}

void write_up_harmonics(const struct analysis_check *check, bool *was_taken) {
    const struct attempt *attempt = &check->attempt;
    const fourier_card_vector *cards = &check->subjects.measurements->fourier_cards;
    bool is_paired = attempt->has_theirs && !attempt->signals.problem,
         waveforms_differ = is_paired && !all_agree(&attempt->signals, &check->subjects.compared);
    for (int i = 0; i < cards->count; i++)
        write_up_card(check, &cards->items[i],
                      is_paired ? attempt->harmonics[i] : ours_alone(check, &cards->items[i]),
                      waveforms_differ, was_taken);
}
