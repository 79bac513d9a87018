/* Expressions in the target's language. Each operation keeps the meaning that it has in the
 * deck's dialect: it is spelled as the target spells it, or else written out from its definition.
 */
#include "writer/pen.h"

#include <math.h>

enum { LOOSEST, SUM, PRODUCT, TIGHTEST };

struct printer {
    struct pen *pen;
    struct text text;
    unsigned reads, writes; /* sets of dialects */
    const word_vector *formals;
    const struct expr *whole;
};

static void print(struct printer *printer, const struct expr *expr, int binding);

static void print_number(struct printer *printer, const struct expr *expr, int binding) {
    bool needs_parentheses = expr->number < 0 && binding > LOOSEST;
    text_add(&printer->text, needs_parentheses ? "(" : "");
    if ((expr->read_alike & printer->writes) == printer->writes) {
        text_add_word(&printer->text, source_spelling(printer->pen->job->sources, expr->word));
    } else {
        because(printer->pen, "a number is spelled so that the target reads it as meant");
        text_add_number(&printer->text, expr->number);
    }
    text_add(&printer->text, needs_parentheses ? ")" : "");
}

void need_binding(struct pen *pen, const struct binding *binding) {
    if (pen->is_for_reference && !pen->circuit->uses[binding->id] &&
        !(pen->marks[binding->id] & NEEDED)) {
        pen->marks[binding->id] |= NEEDED;
        pen->needs_another_pass = true;
    }
}

static void print_variable(struct printer *printer, struct word name) {
    struct pen *pen = printer->pen;
    because(pen, "a built-in name is written as the target knows it");
    if (word_is(name, "vt"))
        print(
            printer,
            filled_template(pen, "x*(temper+273.15)", OPERANDS(number_expr(pen, VOLTS_PER_KELVIN))),
            TIGHTEST);
    else
        text_add_number(&printer->text, pen->circuit ? pen->circuit->options.gmin : DEFAULT_GMIN);
    EACH_NOTABLE(card, pen->deck)
        if (card->kind == CARD_OPTIONS && word_is(name, "gmin") && !pen->circuit &&
            word_contains(card_text(card), "gmin"))
            cannot_express(pen, "it has no variable 'gmin'");
}

static bool print_built_in(struct printer *printer, struct word name) {
    struct pen *pen = printer->pen;
    const struct constant *constant = constant_named(name);
    if (word_in(name, "vt gmin") && pen->deck->dialect != NGSPICE && !is_same_dialect(pen)) {
        print_variable(printer, name);
        return true;
    }
    const char *text = constant && (constant->dialects & printer->writes) != printer->writes
                           ? word_copy(pen->arena, number_expr(pen, constant->value)->word)
                       : word_in(name, "temper temp") ? (pen->target == NGSPICE ? "temper" : "temp")
                       : word_in(name, "hertz freq frequency")
                           ? (pen->target == NGSPICE ? "hertz" : "freq")
                       : constant || word_is(name, "time") ? word_copy(pen->arena, name)
                                                           : NULL;
    if (!text)
        return false;
    if (word_in(name, "temper temp") && temperature_is_known(pen))
        text = format_string(pen->arena, "(%.17g)", pen->circuit->options.temperature);
    else if (pen->target == SPICE3 && !constant)
        cannot_express(pen, format_string(pen->arena, "it has no variable '%.*s'", WORD(name)));
    if (!word_is(name, text))
        because(pen, "a built-in name is written as the target knows it");
    text_printf(&printer->text, *text == '-' ? "(%s)" : "%s", text);
    return true;
}

static void print_name(struct printer *printer, struct word name) {
    struct pen *pen = printer->pen;
    for (int i = 0; printer->formals && i < printer->formals->count; i++)
        if (word_equal(printer->formals->items[i], name)) {
            text_add(&printer->text, parameter_text(pen, name));
            return;
        }
    struct binding *binding =
        pen->is_flat
            ? NULL
            : definition_parameter(
                  deck_overrides(pen->deck, name) ? &pen->deck->top : pen->definition, name);
    if (!binding && print_built_in(printer, name))
        return;
    if (pen->target == SPICE3)
        cannot_express(pen, "it has no parameters");
    text_add(&printer->text, parameter_text(pen, name));
    if (binding)
        need_binding(pen, binding);
    if (binding && binding->card && binding->card->kind == CARD_PARAM &&
        binding_varies(pen, binding) && (pen->target == NGSPICE || !is_same_dialect(pen))) {
        because(pen, "a parameter that varies becomes a function");
        text_add(&printer->text, "()");
    }
}

static void print_probe(struct printer *printer, const struct expr *expr) {
    struct pen *pen = printer->pen;
    if (expr->word.text[0] == 'v') {
        text_printf(&printer->text, "%.*s(%s", WORD(expr->word),
                    probed_node_text(pen, expr->operands[0]->word));
        text_printf(&printer->text, "%s%s)", expr->count > 1 ? "," : "",
                    expr->count > 1 ? probed_node_text(pen, expr->operands[1]->word) : "");
        return;
    }
    if (is_multiplied(pen))
        because(pen, "m= on a call is handed down as a parameter");
    text_printf(&printer->text, is_multiplied(pen) ? "(%.*s(%s)/" COPIES ")" : "%.*s(%s)",
                WORD(expr->word), sensed_element_text(pen, expr->operands[0]->word));
}

static void print_call(struct printer *printer, const char *name,
                       const struct expr *const *operands, int count) {
    text_printf(&printer->text, "%s(", name);
    for (int i = 0; i < count; i++) {
        text_add(&printer->text, i ? "," : "");
        print(printer, operands[i], LOOSEST);
    }
    text_add_char(&printer->text, ')');
}

/* OP_CONSTANT for what is no built-in operation. */
static enum operation operation_of(const struct printer *printer, const struct expr *expr) {
    if (expr->operation || (expr->kind != EXPR_OPERATOR && expr->kind != EXPR_CALL) ||
        !expr->count ||
        (expr->kind == EXPR_CALL && definition_function(printer->pen->definition, expr->word)))
        return expr->operation;
    const struct spelling *spelling = spelling_read(expr->word, expr->count, printer->reads);
    return spelling ? spelling->operation : OP_CONSTANT;
}

static bool is_power(enum operation operation) {
    return (operation >= OP_POWER && operation <= OP_POWER_SIGNED) ||
           operation == OP_POWER_WHOLE_IF_NEGATIVE;
}

static bool is_connective(enum operation operation) {
    return operation == OP_AND || operation == OP_OR || operation == OP_XOR ||
           (operation >= OP_HALF_AND && operation <= OP_HALF_XOR);
}

/* As in a**b**c and a|b&c, with no parentheses. */
static bool is_grouped_by_dialect(const struct printer *printer, enum operation outer,
                                  const struct expr *operand) {
    enum operation inner =
        operand->kind == EXPR_OPERATOR ? operation_of(printer, operand) : OP_CONSTANT;
    return (is_power(outer) && is_power(inner)) ||
           (is_connective(outer) && is_connective(inner) && inner != outer &&
            inner != operation_twin(outer));
}

/* ngspice misses a function after ?, && or ||, and in a source takes the ! of p!=0 for a part of p.
 */
static bool name_is_lost(const struct printer *printer, enum operation outer, int place,
                         const struct expr *operand) {
    operand = expr_inner(operand);
    if (place == 0)
        return outer == OP_UNEQUAL && operand->kind == EXPR_NAME &&
               printer->writes & IN_NGSPICE_SOURCE;
    return (outer == OP_CHOICE || is_connective(outer)) && operand->kind == EXPR_CALL &&
           !operation_of(printer, operand);
}

/* Parentheses go round all but sums and products, on which every dialect agrees. */
static void print_operator(struct printer *printer, const struct spelling *spelling,
                           const struct expr *const *operands, int binding) {
    enum operation operation = spelling->operation;
    int level = operation == OP_ADD || operation == OP_SUBTRACT      ? SUM
                : operation == OP_MULTIPLY || operation == OP_DIVIDE ? PRODUCT
                                                                     : LOOSEST;
    bool needs_parentheses = binding > level;
    text_add(&printer->text, needs_parentheses ? "(" : "");
    if (spelling->arity == 1) {
        text_add(&printer->text, spelling->text);
        /* In a parameter, ngspice reads 1+-2**2 as 5; other simulators differ on -2**2 itself. */
        if (is_power(operation_of(printer, operands[0])) &&
            (binding > SUM || !is_same_dialect(printer->pen)))
            because(printer->pen, "a sign before a power gets parentheses");
    }
    for (int i = 0; i < spelling->arity; i++) {
        if (!is_same_dialect(printer->pen) &&
            is_grouped_by_dialect(printer, operation, operands[i]))
            because(printer->pen,
                    "simulators group these operators differently, so they get parentheses");
        if (i)
            text_printf(&printer->text, spelling->arity == 3 ? " %s " : "%s",
                        i == 2 ? ":" : spelling->text);
        bool is_wrapped =
            printer->pen->target == NGSPICE && name_is_lost(printer, operation, i, operands[i]);
        if (is_wrapped && operands[i]->kind != EXPR_GROUP)
            because(printer->pen, "a name gets parentheses, so that ngspice finds it");
        text_add(&printer->text, is_wrapped ? "(" : "");
        print(printer, operands[i], level == LOOSEST ? TIGHTEST : level + i);
        text_add(&printer->text, is_wrapped ? ")" : "");
    }
    text_add(&printer->text, needs_parentheses ? ")" : "");
}

static bool has_boolean_operands(const struct printer *printer, enum operation operation,
                                 const struct expr *const *operands, int count) {
    for (int i = 0; i < (operation == OP_CHOICE || operation == OP_HALF_CHOICE ? 1 : count); i++)
        if (!operation_is_boolean(operation_of(printer, expr_inner(operands[i]))))
            return false;
    return true;
}

static bool has_literal_rising_points(const struct expr *const *operands, int count) {
    double value, last = 0;
    for (int i = 1; i < count; i++) {
        if (!expr_literal(&value, operands[i]) || (i % 2 && i > 1 && value <= last))
            return false;
        last = i % 2 ? value : last;
    }
    return count >= 5;
}

/* In a formula that has pwl(), ngspice substitutes no parameters, and stumbles over comparisons. */
static bool suits_pwl(const struct printer *printer, const struct expr *input) {
    enum operation operation = operation_of(printer, input);
    if (input->kind == EXPR_NAME)
        return word_in(input->word, "time hertz") &&
               !definition_parameter(printer->pen->definition, input->word);
    bool suits = input->kind <= EXPR_NUMBER || input->kind >= EXPR_PROBE ||
                 (operation >= OP_NEGATE && operation <= OP_DIVIDE && operation != OP_NOT) ||
                 operation == OP_MIN || operation == OP_MAX || operation == OP_TABLE;
    for (int i = 0; i < input->count && input->kind != EXPR_PROBE && suits; i++)
        suits = suits_pwl(printer, input->operands[i]);
    return suits;
}

static bool is_jump(const struct expr *const *operands, int i) {
    double from, to;
    return expr_literal(&from, operands[i - 2]) && expr_literal(&to, operands[i]) && from == to;
}

/* One choice for each piece, so that a large value in one costs no digits in another. */
static const char *choices_template(struct text text, bool is_extended,
                                    const struct expr *const *operands, int count) {
    is_extended &= count > 3;
    text_add(&text, is_extended ? "" : "x<a1 ? a2 : ");
    for (int i = 3; i + 1 < count; i += 2) {
        bool is_endless = is_extended && i + 2 == count;
        if (is_jump(operands, i)) {
            is_extended &= !is_endless;
            continue;
        }
        if (!is_endless)
            text_printf(&text, "x<a%d ? ", i);
        text_printf(&text, "a%d+(a%d-a%d)/(a%d-a%d)*(x-a%d)%s", i - 1, i + 1, i - 1, i, i - 2,
                    i - 2, is_endless ? "" : " : ");
    }
    if (!is_extended)
        text_printf(&text, "a%d", count - 1);
    return text.bytes;
}

/* ngspice's pwl() goes on beyond its ends, so the input is held between them. In SPICE3, which has
 * no choice, a table is its first value plus one ramp for each piece. */
static const char *table_template(struct printer *printer, bool is_extended,
                                  const struct expr *const *operands, int count) {
    struct text text = text_in(printer->pen->arena);
    if (!is_extended && printer->writes == IN_NGSPICE_SOURCE &&
        has_literal_rising_points(operands, count) && !printer->formals &&
        suits_pwl(printer, printer->whole)) {
        text_printf(&text, "pwl(min(max(x,a1),a%d)", count - 2);
        for (int i = 1; i < count; i++)
            text_printf(&text, ",a%d", i);
        return format_string(text.arena, "%s)", text.bytes);
    }
    if (printer->pen->target != SPICE3)
        return choices_template(text, is_extended, operands, count);
    text_add(&text, "a2");
    for (int i = 3; i + 1 < count; i += 2) {
        const char *along =
            is_extended && i == 3 ? "x" : format_string(text.arena, "max(x,a%d)", i - 2);
        along = is_extended && i + 2 == count ? along
                                              : format_string(text.arena, "min(%s,a%d)", along, i);
        if (is_jump(operands, i))
            text_printf(&text, "+(a%d-a%d)*(x>=a%d)", i + 1, i - 1, i);
        else
            text_printf(&text, "+(a%d-a%d)/(a%d-a%d)*(%s-a%d)", i + 1, i - 1, i, i - 2, along,
                        i - 2);
    }
    return text.bytes;
}

/* SPICE3 has only the step u(), whose value at 0 is 0.5: u(2u-1) is 1 above 0, and else 0. */
static const char *spice3_template(enum operation operation) {
    static const char *const templates[OP_COUNT] = {[OP_GREATER] = "u(x-y)*(2*u(x-y)-1)",
                                                    [OP_LESS] = "y>x",
                                                    [OP_AT_LEAST] = "1-(y>x)",
                                                    [OP_AT_MOST] = "1-(x>y)",
                                                    [OP_EQUAL] = "1-(abs(x-y)>0)",
                                                    [OP_SGN] = "2*u(x)-1"};
    return templates[operation];
}

static const char *template_for(struct printer *printer, enum operation operation,
                                const struct expr *const *operands, int count) {
    double exponent;
    if (printer->pen->target == SPICE3 && operation == OP_CHOICE)
        return has_boolean_operands(printer, operation, operands, count) ? "x*y+(1-x)*z"
                                                                         : "(x!=0)*y+(x==0)*z";
    if (printer->pen->target == SPICE3 && spice3_template(operation))
        return spice3_template(operation);
    if (operation == OP_TABLE || operation == OP_TABLE_EXTENDED)
        return count >= 3 && count % 2
                   ? table_template(printer, operation == OP_TABLE_EXTENDED, operands, count)
                   : NULL;
    if ((operation == OP_MIN || operation == OP_MAX) && count != 2) {
        const char *text = "x";
        for (int i = 1; i < count; i++)
            text = format_string(printer->pen->arena, "%s(%s,a%d)",
                                 operation == OP_MIN ? "min" : "max", text, i);
        return text;
    }
    if (operation == OP_POWER_WHOLE_IF_NEGATIVE && expr_literal(&exponent, operands[1]) &&
        exponent == floor(exponent))
        return "pow(x,y)";
    if (operation == OP_POWER && expr_literal(&exponent, operands[1]) && exponent > 0 &&
        exponent < 1e6 && exponent == (int)exponent)
        return exponent == 1 ? "x" : (int)exponent % 2 ? "x*x**(y-1)" : "x**y";
    return operation_definition(operation);
}

static const struct spelling *choose_spelling(const struct printer *printer,
                                              const struct expr *expr, enum operation operation) {
    const struct expr *const *operands = (const struct expr *const *)expr->operands;
    const struct spelling *own =
        expr->operation ? NULL : spelling_read(expr->word, expr->count, printer->writes);
    if (printer->pen->is_for_reference && (operation == OP_NOMINAL || operation == OP_NO_DEVIATION))
        return NULL;
    if (operation == OP_NOMINAL || operation == OP_NO_DEVIATION) /* each has its own distribution */
        return own && own->dialects & printer->writes ? own : NULL;
    if (printer->pen->target == PSPICE && !is_same_dialect(printer->pen) &&
        word_is(expr->word, "^"))
        own = NULL; /* to PSpice itself it may be an exclusive or */
                    /* A function of an ngspice deck means whatever it means where it is called. */
    bool stays = own && printer->writes == IN_NGSPICE && is_same_dialect(printer->pen) &&
                 own->dialects & IN_NGSPICE;
    if (stays || (own && own->operation == operation &&
                  (own->dialects & printer->writes) == printer->writes))
        return own;
    const struct spelling *spelling = spelling_for(operation, printer->writes);
    if (!spelling && operation_twin(operation) != operation &&
        has_boolean_operands(printer, operation, operands, expr->count))
        spelling = spelling_for(operation_twin(operation), printer->writes);
    return spelling && (spelling->arity == expr->count || spelling->arity == ANY_ARITY) ? spelling
                                                                                        : NULL;
}

/* ngspice starts from 0 V, and gives up where a power or its slope is infinite there. */
static bool is_steep_at_zero(const struct printer *printer, const struct expr *power,
                             enum operation operation) {
    struct pen *pen = printer->pen;
    double exponent;
    if (!is_power(operation) || printer->writes != IN_NGSPICE_SOURCE ||
        !expr_literal(&exponent, power->operands[1]) || exponent >= 1 ||
        (is_same_dialect(pen) && !pen->is_for_reference))
        return false;
    const struct expr *base = expr_inner(power->operands[0]);
    bool is_off_zero =
        base->count == 2 && word_is(base->word, "+") && base->operands[1]->number == 1e-32;
    return !is_off_zero && varies(pen, base);
}

static void print_operation(struct printer *printer, const struct expr *expr,
                            enum operation operation, int binding) {
    struct pen *pen = printer->pen;
    const struct expr *const *operands = (const struct expr *const *)expr->operands;
    if (operation == OP_DERIVATIVE && (pen->target == NGSPICE || pen->target == SPICE3) &&
        !printer->formals && (pen->is_for_reference || !is_same_dialect(pen))) {
        if (!pen->card || pen->card->kind != CARD_ELEMENT) {
            cannot_express(pen, "ddt() can stand only in an element's formula");
            return;
        }
        because(pen, "ddt() becomes the current of a capacitor");
        text_printf(&printer->text, "v(%s)",
                    derivative_node(pen, formula_text(pen, operands[0], true)));
        return;
    }
    if (is_steep_at_zero(printer, expr, operation)) {
        because(pen, "a power's base is kept off 0, where ngspice starts");
        print(printer,
              filled_template(pen,
                              operation == OP_POWER_OF_ABS
                                  ? "(abs(x)+1e-32)**y"
                                  : template_for(printer, operation, operands, 2),
                              operands, 2),
              binding);
        return;
    }
    const struct spelling *spelling = choose_spelling(printer, expr, operation);
    pen->must_stay_rewritten |= operation == OP_NOMINAL || operation == OP_NO_DEVIATION;
    if (!spelling || !word_is(expr->word, spelling->text))
        because(pen, operation == OP_NOMINAL || operation == OP_NO_DEVIATION
                         ? "a random value is replaced by its nominal value"
                         : format_string(
                               pen->arena, "'%.*s' is written so that it keeps its meaning in %s",
                               WORD(expr->word), dialect_rules(pen->deck->dialect)->title));
    const char *text = spelling ? NULL : template_for(printer, operation, operands, expr->count);
    if (spelling && is_letter(spelling->text[0]))
        print_call(printer, spelling->text, operands, expr->count);
    else if (spelling)
        print_operator(printer, spelling, operands, binding);
    else if (text)
        print(printer, filled_template(pen, text, operands, expr->count), binding);
    else
        cannot_express(pen,
                       format_string(pen->arena, "it has nothing like '%.*s'", WORD(expr->word)));
}

static void print_user_call(struct printer *printer, const struct expr *expr) {
    struct pen *pen = printer->pen;
    const struct binding *function = definition_function(pen->definition, expr->word);
    if (function)
        need_binding(pen, function);
    if (pen->target == SPICE3 || (!function && !is_same_dialect(pen) && !pen->is_for_reference))
        cannot_express(pen,
                       format_string(pen->arena, "it has no function '%.*s'", WORD(expr->word)));
    print_call(printer, parameter_text(pen, expr->word), (const struct expr *const *)expr->operands,
               expr->count);
}

static void print(struct printer *printer, const struct expr *expr, int binding) {
    enum { BYTES_AN_OPERATION = 8 };
    struct pen *pen = printer->pen;
    const char *at = pen->card ? pen->card->text : NULL;
    for (; expr->kind == EXPR_GROUP; expr = expr->operands[0])
        if (*expr->word.text == '"' || (*expr->word.text == '\'' && pen->target != NGSPICE))
            because(pen, "quotes become braces");
        else if (*expr->word.text == '{' && printer->text.size &&
                 printer->writes & IN_NGSPICE_PARAM)
            because(pen, "braces within braces become parentheses");
    pen->failed = pen->failed || !job_within(pen->job, LIMIT_EXPRESSION_DEPTH, pen->depth, at) ||
                  !job_within(pen->job, LIMIT_EXPRESSION_SIZE,
                              (double)printer->text.size / BYTES_AN_OPERATION, at);
    if (pen->failed)
        return;
    enum operation operation = operation_of(printer, expr);
    pen->depth++;
    if (expr->kind == EXPR_NUMBER)
        print_number(printer, expr, binding);
    else if (expr->kind == EXPR_NAME)
        print_name(printer, expr->word);
    else if (expr->kind == EXPR_PROBE)
        print_probe(printer, expr);
    else if (operation)
        print_operation(printer, expr, operation, binding);
    else
        print_user_call(printer, expr);
    pen->depth--;
}

/* In a parameter ngspice refuses or misreads a sign after an operator, but for a number's minus. */
static bool has_sign_after_operator(struct word text) {
    char last = ' ';
    for (const char *c = text.text; c + 1 < word_end(text);
         last = (char)(is_blank(*c) ? last : *c), c++)
        if (strchr("+-*/^<>=&|?:", last) &&
            (*c == '+' || (*c == '-' && (!is_digit(c[1]) || last == '?' || last == ':'))))
            return true;
    return false;
}

static const char *printed(struct pen *pen, const struct expr *expr, bool reads_source,
                           unsigned writes, const word_vector *formals) {
    struct printer printer = {
        pen, text_in(pen->arena), dialect_bit(pen->deck->dialect, reads_source), writes, formals,
        expr};
    if (writes & IN_NGSPICE_PARAM && has_sign_after_operator(expr->span))
        because(pen, "a sign after an operator gets parentheses");
    print(&printer, expr, LOOSEST);
    return text_string(&printer.text);
}

const char *formula_text(struct pen *pen, const struct expr *expr, bool is_source) {
    return printed(pen, expr, is_source || expr_is_behavioural(expr),
                   dialect_bit(pen->target, is_source), NULL);
}

const char *value_text(struct pen *pen, const struct expr *value) {
    if (value->kind == EXPR_NUMBER)
        return printed(pen, value, false, dialect_bit(pen->target, true), NULL);
    double literal;
    if (pen->target == SPICE3 && expr_literal(&literal, value)) {
        because(pen, "a number loses its braces");
        return value_text(pen, number_expr(pen, literal));
    }
    if (pen->target == SPICE3)
        cannot_express(pen, "it has no parameters or expressions");
    if (value->kind != EXPR_GROUP || *value->word.text == '(')
        because(pen, "an expression gets braces");
    return format_string(pen->arena, "{%s}", formula_text(pen, value, varies(pen, value)));
}

const char *binding_text(struct pen *pen, struct binding *binding) {
    const struct expr *value = binding_value(pen->job, pen->deck, binding);
    pen->failed |= !value;
    if (!value || (!binding->is_function && !binding_varies(pen, binding)))
        return value ? value_text(pen, value) : "";
    if (value->kind != EXPR_GROUP || *value->word.text == '(')
        because(pen, "an expression gets braces");
    unsigned writes =
        binding_varies(pen, binding) ? dialect_bit(pen->target, true) : dialect_set(pen->target);
    return format_string(
        pen->arena, "{%s}",
        printed(pen, value, expr_is_behavioural(value), writes, &binding->formals));
}
