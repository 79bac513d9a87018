/* A transient that starts from given conditions, in s. An inductor's current i0 is a source i0/s
 * beside it, a capacitor's voltage v0 a source -C v0, and a constant source is a step. */
#include "explain/derivation.h"

static double initial_voltage(const struct circuit *circuit, int node) {
    double volts = 0;
    EACH(given, circuit->initial_voltages)
        volts = given->node == node ? given->value : volts;
    return volts;
}

double initial_condition(const struct derivation *derivation, int number) {
    const struct circuit *circuit = derivation->circuit;
    const struct branch *branch = &derivation->network->branches.items[number];
    const struct element *element =
        branch->element == NO_ELEMENT ? NULL : &circuit->elements.items[branch->element];
    if (!element || !(branch->traits & STORES) ||
        (element->kind != ELEMENT_CAPACITOR && element->kind != ELEMENT_INDUCTOR))
        return 0;
    double absent = element->kind == ELEMENT_INDUCTOR
                        ? 0
                        : initial_voltage(circuit, element->node[0]) -
                              initial_voltage(circuit, element->node[1]);
    return element->detail ? setting_or(&element->detail->settings, "ic", absent) : absent;
}

bool starts_from_conditions(const struct derivation *derivation, const struct analysis *transient) {
    const struct network *network = derivation->network;
    bool has_any = false, is_possible = !network->is_nonlinear;
    for (int i = 0; i < network->branches.count; i++)
        if (initial_condition(derivation, i) != 0) {
            has_any = true;
            is_possible &= network->branches.items[i].kind != BRANCH_VOLTAGE; /* it is coupled */
        }
    is_possible &= transient->uses_initial_conditions;
    if (has_any && !is_possible &&
        (transient->uses_initial_conditions || derivation->circuit->initial_voltages.count))
        job_warn(derivation->job, "initial-condition", transient->card->text,
                 "the initial conditions are left out: they count only with uic, in a linear "
                 "circuit, and not for a coupled inductor");
    return has_any && is_possible;
}

bool is_step_source(const struct derivation *derivation, int number) {
    const struct branch *branch = &derivation->network->branches.items[number];
    if (!derivation->has_conditions || !(branch->traits & INDEPENDENT))
        return false;
    const struct element *source = &derivation->circuit->elements.items[branch->element];
    return !source->detail || !source->detail->shape;
}

double complex starting_drive(const struct derivation *derivation, int number, double complex s) {
    const struct branch *branch = &derivation->network->branches.items[number];
    const struct law *law = &derivation->network->laws.items[number];
    if (branch->traits & INDEPENDENT)
        return is_step_source(derivation, number) ? law->constant / s : law->constant;
    double condition = initial_condition(derivation, number);
    return branch->kind == BRANCH_INDUCTOR ? condition / s : -law->capacity * condition;
}
