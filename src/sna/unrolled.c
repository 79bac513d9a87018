#include "sna/unrolled.h"

#include <string.h>

enum { SUMS_A_HUB = 4, HUB_FROM = 24 };

static void sort_fill(struct unrolled *unrolled, struct arena *arena, const struct system *system) {
    int negative = 0;
    EACH(term, system->fill)
        negative += term->minus == SLOT_ONE;
    RESERVE(arena, unrolled->added, system->fill.count - negative);
    RESERVE(arena, unrolled->subtracted, negative);
    EACH(term, system->fill) {
        struct stamp_pair pair = {term->target, term->factor};
        bool is_entry = term->target >= system->slots.entries;
        if (is_entry && term->plus == SLOT_ONE && term->minus == SLOT_ZERO)
            PUSH(arena, unrolled->added, pair);
        else if (is_entry && term->plus == SLOT_ZERO && term->minus == SLOT_ONE)
            PUSH(arena, unrolled->subtracted, pair);
        else
            PUSH(arena, unrolled->other_fill, *term);
    }
}

/* By node: its first sum if it is a hub, else 0. */
static int *find_hubs(struct unrolled *unrolled, struct arena *arena, struct arena *scratch,
                      const struct graph *graph) {
    int *at_node = NEW_ARRAY(scratch, int, graph->node_count);
    for (int number = 0; number < graph->active_count; number++) {
        at_node[graph_branch(graph, number)->from]++;
        at_node[graph_branch(graph, number)->to]++;
    }
    for (int node = 0; node < graph->node_count; node++) {
        bool is_hub = at_node[node] >= HUB_FROM;
        at_node[node] = is_hub ? graph->node_count + SUMS_A_HUB * unrolled->hubs.count : 0;
        if (is_hub)
            PUSH(arena, unrolled->hubs, node);
    }
    return at_node;
}

static int next_sum(int *hub_sums, int node_count, int node) {
    int sum = hub_sums[node];
    if (!sum)
        return node;
    hub_sums[node] += (sum - node_count) % SUMS_A_HUB == SUMS_A_HUB - 1 ? 1 - SUMS_A_HUB : 1;
    return sum;
}

static bool senses_current(const struct graph *graph, int branch) {
    for (int i = controls_begin(graph, branch); i < controls_end(graph, branch); i++)
        if (graph->network->controls.items[graph->controls.items[i]].sensed != NO_BRANCH)
            return true;
    return false;
}

static void add_flow(struct unrolled *unrolled, struct arena *arena, const struct graph *graph,
                     int number, int *hub_sums) {
    const struct branch *branch = graph_branch(graph, number);
    struct flow_ends ends = {number, branch->from, branch->to,
                             next_sum(hub_sums, graph->node_count, branch->from), 0};
    ends.enters = next_sum(hub_sums, graph->node_count, branch->to);
    if (graph->role[number] == ROLE_ADMITTANCE)
        PUSH(arena, unrolled->admittances, ends);
    else
        PUSH(arena, unrolled->currents, ends);
    for (int i = controls_begin(graph, number); i < controls_end(graph, number); i++) {
        const struct control *control = &graph->network->controls.items[graph->controls.items[i]];
        PUSH(arena, unrolled->controls,
             (struct term){number, graph->controls.items[i], control->plus, control->minus});
    }
}

struct unrolled *unrolled_create(struct arena *arena, const struct system *system) {
    const struct graph *graph = &system->graph;
    struct unrolled *unrolled = NEW(arena, struct unrolled);
    struct arena *scratch = arena_child(arena);
    int *hub_sums = find_hubs(unrolled, arena, scratch, graph);
    sort_fill(unrolled, arena, system);
    RESERVE(arena, unrolled->controls, graph->controls.count);
    RESERVE(arena, unrolled->admittances, graph->active_count);
    for (int number = 0; number < graph->active_count; number++)
        if (graph->role[number] >= ROLE_VOLTAGE || senses_current(graph, number))
            PUSH(arena, unrolled->other_branches, number);
        else if (graph->role[number] != ROLE_OPEN)
            add_flow(unrolled, arena, graph, number, hub_sums);
    if (unrolled->controls.count)
        unrolled->flows = NEW_ARRAY(arena, double, graph->active_count);
    unrolled->sums =
        NEW_ARRAY(arena, double, graph->node_count + SUMS_A_HUB * unrolled->hubs.count);
    arena_destroy(scratch);
    return unrolled;
}

void unrolled_fill(const struct unrolled *unrolled, double *slots) {
    EACH(pair, unrolled->added)
        slots[pair->target] += slots[pair->factor];
    EACH(pair, unrolled->subtracted)
        slots[pair->target] -= slots[pair->factor];
}

static const double *add_controls(const struct unrolled *unrolled, const struct solver *solver,
                                  const double *state) {
    double *restrict flows = unrolled->flows;
    const double *gains = solver->gains;
    if (!flows)
        return solver->drives;
    memcpy(flows, solver->drives, (size_t)solver->system->graph.active_count * sizeof *flows);
    EACH(term, unrolled->controls)
        flows[term->target] += gains[term->factor] * (state[term->plus] - state[term->minus]);
    return flows;
}

void unrolled_load(const struct unrolled *unrolled, struct solver *solver, const double *state) {
    int node_count = solver->system->graph.node_count;
    const double *flows = add_controls(unrolled, solver, state), *admittances = solver->admittances;
    double *restrict sums = unrolled->sums, *restrict injections =
                                                solver->slots + solver->system->slots.injections;
    EACH(ends, unrolled->admittances) {
        double flow =
            flows[ends->branch] + admittances[ends->branch] * (state[ends->from] - state[ends->to]);
        sums[ends->leaves] -= flow;
        sums[ends->enters] += flow;
    }
    EACH(ends, unrolled->currents) {
        sums[ends->leaves] -= flows[ends->branch];
        sums[ends->enters] += flows[ends->branch];
    }
    for (int node = 0; node < node_count; node++)
        injections[node] = sums[node], sums[node] = 0;
    sums += node_count;
    EACH(hub, unrolled->hubs)
        for (int i = 0; i < SUMS_A_HUB; i++)
            injections[*hub] += *sums, *sums++ = 0;
    injections[GROUND] = 0;
}
