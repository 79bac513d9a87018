/* What a deck asks to have run: its variants, and the analyses of each. */
#ifndef SNA_CIRCUIT_PLAN_H
#define SNA_CIRCUIT_PLAN_H

#include "deck/syntax.h"

/* A .tran without a step has this many. */
enum { DEFAULT_TIME_STEPS = 1000 };

/* Those that say how ngspice solves a circuit. None can name a file or a command. */
#define NGSPICE_SOLVER_OPTIONS                                                                     \
    "reltol abstol vntol chgtol trtol pivrel pivtol itl1 itl2 itl4 itl6 srcsteps gminsteps "       \
    "gminfactor method maxord xmu noopiter noopac klu sparse minbreak ramptime convlimit "         \
    "convstep convabsstep nodedamping absdv reldv oldlimit bypass copynodesets epsmin"

enum target_kind {
    TARGET_ELEMENT,
    TARGET_PARAMETER,
    TARGET_TEMPERATURE,
    TARGET_SETTING, /* OWNER:NAME, on a model's or an element's card */
    TARGET_CHANGE   /* only the name and value of a script's change or an .alter, for outputs */
};

struct override {
    enum target_kind kind;
    const char *name, *at;
    double value;
};

enum change_kind {
    CHANGE_ELEMENT,
    CHANGE_MODEL,
    CHANGE_PARAMETER,
    CHANGE_OPTION,
    CHANGE_SOLVER_OPTION
};

/* One of a script's commands alter, altermod, alterparam and option. */
struct change {
    enum change_kind kind;
    const char *owner; /* a flat element or model, a subcircuit, or "" */
    const char *name;  /* "" for an element's own value */
    const char *at;
    double_vector values;
    const char *text;   /* the values, as ngspice gets them */
    bool is_worked_out; /* that text is not simply the author's */
};
typedef VECTOR(struct change) change_vector;

/* Whether ngspice calls the element's own value so. */
bool names_own_value(enum element_kind kind, struct word parameter);
/* SHAPE_NONE unless it gives a source a waveform. */
enum shape change_shape(const struct change *change);
/* r1, m1:w or temp */
const char *change_title(struct arena *arena, const struct change *change);

struct scripted_measurement;

/* A script's `fourier`, as a .four card for one transient. */
struct fourier_command {
    const struct card *card, *analysis;
};

/* Which terminals get a source of 0 V that gives their current. */
enum ammeters { AMMETERS_AS_ASKED, AMMETERS_NOWHERE, AMMETERS_EVERYWHERE /* on each transistor */ };

/* One step of .step, one of several temperatures, or the circuit as a script has left it. */
struct variant {
    VECTOR(struct override) overrides;
    const char *label; /* "r1=1000 temp=50"; NULL for the deck as it stands */
    /* A .dc that SPICE3 has no form for (a parameter, a list, decades) is run point by point,
     * each a variant with this card as its only analysis. */
    const struct card *only;
    enum ammeters ammeters;
    struct deck *deck; /* after .alter; else NULL */
    /* From a script: */
    change_vector changes;
    card_vector analyses; /* in the place of the deck's; NULL stands for an operating point */
    VECTOR(const struct scripted_measurement *) measurements;
    VECTOR(struct fourier_command) fourier_commands;
};

struct plan {
    VECTOR(struct variant) variants;
};

struct grid {
    enum spacing spacing;
    double start, stop;
    double step; /* a difference, or for decades and octaves the points in one */
    int count;
    const double *list;
    double per_decade; /* as the card of an AC sweep gives it */
};

struct sweep {
    enum target_kind kind;
    const char *name;
    int element;
    struct grid grid;
};

struct terminal_pair {
    int plus, minus;
};

struct analysis {
    enum analysis_kind kind;
    const struct card *card; /* NULL for the .op of a deck that names no analysis */
    int sweep_count;
    struct sweep sweeps[2]; /* .dc: the first runs fastest */
    struct grid frequencies;
    double step, stop, start, largest_step; /* .tran; the last is 0 if not given */
    bool uses_initial_conditions;
    const struct formula *output; /* .tf, .noise, .sens: one input, a voltage or a current */
    int input; /* a source; for .pz the V source across its input, or NOT_FOUND */
    bool is_integrated,
        asks_for_shares; /* a .noise is two analyses: its spectrum, then its totals */
    struct terminal_pair input_port, output_port; /* .pz */
    bool input_is_current, wants_poles, wants_zeros, opens_ac_sources;
    bool is_derived;               /* an .op or .ac of ours, beneath the analysis of `card` */
    struct named_results *results; /* only in a run's own copy */
};

static inline bool is_in_frequency(const struct analysis *analysis) {
    return analysis->frequencies.count || analysis->kind == ANALYSIS_PZ;
}

/* Always has at least one variant, so that errors in the rest of the deck are found too. */
struct plan plan_read(struct job *job, struct deck *deck);
const struct override *variant_override(const struct variant *variant, enum target_kind kind,
                                        struct word name);
/* Whether plain ngspice has no way to run it. */
bool variant_is_stepped(const struct variant *variant);
double grid_value(const struct grid *grid, int index);
/* Whether it must be run point by point. */
bool sweep_is_pointwise(const struct deck *deck, const struct analysis_syntax *analysis);
enum target_kind sweep_target_kind(const struct deck *deck, const struct sweep_syntax *sweep);

#endif
