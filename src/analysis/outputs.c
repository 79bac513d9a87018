#include "analysis/named_results.h"

#include <math.h>

struct selection selection_create(struct arena *arena, const struct circuit *circuit,
                                  const struct analysis *analysis, signal_vector signals) {
    return (struct selection){arena, circuit, analysis, signals, NULL, NULL};
}

static int *place_of(struct selection *selection, struct signal signal) {
    const struct circuit *circuit = selection->circuit;
    if (signal.kind == SIGNAL_RESULT)
        return &selection->column_of[signal.index - selection->analysis->results->first_signal];
    if (signal.kind != SIGNAL_OUTPUT)
        return &selection
                    ->column_of[signal.index +
                                (signal.kind == SIGNAL_CURRENT ? circuit->nodes.list.count : 0)];
    if (!selection->output_columns)
        selection->output_columns =
            NEW_SPARSE_ARRAY(selection->arena, int, (size_t)circuit->elements.count *MOST_OUTPUTS);
    return &selection->output_columns[signal.index];
}

int selection_add(struct selection *selection, struct signal signal) {
    if (!selection->column_of) {
        selection->column_of =
            NEW_ARRAY(selection->arena, int,
                      selection->analysis->results ? selection->analysis->results->list.count
                                                   : selection->circuit->nodes.list.count +
                                                         selection->circuit->elements.count);
        int column = 0;
        EACH(chosen, selection->signals)
            *place_of(selection, *chosen) = ++column;
    }
    int *place = place_of(selection, signal);
    if (!*place) {
        PUSH(selection->arena, selection->signals, signal);
        *place = selection->signals.count;
    }
    return *place - 1;
}

static int voltage_column(struct selection *selection, int node) {
    return node == GROUND ? NOT_FOUND
                          : selection_add(selection, (struct signal){SIGNAL_VOLTAGE, node});
}

/* Whether it is real even where the signals are phasors. */
static bool is_real(struct arena *arena, const struct formula *formula) {
    bool *is_complex = NEW_ARRAY(arena, bool, formula->steps.count);
    for (int i = 0; i < formula->steps.count; i++) {
        const struct formula_step *step = &formula->steps.items[i];
        enum operation operation = step->operation;
        if (operation == OP_INPUT) {
            const struct input *input = &formula->inputs.items[step->operand[0]];
            is_complex[i] = (input->kind <= INPUT_CURRENT || input->kind == INPUT_RESULT) &&
                            input->part == PART_WHOLE;
        } else if (operation != OP_ABS && (operation < OP_REAL || operation > OP_PHASE)) {
            for (int k = 0; k < operation_arity(operation); k++)
                is_complex[i] |= is_complex[step->operand[k]];
        }
    }
    return !is_complex[formula->result];
}

struct output_formula output_formula_create(struct selection *selection,
                                            const struct formula *formula) {
    struct arena *arena = selection->arena;
    struct output_formula output = {
        .formula = formula,
        .is_real = value_width(selection->analysis) == 1 || is_real(arena, formula),
        .in_degrees = selection->circuit->deck->dialect != NGSPICE,
        .columns = arena_alloc(arena, (size_t)formula->inputs.count, 2 * sizeof(int)),
        .inputs = NEW_ARRAY(arena, double complex, formula->inputs.count),
        .values = NEW_ARRAY(arena, double complex, formula->steps.count)};
    for (int i = 0; i < formula->inputs.count; i++) {
        const struct input *input = &formula->inputs.items[i];
        output.columns[i][0] =
            input->kind == INPUT_VOLTAGE ? voltage_column(selection, input->first)
            : input->kind == INPUT_CURRENT
                ? selection_add(selection, (struct signal){SIGNAL_CURRENT, input->first})
            : input->kind == INPUT_RESULT
                ? selection_add(selection, (struct signal){SIGNAL_RESULT, input->first})
            : input->kind == INPUT_DEVICE_OUTPUT && selection->analysis->kind != ANALYSIS_AC
                ? selection_add(selection, output_signal(input->first, input->second))
                : NOT_FOUND;
        output.columns[i][1] =
            input->kind == INPUT_VOLTAGE ? voltage_column(selection, input->second) : NOT_FOUND;
    }
    return output;
}

static double complex part_of(double complex value, enum part part, bool in_degrees) {
    // clang-format off
    switch (part) {
    case PART_MAGNITUDE: return cabs(value);
    case PART_PHASE: return carg(value) * (in_degrees ? 180 / M_PI : 1);
    case PART_REAL: return creal(value);
    case PART_IMAGINARY: return cimag(value);
    case PART_DECIBEL: return 20 * log10(cabs(value));
    default: return value;
    }
    // clang-format on
}

static bool has_no_phasor(const struct input *input) {
    return input->kind == INPUT_DEVICE_OUTPUT || input->is_for_power;
}

static double complex input_value(const struct output_formula *output, int number,
                                  const struct analysis *analysis, const struct point *point,
                                  const double *measurements) {
    const struct input *input = &output->formula->inputs.items[number];
    const int *column = output->columns[number];
    double complex value = 0;
    if (input->kind == INPUT_MEASUREMENT)
        return measurements[input->first];
    if (input->kind == INPUT_TIME || input->kind == INPUT_FREQUENCY)
        return point && (input->kind == INPUT_TIME
                             ? analysis->kind == ANALYSIS_TRAN
                             : is_in_frequency(analysis) && axis_count(analysis))
                   ? point->axis[0]
                   : 0;
    if (input->kind == INPUT_TEMPERATURE)
        for (int i = 0; point && i < analysis->sweep_count; i++)
            if (analysis->sweeps[i].kind == TARGET_TEMPERATURE)
                return point->axis[i];
    if ((input->kind > INPUT_DEVICE_OUTPUT && input->kind != INPUT_RESULT) || !point ||
        (analysis->kind == ANALYSIS_AC && has_no_phasor(input)))
        return NAN;
    for (int i = 0; i < 2; i++)
        if (column[i] != NOT_FOUND)
            value += (i ? -1 : 1) * value_in(point->values, value_width(analysis), column[i]);
    return part_of(value, input->part, output->in_degrees);
}

double complex output_formula_value(const struct output_formula *output,
                                    const struct analysis *analysis, const struct point *point,
                                    const double *measurements) {
    for (int i = 0; i < output->formula->inputs.count; i++)
        output->inputs[i] = input_value(output, i, analysis, point, measurements);
    return formula_evaluate_complex(output->values, output->formula, output->inputs);
}

struct chooser {
    struct job *job;
    struct circuit *circuit;
    struct selection *selection;
    column_vector columns;
    struct names labels;
    bool wants_all, names_analysis; /* the latter: the card being read does */
};

static void choose(struct chooser *chooser, struct job *trial, struct word token) {
    struct circuit *circuit = chooser->circuit;
    struct arena *arena = chooser->selection->arena;
    const struct analysis *analysis = chooser->selection->analysis;
    if (analysis->kind == ANALYSIS_NOISE &&
        word_contains(token, "noise_total") != analysis->is_integrated)
        return; /* it is for the other part */
    if (!analysis->results && circuit_find_node(circuit, token) > GROUND)
        token = word_of(format_string(arena, "v(%.*s)", WORD(token)));
    else if (word_ends_with(token, "#branch"))
        token = word_of(
            format_string(arena, "i(%.*s)", token.length - (int)strlen("#branch"), token.text));
    else if (word_starts_with(token, "n("))
        token = word_of(format_string(arena, "v%.*s", token.length - 1, token.text + 1));
    else if (word_starts_with(token, "par("))
        token = (struct word){token.text + 3, token.length - 3};
    struct reading reading = deck_reading(trial, circuit->deck);
    reading.is_output = true;
    const struct expr *expr =
        names_result(analysis, token) ? result_name(arena, token) : expr_parse(&reading, token);
    const struct formula *formula =
        expr ? analysis_formula(trial, circuit, analysis, expr, NULL) : NULL;
    int known = chooser->labels.list.count;
    if (!formula || !formula->inputs.count || names_intern(arena, &chooser->labels, token) != known)
        return;
    EACH(input, formula->inputs)
        if (chooser->selection->analysis->kind == ANALYSIS_AC && has_no_phasor(input)) {
            if (chooser->names_analysis)
                job_error(trial, "output", token.text, "it has no value in .ac");
            return;
        }
    struct output_formula *output = NEW(arena, struct output_formula);
    *output = output_formula_create(chooser->selection, formula);
    struct column column = {word_copy(arena, token), NOT_FOUND, output};
    if (formula->steps.count == 1 && formula->inputs.items[0].part == PART_WHOLE &&
        output->columns[0][1] == NOT_FOUND && output->columns[0][0] != NOT_FOUND)
        column.label = NULL, column.signal = output->columns[0][0];
    PUSH(arena, chooser->columns, column);
}

static void read_output_card(struct chooser *chooser, const struct card *card) {
    struct job trial = job_trial(chooser->job);
    struct cursor cursor = cursor_on(&trial, chooser->circuit->deck, card);
    struct word kind = cursor_peek_name(&cursor);
    if (cursor_keyword(
            &cursor, "op dc ac tran tf noise sens hb homotopy disto pz es pce tranadjoint ac_ic") &&
        !word_is(kind, analysis_name(chooser->selection->analysis->kind)))
        return;
    chooser->names_analysis = word_is(kind, analysis_name(chooser->selection->analysis->kind));
    if (chooser->selection->analysis->results && !chooser->names_analysis)
        return;
    chooser->wants_all |= !cursor_peek(&cursor);
    while (cursor_peek(&cursor)) {
        bool is_option = cursor_at_assignment(&cursor);
        if (is_option && cursor_take_name(&cursor).length)
            cursor_accept(&cursor, '=');
        struct word token = cursor_take_token(&cursor);
        if (!token.length) {
            cursor.next++;
        } else if (word_in(token, "all allv alli") || word_contains(token, "(*)")) {
            chooser->wants_all = true;
        } else if (token.text[0] != '(' &&
                   (!is_option || word_starts_with(token, "par("))) { /* not a plot's limits */
            int errors = trial.error_count;
            choose(chooser, &trial, token);
            if (trial.error_count > errors && trial.diagnostics.count)
                job_warn(chooser->job, "output", token.text, "'%.*s' is not printed: %s",
                         WORD(token), LAST(trial.diagnostics).message);
        }
    }
}

/* For `.save all @m1[gm]`. Empty if the deck asks for nothing beyond the standard signals. */
static column_vector with_standard_columns(const struct chooser *chooser) {
    struct selection *selection = chooser->selection;
    column_vector columns = {0}, extra = {0};
    EACH(column, chooser->columns) {
        const struct signal *signal =
            column->label ? NULL : &selection->signals.items[column->signal];
        if (!signal || !is_standard_signal(chooser->circuit, *signal))
            PUSH(selection->arena, extra, *column);
    }
    if (!extra.count)
        return extra;
    signal_vector standard =
        standard_signals(selection->arena, chooser->circuit, selection->analysis);
    EACH(signal, standard)
        PUSH(selection->arena, columns,
             (struct column){.signal = selection_add(selection, *signal)});
    EACH(column, extra)
        PUSH(selection->arena, columns, *column);
    return columns;
}

column_vector requested_columns(struct job *job, struct circuit *circuit,
                                struct selection *selection) {
    struct chooser chooser = {.job = job, .circuit = circuit, .selection = selection};
    if (selection->analysis->kind != ANALYSIS_TF)
        EACH_NOTABLE(card, circuit->deck)
            if (card->kind == CARD_OUTPUT)
                read_output_card(&chooser, card);
    if (selection->analysis->results && chooser.wants_all) {
        column_vector all = {0};
        signal_vector signals = standard_signals(selection->arena, circuit, selection->analysis);
        EACH(signal, signals)
            PUSH(selection->arena, all,
                 (struct column){.signal = selection_add(selection, *signal)});
        return all;
    }
    return chooser.wants_all ? with_standard_columns(&chooser) : chooser.columns;
}
