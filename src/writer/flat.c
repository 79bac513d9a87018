/* The flat circuit as cards: each element is made a tree again, of numbers alone, and written as
 * any other. */
#include "writer/pen.h"

#include <math.h>

const struct expr *evaluated(struct pen *pen, const struct expr *value) {
    double number = 0;
    pen->failed |= !circuit_number(&number, pen->job, (struct circuit *)pen->circuit, value);
    return number_expr(pen, number);
}

static struct expr *number(struct pen *pen, double value) {
    return (struct expr *)number_expr(pen, value);
}

static struct expr *input_expr(struct pen *pen, const struct input *input,
                               struct expr *const *steps) {
    static const char *const names[] = {[INPUT_TIME] = "time",
                                        [INPUT_TEMPERATURE] = "temper",
                                        [INPUT_FREQUENCY] = "hertz",
                                        [INPUT_LAPLACE] = "s"};
    const struct circuit *circuit = pen->circuit;
    if (input->kind == INPUT_VOLTAGE)
        return (struct expr *)probe_expr(
            pen, "v", word_of(node_name(circuit, input->first)),
            word_of(input->second == GROUND ? "" : node_name(circuit, input->second)));
    if (input->kind == INPUT_CURRENT)
        return (struct expr *)probe_expr(pen, "i", word_of(element_name(circuit, input->first)),
                                         word_of(""));
    const struct expr *operand = input->kind == INPUT_DERIVATIVE ? steps[input->first] : NULL;
    return (struct expr *)filled_template(pen, operand ? "ddt(x)" : names[input->kind], &operand,
                                          1);
}

static struct expr *formula_expr(struct pen *pen, const struct formula *formula) {
    struct expr **steps = NEW_ARRAY(pen->arena, struct expr *, formula->steps.count);
    for (int i = 0; i < formula->steps.count; i++) {
        const struct formula_step *step = &formula->steps.items[i];
        if (step->operation <= OP_INPUT) {
            steps[i] = step->operation == OP_CONSTANT
                           ? number(pen, step->number)
                           : input_expr(pen, &formula->inputs.items[step->operand[0]], steps);
            continue;
        }
        int count = operation_arity(step->operation);
        struct expr *expr = steps[i] = NEW(pen->arena, struct expr);
        *expr = (struct expr){.kind = EXPR_OPERATOR,
                              .word = word_of(spelling_for(step->operation, 0)->text),
                              .operation = step->operation,
                              .count = count,
                              .operands = NEW_ARRAY(pen->arena, struct expr *, count)};
        double size = 1; /* as a tree, where shared steps are written out each time */
        for (int k = 0; k < count; k++) {
            expr->operands[k] = steps[step->operand[k]];
            expr->depth = expr->operands[k]->depth >= expr->depth ? expr->operands[k]->depth + 1
                                                                  : expr->depth;
            size += expr->operands[k]->count ? expr->operands[k]->number : 1;
        }
        expr->number = size;
        if (!job_within(pen->job, LIMIT_EXPRESSION_DEPTH, expr->depth, pen->card->text) ||
            !job_within(pen->job, LIMIT_EXPRESSION_SIZE, size, pen->card->text))
            return number(pen, 0);
    }
    return steps[formula->result];
}

static void assign(struct pen *pen, assignment_vector *assignments, const char *name,
                   struct expr *value) {
    PUSH(pen->arena, *assignments, (struct assignment){word_of(name), value, word_of("")});
}

static const struct model_syntax *model_syntax_of(struct pen *pen, const struct model *model) {
    struct model_syntax *syntax = NEW(pen->arena, struct model_syntax);
    *syntax = (struct model_syntax){.name = word_of(model->name),
                                    .type = model->syntax->type,
                                    .portability.read_alike = IN_ALL};
    const struct assignment *given = model->syntax->assignments.items;
    EACH(setting, model->settings) {
        while (!word_is(given->name, setting->name))
            given++; /* past a bin's range */
        struct assignment assignment = *given++;
        if (assignment.value &&
            (assignment.value->kind != EXPR_NUMBER || !word_is(assignment.name, "version")))
            assignment.value = number(pen, setting->value);
        PUSH(pen->arena, syntax->assignments, assignment);
    }
    return syntax;
}

/* A card has no TNOM of its own, so its coefficients are moved to the circuit's. */
static bool rebase_temperature(struct pen *pen, struct element_syntax *syntax,
                               const struct element *element) {
    const setting_vector *settings = &element->detail->settings;
    bool lacks_coefficients =
        pen->target == SPICE3 && !pen->circuit->sweeps_temperature && !pen->circuit->variant->label;
    if (element->kind > ELEMENT_INDUCTOR ||
        !setting_find(settings, lacks_coefficients ? "tnom tc1 tc2 tce" : "tnom"))
        return false;
    const struct circuit_options *options = &pen->circuit->options;
    double base =
        lacks_coefficients
            ? setting_or(settings, "temp", options->temperature + setting_or(settings, "dtemp", 0))
            : options->nominal_temperature;
    double shift = base - setting_or(settings, "tnom", options->nominal_temperature);
    double linear = setting_or(settings, "tc1", 0), quadratic = setting_or(settings, "tc2", 0);
    double factor = setting_find(settings, "tce")
                        ? pow(1.01, setting_or(settings, "tce", 0) * shift)
                        : 1 + (linear + quadratic * shift) * shift;
    syntax->value = number(pen, syntax->value->number * factor);
    if (!lacks_coefficients && setting_find(settings, "tce")) {
        assign(pen, &syntax->assignments, "tce", number(pen, setting_or(settings, "tce", 0)));
    } else if (!lacks_coefficients) {
        assign(pen, &syntax->assignments, "tc1",
               number(pen, (linear + 2 * quadratic * shift) / factor));
        assign(pen, &syntax->assignments, "tc2", number(pen, quadratic / factor));
    }
    return true;
}

/* Returns the copies that are left for m= to say. */
static double fill_in_values(struct pen *pen, struct element_syntax *syntax,
                             const struct element *element) {
    const struct element_detail *detail = element->detail;
    bool is_source =
        element->kind == ELEMENT_VOLTAGE_SOURCE || element->kind == ELEMENT_CURRENT_SOURCE;
    double copies = element_drives_voltage(element->kind) || element->kind == ELEMENT_COUPLING
                        ? 1
                        : detail->copies;
    if (detail->formula) {
        syntax->form = detail->transfer || detail->response ? FORM_LAPLACE : FORM_EXPRESSION;
        syntax->response = detail->response;
        syntax->value = formula_expr(pen, detail->formula);
        syntax->transfer = detail->transfer ? formula_expr(pen, detail->transfer) : NULL;
        syntax->nodes.count = 2;
        return 1;
    }
    if (element->kind > ELEMENT_CCVS)
        return element->kind == ELEMENT_NULLOR ? 1 : copies;
    double factor = element->kind == ELEMENT_RESISTOR || element->kind == ELEMENT_INDUCTOR
                        ? 1 / copies
                        : copies;
    if (element->kind == ELEMENT_CCCS || element->kind == ELEMENT_CCVS)
        factor /= detail->call_copies;
    syntax->value =
        is_source && !detail->has_dc && detail->shape ? NULL : number(pen, element->value * factor);
    syntax->shape = detail->shape;
    for (int i = 0; i < detail->arguments.count; i++)
        PUSH(pen->arena, syntax->values,
             number(pen, detail->arguments.items[i] *
                             (shape_takes_level(detail->shape, i) ? copies : 1)));
    syntax->ac_magnitude =
        detail->ac_magnitude != 0 ? number(pen, detail->ac_magnitude * copies) : NULL;
    syntax->ac_phase =
        syntax->ac_magnitude && detail->ac_phase != 0 ? number(pen, detail->ac_phase) : NULL;
    return 1;
}

static struct element_syntax element_syntax_of(struct pen *pen, int index) {
    const struct circuit *circuit = pen->circuit;
    const struct element *element = &circuit->elements.items[index];
    const struct element_detail *detail = element->detail;
    struct element_syntax syntax = {.kind = element->kind,
                                    .name = word_of(element_name(circuit, index)),
                                    .portability = {0, ""}};
    for (int i = 0; i < (detail ? detail->nodes.count : 2); i++)
        PUSH(pen->arena, syntax.nodes,
             word_of(node_name(circuit, detail ? detail->nodes.items[i] : element->node[i])));
    if (!detail) {
        syntax.value = number(pen, element->value);
        return syntax;
    }
    EACH(control, detail->controls)
        PUSH(pen->arena, syntax.controls, word_of(element_name(circuit, *control)));
    double copies = fill_in_values(pen, &syntax, element);
    const char *done = rebase_temperature(pen, &syntax, element) ? "m tnom tc1 tc2 tce" : "m";
    EACH(setting, detail->settings)
        if (!word_in(word_of(setting->name), done))
            assign(pen, &syntax.assignments, setting->name,
                   word_in(word_of(setting->name), "on off")
                       ? NULL
                       : number(pen, same_string(setting->name, "ac")
                                         ? setting->value / detail->copies
                                         : setting->value));
    if (copies != 1)
        assign(pen, &syntax.assignments, "m", number(pen, copies));
    syntax.model = word_of(detail->model ? detail->model->name : "");
    return syntax;
}

static void write_node_voltages(struct pen *pen, const char *keyword,
                                const node_voltage_vector *voltages) {
    EACH(voltage, *voltages)
        text_printf(&pen->out->text, ".%s v(%s)=%s\n", keyword,
                    node_text(pen, word_of(node_name(pen->circuit, voltage->node))),
                    value_text(pen, number_expr(pen, voltage->value)));
}

void write_flat_circuit(struct pen *pen, const unsigned char *edits) {
    const struct circuit *circuit = pen->circuit;
    const struct model_syntax **models =
        NEW_ARRAY(pen->arena, const struct model_syntax *, circuit->models.count);
    pen->is_flat = true;
    for (int i = 0; i < circuit->elements.count; i++) {
        const struct element_detail *detail = circuit->elements.items[i].detail;
        begin_card(pen, circuit->elements.items[i].card);
        if (detail && (detail->formula || detail->controls.count)) {
            struct element_syntax syntax = element_syntax_of(pen, i);
            note_sensed(pen, &syntax);
        }
        if (!detail || !detail->model || models[detail->model->number])
            continue;
        begin_card(pen, detail->model->card);
        write_model(pen, models[detail->model->number] = model_syntax_of(pen, detail->model));
        end_card(pen);
    }
    for (int i = 0; i < circuit->elements.count; i++) {
        const struct element *element = &circuit->elements.items[i];
        begin_card(pen, element->card);
        struct element_syntax syntax = element_syntax_of(pen, i);
        pen->flat_model = element->detail && element->detail->model
                              ? models[element->detail->model->number]
                              : NULL;
        write_element(pen, &syntax, edits ? (enum edit)edits[i] : EDIT_NONE);
        end_card(pen);
    }
    if (!pen->without_initial_voltages)
        write_node_voltages(pen, "ic", &circuit->initial_voltages);
    write_node_voltages(pen, "nodeset", &circuit->guessed_voltages);
}

void write_circuit_options(struct text *out, struct pen *pen,
                           const struct circuit_options *options) {
    const struct {
        const char *name;
        double value, standard;
    } all[] = {
        {"temp", options->temperature, 27},        {"tnom", options->nominal_temperature, 27},
        {"gmin", options->gmin, DEFAULT_GMIN},     {"scale", options->scale, 1},
        {"defl", options->default_length, 1e-4},   {"defw", options->default_width, 1e-4},
        {"defad", options->default_drain_area, 0}, {"defas", options->default_source_area, 0}};
    begin_card(pen, NULL);
    for (int i = 0; i < COUNT_OF(all); i++)
        if (all[i].value != all[i].standard)
            write_option(pen, out, all[i].name, value_text(pen, number_expr(pen, all[i].value)));
    write_shunts(out, pen, options);
}

bool write_flattened(struct translation *out, struct job *job, const struct circuit *circuit,
                     enum dialect target) {
    struct pen pen = pen_create(job, job->arena, out, circuit->deck, target);
    pen.circuit = circuit;
    pen.is_flat = true;
    write_preamble(&pen);
    write_flat_circuit(&pen, NULL);
    write_circuit_options(&out->text, &pen, &circuit->options);
    const struct definition *top = &circuit->deck->top;
    for (struct card *card = top->first; card < top->end;
         card = card->kind == CARD_SUBCKT ? card->definition->end : card + 1)
        if (card->kind >= CARD_GLOBAL ? card->kind != CARD_INCLUDE
                                      : card->kind == CARD_ANNOTATION) {
            begin_card(&pen, card);
            write_directive(&pen, card);
        }
    write_postscript(&pen);
    out->rewrites.count = 0;
    return !job->error_count;
}
