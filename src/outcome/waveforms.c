#include "outcome/waveforms.h"

static double *add_waveform(waveform_vector *kept, struct arena *arena, const char *name,
                            int points, int width) {
    double *values = arena_alloc(arena, (size_t)points, (size_t)width * sizeof(double));
    PUSH(arena, *kept, (struct whole_waveform){name, points, width, values});
    return values;
}

static void copy_column(waveform_vector *kept, struct arena *arena, const char *name,
                        const struct table *table, size_t offset, int width) {
    double *next = add_waveform(kept, arena, name, table->rows, width);
    for (int row = 0; row < table->rows; row++)
        for (int part = 0; part < width; part++)
            *next++ = table_axis(table, row)[offset + (size_t)part];
}

static void copy_signal(waveform_vector *kept, struct arena *arena,
                        const struct waveform_source *source, int signal) {
    const struct table *table = source->table;
    copy_column(kept, arena, signal_label(arena, source->circuit, source->signals.items[signal]),
                table, (size_t)table->axes + (size_t)signal * (size_t)table->width, table->width);
}

static void compute_output(waveform_vector *kept, struct arena *arena,
                           const struct waveform_source *source, const struct column *column) {
    const struct table *table = source->table;
    int width = column->formula->is_real ? 1 : 2;
    double *next =
        add_waveform(kept, arena, arena_copy_string(arena, column->label), table->rows, width);
    for (int row = 0; row < table->rows; row++) {
        struct point point = {table_axis(table, row), table_values(table, row), NULL};
        double complex value =
            output_formula_value(column->formula, source->analysis, &point, NULL);
        *next++ = creal(value);
        if (width == 2)
            *next++ = cimag(value);
    }
}

waveform_vector keep_waveforms(struct arena *arena, struct waveform_source source) {
    waveform_vector kept = {0};
    for (int axis = 0; axis < source.table->axes; axis++)
        copy_column(&kept, arena, arena_copy_string(arena, axis_name(source.analysis, axis)),
                    source.table, (size_t)axis, 1);
    for (int signal = 0; signal < source.signals.count; signal++)
        if (!source.is_present || source.is_present[signal])
            copy_signal(&kept, arena, &source, signal);
    EACH(column, source.printed)
        if (column->signal == NOT_FOUND)
            compute_output(&kept, arena, &source, column);
    return kept;
}

named_number_vector keep_stepped_values(struct arena *arena, const struct circuit *circuit) {
    named_number_vector kept = {0};
    EACH(override, circuit->variant->overrides)
        PUSH(arena, kept,
             (struct named_number){arena_copy_string(arena, override->name), override->value});
    return kept;
}
