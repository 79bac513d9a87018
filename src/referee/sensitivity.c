/* A chaotic circuit, or one that starts from an unstable operating point, has no one waveform that
 * two solvers could share. So ours follows the reference's for as long as it can, and then starts
 * again from it. Short pieces would fit a wrong circuit too, so each break needs proof that our own
 * equations magnify a small error there. */
#include "referee/windows.h"

#include "compare/waveform.h"

#include <math.h>

/* Of each voltage's range: a twentieth of the usual tolerance. */
static const double nudge = 1e-4;
/* Of a piece, in the reference's samples. */
enum { SHORTEST = 2 * LEAD_IN };

/* The first of `other`'s rows from `first` to `last` at which a voltage is off `ours`, or
 * NOT_FOUND. */
static int first_parting(const struct windows *windows, const struct table *ours,
                         const struct table *other, int first, int last) {
    const struct comparison *comparison = windows->dispute->comparison;
    struct arena *scratch = arena_child(windows->dispute->run->arena);
    struct floors floors = floors_of(comparison);
    const double *times = column_of(scratch, ours, -1);
    int parting = NOT_FOUND;
    for (int column = 0; column < ours->columns; column++) {
        if (comparison->signals->items[column].kind != SIGNAL_VOLTAGE ||
            !is_compared(comparison, column))
            continue;
        struct waveform wave = {times, column_of(scratch, ours, column), ours->rows};
        for (int row = first, before = 0; row <= last; row++) {
            double time = table_axis(other, row)[0], value = table_values(other, row)[column],
                   allowed = table_values(&windows->slack, 0)[column] + floors.volts +
                             share_of_level(comparison) * fabs(value);
            before = sample_before(&wave, before, time);
            if (distance_within(&wave, before, time, value,
                                MOST_ERROR_OF_TIME * (time - times[0])) >
                allowed + bend_of_step(&wave, before))
                parting = row, last = row - 1;
        }
    }
    arena_destroy(scratch);
    return parting;
}

static int row_at(const struct table *table, int from, double time) {
    while (from + 1 < table->rows && table_axis(table, from)[0] < time)
        from++;
    return from;
}

/* Whether a nudge at `start` outgrows the tolerance within some times the span up to `parting`. */
static bool magnifies_errors(const struct windows *windows, int start, int parting) {
    enum { SPANS = 8 };
    const struct table *theirs = windows->theirs;
    double from = table_axis(theirs, start)[0];
    int last = row_at(theirs, parting, from + SPANS * (table_axis(theirs, parting)[0] - from));
    struct arena *scratch = arena_child(windows->dispute->run->arena);
    struct table one = restart_at(windows, scratch, start, last, nudge),
                 other = restart_at(windows, scratch, start, last, -nudge);
    bool parts = one.rows && other.rows &&
                 first_parting(windows, &one, &other,
                               row_at(&other, 0, table_axis(theirs, start + LEAD_IN)[0]),
                               other.rows - 1) != NOT_FOUND;
    arena_destroy(scratch);
    return parts;
}

/* Our points from a restart before `first`, until they part from the reference's. */
static int follow(struct table *ours, const struct windows *windows, struct arena *arena, int first,
                  int length) {
    enum { FURTHER = 4 };
    int end = windows->theirs->rows - 1, last = first, parting = NOT_FOUND;
    while (parting == NOT_FOUND && last < end) {
        last = length < (end - first) / FURTHER ? first + (length *= FURTHER) : end;
        *ours = restart_at(windows, arena, first - LEAD_IN, last, 0);
        if (!ours->rows)
            return first;
        parting = first_parting(windows, ours, windows->theirs, first, last);
    }
    return parting;
}

bool has_unstable_start(struct job *job, const struct dispute *dispute) {
    const struct table *ours = dispute->comparison->ours;
    struct windows windows;
    if (!windows_open(&windows, job, dispute))
        return false;
    int parting = first_parting(&windows, ours, windows.theirs, LEAD_IN, windows.theirs->rows - 1);
    return parting > 2 * SHORTEST &&
           compare_window(&(struct departure){0}, &windows, ours, 0, parting / 2) == FITS &&
           magnifies_errors(&windows, LEAD_IN, parting);
}

int count_sensitive_pieces(const struct windows *windows) {
    enum { MOST_PIECES = 1000 };
    struct table ours = *windows->dispute->comparison->ours;
    int end = windows->theirs->rows - 1, first = 0,
        parting = first_parting(windows, &ours, windows->theirs, LEAD_IN, end);
    struct arena *scratch = arena_child(windows->dispute->run->arena);
    int count = 1;
    bool fits = parting != NOT_FOUND;
    for (; fits && parting != NOT_FOUND; count++) {
        int length = 3 * (parting - first) / 4;
        fits =
            count < MOST_PIECES && length >= SHORTEST &&
            compare_window(&(struct departure){0}, windows, &ours, first, first + length) == FITS &&
            /* Near the end there is no room to show it again. */
            ((count > 2 && parting + 4 * length > end) ||
             magnifies_errors(windows, first ? first : LEAD_IN, parting));
        arena_destroy(scratch);
        scratch = arena_child(windows->dispute->run->arena);
        first += length;
        if (fits)
            parting = follow(&ours, windows, scratch, first, length);
    }
    fits = fits && compare_window(&(struct departure){0}, windows, &ours, first, end) == FITS;
    arena_destroy(scratch);
    return fits ? count : 0;
}
