/* A formula is an expression with its names resolved and its constants folded:
 * a list of primitive steps over inputs, evaluated forwards and differentiated backwards. */
#ifndef SNA_EXPR_FORMULA_H
#define SNA_EXPR_FORMULA_H

#include "base/text.h"
#include "expr/operation.h"

#include <complex.h>

enum input_kind {
    INPUT_VOLTAGE,       /* of node `first` over node `second` */
    INPUT_CURRENT,       /* of the element `name`, whose number becomes `first` */
    INPUT_DEVICE_OUTPUT, /* output `second` of the element `first` */
    INPUT_DERIVATIVE,    /* in time, of the step `first` */
    INPUT_TIME,
    INPUT_TEMPERATURE, /* in degrees Celsius */
    INPUT_FREQUENCY,
    INPUT_LAPLACE,     /* s */
    INPUT_MEASUREMENT, /* the .meas result `first` */
    INPUT_RESULT       /* the named result whose signal has the index `first` */
};

/* Which real number an output takes from a complex signal. */
enum part { PART_WHOLE, PART_MAGNITUDE, PART_PHASE, PART_REAL, PART_IMAGINARY, PART_DECIBEL };

struct input {
    enum input_kind kind;
    enum part part;
    bool is_for_power; /* a product that means nothing for phasors */
    int first, second;
    const char *name, *second_name, *at; /* as flat names, until the numbers are known */
};

struct formula_step {
    enum operation operation;
    int operand[3]; /* earlier steps; for OP_INPUT, the input */
    double number;
};

struct formula {
    VECTOR(struct formula_step) steps;
    VECTOR(struct input) inputs;
    int result;
};

/* A step of a formula under construction or, if step < 0, a constant, which needs none. */
struct operand {
    int step;
    double number;
};

static inline struct operand constant_operand(double number) {
    return (struct operand){-1, number};
}
static inline bool is_constant(struct operand operand) { return operand.step < 0; }

struct operand formula_input(struct arena *arena, struct formula *formula, struct input input);
struct operand formula_apply(struct arena *arena, struct formula *formula, enum operation primitive,
                             const struct operand *operands);
struct operand formula_apply2(struct arena *arena, struct formula *formula,
                              enum operation primitive, struct operand x, struct operand y);
/* Straight lines through the `count` points (x0, y0, x1, y1, ...); level beyond the ends
 * unless `extended`. */
struct operand formula_table(struct arena *arena, struct formula *formula, struct operand x,
                             const struct operand *points, int count, bool extended);
int formula_step_of(struct arena *arena, struct formula *formula, struct operand operand);

bool formula_uses(const struct formula *formula, enum input_kind kind);
/* Whether every result is a constant plus constant multiples of voltages, currents
 * and derivatives. Time may appear in the first constant only. */
bool formula_is_affine(struct arena *arena, const struct formula *formula);

/* Fills one value for each step. */
void formula_evaluate(double *values, const struct formula *formula, const double *inputs);
/* The derivatives of `step` by each input. `work` has room for one number a step. */
void formula_gradient(double *slopes, const struct formula *formula, int step, const double *values,
                      double *work);
double complex formula_evaluate_complex(double complex *values, const struct formula *formula,
                                        const double complex *inputs);

#endif
