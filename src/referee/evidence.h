/* The kinds of evidence that the referee gathers. */
#ifndef SNA_REFEREE_EVIDENCE_H
#define SNA_REFEREE_EVIDENCE_H

#include "referee/device_bench.h"
#include "referee/referee.h"

/* Both solutions at the worst point, put into our equations. */
struct residual_evidence {
    /* What each leaves over, relative to the equations' terms: */
    double our_error, their_error;
    const char *weak_spot; /* where a double loses the most, and what to do about it */
};

/* Not for a transient or .tf. Lists the reference's violations and the suspects in the ruling. */
bool weigh_residuals(struct residual_evidence *out, struct ruling *ruling, struct job *job,
                     const struct dispute *dispute);

/* Each semiconductor alone, on both sides, at the reference's voltages. */
struct device_evidence {
    bool is_complete; /* all were tried, and none left a doubt */
    /* Those whose small-signal values in ngspice are not the slopes of its own laws, which ours
     * are: */
    bias_vector rough;
    struct device_difference roughest;
};

/* At the temperature of the worst point. */
struct device_bench bench_for(struct job *job, const struct dispute *dispute);
/* Lists in the ruling the devices whose laws differ, the clearest first. */
struct device_evidence examine_devices(struct ruling *ruling, struct job *job,
                                       const struct dispute *dispute);

/* Our .ac, with ngspice's admittances for those devices. */
bool solve_with_their_admittances(struct table *out, struct job *job, const struct dispute *dispute,
                                  const bias_vector *devices);

/* transients.c */
void rule_on_transient(struct ruling *ruling, struct job *job, const struct dispute *dispute,
                       const struct device_evidence *devices);

void conclude(struct ruling *ruling, struct job *job, const char *blames, const char *format, ...)
    PRINTF_LIKE(4);

#endif
