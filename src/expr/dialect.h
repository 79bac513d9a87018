/* Where the simulators differ in what the same text means. The reader accepts the
 * syntax of all of them at once; the dialect decides only between meanings. */
#ifndef SNA_EXPR_DIALECT_H
#define SNA_EXPR_DIALECT_H

#include "base/text.h"
#include "expr/operation.h"

enum dialect { NGSPICE, PSPICE, LTSPICE, HSPICE, XYCE, SPICE3, DIALECT_COUNT };

/* Sets of dialects. ngspice has two expression languages, one for parameters and one
 * for behavioural sources, and so two members. */
enum {
    IN_NGSPICE_PARAM = 1 << NGSPICE,
    IN_PSPICE = 1 << PSPICE,
    IN_LTSPICE = 1 << LTSPICE,
    IN_HSPICE = 1 << HSPICE,
    IN_XYCE = 1 << XYCE,
    IN_SPICE3 = 1 << SPICE3,
    IN_NGSPICE_SOURCE = 1 << DIALECT_COUNT,
    IN_NGSPICE = IN_NGSPICE_PARAM | IN_NGSPICE_SOURCE,
    IN_ALL = 2 * IN_NGSPICE_SOURCE - 1
};

static inline unsigned dialect_bit(enum dialect dialect, bool behavioural) {
    return dialect == NGSPICE && behavioural ? IN_NGSPICE_SOURCE : 1U << dialect;
}

static inline unsigned dialect_set(enum dialect dialect) {
    return dialect_bit(dialect, false) | dialect_bit(dialect, true);
}

struct dialect_rules {
    const char *name, *title;
    const char *ground_names; /* besides 0, as for word_in() */
    double temperature;       /* the default of both temp and tnom, in degrees Celsius */
    double inductor_resistance;
    bool x_is_mega, a_is_atto, reads_4k7;
    bool dollar_starts_comment; /* even if no space follows */
    bool dollar_g_is_global;
    bool model_value_scales;      /* R= on a resistor's model is a factor, not a default */
    bool conditions_hold_at_rest; /* .ic counts in .op too */
    bool element_conditions_hold; /* IC= counts without UIC */
    bool pulse_width_may_be_zero, pulse_edge_follows_width;
};

/* What later versions of ngspice have changed. With nothing set, these are the meanings of 39.
 * reference/versions.c says which version has which. */
struct version_rules {
    bool a_is_atto;
    bool nr_defaults_to_two;     /* a diode's */
    bool has_revised_diode;      /* in its reverse recombination current, and its sidewall */
    bool jfet_has_emission;      /* its parameter N */
    bool has_revised_vdmos;      /* in its defaults, THETA and TCVTH */
    bool has_revised_modulation; /* AM and SFFM take other values, and are 0 until their delay */
    bool sffm_has_signal_first;  /* before the carrier's frequency */
    bool has_revised_mos_noise;  /* levels 1 to 3, with NLEV */
    bool zero_resistance_is_tiny;
    bool has_bsim_483;          /* every BSIM4 of version 4.8 runs as 4.8.3 */
    bool last_bin_wins;         /* for a size on the edge between two bins of a model */
    bool voltage_pulse_repeats; /* without a period too; and its width may be 0 */
};

const struct dialect_rules *dialect_rules(enum dialect dialect);
bool dialect_named(enum dialect *out, struct word name);

struct constant {
    const char *name;
    double value;
    unsigned dialects; /* that have it */
};
/* NULL if there is none. */
const struct constant *constant_named(struct word name);
/* k/q in volts a kelvin, for the name vt. */
#define VOLTS_PER_KELVIN 8.617333262e-5

enum { ANY_ARITY = -1 };

/* One way to write an operation, and the dialects in which it has that meaning. */
struct spelling {
    const char *text;
    int arity;
    enum operation operation;
    unsigned dialects;
};

/* What `text` means in the dialect, or else in the first dialect that has it; NULL if in none. */
const struct spelling *spelling_read(struct word text, int arity, unsigned dialect);
/* A spelling that means `operation` in all of `dialects`, or NULL. */
const struct spelling *spelling_for(enum operation operation, unsigned dialects);
/* NULL past the last. */
const struct spelling *spelling_at(int index);

#endif
