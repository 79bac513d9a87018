/* Instances of one size of a compiled model, loaded together. In a transient most of a large
 * circuit stands still most of the time, and their tangents then still hold. The others go through
 * the model's equations several at once, in vector lanes. */
#ifndef SNA_DEVICES_BATCH_H
#define SNA_DEVICES_BATCH_H

#include "devices/compiled.h"

enum { BATCH_SIZE = 256 };

struct batch {
    const struct compiled_model *model;
    const union kept *kept;
    VECTOR(struct instance *) instances;
    /* For each instance, `node_count` nodes and the voltages at which its tangents were taken. The
     * first two are the ends of the channel if the model has a corner where they are level. */
    int node_count;
    int_vector nodes;
    double_vector voltages; /* an instance's first is NaN if it has no tangents to keep */
    bool has_held_back;     /* in the last load */
};

/* `is_distinct` tells, by the model's own node, those that are not collapsed into another. */
void batch_add(struct network *network, struct instance *instance, const bool *is_distinct);
void batch_forget_tangents(struct batch *batch);
/* As network_load(), for all batches. */
bool load_batches(const struct network *network, const struct moment *moment);
/* How many lanes this processor has: 1, 4 or 8. */
int available_lanes(void);

#endif
