/* The RC line (U) and the lossy line (O). For us each becomes a network of plain parts, whose
 * values are formulas of the model's; ngspice gets the card itself. */
#include "deck/code_model.h"

#include <math.h>

#define FORMULA(...) format_string(parser->arena, __VA_ARGS__)

static const struct word ground = {"0", 1};

/* A line has no noise in ngspice. */
static void add_resistor(struct element_parser *parser, const char *ohms, struct word from,
                         struct word to) {
    struct expr *zero = synthesize(parser, "0");
    struct element_syntax *part =
        add_helper(parser, ELEMENT_RESISTOR, synthesize(parser, "{%s}", ohms), from, to);
    PUSH(parser->arena, part->assignments, (struct assignment){word_of("noisy"), zero, zero->span});
}

static void add_capacitor(struct element_parser *parser, const char *farads, struct word from,
                          struct word to) {
    add_helper(parser, ELEMENT_CAPACITOR, synthesize(parser, "{%s}", farads), from, to);
}

struct pair {
    struct word plus, minus;
};

static void add_controlled(struct element_parser *parser, enum element_kind kind, const char *gain,
                           struct pair output, struct pair control) {
    struct element_syntax *part =
        add_helper(parser, kind, synthesize(parser, "{%s}", gain), output.plus, output.minus);
    PUSH(parser->arena, part->nodes, control.plus);
    PUSH(parser->arena, part->nodes, control.minus);
}

/* A node whose voltage is the sum of all that add_term() feeds it. */
static struct word add_sum(struct element_parser *parser) {
    struct word node = new_helper_node(parser);
    add_resistor(parser, "1", node, ground);
    return node;
}

static void add_term(struct element_parser *parser, struct word sum, const char *gain,
                     struct pair voltage) {
    add_controlled(parser, ELEMENT_VCCS, gain, (struct pair){ground, sum}, voltage);
}

static bool literal_of(double *out, struct element_parser *parser, const char *text) {
    const struct expr *expr = synthesize(parser, "%.*s", (int)strlen(text) - 2, text + 1);
    return expr && expr_literal(out, expr);
}

static bool is_zero(struct element_parser *parser, const char *text) {
    double value;
    return literal_of(&value, parser, text) && value == 0;
}

/* SPICE3's count: enough for the first lump to be fast at FMAX. NAN if it has no plain numbers. */
static double lump_count(struct element_parser *parser, const char *const *texts) {
    enum { RATIO, FREQUENCY, OHMS, FARADS, LENGTH, COUNT };
    double value[COUNT];
    for (int i = 0; i < COUNT; i++)
        if (!literal_of(&value[i], parser, texts[i]))
            return NAN;
    double ratio = value[RATIO], speed = 2 * M_PI * value[FREQUENCY] * value[OHMS] * value[FARADS] *
                                         value[LENGTH] * value[LENGTH];
    return speed < 35 ? 3 : fmax(3, floor(log(speed * pow((ratio - 1) / ratio, 2)) / log(ratio)));
}

/* Lumps that grow by the ratio K from both ends to the middle. */
static const char *expand_rc_line(struct code_instance *instance) {
    enum { MOST_LUMPS = 500 };
    struct element_parser *parser = instance->parser;
    const struct element_syntax *element = parser->element;
    const char *k = code_value(instance, "k", "(1.5)"),
               *ohms = code_value(instance, "rperl", "(1000)"),
               *farads = code_value(instance, "cperl", "(1e-12)"),
               *length = text_of(parser, assignment_value(&element->assignments, "l"), NULL),
               *highest = code_value(instance, "fmax", "(1e9)");
    const struct expr *given = assignment_value(&element->assignments, "n");
    double count = NAN;
    code_value(instance, "rsperl", "");
    if (!is_zero(parser, code_value(instance, "isperl", "(0)")))
        return "diodes";
    if (!length)
        return "no L=";
    if (!given)
        count = lump_count(parser, (const char *[]){k, highest, ohms, farads, length});
    if ((given && !expr_literal(&count, given)) || !(count >= 1 && count <= MOST_LUMPS))
        return "a count of lumps that is not a plain number from 1 to 500";
    int lumps = (int)count;
    struct word ends[] = {element->nodes.items[0], element->nodes.items[1]};
    for (int i = 0; i < lumps; i++) {
        const char *share = FORMULA("%s*(%s**%d)*(%s-1)", length, k, i, k);
        for (int side = 0; side < 2; side++) {
            bool closes = side && i + 1 == lumps;
            struct word next = closes ? ends[0] : new_helper_node(parser);
            add_resistor(parser, FORMULA("%s*%s/(2*(%s**%d)-2)", ohms, share, k, lumps), ends[side],
                         next);
            if (!closes)
                add_capacitor(parser,
                              FORMULA("%s*%s/((%s**%d)*(%s+1)-2)", farads, share, k, lumps - 1, k),
                              next, element->nodes.items[2]);
            ends[side] = next;
        }
    }
    return NULL;
}

/* Of the whole line. */
struct line_constants {
    const char *resistance, *inductance, *conductance, *capacitance;
    struct pair ports[2];
};

/* Without inductance. With the ends driven alike, or against each other, half the line has the
 * admittance x tanh x or x coth x over R/2, where 4 x^2 = R (G + s C). Lambert's continued fraction
 * for tanh makes each a ladder, whose stages have the weights 1, 3, 5, ... */
static void add_diffusive_mode(struct element_parser *parser, const struct line_constants *line,
                               bool is_odd) {
    enum { STAGES = 80 };
    struct word drive = add_sum(parser), held = new_helper_node(parser);
    add_term(parser, drive, "0.5", line->ports[0]);
    add_term(parser, drive, is_odd ? "-0.5" : "0.5", line->ports[1]);
    add_controlled(parser, ELEMENT_VCVS, "1", (struct pair){held, ground},
                   (struct pair){drive, ground});
    struct word node = new_helper_node(parser);
    struct word meter =
        add_helper(parser, ELEMENT_VOLTAGE_SOURCE, synthesize(parser, "0"), held, node)->name;
    for (int port = 0; port < 2; port++) {
        struct element_syntax *draw =
            add_helper(parser, ELEMENT_CCCS, synthesize(parser, port && is_odd ? "-1" : "1"),
                       line->ports[port].plus, line->ports[port].minus);
        PUSH(parser->arena, draw->controls, meter);
    }
    /* The even mode starts with G and C in series, and the odd mode with R across. */
    for (int stage = 0; stage < STAGES + is_odd; stage++) {
        int weight = 2 * (2 * stage + 1);
        if (stage % 2 != is_odd) {
            add_resistor(parser, FORMULA("%s/%d", line->resistance, weight), node, ground);
            continue;
        }
        struct word next = new_helper_node(parser);
        add_capacitor(parser, FORMULA("%s/%d", line->capacitance, weight), node, next);
        if (line->conductance)
            add_resistor(parser, FORMULA("%d/%s", weight, line->conductance), node, next);
        node = next;
    }
}

/* With inductance, the characteristic admittance and the attenuation are functions of s with a cut
 * from -R/L to -G/C. Chebyshev's quadrature in log s turns Cauchy's integral along the cut into
 * H(0) + sum of w s / (s + rate). */
enum { RATES = 80 };
/* Siemens along the line, which the ports give back. At G = 0 the waves would lose R at DC. */
#define LEAK "1e-12"
struct wave_filter {
    const char *at_rest, *rates[RATES], *weights[RATES];
};

static void design_filters(struct wave_filter *admittance, struct wave_filter *attenuation,
                           struct element_parser *parser, const struct line_constants *line,
                           const char *delay) {
    const char *low = FORMULA("(" LEAK "/%s)", line->capacitance),
               *high = FORMULA("max(%s/%s,4*%s)", line->resistance, line->inductance, low),
               *ratio = FORMULA("(%s/%s)", high, low);
    admittance->at_rest = FORMULA("1/sqrt(%s)", ratio);
    attenuation->at_rest = FORMULA("exp(0-%s*sqrt(%s*%s))", delay, high, low);
    for (int k = 0; k < RATES; k++) {
        double angle = M_PI * (k + 0.5) / RATES;
        const char *rate = FORMULA("(%s*%s**%.17g)", low, ratio, (1 + cos(angle)) / 2),
                   *width = FORMULA("%.17g*ln(%s)", sin(angle) / 2 / RATES, ratio),
                   *above = FORMULA("(%s-%s)", rate, low), *below = FORMULA("(%s-%s)", high, rate);
        admittance->rates[k] = attenuation->rates[k] = rate;
        admittance->weights[k] = FORMULA("%s*sqrt(%s/%s)", width, above, below);
        attenuation->weights[k] = FORMULA("0-%s*exp(0-%s*%s)*sin(%s*sqrt(%s*%s))", width, delay,
                                          rate, delay, above, below);
    }
}

/* Returns the node that has the result. */
static struct word add_filter(struct element_parser *parser, const struct wave_filter *filter,
                              struct pair input) {
    struct word held = new_helper_node(parser);
    add_controlled(parser, ELEMENT_VCVS, "1", (struct pair){held, ground}, input);
    struct word sum = add_sum(parser);
    add_term(parser, sum, filter->at_rest, input);
    for (int k = 0; k < RATES; k++) {
        struct word lagging = new_helper_node(parser);
        add_resistor(parser, "1", held, lagging);
        add_capacitor(parser, FORMULA("1/%s", filter->rates[k]), lagging, ground);
        add_term(parser, sum, filter->weights[k], (struct pair){held, lagging});
    }
    return sum;
}

static void add_lossless(struct element_parser *parser, const char *impedance, const char *delay,
                         const struct pair *ports) {
    struct element_syntax *part =
        add_helper(parser, ELEMENT_LINE, NULL, ports[0].plus, ports[0].minus);
    const char *names[] = {"z0", "td"}, *texts[] = {impedance, delay};
    PUSH(parser->arena, part->nodes, ports[1].plus);
    PUSH(parser->arena, part->nodes, ports[1].minus);
    for (int i = 0; i < COUNT_OF(names); i++) {
        struct expr *value = synthesize(parser, "{%s}", texts[i]);
        if (value)
            PUSH(parser->arena, part->assignments,
                 (struct assignment){word_of(names[i]), value, value->span});
    }
}

/* The method of characteristics: a port's current is Y v less the wave that arrives, and the wave
 * that leaves is Y v plus that current. Nodes hold each of these times sqrt(L/C). */
static void add_waves(struct element_parser *parser, const struct line_constants *line,
                      const char *impedance, const char *delay) {
    struct wave_filter admittance, attenuation;
    struct pair own[2], arriving[2];
    struct word leaving[2];
    design_filters(&admittance, &attenuation, parser, line, delay);
    for (int port = 0; port < 2; port++) {
        own[port] = (struct pair){add_filter(parser, &admittance, line->ports[port]), ground};
        leaving[port] = add_sum(parser);
        struct pair sent = {new_helper_node(parser), ground};
        add_controlled(parser, ELEMENT_VCVS, "1", sent, (struct pair){leaving[port], ground});
        struct pair delayed = {add_sum(parser), ground}; /* whose 1 ohm matches the line */
        add_lossless(parser, "1", delay, (struct pair[]){sent, delayed});
        arriving[!port] = (struct pair){add_filter(parser, &attenuation, delayed), ground};
    }
    for (int port = 0; port < 2; port++) {
        add_term(parser, leaving[port], "2", own[port]);
        add_term(parser, leaving[port], "-1", arriving[port]);
        add_controlled(parser, ELEMENT_VCCS, FORMULA("1/%s", impedance), line->ports[port],
                       (struct pair){own[port].plus, arriving[port].plus});
        add_controlled(parser, ELEMENT_VCCS, "0-" LEAK "/2", line->ports[port], line->ports[port]);
    }
}

/* NULL where the model gives 0. */
static const char *over_length(struct code_instance *instance, const char *name,
                               const char *length) {
    struct element_parser *parser = instance->parser;
    const char *value = code_value(instance, name, "(0)");
    return is_zero(parser, value) ? NULL : FORMULA("(%s*%s)", value, length);
}

static const char *expand_lossy_line(struct code_instance *instance) {
    struct element_parser *parser = instance->parser;
    const struct word *node = parser->element->nodes.items;
    const char *length = code_value(instance, "len", NULL);
    if (!length)
        return "no LEN=";
    struct line_constants line = {over_length(instance, "r", length),
                                  over_length(instance, "l", length),
                                  over_length(instance, "g", length),
                                  over_length(instance, "c", length),
                                  {{node[0], node[1]}, {node[2], node[3]}}};
    /* The rest say how ngspice takes its convolution. */
    EACH(parameter, instance->parameters)
        parameter->is_read |=
            word_in(parameter->name,
                    "rel abs nosteplimit steplimit nocontrol lininterp quadinterp mixedinterp "
                    "compactrel compactabs truncnr truncdontcut");
    if (line.inductance ? line.conductance || !line.capacitance : !line.resistance)
        return "constants other than RLC, LC, RC or RG";
    if (!line.inductance) {
        line.capacitance = line.capacitance ? line.capacitance : "0";
        add_diffusive_mode(parser, &line, false);
        add_diffusive_mode(parser, &line, true);
        return NULL;
    }
    const char *impedance = FORMULA("sqrt(%s/%s)", line.inductance, line.capacitance),
               *delay = FORMULA("sqrt(%s*%s)", line.inductance, line.capacitance);
    if (line.resistance)
        add_waves(parser, &line, impedance, delay);
    else
        add_lossless(parser, impedance, delay, line.ports);
    return NULL;
}

/* Whether the name after the nodes is that of a model of this type, whose parameters come next. */
static bool find_line_model(struct cursor *model, struct element_parser *parser, int node_count,
                            const char *type) {
    struct cursor ahead = parser->cursor;
    for (int i = 0; i < node_count; i++)
        cursor_take_name(&ahead);
    const struct binding *binding = definition_model(parser->definition, cursor_take_name(&ahead));
    if (!binding)
        return false;
    *model = cursor_on(parser->job, parser->deck, binding->card);
    cursor_take_name(model);
    return word_is(cursor_take_name(model), type);
}

bool parse_lossy_line(struct element_parser *parser) {
    struct element_syntax *element = parser->element;
    struct code_instance instance = {.parser = parser};
    struct cursor model;
    bool is_lumped = element->name.text[0] == 'u';
    int node_count = is_lumped ? 3 : 4;
    if (!find_line_model(&model, parser, node_count, is_lumped ? "urc" : "ltra"))
        return false;
    parse_nodes(parser, node_count);
    element->model = cursor_name(&parser->cursor, "a model");
    parse_assignments(parser);
    if (parser->cursor.failed || !read_code_parameters(&instance, &model))
        return !cursor_fail(&parser->cursor);
    const char *obstacle = is_lumped ? expand_rc_line(&instance) : expand_lossy_line(&instance);
    EACH(parameter, instance.parameters)
        if (!obstacle && !parameter->is_read)
            obstacle = FORMULA("the parameter '%.*s'", WORD(parameter->name));
    EACH(assignment, element->assignments)
        if (!obstacle && !(is_lumped && word_in(assignment->name, "l n")))
            obstacle = FORMULA("the parameter '%.*s'", WORD(assignment->name));
    unsigned dialects = IN_ALL & ~(unsigned)(IN_PSPICE | IN_HSPICE | (is_lumped ? IN_XYCE : 0));
    quirk(parser, dialects, "a lossy line becomes a network of plain parts");
    if (obstacle) {
        element->parts.count = 0;
        give_up(parser, dialects,
                FORMULA("%s with %s",
                        is_lumped ? "an RC line (U)" : "a lossy transmission line (O)", obstacle));
    }
    return true;
}
