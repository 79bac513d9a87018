/* Decks made from another by changing its cards: HSPICE's .alter, and a .step of one setting on a
 * card. A card keeps its id, and the new deck lives in the arena that is given. */
#ifndef SNA_DECK_EDIT_H
#define SNA_DECK_EDIT_H

#include "deck/deck.h"

/* Before the structure is built: moves all that follows the first .alter out of the deck. */
void set_alterations_aside(struct deck *deck);
/* With its first .alter block carried out; NULL if it has none, or after an error. */
struct deck *deck_altered(struct job *job, struct arena *arena, const struct deck *deck);
/* With NAME=VALUE on the top level's model or element `owner`. NULL after an error. */
struct deck *deck_with_setting(struct job *job, struct arena *arena, const struct deck *deck,
                               struct word owner, struct word name, double value, const char *at);

#endif
