#include "report/solution.h"

#include "analysis/named_results.h"
#include "base/decimal.h"
#include "report/raw_output.h"

#include <math.h>
#include <stdio.h>

enum { CELL_WIDTH = 17 };

struct printer {
    struct deck_outcome *outcome;
    struct solution_settings *settings;
    struct text *out;
    struct text last_header; /* the steps of one analysis share theirs */
    bool *was_taken;         /* as for measurements_read() */
    /* Of the analysis being printed: */
    const struct circuit *circuit;
    const struct analysis *analysis;
    struct selection selection;
    column_vector columns;
    struct text cell;
};

static bool is_listed(const struct printer *printer) {
    return printer->settings->format == FORMAT_TABLE && !axis_count(printer->analysis) &&
           !printer->circuit->variant->only;
}

static const char *label_of(struct printer *printer, const struct column *column,
                            const char *wrapper) {
    text_truncate(&printer->cell, 0);
    if (*wrapper)
        text_add(&printer->cell, wrapper);
    if (column->label)
        text_add(&printer->cell, column->label);
    else
        text_add_signal(&printer->cell, printer->circuit,
                        printer->selection.signals.items[column->signal]);
    if (*wrapper)
        text_add_char(&printer->cell, ')');
    return printable(printer->cell.arena, printer->cell.bytes);
}

static void add_cell(const struct printer *printer, struct text *out, const char *text,
                     bool is_first) {
    if (printer->settings->format == FORMAT_TABLE)
        text_printf(out, "%s%*s", is_first ? "" : " ", CELL_WIDTH, text);
    else
        text_append(out, ",", !is_first), text_add(out, text);
}

void text_add_csv_name(struct text *out, const char *name) {
    if (!strpbrk(name, ",\"\n") && !strchr("=+-@", *name)) {
        text_add(out, name);
        return;
    }
    text_add(out, strchr("=+-@", *name) ? "\"'" : "\"");
    for (const char *c = name; *c; c++)
        text_append(out, (char[]){*c, '"'}, *c == '"' ? 2 : 1);
    text_add_char(out, '"');
}

static void add_heading(const struct printer *printer, struct text *out, const char *name) {
    bool is_table = printer->settings->format == FORMAT_TABLE;
    add_cell(printer, out, is_table ? name : "", !out->size);
    if (!is_table)
        text_add_csv_name(out, name);
}

static void write_header(struct printer *printer, struct arena *arena) {
    const struct variant *variant = printer->circuit->variant;
    struct text header = text_in(arena);
    if (is_listed(printer)) {
        text_printf(printer->out, "%s%s.%s%s%s\n", printer->last_header.size ? "\n" : "", "* ",
                    analysis_name(printer->analysis->kind), variant->label ? " with " : "",
                    variant->label ? variant->label : "");
        text_add(&printer->last_header, "*");
        return;
    }
    for (int i = 0; i < axis_count(printer->analysis); i++)
        add_heading(printer, &header, axis_name(printer->analysis, i));
    EACH(override, variant->overrides)
        add_heading(printer, &header, override->name);
    EACH(column, printer->columns) {
        add_heading(
            printer, &header,
            label_of(printer, column, column_is_complex(column, printer->analysis) ? "re(" : ""));
        if (column_is_complex(column, printer->analysis))
            add_heading(printer, &header, label_of(printer, column, "im("));
    }
    if (variant->label && word_equal(text_word(&header), text_word(&printer->last_header)))
        return;
    text_add(printer->out, printer->last_header.size ? "\n" : "");
    text_add_word(printer->out, text_word(&header));
    text_add_char(printer->out, '\n');
    text_truncate(&printer->last_header, 0);
    text_add_word(&printer->last_header, text_word(&header));
}

double complex column_value(const struct column *column, const struct analysis *analysis,
                            const struct point *point) {
    return column->signal != NOT_FOUND
               ? value_in(point->values, value_width(analysis), column->signal)
               : output_formula_value(column->formula, analysis, point, NULL);
}

static void add_number(const struct printer *printer, double value, int *cells) {
    char digits[DECIMAL_SIZE];
    if (printer->settings->format == FORMAT_TABLE)
        (void)snprintf(digits, sizeof digits, "%.10g", value + 0.0);
    else
        decimal_format(digits, value);
    add_cell(printer, printer->out, digits, (*cells)++ == 0);
}

static bool take_row(void *context, const struct point *point) {
    struct printer *printer = context;
    int cells = 0;
    for (int i = 0; i < axis_count(printer->analysis); i++)
        add_number(printer, point->axis[i], &cells);
    EACH(override, printer->circuit->variant->overrides)
        add_number(printer, override->value, &cells);
    EACH(column, printer->columns) {
        double complex value = column_value(column, printer->analysis, point);
        if (point->fractions && column->signal != NOT_FOUND)
            add_cell(printer, printer->out, point->fractions[column->signal], cells++ == 0);
        else
            add_number(printer, creal(value), &cells);
        if (column_is_complex(column, printer->analysis))
            add_number(printer, cimag(value), &cells);
    }
    text_add_char(printer->out, '\n');
    return output_drain(printer->settings->output);
}

static void add_complex(struct text *out, double complex value) {
    text_add_number(out, creal(value));
    if (cimag(value) == 0)
        return;
    text_add(out, cimag(value) < 0 ? " - " : " + ");
    text_add_number(out, fabs(cimag(value)));
    text_add_char(out, 'j');
}

/* A single point reads best as one line for each signal. */
static bool take_list(void *context, const struct point *point) {
    struct printer *printer = context;
    EACH(column, printer->columns) {
        struct word label = word_of(label_of(printer, column, ""));
        size_t length = (size_t)label.length;
        text_add_word(printer->out, label);
        text_append(printer->out, "                    ",
                    length < CELL_WIDTH ? CELL_WIDTH + 1 - length : 1);
        if (point->fractions && column->signal != NOT_FOUND)
            text_add(printer->out, point->fractions[column->signal]);
        else if (column_is_complex(column, printer->analysis))
            add_complex(printer->out, column_value(column, printer->analysis, point));
        else
            text_add_number(printer->out, creal(column_value(column, printer->analysis, point)));
        text_add_char(printer->out, '\n');
        output_drain(printer->settings->output);
    }
    return !printer->settings->output->error;
}

/* Keeps every point, and hands it on if there is a next sink. */
struct keeper {
    struct table table;
    struct signal_outcome *results;
    struct sink next;
};

static bool take_for_keeper(void *context, const struct point *point) {
    struct keeper *keeper = context;
    for (int i = 0; point->fractions && i < keeper->table.columns; i++)
        keeper->results[i].exact = arena_copy_string(keeper->table.job->arena, point->fractions[i]);
    return table_sink(&keeper->table).take(&keeper->table, point) &&
           (!keeper->next.take || keeper->next.take(keeper->next.context, point));
}

/* Keeps what the measurements need of each point, and hands it on. */
struct meter {
    const struct measurements *measurements;
    struct job job; /* of the table, whose limit must not stop the results */
    struct table table;
    struct sink next;
};

static bool take_for_meter(void *context, const struct point *point) {
    struct meter *meter = context;
    if (!meter->job.error_count)
        project_point(&meter->table, &meter->measurements->projection, point);
    return meter->next.take(meter->next.context, point);
}

static void read_meter(struct analysis_outcome *outcome, struct printer *printer, struct job *job,
                       const struct meter *meter) {
    const struct measurements *measurements = meter->measurements;
    struct arena *arena = meter->table.arena;
    job->errors_are_mild = true; /* `solve` gives results, and no verdict on them */
    job_adopt(job, &meter->job);
    if (!meter->job.error_count) {
        keep_measurements(outcome, job, measurements,
                          measure_alone(arena, measurements, &meter->table));
        expectations_test(
            printer->outcome, job, measurements,
            (struct side){&meter->table, measurements_evaluate(arena, measurements, &meter->table)},
            (struct side){0});
    }
    job->errors_are_mild = false;
}

static bool is_rawfile(enum solution_format format) {
    return format == FORMAT_RAW || format == FORMAT_BINARY;
}

static void choose_columns(struct printer *printer, const struct visit *visit) {
    struct arena *arena = visit->run->arena;
    enum solution_format format = printer->settings->format;
    bool saves_some = false;
    EACH_NOTABLE(card, visit->circuit->deck)
        saves_some |=
            is_rawfile(format) && card->kind == CARD_OUTPUT && word_is(card_keyword(card), "save");
    printer->selection =
        selection_create(arena, visit->circuit, printer->analysis, (signal_vector){0});
    printer->columns = format <= FORMAT_JSON || saves_some
                           ? requested_columns(visit->job, visit->circuit, &printer->selection)
                           : (column_vector){0};
    if (printer->columns.count)
        return;
    printer->selection.signals = standard_signals(arena, visit->circuit, printer->analysis);
    if (format <= FORMAT_JSON && printer->analysis->kind == ANALYSIS_NOISE &&
        axis_count(printer->analysis) && !printer->analysis->asks_for_shares)
        printer->selection.signals.count = NOISE_SHARES;
    EXPECT(arena, printer->columns, printer->selection.signals.count);
    for (int i = 0; i < printer->selection.signals.count; i++)
        PUSH(arena, printer->columns, (struct column){.signal = i});
}

static void solve_analysis(void *context, const struct visit *visit);

static void print_harmonics(struct printer *printer, struct visit visit,
                            const struct meter *meter) {
    const struct run *transient = visit.run;
    EACH(card, meter->measurements->fourier_cards) {
        visit.run =
            fourier_run(transient, card,
                        fourier_results(transient->arena, card,
                                        harmonics_in(transient->arena, card, &meter->table)));
        solve_analysis(printer, &visit);
    }
}

/* For a page and for the API: what the deck prints, and the standard signals too. */
static column_vector widen_selection(struct selection *all, const struct printer *printer,
                                     const struct visit *visit) {
    const struct solution_settings *settings = printer->settings;
    if (settings->format >= FORMAT_XML)
        return requested_columns(visit->job, visit->circuit, all);
    signal_vector standard = standard_signals(visit->run->arena, visit->circuit, printer->analysis);
    EACH(signal, standard)
        selection_add(all, *signal);
    return (column_vector){0};
}

static void keep_results(struct analysis_outcome *outcome, struct printer *printer,
                         const struct visit *visit, struct keeper *keeper, signal_vector kept,
                         column_vector printed) {
    const struct solution_settings *settings = printer->settings;
    struct job *job = visit->job;
    if (settings->draws || settings->format >= FORMAT_XML)
        keep_signals(outcome, job, visit->run,
                     settings->draws ? &kept : &printer->selection.signals, keeper->results,
                     &keeper->table);
    if (settings->draws)
        plot_signals(outcome, printer->outcome,
                     &(struct traced_tables){.analysis = printer->analysis, .ours = &keeper->table},
                     kept.count, NOT_FOUND);
    if (settings->keeps_waveforms)
        outcome->whole = (struct whole_results){
            .ours = keep_waveforms(job->arena,
                                   (struct waveform_source){visit->circuit, printer->analysis, kept,
                                                            &keeper->table, NULL, printed}),
            .stepped = keep_stepped_values(job->arena, visit->circuit)};
}

static void solve_analysis(void *context, const struct visit *visit) {
    struct printer *printer = context;
    struct run *run = visit->run;
    struct job *job = visit->job;
    printer->circuit = visit->circuit;
    printer->analysis = run->analysis;
    printer->cell = text_in(run->arena);
    choose_columns(printer, visit);
    struct selection all = printer->selection;
    const struct solution_settings *settings = printer->settings;
    column_vector printed = settings->keeps_waveforms || settings->draws
                                ? widen_selection(&all, printer, visit)
                                : (column_vector){0};
    int kept_count = all.signals.count;
    job->errors_are_mild = true;
    struct meter meter = {.measurements = measurements_read(printer->outcome, job, visit->circuit,
                                                            &all, printer->was_taken),
                          .job = job_trial(job)};
    job->errors_are_mild = false;
    printer->selection.signals.items = all.signals.items;
    meter.table = table_create(&meter.job, run->arena, run->analysis,
                               meter.measurements->projection.selection.signals.count);
    struct keeper keeper = {.table = table_create(job, run->arena, run->analysis, kept_count)};
    enum solution_format format = settings->format;
    struct raw_plot *plot = NULL;
    if (is_rawfile(format) &&
        !(plot = raw_plot_begin(job, printer->settings->output, run, printer->selection.signals,
                                format == FORMAT_BINARY)))
        return;
    if (plot || format <= FORMAT_CSV)
        keeper.next = plot ? raw_plot_sink(plot)
                           : (struct sink){is_listed(printer) ? take_list : take_row, printer};
    if (settings->draws || !keeper.next.take)
        keeper.results = NEW_ARRAY(run->arena, struct signal_outcome, kept_count);
    meter.next = keeper.results ? (struct sink){take_for_keeper, &keeper} : keeper.next;
    bool measures = meter.measurements->list.count || meter.measurements->expectations.count ||
                    meter.measurements->fourier_cards.count;
    struct request request = {.signals = all.signals,
                              .sink = measures ? (struct sink){take_for_meter, &meter} : meter.next,
                              .accuracy = printer->settings->accuracy,
                              .longest_step =
                                  longest_step_for_harmonics(&meter.measurements->fourier_cards),
                              .is_exact = printer->settings->is_exact,
                              .is_last_use = run->analysis == &LAST(visit->circuit->analyses)};

    if (format <= FORMAT_CSV)
        write_header(printer, run->arena);
    if (run_execute(job, run, &request) && plot)
        raw_plot_end(plot);
    struct analysis_outcome outcome = describe_run(job, run);
    if (keeper.results && !job->error_count)
        keep_results(&outcome, printer, visit, &keeper,
                     (signal_vector){all.signals.items, kept_count, kept_count}, printed);
    if (measures && !job->error_count)
        read_meter(&outcome, printer, job, &meter);
    if (format == FORMAT_JSON && !job->error_count)
        add_json_analysis(settings->output, &outcome,
                          &(struct solved_table){visit->circuit, run->analysis, &keeper.table,
                                                 &printer->selection.signals, keeper.results,
                                                 &printer->columns});
    PUSH(job->arena, printer->outcome->analyses, outcome);
    if (run->analysis->kind != ANALYSIS_FOURIER)
        printer->settings->factor_seconds += run_factor_seconds(run);
    if (!job->error_count && !meter.job.error_count)
        print_harmonics(printer, *visit, &meter);
    if (printer->settings->output && printer->settings->output->error)
        output_commit(job, printer->settings->output);
}

void solve_deck(struct deck_outcome *outcome, struct deck *deck,
                struct solution_settings *settings) {
    struct printer printer = {.outcome = outcome,
                              .settings = settings,
                              .out = settings->output ? &settings->output->text : NULL,
                              .was_taken = NEW_ARRAY(outcome->job->arena, bool, deck->id_count),
                              .last_header = text_in(outcome->job->arena)};
    outcome->is_solve_only = true;
    if (deck_is_library(deck) &&
        !job_error(outcome->job, "empty", NULL,
                   "this is a library: it defines subcircuits or models, but has no circuit"))
        job_hint(outcome->job, "`supernodal check` tests each of them on a bench");
    else if (settings->lists_devices)
        list_devices(outcome, deck, settings);
    else
        visit_analyses(outcome, deck,
                       (struct deck_visitor){.visit = solve_analysis,
                                             .context = &printer,
                                             .stops_at_error = settings->format < FORMAT_XML});
    if (outcome->job->error_count || settings->lists_devices)
        return;
    if (settings->format == FORMAT_JSON)
        end_json(settings->output);
    outcome->job->errors_are_mild = true;
    report_untaken_measurements(outcome, deck, printer.was_taken);
    report_untested_expectations(outcome->job, deck, printer.was_taken);
    outcome->job->errors_are_mild = false;
}
