/* Control flow. An `if` leaves a choice in each variable that an arm sets, a loop a result. */
#include "modelgen/module.h"

enum { DEEPEST_CALL = 50, MOST_MESSAGE_VALUES = 4 };

/* A variable, and what each arm makes of it. */
struct outcome {
    struct variable *variable;
    struct value values[2];
};
typedef VECTOR(struct outcome) outcome_vector;

/* Adds the variables that have changed since `mark` and bear no `visit` yet. */
static void list_changes(outcome_vector *outcomes, const struct module *module, int mark,
                         int visit) {
    EACH(outcome, *outcomes)
        outcome->variable->visit = visit;
    for (int i = mark; i < module->changes.count; i++) {
        const struct change *change = &module->changes.items[i];
        if (change->variable->visit == visit || change->variable->is_gone)
            continue;
        change->variable->visit = visit;
        PUSH(memory, *outcomes, (struct outcome){change->variable, {change->before.value}});
    }
}

/* Notes what the arm has left, and undoes it. */
static void close_arm(outcome_vector *outcomes, struct module *module, int mark, int arm) {
    list_changes(outcomes, module, mark, ++module->visits);
    EACH(outcome, *outcomes)
        outcome->values[arm] = outcome->variable->value;
    while (module->changes.count > mark) {
        struct change change = module->changes.items[--module->changes.count];
        change.variable->value = change.before.value;
        change.variable->is_set = change.before.is_set;
    }
}

struct value run_both_arms(struct module *module, const struct tree *tree) {
    struct graph *graph = &module->graph;
    int condition = evaluate_condition(module, part(tree, 0));
    int fork = ++graph->fork_count, mark = module->changes.count;
    outcome_vector outcomes = {0};
    struct value results[2] = {0};
    for (int arm = 0; arm < 2; arm++) {
        enter_arm(graph);
        if (tree->kind == TREE_IF)
            execute(module, part(tree, 1 + arm));
        else
            results[arm] = evaluate(module, part(tree, 1 + arm));
        leave_arm(graph);
        close_arm(&outcomes, module, mark, arm);
    }
    graph->line = tree->line;
    EACH(outcome, outcomes) {
        struct value value = choose(graph, fork, condition, outcome->values[0], outcome->values[1]);
        value.is_integer = outcome->variable->is_integer;
        assign(module, outcome->variable, value);
    }
    return choose(graph, fork, condition, results[0], results[1]);
}

static bool is_read_since(const struct graph *graph, int first, int node) {
    for (int i = first; i < graph->nodes.count; i++)
        for (int k = 0; k < 3; k++)
            if (node_at(graph, i)->operands[k] == node)
                return true;
    return false;
}

static void assign_node(struct module *module, struct variable *variable, int node) {
    assign(module, variable, (struct value){.node = node, .is_integer = variable->is_integer});
}

/* A value from before the loop that no pass reads is cut off, lest it raise the loop's stage. */
static void close_loop(struct module *module, const struct tree *loop, outcome_vector outcomes,
                       int first, int condition) {
    struct graph *graph = &module->graph;
    for (int i = 0; i < outcomes.count; i++) {
        node_at(graph, first + i)->operands[0] = condition;
        node_at(graph, first + i)->operands[2] = outcomes.items[i].variable->value.node;
    }
    for (int i = 0; i < outcomes.count; i++) {
        const struct outcome *outcome = &outcomes.items[i];
        bool is_read = is_read_since(graph, first, first + i);
        node_at(graph, first + i)->operands[1] = is_read ? outcome->values[1].node : ZERO;
        if (outcome->variable->value.gradient || (is_read && outcome->values[1].gradient))
            fault(loop->line, "this loop would carry the derivative of '%s'; use $held()",
                  outcome->variable->name);
    }
    settle_loop(graph, first);
}

/* A trial pass shows which variables the loop sets. */
static void execute_loop(struct module *module, const struct tree *loop) {
    struct graph *graph = &module->graph;
    int is_entered = evaluate_condition(module, part(loop, 0)), mark = module->changes.count;
    outcome_vector outcomes = {0};
    module->loop_depth++;
    execute(module, part(loop, 1));
    close_arm(&outcomes, module, mark, 0);
    int fork = ++graph->fork_count, first = graph->nodes.count;
    EACH(outcome, outcomes) {
        outcome->values[1] = outcome->variable->value;
        assign_node(module, outcome->variable, loop_node(graph, OP_CARRIED, fork, ZERO));
    }
    int condition = evaluate_condition(module, part(loop, 0));
    execute(module, part(loop, 1));
    module->loop_depth--;
    graph->line = loop->line;
    close_loop(module, loop, outcomes, first, condition);
    for (int i = 0; i < outcomes.count; i++)
        outcomes.items[i].values[0] = plain(loop_node(graph, OP_RESULT, fork, first + i));
    fork = ++graph->fork_count;
    EACH(outcome, outcomes) {
        struct value value =
            choose(graph, fork, is_entered, outcome->values[0], outcome->values[1]);
        value.is_integer = outcome->variable->is_integer;
        assign(module, outcome->variable, value);
    }
}

struct argument {
    const struct tree *name, *given;
    bool is_read, is_written;
    struct value value;
};
typedef VECTOR(struct argument) argument_vector;

static argument_vector take_arguments(struct module *module, const struct tree *function,
                                      const struct tree *call) {
    argument_vector arguments = {0};
    EACH(declaration, function->parts) {
        const char *keyword = (*declaration)->text;
        if ((*declaration)->kind == TREE_DECLARATION &&
            word_in(word_of(keyword), "input output inout"))
            EACH(name, (*declaration)->parts)
                PUSH(memory, arguments,
                     (struct argument){.name = *name,
                                       .is_read = !same_string(keyword, "output"),
                                       .is_written = !same_string(keyword, "input")});
    }
    require_arguments(call, arguments.count, arguments.count);
    for (int i = 0; i < arguments.count; i++) {
        struct argument *argument = &arguments.items[i];
        argument->given = part(call, i);
        if (argument->is_read)
            argument->value = evaluate(module, argument->given);
    }
    return arguments;
}

static struct variable *variable_named(const struct module *module, const struct tree *name) {
    return symbol_of(module, name, SYMBOL_VARIABLE)->variable;
}

struct value call_function(struct module *module, const struct tree *call) {
    const struct tree *function = symbol_of(module, call, SYMBOL_FUNCTION)->function;
    argument_vector arguments = take_arguments(module, function, call);
    struct scope scope, *caller = module->scope;
    struct line line = module->graph.line;
    if (++module->call_depth > DEEPEST_CALL)
        fault(call->line, "%s() calls itself", call->text);
    enter_scope(module, &scope, true);
    struct variable *result = declare(module, function, SYMBOL_VARIABLE)->variable = own_variable();
    result->is_integer = function->is_integer;
    result->name = function->text;
    for (int i = 0; i < function->parts.count - 1; i++)
        if (word_in(word_of(part(function, i)->text), "real integer"))
            declare_variables(module, part(function, i));
    EACH(argument, arguments)
        assign(module, variable_named(module, argument->name), argument->value);
    execute(module, LAST(function->parts));
    EACH(argument, arguments)
        argument->value = variable_named(module, argument->name)->value;
    leave_scope(module);
    module->scope = caller;
    module->call_depth--;
    module->graph.line = line;
    EACH(argument, arguments)
        if (argument->is_written)
            assign(module, variable_named(module, argument->given), argument->value);
    return result->value;
}

static int count_formats(const struct tree *format) {
    int count = 0;
    for (const char *next = format->text; (next = strchr(next, '%')); next++, count++)
        if (next[1] != 'g')
            fault(format->line, "the only format is %%g");
    return count;
}

static void add_message(struct module *module, const struct tree *task) {
    if (part(task, 0)->kind != TREE_STRING)
        fault(task->line, "%s() needs a message in quotes", task->text);
    int count = 1 + count_formats(part(task, 0));
    require_arguments(task, count, count);
    require_arguments(task, 1, 1 + MOST_MESSAGE_VALUES);
    struct message message = {.task = task, .applies = own_variable()};
    for (int i = 1; i < count; i++)
        PUSH(memory, message.values, evaluate(module, part(task, i)).node);
    assign(module, message.applies, plain(ONE));
    PUSH(memory, module->messages, message);
}

static void execute_task(struct module *module, const struct tree *task) {
    bool is_message = word_in(word_of(task->text), "$error $unsupported $warning");
    if (module->loop_depth && task->text[0] == '$')
        fault(task->line, "a loop cannot hold %s()", task->text);
    if (is_message) {
        add_message(module, task);
    } else if (same_string(task->text, "$bin")) {
        struct value factors[3];
        require_arguments(task, 3, 3);
        for (int i = 0; i < 3; i++)
            factors[i] = evaluate(module, part(task, i));
        bin_parameters(module, factors);
    } else if (task->text[0] == '$') {
        fault(task->line, "there is no task %s", task->text);
    } else {
        call_function(module, task);
    }
}

static void execute_block(struct module *module, const struct tree *block) {
    struct scope scope, *outer = module->scope;
    enter_scope(module, &scope, false);
    EACH(statement, block->parts)
        execute(module, *statement);
    leave_scope(module);
    module->scope = outer;
}

void execute(struct module *module, const struct tree *tree) {
    module->graph.line = tree->line;
    switch (tree->kind) {
    case TREE_ASSIGNMENT:
        assign(module, variable_named(module, tree), evaluate(module, part(tree, 0)));
        break;
    case TREE_CONTRIBUTION:
        if (module->loop_depth)
            fault(tree->line, "a loop cannot hold a contribution");
        contribute(module, tree);
        break;
    case TREE_IF:
        run_both_arms(module, tree);
        break;
    case TREE_WHILE:
        execute_loop(module, tree);
        break;
    case TREE_DECLARATION:
        declare_variables(module, tree);
        break;
    case TREE_CALL:
        execute_task(module, tree);
        break;
    default:
        execute_block(module, tree);
    }
}
