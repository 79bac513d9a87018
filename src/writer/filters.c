/* Derivatives, transfer functions and tables over frequency, as circuits of helpers. */
#include "writer/pen.h"

#include <math.h>

void add_b_source(struct pen *pen, struct text *out, const char *name, const char *nodes,
                  char quantity, const char *formula) {
    if (pen->target == PSPICE) /* whose B is a transistor */
        text_printf(out, "%c%s %s value={%s}", quantity == 'v' ? 'e' : 'g', name, nodes, formula);
    else
        text_printf(out, pen->target == XYCE ? "%s %s %c={%s}" : "%s %s %c=%s", name, nodes,
                    quantity, formula);
}

const char *formula_node(struct pen *pen, const char *formula) {
    const char *h = helper_name(pen);
    add_b_source(pen, &pen->helpers, format_string(pen->arena, "b%s", h),
                 format_string(pen->arena, "%s 0", h), 'v', formula);
    text_add_char(&pen->helpers, '\n');
    return h;
}

/* A capacitor of 1 F across the input carries its derivative. */
static const char *differentiate(struct pen *pen, const char *input) {
    const char *h = helper_name(pen);
    text_printf(&pen->helpers,
                "e%s %s_a 0 %s 0 1\nc%s %s_a %s_b 1\nv%s %s_b 0 dc 0\nh%s %s 0 v%s 1\n", h, h,
                input, h, h, h, h, h, h, h, h);
    return h;
}

const char *derivative_node(struct pen *pen, const char *formula) {
    return differentiate(pen, formula_node(pen, formula));
}

static const char *apply_transfer(struct pen *pen, const struct expr *transfer, const char *input);

/* The output y for which divisor(s) y equals the input: a nullor, made of two E sources. */
static const char *apply_inverse(struct pen *pen, const struct expr *divisor, const char *input) {
    const char *h = helper_name(pen), *back = apply_transfer(pen, divisor, h);
    text_printf(&pen->helpers, "e%sa %s %s_m %s 0 1\ne%sb %s_m 0 %s %s 1\n", h, h, h, h, h, h,
                input, back);
    return h;
}

/* Integrators for what is proper, and else differentiators in the function's own shape. Returns the
 * output node. */
static const char *apply_transfer(struct pen *pen, const struct expr *transfer, const char *input) {
    enum { HIGHEST_POWER = 16, MOST_HELPERS = 2000 };
    transfer = expr_inner(transfer);
    double power;
    char symbol =
        (char)(transfer->kind == EXPR_OPERATOR && transfer->word.length == 1 ? *transfer->word.text
                                                                             : '\0');
    if (pen->helper_count > MOST_HELPERS)
        cannot_express(pen, "its transfer function is too long");
    if (pen->failed)
        return input;
    if (!mentions_s(transfer)) {
        const char *h = helper_name(pen);
        text_printf(&pen->helpers, "e%s %s 0 %s 0 %s\n", h, h, input,
                    value_text(pen, pen->is_flat ? evaluated(pen, transfer) : transfer));
        return h;
    }
    bool is_cascade = symbol == '*' && has_state_space(pen, transfer->operands[0]) &&
                      has_state_space(pen, transfer->operands[1]);
    if (!is_cascade && has_state_space(pen, transfer))
        return write_state_space(pen, transfer, input);
    if (transfer->kind == EXPR_NAME)
        return differentiate(pen, input);
    if (symbol == '*')
        return apply_transfer(pen, transfer->operands[1],
                              apply_transfer(pen, transfer->operands[0], input));
    if (symbol == '/') /* the denominator first, so that a transient differentiates no edge */
        return apply_transfer(pen, transfer->operands[0],
                              apply_inverse(pen, transfer->operands[1], input));
    if (symbol == '+' || symbol == '-') {
        const char *left =
            transfer->count == 2 ? apply_transfer(pen, transfer->operands[0], input) : "0";
        const char *right = apply_transfer(pen, transfer->operands[transfer->count - 1], input),
                   *h = helper_name(pen);
        text_printf(&pen->helpers, "e%sa %s %s_m %s 0 1\ne%sb %s_m 0 %s 0 %c1\n", h, h, h, left, h,
                    h, right, symbol);
        return h;
    }
    if (word_in(transfer->word, "^ ** pow pwr") && expr_literal(&power, transfer->operands[1]) &&
        power >= 0 && power <= HIGHEST_POWER && power == (int)power) {
        for (int i = 0; i < (int)power; i++)
            input = apply_transfer(pen, transfer->operands[0], input);
        return input;
    }
    cannot_express(pen, "only a rational function of s has an equivalent circuit");
    return input;
}

/* ngspice finds the operating point anew at each frequency, so what depends on `hertz` may multiply
 * only derivatives, which are 0 there: j w gives the imaginary part, and -w^2 the rest of the real.
 */
static const char *response_in_frequency(struct pen *pen, const struct response *response,
                                         const char *input) {
    value_vector gains = {0}, phases = {0};
    EACH(point, response->points) {
        PUSH(pen->arena, gains, (struct expr *)number_expr(pen, point->hertz));
        PUSH(pen->arena, phases, LAST(gains));
        PUSH(pen->arena, gains, (struct expr *)number_expr(pen, point->decibels * M_LN10 / 20));
        PUSH(pen->arena, phases, (struct expr *)number_expr(pen, point->radians));
    }
    const char *first = differentiate(pen, input), *second = differentiate(pen, first);
    const struct expr *hertz = filled_template(pen, "hertz", OPERANDS(NULL));
    const struct expr *omega =
                          filled_template(pen, "6.283185307179586*max(x,1e-30)", OPERANDS(hertz)),
                      *gain =
                          filled_template(pen, "exp(x)", OPERANDS(table_expr(pen, hertz, &gains))),
                      *phase = filled_template(pen, "x-y*z",
                                               OPERANDS(table_expr(pen, hertz, &phases), omega,
                                                        number_expr(pen, response->delay))),
                      *at_dc = number_expr(pen, creal(response_at(response, 0)));
    return formula_text(
        pen,
        filled_template(pen, "x*a4+y*sin(z)/a3*a5+(x-y*cos(z))/(a3*a3)*a6",
                        OPERANDS(at_dc, gain, phase, omega,
                                 probe_expr(pen, "v", word_of(input), word_of("")),
                                 probe_expr(pen, "v", word_of(first), word_of("")),
                                 probe_expr(pen, "v", word_of(second), word_of("")))),
        true);
}

/* Returns the node of the taps' sum. */
static const char *write_chain(struct pen *pen, const struct all_pass_chain *chain,
                               const char *input) {
    const char *sum = helper_name(pen);
    text_printf(&pen->helpers, "r%s %s 0 1\n", sum, sum);
    EACH(weight, chain->weights) {
        const char *h = helper_name(pen);
        text_printf(&pen->helpers, "g%s 0 %s %s 0 %.17g\n", h, sum, input, *weight);
        if (weight < &LAST(chain->weights))
            text_printf(&pen->helpers,
                        "r%s %s %s_a 1\nc%s %s_a 0 %.17g\nb%s %s 0 v=2*v(%s_a)-v(%s)\n", h, input,
                        h, h, h, 1 / chain->pole, h, h, h, input);
        input = h;
    }
    return sum;
}

/* A table has no law in time. PSpice takes the causal part of its impulse response, and so do we.
 */
static const char *response_in_time_or_dc(struct pen *pen, const struct response *response,
                                          const char *input) {
    const double most_deviation = 0.1;
    bool needs_time = !pen->is_for_reference && analyses_in_deck(pen->deck) & 1U << ANALYSIS_TRAN;
    if (needs_time || (!pen->is_for_reference && deck_is_library(pen->deck))) {
        struct all_pass_chain chain = response_in_time(pen->arena, response);
        if (chain.deviation <= most_deviation) {
            job_warn(pen->job, "approximation", pen->card->text,
                     "in a transient this table becomes a causal filter of order %d, which misses "
                     "it by up to %.2g%% of its peak; .ac gets the table itself",
                     chain.weights.count - 1, 100 * chain.deviation);
            return format_string(pen->arena, "v(%s)", write_chain(pen, &chain, input));
        }
        if (needs_time)
            cannot_express(pen, "no causal filter for the transient comes within 10% of its table; "
                                "a DELAY= may help");
        else
            job_warn(pen->job, "approximation", pen->card->text,
                     "no causal filter comes near this table, so the result holds at DC and in .ac "
                     "only");
    }
    return format_string(pen->arena, "(%.17g)*v(%s)", creal(response_at(response, 0)), input);
}

const char *filtered_formula(struct pen *pen, const struct element_syntax *element,
                             const char *formula) {
    const char *input = formula_node(pen, formula);
    if (element->transfer)
        return format_string(pen->arena, "v(%s)", apply_transfer(pen, element->transfer, input));
    if (pen->target != NGSPICE) {
        cannot_express(pen, "it has no table over frequency");
        return formula;
    }
    const char *in_frequency = response_in_frequency(pen, element->response, input);
    return format_string(pen->arena, "hertz>0 ? %s : %s", in_frequency,
                         response_in_time_or_dc(pen, element->response, input));
}
