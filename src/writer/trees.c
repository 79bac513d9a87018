/* Expression trees that the writer makes, and whether a tree varies during an analysis. */
#include "writer/pen.h"

#include "base/decimal.h"

#include <math.h>

const struct expr *number_expr(struct pen *pen, double value) {
    if (!isfinite(value))
        cannot_express(pen, "a number that it needs is too large for a double");
    char *digits = arena_alloc(pen->arena, DECIMAL_SIZE, 1);
    return expr_number(pen->arena, (struct word){digits, decimal_format(digits, value)},
                       (struct number){value, IN_ALL});
}

static struct expr *make(struct pen *pen, enum expr_kind kind, struct word word, int count) {
    struct expr *expr = NEW(pen->arena, struct expr);
    *expr = (struct expr){.kind = kind,
                          .word = word,
                          .span = word,
                          .count = count,
                          .operands = NEW_ARRAY(pen->arena, struct expr *, count)};
    return expr;
}

const struct expr *probe_expr(struct pen *pen, const char *kind, struct word first,
                              struct word second) {
    struct expr *probe = make(pen, EXPR_PROBE, word_of(kind), second.length ? 2 : 1);
    for (int i = 0; i < probe->count; i++)
        probe->operands[i] = make(pen, EXPR_NAME, i ? second : first, 0);
    return probe;
}

/* The tree is new, so its names can be replaced where they stand. */
static struct expr *fill(struct expr *tree, const struct expr *const *operands, int count) {
    double index;
    if (tree->kind == EXPR_NAME && word_in(tree->word, "x y z"))
        return (struct expr *)operands[tree->word.text[0] - 'x'];
    if (tree->kind == EXPR_NAME && tree->word.text[0] == 'a' &&
        number_read_plain(&index, (struct word){tree->word.text + 1, tree->word.length - 1}) &&
        index < count)
        return (struct expr *)operands[(int)index];
    if (tree->kind == EXPR_OPERATOR || tree->kind == EXPR_CALL)
        tree->operation = spelling_read(tree->word, tree->count, IN_NGSPICE_PARAM)->operation;
    for (int i = 0; i < tree->count; i++)
        tree->operands[i] = fill(tree->operands[i], operands, count);
    return tree;
}

const struct expr *filled_template(struct pen *pen, const char *text,
                                   const struct expr *const *operands, int count) {
    struct expr *tree = expr_parse(
        &(struct reading){.job = pen->job, .arena = pen->arena, .dialect = NGSPICE}, word_of(text));
    pen->failed |= !tree;
    return tree ? fill(tree, operands, count) : operands[0];
}

bool binding_varies(struct pen *pen, struct binding *binding) {
    unsigned char *mark = &pen->marks[binding->id];
    if (!(*mark & (VARIES | IS_FIXED))) {
        struct job quiet = job_trial(pen->job);
        const struct expr *value = binding_value(&quiet, pen->deck, binding);
        *mark |= IS_FIXED;
        if (value && varies(pen, value))
            *mark ^= IS_FIXED | VARIES;
        if (value)
            job_adopt(pen->job, &quiet);
    }
    return *mark & VARIES;
}

bool varies(struct pen *pen, const struct expr *expr) {
    struct binding *binding =
        expr->kind == EXPR_NAME   ? definition_parameter(pen->definition, expr->word)
        : expr->kind == EXPR_CALL ? definition_function(pen->definition, expr->word)
                                  : NULL;
    if (expr->kind == EXPR_PROBE)
        return true;
    if (expr->kind == EXPR_NAME && !binding)
        return word_in(expr->word, "time hertz") ||
               (word_in(expr->word, "temper temp vt") && !temperature_is_known(pen));
    bool result = false;
    if (++pen->depth < pen->job->limits.most[LIMIT_EXPRESSION_DEPTH])
        result = binding && binding_varies(pen, binding);
    for (int i = 0; i < expr->count && !result; i++)
        result = varies(pen, expr->operands[i]);
    pen->depth--;
    return result;
}
