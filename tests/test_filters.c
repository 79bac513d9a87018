/* LAPLACE, CHEBYSHEV, FREQ and their kin against closed forms. Each deck is also checked, which
 * tests the circuit that stands for it in ngspice. */
#include "solver/results.h"

#include <complex.h>
#include <math.h>
#include <stdlib.h>

static const char *checked_csv(const char *cards) {
    const char *csv = solved_csv(cards);
    assert_status(supernodal("check deck.cir -o report.xml"), 0);
    return csv;
}

static double complex gain_at(const char *source, double hertz) {
    const char *row = next_row(checked_csv(
        formatted("V1 in 0 DC 0.5 AC 1\nR1 out 0 1\n%s\n.ac lin 1 %g %g\n.print ac v(out)", source,
                  hertz, hertz)));
    return cell_in(row, 1) + I * cell_in(row, 2);
}

static double lag(double t) { return 1 - exp(-t); }
static double lead(double t) { return exp(-t); }
static double two_lags(double t) { return 1 - exp(-t) * (1 + t); }
static double ring(double t) { return 1 - cos(t); }
static double lag_and_lead(double t) { return 2 - exp(-t); }
static double butterworth(double t) {
    return 1 - exp(-t) - 2 / sqrt(3) * exp(-t / 2) * sin(sqrt(3) / 2 * t);
}
static double delayed(double t) { return t > 2 ? 3 * lag(t - 2) : 0; }

/* The time is in milliseconds. */
static void a_step_has_its_closed_form(void **state) {
    (void)state;
    static const struct {
        const char *cards;
        double (*response)(double);
    } cases[] = {{"E1 out 0 LAPLACE {v(in)} = {1/(1+s*1m)}", lag},
                 {"G1 0 out LAPLACE {v(in)*v(in)} = {1k/(s+1k)}", lag},
                 {"E1 out 0 LAPLACE {v(in)} = {s/(1k+s)}", lead},
                 {"E1 out 0 LAPLACE {v(in)} = {(1+s*1m)^-2}", two_lags},
                 {"E1 out 0 LAPLACE {v(in)} = {1/(1+s*1m)*(1/(1+s*1m))}", two_lags},
                 {"E1 out 0 LAPLACE {v(in)} = {1+1/(1+s*1m)}", lag_and_lead},
                 {".param w=1k\nE1 out 0 in 0 Laplace=1/(1+s^2/w^2)\n.backanno", ring},
                 {".subckt f a b t=1 u=0\nE1 b 0 LAPLACE {v(a)} = {1/((1+s*t)*(1+s*u))}\n.ends\nX1 "
                  "in out f t=1m",
                  lag},
                 {"E1 out 0 LAPLACE in 0 1/1, 2m 2u 1n", butterworth},
                 {"E1 out 0 POLE in 0 1e9 / 1, 1k,0 500,137.8322", butterworth},
                 {"R2 in a 1k\nC1 a 0 1u\nE1 out 0 DELAY a 0 TD=2m SCALE=3", delayed}};
    for (int i = 0; i < COUNT(cases); i++) {
        const char *csv = checked_csv(
            formatted("V1 in 0 PWL(0 0 1u 1)\nR1 out 0 1\n%s\n.tran 10u 8m\n.print tran v(out)",
                      cases[i].cards));
        for (const char *row = next_row(csv); row; row = next_row(row)) {
            double time = cell_in(row, 0) / 1e-3;
            if (time > 1e-3 && !(fabs(cell_in(row, 1) - cases[i].response(time - 5e-4)) < 1e-3))
                fail_msg("%s\ngives %g at %g ms", cases[i].cards, cell_in(row, 1), time);
        }
    }
}

static double chebyshev_gain(int order, double ripple, double x) {
    double polynomial = fabs(x) <= 1 ? cos(order * acos(x)) : cosh(order * acosh(fabs(x)));
    return 1 / sqrt(1 + (pow(10, ripple / 10) - 1) * polynomial * polynomial);
}

/* With 1 dB of ripple, orders 3 and 4 reject 22.5 and 33.9 dB at twice the edge. */
static void chebyshev_has_the_least_order_that_meets_its_limits(void **state) {
    (void)state;
    static const double frequencies[] = {100, 700, 1000, 1500, 2500, 4000, 9000};
    for (int i = 0; i < COUNT(frequencies); i++) {
        double f = frequencies[i], offset = (f - 4e6 / f) / 3000;
        const struct {
            const char *limits;
            int order;
            double x;
        } cases[] = {{"LP 1k 2k 1dB 22dB", 3, f / 1000},
                     {"LP 1k 2k 1dB 23dB", 4, f / 1000},
                     {"HP 2k 1k 1 30", 4, 2000 / f},
                     {"BP 605 1k 4k 6606 1 22", 3, offset},
                     {"BR 1387 1k 4k 2885 1 30", 4, 1 / offset}};
        for (int k = 0; k < COUNT(cases); k++) {
            double wanted = chebyshev_gain(cases[k].order, 1, cases[k].x);
            assert_near(
                cabs(gain_at(formatted("E1 out 0 CHEBYSHEV {v(in)} = %s", cases[k].limits), f)),
                wanted, 1e-9 * wanted);
        }
    }
}

static void a_table_is_straight_in_decibels_and_phase(void **state) {
    (void)state;
    const struct {
        const char *table;
        double hertz;
        double complex gain;
    } cases[] = {{"(0,0,0) (1k,-40,-180)", 500, -0.1 * I},
                 {"(0,0,0) (1k,-40,-180)", 9000, -0.01},
                 {"(10,20,0) (1k,20,0) DELAY=0.25m", 1000, -10 * I},
                 {"MAG RAD (1,1,0) (3,100,2)", 2, 10 * cexp(I)},
                 {"R_I (1,-1,1) (3,-1,-1)", 2, -M_SQRT2}};
    for (int i = 0; i < COUNT(cases); i++)
        assert_near(
            cabs(gain_at(formatted("E1 out 0 FREQ {v(in)} = %s", cases[i].table), cases[i].hertz) -
                 cases[i].gain),
            0, 1e-12);
    /* The square's slope at the gain for DC, which the table must not move in ngspice. */
    assert_near(
        cabs(gain_at("E1 a 0 FREQ {v(in)} = (0,0,0) (1k,-20,0)\nB1 out 0 V=v(a)*v(a)", 1000)), 0.1,
        1e-12);
}

static void a_value_may_follow_the_frequency(void **state) {
    (void)state;
    assert_near(creal(gain_at("R2 in out {1+sqrt(hertz)}", 64)), 0.1, 1e-12);
}

/* A delay of 1 ms and a band of 2 kHz pass a slow sine, late. */
static void a_converted_table_works_in_a_transient(void **state) {
    (void)state;
    const char *deck = "t\nV1 in 0 SIN(0 1 100)\n.tran 10u 5m\n.meas tran late find v(out) "
                       "at=4m\nE1 out 0 FREQ {v(in)} = (0,0,0) (2k,0,0) (6k,-40,0)";
    write_file("deck.cir", formatted("%s DELAY=1m", deck));
    assert_contains(supernodal("convert deck.cir -o out.cir").err, "a causal filter");
    const char *printed = shell("ngspice -n -b out.cir | sed -n 's/^late *= *//p'").out;
    assert_near(strtod(printed, NULL), sin(2 * M_PI * 0.3), 0.02);
    write_file("deck.cir", deck);
    assert_status(supernodal("convert deck.cir -o out.cir"), 3);
}

static void a_counted_sine_keeps_its_last_value(void **state) {
    (void)state;
    const char *csv = checked_csv("V1 a 0 SINE(1 2 1k 1m 100 30 2.25) Rser=1\nI1 0 b SINE(1 2 1k "
                                  "1m 100 30 2.25)\nR1 b 0 1\n.tran 5m\n.print tran v(a) v(b)");
    for (const char *row = next_row(csv); row; row = next_row(row)) {
        double time = fmin(fmax(cell_in(row, 0) - 1e-3, 0), 2.25e-3);
        for (int column = 1; column <= 2; column++)
            assert_near(cell_in(row, column),
                        1 + 2 * exp(-100 * time) * sin(2e3 * M_PI * time + M_PI / 6), 1e-4);
    }
}

#define DRIVEN "V1 in 0 AC 1\nR1 out 0 1\nE1 out 0 "

static void what_has_no_meaning_is_refused(void **state) {
    (void)state;
    static const struct refusal_case invalid[] = {
        {DRIVEN "FREQ {v(in)} = (2,0,0) (1,0,0)", "rising frequencies"},
        {DRIVEN "FREQ {v(in)} = (1,0,0) (2,0)", "for each point"},
        {DRIVEN "FREQ {v(in)} = (1,1e30,0)", "too large for a double"},
        {DRIVEN "CHEBYSHEV {v(in)} = LP 1k 1k 1 50", "no Chebyshev filter"},
        {DRIVEN "CHEBYSHEV {v(in)} = BP 1k 2k 1 50", "4 frequencies"},
        {DRIVEN "LAPLACE in 0 1 2 3", "the denominator"},
        {DRIVEN "POLE in 0 1 / 1 5", "for each root"}};
    static const struct refusal_case unsupported[] = {
        {DRIVEN "FREQ {v(in)} = (1,0,0)\n.tran 1 2", "only a rational function"},
        {DRIVEN "LAPLACE {v(in)} = {exp(-s)}\n.tran 1 2", "only a rational function"},
        {DRIVEN "LAPLACE {v(in)} = {1/s}\n.tran 1 2", "a pole at s = 0"},
        {DRIVEN "VALUE={hertz*v(in)*v(in)}\n.ac lin 1 1 1", "nonlinear circuit"}};
    expect_refusals(invalid, COUNT(invalid), 2);
    expect_refusals(unsupported, COUNT(unsupported), 3);
}

static void what_a_double_cannot_hold_is_not_converted(void **state) {
    (void)state;
    static const char *const cards[] = {"LAPLACE {v(in)} = {1/(1e308+s*1m)^2}",
                                        "LAPLACE in 0 1 / 1e308,1e-300",
                                        "FREQ {v(in)} = (0,0,0) (1k,-3,0) DELAY=1e308\n.tran 1 2"};
    for (int i = 0; i < COUNT(cards); i++) {
        write_file("deck.cir", formatted("t\n" DRIVEN "%s\n", cards[i]));
        assert_status(supernodal("convert deck.cir"), 3);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_step_has_its_closed_form),
        cmocka_unit_test(chebyshev_has_the_least_order_that_meets_its_limits),
        cmocka_unit_test(a_table_is_straight_in_decibels_and_phase),
        cmocka_unit_test(a_value_may_follow_the_frequency),
        cmocka_unit_test(a_converted_table_works_in_a_transient),
        cmocka_unit_test(a_counted_sine_keeps_its_last_value),
        cmocka_unit_test(what_has_no_meaning_is_refused),
        cmocka_unit_test(what_a_double_cannot_hold_is_not_converted)};
    return RUN_IN_SCRATCH(tests);
}
