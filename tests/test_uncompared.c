/* Nothing is skipped in silence: measurements are compared, and the verdict line names the rest. */
#include "support/support.h"

#include <math.h>
#include <string.h>

#define DIVIDER "t\nV1 in 0 10\nR1 in out 1k\nR2 out 0 1k\n.dc v1 0 10 5\n"
#define LOW_PASS "t\nV1 in 0 dc 1 ac 1 pwl(0 0 1n 1)\nR1 in out 1k\nC1 out 0 1u\n"

static struct outcome against(const char *deck, const char *name, const char *reference) {
    return check_text(deck, formatted("--against %s", write_file(name, reference)));
}

static void expect_caveat(struct outcome run, const char *what) {
    assert_status(run, 0);
    assert_contains(run.out, formatted("match        deck.cir (not compared: %s)\n", what));
    assert_contains(run.err, "warning");
    assert_contains(xpath_text("report.xml", "//deck/@caveat"), what);
}

static void the_verdict_line_names_what_the_deck_asks_for_in_vain(void **state) {
    (void)state;
    expect_caveat(check_text(LOW_PASS ".op\n.disto dec 2 1 10\n", ""), ".disto");
    expect_caveat(check_text(LOW_PASS ".op\n.meas tran t90 when v(out)=0.4 rise=1\n", ""),
                  ".meas t90");
    expect_caveat(check_text(LOW_PASS ".tran 10u 1m\n.meas tran never when v(out)=7\n", ""),
                  ".meas never");
    expect_caveat(check_text(LOW_PASS ".tran 10u 1m\n.meas tran odd median v(out)\n", ""),
                  ".meas odd");
    assert_contains(supernodal("merge report.xml -o again.xml").out, "(not compared: .meas odd)");
}

static void an_operating_point_never_stands_in(void **state) {
    (void)state;
    assert_status(check_text(LOW_PASS ".disto dec 2 1 10\n", ""), 3);
    assert_status(check_text(LOW_PASS ".fft v(out)\n", ""), 3);
    assert_status(check_text(LOW_PASS ".control\ndisto dec 2 1 10\n.endc\n", ""), 3);
}

static void every_column_that_we_can_compute_is_compared(void **state) {
    static const char *const rows[][3] = {{"i(r1)", "0,2.5e-3,5e-3", "7,7,7"},
                                          {"\"v(in,out)\"", "0,2.5,5", "0,2.5,5.001"},
                                          {"{v(out)*i(r2)}", "0,6.25e-3,25e-3", "0,6.25e-3,26e-3"}};
    (void)state;
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        for (int is_wrong = 0; is_wrong < 2; is_wrong++) {
            char *values = formatted("%s", rows[i][1 + is_wrong]);
            const char *a = strtok(values, ","), *b = strtok(NULL, ","), *c = strtok(NULL, ",");
            struct outcome run = against(
                DIVIDER ".print dc v(out)\n", "r.csv",
                formatted("v1,v(out),%s\n0,0,%s\n5,2.5,%s\n10,5,%s\n", rows[i][0], a, b, c));
            assert_status(run, is_wrong);
            assert_near(xpath_number("report.xml", "//analysis/@compared"), 2, 0);
        }
    expect_caveat(
        against(DIVIDER ".print dc v(out)\n", "r.csv", "v1,v(out),i(r9)\n0,0,1\n5,2.5,1\n10,5,1\n"),
        "the reference's i(r9)");
}

static void a_file_must_hold_the_current_that_the_deck_prints(void **state) {
    (void)state;
    struct outcome run =
        against(DIVIDER ".print dc v(out) i(v1)\n", "r.csv", "v1,v(out)\n0,0\n5,2.5\n10,5\n");
    assert_status(run, 1);
    assert_contains(run.err, "lacks i(v1)");
}

static void what_only_the_reference_holds_is_named(void **state) {
    const char *plot = "Title: t\nPlotname: Operating Point\nFlags: real\nNo. Variables: 1\n"
                       "No. Points: 1\nVariables:\n\t0\tv(a)\tvoltage\nValues:\n0\t";
    (void)state;
    expect_caveat(against(LOW_PASS, "b.cir", LOW_PASS ".op\n.ac dec 2 1 1k\n"),
                  "the reference's .ac");
    expect_caveat(against(LOW_PASS ".tran 10u 1m\n", "b.cir", LOW_PASS ".tran 10u 5m\n"),
                  "the reference's time from 1 ms to 5 ms");
    expect_caveat(against(LOW_PASS ".ac dec 1 1 100\n", "b.cir", LOW_PASS ".ac dec 1 1 10k\n"),
                  "the reference's 2 further frequencies");
    const char *three = formatted("%s1\n%s2\n%s7\n", plot, plot, plot);
    expect_caveat(against("t\n.param r=1\nI1 0 a 1\nR1 a 0 {r}\n.step param r list 1 2\n.op\n",
                          "r.raw", three),
                  "the reference's run 3 of 3 (.op)");
}

#define SINE_AROUND(mean)                                                                          \
    "t\nV1 a 0 sin(" mean " 1 1k)\n.tran 1u 1m\n.meas tran mean avg v(a)\n*@tolerance "            \
    "reltol=0.01\n"

/* The means are 15 mV apart, which is within 1% of the waveforms' range. */
static void a_measurement_that_differs_is_a_mismatch(void **state) {
    const char *decks[] = {SINE_AROUND("5m"), SINE_AROUND("20m")};
    (void)state;
    struct outcome run = against(decks[0], "b.cir", decks[1]);
    assert_status(run, 1);
    assert_contains(run.err, "the measurement 'mean' differs");
    assert_near(xpath_number("report.xml", "//measurement/@sna"), 5e-3, 1e-4);
    assert_near(xpath_number("report.xml", "//measurement/@reference"), 20e-3, 1e-4);
    assert_status(against(decks[0], "b.cir", decks[0]), 0);
    assert_string_equal(xpath_text("report.xml", "//measurement/@verdict"), "match");
}

static void measurements_are_shown_beside_the_output_that_scripts_read(void **state) {
    static const char *const formats[] = {"table", "csv", "raw"};
    (void)state;
    write_file("plain.cir", LOW_PASS ".tran 0.1m 2m\n.print tran v(in)\n");
    write_file("deck.cir",
               LOW_PASS ".tran 0.1m 2m\n.print tran v(in)\n.meas tran at_tau find v(out) at=1m\n"
                        "*@expect at_tau 0.5\n");
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        struct outcome run = supernodal(formatted("solve deck.cir --format %s", formats[i]));
        assert_status(run, 0);
        assert_string_equal(run.out,
                            supernodal(formatted("solve plain.cir --format %s", formats[i])).out);
        assert_contains(run.err, "deck.cir: at_tau = 0.6321"); /* 1 - 1/e */
        assert_contains(run.err, "warning: expected 500 mV");
    }
    assert_contains(supernodal("check deck.cir").err, "(reference 0.6321");
}

/* Whichever of its runs the limit catches. */
static void running_out_of_time_is_never_a_mismatch_or_a_failure(void **state) {
    (void)state;
    write_file("deck.cir",
               "t\nV1 in 0 pulse(0 1 0 1n 1n 1 2)\nR1 in a 0.1\nL1 a out 10u\nC1 out 0 10n\n"
               ".tran 1u 100u\n");
    assert_status(supernodal("check deck.cir -o base.xml"), 0);
    int late = 0;
    for (int round = 0; round < 22; round++) {
        double seconds = 0.002 * pow(1.6, round);
        struct outcome run =
            supernodal(formatted("check deck.cir --baseline base.xml --timeout %g", seconds));
        if (run.status == 0)
            break;
        assert_status(run, 3);
        assert_contains(run.err, "timed out");
        late++;
    }
    assert_true(late > 0);
}

static void the_current_of_a_pin_is_compared_by_its_ltspice_name(void **state) {
    (void)state;
    const char *deck =
        "t\nV1 a 0 5\nXU1 a 0 load\n.subckt load I G\nR1 I G 1k\n.ends\n.dc V1 1 2 1\n";
    write_file("right.txt", "v1\tV(a)\tIx(u1:I)\n1\t1\t0.001\n2\t2\t0.002\n");
    write_file("wrong.txt", "v1\tV(a)\tIx(u1:I)\n1\t1\t0.001\n2\t2\t0.007\n");
    assert_status(check_text(deck, "--strict --against right.txt"), 0);
    assert_status(check_text(deck, "--against wrong.txt"), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_current_of_a_pin_is_compared_by_its_ltspice_name),
        cmocka_unit_test(the_verdict_line_names_what_the_deck_asks_for_in_vain),
        cmocka_unit_test(an_operating_point_never_stands_in),
        cmocka_unit_test(every_column_that_we_can_compute_is_compared),
        cmocka_unit_test(a_file_must_hold_the_current_that_the_deck_prints),
        cmocka_unit_test(what_only_the_reference_holds_is_named),
        cmocka_unit_test(a_measurement_that_differs_is_a_mismatch),
        cmocka_unit_test(measurements_are_shown_beside_the_output_that_scripts_read),
        cmocka_unit_test(running_out_of_time_is_never_a_mismatch_or_a_failure)};
    return RUN_IN_SCRATCH(tests);
}
