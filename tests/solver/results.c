#include "results.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static struct outcome solve_to_csv(const char *cards) {
    write_file("deck.cir", formatted("A test\n%s\n", cards));
    return supernodal("solve deck.cir --format csv");
}

const char *solved_csv(const char *cards) {
    struct outcome run = solve_to_csv(cards);
    assert_status(run, 0);
    assert_non_null(next_row(run.out));
    return run.out;
}

const char *next_row(const char *row) {
    const char *end = strchr(row, '\n');
    return end && end[1] ? end + 1 : NULL;
}

int column_named(const char *csv, const char *name) {
    const char *header = formatted(",%.*s,", (int)strcspn(csv, "\n"), csv);
    assert_contains(header, formatted(",%s,", name));
    int column = 0;
    for (const char *c = strstr(header, formatted(",%s,", name)); c > header; c--)
        column += c[-1] == ',';
    return column;
}

double cell_in(const char *row, int column) {
    for (; column > 0 && *row && *row != '\n'; row++)
        column -= *row == ',';
    return column ? NAN : strtod(row, NULL);
}

void expect_points(const struct point_case *cases, int count, double tolerance) {
    int wrong = 0;
    for (const struct point_case *point = cases; point < cases + count; point++) {
        const char *csv = solved_csv(point->cards), *row = csv;
        while (next_row(row))
            row = next_row(row);
        double value = cell_in(row, column_named(csv, point->signal));
        if (!(fabs(value - point->expected) <= tolerance * fabs(point->expected))) {
            print_error("%s is %.12g, not %.12g, in:\n%s\n\n", point->signal, value,
                        point->expected, point->cards);
            wrong++;
        }
    }
    assert_int_equal(wrong, 0);
}

void expect_refusals(const struct refusal_case *cases, int count, int status) {
    int wrong = 0;
    for (const struct refusal_case *refusal = cases; refusal < cases + count; refusal++) {
        struct outcome run = solve_to_csv(refusal->cards);
        if (run.status != status || !strstr(run.err, refusal->words)) {
            print_error("expected status %d and \"%s\", but got %d and:\n%s\n", status,
                        refusal->words, run.status, run.err);
            wrong++;
        }
    }
    assert_int_equal(wrong, 0);
}

double value_in(const char *csv, const char *signal) {
    return cell_in(next_row(csv), column_named(csv, signal));
}

void expect_charges_to_balance(const char *csv) {
    double sum = 0, size = 0;
    for (const char *terminal = "dgsb"; *terminal; terminal++) {
        double current = value_in(csv, formatted("im(i(v%c))", *terminal));
        sum += current;
        size += fabs(current);
    }
    assert_true(size > 1e-6);
    assert_near(sum, 0, 1e-9 * size);
}
