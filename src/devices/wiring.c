/* A compiled model's contributions as the network's branches. A branch that depends on its own
 * voltage is an admittance, any other a current source, and each further voltage is a control.
 * For a p-type device all of them are turned round. */
#include "devices/batch.h"

enum { UNMADE = -1 };

struct wiring {
    struct assembly *assembly;
    const struct compiled_model *model;
    const union kept *kept;
    struct instance *instance;
    bool is_turned;
    /* By the model's node plus 1, so that ground comes first: */
    int leader[MOST_NODES], node[MOST_NODES];
};

static int leader_of(const struct wiring *wiring, int own) {
    int leader = own + 1;
    while (wiring->leader[leader] != leader)
        leader = wiring->leader[leader];
    return leader;
}

static void collapse_nodes(struct wiring *wiring) {
    const struct compiled_model *model = wiring->model;
    for (int i = 0; i <= model->nodes.count; i++) {
        wiring->leader[i] = i;
        wiring->node[i] = i > model->terminal_count ? UNMADE
                          : i                       ? terminal_node(wiring->assembly, i - 1)
                                                    : GROUND;
    }
    for (int i = 0; i < model->collapses.count; i++) {
        const struct compiled_collapse *collapse = &model->collapses.items[i];
        int a = leader_of(wiring, collapse->ends.plus), b = leader_of(wiring, collapse->ends.minus);
        if (wiring->kept[collapse->applies].flag)
            wiring->leader[a > b ? a : b] = a > b ? b : a;
    }
}

static unsigned traits_of(const struct wiring *wiring, int conducts, int stores) {
    return (wiring->kept[conducts].flag ? CONDUCTS : 0) | (wiring->kept[stores].flag ? STORES : 0);
}

static bool is_shorted(const struct wiring *wiring, struct node_pair ends) {
    int a = leader_of(wiring, ends.plus), b = leader_of(wiring, ends.minus);
    return a == b || (wiring->node[a] != UNMADE && wiring->node[a] == wiring->node[b]);
}

/* Of the whole branch, or of its admittance alone. */
static unsigned branch_traits(const struct wiring *wiring, const struct compiled_branch *branch,
                              bool is_whole) {
    unsigned traits = is_whole ? traits_of(wiring, branch->conducts, branch->stores) : 0;
    for (int i = 0; i < branch->term_count; i++) {
        const struct compiled_term *term = &wiring->model->terms.items[branch->first_term + i];
        if (is_whole || !term->is_control)
            traits |= traits_of(wiring, term->conducts, term->stores);
    }
    return is_shorted(wiring, branch->ends) ? 0 : traits;
}

static void make_inner_nodes(struct wiring *wiring) {
    const struct compiled_model *model = wiring->model;
    bool is_touched[MOST_NODES] = {false};
    for (int i = 0; i < model->branches.count; i++) {
        const struct compiled_branch *branch = &model->branches.items[i];
        if (branch_traits(wiring, branch, true))
            is_touched[leader_of(wiring, branch->ends.plus)] =
                is_touched[leader_of(wiring, branch->ends.minus)] = true;
    }
    for (int i = model->terminal_count; i < model->nodes.count; i++)
        wiring->node[i + 1] = is_touched[i + 1]
                                  ? add_inner_node(wiring->assembly, model->nodes.items[i].name,
                                                   model->nodes.items[i].is_auxiliary)
                                  : GROUND;
}

static struct node_pair in_network(const struct wiring *wiring, struct node_pair ends) {
    int plus = wiring->node[leader_of(wiring, ends.plus)],
        minus = wiring->node[leader_of(wiring, ends.minus)];
    return wiring->is_turned ? (struct node_pair){minus, plus} : (struct node_pair){plus, minus};
}

static int control_by(const struct wiring *wiring, int branch, struct node_pair ends,
                      unsigned traits) {
    ends = in_network(wiring, ends);
    return branch == NO_BRANCH || ends.plus == ends.minus
               ? NOT_FOUND
               : add_voltage_control(wiring->assembly, branch, ends.plus, ends.minus, traits);
}

static void wire_branch(const struct wiring *wiring, int number) {
    const struct compiled_model *model = wiring->model;
    const struct compiled_branch *branch = &model->branches.items[number];
    struct node_pair ends = in_network(wiring, branch->ends);
    unsigned traits = branch_traits(wiring, branch, true);
    int *at = wiring->instance->at, made = NO_BRANCH;
    if (traits)
        made = add_branch(wiring->assembly,
                          branch_traits(wiring, branch, false) ? BRANCH_ADMITTANCE : BRANCH_CURRENT,
                          ends.plus, ends.minus, traits | (branch->is_by_rate ? BY_RATE : 0));
    at[first_branch_place(model) + number] = made;
    for (int i = branch->first_term; i < branch->first_term + branch->term_count; i++) {
        const struct compiled_term *term = &model->terms.items[i];
        traits = traits_of(wiring, term->conducts, term->stores);
        at[first_term_place(model) + i] =
            term->is_control && traits
                ? control_by(wiring, made, model->pairs.items[term->pair], traits)
                : NOT_FOUND;
    }
}

static void join_batch(const struct wiring *wiring) {
    const struct compiled_model *model = wiring->model;
    bool is_distinct[MOST_NODES];
    for (int own = 0; own < model->nodes.count; own++)
        is_distinct[own] =
            leader_of(wiring, own) == own + 1 &&
            !(has_corner(model) && (leader_of(wiring, model->corner.plus) == own + 1 ||
                                    leader_of(wiring, model->corner.minus) == own + 1));
    batch_add(wiring->assembly->network, wiring->instance, is_distinct);
}

void wire_compiled(struct assembly *assembly, struct size *size) {
    const struct compiled_model *model = size->preparation.compiled;
    size_t places = (size_t)first_ac_place(model) + (size_t)model->ac_terms.count;
    struct instance *instance =
        add_device(assembly, &model->type, sizeof *instance + places * sizeof *instance->at);
    struct wiring wiring = {.assembly = assembly,
                            .model = model,
                            .kept = size->kept,
                            .instance = instance,
                            .is_turned = size->preparation.polarity < 0};
    instance->size = size;
    instance->kept = size->kept;
    instance->state = NEW_ARRAY(assembly->network->arena, double,
                                model->remembered_count + 2 * model->ac_terms.count);
    collapse_nodes(&wiring);
    make_inner_nodes(&wiring);
    int *nodes = NEW_ARRAY(assembly->network->arena, int, model->nodes.count + 1);
    for (int own = -1; own < model->nodes.count; own++)
        nodes[own + 1] = wiring.node[leader_of(&wiring, own)];
    instance->nodes = nodes;
    join_batch(&wiring);
    int *at = instance->at;
    for (int i = 0; i < model->pairs.count; i++) {
        struct node_pair ends = in_network(&wiring, model->pairs.items[i]);
        *at++ = ends.plus;
        *at++ = ends.minus;
    }
    for (int i = 0; i < model->branches.count; i++)
        wire_branch(&wiring, i);
    for (int i = 0; i < model->ac_terms.count; i++) {
        const struct compiled_ac_term *term = &model->ac_terms.items[i];
        instance->at[first_ac_place(model) + i] =
            size->kept[term->applies].flag ? control_by(&wiring, at[term->branch], term->ends, 0)
                                           : NOT_FOUND;
    }
    if (assembly->network->branch_of[assembly->number] == NO_BRANCH) /* all its ends are one node */
        add_branch(assembly, BRANCH_ADMITTANCE, assembly->node[0], assembly->node[0], 0);
    assembly->network->is_nonlinear = true;
}

void compiled_at_frequency(const struct network *network, const struct device *device,
                           const struct phasors *phasors) {
    const struct instance *instance = device->data;
    const struct compiled_model *model = instance->size->preparation.compiled;
    const double *term = instance->state + model->remembered_count;
    (void)network;
    for (int i = 0; i < model->ac_terms.count; i++, term += 2) {
        int control = instance->at[first_ac_place(model) + i];
        if (control != NOT_FOUND)
            phasors->gains[control] =
                term[1] == 0 ? term[0] : term[0] * cexp(-I * phasors->omega * term[1]);
    }
}
