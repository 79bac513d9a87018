/* The values on a subcircuit call. Simulators differ on whose parameter a name in one is: the
 * caller's or the called subcircuit's. Each name is made to keep the meaning that it has for us. */
#include "writer/pen.h"

static const struct expr *respelled(struct pen *pen, const struct passing *passing,
                                    const struct expr *expr, bool is_default);

static const struct expr *callees_value(struct pen *pen, struct passing passing,
                                        const struct expr *name) {
    const struct assignment *sibling = call_passes(passing.call, name->word);
    const struct expr *value =
        sibling ? sibling->value
                : binding_value(pen->job, pen->deck,
                                bindings_find(&passing.callee->parameters, name->word));
    because(pen, "another parameter of the same call is written out");
    passing.parameter = name->word;
    pen->failed |= !value;
    return value ? respelled(pen, &passing, value, !sibling) : name;
}

static const struct expr *under_another_name(struct pen *pen, const struct expr *name) {
    struct expr *alias = NEW(pen->arena, struct expr);
    *alias = *name;
    alias->word = alias->span = word_of(helper_name(pen));
    because(pen, "the caller's parameter is renamed, or ngspice would take the subcircuit's");
    text_printf(&pen->helpers, ".param %.*s={%s}\n", WORD(alias->word),
                formula_text(pen, name, false));
    return alias;
}

static const struct expr *respelled_name(struct pen *pen, const struct passing *passing,
                                         const struct expr *name, bool is_default) {
    struct binding *declared = bindings_find(&passing->callee->parameters, name->word);
    enum name_owner owner = name_owner(pen->job, pen->deck, passing, name->word);
    if (owner == OWNER_CALLER)
        return name;
    if (owner == OWNER_CALLEE && pen->target == NGSPICE && !is_default) {
        need_binding(pen, declared);
        return name;
    }
    if (owner == OWNER_CALLEE || is_default || !definition_parameter(pen->definition, name->word))
        return callees_value(pen, *passing, name);
    return pen->target == NGSPICE && (!is_same_dialect(pen) || !declared)
               ? under_another_name(pen, name)
               : name;
}

static const struct expr *respelled(struct pen *pen, const struct passing *passing,
                                    const struct expr *expr, bool is_default) {
    pen->failed =
        pen->failed || !job_within(pen->job, LIMIT_EXPRESSION_DEPTH, pen->depth, pen->card->text) ||
        !job_within(pen->job, LIMIT_EXPRESSION_SIZE, ++pen->respelled_count, pen->card->text);
    if (pen->failed || expr->kind == EXPR_NUMBER || expr->kind == EXPR_PROBE)
        return expr;
    pen->depth++;
    struct expr *copy = NEW(pen->arena, struct expr);
    *copy = *expr;
    copy->operands = NEW_ARRAY(pen->arena, struct expr *, expr->count);
    for (int i = 0; i < expr->count; i++)
        copy->operands[i] = (struct expr *)respelled(pen, passing, expr->operands[i], is_default);
    const struct expr *result =
        expr->kind == EXPR_NAME ? respelled_name(pen, passing, expr, is_default) : copy;
    pen->depth--;
    return result;
}

const struct expr *passed_value(struct pen *pen, const struct element_syntax *call,
                                const struct assignment *passed) {
    const struct binding *callee = definition_subcircuit(pen->definition, call->model);
    if (!callee || (is_same_dialect(pen) && pen->target != NGSPICE))
        return passed->value;
    pen->respelled_count = 0;
    return respelled(pen, &(struct passing){call, callee->card->definition, passed->name},
                     passed->value, false);
}

bool call_makes_copies(const struct element_syntax *call, const struct definition *callee) {
    const struct expr *copies = assignment_value(&call->assignments, "m");
    double count;
    return copies && !bindings_find(&callee->parameters, word_of("m")) &&
           !(expr_literal(&count, copies) && count == 1);
}
