/* Expressions as the author wrote them. Names and operators get their meaning
 * later, from the scope and the dialect, when the expression is bound or rewritten. */
#ifndef SNA_EXPR_EXPR_H
#define SNA_EXPR_EXPR_H

#include "base/job.h"
#include "expr/dialect.h"
#include "expr/formula.h"

/* How to read: where messages go, where trees live, and in which dialect. */
struct reading {
    struct job *job;
    struct arena *arena;
    enum dialect dialect;
    bool dialect_is_guess; /* then a value that depends on it gets a warning */
    bool a_is_atto;        /* to the version of ngspice that is followed */
    bool is_output;        /* of .print and its kin, which can ask more of a device */
};

enum expr_kind {
    EXPR_NUMBER,
    EXPR_NAME,
    EXPR_OPERATOR,
    EXPR_CALL,
    EXPR_PROBE, /* v(a,b), i(v1), vdb(a): the operands are EXPR_NAMEs of nodes or an element. In
                 * an output also ic(q1) and its kin, and @m1[gm], whose `word` is the @. */
    EXPR_GROUP  /* in parentheses, braces or quotes; `word` is the opening one */
};

struct expr {
    enum expr_kind kind;
    struct word word;         /* the number, name or operator */
    struct word span;         /* with all operands */
    enum operation operation; /* set only where the dialect has no say */
    double number;
    unsigned read_alike; /* the dialects in which the number's text has this value */
    int depth, count;
    struct expr **operands;
};

struct number {
    double value;
    unsigned read_alike;
};

enum probe_kind {
    NO_DEVICE_PROBE,
    PROBE_TERMINAL_CURRENT,
    PROBE_TERMINAL_VOLTAGE,
    PROBE_PIN_CURRENT,
    PROBE_POWER
};
struct device_probe {
    enum probe_kind kind;
    struct word terminals; /* a letter or digit for each */
    enum part part;
};
/* What a function such as ic, vgs or p asks for in an output. */
struct device_probe device_probe_named(struct word name);
/* The m of vm, or the db of idb. */
bool part_of_suffix(enum part *out, struct word suffix);

bool starts_like_number(struct word text);
/* Reads a number with its scale and unit from the start of `text`; returns its end, or NULL. */
const char *number_read(struct number *out, const struct reading *reading, struct word text);
/* Only what every dialect reads alike and nobody needs a warning for; reports nothing. */
bool number_read_plain(double *out, struct word token);

/* Reads the longest expression at the start of `rest`, and cuts it off. NULL after an error. */
struct expr *expr_parse_prefix(const struct reading *reading, struct word *rest);
struct expr *expr_parse(const struct reading *reading, struct word text);
/* An operation's definition as a tree over x, y and z. */
struct expr *expr_of_definition(struct job *job, struct arena *arena, enum operation operation);
struct expr *expr_number(struct arena *arena, struct word text, struct number number);

/* Without the groups around it. */
const struct expr *expr_inner(const struct expr *expr);
/* Whether it is a number, perhaps signed or in groups. */
bool expr_literal(double *out, const struct expr *expr);
/* Whether it names a voltage, a current, time, temperature or frequency. */
bool expr_is_behavioural(const struct expr *expr);

#endif
