/* Names of nodes and elements that cards refer to, resolved once the circuit is whole. */
#include "circuit/scope.h"

static struct word last_component(const char *name) {
    const char *dot = strrchr(name, '.');
    return word_of(dot ? dot + 1 : name);
}

bool is_helper_node(const char *name) {
    return word_starts_with(last_component(name), HELPER_PREFIX);
}

bool is_helper_element(const char *name) {
    struct word own = last_component(name);
    return own.length > 1 &&
           word_starts_with((struct word){own.text + 1, own.length - 1}, HELPER_PREFIX);
}

enum { LONGEST_RESPELLED = 500 };

/* Xyce and LTspice join the levels with colons, and PSpice brackets the whole. */
static struct word with_dots(char *buffer, struct word name) {
    if (name.length > 2 && name.text[0] == '[' && word_end(name)[-1] == ']')
        name = (struct word){name.text + 1, name.length - 2};
    for (int i = 0; i < name.length; i++)
        buffer[i] = (char)(name.text[i] == ':' ? '.' : name.text[i]);
    buffer[name.length] = '\0';
    return (struct word){buffer, name.length};
}

int circuit_find_node(const struct circuit *circuit, struct word name) {
    char buffer[LONGEST_RESPELLED + 1];
    if (name.length && deck_is_ground(circuit->deck, name))
        return GROUND;
    int node = names_find(&circuit->nodes, name);
    return node != NOT_FOUND || name.length > LONGEST_RESPELLED
               ? node
               : names_find(&circuit->nodes, with_dots(buffer, name));
}

int circuit_find_element(const struct circuit *circuit, struct word name) {
    char buffer[LONGEST_RESPELLED + 3];
    int element = names_find(&circuit->element_names, name);
    if (element != NOT_FOUND || name.length > LONGEST_RESPELLED)
        return element;
    /* x1.v1, x1:v1 and v:x1:v1 are all v.x1.v1. */
    if (name.length > 2 && (name.text[1] == '.' || name.text[1] == ':'))
        name = (struct word){name.text + 2, name.length - 2};
    struct word path = with_dots(buffer + 2, name);
    buffer[0] = *last_component(path.text).text;
    buffer[1] = '.';
    return strchr(path.text, '.') ? names_find(&circuit->element_names, word_of(buffer))
                                  : NOT_FOUND;
}

static int require(struct builder *builder, bool is_node, struct word name, const char *at) {
    const struct circuit *circuit = builder->circuit;
    int number = is_node ? circuit_find_node(circuit, name) : circuit_find_element(circuit, name);
    if (number == NOT_FOUND && !builder->has_lost_elements) {
        struct suggestion suggestion = {.wanted = name};
        suggestion_offer_all(&suggestion, is_node ? &circuit->nodes : &circuit->element_names);
        job_error(builder->job, is_node ? "unknown-node" : "unknown-element", at,
                  "unknown %s '%.*s'", is_node ? "node" : "element", WORD(name));
        job_suggest(builder->job, &suggestion);
    }
    return number;
}

int require_element(struct builder *builder, struct word name, const char *at) {
    return require(builder, false, name, at);
}

static int require_two_terminal(struct builder *builder, const char *name, const char *at) {
    int number = require_element(builder, word_of(name), at);
    enum element_kind kind =
        number == NOT_FOUND ? ELEMENT_RESISTOR : builder->circuit->elements.items[number].kind;
    if (kind != ELEMENT_COUPLING && kind != ELEMENT_LINE && kind != ELEMENT_NULLOR &&
        (kind < ELEMENT_BJT || kind > ELEMENT_MOSFET))
        return number;
    job_error(builder->job, "no-current", at, "'%s' has no single current", name);
    return NOT_FOUND;
}

static bool resolve_formula(struct builder *builder, struct formula *formula) {
    bool ok = true;
    EACH(input, formula->inputs) {
        if (input->kind == INPUT_VOLTAGE) {
            input->first = require(builder, true, word_of(input->name), input->at);
            input->second = require(builder, true, word_of(input->second_name), input->at);
        } else if (input->kind == INPUT_CURRENT) {
            input->first = require_two_terminal(builder, input->name, input->at);
        }
        ok &= input->first != NOT_FOUND && input->second != NOT_FOUND;
    }
    return ok;
}

static void resolve_node_voltage(struct builder *builder, const struct later *later) {
    struct circuit *circuit = builder->circuit;
    builder->job->errors_are_mild = true; /* as in other simulators */
    int node = require(builder, true, word_of(later->name), later->at);
    builder->job->errors_are_mild = false;
    node_voltage_vector *list =
        later->kind == LATER_INITIAL ? &circuit->initial_voltages : &circuit->guessed_voltages;
    if (node > GROUND)
        PUSH(builder->arena, *list, (struct node_voltage){node, later->value, later->at});
}

static void resolve_control(struct builder *builder, const struct later *later) {
    int control = *later->control = require_two_terminal(builder, later->name, later->at);
    if (control != NOT_FOUND && later->needs_inductor &&
        builder->circuit->elements.items[control].kind != ELEMENT_INDUCTOR)
        job_error(builder->job, "coupling", later->at, "'%s' is not a linear inductor",
                  later->name);
}

void resolve_later_names(struct builder *builder) {
    EACH(later, builder->later) {
        builder->job->call_site = later->site;
        if (later->kind == LATER_FORMULA)
            resolve_formula(builder, later->formula);
        else if (later->kind == LATER_CONTROL)
            resolve_control(builder, later);
        else
            resolve_node_voltage(builder, later);
    }
    builder->job->call_site = NULL;
}

bool circuit_number(double *out, struct job *job, struct circuit *circuit,
                    const struct expr *expr) {
    struct builder builder = builder_for(job, circuit);
    return evaluate(out, &builder, circuit->top, expr);
}

const struct formula *circuit_formula(struct job *job, struct circuit *circuit,
                                      const struct expr *expr, const struct names *measurements) {
    struct builder builder = builder_for(job, circuit);
    struct binder binder = binder_for(&builder, true);
    binder.measurements = measurements;
    binder.is_output = true;
    struct formula *formula = binder_finish(&binder, bind_expr(&binder, circuit->top, expr));
    return formula && resolve_formula(&builder, formula) ? formula : NULL;
}
