/* A deck as read: its cards in order, includes spliced in, and the subcircuits,
 * models, parameters and functions that they define. Elements and models are parsed
 * when first used, so a fault in an unused part of a library hurts nobody. */
#ifndef SNA_DECK_DECK_H
#define SNA_DECK_DECK_H

#include "expr/expr.h"

enum card_kind {
    CARD_COMMENT,    /* kept only on request */
    CARD_ANNOTATION, /* a comment that starts with *@ */
    CARD_ELEMENT,
    CARD_MODEL,
    CARD_PARAM,
    CARD_FUNC,
    CARD_SUBCKT,
    CARD_ENDS,
    CARD_IF,
    CARD_ELSEIF,
    CARD_ELSE,
    CARD_ENDIF,
    CARD_GLOBAL,
    CARD_OPTIONS,
    CARD_TEMP,
    CARD_IC,
    CARD_NODESET,
    CARD_ANALYSIS,
    CARD_SKIPPED_ANALYSIS,
    CARD_FOURIER,
    CARD_STEP,
    CARD_OUTPUT,
    CARD_MEASURE,
    CARD_INCLUDE, /* its cards follow it */
    CARD_SECTION, /* .lib NAME and .endl, in a library that is read whole */
    CARD_SCRIPT,  /* a line of a .control block, or its start or end */
    CARD_INERT,   /* changes nothing that is solved */
    CARD_FOREIGN, /* known, and not supported */
    CARD_UNKNOWN
};

struct card {
    const char *text; /* in its source's working text, continuation lines and all */
    int length;
    int id;
    unsigned char kind;
    bool is_simple; /* nothing but names, numbers and blanks */
    bool in_script; /* a line of a .control block, which may still be an analysis */
    bool has_comment;
    int plain_run; /* on the first of a row of plain cards: how many follow it */
    union {
        struct element_syntax *element;
        struct model_syntax *model;
        struct definition *definition; /* CARD_SUBCKT */
        struct branch_syntax *branch;  /* CARD_IF to CARD_ELSE */
        struct binding *first_binding; /* CARD_PARAM, CARD_FUNC */
    };
};

static inline struct word card_text(const struct card *card) {
    return (struct word){card->text, card->length};
}

typedef VECTOR(const struct card *) card_vector;

/* To ngspice such a comment is a line of the script. */
static inline bool card_is_starred_command(const struct card *card) {
    return card->kind == CARD_COMMENT && word_starts_with(card_text(card), "*#");
}

static inline bool card_is_alter(const struct card *card) {
    return card->kind == CARD_FOREIGN && word_starts_with(card_text(card), ".alter");
}

static inline bool card_names_outputs(const struct card *card) {
    return card->kind == CARD_SCRIPT || card_is_starred_command(card) ||
           card->kind == CARD_OUTPUT || card->kind == CARD_MEASURE || card->kind == CARD_FOURIER ||
           card->kind == CARD_ANNOTATION;
}

/* An R, C, L, V or I of nothing but names and numbers. A large deck has little else. */
static inline bool card_is_plain(const struct card *card) {
    char letter = card->text[0];
    return card->kind == CARD_ELEMENT && card->is_simple &&
           (letter == 'r' || letter == 'c' || letter == 'l' || letter == 'v' || letter == 'i');
}

/* For a search that plain elements can't satisfy: of each row of them it visits only the first. */
#define EACH_NOTABLE(item, deck)                                                                   \
    for (struct card *item = (deck)->cards.items;                                                  \
         (deck)->cards.count && item < (deck)->cards.items + (deck)->cards.count;                  \
         item += 1 + item->plain_run)

/* One branch of .if ... .endif. */
struct branch_syntax {
    struct expr *condition;     /* NULL for .else */
    struct card *next;          /* the next branch, or .endif */
    const struct card *earlier; /* the branch before it */
    struct card *outer;         /* the branch that holds the whole .if */
};

/* A name given to something by a card. */
struct binding {
    struct word name;
    struct card *card;         /* NULL for -D */
    const struct card *branch; /* it holds only if this branch is taken */
    struct binding *earlier;   /* of the same name */
    int id;
    /* Parameters and functions: */
    struct word text; /* of the value */
    struct expr *value;
    word_vector formals;
    bool is_function;
    struct binding *next_on_card;
    struct bin_range *range; /* of a bin, once it is read */
};

struct bindings {
    struct names names;
    VECTOR(struct binding *) latest;
};

/* A subcircuit, or the top level. */
struct definition {
    struct word name;
    struct definition *parent;
    struct card *header, *first, *end; /* `end` is past the body */
    struct card *outer_branch;
    word_vector pins;
    word_vector default_nodes; /* of the last pins, which a call may leave out */
    struct names pin_names;
    int_vector pin_of_name;        /* the first pin that has it */
    struct binding *first_default; /* the parameters on the header */
    struct bindings parameters, functions, models, subcircuits;
    struct bindings bins; /* the models NAME.1, NAME.2, ... once more, all under NAME */
    VECTOR(struct card *) couplings, conditions; /* K and .ic */
    bool has_params_keyword, is_broken;
};

/* -D NAME=VALUE */
struct define {
    const char *name, *value;
};

/* Bytes that stand in for the file of that name. */
struct memory_file {
    const char *name;
    struct word bytes;
};

struct deck_options {
    bool has_dialect;
    enum dialect dialect;
    struct version_rules version;
    string_vector include_folders;
    string_vector allowed_folders; /* if any, includes must be within them */
    VECTOR(struct define) defines;
    VECTOR(struct memory_file) memory_files;
    bool keep_comments;
};

struct deck {
    struct arena *arena;
    const struct deck_options *options;
    const char *path;
    struct word title; /* as written */
    struct source *sources;
    VECTOR(struct card) cards;
    struct names globals;
    string_vector included_files; /* canonical paths */
    bool lacks_include;           /* which has been reported */
    const char *missing_library;  /* one of LTspice's own, which a deck may not need */
    struct definition top;
    struct deck *library; /* whose definitions a test bench uses */
    int id_count;         /* of cards and bindings, the library's too */
    int top_element_count, element_count;
    bool has_analysis, is_cut_short, has_nested_definitions;
    bool has_written_steps;         /* *@step lines, which its script carries out for ngspice */
    bool ignores_script;            /* for that reason, or because a conversion has left it out */
    const struct card *alterations; /* the .alter blocks that are still to come */
    int alteration_count, card_id_count; /* the latter counts their cards too */

    enum dialect dialect;
    bool dialect_is_guess, gnd_is_ground;
    bool may_be_ngspice; /* it is, or ngspice passes over all its signs of another dialect */
    bool starts_up;      /* LTspice's .tran ... startup: the top level's DC sources rise from 0 */
    unsigned analysis_kinds;                     /* a bit for each enum analysis_kind */
    bool skips_bias_point, has_initial_currents; /* .tran uic; .ic i() */
    bool has_parhier_local,
        globals_win; /* the latter: a top-level parameter overrides a subcircuit's */
    const char *dialect_reason;
};

/* "-" is standard input. NULL if there is nothing to work with; otherwise the job may
 * still hold errors, and later stages go on so as to report theirs too. */
struct deck *deck_read(struct job *job, const char *path, const struct deck_options *options);
/* The same for text in memory; `library` may be NULL. */
struct deck *deck_read_text(struct job *job, const char *name, struct word text,
                            const struct deck_options *options, struct deck *library);
/* Only as far as the cards and the included files. */
struct deck *deck_split(struct job *job, const char *path, const struct deck_options *options);
/* The rest of deck_read(). */
void deck_finish(struct job *job, struct deck *deck);

/* Definitions, and nothing that uses them. */
bool deck_is_library(const struct deck *deck);
bool deck_is_ground(const struct deck *deck, struct word node);
struct reading deck_reading(struct job *job, const struct deck *deck);

struct binding *bindings_find(const struct bindings *bindings, struct word name);
/* In the definition or those around it, without regard to conditions. Of a binned model, the last
 * bin. */
struct binding *definition_model(const struct definition *definition, struct word name);
struct binding *definition_subcircuit(const struct definition *definition, struct word name);
struct binding *definition_parameter(const struct definition *definition, struct word name);
struct binding *definition_function(const struct definition *definition, struct word name);
/* Whether a subcircuit's parameter of that name gives way to the top level's. */
static inline bool deck_overrides(const struct deck *deck, struct word name) {
    return deck->globals_win && !word_is(name, "m") && definition_parameter(&deck->top, name);
}
/* To PSpice and LTspice, a pin called gnd is a pin like any other. */
static inline bool definition_is_ground(const struct deck *deck,
                                        const struct definition *definition, struct word node) {
    return deck_is_ground(deck, node) &&
           (node.length == 1 || (deck->dialect != PSPICE && deck->dialect != LTSPICE) ||
            names_find(&definition->pin_names, node) == NOT_FOUND);
}
/* NULL after an error. */
struct expr *binding_value(struct job *job, struct deck *deck, struct binding *binding);
/* The card's first word, without its dot. */
struct word card_keyword(const struct card *card);

#endif
