/* Shared by the checks of .noise, .pz and .sens. */
#ifndef SNA_CHECK_NAMED_CHECKS_H
#define SNA_CHECK_NAMED_CHECKS_H

#include "analysis/named_results.h"
#include "check/analysis_check.h"

/* witness.c: an ordinary check of the .op or .ac that the analysis rests on. It shows whether the
 * two sides have the same circuit, without which neither can be blamed for its method. */
struct testimony {
    enum {
        SAME_CIRCUIT,
        SAME_BUT_FOR_SLOPES, /* ngspice's admittances are not the slopes of its own laws */
        OTHER_OPERATING_POINT,
        OTHER_CIRCUIT,
        NO_TESTIMONY
    } kind;
    struct ruling ruling;
    int compared;
};
/* `frequencies` is NULL for .op. An .ac gets a test current at the analysis's port. */
struct testimony hear_witness(const struct analysis_check *check, const struct grid *frequencies);
/* For a testimony that does not show the same circuit: a ruling, or what was not compared. */
void accept_testimony(struct analysis_check *check, const struct testimony *testimony);

/* slopes.c: our analysis once more, with ngspice's admittances for each semiconductor. */
struct slope_trial {
    const struct run *run;
    struct table table;
    double *gaps; /* by element: how far its admittances are from ours, as a share */
};
bool run_with_their_slopes(struct slope_trial *out, const struct analysis_check *check,
                           const struct grid *frequencies);
/* If that table agrees with the reference, the difference is explained. */
void rule_on_slopes(struct analysis_check *check, const struct table *table,
                    const struct testimony *testimony);

/* Each fills the slack of the first attempt, compares it, and looks into what differs. */
void settle_noise(struct analysis_check *check);
void settle_poles(struct analysis_check *check);
/* `failure` is why ngspice's own .sens gave nothing, or NULL. */
void settle_sensitivities(struct analysis_check *check, const char *failure);

static inline double relative_tolerance_of(const struct analysis_check *check) {
    return relative_tolerance(check->tolerances, check->run->analysis->kind,
                              check->run->network->is_nonlinear);
}
static inline void set_slack(const struct analysis_check *check, int row, int column,
                             double slack) {
    table_values(&check->slack, row)[(size_t)column * (size_t)check->slack.width] = slack;
}
static inline bool is_disputed(const struct analysis_check *check, int column) {
    enum signal_state state = check->attempt.signals.results[column].state;
    return state == STATE_MISMATCH || state == STATE_MISSING;
}

#endif
