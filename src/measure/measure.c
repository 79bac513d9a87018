#include "measure/measure.h"

#include "analysis/named_results.h"
#include "measure/units.h"

#include <math.h>

enum reduction { FIND, DERIV, WHEN, MAX, MIN, MAX_AT, MIN_AT, PP, AVG, RMS, INTEG, TRIG, PARAM };
enum { LAST_CROSSING = -1 };

/* A place on the axis: a given one, or where an output crosses a level. */
struct event {
    double at, delay;
    struct output_formula signal, level;
    int direction, count;
};

/* A place on the axis that earlier measurements give. */
struct late_place {
    size_t offset; /* of its number in the measurement */
    struct output_formula formula;
};

struct measurement {
    const struct card *card;
    enum reduction reduction;
    struct output_formula output;
    struct event event, target;
    double from, to;
    bool is_between_events; /* which then give `from` and `to` */
    bool adds_powers;       /* LTspice's INTEG of a noise density gives the total noise */
    VECTOR(struct late_place) late_places;
};

struct measure_reader {
    struct cursor cursor;
    struct circuit *circuit;
    struct selection *selection;
    const struct names *names;
    struct measurement *measurement;
    const struct scripted_measurement *scripted; /* NULL for a card */
    int output_count;
};

static struct output_formula read_scripted_output(struct measure_reader *reader) {
    struct selection *selection = reader->selection;
    const struct computed_output *computed =
        cursor_name(&reader->cursor, "a vector").length
            ? reader->scripted->bind(reader->scripted, reader->output_count++, reader->circuit,
                                     selection)
            : NULL;
    if (!computed)
        cursor_fail(&reader->cursor);
    return (struct output_formula){.computed = computed,
                                   .formula = NEW(selection->arena, struct formula)};
}

static struct output_formula read_output(struct measure_reader *reader) {
    struct cursor *cursor = &reader->cursor;
    if (reader->scripted)
        return read_scripted_output(reader);
    if (word_is(cursor_peek_name(cursor), "par"))
        cursor_take_name(cursor);
    const struct expr *expr = reader->measurement->reduction == PARAM
                                  ? cursor_expression(cursor)
                                  : cursor_value(cursor, "an output");
    const struct formula *formula =
        expr ? analysis_formula(cursor->reading.job, reader->circuit, reader->selection->analysis,
                                expr, reader->names)
             : NULL;
    if (!formula)
        cursor_fail(cursor);
    return formula ? output_formula_create(reader->selection, formula) : (struct output_formula){0};
}

static double read_number(struct measure_reader *reader) {
    double value = NAN;
    const struct expr *expr = cursor_value(&reader->cursor, "a value");
    if (expr && !circuit_number(&value, reader->cursor.reading.job, reader->circuit, expr))
        cursor_fail(&reader->cursor);
    return value;
}

static void read_place(struct measure_reader *reader, double *out) {
    struct measurement *measurement = reader->measurement;
    struct cursor before = reader->cursor;
    if (reader->scripted) { /* which has worked its numbers out */
        *out = read_number(reader);
        return;
    }
    struct output_formula place = read_output(reader);
    bool is_late = place.formula && place.formula->inputs.count;
    for (int i = 0; is_late && i < place.formula->inputs.count; i++)
        is_late = place.formula->inputs.items[i].kind == INPUT_MEASUREMENT;
    *out = 0;
    if (is_late) {
        PUSH(reader->selection->arena, measurement->late_places,
             (struct late_place){(size_t)((char *)out - (char *)measurement), place});
    } else if (place.formula) {
        reader->cursor = before;
        *out = read_number(reader);
    }
}

static int read_crossing_count(struct measure_reader *reader) {
    struct cursor *cursor = &reader->cursor;
    const char *at = cursor->next;
    double count = cursor_keyword(cursor, "last") ? LAST_CROSSING : read_number(reader);
    if (count == LAST_CROSSING || (count >= 1 && count < INT_MAX && count == floor(count)))
        return (int)count;
    if (!cursor->failed)
        job_error(cursor->reading.job, "syntax", at, "crossings count from 1, or are LAST");
    return cursor_fail(cursor);
}

static void read_qualifiers(struct measure_reader *reader, struct event *event) {
    struct cursor *cursor = &reader->cursor;
    for (;;) {
        struct word name = cursor_peek_name(cursor);
        if (!cursor_keyword(cursor, "at val td rise fall cross from to"))
            return;
        if (word_is(name, "val")) {
            event->level = read_output(reader);
        } else if (word_in(name, "rise fall cross")) {
            event->direction = word_is(name, "rise") - word_is(name, "fall");
            event->count = read_crossing_count(reader);
        } else {
            read_place(reader, word_is(name, "at")     ? &event->at
                               : word_is(name, "td")   ? &event->delay
                               : word_is(name, "from") ? &reader->measurement->from
                                                       : &reader->measurement->to);
        }
    }
}

static void read_event(struct measure_reader *reader, struct event *event) {
    if (!word_is(cursor_peek_name(&reader->cursor), "at")) {
        event->signal = read_output(reader);
        if (cursor_accept(&reader->cursor, '=') || cursor_at_number(&reader->cursor))
            event->level = read_output(reader);
    }
    read_qualifiers(reader, event);
    if (isnan(event->at) && !event->level.formula)
        cursor_expected(&reader->cursor, "a level to cross");
}

static bool read_body(struct measure_reader *reader) {
    static const char *const keywords[] = {
        "find", "deriv derivative", "when", "max",      "min", "max_at", "min_at", "pp", "avg",
        "rms",  "integ integral",   "trig", "param eqn"};
    struct cursor *cursor = &reader->cursor;
    struct measurement *measurement = reader->measurement;
    int reduction = 0;
    while (reduction < COUNT_OF(keywords) && !cursor_keyword(cursor, keywords[reduction]))
        reduction++;
    if (reduction == COUNT_OF(keywords))
        return cursor_expected(cursor,
                               "FIND, DERIV, WHEN, MAX, MIN, PP, AVG, RMS, INTEG, TRIG or PARAM");
    struct event fresh = {.at = NAN, .delay = -INFINITY, .count = 1};
    *measurement = (struct measurement){.reduction = (enum reduction)reduction,
                                        .event = fresh,
                                        .target = fresh,
                                        .from = -INFINITY,
                                        .to = INFINITY};
    if (reduction != WHEN && reduction != TRIG)
        measurement->output = read_output(reader);
    if (reduction == WHEN || reduction == TRIG ||
        ((reduction == FIND || reduction == DERIV) && cursor_keyword(cursor, "when")))
        read_event(reader, &measurement->event);
    else
        read_qualifiers(reader, &measurement->event);
    if ((reduction == FIND || reduction == DERIV) && axis_count(reader->selection->analysis) &&
        isnan(measurement->event.at) && !measurement->event.signal.formula && !cursor->failed)
        return cursor_expected(cursor, "AT= or WHEN");
    measurement->adds_powers = reader->selection->analysis->kind == ANALYSIS_NOISE &&
                               reader->circuit->deck->dialect == LTSPICE;
    measurement->is_between_events =
        reduction >= MAX && reduction <= INTEG && cursor_keyword(cursor, "trig");
    if (measurement->is_between_events)
        read_event(reader, &measurement->event);
    if ((reduction == TRIG || measurement->is_between_events) &&
        (cursor_keyword(cursor, "targ") || cursor_expected(cursor, "TARG")))
        read_event(reader, &measurement->target);
    while (cursor_keyword(cursor, "goal weight minval")) /* for an optimiser */
        cursor_take_token(cursor);
    return cursor_finish(cursor);
}

#define MEASURED_ANALYSES "op dc ac tran tf noise sens sp fft tran_cont dc_cont ac_cont noise_cont"

/* A later one of the same name takes the earlier one's place. */
static void enter(struct measurements *measurements, struct word name, const struct card *card,
                  struct measurement *measurement) {
    struct arena *arena = measurements->projection.selection.arena;
    int number = names_intern(arena, &measurements->names, name);
    if (number == measurements->list.count)
        PUSH(arena, measurements->list, NULL);
    measurement->card = card;
    measurements->list.items[number] = measurement;
}

/* False if the card is for another analysis. */
static bool read_card(struct measurements *measurements, struct deck_outcome *outcome,
                      struct job *job, struct circuit *circuit, const struct card *card) {
    struct selection *selection = &measurements->projection.selection;
    struct job trial = job_trial(job);
    struct measure_reader reader = {cursor_on(&trial, circuit->deck, card), circuit, selection,
                                    &measurements->names,
                                    .measurement = NEW(selection->arena, struct measurement)};
    struct word kind = cursor_peek_name(&reader.cursor);
    if (cursor_keyword(&reader.cursor, MEASURED_ANALYSES)
            ? !word_is(kind, analysis_name(selection->analysis->kind))
            : (selection->analysis->results || !axis_count(selection->analysis)) &&
                  circuit->analyses.count > 1)
        return false;
    if (selection->analysis->kind == ANALYSIS_FOURIER ||
        (selection->analysis->kind == ANALYSIS_NOISE &&
         word_contains(card_text(card), "noise_total") != selection->analysis->is_integrated))
        return false;
    struct word name = cursor_name(&reader.cursor, "the measurement's name");
    if (circuit->variant->only || !name.length || !read_body(&reader)) {
        job_warn(job, "measurement", card->text, "'%.*s' is not measured: %s", WORD(name),
                 circuit->variant->only    ? "this kind of sweep is run point by point"
                 : trial.diagnostics.count ? LAST(trial.diagnostics).message
                                           : "it cannot be read");
        note_uncompared(outcome, ".meas %.*s", WORD(name));
        return true;
    }
    enter(measurements, name, card, reader.measurement);
    return true;
}

bool measurements_add(struct measurements *measurements, struct job *job, struct circuit *circuit,
                      const struct scripted_measurement *scripted) {
    struct selection *selection = &measurements->projection.selection;
    struct measure_reader reader = {
        {deck_reading(job, circuit->deck), scripted->text.text, word_end(scripted->text), false},
        circuit,
        selection,
        &measurements->names,
        NEW(selection->arena, struct measurement),
        .scripted = scripted};
    reader.cursor.reading.arena = selection->arena;
    if (!read_body(&reader))
        return false;
    enter(measurements, word_of(scripted->name), scripted->card, reader.measurement);
    return true;
}

static void read_scripted(struct measurements *measurements, struct deck_outcome *outcome,
                          struct job *job, struct circuit *circuit) {
    struct job quiet = job_trial(job);
    EACH(scripted, circuit->variant->measurements)
        if ((*scripted)->analysis == measurements->analysis->card &&
            !measurements_add(measurements, &quiet, circuit, *scripted))
            note_uncompared(outcome, "meas %s", (*scripted)->name);
}

struct measurements *measurements_read(struct deck_outcome *outcome, struct job *job,
                                       struct circuit *circuit, struct selection *whole,
                                       bool *was_taken) {
    struct measurements *measurements = NEW(whole->arena, struct measurements);
    measurements->analysis = whole->analysis;
    measurements->projection = projection_create(whole->arena, circuit, whole->analysis);
    if (!was_taken)
        return measurements;
    bool is_transfer = whole->analysis->kind == ANALYSIS_TF;
    if (!is_transfer)
        EACH_NOTABLE(card, circuit->deck)
            if (card->kind == CARD_MEASURE)
                was_taken[card->id] |= read_card(measurements, outcome, job, circuit, card);
    read_scripted(measurements, outcome, job, circuit);
    expectations_read(measurements, job, circuit, was_taken);
    measurements->fourier_cards =
        fourier_cards_read(outcome, job, circuit, &measurements->projection.selection, was_taken);
    if (is_transfer) { /* whose three results are all that there is */
        measurements->projection.selection.signals = whole->signals;
        measurements->projection.columns = NEW_ARRAY(whole->arena, int, whole->signals.count);
        for (int i = 0; i < whole->signals.count; i++)
            measurements->projection.columns[i] = i;
    } else {
        projection_join(&measurements->projection, whole);
    }
    return measurements;
}

void report_untaken_measurements(struct deck_outcome *outcome, const struct deck *deck,
                                 const bool *was_taken) {
    EACH_NOTABLE(card, deck) {
        if (card->kind == CARD_FOURIER && !was_taken[card->id]) {
            job_warn(outcome->job, "skipped-analysis", card->text,
                     "'.four' is skipped: no .tran was run");
            note_uncompared(outcome, ".four");
        }
        if (card->kind != CARD_MEASURE || was_taken[card->id])
            continue;
        struct job quiet = job_trial(outcome->job);
        struct cursor cursor = cursor_on(&quiet, deck, card);
        cursor_keyword(&cursor, MEASURED_ANALYSES);
        struct word name = cursor_take_name(&cursor);
        job_warn(outcome->job, "measurement", card->text,
                 "'%.*s' was never evaluated: no analysis of its kind was run", WORD(name));
        note_uncompared(outcome, ".meas %.*s", WORD(name));
    }
}

struct evaluator {
    struct arena *arena;
    const struct analysis *analysis;
    const struct table *table;
    const double *x, *measured;
    int count;
};

static double *sample(const struct evaluator *evaluator, const struct output_formula *output) {
    return sample_output(evaluator->arena, output, evaluator->analysis, evaluator->table,
                         evaluator->measured);
}

static double locate(const struct evaluator *evaluator, const struct measurement *measurement,
                     const struct event *event) {
    if (!event->signal.formula || !event->level.formula)
        return evaluator->table->axes ? event->at : 0;
    const double *signal = sample(evaluator, &event->signal),
                 *level = sample(evaluator, &event->level), *x = evaluator->x;
    double found = NAN;
    for (int i = 0, seen = 0; i + 1 < evaluator->count; i++) {
        double before = signal[i] - level[i], after = signal[i + 1] - level[i + 1];
        int direction = before < 0 && after >= 0 ? 1 : before > 0 && after <= 0 ? -1 : 0;
        double at = x[i] + (x[i + 1] - x[i]) * before / (before - after);
        if (!direction || direction == -event->direction ||
            at < fmax(event->delay, measurement->from) || at > measurement->to)
            continue;
        found = at;
        if (++seen == event->count)
            return found;
    }
    return event->count == LAST_CROSSING ? found : NAN;
}

struct totals {
    double low, low_at, high, high_at, area, square_area, length;
};

static void note_extreme(struct totals *totals, double x, double y) {
    if (y < totals->low)
        totals->low = y, totals->low_at = x;
    if (y > totals->high)
        totals->high = y, totals->high_at = x;
}

/* Exact for the straight lines between the points. */
static struct totals total_up(const struct evaluator *evaluator, const double *y, double from,
                              double to) {
    struct totals totals = {INFINITY, NAN, -INFINITY, NAN, 0, 0, 0};
    const double *x = evaluator->x;
    if (evaluator->count == 1)
        note_extreme(&totals, x[0], y[0]);
    for (int i = 0; i + 1 < evaluator->count; i++) {
        double left = fmax(fmin(x[i], x[i + 1]), fmin(from, to)),
               right = fmin(fmax(x[i], x[i + 1]), fmax(from, to));
        if (left > right)
            continue;
        double a = interpolate(x + i, y + i, 2, left), b = interpolate(x + i, y + i, 2, right);
        note_extreme(&totals, left, a);
        note_extreme(&totals, right, b);
        totals.area += (right - left) * (a + b) / 2;
        totals.square_area += (right - left) * (a * a + a * b + b * b) / 3;
        totals.length += right - left;
    }
    return totals;
}

/* The slope of each step belongs to its middle, which makes this exact for a parabola. */
static double slope_at(const struct evaluator *evaluator, const double *y, double at) {
    const double *x = evaluator->x;
    double *middles = NEW_ARRAY(evaluator->arena, double, evaluator->count + 1),
           *slopes = NEW_ARRAY(evaluator->arena, double, evaluator->count + 1);
    int count = 1;
    for (int i = 0; i + 1 < evaluator->count; i++)
        if (x[i + 1] != x[i]) {
            middles[count] = (x[i] + x[i + 1]) / 2;
            slopes[count++] = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
        }
    if (count == 1)
        return NAN;
    middles[0] = x[0], slopes[0] = slopes[1];
    middles[count] = x[evaluator->count - 1], slopes[count] = slopes[count - 1];
    return interpolate(middles, slopes, count + 1, at);
}

static double evaluate_one(const struct evaluator *evaluator,
                           const struct measurement *measurement) {
    enum reduction reduction = measurement->reduction;
    if (reduction == WHEN)
        return locate(evaluator, measurement, &measurement->event);
    if (reduction == TRIG)
        return locate(evaluator, measurement, &measurement->target) -
               locate(evaluator, measurement, &measurement->event);
    const double *y = sample(evaluator, &measurement->output);
    if (reduction == PARAM)
        return y[evaluator->count - 1];
    if (reduction == FIND || reduction == DERIV) {
        double at = locate(evaluator, measurement, &measurement->event);
        return isnan(at)            ? NAN
               : reduction == DERIV ? slope_at(evaluator, y, at)
                                    : interpolate(evaluator->x, y, evaluator->count, at);
    }
    double from = fmax(measurement->from, measurement->event.delay), to = measurement->to;
    if (measurement->is_between_events) {
        from = locate(evaluator, measurement, &measurement->event);
        to = locate(evaluator, measurement, &measurement->target);
    }
    if (isnan(from) || isnan(to))
        return NAN;
    struct totals totals = total_up(evaluator, y, from, to);
    const double results[] = {[MAX] = totals.high,
                              [MIN] = totals.low,
                              [MAX_AT] = totals.high_at,
                              [MIN_AT] = totals.low_at,
                              [PP] = totals.high - totals.low,
                              [AVG] = totals.area / totals.length,
                              [RMS] = sqrt(totals.square_area / totals.length),
                              [INTEG] = measurement->adds_powers ? sqrt(totals.square_area)
                                                                 : totals.area};
    return totals.low <= totals.high ? results[reduction] : NAN;
}

static double place_and_evaluate(const struct evaluator *evaluator,
                                 struct measurement measurement) {
    EACH(place, measurement.late_places) {
        double at = creal(
            output_formula_value(&place->formula, evaluator->analysis, NULL, evaluator->measured));
        if (isnan(at))
            return NAN;
        memcpy((char *)&measurement + place->offset, &at, sizeof at);
    }
    return evaluate_one(evaluator, &measurement);
}

double *measurements_evaluate(struct arena *arena, const struct measurements *measurements,
                              const struct table *table) {
    double *values = NEW_ARRAY(arena, double, measurements->list.count);
    for (int i = 0; i < measurements->list.count; i++) {
        struct arena *scratch = arena_child(arena);
        struct evaluator evaluator = {scratch, measurements->analysis,
                                      table,   sample_axis(scratch, table),
                                      values,  table->rows};
        if (table->axes == 2) /* the first run of the inner sweep */
            evaluator.count = measurements->analysis->sweeps[0].grid.count < table->rows
                                  ? measurements->analysis->sweeps[0].grid.count
                                  : table->rows;
        values[i] =
            evaluator.count ? place_and_evaluate(&evaluator, *measurements->list.items[i]) : NAN;
        arena_destroy(scratch);
    }
    return values;
}

double measurement_range(struct arena *arena, const struct measurements *measurements, int number,
                         const struct table *table, const double *measured) {
    const struct measurement *measurement = measurements->list.items[number];
    enum reduction reduction = measurement->reduction;
    if (reduction != FIND && reduction != MAX && reduction != MIN && reduction != AVG &&
        reduction != RMS)
        return 0;
    const double *y =
        sample_output(arena, &measurement->output, measurements->analysis, table, measured);
    double low = INFINITY, high = -INFINITY;
    for (int row = 0; row < table->rows; row++)
        low = fmin(low, y[row]), high = fmax(high, y[row]);
    return isfinite(high - low) ? high - low : 0;
}

struct measurement_outcome *measure_alone(struct arena *arena,
                                          const struct measurements *measurements,
                                          const struct table *table) {
    const double *values = measurements_evaluate(arena, measurements, table);
    struct measurement_outcome *results =
        NEW_ARRAY(arena, struct measurement_outcome, measurements->list.count);
    for (int i = 0; i < measurements->list.count; i++)
        results[i] =
            (struct measurement_outcome){.sna = values[i], .reference = NAN, .tolerance = NAN};
    return results;
}

const char *measurement_unit(const struct measurements *measurements, int number) {
    const struct measurement *measurement = measurements->list.items[number];
    enum reduction reduction = measurement->reduction;
    if (reduction == WHEN || reduction == TRIG || reduction == MAX_AT || reduction == MIN_AT)
        return axis_count(measurements->analysis)
                   ? axis_unit(measurements->projection.selection.circuit, measurements->analysis,
                               0)
                   : NULL;
    return reduction == DERIV || reduction == INTEG || reduction == PARAM
               ? NULL
               : output_unit(measurement->output.formula, measurement->output.in_degrees);
}

void keep_measurements(struct analysis_outcome *outcome, struct job *job,
                       const struct measurements *measurements,
                       const struct measurement_outcome *results) {
    for (int i = 0; i < measurements->list.count; i++) {
        struct measurement_outcome result = results[i];
        result.name = arena_copy_string(job->arena, measurements->names.list.items[i]);
        result.unit = measurement_unit(measurements, i);
        PUSH(job->arena, outcome->measurements, result);
        if (isnan(result.sna))
            job_warn(job, "measurement", measurements->list.items[i]->card->text,
                     "'%s' has no value: what it looks for does not happen", result.name);
    }
}
