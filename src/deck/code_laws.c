/* The laws of XSPICE's analogue code models, as formulas. The parameters are the ngspice manual's.
 */
#include "deck/code_model.h"

#define FORMULA(...) format_string(instance->parser->arena, __VA_ARGS__)

static const string_vector *array(struct code_instance *instance, const char *name) {
    static const string_vector none;
    const string_vector *values = &none;
    EACH(parameter, instance->parameters)
        if (word_is(parameter->name, name)) {
            parameter->is_read = true;
            values = &parameter->values;
        }
    return values;
}

static const char *item(struct code_instance *instance, const char *name, int index,
                        const char *absent) {
    const string_vector *values = array(instance, name);
    return index < values->count ? values->items[index] : absent;
}

const char *code_value(struct code_instance *instance, const char *name, const char *absent) {
    return item(instance, name, 0, absent);
}

static const char *scaled_input(struct code_instance *instance, const string_vector *inputs) {
    return FORMULA("(%s*(%s+%s))", code_value(instance, "gain", "1"), inputs->items[0],
                   code_value(instance, "in_offset", "0"));
}

/* max(x,0), with the corner rounded by a parabola from -r to r. */
static const char *rounded_ramp(struct code_instance *instance, const char *x, const char *r) {
    const char *along = FORMULA("(min(max(%s,0-%s),%s)+%s)", x, r, r, r);
    return FORMULA("(max(%s-%s,0)+%s*%s/max(4*%s,1e-300))", x, r, along, along, r);
}

static const char *limited(struct code_instance *instance, const char *x, const char *low,
                           const char *high, const char *range) {
    const char *over = FORMULA("(%s-%s)", x, high), *under = FORMULA("(%s-%s)", low, x), *r = range;
    /* Each end has its own branch, so that a far limit costs no digits. */
    return FORMULA("if(%s>0-%s,%s-%s,if(%s>0-%s,%s+%s,%s))", over, r, high,
                   rounded_ramp(instance, FORMULA("(0-%s)", over), r), under, r, low,
                   rounded_ramp(instance, FORMULA("(0-%s)", under), r), x);
}

static const char *gain_law(struct code_instance *instance, const string_vector *inputs) {
    return FORMULA("%s+%s", scaled_input(instance, inputs),
                   code_value(instance, "out_offset", "0"));
}

static const char *combined(struct code_instance *instance, const string_vector *inputs,
                            char operation) {
    struct text all = text_in(instance->parser->arena);
    for (int i = 0; i < inputs->count; i++) {
        if (i)
            text_add_char(&all, operation);
        text_printf(&all, "%s*(%s+%s)", item(instance, "in_gain", i, "1"), inputs->items[i],
                    item(instance, "in_offset", i, "0"));
    }
    return FORMULA("%s*(%s)+%s", code_value(instance, "out_gain", "1"), all.bytes,
                   code_value(instance, "out_offset", "0"));
}

static const char *summer_law(struct code_instance *instance, const string_vector *inputs) {
    return combined(instance, inputs, '+');
}

static const char *multiplier_law(struct code_instance *instance, const string_vector *inputs) {
    return combined(instance, inputs, '*');
}

static const char *divider_law(struct code_instance *instance, const string_vector *inputs) {
    const char *least = code_value(instance, "den_lower_limit", "1e-10"),
               *range = FORMULA("(%s*if(%s,%s,1))", code_value(instance, "den_domain", "1e-10"),
                                code_value(instance, "fraction", "0"), least),
               *below = FORMULA("(%s*(%s+%s))", code_value(instance, "den_gain", "1"),
                                inputs->items[1], code_value(instance, "den_offset", "0"));
    return FORMULA("%s*%s*(%s+%s)*if(%s<0,-1,1)/(%s+%s)+%s", code_value(instance, "out_gain", "1"),
                   code_value(instance, "num_gain", "1"), inputs->items[0],
                   code_value(instance, "num_offset", "0"), below, least,
                   rounded_ramp(instance, FORMULA("(abs(%s)-%s)", below, least), range),
                   code_value(instance, "out_offset", "0"));
}

static const char *limiter_law(struct code_instance *instance, const string_vector *inputs) {
    const char *low = code_value(instance, "out_lower_limit", "0"),
               *high = code_value(instance, "out_upper_limit", "1");
    return limited(instance, scaled_input(instance, inputs), low, high,
                   FORMULA("(%s*if(%s,%s-%s,1))", code_value(instance, "limit_range", "1e-6"),
                           code_value(instance, "fraction", "0"), high, low));
}

/* The integral itself stops at a limit: it nears one within a nanosecond, and leaves it at once. */
static const char *integrator_law(struct code_instance *instance, const string_vector *inputs) {
    struct word node = add_integrator(instance->parser);
    const char *rate = scaled_input(instance, inputs),
               *out = FORMULA("(%s+v(%.*s))", code_value(instance, "out_ic", "0"), WORD(node));
    code_value(instance, "limit_range", "");
    drive_integrator(instance->parser, node,
                     FORMULA("min(max(%s,1e9*(%s-%s)),1e9*(%s-%s))", rate,
                             code_value(instance, "out_lower_limit", "(-1e12)"), out,
                             code_value(instance, "out_upper_limit", "1e12"), out),
                     rate);
    return out;
}

static const char *differentiator_law(struct code_instance *instance, const string_vector *inputs) {
    struct word node = new_helper_node(instance->parser);
    add_helper(instance->parser, ELEMENT_FORMULA_VOLTAGE,
               synthesize(instance->parser, "{%s*ddt(%s)+%s}", code_value(instance, "gain", "1"),
                          inputs->items[0], code_value(instance, "out_offset", "0")),
               node, word_of("0"));
    return limited(instance, FORMULA("v(%.*s)", WORD(node)),
                   code_value(instance, "out_lower_limit", "(-1e12)"),
                   code_value(instance, "out_upper_limit", "1e12"),
                   code_value(instance, "limit_range", "1e-6"));
}

/* The highest power comes first. */
static const char *polynomial_in_s(struct code_instance *instance,
                                   const string_vector *coefficients) {
    const char *text = coefficients->items[0],
               *corner = code_value(instance, "denormalized_freq", "1");
    for (int i = 1; i < coefficients->count; i++)
        text = FORMULA("(%s*s/%s+%s)", text, corner, coefficients->items[i]);
    return text;
}

/* ngspice starts the filter from rest, and not from the DC value of its input. */
static const char *transfer_law(struct code_instance *instance, const string_vector *inputs) {
    const string_vector *above = array(instance, "num_coeff"),
                        *below = array(instance, "den_coeff");
    double start;
    EACH(value, *array(instance, "int_ic"))
        if (!number_read_plain(&start, (struct word){*value + 1, (int)strlen(*value) - 2}) ||
            start != 0)
            return NULL;
    if (!above->count || above->count >= below->count)
        return NULL;
    return filtered_signal(
        instance->parser, signal_from_rest(instance->parser, scaled_input(instance, inputs)),
        FORMULA("%s/%s", polynomial_in_s(instance, above), polynomial_in_s(instance, below)));
}

/* A straight line, and one rounded ramp for each change of slope. */
static const char *table_law(struct code_instance *instance, const string_vector *inputs) {
    const string_vector *xs = array(instance, "x_array"), *ys = array(instance, "y_array");
    if (xs->count < 2 || xs->count != ys->count)
        return NULL;
    const char **x = xs->items, **y = ys->items, *before = NULL;
    struct text sum = text_in(instance->parser->arena);
    for (int i = 0; i + 1 < xs->count; i++) {
        const char *slope = FORMULA("(%s-%s)/(%s-%s)", y[i + 1], y[i], x[i + 1], x[i]),
                   *past = FORMULA("(%s-%s)", inputs->items[0], x[i]);
        if (before)
            text_printf(&sum, "+(%s-%s)*%s", slope, before,
                        rounded_ramp(instance, past,
                                     FORMULA("(%s*if(%s,min(%s-%s,%s-%s),1))",
                                             code_value(instance, "input_domain", "0.01"),
                                             code_value(instance, "fraction", "1"), x[i], x[i - 1],
                                             x[i + 1], x[i])));
        else
            text_printf(&sum, "%s+%s*%s", y[0], slope, past);
        before = slope;
    }
    code_value(instance, "input_domain", "");
    code_value(instance, "fraction", "");
    return sum.bytes;
}

static const char *switch_law(struct code_instance *instance, const string_vector *inputs) {
    const char *off = code_value(instance, "cntl_off", "0"),
               *open = code_value(instance, "r_off", "1e12"),
               *closed = FORMULA("max(%s,1e-3)", code_value(instance, "r_on", "1")),
               *along = FORMULA("((%s-%s)/(%s-%s))", inputs->items[0], off,
                                code_value(instance, "cntl_on", "1"), off);
    along = FORMULA("if(%s,min(max(%s,0),1),%s)", code_value(instance, "limit", "0"), along, along);
    return FORMULA("%s/max(if(%s,%s*exp(min(%s*ln(%s/%s),200)),%s+%s*(%s-%s)),1e-9)",
                   inputs->items[1], code_value(instance, "log", "1"), open, along, closed, open,
                   open, along, closed, open);
}

/* A parabola from 0 to `width`, and max(x,0) beyond. ngspice jumps from one to the other; a steep
 * line in the place of the jump leaves every circuit a solution. */
static const char *diode_corner(struct code_instance *instance, const char *x, const char *width) {
    const char *half = FORMULA("(%s/2)", width);
    return FORMULA("(%s+min(max(5e3*(%s-%s),0),%s))",
                   rounded_ramp(instance, FORMULA("(%s-%s)", x, half), half), x, width, half);
}

/* Three slopes. Each corner is rounded from its voltage outwards. */
static const char *diode_law(struct code_instance *instance, const string_vector *inputs) {
    const char *v = inputs->items[0], *on = code_value(instance, "ron", "1"),
               *off = code_value(instance, "roff", on), *given = code_value(instance, "rrev", "0");
    return FORMULA("%s/%s+(1/%s-1/%s)*%s-(1/if(%s>0,%s,%s)-1/%s)*%s", v, off, on, off,
                   diode_corner(instance, FORMULA("(%s-%s)", v, code_value(instance, "vfwd", "0")),
                                code_value(instance, "epsilon", "0")),
                   given, given, on, off,
                   diode_corner(instance,
                                FORMULA("(0-%s-abs(%s))", v, code_value(instance, "vrev", "1e30")),
                                code_value(instance, "revepsilon", "0")));
}

/* Beyond the knee, at thousands of amperes, it goes on straight, so that Newton's method finds its
 * way back. */
static const char *tame_exp(struct code_instance *instance, const char *x, const char *knee) {
    return FORMULA("(exp(min(%s,%s))*(1+max(%s-%s,0)))", x, knee, x, knee);
}

/* A junction, a leak, and an exponential whose slope at I_BREAKDOWN is 1 / R_BREAKDOWN. With a
 * sharp knee a straight line joins the two curves; with a soft one they meet at 0 V. */
static const char *zener_law(struct code_instance *instance, const string_vector *inputs) {
    const char *v = inputs->items[0], *volts = code_value(instance, "v_breakdown", NULL),
               *amperes = code_value(instance, "i_breakdown", "2e-2"),
               *ohms = code_value(instance, "r_breakdown", "1"),
               *is = code_value(instance, "i_sat", "1e-12"),
               *vt = FORMULA("(0.026*%s)", code_value(instance, "n_forward", "1"));
    code_value(instance, "limit_switch", "");
    if (!volts)
        return NULL;
    const char *width = FORMULA("(%s*%s)", amperes, ohms), /* of the knee */
        *upper = FORMULA("(%s*ln(%s/10))", vt, vt),
               *lower = FORMULA("(%s*ln(10/%s/%s)-%s)", width, is, ohms, volts),
               *toe = FORMULA("(%s*exp(0-%s/%s))", amperes, volts, width);
    const char *knee = FORMULA("ln(1e3/%s)", is),
               *past = FORMULA("((0-min(%s,%s)-%s)/%s)", v, lower, volts, width);
    const char *sharp =
        FORMULA("%s*(%s-1)+%s/10*(min(max(%s,%s),%s)-%s)-%s*(%s-exp((0-%s-%s)/%s))", is,
                tame_exp(instance, FORMULA("max(%s,%s)/%s", v, upper, vt), knee), is, v, lower,
                upper, upper, amperes, tame_exp(instance, past, "12"), lower, volts, width);
    const char *base = FORMULA("(%s/(1-%s/%s))", toe, toe, amperes),
               *excess = FORMULA("(%s/%s-%s/%s)", base, width, is, vt);
    const char *soft =
        FORMULA("if(%s>=0,%s*(%s-1)+max(%s,0)*%s,max(0-%s,0)*%s-%s*(%s-1))", v, is,
                tame_exp(instance, FORMULA("%s/%s", v, vt), knee), excess, v, excess, v, base,
                tame_exp(instance, FORMULA("(0-%s)/%s", v, width),
                         FORMULA("min(12+%s/%s,300)", volts, width)));
    return FORMULA("if(%s<%s,%s,%s)+%s*%s/%s", lower, upper, sharp, soft, v,
                   code_value(instance, "i_rev", "1e-6"), volts);
}

/* Its first half is a part of its own, from the first port's two nodes. */
static const char *potentiometer_law(struct code_instance *instance, const string_vector *inputs) {
    const struct word *ends = instance->ports.items[0].nodes;
    const char *whole = code_value(instance, "r", "1e5"),
               *position = FORMULA("min(max(%s,1e-9),0.999999999)",
                                   code_value(instance, "position", "0.5")),
               *first =
                   FORMULA("(%s*if(%s,10**(0-%s*%s),%s))", whole, code_value(instance, "log", "0"),
                           position, code_value(instance, "log_multiplier", "1"), position);
    add_helper(instance->parser, ELEMENT_FORMULA_CURRENT,
               synthesize(instance->parser, "{%s/%s}", inputs->items[0], first), ends[0], ends[1]);
    return FORMULA("%s/(%s-%s)", inputs->items[1], whole, first);
}

const struct code_law *code_law_named(struct word type) {
    static const struct code_law laws[] = {{"gain", 1, false, gain_law},
                                           {"summer", ANY_ARITY, false, summer_law},
                                           {"mult", ANY_ARITY, false, multiplier_law},
                                           {"divide", 2, false, divider_law},
                                           {"limit", 1, false, limiter_law},
                                           {"int", 1, false, integrator_law},
                                           {"d_dt", 1, false, differentiator_law},
                                           {"s_xfer", 1, false, transfer_law},
                                           {"pwl", 1, false, table_law},
                                           {"aswitch", 1, true, switch_law},
                                           {"sidiode", 0, true, diode_law},
                                           {"zener", 0, true, zener_law},
                                           {"potentiometer", 1, true, potentiometer_law}};
    for (int i = 0; i < COUNT_OF(laws); i++)
        if (word_is(type, laws[i].type))
            return &laws[i];
    return NULL;
}
