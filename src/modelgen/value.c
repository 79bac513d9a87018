#include "modelgen/value.h"

#include <math.h>

struct value probe_value(int node, int probe) {
    struct gradient *unit = NEW(memory, struct gradient);
    unit->slopes[probe] = ONE;
    return (struct value){.node = node, .factor = ONE, .gradient = unit};
}

int slope_by(struct graph *graph, struct value value, int probe) {
    return value.gradient ? times(graph, value.factor, value.gradient->slopes[probe]) : ZERO;
}

static bool are_parallel(struct value a, struct value b) {
    return a.gradient && b.gradient &&
           !memcmp(a.gradient->slopes, b.gradient->slopes, sizeof a.gradient->slopes);
}

/* A gradient with one slope becomes a factor on that probe. */
static struct value with_slopes(const struct graph *graph, int node, struct gradient slopes) {
    int count = 0, last = 0;
    for (int probe = 0; probe < MOST_PROBES; probe++)
        if (slopes.slopes[probe] != ZERO)
            count++, last = probe;
    if (!count)
        return plain(node);
    if (count == 1) {
        struct value value = probe_value(node, last);
        value.factor = slopes.slopes[last];
        return value;
    }
    struct gradient *kept = NEW(memory, struct gradient);
    *kept = slopes;
    kept->forks_before = graph->fork_count;
    return (struct value){.node = node, .factor = ONE, .gradient = kept};
}

static struct value with_factor(int node, int factor, const struct gradient *gradient) {
    return factor == ZERO || !gradient
               ? plain(node)
               : (struct value){.node = node, .factor = factor, .gradient = gradient};
}

/* f(x), given the nodes of f and f'. */
static struct value chain(struct graph *graph, int node, int slope, struct value x) {
    struct value result = with_factor(node, times(graph, slope, x.factor), x.gradient);
    result.lacks_slopes = x.lacks_slopes;
    return result;
}

/* f(a, b), given the nodes of f and of both its derivatives. */
static struct value chain_both(struct graph *graph, int node, int by_a, struct value a, int by_b,
                               struct value b) {
    struct value result;
    a = chain(graph, node, by_a, a);
    b = chain(graph, node, by_b, b);
    if (!a.gradient || !b.gradient) {
        result = a.gradient ? a : b;
    } else if (are_parallel(a, b)) {
        result = with_factor(node, plus(graph, a.factor, b.factor), a.gradient);
    } else {
        struct gradient sum = {0};
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            int first = slope_by(graph, a, probe);
            sum.slopes[probe] = plus(graph, first, slope_by(graph, b, probe));
        }
        result = with_slopes(graph, node, sum);
    }
    result.lacks_slopes = a.lacks_slopes || b.lacks_slopes;
    return result;
}

/* One division serves the value and all its derivatives. */
static struct value quotient(struct graph *graph, struct value a, struct value b) {
    int inverse = over(graph, ONE, b.node);
    int node =
        a.gradient || b.gradient ? times(graph, a.node, inverse) : over(graph, a.node, b.node);
    return chain_both(graph, node, inverse, a, negated(graph, times(graph, node, inverse)), b);
}

struct value combine(struct graph *graph, enum op op, struct value a, struct value b) {
    if (op == OP_DIVIDE)
        return quotient(graph, a, b);
    int minus_one = constant(graph, -1);
    int node = operate(graph, op, a.node, op == OP_NEGATE ? NO_NODE : b.node);
    struct value result = op == OP_NEGATE ? chain(graph, node, minus_one, a)
                          : op == OP_MULTIPLY
                              ? chain_both(graph, node, b.node, a, a.node, b)
                              : chain_both(graph, node, ONE, a, op == OP_ADD ? ONE : minus_one, b);
    result.is_integer = a.is_integer && (op == OP_NEGATE || b.is_integer);
    return result;
}

/* A gradient from within an arm must stay there: it may not be a number where the arm is not
 * taken. */
static const struct gradient *common_gradient(int fork, struct value a, struct value b) {
    const struct gradient *only = a.gradient ? a.gradient : b.gradient;
    if (a.gradient && b.gradient && !are_parallel(a, b))
        return NULL;
    return only && only->forks_before < fork ? only : NULL;
}

struct value choose(struct graph *graph, int fork, int condition, struct value if_so,
                    struct value if_not) {
    if (condition == ONE || condition == ZERO)
        return condition == ONE ? if_so : if_not;
    int node = select_node(graph, fork, condition, if_so.node, if_not.node);
    const struct gradient *common = common_gradient(fork, if_so, if_not);
    struct value result = plain(node);
    if (common) {
        result = with_factor(node, select_node(graph, fork, condition, if_so.factor, if_not.factor),
                             common);
    } else if (if_so.gradient || if_not.gradient) {
        struct gradient slopes = {0};
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            int first = slope_by(graph, if_so, probe);
            slopes.slopes[probe] =
                select_node(graph, fork, condition, first, slope_by(graph, if_not, probe));
        }
        result = with_slopes(graph, node, slopes);
    }
    result.is_integer = if_so.is_integer && if_not.is_integer;
    result.lacks_slopes = if_so.lacks_slopes || if_not.lacks_slopes;
    return result;
}

static struct value if_less(struct graph *graph, struct value a, struct value b, struct value if_so,
                            struct value if_not) {
    int condition = operate(graph, OP_LESS, a.node, b.node);
    return choose(graph, ++graph->fork_count, condition, if_so, if_not);
}

/* A root's or a power's slope at zero is taken as 0, where the formula would divide by zero. */
static int over_unless_zero(struct graph *graph, int a, int b, bool may_be_negative) {
    int ratio = over(graph, a, b);
    int is_safe = may_be_negative ? truth(graph, b) : operate(graph, OP_LESS, ZERO, b);
    return select_node(graph, ++graph->fork_count, is_safe, ratio, ZERO);
}

static struct value power(struct graph *graph, struct value base, struct value exponent) {
    struct node known = *node_at(graph, exponent.node);
    if (known.op == OP_CONSTANT && (known.number == 2 || known.number == 3 || known.number == 4)) {
        struct value square = combine(graph, OP_MULTIPLY, base, base);
        return known.number == 2
                   ? square
                   : combine(graph, OP_MULTIPLY, square, known.number == 3 ? base : square);
    }
    int node = call(graph, "pow", base.node, exponent.node);
    int by_base = times(graph, exponent.node, over_unless_zero(graph, node, base.node, true));
    return chain_both(graph, node, by_base, base,
                      times(graph, node, call(graph, "log", base.node, NO_NODE)), exponent);
}

enum function { EXP, EXPM1, LN, LN1P, LOG, SQRT, SIN, COS, TAN, ATAN, TANH, FLOOR, CEIL, UNKNOWN };

static const struct {
    const char *name, *in_c;
} functions[] = {{"exp", "exp"},   {"expm1", "expm1"}, {"ln", "log"},    {"ln1p", "log1p"},
                 {"log", "log10"}, {"sqrt", "sqrt"},   {"sin", "sin"},   {"cos", "cos"},
                 {"tan", "tan"},   {"atan", "atan"},   {"tanh", "tanh"}, {"floor", "floor"},
                 {"ceil", "ceil"}};

static enum function function_named(const char *name) {
    enum function function = EXP;
    while (function < UNKNOWN && !same_string(functions[function].name, name))
        function++;
    return function;
}

/* Of y = f(x). */
static int derivative(struct graph *graph, enum function function, int x, int y) {
    switch (function) {
    case EXP:
        return y;
    case EXPM1:
        return plus(graph, ONE, y);
    case LN:
        return over(graph, ONE, x);
    case LN1P:
        return over(graph, ONE, plus(graph, ONE, x));
    case LOG:
        return over(graph, constant(graph, M_LOG10E), x);
    case SQRT:
        return over_unless_zero(graph, constant(graph, 0.5), y, false);
    case SIN:
        return call(graph, "cos", x, NO_NODE);
    case COS:
        return negated(graph, call(graph, "sin", x, NO_NODE));
    case TAN:
        return plus(graph, ONE, times(graph, y, y));
    case ATAN:
        return over(graph, ONE, plus(graph, ONE, times(graph, x, x)));
    case TANH:
        return minus(graph, ONE, times(graph, y, y));
    default:
        return ZERO;
    }
}

int function_arity(const char *name) {
    if (word_in(word_of(name), "pow min max"))
        return 2;
    return same_string(name, "abs") || function_named(name) != UNKNOWN;
}

struct value apply_function(struct graph *graph, const char *name, const struct value *arguments) {
    struct value x = arguments[0];
    if (same_string(name, "pow"))
        return power(graph, x, arguments[1]);
    if (same_string(name, "min"))
        return if_less(graph, arguments[1], x, arguments[1], x);
    if (same_string(name, "max"))
        return if_less(graph, x, arguments[1], arguments[1], x);
    if (same_string(name, "abs") && !x.gradient)
        return chain(graph, call(graph, "fabs", x.node, NO_NODE), ZERO, x);
    if (same_string(name, "abs"))
        return if_less(graph, x, plain(ZERO), combine(graph, OP_NEGATE, x, x), x);
    enum function function = function_named(name);
    int node = call(graph, functions[function].in_c, x.node, NO_NODE);
    return chain(graph, node, derivative(graph, function, x.node, node), x);
}
