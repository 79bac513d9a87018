/* Test benches for the subcircuits and models of a library that has none. */
#ifndef SNA_LIBRARY_BENCH_H
#define SNA_LIBRARY_BENCH_H

#include "deck/syntax.h"

/* The bench's cards, without a title or the line that includes the library. `card` is a
 * .subckt or a .model at the library's top level. NULL after an error. */
const char *bench_cards(struct job *job, struct deck *library, struct card *card);
/* A deck of those cards, which uses the library as it was read. */
struct deck *bench_deck(struct job *job, struct deck *library, const char *cards);
struct word defined_name(const struct card *card);

#endif
