#include "referee/windows.h"

#include "compare/rules.h"

#include <math.h>

static double time_of(const struct table *table, int row) { return table_axis(table, row)[0]; }

bool windows_open(struct windows *out, struct job *job, const struct dispute *dispute) {
    const struct comparison *comparison = dispute->comparison;
    const struct table *theirs = &comparison->theirs->table;
    struct arena *arena = dispute->run->arena;
    *out = (struct windows){job, dispute, theirs, NEW_ARRAY(arena, double, theirs->columns),
                            table_create(job, arena, comparison->analysis, theirs->columns)};
    if (!table_add_row(&out->slack))
        return false;
    double share =
        relative_tolerance(comparison->tolerances, ANALYSIS_TRAN, comparison->is_nonlinear);
    for (int i = 0; i < theirs->columns; i++) {
        double low = INFINITY, high = -INFINITY;
        for (int row = LEAD_IN; row < theirs->rows; row++)
            low = fmin(low, table_values(theirs, row)[i]),
            high = fmax(high, table_values(theirs, row)[i]);
        out->ranges[i] = high > low ? high - low : 0;
        table_values(&out->slack, 0)[i] = share * out->ranges[i];
    }
    return true;
}

double unlike_share(int signal) {
    const double golden_angle = 2.4;
    return cos(golden_angle * signal);
}

struct table restart_at(const struct windows *windows, struct arena *arena, int start, int last,
                        double nudge) {
    enum { PATIENCE = 20, FEW_STEPS = 200 };

    struct run *run = windows->dispute->run;
    const struct table *theirs = windows->theirs;
    const signal_vector *signals = windows->dispute->comparison->signals;
    struct job trial = job_trial(windows->job);
    trial.limits.most[LIMIT_POINTS] =
        fmin(trial.limits.most[LIMIT_POINTS], PATIENCE * (double)(last - start + FEW_STEPS));
    double *values = NEW_ARRAY(arena, double, theirs->columns);
    for (int i = 0; i < theirs->columns; i++)
        values[i] =
            table_values(theirs, start)[i] + (signals->items[i].kind == SIGNAL_VOLTAGE
                                                  ? nudge * windows->ranges[i] * unlike_share(i)
                                                  : 0);
    struct table ours = table_create(&trial, arena, run->analysis, theirs->columns);
    if (!run_restart(
            &trial, run,
            &(struct request){.signals = *signals, .sink = table_sink(&ours), .tightness = 1},
            &(struct restart){time_of(theirs, start), time_of(theirs, last), values,
                              time_of(theirs, start + 1), table_values(theirs, start + 1)}))
        ours.rows = 0;
    ours.job = windows->job;
    return ours;
}

static struct table rows_between(struct table table, int first, int last) {
    table.numbers = table_axis(&table, first);
    table.rows = last - first + 1;
    return table;
}

enum fit compare_window(struct departure *out, const struct windows *windows,
                        const struct table *ours, int first, int last) {
    struct comparison comparison = *windows->dispute->comparison;
    struct analysis analysis = *comparison.analysis;
    struct alignment theirs = *comparison.theirs;
    if (ours->rows < 2)
        return CANNOT_TELL;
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
    struct arena *scratch = arena_child(windows->dispute->run->arena);
    struct agreement agreement = compare_tables(scratch, &comparison);
    enum fit fit = agreement.problem                           ? CANNOT_TELL
                   : all_agree(&agreement, comparison.signals) ? FITS
                                                               : DEPARTS;
    if (fit == DEPARTS) {
        out->signal = worst_signal(&agreement, comparison.signals);
        out->worst = agreement.results[out->signal];
    }
    arena_destroy(scratch);
    return fit;
}

static enum fit fit_from(struct departure *out, const struct windows *windows, int start, int first,
                         int last) {
    struct arena *scratch = arena_child(windows->dispute->run->arena);
    struct table ours = restart_at(windows, scratch, start, last, 0);
    enum fit fit = compare_window(out, windows, &ours, first, last);
    out->from = time_of(windows->theirs, start);
    arena_destroy(scratch);
    return fit;
}

/* Not all of a state shows in the nodes, as during a diode's recovery. So other starts are tried.
 */
static enum fit fit_window(struct departure *out, const struct windows *windows, int first,
                           int last) {
    enum { STARTS = 3 };
    enum fit fit = fit_from(out, windows, first - LEAD_IN, first, last);
    for (int i = 1; i < STARTS && fit == DEPARTS; i++)
        if (fit_from(&(struct departure){0}, windows,
                     first - LEAD_IN - i * (last - first) / (2 * STARTS), first, last) == FITS)
            fit = FITS;
    return fit;
}

/* The first window is our own run, which vouches for the initial state. */
enum fit fit_even_windows(struct departure *out, const struct windows *windows) {
    enum { SHORTEST = 5 * LEAD_IN };
    int end = windows->theirs->rows - 1, length = end / EVEN_WINDOWS;
    out->from = NAN;
    enum fit fit =
        length < SHORTEST
            ? CANNOT_TELL
            : compare_window(out, windows, windows->dispute->comparison->ours, 0, length);
    for (int i = 1; i < EVEN_WINDOWS && fit == FITS; i++)
        fit = fit_window(out, windows, i * length, i + 1 < EVEN_WINDOWS ? (i + 1) * length : end);
    return fit;
}
