/* Cards as trees. Every dialect's way to say a thing becomes one form here; a tree
 * remembers which dialects read the card's own text that way. */
#ifndef SNA_DECK_SYNTAX_H
#define SNA_DECK_SYNTAX_H

#include "deck/cursor.h"
#include "expr/response.h"

/* Starts the names of the nodes and elements that we add to a deck. */
#define HELPER_PREFIX "sna_"

/* Any of these makes a diode LTspice's idealised one. */
#define IDEAL_DIODE_PARAMETERS "ron roff vfwd vrev rrev"
#define SOLVED_MODEL_TYPES "r c l d npn pnp lpnp njf pjf nmos pmos vdmos sw csw vswitch iswitch"

/* The options that change the circuit, rather than how it is solved. */
#define CIRCUIT_OPTIONS "temp tnom gmin scale defl defw defad defas rshunt cshunt gshunt wnflag"
#define XYCE_PACKAGES                                                                              \
    "timeint nonlin nonlin-tran linsol device output loca parser restart diagnostic sensitivity "  \
    "measure topology"

enum element_kind {
    ELEMENT_RESISTOR,
    ELEMENT_CAPACITOR,
    ELEMENT_INDUCTOR,
    ELEMENT_COUPLING,
    ELEMENT_VOLTAGE_SOURCE,
    ELEMENT_CURRENT_SOURCE,
    ELEMENT_VCVS,
    ELEMENT_CCCS,
    ELEMENT_VCCS,
    ELEMENT_CCVS,
    ELEMENT_FORMULA_VOLTAGE,
    ELEMENT_FORMULA_CURRENT,
    ELEMENT_LINE,
    ELEMENT_NULLOR,
    ELEMENT_DIODE,
    ELEMENT_BJT,
    ELEMENT_JFET,
    ELEMENT_MOSFET,
    ELEMENT_VOLTAGE_SWITCH,
    ELEMENT_CURRENT_SWITCH,
    ELEMENT_SUBCIRCUIT,
    ELEMENT_FOREIGN,
    ELEMENT_KIND_COUNT
};

static inline bool element_drives_voltage(enum element_kind kind) {
    return kind == ELEMENT_VOLTAGE_SOURCE || kind == ELEMENT_VCVS || kind == ELEMENT_CCVS ||
           kind == ELEMENT_FORMULA_VOLTAGE;
}

enum form {
    FORM_PLAIN,
    FORM_EXPRESSION, /* B, VALUE= */
    FORM_POLY,       /* `values` are the coefficients */
    FORM_TABLE,      /* of `value`; `values` are the points */
    FORM_LAPLACE,    /* `transfer` or `response` applied to `value` */
    FORM_DELAY,      /* until it is expanded into a line */
    FORM_CHARGE      /* Q= or FLUX=, in terms of x */
};

enum shape { SHAPE_NONE, SHAPE_PULSE, SHAPE_SIN, SHAPE_EXP, SHAPE_PWL, SHAPE_SFFM, SHAPE_AM };

struct assignment {
    struct word name;
    struct expr *value; /* NULL for a flag, or for text that is no number */
    struct word text;
};
typedef VECTOR(struct assignment) assignment_vector;

struct portability {
    unsigned read_alike; /* the dialects that read the card's text as we do */
    const char *quirk;   /* what stops ngspice, or else some other one */
};

struct element_syntax {
    enum element_kind kind;
    enum form form;
    enum shape shape;
    struct word name, model;
    word_vector nodes;    /* the output's first, then controlling pairs */
    word_vector controls; /* elements */
    struct expr *value, *transfer, *ac_magnitude, *ac_phase;
    const struct response *response;
    value_vector values;
    assignment_vector assignments;
    /* If there are any, these stand for the card: an inductor and its Rser, say. */
    VECTOR(struct element_syntax *) parts;
    struct portability portability;
    const char *unsupported; /* the feature that we can't solve, if any */
};

struct model_syntax {
    struct word name, type;
    assignment_vector assignments;
    word_vector ratings; /* accepted and ignored */
    struct portability portability;
};

/* Each a minimum and a maximum, which is NULL if the card lacks it. */
struct bin_range {
    struct expr *length[2], *width[2];
};

/* One value on a subcircuit call. */
struct passing {
    const struct element_syntax *call;
    const struct definition *callee;
    struct word parameter;
};
enum name_owner { OWNER_CALLER, OWNER_CALLEE, OWNER_CALLER_IF_ANY };

enum analysis_kind {
    ANALYSIS_OP,
    ANALYSIS_DC,
    ANALYSIS_AC,
    ANALYSIS_TRAN,
    ANALYSIS_TF,
    ANALYSIS_NOISE,
    ANALYSIS_PZ,
    ANALYSIS_SENS,
    ANALYSIS_FOURIER, /* a part of a transient, with results of its own */
    ANALYSIS_KIND_COUNT
};
/* Its results have names of their own. If it cannot be done, the deck's others still count. */
static inline bool has_named_results(enum analysis_kind kind) { return kind >= ANALYSIS_NOISE; }

enum spacing { SPACING_LINEAR, SPACING_DECADE, SPACING_OCTAVE, SPACING_LIST };

struct sweep_syntax {
    enum spacing spacing;
    struct word target;
    bool is_parameter;
    value_vector values; /* start, stop and step or count; or the list */
};

struct analysis_syntax {
    enum analysis_kind kind;
    VECTOR(struct sweep_syntax) sweeps; /* .dc, .step; for .ac one, without a target */
    struct expr *step, *stop, *start, *largest_step;
    bool uses_initial_conditions;
    struct expr *output; /* .tf */
    struct word input;
    value_vector outputs; /* .noise, .sens */
    struct expr *summary; /* .noise */
    struct word ports[4]; /* .pz; the input's are empty if `input` is given */
    bool input_is_current, wants_poles, wants_zeros;
    const struct job *faults; /* of a .noise, .pz or .sens that cannot be read; not yet reported */
    struct portability portability;
};

struct node_value {
    struct word node, other; /* the latter in v(node,other) */
    struct expr *value;
    bool is_current;                     /* `node` is an inductor */
    const struct element_syntax *holder; /* a source that stands for the entry */
};

struct directive_syntax {
    struct word package; /* Xyce's, on .options */
    assignment_vector assignments;
    VECTOR(struct node_value) node_values; /* .ic, .nodeset */
    value_vector values;                   /* .temp */
};

/* Each is NULL after an error. The first two parse a card once and keep the result. */
const struct element_syntax *card_element(struct job *job, struct deck *deck,
                                          const struct definition *definition, struct card *card);
const struct model_syntax *card_model(struct job *job, struct deck *deck,
                                      const struct definition *definition, struct card *card);
/* Also for .step, and for *@step, which is how `convert` writes one for ngspice. */
const struct analysis_syntax *card_analysis(struct job *job, struct deck *deck,
                                            const struct card *card);
const struct directive_syntax *card_directive(struct job *job, struct deck *deck,
                                              const struct card *card);
bool card_is_step(const struct card *card);

/* NAME for a model NAME.12; else empty. */
struct word bin_family(struct word model);
/* NULL after an error. */
const struct bin_range *bin_range(struct job *job, struct deck *deck, struct binding *bin);
/* Whose parameter a name in that value is. */
enum name_owner name_owner(struct job *job, struct deck *deck, const struct passing *passing,
                           struct word name);
/* The last of that name, or NULL. */
const struct assignment *call_passes(const struct element_syntax *call, struct word name);

/* NAME NODE NODE NUMBER, which is nearly all of a large deck, and needs no tree. */
struct plain_element {
    enum element_kind kind;
    struct word name, node[2];
    double value;
};
bool card_plain_element(struct plain_element *out, const struct deck *deck,
                        const struct card *card);

/* The last one of that name, or NULL. */
const struct assignment *assignment_find(const assignment_vector *assignments, const char *name);
struct expr *assignment_value(const assignment_vector *assignments, const char *name);
/* SPICE2's order of terms: by degree, and within a degree as in a dictionary. `factors` lists
 * the controls that one term multiplies, none at first, and steps to those of the next. */
void poly_next_term(struct arena *arena, int_vector *factors, int dimension);
static inline int poly_dimension(const struct element_syntax *element) {
    return element->controls.count ? element->controls.count : element->nodes.count / 2 - 1;
}
const char *analysis_name(enum analysis_kind kind);
const char *shape_name(enum shape shape);
/* Whether the argument is in volts or amperes. */
static inline bool shape_takes_level(enum shape shape, int index) {
    return shape == SHAPE_PWL ? index % 2 == 1 : index < (shape == SHAPE_AM ? 1 : 2);
}
void note_quirk(struct portability *portability, unsigned read_alike, const char *quirk);

#endif
