/* A logic cell. A pattern is a set of its inputs' levels, with the first input in the lowest bit.
 */
#ifndef SNA_LIBRARY_CELL_H
#define SNA_LIBRARY_CELL_H

#include "library/part.h"

enum cell_terminal { CELL_SUPPLY, CELL_GROUND, CELL_INPUT, CELL_OUTPUT };
enum { MOST_CELL_INPUTS = 8 };

/* One step of the timing bench. */
struct cell_step {
    unsigned pattern;
    int input;  /* whose change is timed; NOT_FOUND for none */
    int output; /* that changes with it, or NOT_FOUND */
    bool output_rises;
};

struct logic_cell {
    int_vector inputs, outputs; /* pins */
    char **predicted;           /* by output, by pattern: '0', '1', 'z' or 'x' */
    bool *is_decided;           /* by pattern: it leaves no state, and so has one operating point */
    VECTOR(struct cell_step) steps;
    int flushing_steps; /* the first ones, which put a state into the cell */
    double delay_guess;
};

/* cell_steps.c: each fills `steps`. The second is false if no input acts as a clock. */
void plan_transitions(struct logic_cell *cell, struct arena *arena);
struct switch_network;
bool plan_clocking(struct library_part *part, const struct switch_network *network);
/* By node. `before` may be NULL. */
char *cell_levels(const struct library_part *part, struct arena *arena,
                  const struct switch_network *network, unsigned pattern, const char *before);

/* cell_benches.c: the DC bench's cards, for all patterns that are decided. */
const char *pattern_cards(struct library_part *part);
const char *cell_node(const struct library_part *part, int pin);

#endif
