/* Parameters: their entries in the tables for cards, their defaults, and binning. */
#include "modelgen/module.h"

#include <math.h>

static const char *const list_names[] = {[ON_MODEL] = "model", [ON_INSTANCE] = "instance"};

static int add_entry(struct parameter_list *list, struct parameter entry, const struct tree *name) {
    entry.name = word_copy_lower(memory, word_of(name->text));
    if (find_attribute(name, "rule"))
        entry.rule = find_attribute(name, "rule");
    if (names_intern(memory, &list->names, word_of(entry.name)) < list->entries.count)
        fault(name->line, "cards cannot tell '%s' from an earlier parameter", name->text);
    PUSH(memory, list->entries, entry);
    return list->entries.count - 1;
}

/* A default that is a number stands in the table, and costs no code. */
static void put_on(struct module *module, int where, struct symbol *symbol,
                   const struct tree *declaration) {
    struct graph *graph = &module->graph;
    struct parameter_list *list = &module->parameters[where];
    struct node standard = *node_at(graph, symbol->value.node);
    enum stage stage = where == ON_MODEL ? STAGE_MODEL : STAGE_INSTANCE;
    int index = list->value_count++;
    symbol->entry[where] = add_entry(
        list,
        (struct parameter){NULL, declaration, index, standard.number, declaration->range, NULL},
        declaration);
    const char *slot = format_string(memory, "in->%s[%d]", list_names[where], index);
    int value = input(graph, stage, false, format_string(memory, "%s.value", slot));
    int is_given = input(graph, stage, true, format_string(memory, "%s.is_given", slot));
    symbol->value =
        plain(standard.op == OP_CONSTANT
                  ? value
                  : select_node(graph, ++graph->fork_count, is_given, value, symbol->value.node));
    symbol->value.is_integer = declaration->is_integer;
    symbol->is_given = operate(graph, OP_OR, symbol->is_given, is_given);
    if (where == ON_INSTANCE)
        symbol->is_given_on_element = is_given;
}

static struct symbol *add_parameter(struct module *module, const struct tree *declaration,
                                    struct value standard) {
    const struct attribute *type = find_attribute(declaration, "type");
    if (type && !word_in(word_of(type->text), "model instance both"))
        fault(declaration->line, "a parameter's type is \"model\", \"instance\" or \"both\"");
    if (stage_of(&module->graph, standard.node) == STAGE_BIAS)
        fault(declaration->line, "the default of '%s' depends on the bias", declaration->text);
    struct symbol *symbol = declare(module, declaration, SYMBOL_PARAMETER);
    symbol->value = standard;
    symbol->entry[ON_MODEL] = symbol->entry[ON_INSTANCE] = NOT_FOUND;
    if (!type || !same_string(type->text, "instance"))
        put_on(module, ON_MODEL, symbol, declaration);
    if (type && !same_string(type->text, "model"))
        put_on(module, ON_INSTANCE, symbol, declaration);
    return symbol;
}

/* A term that is declared already is kept, with its own default. */
static void add_terms(struct module *module, struct symbol *symbol,
                      const struct tree *declaration) {
    const struct tree *standard = part(declaration, 0);
    const struct symbol *like =
        standard->kind == TREE_NAME ? find_symbol(module, standard->text) : NULL;
    for (int i = 0; i < 3; i++) {
        struct tree *term = NEW(memory, struct tree);
        *term = *declaration;
        term->text = format_string(memory, "%c%s", "LWP"[i], declaration -> text);
        term->range = (struct range){-INFINITY, INFINITY, NAN, true, true};
        symbol->terms[i] = find_symbol(module, term->text);
        if (!symbol->terms[i] || symbol->terms[i]->kind != SYMBOL_PARAMETER)
            symbol->terms[i] = add_parameter(
                module, term, like && like->terms[i] ? like->terms[i]->value : plain(ZERO));
    }
}

void declare_parameter(struct module *module, const struct tree *declaration) {
    struct symbol *symbol =
        add_parameter(module, declaration, evaluate(module, part(declaration, 0)));
    if (find_attribute(declaration, "binned"))
        add_terms(module, symbol, declaration);
}

void declare_alias(struct module *module, const struct tree *alias) {
    const struct symbol *symbol = symbol_of(module, part(alias, 0), SYMBOL_PARAMETER);
    for (int where = ON_MODEL; where <= ON_INSTANCE; where++) {
        struct parameter_list *list = &module->parameters[where];
        if (symbol->entry[where] != NOT_FOUND)
            add_entry(list, list->entries.items[symbol->entry[where]], alias);
    }
}

void bin_parameters(struct module *module, const struct value factors[3]) {
    struct graph *graph = &module->graph;
    EACH(each, module->top.symbols) {
        struct symbol *symbol = *each;
        for (int i = 0; i < 3 && symbol->terms[i]; i++) {
            symbol->value =
                combine(graph, OP_ADD, symbol->value,
                        combine(graph, OP_MULTIPLY, symbol->terms[i]->value, factors[i]));
            symbol->terms[i] = NULL;
        }
    }
}
