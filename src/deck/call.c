/* Whose parameter a name is, in a value that a subcircuit call passes. To most simulators it is
 * the caller's. ngspice sets the called subcircuit's parameters one by one, plain numbers first and
 * then the others as they are declared, and each value sees those that are set by then. */
#include "deck/syntax.h"

const struct assignment *call_passes(const struct element_syntax *call, struct word name) {
    for (int i = call->assignments.count - 1; i >= 0; i--)
        if (word_equal(call->assignments.items[i].name, name))
            return &call->assignments.items[i];
    return NULL;
}

enum name_owner name_owner(struct job *job, struct deck *deck, const struct passing *passing,
                           struct word name) {
    const struct bindings *parameters = &passing->callee->parameters;
    struct binding *declared = bindings_find(parameters, name);
    const struct assignment *sibling = call_passes(passing->call, name);
    if (word_equal(name, passing->parameter) || (!declared && !sibling))
        return OWNER_CALLER;
    if (deck->dialect != NGSPICE || !declared)
        return OWNER_CALLER_IF_ANY;
    const struct binding *own = bindings_find(parameters, passing->parameter);
    if (!own || declared->id < own->id)
        return OWNER_CALLEE;
    const struct expr *value = sibling ? sibling->value : binding_value(job, deck, declared);
    double number;
    return value && expr_literal(&number, value) ? OWNER_CALLEE : OWNER_CALLER_IF_ANY;
}
