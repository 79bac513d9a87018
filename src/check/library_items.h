/* From libraries to the items of work: one for each part, in each corner. */
#ifndef SNA_CHECK_LIBRARY_ITEMS_H
#define SNA_CHECK_LIBRARY_ITEMS_H

#include "check/worklist.h"

/* Libraries that need the same models, and are read together with them, once. */
struct shelf {
    struct text cards;
    struct names defined;
    struct deck *deck;
    struct job *reading;
};

/* What is shared among the libraries of a run. Set the first three. */
struct librarian {
    struct job *job;
    const struct search *search;
    const struct deck_options *options;
    struct names own_items; /* the .inc files, by canonical path, whose parts are listed already */
    declaration_vector given;
    struct names folders, model_cards; /* numbered as the next two */
    VECTOR(declaration_vector) side_files;
    VECTOR(struct shelf) shelves;
};

/* Reads what the command line declares. */
void open_librarian(struct librarian *librarian);
/* First for each library, which has been read: what is declared about it. */
void survey_library(struct librarian *librarian, struct item *library);
/* Then for each: its items. */
void add_library_items(item_vector *items, struct librarian *librarian, struct item library);
/* Reports what the command line declares of no part. */
void close_librarian(struct librarian *librarian);
/* Whether a message of the library's reading is about this item. */
bool concerns(const struct item *item, const struct diagnostic *diagnostic);

#endif
