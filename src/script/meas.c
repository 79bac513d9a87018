/* The command `meas`. It gives the script a vector, and its run a measurement, which a check takes
 * from both sides' results. */
#include "script/interpreter.h"

#include <math.h>

typedef VECTOR(struct vector_term *) term_vector;

struct script_measurement {
    struct scripted_measurement common;
    struct script *script;
    struct script_run *run; /* NULL if the script made the plot */
    struct vector_term *scale;
    term_vector outputs;
    const char *own_name; /* as the script has it */
};

/* A term, on one side's table. */
struct bound_term {
    struct computed_output common;
    const struct vector_term *term;
    const struct analysis *analysis;
    struct output_formula signal;
    struct bound_term *operands[MOST_OPERANDS];
};

/* One point of NaN if there is no result. */
static struct vector evaluate(const struct bound_term *bound, struct arena *arena,
                              const struct table *table) {
    const struct vector_term *term = bound->term;
    struct application application = {.function = term->function, .in_degrees = term->in_degrees};
    if (term->kind == TERM_CONSTANT || !bound->analysis)
        return term->value;
    for (int i = 0; i < term->count; i++)
        application.operands[i] = evaluate(bound->operands[i], arena, table);
    double length = term->kind == TERM_FUNCTION ? application_length(&application) : table->rows;
    bool is_sane = length >= 1 && length <= table->rows;
    struct vector out = vector_create(arena, is_sane ? (int)length : 1);
    if (is_sane && term->kind != TERM_FUNCTION)
        copy_column(&out, term->kind == TERM_SIGNAL ? &bound->signal : NULL, bound->analysis,
                    table);
    else if (!is_sane || apply_function(&out, &application))
        out.length = 1, out.values[0] = NAN;
    return out;
}

/* As in ngspice, a complex vector is measured by its real part. */
static double *sample(const struct computed_output *output, struct arena *arena,
                      const struct table *table) {
    struct vector vector = evaluate((const struct bound_term *)output, arena, table);
    double *samples = NEW_ARRAY(arena, double, table->rows);
    for (int row = 0; row < table->rows; row++)
        samples[row] = creal(vector_at(vector, row));
    return samples;
}

static struct bound_term *bind_term(const struct script *script, const struct vector_term *term,
                                    struct circuit *circuit, struct selection *selection) {
    struct bound_term *bound = NEW(selection->arena, struct bound_term);
    *bound = (struct bound_term){{sample}, term, .analysis = selection->analysis};
    const struct formula *formula =
        term->kind == TERM_SIGNAL ? signal_formula(script, circuit, term->name) : NULL;
    if (formula)
        bound->signal = output_formula_create(selection, formula);
    for (int i = 0; i < term->count; i++)
        if (!(bound->operands[i] = bind_term(script, term->operands[i], circuit, selection)))
            return NULL;
    return formula || term->kind != TERM_SIGNAL ? bound : NULL;
}

static const struct computed_output *bind_to_results(const struct scripted_measurement *common,
                                                     int number, struct circuit *circuit,
                                                     struct selection *selection) {
    const struct script_measurement *measurement = (const struct script_measurement *)common;
    return number < measurement->outputs.count
               ? (const struct computed_output *)bind_term(
                     measurement->script, measurement->outputs.items[number], circuit, selection)
               : NULL;
}

static const struct computed_output *bind_to_values(const struct scripted_measurement *common,
                                                    int number, struct circuit *circuit,
                                                    struct selection *selection) {
    const struct script_measurement *measurement = (const struct script_measurement *)common;
    struct bound_term *bound = NEW(selection->arena, struct bound_term);
    (void)circuit;
    if (number >= measurement->outputs.count)
        return NULL;
    *bound = (struct bound_term){{sample}, .term = measurement->outputs.items[number]};
    return &bound->common;
}

/* NULL if it cannot be read. Its outputs need values only by the time that it is evaluated. */
static struct measurements *read_alone(struct script *script,
                                       const struct script_measurement *measurement,
                                       const struct analysis *analysis) {
    struct script_measurement *copy = NEW(script->scratch, struct script_measurement);
    struct measurements *measurements = NEW(script->scratch, struct measurements);
    struct job quiet = job_trial(script->job);
    *copy = *measurement;
    copy->common.bind = bind_to_values;
    measurements->analysis = analysis;
    measurements->projection = projection_create(script->scratch, script->outline, analysis);
    if (measurements_add(measurements, &quiet, script->outline, &copy->common))
        return measurements;
    refuse(script, "%s",
           quiet.diagnostics.count ? LAST(quiet.diagnostics).message : "it cannot be read");
    return NULL;
}

bool measurement_value(struct vector *out, struct script *script,
                       struct script_measurement *measurement) {
    struct analysis analysis = {.kind = ANALYSIS_TRAN};
    struct vector scale, values;
    EACH(output, measurement->outputs)
        if (!term_value(&values, script, *output))
            return false;
    if (!term_value(&scale, script, measurement->scale))
        return false;
    const struct analysis *own = measurement->run ? run_analysis(script, measurement->run) : NULL;
    analysis = own && own->kind == ANALYSIS_DC ? *own : analysis; /* whose sweeps may be nested */
    struct measurements *measurements = read_alone(script, measurement, &analysis);
    struct table table = table_create(script->job, script->scratch, &analysis, 0);
    if (!measurements || !spend_work(script, scale.length / 64.0))
        return false;
    double *row;
    for (int i = 0; i < scale.length && (row = table_add_row(&table)); i++)
        row[0] = creal(scale.values[i]);
    *out = vector_create(script->arena, 1);
    out->values[0] = measurements_evaluate(script->scratch, measurements, &table)[0];
    return !isnan(creal(out->values[0])) ||
           refuse(script, "'%s' has no value: what it looks for does not happen",
                  measurement->own_name);
}

/* The same vector from nothing but the run's signals and single numbers, which are then ours on
 * both sides. NULL if there is no such way. */
static struct vector_term *in_terms_of(struct script *script, struct vector_term *term,
                                       const struct script_run *run, bool *has_signal) {
    struct vector value;
    if ((term->kind == TERM_SIGNAL || term->kind == TERM_SCALE) && term->run == run) {
        *has_signal |= term->kind == TERM_SIGNAL;
        return term;
    }
    if (term->kind != TERM_FUNCTION || function_counts_points(term->function))
        return term_value(&value, script, term) && value.length == 1 ? constant_term(script, value)
                                                                     : NULL;
    struct vector_term *copy = memcpy(NEW(script->scratch, struct vector_term), term, sizeof *term);
    copy->is_kept = false;
    copy->value = (struct vector){0};
    for (int i = 0; i < term->count; i++)
        if (!(copy->operands[i] = in_terms_of(script, term->operands[i], run, has_signal)))
            return NULL;
    return copy;
}

static bool same_terms(const struct vector_term *a, const struct vector_term *b) {
    if (a->kind != b->kind || a->function != b->function || a->in_degrees != b->in_degrees)
        return false;
    for (int i = 0; i < a->count; i++)
        if (!same_terms(a->operands[i], b->operands[i]))
            return false;
    return a->kind == TERM_CONSTANT ? a->value.values[0] == b->value.values[0]
                                    : a->kind != TERM_SIGNAL || a == b;
}

static bool same_measurements(const struct script_measurement *a,
                              const struct script_measurement *b) {
    bool is_same =
        word_equal(a->common.text, b->common.text) && a->outputs.count == b->outputs.count;
    for (int i = 0; is_same && i < a->outputs.count; i++)
        is_same = same_terms(a->outputs.items[i], b->outputs.items[i]);
    return is_same;
}

/* False if it is no measurement of one run's signals. */
static bool give_to_run(struct script *script, const struct script_measurement *measurement) {
    struct script_run *run = measurement->run;
    struct script_measurement *given = NEW(script->arena, struct script_measurement);
    bool has_signal = false;
    if (!run || measurement->scale->kind != TERM_SCALE || measurement->scale->run != run)
        return false;
    *given = *measurement;
    given->outputs = (term_vector){0};
    EACH(output, measurement->outputs) {
        PUSH(script->arena, given->outputs,
             keep_term(script, in_terms_of(script, *output, run, &has_signal)));
        if (!LAST(given->outputs))
            return false;
    }
    int namesakes = 0;
    EACH(common, run->variant->measurements) {
        const struct script_measurement *other = (const struct script_measurement *)*common;
        if (other->run != run || !same_string(other->own_name, given->own_name))
            continue;
        if (same_measurements(other, given))
            return true;
        namesakes++;
    }
    if (namesakes)
        given->common.name = format_string(script->arena, "%s(%d)", given->own_name, namesakes + 1);
    if (!has_signal || !spend_work(script, run->variant->measurements.count / 16.0))
        return false;
    PUSH(script->arena, run->variant->measurements, &given->common);
    return true;
}

/* In `meas`, ngspice knows vmag() and its like by their second letter. */
static struct word with_short_probe(struct script *script, struct word output) {
    struct word inside = output, name = word_take_until(&inside, '(');
    if (!word_in(name, "vmag vph vphase vre vreal vim vimag vd"))
        return output;
    return word_of(format_string(script->scratch, "%.2s%s(%.*s", name.text,
                                 name.text[1] == 'd' ? "b" : "", WORD(inside)));
}

static void warn_of_arithmetic(struct script *script, struct word value) {
    struct number number;
    if (!word_contains(value, "(") && strpbrk(word_copy(script->scratch, value), "+-*/") &&
        !read_script_number(&number, script, unquoted(value)))
        job_warn(script->job, "script", script_at(script),
                 "'%.*s' is worked out here; ngspice 39 takes only a number or a vector's name in "
                 "'meas', and gives another result or none",
                 WORD(value));
}

/* Numbers are worked out, and each vector makes way for a placeholder. */
static bool read_body(struct script_measurement *measurement, struct script *script,
                      struct word rest) {
    struct text text = text_in(script->arena);
    struct word key = word_of(""), before = key;
    for (struct word word; (word = take_argument(&rest, "=")).length; key = before, before = word) {
        bool is_value = word_is(before, "=");
        double number;
        if (is_value)
            warn_of_arithmetic(script, word);
        if (is_value && word_in(key, "at td from to rise fall cross") && !word_is(word, "last")) {
            if (!expression_number(&number, script, word))
                return false;
            text_add_number(&text, number);
        } else if (is_value ? !word_is(word, "last")
                            : word_in(before, "find deriv derivative when max min max_at min_at pp "
                                              "avg rms integ integral trig targ") &&
                                  !word_is(word, "at")) {
            PUSH(script->arena, measurement->outputs,
                 keep_term(script, whole_expression(script, with_short_probe(script, word))));
            if (!LAST(measurement->outputs))
                return false;
            text_add(&text, "vector");
            word = word_of("vector");
        } else if (word_in(word, "param expr")) {
            return refuse(script, "only a .meas card has %.*s; a script uses 'let'", WORD(word));
        } else {
            text_add_word(&text, word);
        }
        text_add_char(&text, ' ');
    }
    measurement->common.text = text_word(&text);
    script->kept_values += (double)text.size + sizeof *measurement;
    return true;
}

static bool measure(struct script *script, struct word kind, struct word name, struct word body) {
    struct plot *plot = script->plot;
    struct script_measurement *measurement = NEW(script->arena, struct script_measurement);
    const char *own_name = word_copy(script->arena, name);
    if (plot->mystery)
        return lose_track(script, "%s", plot->mystery);
    if (!plot->scale || !word_in(kind, "tran dc ac sp"))
        return refuse(script, plot->scale ? "it needs tran, dc, ac or sp, and then a name"
                                          : "the current plot is not that of a sweep");
    *measurement =
        (struct script_measurement){.common = {.name = own_name,
                                               .card = script->statement->card,
                                               .analysis = plot->run ? plot->run->card : NULL,
                                               .bind = bind_to_results},
                                    .script = script,
                                    .run = plot->run,
                                    .scale = plot->scale,
                                    .own_name = own_name};
    if (!read_body(measurement, script, body) ||
        !read_alone(script, measurement, &(struct analysis){.kind = ANALYSIS_TRAN}))
        return false;
    bool is_given = give_to_run(script, measurement);
    if (script->trouble)
        return false;
    if (!is_given)
        leave_uncompared(script, "meas %s", own_name);
    struct vector_term *term = keep_term(
        script,
        &(struct vector_term){.kind = TERM_MEASUREMENT, .measurement = measurement, .size = 1});
    struct vector value;
    /* A chain of measurements that rest on each other is worked off link by link. */
    if (!is_given || own_vector(script, plot, name) ||
        (script->prints && script->findings->transcript)) {
        if (!term_value(&value, script, term)) {
            script->trouble = is_given && script->trouble == REFUSED ? NO_TROUBLE : script->trouble;
            return !script->trouble; /* its run tells that it has no value */
        }
        say(script, "%-19s = %e\n", own_name, creal(value.values[0]));
    }
    return set_vector(script, plot, name, term);
}

bool command_meas(struct script *script, struct word arguments) {
    struct word kind = word_take(&arguments), name = word_take(&arguments);
    if (measure(script, kind, name, arguments))
        return true;
    leave_uncompared(script, "meas %.*s", WORD(name));
    return false;
}
