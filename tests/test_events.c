/* Transients with switches, comparisons and tables, against closed forms. */
#include "solver/results.h"

#include <math.h>

#define RELAXATION(supply)                                                                         \
    "V1 vcc 0 " supply "\nR1 vcc cap 10k\nC1 cap 0 100n\nS1 cap 0 cap 0 m\n"                       \
    ".model m sw(ron=1k roff=1e12 vt=4.5 vh=1.5)\n.print tran v(cap)\n"

/* The printed signal, on the line between its points. */
static double value_at(const char *csv, double time) {
    const char *row = next_row(csv);
    while (next_row(next_row(row)) && cell_in(next_row(row), 0) < time)
        row = next_row(row);
    const char *next = next_row(row);
    return cell_in(row, 1) + (cell_in(next, 1) - cell_in(row, 1)) * (time - cell_in(row, 0)) /
                                 (cell_in(next, 0) - cell_in(row, 0));
}

/* The time at which it passes a level for the `count`th time, in either direction. */
static double passage(const char *csv, double level, int count) {
    for (const char *row = next_row(csv), *next; (next = next_row(row)); row = next) {
        double before = cell_in(row, 1) - level, after = cell_in(next, 1) - level;
        if ((before < 0) != (after < 0) && !--count)
            return cell_in(row, 0) +
                   (cell_in(next, 0) - cell_in(row, 0)) * before / (before - after);
    }
    return NAN;
}

static double highest(const char *csv) {
    double most = -INFINITY;
    for (const char *row = next_row(csv); row; row = next_row(row))
        most = fmax(most, cell_in(row, 1));
    return most;
}

static void a_switch_opens_when_its_drive_is_back_on_the_threshold(void **state) {
    (void)state;
    const char *csv =
        solved_csv("V1 a 0 5\nR1 a out 1k\nS1 out 0 g 0 m\n.model m sw\n"
                   "Vg g 0 pulse(0 1 1m 1n 1n 1m 3m)\n.tran 10u 9m\n.print tran v(out)");
    for (int cycle = 0; cycle < 3; cycle++) {
        assert_near(value_at(csv, 1.5e-3 + 3e-3 * cycle), 5.0 / 1001, 1e-9);
        assert_near(value_at(csv, 2.5e-3 + 3e-3 * cycle), 5, 1e-6);
    }
}

static double relaxation_period(void) {
    const double end = 9.0 / 11;
    return 1e-3 * log((9.0 - 3) / (9 - 6)) + 1e-3 / 11 * log((6 - end) / (3 - end));
}

static void a_switch_with_hysteresis_oscillates(void **state) {
    (void)state;
    const char *csv = solved_csv(RELAXATION("9") ".tran 10u 5m uic");
    assert_near(passage(csv, 4, 1), 1e-3 * log(9.0 / 5), 2e-7);
    assert_near(passage(csv, 4, 9) - passage(csv, 4, 1), 4 * relaxation_period(), 6e-7);
    assert_near(highest(csv), 6, 1e-4);
}

static void an_oscillator_without_an_operating_point_starts_from_zero(void **state) {
    (void)state;
    write_file("deck.cir", "A test\n" RELAXATION("9") ".tran 10u 2m");
    struct outcome run = supernodal("solve deck.cir --format csv");
    assert_status(run, 0);
    assert_contains(run.err, "as with uic");
    assert_near(passage(run.out, 4, 3), 1e-3 * log(9.0 / 5) + relaxation_period(), 4e-7);
}

static void both_sides_of_an_edge_are_given(void **state) {
    (void)state;
    const char *csv = solved_csv("V1 a 0 sin(0 1 1k)\nB1 out 0 v=u(v(a)-0.999)\nR1 out 0 1\n"
                                 ".tran 100u 10m\n.print tran v(out)");
    double rise = asin(0.999) / (2e3 * M_PI);
    for (int cycle = 0; cycle < 10; cycle++) {
        assert_near(passage(csv, 0.01, 2 * cycle + 1), cycle * 1e-3 + rise, 2e-9);
        assert_near(passage(csv, 0.01, 2 * cycle + 2), cycle * 1e-3 + 0.5e-3 - rise, 2e-9);
    }
}

static void no_edge_of_a_formula_in_time_is_missed(void **state) {
    (void)state;
    static const char *const clocks[] = {"sin(2*pi*1e5*time)>0", "time*1e5-floor(time*1e5)<0.5"};
    for (int i = 0; i < COUNT(clocks); i++) {
        const char *csv = solved_csv(formatted(
            "B1 out 0 v=%s\nR1 out 0 1\n.tran 100u 1.002m\n.print tran v(out)", clocks[i]));
        assert_near(fmax(passage(csv, 0.5, 200), passage(csv, 0.5, 199)), 1e-3, 5.01e-6);
        assert_true(isnan(passage(csv, 0.5, 202)));
        assert_near(value_at(csv, 992e-6), 1, 1e-12);
        assert_near(value_at(csv, 997e-6), 0, 1e-12);
    }
}

static void a_closing_switch_shows_its_whole_spike(void **state) {
    (void)state;
    assert_near(highest(solved_csv("V1 a 0 10\nR1 a c 1k\nC1 c 0 1n\nS1 c m g 0 m\nVm m 0 0\n"
                                   "Vg g 0 pwl(0 0 1m 1)\n.model m sw(ron=1 vt=0.5)\n"
                                   ".tran 10u 1m\n.print tran i(vm)")),
                10, 2e-3);
}

static void an_inductor_keeps_its_current_while_switches_hand_over(void **state) {
    (void)state;
    const char *csv =
        solved_csv("V1 a 0 1\nS1 a x g 0 m\nS2 0 x 0 x d\nL1 x y 1m\nR1 y 0 1\n"
                   "Vg g 0 pulse(1 0 1m 1n)\n.model m sw(ron=1u vt=0.5)\n"
                   ".model d sw(ron=1u vt=1n vh=1n)\n.tran 10u 3m\n.print tran i(l1)");
    assert_near(value_at(csv, 2e-3), exp(-1), 2e-4);
}

static void a_chattering_switch_gives_its_average(void **state) {
    (void)state;
    static const char *const regulators[] = {"S1 a b ref out m\nR1 b out 1k\n.model m sw(ron=1u)",
                                             "B1 b 0 v=v(ref)>v(out) ? 10 : 0\nR1 b out 1k"};
    for (int i = 0; i < COUNT(regulators); i++) {
        write_file("deck.cir", formatted("A test\nV1 a 0 10\nVr ref 0 pwl(0 2 3m 2 3.001m 8)\n%s\n"
                                         "C1 out 0 1u\nR2 out 0 1k\n.tran 10u 5m uic\n"
                                         ".print tran v(out)",
                                         regulators[i]));
        struct outcome run = supernodal("solve deck.cir --format csv --limit points=20000");
        assert_status(run, 0);
        assert_contains(run.err, "back and forth");
        assert_near(value_at(run.out, 2e-3), 2, 1e-4);
        assert_near(value_at(run.out, 4e-3), 5 - 3 * exp(-2), 1e-3);
    }
}

static void a_loop_without_delay_settles(void **state) {
    (void)state;
    /* An ideal comparator as a follower, and a latch of two gates that are released at once. */
    const char *csv = solved_csv("V1 a 0 sin(0 1 1k)\nB1 out 0 v=v(a)>v(out) ? 5 : -5\nR1 out 0 1\n"
                                 ".tran 10u 1m uic\n.print tran v(out)");
    assert_near(value_at(csv, 0.25e-3), 1, 1e-3);
    csv =
        solved_csv("V1 s 0 pulse(1 0 1m 1u)\nB1 q 0 v=!(v(s)>0.5 || v(p)>0.5)\n"
                   "B2 p 0 v=!(v(s)>0.5 || v(q)>0.5)\n.tran 10u 2m\n.print tran {abs(v(p)-v(q))}");
    assert_near(value_at(csv, 1.5e-3), 1, 1e-12);
}

/* With half the output fed back, it turns over at 2.5 V, less the 5 V over its gain. */
static void a_schmitt_trigger_jumps_at_its_fold(void **state) {
    (void)state;
    static const char *const amplifiers[] = {
        "E1 out 0 table {v(p,a)} = (-5u,-5) (5u,5)", "B1 out 0 v=max(-5,min(5,1e6*v(p,a)))",
        "B1 out 0 v=5*tanh(1e6*v(p,a))", "B1 out 0 v=5*sgn(v(p,a))"};
    for (int i = 0; i < COUNT(amplifiers); i++) {
        const char *csv = solved_csv(formatted("V1 a 0 sin(0 5 1k 0 0 -90)\n%s\nR1 out p 1k\n"
                                               "R2 p 0 1k\n.tran 10u 2m\n.print tran v(out)",
                                               amplifiers[i]));
        for (int edge = 0; edge < 4; edge++)
            assert_near(passage(csv, 0, edge + 1), 1e-3 / 3 + edge * 0.5e-3, 5e-9);
    }
}

static void a_limiter_in_a_loop_of_high_gain_follows_a_step(void **state) {
    (void)state;
    const char *csv = solved_csv("B1 a 0 v=time<1m ? -9 : time<2m ? 2 : 9\n"
                                 "E1 out 0 table {v(a,out)} = (-5u,-5) (5u,5)\n"
                                 ".tran 10u 3m\n.print tran v(out)");
    assert_near(value_at(csv, 0.999e-3), -5, 1e-9);
    assert_near(value_at(csv, 1.001e-3), 2e6 / (1e6 + 1), 1e-9);
    assert_near(value_at(csv, 2.001e-3), 5, 1e-9);
}

static void a_tiny_print_step_is_no_count_of_points(void **state) {
    (void)state;
    const char *csv = solved_csv("V1 a 0 pulse(0 1 0 1n)\nR1 a b 1k\nC1 b 0 1u\n.tran 1p 5m\n"
                                 ".print tran v(b)");
    assert_near(value_at(csv, 5e-3), 1 - exp(-5), 1e-6);
}

static void floating_wells_converge(void **state) {
    (void)state;
    const char *csv = solved_csv("V1 top 0 3.3\nV2 x 0 sin(0 3.3 2)\nM1 top x y wp p\n"
                                 "M2 y x 0 wn n\n.model p pmos\n.model n nmos\n.tran 1m 1\n"
                                 ".print tran v(y)");
    assert_near(value_at(csv, 0.125), 0, 1e-5);
    assert_near(value_at(csv, 0.375), 3.3, 1e-5);
}

/* The wiring rings at 600 MHz with a Q of 100, which 60 ms cannot afford to follow for ever. */
static void a_faint_resonance_dies_away(void **state) {
    (void)state;
    const char *csv = solved_csv("V1 a 0 sin(300 20 50)\nL1 a b 10n\nR1 b c 0.4\nD1 0 c m\n"
                                 ".model m d(cjo=120p)\n.tran 1m 60m\n.print tran v(c)");
    int rows = 0;
    for (const char *row = next_row(csv); row; row = next_row(row))
        rows++;
    assert_true(rows < 10000);
    assert_near(value_at(csv, 45e-3), 320, 1e-2);
}

/* A slow ramp starts a series resonance, whose current overshoots C dV/dt as after a step. */
static void a_fast_resonance_rings_at_any_accuracy(void **state) {
    static const char *const accuracies[] = {"2e-4", "2e-5", "2e-6"};
    const double damping = 2.0 / 2 * sqrt(100e-12 / 10e-9);
    (void)state;
    write_file(
        "deck.cir",
        "t\nV1 a 0 pwl(0 300 60m 900)\nL1 a b 10n\nR1 b c 2\nC1 c 0 100p\nD1 0 a d\n.model d d\n"
        ".tran 1m 60m\n.print tran i(l1)\n");
    for (int i = 0; i < COUNT(accuracies); i++) {
        struct outcome outcome =
            supernodal(formatted("solve deck.cir --format csv --accuracy %s", accuracies[i]));
        assert_near(highest(outcome.out),
                    1e-6 * (1 + exp(-M_PI * damping / sqrt(1 - damping * damping))), 2e-8);
    }
}

/* The latch flips within nanoseconds, and that leaves a charge on a floating node. */
static void a_fast_edge_in_a_long_run_is_followed(void **state) {
    (void)state;
    assert_status(
        check_text(
            "t\nV1 vdd 0 3.3\nVs s 0 pulse(3.3 0 20m 1m 1m 20m 100m)\n"
            "Vr r 0 pulse(3.3 0 70m 1m 1m 20m 100m)\n.subckt nand a b y vdd\nM1 y a vdd vdd p\n"
            "M2 y b vdd vdd p\nM3 y a m m n\nM4 m b 0 0 n\n.ends\nX1 s nq q vdd nand\n"
            "X2 q r nq vdd nand\nR1 q 0 10meg\n.model n nmos level=49 version=3.3\n"
            ".model p pmos level=49 version=3.3\n.ic v(q)=0\n.tran 1m 400m\n",
            ""),
        0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fast_edge_in_a_long_run_is_followed),
        cmocka_unit_test(a_fast_resonance_rings_at_any_accuracy),
        cmocka_unit_test(a_switch_opens_when_its_drive_is_back_on_the_threshold),
        cmocka_unit_test(a_switch_with_hysteresis_oscillates),
        cmocka_unit_test(an_oscillator_without_an_operating_point_starts_from_zero),
        cmocka_unit_test(both_sides_of_an_edge_are_given),
        cmocka_unit_test(no_edge_of_a_formula_in_time_is_missed),
        cmocka_unit_test(a_closing_switch_shows_its_whole_spike),
        cmocka_unit_test(an_inductor_keeps_its_current_while_switches_hand_over),
        cmocka_unit_test(a_chattering_switch_gives_its_average),
        cmocka_unit_test(a_loop_without_delay_settles),
        cmocka_unit_test(a_schmitt_trigger_jumps_at_its_fold),
        cmocka_unit_test(a_limiter_in_a_loop_of_high_gain_follows_a_step),
        cmocka_unit_test(a_tiny_print_step_is_no_count_of_points),
        cmocka_unit_test(floating_wells_converge),
        cmocka_unit_test(a_faint_resonance_dies_away)};
    return RUN_IN_SCRATCH(tests);
}
