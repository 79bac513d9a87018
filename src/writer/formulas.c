/* Elements whose law is a formula, and the equivalent circuits for those that the target lacks. */
#include "writer/pen.h"

const struct expr *control_expr(struct pen *pen, const struct element_syntax *element, int index) {
    if (element->controls.count)
        return probe_expr(pen, "i", element->controls.items[index], word_of(""));
    const struct word *pair = element->nodes.items + 2 * (size_t)(index + 1);
    return probe_expr(pen, "v", pair[0], pair[1]);
}

static const struct expr *polynomial_expr(struct pen *pen, const struct element_syntax *element) {
    const struct expr *sum = element->values.items[0];
    int_vector factors = {0};
    for (int i = 1; i < element->values.count; i++) {
        const struct expr *term = element->values.items[i];
        double literal;
        poly_next_term(pen->arena, &factors, poly_dimension(element));
        if (expr_literal(&literal, term) && literal == 0)
            continue;
        EACH(control, factors)
            term =
                filled_template(pen, "x*y", OPERANDS(term, control_expr(pen, element, *control)));
        sum = filled_template(pen, "x+y", OPERANDS(sum, term));
    }
    return sum;
}

const struct expr *table_expr(struct pen *pen, const struct expr *x, const value_vector *points) {
    struct expr *table = NEW(pen->arena, struct expr);
    *table = (struct expr){.kind = EXPR_CALL,
                           .word = word_of("table"),
                           .operation = OP_TABLE,
                           .count = points->count + 1,
                           .operands = NEW_ARRAY(pen->arena, struct expr *, points->count + 1)};
    table->operands[0] = (struct expr *)x;
    memcpy((void *)(table->operands + 1), (const void *)points->items,
           (size_t)points->count * sizeof(struct expr *));
    return table;
}

/* ngspice hands POLY to XSPICE, to which these characters are syntax. */
static bool suits_poly(struct pen *pen, const struct element_syntax *element) {
    EACH(node, element->nodes)
        for (int i = 0; i < node->length && pen->target == NGSPICE; i++)
            if (strchr("[]<>~%", node->text[i]))
                return false;
    EACH(value, element->values)
        if (varies(pen, *value))
            return false;
    return pen->target != SPICE3 && !is_multiplied(pen) && !element->assignments.count;
}

static void write_poly(struct pen *pen, const struct element_syntax *element, const char *nodes) {
    text_printf(&pen->line, "%s %s poly(%d)", name_text(pen, element->name), nodes,
                poly_dimension(element));
    for (int i = 2; i < element->nodes.count; i++)
        text_printf(&pen->line, " %s", node_text(pen, element->nodes.items[i]));
    EACH(control, element->controls)
        text_printf(&pen->line, " %s", sensed_element_text(pen, *control));
    EACH(value, element->values)
        text_printf(&pen->line, " %s", value_text(pen, *value));
}

/* The element keeps its name, and so its letter, so that its current can still be asked for. */
void write_law(struct pen *pen, const struct element_syntax *element, bool drives_voltage,
               const char *nodes, const char *formula) {
    const char *name = name_text(pen, element->name);
    char letter = element->name.text[0];
    if (letter == 'b' || !strchr("efgh", letter)) {
        add_b_source(pen, &pen->line, letter == 'b' ? name : format_string(pen->arena, "b%s", name),
                     nodes, drives_voltage ? 'v' : 'i', formula);
    } else if ((letter == 'e' || letter == 'g') && pen->target != SPICE3) {
        text_printf(&pen->line, "%s %s value={%s}", name, nodes, formula);
    } else if (letter == 'e' || letter == 'g') {
        text_printf(&pen->line, "%s %s %s 0 1", name, nodes, formula_node(pen, formula));
    } else {
        const char *h = helper_name(pen);
        add_b_source(pen, &pen->helpers, format_string(pen->arena, "b%s", h),
                     format_string(pen->arena, "0 %s", h), 'i', formula);
        text_printf(&pen->helpers, "\nv%s %s 0 dc 0\n", h, h);
        text_printf(&pen->line, "%s %s v%s 1", name, nodes, h);
    }
}

/* The factor 1 + tc1 dT + tc2 dT^2. */
static const struct expr *warmed(struct pen *pen, const struct element_syntax *element,
                                 const struct expr *value) {
    const assignment_vector *own = &element->assignments;
    const struct expr *linear = assignment_value(own, "tc1"),
                      *quadratic = assignment_value(own, "tc2"), *zero = number_expr(pen, 0);
    EACH(assignment, *own)
        if (!word_in(assignment->name, "tc1 tc2 temp dtemp m") && !is_same_dialect(pen))
            cannot_express(pen, format_string(pen->arena, "it has no parameter '%.*s' on a formula",
                                              WORD(assignment->name)));
    if (!linear && !quadratic)
        return value;
    if (!pen->is_for_reference && is_same_dialect(pen) && !pen->reason)
        return value;
    because(pen, "temperature coefficients become part of the formula");
    const struct expr *temperature = assignment_value(own, "temp"),
                      *offset = assignment_value(own, "dtemp");
    double nominal = pen->circuit ? pen->circuit->options.nominal_temperature
                                  : dialect_rules(pen->deck->dialect)->temperature;
    const struct expr *rise = filled_template(pen, temperature ? "x-y" : "temper+x-y",
                                              OPERANDS(temperature ? temperature
                                                       : offset    ? offset
                                                                   : zero,
                                                       number_expr(pen, nominal)));
    return filled_template(
        pen, "x*(1+(y+z*a3)*a3)",
        OPERANDS(value, linear ? linear : zero, quadratic ? quadratic : zero, rise));
}

void write_formula_source(struct pen *pen, const struct element_syntax *element, const char *nodes,
                          const struct expr *copies) {
    if (element->form == FORM_POLY && pen->avoids_code_models)
        because(pen, "ngspice's POLY is not linearised as it should be in .noise, .pz and .sens");
    else if (element->form == FORM_POLY && suits_poly(pen, element)) {
        write_poly(pen, element, nodes);
        return;
    }
    if (element->form == FORM_POLY || element->form == FORM_PLAIN || copies)
        because(pen, "the source is written as one formula");
    const struct expr *law =
        element->form == FORM_POLY    ? polynomial_expr(pen, element)
        : element->form == FORM_TABLE ? table_expr(pen, element->value, &element->values)
        : element->form == FORM_PLAIN
            ? filled_template(pen, "x*y", OPERANDS(element->value, control_expr(pen, element, 0)))
            : element->value;
    if (pen->target == XYCE && (law->kind != EXPR_GROUP || *law->word.text != '{'))
        because(pen, "an expression gets braces");
    if (element->name.text[0] != 'b' && (law->kind != EXPR_GROUP || *law->word.text == '('))
        because(pen, "an expression gets braces");
    if (pen->target == PSPICE && !strchr("eg", element->name.text[0]))
        because(pen, "PSpice has formulas only on E and G");
    if (pen->target == SPICE3 && (element->name.text[0] != 'b' || law->kind == EXPR_GROUP))
        because(pen, "SPICE3 has formulas only on B, and without braces");
    law = warmed(pen, element, law);
    const char *formula =
        formula_text(pen, copies ? filled_template(pen, "x*y", OPERANDS(law, copies)) : law, true);
    if (element->form == FORM_LAPLACE && pen->reason)
        formula = filtered_formula(pen, element, formula);
    write_law(pen, element, element_drives_voltage(element->kind), nodes, formula);
}

static struct expr *with_x(struct pen *pen, const struct expr *expr, const struct expr *own) {
    if (expr->kind == EXPR_NAME && word_is(expr->word, "x"))
        return (struct expr *)own;
    struct expr *copy = memcpy(NEW(pen->arena, struct expr), expr, sizeof *expr);
    copy->operands = NEW_ARRAY(pen->arena, struct expr *, expr->count);
    for (int i = 0; i < expr->count; i++)
        copy->operands[i] =
            expr->kind == EXPR_PROBE ? expr->operands[i] : with_x(pen, expr->operands[i], own);
    return copy;
}

void write_formula_passive(struct pen *pen, const struct element_syntax *element,
                           const struct expr *value, const char *nodes, const struct expr *copies) {
    bool is_inductor = element->kind == ELEMENT_INDUCTOR;
    if (element->model.length && pen->deck->dialect == NGSPICE)
        because(pen, "the model and the size beside a formula are left out");
    else if (element->model.length)
        cannot_express(pen, "it has both a formula and a model");
    if (copies || has_only_plain_passives(pen) ||
        (element->kind != ELEMENT_RESISTOR && (pen->is_for_reference || !is_same_dialect(pen))))
        because(pen, "the element is written as a source with its law");
    value = warmed(pen, element, value);
    const char *formula = element->form == FORM_PLAIN ? formula_text(pen, value, true) : "";
    if (!pen->reason && element->form == FORM_PLAIN &&
        (value->kind != EXPR_GROUP || *value->word.text == '('))
        because(pen, "an expression gets braces");
    if (!pen->reason ||
        (element->kind == ELEMENT_RESISTOR && !copies && !has_only_plain_passives(pen))) {
        text_printf(&pen->line, "%s %s r={%s}", name_text(pen, element->name), nodes, formula);
        return;
    }
    const struct expr *own =
        is_inductor ? probe_expr(pen, "i", element->name, word_of(""))
                    : probe_expr(pen, "v", element->nodes.items[0], element->nodes.items[1]);
    const struct expr *own_copies = assignment_value(&element->assignments, "m");
    if (is_inductor && own_copies)
        own = filled_template(pen, "x/y", OPERANDS(own, own_copies));
    const struct expr *law = element->kind == ELEMENT_RESISTOR
                                 ? filled_template(pen, "x/y", OPERANDS(own, value))
                             : element->form == FORM_CHARGE
                                 ? filled_template(pen, "ddt(x)", OPERANDS(with_x(pen, value, own)))
                                 : filled_template(pen, "x*ddt(y)", OPERANDS(value, own));
    write_law(pen, element, is_inductor, nodes,
              formula_text(
                  pen,
                  copies && !is_inductor ? filled_template(pen, "x*y", OPERANDS(law, copies)) : law,
                  true));
}
