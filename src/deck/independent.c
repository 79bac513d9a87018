/* V and I cards: a DC value, an AC value and a waveform, in any order. */
#include "deck/element.h"

static const struct {
    const char *name, *aliases;
    int least, most;
} shapes[] = {
    [SHAPE_PULSE] = {"pulse", "pulse pu", 2, 8}, [SHAPE_SIN] = {"sin", "sin sine", 2, 7},
    [SHAPE_EXP] = {"exp", "exp", 2, 6},          [SHAPE_PWL] = {"pwl", "pwl", 2, INT_MAX},
    [SHAPE_SFFM] = {"sffm", "sffm", 2, 8},       [SHAPE_AM] = {"am", "am", 2, 8},
};

#define FOREIGN_SHAPES                                                                             \
    "trnoise trrandom external pat pwlfile wavefile stimulus lfsr table tbl r pwlz pl"
#define KEYWORDS                                                                                   \
    "dc ac acmag acphase portnum z0 distof1 distof2 pulse sin sine exp pwl sffm am load"

const char *shape_name(enum shape shape) { return shapes[shape].name; }

static enum shape shape_named(struct word name) {
    for (int shape = SHAPE_PULSE; shape < COUNT_OF(shapes); shape++)
        if (word_in(name, shapes[shape].aliases))
            return (enum shape)shape;
    return SHAPE_NONE;
}

static bool at_value(struct cursor *cursor) {
    struct word name = cursor_peek_name(cursor);
    return cursor_at_number(cursor) ||
           (name.length && !word_in(name, KEYWORDS) && !word_in(name, FOREIGN_SHAPES) &&
            !cursor_at_assignment(cursor));
}

static void set(struct element_parser *parser, const char *name, struct expr *value) {
    if (value)
        PUSH(parser->arena, parser->element->assignments,
             (struct assignment){word_of(name), value, value->span});
}

static bool parse_pwl_option(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct word name = cursor_peek_name(cursor);
    if (cursor_keyword(cursor, "r td")) {
        bool is_delay = word_is(name, "td");
        set(parser, is_delay ? "td" : "r",
            is_delay || at_value(cursor) ? cursor_value(cursor, "a time")
                                         : synthesize(parser, "0"));
        quirk(parser, IN_HSPICE | IN_XYCE, "a repeated or delayed PWL");
    } else if (cursor_keyword(cursor, "time_scale_factor value_scale_factor")) {
        set(parser, word_copy(parser->arena, name), cursor_value(cursor, "a factor"));
        quirk(parser, IN_PSPICE | IN_LTSPICE, "a scaled PWL");
    } else if (cursor_keyword(cursor, "repeat")) {
        if (!parser->element->values.count && cursor_keyword(cursor, "forever"))
            set(parser, "r", synthesize(parser, "0"));
        else if (!parser->element->values.count && cursor_keyword(cursor, "for"))
            set(parser, "repeat", cursor_value(cursor, "a count"));
        else
            give_up(parser, IN_PSPICE | IN_LTSPICE, "a PWL that repeats in part");
        quirk(parser, IN_PSPICE | IN_LTSPICE, "a repeated PWL");
    } else if (cursor_keyword(cursor, "file")) {
        parse_points_file(parser);
    } else if (!cursor_keyword(cursor, "endrepeat")) {
        return false;
    } else if (cursor_peek(cursor) == '(' || cursor_at_number(cursor)) {
        give_up(parser, IN_PSPICE | IN_LTSPICE, "a PWL that repeats in part");
    }
    return true;
}

static void parse_arguments(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct element_syntax *element = parser->element;
    bool is_pwl = element->shape == SHAPE_PWL, has_blank_gap = false;
    const char *tight_comma = NULL;
    for (int open = 0, parentheses = 0; cursor_peek(cursor);) {
        if (cursor_accept(cursor, '(')) {
            open++;
            if (++parentheses > 1)
                quirk(parser, IN_PSPICE | IN_XYCE | IN_LTSPICE, "points in parentheses");
        } else if (open && cursor_accept(cursor, ')')) {
            if (--open == 0 && !is_pwl)
                break;
        } else if (!(is_pwl && parse_pwl_option(parser))) {
            if (!at_value(cursor))
                break;
            PUSH(parser->arena, element->values, cursor_value(cursor, "a value"));
            const char *gap = cursor->next;
            if (gap + 1 < cursor->end && gap[0] == ',' && is_digit(gap[-1]) && is_digit(gap[1]))
                tight_comma = gap;
            has_blank_gap |= gap < cursor->end && is_blank(*gap) && cursor_at_number(cursor);
        }
    }
    if (tight_comma && has_blank_gap && !is_pwl)
        job_warn(parser->job, "decimal-comma", tight_comma,
                 "this comma separates two values; if it is a decimal comma, write a point");
}

static void parse_shape(struct element_parser *parser, enum shape shape) {
    struct element_syntax *element = parser->element;
    struct word name = cursor_take_name(&parser->cursor);
    if (!word_is(name, shapes[shape].name))
        quirk(parser, word_is(name, "sine") ? IN_LTSPICE | IN_NGSPICE : IN_HSPICE,
              "another name of a waveform");
    cursor_accept(&parser->cursor, '=');
    if (element->shape != SHAPE_NONE) {
        job_warn(parser->job, "repeated-value", name.text,
                 "a second waveform; the last one counts");
        quirk(parser, IN_NGSPICE, "a waveform that another replaces is left out");
        element->values.count = 0;
    }
    element->shape = shape;
    parse_arguments(parser);
    int count = element->values.count;
    if (parser->cursor.failed || element->unsupported)
        return;
    if (!count &&
        parser->deck->dialect == LTSPICE) { /* as exported from a form that was left blank */
        element->shape = SHAPE_NONE;
        quirk(parser, IN_LTSPICE, "an empty waveform is left out");
        return;
    }
    if (!count && element->ac_magnitude) { /* textbooks write "ac 12 sin" */
        element->shape = SHAPE_NONE;
        quirk(parser, 0, "an empty waveform is left out");
        job_warn(parser->job, "empty-waveform", name.text, "%s has no values, and is left out",
                 shapes[shape].name);
        return;
    }
    if (count == shapes[shape].most && (shape == SHAPE_SFFM || shape == SHAPE_AM) &&
        !parser->deck->options->version.has_revised_modulation)
        job_warn(parser->job, "dialect", name.text,
                 "%s is read as in ngspice 39, which ignores an eighth value; later versions order "
                 "the values differently",
                 shapes[shape].name);
    double surplus;
    while (count > shapes[shape].most && expr_literal(&surplus, LAST(element->values)) &&
           surplus == 0) {
        job_warn(parser->job, "surplus-value", name.text,
                 "%s takes %d values; the zeros after them are left out", shapes[shape].name,
                 shapes[shape].most);
        quirk(parser, IN_NGSPICE, "zeros beyond a waveform's values are left out");
        count = --element->values.count;
    }
    if (shape == SHAPE_PWL && (count % 2 || !count))
        job_error(parser->job, "syntax", name.text,
                  "PWL takes pairs of a time and a value, but has %d numbers", count);
    else if (count < shapes[shape].least || count > shapes[shape].most)
        job_error(parser->job, "syntax", name.text, "%s takes %d to %d values, but has %d",
                  shapes[shape].name, shapes[shape].least, shapes[shape].most, count);
    else
        return;
    cursor_fail(&parser->cursor);
}

/* As in DC(9) and AC (1 0). */
static void skip_parentheses(struct element_parser *parser) {
    if (cursor_peek(&parser->cursor) == '(' || cursor_peek(&parser->cursor) == ')')
        quirk(parser, IN_NGSPICE | IN_PSPICE | IN_LTSPICE, "values in parentheses");
    cursor_skip_parentheses(&parser->cursor);
}

/* In ngspice a value right after the nodes wins over one after DC. */
static void parse_dc(struct element_parser *parser, const struct expr *leading) {
    struct element_syntax *element = parser->element;
    bool keeps_first = leading && parser->deck->dialect == NGSPICE;
    if (element->value) {
        job_warn(parser->job, "repeated-value", parser->cursor.next,
                 "a second DC value; the %s one counts", keeps_first ? "first" : "last");
        quirk(parser, dialect_set(parser->deck->dialect), "a source keeps one DC value");
    }
    struct expr *value = cursor_lone_value(&parser->cursor, "a DC value");
    element->value = keeps_first ? element->value : value;
}

/* A port of ngspice's .sp is a source behind its impedance. */
static void parse_port(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct word name = cursor_peek_name(cursor);
    cursor_keyword(cursor, "portnum z0");
    struct expr *value = cursor_value(cursor, "a value");
    if (word_is(name, "z0"))
        parser->port_impedance = value;
    else
        parser->is_port = true;
    quirk(parser, 0, "a port becomes a source and its impedance");
}

static void parse_ac(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct element_syntax *element = parser->element;
    element->ac_magnitude =
        at_value(cursor) ? cursor_value(cursor, "a magnitude") : synthesize(parser, "1");
    if (cursor->next < cursor->end && *cursor->next == ',' && parser->deck->dialect != HSPICE)
        job_warn(
            parser->job, "decimal-comma", cursor->next,
            "this comma separates magnitude and phase; if it is a decimal comma, write a point");
    if (at_value(cursor))
        element->ac_phase = cursor_value(cursor, "a phase");
}

void parse_independent_source(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    parse_nodes(parser, 2);
    skip_parentheses(parser);
    const struct expr *leading = NULL;
    for (bool is_first = true; cursor_peek(cursor); is_first = false, skip_parentheses(parser)) {
        struct word name = cursor_peek_name(cursor);
        if (cursor_at_assignment(cursor) && word_in(name, KEYWORDS))
            quirk(parser, shape_named(name) ? IN_HSPICE : IN_HSPICE | IN_NGSPICE,
                  "'=' after a keyword");
        if (word_starts_with(word_between(cursor->next, cursor->end), "\"\"")) {
            cursor->next += 2;
            quirk(parser, IN_LTSPICE, "an empty value is left out");
        } else if (cursor_keyword(cursor, "dc")) {
            skip_parentheses(parser);
            if (at_value(cursor))
                parse_dc(parser, leading);
        } else if (word_in(name, "portnum z0")) {
            parse_port(parser);
        } else if (cursor_keyword(cursor, "ac acmag")) {
            if (word_is(name, "acmag"))
                quirk(parser, IN_NGSPICE, "ACMAG is the first value of AC");
            skip_parentheses(parser);
            parse_ac(parser);
        } else if (cursor_keyword(cursor, "acphase")) {
            parser->element->ac_phase = cursor_value(cursor, "a phase");
            quirk(parser, IN_NGSPICE, "ACPHASE is the second value of AC");
        } else if (cursor_keyword(cursor, "distof1 distof2")) {
            while (cursor_at_number(cursor))
                cursor_take_token(cursor);
        } else if (shape_named(name)) {
            parse_shape(parser, shape_named(name));
        } else if (word_in(name, FOREIGN_SHAPES) &&
                   !definition_parameter(parser->definition, name)) {
            give_up(parser, dialect_set(parser->deck->dialect),
                    format_string(parser->arena, "a source of the kind '%.*s'", WORD(name)));
        } else if (at_value(cursor) &&
                   (is_first || (!parser->element->value && cursor_at_number(cursor)))) {
            if (!is_first)
                quirk(parser, 0, "a DC value without its keyword");
            parse_dc(parser, leading);
            leading = is_first ? parser->element->value : NULL;
        } else if (cursor_at_assignment(cursor) || word_is(name, "load")) {
            parse_assignment(parser);
        } else {
            cursor_finish(cursor);
        }
    }
    if (parser->is_port)
        set(parser, "rser",
            parser->port_impedance ? parser->port_impedance : synthesize(parser, "50"));
    if (!parser->element->value && !parser->element->shape && !parser->element->ac_magnitude &&
        !parser->element->unsupported && !cursor->failed)
        job_warn(parser->job, "no-value", parser->element->name.text,
                 "'%.*s' has no value, and is 0", WORD(parser->element->name));
}
