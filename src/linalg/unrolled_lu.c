/* Gaussian elimination in place. Operations are sorted into levels, within which none waits for
 * another, so that the processor can overlap them. */
#include "linalg/unrolled_lu.h"

#include <math.h>
#include <string.h>

enum { MOST_UPDATES_AN_ENTRY = 12 };
/* Operations change places only within a window of so many columns, whose entries fit the cache. */
enum { WINDOW = 256 };
/* A column of so many entries below the diagonal is worth a loop of its own. */
enum { LONG_COLUMN = 6 };

/* values[target] -= values[lower] * values[upper] */
struct update {
    int target, lower, upper;
};

/* The same for `count` entries from `lower` on, with the next so many of `targets`. */
struct column_update {
    int count, lower, upper;
};

/* values[target] /= the pivot */
struct division {
    int target, pivot;
};

/* Where a level ends in each list. */
struct level {
    int pivots, divisions, updates, column_updates, targets;
};

struct unrolled_lu {
    const struct pattern *pattern;
    int size, count, level_count;
    /* Pivots are numbered by level. `values` has them first, and they end as their inverses. Then
     * come `count` entries, in the order in which a solve uses them. */
    double *values;
    struct position *positions; /* of those entries */
    int *rows, *columns;        /* of each pivot in the matrix */
    int *places;                /* in `values`, by entry of the matrix */
    struct level *levels;
    struct division *divisions;
    struct update *updates;
    struct column_update *column_updates;
    int *targets;
    int upper_count;
    struct division *uppers; /* those above the diagonal, each with its column's pivot */
    double *judged;          /* the pivots' inverses when their ratio was last worked out */
    double ratio;
    int unjudged; /* updates since then */
    double *work; /* by pivot or by row */
};

struct layout {
    struct arena *scratch;
    const struct elimination *plan;
    struct unrolled_lu *lu;
    int *level, *pivot;         /* by place in the plan */
    int *lower, *upper, *above; /* by entry of each of the plan's patterns: its place in `values` */
};

static int larger(int a, int b) { return a > b ? a : b; }

static int lower_count(const struct elimination *plan, int k) {
    return plan->lower.column_start[k + 1] - plan->lower.column_start[k] - 1;
}

#define EACH_BELOW(i, plan, k)                                                                     \
    for (int i = (plan)->lower.column_start[k] + 1; i < (plan)->lower.column_start[(k) + 1]; i++)
#define EACH_ABOVE(i, plan, k)                                                                     \
    for (int i = (plan)->upper.column_start[k]; i < (plan)->upper.column_start[(k) + 1] - 1; i++)
#define EACH_OUTSIDE(i, plan, k)                                                                   \
    for (int i = (plan)->above.column_start[k]; i < (plan)->above.column_start[(k) + 1]; i++)

/* Replaces each key by its item's place in a stable sort. */
static void rank_by_keys(struct arena *scratch, int *keys, int count) {
    int most = 0;
    for (int i = 0; i < count; i++)
        most = larger(most, keys[i]);
    int *next = NEW_ARRAY(scratch, int, most + 2);
    for (int i = 0; i < count; i++)
        next[keys[i] + 1]++;
    for (int key = 0; key < most; key++)
        next[key + 1] += next[key];
    for (int i = 0; i < count; i++)
        keys[i] = next[keys[i]]++;
}

static void number_pivots(struct layout *layout) {
    const struct elimination *plan = layout->plan;
    struct unrolled_lu *lu = layout->lu;
    int *level = layout->level;
    for (int k = 0, least = 0; k < lu->size; k++) {
        least = k % WINDOW ? least : lu->level_count;
        level[k] = larger(level[k], least);
        EACH_ABOVE(i, plan, k)
            level[k] = larger(level[k], level[plan->upper.row[i]] + 1);
        EACH_BELOW(i, plan, k)
            level[plan->lower.row[i]] = larger(level[plan->lower.row[i]], level[k] + 1);
        lu->level_count = larger(lu->level_count, level[k] + 1);
        layout->pivot[k] = level[k];
    }
    rank_by_keys(layout->scratch, layout->pivot, lu->size);
    for (int k = 0; k < lu->size; k++) {
        lu->rows[layout->pivot[k]] = plan->rows[k];
        lu->columns[layout->pivot[k]] = plan->columns[k];
    }
}

/* A solve is a list of x[row] -= entry * x[column]. Each column gets the earliest time at which it
 * still follows those that it depends on. */
struct schedule {
    const int *pivot;
    int *written, *read; /* when each unknown last was */
    int *times, count, columns, least, latest;
    struct position *steps;
};

/* The entries of column k from `first` up to `end`. `steps` gets their numbers. */
static void add_steps(struct schedule *schedule, int *steps, const int *rows, int first, int end,
                      int k) {
    if (first == end)
        return;
    if (schedule->columns++ % WINDOW == 0)
        schedule->least = schedule->latest;
    int time = larger(schedule->written[k] + 1, schedule->least);
    for (int i = first; i < end; i++)
        time = larger(time, larger(schedule->read[rows[i]] + 1, schedule->written[rows[i]]));
    for (int i = first; i < end; i++) {
        schedule->written[rows[i]] = schedule->times[schedule->count] = time;
        schedule->steps[schedule->count] =
            (struct position){schedule->pivot[rows[i]], schedule->pivot[k]};
        steps[i] = schedule->count++;
    }
    schedule->read[k] = larger(schedule->read[k], time);
    schedule->latest = larger(schedule->latest, time);
}

static void schedule_blocks(struct schedule *schedule, const struct layout *layout) {
    const struct elimination *plan = layout->plan;
    const int *lower = plan->lower.column_start, *upper = plan->upper.column_start,
              *above = plan->above.column_start;
    for (int block = plan->block_count - 1; block >= 0; block--) {
        int first = plan->block_start[block], end = plan->block_start[block + 1];
        for (int k = first; k < end; k++)
            add_steps(schedule, layout->lower, plan->lower.row, lower[k] + 1, lower[k + 1], k);
        for (int k = end - 1; k >= first; k--) {
            add_steps(schedule, layout->upper, plan->upper.row, upper[k], upper[k + 1] - 1, k);
            add_steps(schedule, layout->above, plan->above.row, above[k], above[k + 1], k);
        }
    }
}

static void place_entries(const struct layout *layout) {
    const struct elimination *plan = layout->plan;
    struct unrolled_lu *lu = layout->lu;
    struct schedule schedule = {.pivot = layout->pivot,
                                .written = NEW_ARRAY(layout->scratch, int, lu->size),
                                .read = NEW_ARRAY(layout->scratch, int, lu->size),
                                .times = NEW_ARRAY(layout->scratch, int, lu->count),
                                .steps = NEW_ARRAY(layout->scratch, struct position, lu->count)};
    schedule_blocks(&schedule, layout);
    int *rank = schedule.times;
    rank_by_keys(layout->scratch, rank, lu->count);
    for (int i = 0; i < lu->count; i++)
        lu->positions[rank[i]] = schedule.steps[i];
    for (int k = 0; k < lu->size; k++) {
        EACH_BELOW(i, plan, k)
            layout->lower[i] = lu->size + rank[layout->lower[i]];
        EACH_ABOVE(i, plan, k) {
            layout->upper[i] = lu->size + rank[layout->upper[i]];
            lu->uppers[lu->upper_count++] = (struct division){layout->upper[i], layout->pivot[k]};
        }
        EACH_OUTSIDE(i, plan, k) {
            layout->above[i] = lu->size + rank[layout->above[i]];
            lu->uppers[lu->upper_count++] = (struct division){layout->above[i], layout->pivot[k]};
        }
    }
}

/* Leaves in each level where it starts. */
static void measure_levels(const struct layout *layout) {
    const struct elimination *plan = layout->plan;
    struct level *levels = layout->lu->levels;
    for (int k = 0; k < layout->lu->size; k++) {
        levels[layout->level[k] + 1].pivots++;
        levels[layout->level[k] + 1].divisions += lower_count(plan, k);
        EACH_ABOVE(i, plan, k) {
            struct level *next = &levels[layout->level[plan->upper.row[i]] + 1];
            int count = lower_count(plan, plan->upper.row[i]);
            next->column_updates += count >= LONG_COLUMN;
            *(count >= LONG_COLUMN ? &next->targets : &next->updates) += count;
        }
    }
    for (int i = 0; i < layout->lu->level_count; i++) {
        levels[i + 1].pivots += levels[i].pivots;
        levels[i + 1].divisions += levels[i].divisions;
        levels[i + 1].updates += levels[i].updates;
        levels[i + 1].column_updates += levels[i].column_updates;
        levels[i + 1].targets += levels[i].targets;
    }
}

/* `in_column` is work, by row of the plan; `place_of_row` leads there from the matrix. */
static void list_column(const struct layout *layout, int k, int *in_column,
                        const int *place_of_row) {
    const struct elimination *plan = layout->plan;
    struct unrolled_lu *lu = layout->lu;
    struct level *own = &lu->levels[layout->level[k]];
    own->pivots++;
    in_column[k] = layout->pivot[k];
    EACH_BELOW(i, plan, k) {
        in_column[plan->lower.row[i]] = layout->lower[i];
        lu->divisions[own->divisions++] = (struct division){layout->lower[i], layout->pivot[k]};
    }
    EACH_ABOVE(i, plan, k)
        in_column[plan->upper.row[i]] = layout->upper[i];
    EACH_OUTSIDE(i, plan, k)
        in_column[plan->above.row[i]] = layout->above[i];
    const int *start = lu->pattern->column_start + plan->columns[k];
    for (int i = start[0]; i < start[1]; i++)
        lu->places[i] = in_column[place_of_row[lu->pattern->row[i]]];
    EACH_ABOVE(i, plan, k) {
        int earlier = plan->upper.row[i], count = lower_count(plan, earlier);
        struct level *level = &lu->levels[layout->level[earlier]];
        if (count >= LONG_COLUMN)
            lu->column_updates[level->column_updates++] = (struct column_update){
                count, layout->lower[plan->lower.column_start[earlier] + 1], layout->upper[i]};
        EACH_BELOW(j, plan, earlier) {
            int target = in_column[plan->lower.row[j]];
            if (count >= LONG_COLUMN)
                lu->targets[level->targets++] = target;
            else
                lu->updates[level->updates++] =
                    (struct update){target, layout->lower[j], layout->upper[i]};
        }
    }
}

static long count_updates(const struct elimination *plan) {
    long count = 0;
    for (int k = 0; k < plan->upper.size; k++)
        EACH_ABOVE(i, plan, k)
            count += lower_count(plan, plan->upper.row[i]);
    return count;
}

struct unrolled_lu *unrolled_lu_create(struct arena *arena, const struct pattern *pattern,
                                       const struct elimination *plan) {
    long updates = count_updates(plan);
    if (updates > MOST_UPDATES_AN_ENTRY * (long)pattern_entries(pattern) || updates > INT_MAX / 2)
        return NULL;
    int size = pattern->size, below = pattern_entries(&plan->lower) - size,
        above = pattern_entries(&plan->upper) - size + pattern_entries(&plan->above);
    struct unrolled_lu *lu = NEW(arena, struct unrolled_lu);
    *lu = (struct unrolled_lu){.pattern = pattern,
                               .size = size,
                               .count = below + above,
                               .values = NEW_ARRAY(arena, double, size + below + above),
                               .positions = NEW_ARRAY(arena, struct position, below + above),
                               .rows = NEW_ARRAY(arena, int, size),
                               .columns = NEW_ARRAY(arena, int, size),
                               .places = NEW_ARRAY(arena, int, pattern_entries(pattern)),
                               .divisions = NEW_ARRAY(arena, struct division, below),

                               .uppers = NEW_ARRAY(arena, struct division, above),
                               .judged = NEW_ARRAY(arena, double, size),
                               .work = NEW_ARRAY(arena, double, size)};
    struct arena *scratch = arena_child(arena);
    struct layout layout = {scratch,
                            plan,
                            lu,
                            NEW_ARRAY(scratch, int, size),
                            NEW_ARRAY(scratch, int, size),
                            NEW_ARRAY(scratch, int, pattern_entries(&plan->lower)),
                            NEW_ARRAY(scratch, int, pattern_entries(&plan->upper)),
                            NEW_ARRAY(scratch, int, pattern_entries(&plan->above))};
    number_pivots(&layout);
    place_entries(&layout);
    lu->levels = NEW_ARRAY(arena, struct level, lu->level_count + 1);
    measure_levels(&layout);
    struct level total = lu->levels[lu->level_count];
    lu->updates = NEW_ARRAY(arena, struct update, total.updates);
    lu->column_updates = NEW_ARRAY(arena, struct column_update, total.column_updates);
    lu->targets = NEW_ARRAY(arena, int, total.targets);
    int *in_column = NEW_ARRAY(scratch, int, size), *place_of_row = NEW_ARRAY(scratch, int, size);
    for (int k = 0; k < size; k++)
        place_of_row[plan->rows[k]] = k;
    for (int k = 0; k < size; k++)
        list_column(&layout, k, in_column, place_of_row);
    arena_destroy(scratch);
    return lu;
}

static void copy_entries(const struct unrolled_lu *lu, const double *restrict entries) {
    double *restrict values = lu->values;
    const int *places = lu->places;
    memset(values, 0, (size_t)(lu->size + lu->count) * sizeof *values);
    for (int i = 0, count = pattern_entries(lu->pattern); i < count; i++)
        values[places[i]] = entries[i];
}

static double pivot_ratio(const struct unrolled_lu *lu, const double *entries) {
    double *row_sizes = memset(lu->work, 0, (size_t)lu->size * sizeof *row_sizes);
    for (int i = 0; i < pattern_entries(lu->pattern); i++) {
        double size = fabs(entries[i]), *largest = &row_sizes[lu->pattern->row[i]];
        *largest = size > *largest ? size : *largest;
    }
    double least = INFINITY, most = 0, sum = 0;
    for (int k = 0; k < lu->size; k++) {
        double inverse = lu->judged[k] = fabs(lu->values[k]);
        inverse *= row_sizes[lu->rows[k]];
        least = inverse < least ? inverse : least;
        most = inverse > most ? inverse : most;
        sum += inverse;
    }
    return isnan(sum) ? NAN : least / most;
}

/* The ratio costs half as much as the elimination, and only its order of magnitude matters. */
static bool is_due_for_judging(struct unrolled_lu *lu) {
    enum { MOST_UNJUDGED = 8, MOST_SHRINKING = 8 };
    bool have_held = true;
    for (int k = 0; k < lu->size; k++)
        have_held &= fabs(lu->values[k]) < MOST_SHRINKING * lu->judged[k];
    lu->unjudged = have_held ? (lu->unjudged + 1) % MOST_UNJUDGED : 0;
    return !lu->unjudged;
}

double unrolled_lu_update(struct unrolled_lu *lu, const double *entries) {
    double *values = lu->values;
    const struct division *division = lu->divisions;
    const struct update *update = lu->updates;
    const struct column_update *column = lu->column_updates;
    const int *target = lu->targets;
    copy_entries(lu, entries);
    for (int i = 0, pivot = 0; i < lu->level_count; i++) {
        struct level end = lu->levels[i];
        for (; pivot < end.pivots; pivot++)
            values[pivot] = 1 / values[pivot];
        for (; division < lu->divisions + end.divisions; division++)
            values[division->target] *= values[division->pivot];
        for (; update < lu->updates + end.updates; update++)
            values[update->target] -= values[update->lower] * values[update->upper];
        for (; column < lu->column_updates + end.column_updates; column++) {
            const double *lower = values + column->lower, upper = values[column->upper];
#pragma GCC unroll 4
            for (int k = 0; k < column->count; k++)
                values[*target++] -= lower[k] * upper;
        }
    }
    /* So that a solve can leave all division by the pivots to its end. */
    for (division = lu->uppers; division < lu->uppers + lu->upper_count; division++)
        values[division->target] *= values[division->pivot];
    if (is_due_for_judging(lu))
        lu->ratio = pivot_ratio(lu, entries);
    return lu->ratio;
}

void unrolled_lu_solve(const struct unrolled_lu *lu, double *restrict vector) {
    double *restrict work = lu->work;
    const double *entries = lu->values + lu->size;
    const struct position *positions = lu->positions;
    for (int k = 0; k < lu->size; k++)
        work[k] = vector[lu->rows[k]];
    for (int i = 0; i < lu->count; i++)
        work[positions[i].row] -= entries[i] * work[positions[i].column];
    for (int k = 0; k < lu->size; k++)
        vector[lu->columns[k]] = work[k] * lu->values[k];
}
