/* Whether the reference's transient is a solution of our equations. Our integrator starts again
 * from the reference's values at the head of a window, so no error is carried into it. */
#ifndef SNA_REFEREE_WINDOWS_H
#define SNA_REFEREE_WINDOWS_H

#include "referee/referee.h"

/* Of the reference's samples, to let what is no state variable settle after a restart. */
enum { LEAD_IN = 4 };

struct windows {
    struct job *job;
    const struct dispute *dispute;
    const struct table *theirs;
    double *ranges;     /* by signal */
    struct table slack; /* one row: the tolerance's share of each range */
};

/* Where our points leave the reference's. */
struct departure {
    double from; /* the head of the window; NaN for our own run */
    int signal;
    struct signal_outcome worst;
};

enum fit { CANNOT_TELL, DEPARTS, FITS };

/* windows.c */
bool windows_open(struct windows *out, struct job *job, const struct dispute *dispute);
/* Our points from the reference's row `start` to its row `last`, after moving each voltage by up to
 * `nudge` of its range. No rows if that fails. */
struct table restart_at(const struct windows *windows, struct arena *arena, int start, int last,
                        double nudge);
/* Against the reference's rows from `first` to `last`. */
enum fit compare_window(struct departure *out, const struct windows *windows,
                        const struct table *ours, int first, int last);

enum { EVEN_WINDOWS = 8 };
/* `out` gets the first of them that does not fit. */
enum fit fit_even_windows(struct departure *out, const struct windows *windows);

/* sensitivity.c: the number of pieces in which the reference fits, if the circuit is shown to
 * magnify small errors wherever one ends; otherwise 0. */
int count_sensitive_pieces(const struct windows *windows);

#endif
