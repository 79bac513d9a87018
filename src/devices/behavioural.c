/* Sources whose value is a formula: B, POLY, VALUE, TABLE, LAPLACE, and behavioural R, C and L.
 * Each voltage and current in the formula is a control, with the formula's exact derivative
 * as its gain. Each ddt() is an auxiliary node, which a source holds at the derivative. */
#include "devices/filter.h"
#include "devices/piecewise.h"

enum { NO_CONTROL = -1 };

struct behaviour {
    const struct formula *formula,
        *transfer; /* the latter is NULL where a filter's branches do its work */
    const struct response *response;
    int branch; /* the one that carries the formula */
    bool follows_frequency;
    int control_count; /* of each of its branches */
    int *control_of;   /* by input: which of them it is */
    int_vector steps;  /* by branch: the step that is its output or, for a ddt(), its charge */
    struct piecewise law;
    double *inputs, *slopes;
    double dc_gain;
};

static double complex transfer_at(const struct formula *transfer, double omega,
                                  double complex *work) {
    double complex *inputs = work + transfer->steps.count;
    for (int i = 0; i < transfer->inputs.count; i++)
        inputs[i] =
            transfer->inputs.items[i].kind == INPUT_LAPLACE ? I * omega : omega / (2 * M_PI);
    return formula_evaluate_complex(work, transfer, inputs);
}

static void need_work(struct network *network, int size) {
    if (size > network->frequency_work_size)
        network->frequency_work_size = size;
}

static bool needs_state_space(const struct circuit *circuit) {
    EACH(analysis, circuit->analyses)
        if (analysis->kind == ANALYSIS_TRAN || analysis->kind == ANALYSIS_PZ)
            return true;
    return false;
}

/* Leaves `factors` empty where the function itself is to be evaluated at each frequency. */
static bool prepare_transfer(fraction_vector *factors, struct assembly *assembly,
                             struct behaviour *behaviour) {
    struct network *network = assembly->network;
    const struct formula *transfer = behaviour->transfer;
    const char *at = assembly->element->card->text;
    EACH(input, transfer->inputs)
        if (input->kind != INPUT_LAPLACE && input->kind != INPUT_FREQUENCY)
            return job_error(assembly->job, "transfer", at,
                             "a transfer function may depend on nothing but s");
    if (needs_state_space(network->circuit) &&
        (*factors = formula_fractions(network->arena, transfer)).count) {
        behaviour->transfer = NULL;
        return true;
    }
    int work_size = transfer->steps.count + transfer->inputs.count;
    need_work(network, work_size);
    behaviour->dc_gain =
        creal(transfer_at(transfer, 0, NEW_ARRAY(network->arena, double complex, work_size)));
    return isfinite(behaviour->dc_gain) ||
           job_unsupported(assembly->job, "unsupported-feature", at,
                           "a transfer function with a pole at s = 0 is not supported");
}

/* By input. */
static const bool *inputs_of_step(struct arena *arena, const struct formula *formula, int last) {
    bool *is_needed = NEW_ARRAY(arena, bool, last + 1),
         *is_read = NEW_ARRAY(arena, bool, formula->inputs.count);
    is_needed[last] = true;
    for (int number = last; number >= 0; number--) {
        const struct formula_step *step = &formula->steps.items[number];
        if (is_needed[number] && step->operation == OP_INPUT)
            is_read[step->operand[0]] = true;
        for (int i = 0; is_needed[number] && i < operation_arity(step->operation); i++)
            is_needed[step->operand[i]] = true;
    }
    return is_read;
}

/* One for each input. If `is_read` is given, only those have the traits. */
static void add_controls(struct assembly *assembly, const struct behaviour *behaviour,
                         const int *derivative_nodes, int branch, unsigned all_traits,
                         const bool *is_read) {
    const struct formula *formula = behaviour->formula;
    for (int i = 0; i < formula->inputs.count; i++) {
        const struct input *input = &formula->inputs.items[i];
        unsigned traits = !is_read || is_read[i] ? all_traits : 0;
        if (input->kind == INPUT_VOLTAGE)
            add_voltage_control(assembly, branch, input->first, input->second, traits);
        else if (input->kind == INPUT_CURRENT)
            add_element_control(assembly, branch, input->first, traits);
        else if (input->kind == INPUT_DERIVATIVE)
            add_voltage_control(assembly, branch, derivative_nodes[i], GROUND, traits);
    }
}

static bool inputs_are_supported(struct assembly *assembly, const struct formula *formula) {
    EACH(input, formula->inputs)
        if (input->part != PART_WHOLE ||
            (input->kind == INPUT_FREQUENCY && formula_uses(formula, INPUT_DERIVATIVE)))
            return job_unsupported(
                assembly->job, "unsupported-feature", input->at,
                input->part ? "a value that depends on a part of a phasor is not supported"
                            : "a charge or a flux that depends on the frequency is not supported");
    return true;
}

static bool build_behavioural(struct assembly *assembly) {
    struct arena *arena = assembly->network->arena;
    const struct element_detail *detail = assembly->element->detail;
    const struct formula *formula = detail->formula;
    int input_count = formula->inputs.count, *derivative_nodes = NEW_ARRAY(arena, int, input_count);
    struct behaviour *behaviour = add_device(assembly, &behavioural_type, sizeof *behaviour);
    *behaviour = (struct behaviour){
        .formula = formula,
        .transfer = detail->transfer,
        .response = detail->response,
        .follows_frequency = formula_uses(formula, INPUT_FREQUENCY),
        .dc_gain = detail->response ? creal(response_at(detail->response, 0)) : 1,
        .control_of = NEW_ARRAY(arena, int, input_count),
        .inputs = NEW_ARRAY(arena, double, input_count),
        .slopes = NEW_ARRAY(arena, double, input_count),
        .law = piecewise_create(assembly, formula)};
    fraction_vector factors = {0};
    if (!inputs_are_supported(assembly, formula) ||
        (detail->transfer && !prepare_transfer(&factors, assembly, behaviour)))
        return false;
    if (behaviour->transfer || behaviour->response)
        assembly->network->only_in_frequency = assembly->element;
    if (behaviour->follows_frequency) {
        assembly->network->follows_frequency = assembly->element;
        need_work(assembly->network, input_count + formula->steps.count);
    }
    for (int i = 0; i < input_count; i++) {
        enum input_kind kind = formula->inputs.items[i].kind;
        behaviour->control_of[i] =
            kind <= INPUT_DERIVATIVE ? behaviour->control_count++ : NO_CONTROL;
        if (kind == INPUT_DERIVATIVE)
            derivative_nodes[i] = add_inner_node(assembly, "ddt", true);
    }
    bool drives_voltage = assembly->element->kind == ELEMENT_FORMULA_VOLTAGE;
    unsigned at_dc = detail->is_storage ? 0 : CONDUCTS;
    int output =
        add_branch(assembly, drives_voltage ? BRANCH_VOLTAGE : BRANCH_CURRENT, assembly->node[0],
                   assembly->node[1],
                   drives_voltage ? CONDUCTS | (detail->is_storage ? INDUCTIVE : 0) : at_dc);
    int filtered = factors.count ? add_inner_node(assembly, "filter", true) : GROUND;
    behaviour->branch =
        factors.count ? add_branch(assembly, BRANCH_CURRENT, GROUND, filtered, CONDUCTS) : output;
    add_controls(assembly, behaviour, derivative_nodes, behaviour->branch, at_dc, NULL);
    PUSH(arena, behaviour->steps, formula->result);
    for (int i = 0; i < input_count; i++)
        if (formula->inputs.items[i].kind == INPUT_DERIVATIVE) {
            add_controls(assembly, behaviour, derivative_nodes,
                         add_branch(assembly, BRANCH_VOLTAGE, derivative_nodes[i], GROUND,
                                    CONDUCTS | STORES),
                         STORES, inputs_of_step(arena, formula, formula->inputs.items[i].first));
            PUSH(arena, behaviour->steps, formula->inputs.items[i].first);
        }
    add_filter(assembly, &factors, filtered, output);
    if (!formula_is_affine(arena, formula)) {
        assembly->network->is_nonlinear = assembly->network->has_kinks = true;
        assembly->network->is_curved |= behaviour->law.is_curved;
    }
    assembly->network->follows_time |= formula_uses(formula, INPUT_TIME);
    return true;
}

static void evaluate(struct network *network, struct device *device, const struct moment *moment) {
    struct behaviour *behaviour = device->data;
    const struct formula *formula = behaviour->formula;
    for (int i = 0; i < formula->inputs.count; i++)
        behaviour->inputs[i] =
            behaviour->control_of[i] != NO_CONTROL
                ? control_value(network, moment, device->control + behaviour->control_of[i])
            : formula->inputs.items[i].kind == INPUT_TIME      ? moment->time
            : formula->inputs.items[i].kind == INPUT_FREQUENCY ? 0
                                                               : network->temperature;
    piecewise_evaluate(&behaviour->law, network, behaviour->inputs, moment->holds_comparators);
}

static void compare_behavioural(struct network *network, struct device *device,
                                const struct moment *moment) {
    evaluate(network, device, moment);
    piecewise_mark_used(&((struct behaviour *)device->data)->law, network);
}

static bool load_behavioural(struct network *network, struct device *device,
                             const struct moment *moment) {
    struct behaviour *behaviour = device->data;
    const struct formula *formula = behaviour->formula;
    evaluate(network, device, moment);
    for (int k = 0; k < behaviour->steps.count; k++) {
        int step = behaviour->steps.items[k];
        struct gain *gains =
            network->gains.items + device->control + (ptrdiff_t)k * behaviour->control_count;
        double constant = behaviour->law.values[step];
        piecewise_gradient(behaviour->slopes, &behaviour->law, step);
        for (int i = 0; i < formula->inputs.count; i++) {
            if (behaviour->control_of[i] == NO_CONTROL)
                continue;
            double slope = behaviour->slopes[i];
            gains[behaviour->control_of[i]] =
                k ? (struct gain){.capacity = slope}
                  : (struct gain){.slope = slope * behaviour->dc_gain};
            constant -= slope * behaviour->inputs[i];
        }
        network->laws.items[behaviour->branch + k] =
            k ? (struct law){.charge = constant}
              : (struct law){.constant = constant * behaviour->dc_gain};
    }
    if (behaviour->transfer ||
        behaviour->response) /* kept for the AC gains, since the gain at DC may be 0 */
        piecewise_gradient(behaviour->slopes, &behaviour->law, formula->result);
    return false;
}

/* In `work`, since several threads may be at it. */
static const double *slopes_at(const struct behaviour *behaviour, double hertz, double *work) {
    const struct formula *formula = behaviour->formula;
    double *inputs = work, *slopes = inputs + formula->inputs.count,
           *values = slopes + formula->inputs.count;
    for (int i = 0; i < formula->inputs.count; i++)
        inputs[i] = formula->inputs.items[i].kind == INPUT_FREQUENCY ? hertz : behaviour->inputs[i];
    formula_evaluate(values, formula, inputs);
    formula_gradient(slopes, formula, formula->result, values, values + formula->steps.count);
    return slopes;
}

static void behavioural_at_frequency(const struct network *network, const struct device *device,
                                     const struct phasors *phasors) {
    const struct behaviour *behaviour = device->data;
    double hertz = phasors->omega / (2 * M_PI);
    (void)network;
    if (!behaviour->transfer && !behaviour->response && !behaviour->follows_frequency)
        return;
    double complex gain = behaviour->transfer
                              ? transfer_at(behaviour->transfer, phasors->omega, phasors->work)
                          : behaviour->response ? response_at(behaviour->response, hertz)
                                                : 1;
    const double *slopes = behaviour->follows_frequency
                               ? slopes_at(behaviour, hertz, (double *)phasors->work)
                               : behaviour->slopes;
    for (int i = 0; i < behaviour->formula->inputs.count; i++)
        if (behaviour->control_of[i] != NO_CONTROL)
            phasors->gains[device->control + behaviour->control_of[i]] = gain * slopes[i];
}

const struct device_type behavioural_type = {.build = build_behavioural,
                                             .load = load_behavioural,
                                             .compare = compare_behavioural,
                                             .at_frequency = behavioural_at_frequency,
                                             .settings = ""};
