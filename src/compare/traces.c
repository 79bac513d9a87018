/* Sweeps in small: a digest for baselines, and a trace for plots. */
#include "compare/rules.h"

#include <math.h>

/* Means over equal times. */
static void add_time_means(double *means, const struct table *table, int column) {
    double start = table_axis(table, 0)[0],
           length = (table_axis(table, table->rows - 1)[0] - start) / DIGEST_PARTS;
    for (int row = 0, part = 0; row + 1 < table->rows; row++) {
        double from = table_axis(table, row)[0], to = table_axis(table, row + 1)[0];
        double value = table_values(table, row)[column],
               slope = to > from ? (table_values(table, row + 1)[column] - value) / (to - from) : 0;
        for (double at = from; at < to;) {
            double end =
                part + 1 < DIGEST_PARTS ? fmax(at, fmin(to, start + (part + 1) * length)) : to;
            means[part] += (value + slope * ((at + end) / 2 - from)) * (end - at) / length;
            part += end < to;
            at = end;
        }
    }
}

void summarise_signal(struct signal_outcome *out, struct arena *arena, const struct table *table,
                      int column, bool is_transient) {
    if (out->state != STATE_MATCH && out->state != STATE_MISMATCH && table->rows) {
        out->sna = table_value(table, table->rows - 1, column);
        memcpy(out->at, table_axis(table, table->rows - 1), (size_t)table->axes * sizeof(double));
    }
    if ((!table->axes && table->width == 1) || !table->rows)
        return;
    int parts = table->rows < DIGEST_PARTS && !is_transient ? table->rows : DIGEST_PARTS;
    out->digest.count = DIGEST_HEAD + parts * table->width;
    double *digest = out->digest.items = NEW_ARRAY(arena, double, out->digest.count),
           *means = digest + DIGEST_HEAD;
    digest[0] = INFINITY, digest[1] = -INFINITY;
    for (int row = 0; row < table->rows; row++) {
        double value = table->width == 2 ? cabs(table_value(table, row, column))
                                         : table_values(table, row)[column];
        digest[0] = value < digest[0] ? value : digest[0];
        digest[1] = value > digest[1] ? value : digest[1];
    }
    if (is_transient)
        add_time_means(means, table, column);
    for (int part = 0; part < parts && !is_transient; part++) {
        int first = (int)((long)table->rows * part / parts),
            end = (int)((long)table->rows * (part + 1) / parts);
        for (int row = first; row < end; row++)
            for (int i = 0; i < table->width; i++)
                means[part * table->width + i] +=
                    table_values(table, row)[column * table->width + i] / (end - first);
    }
}

struct tracer {
    struct arena *arena;
    const struct table *ours, *theirs;
    int column;
    double *their_x, *their_y;
    struct trace trace;
};

static double their_value(const struct tracer *tracer, int row) {
    return interpolate(tracer->their_x, tracer->their_y, tracer->theirs->rows,
                       table_axis(tracer->ours, row)[0]);
}

static void add_point(struct tracer *tracer, int row) {
    struct trace *trace = &tracer->trace;
    const double *axis = table_axis(tracer->ours, row);
    int their_row = tracer->their_x ? NOT_FOUND
                    : tracer->theirs->rows == tracer->ours->rows
                        ? row
                        : find_row(tracer->theirs, axis, 1e-6);
    double complex sna = table_value(tracer->ours, row, tracer->column);
    double complex reference = tracer->their_x ? their_value(tracer, row)
                               : their_row == NOT_FOUND
                                   ? NAN
                                   : table_value(tracer->theirs, their_row, tracer->column);
    bool is_complex = tracer->ours->width == 2;
    PUSH(tracer->arena, trace->x, axis[0]);
    PUSH(tracer->arena, trace->sna, is_complex ? cabs(sna) : creal(sna));
    PUSH(tracer->arena, trace->reference, is_complex ? cabs(reference) : creal(reference));
    if (is_complex) {
        PUSH(tracer->arena, trace->sna_phase, carg(sna) * 180 / M_PI);
        PUSH(tracer->arena, trace->reference_phase, carg(reference) * 180 / M_PI);
    }
}

static double height(const struct tracer *tracer, int row) {
    double complex value = table_value(tracer->ours, row, tracer->column);
    return tracer->ours->width == 2 ? cabs(value) : creal(value);
}

/* Of each stretch it keeps the highest and the lowest point, and the one nearest to `keep_at`. */
struct trace trace_signal(struct arena *arena, const struct table *ours, const struct table *theirs,
                          int column, bool is_transient, double keep_at) {
    enum { STRETCHES = 64 };
    struct arena *scratch = arena_child(arena);
    struct tracer tracer = {arena, ours, theirs, column, NULL, NULL, {0}};
    if (is_transient) {
        tracer.their_x = NEW_ARRAY(scratch, double, theirs->rows);
        tracer.their_y = NEW_ARRAY(scratch, double, theirs->rows);
        for (int row = 0; row < theirs->rows; row++)
            tracer.their_x[row] = table_axis(theirs, row)[0],
            tracer.their_y[row] = table_values(theirs, row)[column];
    }
    int stretch = ours->rows / STRETCHES + 1;
    for (int first = 0; first < ours->rows; first += stretch) {
        int end = first + stretch < ours->rows ? first + stretch : ours->rows, low = first,
            high = first;
        for (int row = first; row < end; row++) {
            low = height(&tracer, row) < height(&tracer, low) ? row : low;
            high = height(&tracer, row) > height(&tracer, high) ? row : high;
        }
        for (int row = first; row < end; row++) {
            double x = table_axis(ours, row)[0];
            bool is_kept = x == keep_at || (is_transient && x < keep_at && row + 1 < ours->rows &&
                                            table_axis(ours, row + 1)[0] > keep_at);
            if (row == low || row == high || row == 0 || row + 1 == ours->rows || is_kept)
                add_point(&tracer, row);
        }
    }
    arena_destroy(scratch);
    return tracer.trace;
}
