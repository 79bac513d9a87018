/* An A card and its model. For us it becomes sources with formulas; ngspice gets the card itself.
 */
#include "deck/code_model.h"

/* Up to a blank, a comma or a bracket of either kind. */
static struct word take_port_word(struct cursor *cursor) {
    while (cursor_peek(cursor) && strchr("()", *cursor->next))
        cursor->next++;
    const char *start = cursor->next;
    if (cursor->next < cursor->end && strchr("[]", *cursor->next))
        return word_between(start, ++cursor->next);
    while (cursor->next < cursor->end && !strchr(" \t\n,()[]", *cursor->next))
        cursor->next++;
    return word_between(start, cursor->next);
}

static word_vector take_port_words(struct element_parser *parser) {
    struct cursor cursor = parser->cursor;
    word_vector words = {0};
    for (struct word word; (word = take_port_word(&cursor)).length;)
        PUSH(parser->arena, words, word);
    return words;
}

/* A type holds for the next port, or for all of the array that follows it. */
static bool read_ports(struct code_instance *instance, const struct code_law *law,
                       word_vector words) {
    struct word type = word_of(""), array_type = type;
    for (int i = 0; i < words.count; i++) {
        struct word word = words.items[i];
        if (word.text[0] == '%') {
            type = word.length > 1 || i + 1 == words.count
                       ? (struct word){word.text + 1, word.length - 1}
                       : words.items[++i];
        } else if (word_in(word, "[ ]")) {
            array_type = word_is(word, "[") ? type : word_of("");
            type = word_of("");
        } else {
            struct port port = {type.length ? type : array_type, {word, word_of("0")}};
            bool conducts = law->conducts && instance->ports.count == law->inputs;
            if (!port.type.length)
                port.type = word_of(conducts ? "gd" : "v");
            if (!word_in(port.type, conducts ? "g gd" : "v vd i id vnam") || word_is(word, "null"))
                return false;
            if (word_ends_with(port.type, "d") && ++i == words.count)
                return false;
            if (word_ends_with(port.type, "d"))
                port.nodes[1] = words.items[i];
            PUSH(instance->parser->arena, instance->ports, port);
            for (int end = 0; end < 2; end++)
                PUSH(instance->parser->arena, instance->parser->element->nodes, port.nodes[end]);
            type = word_of("");
        }
    }
    return instance->ports.count && !word_is(LAST(instance->ports).type, "vnam") &&
           (law->inputs == ANY_ARITY ? instance->ports.count > 1
                                     : instance->ports.count == law->inputs + 1);
}

static void read_value(struct code_instance *instance, struct code_parameter *parameter,
                       struct cursor *cursor) {
    struct element_parser *parser = instance->parser;
    struct word name = cursor_peek_name(cursor);
    bool is_flag = cursor_keyword(cursor, "true t false f");
    const char *text = is_flag ? (name.text[0] == 't' ? "(1)" : "(0)")
                               : text_of(parser, cursor_value(cursor, "a value"), "(0)");
    PUSH(parser->arena, parameter->values, text);
}

bool read_code_parameters(struct code_instance *instance, struct cursor *card) {
    for (cursor_skip_parentheses(card); cursor_peek(card); cursor_skip_parentheses(card)) {
        struct code_parameter parameter = {.name = cursor_name(card, "a parameter's name")};
        if (!cursor_accept(card, '=') && !cursor_at_number(card) && cursor_peek(card) != '[' &&
            !word_in(cursor_peek_name(card), "true t false f")) {
            PUSH(instance->parser->arena, parameter.values, "(1)"); /* a flag */
        } else if (cursor_accept(card, '[')) {
            struct cursor inside = *card;
            inside.end = memchr(card->next, ']', (size_t)(card->end - card->next));
            card->next = inside.end ? inside.end + 1 : card->end;
            if (!inside.end)
                return cursor_expected(card, "']'");
            while (cursor_peek(&inside))
                read_value(instance, &parameter, &inside);
            card->failed |= inside.failed;
        } else {
            read_value(instance, &parameter, card);
        }
        PUSH(instance->parser->arena, instance->parameters, parameter);
    }
    return !card->failed;
}

static const char *input_of(struct element_parser *parser, const struct port *port) {
    if (word_is(port->type, "vnam"))
        return format_string(parser->arena, "i(%.*s)", WORD(port->nodes[0]));
    if (port->type.text[0] != 'i')
        return format_string(parser->arena, "v(%.*s,%.*s)", WORD(port->nodes[0]),
                             WORD(port->nodes[1]));
    const struct element_syntax *ammeter = add_helper(
        parser, ELEMENT_VOLTAGE_SOURCE, synthesize(parser, "0"), port->nodes[0], port->nodes[1]);
    return format_string(parser->arena, "i(%.*s)", WORD(ammeter->name));
}

/* NULL, or what keeps it from being solved. */
static const char *expand_instance(struct code_instance *instance, const struct code_law *law) {
    struct element_parser *parser = instance->parser;
    const struct port *output = &LAST(instance->ports);
    string_vector inputs = {0};
    EACH(port, instance->ports)
        if (port != output || law->conducts)
            PUSH(parser->arena, inputs, input_of(parser, port));
    const char *formula = law->formula(instance, &inputs);
    if (!formula)
        return "these values";
    EACH(parameter, instance->parameters)
        if (!parameter->is_read)
            return format_string(parser->arena, "the parameter '%.*s'", WORD(parameter->name));
    add_helper(parser,
               output->type.text[0] == 'v' ? ELEMENT_FORMULA_VOLTAGE : ELEMENT_FORMULA_CURRENT,
               synthesize(parser, "{%s}", formula), output->nodes[0], output->nodes[1]);
    return NULL;
}

/* A potentiometer's three nodes, as two ports that share the wiper. */
static word_vector halves_of(struct element_parser *parser, const struct word *nodes) {
    const struct word halves[] = {word_of("%vd"), nodes[0], nodes[1], nodes[1], nodes[2]};
    word_vector words = {0};
    for (int i = 0; i < COUNT_OF(halves); i++)
        PUSH(parser->arena, words, halves[i]);
    return words;
}

void parse_code_model(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    unsigned own = dialect_set(parser->deck->dialect);
    word_vector words = take_port_words(parser);
    const struct binding *model =
        words.count ? definition_model(parser->definition, LAST(words)) : NULL;
    if (!model) {
        give_up(parser, own & (IN_NGSPICE | IN_LTSPICE),
                "an XSPICE or LTspice special function (A)");
        return;
    }
    struct cursor card = cursor_on(parser->job, parser->deck, model->card);
    cursor_take_name(&card);
    struct word type = cursor_take_name(&card);
    const struct code_law *law = code_law_named(type);
    struct code_instance instance = {.parser = parser};
    element->model = words.items[--words.count];
    if (word_is(type, "potentiometer") && words.count == 3)
        words = halves_of(parser, words.items);
    if (law && !read_code_parameters(&instance, &card)) {
        cursor_fail(&parser->cursor);
        return;
    }
    const char *obstacle = !law                                 ? ""
                           : !read_ports(&instance, law, words) ? "these ports"
                                                                : expand_instance(&instance, law);
    parser->cursor.next = parser->cursor.end;
    quirk(parser, IN_NGSPICE, "a code model becomes sources with its law");
    if (!obstacle)
        return;
    bool is_digital = !law && (word_starts_with(type, "d_") || word_ends_with(type, "_bridge"));
    element->parts.count = 0;
    give_up(parser, own & IN_NGSPICE,
            format_string(parser->arena, "XSPICE's %s '%.*s'%s%s",
                          is_digital ? "digital part" : "code model", WORD(type),
                          *obstacle ? " with " : "", obstacle));
}
