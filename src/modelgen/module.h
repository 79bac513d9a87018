/* A module's tree to a graph. The analog block is run once, on nodes in place of numbers, through
 * both arms of each `if`. What it leaves in its variables is the model. */
#ifndef SNA_MODELGEN_MODULE_H
#define SNA_MODELGEN_MODULE_H

#include "modelgen/tree.h"
#include "modelgen/value.h"

enum { GROUND_NODE = -1 };

/* The module's, or one of the compiler's own that sums up what statements do. */
struct variable {
    const char *name;
    struct value value;
    bool is_set, is_integer;
    bool is_gone; /* its block has ended */
    int visit;    /* the last search that met it */
};
typedef VECTOR(struct variable *) variable_vector;

struct parameter {
    const char *name; /* as on cards */
    const struct tree *declaration;
    int index; /* among the values; an alias shares it */
    double standard;
    struct range range;
    const struct attribute *rule; /* without which cards don't know the name; or NULL */
};

struct parameter_list {
    VECTOR(struct parameter) entries;
    struct names names;
    int value_count;
};

enum symbol_kind { SYMBOL_VARIABLE, SYMBOL_PARAMETER, SYMBOL_NODE, SYMBOL_FUNCTION };
enum { ON_MODEL, ON_INSTANCE };

struct symbol {
    enum symbol_kind kind;
    struct variable *variable;
    const struct tree *function;
    int node;
    /* A parameter's: */
    struct value value;
    int is_given, is_given_on_element;
    int entry[2];            /* in each list, or NOT_FOUND */
    struct symbol *terms[3]; /* of length, width and both, if it is binned */
};

struct scope {
    struct names names;
    VECTOR(struct symbol *) symbols;
    const struct scope *outer;
    bool is_function; /* the variables around it are out of reach */
};

struct electrical {
    const char *name;
    bool is_auxiliary;
};

struct pair {
    int plus, minus;
};

/* One independent variable: the voltage of a pair, or the point that $limit puts in its place. */
struct probe {
    int pair;
    struct value value;
};

/* How a branch depends on one pair's voltage. */
struct term {
    int pair;
    struct variable *slope, *capacity;
};

struct model_branch {
    struct pair ends;
    bool is_by_rate;
    struct variable *constant, *charge;
    VECTOR(struct term) terms;
};

/* A noise source, or a term for small signals alone. */
struct extra {
    const char *name;
    struct pair ends; /* of the noise, or of the term's voltage */
    int branch;
    struct variable *size, *shape; /* power and exponent, or gain and delay */
};

struct collapse {
    struct pair ends;
    struct variable *applies;
    struct line line;
};

struct message {
    const struct tree *task;
    struct variable *applies;
    int_vector values;
};

struct change {
    struct variable *variable;
    struct variable before;
};

struct module {
    const struct tree *tree;
    struct graph graph;
    int terminal_count;
    VECTOR(struct electrical) nodes;
    struct parameter_list parameters[2];
    VECTOR(struct pair) pairs;
    VECTOR(struct probe) probes;
    VECTOR(struct model_branch *) branches;
    VECTOR(struct extra) noises, ac_terms;
    VECTOR(struct collapse) collapses;
    VECTOR(struct message) messages;
    variable_vector outputs, remembered;
    struct variable *is_held_back;
    /* While the block is run: */
    struct scope top, *scope;
    VECTOR(struct change) changes; /* to undo an arm */
    int visits, call_depth, loop_depth;
};

struct module *translate_module(const struct tree *tree);

/* symbols.c */
struct symbol *declare(struct module *module, const struct tree *name, enum symbol_kind kind);
struct symbol *find_symbol(const struct module *module, const char *name);
/* A fault unless the tree is a name of that kind. */
struct symbol *symbol_of(const struct module *module, const struct tree *name,
                         enum symbol_kind kind);
void declare_variables(struct module *module, const struct tree *declaration);
void enter_scope(struct module *module, struct scope *scope, bool is_function);
void leave_scope(struct module *module);
/* It starts at 0. */
struct variable *own_variable(void);
void assign(struct module *module, struct variable *variable, struct value value);

/* parameters.c */
void declare_parameter(struct module *module, const struct tree *declaration);
void declare_alias(struct module *module, const struct tree *alias);
void bin_parameters(struct module *module, const struct value factors[3]);

/* expressions.c */
struct value evaluate(struct module *module, const struct tree *tree);
int evaluate_condition(struct module *module, const struct tree *tree);
void require_arguments(const struct tree *call, int least, int most);

/* statements.c */
void execute(struct module *module, const struct tree *tree);
/* Of an `if`, or of ?: with its value. */
struct value run_both_arms(struct module *module, const struct tree *tree);
struct value call_function(struct module *module, const struct tree *call);

/* contributions.c */
struct value read_voltage(struct module *module, const struct tree *access);
struct value limit_voltage(struct module *module, const struct tree *call);
struct value differentiate(struct module *module, const struct tree *call);
void contribute(struct module *module, const struct tree *contribution);
/* 1 for the same pair, -1 for it turned round, else 0. */
int orientation(struct pair a, struct pair b);

#endif
