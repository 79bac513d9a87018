#include "tangents.h"

#include "circuit/plan.h"
#include "devices/device.h"

#include "../support/support.h"

#include <math.h>

enum { MOST = 48 };

/* Voltages by node, then currents by branch. */
struct state {
    double values[2 * MOST];
};

struct outputs {
    double of[MOST][2]; /* by branch: the steady part, and the charge */
};

static struct moment moment_at(const struct state *state) {
    return (struct moment){.voltage = state->values, .current = state->values + MOST};
}

/* What the laws, as last loaded, give at a state. */
static struct outputs tangents_at(const struct network *network, const struct state *state) {
    struct moment moment = moment_at(state);
    struct outputs outputs = {0};
    for (int i = 0; i < network->branches.count; i++) {
        const struct law *law = &network->laws.items[i];
        double own = branch_voltage(network, &moment, i);
        outputs.of[i][0] = law->constant + law->slope * own;
        if (!(network->branches.items[i].traits & BY_RATE))
            outputs.of[i][1] = law->charge + law->capacity * own;
    }
    for (int i = 0; i < network->controls.count; i++) {
        double *output = outputs.of[network->controls.items[i].branch];
        output[0] += network->gains.items[i].slope * control_value(network, &moment, i);
        output[1] += network->gains.items[i].capacity * control_value(network, &moment, i);
    }
    return outputs;
}

static struct outputs exact_at(struct network *network, const struct state *state) {
    struct moment moment = moment_at(state);
    network_load(network, &moment);
    return tangents_at(network, state);
}

struct tally {
    int compared, wrong;
};

static void compare_along(struct tally *tally, struct network *network, const struct state *state,
                          int variable) {
    const double step = 1e-6, rounding[2] = {2e-15, 1e-23}; /* siemens and farads */
    struct state above = *state, below = *state;
    above.values[variable] += step;
    below.values[variable] -= step;
    struct outputs high = exact_at(network, &above), low = exact_at(network, &below),
                   middle = exact_at(network, state), predicted = tangents_at(network, &above);
    for (int i = 0; i < 2 * network->branches.count; i++) {
        int branch = i / 2, part = i % 2;
        double value = middle.of[branch][part], slope = (predicted.of[branch][part] - value) / step,
               measured = (high.of[branch][part] - low.of[branch][part]) / (2 * step);
        tally->compared += measured != 0;
        if (!(fabs(slope - measured) <=
              1e-5 * fabs(measured) + 1e-7 * fabs(value) + rounding[part]) &&
            tally->wrong++ < 3)
            print_error("the %s of branch %d by variable %d has the slope %g, not %g\n",
                        part ? "charge" : "output", branch, variable, slope, measured);
    }
}

struct network *network_of_cards(struct arena *arena, const char *cards) {
    struct job *job = NEW(arena, struct job);
    *job = job_in(arena, NULL);
    struct deck *deck = deck_read(job, write_file("deck.cir", formatted("A test\n%s\n", cards)),
                                  &(struct deck_options){0});
    assert_non_null(deck);
    struct plan plan = plan_read(job, deck);
    struct circuit *circuit = circuit_build(job, arena, deck, &plan.variants.items[0]);
    assert_non_null(circuit);
    struct network *network = network_build(job, arena, circuit);
    assert_non_null(network);
    return network;
}

bool has_exact_tangents(const char *cards, double volts, int points) {
    struct arena *arena = arena_create();
    struct network *network = network_of_cards(arena, cards);
    assert_true(network->node_count <= MOST && network->branches.count <= MOST);
    struct tally tally = {0};
    uint64_t seed = 5;
    for (int point = 0; point < points; point++) {
        struct state state = {0};
        for (int i = 1; i < 2 * MOST; i++)
            state.values[i] = volts * (random_below(&seed, 1000003) / 1000003.0 - 0.5);
        for (int i = 1; i < network->node_count; i++)
            compare_along(&tally, network, &state, i);
        for (int i = 0; i < network->branches.count; i++)
            compare_along(&tally, network, &state, MOST + i);
    }
    arena_destroy(arena);
    if (tally.wrong || tally.compared < points)
        print_error("%d of %d slopes are wrong in:\n%s\n\n", tally.wrong, tally.compared, cards);
    return !tally.wrong && tally.compared >= points;
}
