/* The flat circuit: subcircuits expanded, parameters evaluated, names resolved.
 * Flat names follow ngspice: node x1.x2.n, element r.x1.x2.r1. */
#ifndef SNA_CIRCUIT_CIRCUIT_H
#define SNA_CIRCUIT_CIRCUIT_H

#include "circuit/plan.h"
#include "expr/formula.h"

enum { GROUND = 0 };
#define DEFAULT_GMIN 1e-12

struct setting {
    const char *name;
    double value; /* 1 for a flag */
    const char *at;
};
typedef VECTOR(struct setting) setting_vector;

struct model {
    const char *name, *type;
    int number; /* in the circuit's list */
    const struct card *card;
    const struct model_syntax *syntax;
    setting_vector settings;
    struct model *earlier; /* of the same card, with other values */
};

/* Of a resistor: coefficient |I|^current_exponent / f^frequency_exponent, in A^2/Hz. */
struct flicker {
    double coefficient, current_exponent, frequency_exponent;
};

/* What only some elements have. */
struct element_detail {
    int_vector nodes;    /* all of them */
    int_vector controls; /* elements */
    setting_vector settings;
    const struct model *model;
    double copies;      /* in parallel: its own m= times those of the calls around it */
    double call_copies; /* those of the calls alone */
    enum shape shape;
    double_vector arguments;
    bool has_dc;
    double ac_magnitude, ac_phase; /* degrees */
    const struct formula *formula, *transfer;
    const struct response *response; /* in the place of `transfer` */
    bool is_storage;                 /* a formula that stands for a capacitor or an inductor */
    const struct flicker *flicker;   /* may be NULL */
    /* What a device can tell of its operating point, as in @m1[gm]. network_build() sets it. */
    const char *const *output_names;
    int output_count;
};

struct element {
    const struct card *card;
    struct element_detail *detail; /* may be NULL */
    double value;                  /* ohms, farads, henries, DC value, gain or coupling */
    int node[2];
    enum element_kind kind;
};

struct node_voltage {
    int node;
    double value;
    const char *at;
};
typedef VECTOR(struct node_voltage) node_voltage_vector;

/* A helper source of 0 V, whose current flows into a terminal of a transistor or a call's pin. */
struct ammeter {
    int element;
    const struct card *card; /* its owner's */
    const char *owner;       /* x1.q1 */
    struct word terminal;    /* a letter, or the pin's name */
};

/* .option wnflag. The default is by finger too, but plain ngspice must be told so. */
enum bin_width { BIN_BY_DEFAULT, BIN_BY_WHOLE_WIDTH, BIN_BY_FINGER };

struct circuit_options {
    double temperature, nominal_temperature; /* degrees Celsius */
    double gmin, scale, default_length, default_width, default_drain_area, default_source_area;
    double shunt_conductance, shunt_capacitance; /* from every node to ground */
    double has_noise_analysis;                   /* 1 or 0, for the models */
    enum bin_width bin_width;
};

struct circuit {
    struct arena *arena;
    struct deck *deck;
    const struct variant *variant;
    struct names nodes, element_names; /* numbered as `elements` */
    VECTOR(struct element) elements;
    VECTOR(struct model *) models;
    VECTOR(struct ammeter) ammeters; /* in the order of their elements */
    VECTOR(struct analysis) analyses;
    string_vector skipped_analyses;
    string_vector result_names;      /* of the runs so far, by the index of a SIGNAL_RESULT */
    const struct card *only_skipped; /* set if all that the deck asks for is skipped */
    node_voltage_vector initial_voltages, guessed_voltages; /* .ic, .nodeset */
    struct circuit_options options;
    int *uses; /* of each card and binding, by id */
    struct scope *top;
    const char *binned_by_finger; /* where BIN_BY_DEFAULT first made a difference */
    bool sweeps_temperature;
    bool has_details; /* some element has */
};

/* NULL after an error, its own or an earlier one of the job. */
struct circuit *circuit_build(struct job *job, struct arena *arena, struct deck *deck,
                              const struct variant *variant);

/* Only the top level's parameters, for circuit_number(). */
struct circuit *circuit_outline(struct job *job, struct arena *arena, struct deck *deck,
                                const struct variant *variant);
/* The deck's own that are in force, without its script's. */
card_vector analysis_cards(struct job *job, struct arena *arena, struct deck *deck,
                           const struct variant *variant);

static inline const char *node_name(const struct circuit *circuit, int node) {
    return circuit->nodes.list.items[node];
}
static inline const char *element_name(const struct circuit *circuit, int element) {
    return circuit->element_names.list.items[element];
}
static inline double element_copies(const struct element *element) {
    return element->detail ? element->detail->copies : 1;
}
/* A node or element that we added, such as the one behind an Rser. */
bool is_helper_node(const char *name);
bool is_helper_element(const char *name);

/* NULL if the element is none. */
const struct ammeter *ammeter_of(const struct circuit *circuit, int element);
/* "cbes" or "dgsb" for a transistor; else empty. */
const char *terminal_letters(enum element_kind kind);
static inline int metered_terminal_count(const struct element *transistor) {
    return transistor->detail->nodes.count < 4 ? transistor->detail->nodes.count : 4;
}
/* The element that gives the current into a transistor's terminal, or NOT_FOUND. */
int terminal_ammeter(const struct circuit *circuit, int element, int terminal);

/* The input of a .noise or a .pz if it has no AC value, which ngspice needs; else NOT_FOUND. */
int silent_input(const struct circuit *circuit, const struct analysis *analysis);

/* These take every simulator's way to write a flat name; NOT_FOUND if there is none. */
int circuit_find_node(const struct circuit *circuit, struct word name);
int circuit_find_element(const struct circuit *circuit, struct word name);

/* The last one of the names in `list` (as for word_in()), or NULL. */
const struct setting *setting_find(const setting_vector *settings, const char *list);
double setting_or(const setting_vector *settings, const char *list, double absent);

/* For cards that look at the circuit from outside. `measurements` may be NULL. */
bool circuit_number(double *out, struct job *job, struct circuit *circuit, const struct expr *expr);
const struct formula *circuit_formula(struct job *job, struct circuit *circuit,
                                      const struct expr *expr, const struct names *measurements);

#endif
