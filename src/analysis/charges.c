#include "analysis/charges.h"

static void add_controls(struct charge_plan *plan, struct arena *arena, const struct graph *graph,
                         int k) {
    int number = plan->storing.items[k];
    for (int i = controls_begin(graph, number); i < controls_end(graph, number); i++) {
        int gain = graph->controls.items[i];
        const struct control *control = &graph->network->controls.items[gain];
        if (!(control->traits & STORES))
            continue;
        if (control->sensed == NO_BRANCH)
            PUSH(arena, plan->controls, (struct term){k, gain, control->plus, control->minus});
        else if (graph_branch(graph, control->sensed)->kind == BRANCH_ADMITTANCE)
            PUSH(arena, plan->by_resistors, (struct term){k, gain, control->sensed, 0});
        else
            PUSH(arena, plan->controls,
                 (struct term){k, gain, graph->node_count + control->sensed, GROUND});
    }
}

static void list_storing(struct charge_plan *plan, struct arena *arena, const struct graph *graph,
                         unsigned traits) {
    for (int number = 0; number < graph->branch_count; number++)
        if ((graph_branch(graph, number)->traits & (STORES | BY_RATE)) == traits)
            PUSH(arena, plan->storing, number);
}

struct charge_plan charge_plan_create(struct arena *arena, const struct graph *graph) {
    struct charge_plan plan = {0};
    list_storing(&plan, arena, graph, STORES);
    plan.first_by_rate = plan.storing.count;
    list_storing(&plan, arena, graph, STORES | BY_RATE);
    plan.own = NEW_ARRAY(arena, struct state_pair, plan.storing.count);
    plan.first_control = NEW_ARRAY(arena, int, pieces_for(plan.storing.count) + 1);
    for (int k = 0; k < plan.storing.count; k++) {
        int number = plan.storing.items[k];
        const struct branch *branch = graph_branch(graph, number);
        plan.own[k] = (struct state_pair){branch->from, branch->to};
        if (branch->kind == BRANCH_INDUCTOR) {
            plan.own[k] = (struct state_pair){graph->node_count + number, GROUND};
            PUSH(arena, plan.inductors, number);
        }
        if (k < plan.first_by_rate)
            add_controls(&plan, arena, graph, k);
        plan.first_control[k / PIECE_LENGTH + 1] = plan.controls.count;
    }
    return plan;
}

struct finding {
    double *charges;
    const struct charge_plan *plan;
    const struct network *network;
    const double *state;
};

static void find_piece(void *context, int piece) {
    const struct finding *finding = context;
    const struct charge_plan *plan = finding->plan;
    const struct law *laws = finding->network->laws.items;
    const struct gain *gains = finding->network->gains.items;
    const struct state_pair *own = plan->own;
    const double *state = finding->state;
    double *restrict charges = finding->charges;
    int k = piece * PIECE_LENGTH, end = piece_end(piece, plan->storing.count);
    for (int last = end < plan->first_by_rate ? end : plan->first_by_rate; k < last; k++) {
        const struct law *law = &laws[plan->storing.items[k]];
        charges[k] = law->charge + law->capacity * (state[own[k].plus] - state[own[k].minus]);
    }
    for (; k < end; k++)
        charges[k] = state[own[k].plus] - state[own[k].minus];
    for (int i = plan->first_control[piece]; i < plan->first_control[piece + 1]; i++) {
        const struct term *term = &plan->controls.items[i];
        charges[term->target] +=
            gains[term->factor].capacity * (state[term->plus] - state[term->minus]);
    }
}

void find_charges(double *charges, const struct charge_plan *plan, const struct network *network,
                  const double *state, struct team *team) {
    const struct law *laws = network->laws.items;
    const struct gain *gains = network->gains.items;
    team_run(team, pieces_for(plan->storing.count), find_piece,
             &(struct finding){charges, plan, network, state});
    EACH(term, plan->by_resistors) {
        const struct branch *resistor = &network->branches.items[term->plus];
        charges[term->target] += gains[term->factor].capacity * laws[term->plus].slope *
                                 (state[resistor->from] - state[resistor->to]);
    }
}
