/* A sweep in a few numbers, for baselines. */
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
