/* Integrals and delays in formulas. Each becomes a few parts, and in the formula the voltage of one
 * of their nodes: an integral is a current into a capacitor of 1 F, a delay is a matched line. */
#include "deck/element.h"

struct element_syntax *add_helper(struct element_parser *parser, enum element_kind kind,
                                  struct expr *value, struct word from, struct word to) {
    struct element_syntax *part = add_part(
        parser, kind, format_string(parser->arena, "%d", parser->element->parts.count), value);
    part->portability.read_alike = IN_ALL;
    part->form = kind >= ELEMENT_FORMULA_VOLTAGE && kind <= ELEMENT_FORMULA_CURRENT
                     ? FORM_EXPRESSION
                     : FORM_PLAIN;
    PUSH(parser->arena, part->nodes, from);
    PUSH(parser->arena, part->nodes, to);
    return part;
}

struct word new_helper_node(struct element_parser *parser) {
    return helper_node(parser, format_string(parser->arena, "n%d", parser->element->parts.count));
}

const char *filtered_signal(struct element_parser *parser, const char *input,
                            const char *transfer) {
    struct word node = new_helper_node(parser);
    struct element_syntax *filter = add_helper(
        parser, ELEMENT_FORMULA_VOLTAGE, synthesize(parser, "{%s}", input), node, word_of("0"));
    filter->form = FORM_LAPLACE;
    filter->transfer = synthesize(parser, "{%s}", transfer);
    return format_string(parser->arena, "v(%.*s)", WORD(node));
}

static bool has_small_signals(const struct element_parser *parser) {
    const unsigned in_frequency =
        1U << ANALYSIS_AC | 1U << ANALYSIS_NOISE | 1U << ANALYSIS_PZ | 1U << ANALYSIS_SENS;
    return parser->deck->analysis_kinds & in_frequency || !parser->deck->analysis_kinds ||
           parser->deck->library;
}

/* For .ac, a high pass far below any frequency takes the DC part off and leaves the slope. */
const char *signal_from_rest(struct element_parser *parser, const char *input) {
    const char *at_rest =
        has_small_signals(parser) ? filtered_signal(parser, input, "s/(s+1e-12)") : "0";
    return format_string(parser->arena, "if(time>0,%s,%s)", input, at_rest);
}

struct word add_integrator(struct element_parser *parser) {
    struct word node = new_helper_node(parser);
    add_helper(parser, ELEMENT_CAPACITOR, synthesize(parser, "1"), node, word_of("0"));
    return node;
}

/* At time 0 a leak holds it at 0. It is so small that .ac does not see it. */
void drive_integrator(struct element_parser *parser, struct word node, const char *rate,
                      const char *small_signal_rate) {
    const char *at_rest =
        has_small_signals(parser)
            ? format_string(parser->arena, "%s-1e-9*",
                            filtered_signal(parser, small_signal_rate, "s/(s+1e-12)"))
            : "0-";
    add_helper(parser, ELEMENT_FORMULA_CURRENT,
               synthesize(parser, "{if(time>0,%s,%sv(%.*s))}", rate, at_rest, WORD(node)),
               word_of("0"), node);
}

static const char *integral_of(struct element_parser *parser, const struct expr *call) {
    const struct expr *start = call->count > 1 ? call->operands[1] : NULL;
    if (call->count > 2 || (start && expr_is_behavioural(start)))
        return NULL;
    struct word node = add_integrator(parser);
    const char *rate = text_of(parser, call->operands[0], "");
    drive_integrator(parser, node, rate, rate);
    return format_string(parser->arena, "(%s+v(%.*s))", text_of(parser, start, "0"), WORD(node));
}

static const char *delayed(struct element_parser *parser, const struct expr *call) {
    if (call->count < 2 || call->count > 3 || expr_is_behavioural(call->operands[1]))
        return NULL;
    struct word near = new_helper_node(parser), ground = word_of("0");
    struct expr *one = synthesize(parser, "1"),
                *time = synthesize(parser, "{%s}", text_of(parser, call->operands[1], ""));
    add_helper(parser, ELEMENT_FORMULA_VOLTAGE,
               synthesize(parser, "{%s}", text_of(parser, call->operands[0], "")), near, ground);
    struct word far = new_helper_node(parser);
    add_helper(parser, ELEMENT_RESISTOR, one, far, ground);
    struct element_syntax *line = add_helper(parser, ELEMENT_LINE, NULL, near, ground);
    PUSH(parser->arena, line->nodes, far);
    PUSH(parser->arena, line->nodes, ground);
    PUSH(parser->arena, line->assignments, (struct assignment){word_of("z0"), one, word_of("1")});
    PUSH(parser->arena, line->assignments, (struct assignment){word_of("td"), time, call->span});
    return format_string(parser->arena, "v(%.*s)", WORD(far));
}

/* What cannot be expanded stays, and is reported where the formula is bound. */
static void expand_calls(struct element_parser *parser, struct expr *expr) {
    if (!expr || parser->cursor.failed)
        return;
    bool is_integral = word_in(expr->word, "sdt idt");
    if (expr->kind != EXPR_CALL || !expr->count ||
        (!is_integral && !word_in(expr->word, "delay absdelay")) ||
        definition_function(parser->definition, expr->word)) {
        for (int i = 0; i < expr->count && expr->kind != EXPR_PROBE; i++)
            expand_calls(parser, expr->operands[i]);
        return;
    }
    const char *text = is_integral ? integral_of(parser, expr) : delayed(parser, expr);
    const struct expr *replacement = text ? synthesize(parser, "%s", text) : NULL;
    if (!replacement)
        return;
    *expr = *replacement;
    quirk(parser, is_integral ? IN_PSPICE | IN_LTSPICE | IN_XYCE : IN_LTSPICE,
          is_integral ? "an integral becomes the voltage of a capacitor"
                      : "a delay becomes a matched line");
}

void expand_integrals(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    bool has_core = element->parts.count;
    int first = element->parts.count;
    expand_calls(parser, element->value);
    for (int i = first; i < element->parts.count; i++) { /* those inside the ones just found */
        if (!job_within(parser->job, LIMIT_EXPRESSION_SIZE, 100.0 * i, element->name.text)) {
            cursor_fail(&parser->cursor);
            return;
        }
        expand_calls(parser, element->parts.items[i]->value);
    }
    if (!has_core && element->parts.count)
        add_core(parser, element->nodes.items, element->nodes.count);
}
