/* A subcircuit or model of a library: what it is, and the benches that measure it. */
#ifndef SNA_LIBRARY_PART_H
#define SNA_LIBRARY_PART_H

#include "circuit/circuit.h"
#include "library/declarations.h"
#include "library/roles.h"
#include "outcome/datasheet.h"

/* A kind's terminals are numbered from 0, in the order that kinds.c gives. Several pins may share
 * one, and a pin that has none is one of these. */
enum { PIN_OPEN = -1, PIN_GROUNDED = -2 };

/* How many elements of each sort the part has, its subcircuits' included. */
struct census {
    int of_kind[ELEMENT_KIND_COUNT];
    int elements, transistors;
    int sources; /* independent or controlled */
    bool is_passive, is_linear;
    bool has_flicker_noise;
    bool uses_ground; /* besides its pins */
};

struct variable {
    const char *name, *text; /* without a text it is a number */
    double value;
};

struct library_part {
    struct job *job;
    struct deck *library;
    struct card *card;
    struct word name;
    const struct definition *definition; /* NULL for a model */
    const struct model_syntax *model;    /* NULL for a subcircuit */
    struct declaration declared;
    int pin_count;
    char letter;           /* of the element that uses it */
    const char *arguments; /* after its name on that element's card */

    /* Its structure: */
    const struct circuit *circuit; /* the part alone; NULL if it cannot be built */
    int *pin_nodes;
    const enum pin_role *roles; /* by pin; NULL for a model */
    struct census census;

    /* What it is: */
    bool is_connected; /* the search for its pins is over */
    enum part_kind kind;
    int *terminals; /* by pin */
    int polarity;   /* -1 for PNP, a P channel or a negative regulator */
    double supply;
    struct logic_cell *cell;

    VECTOR(struct variable) variables;
    bench_vector benches;  /* their cards alone */
    struct arena *scratch; /* of the latest probe */
    long search_steps;     /* that its probes have spent in vain on operating points */
};

/* `card` is a .subckt or a .model at the library's top level. False after an error. */
bool part_open(struct library_part *out, struct job *job, struct deck *library, struct card *card,
               struct declaration declared);
struct word defined_name(const struct card *card);
/* A model's pins have their numbers for names. */
struct word pin_name(const struct library_part *part, int pin);
/* The first pin on that terminal, or NOT_FOUND. */
int pin_on(const struct library_part *part, int terminal);
/* Puts `pins` on the first terminals, in their order, and all others on `rest`. */
void connect_pins(struct library_part *part, const int *pins, int count, int rest);

#endif
