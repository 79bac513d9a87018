/* Shared by the parsers of the kinds of element. */
#ifndef SNA_DECK_ELEMENT_H
#define SNA_DECK_ELEMENT_H

#include "deck/syntax.h"

#define ELEMENT_LETTERS "rclkviefghbbtndqjmswx" /* by enum element_kind */

struct element_parser {
    struct cursor cursor;
    struct arena *arena;
    struct job *job;
    struct deck *deck;
    const struct definition *definition;
    struct element_syntax *element;
    bool has_points_file, is_port;
    struct expr *port_impedance;
    struct expr *cycles; /* of a sine that ends */
};

void parse_nodes(struct element_parser *parser, int count);
/* NAME=VALUE or a flag: one, or all to the end of the card. */
void parse_assignment(struct element_parser *parser);
void parse_assignments(struct element_parser *parser);
void parse_independent_source(struct element_parser *parser);
void parse_controlled_source(struct element_parser *parser);
void parse_behavioural_source(struct element_parser *parser);
/* Values into element->values, up to the end or an assignment. Parentheses mean nothing. */
void parse_numbers(struct element_parser *parser);
/* After PWL FILE. */
void parse_points_file(struct element_parser *parser);

/* Each after the input of a filter: a function of s, */
void parse_transfer(struct element_parser *parser);
/* HSPICE's LAPLACE or POLE, */
void parse_transfer_lists(struct element_parser *parser, bool are_roots);
/* the table of FREQ, or the limits of CHEBYSHEV. */
void parse_response(struct element_parser *parser);
void parse_chebyshev(struct element_parser *parser);
/* As text in s; NULL after an error. `values` are the edges, the ripple and the rejection. */
const char *chebyshev_transfer(struct element_parser *parser, struct word type, double *values,
                               int count);

/* Turns parasitics and shorthands into the parts that they stand for. */
void expand_element(struct element_parser *parser);

/* Adds the part that holds a capacitor's or an inductor's initial condition, if it needs one.
 * Returns the element's new second node. */
struct word hold_element_condition(struct element_parser *parser, struct word plus,
                                   struct word minus);
/* The same for the entries of .ic. */
void hold_card_conditions(struct cursor *cursor, struct deck *deck, const struct card *card,
                          struct directive_syntax *directive);
struct word helper_node(struct element_parser *parser, const char *role);

/* A part named after the element and its role, without nodes. */
struct element_syntax *add_part(struct element_parser *parser, enum element_kind kind,
                                const char *role, struct expr *value);
/* The element itself, on these nodes, as the first of its parts. */
void add_core(struct element_parser *parser, const struct word *nodes, int count);

/* integrals.c: sdt(), idt() and delay() in the element's value become parts. */
void expand_integrals(struct element_parser *parser);
/* A numbered part, and a node for the next one. */
struct element_syntax *add_helper(struct element_parser *parser, enum element_kind kind,
                                  struct expr *value, struct word from, struct word to);
struct word new_helper_node(struct element_parser *parser);
/* These take and give formulas. The second is 0 at the operating point, and else the input. */
const char *filtered_signal(struct element_parser *parser, const char *input, const char *transfer);
const char *signal_from_rest(struct element_parser *parser, const char *input);
/* A node whose voltage starts at 0, and then rises at the rate that it is driven with. */
struct word add_integrator(struct element_parser *parser);
void drive_integrator(struct element_parser *parser, struct word node, const char *rate,
                      const char *small_signal_rate);

void parse_code_model(struct element_parser *parser);
/* O or U. False, with nothing read, unless it names a model of such a line. */
bool parse_lossy_line(struct element_parser *parser);
/* DEC|OCT|LIN COUNT FIRST LAST, or LIST. */
void parse_frequencies(struct cursor *cursor, struct analysis_syntax *analysis);
/* The part of card_analysis() for .noise, .pz and .sens. */
const struct analysis_syntax *small_signal_card(struct job *job, struct deck *deck,
                                                const struct card *card);

void quirk(struct element_parser *parser, unsigned read_alike, const char *what);
/* Stops at a feature that we can't solve, and that only `dialects` can. */
void give_up(struct element_parser *parser, unsigned dialects, const char *feature);
/* An expression of our own making. */
struct expr *synthesize(struct element_parser *parser, const char *format, ...) PRINTF_LIKE(2);
/* The text of a value, or `absent`. */
const char *text_of(struct element_parser *parser, const struct expr *value, const char *absent);
struct expr *remove_assignment(struct element_syntax *element, const char *name);

#endif
