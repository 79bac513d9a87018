/* Names, their scopes, and the values of variables. */
#include "modelgen/module.h"

struct symbol *declare(struct module *module, const struct tree *name, enum symbol_kind kind) {
    struct scope *scope = module->scope;
    if (names_intern(memory, &scope->names, word_of(name->text)) < scope->symbols.count)
        fault(name->line, "'%s' is declared twice", name->text);
    struct symbol *symbol = NEW(memory, struct symbol);
    symbol->kind = kind;
    PUSH(memory, scope->symbols, symbol);
    return symbol;
}

struct symbol *find_symbol(const struct module *module, const char *name) {
    bool has_left_function = false;
    for (const struct scope *scope = module->scope; scope; scope = scope->outer) {
        int number = names_find(&scope->names, word_of(name));
        struct symbol *symbol = number == NOT_FOUND ? NULL : scope->symbols.items[number];
        if (symbol && !(has_left_function && symbol->kind == SYMBOL_VARIABLE))
            return symbol;
        has_left_function |= scope->is_function;
    }
    return NULL;
}

struct symbol *symbol_of(const struct module *module, const struct tree *name,
                         enum symbol_kind kind) {
    static const char *const kinds[] = {"variable", "parameter", "node", "function"};
    bool is_name = name->kind == TREE_NAME || name->kind == TREE_ASSIGNMENT ||
                   (name->kind == TREE_CALL && kind == SYMBOL_FUNCTION);
    if (!is_name)
        fault(name->line, "expected the name of a %s", kinds[kind]);
    struct symbol *symbol = find_symbol(module, name->text);
    if (!symbol)
        fault(name->line, "'%s' is not declared", name->text);
    if (symbol->kind != kind)
        fault(name->line, "'%s' is a %s, not a %s", name->text, kinds[symbol->kind], kinds[kind]);
    return symbol;
}

void declare_variables(struct module *module, const struct tree *declaration) {
    EACH(name, declaration->parts) {
        struct variable *variable = NEW(memory, struct variable);
        variable->name = (*name)->text;
        variable->is_integer = same_string(declaration->text, "integer");
        declare(module, *name, SYMBOL_VARIABLE)->variable = variable;
        if (find_attribute(declaration, "desc"))
            PUSH(memory, module->outputs, variable);
    }
}

void enter_scope(struct module *module, struct scope *scope, bool is_function) {
    *scope = (struct scope){.outer = is_function ? &module->top : module->scope,
                            .is_function = is_function};
    module->scope = scope;
}

static bool is_remembered(const struct module *module, const struct variable *variable) {
    EACH(remembered, module->remembered)
        if (*remembered == variable)
            return true;
    return false;
}

void leave_scope(struct module *module) {
    EACH(symbol, module->scope->symbols)
        (*symbol)->variable->is_gone = !is_remembered(module, (*symbol)->variable);
}

struct variable *own_variable(void) {
    struct variable *variable = NEW(memory, struct variable);
    variable->is_set = true;
    return variable;
}

void assign(struct module *module, struct variable *variable, struct value value) {
    PUSH(memory, module->changes, (struct change){variable, *variable});
    if (variable->is_integer && !value.is_integer)
        value = plain(call(&module->graph, "round", value.node, NO_NODE));
    value.is_integer = variable->is_integer;
    variable->value = value;
    variable->is_set = true;
}
