/* The analysis card and the solver's options that go to ngspice with a circuit. */
#ifndef SNA_REFERENCE_CARDS_H
#define SNA_REFERENCE_CARDS_H

#include "analysis/run.h"
#include "reference/step_guide.h"
#include "reference/versions.h"
#include "writer/writer.h"

/* The most accurate comes first. The trapezoidal rule can ring for ever after a jump, Gear's
 * formula overshoots it, and backward Euler does neither. */
enum integration_method { BY_TRAPEZOIDS, BY_GEAR, BY_EULER };

/* Without any of these, ngspice gets tight tolerances, and in a transient short, even steps. */
struct reference_settings {
    int variation;   /* other ways to ask, for when ngspice fails with one */
    int pivoting;    /* on a part's bench: which of the PIVOTINGS comes first */
    bool is_authors; /* the deck's own options and step */
                     /* Of a transient: */
    struct step_guide guide;
    enum integration_method method; /* with a guide */
};

/* The author's card, unless ngspice would not run the same points by it. Any rewrite joins
 * `translation`'s. */
const char *analysis_card(struct translation *translation, struct job *job, const struct run *run);
/* A largest step with which ngspice is accurate on most transients. */
double short_even_step(const struct run *run);
/* The fewest steps that ngspice takes by the author's card. */
double own_step_count(const struct analysis *transient);
/* Whether that is so many that ngspice would not finish, as with `.tran 1p 5m`. */
bool has_endless_steps(const struct analysis *analysis);
const char *with_largest_step(struct arena *arena, const char *transient_card, double step);

struct own_option {
    const char *text, *at; /* "method=gear" */
};
typedef VECTOR(struct own_option) own_option_vector;

/* The deck's settings for ngspice's solver. None can name a file or a command. */
own_option_vector own_solver_options(struct arena *arena, struct job *job,
                                     const struct circuit *circuit);

enum { REFERENCE_VARIATIONS = 4, PIVOTINGS = 6 };
const char *options_card(struct arena *arena, const struct run *run,
                         const struct ngspice_version *version, const own_option_vector *own,
                         struct reference_settings settings);
/* The command that says how to search for an operating point; NULL for ngspice's own way. */
const char *search_command(const struct run *run, struct reference_settings settings);

#endif
