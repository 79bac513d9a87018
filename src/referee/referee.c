/* From evidence to blame. A side is blamed only for what this deck shows, and never because it is
 * known to be wrong elsewhere. */
#include "referee/evidence.h"

#include "outcome/wording.h"

#include <math.h>

static const char *describe_findings(struct job *job, const struct ruling *ruling) {
    struct text text = text_in(job->arena);
    EACH(violation, ruling->violations) {
        bool is_kcl = same_string(violation->equation, "kcl");
        text_printf(&text, "%s%s %s by %s", text.size ? ", " : " The reference breaks ",
                    is_kcl ? "KCL at" : "the law of", violation->subject,
                    quantity(job->arena, violation->residual, is_kcl ? "A" : "V", 3));
    }
    text_add(&text, text.size ? "." : "");
    EACH(suspect, ruling->suspects)
        text_printf(&text, "%s%s (%s:%d)",
                    suspect == ruling->suspects.items ? " Suspects, likeliest first: " : ", ",
                    suspect->element, suspect->place.path, suspect->place.line);
    text_add(&text, ruling->suspects.count ? "." : "");
    return text_string(&text);
}

void conclude(struct ruling *ruling, struct job *job, const char *blames, const char *format, ...) {
    struct text text = text_in(job->arena);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    ruling->blames = blames;
    ruling->text = text.bytes;
}

static int count_mismatches(const struct dispute *dispute) {
    int count = 0;
    for (int i = 0; i < dispute->comparison->signals->count; i++)
        count += dispute->agreement->results[i].state == STATE_MISMATCH;
    return count;
}

static bool other_deck_is_solved_well(struct job *job, const struct dispute *dispute) {
    struct table ours;
    return dispute->reference->other_run &&
           solves_other_deck_alike(&ours, job, dispute->reference, &dispute->theirs->dataset,
                                   dispute->comparison->tolerances);
}

static const char *describe_device(struct job *job, const struct device_difference *device) {
    struct word name = word_of(device->quantity);
    struct worded_pair values = pair_in_words(job->arena, device->sna, device->reference,
                                              word_contains(name, "current")       ? "A"
                                              : word_contains(name, "conductance") ? "S"
                                              : word_contains(name, "capacitance") ? "F"
                                                                                   : NULL);
    return format_string(job->arena, "the %s of %s (%s:%d) is %s here and %s in ngspice",
                         device->quantity, device->element, device->place.path, device->place.line,
                         values.ours, values.theirs);
}

/* ngspice's models are the ones that we follow, but only in the versions that we know. */
static void rule_on_laws(struct ruling *ruling, struct job *job, const struct dispute *dispute) {
    bool is_known = dispute->reference->source->ngspice.version->is_tested;
    conclude(ruling, job, is_known ? "sna" : "undecided",
             "Alone, with the same parameters and terminal voltages, %s. %s",
             describe_device(job, &ruling->devices.items[0]),
             is_known ? "Our law for this device is not ngspice's."
                      : "Either our law for this device is wrong, or this version has changed it.");
}

static bool is_explained_by_slopes(struct table *adjusted, struct ruling *ruling, struct job *job,
                                   const struct dispute *dispute,
                                   const struct device_evidence *devices) {
    struct job trial = job_trial(job);
    struct comparison comparison = *dispute->comparison;
    struct table table;
    if (!devices->rough.count ||
        !solve_with_their_admittances(&table, &trial, dispute, &devices->rough))
        return false;
    comparison.ours = &table;
    struct agreement agreement = compare_tables(dispute->run->arena, &comparison);
    if (!all_agree(&agreement, comparison.signals))
        return false;
    table.job = job;
    *adjusted = table;
    conclude(
        ruling, job, "reference",
        "ngspice's .ac does not use the slopes of its own device laws: %s's .ac, while its own "
        "%s gives our value. With its admittances for %d device%s, our system gives its result.",
        describe_device(job, &devices->roughest),
        strstr(devices->roughest.quantity, "capacitance") ? "transient" : "DC sweep",
        devices->rough.count, devices->rough.count > 1 ? "s" : "");
    return true;
}

/* The current of a resistor or its like follows from the voltages, and so is in no equation. */
static bool is_only_derived(const struct dispute *dispute) {
    struct signal signal = dispute->comparison->signals->items[dispute->worst];
    if (signal.kind != SIGNAL_CURRENT)
        return signal.kind != SIGNAL_VOLTAGE;
    enum element_kind kind = dispute->run->network->circuit->elements.items[signal.index].kind;
    return !element_drives_voltage(kind) && kind != ELEMENT_INDUCTOR;
}

static void rule_on_residuals(struct ruling *ruling, struct job *job, const struct dispute *dispute,
                              const struct residual_evidence *residuals,
                              const struct device_evidence *devices) {
    const struct run *run = dispute->run;
    enum origin origin = dispute->reference->origin;
    const char *findings = describe_findings(job, ruling),
               *ours_holds = run->was_exact ? "Our solution of our equations is exact."
                                            : "Our solution satisfies every equation.";
    bool is_localised = ruling->suspects.count && ruling->suspects.items[0].share > 0.9;
    /* Newton's method stops short of rounding. But a device with another law leaves little over
     * too, where its current is small. */
    bool laws_agree = devices->is_complete && !devices->rough.count;
    bool is_rounding = (!ruling->violations.count || (run->network->is_nonlinear && !is_localised &&
                                                      residuals->their_error < 1e-7)) &&
                       (laws_agree || origin != FROM_SAME_DECK);
    if (other_deck_is_solved_well(job, dispute))
        conclude(ruling, job, "input", "Both sides solved their deck well, and the decks differ.%s",
                 findings);
    else if (is_only_derived(dispute) && !ruling->violations.count)
        conclude(ruling, job, origin == FROM_FILE ? "input" : "undecided",
                 "The voltages agree, so the reference has another element there, or another "
                 "meaning for this signal.");
    else if (is_rounding)
        conclude(ruling, job, "reference",
                 "%s The reference's does so only to rounding, and this circuit magnifies that: it "
                 "lost accuracy. %s",
                 ours_holds, residuals->weak_spot);
    else if (dispute->theirs->took_fallback && laws_agree)
        conclude(ruling, job, "reference",
                 "%s ngspice did not converge, and gave the end of a transient instead; try "
                 ".nodeset.%s",
                 ours_holds, findings);
    else if (!is_localised && count_mismatches(dispute) == 1 && origin == FROM_FILE)
        conclude(ruling, job, "reference",
                 "%s One value of the reference does not fit its others.%s", ours_holds, findings);
    else if (devices->rough.count)
        conclude(ruling, job, "undecided",
                 "%s ngspice's .ac does not use the slopes of its own device laws (%s), but that "
                 "does not explain all of the difference.%s",
                 ours_holds, describe_device(job, &devices->roughest), findings);
    else if (ruling->violations.count && (laws_agree || origin != FROM_SAME_DECK) &&
             (is_localised || (origin != FROM_FILE && !run->network->is_nonlinear)))
        conclude(ruling, job, "input", "%s The reference solved a different circuit%s.%s",
                 ours_holds,
                 origin == FROM_SAME_DECK ? ", so the two sides read the deck differently" : "",
                 findings);
    else
        conclude(ruling, job, "undecided", "%s %s%s", ours_holds,
                 is_localised || !ruling->violations.count
                     ? "The devices could not all be tried alone, so their laws may differ."
                     : "The reference's does not, and no single element explains that.",
                 findings);
}

static void rule_on_point(struct ruling *ruling, struct job *job, const struct dispute *dispute,
                          const struct device_evidence *devices) {
    const struct signal_outcome *worst = &dispute->agreement->results[dispute->worst];
    struct residual_evidence residuals;
    if (dispute->run->analysis->kind == ANALYSIS_TF ||
        !weigh_residuals(&residuals, ruling, job, dispute)) {
        conclude(ruling, job, "undecided",
                 "The two solutions could not be put into the equations.");
        return;
    }
    bool is_uncertain =
        dispute->comparison->signals->items[dispute->worst].kind == SIGNAL_VOLTAGE &&
        dispute->run->error > worst->tolerance;
    if (!is_uncertain && residuals.our_error <= 1e-6) {
        rule_on_residuals(ruling, job, dispute, &residuals, devices);
        return;
    }
    *ruling = (struct ruling){0};
    conclude(ruling, job, residuals.their_error < 1e-3 * residuals.our_error ? "sna" : "undecided",
             "Our solution leaves a relative residual of %.1e, and the reference's %.1e. Try solve "
             "--exact.",
             residuals.our_error, residuals.their_error);
}

/* False unless the worst signal of a transient differs at its operating point, and that is settled.
 */
static bool rule_on_start(struct ruling *ruling, struct job *job, const struct dispute *dispute,
                          const struct device_evidence *devices) {
    const struct table *theirs = &dispute->theirs->aligned.table;
    if (!dispute->run->at_rest || dispute->candidate || table_axis(theirs, 0)[0] != 0 ||
        dispute->run->analysis->start > 0 ||
        fabs(table_values(dispute->comparison->ours, 0)[dispute->worst] -
             table_values(theirs, 0)[dispute->worst]) <=
            dispute->agreement->results[dispute->worst].tolerance)
        return false;
    struct agreement agreement = *dispute->agreement;
    struct dispute at_start = *dispute;
    struct ruling on_point = {0};
    agreement.worst_rows = NEW_ARRAY(dispute->run->arena, int, theirs->columns);
    at_start.agreement = &agreement;
    rule_on_point(&on_point, job, &at_start, devices);
    if (same_string(on_point.blames, "undecided"))
        return false;
    *ruling = on_point;
    conclude(ruling, job, on_point.blames, "The operating points differ. %s", on_point.text);
    return true;
}

struct ruling rule_on_dispute(struct table *adjusted, struct job *job,
                              const struct dispute *dispute) {
    struct ruling ruling = {0};
    *adjusted = (struct table){0};
    if (dispute->worst == NOT_FOUND)
        return (struct ruling){.blames = "input",
                               .text = "The two sides do not have the same nodes or points."};
    if (!isfinite(cabs(dispute->agreement->results[dispute->worst].reference)))
        return (struct ruling){.blames = "reference",
                               .text = "The reference has no finite value here."};
    struct device_evidence devices = examine_devices(&ruling, job, dispute);
    bool is_transient = dispute->run->analysis->kind == ANALYSIS_TRAN;
    if (ruling.devices.count)
        rule_on_laws(&ruling, job, dispute);
    else if (is_transient && !rule_on_start(&ruling, job, dispute, &devices))
        rule_on_transient(&ruling, job, dispute, &devices);
    else if (!is_transient && !is_explained_by_slopes(adjusted, &ruling, job, dispute, &devices))
        rule_on_point(&ruling, job, dispute, &devices);
    return ruling;
}
