#include "script/functions.h"

#include <math.h>

// clang-format off
enum code {
    /* Point by point: */
    ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO, POWER, PAIR, EQUAL, UNEQUAL, LESS, GREATER, AT_MOST,
    AT_LEAST, BOTH, EITHER, LARGER, SMALLER, CHOICE,
    NEGATE, NOT, MAGNITUDE, PHASE, TIMES_J, REAL, IMAGINARY, CONJUGATE, DECIBEL, LN, LOG10, EXP, SQRT,
    SIN, COS, TAN, ATAN, SINH, COSH, TANH, ATANH, POSITIVE, FLOOR, CEILING, NEAREST,
    /* From all points to as many: */
    CONTINUOUS_PHASE, UNWRAP, NORMALISE, RUNNING_MEAN, DERIVATIVE, INTEGRAL, GROUP_DELAY,
    /* To one: */
    MEAN, DEVIATION, MAXIMUM, MINIMUM, LENGTH, ELEMENT,
    /* To some other number: */
    RANGE, COUNTING, ONES, COMPLEX_COUNTING
};

struct function {
    const char *names;
    enum code code;
    int operand_count;
};

static const struct function functions[] = {
    {"+", ADD, 2}, {"-", SUBTRACT, 2}, {"*", MULTIPLY, 2}, {"/", DIVIDE, 2}, {"%", MODULO, 2},
    {"^", POWER, 2}, {",", PAIR, 2}, {"= eq", EQUAL, 2}, {"<> ne", UNEQUAL, 2}, {"< lt", LESS, 2},
    {"> gt", GREATER, 2}, {"<= le", AT_MOST, 2}, {">= ge", AT_LEAST, 2}, {"& and", BOTH, 2},
    {"| or", EITHER, 2}, {"max", LARGER, 2}, {"min", SMALLER, 2}, {"?", CHOICE, 3},
    {"neg", NEGATE, 1}, {"~ not", NOT, 1}, {"mag magnitude abs", MAGNITUDE, 1},
    {"ph phase", PHASE, 1}, {"j", TIMES_J, 1}, {"real re", REAL, 1}, {"imag im", IMAGINARY, 1},
    {"conj", CONJUGATE, 1}, {"db", DECIBEL, 1}, {"ln log", LN, 1}, {"log10", LOG10, 1},
    {"exp", EXP, 1}, {"sqrt", SQRT, 1}, {"sin", SIN, 1}, {"cos", COS, 1}, {"tan", TAN, 1},
    {"atan", ATAN, 1}, {"sinh", SINH, 1}, {"cosh", COSH, 1}, {"tanh", TANH, 1}, {"atanh", ATANH, 1},
    {"pos", POSITIVE, 1}, {"floor", FLOOR, 1}, {"ceil", CEILING, 1}, {"nint", NEAREST, 1},
    {"cph cphase", CONTINUOUS_PHASE, 1}, {"unwrap", UNWRAP, 1}, {"norm", NORMALISE, 1},
    {"avg", RUNNING_MEAN, 1}, {"deriv", DERIVATIVE, 2}, {"integ", INTEGRAL, 2},
    {"group_delay", GROUP_DELAY, 2}, {"mean", MEAN, 1}, {"stddev", DEVIATION, 1},
    {"vecmax maximum", MAXIMUM, 1}, {"vecmin minimum", MINIMUM, 1}, {"length", LENGTH, 1},
    {"[]", ELEMENT, 2}, {"[,]", RANGE, 3}, {"vector", COUNTING, 1}, {"unitvec", ONES, 1},
    {"cvector", COMPLEX_COUNTING, 1}};
// clang-format on

const struct function *function_named(struct word name, int operand_count) {
    for (int i = 0; i < COUNT_OF(functions); i++)
        if (functions[i].operand_count == operand_count && word_in(name, functions[i].names))
            return &functions[i];
    return NULL;
}

bool function_takes_scale(struct word name) { return word_in(name, "deriv integ group_delay"); }

bool function_counts_points(const struct function *function) {
    return function->code == ELEMENT || function->code == RANGE || function->code == MEAN ||
           function->code == DEVIATION || function->code == RUNNING_MEAN;
}

/* ngspice moves an index that is out of range to the nearest end. */
static int index_in(const struct application *application, int operand) {
    double index = floor(creal(application->operands[operand].values[0]) + 0.5);
    return (int)fmin(fmax(index, 0), application->operands[0].length - 1);
}

double application_length(const struct application *application) {
    enum code code = application->function->code;
    int longest = application->operands[0].length;
    if (code > RANGE)
        return fmax(floor(cabs(application->operands[0].values[0])), 1);
    if (code == RANGE)
        return fabs((double)index_in(application, 2) - index_in(application, 1)) + 1;
    for (int i = 1; code <= CHOICE && i < application->function->operand_count; i++)
        longest =
            application->operands[i].length > longest ? application->operands[i].length : longest;
    return code >= MEAN ? 1 : longest;
}

// clang-format off
static double complex of_two(enum code code, double complex x, double complex y, bool is_complex) {
    double a = creal(x), b = creal(y);
    switch (code) {
    case ADD: return x + y;
    case SUBTRACT: return x - y;
    case MULTIPLY: return is_complex ? x * y : a * b;
    case DIVIDE: return is_complex ? x / y : a / b;
    case MODULO: return fmod(floor(fabs(a)), floor(fabs(b)));
    case POWER: return !is_complex ? pow(a, b) : x == 0 ? 0 : cpow(x, y);
    case PAIR: return x + I * y;
    case EQUAL: return x == y;
    case UNEQUAL: return x != y;
    case LESS: return a < b;
    case GREATER: return a > b;
    case AT_MOST: return a <= b;
    case AT_LEAST: return a >= b;
    case BOTH: return x != 0 && y != 0;
    case EITHER: return x != 0 || y != 0;
    case LARGER: return a > b ? x : y;
    default: return a < b ? x : y;
    }
}

static double complex of_one(enum code code, double complex x, double radian) {
    switch (code) {
    case NEGATE: return 0 - x;
    case NOT: return x == 0;
    case MAGNITUDE: return cabs(x);
    case PHASE: return carg(x) * radian;
    case TIMES_J: return I * x;
    case REAL: return creal(x);
    case IMAGINARY: return cimag(x);
    case CONJUGATE: return conj(x);
    case DECIBEL: return 20 * log10(cabs(x));
    case LN: return clog(x);
    case LOG10: return clog(x) / M_LN10;
    case EXP: return cexp(x);
    case SQRT: return csqrt(x);
    case SIN: return csin(x / radian);
    case COS: return ccos(x / radian);
    case TAN: return ctan(x / radian);
    case ATAN: return atan(creal(x)) * radian;
    case SINH: return csinh(x);
    case COSH: return ccosh(x);
    case TANH: return ctanh(x);
    case ATANH: return catanh(x);
    case POSITIVE: return creal(x) > 0;
    case FLOOR: return CMPLX(floor(creal(x)), floor(cimag(x)));
    case CEILING: return CMPLX(ceil(creal(x)), ceil(cimag(x)));
    default: return CMPLX(nearbyint(creal(x)), nearbyint(cimag(x)));
    }
}
// clang-format on

static bool is_out_of_range(enum code code, double complex x, double complex y, bool is_complex) {
    switch (code) {
    case DIVIDE:
        return y == 0;
    case MODULO:
        return fabs(creal(y)) < 1;
    case POWER:
        return !is_complex && creal(x) < 0 && creal(y) != floor(creal(y));
    case DECIBEL:
        return is_complex ? x == 0 : creal(x) <= 0;
    case LN:
    case LOG10:
        return !is_complex && creal(x) < 0;
    default:
        return false;
    }
}

static bool gives_real(enum code code) {
    return (code >= EQUAL && code <= EITHER) || code == NOT || code == MAGNITUDE || code == PHASE ||
           code == REAL || code == IMAGINARY || code == DECIBEL || code == POSITIVE ||
           code == CONTINUOUS_PHASE || code == GROUP_DELAY || code == DEVIATION || code == LENGTH;
}

static const char *apply_pointwise(struct vector *out, const struct application *application,
                                   bool is_complex) {
    enum code code = application->function->code;
    const struct vector *operands = application->operands;
    double radian = application->in_degrees ? 180 / M_PI : 1;
    for (int i = 0; i < out->length; i++) {
        double complex x = vector_at(operands[0], i),
                       y = code <= CHOICE ? vector_at(operands[1], i) : 0;
        if (is_out_of_range(code, x, y, is_complex))
            return code == DIVIDE || code == MODULO ? "it divides by 0"
                                                    : "an argument is out of its function's range";
        out->values[i] = code == CHOICE                 ? (x != 0 ? y : vector_at(operands[2], i))
                         : code < CHOICE                ? of_two(code, x, y, is_complex)
                         : code == PHASE && !is_complex ? 0
                                                        : of_one(code, x, radian);
        out->is_complex |= code == PAIR || code == TIMES_J || (code == SQRT && creal(x) < 0);
        if (!out->is_complex)
            out->values[i] = creal(out->values[i]);
    }
    return NULL;
}

static void unwrap(struct vector *angles, double turn) {
    for (int i = 1; i < angles->length; i++)
        angles->values[i] -=
            turn * floor(creal(angles->values[i] - angles->values[i - 1]) / turn + 0.5);
}

/* The slope of the parabola through three neighbouring points. `out` may be `of`. */
static void differentiate(struct vector *out, struct vector of, struct vector scale) {
    double complex y[3] = {vector_at(of, 0), vector_at(of, 1), vector_at(of, 2)};
    for (int i = 0, first = 0; i < of.length; i++) {
        if (i > 1 && i + 1 < of.length)
            y[0] = y[1], y[1] = y[2], y[2] = of.values[++first + 2];
        double x[3], here = creal(vector_at(scale, i));
        for (int k = 0; k < 3; k++)
            x[k] = creal(vector_at(scale, first + k));
        double complex left = x[1] == x[0] ? 0 : (y[1] - y[0]) / (x[1] - x[0]),
                       right = x[2] == x[1] ? left : (y[2] - y[1]) / (x[2] - x[1]);
        out->values[i] =
            x[1] == x[0] ? right : left + (right - left) / (x[2] - x[0]) * (2 * here - x[0] - x[1]);
    }
}

static void apply_along(struct vector *out, const struct application *application) {
    enum code code = application->function->code;
    struct vector x = application->operands[0], scale = application->operands[1];
    double radian = application->in_degrees && code != GROUP_DELAY ? 180 / M_PI : 1, largest = 0;
    double complex sum = 0;
    for (int i = 0; i < x.length; i++) {
        largest = fmax(largest, cabs(x.values[i]));
        if (code == INTEGRAL && i)
            sum += (x.values[i] + x.values[i - 1]) / 2 *
                   creal(vector_at(scale, i) - vector_at(scale, i - 1));
        sum += code == RUNNING_MEAN ? x.values[i] : 0;
        out->values[i] = code == INTEGRAL       ? sum
                         : code == RUNNING_MEAN ? sum / (i + 1)
                         : code == CONTINUOUS_PHASE || code == GROUP_DELAY
                             ? (x.is_complex ? carg(x.values[i]) * radian : 0)
                             : x.values[i];
    }
    if (code == CONTINUOUS_PHASE || code == UNWRAP || code == GROUP_DELAY)
        unwrap(out, 2 * M_PI * radian);
    if (code == DERIVATIVE || code == GROUP_DELAY)
        differentiate(out, *out, scale);
    for (int i = 0; i < x.length && (code == NORMALISE || code == GROUP_DELAY); i++)
        out->values[i] /= code == NORMALISE ? largest : -2 * M_PI;
}

static double complex reduce(enum code code, struct vector x) {
    double complex sum = 0, low = x.values[0], high = low;
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
        double complex value = x.values[i];
        sum += value;
        low = CMPLX(fmin(creal(low), creal(value)), fmin(cimag(low), cimag(value)));
        high = CMPLX(fmax(creal(high), creal(value)), fmax(cimag(high), cimag(value)));
    }
    for (int i = 0; i < x.length && code == DEVIATION; i++)
        squares += pow(cabs(x.values[i] - sum / x.length), 2);
    return code == MEAN        ? sum / x.length
           : code == DEVIATION ? sqrt(squares / (x.length - 1))
           : code == MAXIMUM   ? high
                               : low;
}

const char *apply_function(struct vector *out, const struct application *application) {
    enum code code = application->function->code;
    struct vector x = application->operands[0];
    bool is_complex = x.is_complex;
    for (int i = 1; code <= CHOICE && i < application->function->operand_count; i++)
        is_complex |= application->operands[i].is_complex;
    out->is_complex = code > RANGE ? code == COMPLEX_COUNTING : is_complex && !gives_real(code);
    if (code < CONTINUOUS_PHASE)
        return apply_pointwise(out, application, is_complex);
    if (code < MEAN) {
        apply_along(out, application);
    } else if (code <= LENGTH) {
        out->values[0] = code == LENGTH ? x.length : reduce(code, x);
    } else if (code <= RANGE) {
        int first = index_in(application, 1),
            step = code == RANGE && index_in(application, 2) < first ? -1 : 1;
        for (int i = 0; i < out->length; i++)
            out->values[i] = x.values[first + step * i];
    } else {
        for (int i = 0; i < out->length; i++)
            out->values[i] = code == ONES ? 1 : i;
    }
    return NULL;
}
