/* The roots of det(A + s B) are the generalised eigenvalues of A and -B: LAPACK's QZ algorithm. */
#include "linalg/pencil.h"

#include "base/shared_object.h"

#include <math.h>

/* Fortran passes the length of each string after all other arguments. */
typedef void dggev_function(const char *left, const char *right, const int *size, double *a,
                            const int *a_stride, double *b, const int *b_stride, double *real,
                            double *imaginary, double *divisors, double *left_vectors,
                            const int *left_stride, double *right_vectors, const int *right_stride,
                            double *work, const int *work_size, int *status, size_t, size_t);

/* A power of two near the geometric mean of the entries that are not 0. */
static double typical_size(const double *matrix, size_t count) {
    double sum = 0, terms = 0;
    for (size_t i = 0; i < count; i++)
        if (matrix[i] != 0)
            sum += ilogb(matrix[i]), terms++;
    return terms > 0 ? ldexp(1, (int)(sum / terms)) : 1;
}

/* Brings the largest entry of each row, or of each column, near 1. The roots stay as they are. */
static void equilibrate(double *a, double *b, size_t size, bool by_rows) {
    size_t along = by_rows ? size : 1, across = by_rows ? 1 : size;
    for (size_t line = 0; line < size; line++) {
        double largest = 0, *in_a = a + line * across, *in_b = b + line * across;
        for (size_t i = 0; i < size; i++)
            largest = fmax(largest, fmax(fabs(in_a[i * along]), fabs(in_b[i * along])));
        double factor = largest > 0 ? ldexp(1, -ilogb(largest)) : 1;
        for (size_t i = 0; i < size; i++)
            in_a[i * along] *= factor, in_b[i * along] *= factor;
    }
}

double complex *pencil_roots(struct job *job, struct arena *arena, int size, double *a, double *b) {
    dggev_function *dggev;
    const char *problem =
        shared_object_load((void *)&dggev, LAPACK_LIBRARY, (const char *[]){"dggev_"}, 1);
    if (problem) {
        job_fail(job, SNA_UNSOLVED, "library-missing", NULL, "LAPACK cannot be loaded: %s",
                 problem);
        return NULL;
    }
    size_t count = (size_t)size * (size_t)size;
    double unit = typical_size(a, count) / typical_size(b, count);
    for (size_t i = 0; i < count; i++)
        b[i] *= -unit;
    equilibrate(a, b, (size_t)size, true);
    equilibrate(a, b, (size_t)size, false);
    int work_size = 72 * size, one = 1, status = 0;
    double *real = NEW_ARRAY(arena, double, size), *imaginary = NEW_ARRAY(arena, double, size),
           *divisors = NEW_ARRAY(arena, double, size), no_vectors = 0;
    dggev("N", "N", &size, a, &size, b, &size, real, imaginary, divisors, &no_vectors, &one,
          &no_vectors, &one, NEW_ARRAY(arena, double, work_size), &work_size, &status, 1, 1);
    if (status != 0) {
        job_fail(job, SNA_UNSOLVED, "no-convergence", NULL, "the QZ algorithm did not converge");
        return NULL;
    }
    double complex *roots = NEW_ARRAY(arena, double complex, size);
    for (int i = 0; i < size; i++)
        roots[i] =
            divisors[i] == 0 ? INFINITY : (real[i] + I * imaginary[i]) * (unit / divisors[i]);
    return roots;
}
