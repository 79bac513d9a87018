/* A symbol for every value of the network: G1 for the conductance of R1, s*C1 for a capacitor,
 * V01 for a source, v2 for a node's voltage. */
#include "explain/derivation.h"

#include <math.h>

static const struct element *element_of(const struct derivation *derivation, int branch) {
    int number = derivation->network->branches.items[branch].element;
    return number == NO_ELEMENT ? NULL : &derivation->circuit->elements.items[number];
}

/* R1 gives 1, and r.x1.r2 gives x1.2. */
static const char *without_letter(struct arena *arena, const char *name) {
    const char *last = strrchr(name, '.');
    if (name[1] != '.' || last == name + 1 || !last[1])
        return name + 1;
    return format_string(arena, "%.*s%s", (int)(last - name - 1), name + 2, last + 2);
}

static struct sum own_symbol(struct derivation *derivation, enum symbol_kind kind,
                             const char *letter, int branch, const char *what,
                             double complex value) {
    struct arena *arena = derivation->algebra.arena;
    const char *name = network_branch_name(derivation->network, branch);
    bool is_own_letter = element_of(derivation, branch) &&
                         (lower_case(*letter) == *name || (*name == 'r' && *letter == 'G')) &&
                         !letter[1] && *letter != 'g' && *letter != 'r';
    return sum_of_symbol(&derivation->algebra,
                         add_symbol(&derivation->algebra, kind, letter,
                                    is_own_letter    ? without_letter(arena, name)
                                    : name[1] == '.' ? name + 2
                                                     : name,
                                    format_string(arena, "%s of %s", what, name), value),
                         1);
}

/* A device has several of each, so their nodes tell them apart. */
static struct sum part_symbol(struct derivation *derivation, enum symbol_kind kind,
                              const char *letter, int branch, const char *what, const int ends[2],
                              double complex value) {
    struct arena *arena = derivation->algebra.arena;
    const char *name = network_branch_name(derivation->network, branch), *nodes[2];
    for (int i = 0; i < 2; i++) {
        nodes[i] = network_node_name(derivation->network, arena, ends[i]);
        nodes[i] = strchr(nodes[i], '#') ? format_string(arena, "%.1s", strchr(nodes[i], '#') + 1)
                                         : nodes[i];
    }
    const char *meaning =
        format_string(arena, "%s of %s, for the voltage from %s to %s", what, name,
                      network_node_name(derivation->network, arena, ends[0]),
                      network_node_name(derivation->network, arena, ends[1]));
    return sum_of_symbol(
        &derivation->algebra,
        add_symbol(
            &derivation->algebra, kind, letter,
            format_string(arena, "%s,%s,%s", name[1] == '.' ? name + 2 : name, nodes[0], nodes[1]),
            meaning, value),
        1);
}

static struct sum times_s(struct derivation *derivation, struct sum sum) {
    return sum_multiply(&derivation->algebra, sum_of_symbol(&derivation->algebra, derivation->s, 1),
                        sum);
}

static struct sum admittance_symbols(struct derivation *derivation, int number) {
    struct algebra *algebra = &derivation->algebra;
    const struct branch *branch = &derivation->network->branches.items[number];
    const struct law *law = &derivation->network->laws.items[number];
    const struct element *element = element_of(derivation, number);
    if (branch->kind == BRANCH_INDUCTOR)
        return sum_multiply(algebra, sum_of_symbol(algebra, derivation->s, -1),
                            sum_of_symbol(algebra,
                                          own_symbol(derivation, SYMBOL_ADMITTANCE, "L", number,
                                                     "inductance", law->capacity)
                                              .terms->powers->symbol,
                                          -1));
    if (element && element->kind == ELEMENT_CAPACITOR)
        return times_s(derivation, own_symbol(derivation, SYMBOL_ADMITTANCE, "C", number,
                                              "capacitance", law->capacity));
    if (element && element->kind == ELEMENT_RESISTOR) {
        struct sum conductance =
            own_symbol(derivation, SYMBOL_ADMITTANCE, "G", number, "conductance", law->slope);
        int resistance =
            own_symbol(derivation, SYMBOL_ADMITTANCE, "R", number, "resistance", 1 / law->slope)
                .terms->powers->symbol;
        algebra->symbols.items[conductance.terms->powers->symbol].reciprocal = resistance;
        return conductance;
    }
    const int ends[] = {branch->from, branch->to};
    struct sum conductance = law->slope != 0 ? part_symbol(derivation, SYMBOL_ADMITTANCE, "g",
                                                           number, "conductance", ends, law->slope)
                                             : (struct sum){0};
    return law->capacity == 0 || !derivation->has_s
               ? conductance
               : sum_add(algebra, conductance, 1,
                         times_s(derivation, part_symbol(derivation, SYMBOL_ADMITTANCE, "c", number,
                                                         "capacitance", ends, law->capacity)));
}

static struct sum inductance_symbol(struct derivation *derivation, int number) {
    const struct network *network = derivation->network;
    const struct control *control = &network->controls.items[number];
    double value = network->gains.items[number].capacity;
    if (control->sensed == control->branch)
        return own_symbol(derivation, SYMBOL_ADMITTANCE, "L", control->branch, "inductance", value);
    struct arena *arena = derivation->algebra.arena;
    const char *first = network_branch_name(network, control->branch),
               *second = network_branch_name(network, control->sensed);
    return sum_of_symbol(
        &derivation->algebra,
        add_symbol(&derivation->algebra, SYMBOL_ADMITTANCE, "M",
                   format_string(arena, "%s,%s", without_letter(arena, first),
                                 without_letter(arena, second)),
                   format_string(arena, "mutual inductance of %s and %s", first, second), value),
        1);
}

static struct sum gain_symbols(struct derivation *derivation, int number, double complex value) {
    static const char *const letters[2][2] = {{"g", "beta"}, {"mu", "r"}};
    const struct network *network = derivation->network;
    const struct control *control = &network->controls.items[number];
    const struct element *element = element_of(derivation, control->branch);
    struct gain gain = network->gains.items[number];
    bool senses_current = control->sensed != NO_BRANCH;
    const char *letter =
        letters[derivation->system->graph.role[control->branch] == ROLE_VOLTAGE][senses_current];
    if (element->kind ==
        ELEMENT_INDUCTOR) /* the two controls of a coupling come one after the other */
        return number && control[-1].branch == control->sensed &&
                       control[-1].sensed == control->branch &&
                       control->sensed != control->branch && !derivation->gains[number].count &&
                       network->gains.items[number - 1].capacity == gain.capacity
                   ? derivation->gains[number - 1]
                   : times_s(derivation, inductance_symbol(derivation, number));
    if (element->kind <= ELEMENT_CCVS && element->kind != ELEMENT_RESISTOR)
        return own_symbol(derivation, SYMBOL_GAIN, letter, control->branch, "gain", value);
    const int ends[] = {control->plus, control->minus};
    double complex rest =
        value - derivation->algebra.symbols.items[derivation->s].value * gain.capacity;
    struct sum steady =
        rest == 0 ? (struct sum){0}
        : senses_current
            ? own_symbol(derivation, SYMBOL_GAIN, letter, control->branch, "a gain", rest)
            : part_symbol(derivation, SYMBOL_GAIN, *letter == 'g' ? "gm" : letter, control->branch,
                          "gain", ends, rest);
    return gain.capacity == 0 || !derivation->has_s
               ? steady
               : sum_add(
                     &derivation->algebra, steady, 1,
                     times_s(derivation, part_symbol(derivation, SYMBOL_GAIN, "cm", control->branch,
                                                     "transcapacitance", ends, gain.capacity)));
}

static struct sum over_s(struct derivation *derivation, struct sum sum) {
    return sum_multiply(&derivation->algebra,
                        sum_of_symbol(&derivation->algebra, derivation->s, -1), sum);
}

static struct sum condition_symbols(struct derivation *derivation, int number) {
    struct algebra *algebra = &derivation->algebra;
    double condition = initial_condition(derivation, number);
    if (derivation->network->branches.items[number].kind == BRANCH_INDUCTOR)
        return over_s(derivation, own_symbol(derivation, SYMBOL_SOURCE, "I0", number,
                                             "initial current", condition));
    struct sum volts =
        own_symbol(derivation, SYMBOL_SOURCE, "V0", number, "initial voltage", condition);
    return sum_add(algebra, (struct sum){0}, -1,
                   over_s(derivation, sum_multiply(algebra, derivation->values[number], volts)));
}

/* In a small-signal circuit a source without an AC value is 0, and has no symbol. */
static struct sum drive_symbol(struct derivation *derivation, int number, double complex value) {
    const struct branch *branch = &derivation->network->branches.items[number];
    bool is_voltage = derivation->system->graph.role[number] == ROLE_VOLTAGE;
    if (value == 0 && (!(branch->traits & INDEPENDENT) || derivation->has_stimulus))
        return (struct sum){0};
    if (derivation->has_conditions && !(branch->traits & INDEPENDENT))
        return condition_symbols(derivation, number);
    bool is_step = is_step_source(derivation, number);
    struct sum symbol =
        own_symbol(derivation, SYMBOL_SOURCE, is_voltage ? "V" : "I", number,
                   is_voltage ? "voltage" : "current",
                   is_step ? derivation->network->laws.items[number].constant : value);
    return is_step ? over_s(derivation, symbol) : symbol;
}

void name_symbols(struct derivation *derivation, const struct solver *solver) {
    struct algebra *algebra = &derivation->algebra;
    struct arena *arena = algebra->arena;
    const struct graph *graph = &derivation->system->graph;
    derivation->s = add_symbol(algebra, SYMBOL_S, "s", "", "the complex frequency",
                               2 * I * M_PI * derivation->frequency);
    derivation->values = NEW_ARRAY(arena, struct sum, graph->branch_count);
    derivation->drives = NEW_ARRAY(arena, struct sum, graph->branch_count);
    derivation->gains = NEW_ARRAY(arena, struct sum, graph->control_count);
    derivation->node_symbols = NEW_ARRAY(arena, int, graph->node_count);
    derivation->taped_symbols = NEW_ARRAY(arena, int, graph->branch_count);
    for (int number = 0; number < graph->branch_count; number++) {
        if (graph->role[number] == ROLE_ADMITTANCE)
            derivation->values[number] = admittance_symbols(derivation, number);
        if (graph->role[number] != ROLE_OPEN)
            derivation->drives[number] =
                drive_symbol(derivation, number, value_in(solver->drives, solver->width, number));
    }
    bool *acts = NEW_ARRAY(arena, bool, graph->control_count);
    EACH(control, graph->controls)
        acts[*control] = true;
    for (int number = 0; number < graph->control_count; number++)
        if (acts[number])
            derivation->gains[number] =
                gain_symbols(derivation, number, value_in(solver->gains, solver->width, number));
    for (int node = 1; node < graph->node_count; node++) {
        const char *name = network_node_name(derivation->network, arena, node);
        derivation->node_symbols[node] = add_symbol(
            algebra, SYMBOL_QUANTITY, "v", name, format_string(arena, "voltage of node %s", name),
            derivation_value(derivation, node));
    }
}
