/* The header gives the count of the points before them. In a binary file it is filled in at the
 * end; otherwise the points wait in a temporary file. */
#include "report/raw_output.h"

#include <errno.h>
#include <stdio.h>

enum { COUNT_WIDTH = 12 };

struct raw_plot {
    struct output *output;
    const struct circuit *circuit;
    const struct analysis *analysis;
    signal_vector signals;
    bool is_binary;
    long rows;
    size_t count_at; /* in the output */
    FILE *spool;
    struct text row; /* on its way there */
};

static void write_header(struct raw_plot *plot) {
    static const char *const plots[] = {
        "Operating Point",    "DC transfer characteristic", "AC Analysis",
        "Transient Analysis", "Transfer Function",          "Noise Spectral Density Curves",
        "Pole-Zero Analysis", "Sensitivity Analysis",       "Fourier Analysis"};
    const struct analysis *analysis = plot->analysis;
    const struct circuit *circuit = plot->circuit;
    struct text *out = &plot->output->text;
    int has_axis = axis_count(analysis) > 0;
    text_printf(out, "Title: %s%s%s\nDate: unknown\nPlotname: %s\nFlags: %s\nNo. Variables: %d\n",
                printable(out->arena, word_copy(out->arena, circuit->deck->title)),
                circuit->variant->label ? " with " : "",
                circuit->variant->label ? circuit->variant->label : "",
                analysis->is_integrated ? "Integrated Noise" : plots[analysis->kind],
                value_width(analysis) == 2 ? "complex" : "real", has_axis + plot->signals.count);
    text_add(out, "No. Points: ");
    plot->count_at = output_size(plot->output);
    text_printf(out, "%-*ld\nVariables:\n", plot->spool ? 1 : COUNT_WIDTH, plot->rows);
    if (has_axis)
        text_printf(out, "\t0\t%s\n",
                    analysis->kind == ANALYSIS_TRAN                  ? "time\ttime"
                    : is_in_frequency(analysis)                      ? "frequency\tfrequency grid=3"
                    : analysis->sweeps[0].kind == TARGET_TEMPERATURE ? "temp-sweep\ttemp-sweep"
                    : analysis->sweeps[0].name[0] == 'r'             ? "res-sweep\tres-sweep"
                    : analysis->sweeps[0].name[0] == 'i'             ? "i(i-sweep)\tcurrent"
                                                                     : "v(v-sweep)\tvoltage");
    for (int i = 0; i < plot->signals.count; i++) {
        text_add_char(out, '\t');
        text_add_number(out, has_axis + i);
        text_add_char(out, '\t');
        text_add_signal(out, circuit, plot->signals.items[i]);
        enum signal_kind kind = plot->signals.items[i].kind;
        text_add(out, kind == SIGNAL_CURRENT  ? "\tcurrent\n"
                      : kind >= SIGNAL_OUTPUT ? "\tnotype\n"
                                              : "\tvoltage\n");
    }
    text_add(out, plot->is_binary ? "Binary:\n" : "Values:\n");
}

static void close_spool(void *spool) { (void)fclose(spool); }

struct raw_plot *raw_plot_begin(struct job *job, struct output *output, const struct run *run,
                                signal_vector signals, bool is_binary) {
    struct raw_plot *plot = NEW(run->arena, struct raw_plot);
    *plot = (struct raw_plot){.output = output,
                              .circuit = run->network->circuit,
                              .analysis = run->analysis,
                              .signals = signals,
                              .is_binary = is_binary,
                              .row = text_in(run->arena)};
    if (is_binary && output->final_path) {
        write_header(plot);
    } else if ((plot->spool = tmpfile())) {
        arena_defer(run->arena, close_spool, plot->spool);
    } else {
        job_error(job, "write", NULL, "cannot make a temporary file: %s", strerror(errno));
        return NULL;
    }
    return plot;
}

static void add_as_text(struct text *out, double complex value, int width) {
    text_add_char(out, '\t');
    text_add_number(out, creal(value));
    if (width == 2)
        text_add_char(out, ','), text_add_number(out, cimag(value));
    text_add_char(out, '\n');
}

static void add_point(struct text *out, const struct raw_plot *plot, const struct point *point) {
    int width = value_width(plot->analysis);
    bool has_axis = axis_count(plot->analysis) > 0;
    if (plot->is_binary) {
        if (has_axis)
            text_append(out, point->axis, sizeof(double));
        if (has_axis && width == 2)
            text_append(out, &(double){0}, sizeof(double));
        text_append(out, point->values,
                    (size_t)width * (size_t)plot->signals.count * sizeof(double));
        return;
    }
    text_printf(out, " %ld", plot->rows);
    if (has_axis)
        add_as_text(out, point->axis[0], width);
    for (int i = 0; i < plot->signals.count; i++)
        add_as_text(out, value_in(point->values, width, i), width);
}

static bool take_point(void *context, const struct point *point) {
    struct raw_plot *plot = context;
    add_point(plot->spool ? &plot->row : &plot->output->text, plot, point);
    plot->rows++;
    if (!plot->spool)
        return output_drain(plot->output);
    if (fwrite(plot->row.bytes, 1, plot->row.size, plot->spool) != plot->row.size)
        plot->output->error = errno;
    text_truncate(&plot->row, 0);
    return !plot->output->error;
}

struct sink raw_plot_sink(struct raw_plot *plot) {
    return (struct sink){take_point, plot};
}

void raw_plot_end(struct raw_plot *plot) {
    struct text *out = &plot->output->text;
    if (!plot->spool) {
        text_printf(&plot->row, "%ld", plot->rows);
        output_overwrite(plot->output, plot->count_at, &plot->row);
        return;
    }
    write_header(plot);
    bool is_rewound = fflush(plot->spool) == 0 && fseek(plot->spool, 0, SEEK_SET) == 0;
    for (size_t got = 1; is_rewound && got && output_drain(plot->output); out->size += got)
        got = fread(text_reserve(out, BUFSIZ), 1, BUFSIZ, plot->spool);
    if (!is_rewound || ferror(plot->spool))
        plot->output->error = errno;
}
