/* Measurements and expressions. Either may magnify a difference that the signals' own tolerance
 * allows, as the crossing of a flat slope does. How far is found by moving our signals. */
#include "compare/rules.h"

#include <math.h>

/* Shaped as `own`, the projection of our table: how far each value may be from the reference's. */
static struct table leeway_of(struct arena *arena, const struct comparison *comparison,
                              const struct projection *projection, const struct table *own,
                              double share_of_range) {
    const struct table *roundings = &comparison->theirs->roundings;
    struct table leeway = project_table(arena, projection, comparison->ours);
    struct floors floors = floors_of(comparison);
    bool is_transient = comparison->analysis->kind == ANALYSIS_TRAN;
    double relative = relative_tolerance(comparison->tolerances, comparison->analysis->kind,
                                         comparison->is_nonlinear);
    double of_size = is_transient ? share_of_level(comparison)
                                  : relative + comparison->theirs->relative_rounding;
    for (int column = 0; column < own->columns; column++) {
        int whole = projection->columns[column];
        double low = INFINITY, high = -INFINITY, constant = 0;
        for (int row = 0; row < own->rows && is_transient; row++)
            low = fmin(low, table_values(own, row)[column]),
            high = fmax(high, table_values(own, row)[column]);
        for (int row = 0; row < roundings->rows; row++)
            constant = fmax(constant, cabs(table_value(roundings, row, whole)));
        constant += floor_of(comparison, &floors, whole) +
                    (is_transient ? share_of_range * relative * (high - low) : 0);
        for (int row = 0; row < own->rows; row++)
            for (int part = 0; part < own->width; part++)
                table_values(&leeway, row)[column * own->width + part] =
                    constant + of_size * cabs(table_value(own, row, column)) +
                    (comparison->slack ? creal(table_value(comparison->slack, row, whole)) : 0);
    }
    return leeway;
}

struct table measurement_leeway(struct arena *arena, const struct comparison *comparison,
                                const struct projection *projection, const struct table *own) {
    const double share_of_range = 0.25;
    return leeway_of(arena, comparison, projection, own, share_of_range);
}

double measurement_share(const struct comparison *comparison) {
    const double in_time = 5e-3;
    return comparison->analysis->kind == ANALYSIS_TRAN && isnan(comparison->tolerances.relative)
               ? in_time
               : relative_tolerance(comparison->tolerances, comparison->analysis->kind,
                                    comparison->is_nonlinear);
}

enum movement { ALL_UP, ALL_DOWN, BY_TURNS_OF_ROWS, BY_TURNS_OF_COLUMNS, MOVEMENT_COUNT };

static void move_table(struct table *moved, const struct table *own, const struct table *leeway,
                       enum movement movement) {
    for (int row = 0; row < own->rows; row++)
        for (int i = 0; i < own->columns * own->width; i++) {
            int turn = movement == BY_TURNS_OF_ROWS      ? row
                       : movement == BY_TURNS_OF_COLUMNS ? i + i / 2 * (own->width - 1)
                                                         : movement == ALL_DOWN;
            table_values(moved, row)[i] =
                table_values(own, row)[i] + (turn % 2 ? -1 : 1) * table_values(leeway, row)[i];
        }
}

/* Every other row, and the last. What that changes is the error of sampling. */
void thin_out(struct table *table) {
    size_t size = table_stride(table) * sizeof(double);
    int kept = 0;
    for (int row = 0; row < table->rows; row++)
        if (row % 2 == 0 || row + 1 == table->rows)
            memmove(table_axis(table, kept++), table_axis(table, row), size);
    table->rows = kept;
}

struct spread {
    double largest;
    bool is_marginal; /* a small change makes it happen, or not happen */
};

static void widen(struct spread *spreads, int count, const double *before, const double *after) {
    for (int i = 0; i < count; i++) {
        spreads[i].largest = fmax(spreads[i].largest, fabs(after[i] - before[i]));
        spreads[i].is_marginal |= isnan(before[i]) != isnan(after[i]);
    }
}

/* Which measurements need a signal that the reference lacks: they move when that signal does. */
static bool *find_unmeasurable(struct arena *arena, const struct comparison *comparison,
                               const struct measurements *measurements, const double *ours) {
    const struct projection *projection = &measurements->projection;
    struct table gapped = project_table(arena, projection, comparison->ours);
    bool *is_unmeasurable = NEW_ARRAY(arena, bool, measurements->list.count);
    for (int column = 0; column < gapped.columns; column++)
        for (int row = 0;
             row < gapped.rows && !comparison->theirs->is_present[projection->columns[column]];
             row++)
            table_values(&gapped, row)[(size_t)column * (size_t)gapped.width] = NAN;
    const double *without = measurements_evaluate(arena, measurements, &gapped);
    for (int i = 0; i < measurements->list.count; i++)
        is_unmeasurable[i] = without[i] != ours[i];
    return is_unmeasurable;
}

struct measurement_outcome *compare_measurements(struct arena *arena,
                                                 const struct comparison *comparison,
                                                 const struct measurements *measurements) {

    const struct projection *projection = &measurements->projection;
    int count = measurements->list.count;
    struct measurement_outcome *out = NEW_ARRAY(arena, struct measurement_outcome, count);
    if (!count)
        return out;
    struct arena *scratch = arena_child(arena);
    bool is_transient = comparison->analysis->kind == ANALYSIS_TRAN;
    struct table own = project_table(scratch, projection, comparison->ours),
                 other = project_table(scratch, projection, &comparison->theirs->table),
                 moved = project_table(scratch, projection, comparison->ours),
                 leeway = measurement_leeway(scratch, comparison, projection, &own);
    const double *ours = measurements_evaluate(scratch, measurements, &own),
                 *theirs = measurements_evaluate(scratch, measurements, &other);
    const bool *is_unmeasurable = find_unmeasurable(scratch, comparison, measurements, ours);
    struct spread *by_level = NEW_ARRAY(scratch, struct spread, count),
                  *by_sampling = NEW_ARRAY(scratch, struct spread, count);
    for (enum movement movement = 0; movement < MOVEMENT_COUNT; movement++) {
        move_table(&moved, &own, &leeway, movement);
        widen(by_level, count, ours, measurements_evaluate(scratch, measurements, &moved));
    }
    if (is_transient) {
        thin_out(&own);
        widen(by_sampling, count, ours, measurements_evaluate(scratch, measurements, &own));
    }
    /* ngspice's own steps excuse nothing, since it can be given shorter ones. */
    if (is_transient && comparison->forgives_spikes) {
        thin_out(&other);

        widen(by_sampling, count, theirs, measurements_evaluate(scratch, measurements, &other));
    }
    double relative = measurement_share(comparison);
    for (int i = 0; i < count; i++) {
        double tolerance = relative * fabs(ours[i]) + by_level[i].largest + by_sampling[i].largest;
        bool is_one_sided = isnan(ours[i]) != isnan(theirs[i]);
        /* Such as the decibels of a signal that is 0 but for rounding. */
        bool is_all_noise = by_level[i].largest > fabs(ours[i]) / 4;
        bool is_open = (isnan(ours[i]) && isnan(theirs[i])) || (is_one_sided && is_all_noise) ||
                       (is_unmeasurable[i] && !isnan(ours[i])) ||
                       (is_one_sided && (by_level[i].is_marginal || by_sampling[i].is_marginal));
        bool agrees =
            ours[i] == theirs[i] || (fabs(ours[i] - theirs[i]) <= tolerance && isfinite(tolerance));
        out[i] = (struct measurement_outcome){
            .state = is_open  ? STATE_UNCHECKED
                     : agrees ? STATE_MATCH
                              : STATE_MISMATCH,
            .sna = ours[i],
            .reference = is_unmeasurable[i] && !isnan(ours[i]) ? NAN : theirs[i],
            .tolerance = is_open ? NAN : tolerance};
    }
    arena_destroy(scratch);
    return out;
}

/* The sum of what each number of the row does to the formula, when it moves by its leeway. */
double slack_at(const struct output_formula *formula, const struct analysis *analysis,
                const struct table *own, const struct table *leeway, int row) {
    struct point point = {.axis = table_axis(own, row), .values = table_values(own, row)};
    double complex value = output_formula_value(formula, analysis, &point, NULL);
    double slack = 0, *values = table_values(own, row);
    for (int input = 0; input < 2 * formula->formula->inputs.count; input++) {
        int column = formula->columns[input / 2][input % 2];
        for (int i = column * own->width; column != NOT_FOUND && i < (column + 1) * own->width;
             i++) {
            double kept = values[i];
            values[i] += table_values(leeway, row)[i];
            slack += cabs(output_formula_value(formula, analysis, &point, NULL) - value);
            values[i] = kept;
        }
    }
    return isfinite(slack) ? slack : 0;
}

struct agreement compare_expressions(struct arena *arena, const struct comparison *comparison,
                                     const struct expressions *expressions,
                                     const struct alignment *theirs) {
    const struct analysis *analysis = comparison->analysis;
    int count = expressions->formulas.count;
    struct table own = project_table(arena, &expressions->projection, comparison->ours),
                 leeway = leeway_of(arena, comparison, &expressions->projection, &own, 0),
                 values = table_create(own.job, arena, analysis, count), slack = values;
    signal_vector signals = {0};
    for (int i = 0; i < count; i++)
        PUSH(arena, signals, (struct signal){.kind = SIGNAL_TRANSFER, .index = TRANSFER_GAIN});
    for (int row = 0; row < own.rows && table_add_row(&values) && table_add_row(&slack); row++) {
        struct point point = {.axis = table_axis(&own, row), .values = table_values(&own, row)};
        memcpy(table_axis(&values, row), point.axis, (size_t)own.axes * sizeof(double));
        for (int i = 0; i < count; i++) {
            const struct output_formula *formula = &expressions->formulas.items[i];
            double complex value = output_formula_value(formula, analysis, &point, NULL),
                           allowed = slack_at(formula, analysis, &own, &leeway, row);
            size_t place = (size_t)i * (size_t)own.width, size = (size_t)own.width * sizeof(double);
            memcpy(table_values(&values, row) + place, &value, size);
            memcpy(table_values(&slack, row) + place, &allowed, size);
        }
    }
    return compare_tables(
        arena, &(struct comparison){.analysis = analysis,
                                    .signals = &signals,
                                    .ours = &values,
                                    .theirs = theirs,
                                    .slack = &slack,
                                    .tolerances = comparison->tolerances,
                                    .is_stored = comparison->is_stored,
                                    .forgives_spikes = comparison->forgives_spikes,
                                    .is_nonlinear = comparison->is_nonlinear,
                                    .has_initial_voltages = comparison->has_initial_voltages});
}
