/* The vectors of a run, from our own solver. */
#include "script/interpreter.h"

#include "analysis/run.h"
#include "base/assume.h"

#include <math.h>

/* A script may make thousands of runs. One that has lost its workspace is solved anew. */
enum { MOST_WORKSPACES = 4 };

struct workspace {
    struct arena *arena;
    struct job job;
    struct variant variant;
    struct circuit *circuit;
    struct network *network;
    struct run *run;
    struct selection selection;
    int standard_count;
    struct table table;
};

static void make_room(struct script *script, struct script_run *run) {
    if (script->recent.count == MOST_WORKSPACES) {
        arena_destroy(script->recent.items[0]->workspace->arena);
        script->recent.items[0]->workspace = NULL;
        script->recent.count--;
        for (int i = 0; i < script->recent.count; i++)
            script->recent.items[i] = script->recent.items[i + 1];
    }
    PUSH(script->arena, script->recent, run);
}

void drop_workspaces(struct script *script) {
    EACH(run, script->recent) {
        arena_destroy((*run)->workspace->arena);
        (*run)->workspace = NULL;
    }
    script->recent.count = 0;
}

struct circuit *run_circuit(struct script *script, struct script_run *run) {
    enum { COMMANDS_A_CIRCUIT = 20 };
    if (run->workspace)
        return run->workspace->circuit;
    struct arena *arena = arena_child(script->arena);
    struct workspace *work = NEW(arena, struct workspace);
    *work =
        (struct workspace){.arena = arena, .job = job_trial(script->job), .variant = *run->variant};
    work->variant.analyses = (card_vector){0};
    PUSH(arena, work->variant.analyses, run->card);
    if ((work->circuit = circuit_build(&work->job, arena, script->deck, &work->variant)))
        work->network = network_build(&work->job, arena, work->circuit);
    if (!work->network || !spend_work(script, COMMANDS_A_CIRCUIT)) {
        fail_with(script, &work->job);
        arena_destroy(arena);
        return NULL;
    }
    make_room(script, run);
    run->workspace = work;
    return work->circuit;
}

static struct workspace *prepared(struct script *script, struct script_run *run) {
    if (!run_circuit(script, run))
        return NULL;
    struct workspace *work = run->workspace;
    if (work->run)
        return work;
    const struct analysis *analysis = work->circuit->analyses.items;
    analysis += run->part < work->circuit->analyses.count ? run->part : 0;
    if (!(work->run = run_prepare(&work->job, work->arena, work->network, analysis))) {
        fail_with(script, &work->job);
        return NULL;
    }
    analysis = work->run->analysis;
    work->selection = selection_create(work->arena, work->circuit, analysis,
                                       standard_signals(work->arena, work->circuit, analysis));
    work->standard_count = work->selection.signals.count;
    return work;
}

const struct analysis *run_analysis(struct script *script, struct script_run *run) {
    return prepared(script, run) ? run->workspace->run->analysis : NULL;
}

const struct formula *signal_formula(const struct script *script, struct circuit *circuit,
                                     const char *name) {
    struct job quiet = job_in(circuit->arena, "");
    quiet.limits = script->job->limits;
    struct reading reading = deck_reading(&quiet, circuit->deck);
    reading.arena = circuit->arena;
    reading.is_output = true;
    const struct expr *expr = expr_parse(&reading, word_of(name));
    return expr ? circuit_formula(&quiet, circuit, expr, NULL) : NULL;
}

static bool has_voltages(const struct script_run *run) {
    return !run->card || word_in(card_keyword(run->card), "op dc ac tran tr");
}

/* As ngspice calls it. */
static const char *result_name(struct script *script, const struct workspace *work, int column) {
    const struct analysis *analysis = work->run->analysis;
    const struct circuit *circuit = work->circuit;
    struct signal signal = work->selection.signals.items[column];
    if (analysis->kind != ANALYSIS_TF)
        return signal_label(script->scratch, circuit, signal);
    const struct input *output = &analysis->output->inputs.items[0];
    if (signal.index == TRANSFER_GAIN)
        return "transfer_function";
    if (signal.index == TRANSFER_INPUT_RESISTANCE)
        return format_string(script->scratch, "%s#input_impedance",
                             element_name(circuit, analysis->input));
    if (output->kind == INPUT_CURRENT)
        return format_string(script->scratch, "%s#output_impedance",
                             element_name(circuit, output->first));
    return format_string(script->scratch, "output_impedance_at_v(%s%s%s)",
                         node_name(circuit, output->first), output->second ? "," : "",
                         output->second ? node_name(circuit, output->second) : "");
}

string_vector run_vector_names(struct script *script, struct script_run *run) {
    string_vector names = {0};
    const struct workspace *work = prepared(script, run);
    for (int i = 0; work && i < work->standard_count; i++)
        PUSH(script->scratch, names, result_name(script, work, i));
    return names;
}

static bool names_scale(const struct script_run *run, struct word name) {
    struct word keyword = run->card && !run->part ? card_keyword(run->card) : word_of("");
    return word_is(keyword, "dc") ? word_in(name, "v-sweep i-sweep temp-sweep res-sweep")
           : word_in(keyword, "tran tr")
               ? word_is(name, "time")
               : word_in(keyword, "ac noise sens") && word_is(name, "frequency");
}

/* False if the run has no such vector. */
static bool describe(struct vector_term *out, struct script *script, struct script_run *run,
                     struct word name) {
    *out = (struct vector_term){.kind = TERM_SCALE, .run = run, .size = 1};
    if (names_scale(run, name))
        return true;
    if (!has_voltages(run)) {
        string_vector names = run_vector_names(script, run);
        out->kind = TERM_RESULT;
        while (out->column < names.count && !word_is(name, names.items[out->column]))
            out->column++;
        return out->column < names.count;
    }
    struct circuit *circuit = run_circuit(script, run);
    struct word element = {name.text, name.length - (int)strlen("#branch")};
    if (!circuit || !name.length)
        return false;
    out->kind = TERM_SIGNAL;
    if (name.text[0] == '@')
        out->name = word_copy(script->arena, name);
    else if (word_ends_with(name, "#branch"))
        out->name = format_string(script->arena, "i(%.*s)", WORD(element));
    else if (word_ends_with(name, ":power"))
        out->name =
            format_string(script->arena, "p(%.*s)", name.length - (int)strlen(":power"), name.text);
    else if (circuit_find_node(circuit, name) > GROUND)
        out->name = format_string(script->arena, "v(%.*s)", WORD(name));
    return out->name && signal_formula(script, circuit, out->name);
}

struct vector_term *run_vector(struct script *script, struct script_run *run, struct word name) {
    int number = names_find(&run->signal_names, name);
    struct vector_term term;
    ASSUME(number == NOT_FOUND || run->signals.items);
    if (number != NOT_FOUND)
        return run->signals.items[number];
    bool is_there = describe(&term, script, run, name);
    if (script->trouble == FATAL)
        return NULL;
    script->kept_values += name.length;
    names_intern(script->arena, &run->signal_names, name);
    PUSH(script->arena, run->signals, is_there ? keep_term(script, &term) : NULL);
    return LAST(run->signals);
}

static bool is_saved(const struct script *script, struct word name) {
    const char *text = word_copy(script->scratch, name);
    bool is_current = word_contains(name, "[i");
    EACH_NOTABLE(card, script->deck)
        if ((card->kind == CARD_OUTPUT && word_contains(card_text(card), text)) ||
            (card->kind == CARD_OPTIONS && is_current &&
             word_contains(card_text(card), "savecurrents")))
            return true;
    return names_find(&script->saved, name) != NOT_FOUND ||
           (is_current && variable_named(script, "savecurrents"));
}

/* What a card or a change has given a device or a model; NULL if it is nothing of that kind. */
static struct vector_term *given_value(struct script *script, struct circuit *circuit,
                                       struct word name) {
    const struct formula *formula =
        signal_formula(script, circuit, word_copy(script->scratch, name));
    struct word rest = {name.text + 1, name.length - 1}, owner = word_take_until(&rest, '['),
                quantity = word_take_until(&rest, ']');
    const char *wanted = word_copy(script->scratch, quantity);
    if (formula) {
        double *steps = NEW_ARRAY(script->scratch, double, formula->steps.count);
        if (formula->inputs.count)
            return NULL;
        formula_evaluate(steps, formula, NULL);
        return number_term(script, steps[formula->result]);
    }
    int number = circuit_find_element(circuit, owner);
    const struct element *element = number == NOT_FOUND ? NULL : &circuit->elements.items[number];
    const struct element_detail *detail = element ? element->detail : NULL;
    const struct model *model = element ? NULL : find_model(circuit, owner);
    const struct setting *setting = detail  ? setting_find(&detail->settings, wanted)
                                    : model ? setting_find(&model->settings, wanted)
                                            : NULL;
    struct vector values;
    if (element && names_own_value(element->kind, quantity))
        return number_term(script, element->value);
    if (detail && word_in(quantity, "acmag acphase"))
        return number_term(script,
                           word_is(quantity, "acmag") ? detail->ac_magnitude : detail->ac_phase);
    if (detail && detail->shape && word_is(quantity, shape_name(detail->shape)) &&
        make_vector(&values, script, script->scratch, detail->arguments.count)) {
        for (int i = 0; i < values.length; i++)
            values.values[i] = detail->arguments.items[i];
        return constant_term(script, values);
    }
    if (setting)
        return number_term(script, setting->value);
    if (element || model)
        lose_track(script, "we do not have %.*s", WORD(name));
    else
        refuse(script, "there is no device or model '%.*s'", WORD(owner));
    return NULL;
}

/* Unless it is saved, ngspice gives what the last analysis has left in the device. */
struct vector_term *device_vector(struct script *script, struct plot *plot, struct word name) {
    struct script_run *state = run_of(script, NULL, 0), *last = script->last_run;
    struct circuit *circuit = state ? run_circuit(script, state) : NULL;
    struct vector_term *term = circuit ? given_value(script, circuit, name) : NULL;
    if (term || script->trouble)
        return term;
    if (plot->run && !word_in(word_of(plot->type), "op dc tran"))
        plot = script->plots.items[0];
    if (plot->run && is_saved(script, name))
        term = run_vector(script, plot->run, name);
    else if (last && word_in(card_keyword(last->card), "op dc tran tr"))
        term = function_term(
            script, "[]",
            (struct vector_term *[]){run_vector(script, last, name), number_term(script, INT_MAX)},
            2);
    else if (last && state)
        term = run_vector(script, state, name);
    if (!term)
        lose_track(script, "%.*s has no value here", WORD(name));
    return term;
}

void copy_column(struct vector *out, const struct output_formula *output,
                 const struct analysis *analysis, const struct table *table) {
    out->is_complex = table->width == 2 && (!output || !output->is_real);
    for (int row = 0; row < table->rows; row++) {
        struct point point = {.axis = table_axis(table, row), .values = table_values(table, row)};
        out->values[row] = output        ? output_formula_value(output, analysis, &point, NULL)
                           : table->axes ? point.axis[0]
                                         : 0;
    }
}

/* With all that the script has named so far, so that once is mostly enough. */
static bool solve(struct script *script, struct script_run *run) {
    struct workspace *work = run->workspace;
    for (int i = 0; has_voltages(run) && i < script->saved.list.count + run->signals.count; i++) {
        const struct vector_term *term =
            i < run->signals.count
                ? run->signals.items[i]
                : &(struct vector_term){.name = script->saved.list.items[i - run->signals.count]};
        const struct formula *formula =
            term && term->name ? signal_formula(script, work->circuit, term->name) : NULL;
        if (formula)
            output_formula_create(&work->selection, formula);
    }
    work->table =
        table_create(&work->job, work->arena, work->run->analysis, work->selection.signals.count);
    struct request request = {.signals = work->selection.signals, .sink = table_sink(&work->table)};
    return (run_execute(&work->job, work->run, &request) && work->table.rows) ||
           (work->job.error_count ? fail_with(script, &work->job)
                                  : refuse(script, "the analysis has no results"));
}

bool read_result(struct vector *out, struct script *script, const struct vector_term *term) {
    struct workspace *work = prepared(script, term->run);
    struct output_formula output;
    if (!work)
        return false;
    if (term->kind == TERM_SIGNAL)
        output = output_formula_create(&work->selection,
                                       signal_formula(script, work->circuit, term->name));
    if (((!work->table.rows || work->table.columns < work->selection.signals.count) &&
         !solve(script, term->run)) ||
        !make_vector(out, script, script->arena, work->table.rows))
        return false;
    copy_column(out, term->kind == TERM_SIGNAL ? &output : NULL, work->run->analysis, &work->table);
    for (int row = 0; term->kind == TERM_RESULT && row < out->length; row++)
        out->values[row] = table_value(&work->table, row, term->column);
    return true;
}
