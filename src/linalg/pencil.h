/* The polynomial det(A + s B), for dense square matrices that are stored by columns. */
#ifndef SNA_LINALG_PENCIL_H
#define SNA_LINALG_PENCIL_H

#include "base/job.h"

#include <complex.h>
#include <stdint.h>

/* qz.c: estimates of all `size` roots, of which some may be infinite. Both matrices are
 * overwritten. NULL after an error. */
double complex *pencil_roots(struct job *job, struct arena *arena, int size, double *a, double *b);

/* degree.c: numbers modulo a large prime, in which sums and products of doubles are exact. */
typedef uint64_t residue;
residue residue_of(double value);
residue residue_sum(residue a, residue b);
residue residue_difference(residue a, residue b);
residue residue_product(residue a, residue b);

struct root_count {
    int finite, at_origin; /* the first includes the second */
};

/* False if the determinant is 0 for every s, or if time ran out. Both matrices are overwritten. */
bool pencil_root_count(struct root_count *out, const struct job *job, struct arena *arena, int size,
                       residue *a, residue *b);

#endif
