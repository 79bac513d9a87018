/* An event is a comparator's input crossing its threshold. It is located on the polynomials of a
 * step that held all outputs. Then outputs are changed, and the circuit solved again an instant
 * later, until they all suit their inputs. */
#ifndef SNA_ANALYSIS_EVENTS_H
#define SNA_ANALYSIS_EVENTS_H

#include "analysis/bdf.h"

struct events {
    struct integrator *integrator;
    const struct tolerances *tolerances;
    struct comparator *comparators;
    struct switching *switchings; /* by comparator */
    int count, sliding;
    bool may_slide;   /* some comparator has found no consistent output before */
    bool has_changed; /* since this was last cleared */
    double duration;  /* of the transient */
};

/* A very short step by backward Euler. The times are those of the sources. */
struct instant {
    double start, length, end;
    bool persists; /* as for integrator_euler() */
};

struct events events_create(struct arena *arena, struct integrator *integrator,
                            const struct tolerances *tolerances, double duration);
/* From here on outputs are held, as they follow from the integrator's `state`. */
void events_start(struct events *events);
/* The same where only the charges are given, so that no switch is to remember the first guesses. */
void events_start_from_charges(struct events *events, double length);
/* The share of the trial step at which the first crossing lies, or INFINITY. */
double events_first_crossing(const struct events *events, const struct bdf *bdf);
/* Solves it with the outputs that suit its end. False if there are none. */
bool events_settle(struct events *events, struct instant instant);
/* After the integrator has accepted a step. */
void events_accept(struct events *events, double time);

#endif
