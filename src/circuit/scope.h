/* Shared by the parts of circuit_build(). */
#ifndef SNA_CIRCUIT_SCOPE_H
#define SNA_CIRCUIT_SCOPE_H

#include "circuit/circuit.h"

enum parameter_state { UNEVALUATED, EVALUATING, KNOWN, BROKEN };

struct parameter_slot {
    enum parameter_state state;
    double value;
    const char *random_at; /* a random function that it depends on */
};

/* One instance of a definition. Parameters are looked up through the callers, as in ngspice;
 * models and subcircuits through the definitions around. */
struct scope {
    struct definition *definition;
    struct scope *caller;
    const char *prefix; /* "x1.x2." */
    const struct element_syntax *call;
    const struct card *metered_card; /* the call's, if its pins get ammeters */
    struct call_site site;
    double copies;
    int depth;
    int *pin_nodes;                    /* NOT_FOUND until something connects to the pin */
    struct parameter_slot *parameters; /* the definition's, then the call's */
    struct model **models;
};

static inline struct parameter_slot *passed_slot(const struct scope *callee,
                                                 const struct assignment *passed) {
    return callee->parameters + callee->definition->parameters.latest.count +
           (passed - callee->call->assignments.items);
}

/* A name that is looked up once all elements are there. */
struct later {
    enum { LATER_FORMULA, LATER_CONTROL, LATER_INITIAL, LATER_GUESS } kind;
    const char *name, *at;
    struct formula *formula;
    int *control;
    bool needs_inductor;
    double value;
    const struct call_site *site;
};

struct builder {
    bool has_uncounted_calls; /* under a condition, which hierarchy_is_sane() cannot follow */
    struct job *job;
    struct arena *arena;
    struct circuit *circuit;
    struct deck *deck;
    struct text name; /* scratch */
    VECTOR(struct later) later;
    const struct expr *definitions[OP_COUNT];
    int expression_depth;
    struct names instances, metered;
    struct model **latest_models; /* by the id of a card */
    long expanded;                /* elements and calls so far */
    bool is_stopped, has_lost_elements, has_temp_card;
};

/* Turns expressions into numbers or steps of one formula. */
struct binder {
    struct builder *builder;
    struct formula *formula;
    bool is_behavioural, is_transfer, is_output, failed;
    const struct operand *own_variable; /* x, in Q= and FLUX= */
    const struct names *measurements;
    const char *at, *random_at;
    double steps;
};

struct builder builder_for(struct job *job, struct circuit *circuit);
struct scope *scope_create(struct builder *builder, struct definition *definition,
                           struct scope *caller, const struct element_syntax *call);
static inline void mark_used(struct builder *builder, int id) { builder->circuit->uses[id]++; }

int scope_node(struct builder *builder, struct scope *scope, struct word name);
const char *scope_node_name(struct builder *builder, const struct scope *scope, struct word name);
/* Valid until the next name is made. */
struct word scope_element_name(struct builder *builder, const struct scope *scope,
                               struct word name);
bool branch_is_taken(struct builder *builder, struct scope *scope, const struct card *branch);
/* The binding of that name that holds in this scope, or NULL. */
struct binding *active_binding(struct builder *builder, struct scope *scope,
                               const struct bindings *bindings, struct word name);
/* The settings of the `instance` choose among the bins of a binned model. */
const struct model *scope_model(struct builder *builder, struct scope *scope, struct word name,
                                const setting_vector *instance);
/* Among those that `scope` defines. NULL after an error. */
struct card *choose_bin(struct builder *builder, struct scope *scope, struct word family,
                        const setting_vector *instance);
struct definition *scope_subcircuit(struct builder *builder, struct scope *scope, struct word name);

struct binder binder_for(struct builder *builder, bool is_behavioural);
struct operand bind_expr(struct binder *binder, struct scope *scope, const struct expr *expr);
struct operand bind_operation(struct binder *binder, enum operation primitive, struct operand x,
                              struct operand y);
struct operand bind_input(struct binder *binder, struct input input);
struct operand bind_voltage(struct binder *binder, const struct scope *scope, struct word plus,
                            struct word minus);
struct operand bind_current(struct binder *binder, const struct scope *scope, struct word element);
struct operand bind_derivative(struct binder *binder, struct operand of);
struct operand bind_temperature(struct binder *binder);
struct operand bind_table(struct binder *binder, struct operand x, const struct operand *points,
                          int count, bool extended, const char *at);
/* Finishes the formula; its names are resolved later. NULL after an error. */
struct formula *binder_finish(struct binder *binder, struct operand result);
/* False after an error, and if the value is not a finite constant. */
bool evaluate(double *out, struct builder *builder, struct scope *scope, const struct expr *expr);
bool evaluate_passed(double *out, struct builder *builder, struct scope *callee,
                     const struct assignment *passed);
bool evaluate_settings(setting_vector *out, struct builder *builder, struct scope *scope,
                       const assignment_vector *assignments);
void settings_remove(setting_vector *settings, const char *list);

/* Adds some of the first cards, as long as they need no tree. Returns how many. */
int add_plain_elements(struct builder *builder, struct scope *scope, const struct card *cards,
                       const struct card *end);
void add_element(struct builder *builder, struct scope *scope, const struct card *card,
                 const struct element_syntax *syntax);
/* These fill in an element's law; false after an error. */
bool resolve_passive(struct builder *builder, struct scope *scope,
                     const struct element_syntax *syntax, struct element *element,
                     struct element_detail *detail);
bool resolve_formula_source(struct builder *builder, struct scope *scope,
                            const struct element_syntax *syntax, struct element *element,
                            struct element_detail *detail);

/* LTspice's outputs call the instance XU1 or X§U1 just U1. */
enum { CALL_PREFIX_COUNT = 3 };
extern const char *const call_prefixes[CALL_PREFIX_COUNT];
/* x1 for x1:out; empty for a name of one level. */
struct word without_last_level(struct word path);
/* Before the expansion: notes whose currents the deck's outputs ask for. */
void plan_ammeters(struct builder *builder);
bool is_metered(struct builder *builder, const struct scope *scope, struct word name);
/* From `node` to a new node, which it returns. The ammeter needs only its card and terminal. */
int add_ammeter(struct builder *builder, const struct scope *scope, struct ammeter ammeter,
                struct word owner, int node);

/* Errors that would otherwise take long to find: too many elements, a subcircuit that calls itself.
 */
bool hierarchy_is_sane(struct builder *builder);
void read_options(struct builder *builder, struct scope *scope, const struct card *card);
/* A script's changes, to one element, model or parameter, and to the options. */
/* The model of an element that has been given `settings` by a change. */
const struct model *model_after_change(struct builder *builder, struct scope *scope,
                                       const struct element_syntax *as_written,
                                       const setting_vector *settings);
const struct element_syntax *changed_element(struct builder *builder, const struct scope *scope,
                                             const struct element_syntax *syntax);
void change_model(struct builder *builder, struct model *model);
bool changed_parameter(double *out, struct builder *builder, const struct scope *scope,
                       struct word name);
void change_options(struct builder *builder);
void read_node_values(struct builder *builder, struct scope *scope, const struct card *card);
void read_analyses(struct builder *builder);
void review_other_card(struct builder *builder, const struct card *card);
void resolve_later_names(struct builder *builder);
bool read_grid(struct grid *out, struct builder *builder, const struct sweep_syntax *sweep,
               const char *at);
bool read_frequencies(struct grid *out, struct builder *builder, const struct sweep_syntax *sweep,
                      const char *at);
/* Adds the analyses of a .noise, .pz or .sens. NULL, or a job with the errors that stopped it. */
const struct job *read_small_signal(struct builder *builder, const struct card *card,
                                    const struct analysis_syntax *syntax);
int require_element(struct builder *builder, struct word name, const char *at);

/* Visits the cards of a scope that are in force; of a row of plain ones, the first. */
typedef void card_visitor(struct builder *builder, struct scope *scope, struct card *card,
                          void *context);
void visit_cards(struct builder *builder, struct scope *scope, card_visitor *visit, void *context);

#endif
