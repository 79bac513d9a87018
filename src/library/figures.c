#include "library/figures.h"

#include "base/quantity.h"

#include <math.h>
#include <stdlib.h>

static const char *spelled(struct arena *arena, const struct deck *deck, struct word word) {
    return word_copy(arena, source_spelling(deck->sources, word_trim(word)));
}

/* "at 0.005 A" becomes "at 5 mA". */
static const char *with_prefixes(struct arena *arena, const char *condition) {
    struct text text = text_in(arena);
    for (struct word rest = word_of(condition); rest.length;) {
        struct word word = word_take(&rest), ahead = rest, unit = word_take(&ahead);
        bool is_either_way = word_starts_with(word, "+-");
        char *end = NULL;
        double value = strtod(word.text + (is_either_way ? 2 : 0), &end);
        int commas = word_ends_with(unit, ",");
        unit.length -= commas;
        text_add(&text, text.size ? " " : "");
        if (end == word_end(word) && word_in(unit, "V A Hz ohm F")) {
            text_printf(&text, "%s%s%s", is_either_way ? "±" : "",
                        quantity(arena, value, word_copy(arena, unit), 6), commas ? "," : "");
            rest = ahead;
        } else {
            text_add_word(&text, word);
        }
    }
    return text_string(&text);
}

static bool read_measured(struct figure_outcome *figure, struct arena *arena, struct word rest,
                          const struct deck *deck, const struct analysis_outcome *analysis) {
    word_take_until(&rest, '[');
    struct word unit = word_take_until(&rest, ']');
    EACH(measurement, analysis->measurements)
        if (same_string(measurement->name, figure->name)) {
            figure->unit = unit.length ? spelled(arena, deck, unit) : NULL;
            figure->condition = with_prefixes(arena, spelled(arena, deck, rest));
            figure->sna = measurement->sna, figure->reference = measurement->reference;
            figure->tolerance = measurement->tolerance;
            figure->is_compared = was_compared(measurement->state);
            figure->is_mismatch = measurement->state == STATE_MISMATCH;
            return true;
        }
    return false;
}

/* The bench pulls an output that nothing drives to half the supply. */
static char level_of(double share) {
    return (char)(share < 0.35 ? '0' : share > 0.65 ? '1' : isnan(share) ? 'x' : 'z');
}

static const char *levels_in(struct arena *arena, const struct table *table, int column,
                             const double numbers[4]) {
    enum { SUPPLY, FIRST, STEP, COUNT, MOST_LEVELS = 4096 };
    struct text levels = text_in(arena);
    const double *x = sample_axis(arena, table);
    double *y = NEW_ARRAY(arena, double, table->rows);
    for (int row = 0; row < table->rows; row++)
        y[row] = table_values(table, row)[column];
    for (int i = 0; i < numbers[COUNT] && i < MOST_LEVELS; i++)
        text_add_char(&levels,
                      level_of(interpolate(x, y, table->rows, numbers[FIRST] + i * numbers[STEP]) /
                               numbers[SUPPLY]));
    return text_string(&levels);
}

static bool read_levels(struct figure_outcome *figure, struct arena *arena, struct word rest,
                        const struct circuit *circuit, const struct analysis_outcome *analysis,
                        const struct comparison *comparison) {
    int node = circuit_find_node(circuit, word_take(&rest));
    double numbers[4];
    for (int i = 0; i < COUNT_OF(numbers); i++)
        numbers[i] = strtod(word_copy(arena, word_take(&rest)), NULL);
    if (comparison->ours->axes != 1 || comparison->ours->width != 1)
        return false;
    for (int column = 0; column < analysis->signals.count && column < comparison->signals->count;
         column++) {
        struct signal signal = comparison->signals->items[column];
        if (signal.kind != SIGNAL_VOLTAGE || signal.index != node)
            continue;
        figure->condition = spelled(arena, circuit->deck, rest);
        figure->levels = levels_in(arena, comparison->ours, column, numbers);
        figure->is_compared = was_compared(analysis->signals.items[column].state);
        figure->is_mismatch =
            figure->is_compared &&
            !same_string(figure->levels,
                         levels_in(arena, &comparison->theirs->table, column, numbers));
        return true;
    }
    return false;
}

void collect_figures(struct part_outcome *part, struct arena *arena,
                     struct analysis_outcome *analysis, const struct circuit *circuit,
                     const struct comparison *comparison) {
    EACH_NOTABLE(card, circuit->deck) {
        if (card->kind != CARD_ANNOTATION)
            continue;
        struct word rest = card_text(card), keyword = word_take(&rest);
        struct figure_outcome figure = {.name = word_copy(arena, word_take(&rest)),
                                        .bench = analysis->bench,
                                        .temperature = circuit->options.temperature,
                                        .sna = NAN,
                                        .reference = NAN,
                                        .tolerance = NAN,
                                        .baseline = NAN,
                                        .rescaled = NAN};
        if (word_is(keyword, "*@figure")
                ? read_measured(&figure, arena, rest, circuit->deck, analysis)
                : word_is(keyword, "*@levels") &&
                      read_levels(&figure, arena, rest, circuit, analysis, comparison))
            PUSH(arena, part->figures, figure);
    }
    analysis->measurements.count = 0;
}

struct figure_outcome *find_figure(const figure_vector *figures, const char *name,
                                   double temperature) {
    EACH(figure, *figures)
        if (same_string(figure->name, name) && fabs(figure->temperature - temperature) < 1e-6)
            return figure;
    return NULL;
}

const char *quantity_text(struct arena *arena, double value, const char *unit, int digits) {
    if (unit && same_string(unit, "V/s") && !isnan(value))
        return format_string(arena, "%s V/µs",
                             quantity_with_zeros(arena, value / 1e6, NULL, digits));
    return quantity_with_zeros(arena, value, unit, digits);
}

const char *figure_label(struct arena *arena, const struct part_outcome *part,
                         const struct figure_outcome *figure) {
    return figure->temperature == part->temperature
               ? figure->name
               : format_string(arena, "%s at %g °C", figure->name, figure->temperature);
}

static void report_absent_figure(struct job *job, const struct part_outcome *part,
                                 const struct figure_expectation *expectation, double temperature) {
    struct text list = text_in(job->arena);
    EACH(figure, part->figures)
        if (figure->temperature == temperature)
            text_printf(&list, "%s%s", list.size ? ", " : "", figure->name);
    job_fail(job, SNA_FAILED, "expectation", expectation->text.text,
             "nothing tested this expectation: the part has no figure '%s' at %g °C",
             expectation->figure, temperature);
    if (list.size)
        job_hint(job, "this %s has %s", part->kind, list.bytes);
    else
        job_hint(job, "its kind is '%s'; *@part gives another kind, or other temperatures",
                 part->kind);
}

static const char *range_text(struct arena *arena, const struct figure_expectation *expectation,
                              const char *unit) {
    const char *least = quantity_text(arena, expectation->least, unit, 4),
               *most = quantity_text(arena, expectation->most, unit, 4);
    return isinf(expectation->most)    ? format_string(arena, "at least %s", least)
           : isinf(expectation->least) ? format_string(arena, "at most %s", most)
                                       : format_string(arena, "from %s to %s", least, most);
}

static void test_figure(struct deck_outcome *outcome, struct job *job,
                        const struct figure_expectation *wanted,
                        const struct figure_outcome *figure) {
    struct arena *arena = job->arena;
    const char *label = figure_label(arena, &outcome->part, figure);
    bool is_bounded = isfinite(wanted->least) && isfinite(wanted->most);
    bool ours_is_met = wanted->levels
                           ? figure->levels && same_string(figure->levels, wanted->levels)
                           : figure->sna >= wanted->least && figure->sna <= wanted->most;
    struct expectation_outcome result = {
        .text = word_copy(arena, wanted->text),
        .unit = figure->unit,
        .step = format_string(arena, "temp=%g", figure->temperature),
        .place = source_place(wanted->sources, wanted->text.text),
        .expected = is_bounded ? (wanted->least + wanted->most) / 2 : NAN,
        .tolerance = is_bounded ? (wanted->most - wanted->least) / 2 : NAN,
        .sna = figure->sna,
        .reference = figure->reference,
        .is_met = ours_is_met && !(figure->reference < wanted->least) &&
                  !(figure->reference > wanted->most)};
    PUSH(arena, outcome->expectations, result);
    if (result.is_met)
        return;
    const char *part = outcome->subckt ? outcome->subckt : outcome->model;
    if (wanted->levels)
        job_fail(job, SNA_FAILED, "expectation", wanted->text.text,
                 "%s: expected %s %s, but it is %s", part, label, wanted->levels, figure->levels);
    else
        job_fail(
            job, SNA_FAILED, "expectation", wanted->text.text, "%s: expected %s %s, but %s %s",
            part, label, range_text(arena, wanted, figure->unit),
            !ours_is_met ? (isnan(figure->sna) ? "it has" : "it is") : "the reference has",
            quantity_text(arena, ours_is_met ? figure->reference : figure->sna, figure->unit, 4));
}

void test_figures(struct deck_outcome *outcome, const struct declaration *declared) {
    const struct part_outcome *part = &outcome->part;
    EACH(expectation, declared->expectations) {
        struct job job = job_trial(outcome->job);
        double temperature =
            isnan(expectation->temperature) ? part->temperature : expectation->temperature;
        const struct figure_outcome *figure =
            find_figure(&part->figures, expectation->figure, temperature);
        job.sources = expectation->sources;
        if (figure)
            test_figure(outcome, &job, expectation, figure);
        else
            report_absent_figure(&job, part, expectation, temperature);
        job_adopt(outcome->job, &job);
    }
}
