/* A network's laws in a real solver: at DC, or at one stage of an integration, where
 * d/dt of a branch's charge is `rate` times the charge plus that branch's `history`. */
#ifndef SNA_ANALYSIS_EQUATIONS_H
#define SNA_ANALYSIS_EQUATIONS_H

#include "sna/exact.h"
#include "sna/refine.h"

struct equations {
    struct arena *arena;
    struct network *network;
    struct system *system;
    struct solver *solver; /* made by equations_fill() */
    struct moment moment;
    double rate, source_scale;
    const double *history;
    /* In a pseudo-transient, each controlled voltage source moves only 1 / (1 + lag) of the way
     * from its voltage in this state. */
    double lag;
    const double *lagged_state;
    VECTOR(struct equations *) twins; /* the same with other aids, or with all taped values kept */
    int restless_node;                /* the one that moved most in the last iteration */
    bool starts_afresh;               /* the next iteration is not limited by the one before */
    bool is_unrolled;                 /* see sna/unrolled.h */
    int_vector inductors, by_rate;    /* the branches whose laws in time are of another form */
    bool
        was_slight; /* the last solution lay so near its guess that older factors would have done */
    bool is_last_use; /* of the network: nothing is filled after the next matrix */
                      /* Of the matrix that is factored: */
    bool is_factored, is_doubtful, is_known_regular;
    double doubt, other_seconds, last_rate;
};

/* NULL after an error. */
struct equations *equations_create(struct job *job, struct arena *arena, struct network *network,
                                   struct regime regime);
/* With further aids switched in, and at the same moment. NULL if that has no unique solution. */
struct equations *equations_twin(struct job *job, struct equations *equations, unsigned aids,
                                 bool keeps_all_taped);
double *state_create(struct arena *arena, const struct network *network, int width);

/* Has the devices linearise themselves at the state; true if one held back. */
bool equations_load(struct equations *equations, const double *state);
/* Copies the laws into the solver. */
void equations_fill(struct equations *equations);
void equations_compare(struct equations *equations, const double *state);
void equations_accept(struct equations *equations, const double *state, bool is_corner);

struct linear_result {
    double error;
    mpq_t *exact; /* NULL unless it was solved in rationals */
};

/* Solves the linear equations that are filled in, at DC, to full accuracy. */
bool solve_linear(struct linear_result *out, struct job *job, struct arena *arena,
                  struct equations *equations, double *state, bool matrix_changed,
                  bool must_be_exact);

struct newton_limits {
    int iterations;
    double relative, volts, amperes;
    bool polishes; /* goes on while that still helps */
};

/* From `state`, in place. Reports nothing. */
bool newton(struct equations *equations, double *state, struct newton_limits limits);
struct newton_limits operating_point_limits(void);
/* Newton's method and then its fallbacks; NULL, or the name of the one that worked. Reports
 * nothing. `is_warm` starts from `state`, else the devices guess. */
const char *solve_nonlinear(struct job *job, struct equations *equations, double *state,
                            bool is_warm);
#define PLAIN_NEWTON "newton"
/* An error for a solve_nonlinear() that failed. */
bool report_no_convergence(struct job *job, struct equations *equations, const char *when);

#endif
