/* The natural frequencies of a network: the roots s of the determinant of its supernodal matrix. */
#ifndef SNA_SNA_FREQUENCIES_H
#define SNA_SNA_FREQUENCIES_H

#include "sna/solver.h"

/* The methods are dense, and take time as the cube of this. */
enum { MOST_UNKNOWNS_FOR_ROOTS = 1000 };

typedef VECTOR(double complex) root_vector;

/* determinant.c. The network has no BRANCH_INDUCTOR, so with all taped values kept its matrix is
 * A + s B. */
struct determinant;
/* NULL, without a message, if the topology makes it 0. */
struct determinant *determinant_create(struct job *job, struct arena *arena,
                                       const struct network *network);
/* Its real part is minus infinity at a root. */
double complex log_determinant(struct determinant *determinant, double complex s);
/* By the argument principle; NOT_FOUND where rounding hides the answer. `expected` only decides how
 * finely the circle is sampled. */
int count_roots_within(struct determinant *determinant, double complex centre, double radius,
                       int expected);

struct root_estimates {
    bool is_singular; /* for every s */
    int at_origin;
    root_vector others; /* as many as there are, but rough */
};
/* False after an error. */
bool estimate_roots(struct root_estimates *out, struct job *job, struct arena *arena,
                    const struct determinant *determinant);

/* roots.c: each is shown to be a root. They come by size, a complex one with the positive imaginary
 * part first. False after an error. */
bool refine_roots(root_vector *out, struct job *job, struct arena *arena,
                  struct determinant *determinant, const struct root_estimates *estimates);

#endif
