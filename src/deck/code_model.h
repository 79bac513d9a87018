/* XSPICE's analogue code models: code_model.c reads the cards, and code_laws.c has the laws. */
#ifndef SNA_DECK_CODE_MODEL_H
#define SNA_DECK_CODE_MODEL_H

#include "deck/element.h"

struct port {
    struct word type;     /* v, i, g and so on; empty for the model's own */
    struct word nodes[2]; /* for vnam, the source's name first */
};

struct code_parameter {
    struct word name;
    string_vector values; /* each as an operand; several for an array */
    bool is_read;
};

struct code_instance {
    struct element_parser *parser;
    VECTOR(struct port) ports;
    VECTOR(struct code_parameter) parameters;
};

struct code_law {
    const char *type;
    int inputs; /* or ANY_ARITY */
    /* The last port is a conductance: its law gives its current. Otherwise that port is the output.
     */
    bool conducts;
    /* As a formula of the inputs, or NULL if that is not supported. For a conductance, the last
     * input is its own voltage. */
    const char *(*formula)(struct code_instance *instance, const string_vector *inputs);
};

/* From a model's card, after its type. False after an error. */
bool read_code_parameters(struct code_instance *instance, struct cursor *card);
/* As an operand; the parameter then counts as read. */
const char *code_value(struct code_instance *instance, const char *name, const char *absent);
/* NULL if there is none. */
const struct code_law *code_law_named(struct word type);

#endif
