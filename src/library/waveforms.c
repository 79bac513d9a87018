#include "library/waveforms.h"

#include "base/assume.h"
#include "library/packing.h"

#include <math.h>

/* For one analysis. The first bounds the work, and the second the text. */
enum { MOST_VALUES = 1 << 21, MOST_BYTES = 1 << 18, MOST_SIGNALS = 1000 };

bool is_outer_signal(const char *name) {
    return !strchr(name, '.') && !strstr(name, HELPER_PREFIX);
}

const char *held_label(struct arena *arena, enum signal_kind kind, const char *name) {
    return format_string(arena, "%c(%s)", kind == SIGNAL_VOLTAGE ? 'v' : 'i',
                         printable(arena, name));
}

static bool can_be_held(const struct signal_outcome *signal) {
    return signal->kind <= SIGNAL_CURRENT && !signal->is_expression &&
           signal->state != STATE_EXTRA && signal->state != STATE_NOT_UNIQUE;
}

static int_vector columns_by_rank(struct arena *arena, const struct analysis_outcome *analysis,
                                  const struct table *ours, bool wants_inner) {
    int_vector columns = {0};
    for (int is_inner = 0; is_inner <= wants_inner; is_inner++)
        for (int i = 0; i < analysis->signals.count && i < ours->columns; i++)
            if (can_be_held(&analysis->signals.items[i]) &&
                is_outer_signal(analysis->signals.items[i].name) != is_inner)
                PUSH(arena, columns, i);
    return columns;
}

/* `columns` says which of ours each of `stored` is, or NOT_FOUND. */
static struct agreement compare_with(struct arena *arena, const struct comparison *live,
                                     const struct table *stored, const int *columns) {
    struct alignment theirs = {.table = *stored,
                               .is_present = NEW_ARRAY(arena, bool, live->ours->columns)};
    size_t width = (size_t)stored->width;
    theirs.table.columns = live->ours->columns;
    theirs.table.numbers =
        NEW_ARRAY(arena, double, table_stride(&theirs.table) * (size_t)stored->rows);
    for (int row = 0; row < stored->rows; row++) {
        memcpy(table_axis(&theirs.table, row), table_axis(stored, row),
               (size_t)stored->axes * sizeof(double));
        for (int i = 0; i < stored->columns; i++)
            if (columns[i] != NOT_FOUND)
                memcpy(table_values(&theirs.table, row) + (size_t)columns[i] * width,
                       table_values(stored, row) + (size_t)i * width, width * sizeof(double));
    }
    for (int i = 0; i < stored->columns; i++)
        if (columns[i] != NOT_FOUND)
            theirs.is_present[columns[i]] = true;
    return compare_tables(arena,
                          &(struct comparison){.analysis = live->analysis,
                                               .signals = live->signals,
                                               .ours = live->ours,
                                               .theirs = &theirs,
                                               .current_scales = live->current_scales,
                                               .charge_scales = live->charge_scales,
                                               .is_left_out = live->is_left_out,
                                               .tolerances = live->tolerances,
                                               .is_nonlinear = live->is_nonlinear,
                                               .has_initial_voltages = live->has_initial_voltages});
}

struct holder {
    struct arena *arena;
    const struct comparison *comparison;
    int_vector columns;
    double *slack; /* by held column: how far a transient's samples may be from our own */
};

static void copy_row(struct table *kept, const struct holder *holder, int row) {
    const struct table *ours = holder->comparison->ours;
    ASSUME(!kept->columns || holder->columns.items);
    size_t width = (size_t)ours->width;
    memcpy(table_axis(kept, kept->rows), table_axis(ours, row),
           (size_t)ours->axes * sizeof(double));
    for (int i = 0; i < kept->columns; i++)
        memcpy(table_values(kept, kept->rows) + (size_t)i * width,
               table_values(ours, row) + (size_t)holder->columns.items[i] * width,
               width * sizeof(double));
    kept->rows++;
}

/* The swinging door: the furthest row to which a straight line from `first` stays within the slack
 * of all rows between, in every column. `slopes` is room for two bounds a column. */
static int furthest_row(const struct holder *holder, int first, double *slopes) {
    const struct table *ours = holder->comparison->ours;
    int count = holder->columns.count;
    double *least = slopes, *most = slopes + count;
    for (int i = 0; i < count; i++)
        least[i] = -INFINITY, most[i] = INFINITY;
    for (int row = first + 1; row < ours->rows; row++) {
        double time = table_axis(ours, row)[0] - table_axis(ours, first)[0];
        for (int i = 0; i < count; i++) {
            int column = holder->columns.items[i];
            double slope =
                       (table_values(ours, row)[column] - table_values(ours, first)[column]) / time,
                   play = holder->slack[i] / time;
            if (!(slope >= least[i] && slope <= most[i]))
                return row > first + 1 ? row - 1 : row;
            least[i] = slope - play > least[i] ? slope - play : least[i];
            most[i] = slope + play < most[i] ? slope + play : most[i];
        }
    }
    return ours->rows - 1;
}

static const char *pack_columns(const struct holder *holder, struct arena *scratch, int *points) {
    enum { AXIS_BITS = 44, MOST_BITS = 52 };
    const struct comparison *comparison = holder->comparison;
    const struct table *ours = comparison->ours;
    struct table kept = {
        .axes = ours->axes, .columns = holder->columns.count, .width = ours->width};
    kept.numbers = NEW_ARRAY(scratch, double, table_stride(&kept) * (size_t)ours->rows);
    struct precision *precisions = NEW_ARRAY(scratch, struct precision, table_stride(&kept));
    double *slopes = NEW_ARRAY(scratch, double, 2 * kept.columns), shortest = INFINITY;
    copy_row(&kept, holder, 0);
    for (int row = 0; row + 1 < ours->rows;) {
        int next = holder->slack ? furthest_row(holder, row, slopes) : row + 1;
        shortest = fmin(shortest, table_axis(ours, next)[0] - table_axis(ours, row)[0]);
        copy_row(&kept, holder, row = next);
    }
    double share = relative_tolerance(comparison->tolerances, comparison->analysis->kind,
                                      comparison->is_nonlinear);
    for (int place = 0; place < (int)table_stride(&kept); place++)
        if (place < kept.axes && holder->slack)
            precisions[place].exponent =
                ilogb(fmax(shortest / 4096, ldexp(comparison->analysis->stop, -MOST_BITS)));
        else if (place < kept.axes)
            precisions[place].bits = AXIS_BITS;
        else if (holder->slack)
            precisions[place].exponent = ilogb(holder->slack[place - kept.axes]);
        else
            precisions[place].bits = (int)fmin(MOST_BITS, ceil(log2(32 / share)));
    *points = kept.rows;
    return pack_table(scratch, &kept, precisions);
}

static void guess_slack(struct holder *holder) {
    const double of_tolerance = 0.1, of_level = 1e-7, least = 1e-15;
    const struct comparison *comparison = holder->comparison;
    const struct table *ours = comparison->ours;
    double share = of_tolerance * relative_tolerance(comparison->tolerances, ANALYSIS_TRAN,
                                                     comparison->is_nonlinear);
    ASSUME(!holder->columns.count || holder->columns.items);
    holder->slack = NEW_ARRAY(holder->arena, double, holder->columns.count);
    for (int i = 0; i < holder->columns.count; i++) {
        double low = INFINITY, high = -INFINITY;
        for (int row = 0; row < ours->rows; row++) {
            double value = table_values(ours, row)[holder->columns.items[i]];
            low = value < low ? value : low, high = value > high ? value : high;
        }
        holder->slack[i] = share * (high - low) + of_level * fmax(-low, high) + least;
    }
}

/* The comparison itself says whether a transient is kept finely enough: what is kept may use up
 * only a part of the tolerance. True if some column must be kept more finely. */
static bool refine_slack(struct holder *holder, struct arena *scratch, const char *packed) {
    const double most_excess = 0.3, finer = 8;
    struct table stored;
    bool is_coarse = false;
    unpack_table(&stored, scratch, packed);
    struct agreement agreement =
        compare_with(scratch, holder->comparison, &stored, holder->columns.items);
    for (int i = 0; i < holder->columns.count; i++) {
        double excess = agreement.results[holder->columns.items[i]].excess;
        if (excess > most_excess)
            holder->slack[i] /= finer * fmin(fmax(1, excess), 100), is_coarse = true;
    }
    return is_coarse;
}

/* False if they take too much room, or cannot be kept faithfully. */
static bool try_to_hold(struct held_waveforms *held, struct holder *holder, struct arena *arena) {
    enum { MOST_REFINEMENTS = 4 };
    for (int round = 0; round < MOST_REFINEMENTS; round++) {
        struct arena *scratch = arena_child(holder->arena);
        const char *packed = pack_columns(holder, scratch, &held->points);
        /* One signal is held whatever it takes. */
        bool fits = strlen(packed) <= MOST_BYTES || holder->columns.count == 1,
             is_done = fits && !(holder->slack && refine_slack(holder, scratch, packed));
        held->packed = is_done ? arena_copy_string(arena, packed) : NULL;
        arena_destroy(scratch);
        if (is_done || !fits)
            break;
    }
    return held->packed;
}

void hold_waveforms(struct analysis_outcome *analysis, struct arena *arena,
                    const struct comparison *comparison, bool wants_inner) {
    const struct table *ours = comparison->ours;
    if (!ours->axes || ours->rows < 2 || comparison->analysis->results)
        return;
    struct holder holder = {.arena = arena_child(arena), .comparison = comparison};
    struct text labels = text_in(arena);
    holder.columns = columns_by_rank(holder.arena, analysis, ours, wants_inner);
    int wanted = holder.columns.count;
    holder.columns.count =
        (int)fmin(fmin(wanted, MOST_SIGNALS), ceil((double)MOST_VALUES / ours->rows));
    if (comparison->analysis->kind == ANALYSIS_TRAN)
        guess_slack(&holder);
    while (holder.columns.count && !try_to_hold(&analysis->waveforms, &holder, arena))
        holder.columns.count /= 2;
    EACH(column, holder.columns) {
        const struct signal_outcome *signal = &analysis->signals.items[*column];
        text_printf(&labels, "%s%s", labels.size ? " " : "",
                    held_label(holder.arena, signal->kind, signal->name));
    }
    analysis->waveforms.signals = labels.bytes;
    analysis->waveforms.left_out = wanted - holder.columns.count;
    arena_destroy(holder.arena);
}

static const char *value_text(struct arena *arena, double complex value, bool is_complex) {
    return is_complex ? format_string(arena, "%.7g%+.7gj", creal(value), cimag(value))
                      : format_string(arena, "%.7g", creal(value));
}

static void describe_drift(struct analysis_outcome *analysis, struct arena *arena,
                           const struct comparison *comparison, const struct agreement *agreement) {
    int worst = worst_signal(agreement, comparison->signals);
    for (int i = 0; i < comparison->signals->count; i++)
        analysis->drift.count += agreement->results[i].state == STATE_MISMATCH;
    if (agreement->problem) {
        analysis->drift =
            (struct drift){.count = 1,
                           .excess = INFINITY,
                           .signal = "the sweep",
                           .change = format_string(arena, "the baseline is the reference: %s",
                                                   agreement->problem)};
    } else if (analysis->drift.count) {
        const struct signal_outcome *result = &agreement->results[worst],
                                    *signal = &analysis->signals.items[worst];
        analysis->drift.excess = result->excess;
        analysis->drift.signal = held_label(arena, signal->kind, signal->name);
        analysis->drift.change = format_string(
            arena, "%s became %s at %s = %.7g",
            value_text(arena, result->reference, analysis->is_complex),
            value_text(arena, result->sna, analysis->is_complex), analysis->axes[0], result->at[0]);
    }
}

void compare_with_held(struct analysis_outcome *analysis, struct arena *arena,
                       const struct comparison *comparison, const struct held_waveforms *held) {
    struct arena *scratch = arena_child(arena);
    const struct table *ours = comparison->ours;
    struct table stored;
    struct names labels = {0};
    for (struct word rest = word_of(held->signals); rest.length;)
        names_intern(scratch, &labels, word_take(&rest));
    if (!unpack_table(&stored, scratch, held->packed) || stored.columns != labels.list.count ||
        stored.axes != ours->axes || stored.width != ours->width || !stored.rows) {
        analysis->drift =
            (struct drift){.count = 1,
                           .excess = INFINITY,
                           .signal = "the sweep",
                           .change = "the baseline's is damaged, or of another shape"};
    } else {
        int *columns = NEW_ARRAY(scratch, int, stored.columns);
        for (int i = 0; i < stored.columns; i++)
            columns[i] = NOT_FOUND;
        for (int i = 0; i < analysis->signals.count && i < ours->columns; i++) {
            const struct signal_outcome *signal = &analysis->signals.items[i];
            int number =
                can_be_held(signal)
                    ? names_find(&labels, word_of(held_label(scratch, signal->kind, signal->name)))
                    : NOT_FOUND;
            if (number != NOT_FOUND)
                columns[number] = i;
        }
        struct agreement agreement = compare_with(scratch, comparison, &stored, columns);
        describe_drift(analysis, arena, comparison, &agreement);
    }
    arena_destroy(scratch);
}
