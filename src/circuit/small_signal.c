/* .noise, .pz and .sens, with their nodes and sources found. */
#include "circuit/scope.h"

#include <math.h>

static bool is_independent(const struct element *element) {
    return element->kind == ELEMENT_VOLTAGE_SOURCE || element->kind == ELEMENT_CURRENT_SOURCE;
}

static bool read_input(struct analysis *out, struct builder *builder, struct word name) {
    out->input = require_element(builder, name, name.text);
    return out->input != NOT_FOUND &&
           (is_independent(&builder->circuit->elements.items[out->input]) ||
            job_error(builder->job, "transfer", name.text,
                      "the input of .%s must be an independent source", analysis_name(out->kind)));
}

static bool read_output(struct analysis *out, struct builder *builder, const struct expr *expr) {
    if (!(out->output = circuit_formula(builder->job, builder->circuit, expr, NULL)))
        return false;
    const struct input *output = out->output->inputs.items;
    return (out->output->inputs.count == 1 && out->output->steps.count == 1 &&
            (output->kind == INPUT_VOLTAGE ||
             builder->circuit->elements.items[output->first].kind == ELEMENT_VOLTAGE_SOURCE)) ||
           job_error(builder->job, "transfer", expr->span.text,
                     "the output current of .%s must be that of a V source",
                     analysis_name(out->kind));
}

/* Unlike those of .ac, these decades are not stretched to end on the stop frequency. */
static bool read_sweep(struct analysis *out, struct builder *builder,
                       const struct sweep_syntax *sweep) {
    struct grid *grid = &out->frequencies;
    if (!read_frequencies(grid, builder, sweep, out->card->text))
        return false;
    if (grid->per_decade > 0) {
        grid->step = grid->per_decade;
        grid->count = (int)(log10(grid->stop / grid->start) * grid->step * (1 + 1e-9)) + 1;
        grid->stop = grid_value(grid, grid->count - 1);
    }
    for (int i = 0; i < grid->count && (i == 0 || grid->spacing == SPACING_LIST); i++)
        if (!(grid_value(grid, i) > (i ? grid_value(grid, i - 1) : 0)))
            return job_error(builder->job, "sweep", out->card->text,
                             "the frequencies of .%s must rise, from above 0",
                             analysis_name(out->kind));
    return true;
}

static bool read_noise(struct analysis noise, struct builder *builder,
                       const struct analysis_syntax *syntax) {
    double summary = 0;
    if (!read_output(&noise, builder, syntax->outputs.items[0]) ||
        !read_input(&noise, builder, syntax->input) ||
        !read_sweep(&noise, builder, &syntax->sweeps.items[0]) ||
        (syntax->summary && !evaluate(&summary, builder, builder->circuit->top, syntax->summary)))
        return false;
    noise.asks_for_shares = summary > 0;
    builder->circuit->options.has_noise_analysis = 1;
    PUSH(builder->arena, builder->circuit->analyses, noise);
    noise.is_integrated = true;
    if (noise.frequencies.count > 1)
        PUSH(builder->arena, builder->circuit->analyses, noise);
    return true;
}

static bool find_node(int *out, struct builder *builder, struct word name) {
    *out = deck_is_ground(builder->deck, name) ? GROUND : circuit_find_node(builder->circuit, name);
    return *out != NOT_FOUND || job_error(builder->job, "unknown-node", name.text,
                                          "there is no node '%.*s'", WORD(name));
}

static int voltage_source_across(const struct circuit *circuit, struct terminal_pair port) {
    EACH(element, circuit->elements)
        if (element->kind == ELEMENT_VOLTAGE_SOURCE &&
            ((element->node[0] == port.plus && element->node[1] == port.minus) ||
             (element->node[1] == port.plus && element->node[0] == port.minus)))
            return (int)(element - circuit->elements.items);
    return NOT_FOUND;
}

static bool read_poles(struct analysis pz, struct builder *builder,
                       const struct analysis_syntax *syntax) {
    pz.wants_poles = syntax->wants_poles, pz.wants_zeros = syntax->wants_zeros;
    pz.input_is_current = syntax->input_is_current;
    if (syntax->input.length) {
        if (!read_input(&pz, builder, syntax->input))
            return false;
        const struct element *source = &builder->circuit->elements.items[pz.input];
        pz.input_port = (struct terminal_pair){source->node[0], source->node[1]};
        pz.input_is_current = source->kind == ELEMENT_CURRENT_SOURCE;
    } else if (!find_node(&pz.input_port.plus, builder, syntax->ports[0]) ||
               !find_node(&pz.input_port.minus, builder, syntax->ports[1])) {
        return false;
    }
    if (!find_node(&pz.output_port.plus, builder, syntax->ports[2]) ||
        !find_node(&pz.output_port.minus, builder, syntax->ports[3]))
        return false;
    if (pz.input_port.plus == pz.input_port.minus || pz.output_port.plus == pz.output_port.minus)
        return job_error(builder->job, "transfer", pz.card->text,
                         "the input and the output of .pz each need two different nodes");
    pz.input = voltage_source_across(builder->circuit, pz.input_port);
    pz.opens_ac_sources = !syntax->input.length;
    PUSH(builder->arena, builder->circuit->analyses, pz);
    return true;
}

static bool read_sensitivities(struct analysis sens, struct builder *builder,
                               const struct analysis_syntax *syntax) {
    if (syntax->sweeps.count && !read_sweep(&sens, builder, &syntax->sweeps.items[0]))
        return false;
    EACH(output, syntax->outputs) {
        if (!read_output(&sens, builder, *output))
            return false;
        PUSH(builder->arena, builder->circuit->analyses, sens);
    }
    return true;
}

const struct job *read_small_signal(struct builder *builder, const struct card *card,
                                    const struct analysis_syntax *syntax) {
    if (syntax->faults || builder->has_lost_elements)
        return syntax->faults;
    struct analysis analysis = {.kind = syntax->kind, .card = card, .input = NOT_FOUND};
    struct job *trial = NEW(builder->arena, struct job);
    *trial = job_trial(builder->job);
    struct builder reader = builder_for(trial, builder->circuit);
    if (!(syntax->kind == ANALYSIS_NOISE ? read_noise
          : syntax->kind == ANALYSIS_PZ  ? read_poles
                                         : read_sensitivities)(analysis, &reader, syntax))
        return trial;
    job_adopt(builder->job, trial);
    return NULL;
}

int silent_input(const struct circuit *circuit, const struct analysis *analysis) {
    if (analysis->input == NOT_FOUND ||
        !(has_named_results(analysis->kind) || analysis->is_derived))
        return NOT_FOUND;
    const struct element_detail *detail = circuit->elements.items[analysis->input].detail;
    return detail && detail->ac_magnitude != 0 ? NOT_FOUND : analysis->input;
}
