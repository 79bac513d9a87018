/* One analysis of one circuit: prepared once, then executed, perhaps again more tightly. */
#ifndef SNA_ANALYSIS_RUN_H
#define SNA_ANALYSIS_RUN_H

#include "analysis/equations.h"
#include "analysis/results.h"

/* Of a transient: the error that it aims at, as a share of each signal's range. */
#define DEFAULT_ACCURACY 2e-4

/* The longest step that a transient may take at a time. */
struct pace {
    double (*longest_at)(void *context, double time); /* NULL for no limit */
    void *context;
};

struct request {
    signal_vector signals;
    struct sink sink;
    struct sink before_start; /* may be unset; gets the times, without values, that .tran hides */
    double accuracy;          /* 0 for the default */
    double longest_step;      /* a bound beside the card's own, or 0 */
    int tightness;            /* a transient's tolerances are a tenth for each */
    struct pace pace;
    bool is_exact; /* fractions too */
    /* Sweeps add their step again and again, as SPICE does, so that both sides of a
     * comparison meet a threshold on the same side. */
    bool adds_up_steps;
    bool is_last_use; /* of the network, which may then be left unusable */
    /* Another solver's points, with the same signals. Each operating point is then the solution of
     * our equations that lies next to theirs, if there is one. Only a check ever sets this. */
    const struct table *candidate;
    /* If given, gets for each signal that is a current the largest of solver_current_scales(). */
    double *current_scales;
    /* Likewise for a transient: the charges whose rates make up the current. */
    double *charge_scales;
};

struct run {
    struct arena *arena;
    struct network *network;
    const struct analysis *analysis;
    struct equations *at_rest; /* at DC; NULL where the analysis needs no operating point */
    struct equations *moving;  /* for AC and transient */
    struct equations *pinned;  /* of the last run_restart(), */
    int first_pin;             /* with its sources from this branch on */
    int test_source;           /* .tf: a branch of no current across the output */
    /* What another simulator must be told in order to solve the same problem: */
    int_vector left_out;     /* elements that close a loop of sources */
    int_vector open_at_rest; /* elements that close such a loop at DC only */
    node_voltage_vector initial_voltages;
    bool changed_initial_voltages;
    bool *has_free_current; /* by element, on such a loop; NULL if there is none */
    /* After an execution: */
    double error; /* an estimate of the largest, in volts; NaN if there is none */
    bool was_exact, moved_to_candidate;
    const char *method; /* of finding a nonlinear operating point, if Newton's alone didn't */
    long steps;
    const double *stepwise_totals; /* of .noise, by result: as ngspice's coarser rule gives them */
};

/* NULL after an error. */
struct run *run_prepare(struct job *job, struct arena *arena, struct network *network,
                        const struct analysis *analysis);
bool run_execute(struct job *job, struct run *run, const struct request *request);
/* The system whose size describes the analysis. */
const struct system *run_system(const struct run *run);
double run_factor_seconds(const struct run *run);

/* Another solver's point of a transient. The values are by signal of the request, NaN if unknown.
 */
struct restart {
    double time, stop;
    const double *values;
    /* Optionally its next point. It tells the state of a switch that shows only in the slopes. */
    double later_time;
    const double *later_values;
};

/* Integrates from that point to `stop`. Nodes without a value, such as those inside devices, start
 * where they would come to rest, and each switch in the state that fits the values best. The first
 * point handed on is at `time`, with all that is no state variable worked out anew. False, with no
 * diagnostic, if it fails or the circuit remembers more than the values show: a delay line, a
 * filter, or an inductor whose current is not given. */
bool run_restart(struct job *job, struct run *run, const struct request *request,
                 const struct restart *restart);

/* A state that the equations were asked about, and the solver that holds their laws there. */
struct probe {
    struct solver *solver;
    double *state;
    const double *axis;
};

/* Our solution at one point of an analysis that is no transient. */
bool run_solve_at(struct probe *out, struct job *job, struct run *run, const double *axis);
/* Overwrites it with the values that are given (not NaN), and lets the nodes that have none,
 * such as those inside devices, follow. */
bool run_impose(struct probe *probe, struct job *job, struct run *run, const signal_vector *signals,
                const double *values);

#endif
