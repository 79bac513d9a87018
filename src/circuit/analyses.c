/* Analysis cards, with their values and grids worked out. */
#include "circuit/scope.h"

#include "base/decimal.h"

#include <math.h>

/* A stop value that rounding has put just short of a point still includes it. */
static const double grid_slack = 1e-9;

/* Added in decimal where that is exact, so that the third step of 0.1 is 0.3. */
static double linear_value(double start, double step, int index) {
    struct decimal first = decimal_of(start), stride = decimal_of(step);
    int exponent =
        start != 0 && first.exponent < stride.exponent ? first.exponent : stride.exponent;
    first.exponent -= exponent;
    stride.exponent -= exponent;
    double from = decimal_value(first), added = decimal_value(stride) * index, sum = from + added;
    if (!(fabs(from) + fabs(added) < 1e15))
        return start + index * step;
    return decimal_value(
        (struct decimal){.digits = (uint64_t)fabs(sum), .exponent = exponent, .negative = sum < 0});
}

double grid_value(const struct grid *grid, int index) {
    if (grid->spacing == SPACING_LIST)
        return grid->list[index];
    if (grid->spacing == SPACING_LINEAR)
        return linear_value(grid->start, grid->step, index);
    double value = grid->start * pow(grid->spacing == SPACING_DECADE ? 10 : 2, index / grid->step);
    return fabs(value - grid->stop) < grid_slack * fabs(value) ? grid->stop : value;
}

static bool evaluate_all(double **out, struct builder *builder, const value_vector *values) {
    bool ok = true;
    *out = NEW_ARRAY(builder->arena, double, values->count);
    for (int i = 0; i < values->count; i++)
        ok &= evaluate(&(*out)[i], builder, builder->circuit->top, values->items[i]);
    return ok;
}

static bool set_count(struct grid *grid, struct builder *builder, double count, const char *at) {
    if (!job_within(builder->job, LIMIT_POINTS, count, at))
        return false;
    grid->count = (int)count;
    return true;
}

bool read_grid(struct grid *out, struct builder *builder, const struct sweep_syntax *sweep,
               const char *at) {
    double *value;
    if (!evaluate_all(&value, builder, &sweep->values))
        return false;
    *out = (struct grid){.spacing = sweep->spacing, .list = value, .count = sweep->values.count};
    if (sweep->spacing == SPACING_LIST)
        return true;
    out->start = value[0], out->stop = value[1], out->step = value[2];
    if (out->start == out->stop) {
        out->step = out->step == 0 ? 1 : out->step;
        return set_count(out, builder, 1, at);
    }
    if (out->step == 0)
        return job_error(builder->job, "sweep", at, "the step of a sweep cannot be 0");
    if (sweep->spacing != SPACING_LINEAR &&
        !(out->stop / out->start > 0 && isfinite(out->stop / out->start)))
        return job_error(builder->job, "sweep", at, "a logarithmic sweep cannot reach or cross 0");
    double distance = sweep->spacing == SPACING_LINEAR   ? out->stop - out->start
                      : sweep->spacing == SPACING_DECADE ? log10(out->stop / out->start)
                                                         : log2(out->stop / out->start);
    if (sweep->spacing == SPACING_LINEAR && distance * out->step < 0)
        job_warn(builder->job, "sweep", at,
                 "the step points away from the stop value, and is turned round");
    out->step = copysign(out->step, distance);
    double steps = sweep->spacing == SPACING_LINEAR ? distance / out->step : distance * out->step;
    return set_count(out, builder, floor(steps * (1 + grid_slack)) + 1, at);
}

/* ngspice's grid: decades are stretched so that the last point is the stop frequency. */
bool read_frequencies(struct grid *out, struct builder *builder, const struct sweep_syntax *sweep,
                      const char *at) {
    if (sweep->spacing == SPACING_LIST) {
        bool ok = read_grid(out, builder, sweep, at);
        for (int i = 0; ok && i < out->count; i++)
            if (out->list[i] < 0)
                return job_error(builder->job, "sweep", at, "a frequency cannot be negative");
        return ok;
    }
    double *value;
    if (!evaluate_all(&value, builder, &sweep->values))
        return false;
    double start = value[0], stop = value[1], points = floor(value[2] + 0.5);
    *out = (struct grid){.spacing = sweep->spacing, .start = start, .stop = stop, .step = points};
    if (points < 1)
        return job_error(builder->job, "sweep", at, "an AC sweep needs at least one point");
    if (start < 0 || stop < start || (start == 0 && sweep->spacing != SPACING_LINEAR))
        return job_error(
            builder->job, "sweep", at,
            "the frequencies must rise, from above 0 for dec and oct; here they go from %g to %g",
            start, stop);
    if (start == stop)
        return set_count(out, builder, 1, at);
    if (sweep->spacing == SPACING_OCTAVE)
        return set_count(out, builder, floor(log2(stop / start) * points * (1 + grid_slack)) + 1,
                         at);
    if (sweep->spacing == SPACING_LINEAR) {
        out->step = points > 1 ? (stop - start) / (points - 1) : 1;
        return set_count(out, builder, points, at);
    }
    double decades = log10(stop) - log10(start), rounding = 1e-13;
    double steps = fmax(floor((decades + rounding) * points), 1);
    out->step = steps / decades;
    out->per_decade = points;
    return set_count(out, builder, steps + 1, at);
}

static bool read_sweep(struct sweep *out, struct builder *builder,
                       const struct sweep_syntax *syntax) {
    const char *at = syntax->target.text;
    *out = (struct sweep){.kind = sweep_target_kind(builder->deck, syntax),
                          .name = word_copy(builder->arena, syntax->target)};
    if (!read_grid(&out->grid, builder, syntax, at))
        return false;
    if (out->kind == TARGET_TEMPERATURE)
        return fmin(out->grid.start, out->grid.stop) > -273.15 ||
               job_error(builder->job, "sweep", at, "the sweep goes below absolute zero");
    if ((out->element = require_element(builder, syntax->target, at)) == NOT_FOUND)
        return false;
    enum element_kind kind = builder->circuit->elements.items[out->element].kind;
    if (kind == ELEMENT_RESISTOR &&
        out->grid.start * grid_value(&out->grid, out->grid.count - 1) <= 0)
        return job_error(builder->job, "sweep", at, "a resistance cannot be swept through 0");
    return kind == ELEMENT_RESISTOR || kind == ELEMENT_VOLTAGE_SOURCE ||
           kind == ELEMENT_CURRENT_SOURCE ||
           job_error(builder->job, "sweep", at,
                     "'%s' cannot be swept: it is not an independent source or a linear resistor",
                     out->name);
}

static bool read_dc(struct analysis *out, struct builder *builder,
                    const struct analysis_syntax *syntax) {
    double points = 1;
    EACH(sweep, syntax->sweeps) {
        if (!read_sweep(&out->sweeps[out->sweep_count], builder, sweep))
            return false;
        points *= out->sweeps[out->sweep_count++].grid.count;
    }
    if (out->sweep_count == 2 && same_string(out->sweeps[0].name, out->sweeps[1].name))
        return job_error(builder->job, "sweep", out->card->text, "'%s' is swept twice",
                         out->sweeps[0].name);
    return job_within(builder->job, LIMIT_POINTS, points, out->card->text);
}

static bool read_tran(struct analysis *out, struct builder *builder,
                      const struct analysis_syntax *syntax) {
    const struct expr *given[] = {syntax->step, syntax->stop, syntax->start, syntax->largest_step};
    double *places[] = {&out->step, &out->stop, &out->start, &out->largest_step};
    const char *at = out->card->text;
    for (int i = 0; i < COUNT_OF(given); i++) {
        if (given[i] && !evaluate(places[i], builder, builder->circuit->top, given[i]))
            return false;
        if (*places[i] < 0)
            return job_error(builder->job, "sweep", at, "a time cannot be negative");
    }
    if (out->stop <= out->start)
        return job_error(builder->job, "sweep", at,
                         "the stop time, %g, must come after the start, %g", out->stop, out->start);
    if (out->step == 0)
        out->step = out->stop / DEFAULT_TIME_STEPS;
    out->uses_initial_conditions = syntax->uses_initial_conditions;
    return out->largest_step == 0 ||
           job_within(builder->job, LIMIT_POINTS, out->stop / out->largest_step, at);
}

static bool read_tf(struct analysis *out, struct builder *builder,
                    const struct analysis_syntax *syntax) {
    out->output = builder->has_lost_elements
                      ? NULL
                      : circuit_formula(builder->job, builder->circuit, syntax->output, NULL);
    out->input = require_element(builder, syntax->input, syntax->input.text);
    if (!out->output || out->input == NOT_FOUND)
        return false;
    const struct element *elements = builder->circuit->elements.items;
    const struct input *output = &out->output->inputs.items[0];
    if (output->kind == INPUT_CURRENT && elements[output->first].kind != ELEMENT_VOLTAGE_SOURCE)
        return job_error(builder->job, "transfer", output->at,
                         "the output current of .tf must be that of a V source");
    return elements[out->input].kind == ELEMENT_VOLTAGE_SOURCE ||
           elements[out->input].kind == ELEMENT_CURRENT_SOURCE ||
           job_error(builder->job, "transfer", syntax->input.text,
                     "the input of .tf must be an independent source");
}

static bool read_analysis(struct analysis *out, struct builder *builder,
                          const struct analysis_syntax *syntax) {
    switch (syntax->kind) {
    case ANALYSIS_DC:
        return builder->circuit->variant->only || read_dc(out, builder, syntax);
    case ANALYSIS_AC:
        return read_frequencies(&out->frequencies, builder, &syntax->sweeps.items[0],
                                out->card->text);
    case ANALYSIS_TRAN:
        return read_tran(out, builder, syntax);
    case ANALYSIS_TF:
        return read_tf(out, builder, syntax);
    default:
        return true;
    }
}

struct survey {
    struct names seen;
    const struct card *first_skipped, *fourier;
    int count;
    VECTOR(struct faulty_card {
        const struct card *card;
        const struct job *faults;
    }) faulty;
};

/* One that cannot be read is an error only if the deck has nothing else to run. */
static void report_faulty(struct builder *builder, const struct survey *survey) {
    EACH(faulty, survey->faulty) {
        if (survey->faulty.count == survey->count) {
            job_adopt(builder->job, faulty->faults);
            continue;
        }
        job_warn(builder->job, "skipped-analysis", faulty->card->text, "'.%.*s' is skipped: %s",
                 WORD(card_keyword(faulty->card)), job_first_error(faulty->faults));
        PUSH(builder->arena, builder->circuit->skipped_analyses,
             word_copy(builder->arena, card_keyword(faulty->card)));
    }
}

/* Without a scope for one that a script runs. */
static void visit_analysis(struct builder *builder, struct scope *scope, struct card *card,
                           void *context) {
    struct survey *survey = context;
    const struct card *only = builder->circuit->variant->only;
    if (card->kind == CARD_SKIPPED_ANALYSIS) {
        job_warn(builder->job, "skipped-analysis", card->text,
                 "'.%.*s' is not an analysis that we do, and is skipped", WORD(card_keyword(card)));
        PUSH(builder->arena, builder->circuit->skipped_analyses,
             word_copy(builder->arena, card_keyword(card)));
        if (!survey->first_skipped && !word_is(card_keyword(card), "fft"))
            survey->first_skipped = card;
    }
    if (card->kind == CARD_FOURIER)
        survey->fourier = card;
    if (card->kind != CARD_ANALYSIS || (only && card->id != only->id) ||
        (scope && builder->circuit->variant->analyses.count))
        return;
    int known = survey->seen.list.count; /* a script often repeats an analysis */
    if (names_intern(builder->arena, &survey->seen,
                     word_between(card_keyword(card).text, word_end(card_text(card)))) != known)
        return;
    survey->count++;
    const struct analysis_syntax *syntax = card_analysis(builder->job, builder->deck, card);
    if (!syntax || (!only && sweep_is_pointwise(builder->deck, syntax)))
        return;
    if (has_named_results(syntax->kind)) {
        const struct job *faults = read_small_signal(builder, card, syntax);
        if (faults)
            PUSH(builder->arena, survey->faulty, (struct faulty_card){card, faults});
        return;
    }
    struct analysis analysis = {.kind = syntax->kind, .card = card};
    if (read_analysis(&analysis, builder, syntax))
        PUSH(builder->arena, builder->circuit->analyses, analysis);
}

void read_analyses(struct builder *builder) {
    struct survey survey = {0};
    visit_cards(builder, builder->circuit->top, visit_analysis, &survey);
    EACH(card, builder->circuit->variant->analyses)
        if (*card)
            visit_analysis(builder, NULL, (struct card *)*card, &survey);
    report_faulty(builder, &survey);
    if (survey.count)
        return;
    if (survey.fourier)
        job_error(builder->job, "no-transient", survey.fourier->text, ".four needs a .tran");
    builder->circuit->only_skipped = survey.first_skipped;
    PUSH(builder->arena, builder->circuit->analyses, (struct analysis){.kind = ANALYSIS_OP});
}

static void list_card(struct builder *builder, struct scope *scope, struct card *card,
                      void *context) {
    (void)scope;
    if (card->kind == CARD_ANALYSIS && !card->in_script)
        PUSH(builder->arena, *(card_vector *)context, card);
}

card_vector analysis_cards(struct job *job, struct arena *arena, struct deck *deck,
                           const struct variant *variant) {
    struct builder builder = builder_for(job, circuit_outline(job, arena, deck, variant));
    card_vector cards = {0};
    visit_cards(&builder, builder.circuit->top, list_card, &cards);
    return cards;
}
