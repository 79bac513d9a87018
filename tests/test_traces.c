/* A report's traces, against signals that are known in closed form. */
#include "support/support.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

enum { MOST_POINTS = 40000 };

struct list {
    double items[MOST_POINTS];
    int count;
};
static struct list x, sna, reference, other;

static void read_list(struct list *list, const char *name) {
    char *rest = (char *)xpath_text("report.xml", formatted("string(//trace[1]/@%s)", name));
    for (list->count = 0; *rest && list->count < MOST_POINTS;)
        list->items[list->count++] = strtod(rest, &rest);
    assert_true(list->count > 1 && !*rest);
}

/* Returns the error that the trace states. */
static double read_trace(void) {
    read_list(&x, "x");
    read_list(&sna, "sna");
    read_list(&reference, "reference");
    return xpath_number("report.xml", "//trace[1]/@error");
}

static double drawn_at(const struct list *values, double place) {
    int i = 1;
    while (i + 1 < x.count && x.items[i] < place)
        i++;
    return values->items[i - 1] + (values->items[i] - values->items[i - 1]) *
                                      (place - x.items[i - 1]) / (x.items[i] - x.items[i - 1]);
}

static int count_peaks(const struct list *values) {
    int peaks = 0;
    bool rises = false;
    for (int i = 1; i < values->count; i++) {
        peaks += rises && values->items[i] < values->items[i - 1];
        rises = values->items[i] == values->items[i - 1] ? rises
                                                         : values->items[i] > values->items[i - 1];
    }
    return peaks;
}

static void random_lines_stay_within_the_stated_error(void **state) {
    (void)state;
    enum { CORNERS = 300 };
    for (uint64_t round = 1; round <= 4; round++) {
        double times[CORNERS] = {0}, values[CORNERS] = {0}, low = 0, high = 0;
        uint64_t seed = round;
        const char *corners = "0 0";
        for (int i = 1; i < CORNERS; i++) {
            times[i] = times[i - 1] + pow(10, -3.0 - random_below(&seed, 4));
            values[i] = values[i - 1] +
                        (random_below(&seed, 200) - 100.0) * pow(10, -2.0 - random_below(&seed, 5));
            low = fmin(low, values[i]), high = fmax(high, values[i]);
            corners = formatted("%s\n+ %.17g %.17g", corners, times[i], values[i]);
        }
        assert_status(check_text(formatted("t\nV1 out 0 pwl(%s)\nR1 out 0 1\n.tran 100u %.17g\n",
                                           corners, times[CORNERS - 1]),
                                 ""),
                      0);
        double error = read_trace();
        assert_near(error, 1e-3 * (high - low), 0.06 * error);
        assert_true(x.count < xpath_number("report.xml", "//analysis/@points") / 2);
        for (int i = 0; i < CORNERS; i++)
            assert_near(drawn_at(&sna, times[i]), values[i], error);
    }
}

static void a_ripple_below_the_error_keeps_its_peaks(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 a 0 pwl(0 0 1u 10)\nV2 out a pulse(0 1m 1m 0.1m 0.1m 0.1m "
                             "0.4m)\nR1 out 0 1\n.tran 10u 21m\n",
                             ""),
                  0);
    assert_near(read_trace(), 0.01, 1e-4);
    assert_int_equal(count_peaks(&sna), 50);
    assert_int_equal(count_peaks(&reference), 50);
    assert_near(drawn_at(&sna, 9.15e-3), 10.001, 1e-4);
}

static void a_resonance_stays_within_its_decibels_and_degrees(void **state) {
    (void)state;
    assert_status(
        check_text("t\nV1 in 0 ac 1\nR1 in a 2\nL1 a out 1m\nC1 out 0 1u\n.ac dec 500 10 1meg\n",
                   ""),
        0);
    double decibels = read_trace(), degrees = xpath_number("report.xml", "//trace[1]/@phase-error");
    read_list(&other, "sna-phase");
    assert_true(decibels <= 0.02 && degrees <= 0.2 && x.count < 300);
    for (int i = 0; i < x.count; i++)
        x.items[i] = log10(x.items[i]), sna.items[i] = 20 * log10(sna.items[i]);
    for (int i = 0; i <= 2500; i++) {
        double decade = 1 + i / 500.0, omega = 2 * M_PI * pow(10, decade),
               real = 1 - omega * omega * 1e-9, imaginary = omega * 2e-6;
        assert_near(drawn_at(&sna, decade), -20 * log10(hypot(real, imaginary)), decibels);
        assert_near(drawn_at(&other, decade), -atan2(imaginary, real) * 180 / M_PI, degrees);
    }
}

static int points_outside_band(void) {
    int count = 0;
    read_list(&other, "tolerance");
    for (int i = 0; i < x.count; i++)
        count += fabs(sna.items[i] - reference.items[i]) > other.items[i];
    return count;
}

/* The glitch lies between two of our points, and is the reference's alone. */
static void the_reference_leaves_the_band_only_in_a_mismatch(void **state) {
    (void)state;
    const char *deck = "t\nV1 out 0 pwl(0 0 1m 1 %s 9m 1)\nR1 out 0 1\n.tran 10u 9m\n";
    write_file("glitch.cir", formatted(deck, "6m 1 6.0001m 1.5 6.0002m 1"));
    assert_status(check_text(formatted(deck, ""), "--against glitch.cir"), 1);
    read_trace();
    assert_near(drawn_at(&reference, 6.0001e-3), 1.5, 1e-3);
    assert_true(points_outside_band() > 0);
    assert_status(check_text("t\nV1 in 0 sin(0 5 1k)\nD1 in out d\n.model d d\nC1 out 0 1u\nR1 out "
                             "0 1k\n.tran 10u 5m\n",
                             ""),
                  0);
    read_trace();
    assert_int_equal(points_outside_band(), 0);
}

static void a_signal_that_is_too_long_says_so_and_keeps_its_extremes(void **state) {
    (void)state;
    const char *deck = "t\nV1 a 0 0\nB1 out 0 v=%s\nR1 out 0 1\n.dc v1 0 40000 1\n";
    assert_status(check_text(formatted(deck, "v(a)+cos(3.14159265358979*v(a))"), ""), 0);
    assert_near(read_trace(), 0.02 * 40000, 1);
    assert_string_equal(xpath_text("report.xml", "string(//trace[1]/@limited)"), "true");
    assert_status(
        check_text(formatted(deck, "cos(3.14159265358979*v(a))*(v(a)==31235 ? 3 : 1)"), ""), 0);
    assert_true(isnan(read_trace()) && xpath_number("report.xml", "//trace[1]/@envelope") > 1000);
    assert_near(drawn_at(&sna, 31235), -3, 1e-6);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_lines_stay_within_the_stated_error),
        cmocka_unit_test(a_ripple_below_the_error_keeps_its_peaks),
        cmocka_unit_test(a_resonance_stays_within_its_decibels_and_degrees),
        cmocka_unit_test(the_reference_leaves_the_band_only_in_a_mismatch),
        cmocka_unit_test(a_signal_that_is_too_long_says_so_and_keeps_its_extremes)};
    return RUN_IN_SCRATCH(tests);
}
