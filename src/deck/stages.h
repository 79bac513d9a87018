/* The stages of deck_read(), in order. */
#ifndef SNA_DECK_STAGES_H
#define SNA_DECK_STAGES_H

#include "deck/deck.h"
#include "deck/file.h"

struct line_reader {
    struct source *source;
    size_t offset;
    bool is_lost; /* a line was past the limit */
};

/* The next card of a source, or comment line; false at the end. Joins continuation lines and
 * blanks comments in the working text. `comments` gets those that lie inside the card. */
bool next_card(struct card *out, word_vector *comments, struct line_reader *reader,
               struct job *job);
enum card_kind directive_kind(struct word keyword);
void report_unknown_directive(struct job *job, const struct card *card);

/* A file that a card names: beside its own file, in an -I folder, or beside the deck. Else NULL. */
const char *file_locate(struct job *job, const struct deck *deck, const struct source *includer,
                        struct word name);
/* For one that file_locate() does not find: by the environment's variables, or with a warning by
 * the end of its path. */
const char *file_locate_moved(struct job *job, const struct deck *deck,
                              const struct source *includer, struct word name);
/* False, with an error, if --confine forbids it. */
bool file_is_allowed(struct job *job, const struct deck *deck, const char *path, const char *at);

/* Fills deck->cards from the deck's own text. */
bool split_deck(struct job *job, struct deck *deck, struct bytes text);
void detect_dialect(struct job *job, struct deck *deck);
void build_structure(struct job *job, struct deck *deck);

#endif
