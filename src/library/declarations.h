/* What the user says about a library's parts, in *@part and *@expect lines. */
#ifndef SNA_LIBRARY_DECLARATIONS_H
#define SNA_LIBRARY_DECLARATIONS_H

#include "deck/deck.h"
#include "library/kinds.h"

#define SIDE_FILE "supernodal.parts"

/* A figure that must lie between two values, or a truth table that must be as given. */
struct figure_expectation {
    const char *figure, *levels;
    double least, most;
    double temperature; /* NaN for the nominal one */
    struct word text;
    struct source *sources; /* that hold the text */
};

enum { TEMPERATURE_COUNT = 3 };

/* Whatever is not given is 0 or NULL. */
struct declaration {
    const char *pattern; /* of the names that it is about */
    const char *at;
    struct source *sources;
    bool is_used;
    bool has_kind, has_temperatures, is_skipped, is_singled_out;
    enum part_kind kind;
    word_vector pins; /* the terminal of each */
    double supply, temperatures[TEMPERATURE_COUNT];
    const char *parameters;
    const char *include; /* a whole card */
    VECTOR(struct figure_expectation) expectations;
};
typedef VECTOR(struct declaration) declaration_vector;

/* Each adds to `out`, and reports faults in `job`. In a library that a deck includes, an
 * expectation of a signal is left to that deck. */
void read_declarations(declaration_vector *out, struct job *job, const struct deck *library,
                       bool is_included);
void read_side_file(declaration_vector *out, struct job *job, const char *path,
                    const struct deck_options *options);
/* The words after *@part, from the command line. */
void read_given_declaration(declaration_vector *out, struct job *job, const char *text,
                            const struct deck_options *options);

bool declaration_is_about(const struct declaration *declaration, const char *name);
/* All that is said of that name. A later line overrides an earlier one. */
struct declaration declaration_of(struct arena *arena, const declaration_vector *declarations,
                                  const char *name);

/* What it says that shapes the benches, on one line; NULL if nothing. */
const char *describe_declaration(struct arena *arena, const struct declaration *declaration);

#endif
