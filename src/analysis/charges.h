/* The charges and fluxes of a network at a state. For a capacitance without a charge, its voltage
 * stands in their place. */
#ifndef SNA_ANALYSIS_CHARGES_H
#define SNA_ANALYSIS_CHARGES_H

#include "base/team.h"
#include "sna/system.h"

struct charge_plan {
    int_vector storing; /* branches, in the order of the charges; those by rate come last */
    int first_by_rate;
    struct state_pair {
        int plus, minus;
    } * own;          /* for each, the entries of a state whose difference it depends on */
    program controls; /* charges[target] += gains[factor].capacity * (state[plus] - state[minus]) */
    int *first_control;   /* by piece of the charges, as a team cuts them */
    program by_resistors; /* the same by the current of the resistor `plus` */
    int_vector inductors;
};

struct charge_plan charge_plan_create(struct arena *arena, const struct graph *graph);
void find_charges(double *charges, const struct charge_plan *plan, const struct network *network,
                  const double *state, struct team *team);

#endif
