#include "expr/formula.h"

#include <math.h>

static struct operand add_step(struct arena *arena, struct formula *formula,
                               struct formula_step step) {
    PUSH(arena, formula->steps, step);
    return (struct operand){formula->steps.count - 1, 0};
}

int formula_step_of(struct arena *arena, struct formula *formula, struct operand operand) {
    if (!is_constant(operand))
        return operand.step;
    return add_step(arena, formula, (struct formula_step){OP_CONSTANT, {0}, operand.number}).step;
}

static bool same_input(const struct input *a, const struct input *b) {
    return a->kind == b->kind && a->part == b->part && a->first == b->first &&
           a->second == b->second && (!a->name || same_string(a->name, b->name)) &&
           (!a->second_name || same_string(a->second_name, b->second_name));
}

struct operand formula_input(struct arena *arena, struct formula *formula, struct input input) {
    int number = 0;
    while (number < formula->inputs.count && !same_input(&formula->inputs.items[number], &input))
        number++;
    if (number == formula->inputs.count)
        PUSH(arena, formula->inputs, input);
    return add_step(arena, formula, (struct formula_step){OP_INPUT, {number}, 0});
}

struct operand formula_apply(struct arena *arena, struct formula *formula, enum operation primitive,
                             const struct operand *operands) {
    if (primitive == OP_CHOICE && is_constant(operands[0]))
        return operands[operands[0].number != 0 ? 1 : 2];
    int arity = operation_arity(primitive), constants = 0;
    double numbers[3] = {0};
    for (int i = 0; i < arity; i++) {
        constants += is_constant(operands[i]);
        numbers[i] = operands[i].number;
    }
    if (constants == arity)
        return constant_operand(operation_value(primitive, numbers, false));
    struct formula_step step = {.operation = primitive};
    for (int i = 0; i < arity; i++)
        step.operand[i] = formula_step_of(arena, formula, operands[i]);
    return add_step(arena, formula, step);
}

struct operand formula_apply2(struct arena *arena, struct formula *formula,
                              enum operation primitive, struct operand x, struct operand y) {
    return formula_apply(arena, formula, primitive, (struct operand[3]){x, y});
}

static struct operand line_through(struct arena *arena, struct formula *formula, struct operand x,
                                   const struct operand ends[4]) {
    struct operand run = formula_apply2(arena, formula, OP_SUBTRACT, ends[2], ends[0]);
    if (is_constant(run) && run.number == 0)
        return ends[3];
    struct operand rise = formula_apply2(arena, formula, OP_SUBTRACT, ends[3], ends[1]);
    struct operand slope = formula_apply2(arena, formula, OP_DIVIDE, rise, run);
    struct operand along = formula_apply2(arena, formula, OP_SUBTRACT, x, ends[0]);
    return formula_apply2(arena, formula, OP_ADD, ends[1],
                          formula_apply2(arena, formula, OP_MULTIPLY, slope, along));
}

struct operand formula_table(struct arena *arena, struct formula *formula, struct operand x,
                             const struct operand *points, int count, bool extended) {
    const struct operand *last = points + 2 * (size_t)(count - 1);
    struct operand rest =
        extended && count > 1 ? line_through(arena, formula, x, last - 2) : last[1];
    for (int i = count - 1; i >= (extended ? 1 : 0); i--) {
        const struct operand *point = points + 2 * (size_t)i;
        struct operand choice[3] = {formula_apply2(arena, formula, OP_LESS, x, point[0]),
                                    i ? line_through(arena, formula, x, point - 2) : point[1],
                                    rest};
        rest = formula_apply(arena, formula, OP_CHOICE, choice);
    }
    return rest;
}

bool formula_uses(const struct formula *formula, enum input_kind kind) {
    EACH(input, formula->inputs)
        if (input->kind == kind)
            return true;
    return false;
}

enum dependence { FIXED, ON_TIME, AFFINE, NONLINEAR };

static enum dependence dependence_of(const struct formula *formula, const struct formula_step *step,
                                     const unsigned char *known) {
    if (step->operation == OP_INPUT) {
        enum input_kind kind = formula->inputs.items[step->operand[0]].kind;
        return kind <= INPUT_DERIVATIVE ? AFFINE : kind == INPUT_TIME ? ON_TIME : FIXED;
    }
    enum dependence of[3] = {FIXED, FIXED, FIXED}, most = FIXED;
    for (int i = 0; i < operation_arity(step->operation); i++) {
        of[i] = (enum dependence)known[step->operand[i]];
        most = of[i] > most ? of[i] : most;
    }
    bool stays_affine = step->operation == OP_ADD || step->operation == OP_SUBTRACT ||
                        step->operation == OP_NEGATE ||
                        (step->operation == OP_MULTIPLY && (of[0] == FIXED || of[1] == FIXED)) ||
                        (step->operation == OP_DIVIDE && of[1] == FIXED);
    return most == AFFINE && !stays_affine ? NONLINEAR : most;
}

bool formula_is_affine(struct arena *arena, const struct formula *formula) {
    unsigned char *known = NEW_ARRAY(arena, unsigned char, formula->steps.count);
    for (int i = 0; i < formula->steps.count; i++) {
        known[i] = (unsigned char)dependence_of(formula, &formula->steps.items[i], known);
        if (known[i] == NONLINEAR)
            return false;
    }
    return true;
}

static void gather(double operand[3], const struct formula_step *step, const double *values) {
    for (int i = 0, arity = operation_arity(step->operation); i < 3; i++)
        operand[i] = i < arity ? values[step->operand[i]] : 0;
}

void formula_evaluate(double *values, const struct formula *formula, const double *inputs) {
    for (int i = 0; i < formula->steps.count; i++) {
        const struct formula_step *step = &formula->steps.items[i];
        double operand[3];
        gather(operand, step, values);
        values[i] = step->operation == OP_CONSTANT ? step->number
                    : step->operation == OP_INPUT  ? inputs[step->operand[0]]
                                                  : operation_value(step->operation, operand, true);
    }
}

void formula_gradient(double *slopes, const struct formula *formula, int step, const double *values,
                      double *work) {
    for (int i = 0; i < formula->inputs.count; i++)
        slopes[i] = 0;
    memset(work, 0, (size_t)step * sizeof *work);
    work[step] = 1;
    for (int i = step; i >= 0; i--) {
        const struct formula_step *current = &formula->steps.items[i];
        if (work[i] == 0 || current->operation == OP_CONSTANT)
            continue;
        if (current->operation == OP_INPUT) {
            slopes[current->operand[0]] += work[i];
            continue;
        }
        double operand[3], slope[3];
        gather(operand, current, values);
        operation_slopes(slope, current->operation, operand, values[i]);
        for (int k = 0; k < operation_arity(current->operation); k++)
            work[current->operand[k]] += work[i] * slope[k];
    }
}

static double complex complex_power(double complex x, double complex y) {
    enum { LARGEST_BY_PRODUCTS = 32 };
    double whole = creal(y);
    if (cimag(y) != 0 || whole != floor(whole) || whole < 0 || whole > LARGEST_BY_PRODUCTS)
        return x == 0 && whole > 0 ? 0 : cpow(x, y);
    double complex product = 1;
    for (int i = 0; i < (int)whole; i++)
        product *= x;
    return product;
}

static double complex complex_value(enum operation operation, const double complex operand[3]) {
    double complex x = operand[0], y = operand[1];
    double real[3] = {creal(x), creal(y), creal(operand[2])};
    // clang-format off
    switch (operation) {
    case OP_NEGATE: return -x;
    case OP_ADD: return x + y;
    case OP_SUBTRACT: return x - y;
    case OP_MULTIPLY: return x * y;
    case OP_DIVIDE: return x / y;
    case OP_ABS: return cabs(x);
    case OP_REAL: return creal(x);
    case OP_IMAGINARY: return cimag(x);
    case OP_PHASE: return carg(x);
    case OP_CHOICE: return x != 0 ? y : operand[2];
    default: break;
    }
    if (cimag(x) == 0 && cimag(y) == 0)
        return operation_value(operation, real, false);
    switch (operation) {
    case OP_POWER: case OP_POWER_OF_ABS: case OP_POWER_SIGNED: return complex_power(x, y);
    case OP_SQRT: return csqrt(x);
    case OP_EXP: return cexp(x);
    case OP_LN: return clog(x);
    case OP_LOG10: return clog(x) * M_LOG10E;
    case OP_SIN: return csin(x);
    case OP_COS: return ccos(x);
    case OP_SINH: return csinh(x);
    case OP_COSH: return ccosh(x);
    case OP_TANH: return ctanh(x);
    default: return NAN;
    }
    // clang-format on
}

double complex formula_evaluate_complex(double complex *values, const struct formula *formula,
                                        const double complex *inputs) {
    for (int i = 0; i < formula->steps.count; i++) {
        const struct formula_step *step = &formula->steps.items[i];
        double complex operand[3] = {0};
        for (int k = 0; k < operation_arity(step->operation); k++)
            operand[k] = values[step->operand[k]];
        values[i] = step->operation == OP_CONSTANT ? step->number
                    : step->operation == OP_INPUT  ? inputs[step->operand[0]]
                                                   : complex_value(step->operation, operand);
    }
    return values[formula->result];
}
