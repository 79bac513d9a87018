#include "expr/dialect.h"

static const struct dialect_rules rules[DIALECT_COUNT] = {
    [NGSPICE] = {"ngspice", "ngspice", "gnd", 27, .dollar_starts_comment = true},
    [PSPICE] = {"pspice", "PSpice", "gnd", 27, .dollar_g_is_global = true,
                .conditions_hold_at_rest = true, .element_conditions_hold = true,
                .model_value_scales = true, .pulse_width_may_be_zero = true},
    [LTSPICE] = {"ltspice", "LTspice", "gnd", 27, .inductor_resistance = 1e-3, .reads_4k7 = true,
                 .conditions_hold_at_rest = true, .dollar_g_is_global = true,
                 .model_value_scales = true, .pulse_width_may_be_zero = true,
                 .pulse_edge_follows_width = true},
    [HSPICE] = {"hspice", "HSPICE", "gnd gnd! ground", 25, .x_is_mega = true, .a_is_atto = true,
                .dollar_starts_comment = true, .pulse_width_may_be_zero = true},
    [XYCE] = {"xyce", "Xyce", "", 27, .element_conditions_hold = true, .x_is_mega = true,
              .dollar_g_is_global = true, .model_value_scales = true,
              .pulse_width_may_be_zero = true},
    [SPICE3] = {"spice3", "SPICE3", "", 27},
};

enum {
    NP = IN_NGSPICE_PARAM,
    NS = IN_NGSPICE_SOURCE,
    NG = IN_NGSPICE,
    PS = IN_PSPICE,
    LT = IN_LTSPICE,
    HS = IN_HSPICE,
    XY = IN_XYCE,
    S3 = IN_SPICE3,
    MODERN = IN_ALL & ~S3
};

/* Of several rows for one text, the first also serves the dialects that lack it. */
// clang-format off
static const struct spelling spellings[] = {
    {"+", 2, OP_ADD, IN_ALL}, {"-", 2, OP_SUBTRACT, IN_ALL}, {"*", 2, OP_MULTIPLY, IN_ALL},
    {"/", 2, OP_DIVIDE, IN_ALL}, {"-", 1, OP_NEGATE, IN_ALL},
    {"**", 2, OP_POWER_OF_ABS, NG | PS}, {"**", 2, OP_POWER, LT | XY},
    {"**", 2, OP_POWER_WHOLE_IF_NEGATIVE, HS},
    {"^", 2, OP_POWER_OF_ABS, NG | PS | S3}, {"^", 2, OP_HALF_XOR, LT}, {"^", 2, OP_XOR, XY},
    {"^", 2, OP_POWER_WHOLE_IF_NEGATIVE, HS},
    {"xor", 2, OP_XOR, 0}, {"%", 2, OP_REMAINDER, NP | XY}, {"\\", 2, OP_QUOTIENT, NP},
    {"<", 2, OP_LESS, MODERN}, {"<=", 2, OP_AT_MOST, MODERN}, {">", 2, OP_GREATER, MODERN},
    {">=", 2, OP_AT_LEAST, MODERN}, {"==", 2, OP_EQUAL, MODERN}, {"=", 2, OP_EQUAL, NP},
    {"!=", 2, OP_UNEQUAL, MODERN & ~LT}, {"<>", 2, OP_UNEQUAL, NG},
    {"&&", 2, OP_AND, NG | HS}, {"||", 2, OP_OR, NG | HS},
    {"&", 2, OP_AND, PS | XY}, {"&", 2, OP_HALF_AND, LT},
    {"|", 2, OP_OR, PS | XY}, {"|", 2, OP_HALF_OR, LT},
    {"!", 1, OP_NOT, NG | HS}, {"!", 1, OP_HALF_NOT, LT},
    {"~", 1, OP_NOT, PS | XY}, {"~", 1, OP_HALF_NOT, LT},
    {"?", 3, OP_CHOICE, NG | HS}, {"if", 3, OP_CHOICE, PS | XY}, {"if", 3, OP_HALF_CHOICE, LT},
    {"ternary_fcn", 3, OP_CHOICE, NG},

    {"pow", 2, OP_POWER, NP | LT | XY}, {"pow", 2, OP_POWER_OF_ABS, NS},
    {"pow", 2, OP_POWER_WHOLE, HS},
    {"pwr", 2, OP_POWER_OF_ABS, NP | PS | LT}, {"pwr", 2, OP_POWER_SIGNED, NS | HS},
    {"pwr", 2, OP_POWER, XY}, {"pwrs", 2, OP_POWER_SIGNED, PS | LT | XY},
    {"ln", 1, OP_LN, NG | LT | XY | S3}, {"log", 1, OP_LN, NG | PS | LT},
    {"log10", 1, OP_LOG10, MODERN & ~HS}, {"log", 1, OP_LOG10, XY | S3},
    {"log", 1, OP_LN_SIGNED, HS}, {"log10", 1, OP_LOG10_SIGNED, HS},
    {"sqrt", 1, OP_SQRT, IN_ALL & ~HS}, {"sqrt", 1, OP_SQRT_SIGNED, HS},
    {"exp", 1, OP_EXP, IN_ALL}, {"abs", 1, OP_ABS, IN_ALL}, {"sgn", 1, OP_SGN, MODERN},
    {"sign", 1, OP_SGN, 0}, {"sign", 2, OP_COPY_SIGN, HS | XY},
    {"sqr", 1, OP_SQUARE, NP}, {"square", 1, OP_SQUARE, 0}, {"cbrt", 1, OP_CUBE_ROOT, 0},
    {"hypot", 2, OP_HYPOT, LT}, {"db", 1, OP_DECIBEL, XY}, {"db", 1, OP_DECIBEL_SIGNED, HS}, {"m", 1, OP_ABS, XY},
    {"sin", 1, OP_SIN, IN_ALL}, {"cos", 1, OP_COS, IN_ALL}, {"tan", 1, OP_TAN, IN_ALL},
    {"asin", 1, OP_ASIN, IN_ALL}, {"acos", 1, OP_ACOS, IN_ALL}, {"atan", 1, OP_ATAN, IN_ALL},
    {"arcsin", 1, OP_ASIN, LT}, {"arccos", 1, OP_ACOS, LT},
    {"arctan", 1, OP_ATAN, NP | PS | LT | XY}, {"atan2", 2, OP_ATAN2, PS | LT | XY},
    {"sinh", 1, OP_SINH, IN_ALL}, {"cosh", 1, OP_COSH, IN_ALL}, {"tanh", 1, OP_TANH, IN_ALL},
    {"asinh", 1, OP_ASINH, IN_ALL}, {"acosh", 1, OP_ACOSH, IN_ALL}, {"atanh", 1, OP_ATANH, IN_ALL},
    {"floor", 1, OP_FLOOR, MODERN}, {"ceil", 1, OP_CEIL, MODERN},
    {"int", 1, OP_TRUNCATE, NP | LT | HS | XY}, {"nint", 1, OP_ROUND_EVEN, NG},
    {"nint", 1, OP_ROUND, HS | XY}, {"round", 1, OP_ROUND, LT},
    {"fmod", 2, OP_REMAINDER, XY}, {"mod", 2, OP_REMAINDER, 0},
    {"min", 2, OP_MIN, MODERN}, {"max", 2, OP_MAX, MODERN},
    {"min", ANY_ARITY, OP_MIN, 0}, {"max", ANY_ARITY, OP_MAX, 0},
    {"limit", 3, OP_LIMIT, PS | LT | XY}, {"uplim", 3, OP_SOFT_MIN, LT}, {"dnlim", 3, OP_SOFT_MAX, LT},
    {"mag", 1, OP_ABS, 0}, {"re", 1, OP_REAL, 0}, {"real", 1, OP_REAL, 0}, {"im", 1, OP_IMAGINARY, 0},
    {"imag", 1, OP_IMAGINARY, 0}, {"img", 1, OP_IMAGINARY, 0}, {"ph", 1, OP_PHASE, 0},
    {"ph", 1, OP_PHASE_IN_DEGREES, PS | LT | HS | XY}, {"phase", 1, OP_PHASE, 0},
    {"phase", 1, OP_PHASE_IN_DEGREES, PS | LT | HS | XY},
    {"u", 1, OP_STEP_HALF, NS | S3}, {"u", 1, OP_STEP, LT}, {"stp", 1, OP_STEP, PS | XY},
    {"uramp", 1, OP_RAMP, NS | LT | XY | S3}, {"u2", 1, OP_RAMP_TO_ONE, NS},
    {"buf", 1, OP_HALF_BUFFER, LT}, {"inv", 1, OP_HALF_NOT, LT},
    {"eq0", 1, OP_IS_ZERO, NS}, {"ne0", 1, OP_IS_NONZERO, NS}, {"gt0", 1, OP_STEP, NS},
    {"lt0", 1, OP_IS_NEGATIVE, NS}, {"ge0", 1, OP_AT_LEAST_ZERO, NS},
    {"le0", 1, OP_AT_MOST_ZERO, NS},
    {"table", ANY_ARITY, OP_TABLE, PS | LT | XY}, {"tbl", ANY_ARITY, OP_TABLE, LT},
    {"pwl", ANY_ARITY, OP_TABLE_EXTENDED, NS}, {"ddt", 1, OP_DERIVATIVE, NS | PS | LT | XY},

    /* Random values can't be compared, so a check takes the nominal one. */
    {"agauss", 3, OP_NOMINAL, NG | HS | XY}, {"gauss", 3, OP_NOMINAL, NG | HS | XY},
    {"aunif", 2, OP_NOMINAL, NG | HS | XY}, {"unif", 2, OP_NOMINAL, NG | HS | XY},
    {"limit", 2, OP_NOMINAL, NG | HS}, {"agauss", 2, OP_NOMINAL, XY}, {"gauss", 2, OP_NOMINAL, XY},
    {"mc", 2, OP_NOMINAL, LT}, {"gauss", 1, OP_NO_DEVIATION, LT}, {"flat", 1, OP_NO_DEVIATION, LT},
};
// clang-format on

const struct dialect_rules *dialect_rules(enum dialect dialect) { return &rules[dialect]; }

bool dialect_named(enum dialect *out, struct word name) {
    for (int i = 0; i < DIALECT_COUNT; i++)
        if (word_is(name, rules[i].name)) {
            *out = (enum dialect)i;
            return true;
        }
    return false;
}

const struct spelling *spelling_at(int index) {
    return index < COUNT_OF(spellings) ? &spellings[index] : NULL;
}

const struct spelling *spelling_read(struct word text, int arity, unsigned dialect) {
    const struct spelling *first = NULL;
    for (const struct spelling *row = spellings; row < spellings + COUNT_OF(spellings); row++) {
        if (row->text[0] != text.text[0] || !word_is(text, row->text) ||
            (row->arity != arity && row->arity != ANY_ARITY))
            continue;
        if (row->dialects & dialect)
            return row;
        first = first ? first : row;
    }
    return first;
}

const struct spelling *spelling_for(enum operation operation, unsigned dialects) {
    for (int i = 0; i < COUNT_OF(spellings); i++)
        if (spellings[i].operation == operation && (spellings[i].dialects & dialects) == dialects)
            return &spellings[i];
    return NULL;
}
