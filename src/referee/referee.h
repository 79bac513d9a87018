/* After a mismatch: which side is wrong, and the evidence from this deck. */
#ifndef SNA_REFEREE_REFEREE_H
#define SNA_REFEREE_REFEREE_H

#include "compare/compare.h"
#include "reference/reference.h"

/* What a transient's last, tighter run changed, in tolerances; NaN for a side that had none. */
struct convergence {
    double ours_moved, theirs_moved;
    double gap_before; /* between the two sides */
};

struct dispute {
    struct run *run;
    const struct reference *reference;
    const struct reference_results *theirs;
    const struct comparison *comparison;
    const struct agreement *agreement;
    int worst; /* the signal; NOT_FOUND if none mismatches */
    struct convergence convergence;
    const struct table *candidate; /* the operating point that our side took, as in a request */
};

/* What it keeps is in the job's arena. Where ngspice's .ac is shown not to be the slope of its own
 * device currents or charges, *adjusted gets our results with ngspice's admittances for those
 * devices, if they then agree with the reference; otherwise it has no rows. */
struct ruling rule_on_dispute(struct table *adjusted, struct job *job,
                              const struct dispute *dispute);

/* Whether our own solution of the reference's other deck, which goes to `ours`, agrees with
 * ngspice's. */
bool solves_other_deck_alike(struct table *ours, struct job *job, const struct reference *reference,
                             const struct dataset *theirs, struct tolerances tolerances);

/* Whether the two transients agree at first, and then part because the circuit magnifies small
 * errors. */
bool has_unstable_start(struct job *job, const struct dispute *dispute);
/* From -1 to 1, and not the same for any two signals, so that a nudge upsets every balance. */
double unlike_share(int signal);

#endif
