/* Expressions to numbers and formulas: functions are looked up in the
 * scope, and operators get the meaning that they have in the deck's dialect. */
#include "circuit/binder.h"

#include "base/assume.h"

struct binder binder_for(struct builder *builder, bool is_behavioural) {
    return (struct binder){.builder = builder, .is_behavioural = is_behavioural};
}

static struct formula *formula_of(struct binder *binder) {
    if (!binder->formula)
        binder->formula = NEW(binder->builder->arena, struct formula);
    return binder->formula;
}

struct operand bind_operation(struct binder *binder, enum operation primitive, struct operand x,
                              struct operand y) {
    return formula_apply2(binder->builder->arena, binder->formula, primitive, x, y);
}

struct operand bind_input(struct binder *binder, struct input input) {
    return formula_input(binder->builder->arena, formula_of(binder), input);
}

static struct input voltage_input(struct binder *binder, const struct scope *scope,
                                  struct word plus, struct word minus) {
    return (struct input){.kind = INPUT_VOLTAGE,
                          .at = plus.text,
                          .name = scope_node_name(binder->builder, scope, plus),
                          .second_name = scope_node_name(binder->builder, scope, minus)};
}

struct operand bind_voltage(struct binder *binder, const struct scope *scope, struct word plus,
                            struct word minus) {
    return bind_input(binder, voltage_input(binder, scope, plus, minus));
}

static struct operand bind_part_of_current(struct binder *binder, const struct scope *scope,
                                           struct word element, enum part part) {
    const char *name =
        word_copy(binder->builder->arena, scope_element_name(binder->builder, scope, element));
    struct operand total = bind_input(
        binder,
        (struct input){.kind = INPUT_CURRENT, .part = part, .name = name, .at = element.text});
    /* An element of a call with m= stands for all its copies, and a copy senses only its own. */
    return scope->copies == 1
               ? total
               : bind_operation(binder, OP_DIVIDE, total, constant_operand(scope->copies));
}

struct operand bind_current(struct binder *binder, const struct scope *scope, struct word element) {
    return bind_part_of_current(binder, scope, element, PART_WHOLE);
}

struct operand bind_derivative(struct binder *binder, struct operand of) {
    return is_constant(of)
               ? constant_operand(0)
               : bind_input(binder, (struct input){.kind = INPUT_DERIVATIVE, .first = of.step});
}

struct operand bind_temperature(struct binder *binder) {
    const struct circuit *circuit = binder->builder->circuit;
    return circuit->sweeps_temperature
               ? bind_input(binder, (struct input){.kind = INPUT_TEMPERATURE})
               : constant_operand(circuit->options.temperature);
}

static struct operand bind_application(struct binder *binder, struct context context,
                                       const struct expr *expr);

static struct operand bind_probe(struct binder *binder, struct context context,
                                 const struct expr *expr) {
    const struct scope *scope = context.scope;
    struct word name = expr->operands[0]->word;
    struct operand result;
    if (device_probe_named(expr->word).kind && definition_function(scope->definition, expr->word)) {
        struct expr call = *expr; /* of the deck's own p(), say */
        call.kind = EXPR_CALL;
        return bind_application(binder, context, &call);
    }
    if (binder->is_output && bind_device_probe(&result, binder, expr))
        return result;
    enum part part = PART_WHOLE;
    part_of_suffix(&part, (struct word){expr->word.text + 1, expr->word.length - 1});
    if (expr->word.text[0] == 'i')
        return bind_part_of_current(binder, scope, name, part);
    struct input input = voltage_input(binder, scope, name,
                                       expr->count > 1 ? expr->operands[1]->word : word_of("0"));
    input.part = part;
    return bind_input(binder, input);
}

struct operand bind_table(struct binder *binder, struct operand x, const struct operand *points,
                          int count, bool extended, const char *at) {
    for (int i = 2; i < count && !binder->failed; i += 2)
        if (is_constant(points[i]) && is_constant(points[i - 2]) &&
            points[i].number < points[i - 2].number) {
            job_error(binder->builder->job, "table", at,
                      "a table's inputs must rise, but %g follows %g", points[i].number,
                      points[i - 2].number);
            return bind_failure(binder);
        }
    if (count < 2 || count % 2) {
        job_error(binder->builder->job, "table", at,
                  "a table takes an input, then pairs of values");
        return bind_failure(binder);
    }
    return formula_table(binder->builder->arena, binder->formula, x, points, count / 2, extended);
}

static struct operand apply(struct binder *binder, enum operation operation,
                            const struct operand *operands, int count, const char *at) {
    ASSUME(operation != OP_HALF_CHOICE || is_constant(operands[0]) || binder->formula);
    struct builder *builder = binder->builder;
    if (operation == OP_TABLE || operation == OP_TABLE_EXTENDED)
        return bind_table(binder, operands[0], operands + 1, count - 1,
                          operation == OP_TABLE_EXTENDED, at);
    if (operation == OP_DERIVATIVE)
        return bind_derivative(binder, operands[0]);
    if (operation == OP_MIN || operation == OP_MAX) {
        struct operand extreme = operands[0];
        for (int i = 1; i < count; i++)
            extreme = bind_operation(binder, operation, extreme, operands[i]);
        return extreme;
    }
    if (operation == OP_HALF_CHOICE && !is_constant(operands[0]) &&
        operation_is_boolean(binder->formula->steps.items[operands[0].step].operation))
        operation = OP_CHOICE;
    if (operation_is_primitive(operation))
        return formula_apply(builder->arena, binder->formula, operation, operands);
    if ((operation == OP_NOMINAL || operation == OP_NO_DEVIATION) && !binder->random_at)
        binder->random_at = at;
    const struct expr **definition = &builder->definitions[operation];
    if (!*definition)
        *definition = expr_of_definition(builder->job, builder->arena, operation);
    static const struct word names[] = {{"x", 1}, {"y", 1}, {"z", 1}};
    struct frame frame = {names, operands, count, true};
    return *definition ? bind_in(binder, (struct context){.frame = &frame}, *definition)
                       : bind_failure(binder);
}

static bool sign_could_matter(const struct operand *operands) {
    bool is_even = is_constant(operands[1]) && fmod(operands[1].number, 2) == 0;
    return is_constant(operands[0])
               ? operands[0].number < 0 && !is_even
               : is_constant(operands[1]) && fabs(fmod(operands[1].number, 2)) == 1;
}

static void warn_if_disputed(struct binder *binder, const struct expr *expr,
                             const struct spelling *spelling, const struct operand *operands) {
    const struct deck *deck = binder->builder->deck;
    const char *meaning = NULL;
    if (spelling->operation == OP_SOFT_MIN || spelling->operation == OP_SOFT_MAX)
        job_warn(binder->builder->job, "dialect", expr->word.text,
                 "LTspice's help does not give the bend of '%.*s'; it is taken as exponential",
                 WORD(expr->word));
    if (word_is(expr->word, "^") && operation_is_boolean(spelling->operation))
        meaning = "exclusive or, not a power";
    else if (!deck->dialect_is_guess)
        return;
    else if (word_is(expr->word, "log"))
        meaning =
            spelling->operation == OP_LOG10 ? "the logarithm to base 10" : "the natural logarithm";
    else if (word_in(expr->word, "** ^ pow pwr") && sign_could_matter(operands))
        meaning = spelling->operation == OP_POWER_OF_ABS
                      ? "a power that drops the sign of a negative base"
                      : "a power that keeps the sign of a negative base";
    if (!meaning)
        return;
    job_warn(binder->builder->job, "dialect", expr->word.text, "'%.*s' is read as in %s: %s",
             WORD(expr->word), dialect_rules(deck->dialect)->title, meaning);
    job_hint(binder->builder->job, "other simulators differ; choose with --dialect");
}

static struct operand report_unknown_function(struct binder *binder, const struct scope *scope,
                                              const struct expr *call) {
    struct job *job = binder->builder->job;
    struct suggestion suggestion = {.wanted = call->word};
    bool has_other_arity = false;
    for (int i = 0; spelling_at(i); i++) {
        suggestion_offer(&suggestion, spelling_at(i)->text);
        has_other_arity |= word_is(call->word, spelling_at(i)->text);
    }
    for (; scope; scope = scope->caller)
        suggestion_offer_all(&suggestion, &scope->definition->functions.names);
    if (word_in(call->word, "sdt idt delay absdelay"))
        job_unsupported(job, "unsupported-feature", call->word.text,
                        "'%.*s' is supported only in an element's own formula, with a fixed %s",
                        WORD(call->word), call->word.length == 3 ? "start and no reset" : "time");
    else if (word_in(call->word,
                     "idtmod ddx rand random white noise tablefile "
                     "spline cubic akima "
                     "fasttable bli wodicka poly spice_pulse spice_sin spice_exp spice_sffm "
                     "r n"))
        job_unsupported(job, "unsupported-feature", call->word.text,
                        "the function '%.*s' is not supported", WORD(call->word));
    else if (device_probe_named(call->word).kind && call->count == 1 && !binder->is_output)
        job_unsupported(job, "unsupported-feature", call->word.text,
                        "'%.*s' of a device is supported only in outputs and measurements",
                        WORD(call->word));
    else if (has_other_arity)
        job_error(job, "arguments", call->word.text, "'%.*s' does not take %d arguments",
                  WORD(call->word), call->count);
    else if (!job_error(job, "unknown-function", call->word.text, "unknown function '%.*s'",
                        WORD(call->word)))
        job_suggest(job, &suggestion);
    return bind_failure(binder);
}

static struct operand call_function(struct binder *binder, struct context context,
                                    struct binding *function, const struct expr *call,
                                    const struct operand *operands) {
    struct builder *builder = binder->builder;
    if (function->formals.count != call->count) {
        job_error(builder->job, "arguments", call->word.text,
                  "'%.*s' takes %d arguments, but has %d", WORD(call->word),
                  function->formals.count, call->count);
        return bind_failure(binder);
    }
    mark_used(builder, function->id);
    const struct expr *body = binding_value(builder->job, builder->deck, function);
    struct frame frame = {function->formals.items, operands, call->count, false};
    context.frame = &frame;
    if (!body)
        return bind_failure(binder);
    if (builder->expression_depth + body->depth + 2 >
        builder->job->limits.most[LIMIT_EXPRESSION_DEPTH]) {
        job_error(builder->job, "recursion", call->word.text,
                  "function '%.*s' calls itself without end, or is nested past the limit",
                  WORD(call->word));
        job_hint(builder->job,
                 "if this is intended, raise the limit with --limit expression-depth=N");
        return bind_failure(binder);
    }
    return bind_in(binder, context, body);
}

static const struct spelling *meaning_of(const struct binder *binder, struct context context,
                                         const struct expr *expr) {
    if (binder->is_transfer && word_in(expr->word, "^ ** pow pwr") &&
        !(context.frame && context.frame->is_definition))
        return expr->count == 2 ? spelling_for(OP_POWER, 0) : NULL;
    unsigned dialect = context.frame && context.frame->is_definition
                           ? IN_NGSPICE_PARAM
                           : dialect_bit(binder->builder->deck->dialect, context.is_behavioural);
    return expr->count ? spelling_read(expr->word, expr->count, dialect) : NULL;
}

/* PDKs turn their random terms off by a factor of 0, and then nothing is left to warn of. */
static void bind_factors(struct operand *out, struct binder *binder, struct context context,
                         const struct expr *product) {
    const char *outside = binder->random_at, *inside = NULL;
    bool is_switched_off = false;
    for (int i = 0; i < 2; i++) {
        binder->random_at = NULL;
        out[i] = bind_in(binder, context, product->operands[i]);
        is_switched_off |= !binder->random_at && is_constant(out[i]) && out[i].number == 0;
        inside = inside ? inside : binder->random_at;
    }
    binder->random_at = outside || is_switched_off ? outside : inside;
}

static struct operand bind_application(struct binder *binder, struct context context,
                                       const struct expr *expr) {
    struct binding *function = NULL;
    for (struct scope *scope = context.scope; scope && !function && expr->kind == EXPR_CALL;
         scope = scope->caller)
        function =
            active_binding(binder->builder, scope, &scope->definition->functions, expr->word);
    const struct spelling *spelling = function ? NULL : meaning_of(binder, context, expr);
    if (!function && !spelling)
        return report_unknown_function(binder, context.scope, expr);
    struct operand few[3] = {{0}};
    struct operand *operands =
        expr->count <= 3 ? few : NEW_ARRAY(binder->builder->arena, struct operand, expr->count);
    bool is_product = spelling && spelling->operation == OP_MULTIPLY;
    if (is_product)
        bind_factors(operands, binder, context, expr);
    for (int i = 0; i < expr->count && !is_product; i++) {
        operands[i] = bind_in(binder, context, expr->operands[i]);
        /* The other branch may be out of its domain, or a recursion that this one ends. */
        if (i == 0 && spelling && is_constant(operands[0]) && !binder->failed &&
            (spelling->operation == OP_CHOICE || spelling->operation == OP_HALF_CHOICE)) {
            bool holds = spelling->operation == OP_CHOICE ? operands[0].number != 0
                                                          : operands[0].number > 0.5;
            return bind_in(binder, context, expr->operands[holds ? 1 : 2]);
        }
    }
    if (binder->failed)
        return bind_failure(binder);
    if (function)
        return call_function(binder, context, function, expr, operands);
    if (context.scope && !binder->is_transfer)
        warn_if_disputed(binder, expr, spelling, operands);
    struct operand result =
        apply(binder, spelling->operation, operands, expr->count, expr->word.text);
    if (!context.scope || binder->failed || !is_constant(result) || isfinite(result.number))
        return result;
    job_error(binder->builder->job, "domain", expr->word.text, "'%.*s' has no finite value%s",
              WORD(expr->span), spelling->operation == OP_DIVIDE ? ": division by zero" : "");
    return bind_failure(binder);
}

struct operand bind_in(struct binder *binder, struct context context, const struct expr *expr) {
    struct job *job = binder->builder->job;
    expr = expr_inner(expr);
    if (expr->kind == EXPR_NUMBER)
        return constant_operand(expr->number);
    if (!job_within(job, LIMIT_EXPRESSION_SIZE, ++binder->steps, binder->at) ||
        !job_within(job, LIMIT_EXPRESSION_DEPTH, binder->builder->expression_depth, binder->at))
        return bind_failure(binder);
    binder->builder->expression_depth++;
    struct operand result = expr->kind == EXPR_NAME    ? bind_name(binder, context, expr->word)
                            : expr->kind == EXPR_PROBE ? bind_probe(binder, context, expr)
                                                       : bind_application(binder, context, expr);
    binder->builder->expression_depth--;
    return result;
}

struct operand bind_expr(struct binder *binder, struct scope *scope, const struct expr *expr) {
    binder->at = expr->span.text;
    struct operand result = bind_in(
        binder, (struct context){.scope = scope, .is_behavioural = binder->is_behavioural}, expr);
    if (binder->random_at)
        job_warn(binder->builder->job, "random", binder->random_at,
                 "a random value is taken at its nominal value, on both sides");
    return result;
}

struct formula *binder_finish(struct binder *binder, struct operand result) {
    struct builder *builder = binder->builder;
    if (binder->failed)
        return NULL;
    struct formula *formula = formula_of(binder);
    formula->result = formula_step_of(builder->arena, formula, result);
    PUSH(
        builder->arena, builder->later,
        (struct later){.kind = LATER_FORMULA, .formula = formula, .site = builder->job->call_site});
    return formula;
}

bool binder_constant(double *out, struct binder *binder, struct operand result,
                     const struct expr *expr) {
    *out = result.number;
    if (binder->failed || is_constant(result))
        return !binder->failed;
    return job_unsupported(
        binder->builder->job, "unsupported-feature", expr->span.text,
        "'%.*s' varies during the analysis, which is not supported in this place",
        WORD(expr->span));
}

bool evaluate(double *out, struct builder *builder, struct scope *scope, const struct expr *expr) {
    struct binder binder = binder_for(builder, false);
    return binder_constant(out, &binder, bind_expr(&binder, scope, expr), expr);
}

__attribute__((nonnull)) bool evaluate_settings(setting_vector *out, struct builder *builder,
                                                struct scope *scope,
                                                const assignment_vector *assignments) {
    bool ok = true;
    RESERVE(builder->arena, *out, out->count + assignments->count);
    EACH(assignment, *assignments) {
        struct setting setting = {word_copy(builder->arena, assignment->name), 1,
                                  assignment->name.text};
        if (assignment->value)
            ok &= evaluate(&setting.value, builder, scope, assignment->value);
        if (!source_holding(builder->job->sources, setting.at))
            setting.at = assignment->text.text;
        PUSH(builder->arena, *out, setting);
    }
    return ok;
}
