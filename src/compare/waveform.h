/* One signal of a transient, and the parts of its comparison. docs/transients.md states the rules.
 */
#ifndef SNA_COMPARE_WAVEFORM_H
#define SNA_COMPARE_WAVEFORM_H

#include "compare/rules.h"

/* Samples joined by lines. Times never fall. */
struct waveform {
    const double *time, *value;
    int count; /* 0 if there is no such run */
};

/* waveform.c */

/* Column -1 is the time. */
double *column_of(struct arena *arena, const struct table *table, int column);
/* The last sample that is not after `time`, or the first. The search starts at `from`. */
int sample_before(const struct waveform *wave, int from, double time);
double value_between(const struct waveform *wave, int before, double time);
/* The change of slope at the ends of the step after `before`, times its length. The line misses a
 * smooth curve by an eighth of this. */
double bend_of_step(const struct waveform *wave, int before);
/* How far `value` lies outside what the waveform does within `window` of `time`. */
double distance_within(const struct waveform *wave, int before, double time, double value,
                       double window);
/* How far from `time` the waveform has `value`; `most` if it is further. */
double lag_to_value(const struct waveform *wave, int before, double time, double value,
                    double most);
double area_between(const struct waveform *wave, double from, double to);

struct extent {
    double low, high;
};
struct extent extent_between(const struct waveform *wave, double from, double to);

/* The two sides, and each as it was before its last tightening. */
enum { OURS, THEIRS, OURS_BEFORE, THEIRS_BEFORE, RUN_COUNT };
struct runs {
    struct waveform wave[RUN_COUNT];
    double share_of_move; /* from the run before, that is taken as a side's error */
};

/* allowance.c: what is allowed near each of our samples. */

struct time_rule {
    double from, to;
    double of_swing, of_level, floor;

    double charge_rounding; /* over a step, it is the rounding error of a capacitor's current */
    double least_window;
    const double *rounding; /* by their sample; may be NULL */
    bool is_given; /* by the user: `of_swing` is of the whole range, and errors add nothing */
    /* Their samples say no more about the time between them than that the signal went from one to
     * the next. */
    bool is_stored;
    bool has_short_steps; /* the reference was run again, with steps like ours */
    bool checks_start;    /* time 0 is an operating point, even where `from` is later */
};

enum { SAMPLES_A_STRETCH = 32 };
struct allowance {
    double base;   /* what needs no reason */
    double error;  /* the two sides' own, as measured */
    double cap;    /* on all errors together */
    double window; /* their measured error in time */
    double offset; /* a file's steady error here */
};

/* One for each SAMPLES_A_STRETCH of our samples. */
struct allowance *allowances_for(struct arena *arena, const struct runs *runs,
                                 const struct time_rule *rule);
void add_measured_errors(struct allowance *allowances, struct arena *arena, const struct runs *runs,
                         const struct time_rule *rule);

/* compare_time.c: what one signal was allowed, for its plot. */
struct band {
    const struct allowance *allowances; /* NULL if it was compared with a drift taken out */
    struct time_rule rule;              /* without its `rounding` */
};
/* How far sample `i` of one side may be from the other side's line, with what timing excuses there.
 * NaN where it is not compared. */
double allowed_difference(const struct band *band, const struct runs *runs, bool is_ours, int i,
                          int before);

/* edges.c */

/* The time of an edge that the other side lacks, or NaN. */
double unpaired_edge(struct arena *arena, const struct runs *runs, double from, double to);

/* Each run's times, moved so that its rising edges fall on ours. */
struct phase_drift {
    const double *times[RUN_COUNT];
    double largest_lag, rate; /* of theirs */
    int edges;                /* 0 if there is no drift */
};
/* Theirs is moved only smoothly, and only as far as the two sides' own errors explain. */
struct phase_drift find_drift(struct arena *arena, const struct runs *runs,
                              const struct time_rule *rule);

/* spikes.c */

/* A sample that is further from the other side than is allowed. */
struct stray {
    double time, ours, theirs, tolerance, excess;
    const struct allowance *allowance;
    bool is_ours;
};
typedef VECTOR(struct stray) stray_vector;

/* Takes out the strays that are in a spike with the same area on both sides, and returns the one in
 * the highest. `strays` are in order of time. */
struct spike set_spikes_aside(stray_vector *strays, const struct runs *runs);

/* unresolved.c: likewise for the strays of moments that a side does not resolve. */
struct unresolved set_unresolved_aside(stray_vector *strays, const struct runs *runs,
                                       double length_of_run);

#endif
