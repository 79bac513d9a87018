/* Point by point: .op, .dc, .ac and .tf. */
#include "compare/rules.h"

#include <math.h>

double relative_tolerance(struct tolerances tolerances, enum analysis_kind kind,
                          bool is_nonlinear) {
    return !isnan(tolerances.relative) ? tolerances.relative
           : kind == ANALYSIS_TRAN     ? 2e-3
           : is_nonlinear              ? 1e-4
                                       : 1e-6;
}

bool *free_currents(const struct run *run, const signal_vector *signals) {
    bool *is_free = NEW_ARRAY(run->arena, bool, signals->count);
    for (int i = 0; i < signals->count && run->has_free_current; i++)
        is_free[i] = signals->items[i].kind == SIGNAL_CURRENT &&
                     run->has_free_current[signals->items[i].index];
    return is_free;
}

bool is_compared(const struct comparison *comparison, int column) {
    return comparison->theirs->is_present[column] &&
           !(comparison->is_left_out && comparison->is_left_out[column]);
}

/* The floors are small, and shrink further with a circuit whose largest signal is small. */
struct floors floors_of(const struct comparison *comparison) {
    const double in_volts = comparison->analysis->kind == ANALYSIS_TRAN ? 1e-6
                            : comparison->is_nonlinear                  ? 1e-8
                                                                        : 1e-9;
    const double in_amperes = comparison->analysis->kind == ANALYSIS_TRAN ? 1e-10 : 1e-12;
    const double share =
        comparison->analysis->kind == ANALYSIS_TRAN || comparison->is_nonlinear ? 1e-4 : 1e-6;
    const struct table *ours = comparison->ours;
    double absolute = comparison->tolerances.absolute, volts = 0, amperes = 0;
    if (!isnan(absolute))
        return (struct floors){absolute, absolute, absolute};
    for (int row = 0; row < ours->rows; row++)
        for (int column = 0; column < comparison->signals->count; column++) {
            double complex value = table_value(ours, row, column);
            enum signal_kind kind = comparison->signals->items[column].kind;
            double size = fabs(creal(value)) + fabs(cimag(value));
            volts = kind == SIGNAL_VOLTAGE && size > volts ? size : volts;
            amperes = kind == SIGNAL_CURRENT && size > amperes ? size : amperes;
        }
    amperes = fmax(amperes, volts * in_amperes / in_volts * 1e-6);
    /* Newton's method stops at an absolute change, so its zero is only so small. */
    bool is_iterated = comparison->is_nonlinear && comparison->analysis->kind != ANALYSIS_AC;
    double least_volts = is_iterated ? 1e-2 * in_volts : 0,
           least_amperes = 1e-3 * in_amperes * (is_iterated ? 1 : fmin(volts, 1));
    return (struct floors){
        volts > 0 ? fmin(in_volts, fmax(share * volts, least_volts)) : in_volts,
        amperes > 0 ? fmin(in_amperes, fmax(share * amperes, least_amperes)) : in_amperes, 1e-12};
}

/* A source's current is a sum of terms G v, so voltages in doubles fix it only to their rounding.
 */
double floor_of(const struct comparison *comparison, const struct floors *floors, int column) {
    enum signal_kind kind = comparison->signals->items[column].kind;
    if (kind == SIGNAL_RESULT)
        return 0;                      /* each has its own unit, and its floor is in the slack */
    const double least_output = 1e-21; /* some are capacitances of attofarads */
    return (kind == SIGNAL_OUTPUT    ? least_output
            : kind == SIGNAL_VOLTAGE ? floors->volts
            : kind == SIGNAL_CURRENT ? floors->amperes
                                     : floors->other) +
           (comparison->current_scales ? ROUNDING_ERROR * comparison->current_scales[column] : 0);
}

static bool is_near(double a, double b, double tolerance, double scale) {
    return fabs(a - b) <= tolerance * (fabs(a) + scale);
}

int find_row(const struct table *table, const double *axis, double tolerance) {
    double scale[2] = {0, 0};
    for (int i = 0; i < table->axes && table->width == 1 && table->rows; i++)
        scale[i] = fabs(table_axis(table, table->rows - 1)[i] - table_axis(table, 0)[i]);
    for (int row = 0; row < table->rows; row++) {
        bool is_there = true;
        for (int i = 0; i < table->axes && i < COUNT_OF(scale); i++)
            is_there &=
                isnan(axis[i]) || is_near(table_axis(table, row)[i], axis[i], tolerance, scale[i]);
        if (is_there)
            return row;
    }
    return NOT_FOUND;
}

/* Each of our points must be among theirs, in order. */
static const char *pair_rows(int *their_row, struct arena *arena,
                             const struct comparison *comparison) {
    const struct table *ours = comparison->ours, *theirs = &comparison->theirs->table,
                       *roundings = &comparison->theirs->roundings;
    bool may_have_more = comparison->analysis->kind == ANALYSIS_AC;
    if (ours->rows > theirs->rows || (ours->rows < theirs->rows && !may_have_more) || !ours->rows)
        return format_string(arena, "we have %d points, and the reference has %d", ours->rows,
                             theirs->rows);
    double scale = ours->axes && !may_have_more
                       ? fabs(table_axis(ours, ours->rows - 1)[0] - table_axis(ours, 0)[0])
                       : 0;
    for (int row = 0, next = 0; row < ours->rows; row++, next++) {
        double wanted = ours->axes ? table_axis(ours, row)[0] : NAN;
        for (; ours->axes && next < theirs->rows; next++) {
            double given = table_axis(theirs, next)[0],
                   rounding = roundings->rows ? table_axis(roundings, next)[0] : 0;
            if (isnan(given) ||
                is_near(wanted, given, 1e-8 + comparison->theirs->relative_rounding, scale) ||
                fabs(wanted - given) <= rounding * 1.001)
                break;
        }
        if (next >= theirs->rows)
            return format_string(arena, "the reference has no point at %s = %.12g",
                                 axis_name(comparison->analysis, 0), wanted);
        their_row[row] = next;
    }
    return NULL;
}

/* SPICE's 1e20 and any other huge resistance both mean an open circuit. */
static bool are_both_open(struct signal signal, double a, double b) {
    const double open = 1e14;
    return signal.kind == SIGNAL_TRANSFER && signal.index != TRANSFER_GAIN && fabs(a) > open &&
           fabs(b) > open;
}

double tolerance_at(const struct comparison *comparison, const struct floors *floors, int column,
                    int row, int their_row) {
    const struct table *roundings = &comparison->theirs->roundings;
    double relative = relative_tolerance(comparison->tolerances, comparison->analysis->kind,
                                         comparison->is_nonlinear) +
                      comparison->theirs->relative_rounding;
    return relative * cabs(table_value(comparison->ours, row, column)) +
           floor_of(comparison, floors, column) +
           (comparison->slack ? creal(table_value(comparison->slack, row, column)) : 0) +
           (roundings->rows ? cabs(table_value(roundings, their_row, column)) : 0);
}

static const char *compare_points(struct agreement *out, struct arena *arena,
                                  const struct comparison *comparison) {
    const struct table *ours = comparison->ours, *theirs = &comparison->theirs->table;
    int *their_row = out->their_rows = NEW_ARRAY(arena, int, ours->rows);
    const char *problem = pair_rows(their_row, arena, comparison);
    for (int row = 0; row < ours->rows && !problem; row++)
        for (int column = 0; column < comparison->signals->count; column++) {
            if (!is_compared(comparison, column))
                continue;
            double complex sna = table_value(ours, row, column),
                           reference = table_value(theirs, their_row[row], column);
            double tolerance = tolerance_at(comparison, &out->floors, column, row, their_row[row]);
            double difference =
                are_both_open(comparison->signals->items[column], creal(sna), creal(reference))
                    ? 0
                    : cabs(sna - reference);
            double excess = !isfinite(difference) || !isfinite(tolerance) ? INFINITY
                            : difference == 0                             ? 0
                                                                          : difference / tolerance;
            struct signal_outcome *outcome = &out->results[column];
            if (row > 0 && excess <= outcome->excess)
                continue;
            *outcome = (struct signal_outcome){.state = excess <= 1 ? STATE_MATCH : STATE_MISMATCH,
                                               .sna = sna,
                                               .reference = reference,
                                               .tolerance = tolerance,
                                               .excess = excess};
            memcpy(outcome->at, table_axis(ours, row), (size_t)ours->axes * sizeof(double));
            out->worst_rows[column] = their_row[row];
        }
    return problem;
}

struct agreement compare_tables(struct arena *arena, const struct comparison *comparison) {
    struct agreement out = {.floors = floors_of(comparison),
                            .results =
                                NEW_ARRAY(arena, struct signal_outcome, comparison->signals->count),
                            .worst_rows = NEW_ARRAY(arena, int, comparison->signals->count)};
    out.problem = comparison->analysis->kind == ANALYSIS_TRAN
                      ? compare_transients(&out, arena, comparison, &out.floors)
                      : compare_points(&out, arena, comparison);
    return out;
}

int worst_signal(const struct agreement *agreement, const signal_vector *signals) {
    int worst = NOT_FOUND;
    bool worst_is_bad_voltage = false;
    for (int i = 0; i < signals->count; i++) {
        const struct signal_outcome *result = &agreement->results[i];
        bool is_bad_voltage =
            result->state == STATE_MISMATCH && signals->items[i].kind == SIGNAL_VOLTAGE;
        if (was_compared(result->state) &&
            (is_bad_voltage != worst_is_bad_voltage
                 ? is_bad_voltage
                 : worst == NOT_FOUND || result->excess > agreement->results[worst].excess))
            worst = i, worst_is_bad_voltage = is_bad_voltage;
    }
    return worst;
}

bool all_agree(const struct agreement *agreement, const signal_vector *signals) {
    for (int i = 0; i < signals->count; i++)
        if (agreement->results[i].state == STATE_MISMATCH)
            return false;
    return !agreement->problem;
}
