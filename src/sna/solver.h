/* A system in real or complex numbers. It solves for corrections: given a state, it puts that
 * into the branches' own laws, and finds the change that removes what is left over. From the zero
 * state that is the solution; repeated, it is iterative refinement against the elements rather
 * than the rounded matrix; with new laws each time, it is Newton's method. */
#ifndef SNA_SNA_SOLVER_H
#define SNA_SNA_SOLVER_H

#include "sna/system.h"

#include <stdint.h>

/* A state is `width` doubles for each node's voltage, then for each branch's current, of
 * which only the voltage sources' and norators' are used. */
static inline size_t state_length(const struct network *network) {
    return (size_t)network->node_count + (size_t)network->branches.count;
}

struct source_slot {
    int branch, slot;
    bool is_negated;
};

struct solver {
    const struct system *system;
    int width; /* 1, or 2 for complex numbers */
    double *slots;
    /* For the caller to fill: */
    double *admittances; /* by branch; leave the others alone */
    double *gains;       /* by control */
    double *drives;      /* by branch: the part of its output that nothing controls */
    double *no_drives;   /* zeros */
    double *carries;     /* what adding to the injections rounded off */
    VECTOR(struct source_slot) sources;
    struct factor *factor;
    const struct unrolled *unrolled; /* may be NULL */
    double *factored; /* the admittances and gains of the factors, if `knows_factored` */
    bool is_definite, knows_factored;
    uint64_t random;
};

struct solver *solver_create(struct arena *arena, const struct system *system, bool is_complex);
/* For a kind of number of `width` doubles. SLOT_ONE is still to be set. */
struct solver solver_without_factor(struct arena *arena, const struct system *system, size_t width);
/* After the admittances or gains have changed. False if the matrix is singular in doubles. */
bool solver_factor(struct solver *solver);
/* Its two halves. */
void solver_fill(struct solver *solver);
bool solver_factor_filled(struct solver *solver);

enum residual {
    RESIDUAL_QUICK,
    RESIDUAL_PRECISE, /* with sums in twice the precision */
    RESIDUAL_NOISE,   /* in its place, what rounding each element's value might do */
    RESIDUAL_RANDOM   /* in its place, an excitation of everything */
};

/* Leaves the residuals in the slots of the injections and the source voltages. */
void solver_load(struct solver *solver, const double *state, enum residual residual);
/* The same for the zero state. */
void solver_load_drives(struct solver *solver);
/* Finds the correction for what was loaded, */
void solver_solve(struct solver *solver);
/* and adds it to a state. */
void solver_apply(const struct solver *solver, double *state);
/* Both in two halves, in real numbers. The currents that control nothing need only the last
 * iteration. */
void solver_correct_voltages(struct solver *solver, double *state);
void solver_correct_currents(struct solver *solver, double *state);

/* Between 1/2 and 1 in size, of either sign; the same in every run. */
static inline double solver_random(struct solver *solver) {
    solver->random = solver->random * 6364136223846793005ULL + 1442695040888963407ULL;
    double size = 0.5 + (double)(solver->random >> 32 & 0xFFFFFF) / (1 << 25);
    return solver->random >> 63 ? size : -size;
}

static inline const double *solver_voltage_changes(const struct solver *solver) {
    return solver->slots + (size_t)solver->width * (size_t)solver->system->slots.quantities;
}
static inline double solver_magnitude(const struct solver *solver, const double *values,
                                      size_t index) {
    const double *value = values + (size_t)solver->width * index;
    return __builtin_fabs(value[0]) + (solver->width == 2 ? __builtin_fabs(value[1]) : 0);
}

/* Fills in the currents of the admittances and current sources. */
void solver_complete_currents(const struct solver *solver, double *state);
/* By how much the state breaks a voltage source's law. */
double solver_voltage_defect(const struct solver *solver, const double *state, int branch);
/* By branch, for the sources: the sum of the magnitudes of all that makes up its current.
 * Voltages in doubles fix the current only to a rounding error of that. Returns the largest such
 * sum of any one branch. */
double solver_current_scales(double *scales, struct solver *solver, const double *state);

#endif
