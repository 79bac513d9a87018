/* The steps of the method for one circuit, in symbols. They come from running the programs of
 * the very system that `solve` uses, over sums in place of doubles. */
#ifndef SNA_EXPLAIN_DERIVATION_H
#define SNA_EXPLAIN_DERIVATION_H

#include "analysis/run.h"
#include "explain/explain.h"
#include "explain/symbolic.h"

struct symbolic_system {
    int rows, columns;
    const char **equations; /* what each row says */
    int *unknowns;          /* symbols */
    struct sum *matrix;     /* row by row */
    struct sum *right_side;
};

/* An admittance between two supernodes, with the sources on its path as Rule 2 counts them for
 * `from`. */
struct crossing {
    int branch, from, to;
    struct sum admittance, sigma;
};

struct definition_in_symbols {
    int branch, symbol;
    struct sum value;
    bool is_current; /* of a branch that controls, not the value of a taped source */
    int_vector tree; /* for one inside a supernode: the nodes of its rooted source tree */
};

struct closed_form {
    const char *output;
    struct sum numerator, denominator;
};

struct derivation {
    struct job *job;
    struct algebra algebra;
    const struct circuit *circuit;
    const struct network *network;
    const struct system *system;
    const char *regime; /* in words */
    double frequency;
    bool is_summary, has_s, has_stimulus, has_conditions;
    const double *state; /* the numbers */
    int width;

    int s;
    int *node_symbols, *current_symbols; /* by node; by branch, 0 until needed */
    struct sum *values, *gains, *drives; /* by branch, by control, by branch */
    int *taped_symbols;                  /* by branch, or NOT_FOUND */
    struct sum *voltages; /* by node: its local reference plus source voltages, still taped */
    VECTOR(struct crossing) crossings;
    int_vector inner_admittances; /* with both ends in one supernode */
    struct symbolic_system taped, untaped;
    VECTOR(struct definition_in_symbols) definitions;
    struct sum *slots; /* the system's, in the unknowns and the sources */
    struct closed_form closed_form;
};

/* start.c: whether the circuit in s can, and must, have the transient's initial conditions. */
bool starts_from_conditions(const struct derivation *derivation, const struct analysis *transient);
/* These take a branch. The first gives volts or amperes. */
double initial_condition(const struct derivation *derivation, int number);
bool is_step_source(const struct derivation *derivation, int number);
double complex starting_drive(const struct derivation *derivation, int number, double complex s);
/* symbols.c */
void name_symbols(struct derivation *derivation, const struct solver *solver);
/* derive.c: false if it is too large to write out. */
bool derive(struct derivation *derivation);
const char *kcl_label(const struct derivation *derivation, int current_supernode);
/* In the unknowns and the sources. */
struct sum untaped_voltage(const struct derivation *derivation, int node);
struct sum untaped_current(struct derivation *derivation, int number);
/* closed_form.c: false after an error. */
bool solve_closed_form(struct derivation *derivation, struct circuit *circuit, const char *output);

const char *supernode_label(struct arena *arena, int supernode);
double complex derivation_value(const struct derivation *derivation, int index);
const char *number_text(struct arena *arena, double complex value);

const char *closed_form_text(struct derivation *derivation, enum notation notation);

void write_json(struct text *out, struct derivation *derivation);
void write_dot(struct text *out, struct derivation *derivation);
void write_narrative(struct text *out, struct derivation *derivation, enum notation notation);
/* The picture as SVG, by Graphviz; NULL if that is not to be had. */
const char *draw_picture(struct derivation *derivation);

#endif
