/* What there is to check under some paths: decks, and the subcircuits and models of libraries. */
#ifndef SNA_CHECK_WORKLIST_H
#define SNA_CHECK_WORKLIST_H

#include "library/declarations.h"

enum item_kind {
    ITEM_DECK,
    ITEM_BENCH,
    ITEM_LIBRARY, /* the errors of a library that belong to none of its subcircuits */
    ITEM_VANISHED /* only the baseline has it */
};

struct item {
    enum item_kind kind;
    const char *path, *subckt, *model, *corner;
    bool is_read; /* then `deck` is the result, which may be NULL, and `reading` has its messages */
    struct deck *deck; /* for a bench, the library */
    struct job *reading;
    struct card *card; /* what a bench tests */
    bool is_included;  /* by a deck, which may give it what it lacks */
    bool is_left_out;  /* since others are singled out; it has not vanished */
    /* Of a library and its parts: */
    declaration_vector declarations;
    const char *includes; /* the cards that bring it into a bench */
    bool needs_models;    /* from a file that is declared */
    int shelf;            /* on which it is read with them, or NOT_FOUND */
    /* Release 0.1.0 read all sections as one library, and passed over included files. */
    bool is_only_for_old_baseline, is_new_since_release;
};
typedef VECTOR(struct item) item_vector;

struct search {
    string_vector paths, excludes;
    string_vector extensions;               /* further ones, whose files count if they hold cards */
    string_vector side_files, declarations; /* from the command line */
};

/* In a fixed order. Finding nothing is an error. */
item_vector find_work(struct job *job, const struct search *search,
                      const struct deck_options *options);

#endif
