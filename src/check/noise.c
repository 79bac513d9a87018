/* .noise on both sides: the sums, and each element's share. */
#include "check/named_checks.h"

#include "measure/units.h"

#include <math.h>

/* ngspice counts any smaller density as this, in V/sqrt(Hz), when it integrates. */
static const double least_density = 1e-19;

static const struct result *result_of(const struct analysis_check *check, int column) {
    return &check->run->analysis->results->list.items[column];
}

/* The sum that a result is, or is a share of. */
static int sum_of(const struct analysis_check *check, int column) {
    return result_of(check, column)->prefix[0] == 'i' ? NOISE_AT_INPUT : NOISE_AT_OUTPUT;
}

/* A share is held to the tolerance of its sum. */
static void fill_slack(const struct analysis_check *check) {
    const struct analysis *analysis = check->run->analysis;
    const struct table *ours = &check->attempt.ours;
    double band = analysis->is_integrated
                      ? grid_value(&analysis->frequencies, analysis->frequencies.count - 1)
                      : 1;
    for (int row = 0; row < ours->rows; row++) {
        const double *values = table_values(ours, row);
        double least = least_density * sqrt(band * ours->columns);
        for (int i = 0; i < ours->columns; i++) {
            double sum = values[sum_of(check, i)];
            double over_gain = sum_of(check, i) == NOISE_AT_OUTPUT ? 1
                               : sum > 0                           ? sum / values[NOISE_AT_OUTPUT]
                                                                   : 1 / LEAST_NOISE_GAIN;
            set_slack(check, row, i,
                      (i >= NOISE_SHARES ? relative_tolerance_of(check) * sum : 0) +
                          least * over_gain);
        }
    }
}

/* From ngspice's rule for a total to ours; 1 for any other result. */
static double correction_of(const struct analysis_check *check, int column) {
    const double *stepwise = check->run->stepwise_totals;
    return stepwise && sum_of(check, column) == NOISE_AT_INPUT && stepwise[column] > 0
               ? table_values(&check->attempt.ours, 0)[column] / stepwise[column]
               : 1;
}

/* ngspice divides each interval's noise by the gain at its upper end alone. Its total is held
 * against ours by that same rule, and then corrected as ours would be. */
static void allow_for_stepwise_gain(struct analysis_check *check) {
    const double worth_telling = 0.01;

    double *theirs = table_values(&check->attempt.theirs.aligned.table, 0),
           printed = theirs[NOISE_AT_INPUT];
    double own = table_values(&check->attempt.ours, 0)[NOISE_AT_INPUT];
    if (check->reference.origin == FROM_FILE &&
        fabs(printed - own) < fabs(printed * correction_of(check, NOISE_AT_INPUT) - own))
        return; /* the file is not ngspice's */
    for (int i = 0; i < check->attempt.ours.columns; i++)
        theirs[i] *= correction_of(check, i);
    const char *unit = element_unit(check->run->network->circuit, check->run->analysis->input);
    if (fabs(printed / theirs[NOISE_AT_INPUT] - 1) > worth_telling)
        job_note(check->job, "coarse-total", check->run->analysis->card->text,
                 "ngspice prints inoise_total = %s, not %s, because it takes the gain as "
                 "constant between two frequencies; more points bring it nearer",
                 quantity(check->job->arena, printed, unit, 4),
                 quantity(check->job->arena, theirs[NOISE_AT_INPUT], unit, 4));
}

/* A switch that ngspice gets as a source makes no noise there, and that of a negative resistor has
 * been taken out. */
static void add_silenced_shares(struct analysis_check *check) {
    const struct circuit *circuit = check->run->network->circuit;
    const struct alignment *theirs = &check->attempt.theirs.aligned;
    const struct table *ours = &check->attempt.ours;
    for (int i = NOISE_SHARES; i < ours->columns; i++) {
        int element = result_of(check, i)->element;
        const struct element *source = &circuit->elements.items[element];
        bool is_silenced = theirs->is_present[i]
                               ? source->kind == ELEMENT_RESISTOR && source->value < 0
                               : source->kind >= ELEMENT_VOLTAGE_SWITCH;
        if (!is_silenced || check->reference.origin == FROM_FILE)
            continue;
        check->subjects.is_left_out[i] = true;
        note_uncompared(check->deck, "the noise of %s", element_name(circuit, element));
        job_warn(check->job, "not-compared", source->card->text,
                 "ngspice does not give the noise of '%s', so ours is counted on both sides",
                 element_name(circuit, element));
        check->is_amended = true;
        for (int row = 0; row < ours->rows; row++) {
            const double *own = table_values(ours, row);
            double *sums = table_values(&theirs->table, row);
            sums[sum_of(check, i)] =
                hypot(sums[sum_of(check, i)],
                      own[i] * correction_of(check, sum_of(check, i)) / correction_of(check, i));
            if (ours->axes && own[i] > 0)
                sums[NOISE_AT_INPUT] = hypot(sums[NOISE_AT_INPUT],
                                             own[i] * own[NOISE_AT_INPUT] / own[NOISE_AT_OUTPUT]);
        }
    }
}

static void tell_of_amendments(struct analysis_check *check) {
    const string_vector *amendments = &check->attempt.theirs.amendments;
    if (!amendments->count)
        return;
    check->is_amended = true;
    check->allowance = "faults of ngspice's .noise";
    job_warn(check->job, "reference-noise", check->run->analysis->card->text,
             ".noise: %s %s; that was corrected before the comparison",
             check->reference.source->ngspice.version->name,
             list_some(check->job->arena, amendments));
}

/* ngspice's conductances also shape what a device's own noise gives at its terminals, by no more
 * than twice the share that they are off. Within that, its share is taken. */
static void take_shares_of_rough_devices(struct table *adjusted, const struct analysis_check *check,
                                         const double *gaps) {
    const struct alignment *theirs = &check->attempt.theirs.aligned;
    for (int row = 0; row < adjusted->rows; row++) {
        double *own = table_values(adjusted, row), before = own[NOISE_AT_OUTPUT];
        for (int i = NOISE_SHARES; i < adjusted->columns; i++) {
            double other = table_values(&theirs->table, row)[i], *sum = &own[sum_of(check, i)];
            if (!(fabs(other - own[i]) <= 2 * gaps[result_of(check, i)->element] * own[i]))
                continue;
            double weight = correction_of(check, sum_of(check, i)) / correction_of(check, i);
            *sum = sqrt(*sum * *sum + weight * weight * (other * other - own[i] * own[i]));
            own[i] = other;
        }
        if (adjusted->axes && before > 0)
            own[NOISE_AT_INPUT] *= own[NOISE_AT_OUTPUT] / before;
    }
}

static void allow_for_slopes(struct analysis_check *check, const struct testimony *testimony) {
    struct slope_trial trial;
    if (!run_with_their_slopes(&trial, check, &check->run->analysis->frequencies)) {
        accept_testimony(check, testimony);
        return;
    }
    /* The correction of ngspice's totals at the input was made for our gain, and this has another.
     */
    for (int i = 0; trial.run->stepwise_totals && i < trial.table.columns; i++)
        table_values(&trial.table, 0)[i] = trial.run->stepwise_totals[i] * correction_of(check, i);
    take_shares_of_rough_devices(&trial.table, check, trial.gaps);
    rule_on_slopes(check, &trial.table, testimony);
}

static bool blame_code_model(struct analysis_check *check) {
    const struct ngspice_version *version = check->reference.source->ngspice.version;
    EACH(element, check->run->network->circuit->elements)
        if (version->mislinearises_code_models && element->card->text[0] == 'a') {
            check->attempt.has_theirs = false;
            return !job_fail(check->job, SNA_NO_REFERENCE, "reference-failed", element->card->text,
                             "the .noise of %s does not linearise a code model as its .ac does, "
                             "and differs from ours",
                             version->name);
        }
    return false;
}

static void rule_on_shares(struct analysis_check *check) {
    const struct signal_outcome *results = check->attempt.signals.results;
    int worst = NOT_FOUND;
    for (int i = NOISE_SHARES; i < check->attempt.ours.columns; i++)
        if (results[i].state == STATE_MISMATCH &&
            (worst == NOT_FOUND || results[i].excess > results[worst].excess))
            worst = i;
    const char *same = "The two sides' .ac agrees, so they differ in what makes noise.";
    if (worst == NOT_FOUND) {
        check->ruling = (struct ruling){.blames = "undecided", .text = same};
        return;
    }
    const struct circuit *circuit = check->run->network->circuit;
    int element = result_of(check, worst)->element;
    check->ruling = (struct ruling){
        .blames = check->reference.origin == FROM_SAME_DECK ? "undecided" : "input",
        .text = format_string(check->job->arena,
                              "%s The share of %s (%s) is %.6g here and %.6g in ngspice.", same,
                              element_name(circuit, element),
                              job_where(check->job, circuit->elements.items[element].card->text),
                              creal(results[worst].sna), creal(results[worst].reference))};
}

void settle_noise(struct analysis_check *check) {
    const struct analysis *analysis = check->run->analysis;
    for (int i = NOISE_SHARES; i < check->attempt.ours.columns; i++)
        check->subjects.is_required[i] = false; /* one that matters shows in the sums */
    fill_slack(check);
    if (analysis->is_integrated)
        allow_for_stepwise_gain(check);
    check->is_amended = analysis->is_integrated;
    tell_of_amendments(check);
    add_silenced_shares(check);
    if (judge_attempt(check, &check->attempt))
        return;
    struct testimony testimony = hear_witness(check, &analysis->frequencies);

    if (testimony.kind == SAME_CIRCUIT && blame_code_model(check))
        return;
    if (testimony.kind == SAME_CIRCUIT)
        rule_on_shares(check);
    else if (testimony.kind == SAME_BUT_FOR_SLOPES)
        allow_for_slopes(check, &testimony);
    else
        accept_testimony(check, &testimony);
}
