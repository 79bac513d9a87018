#include "devices/standstill.h"

static bool add_node(struct standstill *still, int node) {
    for (int i = 0; i < still->count; i++)
        if (still->nodes[i] == node)
            return true;
    if (still->count == MOST_DEVICE_NODES)
        return false;
    still->nodes[still->count++] = node;
    return true;
}

struct standstill *standstill_create(const struct network *network, const struct device *device) {
    struct standstill *still = NEW(network->arena, struct standstill);
    for (int i = device->branch;
         i < network->branches.count && network->branches.items[i].element == device->element; i++)
        if (!add_node(still, network->branches.items[i].from) ||
            !add_node(still, network->branches.items[i].to))
            return NULL;
    for (int i = device->control; i < network->controls.count; i++) {
        const struct control *control = &network->controls.items[i];
        if (network->branches.items[control->branch].element != device->element)
            break;
        if (!add_node(still, control->plus) || !add_node(still, control->minus))
            return NULL;
    }
    return still;
}
