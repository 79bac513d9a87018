/* The value of a name in an expression: a function's argument, a parameter of the scope or of a
 * caller, or a built-in one. */
#include "circuit/binder.h"

/* Evaluates a parameter once, unless it varies, in which case each use binds it anew. */
static struct operand bind_slot(struct binder *binder, struct parameter_slot *slot,
                                struct context context, const struct expr *value) {
    if (slot->state == KNOWN) {
        binder->random_at = binder->random_at ? binder->random_at : slot->random_at;
        return constant_operand(slot->value);
    }
    if (slot->state == BROKEN || !value)
        return bind_failure(binder);
    bool had_failed = binder->failed;
    const struct operand *own_variable = binder->own_variable;
    binder->failed = false;
    binder->own_variable = NULL;
    slot->state = EVALUATING;
    const char *other_random = binder->random_at;
    binder->random_at = NULL;
    context.is_behavioural = expr_is_behavioural(value);
    struct operand result = bind_in(binder, context, value);
    *slot = (struct parameter_slot){binder->failed        ? BROKEN
                                    : is_constant(result) ? KNOWN
                                                          : UNEVALUATED,
                                    result.number, binder->random_at};
    binder->random_at = other_random ? other_random : binder->random_at;
    binder->failed |= had_failed;
    binder->own_variable = own_variable;
    return result;
}

static struct context passing_context(struct scope *callee, const struct assignment *passed) {
    return (struct context){.scope = callee->caller, .callee = callee, .parameter = passed->name};
}

bool evaluate_passed(double *out, struct builder *builder, struct scope *callee,
                     const struct assignment *passed) {
    struct binder binder = binder_for(builder, false);
    binder.at = passed->name.text;
    struct operand result = bind_slot(&binder, passed_slot(callee, passed),
                                      passing_context(callee, passed), passed->value);
    return binder_constant(out, &binder, result, passed->value);
}

enum lookup { ABSENT, FOUND, CIRCULAR };

static enum lookup bind_parameter(struct operand *out, struct binder *binder, struct scope *scope,
                                  struct word name) {
    struct builder *builder = binder->builder;
    const struct bindings *parameters = &scope->definition->parameters;
    const struct override *override =
        scope == builder->circuit->top
            ? variant_override(builder->circuit->variant, TARGET_PARAMETER, name)
            : NULL;
    double changed = override ? override->value : 0;
    if (changed_parameter(&changed, builder, scope, name) || override) {
        *out = constant_operand(changed);
        return FOUND;
    }
    if (scope->call && deck_overrides(builder->deck, name))
        return ABSENT;
    const struct assignment *passed = scope->call ? call_passes(scope->call, name) : NULL;
    if (passed && (!word_is(name, "m") || bindings_find(parameters, name))) {
        struct parameter_slot *slot = passed_slot(scope, passed);
        if (slot->state == EVALUATING)
            return CIRCULAR;
        *out = bind_slot(binder, slot, passing_context(scope, passed), passed->value);
        return FOUND;
    }
    int number = names_find(&parameters->names, name);
    if (number == NOT_FOUND)
        return ABSENT;
    struct parameter_slot *slot = &scope->parameters[number];
    if (slot->state == EVALUATING)
        return CIRCULAR;
    const struct expr *value = NULL;
    if (slot->state == UNEVALUATED) {
        slot->state = EVALUATING; /* the binding's own condition may name it */
        struct binding *binding = active_binding(builder, scope, parameters, name);
        slot->state = UNEVALUATED;
        if (!binding)
            return ABSENT;
        mark_used(builder, binding->id);
        value = binding_value(builder->job, builder->deck, binding);
    }
    *out = bind_slot(binder, slot, (struct context){.scope = scope}, value);
    return FOUND;
}

static enum lookup bind_outwards(struct operand *out, struct binder *binder, struct scope *scope,
                                 struct word name) {
    enum lookup result = ABSENT;
    for (; scope && result != FOUND; scope = scope->caller) {
        enum lookup lookup = bind_parameter(out, binder, scope, name);
        result = lookup == ABSENT ? result : lookup; /* r={2*r} may mean the caller's r */
    }
    return result;
}

static void warn_if_caller_differs(struct binder *binder, struct context context, struct word name,
                                   struct operand value) {
    struct builder *builder = binder->builder;
    struct operand callers;
    bool is_passed = call_passes(context.callee->call, name);
    if ((is_passed && !builder->deck->dialect_is_guess) ||
        bind_outwards(&callers, binder, context.scope, name) != FOUND || !is_constant(value) ||
        !is_constant(callers) || callers.number == value.number)
        return;
    job_warn(builder->job, "call-parameter", name.text,
             "'%.*s' is %g here, %s '%.*s', as in ngspice; other simulators take the caller's %g",
             WORD(name), value.number, is_passed ? "the value passed to" : "the default of",
             WORD(context.callee->definition->name), callers.number);
    job_hint(builder->job, "give the two parameters different names");
}

/* A name in a value on a call. */
static enum lookup bind_passed_name(struct operand *out, struct binder *binder,
                                    struct context context, struct word name) {
    struct builder *builder = binder->builder;
    struct passing passing = {context.callee->call, context.callee->definition, context.parameter};
    enum name_owner owner = name_owner(builder->job, builder->deck, &passing, name);
    if (owner == OWNER_CALLEE && bind_parameter(out, binder, context.callee, name) == FOUND) {
        warn_if_caller_differs(binder, context, name, *out);
        return FOUND;
    }
    enum lookup lookup = bind_outwards(out, binder, context.scope, name);
    return lookup == FOUND || owner == OWNER_CALLER
               ? lookup
               : bind_parameter(out, binder, context.callee, name);
}

static bool bind_built_in(struct operand *out, struct binder *binder, struct word name) {
    const struct constant *constant = constant_named(name);
    enum dialect dialect = binder->builder->deck->dialect;
    bool has_variables = dialect == PSPICE || dialect == XYCE || dialect == LTSPICE;
    if (constant)
        *out = constant_operand(constant->value);
    else if (has_variables && word_is(name, "gmin"))
        *out = constant_operand(binder->builder->circuit->options.gmin);
    else if (has_variables && word_is(name, "vt"))
        *out = bind_operation(
            binder, OP_MULTIPLY, constant_operand(VOLTS_PER_KELVIN),
            bind_operation(binder, OP_ADD, bind_temperature(binder), constant_operand(273.15)));
    else if (word_is(name, "time"))
        *out = bind_input(binder, (struct input){.kind = INPUT_TIME, .at = name.text});
    else if (word_in(name, "hertz freq frequency"))
        *out = bind_input(binder, (struct input){.kind = INPUT_FREQUENCY, .at = name.text});
    else if (word_in(name, "temper temp"))
        *out = bind_temperature(binder);
    else
        return false;
    return true;
}

static struct operand report_unknown_name(struct binder *binder, const struct scope *scope,
                                          struct word name) {
    struct job *job = binder->builder->job;
    struct suggestion suggestion = {.wanted = name};
    for (; scope; scope = scope->caller)
        suggestion_offer_all(&suggestion, &scope->definition->parameters.names);
    job_error(job, "unknown-parameter", name.text, "unknown parameter '%.*s'", WORD(name));
    if (word_in(name, "vt gmin"))
        job_hint(job, "PSpice and Xyce have it built in; choose with --dialect");
    else
        job_suggest(job, &suggestion);
    return bind_failure(binder);
}

struct operand bind_name(struct binder *binder, struct context context, struct word name) {
    for (int i = 0; context.frame && i < context.frame->count; i++)
        if (word_equal(context.frame->names[i], name))
            return context.frame->values[i];
    if (binder->is_transfer && word_is(name, "s"))
        return bind_input(binder, (struct input){.kind = INPUT_LAPLACE});
    if (binder->own_variable && word_is(name, "x"))
        return *binder->own_variable;
    int measurement = binder->measurements ? names_find(binder->measurements, name) : NOT_FOUND;
    if (measurement != NOT_FOUND)
        return bind_input(binder, (struct input){.kind = INPUT_MEASUREMENT, .first = measurement});
    struct operand result;
    enum lookup lookup = context.callee ? bind_passed_name(&result, binder, context, name)
                                        : bind_outwards(&result, binder, context.scope, name);
    if (lookup == FOUND)
        return result;
    if (lookup == CIRCULAR) {
        job_error(binder->builder->job, "recursion", name.text,
                  "parameter '%.*s' depends on itself", WORD(name));
        return bind_failure(binder);
    }
    return bind_built_in(&result, binder, name) ? result
                                                : report_unknown_name(binder, context.scope, name);
}
