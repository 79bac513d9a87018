/* What all formulas of integration share. Each comes down to implicit stages, in which the rate of
 * a branch's charge or flux is a multiple of it plus a known history. Since it is the charges that
 * are integrated, they are conserved. */
#ifndef SNA_ANALYSIS_INTEGRATOR_H
#define SNA_ANALYSIS_INTEGRATOR_H

#include "analysis/charges.h"
#include "analysis/equations.h"

struct integrator {
    struct job *job;
    struct equations *equations;
    struct newton_limits limits, strict_limits;
    /* At the last point of the solution, and at the end of the step being tried. After the solver's
     * state, each holds the comparators' inputs. */
    double *state, *next;
    int first_comparator;
    size_t state_size;
    struct charge_plan charges;
    double *charge, *next_charge; /* in its order */
    double *history;              /* by branch */
    bool completes_currents;
    double factored_rate; /* of a linear network; 0 for none */
};

struct integrator integrator_create(struct job *job, struct arena *arena,
                                    struct equations *equations);
double *integrator_state_create(const struct integrator *integrator, struct arena *arena);
/* Takes the charges from `state`. The devices must be loaded there. */
void integrator_start(struct integrator *integrator);
/* Solves the stage that the equations' rate, history and time describe, from the guess in `state`,
 * and gives `next_charge`. False if it finds no solution. */
bool integrator_solve(struct integrator *integrator, double *state);
/* A step by the backward Euler formula. `end` is the sources' time. If it `persists`, it tries
 * every fallback of Newton's method. */
bool integrator_euler(struct integrator *integrator, double length, double end, bool persists);
/* Has the comparators read their inputs at a state, and writes these into it. */
void integrator_compare(struct integrator *integrator, double *state);
/* An inductor is an admittance here, so the solver doesn't keep its current. */
void integrator_complete_inductors(const struct integrator *integrator, double *state);
void integrator_accept(struct integrator *integrator);

static inline void swap_arrays(double **a, double **b) {
    double *former = *a;
    *a = *b;
    *b = former;
}

#endif
