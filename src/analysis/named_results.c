#include "analysis/named_results.h"

struct named_results *results_begin(struct run *run) {
    struct analysis *own = memcpy(NEW(run->arena, struct analysis), run->analysis, sizeof *own);
    own->results = NEW(run->arena, struct named_results);
    own->results->first_signal = run->network->circuit->result_names.count;
    run->analysis = own;
    return own->results;
}

void results_add(struct run *run, struct result result) {
    struct circuit *circuit = (struct circuit *)run->network->circuit;
    struct named_results *results = run->analysis->results;
    const char *name = format_string(
        circuit->arena, "%s%s%s", result.prefix,
        result.element == NO_ELEMENT ? "" : element_name(circuit, result.element), result.suffix);
    /* The resistors r1 and r1_m could both have a result r1_m. */
    while (names_intern(run->arena, &results->names, word_of(name)) < results->list.count)
        name = format_string(circuit->arena, "%s_", name);
    PUSH(run->arena, results->list, result);
    PUSH(circuit->arena, circuit->result_names, name);
}

bool results_emit(const struct run *run, const struct request *request, const double *axis,
                  const double *values) {
    struct arena *scratch = arena_child(run->arena);
    size_t width = (size_t)value_width(run->analysis);
    double *picked = NEW_ARRAY(scratch, double, width *(size_t)request->signals.count);
    for (size_t i = 0; i < (size_t)request->signals.count; i++) {
        size_t number =
            (size_t)(request->signals.items[i].index - run->analysis->results->first_signal);
        memcpy(picked + width * i, values + width * number, width * sizeof *picked);
    }
    bool goes_on = request->sink.take(request->sink.context, &(struct point){axis, picked, NULL});
    arena_destroy(scratch);
    return goes_on;
}

const struct expr *result_name(struct arena *arena, struct word token) {
    struct expr *name = NEW(arena, struct expr);
    *name = (struct expr){.kind = EXPR_NAME, .word = token, .span = token};
    return name;
}

/* Other simulators write onoise or v(onoise), and v(r1) or onoise(r1) for a share. */
static int find_noise(struct arena *arena, const struct analysis *analysis,
                      const struct expr *expr) {
    bool is_wrapped = expr->kind != EXPR_NAME && expr->count == 1 &&
                      word_in(expr->word, "v i onoise") && expr->operands[0]->kind == EXPR_NAME;
    struct word name = is_wrapped ? expr->operands[0]->word : expr->word;
    if (analysis->is_integrated || (!is_wrapped && expr->kind != EXPR_NAME))
        return NOT_FOUND;
    if (word_in(name, "onoise inoise"))
        return word_is(name, "onoise") ? NOISE_AT_OUTPUT : NOISE_AT_INPUT;
    return is_wrapped ? names_find(&analysis->results->names,
                                   word_of(format_string(arena, "onoise_%.*s", WORD(name))))
                      : NOT_FOUND;
}

static int find_result(struct arena *arena, const struct analysis *analysis,
                       const struct expr *expr) {
    struct text name = text_in(arena);
    for (int i = 0; i < expr->span.length; i++)
        if (!is_blank(expr->span.text[i]))
            text_add_char(&name, expr->span.text[i]);
    int number = names_find(&analysis->results->names, text_word(&name));
    return number == NOT_FOUND && analysis->kind == ANALYSIS_NOISE
               ? find_noise(arena, analysis, expr)
               : number;
}

bool mentions_result(struct arena *arena, const struct analysis *analysis,
                     const struct expr *expr) {
    if (find_result(arena, analysis, expr) != NOT_FOUND)
        return true;
    for (int i = 0; i < expr->count && expr->kind != EXPR_PROBE; i++)
        if (mentions_result(arena, analysis, expr->operands[i]))
            return true;
    return false;
}

/* The binder takes results for further measurements. */
struct renamer {
    struct arena *arena;
    const struct analysis *analysis;
    struct names names;
    int_vector results; /* by name; NOT_FOUND for a measurement */
    const struct expr *stray_probe;
};

static struct expr *with_plain_names(struct renamer *renamer, const struct expr *expr) {
    struct expr *copy = memcpy(NEW(renamer->arena, struct expr), expr, sizeof *copy);
    int number = find_result(renamer->arena, renamer->analysis, expr);
    if (number != NOT_FOUND) {
        *copy = (struct expr){.kind = EXPR_NAME, .word = expr->span, .span = expr->span};
        if (names_intern(renamer->arena, &renamer->names, expr->span) == renamer->results.count)
            PUSH(renamer->arena, renamer->results, number);
    } else if (expr->kind == EXPR_PROBE) {
        renamer->stray_probe = expr;
    } else {
        copy->operands = NEW_ARRAY(renamer->arena, struct expr *, expr->count);
        for (int i = 0; i < expr->count; i++)
            copy->operands[i] = with_plain_names(renamer, expr->operands[i]);
    }
    return copy;
}

const struct formula *analysis_formula(struct job *job, struct circuit *circuit,
                                       const struct analysis *analysis, const struct expr *expr,
                                       const struct names *measurements) {
    if (!analysis->results)
        return circuit_formula(job, circuit, expr, measurements);
    struct renamer renamer = {.arena = circuit->arena, .analysis = analysis};
    for (int i = 0; measurements && i < measurements->list.count; i++) {
        names_intern(renamer.arena, &renamer.names, word_of(measurements->list.items[i]));
        PUSH(renamer.arena, renamer.results, NOT_FOUND);
    }
    expr = with_plain_names(&renamer, expr);
    if (renamer.stray_probe) {
        job_error(job, "output", renamer.stray_probe->span.text, "'%.*s' is no result of .%s",
                  WORD(renamer.stray_probe->span), analysis_name(analysis->kind));
        return NULL;
    }
    const struct formula *formula = circuit_formula(job, circuit, expr, &renamer.names);
    for (int i = 0; formula && i < formula->inputs.count; i++) {
        struct input *input = &formula->inputs.items[i];
        if (input->kind == INPUT_MEASUREMENT && input->first < renamer.results.count &&
            renamer.results.items[input->first] != NOT_FOUND) {
            input->kind = INPUT_RESULT;
            input->first = analysis->results->first_signal + renamer.results.items[input->first];
        }
    }
    return formula;
}
