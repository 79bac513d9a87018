/* `solve --format json`: an object for each analysis, with a list of values for each signal. */
#include "report/solution.h"

#include <math.h>

static void add_number(struct text *out, double number) {
    if (isfinite(number))
        text_add_number(out, number);
    else
        text_add(out, "null");
}

static void add_key(struct text *out, const char *separator, const char *name) {
    text_add(out, separator);
    text_add_json_string(out, name);
    text_add(out, ": ");
}

/* One of an axis, if `column` is NULL, or else a real or an imaginary part. */
static void add_values(struct output *output, const struct solved_table *solved,
                       const struct column *column, int part) {
    const struct table *table = solved->table;
    text_add(&output->text, table->axes ? "[" : "");
    for (int row = 0; row < table->rows && output_drain(output); row++) {
        struct point point = {.axis = table_axis(table, row), .values = table_values(table, row)};
        double complex value = column ? column_value(column, solved->analysis, &point) : 0;
        text_add(&output->text, row ? ", " : "");
        add_number(&output->text, !column ? point.axis[part] : part ? cimag(value) : creal(value));
    }
    text_add(&output->text, table->axes ? "]" : "");
}

static const char *label_of(struct arena *arena, const struct solved_table *solved,
                            const struct column *column) {
    return column->label
               ? column->label
               : signal_label(arena, solved->circuit, solved->signals->items[column->signal]);
}

static void add_signals(struct output *output, struct arena *arena,
                        const struct solved_table *solved) {
    struct text *out = &output->text;
    struct names written = {0};
    text_add(out, "   \"values\": {");
    for (int axis = 0; axis < solved->table->axes; axis++) {
        add_key(out, axis ? ",\n    " : "\n    ", axis_name(solved->analysis, axis));
        names_intern(arena, &written, word_of(axis_name(solved->analysis, axis)));
        add_values(output, solved, NULL, axis);
    }
    EACH(column, *solved->columns) {
        const char *label = label_of(arena, solved, column);
        int count = written.list.count;
        if (names_intern(arena, &written, word_of(label)) < count)
            continue;
        bool is_complex = column_is_complex(column, solved->analysis);
        add_key(out, count ? ",\n    " : "\n    ", label);
        text_add(out, is_complex ? "{\"re\": " : "");
        add_values(output, solved, column, 0);
        if (is_complex)
            text_add(out, ", \"im\": "), add_values(output, solved, column, 1), text_add(out, "}");
    }
    text_add(out, "},\n");
}

static void add_fractions(struct text *out, struct arena *arena,
                          const struct solved_table *solved) {
    text_add(out, "   \"exact\": {");
    for (int i = 0; i < solved->signals->count; i++) {
        add_key(out, i ? ", " : "",
                signal_label(arena, solved->circuit, solved->signals->items[i]));
        text_add_json_string(out, solved->results[i].exact);
    }
    text_add(out, "},\n");
}

void add_json_analysis(struct output *output, const struct analysis_outcome *outcome,
                       const struct solved_table *solved) {
    struct arena *scratch = arena_child(solved->table->arena);
    struct text *out = &output->text;
    const struct variant *variant = solved->circuit->variant;
    text_printf(out, "%s  {\"type\": \"%s\", \"step\": {",
                output_size(output) ? ",\n" : "{\"analyses\": [\n", outcome->type);
    EACH(override, variant->overrides) {
        add_key(out, override == variant->overrides.items ? "" : ", ", override->name);
        add_number(out, override->value);
    }
    text_add(out, "}, \"axes\": [");
    for (int axis = 0; axis < solved->table->axes; axis++)
        text_add(out, axis ? ", " : ""), text_add_json_string(out, outcome->axes[axis]);
    text_add(out, "],\n");
    add_signals(output, scratch, solved);
    if (!solved->table->axes && solved->signals->count && solved->results[0].exact)
        add_fractions(out, scratch, solved);
    text_add(out, "   \"measurements\": {");
    EACH(measurement, outcome->measurements) {
        add_key(out, measurement == outcome->measurements.items ? "" : ", ", measurement->name);
        add_number(out, measurement->sna);
    }
    text_add(out, "}}");
    arena_destroy(scratch);
}

void end_json(struct output *output) {
    text_add(&output->text, output_size(output) ? "\n]}\n" : "{\"analyses\": []}\n");
}
