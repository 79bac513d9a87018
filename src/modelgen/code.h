/* Nodes to the body of a C function. Only what the function's effects need is written, and each
 * node as deep within the source's `if`s as its users allow. */
#ifndef SNA_MODELGEN_CODE_H
#define SNA_MODELGEN_CODE_H

#include "modelgen/graph.h"

/* A statement of C, in which each @ stands for the next node. */
struct effect {
    const char *guard; /* a condition in C, which neighbours may share; or NULL */
    const char *statement;
    int nodes[5];
};
typedef VECTOR(struct effect) effect_vector;

/* The values that one stage hands on to later ones, in the array `kept`. */
struct keeping {
    int_vector nodes; /* by slot */
    int_vector slots; /* by node, or NOT_FOUND */
};

int keep(struct keeping *keeping, int node);
/* The slot as C. */
const char *kept_text(const struct graph *graph, struct keeping *keeping, int node);
/* Nodes of earlier stages are kept. */
void write_body(struct text *out, const struct graph *graph, struct keeping *keeping,
                enum stage stage, effect_vector effects);
const char *number_text(double number);

#endif
