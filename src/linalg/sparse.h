/* Sparse matrices of a fixed pattern, factored again and again: by Cholesky's method where they
 * are large, symmetric and positive definite, else by KLU. */
#ifndef SNA_LINALG_SPARSE_H
#define SNA_LINALG_SPARSE_H

#include "base/vector.h"

#include <complex.h>

struct position {
    int row, column;
};

/* Compressed columns, with the rows in order and the whole diagonal present. */
struct pattern {
    int size;
    int *column_start, *row;
};

static inline int pattern_entries(const struct pattern *pattern) {
    return pattern->column_start[pattern->size];
}

/* Positions may repeat; entry_of[i] becomes the entry of positions[i]. */
struct pattern pattern_build(struct arena *arena, int size, const struct position *positions,
                             int count, int *entry_of);

struct factor;

/* Complex numbers are pairs of doubles. */
struct factor *factor_create(struct arena *arena, const struct pattern *pattern, bool is_complex);
/* False if the matrix is singular in doubles. `is_definite` promises a symmetric matrix
 * that should be positive definite. */
bool factor_update(struct factor *factor, double *entries, bool is_definite);
/* Makes the next update choose its pivots afresh, whatever came before. */
void factor_forget_pivots(struct factor *factor);
/* Replaces a right-hand side by the solution. */
void factor_solve(struct factor *factor, double *vector);
/* How a matrix was factored. Its rows and columns, reordered, form blocks along the diagonal with
 * nothing below them. The three patterns are in that order, and their rows are not sorted. */
struct elimination {
    int *rows, *columns;
    double *row_sizes; /* by place: each row is divided by its own */
    int block_count, *block_start;
    struct pattern lower; /* each column starts on the diagonal */
    struct pattern
        upper; /* each ends there, after the rows in an order in which they can be solved */
    struct pattern above; /* the entries outside the blocks */
};
/* Of a matrix that KLU has just factored, as it does every complex one. */
struct elimination factor_elimination(struct factor *factor, struct arena *arena);

/* Of a complex matrix. */
double complex factor_log_determinant(const struct factor *factor);

/* Spent on factoring this matrix and solving with it. */
double factor_seconds(const struct factor *factor);

#endif
