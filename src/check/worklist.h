/* What there is to check under some paths: decks, and the subcircuits and models of libraries. */
#ifndef SNA_CHECK_WORKLIST_H
#define SNA_CHECK_WORKLIST_H

#include "deck/deck.h"

enum item_kind {
    ITEM_DECK,
    ITEM_BENCH,
    ITEM_LIBRARY, /* the errors of a library that belong to none of its subcircuits */
    ITEM_VANISHED /* only the baseline has it */
};

struct item {
    enum item_kind kind;
    const char *path, *subckt, *model;
    bool is_read; /* then `deck` is the result, which may be NULL, and `reading` has its messages */
    struct deck *deck; /* for a bench, the library */
    struct job *reading;
    struct card *card; /* what a bench tests */
    bool is_included;  /* by a deck, which may give it what it lacks */
};
typedef VECTOR(struct item) item_vector;

struct search {
    string_vector paths, excludes;
    string_vector extensions; /* further ones, whose files count if they hold cards */
};

/* In a fixed order. Finding nothing is an error. */
item_vector find_work(struct job *job, const struct search *search, const struct deck_options *options);
/* One item for each subcircuit and model of a library that has been read. */
void add_benches(item_vector *items, struct arena *arena, struct item library);
/* Whether a message of the library's reading is about this item. */
bool concerns(const struct item *item, const struct diagnostic *diagnostic);

#endif
