/* When two results agree, wherever they come from. docs/check.md states these rules for users. */
#ifndef SNA_COMPARE_COMPARE_H
#define SNA_COMPARE_COMPARE_H

#include "analysis/run.h"
#include "measure/measure.h"
#include "reference/dataset.h"

/* NaN for the defaults. */
struct tolerances {
    double relative, absolute;
};

/* The deck's *@tolerance lines; those that are `given`, on the command line, win. */
struct tolerances read_tolerances(const struct deck_outcome *outcome, const struct deck *deck,
                                  struct tolerances given);
double relative_tolerance(struct tolerances tolerances, enum analysis_kind kind, bool is_nonlinear);

/* Each side's transient before it was last tightened, or NULL. */
struct earlier_runs {
    const struct table *ours, *theirs;
    double share_of_move; /* that is taken as the error which is left */
};

struct comparison {
    const struct analysis *analysis;
    const signal_vector *signals;
    const struct table *ours;
    const struct alignment *theirs;
    const double *current_scales, *charge_scales; /* by signal; may be NULL */
    const bool *is_left_out;                      /* by signal; may be NULL */
    const struct table *slack; /* shaped as `ours`, and added to the tolerance; may be NULL */
    struct tolerances tolerances;
    /* For a transient; 0 for the defaults: */
    double time_window, share_of_level;
    struct earlier_runs earlier;
    bool is_stored;       /* theirs is a file's, whose steps may be long, and cannot be run again */
    bool forgives_spikes; /* their steps are as short as they will get */
    bool skips_unresolved; /* and ours are too */
    bool is_nonlinear, has_initial_voltages;
};

/* By signal: whether it is a current round a loop of sources, and so not unique. */
bool *free_currents(const struct run *run, const signal_vector *signals);

/* The highest of a signal's spikes that agree in area alone. */
struct spike {
    int signal, count;
    double time, height, our_area, their_area;
};

/* The longest of a signal's moments that were too brief to compare. */
struct unresolved {
    int signal, count;
    double time, length;
};

/* What was allowed for in a transient. */
struct timing {
    double window; /* the widest, in seconds */
    double drift,
        drift_rate; /* the reference's largest lag, and its share of the time until then */
    VECTOR(struct spike) spikes;
    struct unresolved unresolved; /* the longest of any signal; `count` is of all */
    bool misses_start; /* something happens before the first of their samples that counts */
};

struct floors {
    double volts, amperes, other;
};

struct agreement {
    struct signal_outcome *results; /* by signal, without names */
    int *worst_rows;                /* by signal, in their table */
    const char *problem;            /* why the points of the two sides can't be paired */
    struct timing timing;
    /* For plots of what was allowed: */
    struct floors floors;
    struct band *bands; /* of a transient, by signal */
    int *their_rows;    /* of any other analysis, by our row */
};

struct agreement compare_tables(struct arena *arena, const struct comparison *comparison);
/* The signal that differs the most, or NOT_FOUND. It is a voltage if any mismatches, since a user
 * looks for a node first. */
int worst_signal(const struct agreement *agreement, const signal_vector *signals);
/* Whether the points were paired, and no signal mismatches. */
bool all_agree(const struct agreement *agreement, const signal_vector *signals);

/* What follows from the signals of a comparison, and may differ as far as their tolerance explains.
 * Each gives one result for each. */
struct measurement_outcome *compare_measurements(struct arena *arena,
                                                 const struct comparison *comparison,
                                                 const struct measurements *measurements);
struct signal_outcome *compare_harmonics(struct arena *arena, const struct comparison *comparison,
                                         const struct projection *projection,
                                         const struct fourier_card *card);
struct expressions {
    struct projection projection;
    VECTOR(struct output_formula) formulas;
    string_vector names;
};
/* `theirs` has a column for each formula. */
struct agreement compare_expressions(struct arena *arena, const struct comparison *comparison,
                                     const struct expressions *expressions,
                                     const struct alignment *theirs);

/* Our side alone: the last point, and the digest. */
void summarise_signal(struct signal_outcome *out, struct arena *arena, const struct table *table,
                      int column, bool is_transient);

#endif
