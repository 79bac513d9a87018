/* Any bytes as an expression in each dialect: parsed, bound, evaluated and differentiated. */
#include "harness.h"

#include "circuit/circuit.h"

static const char surroundings[] = "fuzz\n.param p=2 q={p*3}\n.func f(x,y) {x*y+p}\n"
                                   "v1 a 0 1\nr1 a b 1\nr2 b 0 1\n";

static void evaluate(struct arena *arena, const struct formula *formula) {
    double *inputs = NEW_ARRAY(arena, double, formula->inputs.count);
    double *values = NEW_ARRAY(arena, double, formula->steps.count);
    for (int i = 0; i < formula->inputs.count; i++)
        inputs[i] = i - 0.5;
    formula_evaluate(values, formula, inputs);
    formula_gradient(inputs, formula, formula->result, values,
                     NEW_ARRAY(arena, double, formula->steps.count));
    formula_is_affine(arena, formula);
}

void try_input(struct job *job, struct word text) {
    struct deck_options options = {.has_dialect = true,
                                   .dialect = (enum dialect)(text.length % DIALECT_COUNT)};
    struct reading reading = {job, job->arena, options.dialect, true, false};
    if (memchr(text.text, 0, (size_t)text.length))
        return; /* the decoder lets no such text through */
    const struct expr *expr = expr_parse(&reading, word_of(word_copy_lower(job->arena, text)));
    if (!expr)
        return;
    struct deck *deck = deck_read_text(job, "input", word_of(surroundings), &options, NULL);
    struct variant variant = {0};
    struct circuit *circuit = circuit_build(job, job->arena, deck, &variant);
    const struct formula *formula = circuit ? circuit_formula(job, circuit, expr, NULL) : NULL;
    if (formula)
        evaluate(job->arena, formula);
}
