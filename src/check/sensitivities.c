/* .sens on both sides. ngspice's own leaves out how the operating point moves under an AC signal,
 * rests on its hand-written conductances, and has plain faults besides. Where it gives another
 * value or none, the slope is taken from two of its runs of .op or .ac instead. */
#include "check/named_checks.h"

#include "analysis/parameters.h"

#include <math.h>

/* ngspice's own is a one-sided difference over this share of each value. */
static const double their_step = 1e-6;

/* Parameters have all sorts of units, so the floor is set on what a change by the same share of
 * each does to the output. */
static void fill_slack(const struct analysis_check *check,
                       const circuit_parameter_vector *parameters) {
    const double share_of_largest = 1e-2, least = 1e-15;
    const struct table *ours = &check->attempt.ours;
    for (int row = 0; row < ours->rows; row++) {
        double largest = 0;
        for (int i = 0; i < ours->columns; i++)
            if (parameters->items[i].value != 0)
                largest =
                    fmax(largest, cabs(table_value(ours, row, i)) * parameters->items[i].scale);
        for (int i = 0; i < ours->columns; i++)
            set_slack(check, row, i,
                      2 * their_step * cabs(table_value(ours, row, i)) +
                          (share_of_largest * relative_tolerance_of(check) * largest + least) /
                              parameters->items[i].scale);
    }
}

static bool solve_in_ngspice(struct table *out, struct job *job, struct run *run,
                             const signal_vector *signals, void *context) {
    const struct reference_source *source = context;
    struct ngspice_run ngspice;
    struct alignment aligned;
    if (!ngspice_prepare(&ngspice, job, run->arena, source->ngspice, run, true))
        return false;
    for (struct reference_settings settings = {0}; settings.variation < 2; settings.variation++)
        if (ngspice_solve(&aligned, &ngspice, job, run->arena, ngspice_deck_for(&ngspice, settings),
                          signals)) {
            *out = aligned.table;
            return !memchr(aligned.is_present, false, (size_t)signals->count);
        }
    return false;
}

/* The reference may be another deck. NULL if that has no parameter of the name. */
static const struct circuit_parameter *their_parameter(const struct analysis_check *check,
                                                       const circuit_parameter_vector *theirs,
                                                       int column) {
    int number = names_find(&check->reference.ngspice.run->analysis->results->names,
                            word_of(check->run->analysis->results->names.list.items[column]));
    return number == NOT_FOUND ? NULL : &theirs->items[number];
}

/* The largest distance of two sets of slopes, in tolerances. NULL stands for ours. */
static double distance(const struct analysis_check *check, int column, const double complex *slopes,
                       const double complex *others) {
    const struct table *ours = &check->attempt.ours;
    double largest = 0;
    for (int row = 0; row < ours->rows; row++) {
        double complex own = table_value(ours, row, column);
        double excess = cabs((others ? others[row] : own) - slopes[row]) /
                        (relative_tolerance_of(check) * cabs(own) +
                         creal(table_value(&check->slack, row, column)));
        largest = excess <= largest ? largest : excess;
    }
    return largest;
}

/* Whether over that step the two sides' outputs part by more than the floor of any comparison. */
static bool is_above_rounding(const struct analysis_check *check, int column,
                              const double complex *slopes, double step) {
    double least =
        check->run->analysis->output->inputs.items[0].kind == INPUT_VOLTAGE ? 1e-9 : 1e-12;
    for (int row = 0; row < check->attempt.ours.rows; row++)
        if (cabs(slopes[row] - table_value(&check->attempt.ours, row, column)) * step > least)
            return true;
    return false;
}

/* A long step errs where the output bends, and a short one by rounding, so several are tried. One
 * counts if it gives our value, or if the two longest agree on another. NULL if none does. */
static const double complex *their_slopes(const struct analysis_check *check, int column,
                                          const struct circuit_parameter *parameter) {
    static const double shares[] = {1e-4, 2e-3, 1e-5, 1e-6};
    const double clearly = 10;
    double complex *tried[COUNT_OF(shares)], *confirmed = NULL;
    for (int i = 0; i < COUNT_OF(shares); i++) {
        tried[i] = NEW_ARRAY(check->run->arena, double complex, check->attempt.ours.rows);
        if (!central_difference(
                tried[i], check->job, check->reference.ngspice.run, parameter, shares[i],
                (struct side_solver){solve_in_ngspice, (void *)check->reference.source}))
            break;
        double from_ours = distance(check, column, tried[i], NULL);
        if (from_ours <= 1)
            return tried[i];
        if (i == 1 && clearly * distance(check, column, tried[1], tried[0]) < from_ours &&
            is_above_rounding(check, column, tried[1], 2 * shares[1] * parameter->scale))
            confirmed = tried[0];
    }
    return confirmed;
}

static bool take_their_slopes(struct analysis_check *check, int column,
                              const struct circuit_parameter *parameter) {
    struct alignment *theirs = &check->attempt.theirs.aligned;
    size_t width = (size_t)theirs->table.width;
    const double complex *slopes = their_slopes(check, column, parameter);
    for (int row = 0; slopes && row < theirs->table.rows; row++)
        memcpy(table_values(&theirs->table, row) + width * (size_t)column, &slopes[row],
               width * sizeof(double));
    return theirs->is_present[column] = slopes != NULL;
}

static void tell_of_differences(struct analysis_check *check, const string_vector *wrong,
                                const char *failure) {
    struct job *job = check->job;
    const char *at = check->run->analysis->card->text,
               *beneath = axis_count(check->run->analysis) ? ".ac" : ".op";
    check->is_amended = true;
    if (!attempt_agrees(check, &check->attempt)) {
        check->ruling = (struct ruling){
            .blames = "undecided",
            .text = format_string(job->arena,
                                  "The two sides' %s agrees, but not its slope by this parameter, "
                                  "which was taken from two runs of ngspice.",
                                  beneath)};
        return;
    }
    if (!failure && !wrong->count)
        return;
    check->allowance = "faults of ngspice's .sens";
    check->ruling =
        (struct ruling){.blames = "reference",
                        .text = format_string(
                            job->arena,
                            "Two runs of ngspice's own %s, with the parameter a little higher and "
                            "lower, give our value.",
                            beneath)};
    if (failure)
        job_warn(job, "reference-slopes", at, ".sens: %s", failure);
    else
        job_warn(job, "reference-slopes", at, ".sens: ngspice gives %s",
                 list_some(job->arena, wrong));
    job_hint(job, "referee (blames %s): %s", check->ruling.blames, check->ruling.text);
}

static void differentiate_theirs(struct analysis_check *check, const char *failure) {
    enum { MOST_DIFFERENCES = 500 };
    struct arena *arena = check->job->arena;
    const struct run *run = check->reference.ngspice.run;
    circuit_parameter_vector theirs =
        circuit_parameters(check->run->arena, run->network->circuit, run->analysis);
    string_vector wrong = {0}, open = {0};
    for (int i = 0, taken = 0; i < check->attempt.ours.columns && !job_is_late(check->job); i++) {
        const struct signal_outcome *result = &check->attempt.signals.results[i];
        const char *name = check->run->analysis->results->names.list.items[i];
        if (!is_disputed(check, i))
            continue;
        const struct circuit_parameter *parameter = their_parameter(check, &theirs, i);
        if (!parameter || taken++ >= MOST_DIFFERENCES || !take_their_slopes(check, i, parameter)) {
            check->subjects.is_left_out[i] = true;
            PUSH(arena, open, name);
        } else if (result->state == STATE_MISMATCH) {
            bool is_complex = check->attempt.ours.width == 2;
            PUSH(arena, wrong,
                 format_string(arena, "%s = %.6g for %.6g", name,
                               is_complex ? cabs(result->reference) : creal(result->reference),
                               is_complex ? cabs(result->sna) : creal(result->sna)));
        }
    }
    if (open.count) {
        note_uncompared(check->deck, "the sensitivity to %s", list_some(arena, &open));
        job_warn(check->job, "not-compared", check->run->analysis->card->text,
                 "ngspice gives no reliable sensitivity to %s", list_some(arena, &open));
    }
    judge_attempt(check, &check->attempt);
    tell_of_differences(check, &wrong, failure);
}

void settle_sensitivities(struct analysis_check *check, const char *failure) {
    const struct run *run = check->run;
    circuit_parameter_vector ours =
        circuit_parameters(run->arena, run->network->circuit, run->analysis);
    bool differs = false;
    fill_slack(check, &ours);
    judge_attempt(check, &check->attempt);
    for (int i = 0; i < ours.count; i++)
        differs |= is_disputed(check, i);
    if (!differs)
        return;
    /* The runs with a changed parameter are of our flat circuit, so the author's must agree first.
     */
    struct testimony testimony =
        hear_witness(check, axis_count(run->analysis) ? &run->analysis->frequencies : NULL);
    if (testimony.kind == SAME_CIRCUIT)
        differentiate_theirs(check, failure);
    else
        accept_testimony(check, &testimony);
    if (job_timed_out(check->job))
        check->attempt.has_theirs = false;
}
