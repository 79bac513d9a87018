/* A model's arithmetic as a graph without variables: each node is one operation on earlier nodes,
 * and equal operations are one node. A node knows the stage at which it can be worked out. */
#ifndef SNA_MODELGEN_GRAPH_H
#define SNA_MODELGEN_GRAPH_H

#include "modelgen/tokens.h"

enum stage { STAGE_CONSTANT, STAGE_MODEL, STAGE_INSTANCE, STAGE_TEMPERATURE, STAGE_BIAS };

enum op {
    OP_CONSTANT,
    OP_INPUT, /* its text is C */
    OP_CALL,  /* its text names a function of C */
    OP_NEGATE,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_LESS,
    OP_AT_MOST,
    OP_EQUAL,
    OP_NOT,
    OP_AND,
    OP_OR,
    OP_SELECT,  /* its fork's condition, and the values if so and if not */
    OP_CARRIED, /* within a loop: its condition, the first value and the next */
    OP_RESULT   /* after a loop: of a carried node */
};

/* The first two nodes, which are false and true as well. */
enum { NO_NODE = -1, ZERO, ONE };

struct node {
    enum op op;
    enum stage stage;
    int operands[3];
    int fork; /* the `if` or loop of the source that it belongs to. Its users follow all of it. */
    int arm;  /* in which it was made */
    bool is_flag;
    double number;
    const char *text;
    struct line line;
};

struct graph {
    VECTOR(struct node) nodes;
    struct names keys;
    int_vector latest;    /* by key: the last node made with it */
    int_vector open_arms; /* those of the `if`s around the present statement */
    int arm_count;
    int fork_count;
    struct line line;   /* of the nodes that are made now */
    int_vector nonzero; /* by node, what may_be_nonzero() has found */
};

void graph_start(struct graph *graph);
void enter_arm(struct graph *graph);
void leave_arm(struct graph *graph);
int constant(struct graph *graph, double number);
int input(struct graph *graph, enum stage stage, bool is_flag, const char *code);
/* `b` is NO_NODE for one operand. */
int operate(struct graph *graph, enum op op, int a, int b);
int call(struct graph *graph, const char *function, int a, int b);
int truth(struct graph *graph, int node);
int select_node(struct graph *graph, int fork, int condition, int if_so, int if_not);
/* A node that is like no other. */
int loop_node(struct graph *graph, enum op op, int fork, int operand);
/* Once its carried nodes are complete: gives all of the loop that begins at `first` one stage. */
void settle_loop(struct graph *graph, int first);
/* A flag that follows from the parameters alone, and is false only if the node is always zero. */
int may_be_nonzero(struct graph *graph, int node);

static inline struct node *node_at(const struct graph *graph, int node) {
    return &graph->nodes.items[node];
}
static inline enum stage stage_of(const struct graph *graph, int node) {
    return node == NO_NODE ? STAGE_CONSTANT : node_at(graph, node)->stage;
}
static inline int plus(struct graph *graph, int a, int b) { return operate(graph, OP_ADD, a, b); }
static inline int minus(struct graph *graph, int a, int b) {
    return operate(graph, OP_SUBTRACT, a, b);
}
static inline int times(struct graph *graph, int a, int b) {
    return operate(graph, OP_MULTIPLY, a, b);
}
static inline int over(struct graph *graph, int a, int b) {
    return operate(graph, OP_DIVIDE, a, b);
}
static inline int negated(struct graph *graph, int a) {
    return operate(graph, OP_NEGATE, a, NO_NODE);
}
static inline int denied(struct graph *graph, int a) { return operate(graph, OP_NOT, a, NO_NODE); }

#endif
