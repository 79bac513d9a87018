/* Initial conditions that ngspice has no form for: the current of an inductor, a voltage between
 * two nodes, IC= without UIC, and any that hold in .op. Each becomes a source that forces its value
 * while the time is 0, and does nothing afterwards. That suits only .op and .tran. */
#include "deck/element.h"

enum { AT_START = 1U << ANALYSIS_OP | 1U << ANALYSIS_TRAN };

static bool can_hold(const struct deck *deck) {
    return deck->analysis_kinds && !(deck->analysis_kinds & ~(unsigned)AT_START) &&
           !deck->skips_bias_point && !deck->library;
}

static struct element_syntax *holding_source(struct element_parser *parser, const char *name,
                                             struct word plus, struct word minus,
                                             const char *at_start, const char *later) {
    struct expr *current = parser->deck->analysis_kinds & 1U << ANALYSIS_TRAN
                               ? synthesize(parser, "{if(time>0,%s,%s)}", later, at_start)
                               : synthesize(parser, "{%s}", at_start);
    struct element_syntax *source = NEW(parser->arena, struct element_syntax);
    *source = (struct element_syntax){
        .kind = ELEMENT_FORMULA_CURRENT,
        .form = FORM_EXPRESSION,
        .name = word_of(format_string(parser->arena, "b" HELPER_PREFIX "%s_held", name)),
        .value = current,
        .portability = {0, "a source holds the initial condition at time 0"}};
    PUSH(parser->arena, source->nodes, plus);
    PUSH(parser->arena, source->nodes, minus);
    return source;
}

/* Through 2 milliohms in PSpice, so that it may lie across a source. */
static struct element_syntax *hold_voltage(struct element_parser *parser, const char *name,
                                           struct word plus, struct word minus,
                                           const struct expr *volts) {
    const char *current = format_string(parser->arena, "%s*(v(%.*s,%.*s)-%s)",
                                        parser->deck->dialect == PSPICE ? "500" : "1e6", WORD(plus),
                                        WORD(minus), text_of(parser, volts, ""));
    return holding_source(parser, name, plus, minus, current, "0");
}

/* In series. Later it passes the inductor's own current, which it can only do at 0 V. */
static struct word hold_current(struct element_parser *parser, struct word end,
                                const struct expr *amperes) {
    struct element_syntax *inductor = parser->element;
    struct word node = helper_node(parser, "held");
    const char *own = format_string(parser->arena, "v(%.*s,%.*s)", WORD(node), WORD(end));
    PUSH(parser->arena, inductor->parts,
         holding_source(
             parser, word_copy(parser->arena, inductor->name), node, end,
             format_string(parser->arena, "%s+1e-9*%s", text_of(parser, amperes, ""), own),
             format_string(parser->arena, "i(%.*s)+%s", WORD(inductor->name), own)));
    return node;
}

static struct expr *current_on_a_card(struct element_parser *parser) {
    struct expr *amperes = NULL;
    EACH(card, parser->definition->conditions) {
        struct job quiet = job_trial(parser->job); /* the card has its own turn */
        const struct directive_syntax *directive = word_contains(card_text(*card), "i(")
                                                       ? card_directive(&quiet, parser->deck, *card)
                                                       : NULL;
        for (int i = 0; directive && i < directive->node_values.count; i++) {
            const struct node_value *entry = &directive->node_values.items[i];
            if (entry->is_current && word_equal(entry->node, parser->element->name))
                amperes = entry->value;
        }
    }
    return amperes;
}

struct word hold_element_condition(struct element_parser *parser, struct word plus,
                                   struct word minus) {
    struct element_syntax *element = parser->element;
    const struct deck *deck = parser->deck;
    struct expr *value = element->kind == ELEMENT_INDUCTOR ? current_on_a_card(parser) : NULL;
    if (value && (deck->skips_bias_point || can_hold(deck)))
        quirk(parser, dialect_set(deck->dialect) & ~(unsigned)IN_NGSPICE,
              "the initial current moves from .ic to the inductor");
    if (value && deck->skips_bias_point)
        PUSH(parser->arena, element->assignments,
             (struct assignment){word_of("ic"), value, value->span});
    if (!can_hold(deck))
        return minus;
    if (dialect_rules(deck->dialect)->element_conditions_hold && !deck->dialect_is_guess &&
        element->kind <= ELEMENT_INDUCTOR && assignment_value(&element->assignments, "ic") &&
        !assignment_find(&element->assignments, "m")) {
        value = remove_assignment(element, "ic");
        quirk(parser, IN_PSPICE | IN_XYCE, "a source holds IC= at time 0, as ngspice would not");
    }
    if (value && element->kind == ELEMENT_INDUCTOR)
        return hold_current(parser, minus, value);
    if (value)
        PUSH(parser->arena, element->parts,
             hold_voltage(parser, word_copy(parser->arena, element->name), plus, minus, value));
    return minus;
}

static bool review_entry(struct cursor *cursor, const struct deck *deck,
                         const struct node_value *entry) {
    struct job *job = cursor->reading.job;
    unsigned kinds = deck->analysis_kinds;
    bool is_plain = !entry->is_current && !entry->other.length;
    bool bias_points_hold = dialect_rules(deck->dialect)->conditions_hold_at_rest;
    if (is_plain ? can_hold(deck) && kinds == 1U << ANALYSIS_OP && bias_points_hold
                 : can_hold(deck) || (entry->is_current && deck->skips_bias_point))
        return true;
    if (!is_plain && (kinds & 1U << ANALYSIS_TRAN || !kinds)) {
        job_unsupported(job, "unsupported-feature", entry->node.text,
                        "an initial %s is supported only in a deck of .tran%s and .op alone",
                        entry->is_current ? "current" : "voltage between two nodes",
                        entry->is_current ? "" : " without uic");
        job_hint(job, "give the %s ic=, and .tran uic",
                 entry->is_current ? "inductor" : "capacitor");
        return cursor_fail(cursor);
    }
    if (bias_points_hold && kinds & ~(1U << ANALYSIS_TRAN | 1U << ANALYSIS_DC) && !deck->library)
        job_warn(job, "initial-condition", entry->node.text,
                 "%s holds this condition at the operating point of .op, .ac and .tf too; here "
                 "only a transient starts from it",
                 dialect_rules(deck->dialect)->title);
    return false;
}

void hold_card_conditions(struct cursor *cursor, struct deck *deck, const struct card *card,
                          struct directive_syntax *directive) {
    struct element_parser parser = {.cursor = *cursor,
                                    .arena = cursor->reading.arena,
                                    .job = cursor->reading.job,
                                    .deck = deck,
                                    .element = &(struct element_syntax){.name = card_text(card)}};
    EACH(entry, directive->node_values)
        if (!cursor->failed && review_entry(cursor, deck, entry) && !entry->is_current)
            entry->holder = hold_voltage(
                &parser,
                format_string(parser.arena, "ic%d_%d", card->id,
                              (int)(entry - directive->node_values.items) + 1),
                entry->node, entry->other.length ? entry->other : word_of("0"), entry->value);
    cursor->failed |= parser.cursor.failed;
}
