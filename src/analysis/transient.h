/* A transient in progress, as its files share it:
 *
 *     transient.c   where it starts, and which kind of step comes next
 *     steps.c       each kind of step: whether it is kept, and how long the next may be
 *     restart.c     a start from another solver's values */
#ifndef SNA_ANALYSIS_TRANSIENT_H
#define SNA_ANALYSIS_TRANSIENT_H

#include "analysis/esdirk.h"
#include "analysis/events.h"
#include "analysis/kinds.h"

enum step_kind {
    STEP_JUMP,   /* an instant by backward Euler, in which anything may jump */
    STEP_CORNER, /* likewise, where only slopes are expected to */
    STEP_SLOPES, /* a second instant, which gives the slopes */
    STEP_BDF,
    STEP_ESDIRK
};

struct transient {
    struct job *job;
    struct run *run;
    const struct analysis *analysis;
    struct emitter emitter;
    struct integrator integrator;
    struct tolerances tolerances;
    struct bdf bdf;
    struct esdirk esdirk;
    struct events events;
    double *between; /* a state within a step */
    bool is_linear;  /* and has no comparators */
    struct newton_limits usual_limits;

    double time, first_shown, stop;
    double corner, last_corner; /* of the sources: the next one, and the one before */
    enum step_kind next_kind;
    double wanted, last_length; /* of the next step, and of the last that was tried */
    double to_crossing;         /* if not 0, the next step is this long, to end on an event */
    int refusals, near_misses;  /* in a row; the latter are steps that ended short of an event */
    int order_age;              /* steps since the order changed */
    bool is_ringing;            /* see bdf_rings_faintly() */
    bool is_rising;             /* from an instant, with steps that are still far too short */

    /* Lengths of steps. Shapes are followed down to `resolution`, and an instant is far below it.
     * A slack raises the least length for the states, or for the shapes, while even that is too
     * long. */
    double longest, resolution, instant, shortest, state_slack, shape_slack;
    double paced; /* the longest step that the request's pace allows now */
};

/* In `arena`, with the devices as they were reset. */
struct transient *transient_create(struct job *job, struct arena *arena, struct run *run,
                                   const struct request *request);
/* From the integrator's state and charges at `time`: lets all that may jump do so, in no time. */
bool transient_settle(struct transient *transient);
/* From there to `stop`. */
bool transient_integrate(struct transient *transient);

/* Tries a step of the next kind. False after an error. */
bool try_step(struct transient *transient);
bool hand_on(struct transient *transient, double time, double *state, bool is_corner);
/* An instant of at least this length, not yet accepted. Gives its end, or NaN after an error. */
double solve_instant(struct transient *transient, double least, bool takes_time);

#endif
