/* Shorthands written out. LTspice's parasitics become elements, a K of many inductors
 * becomes pairs, and each dialect's waveform defaults become explicit values, so that
 * the solver and the writers deal with one plain language. */
#include "deck/element.h"

#include "base/decimal.h"

#include <math.h>

/* In ngspice a time of 0 means "the default", so this stands for a true 0. */
#define INSTANT "1e-30"

struct expr *synthesize(struct element_parser *parser, const char *format, ...) {
    struct text text = text_in(parser->arena);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    struct job quiet = job_trial(parser->job); /* the author's text has had its warnings */
    struct reading reading = parser->cursor.reading;
    reading.job = &quiet;
    struct expr *expr = expr_parse(&reading, text_word(&text));
    if (!expr) {
        job_error(parser->job, "expression", parser->element->name.text, "%s",
                  LAST(quiet.diagnostics).message);
        cursor_fail(&parser->cursor);
    }
    return expr;
}

const char *text_of(struct element_parser *parser, const struct expr *value, const char *absent) {
    return value ? format_string(parser->arena, "(%.*s)", WORD(value->span)) : absent;
}

static struct expr *number(struct element_parser *parser, double value) {
    char digits[DECIMAL_SIZE];
    decimal_format(digits, value);
    return synthesize(parser, "%s", digits);
}

struct expr *remove_assignment(struct element_syntax *element, const char *name) {
    struct expr *value = assignment_value(&element->assignments, name);
    int kept = 0;
    for (int i = 0; i < element->assignments.count; i++)
        if (!word_is(element->assignments.items[i].name, name))
            element->assignments.items[kept++] = element->assignments.items[i];
    element->assignments.count = kept;
    return value;
}

static bool is_zero(const struct expr *value) {
    double literal;
    return !value || (expr_literal(&literal, value) && literal == 0);
}

struct element_syntax *add_part(struct element_parser *parser, enum element_kind kind,
                                const char *role, struct expr *value) {
    struct element_syntax *part = NEW(parser->arena, struct element_syntax);
    *part = (struct element_syntax){.kind = kind, .value = value};
    part->name = word_of(format_string(parser->arena, "%c" HELPER_PREFIX "%.*s_%s",
                                       ELEMENT_LETTERS[kind], WORD(parser->element->name), role));
    PUSH(parser->arena, parser->element->parts, part);
    return part;
}

static void connect(struct element_parser *parser, struct element_syntax *part,
                    const struct word *nodes, int count) {
    part->nodes = (word_vector){0};
    for (int i = 0; i < count; i++)
        PUSH(parser->arena, part->nodes, nodes[i]);
}

void add_core(struct element_parser *parser, const struct word *nodes, int count) {
    struct element_syntax *element = parser->element,
                          *core = NEW(parser->arena, struct element_syntax);
    *core = *element;
    core->parts.count = 0;
    connect(parser, core, nodes, count);
    PUSH(parser->arena, element->parts, element->parts.items[0]);
    element->parts.items[0] = core;
}

struct word helper_node(struct element_parser *parser, const char *role) {
    return word_of(
        format_string(parser->arena, HELPER_PREFIX "%.*s_%s", WORD(parser->element->name), role));
}

static void add_between(struct element_parser *parser, enum element_kind kind, const char *role,
                        struct expr *value, struct word from, struct word to) {
    struct element_syntax *part = add_part(parser, kind, role, value);
    connect(parser, part, (struct word[]){from, to}, 2);
    const struct assignment *copies = assignment_find(&parser->element->assignments, "m");
    if (copies)
        PUSH(parser->arena, part->assignments, *copies);
}

/* Puts a part between a new node and `end`; returns the new node. */
static struct word add_in_series(struct element_parser *parser, enum element_kind kind,
                                 const char *role, struct expr *value, struct word end) {
    if (is_zero(value))
        return end;
    struct word node = helper_node(parser, role);
    add_between(parser, kind, role, value, node, end);
    return node;
}

/* A second sine starts when the cycles are over, and cancels the first. Returns the first's new
 * end. */
static struct word end_sine(struct element_parser *parser, struct word plus, struct word minus) {
    enum { AMPLITUDE = 1, FREQUENCY, DELAY, DAMPING, PHASE };
    struct element_syntax *element = parser->element;
    struct expr **value = element->values.items;
    const char *cycles = text_of(parser, parser->cycles, "");
    const char *span = format_string(parser->arena, "%s/%s", cycles,
                                     text_of(parser, value[FREQUENCY], "")),
               *height = format_string(parser->arena, "%s*exp(0-%s*%s)",
                                       text_of(parser, value[AMPLITUDE], ""),
                                       text_of(parser, value[DAMPING], ""), span),
               *phase = format_string(parser->arena, "(%s+360*%s)",
                                      text_of(parser, value[PHASE], ""), cycles);
    struct expr *values[] = {synthesize(parser, "{%s*sin(%s*%.17g)}", height, phase, M_PI / 180),
                             synthesize(parser, "{0-%s}", height),
                             value[FREQUENCY],
                             synthesize(parser, "{%s+%s}", text_of(parser, value[DELAY], ""), span),
                             value[DAMPING],
                             synthesize(parser, "{%s}", phase)};
    struct word node = element->kind == ELEMENT_VOLTAGE_SOURCE ? helper_node(parser, "end") : minus;
    add_between(parser, element->kind, "end", NULL,
                element->kind == ELEMENT_VOLTAGE_SOURCE ? node : plus, minus);
    LAST(element->parts)->shape = SHAPE_SIN;
    for (int i = 0; i < COUNT_OF(values); i++)
        PUSH(parser->arena, LAST(element->parts)->values, values[i]);
    return node;
}

static bool is_coupled(const struct element_parser *parser) {
    EACH(card, parser->definition->couplings)
        for (struct word rest = card_text(*card); rest.length;)
            if (word_equal(word_take(&rest), parser->element->name))
                return true;
    return false;
}

static void expand_parasitics(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    int given = element->assignments.count;
    struct expr *rser = remove_assignment(element, "rser"),
                *lser = remove_assignment(element, "lser");
    struct expr *rpar = remove_assignment(element, "rpar"),
                *cpar = remove_assignment(element, "cpar");
    struct expr *rlshunt = remove_assignment(element, "rlshunt");
    if (element->assignments.count < given)
        quirk(parser, IN_LTSPICE, "Rser= and the other parasitics become elements");
    if (element->kind == ELEMENT_INDUCTOR && !rser && (rser = remove_assignment(element, "r")))
        quirk(parser, IN_HSPICE, "an inductor's R= becomes a resistor");
    double standard = dialect_rules(parser->deck->dialect)->inductor_resistance;
    if (element->kind == ELEMENT_INDUCTOR && !rser && standard > 0 && !is_coupled(parser)) {
        rser = number(parser, standard);
        quirk(parser, IN_LTSPICE, "LTspice's default 1 milliohm in an inductor becomes a resistor");
        if (parser->deck->dialect_is_guess)
            job_warn(parser->job, "dialect", element->name.text,
                     "the deck looks like LTspice's, so '%.*s' has 1 milliohm in series",
                     WORD(element->name));
    }
    struct word plus = element->nodes.items[0], minus = element->nodes.items[1];
    struct word beyond_rser = add_in_series(parser, ELEMENT_RESISTOR, "rser", rser, minus);
    struct word inner = add_in_series(parser, ELEMENT_INDUCTOR, "lser", lser, beyond_rser);
    if (!is_zero(rlshunt) && !is_zero(lser))
        add_between(parser, ELEMENT_RESISTOR, "rlshunt", rlshunt, inner, beyond_rser);
    if (!is_zero(rpar))
        add_between(parser, ELEMENT_RESISTOR, "rpar", rpar, plus, minus);
    if (!is_zero(cpar))
        add_between(parser, ELEMENT_CAPACITOR, "cpar", cpar, plus, minus);
    if (parser->cycles)
        inner = end_sine(parser, plus, inner);
    inner = hold_element_condition(parser, plus, inner);
    if (element->parts.count)
        add_core(parser, (struct word[]){plus, inner}, 2);
}

/* A matched line carries the control. */
static void expand_delay(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    struct expr *delay = remove_assignment(element, "td"),
                *scale = remove_assignment(element, "scale"), *one = element->value;
    remove_assignment(element, "npdelay");
    if (!delay) {
        cursor_expected(&parser->cursor, "TD=");
        return;
    }
    struct word *node = element->nodes.items, ground = word_of("0"),
                near = helper_node(parser, "near"), far = helper_node(parser, "far");
    connect(parser, add_part(parser, ELEMENT_VCVS, "drive", one),
            (struct word[]){near, ground, node[2], node[3]}, 4);
    connect(parser, add_part(parser, ELEMENT_RESISTOR, "load", one), (struct word[]){far, ground},
            2);
    struct element_syntax *line = add_part(parser, ELEMENT_LINE, "line", NULL);
    connect(parser, line, (struct word[]){near, ground, far, ground}, 4);
    PUSH(parser->arena, line->assignments, (struct assignment){word_of("z0"), one, one->span});
    PUSH(parser->arena, line->assignments, (struct assignment){word_of("td"), delay, delay->span});
    element->form = FORM_PLAIN;
    element->value = scale ? scale : one;
    quirk(parser, IN_HSPICE, "DELAY becomes a matched line");
    add_core(parser, (struct word[]){node[0], node[1], far, ground}, 4);
}

static void expand_coupling(struct element_parser *parser) {
    const word_vector *inductors = &parser->element->controls;
    if (!job_within(parser->job, LIMIT_EXPRESSION_SIZE, 0.5 * inductors->count * inductors->count,
                    parser->element->name.text)) {
        cursor_fail(&parser->cursor);
        return;
    }
    quirk(parser, IN_PSPICE | IN_LTSPICE | IN_XYCE,
          "a K of many inductors becomes one for each pair");
    for (int i = 0; i < inductors->count; i++)
        for (int j = i + 1; j < inductors->count; j++) {
            struct element_syntax *pair = add_part(
                parser, ELEMENT_COUPLING, format_string(parser->arena, "%d_%d", i + 1, j + 1),
                parser->element->value);
            PUSH(parser->arena, pair->controls, inductors->items[i]);
            PUSH(parser->arena, pair->controls, inductors->items[j]);
        }
}

static void make_instant_if_zero(struct element_parser *parser, struct expr **time,
                                 const char *what) {
    if (!*time)
        return; /* after an error */
    double literal;
    bool is_literal = expr_literal(&literal, *time);
    if (is_literal && literal != 0)
        return;
    if (!is_literal && (*time)->kind == EXPR_GROUP && word_ends_with((*time)->span, INSTANT ")}"))
        return; /* done by an earlier conversion */
    *time = is_literal ? synthesize(parser, INSTANT)
                       : synthesize(parser, "{max(%s," INSTANT ")}", text_of(parser, *time, ""));
    quirk(parser, dialect_set(parser->deck->dialect) & ~(unsigned)IN_NGSPICE, what);
}

enum { RISE = 3, FALL, WIDTH, PERIOD, COUNT };

/* LTspice lengthens a period that is too short for its pulse; the others cut the pulse off. */
static void lengthen_period(struct element_parser *parser) {
    struct expr **value = parser->element->values.items;
    double time[COUNT];
    bool are_literal = true;
    for (int i = RISE; i <= PERIOD; i++)
        are_literal &= expr_literal(&time[i], value[i]);
    double needed = time[RISE] + time[FALL] + time[WIDTH];
    if (are_literal && needed <= time[PERIOD] * (1 + 1e-9))
        return;
    if (are_literal)
        job_warn(parser->job, "dialect", value[PERIOD]->span.text,
                 "the period is shorter than the pulse, and becomes %g, as in LTspice", needed);
    const char *period = text_of(parser, value[PERIOD], "");
    value[PERIOD] =
        are_literal ? number(parser, needed)
                    : synthesize(parser, "{max(%s,sgn(%s)*(%s+%s+%s))}", period, period,
                                 text_of(parser, value[RISE], ""), text_of(parser, value[FALL], ""),
                                 text_of(parser, value[WIDTH], ""));
    quirk(parser, IN_LTSPICE, "LTspice's period is at least as long as the pulse");
}

static void expand_pulse(struct element_parser *parser) {
    const struct dialect_rules *rules = dialect_rules(parser->deck->dialect);
    struct expr **value = parser->element->values.items;
    int count = parser->element->values.count;
    if (count > COUNT)
        quirk(parser, IN_NGSPICE | IN_LTSPICE, "a count of pulses");
    if (count <= WIDTH)
        return;
    if (parser->deck->dialect == LTSPICE && count > PERIOD && !is_zero(value[PERIOD]))
        lengthen_period(parser);
    if (parser->cursor.failed)
        return;
    for (int edge = RISE; edge <= FALL && rules->pulse_edge_follows_width; edge++) {
        if (!is_zero(value[edge]) || is_zero(value[WIDTH]))
            continue;
        const char *width = text_of(parser, value[WIDTH], "");
        value[edge] = count > PERIOD && !is_zero(value[PERIOD])
                          ? synthesize(parser, "{0.1*min(%s,abs(%s-%s))}", width,
                                       text_of(parser, value[PERIOD], ""), width)
                          : synthesize(parser, "{0.1*%s}", width);
        quirk(parser, IN_LTSPICE, "LTspice's default edge of a pulse is written out");
    }
    if (rules->pulse_width_may_be_zero)
        make_instant_if_zero(parser, &value[WIDTH],
                             "a pulse width of 0 would mean the whole run to ngspice");
}

/* A pulse without a period comes once in every simulator but ngspice from 46. */
static void keep_pulse_single(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    value_vector *values = &element->values;
    if (!parser->deck->options->version.voltage_pulse_repeats || parser->cursor.failed ||
        element->kind != ELEMENT_VOLTAGE_SOURCE ||
        (values->count > PERIOD && !is_zero(values->items[PERIOD])))
        return;
    if (parser->deck->dialect == NGSPICE) {
        job_note(parser->job, "version", element->name.text,
                 "this pulse has no period, and repeats without a pause, as in ngspice from 46");
        job_hint(parser->job, "for a single pulse or a step, give it a width and a long period");
        return;
    }
    while (values->count < PERIOD)
        PUSH(parser->arena, *values, synthesize(parser, values->count == WIDTH ? "1e20" : "0"));
    if (values->count == PERIOD)
        PUSH(parser->arena, *values, NULL);
    values->items[PERIOD] = synthesize(parser, "1e21");
    quirk(parser, dialect_set(parser->deck->dialect),
          "a pulse without a period would repeat in ngspice from 46");
}

/* Other simulators' SFFM is SPICE3's, which ngspice left at 43. */
static void keep_classic_sffm(struct element_parser *parser) {
    enum { CARRIER = 2, INDEX, SIGNAL, DELAY };
    struct element_syntax *element = parser->element;
    const struct version_rules *version = &parser->deck->options->version;
    struct expr **value = element->values.items;
    double carrier, index, signal;
    if (!version->has_revised_modulation || parser->deck->dialect == NGSPICE)
        return;
    if (element->values.count != DELAY || !expr_literal(&carrier, value[CARRIER]) ||
        !expr_literal(&index, value[INDEX]) || !expr_literal(&signal, value[SIGNAL]) || index < 0 ||
        index * signal > carrier)
        job_warn(parser->job, "version", element->name.text,
                 "SFFM is read as in ngspice from 43, which has other defaults and limits the "
                 "modulation index to the ratio of the frequencies");
    if (element->values.count != DELAY)
        return;
    if (version->sffm_has_signal_first) {
        struct expr *first = value[CARRIER];
        value[CARRIER] = value[SIGNAL], value[SIGNAL] = first;
    }
    if (element->kind == ELEMENT_VOLTAGE_SOURCE) /* or it would be 0 at time 0 */
        PUSH(parser->arena, element->values, synthesize(parser, "-1e-30"));
    quirk(parser, 0, "SFFM is written as ngspice from 43 takes it");
}

/* REPEAT FOR n, of points that start at time 0 and end on their first value. */
static void repeat_pwl(struct element_parser *parser, const struct expr *repeats) {
    value_vector *values = &parser->element->values;
    int count = values->count;
    double times, start, period, first, last, time;
    bool is_closed = expr_literal(&times, repeats) && times >= 1 && times == floor(times) &&
                     count > 2 && expr_literal(&first, values->items[1]) &&
                     expr_literal(&last, values->items[count - 1]) && first == last &&
                     expr_literal(&start, values->items[0]) && start == 0 &&
                     expr_literal(&period, values->items[count - 2]);
    for (int i = 0; is_closed && i < count; i += 2)
        is_closed = expr_literal(&time, values->items[i]);
    if (!is_closed) {
        give_up(parser, IN_PSPICE | IN_LTSPICE,
                "a repeated PWL that is not a closed cycle of numbers from time 0");
        return;
    }
    if (!job_within(parser->job, LIMIT_EXPRESSION_SIZE, times * count,
                    parser->element->name.text)) {
        cursor_fail(&parser->cursor);
        return;
    }
    for (int cycle = 1; cycle < times; cycle++)
        for (int i = 2; i < count; i += 2) {
            struct expr *level = values->items[i + 1];
            expr_literal(&time, values->items[i]);
            struct expr *later = number(parser, cycle * period + time);
            PUSH(parser->arena, *values, later);
            PUSH(parser->arena, *values, level);
        }
}

static void expand_pwl(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    struct expr *factors[2] = {remove_assignment(element, "time_scale_factor"),
                               remove_assignment(element, "value_scale_factor")};
    struct expr **value = element->values.items;
    bool has_relative_times = parser->deck->dialect == LTSPICE ||
                              (parser->deck->dialect == PSPICE && parser->has_points_file);
    for (int i = 2; i < element->values.count && has_relative_times; i += 2) {
        double before, after;
        if (value[i]->span.text[-1] != '+' && value[i]->span.text[0] != '+')
            continue;
        value[i] = expr_literal(&before, value[i - 2]) && expr_literal(&after, value[i])
                       ? number(parser, before + after)
                       : synthesize(parser, "%.*s+%s", WORD(expr_inner(value[i - 2])->span),
                                    text_of(parser, value[i], ""));
        quirk(parser, IN_LTSPICE, "relative times of a PWL are added up");
        if (!value[i])
            return;
    }
    const struct expr *repeats = remove_assignment(element, "repeat");
    if (repeats)
        repeat_pwl(parser, repeats);
    value = element->values.items;
    for (int i = 0; i < element->values.count && !parser->cursor.failed; i++)
        if (factors[i % 2])
            value[i] = synthesize(parser, "{%s*%s}", text_of(parser, factors[i % 2], ""),
                                  text_of(parser, value[i], ""));
}

static void expand_waveform(struct element_parser *parser) {
    enum { EXP_DELAY = 2, AM_PHASE = 5, SIN_CYCLES = 6 };
    struct element_syntax *element = parser->element;
    int count = element->values.count;
    if (element->shape == SHAPE_PULSE) {
        expand_pulse(parser);
        keep_pulse_single(parser);
    } else if (element->shape == SHAPE_SFFM) {
        keep_classic_sffm(parser);
    } else if (element->shape == SHAPE_PWL) {
        expand_pwl(parser);
    } else if (element->shape == SHAPE_EXP) {
        if (count == EXP_DELAY)
            PUSH(parser->arena, element->values, synthesize(parser, "0"));
        make_instant_if_zero(parser, &element->values.items[EXP_DELAY],
                             "ngspice would delay an EXP that starts at 0 by one step");
    } else if (element->shape == SHAPE_AM && count == AM_PHASE + 1 &&
               !parser->deck->options->version.has_revised_modulation) {
        PUSH(parser->arena, element->values, element->values.items[AM_PHASE]);
        quirk(parser, 0, "ngspice reads the phase of AM from the seventh place, not the sixth");
    } else if (element->shape == SHAPE_SIN && count > SIN_CYCLES) {
        struct expr *cycles = element->values.items[--element->values.count];
        parser->cycles = is_zero(cycles) ? NULL : cycles;
        quirk(parser, parser->cycles ? IN_LTSPICE : IN_LTSPICE | IN_NGSPICE,
              "a second sine ends the count of cycles");
    }
}

/* A temperature that follows a voltage makes the resistance a formula. */
static void expand_self_heating(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    const struct expr *temperature = assignment_value(&element->assignments, "temp");
    if (!temperature || !expr_is_behavioural(temperature) || element->model.length)
        return;
    const char *rise = format_string(parser->arena, "(%s-%g)",
                                     text_of(parser, remove_assignment(element, "temp"), ""),
                                     dialect_rules(parser->deck->dialect)->temperature);
    const char *linear = text_of(parser, remove_assignment(element, "tc1"), "0");
    const char *quadratic = text_of(parser, remove_assignment(element, "tc2"), "0");
    element->value =
        synthesize(parser, "{%s*(1+%s*%s+%s*%s*%s)}", text_of(parser, element->value, ""), linear,
                   rise, quadratic, rise, rise);
    quirk(parser, IN_XYCE, "a temperature that varies becomes part of the resistance's formula");
}

static void ramp_up(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    if ((element->kind != ELEMENT_VOLTAGE_SOURCE && element->kind != ELEMENT_CURRENT_SOURCE) ||
        is_zero(element->value))
        return;
    struct expr *zero = number(parser, 0),
                *points[] = {zero, zero, number(parser, 20e-6), element->value};
    element->shape = SHAPE_PWL;
    for (int i = 0; i < COUNT_OF(points); i++)
        PUSH(parser->arena, element->values, points[i]);
    quirk(parser, 0, "the ramp of .tran's startup is written out");
}

void expand_element(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    if (element->shape)
        expand_waveform(parser);
    else if (parser->deck->starts_up && !parser->definition->header)
        ramp_up(parser);
    if (element->form == FORM_DELAY)
        expand_delay(parser);
    else if (element->kind == ELEMENT_RESISTOR)
        expand_self_heating(parser);
    else if (element->kind == ELEMENT_COUPLING && element->controls.count > 2)
        expand_coupling(parser);
    else if (element->kind == ELEMENT_CAPACITOR || element->kind == ELEMENT_INDUCTOR ||
             element->kind == ELEMENT_VOLTAGE_SOURCE || element->kind == ELEMENT_CURRENT_SOURCE ||
             element->kind == ELEMENT_FORMULA_VOLTAGE || element->kind == ELEMENT_FORMULA_CURRENT)
        expand_parasitics(parser);
    if (element->value && element->value->count && !element->shape)
        expand_integrals(parser);
}
