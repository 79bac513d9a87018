/* The analysis card and the solver's options that go to ngspice with a circuit. */
#ifndef SNA_REFERENCE_CARDS_H
#define SNA_REFERENCE_CARDS_H

#include "analysis/run.h"
#include "reference/versions.h"
#include "writer/writer.h"

struct reference_settings {
    int tightness;       /* as in a request */
    int variation;       /* other ways to ask, for when ngspice fails with one */
    bool is_first_order; /* backward Euler, which is slow but never overshoots */
};

/* The author's card, unless ngspice would not run the same points by it. Any rewrite joins
 * `translation`'s. */
const char *analysis_card(struct translation *translation, struct job *job, const struct run *run);
/* The largest step that a transient is given, which is the only change to its card. */
double tightened_step(const struct run *run, int tightness);
const char *with_largest_step(struct arena *arena, const char *transient_card, double step);

int reference_variation_count(const struct run *run);
const char *options_card(struct arena *arena, const struct run *run,
                         const struct ngspice_version *version, struct reference_settings settings);

struct own_option {
    const char *text, *at; /* "method=gear" */
};
typedef VECTOR(struct own_option) own_option_vector;

/* The deck's settings for ngspice's solver. None can name a file or a command. */
own_option_vector own_solver_options(struct arena *arena, struct job *job,
                                     const struct circuit *circuit);

#endif
