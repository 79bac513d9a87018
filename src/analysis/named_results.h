/* The results of .noise, .pz, .sens and .four, which are no voltages or currents, and have names
 * of their own. A run of such an analysis lists them when it is prepared. */
#ifndef SNA_ANALYSIS_NAMED_RESULTS_H
#define SNA_ANALYSIS_NAMED_RESULTS_H

#include "analysis/outputs.h"
#include "analysis/run.h"

/* Its name is the prefix, the element's name if it has one, and the suffix. */
struct result {
    const char *prefix;
    int element;
    const char *suffix;
};

struct named_results {
    VECTOR(struct result) list;
    struct names names;
    int first_signal; /* the index of the first one's signal */
    double *known;    /* the values, where they had to be found in order to name them */
};

/* Gives the run an analysis of its own, with an empty list. */
struct named_results *results_begin(struct run *run);
void results_add(struct run *run, struct result result);
/* `values` has all the results, in the order of the list. */
bool results_emit(const struct run *run, const struct request *request, const double *axis,
                  const double *values);

/* A name such as q1:bf is no expression to the parser. */
static inline bool names_result(const struct analysis *analysis, struct word token) {
    return analysis->results && names_find(&analysis->results->names, token) != NOT_FOUND;
}
const struct expr *result_name(struct arena *arena, struct word token);
/* Whether the expression names one of the analysis's results. */
bool mentions_result(struct arena *arena, const struct analysis *analysis, const struct expr *expr);
/* Like circuit_formula(), for an output of any analysis. */
const struct formula *analysis_formula(struct job *job, struct circuit *circuit,
                                       const struct analysis *analysis, const struct expr *expr,
                                       const struct names *measurements);

/* Each pair is in its analysis's file. The first of a pair comes after the run has its equations.
 */
bool prepare_noise(struct job *job, struct run *run);
bool execute_noise(struct job *job, struct run *run, const struct request *request);
bool prepare_sensitivities(struct job *job, struct run *run);
bool execute_sensitivities(struct job *job, struct run *run, const struct request *request);
bool prepare_poles(struct job *job, struct run *run);

/* The first two results of either part of .noise. Then come the elements' shares of the output's
 * noise, and for the totals, after each, its share of the input's. */
enum { NOISE_AT_OUTPUT, NOISE_AT_INPUT, NOISE_SHARES };
/* As in SPICE, so that an input that does not reach the output gives a finite number. */
#define LEAST_NOISE_GAIN 1e-10

#endif
