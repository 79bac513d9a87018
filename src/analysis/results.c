#include "analysis/named_results.h"

bool is_standard_signal(const struct circuit *circuit, struct signal signal) {
    if (signal.kind != SIGNAL_CURRENT)
        return signal.kind == SIGNAL_VOLTAGE && !is_helper_node(node_name(circuit, signal.index));
    enum element_kind kind = circuit->elements.items[signal.index].kind;
    return (element_drives_voltage(kind) || kind == ELEMENT_INDUCTOR) &&
           !is_helper_element(element_name(circuit, signal.index));
}

signal_vector standard_signals(struct arena *arena, const struct circuit *circuit,
                               const struct analysis *analysis) {
    signal_vector signals = {0};
    if (analysis->kind == ANALYSIS_TF) {
        for (int i = 0; i < TRANSFER_COUNT; i++)
            PUSH(arena, signals, (struct signal){SIGNAL_TRANSFER, i});
        return signals;
    }
    if (analysis->results) {
        for (int i = 0; i < analysis->results->list.count; i++)
            PUSH(arena, signals,
                 (struct signal){SIGNAL_RESULT, analysis->results->first_signal + i});
        return signals;
    }
    EXPECT(arena, signals, circuit->nodes.list.count);
    for (struct signal voltage = {SIGNAL_VOLTAGE, 1}; voltage.index < circuit->nodes.list.count;
         voltage.index++)
        if (is_standard_signal(circuit, voltage))
            PUSH(arena, signals, voltage);
    for (struct signal current = {SIGNAL_CURRENT, 0}; current.index < circuit->elements.count;
         current.index++)
        if (is_standard_signal(circuit, current))
            PUSH(arena, signals, current);
    return signals;
}

const char *signal_name(const struct circuit *circuit, struct signal signal) {
    static const char *const transfers[] = {"transfer_function", "input_impedance",
                                            "output_impedance"};
    return signal.kind == SIGNAL_VOLTAGE   ? node_name(circuit, signal.index)
           : signal.kind == SIGNAL_CURRENT ? element_name(circuit, signal.index)
           : signal.kind == SIGNAL_OUTPUT  ? element_name(circuit, output_element(signal))
           : signal.kind == SIGNAL_RESULT  ? circuit->result_names.items[signal.index]
                                           : transfers[signal.index];
}

const char *output_name(const struct circuit *circuit, struct signal output) {
    return circuit->elements.items[output_element(output)]
        .detail->output_names[output_number(output)];
}

void text_add_signal(struct text *text, const struct circuit *circuit, struct signal signal) {
    const struct ammeter *ammeter =
        signal.kind == SIGNAL_CURRENT ? ammeter_of(circuit, signal.index) : NULL;
    if (ammeter && ammeter->card->text[0] == 'x') {
        text_printf(text, "ix(%s:%.*s)", ammeter->owner, WORD(ammeter->terminal));
    } else if (ammeter) {
        text_printf(text, "i%.*s(%s)", WORD(ammeter->terminal), ammeter->owner);
    } else if (signal.kind == SIGNAL_OUTPUT) {
        text_printf(text, "@%s[%s]", signal_name(circuit, signal), output_name(circuit, signal));
    } else if (signal.kind == SIGNAL_TRANSFER || signal.kind == SIGNAL_RESULT) {
        text_add(text, signal_name(circuit, signal));
    } else {
        text_append(text, signal.kind == SIGNAL_VOLTAGE ? "v(" : "i(", 2);
        text_add(text, signal_name(circuit, signal));
        text_add_char(text, ')');
    }
}

const char *signal_label(struct arena *arena, const struct circuit *circuit, struct signal signal) {
    struct text text = text_in(arena);
    text_add_signal(&text, circuit, signal);
    return text.bytes;
}

int axis_count(const struct analysis *analysis) {
    return analysis->kind == ANALYSIS_DC
               ? analysis->sweep_count
               : (analysis->frequencies.count && !analysis->is_integrated) ||
                     analysis->kind == ANALYSIS_TRAN;
}

const char *axis_name(const struct analysis *analysis, int axis) {
    return analysis->kind == ANALYSIS_DC ? analysis->sweeps[axis].name
           : is_in_frequency(analysis)   ? "frequency"
                                         : "time";
}

struct table table_create(struct job *job, struct arena *arena, const struct analysis *analysis,
                          int columns) {
    return (struct table){.job = job,
                          .arena = arena,
                          .axes = axis_count(analysis),
                          .columns = columns,
                          .width = value_width(analysis)};
}

double *table_add_row(struct table *table) {
    size_t stride = table_stride(table);
    if (!job_within(table->job, LIMIT_VALUES, (table->rows + 1.0) * (double)stride, NULL) ||
        !job_within(table->job, LIMIT_POINTS, table->rows + 1.0, NULL))
        return NULL;
    if ((size_t)table->rows == table->capacity) {
        size_t capacity = table->capacity + table->capacity / 2 + 1;
        table->numbers =
            arena_grow(table->arena, table->numbers, table->capacity * stride * sizeof(double),
                       capacity * stride * sizeof(double));
        table->capacity = capacity;
    }
    return table_axis(table, table->rows++);
}

static bool take_point(void *context, const struct point *point) {
    struct table *table = context;
    double *row = table_add_row(table);
    if (!row)
        return false;
    for (int i = 0; i < table->axes; i++)
        row[i] = point->axis[i];
    memcpy(row + table->axes, point->values,
           (size_t)table->columns * (size_t)table->width * sizeof *row);
    return true;
}

struct sink table_sink(struct table *table) {
    return (struct sink){take_point, table};
}
