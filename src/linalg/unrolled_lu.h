/* An LU factorisation whose pivots are known, written out as lists of single operations. A
 * circuit's columns are so short that loops over them spend most of their time on starting and
 * ending. */
#ifndef SNA_LINALG_UNROLLED_LU_H
#define SNA_LINALG_UNROLLED_LU_H

#include "linalg/sparse.h"

struct unrolled_lu;

/* NULL if the factors are so full that the lists would be long. The plan is not kept. */
struct unrolled_lu *unrolled_lu_create(struct arena *arena, const struct pattern *pattern,
                                       const struct elimination *plan);
/* Gives the smallest pivot over the largest, each as a share of its row's largest entry. That is 0
 * or NaN where they don't suit the matrix at all. */
double unrolled_lu_update(struct unrolled_lu *lu, const double *entries);
void unrolled_lu_solve(const struct unrolled_lu *lu, double *vector);

#endif
