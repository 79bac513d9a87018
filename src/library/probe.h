/* Trying a part out in our solver alone, to learn what it is and how to scale its benches. */
#ifndef SNA_LIBRARY_PROBE_H
#define SNA_LIBRARY_PROBE_H

#include "library/bench.h"
#include "measure/measure.h"

/* It lasts until the part's next probe. One that failed has no points, and all its values are NaN.
 */
struct probe_result {
    int points;
    struct circuit *circuit;
    struct selection selection;
    struct table table;
    const struct measurements *measurements;
    const double *measured;
};

/* `cards` are as a plan's, with one analysis. Both run at the nominal temperature. */
struct probe_result probe(struct library_part *part, const char *cards);
struct probe_result probe_plan(struct library_part *part, const struct bench_plan *plan);
/* The first analysis of a bench that is filled in. */
struct probe_result probe_bench(struct library_part *part, const char *cards, double temperature);

/* `name` is a node, or a source for its current. */
double complex probed_phasor(const struct probe_result *result, const char *name, int point);
double probed(const struct probe_result *result, const char *name, int point);
double probed_axis(const struct probe_result *result, int point);
double probed_figure(const struct probe_result *result, const char *name);

/* Whether it was solved, with no current or voltage that only a broken model has. */
bool is_sane(const struct probe_result *result);
/* Adds the bench with the variable `reach` at the first of those values at which the part stays
 * sane, or else at the last. */
void add_bench_within_reach(struct library_part *part, const struct bench_plan *plan,
                            const double *reaches, int count);

/* Sets the variable `t`, the length of the plan's transient, to some times the duration that the
 * named measurement gives. False if there is none to be found. */
bool fit_duration(struct library_part *part, const struct bench_plan *plan, const char *measurement,
                  double guess);

#endif
