/* The reference runs with rewritten cards and tight settings, and the author's ngspice does not. So
 * a deck that matches is also run as written. If that gives something else, our changes are taken
 * back one at a time, to find the one that matters. */
#include "check/analysis_check.h"

#include "reference/as_written.h"

#include "analysis/named_results.h"

#include <math.h>

/* What counts as another result. */
static const double of_value = 5e-3, of_range = 2e-2, of_level = 1e-3, of_duration = 2e-2;

struct difference {
    int signal, measurement; /* one of them is NOT_FOUND, or both if there is no difference */
    double at[2];
    int row; /* in ngspice's table, unless it is a transient's */
    double complex ours, theirs;
};

struct inquiry {
    const struct analysis_check *check;
    struct arena *arena;
    const struct table *ours;
    const struct ngspice_run *ngspice;
    bool *is_undone;         /* by rewrite */
    struct ngspice_deck own; /* the rewritten cards, with the author's settings */
    struct difference difference;
};

static bool run_deck(struct alignment *out, const struct inquiry *inquiry, struct arena *arena,
                     struct ngspice_deck deck) {
    enum { FEWEST_STEPS = 20000, PATIENCE = 4 };
    struct job *quiet = NEW(arena, struct job);
    *quiet = job_trial(inquiry->check->job);
    /* Settings that are not the author's can stall ngspice. */
    if (inquiry->check->run->analysis->kind == ANALYSIS_TRAN)
        deck.guide.most_steps =
            FEWEST_STEPS +
            PATIENCE * (size_t)fmax(inquiry->check->attempt.theirs.aligned.table.rows,
                                    own_step_count(inquiry->check->run->analysis));
    return ngspice_solve(out, inquiry->ngspice, quiet, arena, deck,
                         &inquiry->check->subjects.selection.signals);
}

static const double *measured_in(struct arena *arena, const struct inquiry *inquiry,
                                 const struct table *table) {
    const struct measurements *measurements = inquiry->check->subjects.measurements;
    struct table own = project_table(arena, &measurements->projection, table);
    return measurements_evaluate(arena, measurements, &own);
}

static struct difference differing_measurement(struct arena *arena, const struct inquiry *inquiry,
                                               const struct alignment *theirs) {
    const struct attempt *attempt = &inquiry->check->attempt;
    const struct measurements *measurements = inquiry->check->subjects.measurements;
    struct table own = project_table(arena, &measurements->projection, inquiry->ours);
    const double *ours = measurements_evaluate(arena, measurements, &own),
                 *written = measured_in(arena, inquiry, &theirs->table);
    bool lacks_signal = false; /* an ammeter went with the rewrite of its card */
    for (int i = 0; i < own.columns; i++)
        lacks_signal |= !theirs->is_present[measurements->projection.columns[i]];
    bool is_transient = measurements->analysis->kind == ANALYSIS_TRAN;
    for (int i = 0; i < measurements->list.count; i++) {
        double range = is_transient ? measurement_range(arena, measurements, i, &own, ours) : 0;
        double allowed = range > 0 ? of_range * range + of_level * fabs(ours[i])
                                   : (is_transient ? of_range : of_value) * fabs(ours[i]);
        if (attempt->measurements[i].state == STATE_MATCH && !(lacks_signal && isnan(written[i])) &&
            !(fabs(ours[i] - written[i]) <= fmax(allowed, attempt->measurements[i].tolerance)))
            return (struct difference){
                .signal = NOT_FOUND, .measurement = i, .ours = ours[i], .theirs = written[i]};
    }
    return (struct difference){.signal = NOT_FOUND, .measurement = NOT_FOUND};
}

static bool is_difference(struct difference difference) {
    return difference.signal != NOT_FOUND || difference.measurement != NOT_FOUND;
}

/* A measurement if one differs, since that is what the author asked for. */
static struct difference find_difference(struct arena *arena, const struct inquiry *inquiry,
                                         const struct alignment *theirs) {
    const double own_voltage_tolerance = 2e-6; /* ngspice's vntol, on either side of a node */
    const struct analysis_check *check = inquiry->check;
    struct difference difference = differing_measurement(arena, inquiry, theirs);
    struct comparison comparison = comparison_of(check, &check->attempt);
    const struct analysis *analysis = comparison.analysis;
    bool *is_left_out = NEW_ARRAY(arena, bool, comparison.signals->count);
    for (int i = 0; i < comparison.signals->count; i++)
        is_left_out[i] = comparison.is_left_out[i] ||
                         comparison.signals->items[i].kind == SIGNAL_CURRENT ||
                         (analysis->kind == ANALYSIS_NOISE && i >= NOISE_SHARES);
    comparison.ours = inquiry->ours;
    comparison.theirs = theirs;
    comparison.is_left_out = is_left_out;
    comparison.tolerances = (struct tolerances){
        fmax(analysis->kind == ANALYSIS_TRAN ? of_range : of_value, check->tolerances.relative),
        fmax(comparison.is_nonlinear && analysis->kind != ANALYSIS_AC ? own_voltage_tolerance : NAN,
             check->tolerances.absolute)};
    comparison.time_window = of_duration * (analysis->stop - analysis->start);
    comparison.share_of_level = of_level;
    comparison.earlier = (struct earlier_runs){0};
    comparison.is_stored = true, comparison.forgives_spikes = false;
    struct agreement agreement = compare_tables(arena, &comparison);
    int worst = worst_signal(&agreement, &check->subjects.compared);
    if (is_difference(difference) || worst == NOT_FOUND ||
        agreement.results[worst].state != STATE_MISMATCH)
        return difference;
    const struct signal_outcome *result = &agreement.results[worst];
    return (struct difference){
        worst,       NOT_FOUND,        {result->at[0], result->at[1]}, agreement.worst_rows[worst],
        result->sna, result->reference};
}

static double complex value_in_run(struct arena *arena, const struct inquiry *inquiry,
                                   const struct table *table) {
    struct difference difference = inquiry->difference;
    if (difference.measurement != NOT_FOUND)
        return measured_in(arena, inquiry, table)[difference.measurement];
    if (inquiry->check->run->analysis->kind != ANALYSIS_TRAN)
        return difference.row < table->rows ? table_value(table, difference.row, difference.signal)
                                            : NAN;
    double *values = NEW_ARRAY(arena, double, table->rows);
    for (int row = 0; row < table->rows; row++)
        values[row] = table_values(table, row)[difference.signal];
    return interpolate(sample_axis(arena, table), values, table->rows, difference.at[0]);
}

/* 0 if the deck gives the as-written value, 1 if it gives ours, and infinite if it does not run. */
static double distance_from_written(const struct inquiry *inquiry, struct ngspice_deck deck) {
    struct arena *scratch = arena_child(inquiry->arena);
    struct difference difference = inquiry->difference;
    struct alignment results;
    double distance = INFINITY;
    if (run_deck(&results, inquiry, scratch, deck)) {
        double complex value = value_in_run(scratch, inquiry, &results.table);
        distance = isfinite(cabs(difference.theirs))
                       ? cabs(value - difference.theirs) / cabs(difference.ours - difference.theirs)
                       : isfinite(cabs(value));
    }
    arena_destroy(scratch);
    return isnan(distance) ? INFINITY : distance;
}

static bool agrees_with_us(const struct inquiry *inquiry, struct ngspice_deck deck) {
    struct arena *scratch = arena_child(inquiry->arena);
    struct alignment results;
    bool agrees = run_deck(&results, inquiry, scratch, deck) &&
                  !is_difference(find_difference(scratch, inquiry, &results));
    arena_destroy(scratch);
    return agrees;
}

/* With the author's card for one rewrite, or for all that have its reason. */
static double distance_when_undone(const struct inquiry *inquiry, int number, bool with_its_like) {
    const struct translation *circuit = &inquiry->ngspice->circuit;
    struct arena *scratch = arena_child(inquiry->arena);
    struct ngspice_deck deck = inquiry->own;
    for (int i = 0; i < circuit->rewrites.count; i++)
        inquiry->is_undone[i] =
            i == number || (with_its_like && same_string(circuit->rewrites.items[i].reason,
                                                         circuit->rewrites.items[number].reason));
    deck.circuit = circuit_as_written(scratch, inquiry->ngspice, inquiry->is_undone);
    double distance = distance_from_written(inquiry, deck);
    arena_destroy(scratch);
    return distance;
}

/* Of some rewrites, the one whose undoing comes closest to the deck as written. */
static int most_telling(const struct inquiry *inquiry, const int_vector *numbers,
                        bool with_their_like) {
    enum { MOST_TRIED = 16 };
    const double close_enough = 0.01;
    int best = numbers->items[0];
    double least = INFINITY;
    for (int i = 0;
         numbers->count > 1 && i < numbers->count && i < MOST_TRIED && least > close_enough; i++) {
        double distance = distance_when_undone(inquiry, numbers->items[i], with_their_like);
        if (distance < least)
            least = distance, best = numbers->items[i];
    }
    return best;
}

static const struct rewrite *guilty_rewrite(const struct inquiry *inquiry) {
    const struct translation *circuit = &inquiry->ngspice->circuit;
    struct names reasons = {0};
    int_vector kinds = {0}, alike = {0};
    for (int i = 0; i < circuit->rewrites.count; i++)
        if (can_be_undone(&circuit->rewrites.items[i]) &&
            names_intern(inquiry->arena, &reasons, word_of(circuit->rewrites.items[i].reason)) ==
                kinds.count)
            PUSH(inquiry->arena, kinds, i);
    if (!kinds.count)
        return NULL;
    const char *reason = circuit->rewrites.items[most_telling(inquiry, &kinds, true)].reason;
    /* From the end, where the deck's own cards are, back to its libraries. */
    for (int i = circuit->rewrites.count - 1; i >= 0; i--)
        if (can_be_undone(&circuit->rewrites.items[i]) &&
            same_string(circuit->rewrites.items[i].reason, reason))
            PUSH(inquiry->arena, alike, i);
    return alike.count ? &circuit->rewrites.items[most_telling(inquiry, &alike, false)] : NULL;
}

struct cause {
    const char *at, *text, *remedy;
};

static struct cause blame_rewrite(const struct inquiry *inquiry, const struct rewrite *rewrite) {
    enum { LONGEST_REMEDY = 160 };
    struct job *job = inquiry->check->job;
    const struct deck *deck = inquiry->check->run->network->circuit->deck;
    struct word rest = source_spelling(job->sources,
                                       rewrite->card ? card_text(rewrite->card) : word_of("")),
                name = word_take(&rest);
    if (word_starts_with(name, "."))
        name = word_between(name.text, word_end(word_take(&rest)));
    bool stands_alone = rewrite->text[0] && strlen(rewrite->text) <= LONGEST_REMEDY &&
                        !strchr(rewrite->text, '\n') && !strstr(rewrite->text, HELPER_PREFIX);
    const char *remedy =
        stands_alone ? format_string(job->arena, "%s '%s'", rewrite->card ? "write it as" : "add",
                                     rewrite->text)
        : rewrite->text[0] ? "put the cards of this rewrite, which the report has, in its place; "
                             "`supernodal convert` writes most such rewrites out"
                           : "leave it out";
    if (deck->dialect != NGSPICE)
        remedy = format_string(job->arena,
                               "the deck is read as %s's because of %s; if it is ngspice's, add "
                               "*@dialect ngspice, and otherwise %s",
                               dialect_rules(deck->dialect)->title, deck->dialect_reason, remedy);
    return (struct cause){rewrite->at,
                          format_string(job->arena, "%.*s, which the reference got rewritten (%s)",
                                        WORD(name.length ? name : word_of("this card")),
                                        rewrite->reason),
                          remedy};
}

/* All of the author's options but one, which may be NULL. */
static const char *options_without(const struct inquiry *inquiry,
                                   const struct own_option *left_out) {
    struct text card = text_in(inquiry->arena);
    /* Without KLU a large circuit could take hours, and its answer is the same. */
    text_add(&card, strstr(inquiry->own.options, " klu") ? ".options klu\n" : "");
    EACH(option, inquiry->ngspice->own_options)
        if (option != left_out)
            text_printf(&card, ".options %s\n", option->text);
    return text_string(&card);
}

/* The least change to the deck's settings that we find to give our result. */
static const char *remedy_for(const struct inquiry *inquiry, struct ngspice_deck deck) {
    struct ngspice_deck tight = ngspice_deck_for(inquiry->ngspice, (struct reference_settings){0});
    struct arena *arena = inquiry->check->job->arena;
    const char *own_options = deck.options;
    bool is_transient = inquiry->check->run->analysis->kind == ANALYSIS_TRAN;
    for (int i = 0; is_transient && i < 2; i++) {
        double step = short_even_step(inquiry->check->run) / (i ? 5 : 1);
        deck.card = with_largest_step(arena, inquiry->own.card, step);
        if (step * own_step_count(inquiry->check->run->analysis) <
                inquiry->check->run->analysis->stop / 2 &&
            agrees_with_us(inquiry, deck))
            return format_string(arena, "limit the step, with '%s'", deck.card);
    }
    deck.card = inquiry->own.card;
    deck.options = format_string(arena, "%s.options reltol=1e-6", own_options);
    if (agrees_with_us(inquiry, deck))
        return "add '.options reltol=1e-6'";
    if (!is_transient)
        return format_string(arena, "use the reference's settings, '%s'",
                             inquiry->check->attempt.theirs.options);
    return format_string(
        arena, "try '%s' and '%s', and shorten the last step until the result stops changing",
        tight.options, tight.card);
}

static struct cause blame_settings(const struct inquiry *inquiry) {
    const double hardly_moved = 0.2;
    const struct analysis *analysis = inquiry->check->run->analysis;
    struct arena *arena = inquiry->check->job->arena;
    struct ngspice_deck deck = inquiry->own;
    const struct own_option *guilty = NULL;
    double furthest = hardly_moved;
    EACH(option, inquiry->ngspice->own_options) {
        deck.options = options_without(inquiry, option);
        double distance = distance_from_written(inquiry, deck);
        if (distance > furthest && isfinite(distance))
            furthest = distance, guilty = option;
    }
    deck.options = options_without(inquiry, guilty);
    if (guilty)
        return (struct cause){
            guilty->at, format_string(arena, "the option %s", guilty->text),
            agrees_with_us(inquiry, deck)
                ? "leave it out"
                : format_string(arena, "leave it out, and %s", remedy_for(inquiry, deck))};
    return (struct cause){
        analysis->card ? analysis->card->text : NULL,
        analysis->kind == ANALYSIS_TRAN
            ? "the step and the tolerances that this .tran gets, which are too coarse"
            : "the tolerances that ngspice uses for this deck, which are too loose",
        remedy_for(inquiry, deck)};
}

static void report_difference(struct analysis_outcome *outcome, const struct inquiry *inquiry) {
    const struct analysis_check *check = inquiry->check;
    struct job *job = check->job;
    struct difference difference = inquiry->difference;
    bool has_rewrites = false;
    EACH(rewrite, inquiry->ngspice->circuit.rewrites)
        has_rewrites |= can_be_undone(rewrite);
    const struct rewrite *rewrite =
        has_rewrites && distance_from_written(inquiry, inquiry->own) > 0.5 ? guilty_rewrite(inquiry)
                                                                           : NULL;
    struct cause cause = rewrite ? blame_rewrite(inquiry, rewrite) : blame_settings(inquiry);
    bool is_signal = difference.signal != NOT_FOUND, is_phasor = is_signal && outcome->is_complex;
    struct as_written_outcome *out = &outcome->as_written;
    *out = (struct as_written_outcome){
        is_signal ? signal_label(job->arena, check->run->network->circuit,
                                 check->subjects.compared.items[difference.signal])
                  : outcome->measurements.items[difference.measurement].name,
        cause.text,
        cause.remedy,
        source_place(job->sources, cause.at),
        is_phasor ? cabs(difference.ours) : creal(difference.ours),
        is_phasor ? cabs(difference.theirs) : creal(difference.theirs),
        is_signal && outcome->axes[0] ? difference.at[0] : NAN};
    enum { DIGITS = 4 };
    const char *unit = is_signal ? signal_unit(outcome, &outcome->signals.items[difference.signal])
                                 : outcome->measurements.items[difference.measurement].unit;
    int digits = digits_to_tell_apart(cabs(difference.ours),
                                      cabs(difference.ours - difference.theirs), DIGITS);
    job_warn(job, "as-written", cause.at,
             ".%s: run as written, %s gives %s = %s%s, where we and the reference give %s; the "
             "cause is %s",
             outcome->type, inquiry->ngspice->ngspice.version->name, out->subject,
             value_in_words(job->arena, difference.theirs, is_phasor, unit, digits),
             is_signal ? where_text(job->arena, outcome, difference.at) : "",
             value_in_words(job->arena, difference.ours, is_phasor, unit, digits), cause.text);
    job_hint(job, "%s", cause.remedy);
}

static void report_failure(const struct analysis_check *check, const struct job *run,
                           bool has_begun) {
    const struct analysis *analysis = check->run->analysis;
    const char *at = analysis->card ? analysis->card->text : NULL,
               *why = run->diagnostics.count ? run->diagnostics.items[0].message : "it failed";
    if (job_is_late(check->job)) {
        job_fail(check->job, SNA_NO_REFERENCE, "reference-timeout", at,
                 "ngspice timed out on the deck as written");
        job_hint(check->job, "raise the time limit with --timeout");
    } else if (has_begun) {
        job_warn(check->job, "as-written", at, "run as written, %s", why);
        job_hint(check->job, "the reference got through with '%s'%s", check->attempt.theirs.options,
                 analysis->kind == ANALYSIS_TRAN ? " and shorter steps" : "");
        note_uncompared(check->deck, "the deck as-written, on which ngspice stops");
    } else {
        job_note(check->job, "not-as-written", at, "the deck does not run as written: %s", why);
    }
}

static struct authors_run run_as_written(const struct inquiry *inquiry) {
    const struct analysis_check *check = inquiry->check;
    struct job *job = NEW(inquiry->arena, struct job);
    struct authors_run run = {.job = job};
    struct ngspice_deck deck = inquiry->own;
    struct ngspice_results results;
    *job = job_trial(check->job);
    deck.circuit = circuit_as_written(inquiry->arena, inquiry->ngspice, inquiry->is_undone);
    ngspice_start(inquiry->ngspice, job, deck);
    run.is_complete = ngspice_finish(&results, inquiry->ngspice, job, inquiry->arena) &&
                      dataset_align(&run.results.aligned, job, inquiry->arena, &results.dataset,
                                    check->run->network->circuit, check->run->analysis,
                                    &check->subjects.selection.signals);
    run.results.has_begun = results.has_begun;
    return run;
}

void check_as_written(struct analysis_outcome *outcome, struct analysis_check *check) {
    const struct circuit *circuit = check->run->network->circuit;
    const struct ngspice_run *ngspice = &check->reference.ngspice;
    /* ngspice has no .step, so no run of a stepped deck is the author's. */
    if (check->reference.origin != FROM_SAME_DECK || !circuit->deck->may_be_ngspice ||
        variant_is_stepped(circuit->variant))
        return;
    struct arena *arena = check->run->arena;
    struct inquiry inquiry = {.check = check,
                              .arena = arena,
                              .ours =
                                  check->adjusted.rows ? &check->adjusted : &check->attempt.ours,
                              .ngspice = ngspice,
                              .is_undone = NEW_ARRAY(arena, bool, ngspice->circuit.rewrites.count)};
    bool has_rewrites = false, is_bench = circuit->deck->library; /* whose settings are ours */
    for (int i = 0; i < ngspice->circuit.rewrites.count; i++)
        has_rewrites |= inquiry.is_undone[i] = can_be_undone(&ngspice->circuit.rewrites.items[i]);
    bool settings_matter = check->run->network->is_nonlinear || ngspice->own_options.count ||
                           check->run->analysis->kind == ANALYSIS_TRAN;
    /* A part's other benches show what its rewrites do, at a small share of a transient's cost. */
    if (is_bench ? !has_rewrites || check->run->analysis->kind == ANALYSIS_TRAN
                 : !has_rewrites && !settings_matter)
        return;
    if (has_endless_steps(check->run->analysis)) {
        job_note(check->job, "not-as-written", check->run->analysis->card->text,
                 "the deck was not run as written, since its .tran makes ngspice take %.2g steps",
                 own_step_count(check->run->analysis));
        return;
    }
    inquiry.own = ngspice_deck_for(ngspice, (struct reference_settings){.is_authors = !is_bench});
    struct authors_run written = check->authors_run;
    if (has_rewrites || !written.job)
        written = run_as_written(&inquiry);
    if (!written.is_complete) {
        report_failure(check, written.job, written.results.has_begun);
        return;
    }
    struct alignment aligned = written.results.aligned;
    /* ngspice's output resistance of a current is mended for the reference alone. */
    if (check->run->analysis->kind == ANALYSIS_TF)
        aligned.is_present[TRANSFER_OUTPUT_RESISTANCE] &=
            check->run->analysis->output->inputs.items[0].kind != INPUT_CURRENT;
    if (is_difference(inquiry.difference = find_difference(arena, &inquiry, &aligned)))
        report_difference(outcome, &inquiry);
}
