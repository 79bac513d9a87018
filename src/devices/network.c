/* What analyses ask of all devices at once. */
#include "devices/batch.h"

void network_set_temperature(struct network *network, double celsius) {
    network->temperature = celsius;
    network->fault = NULL;
    EACH(device, network->devices)
        if (device->type->warm)
            device->type->warm(network, device);
}

int network_source_branch(const struct network *network, int element) {
    int branch = network->branch_of[element];
    while (!(network->branches.items[branch].traits & INDEPENDENT))
        branch++;
    return branch;
}

void network_set_value(struct network *network, int element, double value) {
    network->circuit->elements.items[element].value = value;
    if (network->circuit->elements.items[element].kind == ELEMENT_RESISTOR)
        set_passive_value(network, element, value);
    else
        set_source_value(network, network_source_branch(network, element), value);
}

bool network_load(struct network *network, const struct moment *moment) {
    bool is_unsettled = false;
    EACH(number, network->loading) {
        struct device *device = &network->devices.items[*number];
        is_unsettled |= device->type->load(network, device, moment);
    }
    return (network->batches.count && load_batches(network, moment)) || is_unsettled;
}

void network_compare(struct network *network, const struct moment *moment) {
    EACH(number, network->comparing) {
        struct device *device = &network->devices.items[*number];
        device->type->compare(network, device, moment);
    }
}

void network_accept(struct network *network, const struct moment *moment, bool is_corner) {
    EACH(number, network->remembering) {
        struct device *device = &network->devices.items[*number];
        device->type->accept(network, device, moment, is_corner);
    }
    for (int i = 0; !moment->holds_comparators && i < network->comparators.count; i++)
        network->comparators.items[i].former = network->comparators.items[i].level;
}

void network_reset(struct network *network) {
    EACH(comparator, network->comparators)
        comparator_reset(comparator);
    EACH(device, network->devices)
        if (device->type->reset)
            device->type->reset(network, device);
    EACH(batch, network->batches)
        batch_forget_tangents(*batch);
}

double network_next_corner(const struct network *network, const struct analysis *transient,
                           double after) {
    double next = INFINITY;
    EACH(device, network->devices)
        if (device->type->next_corner)
            next = fmin(next, device->type->next_corner(network, device, transient, after));
    return next;
}

double network_longest_step(const struct network *network, const struct analysis *transient) {
    double longest = INFINITY;
    EACH(device, network->devices)
        if (device->type->longest_step)
            longest = fmin(longest, device->type->longest_step(network, device, transient));
    return longest;
}

void network_at_frequency(const struct network *network, double omega, double complex *gains,
                          double complex *work) {
    struct phasors phasors = {.omega = omega};
    phasors.gains = gains;
    phasors.work = work;
    EACH(device, network->devices)
        if (device->type->at_frequency)
            device->type->at_frequency(network, device, &phasors);
}

const char *network_node_name(const struct network *network, struct arena *arena, int node) {
    int inner = node - network->circuit->nodes.list.count;
    if (inner < 0)
        return node_name(network->circuit, node);
    const struct inner_node *owner = &network->inner_nodes.items[inner];
    return format_string(arena, "%s#%s", element_name(network->circuit, owner->element),
                         owner->role);
}

const char *network_branch_name(const struct network *network, int branch) {
    const struct branch *ends = &network->branches.items[branch];
    return ends->element != NO_ELEMENT ? element_name(network->circuit, ends->element)
           : ends->aid                 ? ".ic"
                                       : "shunt";
}

double control_value(const struct network *network, const struct moment *moment, int control) {
    const struct control *by = &network->controls.items[control];
    if (by->sensed == NO_BRANCH)
        return control_voltage(network, moment, control);
    if (network->branches.items[by->sensed].kind == BRANCH_ADMITTANCE)
        return network->laws.items[by->sensed].slope * branch_voltage(network, moment, by->sensed);
    return moment->current[by->sensed];
}
