/* What expressions can compute, whatever a dialect calls it. */
#ifndef SNA_EXPR_OPERATION_H
#define SNA_EXPR_OPERATION_H

#include <stdbool.h>

// clang-format off
enum operation {
    OP_CONSTANT, OP_INPUT,
    /* Primitive, of one operand. */
    OP_NEGATE, OP_NOT, OP_ABS, OP_SGN, OP_SQRT, OP_EXP, OP_LN, OP_LOG10, OP_SIN, OP_COS, OP_TAN,
    OP_ASIN, OP_ACOS, OP_ATAN, OP_SINH, OP_COSH, OP_TANH, OP_ASINH, OP_ACOSH, OP_ATANH,
    OP_FLOOR, OP_CEIL, OP_ROUND_EVEN, OP_REAL, OP_IMAGINARY, OP_PHASE,
    /* Of two. */
    OP_ADD, OP_SUBTRACT, OP_MULTIPLY, OP_DIVIDE, OP_POWER, OP_POWER_OF_ABS, OP_POWER_SIGNED,
    OP_MIN, OP_MAX, OP_LESS, OP_AT_MOST, OP_GREATER, OP_AT_LEAST, OP_EQUAL, OP_UNEQUAL, OP_AND, OP_OR,
    /* Of three. */
    OP_CHOICE,
    /* Defined by the primitive ones. */
    OP_XOR, OP_HALF_NOT, OP_HALF_AND, OP_HALF_OR, OP_HALF_XOR, OP_HALF_CHOICE, OP_HALF_BUFFER,
    OP_TRUNCATE, OP_ROUND, OP_REMAINDER, OP_QUOTIENT, OP_SQUARE, OP_CUBE_ROOT, OP_HYPOT, OP_ATAN2,
    OP_POWER_WHOLE, OP_POWER_WHOLE_IF_NEGATIVE, OP_LN_SIGNED, OP_LOG10_SIGNED, OP_SQRT_SIGNED,
    OP_DECIBEL, OP_DECIBEL_SIGNED, OP_COPY_SIGN, OP_LIMIT, OP_STEP, OP_STEP_HALF, OP_RAMP, OP_RAMP_TO_ONE,
    OP_IS_ZERO, OP_IS_NONZERO, OP_IS_NEGATIVE, OP_AT_LEAST_ZERO, OP_AT_MOST_ZERO,
    OP_SOFT_MIN, OP_SOFT_MAX, OP_PHASE_IN_DEGREES, OP_NOMINAL, OP_NO_DEVIATION,
    /* Built by the binder. */
    OP_TABLE, OP_TABLE_EXTENDED, OP_DERIVATIVE,
    OP_COUNT
};
// clang-format on

static inline bool operation_is_primitive(enum operation operation) {
    return operation <= OP_CHOICE;
}

static inline int operation_arity(enum operation primitive) {
    return primitive <= OP_INPUT ? 0 : primitive < OP_ADD ? 1 : primitive < OP_CHOICE ? 2 : 3;
}

/* The operation in terms of others, over the operands x, y and z, or NULL. The text is in
 * ngspice's parameter language. Primitives have one where some dialect lacks them. */
const char *operation_definition(enum operation operation);
/* Whether the result is always 0 or 1. */
bool operation_is_boolean(enum operation operation);
/* LTspice's logic switches at 0.5, the others' at 0. On operands that are 0 or 1 the two
 * agree; this gives the other one of such a pair, or the operation itself. */
enum operation operation_twin(enum operation operation);

/* A primitive's value. Outside its domain it is NaN, or if `total` the real part. */
double operation_value(enum operation operation, const double operand[3], bool total);
/* Its derivative by each operand, given its value. */
void operation_slopes(double slope[3], enum operation operation, const double operand[3],
                      double value);

#endif
