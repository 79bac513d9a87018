/* Shared by the parts of the writer. */
#ifndef SNA_WRITER_PEN_H
#define SNA_WRITER_PEN_H

#include "writer/writer.h"

/* The parameter through which m= on a call reaches the elements. */
#define COPIES HELPER_PREFIX "m"

enum { NEEDED = 1, MULTIPLIED = 2, VARIES = 4, IS_FIXED = 8, SENSED = 16, EDIT_SHIFT = 5 };

struct pen {
    struct job *job;
    struct arena *arena;
    struct deck *deck;
    enum dialect target;
    struct translation *out;
    const struct circuit *circuit; /* NULL when the whole deck is converted */
    bool is_for_reference, is_for_small_signals, is_flat, without_initial_voltages;
    unsigned char *marks; /* by the id of a card or binding */
    bool needs_another_pass;
    bool wants_noise, wants_noise_shares, avoids_code_models;
    struct names dollar_globals;
    struct names noise_inputs; /* sources that ngspice wants to see an AC value on */
    struct names *
        *passed; /* by the id of a .subckt: parameters that calls pass and it doesn't declare */
    struct names **meters;               /* by the id of a card: the terminals that get ammeters */
    unsigned analyses, printed_analyses; /* sets of kinds */
    VECTOR(struct rewrite) standing_rewrites; /* that no pass over the cards makes */
    bool owes_script;                         /* for its steps */

    const struct definition *definition;
    const struct model_syntax *flat_model; /* of the flat element being written */
    struct names sensed;                   /* its elements whose currents need an ammeter */

    /* The card being written: */
    const struct card *card;
    struct text line, helpers; /* the latter are whole cards, which follow it */
    const char *reason;        /* why the author's text won't do */
    const char *meter_reason;  /* the same, for what only observes, and changes no result */
    struct word owner;         /* whose name the helpers take */
    int helper_count, depth, respelled_count;
    bool failed;
    /* The author's text would not give this run, as with a step's value. */
    bool must_stay_rewritten;
};

struct pen pen_create(struct job *job, struct arena *arena, struct translation *out,
                      struct deck *deck, enum dialect target);
void begin_card(struct pen *pen, const struct card *card);
/* Writes the author's text if there is no reason against it, else the line and its helpers. */
void end_card(struct pen *pen);
void copy_card(struct pen *pen, const struct card *card);
/* Turns the card into a comment, with a warning unless `why` is NULL. */
void comment_out(struct pen *pen, const struct card *card, const char *why);
void because(struct pen *pen, const char *reason);
void heed(struct pen *pen, const struct portability *portability);
/* An error: the target has no way to say this. */
void cannot_express(struct pen *pen, const char *what);
static inline bool is_same_dialect(const struct pen *pen) {
    return pen->deck->dialect == pen->target;
}
/* The target has no formula and no m= on R, C and L. */
static inline bool has_only_plain_passives(const struct pen *pen) {
    return pen->target == SPICE3 || pen->target == PSPICE;
}
static inline bool is_multiplied(const struct pen *pen) {
    return !pen->is_flat && pen->definition->header &&
           pen->marks[pen->definition->header->id] & MULTIPLIED;
}
/* For the reference, the temperature is a number unless it is swept. */
static inline bool temperature_is_known(const struct pen *pen) {
    return pen->is_for_reference && !pen->circuit->sweeps_temperature;
}
/* A new name for a helper of this card. */
const char *helper_name(struct pen *pen);

/* Names, as the target can read them. */
bool name_is_safe(const struct pen *pen, struct word name);
const char *name_text(struct pen *pen, struct word name);
const char *node_text(struct pen *pen, struct word name);
/* These may lead into a subcircuit. */
const char *probed_node_text(struct pen *pen, struct word name);
const char *sensed_element_text(struct pen *pen, struct word name);
const char *parameter_text(struct pen *pen, struct word name);
/* Where a subcircuit declares it, or a call passes it. */
const char *local_parameter_text(struct pen *pen, struct word name);

/* A number, or an expression in braces. */
const char *value_text(struct pen *pen, const struct expr *value);
/* Without braces. `is_source`: it goes into a behavioural source. */
const char *formula_text(struct pen *pen, const struct expr *expr, bool is_source);
const char *binding_text(struct pen *pen, struct binding *binding);
/* A template in ngspice's parameter language, over operands named x, y, z, a3, a4, ... */
const struct expr *filled_template(struct pen *pen, const char *text,
                                   const struct expr *const *operands, int count);
#define OPERANDS(...)                                                                              \
    (const struct expr *[]){__VA_ARGS__}, COUNT_OF(((const struct expr *[]){__VA_ARGS__}))
const struct expr *number_expr(struct pen *pen, double value);
const struct expr *probe_expr(struct pen *pen, const char *kind, struct word first,
                              struct word second);
/* Whether it depends on a voltage, a current or the time, through parameters and functions too. */
bool varies(struct pen *pen, const struct expr *expr);
bool binding_varies(struct pen *pen, struct binding *binding);

/* Has the reference get its card, though the circuit did not use it. */
void need_binding(struct pen *pen, const struct binding *binding);
/* The same for the bins of the binned models in use. */
void select_bins(struct pen *pen);
void select_meters(struct pen *pen, const signal_vector *signals);
void write_saves(struct pen *pen, const signal_vector *signals);
/* An element's node, or the one behind that terminal's ammeter. */
const char *metered_node_text(struct pen *pen, const struct element_syntax *element, int index,
                              struct word terminal);
/* A value on a call, with names that mean the same to the target. */
const struct expr *passed_value(struct pen *pen, const struct element_syntax *call,
                                const struct assignment *passed);
bool call_makes_copies(const struct element_syntax *call, const struct definition *callee);

void write_element(struct pen *pen, const struct element_syntax *element, enum edit edit);
/* The part of write_element() for sources with a formula; `nodes` are its two ends as text. */
void write_formula_source(struct pen *pen, const struct element_syntax *element, const char *nodes,
                          const struct expr *copies);
void write_formula_passive(struct pen *pen, const struct element_syntax *element,
                           const struct expr *value, const char *nodes, const struct expr *copies);
bool write_switch_as_source(struct pen *pen, const struct element_syntax *element,
                            const struct model_syntax *model, const char *nodes,
                            const struct expr *copies);
bool is_smooth_switch(const struct pen *pen, const struct model_syntax *model);
/* These two are false if the card is still to be written. */
bool write_ideal_diode(struct pen *pen, const struct element_syntax *element,
                       const struct model_syntax *model, const char *nodes,
                       const struct expr *copies);
bool write_idealised_model(struct pen *pen, const struct model_syntax *model);
const struct expr *control_expr(struct pen *pen, const struct element_syntax *element, int index);
void write_law(struct pen *pen, const struct element_syntax *element, bool drives_voltage,
               const char *nodes, const char *formula);
void add_b_source(struct pen *pen, struct text *out, const char *name, const char *nodes,
                  char quantity, const char *formula);
/* A node that a helper holds at the formula's value, */
const char *formula_node(struct pen *pen, const char *formula);
/* or at its derivative in time. */
const char *derivative_node(struct pen *pen, const char *formula);
/* A formula for the element's transfer function or table, applied to `formula`. */
const char *filtered_formula(struct pen *pen, const struct element_syntax *element,
                             const char *formula);
/* Which of .dc, .ac and .tran it has: a bit for each, by enum analysis_kind. */
unsigned analyses_in_deck(const struct deck *deck);
bool mentions_s(const struct expr *expr);
/* Whether it is a proper rational function of s, with no pole at 0. */
bool has_state_space(struct pen *pen, const struct expr *transfer);
/* For such a function. Returns the output node, which bears no load. */
const char *write_state_space(struct pen *pen, const struct expr *transfer, const char *input);
/* table(x, points...) */
const struct expr *table_expr(struct pen *pen, const struct expr *x, const value_vector *points);
/* Whether L and W on the model have to move to its transistors. */
bool model_loses_geometry(const struct pen *pen, const struct model_syntax *model);
void report_undefined(struct pen *pen, const char *what, struct word name);
/* In a flat deck: the value as a number. */
const struct expr *evaluated(struct pen *pen, const struct expr *value);
void write_model(struct pen *pen, const struct model_syntax *model);
void write_directive(struct pen *pen, struct card *card);
/* For the reference, before and after its cards: the settings that no card of the author's gives.
 */
void write_default_temperature(struct pen *pen);
void write_derived_options(struct pen *pen);
void write_shunts(struct text *out, struct pen *pen, const struct circuit_options *options);
void write_analysis(struct pen *pen, const struct analysis_syntax *analysis);
/* Its part for .noise, .pz and .sens. */
void write_small_signal(struct pen *pen, const struct analysis_syntax *analysis);
void add_frequencies(struct pen *pen, const struct sweep_syntax *sweep);
/* In a flat deck, always a number. */
const char *number_or_value(struct pen *pen, const struct expr *value);
void write_output_card(struct pen *pen, const struct card *card);
void write_preamble(struct pen *pen);
void write_postscript(struct pen *pen);
void write_option(struct pen *pen, struct text *out, const char *name, const char *value);
void write_flat_circuit(struct pen *pen, const unsigned char *edits);
void write_circuit_options(struct text *out, struct pen *pen,
                           const struct circuit_options *options);
void note_sensed(struct pen *pen, const struct element_syntax *element);
void note_probes(struct pen *pen, const struct expr *expr);

#endif
