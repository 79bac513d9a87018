/* Switches and LTspice's idealised diode as sources with their laws, where the target lacks them.
 */
#include "writer/pen.h"

#include <math.h>

static double gmin_of(const struct pen *pen) {
    return pen->circuit ? pen->circuit->options.gmin : 1e-12;
}

static double open_resistance(const struct pen *pen, const struct model_syntax *model) {
    return word_in(model->type, "sw csw") ? 1 / fmax(gmin_of(pen), 1e-300) : 1e6;
}

/* Without a circuit, a formula is judged by its sign. */
static bool has_negative_hysteresis(const struct pen *pen, const struct model_syntax *model) {
    const struct assignment *given =
        assignment_find(&model->assignments, word_is(model->type, "sw") ? "vh" : "ih");
    double literal;
    if (!given || !given->value)
        return false;
    if (expr_literal(&literal, given->value))
        return literal < 0;
    for (int i = 0; pen->circuit && i < pen->circuit->models.count; i++)
        if (pen->circuit->models.items[i]->syntax == model)
            return setting_or(&pen->circuit->models.items[i]->settings, "vh ih", 0) < 0;
    return word_starts_with(given->text, "-") || word_starts_with(given->text, "{-");
}

bool is_smooth_switch(const struct pen *pen, const struct model_syntax *model) {
    if (word_in(model->type, "sw csw"))
        return has_negative_hysteresis(pen, model);
    return word_in(model->type, "vswitch iswitch") && !assignment_find(&model->assignments, "vt") &&
           !assignment_find(&model->assignments, "it");
}

static bool lacks_smooth_switch(const struct pen *pen, const struct model_syntax *model) {
    return is_smooth_switch(pen, model) &&
           (word_in(model->type, "sw csw") ? pen->target != LTSPICE
                                           : pen->target != XYCE && pen->target != PSPICE);
}

static const struct expr *parameter_or(struct pen *pen, const struct model_syntax *model,
                                       const char *name, const char *other_name, double standard) {
    const struct expr *value = assignment_value(
        &model->assignments, assignment_find(&model->assignments, name) ? name : other_name);
    return value ? value : number_expr(pen, standard);
}

/* At an operating point a switch keeps its first state within the band of its hysteresis. */
static const struct expr *jumping_switch_law(struct pen *pen, const struct element_syntax *element,
                                             const struct model_syntax *model,
                                             const struct expr *voltage) {
    const struct expr *is_closed = filled_template(
        pen, assignment_find(&element->assignments, "on") ? "x>=y-z" : "x>y+z",
        OPERANDS(control_expr(pen, element, 0), parameter_or(pen, model, "vt", "it", 0),
                 parameter_or(pen, model, "vh", "ih", 0)));
    return filled_template(
        pen, "x/(a3?y:z)",
        OPERANDS(voltage, parameter_or(pen, model, "ron", "ron", 1),
                 parameter_or(pen, model, "roff", "roff", open_resistance(pen, model)), is_closed));
}

/* In the form that the PSpice manual gives, about the middle of the transition. */
static const struct expr *smooth_switch_law(struct pen *pen, const struct element_syntax *element,
                                            const struct model_syntax *model,
                                            const struct expr *voltage) {
    bool senses_current = element->controls.count;
    const struct expr *on = parameter_or(pen, model, "von", "ion", senses_current ? 1e-3 : 1),
                      *off = parameter_or(pen, model, "voff", "ioff", 0);
    if (word_in(model->type, "sw csw")) {
        const struct expr *middle = parameter_or(pen, model, "vt", "it", 0),
                          *hysteresis = parameter_or(pen, model, "vh", "ih", 0);
        on = filled_template(pen, "x-y", OPERANDS(middle, hysteresis));
        off = filled_template(pen, "x+y", OPERANDS(middle, hysteresis));
    }
    const struct expr *offset = filled_template(pen, "min(max((x-(y+z)/2)/(y-z),-0.5),0.5)",
                                                OPERANDS(control_expr(pen, element, 0), on, off));
    return filled_template(
        pen, "x/exp(ln(y*z)/2+ln(y/z)*a3*(1.5-2*a3*a3))",
        OPERANDS(voltage, parameter_or(pen, model, "ron", "ron", 1),
                 parameter_or(pen, model, "roff", "roff", open_resistance(pen, model)), offset));
}

bool write_switch_as_source(struct pen *pen, const struct element_syntax *element,
                            const struct model_syntax *model, const char *nodes,
                            const struct expr *copies) {
    bool is_smooth = is_smooth_switch(pen, model);
    if (is_smooth ? !lacks_smooth_switch(pen, model) : !pen->is_for_small_signals)
        return false;
    because(pen, is_smooth ? "the smooth switch becomes a source with its law"
                           : "the switch becomes a source with its law, because ngspice 39 opens "
                             "every switch in .ac");
    if (!element->controls.count && element->nodes.count < 4) {
        cannot_express(pen, "it lacks its two controlling nodes");
        return true;
    }
    const struct expr *law = (is_smooth ? smooth_switch_law : jumping_switch_law)(
        pen, element, model,
        probe_expr(pen, "v", element->nodes.items[0], element->nodes.items[1]));
    write_law(
        pen, element, false, nodes,
        formula_text(pen, copies ? filled_template(pen, "x*y", OPERANDS(law, copies)) : law, true));
    return true;
}

static bool lacks_ideal_diode(const struct pen *pen, const struct model_syntax *model) {
    if (word_is(model->type, "d") && pen->target != LTSPICE)
        EACH(assignment, model->assignments)
            if (word_in(assignment->name, IDEAL_DIODE_PARAMETERS))
                return true;
    return false;
}

static bool has_capacitance(const struct model_syntax *model) {
    return assignment_find(&model->assignments, "cjo") ||
           assignment_find(&model->assignments, "cj0");
}

/* What flows in addition to the leakage, `beyond` volts past one corner. */
static const struct expr *conduction(struct pen *pen, const struct model_syntax *model,
                                     const struct expr *beyond, const struct expr *conductance,
                                     bool is_reverse) {
    const struct expr *width = assignment_value(&model->assignments,
                                                is_reverse ? "revepsilon" : "epsilon"),
                      *limit = assignment_value(&model->assignments,
                                                is_reverse ? "revilimit" : "ilimit");
    const struct expr *current =
        width ? filled_template(pen, "y*(x<=0?0:x<z?x*x/(2*max(z,1e-30)):x-z/2)",
                                OPERANDS(beyond, conductance, width))
              : filled_template(pen, "y*max(x,0)", OPERANDS(beyond, conductance));
    return limit ? filled_template(pen, "y*tanh(x/y)", OPERANDS(current, limit)) : current;
}

static const struct expr *ideal_diode_law(struct pen *pen, const struct model_syntax *model,
                                          const struct expr *voltage) {
    const struct expr *off = assignment_value(&model->assignments, "roff"),
                      *breakdown = assignment_value(&model->assignments, "vrev");
    const struct expr *leakage =
        off ? filled_template(pen, "1/x", OPERANDS(off)) : number_expr(pen, gmin_of(pen));
    const struct expr *forward = conduction(
        pen, model,
        filled_template(pen, "x-y", OPERANDS(voltage, parameter_or(pen, model, "vfwd", "vfwd", 0))),
        filled_template(pen, "1/x-y", OPERANDS(parameter_or(pen, model, "ron", "ron", 1), leakage)),
        false);
    const struct expr *law = filled_template(pen, "x*y+z", OPERANDS(leakage, voltage, forward));
    if (!breakdown)
        return law;
    const struct expr *reverse =
        conduction(pen, model, filled_template(pen, "0-x-abs(y)", OPERANDS(voltage, breakdown)),
                   filled_template(pen, "1/x-y",
                                   OPERANDS(parameter_or(pen, model, "rrev", "ron", 1), leakage)),
                   true);
    return filled_template(pen, "x-y", OPERANDS(law, reverse));
}

/* A junction that never conducts stays for the capacitance. It brings a gmin of its own. */
bool write_ideal_diode(struct pen *pen, const struct element_syntax *element,
                       const struct model_syntax *model, const char *nodes,
                       const struct expr *copies) {
    if (!lacks_ideal_diode(pen, model))
        return false;
    because(pen, "LTspice's idealised diode becomes a source with its law");
    const struct expr *voltage =
        probe_expr(pen, "v", element->nodes.items[0], element->nodes.items[1]);
    const struct expr *law = ideal_diode_law(pen, model, voltage),
                      *area = assignment_value(&element->assignments, "area");
    if (area)
        law = filled_template(pen, "x*y", OPERANDS(law, area));
    if (copies)
        law = filled_template(pen, "x*y", OPERANDS(law, copies));
    if (!has_capacitance(model)) {
        write_law(pen, element, false, nodes, formula_text(pen, law, true));
        return true;
    }
    law = filled_template(pen, "x-y*z", OPERANDS(law, number_expr(pen, gmin_of(pen)), voltage));
    const char *formula = formula_text(pen, law, true);
    add_b_source(pen, &pen->helpers, format_string(pen->arena, "b%s", helper_name(pen)), nodes, 'i',
                 formula);
    text_add_char(&pen->helpers, '\n');
    return false;
}

bool write_idealised_model(struct pen *pen, const struct model_syntax *model) {
    if (lacks_smooth_switch(pen, model)) {
        because(pen, "the smooth switch becomes a source with its law");
        return true;
    }
    if (!lacks_ideal_diode(pen, model))
        return false;
    because(pen, "LTspice's idealised diode becomes a source with its law");
    if (!has_capacitance(model))
        return true;
    text_printf(&pen->line, ".model %s d is=1e-28 n=1e6", name_text(pen, model->name));
    EACH(assignment, model->assignments)
        if (assignment->value && word_in(assignment->name, "cjo cj0 vj m fc tnom"))
            text_printf(&pen->line, " %.*s=%s", WORD(assignment->name),
                        value_text(pen, assignment->value));
    return true;
}
