#include "library/switches.h"

#include <math.h>

static int merged_node(const int *merged, int node) {
    while (merged[node] != node)
        node = merged[node];
    return node;
}

/* False at a resistor that is no wire. */
static bool merge_wires(struct switch_network *out, const struct circuit *circuit) {
    const double most_wire_ohms = 5e3;
    for (int node = 0; node < out->node_count; node++)
        out->merged[node] = node;
    EACH(element, circuit->elements) {
        bool is_ammeter = element->kind == ELEMENT_VOLTAGE_SOURCE && element->value == 0;
        if (element->kind != ELEMENT_RESISTOR && !is_ammeter)
            continue;
        if (element->value > most_wire_ohms)
            return false;
        int a = merged_node(out->merged, element->node[0]),
            b = merged_node(out->merged, element->node[1]);
        out->merged[a > b ? a : b] = a > b ? b : a;
    }
    for (int node = 0; node < out->node_count; node++)
        out->merged[node] = merged_node(out->merged, node);
    return true;
}

static void add_switch(struct switch_network *out, struct arena *arena,
                       const struct circuit *circuit, const struct element_detail *transistor) {
    enum { DRAIN, GATE, SOURCE, BULK };
    const int *nodes = transistor->nodes.items, *merged = out->merged;
    const struct model *model = transistor->model;
    PUSH(arena, out->switches,
         (struct mos_switch){merged[nodes[GATE]],
                             {merged[nodes[DRAIN]], merged[nodes[SOURCE]]},
                             merged[nodes[transistor->nodes.count > BULK ? BULK : SOURCE]],
                             same_string(model->type, "pmos") ? '0' : '1'});
    double length = setting_or(&transistor->settings, "l", 1e-6) * circuit->options.scale;
    out->shortest_channel = fmin(out->shortest_channel, length);
    if (setting_or(&model->settings, "level", 1) > 3)
        out->thinnest_oxide = fmin(out->thinnest_oxide > 0 ? out->thinnest_oxide : 1,
                                   setting_or(&model->settings, "toxe tox", 4e-9));
}

bool switch_network_of(struct switch_network *out, struct arena *arena,
                       const struct circuit *circuit) {
    int count = circuit->nodes.list.count, p_channels = 0;
    *out = (struct switch_network){.node_count = count,
                                   .merged = NEW_ARRAY(arena, int, count),
                                   .shortest_channel = INFINITY,
                                   .reached = NEW_ARRAY(arena, bool, 3 * count)};
    if (!merge_wires(out, circuit))
        return false;
    EACH(element, circuit->elements)
        if (element->kind == ELEMENT_MOSFET) {
            add_switch(out, arena, circuit, element->detail);
            p_channels += LAST(out->switches).closed_by == '0';
        } else if (element->kind != ELEMENT_RESISTOR && element->kind != ELEMENT_CAPACITOR &&
                   element->kind != ELEMENT_DIODE &&
                   (element->kind != ELEMENT_VOLTAGE_SOURCE || element->value != 0)) {
            return false;
        }
    return p_channels && p_channels < out->switches.count;
}

/* Marks what the driven nodes of that level reach through closed switches. For level 0, what any of
 * them reaches through switches that may be closed. */
static void flood(bool *reached, const struct switch_network *network, const char *driven,
                  const char *levels, char level) {
    for (int node = 0; node < network->node_count; node++)
        reached[node] = level ? driven[node] == level : driven[node];
    for (bool has_spread = true; has_spread;) {
        has_spread = false;
        EACH(one, network->switches) {
            char gate = levels[one->gate];
            if (gate != one->closed_by && (level || gate == '0' || gate == '1'))
                continue;
            for (int end = 0; end < 2; end++)
                if (reached[one->ends[end]] && !reached[one->ends[!end]] &&
                    !driven[one->ends[!end]])
                    reached[one->ends[!end]] = has_spread = true;
        }
    }
}

/* In a fight the N channel wins, as a level shifter's is built to. */
static void relax(char *levels, const struct switch_network *network, const char *driven,
                  bool keeps_state) {
    enum { MOST_ROUNDS = 100 };
    int count = network->node_count;
    bool *low = network->reached, *high = low + count, *perhaps = high + count, has_changed = true;
    for (int round = 0; round < MOST_ROUNDS && has_changed; round++) {
        flood(low, network, driven, levels, '0');
        flood(high, network, driven, levels, '1');
        flood(perhaps, network, driven, levels, 0);
        has_changed = false;
        for (int node = 0; node < count; node++) {
            char undriven = (char)(keeps_state ? levels[node] : perhaps[node] ? 'x' : 'z');
            char level = (char)(low[node] ? '0' : high[node] ? '1' : undriven);
            has_changed |= level != levels[node];
            levels[node] = level;
        }
    }
}

/* What the inputs decide settles first, so that no clock races with its own inverse. */
void settle_switches(char *levels, struct arena *arena, const struct switch_network *network,
                     const char *before) {
    const char *driven = arena_copy_text(arena, levels, (size_t)network->node_count);
    for (int node = 0; node < network->node_count; node++)
        levels[node] = (char)(driven[node] ? driven[node] : 'x');
    relax(levels, network, driven, false);
    if (!before)
        return;
    for (int node = 0; node < network->node_count; node++)
        if (levels[node] == 'x' || levels[node] == 'z')
            levels[node] = before[node];
    relax(levels, network, driven, true);
}
