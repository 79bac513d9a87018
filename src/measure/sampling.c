#include "measure/sampling.h"

#include <math.h>

double interpolate(const double *x, const double *y, int count, double at) {
    if (count < 1)
        return NAN;
    double direction = x[count - 1] < x[0] ? -1 : 1,
           slack = 1e-9 * (fabs(x[0]) + fabs(x[count - 1]));
    if (direction * (at - x[0]) < -slack || direction * (at - x[count - 1]) > slack)
        return NAN;
    int low = 0, high = count - 1;
    while (high - low > 1) {
        int middle = low + (high - low) / 2;
        *(direction * (x[middle] - at) <= 0 ? &low : &high) = middle;
    }
    double share = x[high] == x[low] ? 0 : fmax(0, fmin((at - x[low]) / (x[high] - x[low]), 1));
    return share == 0 ? y[low] : share == 1 ? y[high] : y[low] + share * (y[high] - y[low]);
}

double *sample_output(struct arena *arena, const struct output_formula *output,
                      const struct analysis *analysis, const struct table *table,
                      const double *measured) {
    if (output->computed)
        return output->computed->sample(output->computed, arena, table);
    double *samples = NEW_ARRAY(arena, double, table->rows);
    for (int row = 0; row < table->rows; row++) {
        double complex value = output_formula_value(
            output, analysis,
            &(struct point){table_axis(table, row), table_values(table, row), NULL}, measured);
        samples[row] = output->is_real || (analysis->kind == ANALYSIS_PZ && cimag(value) == 0)
                           ? creal(value)
                           : cabs(value);
    }
    return samples;
}

double *sample_axis(struct arena *arena, const struct table *table) {
    double *samples = NEW_ARRAY(arena, double, table->rows);
    for (int row = 0; row < table->rows && table->axes; row++)
        samples[row] = table_axis(table, row)[0];
    return samples;
}

struct projection projection_create(struct arena *arena, const struct circuit *circuit,
                                    const struct analysis *analysis) {
    return (struct projection){selection_create(arena, circuit, analysis, (signal_vector){0}),
                               NULL};
}

void projection_join(struct projection *projection, struct selection *whole) {
    const signal_vector *signals = &projection->selection.signals;
    projection->columns = NEW_ARRAY(projection->selection.arena, int, signals->count);
    for (int i = 0; i < signals->count; i++)
        projection->columns[i] = selection_add(whole, signals->items[i]);
}

bool project_point(struct table *table, const struct projection *projection,
                   const struct point *point) {
    size_t width = (size_t)table->width;
    double *row = table_add_row(table);
    for (int i = 0; row && i < table->axes; i++)
        *row++ = point->axis[i];
    for (int i = 0; row && i < table->columns; i++)
        memcpy(row + width * (size_t)i, point->values + width * (size_t)projection->columns[i],
               width * sizeof *row);
    return row != NULL;
}

struct table project_table(struct arena *arena, const struct projection *projection,
                           const struct table *whole) {
    struct table table = table_create(whole->job, arena, projection->selection.analysis,
                                      projection->selection.signals.count);
    for (int row = 0; row < whole->rows; row++)
        project_point(
            &table, projection,
            &(struct point){.axis = table_axis(whole, row), .values = table_values(whole, row)});
    return table;
}
