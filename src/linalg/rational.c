#include "linalg/rational.h"

#include "base/decimal.h"
#include "base/shared_object.h"

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <math.h>
#include <stdlib.h>

struct rationals {
    mpq_t *items;
    int count;
};

static void release(void *resource) {
    struct rationals *rationals = resource;
    for (int i = 0; i < rationals->count; i++)
        mpq_clear(rationals->items[i]);
}

mpq_t *rationals_create(struct arena *arena, int count) {
    struct rationals *rationals = NEW(arena, struct rationals);
    rationals->items = NEW_ARRAY(arena, mpq_t, count);
    arena_defer(arena, release, rationals);
    for (; rationals->count < count; rationals->count++)
        mpq_init(rationals->items[rationals->count]);
    return rationals->items;
}

/* By continued fractions; false unless numerator times denominator stays far below 2^53. */
static bool simple_fraction(mpq_t out, double value) {
    const double most_complex = 1e11;
    double numerator[2] = {0, 1}, denominator[2] = {1, 0}, rest = fabs(value);
    for (;;) {
        double whole = floor(rest), top = whole * numerator[1] + numerator[0],
               bottom = whole * denominator[1] + denominator[0];
        if (!(fmax(top, 1) * bottom < most_complex))
            return false;
        if (fabs(top / bottom - fabs(value)) <= 4e-16 * fabs(value)) {
            mpz_set_d(mpq_numref(out), copysign(top, value));
            mpz_set_d(mpq_denref(out), bottom);
            return true;
        }
        numerator[0] = numerator[1], numerator[1] = top;
        denominator[0] = denominator[1], denominator[1] = bottom;
        rest = 1 / (rest - whole);
    }
}

void rational_of(mpq_t out, double value) {
    const uint64_t sixteen_digits = 1000000000000000ULL;
    struct decimal decimal = decimal_of(isfinite(value) ? value : 0);
    if (decimal.digits >= sixteen_digits && simple_fraction(out, value))
        return;
    mpz_import(mpq_numref(out), 1, 1, sizeof decimal.digits, 0, 0, &decimal.digits);
    mpz_ui_pow_ui(mpq_denref(out), 10, (unsigned long)abs(decimal.exponent));
    if (decimal.exponent > 0) {
        mpz_mul(mpq_numref(out), mpq_numref(out), mpq_denref(out));
        mpz_set_ui(mpq_denref(out), 1);
    }
    mpq_canonicalize(out);
    if (decimal.negative)
        mpq_neg(out, out);
}

/* GMP rounds towards 0; adding what that dropped rounds to nearest. */
double rational_to_double(const mpq_t value) {
    double truncated = mpq_get_d(value);
    if (!isfinite(truncated))
        return truncated;
    mpq_t rest;
    mpq_init(rest);
    mpq_set_d(rest, truncated);
    mpq_sub(rest, value, rest);
    double result = truncated + mpq_get_d(rest);
    mpq_clear(rest);
    return result;
}

char *rational_text(struct arena *arena, const mpq_t value) {
    size_t size = mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + 3;
    return mpq_get_str(arena_alloc(arena, size, 1), 10, value);
}

#define FLINT_FUNCTIONS(X)                                                                         \
    X(fmpq_mat_init) X(fmpq_mat_clear) X(fmpq_mat_solve) X(fmpz_set_mpz) X(fmpz_get_mpz)

struct flint {
    FLINT_FUNCTIONS(FUNCTION_POINTER)
};

static void put(const struct flint *flint, fmpq *entry, const mpq_t value) {
    flint->fmpz_set_mpz(&entry->num, mpq_numref(value));
    flint->fmpz_set_mpz(&entry->den, mpq_denref(value));
}

enum exact_outcome rational_solve(const struct pattern *pattern, mpq_t *entries, mpq_t *vector) {
    static const char *const names[] = {FLINT_FUNCTIONS(FUNCTION_NAME)};
    struct flint flint;
    int size = pattern->size;
    if (!size)
        return EXACT_SOLVED;
    if (shared_object_load(&flint, FLINT_LIBRARY, names, COUNT_OF(names)))
        return EXACT_UNAVAILABLE;
    fmpq_mat_t matrix, right_side, solution;
    flint.fmpq_mat_init(matrix, size, size);
    flint.fmpq_mat_init(right_side, size, 1);
    flint.fmpq_mat_init(solution, size, 1);
    for (int column = 0; column < size; column++) {
        for (int entry = pattern->column_start[column]; entry < pattern->column_start[column + 1];
             entry++)
            put(&flint, fmpq_mat_entry(matrix, pattern->row[entry], column), entries[entry]);
        put(&flint, fmpq_mat_entry(right_side, column, 0), vector[column]);
    }
    bool is_regular = flint.fmpq_mat_solve(solution, matrix, right_side);
    for (int row = 0; row < size && is_regular; row++) {
        flint.fmpz_get_mpz(mpq_numref(vector[row]), &fmpq_mat_entry(solution, row, 0)->num);
        flint.fmpz_get_mpz(mpq_denref(vector[row]), &fmpq_mat_entry(solution, row, 0)->den);
    }
    flint.fmpq_mat_clear(matrix);
    flint.fmpq_mat_clear(right_side);
    flint.fmpq_mat_clear(solution);
    return is_regular ? EXACT_SOLVED : EXACT_SINGULAR;
}
