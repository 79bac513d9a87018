/* What `solve --format csv` prints for a deck, and tables of cases that are held against it. */
#ifndef TESTS_RESULTS_H
#define TESTS_RESULTS_H

#include "../support/support.h"

#include <stdbool.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* In volts, at SPICE's default of 27 degrees Celsius. */
#define THERMAL_VOLTAGE (1.380649e-23 * 300.15 / 1.602176634e-19)

/* The CSV of a deck that must solve. It gets a title. */
const char *solved_csv(const char *cards);

/* Steps from the header, or from a row, to the next row; NULL after the last. */
const char *next_row(const char *row);
int column_named(const char *csv, const char *name);
double cell_in(const char *row, int column);
double value_in(const char *csv, const char *signal); /* in the first row */

/* In an .ac of one device between the sources vd, vg, vs and vb. */
void expect_charges_to_balance(const char *csv);

/* The signal's value in the last row, within a relative tolerance. */
struct point_case {
    const char *cards, *signal;
    double expected;
};
void expect_points(const struct point_case *cases, int count, double tolerance);

/* A deck that `solve` must refuse with this status and these words. */
struct refusal_case {
    const char *cards, *words;
};
void expect_refusals(const struct refusal_case *cases, int count, int status);

#endif
