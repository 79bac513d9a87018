/* .four against the series of known waveforms. */
#include "support/named.h"

#define SQUARE "t\nv1 a 0 pulse(0 2 0 1n 1n 0.499999m 1m)\nr1 a b 1k\nc1 b 0 100n\n.tran 10u 4m\n"

static void a_square_wave_has_its_odd_harmonics(void **state) {
    (void)state;
    assert_status(check_text(SQUARE ".four 1k v(a) v(b)\n", ""), 0);
    assert_result("dc(v(a))", 1, 1e-9);
    for (int k = 1; k <= 9; k++) {
        double complex filtered = 4 / (M_PI * k) / (1 + I * k * 0.2 * M_PI);
        assert_near(reported_result(formatted("h%d(v(a))", k)), k % 2 * 4 / (M_PI * k), 1e-8);
        assert_near(reported_result(formatted("h%d(v(b))", k)), k % 2 * cabs(filtered), 2e-5);
        if (k % 2)
            assert_near(reported_result(formatted("phase%d(v(b))", k)), carg(filtered) * 180 / M_PI,
                        0.05);
    }
    assert_result("thd(v(a))", 100 * sqrt(1 / 9.0 + 1 / 25.0 + 1 / 49.0 + 1 / 81.0), 1e-7);
    assert_string_equal(xpath_text("report.xml", "//result[@name='thd(v(b))']/@verdict"), "match");
}

static void a_slight_distortion_is_not_lost_between_the_points(void **state) {
    (void)state;
    assert_status(
        solve_text(
            "t\nv1 a 0 sin(0 1 1k)\nb1 o 0 v=10+v(a)+2e-4*v(a)^2\n.tran 10u 3m\n.four 1k v(o)\n",
            ""),
        0);
    assert_result("h1(v(o))", 1, 1e-6);
    assert_result("h2(v(o))", 1e-4, 1e-2);
    assert_result("thd(v(o))", 0.01, 1e-2);
}

static void the_card_may_count_harmonics_and_periods(void **state) {
    (void)state;
    assert_status(
        solve_text(
            "t\nv1 a 0 pwl(0 0 4m 4)\nr1 a 0 2\n.tran 10u 4m\n.four 1k 12 2 v(a) {2*i(r1)}\n", ""),
        0);
    assert_result("dc(v(a))", 3, 1e-12);
    assert_result("h12(2*i(r1))", 1 / (12 * M_PI), 1e-8);
    assert_true(isnan(reported_result("h13(v(a))")));
    assert_status(solve_text(SQUARE ".options nfreqs=12\n.four 1k v(a)\n", ""), 0);
    assert_result("h11(v(a))", 4 / (11 * M_PI), 1e-7);
}

static void what_cannot_be_analysed_is_on_the_verdict_line(void **state) {
    (void)state;
    struct outcome outcome = check_text(SQUARE ".four 100 v(a)\n.four 1k v(nowhere) v(b)\n", "");
    assert_status(outcome, 0);
    assert_contains(outcome.err, "only 0.4 periods of 100 Hz");
    assert_string_equal(reported_caveat(), "not compared: .four, .four v(nowhere)");
    assert_result("dc(v(b))", 1, 1e-5);
    assert_status(solve_text("t\nv1 a 0 1\nr1 a 0 1\n.four 1k v(a)\n", ""), 2);
}

/* The waveforms are within 0.2% of their range of each other, and the third harmonics are not
 * within 0.064% of it. */
static void a_harmonic_is_held_more_tightly_than_the_waveform(void **state) {
    const char *deck =
        "t\nv1 a m sin(0 1 1k)\nv2 m 0 sin(0 %s 3k)\nr1 a 0 1\n.save v(a)\n.tran 1u 2m\n%s";
    (void)state;
    write_file("other.cir", formatted(deck, "3m", ""));
    assert_status(supernodal("solve other.cir --format raw -o other.raw"), 0);
    assert_status(check_text(formatted(deck, "0", ""), "--against other.raw"), 0);
    assert_status(check_text(formatted(deck, "0", ".four 1k v(a)\n"), "--against other.raw"), 1);
    assert_string_equal(xpath_text("report.xml", "//result[@verdict='mismatch']/@name"),
                        "h3(v(a))");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_square_wave_has_its_odd_harmonics),
        cmocka_unit_test(a_slight_distortion_is_not_lost_between_the_points),
        cmocka_unit_test(the_card_may_count_harmonics_and_periods),
        cmocka_unit_test(what_cannot_be_analysed_is_on_the_verdict_line),
        cmocka_unit_test(a_harmonic_is_held_more_tightly_than_the_waveform)};
    return RUN_IN_SCRATCH(tests);
}
