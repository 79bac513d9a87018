/* Results: rows of numbers, each the values of some signals at one point of an analysis. */
#ifndef SNA_ANALYSIS_RESULTS_H
#define SNA_ANALYSIS_RESULTS_H

#include "circuit/circuit.h"

#ifndef CMPLX /* glibc defines it for GCC alone */
#define CMPLX(real, imaginary) __builtin_complex((double)(real), (double)(imaginary))
#endif

enum signal_kind { SIGNAL_VOLTAGE, SIGNAL_CURRENT, SIGNAL_TRANSFER, SIGNAL_OUTPUT, SIGNAL_RESULT };
enum { TRANSFER_GAIN, TRANSFER_INPUT_RESISTANCE, TRANSFER_OUTPUT_RESISTANCE, TRANSFER_COUNT };

struct signal {
    enum signal_kind kind;
    int index; /* a node, an element, one of TRANSFER_, a named result, or see output_signal() */
};
typedef VECTOR(struct signal) signal_vector;

/* A quantity of a device's operating point, such as gm. A phasor has none, so in .ac it is NaN. */
enum { MOST_OUTPUTS = 128 };
static inline struct signal output_signal(int element, int number) {
    return (struct signal){SIGNAL_OUTPUT, element * MOST_OUTPUTS + number};
}
static inline int output_element(struct signal output) { return output.index / MOST_OUTPUTS; }
static inline int output_number(struct signal output) { return output.index % MOST_OUTPUTS; }
const char *output_name(const struct circuit *circuit, struct signal output);

/* Every node's voltage and every source's and inductor's current; for .tf and its like, their
 * results. */
signal_vector standard_signals(struct arena *arena, const struct circuit *circuit,
                               const struct analysis *analysis);
bool is_standard_signal(const struct circuit *circuit, struct signal signal);
/* The node or the element. */
const char *signal_name(const struct circuit *circuit, struct signal signal);
/* v(a), i(v1), ic(q1), ix(x1:out) or @m1[gm] */
void text_add_signal(struct text *text, const struct circuit *circuit, struct signal signal);
const char *signal_label(struct arena *arena, const struct circuit *circuit, struct signal signal);

/* How many numbers place a point: none for .op, two for nested sweeps. */
int axis_count(const struct analysis *analysis);
const char *axis_name(const struct analysis *analysis, int axis);
static inline int value_width(const struct analysis *analysis) {
    return is_in_frequency(analysis) && analysis->kind != ANALYSIS_NOISE ? 2 : 1;
}

struct point {
    const double *axis, *values;
    const char *const *fractions; /* the exact values, if they were asked for */
};

/* Takes the points as they are found. False stops the analysis. */
struct sink {
    bool (*take)(void *context, const struct point *point);
    void *context;
};

/* Points kept in memory. A value that is missing is NaN. */
struct table {
    struct job *job;
    struct arena *arena;
    int axes, columns, width, rows;
    size_t capacity; /* in rows */
    double *numbers;
};

struct table table_create(struct job *job, struct arena *arena, const struct analysis *analysis,
                          int columns);
/* A new row's axis values, followed by its signals'. NULL past the limit. */
double *table_add_row(struct table *table);
struct sink table_sink(struct table *table);

static inline size_t table_stride(const struct table *table) {
    return (size_t)table->axes + (size_t)table->columns * (size_t)table->width;
}
static inline double *table_axis(const struct table *table, int row) {
    return table->numbers + (size_t)row * table_stride(table);
}
static inline double *table_values(const struct table *table, int row) {
    return table_axis(table, row) + table->axes;
}
static inline double complex value_in(const double *values, int width, int column) {
    return width == 2 ? CMPLX(values[2 * (size_t)column], values[2 * (size_t)column + 1])
                      : values[column];
}
static inline double complex table_value(const struct table *table, int row, int column) {
    return value_in(table_values(table, row), table->width, column);
}

#endif
