/* How long ngspice's steps may be at each time. It controls their error poorly, and does not look
 * for the moment at which a switch turns. One short step for the whole run would be slow, so it is
 * told where our own solution needed short ones. Only times go to it, never values. */
#ifndef SNA_REFERENCE_STEP_GUIDE_H
#define SNA_REFERENCE_STEP_GUIDE_H

#include "analysis/results.h"

struct step_limit {
    double time, step;
};

/* In order of time, and joined by lines. None for no limit. */
struct step_guide {
    const struct step_limit *limits;
    size_t count;
    size_t most_steps; /* after which ngspice is taken to have stalled; 0 for no guide */
};

/* Steps of `share` of the gaps between a transient's points, or between those of a second
 * transient where they are shorter. The second list may be empty. */
struct step_guide step_guide_from(struct arena *arena, const double_vector *times,
                                  const double_vector *more_times, double share);
/* `place` starts at 0, and keeps the search short. */
double guided_step(const struct step_guide *guide, size_t *place, double time);

#endif
