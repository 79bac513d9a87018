/* Forward differentiation. A value's derivatives are a factor times a gradient, so a chain of
 * operations on one quantity changes only the factor, however many voltages lie behind it. */
#ifndef SNA_MODELGEN_VALUE_H
#define SNA_MODELGEN_VALUE_H

#include "modelgen/graph.h"

enum { MOST_PROBES = 64 };

struct gradient {
    int slopes[MOST_PROBES]; /* nodes, by probe */
    int forks_before;        /* how many had begun when it was made */
};

struct value {
    int node, factor;
    const struct gradient *gradient; /* NULL if no voltage changes it */
    bool is_integer;
    bool lacks_slopes; /* it comes from ddx(), whose own derivatives are not known */
};

static inline struct value plain(int node) { return (struct value){.node = node}; }
/* The node as an independent variable. */
struct value probe_value(int node, int probe);
int slope_by(struct graph *graph, struct value value, int probe);

/* For + - * / and OP_NEGATE, which ignores `b`. */
struct value combine(struct graph *graph, enum op op, struct value a, struct value b);
struct value choose(struct graph *graph, int fork, int condition, struct value if_so,
                    struct value if_not);
/* How many arguments a mathematical function takes; 0 if there is none of that name. */
int function_arity(const char *name);
struct value apply_function(struct graph *graph, const char *name, const struct value *arguments);

#endif
