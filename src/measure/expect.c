/* *@expect ANALYSIS OUTPUT VALUE [at=X[,Y]] [tol=T[%]] [STEPPED=VALUE]...
 * Agreement is not correctness: both sides agree on a wrong resistor. */
#include "analysis/named_results.h"
#include "base/quantity.h"
#include "deck/syntax.h"
#include "measure/measure.h"
#include "measure/units.h"

#include <math.h>

struct expectation {
    const struct card *card;
    struct output_formula output;
    int transfer; /* for .tf, in place of an output */
    double expected, tolerance, at[2];
};

bool is_expectation(const struct card *card) {
    return card->kind == CARD_ANNOTATION && word_is(card_keyword(card), "*@expect");
}

/* One that names a figure of an included library's part is tested when that library is checked. */
static bool is_about_part(const struct deck *deck, const struct card *card) {
    const struct source *source = source_holding(deck->sources, card->text);
    struct word rest = card_text(card);
    word_take(&rest);
    struct word name = word_take(&rest);
    if (!source || !source->included_at || word_contains(name, "(") || word_contains(name, "{") ||
        word_in(name, "op dc ac tran tf noise pz sens four meas measure"))
        return false;
    bool has_parts = false;
    EACH_NOTABLE(other, deck) {
        struct word words = card_text(other);
        for (int i = 0; i < 3 && other->kind == CARD_MEASURE; i++)
            if (word_equal(word_take(&words), name))
                return false;
        has_parts |= (other->kind == CARD_SUBCKT || other->kind == CARD_MODEL) &&
                     source_holding(deck->sources, other->text) == source;
    }
    return has_parts;
}

struct expect_reader {
    struct cursor cursor;
    struct circuit *circuit;
    struct expectation *expectation;
    bool is_for_other_step, is_relative;
};

static double read_number(struct expect_reader *reader, const char *what) {
    double value = NAN;
    const struct expr *expr = cursor_value(&reader->cursor, what);
    if (expr && !circuit_number(&value, reader->cursor.reading.job, reader->circuit, expr))
        cursor_fail(&reader->cursor);
    return value;
}

static void read_qualifier(struct expect_reader *reader) {
    struct cursor *cursor = &reader->cursor;
    struct expectation *expectation = reader->expectation;
    struct word name = cursor_take_name(cursor);
    cursor_accept(cursor, '=');
    double value = read_number(reader, "a value");
    if (word_is(name, "tol")) {
        if (value < 0) {
            job_error(cursor->reading.job, "expectation", name.text,
                      "a tolerance cannot be negative");
            cursor_fail(cursor);
        }
        expectation->tolerance = value;
        reader->is_relative = cursor->next[-1] == '%';
    } else if (word_is(name, "at")) {
        expectation->at[0] = value;
        if (cursor->next < cursor->end && *cursor->next == ',')
            expectation->at[1] = read_number(reader, "a value");
    } else {
        bool is_this_step = false;
        EACH(override, reader->circuit->variant->overrides)
            is_this_step |= word_is(name, override->name) &&
                            fabs(override->value - value) <= 1e-9 * fabs(value);
        reader->is_for_other_step |= !is_this_step;
    }
}

static void read_values(struct expect_reader *reader) {
    const double standard_share = 1e-3, near_zero = 1e-9;
    struct cursor *cursor = &reader->cursor;
    struct expectation *expectation = reader->expectation;
    cursor_accept(cursor, '=');
    while (cursor_peek(cursor) && !strchr(";$", cursor_peek(cursor)))
        if (cursor_at_assignment(cursor) || word_is(cursor_peek_name(cursor), "at"))
            read_qualifier(reader);
        else if (isnan(expectation->expected))
            expectation->expected = read_number(reader, "the expected value");
        else
            cursor_finish(cursor);
    if (isnan(expectation->expected))
        cursor_expected(cursor, "the expected value");
    if (isnan(expectation->tolerance))
        expectation->tolerance =
            expectation->expected == 0 ? near_zero : standard_share * fabs(expectation->expected);
    else if (reader->is_relative)
        expectation->tolerance *= fabs(expectation->expected);
}

static bool holds(const struct expr *expr, enum expr_kind kind) {
    for (int i = 0; i < expr->count; i++)
        if (holds(expr->operands[i], kind))
            return true;
    return expr->kind == kind;
}

static bool knows_names(const struct expr *expr, const struct names *measured,
                        const struct deck *deck) {
    if (expr->kind == EXPR_PROBE)
        return true;
    for (int i = 0; i < expr->count; i++)
        if (!knows_names(expr->operands[i], measured, deck))
            return false;
    return expr->kind != EXPR_NAME || names_find(measured, expr->word) != NOT_FOUND ||
           definition_parameter(&deck->top, expr->word);
}

/* A sweep that is run point by point has its axes among the variant's overrides. */
static int pointwise_axis_count(struct job *job, struct circuit *circuit) {
    const struct card *card = circuit->variant->only;
    const struct analysis_syntax *syntax = card ? card_analysis(job, circuit->deck, card) : NULL;
    return syntax ? syntax->sweeps.count : 0;
}

/* Without the name of an analysis, a signal is that of the operating point or, with at=, of a
 * sweep. */
static bool suits_unnamed(const struct expectation *expectation, const struct expr *output,
                          const struct analysis *analysis) {
    return analysis->results || !holds(output, EXPR_PROBE) ||
           isnan(expectation->at[0]) == (analysis->kind == ANALYSIS_OP);
}

static bool spans(const struct analysis *analysis, double at) {
    const struct grid *grid =
        is_in_frequency(analysis) ? &analysis->frequencies : &analysis->sweeps[0].grid;
    bool is_transient = analysis->kind == ANALYSIS_TRAN;
    const double ends[] = {is_transient ? analysis->start : grid_value(grid, 0),
                           is_transient ? analysis->stop : grid_value(grid, grid->count - 1)};
    return !isnan(interpolate(ends, ends, 2, at));
}

/* A point that this sweep lacks may be another's; if it is nobody's, the expectation stays
 * untested. */
static bool has_point(struct expect_reader *reader, const struct analysis *analysis) {
    struct job *job = reader->cursor.reading.job;
    const double *at = reader->expectation->at;
    int pointwise = pointwise_axis_count(job, reader->circuit),
        axes = pointwise + axis_count(analysis);
    if (axes < 2 && !isnan(at[axes]))
        return job_error(job, "expectation", reader->expectation->card->text,
                         axes ? "at= has two values, but the sweep is not nested"
                              : "at= needs a sweep, and .%s has none",
                         analysis_name(analysis->kind));
    for (int i = 0; i < pointwise; i++) {
        double value = reader->circuit->variant->overrides.items[i].value;
        if (fabs(value - at[i]) > 1e-9 * fabs(value))
            return false;
    }
    return !axis_count(analysis) || isnan(at[0]) || spans(analysis, at[0]);
}

static bool read_output(struct expect_reader *reader, const struct expr *expr,
                        struct selection *selection, const struct measurements *measurements) {
    struct job *job = reader->cursor.reading.job;
    struct expectation *expectation = reader->expectation;
    if (selection->analysis->kind == ANALYSIS_TF) {
        while (expectation->transfer < TRANSFER_COUNT &&
               !word_is(expr->span,
                        signal_name(reader->circuit,
                                    (struct signal){SIGNAL_TRANSFER, expectation->transfer})))
            expectation->transfer++;
        return expectation->transfer < TRANSFER_COUNT ||
               job_error(job, "expectation", expr->span.text,
                         "expected transfer_function, input_impedance or output_impedance");
    }
    const struct formula *formula =
        analysis_formula(job, reader->circuit, selection->analysis, expr, &measurements->names);
    if (!formula)
        return false;
    if (!holds(expr, EXPR_PROBE) && !holds(expr, EXPR_NAME) && !formula_uses(formula, INPUT_RESULT))
        return job_error(job, "expectation", expr->span.text,
                         "this is a constant: name a signal, such as v(out), or a measurement");
    expectation->output = output_formula_create(selection, formula);
    bool follows_axis =
        formula_uses(formula, INPUT_VOLTAGE) || formula_uses(formula, INPUT_CURRENT) ||
        formula_uses(formula, INPUT_RESULT) || formula_uses(formula, INPUT_DEVICE_OUTPUT);
    for (int i = 0; i < axis_count(selection->analysis) && follows_axis; i++)
        if (isnan(expectation->at[i]))
            return job_error(job, "expectation", expr->span.text,
                             "say where in the sweep, with at=%s",
                             axis_count(selection->analysis) > 1 ? "X,Y" : "X");
    return true;
}

static const struct expr *take_output(struct cursor *cursor, const struct analysis *analysis) {
    struct cursor ahead = *cursor;
    struct word token = analysis->results ? cursor_take_token(&ahead) : word_of("");
    if (!names_result(analysis, token))
        return cursor_value(cursor, "an output");
    *cursor = ahead;
    return result_name(cursor->reading.arena, token);
}

static bool mentions_measurement(const struct expr *expr, const struct names *measured) {
    for (int i = 0; i < expr->count && expr->kind != EXPR_PROBE; i++)
        if (mentions_measurement(expr->operands[i], measured))
            return true;
    return expr->kind == EXPR_NAME && names_find(measured, expr->word) != NOT_FOUND;
}

/* Several analyses of a kind may each have some of the names. */
static bool is_about_results(struct arena *arena, const struct expr *output,
                             const struct measurements *measurements, bool names_kind) {
    return mentions_measurement(output, &measurements->names) ||
           ((names_kind || !holds(output, EXPR_PROBE)) &&
            mentions_result(arena, measurements->analysis, output));
}

/* NULL if it is not for this analysis, or after an error. */
static struct expectation *read_expectation(struct job *job, struct circuit *circuit,
                                            struct selection *selection,
                                            const struct measurements *measurements,
                                            const struct card *card) {
    struct expect_reader reader = {.cursor = cursor_on(job, circuit->deck, card),
                                   .circuit = circuit,
                                   .expectation = NEW(selection->arena, struct expectation)};
    *reader.expectation =
        (struct expectation){.card = card, .expected = NAN, .tolerance = NAN, .at = {NAN, NAN}};
    struct word kind = cursor_peek_name(&reader.cursor);
    bool names_kind = cursor_keyword(&reader.cursor, "op dc ac tran tf noise pz sens four");
    if (names_kind && !word_is(kind, analysis_name(selection->analysis->kind)))
        return NULL;
    cursor_keyword(&reader.cursor, "meas measure");
    const struct analysis *analysis = selection->analysis;
    const struct expr *output = take_output(&reader.cursor, analysis);
    if (analysis->results &&
        !(output && is_about_results(selection->arena, output, measurements, names_kind)))
        return NULL;
    if (output && !names_kind && !analysis->results &&
        (selection->analysis->kind == ANALYSIS_TF
             ? !word_in(output->span, "transfer_function input_impedance output_impedance")
             : !knows_names(output, &measurements->names, circuit->deck)))
        return NULL;
    read_values(&reader);
    if (!output || reader.cursor.failed || reader.is_for_other_step ||
        (!names_kind && !suits_unnamed(reader.expectation, output, selection->analysis)) ||
        !has_point(&reader, selection->analysis))
        return NULL;
    return read_output(&reader, output, selection, measurements) ? reader.expectation : NULL;
}

void expectations_read(struct measurements *measurements, struct job *job, struct circuit *circuit,
                       bool *was_taken) {
    struct selection *selection = &measurements->projection.selection;
    EACH_NOTABLE(card, circuit->deck) {
        if (!is_expectation(card) || is_about_part(circuit->deck, card))
            continue;
        struct job reading = job_trial(job);
        struct expectation *expectation =
            read_expectation(&reading, circuit, selection, measurements, card);
        if (expectation)
            PUSH(selection->arena, measurements->expectations, expectation);
        was_taken[card->id] |= expectation || reading.error_count;
        job_adopt(job, &reading);
    }
}

static double value_on(struct arena *arena, const struct expectation *expectation,
                       const struct analysis *analysis, struct side side) {
    const struct table *table = side.table;
    if (!table || !table->rows)
        return NAN;
    if (analysis->kind == ANALYSIS_TF)
        return table_values(table, 0)[expectation->transfer];
    const double *y = sample_output(arena, &expectation->output, analysis, table, side.measured),
                 *x = sample_axis(arena, table);
    if (!table->axes || isnan(expectation->at[0]))
        return y[0];
    int first = 0, count = table->rows;
    if (table->axes == 2) {
        const struct grid *outer = &analysis->sweeps[1].grid;
        double run = (expectation->at[1] - outer->start) / outer->step;
        count = analysis->sweeps[0].grid.count;
        if (!(fabs(run - nearbyint(run)) < 1e-6 && run > -0.5 &&
              (nearbyint(run) + 1) * count <= table->rows))
            return NAN;
        first = (int)nearbyint(run) * count;
    }
    return interpolate(x + first, y + first, count, expectation->at[0]);
}

static const char *unit_of(const struct expectation *expectation,
                           const struct measurements *measurements) {
    const struct formula *formula = expectation->output.formula;
    bool is_measurement = formula && formula->steps.count == 1 && formula->inputs.count == 1 &&
                          formula->inputs.items[0].kind == INPUT_MEASUREMENT;
    return is_measurement ? measurement_unit(measurements, formula->inputs.items[0].first)
                          : output_unit(formula, expectation->output.in_degrees);
}

void expectations_test(struct deck_outcome *outcome, struct job *job,
                       const struct measurements *measurements, struct side ours,
                       struct side theirs) {
    const struct circuit *circuit = measurements->projection.selection.circuit;
    const struct analysis *analysis = measurements->analysis;
    EACH(item, measurements->expectations) {
        const struct expectation *expectation = *item;
        struct arena *scratch = arena_child(job->arena);
        struct word line = card_text(expectation->card);
        word_take(&line);
        struct expectation_outcome result = {word_copy(job->arena, word_trim(line)),
                                             circuit->variant->label,
                                             unit_of(expectation, measurements),
                                             source_place(job->sources, expectation->card->text),
                                             expectation->expected,
                                             expectation->tolerance,
                                             value_on(scratch, expectation, analysis, ours),
                                             value_on(scratch, expectation, analysis, theirs),
                                             false};
        arena_destroy(scratch);
        bool ours_is_met = fabs(result.sna - result.expected) <= result.tolerance;
        result.is_met =
            ours_is_met && !(fabs(result.reference - result.expected) > result.tolerance);
        PUSH(job->arena, outcome->expectations, result);
        double got = ours_is_met ? result.reference : result.sna;
        int digits = digits_to_tell_apart(result.expected, got - result.expected, 6);
        if (!result.is_met)
            job_fail(job, SNA_FAILED, "expectation", expectation->card->text,
                     "expected %s within %s, but %s%s%s",
                     quantity(job->arena, result.expected, result.unit, 9),
                     quantity(job->arena, result.tolerance, result.unit, 3),
                     isnan(got) ? "there is no value"
                                : format_string(job->arena, "%s %s",
                                                ours_is_met ? "the reference has" : "it is",
                                                quantity(job->arena, got, result.unit, digits)),
                     result.step ? " at " : "", result.step ? result.step : "");
    }
}

/* Whether the @ starts a comment that is meant as an expectation, but is not read as one. A line
 * that is commented out once more, or that only mentions one, is left alone. */
static bool is_stray(struct arena *arena, const struct source *source, const char *sign) {
    const char *start = sign, *end = source->original + source->size;
    while (start > source->original && start[-1] != '\n' && start[-1] != '@')
        start--;
    struct word before = word_trim(word_between(start, sign));
    if (!before.length || !strchr("*;$", word_end(before)[-1]) ||
        (start > source->original && start[-1] == '@') ||
        (before.length > 1 && strchr("*;$", before.text[0])))
        return false;
    struct word rest = word_between(sign + 1, end), line = word_take_until(&rest, '\n');
    line = word_trim(line);
    struct suggestion suggestion = {.wanted = word_of(word_copy_lower(arena, word_take(&line)))};
    suggestion_offer(&suggestion, "expect");
    bool is_exact = word_is(suggestion.wanted, "expect");
    bool is_read = is_exact && word_is(before, "*") && word_end(before) == sign &&
                   !is_blank(sign[1]) && source->text[sign - source->original] == '@';
    return !is_read && (is_exact || suggestion.best) &&
           strpbrk(word_copy(arena, line), "0123456789{");
}

static void report_strays(struct job *job, struct source *source) {
    const char *end =
        word_end(source_original(source, (struct word){source->text, (int)source->size}));
    for (const char *sign = source->original; (sign = memchr(sign, '@', (size_t)(end - sign)));
         sign++)
        if (is_stray(job->arena, source, sign) &&
            !job_fail(job, SNA_FAILED, "expectation", source->text + (sign - source->original),
                      "this looks like an expectation, but is only a comment"))
            job_hint(
                job,
                "start a line of its own with *@expect, and not between the lines of one card");
}

void report_untested_expectations(struct job *job, const struct deck *deck, const bool *was_taken) {
    EACH(card, deck->cards)
        if (is_expectation(card) && !was_taken[card->id] && !is_about_part(deck, card) &&
            !job_fail(job, SNA_FAILED, "expectation", card->text,
                      "nothing tested this expectation: the deck has no such analysis, point, step "
                      "or measurement"))
            job_hint(job, "the form is *@expect [op|dc|ac|tran|tf] OUTPUT VALUE [at=X] [tol=T[%%]] "
                          "[STEPPED=VALUE]");
    for (struct source *source = deck->library ? NULL : deck->sources; source;
         source = source->next)
        report_strays(job, source);
}
