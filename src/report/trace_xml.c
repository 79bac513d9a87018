#include "report/trace_xml.h"

#include "base/decimal.h"
#include "library/packing.h"

#include <math.h>

static const char *const list_names[TRACE_LIST_COUNT] = {
    "x", "sna", "reference", "sna-phase", "reference-phase", "tolerance", "x2"};

/* Of the step beside it: how far rounding may move a point along the axis. */
static const double of_step = 1e-4;
/* A transient's values are kept this finely, for the sake of a ripple on a large step. */
static const double of_error = 1.0 / 512;

void text_add_rounded(struct text *list, double value, int digits) {
    struct decimal decimal = decimal_of(isfinite(value) ? value : 0);
    uint64_t limit = (uint64_t)pow(10, digits), unit = 1;
    for (; decimal.digits / unit >= limit; unit *= 10)
        decimal.exponent++;
    decimal.digits = (decimal.digits + unit / 2) / unit;
    text_add(list, list->size ? " " : "");
    text_add_number(list, isfinite(value) ? decimal_value(decimal) : value);
}

/* INFINITY if the point has no neighbour elsewhere. */
static double step_beside(const double_vector *x, int i) {
    double before = i > 0 ? fabs(x->items[i] - x->items[i - 1]) : 0,
           after = i + 1 < x->count ? fabs(x->items[i + 1] - x->items[i]) : 0;
    return fmin(before > 0 ? before : INFINITY, after > 0 ? after : INFINITY);
}

/* An edge of a nanosecond needs more digits at the end of a long run. */
static int digits_of(const struct trace *trace, enum trace_list list, int i) {
    enum { OF_TOLERANCE = 3, OF_VALUE = 8, OF_DOUBLE = 17 };
    const double_vector *x = &trace->lists[TRACE_X];
    if (list != TRACE_X)
        return list == TRACE_TOLERANCE ? OF_TOLERANCE : OF_VALUE;
    return (int)fmin(OF_DOUBLE, fmax(OF_VALUE, 1 + ceil(log10(fabs(x->items[i]) /
                                                              (of_step * step_beside(x, i))))));
}

static void add_lists(struct xml *xml, const struct trace *trace) {
    for (enum trace_list list = 0; list < TRACE_LIST_COUNT; list++) {
        struct text text = text_in(xml->arena);
        double step = trace->is_transient && (list == TRACE_SNA || list == TRACE_REFERENCE)
                          ? pow(10, floor(log10(of_error * trace->error)))
                          : 0;
        for (int i = 0; i < trace->lists[list].count; i++) {
            double value = trace->lists[list].items[i];
            text_add_rounded(&text, step > 0 ? nearbyint(value / step) * step + 0.0 : value,
                             digits_of(trace, list, i));
        }
        xml_attribute(xml, list_names[list], text.bytes);
    }
}

/* Multiples of one step pack better than floating points, but cannot hold a NaN. */
static struct precision precision_of(const struct trace *trace, enum trace_list list) {
    enum { OF_TOLERANCE = 8, OF_VALUE = 26, OF_AXIS = 40, OF_DOUBLE = 52 };

    const double_vector *values = &trace->lists[list];
    double step = list == TRACE_X ? INFINITY : of_error * trace->error, size = 0;
    if (list == TRACE_TOLERANCE)
        return (struct precision){.bits = OF_TOLERANCE};
    for (int i = 0; i < values->count; i++) {
        size = isfinite(values->items[i]) ? fmax(size, fabs(values->items[i])) : INFINITY;
        if (list == TRACE_X)
            step = fmin(step, of_step * step_beside(values, i));
    }
    if (!trace->is_transient || !(step > 0) || !isfinite(step + size))
        return (struct precision){.bits = list == TRACE_X ? OF_AXIS : OF_VALUE};
    return (struct precision){.exponent = ilogb(fmax(step, ldexp(size, -OF_DOUBLE)))};
}

static void add_packed(struct xml *xml, const struct trace *trace) {
    struct table table = {.width = 1, .rows = trace->lists[TRACE_X].count};
    struct precision precisions[TRACE_LIST_COUNT];
    const double *columns[TRACE_LIST_COUNT];
    struct text names = text_in(xml->arena);
    for (enum trace_list list = 0; list < TRACE_LIST_COUNT; list++) {
        if (!trace->lists[list].count)
            continue;
        text_printf(&names, "%s%s", names.size ? " " : "", list_names[list]);
        precisions[table.columns] = precision_of(trace, list);
        columns[table.columns++] = trace->lists[list].items;
    }
    table.numbers = NEW_ARRAY(xml->arena, double, table_stride(&table) * (size_t)table.rows);
    for (int row = 0; row < table.rows; row++)
        for (int column = 0; column < table.columns; column++)
            table_values(&table, row)[column] = columns[column][row];
    xml_attribute(xml, "lists", names.bytes);
    xml_text(xml, pack_table(xml->arena, &table, precisions));
}

static void add_error(struct xml *xml, const char *name, double error) {
    struct text text = text_in(xml->arena);
    if (!isnan(error))
        text_add_rounded(&text, error, 2);
    xml_attribute(xml, name, text.bytes);
}

void add_trace_xml(struct xml *xml, const struct trace *trace) {
    xml_start(xml, trace->is_packed ? "packed-trace" : "trace");
    xml_attribute(xml, "signal", trace->label);
    add_error(xml, "error", trace->error);
    add_error(xml, "phase-error", trace->phase_error);
    xml_attribute(xml, "limited", trace->is_limited ? "true" : NULL);
    xml_number(xml, "envelope", trace->stretches ? (double)trace->stretches : NAN);
    if (trace->is_packed)
        add_packed(xml, trace);
    else
        add_lists(xml, trace);
    xml_end(xml);
}
