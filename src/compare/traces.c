#include "compare/traces.h"

#include "compare/thinning.h"
#include "compare/waveform.h"

#include <math.h>

/* In points. An analysis takes at most a share of what its deck has left, so that the last run of a
 * long .step still has some. */
enum {
    ROOM_OF_DECK = 1 << 21,
    SHARE_OF_ANALYSIS = 16,
    MOST_OF_TRACE = 1 << 15,
    LEAST_OF_TRACE = 512,
    SHORT_SWEEP = 128, /* which is kept whole, unless it is a transient */
    MOST_SIGNALS = 256,
    MOST_SAMPLES_READ = 1 << 21 /* for the signals that do not lead; this bounds the time */
};

/* How closely a trace follows its signal. */
struct fidelity {
    double of_range, turn_of_range, decibels, degrees, of_tolerance;
};
static const struct fidelity fine = {1e-3, 1e-5, 0.02, 0.2, 0.1},
                             coarse = {2e-2, 2e-2, 0.5, 5, 0.5};
static const double of_level = 2e-7;    /* a report has eight digits */
static const double for_thinning = 0.8; /* of the error; rounding takes the rest */

/* Every sample, at the points of both sides. A list that does not apply is NULL. */
struct samples {
    struct arena *arena;
    int count, worst;
    double *lists[TRACE_LIST_COUNT];
    double *difference;
    bool is_transient, is_logarithmic;
};

static void make_lists(struct samples *samples, int most, const struct table *ours,
                       bool has_theirs) {
    const bool is_wanted[TRACE_LIST_COUNT] = {[TRACE_X] = true,
                                              [TRACE_X2] = ours->axes == 2,
                                              [TRACE_SNA] = true,
                                              [TRACE_REFERENCE] = has_theirs,
                                              [TRACE_SNA_PHASE] = ours->width == 2,
                                              [TRACE_REFERENCE_PHASE] =
                                                  ours->width == 2 && has_theirs,
                                              [TRACE_TOLERANCE] = has_theirs};
    for (int list = 0; list < TRACE_LIST_COUNT; list++)
        samples->lists[list] = is_wanted[list] ? NEW_ARRAY(samples->arena, double, most) : NULL;
    samples->difference = has_theirs ? NEW_ARRAY(samples->arena, double, most) : NULL;
}

static void set_value(struct samples *samples, enum trace_list list, enum trace_list phase, int row,
                      double complex value) {
    samples->lists[list][row] = samples->lists[phase] ? cabs(value) : creal(value);
    if (samples->lists[phase])
        samples->lists[phase][row] = carg(value) * 180 / M_PI;
}

/* For sides that have the same points, and for ours alone. */
static void sample_rows(struct samples *samples, const struct traced_tables *tables, int column,
                        bool has_theirs) {
    const struct table *ours = tables->ours;
    make_lists(samples, ours->rows, ours, has_theirs);
    samples->count = ours->rows;
    for (int row = 0; row < ours->rows; row++) {
        double complex sna = table_value(ours, row, column);
        for (int axis = 0; axis < ours->axes; axis++)
            samples->lists[axis ? TRACE_X2 : TRACE_X][row] = table_axis(ours, row)[axis];
        set_value(samples, TRACE_SNA, TRACE_SNA_PHASE, row, sna);
        if (!has_theirs)
            continue;
        int their_row = tables->agreement->their_rows[row];
        double complex reference =
            table_value(&tables->comparison->theirs->table, their_row, column);
        set_value(samples, TRACE_REFERENCE, TRACE_REFERENCE_PHASE, row, reference);
        samples->difference[row] =
            ours->width == 2 ? cabs(reference - sna) : creal(reference - sna);
        samples->lists[TRACE_TOLERANCE][row] =
            tolerance_at(tables->comparison, &tables->agreement->floors, column, row, their_row);
        if (their_row == tables->agreement->worst_rows[column])
            samples->worst = row;
    }
}

static struct waveform waveform_of(struct arena *arena, const struct table *table, int column) {
    return (struct waveform){column_of(arena, table, -1), column_of(arena, table, column),
                             table->rows};
}

static void sample_both_waveforms(struct samples *samples, const struct traced_tables *tables,
                                  int column) {
    const struct alignment *other = tables->comparison->theirs;
    struct runs runs = {.wave = {waveform_of(samples->arena, tables->ours, column),
                                 waveform_of(samples->arena, &other->table, column)}};
    const struct waveform *ours = &runs.wave[OURS], *theirs = &runs.wave[THEIRS];
    struct band band = tables->agreement->bands[column];
    if (other->roundings.rows)
        band.rule.rounding = column_of(samples->arena, &other->roundings, column);
    make_lists(samples, ours->count + theirs->count, tables->ours, true);
    for (int i = 0, k = 0; i < ours->count;) {
        bool is_ours = k == theirs->count || ours->time[i] < theirs->time[k];
        double time = is_ours ? ours->time[i] : theirs->time[k];
        bool is_shared = !is_ours && time == ours->time[i];
        if (time >= ours->time[0]) {
            int row = samples->count++, before = is_ours ? k - (k > 0) : i - !is_shared;
            double sna = is_ours ? ours->value[i] : value_between(ours, before, time),
                   reference = !is_ours                 ? theirs->value[k]
                               : k && k < theirs->count ? value_between(theirs, before, time)
                                                        : NAN;
            samples->lists[TRACE_X][row] = time;
            samples->lists[TRACE_SNA][row] = sna;
            samples->lists[TRACE_REFERENCE][row] = reference;
            samples->difference[row] = reference - sna;
            samples->lists[TRACE_TOLERANCE][row] =
                allowed_difference(&band, &runs, is_ours, is_ours ? i : k, before);
            if (time <= tables->agreement->results[column].at[0])
                samples->worst = row;
        }
        i += is_ours || is_shared, k += !is_ours;
    }
    if (!band.allowances)
        samples->lists[TRACE_TOLERANCE] = NULL;
}

static double *mapped(struct arena *arena, const double *values, int count, double (*map)(double)) {
    double *result = NEW_ARRAY(arena, double, count);
    for (int i = 0; i < count; i++)
        result[i] = map(values[i]);
    return result;
}

static double in_decibels(double magnitude) { return 20 * log10(magnitude); }

static struct channel channel_of(struct arena *arena, const double *value, int count,
                                 double slack) {
    struct channel channel = {value, NEW_ARRAY(arena, double, count)};
    for (int i = 0; i < count; i++)
        channel.slack[i] = slack;
    return channel;
}

struct thinner {
    const struct samples *samples;
    struct arena *arena;
    const double *x, *sides[2]; /* as they are drawn: over frequency, logarithms and decibels */
    double range, level;
    bool *keep;
};

static void measure_range(struct thinner *thinner) {
    double low = INFINITY, high = -INFINITY;
    for (int i = 0; i < thinner->samples->count; i++) {
        double value = thinner->sides[0][i];
        low = isfinite(value) && value < low ? value : low;
        high = isfinite(value) && value > high ? value : high;
    }
    thinner->range = low <= high ? high - low : 0;
    thinner->level = low <= high ? fmax(fabs(low), fabs(high)) : 0;
}

static double error_of(const struct thinner *thinner, const struct fidelity *fidelity) {
    return thinner->samples->is_logarithmic
               ? fidelity->decibels
               : fidelity->of_range * thinner->range + of_level * thinner->level;
}

static struct channel side_channel(const struct thinner *thinner, const struct fidelity *fidelity,
                                   const double *value, int first, int count) {
    const double of_value = 10; /* so that a diode's current can be shown over its decades */
    const struct samples *samples = thinner->samples;
    double error = for_thinning * error_of(thinner, fidelity),
           turn = samples->is_logarithmic
                      ? error
                      : for_thinning *
                            (fidelity->turn_of_range * thinner->range + of_level * thinner->level);
    struct channel channel = channel_of(thinner->arena, value + first, count, error);
    for (int i = 0; i < count && !samples->is_transient && !samples->is_logarithmic; i++)
        channel.slack[i] = fmin(error, of_value * fidelity->of_range * fabs(channel.value[i]));
    keep_extremes(thinner->keep + first, channel, count, turn);
    return channel;
}

static void keep_shape(const struct thinner *thinner, const struct fidelity *fidelity, int first,
                       int count) {
    const double of_difference = 0.05;
    const struct samples *samples = thinner->samples;
    const double *tolerance = samples->lists[TRACE_TOLERANCE];
    struct channel channels[MOST_CHANNELS];
    int used = 0;
    for (int side = 0; side < 2 && thinner->sides[side]; side++) {
        const double *phase = samples->lists[side ? TRACE_REFERENCE_PHASE : TRACE_SNA_PHASE];
        channels[used++] = side_channel(thinner, fidelity, thinner->sides[side], first, count);
        if (phase)
            channels[used++] =
                channel_of(thinner->arena, phase + first, count, for_thinning * fidelity->degrees);
    }
    if (tolerance) {
        struct channel band = channels[used++] =
            channel_of(thinner->arena, tolerance + first, count, 0);
        struct channel gap = channels[used++] =
            channel_of(thinner->arena, samples->difference + first, count, 0);
        for (int i = 0; i < count; i++) {
            double margin = fabs(band.value[i] - fabs(gap.value[i])),
                   large = of_difference * fabs(gap.value[i]);
            /* Neither may cross the other by more than a hair. */
            double slack = isnan(margin) ? INFINITY : fidelity->of_tolerance * band.value[i];
            slack = margin / 2 < slack ? margin / 2 : slack;
            band.slack[i] = slack,
            gap.slack[i] = large > slack && large < margin / 2 ? large : slack;
        }
    }
    keep_bends(thinner->keep + first, thinner->x + first, channels, used, count);
}

/* A nested sweep has one curve for each value of its outer axis. */
static int curve_length(const struct samples *samples) {
    const double *outer = samples->lists[TRACE_X2];
    int length = outer ? 1 : samples->count;
    while (length < samples->count && outer[length] == outer[0])
        length++;
    return length;
}

/* With no fidelity it keeps an envelope. Returns how many samples are kept. */
static int choose_samples(struct thinner *thinner, const struct fidelity *fidelity, int stretches) {
    const struct samples *samples = thinner->samples;
    int length = curve_length(samples), kept = 0;
    memset(thinner->keep, 0, (size_t)samples->count * sizeof(bool));
    thinner->keep[samples->worst] = true;
    for (int first = 0; first < samples->count; first += length) {
        int count = first + length <= samples->count ? length : samples->count - first;
        if (fidelity)
            keep_shape(thinner, fidelity, first, count);
        for (int side = 0; !fidelity && side < 2 && thinner->sides[side]; side++)
            keep_envelope(thinner->keep + first, thinner->x + first, thinner->sides[side] + first,
                          count, stretches);
    }
    for (int i = 0; i < samples->count; i++)
        kept += thinner->keep[i];
    return kept;
}

/* Has no points if even an envelope is too large. */
static struct trace thinned(struct arena *arena, const struct samples *samples, int room) {
    enum { SAMPLES_OF_STRETCH = 6 };
    int count = samples->count, kept = count;
    struct thinner thinner = {samples,
                              samples->arena,
                              samples->lists[TRACE_X],
                              {samples->lists[TRACE_SNA], samples->lists[TRACE_REFERENCE]},
                              .keep = NEW_ARRAY(samples->arena, bool, count)};
    struct trace trace = {.is_transient = samples->is_transient};
    if (samples->is_logarithmic)
        thinner.x = mapped(samples->arena, thinner.x, count, log10);
    for (int side = 0; samples->is_logarithmic && side < 2 && thinner.sides[side]; side++)
        thinner.sides[side] = mapped(samples->arena, thinner.sides[side], count, in_decibels);
    measure_range(&thinner);
    const struct fidelity *fidelity = &fine;
    if (samples->is_transient || count > SHORT_SWEEP)
        kept = choose_samples(&thinner, fidelity, 0);
    if ((trace.is_limited = kept > room))
        kept = choose_samples(&thinner, fidelity = &coarse, 0);
    if (kept > room) {
        trace.stretches = (int)((long)room * curve_length(samples) / count / SAMPLES_OF_STRETCH);
        if (!trace.stretches)
            return (struct trace){0};
        kept = choose_samples(&thinner, NULL, trace.stretches);
    }
    trace.error = trace.stretches ? NAN : kept < count ? error_of(&thinner, fidelity) : 0;
    trace.phase_error =
        samples->lists[TRACE_SNA_PHASE] && trace.error > 0 ? fidelity->degrees : NAN;
    for (int list = 0; list < TRACE_LIST_COUNT; list++) {
        if (!samples->lists[list] || (list == TRACE_TOLERANCE && trace.stretches))
            continue;
        RESERVE(arena, trace.lists[list], kept);
        for (int i = 0; i < count; i++)
            if (kept == count || thinner.keep[i])
                PUSH(arena, trace.lists[list], samples->lists[list][i]);
    }
    return trace;
}

static struct trace trace_signal(struct arena *arena, const struct traced_tables *tables,
                                 int column, int room) {
    struct samples samples = {.arena = arena_child(arena),
                              .is_transient = tables->analysis->kind == ANALYSIS_TRAN,
                              .is_logarithmic = is_in_frequency(tables->analysis)};
    bool has_theirs = tables->agreement && was_compared(tables->agreement->results[column].state);
    if (has_theirs && samples.is_transient)
        sample_both_waveforms(&samples, tables, column);
    else
        sample_rows(&samples, tables, column, has_theirs);
    struct trace trace = thinned(arena, &samples, room);
    arena_destroy(samples.arena);
    return trace;
}

void trace_signals(struct analysis_outcome *outcome, struct deck_outcome *deck,
                   const struct traced_tables *tables, const int_vector *columns, int leading) {
    struct arena *arena = deck->job->arena;
    long room = (ROOM_OF_DECK - deck->traced_points) / SHARE_OF_ANALYSIS;
    long rows =
        tables->ours->rows + (tables->comparison ? tables->comparison->theirs->table.rows : 0);
    if (!tables->ours->axes || tables->ours->rows < 2)
        return;
    for (int i = 0; i < columns->count; i++) {
        if (i >= leading && (room < LEAST_OF_TRACE || i >= MOST_SIGNALS ||
                             (i - leading) * rows > MOST_SAMPLES_READ))
            break;
        int most = room < LEAST_OF_TRACE  ? LEAST_OF_TRACE
                   : room < MOST_OF_TRACE ? (int)room
                                          : MOST_OF_TRACE;
        struct trace trace = trace_signal(arena, tables, columns->items[i], most);
        int points = trace.lists[TRACE_X].count;
        trace.label = signal_outcome_label(arena, &outcome->signals.items[columns->items[i]]);
        trace.is_packed = i >= leading || !trace.lists[TRACE_REFERENCE].count;
        room -= points, deck->traced_points += points;
        if (points)
            PUSH(arena, outcome->traces, trace);
    }
}
