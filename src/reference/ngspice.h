/* One analysis in ngspice: its deck, and the judgement of what came back. */
#ifndef SNA_REFERENCE_NGSPICE_H
#define SNA_REFERENCE_NGSPICE_H

#include "reference/cards.h"
#include "reference/dataset.h"
#include "reference/worker.h"

struct ngspice {
    struct worker_process *worker;
    const struct ngspice_version *version; /* whose meanings the deck was read by */
};

struct ngspice_run {
    struct ngspice ngspice;
    const struct run *run;
    struct translation circuit; /* the cards, and all rewrites */
    const char *own_card;       /* of the analysis, before any tightening */
    own_option_vector own_options;
};

/* All that makes up one deck. */
struct ngspice_deck {
    struct word circuit;
    const char *options, *card;
    struct step_guide guide;
    const char *search; /* from search_command() */
};

struct ngspice_results {
    struct dataset dataset;
    bool took_fallback; /* its operating point is where a transient of its own ended */
    /* After a failure: */
    bool may_retry; /* other settings could help */
    bool has_begun; /* it took the deck, and stopped part of the way */
};

/* False, with an error, if ngspice can't be told the circuit. `is_flat` gives it our numbers in the
 * place of the author's cards. */
bool ngspice_prepare(struct ngspice_run *out, struct job *job, struct arena *arena,
                     struct ngspice ngspice, const struct run *run, bool is_flat);
/* Prepares it anew if some of the signals need a card of their own. */
bool ngspice_ask_for(struct ngspice_run *run, struct job *job, const signal_vector *signals);
struct ngspice_deck ngspice_deck_for(const struct ngspice_run *run,
                                     struct reference_settings settings);
/* Returns at once. */
void ngspice_start(const struct ngspice_run *run, struct job *job, struct ngspice_deck deck);
/* False with a `no-reference` error in ngspice's own words. */
bool ngspice_finish(struct ngspice_results *out, const struct ngspice_run *run, struct job *job,
                    struct arena *arena);
/* noise_faults.c: takes out of a .noise what is not in the author's circuit. Returns what of that
 * is a fault of ngspice's, for the user. */
string_vector amend_noise(struct dataset *dataset, struct arena *arena,
                          const struct ngspice_run *run);
/* Both, and then dataset_align(). */
bool ngspice_solve(struct alignment *out, const struct ngspice_run *run, struct job *job,
                   struct arena *arena, struct ngspice_deck deck, const signal_vector *signals);

#endif
