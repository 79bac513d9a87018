/* A step of a linear network, by a Runge-Kutta method of order 4 that damps what it cannot resolve,
 * and so doesn't ring as the trapezoidal rule does. Its five implicit stages share one matrix, and
 * it needs no earlier points, so one factorisation lasts across the corners of sources. */
#ifndef SNA_ANALYSIS_ESDIRK_H
#define SNA_ANALYSIS_ESDIRK_H

#include "analysis/tolerances.h"

enum { STAGES = 6 };

struct esdirk {
    struct integrator *integrator;
    const struct tolerances *tolerances;
    double *rates[STAGES];  /* of the charges */
    double *states[STAGES]; /* the first and the last are the integrator's */
    double *error_state;
};

/* Each as a share of what is allowed. */
struct esdirk_errors {
    double of_states;
    double bend; /* how far the stages lie from the chord, */
    double kink; /* and from a parabola */
};

/* As a share of the step. */
double esdirk_stage_time(int stage);

struct esdirk esdirk_create(struct arena *arena, struct integrator *integrator,
                            const struct tolerances *tolerances);
/* Takes the charges' rates from the stage that was solved last, which must have been accepted. */
void esdirk_resume(struct esdirk *esdirk);
/* Tries a step that ends at `end`, which is `time + length` but for rounding. False if a stage has
 * no solution. */
bool esdirk_step(struct esdirk *esdirk, double time, double length, double end);
struct esdirk_errors esdirk_errors(struct esdirk *esdirk);
void esdirk_accept(struct esdirk *esdirk);

#endif
