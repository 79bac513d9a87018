/* Whether the reference's transient is a solution of our equations. Our integrator starts again
 * from the reference's values at the head of each window, so no error is carried into the next. */
#include "referee/evidence.h"

#include "compare/rules.h"

#include <math.h>

/* Of the reference's samples, to let what is no state variable settle after a restart. */
enum { LEAD_IN = 4 };
/* A restart that takes so many times the reference's steps is given up. */
enum { PATIENCE = 10 };

struct windows {
    struct job *job;
    const struct dispute *dispute;
    const struct table *theirs;
    struct table slack; /* one row: the tolerance's share of each signal's whole range */
    double *ranges;
    double *defects; /* by signal: what the windows left over at their ends, added up */
};

enum fit { FITS, DEPARTS, CANNOT_RESTART };

static double time_of(const struct table *table, int row) { return table_axis(table, row)[0]; }

static struct table rows_between(struct table table, int first, int last) {
    table.numbers = table_axis(&table, first);
    table.rows = last - first + 1;
    return table;
}

static void add_defects(struct windows *windows, const struct table *ours, int last) {
    for (int i = 0; i < ours->columns; i++) {
        double defect =
            table_values(ours, ours->rows - 1)[i] - table_values(windows->theirs, last)[i];
        /* A larger one is an edge that is late by no more than is allowed. */
        if (fabs(defect) <= 2 * table_values(&windows->slack, 0)[i])
            windows->defects[i] += defect;
    }
}

/* Our points against the reference's rows from `first` to `last`. */
static enum fit compare_window(struct window_evidence *out, const struct windows *windows,
                               struct arena *arena, const struct table *ours, int first, int last) {
    struct comparison comparison = *windows->dispute->comparison;
    struct analysis analysis = *comparison.analysis;
    struct alignment theirs = *comparison.theirs;
    theirs.table = rows_between(theirs.table, first, last);
    if (theirs.roundings.rows)
        theirs.roundings = rows_between(theirs.roundings, first, last);
    analysis.start = first ? time_of(windows->theirs, first) : analysis.start;
    analysis.stop = time_of(windows->theirs, last);
    comparison.analysis = &analysis;
    comparison.ours = ours, comparison.theirs = &theirs;
    comparison.earlier = (struct earlier_runs){0};
    comparison.slack = &windows->slack;
    comparison.time_window = MOST_ERROR_OF_TIME * (analysis.stop - analysis.start);
    struct agreement agreement = compare_tables(arena, &comparison);
    if (agreement.problem)
        return CANNOT_RESTART;
    if (all_agree(&agreement, comparison.signals))
        return FITS;
    out->signal = worst_signal(&agreement, comparison.signals);
    out->departure = agreement.results[out->signal];
    return DEPARTS;
}

static enum fit try_window(struct window_evidence *out, struct windows *windows, int start,
                           int first, int last) {
    struct run *run = windows->dispute->run;
    const struct table *theirs = windows->theirs;
    struct job trial = job_trial(windows->job);
    trial.limits.most[LIMIT_POINTS] =
        fmin(trial.limits.most[LIMIT_POINTS], PATIENCE * (last - start + 100.0));
    struct arena *scratch = arena_child(run->arena);
    struct table ours = table_create(&trial, scratch, run->analysis, theirs->columns);
    struct request request = {.signals = *windows->dispute->comparison->signals,
                              .sink = table_sink(&ours),
                              .tightness = 1};
    struct restart restart = {time_of(theirs, start), time_of(theirs, last),
                              table_values(theirs, start), time_of(theirs, start + 1),
                              table_values(theirs, start + 1)};
    enum fit fit = run_restart(&trial, run, &request, &restart)
                       ? compare_window(out, windows, scratch, &ours, first, last)
                       : CANNOT_RESTART;
    if (fit == FITS)
        add_defects(windows, &ours, last);
    out->from = restart.time;
    arena_destroy(scratch);
    return fit;
}

/* Not all of a state shows in the nodes, as during a diode's recovery. So other starts are tried.
 */
static enum fit fit_window(struct window_evidence *out, struct windows *windows, int first,
                           int last) {
    enum { STARTS = 4 };
    struct window_evidence other;
    enum fit fit = try_window(out, windows, first - LEAD_IN, first, last);
    for (int i = 1; i < STARTS && fit != FITS; i++)
        if (try_window(&other, windows, first - LEAD_IN - i * (last - first) / (2 * STARTS), first,
                       last) == FITS)
            fit = FITS;
    return fit;
}

/* The first window is our own run, which vouches for the initial state. */
static void walk_windows(struct window_evidence *out, struct windows *windows, int count) {
    const struct table *theirs = windows->theirs;
    int length = (theirs->rows - 1) / count;
    struct arena *scratch = arena_child(windows->dispute->run->arena);
    *out = (struct window_evidence){.count = count, .from = NAN};
    memset(windows->defects, 0, (size_t)theirs->columns * sizeof(double));
    enum fit fit =
        compare_window(out, windows, scratch, windows->dispute->comparison->ours, 0, length);
    arena_destroy(scratch);
    for (int i = 1; i < count && fit == FITS; i++)
        fit = fit_window(out, windows, i * length,
                         i + 1 < count ? (i + 1) * length : theirs->rows - 1);
    out->finding = fit == FITS ? WINDOWS_FIT : fit == DEPARTS ? WINDOW_DEPARTS : WINDOWS_UNTRIED;
    for (int i = 0; i < theirs->columns && out->finding == WINDOWS_FIT; i++)
        if (fabs(windows->defects[i]) >
            MOST_ERROR_OF_RANGE * windows->ranges[i] + table_values(&windows->slack, 0)[i])
            out->finding = WINDOWS_LEAN, out->signal = i;
}

struct window_evidence examine_windows(struct job *job, const struct dispute *dispute) {
    enum { FEWEST = 8, MOST = 512, FINER = 4, SHORTEST = 40 };
    const struct comparison *comparison = dispute->comparison;
    const struct table *theirs = &comparison->theirs->table;
    struct arena *arena = dispute->run->arena;
    struct window_evidence evidence = {0};
    struct windows windows = {job,
                              dispute,
                              theirs,
                              table_create(job, arena, comparison->analysis, theirs->columns),
                              NEW_ARRAY(arena, double, theirs->columns),
                              NEW_ARRAY(arena, double, theirs->columns)};
    if (!table_add_row(&windows.slack))
        return evidence;
    double share =
        relative_tolerance(comparison->tolerances, ANALYSIS_TRAN, comparison->is_nonlinear);
    for (int i = 0; i < theirs->columns; i++) {
        double low = INFINITY, high = -INFINITY;
        for (int row = LEAD_IN; row < theirs->rows; row++)
            low = fmin(low, table_values(theirs, row)[i]),
            high = fmax(high, table_values(theirs, row)[i]);
        windows.ranges[i] = high > low ? high - low : 0;
        table_values(&windows.slack, 0)[i] = share * windows.ranges[i];
    }
    /* The longest windows that fit say the most. */
    for (int count = FEWEST; count <= MOST && theirs->rows / count >= SHORTEST; count *= FINER) {
        walk_windows(&evidence, &windows, count);
        if (evidence.finding != WINDOW_DEPARTS)
            break;
    }
    return evidence;
}
