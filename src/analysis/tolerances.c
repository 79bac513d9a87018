#include "analysis/tolerances.h"

#include "analysis/kinds.h"
#include "devices/device.h"

#include <stdlib.h>

/* In a larger circuit some node is always bending, so only the requested ones limit the step. */
enum { SHOW_ALL_UP_TO = 500 };

struct collector {
    struct arena *arena;
    struct tolerances *tolerances;
    const struct network *network;
    int *row_of; /* by entry of a state; 0 for none */
};

static int row_for(struct collector *collector, int index) {
    if (index >= collector->network->node_count && !collector->row_of[index]) {
        collector->row_of[index] = collector->tolerances->rows.count;
        PUSH(collector->arena, collector->tolerances->rows, index);
    }
    return index < collector->network->node_count ? index : collector->row_of[index];
}

static void add_quantity(struct collector *collector, enum quantity_kind kind, int plus,
                         int minus) {
    plus = row_for(collector, plus);
    PUSH(collector->arena, collector->tolerances->of[kind].list,
         (struct quantity){plus > minus ? plus : minus, plus > minus ? minus : plus, INFINITY,
                           -INFINITY});
}

/* What a branch's charge depends on: a control, or if that is NULL the branch's own variable. */
static void add_state_variable(struct collector *collector, int number,
                               const struct control *control) {
    const struct network *network = collector->network;
    const struct branch *branch = &network->branches.items[number];
    int sensed = control ? control->sensed : branch->kind == BRANCH_INDUCTOR ? number : NO_BRANCH;
    bool is_in_device = branch->element != NO_ELEMENT &&
                        network->circuit->elements.items[branch->element].detail &&
                        network->circuit->elements.items[branch->element].detail->output_count;
    if (sensed == NO_BRANCH)
        add_quantity(collector, is_in_device ? STATE_IN_DEVICE : STATE_VOLTAGE,
                     control ? control->plus : branch->from, control ? control->minus : branch->to);
    else if (network->branches.items[sensed].kind == BRANCH_ADMITTANCE)
        add_quantity(collector, STATE_VOLTAGE, network->branches.items[sensed].from,
                     network->branches.items[sensed].to);
    else
        add_quantity(collector, STATE_CURRENT, network->node_count + sensed, GROUND);
}

static int by_rows(const void *first, const void *second) {
    const struct quantity *a = first, *b = second;
    return a->plus != b->plus ? a->plus - b->plus : a->minus - b->minus;
}

/* Also those that are in a stricter list, which is sorted. */
static void remove_repeats(struct arena *arena, struct quantities *quantities,
                           const struct quantities *stricter) {
    struct quantity *items = quantities->list.items;
    int count = 0;
    if (quantities->list.count)
        qsort(items, (size_t)quantities->list.count, sizeof *items, by_rows);
    for (int i = 0; i < quantities->list.count; i++)
        if ((!count || by_rows(&items[count - 1], &items[i])) &&
            !(stricter && stricter->list.count &&
              bsearch(&items[i], stricter->list.items, (size_t)stricter->list.count, sizeof *items,
                      by_rows)))
            items[count++] = items[i];
    struct quantities fewer = {0};
    RESERVE(arena, fewer.list, count);
    for (int i = 0; i < count; i++)
        PUSH(arena, fewer.list, items[i]);
    RELEASE(quantities->list);
    quantities->list = fewer.list;
}

static void add_state_variables(struct collector *collector, const struct integrator *integrator) {
    const struct graph *graph = &integrator->equations->system->graph;
    EACH(number, integrator->charges.storing) {
        if (graph->role[*number] == ROLE_ADMITTANCE)
            add_state_variable(collector, *number, NULL);
        for (int i = controls_begin(graph, *number); i < controls_end(graph, *number); i++) {
            const struct control *control =
                &graph->network->controls.items[graph->controls.items[i]];
            if (control->traits & STORES)
                add_state_variable(collector, *number, control);
        }
    }
    struct quantities *of = collector->tolerances->of;
    if (of[STATE_IN_DEVICE].list.count) {
        remove_repeats(collector->arena, &of[STATE_VOLTAGE], NULL);
        remove_repeats(collector->arena, &of[STATE_IN_DEVICE], &of[STATE_VOLTAGE]);
    }
}

static void set_shares(struct tolerances *tolerances, double accuracy, double tightening) {
    /* In units of the accuracy. A quantity that has hardly moved yet is allowed a share of the
     * largest range of its kind. */
    static const struct {
        double tolerance, share_of_largest, least_range;
    } rules[QUANTITY_KINDS] = {
        [STATE_VOLTAGE] = {0.05, 25, 1e-6},  [STATE_IN_DEVICE] = {0.1, 1000, 1e-2},
        [STATE_CURRENT] = {0.05, 25, 1e-10}, [SHOWN_VOLTAGE] = {1, 5, 1e-6},
        [SHOWN_CURRENT] = {5, 25, 1e-10},    [COMPARATOR_INPUT] = {5, 0, 1e-6}};
    for (int kind = 0; kind < QUANTITY_KINDS; kind++) {
        struct quantities *quantities = &tolerances->of[kind];
        quantities->tolerance = rules[kind].tolerance * accuracy * tightening;
        quantities->share_of_largest = fmin(rules[kind].share_of_largest * accuracy, 1);
        quantities->least_range = rules[kind].least_range;
    }
    tolerances->most_cut_by_currents = fmax(pow(1e-2 / (accuracy * tightening), 0.3), 1);
    tolerances->straightness = accuracy * sqrt(tightening);
}

struct tolerances tolerances_create(struct arena *arena, const struct integrator *integrator,
                                    const struct analysis *analysis, const signal_vector *requested,
                                    double accuracy, double tightening) {
    const struct network *network = integrator->equations->network;
    const struct graph *graph = &integrator->equations->system->graph;
    struct tolerances tolerances = {0};
    struct collector collector = {
        arena, &tolerances, network,
        NEW_SPARSE_ARRAY(arena, int, integrator->state_size / sizeof(double))};
    for (int node = 0; node < network->node_count; node++)
        PUSH(arena, tolerances.rows, node);
    for (int number = 0; number < graph->branch_count; number++)
        if (is_source_role(graph->role[number]))
            row_for(&collector, network->node_count + number);
    EACH(signal, *requested)
        row_for(&collector, state_index(network, *signal));
    add_state_variables(&collector, integrator);
    signal_vector shown = network->circuit->nodes.list.count > SHOW_ALL_UP_TO
                              ? *requested
                              : standard_signals(arena, network->circuit, analysis);
    EACH(signal, shown)
        add_quantity(&collector, signal->kind == SIGNAL_CURRENT ? SHOWN_CURRENT : SHOWN_VOLTAGE,
                     state_index(network, *signal), GROUND);
    for (int i = 0; i < network->comparators.count; i++)
        add_quantity(&collector, COMPARATOR_INPUT, integrator->first_comparator + i, GROUND);
    set_shares(&tolerances, accuracy, tightening);
    tolerances.per_short_step = 1 / (fmax(sqrt(accuracy * tightening) / 50, 1e-6) * analysis->stop);
    return tolerances;
}

static void note_scales(struct tolerances *tolerances, const struct integrator *integrator) {
    const struct network *network = integrator->equations->network;
    for (int node = 0; node < network->circuit->nodes.list.count; node++)
        tolerances->largest_voltage =
            at_least(fabs(integrator->state[node]), tolerances->largest_voltage);
    EACH(law, network->laws)
        tolerances->largest_conductance =
            at_least(fabs(law->slope), tolerances->largest_conductance);
    for (int k = 0; k < integrator->charges.storing.count; k++) {
        int number = integrator->charges.storing.items[k];
        const struct branch *branch = &network->branches.items[number];
        double *largest = branch->kind <= BRANCH_CURRENT ? &tolerances->largest_charge
                                                         : &tolerances->largest_flux;
        double size = fabs(integrator->charge[k]) *
                      (branch->traits & BY_RATE ? network->laws.items[number].capacity : 1);
        *largest = at_least(size, *largest);
    }
}

static void widen_ranges(struct quantities *quantities, const int *rows, const double *state) {
    double largest = quantities->largest_range;
    EACH(quantity, quantities->list) {
        double value = state[rows[quantity->plus]] - state[quantity->minus];
        quantity->low = at_most(quantity->low, value);
        quantity->high = at_least(quantity->high, value);
        largest = at_least(quantity->high - quantity->low, largest);
    }
    quantities->largest_range = largest;
}

void tolerances_note(struct tolerances *tolerances, const struct integrator *integrator) {
    enum { SCALES_EVERY = 8, DEVICES_EVERY = 4 };
    /* A spike, or a node inside a macromodel, must not loosen all the others. */
    const double most_volts = 10, most_amperes = 1;
    struct quantities *of = tolerances->of;
    if (tolerances->points < SCALES_EVERY || tolerances->points % SCALES_EVERY == 0)
        note_scales(tolerances, integrator);
    tolerances->points++;
    double volts = 0;
    for (int kind = QUANTITY_KINDS - 1; kind >= 0; kind--) {
        if (!of[kind].list.count)
            continue;
        if (kind != STATE_IN_DEVICE ||
            tolerances->points % DEVICES_EVERY == 1) /* their floor is high */
            widen_ranges(&of[kind], tolerances->rows.items, integrator->state);
        double largest = at_most(of[kind].largest_range, most_amperes);
        if (kind == SHOWN_VOLTAGE || kind < STATE_CURRENT)
            largest = volts = at_most(at_least(of[kind].largest_range, volts), most_volts);
        of[kind].floor = of[kind].least_range + of[kind].share_of_largest * largest;
    }
}

void tolerances_forget_shown(struct tolerances *tolerances) {
    for (int kind = SHOWN_VOLTAGE; kind <= SHOWN_CURRENT; kind++) {
        EACH(quantity, tolerances->of[kind].list)
            quantity->low = INFINITY, quantity->high = -INFINITY;
        tolerances->of[kind].largest_range *= 1e-3;
    }
}

/* About as far as the start of a step lies from its solution. */
double reach_of_tangents(const struct tolerances *tolerances) {
    const struct quantities *of = tolerances->of;
    double volts = at_least(of[STATE_IN_DEVICE].largest_range, of[STATE_VOLTAGE].largest_range);
    return 3 * of[STATE_VOLTAGE].tolerance * at_least(at_most(volts, 1), 0.03);
}

double rounding_noise(const struct tolerances *tolerances, enum quantity_kind kind, double rate) {
    const double rounding = 1e-13;
    double volts = tolerances->largest_voltage;
    return kind == SHOWN_CURRENT || kind == STATE_CURRENT
               ? rounding *
                     (rate * tolerances->largest_charge + tolerances->largest_conductance * volts)
           : kind == SHOWN_VOLTAGE ? rounding * rate * tolerances->largest_flux + 1e-9 * volts
                                   : 0;
}
