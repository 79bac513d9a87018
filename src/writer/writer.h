/* A deck in another simulator's language. A card that the target reads as we do is passed on
 * as its author wrote it; any other is written anew from its tree, and the reason is kept.
 * The reference gets its deck this way, and so does `convert`. */
#ifndef SNA_WRITER_WRITER_H
#define SNA_WRITER_WRITER_H

#include "analysis/results.h"

struct rewrite {
    const char *at, *reason, *text;
    /* Where the author's card can be put back, to see what the rewrite changes: */
    const struct card *card; /* NULL if it cannot */
    size_t start, end;       /* in the translation's text */
};

struct translation {
    struct text text;
    VECTOR(struct rewrite) rewrites;
    const char *commands; /* of an excerpt: a script's changes, a line each; or NULL */
};

/* What is done to an element for the reference. */
enum edit { EDIT_NONE, EDIT_LEAVE_OUT, EDIT_OPEN_AT_START, EDIT_RESIST_AT_DC };

struct excerpt {
    const struct circuit *circuit;
    const unsigned char *edits; /* by element; may be NULL */
    bool without_initial_voltages, is_for_small_signals;
    const struct analysis *analysis;
    const signal_vector *signals; /* that ngspice must give; may be NULL for the standard ones */
};

/* The whole deck, with its comments, analyses and outputs. False after an error. */
bool write_converted(struct translation *out, struct job *job, struct deck *deck,
                     enum dialect target);
/* The flat circuit, in numbers alone. */
bool write_flattened(struct translation *out, struct job *job, const struct circuit *circuit,
                     enum dialect target);
/* For ngspice: only the cards that the circuit uses, and nothing that could run a command. There is
 * no title, analysis or .end. Where the edits differ between the instances of a card, it is
 * flattened. */
bool write_excerpt(struct translation *out, struct job *job, struct arena *arena,
                   const struct excerpt *excerpt);

/* The same from our flat circuit, in numbers. */
bool write_flat_excerpt(struct translation *out, struct job *job, struct arena *arena,
                        const struct circuit *circuit, bool is_for_small_signals);
/* An analysis card for ngspice, in the author's words where it reads them as we do. */
bool write_analysis_excerpt(struct translation *out, struct job *job, struct arena *arena,
                            const struct circuit *circuit, const struct analysis *analysis);

/* What ngspice calls a flat node or element of this deck. */
void text_add_ngspice_name(struct text *text, const struct deck *deck, const char *flat_name);
/* Whether it gives the signal only if that is among an excerpt's. */
bool ngspice_must_be_asked(const struct circuit *circuit, struct signal signal);
/* The vector in which it gives one of an excerpt's signals. */
void text_add_ngspice_vector(struct text *text, const struct circuit *circuit,
                             struct signal signal);

#endif
