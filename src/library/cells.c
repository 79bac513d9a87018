/* Recognising logic cells: CMOS by its structure, and any other by what it does on named supplies.
 */
#include "library/families.h"

#include "library/cell.h"
#include "library/hints.h"
#include "library/probe.h"
#include "library/switches.h"

#include <math.h>

/* False if a part with such pins is no cell that we can test. */
static bool list_signal_pins(struct library_part *part) {
    struct arena *arena = part->job->arena;
    struct logic_cell *cell = part->cell = NEW(arena, struct logic_cell);
    for (int pin = 0; pin < part->pin_count; pin++)
        if (part->terminals[pin] == CELL_INPUT)
            PUSH(arena, cell->inputs, pin);
        else if (part->terminals[pin] == CELL_OUTPUT)
            PUSH(arena, cell->outputs, pin);
    if (cell->inputs.count > MOST_CELL_INPUTS || !cell->outputs.count)
        return false;
    int patterns = 1 << cell->inputs.count;
    cell->predicted = NEW_ARRAY(arena, char *, cell->outputs.count);
    cell->is_decided = memset(NEW_ARRAY(arena, bool, patterns), true, (size_t)patterns);
    for (int output = 0; output < cell->outputs.count; output++)
        cell->predicted[output] = NEW_ARRAY(arena, char, patterns + 1);
    return true;
}

static bool has_named(const struct library_part *part, bool (*is_named)(struct word pin)) {
    for (int pin = 0; pin < part->pin_count; pin++)
        if (is_named(pin_name(part, pin)))
            return true;
    return false;
}

static int terminal_by_structure(const struct library_part *part,
                                 const struct switch_network *network, int pin) {
    int node = network->merged[part->pin_nodes[pin]];
    bool on_channel[2] = {false, false}, on_bulk[2] = {false, false}; /* P, then N */
    EACH(one, network->switches) {
        on_channel[one->closed_by - '0'] |= one->ends[0] == node || one->ends[1] == node;
        on_bulk[one->closed_by - '0'] |= one->bulk == node;
    }
    if (is_named_ground(pin_name(part, pin)) || node == GROUND)
        return CELL_GROUND;
    if (is_named_supply(pin_name(part, pin)) || on_bulk[0] ||
        (on_channel[0] && !on_channel[1] && !has_named(part, is_named_supply)))
        return CELL_SUPPLY;
    if (on_bulk[1] || (on_channel[1] && !on_channel[0] && !has_named(part, is_named_ground)))
        return CELL_GROUND;
    return on_channel[0] || on_channel[1] ? CELL_OUTPUT : CELL_INPUT;
}

static void predict(struct library_part *part, const struct switch_network *network) {
    struct logic_cell *cell = part->cell;
    struct arena *scratch = arena_child(part->job->arena);
    for (unsigned pattern = 0; pattern < 1U << cell->inputs.count; pattern++) {
        const char *levels = cell_levels(part, scratch, network, pattern, NULL);
        for (int i = 0; i < cell->outputs.count; i++)
            cell->predicted[i][pattern] =
                levels[network->merged[part->pin_nodes[cell->outputs.items[i]]]];
        cell->is_decided[pattern] = !memchr(levels, 'x', (size_t)network->node_count);
    }
    arena_destroy(scratch);
}

/* A pin on a pass gate looks like an output, but nothing in the cell ever drives it. Of several
 * such pins the last stays an output, unless there is another. */
static bool turn_undriven_into_inputs(struct library_part *part) {
    const struct logic_cell *cell = part->cell;
    int undriven = 0;
    for (int i = 0; i < cell->outputs.count; i++)
        if (!strpbrk(cell->predicted[i], "01x") && ++undriven < cell->outputs.count)
            part->terminals[cell->outputs.items[i]] = CELL_INPUT;
    return undriven && cell->outputs.count > 1;
}

/* A transistor with its gate on its own channel sets a bias. */
static bool has_bias_transistor(const struct library_part *part,
                                const struct switch_network *network) {
    struct arena *arena = part->job->arena;
    bool *is_rail = NEW_ARRAY(arena, bool, network->node_count);
    is_rail[GROUND] = true;
    for (int pin = 0; pin < part->pin_count; pin++)
        if (part->terminals[pin] <= CELL_GROUND)
            is_rail[network->merged[part->pin_nodes[pin]]] = true;
    EACH(one, network->switches)
        if ((one->gate == one->ends[0] || one->gate == one->ends[1]) && !is_rail[one->gate] &&
            one->ends[0] != one->ends[1])
            return true;
    return false;
}

/* What an oxide of that thickness is made for. */
static double usual_supply(double oxide) {
    return oxide == 0 || oxide > 10e-9 ? 5
           : oxide > 6e-9              ? 3.3
           : oxide > 3e-9              ? 1.8
           : oxide > 1.8e-9            ? 1.2
                                       : 1;
}

bool find_logic_cell(struct library_part *part) {
    const double seconds_a_metre = 5e-3; /* of channel, for a slow cell */
    struct switch_network network;
    bool has_pins = part->declared.pins.count;
    if (!part->definition || !switch_network_of(&network, part->job->arena, part->circuit))
        return part->declared.has_kind && find_modelled_gate(part);
    for (int pin = 0; pin < part->pin_count && !has_pins; pin++)
        part->terminals[pin] = terminal_by_structure(part, &network, pin);
    if (pin_on(part, CELL_SUPPLY) == NOT_FOUND || !list_signal_pins(part) ||
        !part->cell->inputs.count ||
        (!part->declared.has_kind && has_bias_transistor(part, &network)))
        return false;
    predict(part, &network);
    if (!has_pins && turn_undriven_into_inputs(part)) {
        if (!list_signal_pins(part))
            return false;
        predict(part, &network);
    }
    bool has_state = false;
    for (int i = 0; i < part->cell->outputs.count; i++)
        has_state |= strchr(part->cell->predicted[i], 'x') != NULL;
    part->kind = PART_LOGIC;
    if (has_state && !plan_clocking(part, &network))
        part->kind = PART_LATCH; /* such as a set-reset latch */
    if (!part->cell->steps.count)
        plan_transitions(part->cell, part->job->arena);
    part->cell->delay_guess = seconds_a_metre * network.shortest_channel;
    part->supply =
        part->declared.supply > 0 ? part->declared.supply : usual_supply(network.thinnest_oxide);
    return true;
}

/* An output is a pin that does not follow a weak pull, down and then up. The pull stops short of
 * the supplies, where the output of a buffer would follow it. */
static void find_outputs(struct library_part *part) {
    struct arena *arena = part->job->arena;
    struct text cards = text_in(arena), nodes = text_in(arena);
    for (int pin = 0; pin < part->pin_count; pin++) {
        text_printf(&nodes, " %s", cell_node(part, pin));
        if (part->terminals[pin] == CELL_INPUT)
            text_printf(&cards, "r%d pull %s 330\n", pin, cell_node(part, pin));
    }
    text_printf(&cards, "vsupply vdd 0 %g\nvpull pull 0 0\n%s.dc vpull %g %g %g\n", part->supply,
                part_on_nodes(part, nodes.bytes), 0.2 * part->supply, 0.8 * part->supply,
                0.6 * part->supply);
    struct probe_result result = probe(part, cards.bytes);
    for (int pin = 0; pin < part->pin_count; pin++)
        for (int point = 0; point < result.points && part->terminals[pin] == CELL_INPUT; point++)
            if (fabs(probed(&result, cell_node(part, pin), point) - probed_axis(&result, point)) >
                0.1 * part->supply)
                part->terminals[pin] = CELL_OUTPUT;
}

static bool measure_truth(struct library_part *part) {
    struct logic_cell *cell = part->cell;
    struct probe_result result = probe(part, pattern_cards(part));
    bool is_digital = result.points == 1 << cell->inputs.count;
    for (int i = 0; i < cell->outputs.count && is_digital; i++) {
        for (int pattern = 0; pattern < result.points; pattern++) {
            double share =
                probed(&result, cell_node(part, cell->outputs.items[i]), pattern) / part->supply;
            is_digital &= share > -0.1 && share < 1.1 && (share < 0.1 || share > 0.65);
            cell->predicted[i][pattern] = share < 0.5 ? '0' : '1';
        }
        is_digital &= !cell->inputs.count ||
                      (strchr(cell->predicted[i], '0') && strchr(cell->predicted[i], '1'));
    }
    return is_digital;
}

bool find_modelled_gate(struct library_part *part) {
    const double usual_volts = 5, usual_delay = 2e-8;
    if (!part->definition)
        return false;
    part->supply = part->declared.supply > 0 ? part->declared.supply : usual_volts;
    if (!part->declared.pins.count) {
        if (!has_named(part, is_named_supply) || !has_named(part, is_named_ground))
            return false;
        for (int pin = 0; pin < part->pin_count; pin++)
            part->terminals[pin] = is_named_ground(pin_name(part, pin))   ? CELL_GROUND
                                   : is_named_supply(pin_name(part, pin)) ? CELL_SUPPLY
                                                                          : CELL_INPUT;
        find_outputs(part);
    }
    if (!list_signal_pins(part) || !measure_truth(part))
        return false;
    part->kind = PART_LOGIC;
    part->cell->delay_guess = usual_delay;
    plan_transitions(part->cell, part->job->arena);
    return true;
}

bool find_tie_cell(struct library_part *part) {
    return part->census.is_passive && find_modelled_gate(part) && !part->cell->inputs.count &&
           part->census.elements == part->cell->outputs.count;
}

bool find_decoupling_cell(struct library_part *part) {
    struct switch_network network;
    if (!part->definition || !has_named(part, is_named_supply) ||
        !has_named(part, is_named_ground) ||
        !switch_network_of(&network, part->job->arena, part->circuit))
        return false;
    for (int pin = 0; pin < part->pin_count; pin++) {
        part->terminals[pin] = is_named_ground(pin_name(part, pin)) ? CELL_GROUND : CELL_SUPPLY;
        if (part->terminals[pin] == CELL_SUPPLY && !is_named_supply(pin_name(part, pin)))
            return false;
    }
    part->kind = PART_CAPACITOR;
    part->supply =
        part->declared.supply > 0 ? part->declared.supply : usual_supply(network.thinnest_oxide);
    return true;
}
