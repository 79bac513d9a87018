/* What is compared: every node and source, the measurements, and whatever else a file holds. */
#include "check/analysis_check.h"

#include <math.h>

/* Where the file holds an output that we can compute; NULL otherwise. */
static const struct formula *formula_of(struct job *job, struct circuit *circuit,
                                        const char *name) {
    struct job quiet = job_trial(job);
    struct reading reading = deck_reading(&quiet, circuit->deck);
    reading.arena = circuit->arena;
    reading.is_output = true;
    const struct expr *expr = expr_parse(&reading, word_of(name));
    const struct formula *formula = expr ? circuit_formula(&quiet, circuit, expr, NULL) : NULL;
    return formula && formula->inputs.count && !quiet.error_count ? formula : NULL;
}

/* Only ngspice writes phases in radians. */
static bool exceeds_half_turn(const struct dataset *dataset, int column) {
    size_t stride = (size_t)dataset->names.count * (size_t)dataset->width;
    for (size_t row = 0; row < dataset->rows; row++)
        if (fabs(dataset->numbers[row * stride + (size_t)column * (size_t)dataset->width]) > 3.15)
            return true;
    return false;
}

/* A further current joins `signals`; anything else that we can compute becomes an expression. */
static void take_other_columns(struct analysis_check *check, struct circuit *circuit,
                               const struct alignment *file, struct selection *signals) {
    struct subjects *subjects = &check->subjects;
    struct arena *arena = check->run->arena;
    string_vector unknown = {0};
    EACH(column, file->others) {
        const struct formula *formula = check->run->analysis->kind == ANALYSIS_TF
                                            ? NULL
                                            : formula_of(check->job, circuit, column->output);
        if (!formula && strchr(column->output, ':'))
            formula =
                formula_of(check->job, circuit, with_call_letters(arena, word_of(column->output)));
        const struct input *input = formula ? formula->inputs.items : NULL;
        if (!input) {
            PUSH(arena, unknown, column->output);
            note_uncompared(check->deck, "the reference's %s", column->output);
        } else if (word_starts_with(word_of(column->output), "i(") && formula->steps.count == 1 &&
                   input->kind == INPUT_CURRENT && !ammeter_of(circuit, input->first)) {
            selection_add(signals, (struct signal){.kind = SIGNAL_CURRENT, .index = input->first});
        } else {
            struct output_formula output =
                output_formula_create(&subjects->expressions.projection.selection, formula);
            output.in_degrees |= check->reference.stored.has_degrees ||
                                 exceeds_half_turn(&check->reference.stored, column->index);
            PUSH(arena, subjects->expressions.formulas, output);
            PUSH(arena, subjects->expressions.names, column->output);
            PUSH(arena, subjects->expression_columns, column->index);
        }
    }
    if (unknown.count)
        job_warn(check->job, "not-compared", NULL,
                 "these columns of %s are nothing that we can compute, and were not compared: %s",
                 check->reference.source->path, list_some(arena, &unknown));
    if (unknown.count && check->reference.stored.is_table)
        job_hint(check->job, "to say what a column is, use --map '%s=v(NODE)'", unknown.items[0]);
}

/* The signals behind the deck's .print and .save. False if it names none. */
static bool select_printed(struct selection *printed, struct job *job, struct circuit *circuit) {
    struct job quiet = job_trial(job);
    return requested_columns(&quiet, circuit, printed).count;
}

static bool is_among(const struct selection *selection, struct signal signal) {
    EACH(other, selection->signals)
        if (other->kind == signal.kind && other->index == signal.index)
            return true;
    return false;
}

static struct alignment headings_of_file(const struct analysis_check *check,
                                         const signal_vector *signals) {
    struct job quiet = job_trial(check->job);
    struct dataset names_only = check->reference.stored;
    struct alignment headings;
    names_only.rows = 0;
    dataset_align(&headings, &quiet, check->run->arena, &names_only, check->run->network->circuit,
                  check->run->analysis, signals);
    return headings;
}

/* A file must hold what the deck prints; if that is nothing, every node. */
static void narrow_to_file(struct analysis_check *check, struct circuit *circuit) {
    struct subjects *subjects = &check->subjects;
    struct arena *arena = check->run->arena;
    struct selection all = subjects->selection,
                     printed = selection_create(arena, circuit, all.analysis, (signal_vector){0});
    int standard_count = all.signals.count;
    bool is_mapped = check->reference.source->map.count;
    struct alignment file = headings_of_file(check, &all.signals);
    take_other_columns(check, circuit, &file, &all);
    bool names_some = select_printed(&printed, check->job, circuit);
    int printed_count = printed.signals.count;
    for (int i = 0; i < printed_count; i++)
        selection_add(&all, printed.signals.items[i]);
    file = headings_of_file(check, &all.signals);
    subjects->is_required = NEW_ARRAY(arena, bool, all.signals.count);
    subjects->selection.signals = (signal_vector){0};
    for (int i = 0; i < all.signals.count; i++) {
        struct signal signal = all.signals.items[i];
        bool is_wanted = names_some ? selection_add(&printed, signal) < printed_count
                                    : signal.kind != SIGNAL_CURRENT;
        if (!file.is_present[i] && is_among(&subjects->expressions.projection.selection, signal))
            continue; /* the file has vdb(a) and vp(a) for v(a), say */
        /* Simulators store a resistor's current and its like only when asked in their own way, and
         * an instrument has only its channels. */
        if (is_wanted && (i >= standard_count || is_mapped) && !file.is_present[i]) {
            note_uncompared(check->deck, "%s", signal_label(arena, circuit, signal));
        } else if (is_wanted || file.is_present[i] || !names_some) {
            subjects->is_required[subjects->selection.signals.count] = is_wanted;
            PUSH(arena, subjects->selection.signals, signal);
        }
    }
}

/* Other simulators space their frequencies in other ways, so ours are solved at the file's. */
static void adopt_frequencies(struct analysis_check *check) {
    struct job quiet = job_trial(check->job);
    struct alignment file;
    if (!dataset_align(&file, &quiet, check->run->arena, &check->reference.stored,
                       check->run->network->circuit,
                       &(struct analysis){.kind = ANALYSIS_AC, .frequencies.count = 1},
                       &(signal_vector){0}))
        return;
    const struct table *theirs = &file.table;
    struct analysis *analysis =
        memcpy(NEW(check->run->arena, struct analysis), check->run->analysis, sizeof *analysis);
    const struct grid *grid = &analysis->frequencies;
    const double *given = sample_axis(check->run->arena, theirs);
    bool is_same = theirs->rows == grid->count, covers = theirs->rows > 1;
    for (int i = 0; i < theirs->rows; i++) {
        is_same = is_same && fabs(given[i] - grid_value(grid, i)) <=
                                 (file.roundings.rows ? table_axis(&file.roundings, i)[0] : 0) +
                                     1e-9 * given[i];
        covers &= given[i] >= 0 && isfinite(given[i]);
    }
    if (is_same || !covers || given[0] > grid_value(grid, 0) * (1 + 1e-6) ||
        given[theirs->rows - 1] <
            grid_value(grid, grid->count > 1 ? grid->count - 2 : 0) * (1 - 1e-6))
        return;
    analysis->frequencies =
        (struct grid){.spacing = SPACING_LIST, .list = given, .count = theirs->rows};
    check->run->analysis = analysis;
}

/* The currents of terminals join the signals; the outputs of devices are returned. */
static signal_vector select_printed_of_devices(struct analysis_check *check,
                                               struct circuit *circuit) {
    struct job quiet = job_trial(check->job);
    struct selection printed =
        selection_create(check->run->arena, circuit, check->run->analysis, (signal_vector){0});
    signal_vector outputs = {0};
    requested_columns(&quiet, circuit, &printed);
    EACH(signal, printed.signals)
        if (signal->kind == SIGNAL_OUTPUT)
            PUSH(check->run->arena, outputs, *signal);
        else if (signal->kind == SIGNAL_CURRENT && ammeter_of(circuit, signal->index))
            selection_add(&check->subjects.selection, *signal);
    return outputs;
}

void choose_subjects(struct analysis_check *check, struct circuit *circuit, bool *was_taken) {
    struct subjects *subjects = &check->subjects;
    struct run *run = check->run;
    bool has_file = check->reference.origin == FROM_FILE && check->reference.is_open;
    if (has_file && is_in_frequency(run->analysis) && axis_count(run->analysis))
        adopt_frequencies(check);
    signal_vector standard = standard_signals(run->arena, circuit, run->analysis);
    subjects->selection = selection_create(run->arena, circuit, run->analysis, standard);
    signal_vector outputs = check->reference.origin == FROM_SAME_DECK
                                ? select_printed_of_devices(check, circuit)
                                : (signal_vector){0};
    size_t required = (size_t)subjects->selection.signals.count;
    subjects->is_required = memset(NEW_ARRAY(run->arena, bool, required), true, required);
    subjects->expressions.projection = projection_create(run->arena, circuit, run->analysis);
    if (has_file && !run->analysis->results)
        narrow_to_file(check, circuit);
    int count = subjects->selection.signals.count;
    EACH(output, outputs)
        PUSH(run->arena, subjects->printed_outputs, selection_add(&subjects->selection, *output));
    projection_join(&subjects->expressions.projection, &subjects->selection);
    subjects->measurements =
        measurements_read(check->deck, check->job, circuit, &subjects->selection, was_taken);
    subjects->compared = subjects->selection.signals;
    subjects->compared.count = count;
    subjects->is_left_out = free_currents(run, &subjects->selection.signals);
    for (int i = count; i < subjects->selection.signals.count; i++)
        subjects->is_left_out[i] = true;
}
