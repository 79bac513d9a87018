/* Nodes to the body of a C function. */
#ifndef SNA_MODELGEN_CODE_H
#define SNA_MODELGEN_CODE_H

#include "modelgen/placement.h"

/* The values that one stage hands on to later ones, in the array `kept`. */
struct keeping {
    int_vector nodes; /* by slot */
    int_vector slots; /* by node, or NOT_FOUND */
};

int keep(struct keeping *keeping, int node);
/* The slot as C. */
const char *kept_text(const struct graph *graph, struct keeping *keeping, int node);
/* Nodes of earlier stages are kept. */
void write_body(struct text *out, const struct graph *graph, struct keeping *keeping,
                enum stage stage, effect_vector effects);
/* lane_code.c: the stage of the bias, for several instances at once. False, with nothing written,
 * if it holds a loop. */
bool write_body_in_lanes(struct text *out, const struct graph *graph, struct keeping *keeping,
                         effect_vector effects, int lanes);
const char *number_text(double number);

/* What those two share. */
struct writer {
    struct text *out;
    struct keeping *keeping;
    struct placement placement;
    struct line line; /* that the C compiler takes the next one for */
};

const char *name_of(struct writer *writer, int number);
const char *sign_of(enum op op);
/* Whether devices/lane_functions.h has it. */
bool has_own_function(const char *name);
/* All that comes from one line of the model goes on one line. */
void move_to(struct writer *writer, struct line line);

#endif
