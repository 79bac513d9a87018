/* How many roots det(A + s B) has. Rounding blurs a multiple root at 0 or at infinity into a ring
 * of false ones, so they are counted exactly, modulo a prime. With K = (A + t B)^-1 B for any t
 * that is no root, an eigenvalue k of K stands for the root t - 1/k. */
#include "linalg/pencil.h"

#include <float.h>
#include <math.h>

enum { PRIME_BITS = 61 };
static const residue prime = (1ULL << PRIME_BITS) - 1;

residue residue_sum(residue a, residue b) { return a + b >= prime ? a + b - prime : a + b; }
residue residue_difference(residue a, residue b) { return a >= b ? a - b : a + prime - b; }

residue residue_product(residue a, residue b) {
    __uint128_t product = (__uint128_t)a * b;
    return residue_sum((residue)product & prime, (residue)(product >> PRIME_BITS));
}

residue residue_of(double value) {
    int exponent;
    residue digits = (residue)ldexp(frexp(fabs(value), &exponent), DBL_MANT_DIG);
    int shift = ((exponent - DBL_MANT_DIG) % PRIME_BITS + PRIME_BITS) % PRIME_BITS; /* 2^61 is 1 */
    residue size = residue_product(digits, 1ULL << shift);
    return value < 0 ? residue_difference(0, size) : size;
}

/* By Fermat's little theorem. */
static residue inverse(residue value) {
    residue result = 1;
    for (residue power = prime - 2; power; power /= 2, value = residue_product(value, value))
        if (power % 2)
            result = residue_product(result, value);
    return result;
}

/* These routines work on the transposes, which have the same determinants. */
struct matrix {
    residue *entries;
    int size;
};

static residue *row_of(struct matrix matrix, int row) {
    return matrix.entries + (size_t)row * (size_t)matrix.size;
}

static void subtract_multiple(residue *from, const residue *other, residue factor, int count) {
    for (int i = 0; factor && i < count; i++)
        from[i] = residue_difference(from[i], residue_product(factor, other[i]));
}

static void swap(residue *a, residue *b) {
    residue kept = *a;
    *a = *b, *b = kept;
}

/* Swaps the first row from `row` on that has an entry in the column into that place, and returns
 * where it came from, or NOT_FOUND. */
static int raise_pivot(struct matrix matrix, int row, int column) {
    for (int from = row; from < matrix.size; from++)
        if (row_of(matrix, from)[column]) {
            for (int i = 0; i < matrix.size; i++)
                swap(&row_of(matrix, row)[i], &row_of(matrix, from)[i]);
            return from;
        }
    return NOT_FOUND;
}

/* Gauss-Jordan: `right` becomes left^-1 right. */
static bool divide(const struct job *job, struct matrix left, struct matrix right) {
    int size = left.size;
    for (int step = 0; step < size; step++) {
        int from = raise_pivot(left, step, step);
        if (from == NOT_FOUND || job_is_late(job))
            return false;
        residue scale = inverse(row_of(left, step)[step]);
        for (int i = 0; i < size; i++) {
            swap(&row_of(right, step)[i], &row_of(right, from)[i]);
            row_of(left, step)[i] = residue_product(scale, row_of(left, step)[i]);
            row_of(right, step)[i] = residue_product(scale, row_of(right, step)[i]);
        }
        for (int row = 0; row < size; row++) {
            residue factor = row == step ? 0 : row_of(left, row)[step];
            subtract_multiple(row_of(left, row) + step, row_of(left, step) + step, factor,
                              size - step);
            subtract_multiple(row_of(right, row), row_of(right, step), factor, size);
        }
    }
    return true;
}

static bool make_hessenberg(const struct job *job, struct matrix matrix, residue *factors) {
    int size = matrix.size;
    for (int step = 1; step < size && !job_is_late(job); step++) {
        int from = raise_pivot(matrix, step, step - 1);
        if (from == NOT_FOUND)
            continue;
        for (int row = 0; row < size; row++)
            swap(&row_of(matrix, row)[step], &row_of(matrix, row)[from]);
        residue scale = inverse(row_of(matrix, step)[step - 1]);
        for (int row = step + 1; row < size; row++) {
            factors[row] = residue_product(scale, row_of(matrix, row)[step - 1]);
            subtract_multiple(row_of(matrix, row) + step - 1, row_of(matrix, step) + step - 1,
                              factors[row], size - step + 1);
        }
        for (int row = 0; row < size; row++) {
            residue *entries = row_of(matrix, row);
            for (int i = step + 1; i < size; i++)
                entries[step] = residue_sum(entries[step], residue_product(factors[i], entries[i]));
        }
    }
    return !job_is_late(job);
}

/* Of a Hessenberg matrix, from those of its leading blocks; the constant term comes first. */
static residue *characteristic_polynomial(struct arena *arena, struct matrix matrix) {
    size_t length = (size_t)matrix.size + 1;
    struct matrix blocks = {NEW_ARRAY(arena, residue, length * length), matrix.size + 1};
    row_of(blocks, 0)[0] = 1;
    for (int last = 0; last < matrix.size; last++) {
        residue *next = row_of(blocks, last + 1), below = 1;
        memcpy(next + 1, row_of(blocks, last), (size_t)(last + 1) * sizeof *next);
        for (int row = last; row >= 0; row--) {
            subtract_multiple(next, row_of(blocks, row),
                              residue_product(below, row_of(matrix, row)[last]), row + 1);
            below = row > 0 ? residue_product(below, row_of(matrix, row)[row - 1]) : 0;
        }
    }
    return row_of(blocks, matrix.size);
}

/* Divides by (x - root) as long as nothing is left over, and leaves the coefficients spoilt. */
static int multiplicity(residue *coefficients, int degree, residue root) {
    for (int found = 0;; found++) {
        for (int i = degree - 1; i >= found; i--)
            coefficients[i] =
                residue_sum(coefficients[i], residue_product(root, coefficients[i + 1]));
        if (coefficients[found])
            return found;
    }
}

bool pencil_root_count(struct root_count *out, const struct job *job, struct arena *arena, int size,
                       residue *a, residue *b) {
    const residue shift = 0x12f3a9c47be1d065; /* any number that no circuit has for a root */
    struct matrix quotient = {b, size};
    for (size_t i = 0; i < (size_t)size * (size_t)size; i++)
        a[i] = residue_sum(a[i], residue_product(shift, b[i]));
    if (!divide(job, (struct matrix){a, size}, quotient) ||
        !make_hessenberg(job, quotient, NEW_ARRAY(arena, residue, size)))
        return false;
    residue *coefficients = characteristic_polynomial(arena, quotient);
    out->finite = size - multiplicity(coefficients, size, 0);
    out->at_origin = multiplicity(coefficients, size, inverse(shift));
    return true;
}
