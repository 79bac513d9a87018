/* The two longest loops of a real solver, as flat lists without a decision in them. They take a
 * while to set up, and pay in a transient. */
#ifndef SNA_SNA_UNROLLED_H
#define SNA_SNA_UNROLLED_H

#include "sna/solver.h"

/* An entry of the matrix, and the admittance or gain that goes into it unchanged. */
struct stamp_pair {
    int target, factor;
};

/* A branch that carries a current by its own law, and the sums that this goes into. */
struct flow_ends {
    int branch, from, to;
    int leaves, enters;
};

struct unrolled {
    program other_fill;
    VECTOR(struct stamp_pair) added, subtracted;
    program controls; /* flows[target] += gains[factor] * (state[plus] - state[minus]) */
    VECTOR(struct flow_ends) admittances, currents;
    int_vector other_branches; /* voltage sources, and what a current controls */
    double *flows;             /* by branch */
    /* By node, then several for each hub. A supply's branches would otherwise queue up for one sum.
     */
    double *sums;
    int_vector hubs;
};

struct unrolled *unrolled_create(struct arena *arena, const struct system *system);
/* After `other_fill` has run. */
void unrolled_fill(const struct unrolled *unrolled, double *slots);
/* Sets the injections, but for those of the other branches. */
void unrolled_load(const struct unrolled *unrolled, struct solver *solver, const double *state);

#endif
