/* What a transient's errors are measured on, and how much each may have: a share of the range that
 * it has covered so far. */
#ifndef SNA_ANALYSIS_TOLERANCES_H
#define SNA_ANALYSIS_TOLERANCES_H

#include "analysis/integrator.h"
#include "analysis/results.h"

enum quantity_kind {
    /* State variables, on which a charge or a flux depends. Their errors add up. */
    STATE_VOLTAGE,
    STATE_IN_DEVICE,
    STATE_CURRENT,
    /* These may jump, and need only be followed closely enough to be drawn, */
    SHOWN_VOLTAGE,
    SHOWN_CURRENT,
    COMPARATOR_INPUT, /* or for no crossing to be missed. */
    QUANTITY_KINDS
};

struct quantity {
    int plus, minus; /* rows */
    double low, high;
};

struct quantities {
    VECTOR(struct quantity) list;
    double tolerance; /* as a share of the range, */
    double least_range, share_of_largest, largest_range;
    double floor; /* which is taken to be this much wider */
};

struct tolerances {
    /* The entries of a state that are followed in time. The nodes come first, and are all there. */
    int_vector rows;
    struct quantities of[QUANTITY_KINDS];
    double straightness; /* how far a line between two points may miss, as a share of the range */
    double most_cut_by_currents, per_short_step; /* see bdf.c */
    double largest_voltage, largest_conductance, largest_charge, largest_flux;
    long points;
};

/* `accuracy` is the error that is aimed at, and `tightening` a further factor on it. */
struct tolerances tolerances_create(struct arena *arena, const struct integrator *integrator,
                                    const struct analysis *analysis, const signal_vector *requested,
                                    double accuracy, double tightening);
/* Widens the ranges by the integrator's `state`. */
void tolerances_note(struct tolerances *tolerances, const struct integrator *integrator);
/* A late start shows a ripple, say, without the rise before it. */
void tolerances_forget_shown(struct tolerances *tolerances);
/* How far a semiconductor may move before its tangents are taken again, in volts. */
double reach_of_tangents(const struct tolerances *tolerances);
/* What rounding does to a quantity in a stage at this rate. */
double rounding_noise(const struct tolerances *tolerances, enum quantity_kind kind, double rate);

/* With a further value. */
static inline double range_with(const struct quantity *quantity, double value) {
    return (value > quantity->high ? value : quantity->high) -
           (value < quantity->low ? value : quantity->low);
}

#endif
