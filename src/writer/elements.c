/* Element cards from their trees. */
#include "writer/pen.h"

static const struct expr *times(struct pen *pen, const struct expr *a, const struct expr *b) {
    return a && b ? filled_template(pen, "x*y", OPERANDS(a, b)) : a ? a : b;
}

static const struct expr *over(struct pen *pen, const struct expr *a, const struct expr *b) {
    return b ? filled_template(pen, "x/y", OPERANDS(a, b)) : a;
}

static const struct expr *plus(struct pen *pen, const struct expr *a, const struct expr *b) {
    if (!a || !b)
        return a;
    const struct expr *sum = filled_template(pen, "x+y", OPERANDS(a, b));
    return pen->is_flat ? evaluated(pen, sum) : sum;
}

/* ngspice's own m= on a call misses some elements and squares others, so it is never used. */
static const struct expr *call_copies(struct pen *pen) {
    if (!is_multiplied(pen))
        return NULL;
    because(pen, "m= on a call is handed down as a parameter");
    return filled_template(pen, COPIES, (const struct expr *[]){NULL}, 0);
}

static const struct expr *all_copies(struct pen *pen, const struct element_syntax *element) {
    return times(pen, assignment_value(&element->assignments, "m"), call_copies(pen));
}

static void add_value(struct pen *pen, const struct expr *value) {
    text_printf(&pen->line, " %s", value_text(pen, value));
}

static void add_named(struct pen *pen, const char *name, const struct expr *value) {
    if (value)
        text_printf(&pen->line, " %s=%s", name, value_text(pen, value));
}

static bool is_portable(const struct pen *pen, const struct element_syntax *element,
                        struct word name) {
    if (element->kind == ELEMENT_MOSFET || is_same_dialect(pen) || pen->is_for_reference)
        return true;
    if (pen->target == SPICE3)
        return word_in(name, "ic off on temp area l w z0 zo td f nl");
    if (pen->target == PSPICE)
        return word_in(name, "ic area z0 zo td f nl") ||
               (element->kind == ELEMENT_RESISTOR && word_in(name, "tc1 tc2"));
    return word_in(name, "ic off on temp area l w tc1 tc2 z0 zo td f nl pj") ||
           (pen->target == NGSPICE && word_in(name, "dtemp tce scale ac"));
}

static bool would_wrongly_hold(const struct pen *pen, const struct element_syntax *element) {
    return element->kind <= ELEMENT_INDUCTOR && pen->deck->analysis_kinds &&
           !pen->deck->skips_bias_point && dialect_rules(pen->target)->element_conditions_hold &&
           !dialect_rules(pen->deck->dialect)->element_conditions_hold;
}

/* All but those in `done`. */
static void add_assignments(struct pen *pen, const struct element_syntax *element,
                            const char *done) {
    bool has_tc = false;
    EACH(assignment, element->assignments) {
        struct word name = assignment->name;
        if (word_in(name, done) || word_is(name, "m"))
            continue;
        if (word_is(name, "ic") && would_wrongly_hold(pen, element)) {
            because(pen, "IC= is left out, because the target would heed it without UIC");
        } else if (word_in(name, "ic2 ic3 ic4")) {
            text_printf(&pen->line, ",%s", value_text(pen, assignment->value));
        } else if (!is_portable(pen, element, name)) {
            cannot_express(pen,
                           format_string(pen->arena, "it has no parameter '%.*s'", WORD(name)));
        } else if (word_is(name, "temp") && pen->target == NGSPICE && !pen->is_for_reference &&
                   assignment->value && varies(pen, assignment->value)) {
            cannot_express(pen, "it misreads a temp= that depends on the temperature; use dtemp=");
        } else if (!assignment->value) {
            text_printf(&pen->line, " %s", name_text(pen, name));
        } else if (word_in(name, "tc1 tc2") && (pen->target == LTSPICE || pen->target == PSPICE) &&
                   element->kind == ELEMENT_RESISTOR) {
            if (pen->target == PSPICE && !is_same_dialect(pen))
                because(pen, "tc1= and tc2= become tc=");
            const struct expr *linear = assignment_value(&element->assignments, "tc1"),
                              *quadratic = assignment_value(&element->assignments, "tc2");
            if (!has_tc)
                text_printf(&pen->line, " tc=%s,%s", linear ? value_text(pen, linear) : "0",
                            quadratic ? value_text(pen, quadratic) : "0");
            has_tc = true;
        } else {
            add_named(pen, name_text(pen, name), assignment->value);
        }
    }
}

static const struct model_syntax *model_of(struct pen *pen, const struct element_syntax *element) {
    if (!element->model.length || pen->is_flat)
        return element->model.length ? pen->flat_model : NULL;
    for (const struct definition *level = pen->definition; level; level = level->parent) {
        if (bindings_find(&level->bins, element->model) &&
            !bindings_find(&level->models, element->model))
            return NULL;
        const struct binding *binding = bindings_find(&level->models, element->model);
        if (binding)
            return card_model(pen->job, pen->deck, level, binding->card);
    }
    if (pen->deck->top_element_count)
        report_undefined(pen, "model", element->model);
    return NULL;
}

void report_undefined(struct pen *pen, const char *what, struct word name) {
    job_error(pen->job, same_string(what, "model") ? "unknown-model" : "unknown-subcircuit",
              name.text, "unknown %s '%.*s'", what, WORD(name));
    if (pen->deck->missing_library)
        job_hint(pen->job, "it may be in %s, which is missing", pen->deck->missing_library);
}

/* Makers' models silence a resistor with noiseless, or with T_ABS=-273.15 on its model. */
static void add_noisiness(struct pen *pen, const struct element_syntax *element,
                          const struct model_syntax *model) {
    const struct expr *noisy = assignment_value(&element->assignments, "noisy"),
                      *celsius = model && element->kind == ELEMENT_RESISTOR
                                     ? assignment_value(&model->assignments, "t_abs")
                                     : NULL;
    double value = 1;
    if (pen->target == NGSPICE)
        add_named(pen, "noisy", noisy);
    else if (pen->target == LTSPICE && noisy && expr_literal(&value, noisy) && value == 0)
        text_add(&pen->line, " noiseless");
    if (celsius && pen->wants_noise && !assignment_find(&element->assignments, "temp")) {
        because(pen, "the model's T_ABS, which sets the noise, moves to its elements");
        if (expr_literal(&value, celsius) && value <= -273.15)
            text_add(&pen->line, " noisy=0");
        else
            add_named(pen, "temp", celsius);
    }
}

static void write_passive(struct pen *pen, const struct element_syntax *element,
                          const char *nodes) {
    const struct model_syntax *model = model_of(pen, element);
    const struct expr *factor = model ? assignment_value(&model->assignments, "scale") : NULL,
                      *copies = all_copies(pen, element);
    const struct expr *value = element->value;
    if (factor)
        because(pen, "the model's factor moves to its elements");
    if (value && (element->form == FORM_CHARGE || varies(pen, value))) {
        write_formula_passive(pen, element, times(pen, value, factor), nodes, copies);
        return;
    }
    if (value && copies && (element->kind == ELEMENT_INDUCTOR || has_only_plain_passives(pen))) {
        because(pen, "m= becomes part of the value");
        value = element->kind == ELEMENT_CAPACITOR ? times(pen, value, copies)
                                                   : over(pen, value, copies);
        copies = NULL;
    }
    bool model_first = model && pen->target != SPICE3;
    text_printf(&pen->line, "%s %s", name_text(pen, element->name), nodes);
    if (model_first)
        text_printf(&pen->line, " %s", name_text(pen, element->model));
    if (value)
        add_value(pen, times(pen, value, factor));
    if (element->model.length && !model_first)
        text_printf(&pen->line, " %s", name_text(pen, element->model));
    if (!value && factor && pen->target != NGSPICE)
        cannot_express(pen, "its model has a factor, and it has no value of its own");
    add_named(pen, "scale",
              times(pen, assignment_value(&element->assignments, "scale"), value ? NULL : factor));
    add_named(pen, "m", copies);
    add_assignments(pen, element, "scale noisy");
    add_noisiness(pen, element, model);
    if (element->kind == ELEMENT_INDUCTOR && dialect_rules(pen->target)->inductor_resistance > 0) {
        if (!is_same_dialect(pen))
            because(pen, "Rser=0 keeps LTspice from adding 1 milliohm");
        text_add(&pen->line, " Rser=0");
    }
}

/* What SPICE puts for a pulse's edge or width of 0: the step or the stop time of .tran. */
static const struct expr *default_duration(struct pen *pen, bool is_width) {
    because(pen, "the default of a pulse's duration is written out");
    EACH(card, pen->deck->cards) {
        const struct analysis_syntax *tran =
            card->kind == CARD_ANALYSIS ? card_analysis(pen->job, pen->deck, card) : NULL;
        if (!tran || tran->kind != ANALYSIS_TRAN)
            continue;
        const struct expr *duration =
            is_width     ? tran->stop
            : tran->step ? tran->step
                         : over(pen, tran->stop, number_expr(pen, DEFAULT_TIME_STEPS));
        return pen->is_flat ? evaluated(pen, duration) : duration;
    }
    return number_expr(pen, is_width ? 1 : 1e-9); /* no analysis sees it */
}

static void add_waveform(struct pen *pen, const struct element_syntax *element,
                         const struct expr *copies) {
    enum { PULSE_RISE = 3, PULSE_WIDTH = 5, PULSE_COUNT = 7, FM_PHASE = 5 };
    const struct expr *repeat = assignment_value(&element->assignments, "r"),
                      *delay = assignment_value(&element->assignments, "td");
    int count = element->values.count;
    bool is_foreign = !is_same_dialect(pen) && pen->target != NGSPICE;
    if (is_foreign &&
        (element->shape == SHAPE_AM || (element->shape == SHAPE_SFFM && count > FM_PHASE) ||
         (element->shape == SHAPE_PULSE && count > PULSE_COUNT && pen->target != LTSPICE) ||
         ((repeat || delay) && pen->target != XYCE)))
        cannot_express(pen, "it has no such waveform");
    if (element->shape == SHAPE_SIN && pen->target == LTSPICE && !is_same_dialect(pen))
        because(pen, "LTspice calls it SINE");
    const struct expr *shift = is_foreign && element->shape == SHAPE_PWL ? delay : NULL;
    if (shift)
        because(pen, "TD is added to the times, because Xyce would give 0 until then");
    text_printf(&pen->line, " %s%s(", shape_name(element->shape),
                element->shape == SHAPE_SIN && pen->target == LTSPICE ? "e" : "");
    for (int i = 0; i < count; i++) {
        double literal;
        const struct expr *value = element->values.items[i];
        bool is_level = shape_takes_level(element->shape, i);
        if (element->shape == SHAPE_PULSE && is_foreign && i >= PULSE_RISE && i <= PULSE_WIDTH &&
            expr_literal(&literal, value) && literal == 0 &&
            (i == PULSE_WIDTH
                 ? dialect_rules(pen->target)->pulse_width_may_be_zero
                 : dialect_rules(pen->target)->pulse_edge_follows_width || pen->target == XYCE))
            value = default_duration(pen, i == PULSE_WIDTH);
        text_printf(
            &pen->line, "%s%s", i ? " " : "",
            value_text(pen, is_level ? times(pen, value, copies) : plus(pen, value, shift)));
    }
    text_add_char(&pen->line, ')');
    add_named(pen, "r", plus(pen, repeat, shift));
    add_named(pen, "td", shift ? NULL : delay);
}

static void write_independent(struct pen *pen, const struct element_syntax *element,
                              const char *nodes) {
    bool is_current = element->kind == ELEMENT_CURRENT_SOURCE;
    const struct expr *copies = is_current ? all_copies(pen, element) : NULL;
    const char *name = name_text(pen, element->name);
    if (copies)
        because(pen, "m= becomes part of the value");
    if (is_current && pen->target == NGSPICE &&
        (assignment_find(&element->assignments, "r") ||
         assignment_find(&element->assignments, "td"))) {
        const char *helper = helper_name(pen);
        because(pen, "ngspice repeats and delays only a voltage's PWL");
        text_printf(&pen->helpers, "g%s %s %s 0 1\n", helper, nodes, helper);
        name = format_string(pen->arena, "v%s", helper);
        nodes = format_string(pen->arena, "%s 0", helper);
    }
    text_printf(&pen->line, "%s %s", name, nodes);
    if (element->value || !element->shape)
        text_printf(&pen->line, " dc %s",
                    element->value ? value_text(pen, times(pen, element->value, copies)) : "0");
    if (!element->value && !element->shape && !element->ac_magnitude)
        because(pen, "a source without a value is 0");
    bool needs_stimulus = !pen->definition->header &&
                          (!element->ac_magnitude || pen->is_for_reference) &&
                          names_find(&pen->noise_inputs, element->name) != NOT_FOUND;
    if (element->ac_magnitude && !needs_stimulus)
        text_printf(&pen->line, " ac %s",
                    value_text(pen, times(pen, element->ac_magnitude, copies)));
    if (needs_stimulus) {
        because(pen, "ngspice wants an AC value on the input of .noise and .pz");
        text_add(&pen->line, pen->is_for_reference ? " ac 1" : " ac 0");
    } else if (element->ac_phase)
        add_value(pen, element->ac_phase);
    if (element->shape)
        add_waveform(pen, element, copies);
    add_assignments(pen, element, "r td");
}

static const char *terminal_text(struct pen *pen, const struct element_syntax *element, int index) {
    const char *letters = terminal_letters(element->kind);
    return index < (int)strlen(letters)
               ? metered_node_text(pen, element, index, (struct word){letters + index, 1})
               : node_text(pen, element->nodes.items[index]);
}

static void add_further_nodes(struct pen *pen, const struct element_syntax *element) {
    for (int i = 2; i < element->nodes.count; i++)
        text_printf(&pen->line, " %s", terminal_text(pen, element, i));
    EACH(control, element->controls)
        text_printf(&pen->line, " %s",
                    element->kind == ELEMENT_COUPLING ? name_text(pen, *control)
                                                      : sensed_element_text(pen, *control));
}

static void write_controlled(struct pen *pen, const struct element_syntax *element,
                             const char *nodes) {
    const struct expr *copies =
        element_drives_voltage(element->kind) ? NULL : all_copies(pen, element);
    if (element->form != FORM_PLAIN || varies(pen, element->value)) {
        write_formula_source(pen, element, nodes, copies);
        return;
    }
    if (assignment_find(&element->assignments, "m"))
        because(pen, "m= becomes part of the value");
    text_printf(&pen->line, "%s %s", name_text(pen, element->name), nodes);
    add_further_nodes(pen, element);
    add_value(pen, over(pen, times(pen, element->value, copies),
                        element->controls.count ? call_copies(pen) : NULL));
    add_assignments(pen, element, "");
}

static void write_device(struct pen *pen, const struct element_syntax *element, const char *nodes) {
    const struct model_syntax *model = model_of(pen, element);
    const struct expr *copies = all_copies(pen, element),
                      *area = assignment_value(&element->assignments, "area");
    bool is_switch =
        element->kind == ELEMENT_VOLTAGE_SWITCH || element->kind == ELEMENT_CURRENT_SWITCH;
    if (model && is_switch && write_switch_as_source(pen, element, model, nodes, copies))
        return;
    if (model && write_ideal_diode(pen, element, model, nodes, copies))
        return;
    if (copies && (is_switch || (pen->target == SPICE3 && element->kind == ELEMENT_MOSFET)))
        cannot_express(pen, "it has no m= for this device");
    text_printf(&pen->line, "%s %s", name_text(pen, element->name), nodes);
    add_further_nodes(pen, element);
    if (element->kind == ELEMENT_MOSFET && element->nodes.count == 3 && pen->target == LTSPICE) {
        if (!is_same_dialect(pen))
            because(pen, "LTspice names a VDMOS's source twice");
        text_printf(&pen->line, " %s", node_text(pen, element->nodes.items[2]));
    }
    text_printf(&pen->line, " %s", name_text(pen, element->model));
    if (copies &&
        (pen->target == SPICE3 || (pen->target == PSPICE && element->kind != ELEMENT_MOSFET))) {
        because(pen, "m= becomes part of the area");
        area = times(pen, area, copies);
        copies = NULL;
    }
    double literal;
    if (area && pen->target == NGSPICE && element->kind == ELEMENT_BJT &&
        !(expr_literal(&literal, area) && literal == 1)) {
        because(pen,
                "the area becomes m=, because ngspice 39 applies it twice to the reverse current");
        copies = times(pen, copies, area);
        area = NULL;
    }
    if (area && pen->target == PSPICE && !is_same_dialect(pen))
        because(pen, "PSpice takes an area without its name");
    if (area && pen->target == NGSPICE)
        add_named(pen, "area", area);
    else if (area)
        add_value(pen, area);
    for (int i = 0; model && i < 2 && model_loses_geometry(pen, model); i++) {
        const char *size = i ? "w" : "l";
        if (!assignment_find(&element->assignments, size) &&
            assignment_find(&model->assignments, size)) {
            because(pen, "the model's default size moves to its elements");
            add_named(pen, size, assignment_value(&model->assignments, size));
        }
    }
    add_named(pen, "m", copies);
    add_assignments(pen, element, "area");
}

static void write_call(struct pen *pen, const struct element_syntax *call) {
    const struct binding *callee = definition_subcircuit(pen->definition, call->model);
    bool takes_copies = callee && pen->marks[callee->card->id] & MULTIPLIED;
    bool has_own_m = callee && bindings_find(&callee->card->definition->parameters, word_of("m"));
    if (!callee && pen->deck->top_element_count)
        report_undefined(pen, "subcircuit", call->model);
    text_add(&pen->line, name_text(pen, call->name));
    const struct definition *inside = callee ? callee->card->definition : NULL;
    for (int i = 0; i < call->nodes.count; i++) {
        int pin = inside && i < inside->pins.count
                      ? names_find(&inside->pin_names, inside->pins.items[i])
                      : NOT_FOUND;
        text_printf(&pen->line, " %s",
                    pin != NOT_FOUND && inside->pin_of_name.items[pin] == i
                        ? metered_node_text(pen, call, i, inside->pins.items[i])
                        : node_text(pen, call->nodes.items[i]));
    }
    text_printf(&pen->line, " %s", name_text(pen, call->model));
    if (call->assignments.count || (takes_copies && is_multiplied(pen)))
        text_add(&pen->line, " params:");
    if (call->assignments.count && pen->target == SPICE3)
        cannot_express(pen, "it has no parameters");
    const struct expr *copies = takes_copies ? call_copies(pen) : NULL;
    EACH(passed, call->assignments)
        if (!callee || has_own_m || !word_is(passed->name, "m"))
            add_named(pen, local_parameter_text(pen, passed->name),
                      passed_value(pen, call, passed));
        else if (takes_copies && passed == call_passes(call, passed->name))
            copies = times(pen, passed_value(pen, call, passed), copies);
        else if (pen->target != NGSPICE && !is_same_dialect(pen))
            because(pen, "m=1 is left out");
    if (copies)
        because(pen, "m= on a call is handed down as a parameter");
    add_named(pen, COPIES, copies);
}

/* Puts a helper between the element and its first node; returns the node behind it. */
static const char *insert_before(struct pen *pen, const struct element_syntax *element,
                                 const char *node, enum edit edit) {
    const char *name = name_text(pen, element->name);
    if (names_find(&pen->sensed, element->name) != NOT_FOUND) {
        pen->meter_reason = "a source of 0 V in series gives its current";
        text_printf(&pen->helpers, "v" HELPER_PREFIX "%s_sense %s " HELPER_PREFIX "%s_sense dc 0\n",
                    name, node, name);
        node = format_string(pen->arena, HELPER_PREFIX "%s_sense", name);
    }
    if (edit == EDIT_NONE)
        return node;
    const char *h = helper_name(pen);
    text_printf(&pen->helpers, "v%s %s %s_a dc 0\n", h, node, h);
    if (edit == EDIT_OPEN_AT_START) {
        because(pen, "it closes a loop at DC, so it is open until the transient starts");
        text_printf(&pen->helpers, "b%s %s_a %s_b v=(time>0 ? 0 : 1e18)*i(v%s)\n", h, h, h, h);
    } else {
        because(pen, "it closes a loop at DC, so it gets a resistance that acts at DC alone");
        text_printf(&pen->helpers,
                    "f%s 0 %s_c v%s 1\nr%s %s_c 0 1\nc%s %s_c 0 1e30\ne%s %s_a %s_b %s_c 0 1\n", h,
                    h, h, h, h, h, h, h, h, h, h);
    }
    return format_string(pen->arena, "%s_b", h);
}

static void write_two_ended(struct pen *pen, const struct element_syntax *element, enum edit edit) {
    const char *first = insert_before(pen, element, terminal_text(pen, element, 0), edit);
    const char *second = terminal_text(pen, element, 1),
               *nodes = format_string(pen->arena, "%s %s", first, second);
    if (element->kind <= ELEMENT_INDUCTOR) {
        write_passive(pen, element, nodes);
    } else if (element->kind <= ELEMENT_CURRENT_SOURCE) {
        write_independent(pen, element, nodes);
    } else if (element->kind <= ELEMENT_FORMULA_CURRENT) {
        write_controlled(pen, element, nodes);
    } else if (element->kind == ELEMENT_NULLOR) {
        const char *h = helper_name(pen), *plus = node_text(pen, element->nodes.items[2]);
        text_printf(&pen->line, "e%sa %s %s %s 1\ne%sb %s %s %s %s 1", h, first, h, nodes, h, h,
                    second, plus, node_text(pen, element->nodes.items[3]));
    } else if (element->kind == ELEMENT_LINE) {
        const struct expr *impedance = assignment_value(
            &element->assignments, assignment_find(&element->assignments, "zo") ? "zo" : "z0");
        text_printf(&pen->line, "%s %s", name_text(pen, element->name), nodes);
        add_further_nodes(pen, element);
        add_named(pen, "z0", impedance ? over(pen, impedance, all_copies(pen, element)) : NULL);
        add_assignments(pen, element, "z0 zo");
    } else {
        write_device(pen, element, nodes);
    }
}

/* That of a code model or a lossy line, which the circuit uses only as the text of its formulas. */
static void need_model(struct pen *pen, const struct card *card) {
    pen->needs_another_pass |= pen->is_for_reference && !(pen->marks[card->id] & NEEDED);
    pen->marks[card->id] |= NEEDED;
}

static bool has_safe_names(const struct pen *pen, const struct element_syntax *element) {
    bool is_safe = name_is_safe(pen, element->name) && name_is_safe(pen, element->model);
    EACH(node, element->nodes)
        is_safe &= name_is_safe(pen, *node);
    return is_safe;
}

void write_element(struct pen *pen, const struct element_syntax *element, enum edit edit) {
    pen->owner = element->name;
    heed(pen, &element->portability);
    if (edit == EDIT_LEAVE_OUT) {
        because(pen, "it closes a loop of sources, and is left out");
    } else if (element->unsupported) {
        if (pen->reason || is_multiplied(pen))
            cannot_express(pen, format_string(pen->arena, "it is %s", element->unsupported));
    } else if (element->kind == ELEMENT_FOREIGN &&
               element->portability.read_alike & dialect_bit(pen->target, false) &&
               !is_multiplied(pen) && has_safe_names(pen, element)) {
        need_model(pen, definition_model(pen->definition, element->model)->card);
    } else if (element->parts.count) {
        if (element->kind == ELEMENT_FOREIGN)
            because(pen, element->portability.quirk);
        EACH(part, element->parts) {
            write_element(pen, *part, part == element->parts.items ? edit : EDIT_NONE);
            text_add_char(&pen->line, '\n');
        }
    } else if (element->kind == ELEMENT_SUBCIRCUIT) {
        write_call(pen, element);
    } else if (element->kind == ELEMENT_COUPLING) {
        text_add(&pen->line, name_text(pen, element->name));
        add_further_nodes(pen, element);
        add_value(pen, element->value);
    } else {
        write_two_ended(pen, element, edit);
    }
}
