/* Benches, from their plans. A plan's text is SPICE, with two additions:
 *   dut1 c b 0   the part, with its terminals on these nodes;
 *   <name>       a variable of the part, and <name*0.5> a multiple of it. <+> and <-> are the signs
 *                that suit its polarity. */
#ifndef SNA_LIBRARY_BENCH_H
#define SNA_LIBRARY_BENCH_H

#include "library/part.h"

/* One decade of current for each volt on node x, so that a plain .dc sweeps it in decades. */
#define DECADES "exp(2.302585093*v(x))"
/* Of the admittance that a source of 1 V sees at 1 MHz. */
#define CAPACITANCE_AT(source) "ac find {abs(imag(i(" source ")))/6.283185307e6} at=1meg"

struct figure_plan {
    const char *name;
    const char *unit; /* NULL for a step on the way to a figure */
    const char *condition;
    const char *measure; /* a .meas card, without its keyword and name */
    const char *needs;   /* a variable without which the part has no such figure */
};

enum temperatures { AT_NOMINAL, AT_THREE_TEMPERATURES };
enum { MOST_FIGURES = 10 };

struct bench_plan {
    const char *name;
    enum temperatures temperatures;
    const char *cards;
    struct figure_plan figures[MOST_FIGURES];
};

void set_number(struct library_part *part, const char *name, double value);
void set_text(struct library_part *part, const char *name, const char *text);
double number_of(const struct library_part *part, const char *name);
/* The nearest of 1, 2, 5, 10 ..., and the nearest that is not above. Benches are scaled in these
 * steps, so that their conditions read like a datasheet's. */
double round_number(double value);
double round_down(double value);

/* To SPICE it is ground by its name, whatever it is connected to. */
bool pin_is_ground(const struct library_part *part, int pin);
const char *fill_in(const struct library_part *part, const char *text);
/* The part's card, with a node for each pin rather than for each terminal. */
const char *part_on_nodes(const struct library_part *part, const char *nodes);
void add_figure(struct text *cards, const struct library_part *part,
                const struct figure_plan *figure);
/* Filled in, with its temperatures and figures. */
const char *plan_cards(const struct library_part *part, const struct bench_plan *plan);
void add_bench(struct library_part *part, const struct bench_plan *plan);

/* A deck of those cards, which uses the library as it was read. */
struct deck *bench_deck(struct job *job, struct deck *library, const char *cards);
/* A deck that runs by itself. `includes` are the cards that bring in the library. */
const char *whole_bench(const struct library_part *part, struct bench_text bench,
                        const char *includes);
/* What follows the title and those cards. */
const char *cards_of_whole_bench(const char *text);

#endif
