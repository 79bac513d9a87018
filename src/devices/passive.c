/* Resistors, capacitors, inductors and their couplings. */
#include "devices/device.h"

static double temperature_factor(const struct network *network, const struct element *element) {
    if (!element->detail || !element->detail->settings.count)
        return 1;
    const setting_vector *settings = &element->detail->settings;
    double rise = device_temperature(network, element) -
                  nominal_temperature(network, setting_or(settings, "tnom", NAN));
    if (setting_find(settings, "tce"))
        return pow(1.01, setting_or(settings, "tce", 0) * rise);
    return 1 + (setting_or(settings, "tc1", 0) + setting_or(settings, "tc2", 0) * rise) * rise;
}

static double inductance(const struct network *network, int number) {
    const struct element *element = &network->circuit->elements.items[number];
    return element->value * temperature_factor(network, element) / element_copies(element);
}

static int own_branch(const struct network *network, int element) {
    int branch = network->branch_of[element];
    bool is_ammeter = network->circuit->elements.items[element].kind == ELEMENT_CAPACITOR &&
                      network->branches.items[branch].kind == BRANCH_VOLTAGE;
    return branch + is_ammeter;
}

void set_passive_value(struct network *network, int number, double value) {
    const struct element *element = &network->circuit->elements.items[number];
    struct law *law = &network->laws.items[own_branch(network, number)];
    value *= temperature_factor(network, element);
    if (element->kind == ELEMENT_RESISTOR)
        law->slope = element_copies(element) / value;
    else if (element->kind == ELEMENT_CAPACITOR)
        law->capacity = element_copies(element) * value;
    else
        law->capacity = inductance(network, number);
}

static bool is_taped_inductor(const struct network *network, const struct device *device) {
    return network->branches.items[device->branch].traits & INDUCTIVE;
}

static void warm_passive(struct network *network, struct device *device) {
    if (is_taped_inductor(network, device))
        network->gains.items[device->control].capacity = inductance(network, device->element);
    else
        set_passive_value(network, device->element, device_element(network, device)->value);
}

/* ngspice's ac=: the difference is a source that the resistor's own voltage controls. */
static void passive_at_frequency(const struct network *network, const struct device *device,
                                 const struct phasors *phasors) {
    const struct element *element = device_element(network, device);
    const struct setting *resistance =
        element->detail ? setting_find(&element->detail->settings, "ac") : NULL;
    if (resistance)
        phasors->gains[device->control] =
            element_copies(element) / (resistance->value * temperature_factor(network, element)) -
            network->laws.items[device->branch].slope;
}

static bool build_passive(struct assembly *assembly) {
    const struct element *element = assembly->element;
    const int *node = assembly->node;
    const setting_vector *settings =
        element->detail ? &element->detail->settings : &(setting_vector){0};
    /* A coupled inductor has no admittance of its own, and the current of a sensed one must be
     * known. */
    if (element->kind == ELEMENT_INDUCTOR &&
        (assembly->is_sensed[assembly->number] || element->value == 0)) {
        add_device(assembly, &passive_type, 0);
        int branch = add_branch(assembly, BRANCH_VOLTAGE, node[0], node[1], CONDUCTS | INDUCTIVE);
        if (element->value != 0 || assembly->is_sensed[assembly->number])
            add_branch_control(assembly, branch, branch, STORES);
        else
            assembly->network->devices.count--;
        return true;
    }
    if (settings->count)
        add_device(assembly, &passive_type, 0);
    unsigned traits = element->kind == ELEMENT_RESISTOR   ? CONDUCTS
                      : element->kind == ELEMENT_INDUCTOR ? CONDUCTS | STORES
                      : element->value != 0               ? STORES
                                                          : 0;
    int branch = add_branch(assembly,
                            element->kind == ELEMENT_INDUCTOR ? BRANCH_INDUCTOR : BRANCH_ADMITTANCE,
                            node[0], node[1], traits);
    if (setting_find(settings, "ac"))
        add_voltage_control(assembly, branch, node[0], node[1], CONDUCTS);
    set_passive_value(assembly->network, assembly->number, element->value);
    const struct law *law = &assembly->network->laws.items[branch];
    if (!isfinite(law->slope) || !isfinite(law->capacity))
        return job_error(assembly->job, "value", element->card->text,
                         "the value of '%s' is out of range",
                         element_name(assembly->network->circuit, assembly->number));
    return require_positive(assembly, settings, "ac");
}

const struct device_type passive_type = {.build = build_passive,
                                         .warm = warm_passive,
                                         .at_frequency = passive_at_frequency,
                                         .settings = "tc1 tc2 tce tnom temp dtemp ic ac noisy"};

static bool build_coupling(struct assembly *assembly) {
    const int *inductor = assembly->element->detail->controls.items,
              *branch_of = assembly->network->branch_of;
    if (inductor[0] == inductor[1])
        return job_error(assembly->job, "coupling", assembly->element->card->text,
                         "an inductor cannot be coupled to itself");
    add_device(assembly, &coupling_type, 0);
    add_branch_control(assembly, branch_of[inductor[0]], branch_of[inductor[1]], STORES);
    add_branch_control(assembly, branch_of[inductor[1]], branch_of[inductor[0]], STORES);
    return true;
}

/* M = k sqrt(L1 L2) */
static void warm_coupling(struct network *network, struct device *device) {
    const struct element *element = device_element(network, device);
    const int *inductor = element->detail->controls.items;
    double mutual = element->value *
                    sqrt(fabs(inductance(network, inductor[0]) * inductance(network, inductor[1])));
    network->gains.items[device->control].capacity =
        network->gains.items[device->control + 1].capacity = mutual;
}

const struct device_type coupling_type = {
    .build = build_coupling, .warm = warm_coupling, .settings = ""};
