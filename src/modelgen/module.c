/* The module's declarations and its analog block, in their order. */
#include "modelgen/module.h"

static void declare_node(struct module *module, const struct tree *name, bool is_auxiliary) {
    declare(module, name, SYMBOL_NODE)->node = module->nodes.count;
    PUSH(memory, module->nodes, (struct electrical){name->text, is_auxiliary});
}

static void declare_nodes(struct module *module, const struct tree *declaration) {
    EACH(name, declaration->parts) {
        const struct symbol *known = find_symbol(module, (*name)->text);
        if (!known || known->kind != SYMBOL_NODE || known->node >= module->terminal_count)
            declare_node(module, *name, find_attribute(declaration, "auxiliary"));
    }
}

static void translate_item(struct module *module, const struct tree *item) {
    module->graph.line = item->line;
    if (item->kind == TREE_PARAMETER)
        declare_parameter(module, item);
    else if (item->kind == TREE_ALIAS)
        declare_alias(module, item);
    else if (item->kind == TREE_FUNCTION)
        declare(module, item, SYMBOL_FUNCTION)->function = item;
    else if (item->kind == TREE_DECLARATION && word_in(word_of(item->text), "electrical inout"))
        declare_nodes(module, item);
    else
        execute(module, item);
}

static void check_stages(const struct module *module) {
    const struct graph *graph = &module->graph;
    EACH(collapse, module->collapses)
        if (stage_of(graph, collapse->applies->value.node) > STAGE_INSTANCE)
            fault(collapse->line, "whether nodes collapse cannot depend on temperature or bias");
    EACH(message, module->messages) {
        bool follows_bias = stage_of(graph, message->applies->value.node) == STAGE_BIAS;
        EACH(value, message->values)
            follows_bias |= stage_of(graph, *value) == STAGE_BIAS;
        if (follows_bias)
            fault(message->task->line, "%s() cannot depend on the bias", message->task->text);
    }
}

struct module *translate_module(const struct tree *tree) {
    struct module *module = NEW(memory, struct module);
    module->tree = tree;
    module->scope = &module->top;
    module->is_held_back = own_variable();
    module->graph.line = tree->line;
    graph_start(&module->graph);
    EACH(terminal, part(tree, 0)->parts)
        declare_node(module, *terminal, false);
    module->terminal_count = module->nodes.count;
    for (int i = 1; i < tree->parts.count; i++)
        translate_item(module, part(tree, i));
    EACH(output, module->outputs)
        if (!(*output)->is_set)
            fault(tree->line, "nothing sets the output '%s'", (*output)->name);
    if (!module->branches.count)
        fault(tree->line, "module '%s' contributes no current", tree->text);
    check_stages(module);
    return module;
}
