/* The derivation for programs. Every expression is a string that SymPy parses. */
#include "explain/derivation.h"

#include <math.h>

struct json {
    struct text *out;
    struct derivation *derivation;
    int depth;
    bool is_first;
};

/* `key` is NULL within a list. */
static void start_value(struct json *json, const char *key) {
    enum { DEEPEST_ON_OWN_LINE = 3 };
    bool has_own_line = json->depth <= DEEPEST_ON_OWN_LINE - (key != NULL);
    text_printf(json->out, "%s%s%*s", json->is_first ? "" : ",",
                has_own_line && json->depth ? "\n" : "",
                has_own_line ? 2 * json->depth : !json->is_first, "");
    json->is_first = false;
    if (key)
        text_add_json_string(json->out, key), text_add(json->out, ": ");
}

static void open_with(struct json *json, const char *key, char bracket) {
    start_value(json, key);
    text_add_char(json->out, bracket);
    json->depth++;
    json->is_first = true;
}

static void close_with(struct json *json, char bracket) {
    json->depth--;
    json->is_first = false;
    text_add_char(json->out, bracket);
}

static void put_string(struct json *json, const char *key, const char *string) {
    start_value(json, key);
    text_add_json_string(json->out, string);
}

static void put_number(struct json *json, const char *key, double number) {
    start_value(json, key);
    if (isfinite(number))
        text_add_number(json->out, number);
    else
        text_add(json->out, "null");
}

static void put_value(struct json *json, double complex value) {
    put_number(json, "value", creal(value));
    if (cimag(value) != 0)
        put_number(json, "imag", cimag(value));
}

static void put_sum(struct json *json, const char *key, struct sum sum) {
    start_value(json, key);
    text_add_char(json->out, '"');
    add_sum(json->out, &json->derivation->algebra, sum, NOTATION_PLAIN);
    text_add_char(json->out, '"');
}

static const char *node_text(const struct json *json, int node) {
    return network_node_name(json->derivation->network, json->out->arena, node);
}

static const char *symbol_text(const struct json *json, int symbol) {
    return json->derivation->algebra.symbols.items[symbol].name;
}

static void put_symbols(struct json *json) {
    const struct algebra *algebra = &json->derivation->algebra;
    open_with(json, "symbols", '{');
    EACH(symbol, algebra->symbols) {
        open_with(json, symbol->name, '{');
        put_value(json, symbol->value);
        put_string(json, "meaning", symbol->meaning);
        close_with(json, '}');
    }
    close_with(json, '}');
}

static void put_supernodes(struct json *json) {
    const struct derivation *derivation = json->derivation;
    const struct forest *forest = &derivation->system->voltage_forest;
    open_with(json, "supernodes", '[');
    for (int supernode = 0; supernode < forest->references.count; supernode++) {
        open_with(json, NULL, '{');
        put_string(json, "name", supernode_label(json->out->arena, supernode));
        put_string(json, "reference", node_text(json, forest->references.items[supernode]));
        open_with(json, "nodes", '[');
        for (int i = 0; i < derivation->network->node_count; i++) {
            int node = forest->order[i];
            if (forest->supernode[node] != supernode)
                continue;
            open_with(json, NULL, '{');
            put_string(json, "node", node_text(json, node));
            if (forest->parent[node] != NO_PARENT) {
                put_string(json, "parent", node_text(json, forest->parent[node]));
                put_string(json, "source",
                           network_branch_name(derivation->network, forest->link[node]));
            }
            put_sum(json, "voltage", derivation->voltages[node]);
            put_sum(json, "untaped", untaped_voltage(derivation, node));
            put_value(json, derivation_value(derivation, node));
            close_with(json, '}');
        }
        close_with(json, ']');
        close_with(json, '}');
    }
    close_with(json, ']');
}

static void put_system(struct json *json, const struct symbolic_system *system) {
    open_with(json, "equations", '[');
    for (int row = 0; row < system->rows; row++)
        put_string(json, NULL, system->equations[row]);
    close_with(json, ']');
    open_with(json, "unknowns", '[');
    for (int column = 0; column < system->columns; column++)
        put_string(json, NULL, symbol_text(json, system->unknowns[column]));
    close_with(json, ']');
    open_with(json, "matrix", '[');
    for (int row = 0; row < system->rows; row++) {
        open_with(json, NULL, '[');
        for (int column = 0; column < system->columns; column++)
            put_sum(json, NULL, system->matrix[row * system->columns + column]);
        close_with(json, ']');
    }
    close_with(json, ']');
    open_with(json, "rhs", '[');
    for (int row = 0; row < system->rows; row++)
        put_sum(json, NULL, system->right_side[row]);
    close_with(json, ']');
}

static void put_taped(struct json *json) {
    const struct derivation *derivation = json->derivation;
    open_with(json, "taped", '{');
    open_with(json, "admittances", '[');
    EACH(crossing, derivation->crossings) {
        open_with(json, NULL, '{');
        put_string(json, "element", network_branch_name(derivation->network, crossing->branch));
        put_sum(json, "admittance", crossing->admittance);
        put_string(json, "from", kcl_label(derivation, crossing->from));
        put_string(json, "to", kcl_label(derivation, crossing->to));
        put_sum(json, "sigma", crossing->sigma);
        close_with(json, '}');
    }
    close_with(json, ']');
    put_system(json, &derivation->taped);
    open_with(json, "definitions", '{');
    EACH(definition, derivation->definitions)
        put_sum(json, symbol_text(json, definition->symbol), definition->value);
    close_with(json, '}');
    close_with(json, '}');
}

void write_json(struct text *out, struct derivation *derivation) {
    struct json json = {out, derivation, 0, true};
    const struct system *system = derivation->system;
    open_with(&json, NULL, '{');
    put_number(&json, "version", 1);
    put_string(&json, "deck", derivation->circuit->deck->path);
    put_string(&json, "regime", derivation->regime);
    put_number(&json, "frequency", derivation->frequency);
    open_with(&json, "size", '{');
    put_number(&json, "nodes", system->graph.node_count);
    put_number(&json, "supernodes", system->voltage_forest.references.count);
    put_number(&json, "unknowns", system->unknowns.count);
    close_with(&json, '}');
    if (!derivation->is_summary) {
        put_symbols(&json);
        put_supernodes(&json);
        put_taped(&json);
        put_system(&json, &derivation->untaped);
    }
    if (derivation->closed_form.output) {
        open_with(&json, "closed_form", '{');
        put_string(&json, "output", derivation->closed_form.output);
        put_string(&json, "expression", closed_form_text(derivation, NOTATION_PLAIN));
        put_sum(&json, "numerator", derivation->closed_form.numerator);
        put_sum(&json, "denominator", derivation->closed_form.denominator);
        close_with(&json, '}');
    }
    text_add(out, "\n}\n");
}
