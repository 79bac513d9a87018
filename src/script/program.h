/* A script's lines, with each block's start and end matched up. */
#ifndef SNA_SCRIPT_PROGRAM_H
#define SNA_SCRIPT_PROGRAM_H

#include "deck/deck.h"

struct statement {
    const struct card *card;
    struct word keyword;   /* in lower case */
    struct word arguments; /* on one line, in the author's letter case */
    bool is_behind_star;   /* *#, which may well be just a comment */
    int block;             /* the statement that opens the block around it, or NOT_FOUND */
    int otherwise, end;    /* of a statement that opens a block; NOT_FOUND if it has none */
};
typedef VECTOR(struct statement) statement_vector;

statement_vector program_read(struct job *job, const struct deck *deck);

static inline bool opens_loop(const struct statement *statement) {
    return word_in(statement->keyword, "foreach repeat while dowhile");
}

#endif
