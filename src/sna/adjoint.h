/* The adjoint network, whose equations are the transpose of a network's own. One solution of it
 * tells how one output responds to a source in any branch. */
#ifndef SNA_SNA_ADJOINT_H
#define SNA_SNA_ADJOINT_H

#include "sna/solver.h"

struct adjoint;

/* `output` is a voltage, or the current of a V source. */
struct adjoint *adjoint_create(struct arena *arena, const struct system *system,
                               const struct input *output);
/* With the admittances and gains that are filled into a solver of that system. False if it cannot
 * be solved in doubles. */
bool adjoint_solve(struct adjoint *adjoint, struct job *job, const struct solver *original);
/* The output, for one ampere that is driven from one node to the other through a source; */
double complex response_to_current(const struct adjoint *adjoint, int from, int to);
/* and for one volt or ampere more in the law of a branch. */
double complex response_to_branch(const struct adjoint *adjoint, int branch);

#endif
