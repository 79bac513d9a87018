/* `solve` against `ngspice -b` on one deck. Both write a binary rawfile in the current folder. A
 * run that fails, or leaves no result, is never timed as a success. */
#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include "measure.h"

#define OUR_RESULTS "ours.raw"
#define THEIR_RESULTS "ngspice.raw"

struct rivals {
    const char *command;
    unsigned ngspice_limit; /* in seconds; 0 leaves ngspice out */
    bool reads_as_hspice;   /* as PDKs tell the users of ngspice to */
};

/* `accuracy` is NULL for the default. */
struct measurement run_solve(const struct rivals *rivals, const char *deck, int threads,
                             const char *accuracy);
struct measurement run_ngspice(const struct rivals *rivals, const char *deck, bool repeats);

/* One row for a transient, after its name. `ours` has a smaller circuit's measurement or NaNs, and
 * gets this one's. False after a failure. */
bool race_transient(struct measurement *ours, const struct rivals *rivals, const char *deck);
void print_transient_heading(void);
void print_transient_legend(void);

/* A dash if the value is no number. */
void print_cell(const char *prefix, double value, int decimals, const char *suffix);
/* With the start of the log. Returns false. */
bool report_failure(const char *who, int status);

#endif
