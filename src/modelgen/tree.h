/* Tokens to a syntax tree. Nothing here knows what a name means. */
#ifndef SNA_MODELGEN_TREE_H
#define SNA_MODELGEN_TREE_H

#include "modelgen/tokens.h"

/* Each with its text, and its parts. */
enum tree_kind {
    TREE_NUMBER,
    TREE_STRING,
    TREE_NAME,
    TREE_CALL,         /* the function; its arguments */
    TREE_OPERATOR,     /* its sign; one, two or three operands */
    TREE_ASSIGNMENT,   /* the variable; the value */
    TREE_CONTRIBUTION, /* the access, as I(a, b), and the value */
    TREE_IF,           /* the condition and two statements */
    TREE_WHILE,        /* the condition and a statement */
    TREE_BLOCK,        /* declarations and statements */
    TREE_DECLARATION,  /* the keyword, as real or input; names */
    TREE_PARAMETER,    /* its name; the default */
    TREE_ALIAS,        /* the new name; the old one */
    TREE_FUNCTION,     /* its name; declarations and a statement */
    TREE_MODULE        /* its name; the terminals as a declaration, and all else */
};

struct attribute {
    const char *name, *text;
    double number;
};

struct range {
    double low, high, excluded; /* NaN for none */
    bool has_low, has_high;     /* the bound itself is allowed */
};

struct tree {
    enum tree_kind kind;
    struct line line;
    const char *text;
    double number;
    bool is_integer; /* a number, a parameter or a function */
    VECTOR(struct tree *) parts;
    VECTOR(struct attribute) attributes;
    struct range range;
};

/* Functions before the module become parts of it. */
const struct tree *parse_module(const struct token *tokens);
/* NULL if it has none of that name. */
const struct attribute *find_attribute(const struct tree *tree, const char *name);

static inline const struct tree *part(const struct tree *tree, int number) {
    return tree->parts.items[number];
}

#endif
