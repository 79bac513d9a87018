/* What a deck asks to have run: its variants, and the analyses of each. */
#ifndef SNA_CIRCUIT_PLAN_H
#define SNA_CIRCUIT_PLAN_H

#include "deck/syntax.h"

/* A .tran without a step has this many. */
enum { DEFAULT_TIME_STEPS = 1000 };

enum target_kind { TARGET_ELEMENT, TARGET_PARAMETER, TARGET_TEMPERATURE };

struct override {
    enum target_kind kind;
    const char *name, *at;
    double value;
};

/* Which terminals get a source of 0 V that gives their current. */
enum ammeters { AMMETERS_AS_ASKED, AMMETERS_NOWHERE, AMMETERS_EVERYWHERE /* on each transistor */ };

/* One step of .step, or one of several temperatures. */
struct variant {
    VECTOR(struct override) overrides;
    const char *label; /* "r1=1000 temp=50"; NULL for the deck as it stands */
    /* A .dc that SPICE3 has no form for (a parameter, a list, decades) is run point by point,
     * each a variant with this card as its only analysis. */
    const struct card *only;
    enum ammeters ammeters;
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

struct analysis {
    enum analysis_kind kind;
    const struct card *card; /* NULL for the .op of a deck that names no analysis */
    int sweep_count;
    struct sweep sweeps[2]; /* .dc: the first runs fastest */
    struct grid frequencies;
    double step, stop, start, largest_step; /* .tran; the last is 0 if not given */
    bool uses_initial_conditions;
    const struct formula *output; /* .tf: one input, a voltage or a current */
    int input;
};

/* Always has at least one variant, so that errors in the rest of the deck are found too. */
struct plan plan_read(struct job *job, struct deck *deck);
const struct override *variant_override(const struct variant *variant, enum target_kind kind,
                                        struct word name);
double grid_value(const struct grid *grid, int index);
/* Whether it must be run point by point. */
bool sweep_is_pointwise(const struct deck *deck, const struct analysis_syntax *analysis);
enum target_kind sweep_target_kind(const struct deck *deck, const struct sweep_syntax *sweep);

#endif
