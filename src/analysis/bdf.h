/* Steps by Gear's backward differentiation formulas, of orders 1 to 5 and with variable
 * coefficients. A step is one implicit stage. The polynomial through the last points gives Newton's
 * method its start, the error by how far it missed, and the solution between the points. */
#ifndef SNA_ANALYSIS_BDF_H
#define SNA_ANALYSIS_BDF_H

#include "analysis/tolerances.h"

enum { MOST_ORDER = 5, DIFFERENCES = MOST_ORDER + 2 };

/* A polynomial for each row, as Krogh's modified divided differences: number j is by how much the
 * polynomial through the j points before the newest one misses that. */
struct polynomials {
    double (*differences)[DIFFERENCES];
    double spans[DIFFERENCES]; /* from the newest point back to each */
};

struct bdf {
    struct integrator *integrator;
    const struct tolerances *tolerances;
    struct polynomials past, trial;
    double *increments[MOST_ORDER - 1]; /* of the charges in the last steps, the newest first */
    int order, points;                  /* the latter are in `past` */
    /* For the trial's length: */
    double stretch[DIFFERENCES]; /* of each difference */
    double weights[MOST_ORDER];  /* of each increment, this step's first */
    double bulges[2]; /* how far the second and the third difference take it from the chord */
    int equal_steps, weighted_order;
};

/* Each as a share of what is allowed. */
struct bdf_error {
    double of_states, of_shapes;
    double of_voltages; /* the shapes without the currents */
};

struct bdf_errors {
    struct bdf_error own, lower, higher; /* at the step's order, and at those next to it */
    double bend;                         /* how far the polynomials lie from the chord */
};

struct bdf bdf_create(struct arena *arena, struct integrator *integrator,
                      const struct tolerances *tolerances);
/* Past a corner or a jump, earlier points say nothing. */
void bdf_forget(struct bdf *bdf);
void bdf_keep_newest(struct bdf *bdf);
/* Tries a step, which needs more points than its order. False if it has no solution. */
bool bdf_step(struct bdf *bdf, double length, double end);
/* In its place: takes the integrator's `next`, as another formula found it. */
void bdf_adopt(struct bdf *bdf, double length);
struct bdf_errors bdf_errors(const struct bdf *bdf);
/* Above order 2 the formulas are not A-stable. They can keep a resonance ringing at about the size
 * of the tolerance, which holds the steps short. Whether the trial looks so: its state variables
 * hardly move, but are far from smooth. */
bool bdf_rings_faintly(const struct bdf *bdf, bool did_before);
/* The trial, at a share of its length: one row, or all of them as a state. */
double bdf_row_at(const struct bdf *bdf, int row, double share);
void bdf_state_at(const struct bdf *bdf, double *state, double share);
/* Before the integrator accepts the step. */
void bdf_accept(struct bdf *bdf);

#endif
