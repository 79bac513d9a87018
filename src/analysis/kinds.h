/* The kinds of analysis, and what they share. */
#ifndef SNA_ANALYSIS_KINDS_H
#define SNA_ANALYSIS_KINDS_H

#include "analysis/run.h"

/* Hands states to the request's sink. */
struct emitter {
    struct run *run;
    const struct request *request;
    int *index; /* by signal, into a state */
    int width;
    bool needs_all_currents, has_outputs;
    double *values, *scales;
};

struct emitter emitter_create(struct arena *arena, struct run *run, const struct request *request);
/* The requested values of a state, which may first need its currents completed. */
void emitter_pick(const struct emitter *emitter, double *values, const struct solver *solver,
                  double *state);
void emitter_note_scales(const struct emitter *emitter, double *largest, struct solver *solver,
                         const double *state);
bool emit_state(const struct emitter *emitter, const double *axis, struct solver *solver,
                double *state);
int state_index(const struct network *network, struct signal signal);

/* The operating point, or with a candidate the one next to its given row. `is_warm` starts from
 * `state`. */
bool find_rest(struct job *job, struct run *run, const struct request *request, int row,
               double *state, bool is_warm);

/* The deck's own values of what is swept, to set again afterwards. */
struct sweep_memory {
    double values[2];
};
struct sweep_memory sweep_begin(struct run *run);
bool sweep_set(struct run *run, const double *axis);

bool execute_dc(struct job *job, struct run *run, const struct request *request);
bool execute_tf(struct job *job, struct run *run, const struct request *request);
bool execute_ac(struct job *job, struct run *run, const struct request *request);
bool execute_transient(struct job *job, struct run *run, const struct request *request);

/* A complex solver's admittances, gains and drives at one frequency. `work` is for the devices. */
void fill_phasors(struct solver *solver, double frequency, double complex *work);
/* The same for a solver of lanes. `single` has been filled before, and its gains are overwritten.
 */
void fill_phasor_lanes(struct solver *lanes, struct solver *single, const double *frequencies,
                       double complex *work);
/* Linearises the devices for AC: at the operating point, if there is one to find. */
bool linearise(struct job *job, struct run *run, const struct request *request);
/* The error for a filled solver of a named analysis that found no solution. Returns false. */
bool report_unsolved_phasors(struct job *job, const struct run *run, struct solver *solver,
                             double frequency);
/* Pins the given nodes, in a regime like that of `like`. NULL after an error. */
struct equations *pin_nodes(struct job *job, struct run *run, const struct equations *like,
                            const signal_vector *signals, const double *values, int width);

#endif
