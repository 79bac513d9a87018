/* One pattern factored again and again, held against the solution that its right side was made of.
 */
#include "linalg/sparse.h"
#include "support/support.h"

#include <math.h>
#include <string.h>

static double random_share(uint64_t *seed) { return random_below(seed, 1000003) / 1000003.0; }

/* Three blocks that lead one way into each other, each a band with a few full rows and columns. */
static struct pattern random_pattern(struct arena *arena, uint64_t *seed, int size) {
    VECTOR(struct position) positions = {0};
    int block = (size + 2) / 3;
    for (int row = 0; row < size; row++) {
        int first = row / block * block, length = size - first < block ? size - first : block;
        PUSH(arena, positions, (struct position){row, first + (row + 1) % length});
        PUSH(arena, positions, (struct position){row, random_below(seed, first + 1)});
        for (int hub = first; hub < first + length && hub < first + 7; hub++) {
            PUSH(arena, positions, (struct position){row, hub});
            PUSH(arena, positions, (struct position){hub, row});
        }
    }
    return pattern_build(arena, size, positions.items, positions.count,
                         NEW_ARRAY(arena, int, positions.count));
}

static void assert_solves(struct factor *factor, const struct pattern *pattern, double *entries,
                          double *vector) {
    memset(vector, 0, (size_t)pattern->size * sizeof *vector);
    for (int column = 0; column < pattern->size; column++)
        for (int i = pattern->column_start[column]; i < pattern->column_start[column + 1]; i++)
            vector[pattern->row[i]] += entries[i] * cos(column);
    assert_true(factor_update(factor, entries, false));
    factor_solve(factor, vector);
    for (int column = 0; column < pattern->size; column++)
        assert_near(vector[column], cos(column), 1e-8);
}

static void kept_pivots_solve_each_new_matrix(void **state) {
    static const int sizes[] = {1, 2, 9, 40, 1000};
    uint64_t seed = 7;
    (void)state;
    for (int k = 0; k < COUNT_OF(sizes); k++) {
        struct arena *arena = arena_create();
        struct pattern pattern = random_pattern(arena, &seed, sizes[k]);
        struct factor *factor = factor_create(arena, &pattern, false);
        double *entries = NEW_ARRAY(arena, double, pattern_entries(&pattern)),
               *vector = NEW_ARRAY(arena, double, sizes[k]);
        for (int round = 0; round < 30; round++) {
            for (int column = 0; column < pattern.size; column++)
                for (int i = pattern.column_start[column]; i < pattern.column_start[column + 1];
                     i++)
                    entries[i] =
                        random_share(&seed) + (pattern.row[i] == column ? 10 + sizes[k] : -0.5);
            assert_solves(factor, &pattern, entries, vector);
        }
        arena_destroy(arena);
    }
}

static void pivots_that_fade_are_given_up(void **state) {
    static const struct position corners[] = {{0, 1}, {1, 0}};
    struct arena *arena = arena_create();
    struct pattern pattern = pattern_build(arena, 2, corners, 2, (int[2]){0});
    struct factor *factor = factor_create(arena, &pattern, false);
    double vector[2];
    (void)state;
    for (int round = 0; round < 50; round++) {
        double diagonal = round < 20 ? 3 : 3 * pow(0.2, round - 20);
        assert_solves(factor, &pattern, (double[]){diagonal, 1, -1, diagonal}, vector);
    }
    assert_false(factor_update(factor, (double[]){1, 1, 1, 1}, false));
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(kept_pivots_solve_each_new_matrix),
                                       cmocka_unit_test(pivots_that_fade_are_given_up)};
    return RUN_IN_SCRATCH(tests);
}
