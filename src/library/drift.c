/* What has moved since a baseline. Waveforms were compared as each analysis ended. */
#include "library/baseline.h"

#include "base/assume.h"
#include "base/quantity.h"
#include "library/figures.h"

#include <float.h>
#include <math.h>

bool ran_out_of_time(const struct job *job) {
    EACH(diagnostic, job->diagnostics)
        if (word_in(word_of(diagnostic->code), "timeout reference-timeout"))
            return true;
    return false;
}

/* Where no reference gave a tolerance, that of a transient's measurement stands in. */
static bool has_moved(double before, double now, double tolerance_before, double tolerance_now) {
    const double share_without_reference = 5e-3;
    double tolerance = fmin(tolerance_before, tolerance_now);
    tolerance = isfinite(tolerance) ? tolerance : share_without_reference * fabs(before);
    return isnan(before) != isnan(now) || fabs(now - before) > tolerance;
}

void mark_moved_figures(struct part_outcome *part, const struct recorded_deck *recorded) {
    EACH(figure, part->figures) {
        const struct figure_outcome *before =
            find_figure(&recorded->part.figures, figure->name, figure->temperature);
        if (!before)
            continue;
        figure->baseline = before->sna, figure->baseline_levels = before->levels;
        figure->has_moved =
            figure->levels && before->levels
                ? !same_string(figure->levels, before->levels)
                : has_moved(before->sna, figure->sna, before->tolerance, figure->tolerance);
    }
}

/* With as many digits as it takes to show the change. */
static const char *change_text(struct arena *arena, const struct figure_outcome *figure) {
    enum { MOST_DIGITS = 9 };
    const char *before = figure->baseline_levels, *now = figure->levels;
    bool is_rescaled = isnan(figure->sna) && !isnan(figure->rescaled);
    for (int digits = 3; !before || !now || (same_string(before, now) && digits <= MOST_DIGITS);
         digits++) {
        before = quantity_text(arena, figure->baseline, figure->unit, digits);
        now = quantity_text(arena, is_rescaled ? figure->rescaled : figure->sna, figure->unit,
                            digits);
    }
    return format_string(arena, "%s -> %s", before, now);
}

/* How far it moved, from 0 to 1. A change at the nominal temperature counts before any other. */
static double weight_of(const struct part_outcome *part, const struct figure_outcome *figure) {
    double change =
        fabs(figure->sna - figure->baseline) / (fabs(figure->sna) + fabs(figure->baseline));
    return (isnan(change) ? 1 : change) + 2 * (figure->temperature == part->temperature);
}

/* The figures that moved the most, each at one temperature. NULL if none did. */
static const char *moved_figures(struct arena *arena, const struct part_outcome *part) {
    enum { MOST_NAMED = 6 };
    struct text text = text_in(arena);
    struct names named = {0};
    for (;;) {
        const struct figure_outcome *next = NULL;
        EACH(figure, part->figures)
            if (figure->has_moved && names_find(&named, word_of(figure->name)) == NOT_FOUND &&
                (!next || weight_of(part, figure) > weight_of(part, next)))
                next = figure;
        if (!next)
            break;
        if (names_intern(arena, &named, word_of(next->name)) < MOST_NAMED)
            text_printf(&text, "%s%s %s", text.size ? "; " : "", figure_label(arena, part, next),
                        change_text(arena, next));
    }
    if (named.list.count > MOST_NAMED)
        text_printf(&text, "; and %d more", named.list.count - MOST_NAMED);
    return text.bytes;
}

/* Of a single value, or of a sweep whose waveform the baseline lacks. */
static struct drift drift_of_digest(struct arena *arena, const struct recorded_signal *recorded,
                                    const struct signal_outcome *signal,
                                    const struct analysis_outcome *analysis) {
    const double digest_rounding = 1e-8, least = signal->kind == SIGNAL_RESULT ? DBL_MIN : 1e-12;
    double single = creal(signal->sna),
           relative = isnan(analysis->reltol) ? 1e-6 : analysis->reltol, excess = 0;
    const double *now = signal->digest.count ? signal->digest.items : &single,
                 *before = recorded->values.items;
    int count = signal->digest.count ? signal->digest.count : 1, at = 0;
    bool is_transient = same_string(analysis->type, "tran");
    if (same_string(analysis->type, "four") && !was_compared(signal->state))
        return (struct drift){0}; /* it is lost in the tolerance */
    if (same_string(analysis->type, "four") && word_starts_with(word_of(signal->name), "phase") &&
        recorded->values.count)
        single = before[0] + remainder(single - before[0], 360);
    /* What is left of the comparison's tolerance without its relative part is its floor. */
    double floor = fmax(least, is_transient ? signal->tolerance
                                            : signal->tolerance - relative * cabs(signal->sna));
    for (int i = 0; i < count && count == recorded->values.count; i++) {
        int partner = analysis->is_complex && i >= DIGEST_HEAD ? i ^ 1 : i;
        double size = partner == i ? fabs(now[i]) : hypot(now[i], now[partner]);
        double allowed = floor + digest_rounding * size +
                         (is_transient ? (signal->tolerance > 0 ? 0 : 2e-3 * (now[1] - now[0]))
                                       : relative * size);
        if (!(fabs(now[i] - before[i]) / allowed <= excess))
            excess = fabs(now[i] - before[i]) / allowed, at = i;
    }
    excess = count == recorded->values.count && !isnan(excess) ? excess : INFINITY;
    if (excess <= 1)
        return (struct drift){0};
    return (struct drift){1, excess, recorded->key,
                          format_string(arena, "%.9g became %.9g",
                                        recorded->values.count ? before[at] : NAN, now[at])};
}

static void add_drift(struct drift *all, struct drift one) {
    one.count += all->count;
    if (one.excess > all->excess)
        *all = one;
    all->count = one.count;
}

struct audit {
    struct job *job;
    const struct recorded_deck *recorded;
    struct names signals, measurements;           /* the recorded keys */
    int_vector signal_places, measurement_places; /* by key; NOT_FOUND once it is seen */
    struct drift drift;
    string_vector moved_measurements;
};

static void enter(struct arena *arena, struct names *keys, int_vector *places, const char *key,
                  int place) {
    if (names_intern(arena, keys, word_of(key)) == places->count)
        PUSH(arena, *places, place);
}

/* The place among the recorded ones, or NOT_FOUND. */
static int tick_off(const struct names *keys, int_vector *places, const char *key) {
    int number = names_find(keys, word_of(key));
    ASSUME(number == NOT_FOUND || places->items);
    int place = number == NOT_FOUND ? NOT_FOUND : places->items[number];
    if (number != NOT_FOUND)
        places->items[number] = NOT_FOUND;
    return place;
}

static void check_analysis(struct audit *audit, const struct analysis_outcome *analysis,
                           const char *prefix) {
    struct arena *arena = audit->job->arena;
    struct drift held = analysis->drift;
    held.signal = held.count ? format_string(arena, "%s in %s", held.signal, prefix) : NULL;
    add_drift(&audit->drift, held);
    EACH(signal, analysis->signals) {
        int place = signal->state == STATE_EXTRA || signal->is_expression
                        ? NOT_FOUND
                        : tick_off(&audit->signals, &audit->signal_places,
                                   signal_key(arena, prefix, signal->kind, signal->name));
        if (place != NOT_FOUND && !audit->recorded->signals.items[place].is_held)
            add_drift(&audit->drift, drift_of_digest(arena, &audit->recorded->signals.items[place],
                                                     signal, analysis));
    }
    EACH(measurement, analysis->measurements) {
        int place = tick_off(&audit->measurements, &audit->measurement_places,
                             measurement_key(arena, prefix, measurement->name));
        const struct recorded_value *before =
            place == NOT_FOUND ? NULL : &audit->recorded->measurements.items[place];
        if (before &&
            has_moved(before->value, measurement->sna, before->tolerance, measurement->tolerance))
            PUSH(arena, audit->moved_measurements,
                 format_string(arena, "%s %s -> %s", before->key,
                               quantity(arena, before->value, measurement->unit, 7),
                               quantity(arena, measurement->sna, measurement->unit, 7)));
    }
}

/* NULL if this run has all that the baseline has. */
static const char *first_lost(const struct audit *audit) {
    EACH(place, audit->signal_places)
        if (*place != NOT_FOUND && !audit->recorded->signals.items[*place].is_inner)
            return audit->recorded->signals.items[*place].key;
    EACH(place, audit->measurement_places)
        if (*place != NOT_FOUND)
            return audit->recorded->measurements.items[*place].key;
    return NULL;
}

void report_drift(struct deck_outcome *outcome, const struct baseline *baseline,
                  const struct recorded_deck *recorded) {
    struct job *job = outcome->job;
    struct arena *arena = job->arena;
    struct audit audit = {.job = job, .recorded = recorded};
    struct names counts = {0};
    int errors = job->error_count;
    /* A deck that runs out of time gets further on some days than on others. */
    bool is_cut_short = ran_out_of_time(job);
    for (int i = 0; i < recorded->signals.count; i++)
        enter(arena, &audit.signals, &audit.signal_places, recorded->signals.items[i].key, i);
    for (int i = 0; i < recorded->measurements.count && baseline->is_since_first_release; i++)
        enter(arena, &audit.measurements, &audit.measurement_places,
              recorded->measurements.items[i].key, i);
    EACH(analysis, outcome->analyses) {
        const char *prefix =
            analysis_key(arena, &counts, analysis->type, analysis->step, analysis->bench);
        if (!is_cut_short || analysis->has_reference)
            check_analysis(&audit, analysis, prefix);
    }
    const char *figures = moved_figures(arena, &outcome->part), *lost = first_lost(&audit);
    const struct drift *drift = &audit.drift;
    if (figures)
        job_fail(job, SNA_FAILED, "baseline-drift", NULL, "%s: %s",
                 outcome->subckt ? outcome->subckt : outcome->model, figures);
    else if (drift->count)
        job_fail(job, SNA_FAILED, "baseline-drift", NULL,
                 "%d signal%s drifted from the baseline; the worst is %s, where %s", drift->count,
                 drift->count > 1 ? "s" : "", drift->signal, drift->change);
    if (audit.moved_measurements.count)
        job_fail(job, SNA_FAILED, "baseline-drift", NULL,
                 "measurements drifted from the baseline: %s",
                 list_some(arena, &audit.moved_measurements));
    if (lost && !is_cut_short)
        job_fail(job, SNA_FAILED, "baseline-drift", NULL,
                 "the baseline has %s, and this run does not", lost);
    if (job->error_count > errors)
        hint_at_accepting(job, baseline);
}
