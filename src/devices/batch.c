#include "devices/batch.h"

#include "base/team.h"

int available_lanes(void) {
#ifdef HAS_LANES
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
        return 8;
    if (__builtin_cpu_supports("avx2"))
        return 4;
#endif
    return 1;
}

static void watch_node(struct network *network, struct batch *batch, int node) {
    PUSH(network->arena, batch->nodes, node);
    PUSH(network->arena, batch->voltages, NAN);
}

void batch_add(struct network *network, struct instance *instance, const bool *is_distinct) {
    struct size *size = instance->size;
    const struct compiled_model *model = size->preparation.compiled;
    if (!size->batch || size->batch->instances.count == BATCH_SIZE) {
        size->batch = NEW(network->arena, struct batch);
        *size->batch = (struct batch){.model = model, .kept = size->kept};
        PUSH(network->arena, network->batches, size->batch);
    }
    struct batch *batch = size->batch;
    PUSH(network->arena, batch->instances, instance);
    int first = batch->nodes.count;
    if (has_corner(model)) {
        watch_node(network, batch, instance->nodes[model->corner.plus + 1]);
        watch_node(network, batch, instance->nodes[model->corner.minus + 1]);
    }
    for (int own = 0; own < model->nodes.count; own++)
        if (is_distinct[own])
            watch_node(network, batch, instance->nodes[own + 1]);
    batch->node_count = batch->nodes.count - first;
}

void batch_forget_tangents(struct batch *batch) {
    for (int i = 0; i < batch->voltages.count; i += batch->node_count)
        batch->voltages.items[i] = NAN;
}

/* Gives the places in the batch of the instances that have moved, and their count. A tangent that
 * is carried across a corner would make the charge jump when it is next worked out. */
static int find_moved(int *restrict moved, const struct batch *batch, const struct moment *moment) {
    const int *nodes = batch->nodes.items;
    const double *then = batch->voltages.items, *now = moment->voltage, reach = moment->reach;
    int count = 0, node_count = batch->node_count;
    bool minds_corner = has_corner(batch->model);
    for (int i = 0; i < batch->instances.count; i++, nodes += node_count, then += node_count) {
        bool stands_still = true;
        for (int k = 0; k < node_count; k++)
            stands_still &= fabs(now[nodes[k]] - then[k]) < reach;
        if (minds_corner) {
            double across = now[nodes[0]] - now[nodes[1]];
            stands_still &= (across * (then[0] - then[1]) > 0) | (fabs(across) <= 1e-4 * reach);
        }
        moved[count] = i;
        count += !stands_still;
    }
    return count;
}

static void note_voltages(struct batch *batch, int place, const double *now, bool was_held_back) {
    const int *nodes = batch->nodes.items + (ptrdiff_t)place * batch->node_count;
    double *then = batch->voltages.items + (ptrdiff_t)place * batch->node_count;
    for (int k = 0; k < batch->node_count; k++)
        then[k] = now[nodes[k]];
    if (was_held_back)
        then[0] = NAN;
}

struct loading {
    const struct network *network;
    const struct moment *moment;
};

/* It writes nothing that belongs to another batch. */
static void load_batch(void *context, int number) {
    const struct network *network = ((struct loading *)context)->network;
    const struct moment *moment = ((struct loading *)context)->moment;
    struct batch *batch = network->batches.items[number];
    const struct compiled_model *model = batch->model;
    int moved[BATCH_SIZE], count = batch->instances.count;
    bool keeps_tangents = moment->reach > 0 && !moment->is_first_guess, is_unsettled = false;
    if (keeps_tangents)
        count = find_moved(moved, batch, moment);
    else
        for (int i = 0; i < count; i++)
            moved[i] = i;
    int most = model->load_4 && network->lanes > 1 ? network->lanes : 1;
    for (int first = 0; first < count; first += most) {
        int used = count - first < most ? count - first : most;
        const struct instance *instances[MOST_LANES];
        for (int lane = 0; lane < most; lane++) /* a spare lane repeats the first */
            instances[lane] = batch->instances.items[moved[first + (lane < used ? lane : 0)]];
        unsigned held_back = used == 1  ? model->load(network, *instances, moment)
                             : used > 4 ? model->load_8(network, instances, used, moment)
                                        : model->load_4(network, instances, used, moment);
        for (int lane = 0; lane < used; lane++)
            note_voltages(batch, moved[first + lane], moment->voltage,
                          held_back >> lane & 1 || !keeps_tangents);
        is_unsettled |= held_back;
    }
    batch->has_held_back = is_unsettled;
}

bool load_batches(const struct network *network, const struct moment *moment) {
    team_run(moment->team, network->batches.count, load_batch, &(struct loading){network, moment});
    EACH(batch, network->batches)
        if ((*batch)->has_held_back)
            return true;
    return false;
}
