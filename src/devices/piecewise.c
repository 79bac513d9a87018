/* Logic and choices are multilinear in their truth values, which changes nothing at 0 and 1, and
 * averages them while a comparator slides. */
#include "devices/piecewise.h"

enum { NO_COMPARATOR = -1 };

struct piece {
    int arity;
    /* Its own. In logic, one for the truth of each operand that is no truth value yet. */
    int comparators[2];
    bool varies, is_stepwise, is_truth, is_used;
    double slopes[3]; /* by each operand */
    double weight;    /* the derivative of a result by this step */
};

static int truth_operands(enum operation operation) {
    return operation == OP_AND || operation == OP_OR       ? 2
           : operation == OP_NOT || operation == OP_CHOICE ? 1
                                                           : 0;
}

static bool is_corner(enum operation operation) {
    return operation == OP_ABS || operation == OP_MIN || operation == OP_MAX;
}

/* Of what comparator_input() gives. False if the operation is smooth. */
static bool comparator_kind_of(enum comparator_kind *out, enum operation operation) {
    // clang-format off
    switch (operation) {
    case OP_LESS: case OP_GREATER: *out = COMPARE_ABOVE; return true;
    case OP_AT_MOST: case OP_AT_LEAST: case OP_MIN: case OP_MAX: *out = COMPARE_NOT_BELOW; return true;
    case OP_ABS: case OP_SGN: case OP_EQUAL: case OP_UNEQUAL: *out = COMPARE_SIGN; return true;
    case OP_FLOOR: case OP_CEIL: *out = COMPARE_FLOOR; return true;
    case OP_ROUND_EVEN: *out = COMPARE_NEAREST; return true;
    default: return false;
    }
    // clang-format on
}

static bool keeps_lines_straight(enum operation operation, const struct piece *const operand[3]) {
    return operation == OP_ADD || operation == OP_SUBTRACT || operation == OP_NEGATE ||
           (operation == OP_MULTIPLY && (operand[0]->is_stepwise || operand[1]->is_stepwise)) ||
           (operation == OP_DIVIDE && operand[1]->is_stepwise);
}

static void plan_piece(struct piecewise *law, struct assembly *assembly, int number) {
    const struct formula_step *step = &law->formula->steps.items[number];
    struct piece *piece = &law->pieces[number];
    const struct piece *operand[3] = {piece, piece, piece};
    *piece = (struct piece){.arity = operation_arity(step->operation),
                            .comparators = {NO_COMPARATOR, NO_COMPARATOR},
                            .is_stepwise = true,
                            .is_truth = operation_is_boolean(step->operation)};
    if (step->operation == OP_INPUT) {
        piece->varies = law->formula->inputs.items[step->operand[0]].kind <= INPUT_TIME;
        piece->is_stepwise = !piece->varies;
    }
    for (int i = 0; i < piece->arity; i++) {
        operand[i] = &law->pieces[step->operand[i]];
        piece->varies |= operand[i]->varies;
        piece->is_stepwise &= operand[i]->is_stepwise || i < truth_operands(step->operation);
    }
    struct comparator comparator = {.kind = COMPARE_SIGN};
    for (int i = 0; i < truth_operands(step->operation); i++)
        if (operand[i]->varies && !operand[i]->is_truth)
            piece->comparators[i] = add_comparator(assembly, comparator);
    if (piece->varies && comparator_kind_of(&comparator.kind, step->operation)) {
        comparator.is_corner = is_corner(step->operation);
        piece->comparators[0] = add_comparator(assembly, comparator);
        piece->is_stepwise |= !comparator.is_corner;
    } else if (piece->arity && !truth_operands(step->operation)) {
        law->is_curved |= !piece->is_stepwise && !keeps_lines_straight(step->operation, operand);
    }
}

struct piecewise piecewise_create(struct assembly *assembly, const struct formula *formula) {
    struct network *network = assembly->network;
    struct piecewise law = {.formula = formula,
                            .pieces = NEW_ARRAY(network->arena, struct piece, formula->steps.count),
                            .values = NEW_ARRAY(network->arena, double, formula->steps.count)};
    int before = network->comparators.count;
    for (int number = 0; number < formula->steps.count; number++)
        plan_piece(&law, assembly, number);
    law.comparator_count = network->comparators.count - before;
    return law;
}

struct comparing {
    struct comparator *comparators;
    bool holds;
};

static double compare(struct piece *piece, enum operation operation, const double operand[3],
                      struct comparing comparing) {
    double x = operand[0], y = operand[1], *slopes = piece->slopes, slope;
    bool is_turned = operation == OP_LESS || operation == OP_AT_MOST || operation == OP_MIN ||
                     operation == OP_CEIL;
    double output = comparator_read(&comparing.comparators[piece->comparators[0]],
                                    x == y      ? 0
                                    : is_turned ? y - x
                                                : x - y,
                                    fabs(x) + fabs(y), comparing.holds, &slope);
    if (operation == OP_ABS) {
        slopes[0] = output;
        return output * x;
    }
    if (is_corner(operation)) {
        slopes[0] = output, slopes[1] = 1 - output;
        return output != 0 ? x : y;
    }
    if (operation == OP_EQUAL || operation == OP_UNEQUAL) {
        slopes[0] = slopes[1] = 0;
        return (output == 0) == (operation == OP_EQUAL);
    }
    slopes[0] = is_turned && operation != OP_CEIL ? -slope : slope;
    slopes[1] = -slopes[0];
    return operation == OP_CEIL ? -output : output;
}

static double decide(const struct piecewise *law, int number, double operand[3],
                     struct comparing comparing) {
    const struct formula_step *step = &law->formula->steps.items[number];
    struct piece *piece = &law->pieces[number];
    double *slopes = piece->slopes, passes[2] = {0, 0}, unused;
    for (int i = 0; i < truth_operands(step->operation); i++) {
        passes[i] = law->pieces[step->operand[i]].is_truth;
        if (piece->comparators[i] != NO_COMPARATOR)
            operand[i] = comparator_read(&comparing.comparators[piece->comparators[i]], operand[i],
                                         fabs(operand[i]), comparing.holds, &unused);
        if (passes[i] == 0)
            operand[i] = operand[i] != 0;
    }
    double x = operand[0], y = operand[1], z = operand[2];
    switch (step->operation) {
    case OP_NOT:
        slopes[0] = -passes[0];
        return 1 - x;
    case OP_AND:
        slopes[0] = passes[0] * y, slopes[1] = passes[1] * x;
        return x * y;
    case OP_OR:
        slopes[0] = passes[0] * (1 - y), slopes[1] = passes[1] * (1 - x);
        return x + y - x * y;
    default:
        slopes[0] = isfinite(y - z) ? passes[0] * (y - z) : 0, slopes[1] = x, slopes[2] = 1 - x;
        return x == 1 ? y : x == 0 ? z : z + x * (y - z);
    }
}

static double evaluate_piece(const struct piecewise *law, int number, struct comparing comparing) {
    const struct formula_step *step = &law->formula->steps.items[number];
    struct piece *piece = &law->pieces[number];
    double operand[3] = {0, 0, 0}, *slopes = piece->slopes;
    for (int i = 0; i < piece->arity; i++)
        operand[i] = law->values[step->operand[i]];
    switch (step->operation) {
    case OP_ADD:
        slopes[0] = slopes[1] = 1;
        return operand[0] + operand[1];
    case OP_SUBTRACT:
        slopes[0] = 1, slopes[1] = -1;
        return operand[0] - operand[1];
    case OP_NOT:
    case OP_AND:
    case OP_OR:
    case OP_CHOICE:
        return decide(law, number, operand, comparing);
    default:
        break;
    }
    if (piece->comparators[0] != NO_COMPARATOR)
        return compare(piece, step->operation, operand, comparing);
    double value = operation_value(step->operation, operand, true);
    operation_slopes(slopes, step->operation, operand, value);
    return value;
}

void piecewise_evaluate(struct piecewise *law, struct network *network, const double *inputs,
                        bool holds) {
    struct comparing comparing = {network->comparators.items, holds};
    for (int number = 0; number < law->formula->steps.count; number++) {
        const struct formula_step *step = &law->formula->steps.items[number];
        law->values[number] = step->operation == OP_CONSTANT ? step->number
                              : step->operation == OP_INPUT
                                  ? inputs[step->operand[0]]
                                  : evaluate_piece(law, number, comparing);
    }
}

void piecewise_gradient(double *slopes, struct piecewise *law, int step) {
    struct piece *pieces = law->pieces;
    for (int i = 0; i < law->formula->inputs.count; i++)
        slopes[i] = 0;
    pieces[step].weight = 1;
    for (int number = step; number >= 0; number--) {
        const struct formula_step *current = &law->formula->steps.items[number];
        double weight = pieces[number].weight;
        pieces[number].weight = 0;
        if (weight == 0)
            continue;
        if (current->operation == OP_INPUT)
            slopes[current->operand[0]] += weight;
        for (int i = 0; i < pieces[number].arity; i++)
            pieces[current->operand[i]].weight += weight * pieces[number].slopes[i];
    }
}

void piecewise_mark_used(struct piecewise *law, struct network *network) {
    const struct formula *formula = law->formula;
    law->pieces[formula->result].is_used = true;
    EACH(input, formula->inputs)
        if (input->kind == INPUT_DERIVATIVE)
            law->pieces[input->first].is_used = true;
    for (int number = formula->steps.count - 1; number >= 0; number--) {
        const struct formula_step *step = &formula->steps.items[number];
        struct piece *piece = &law->pieces[number];
        for (int i = 0; i < COUNT_OF(piece->comparators); i++)
            if (piece->comparators[i] != NO_COMPARATOR)
                network->comparators.items[piece->comparators[i]].is_used = piece->is_used;
        for (int i = 0; i < piece->arity && piece->is_used; i++)
            law->pieces[step->operand[i]].is_used |=
                step->operation != OP_CHOICE || i == 0 || piece->slopes[i] != 0;
        piece->is_used = false;
    }
}
