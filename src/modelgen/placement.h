/* Where in a function each node is worked out. Only what the function's effects need is placed, and
 * each node as deep within the source's `if`s as its users allow. */
#ifndef SNA_MODELGEN_PLACEMENT_H
#define SNA_MODELGEN_PLACEMENT_H

#include "modelgen/graph.h"

/* A statement of C, in which each @ stands for the next node. */
struct effect {
    const char *guard; /* a condition in C, which neighbours may share; or NULL */
    const char *statement;
    int nodes[5];
};
typedef VECTOR(struct effect) effect_vector;

struct block {
    struct block *outer;
    int depth;
    int_vector nodes; /* from last to first; one stands for its whole fork */
};

struct fork {
    int_vector members; /* its selections, or a loop's carried nodes */
    struct block *arms[2];
};

struct placement {
    const struct graph *graph;
    enum stage stage;
    bool *is_needed;
    struct block **blocks; /* by node */
    struct fork *forks;
    struct block *top;
    struct block **guarded; /* by effect: what its guard's effects alone need; then NULL */
};

struct placement place_nodes(const struct graph *graph, enum stage stage, effect_vector effects);

static inline bool is_local(const struct placement *placement, int node) {
    return stage_of(placement->graph, node) == placement->stage;
}

#endif
