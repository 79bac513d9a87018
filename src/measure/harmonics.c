/* .four FREQUENCY [HARMONICS [PERIODS]] OUTPUT... */
#include "measure/harmonics.h"

#include "analysis/fourier.h"
#include "analysis/named_results.h"

#include <math.h>

enum { STANDARD_HARMONICS = 9, MOST_HARMONICS = 10000, ALL_PERIODS = -1 };

/* ngspice's option counts the mean too. */
static double harmonics_by_option(struct job *job, struct deck *deck) {
    double harmonics = STANDARD_HARMONICS;
    struct job quiet = job_trial(job);
    EACH_NOTABLE(card, deck) {
        const struct directive_syntax *options =
            card->kind == CARD_OPTIONS ? card_directive(&quiet, deck, card) : NULL;
        const struct assignment *given =
            options ? assignment_find(&options->assignments, "nfreqs") : NULL;
        if (given && number_read_plain(&harmonics, given->text))
            harmonics--;
    }
    return harmonics;
}

static bool read_number(double *out, struct cursor *cursor, struct circuit *circuit,
                        const char *what) {
    const struct expr *expr = cursor_value(cursor, what);
    return (expr && circuit_number(out, cursor->reading.job, circuit, expr)) || cursor_fail(cursor);
}

/* A count, rather than an output in braces. */
static bool at_count(struct cursor cursor) {
    struct job quiet = job_trial(cursor.reading.job);
    cursor.reading.job = &quiet;
    const struct expr *expr = cursor_at_number(&cursor) ? cursor_value(&cursor, "") : NULL;
    return expr && !expr_is_behavioural(expr);
}

static bool read_numbers(struct fourier_card *four, struct cursor *cursor,
                         struct circuit *circuit) {
    struct job *job = cursor->reading.job;
    const char *at = four->card->text;
    double harmonics = harmonics_by_option(job, circuit->deck);
    if (!read_number(&four->fundamental, cursor, circuit, "the fundamental frequency") ||
        (at_count(*cursor) && !read_number(&harmonics, cursor, circuit, "the harmonics")) ||
        (at_count(*cursor) && !read_number(&four->periods, cursor, circuit, "the periods")))
        return false;
    double cycles = (four->transient->stop - four->transient->start) * four->fundamental,
           whole = floor(cycles * (1 + 1e-7));
    if (four->periods == ALL_PERIODS)
        four->periods = fmax(whole, 1);
    if (!(four->fundamental > 0 && four->periods >= 1 && four->periods == floor(four->periods)))
        return job_error(job, "value", at,
                         "the frequency must be above 0, and the periods a whole number");
    if (!(harmonics >= 1 && harmonics <= MOST_HARMONICS))
        return job_error(job, "value", at, "the harmonics must be from 1 to %d", MOST_HARMONICS);
    four->count = (int)harmonics + 1;
    if (whole < four->periods)
        return job_error(job, "value", at, "the transient has only %.6g periods of %g Hz, not %g",
                         cycles, four->fundamental, four->periods);
    return job_within(job, LIMIT_POINTS, four->periods * four->count, at) &&
           (cursor_peek(cursor) || cursor_expected(cursor, "an output"));
}

static void read_output(struct fourier_card *four, struct job *trial, struct circuit *circuit,
                        struct selection *selection, struct word token) {
    struct reading reading = deck_reading(trial, circuit->deck);
    struct text label = text_in(selection->arena);
    reading.is_output = true;
    if (circuit_find_node(circuit, token) > GROUND)
        token = word_of(format_string(selection->arena, "v(%.*s)", WORD(token)));
    const struct expr *expr = expr_parse(&reading, token);
    const struct formula *formula = expr ? circuit_formula(trial, circuit, expr, NULL) : NULL;
    if (!formula)
        return;
    token = expr_inner(expr)->span;
    for (int i = 0; i < token.length; i++)
        if (!is_blank(token.text[i]))
            text_add_char(&label, token.text[i]);
    PUSH(selection->arena, four->outputs, output_formula_create(selection, formula));
    PUSH(selection->arena, four->labels, text_string(&label));
}

static void pass_over(struct deck_outcome *outcome, struct job *job, const struct job *trial,
                      const struct card *card, struct word output) {
    const char *what =
        format_string(job->arena, ".four%s%.*s", output.length ? " " : "", WORD(output));
    job_warn(job, "skipped-analysis", output.length ? output.text : card->text,
             "'%s' is skipped: %s", what, job_first_error(trial));
    note_uncompared(outcome, "%s", what);
}

fourier_card_vector fourier_cards_read(struct deck_outcome *outcome, struct job *job,
                                       struct circuit *circuit, struct selection *selection,
                                       bool *was_taken) {
    fourier_card_vector cards = {0};
    if (selection->analysis->kind != ANALYSIS_TRAN)
        return cards;
    card_vector given = {0};
    EACH_NOTABLE(card, circuit->deck)
        if (card->kind == CARD_FOURIER)
            PUSH(selection->arena, given, card);
    EACH(command, circuit->variant->fourier_commands)
        if (command->analysis == selection->analysis->card)
            PUSH(selection->arena, given, command->card);
    EACH(next, given) {
        const struct card *card = *next;
        struct job trial = job_trial(job);
        struct cursor cursor = cursor_on(&trial, circuit->deck, card);
        struct fourier_card four = {.card = card, .transient = selection->analysis, .periods = 1};
        was_taken[card->id] = true;
        if (!read_numbers(&four, &cursor, circuit)) {
            pass_over(outcome, job, &trial, card, word_of(""));
            continue;
        }
        while (cursor_peek(&cursor)) {
            struct job own = job_trial(job);
            struct word token = cursor_take_token(&cursor);
            if (!token.length)
                token = (struct word){cursor.next++, 1};
            read_output(&four, &own, circuit, selection, token);
            if (own.error_count)
                pass_over(outcome, job, &own, card, token);
        }
        if (four.outputs.count)
            PUSH(selection->arena, cards, four);
    }
    return cards;
}

double longest_step_for_harmonics(const fourier_card_vector *cards) {
    enum { STEPS_A_PERIOD = 200, MOST_STEPS = 200000 };
    double longest = INFINITY;
    EACH(card, *cards)
        longest = fmin(longest, fmax(1 / (STEPS_A_PERIOD * card->fundamental),
                                     card->transient->stop / MOST_STEPS));
    return cards->count ? longest : 0;
}

double complex *harmonics_in(struct arena *arena, const struct fourier_card *card,
                             const struct table *table) {
    double complex *all = NEW_ARRAY(arena, double complex, card->outputs.count * card->count),
                   *harmonics = all;
    struct arena *scratch = arena_child(arena);
    struct waveform wave = {sample_axis(scratch, table), NULL, table->rows};
    /* A simulator's first point may come a step after the start, and the first period with it. */
    double *times = (double *)wave.time;
    if (wave.count && times[0] > card->transient->start &&
        times[0] <= card->transient->start + card->transient->step)
        times[0] = card->transient->start;
    EACH(output, card->outputs) {
        wave.value = sample_output(scratch, output, card->transient, table, NULL);
        if (!fourier_series(harmonics, card->count, wave, card->fundamental, card->periods))
            for (int k = 0; k < card->count; k++)
                harmonics[k] = NAN;
        harmonics += card->count;
    }
    arena_destroy(scratch);
    return all;
}

double *fourier_results(struct arena *arena, const struct fourier_card *card,
                        const double complex *harmonics) {
    double *all = NEW_ARRAY(arena, double, card->outputs.count *results_per_output(card)),
           *next = all;
    for (int output = 0; output < card->outputs.count; output++, harmonics += card->count) {
        *next++ = creal(harmonics[0]);
        for (int k = 1; k < card->count; k++) {
            *next++ = cabs(harmonics[k]);
            *next++ = harmonics[k] == 0 ? 0 : carg(harmonics[k]) * 180 / M_PI;
        }
        *next++ = harmonic_distortion(harmonics, card->count);
    }
    return all;
}

static void name_result(struct run *run, const char *prefix, const char *label) {
    results_add(run, (struct result){prefix, NO_ELEMENT, format_string(run->arena, "(%s)", label)});
}

struct run *fourier_run(const struct run *transient, const struct fourier_card *card,
                        double *results) {
    struct run *run = NEW(transient->arena, struct run);
    *run =
        (struct run){.arena = transient->arena,
                     .network = transient->network,
                     .analysis = &(struct analysis){.kind = ANALYSIS_FOURIER, .card = card->card},
                     .moving = transient->moving,
                     .error = NAN};
    results_begin(run)->known = results;
    EACH(label, card->labels) {
        name_result(run, "dc", *label);
        for (int k = 1; k < card->count; k++) {
            name_result(run, format_string(run->arena, "h%d", k), *label);
            name_result(run, format_string(run->arena, "phase%d", k), *label);
        }
        name_result(run, "thd", *label);
    }
    return run;
}
