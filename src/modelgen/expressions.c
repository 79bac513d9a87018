/* The value of an expression, with its derivatives. */
#include "modelgen/module.h"

void require_arguments(const struct tree *call, int least, int most) {
    int count = call->parts.count;
    if (count < least || count > most)
        fault(call->line, "%s() takes %s%d argument%s, but has %d", call->text,
              least == most   ? ""
              : count < least ? "at least "
                              : "at most ",
              count < least ? least : most, (count < least ? least : most) == 1 ? "" : "s", count);
}

static struct value whole_number(int node) {
    return (struct value){.node = node, .is_integer = true};
}

int evaluate_condition(struct module *module, const struct tree *tree) {
    return truth(&module->graph, evaluate(module, tree).node);
}

static struct value system_value(struct module *module, const struct tree *name) {
    static const struct {
        const char *name, *code;
        enum stage stage;
        bool is_flag;
    } values[] = {
        {"$polarity", "in->polarity", STAGE_MODEL, false},
        {"$mfactor", "in->copies", STAGE_INSTANCE, false},
        {"$temperature", "in->kelvins", STAGE_TEMPERATURE, false},
        {"$vt", "thermal_voltage(in->kelvins)", STAGE_TEMPERATURE, false},
        {"$is_first_guess", "moment->is_first_guess", STAGE_BIAS, true},
        {"$is_limiting", "moment->is_limiting > moment->is_first_guess", STAGE_BIAS, true}};
    for (int i = 0; i < COUNT_OF(values); i++)
        if (same_string(name->text, values[i].name))
            return plain(input(&module->graph, values[i].stage, values[i].is_flag, values[i].code));
    fault(name->line, "there is no system value %s", name->text);
}

static struct value option(struct module *module, const struct tree *name) {
    static const char *const fields[][2] = {{"gmin", "gmin"},
                                            {"scale", "scale"},
                                            {"tnom", "nominal_temperature"},
                                            {"defl", "default_length"},
                                            {"defw", "default_width"},
                                            {"defad", "default_drain_area"},
                                            {"defas", "default_source_area"},
                                            {"noise", "has_noise_analysis"}};
    for (int i = 0; i < COUNT_OF(fields); i++)
        if (name->kind == TREE_STRING && same_string(name->text, fields[i][0]))
            return plain(input(&module->graph, STAGE_MODEL, false,
                               format_string(memory, "in->options->%s", fields[i][1])));
    fault(name->line, "there is no option \"%s\"", name->text);
}

static struct value previous_value(struct module *module, const struct tree *name) {
    struct variable *variable = symbol_of(module, name, SYMBOL_VARIABLE)->variable;
    int slot = 0;
    while (slot < module->remembered.count && module->remembered.items[slot] != variable)
        slot++;
    if (slot == module->remembered.count)
        PUSH(memory, module->remembered, variable);
    return plain(
        input(&module->graph, STAGE_BIAS, false, format_string(memory, "state[%d]", slot)));
}

static struct value system_call(struct module *module, const struct tree *call) {
    if (!word_in(word_of(call->text),
                 "$param_given $given_on_element $simparam $rule $previous $held"))
        fault(call->line, "there is no system function %s", call->text);
    require_arguments(call, 1, 1);
    const struct tree *argument = part(call, 0);
    if (same_string(call->text, "$param_given"))
        return whole_number(symbol_of(module, argument, SYMBOL_PARAMETER)->is_given);
    if (same_string(call->text, "$given_on_element"))
        return whole_number(symbol_of(module, argument, SYMBOL_PARAMETER)->is_given_on_element);
    if (same_string(call->text, "$simparam"))
        return option(module, argument);
    if (same_string(call->text, "$previous"))
        return previous_value(module, argument);
    if (same_string(call->text, "$held"))
        return plain(evaluate(module, argument).node);
    if (argument->kind != TREE_NAME)
        fault(call->line, "$rule() takes the name of a rule");
    return whole_number(input(&module->graph, STAGE_MODEL, true,
                              format_string(memory, "in->rules->%s", argument->text)));
}

static struct value evaluate_call(struct module *module, const struct tree *call) {
    if (same_string(call->text, "V"))
        return read_voltage(module, call);
    if (same_string(call->text, "$limit"))
        return limit_voltage(module, call);
    if (same_string(call->text, "ddx"))
        return differentiate(module, call);
    if (same_string(call->text, "I"))
        fault(call->line, "a current cannot be read");
    if (word_in(word_of(call->text), "ddt white_noise flicker_noise $ac_only"))
        fault(call->line, "%s() must be a term of a contribution", call->text);
    if (call->text[0] == '$')
        return system_call(module, call);
    int arity = function_arity(call->text);
    if (!arity)
        return call_function(module, call);
    require_arguments(call, arity, arity);
    struct value arguments[2];
    for (int i = 0; i < arity; i++)
        arguments[i] = evaluate(module, part(call, i));
    return apply_function(&module->graph, call->text, arguments);
}

static struct value evaluate_name(struct module *module, const struct tree *name) {
    if (name->text[0] == '$')
        return system_value(module, name);
    const struct symbol *symbol = find_symbol(module, name->text);
    if (symbol && symbol->kind == SYMBOL_PARAMETER)
        return symbol->value;
    const struct variable *variable = symbol_of(module, name, SYMBOL_VARIABLE)->variable;
    if (!variable->is_set)
        fault(name->line, "'%s' is read before anything sets it", name->text);
    return variable->value;
}

static int compare(struct graph *graph, const char *sign, int a, int b) {
    if (sign[0] == '&' || sign[0] == '|') {
        a = truth(graph, a);
        return operate(graph, sign[0] == '&' ? OP_AND : OP_OR, a, truth(graph, b));
    }
    if (sign[0] == '=' || sign[0] == '!') {
        int is_equal = operate(graph, OP_EQUAL, a, b);
        return sign[0] == '=' ? is_equal : denied(graph, is_equal);
    }
    return operate(graph, sign[1] ? OP_AT_MOST : OP_LESS, sign[0] == '<' ? a : b,
                   sign[0] == '<' ? b : a);
}

static struct value evaluate_binary(struct module *module, const struct tree *tree) {
    struct graph *graph = &module->graph;
    struct value a = evaluate(module, part(tree, 0)), b = evaluate(module, part(tree, 1));
    if (same_string(tree->text, "**"))
        return apply_function(graph, "pow", (struct value[]){a, b});
    switch (tree->text[0]) {
    case '+':
        return combine(graph, OP_ADD, a, b);
    case '-':
        return combine(graph, OP_SUBTRACT, a, b);
    case '*':
        return combine(graph, OP_MULTIPLY, a, b);
    case '/':
        if (a.is_integer && b.is_integer)
            fault(tree->line, "one integer is divided by another; make one of them real");
        return combine(graph, OP_DIVIDE, a, b);
    case '%':
        if (a.gradient || b.gradient)
            fault(tree->line, "a remainder cannot depend on a voltage");
        return (struct value){.node = call(graph, "fmod", a.node, b.node),
                              .is_integer = a.is_integer && b.is_integer};
    default:
        return whole_number(compare(graph, tree->text, a.node, b.node));
    }
}

static struct value evaluate_unary(struct module *module, const struct tree *tree) {
    if (tree->text[0] == '!')
        return whole_number(denied(&module->graph, evaluate_condition(module, part(tree, 0))));
    struct value value = evaluate(module, part(tree, 0));
    return tree->text[0] == '-' ? combine(&module->graph, OP_NEGATE, value, value) : value;
}

struct value evaluate(struct module *module, const struct tree *tree) {
    switch (tree->kind) {
    case TREE_NUMBER:
        return (struct value){.node = constant(&module->graph, tree->number),
                              .is_integer = tree->is_integer};
    case TREE_NAME:
        return evaluate_name(module, tree);
    case TREE_CALL:
        return evaluate_call(module, tree);
    case TREE_OPERATOR:
        return tree->parts.count == 1   ? evaluate_unary(module, tree)
               : tree->parts.count == 2 ? evaluate_binary(module, tree)
                                        : run_both_arms(module, tree);
    default:
        fault(tree->line, "a string has no value");
    }
}
