/* The choice of factorisation, and KLU. */
#include "base/job.h"
#include "linalg/cholesky.h"
#include "linalg/unrolled_lu.h"

#include <float.h>
#include <klu.h>
#include <math.h>

enum { CHOLESKY_FROM = 200, TIMED_FROM = 200 };
/* Pivots that have served so often are likely to last. */
enum { UNROLLED_AFTER = 8 };

/* Old pivots are kept until the smallest has lost this much against the largest. */
static const double pivot_decay = 1e-4;

struct factor {
    struct arena *arena;
    const struct pattern *pattern;
    bool is_complex, uses_cholesky;
    struct cholesky *cholesky;
    klu_common common;
    klu_symbolic *symbolic;
    klu_numeric *numeric;
    double *weights, *weighted;   /* of a real matrix: by row, and by entry */
    struct unrolled_lu *unrolled; /* if set, it holds the factors */
    struct arena *unrolled_arena;
    long reuses; /* of the pivots */
    double pivot_ratio, seconds;
};

static void free_numeric(struct factor *factor) {
    if (factor->is_complex)
        klu_z_free_numeric(&factor->numeric, &factor->common);
    else
        klu_free_numeric(&factor->numeric, &factor->common);
}

void factor_forget_pivots(struct factor *factor) {
    free_numeric(factor);
    arena_destroy(factor->unrolled_arena);
    factor->unrolled_arena = NULL;
    factor->unrolled = NULL;
    factor->reuses = 0;
}

static void release(void *resource) {
    struct factor *factor = resource;
    free_numeric(factor);
    klu_free_symbolic(&factor->symbolic, &factor->common);
}

struct factor *factor_create(struct arena *arena, const struct pattern *pattern, bool is_complex) {
    struct factor *factor = NEW(arena, struct factor);
    *factor = (struct factor){.arena = arena, .pattern = pattern, .is_complex = is_complex};
    klu_defaults(&factor->common);
    arena_defer(arena, release, factor);
    return factor;
}

static double pivot_ratio(struct factor *factor) {
    (factor->is_complex ? klu_z_rcond : klu_rcond)(factor->symbolic, factor->numeric,
                                                   &factor->common);
    return factor->common.rcond;
}

/* Divides each row by its largest entry. KLU would do the same, and check the pattern each time. */
static double *equilibrate(struct factor *factor, const double *entries) {
    const struct pattern *pattern = factor->pattern;
    int count = pattern_entries(pattern);
    if (!factor->weights) {
        factor->weights = NEW_ARRAY(factor->arena, double, pattern->size);
        factor->weighted = NEW_ARRAY(factor->arena, double, count);
        factor->common.scale = -1;
    }
    double *weights = memset(factor->weights, 0, (size_t)pattern->size * sizeof *weights);
    for (int i = 0; i < count; i++) {
        double size = fabs(entries[i]), *largest = &weights[pattern->row[i]];
        *largest = size > *largest ? size : *largest;
    }
    for (int row = 0; row < pattern->size; row++)
        weights[row] = weights[row] >= DBL_MIN ? 1 / weights[row] : 1;
    for (int i = 0; i < count; i++)
        factor->weighted[i] = entries[i] * weights[pattern->row[i]];
    return factor->weighted;
}

static void unroll(struct factor *factor) {
    factor->unrolled_arena = arena_child(factor->arena);
    struct arena *scratch = arena_child(factor->unrolled_arena);
    struct elimination plan = factor_elimination(factor, scratch);
    factor->unrolled = unrolled_lu_create(factor->unrolled_arena, factor->pattern, &plan);
    arena_destroy(scratch);
    if (factor->unrolled)
        free_numeric(factor);
}

static bool update_lu(struct factor *factor, double *entries) {
    if (!factor->is_complex && factor->numeric && ++factor->reuses == UNROLLED_AFTER)
        unroll(factor);
    if (factor->unrolled &&
        unrolled_lu_update(factor->unrolled, entries) > pivot_decay * factor->pivot_ratio)
        return true;
    if (!factor->is_complex)
        entries = equilibrate(factor, entries);
    int *start = factor->pattern->column_start, *row = factor->pattern->row;
    if (!factor->symbolic &&
        !(factor->symbolic = klu_analyze(factor->pattern->size, start, row, &factor->common)))
        arena_out_of_memory(factor->arena);
    if (factor->numeric &&
        (factor->is_complex ? klu_z_refactor : klu_refactor)(start, row, entries, factor->symbolic,
                                                             factor->numeric, &factor->common) &&
        pivot_ratio(factor) > pivot_decay * factor->pivot_ratio)
        return true;
    factor_forget_pivots(factor);
    factor->numeric = (factor->is_complex ? klu_z_factor : klu_factor)(
        start, row, entries, factor->symbolic, &factor->common);
    if (factor->common.status < KLU_OK)
        arena_out_of_memory(factor->arena);
    return factor->numeric && (factor->pivot_ratio = pivot_ratio(factor)) > 0;
}

/* For a small matrix the clock would cost more than the work. */
static double clock_for(const struct factor *factor) {
    return factor->pattern->size >= TIMED_FROM ? clock_seconds() : 0;
}

bool factor_update(struct factor *factor, double *entries, bool is_definite) {
    if (!factor->pattern->size)
        return true;
    is_definite &= !factor->is_complex && factor->pattern->size >= CHOLESKY_FROM;
    double start = clock_for(factor);
    if (is_definite && !factor->cholesky)
        factor->cholesky = cholesky_create(factor->arena, factor->pattern);
    factor->uses_cholesky = is_definite && cholesky_update(factor->cholesky, entries);
    bool ok = factor->uses_cholesky || update_lu(factor, entries);
    factor->seconds += clock_for(factor) - start;
    return ok;
}

static void solve_by_klu(struct factor *factor, double *vector) {
    int size = factor->pattern->size;
    for (int row = 0; row < size && factor->weights; row++)
        vector[row] *= factor->weights[row];
    (factor->is_complex ? klu_z_solve : klu_solve)(factor->symbolic, factor->numeric, size, 1,
                                                   vector, &factor->common);
}

void factor_solve(struct factor *factor, double *vector) {
    int size = factor->pattern->size;
    double start = clock_for(factor);
    if (factor->uses_cholesky)
        cholesky_solve(factor->cholesky, vector);
    else if (factor->unrolled)
        unrolled_lu_solve(factor->unrolled, vector);
    else if (size)
        solve_by_klu(factor, vector);
    factor->seconds += clock_for(factor) - start;
}

static struct pattern empty_pattern(struct arena *arena, int size, int entries) {
    return (struct pattern){size, NEW_ARRAY(arena, int, size + 1), NEW_ARRAY(arena, int, entries)};
}

struct elimination factor_elimination(struct factor *factor, struct arena *arena) {
    const klu_numeric *numeric = factor->numeric;
    int size = factor->pattern->size;
    struct elimination plan = {NEW_ARRAY(arena, int, size),
                               NEW_ARRAY(arena, int, size),
                               NEW_ARRAY(arena, double, size),
                               numeric->nblocks,
                               NEW_ARRAY(arena, int, numeric->nblocks + 1),
                               empty_pattern(arena, size, numeric->lnz),
                               empty_pattern(arena, size, numeric->unz),
                               empty_pattern(arena, size, numeric->nzoff)};
    /* KLU gives no pattern without its values. */
    double *unused = NEW_ARRAY(arena, double, (long)numeric->lnz + numeric->unz + numeric->nzoff);
    if (!factor->is_complex)
        klu_extract(factor->numeric, factor->symbolic, plan.lower.column_start, plan.lower.row,
                    unused, plan.upper.column_start, plan.upper.row, unused,
                    plan.above.column_start, plan.above.row, unused, plan.rows, plan.columns,
                    plan.row_sizes, plan.block_start, &factor->common);
    else
        klu_z_extract(factor->numeric, factor->symbolic, plan.lower.column_start, plan.lower.row,
                      unused, unused, plan.upper.column_start, plan.upper.row, unused, unused,
                      plan.above.column_start, plan.above.row, unused, unused, plan.rows,
                      plan.columns, plan.row_sizes, plan.block_start, &factor->common);
    return plan;
}

/* The order is marked on the way, and restored. */
static bool is_odd(int *order, int size) {
    int swaps = 0;
    for (int start = 0; start < size; start++)
        for (int at = start, next; order[at] >= 0; at = next) {
            next = order[at];
            order[at] = ~next;
            swaps += next != start;
        }
    for (int i = 0; i < size; i++)
        order[i] = ~order[i];
    return swaps % 2;
}

double complex factor_log_determinant(const struct factor *factor) {
    int size = factor->pattern->size, exponent = 0;
    if (!size)
        return 0;
    const klu_numeric *numeric = factor->numeric;
    double complex product =
        is_odd(numeric->Pnum, size) == is_odd(factor->symbolic->Q, size) ? 1 : -1;
    for (int i = 0; i < size; i++) {
        int more;
        product *= ((const double complex *)numeric->Udiag)[i] * (numeric->Rs ? numeric->Rs[i] : 1);
        (void)frexp(fabs(creal(product)) + fabs(cimag(product)), &more);
        product *= ldexp(1, -more);
        exponent += more;
    }
    return clog(product) + exponent * M_LN2;
}

double factor_seconds(const struct factor *factor) { return factor->seconds; }
