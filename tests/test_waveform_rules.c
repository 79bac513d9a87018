/* What a transient's comparison must see, and what it may allow for if it says so. */
#include "support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Decks that differ in one small feature, which is little of the range or of the run. */
static const struct {
    const char *deck, *sound, *faulty;
} pairs[] = {
    /* a ripple on a supply that ramps up */
    {"V1 a 0 pwl(0 0 50u 24)\nV2 out a sin(0 %s 200k)\nR1 out 0 1k\n.tran 100n 400u", "1m", "20m"},
    /* a late clock in a long run */
    {"V1 out 0 pulse(0 3 %s 5n 5n 20u 40u)\nR1 out 0 1k\n.tran 2u 2m", "30n", "180n"},
    /* a runt of 8 ns beside an edge, which ngspice's own steps pass over */
    {"V1 a 0 pulse(0 2 0 2n 2n 10u 20u)\nR1 out 0 1k\n.tran 1u 400u\n"
     "B1 out 0 v=v(a)+%s*pwl(time,0,0,210.05u,0,210.051u,1,210.058u,1,210.059u,0,1,0)",
     "0", "2"},
    /* a carrier of another phase */
    {"V1 out 0 sin(0 1 1meg 0 0 %s)\nR1 out 0 1k\n.tran 50n 50u", "0", "20"},
    /* a charge that is gone after the first instants */
    {"C1 out 0 100p ic=%s\nR1 out 0 100\nV1 a 0 1\nR2 a 0 1k\n.tran 1u 1m uic", "1", "2"}};

static void small_features_are_seen_from_either_deck(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        const char *deck = pairs[i].deck, *gap = strstr(deck, "%s");
        write_file("sound.cir",
                   formatted("t\n%.*s%s%s\n", (int)(gap - deck), deck, pairs[i].sound, gap + 2));
        write_file("faulty.cir",
                   formatted("t\n%.*s%s%s\n", (int)(gap - deck), deck, pairs[i].faulty, gap + 2));
        print_message("%s and %s\n", pairs[i].sound, pairs[i].faulty);
        assert_status(supernodal("check faulty.cir --against sound.cir -o report.xml"), 1);
        assert_status(supernodal("check sound.cir --against faulty.cir -o report.xml"), 1);
        assert_status(supernodal("check faulty.cir --against faulty.cir -o report.xml"), 0);
    }
}

static const char *lorenz(const char *rho) {
    return formatted(
        "t\nCx x 0 1\nCy y 0 1\nCz z 0 1\nBx 0 x i=10*(v(y)-v(x))\nBy 0 y i=v(x)*(%s-v(z))-v(y)\n"
        "Bz 0 z i=v(x)*v(y)-8/3*v(z)\n.ic v(x)=1 v(y)=1 v(z)=20\n.tran 20m 25 uic\n",
        rho);
}

static void chaos_matches_piece_by_piece_and_says_so(void **state) {
    (void)state;
    struct outcome run = check_text(lorenz("28"), "");
    assert_status(run, 0);
    assert_contains(run.err, "magnifies small errors");
    assert_contains(run.err, "is a solution of our equations in each of");
    assert_contains(run.out, "only piece by piece");
    assert_contains(run.err, "warning");
    write_file("other.cir", lorenz("28.5"));
    assert_status(supernodal("check deck.cir --against other.cir -o report.xml"), 1);
}

static void chaos_does_not_excuse_a_measurement(void **state) {
    (void)state;
    assert_status(check_text(formatted("%s.meas tran late find v(x) at=24\n", lorenz("28")), ""),
                  1);
}

/* Without .ic it starts in balance, and once it runs it swings from rail to rail. */
static void a_ring_in_balance_is_tipped_alike_on_both_sides(void **state) {
    static const char *const cards[] = {"20p 12n", "20p 12n uic", "20p 12n 8n"};
    (void)state;
    for (size_t i = 0; i < sizeof cards / sizeof *cards; i++) {
        struct outcome run = check_text(
            formatted("t\nVdd vdd 0 3\n.subckt inv a y vdd\nMp y a vdd vdd p w=5u l=1u\nMn y a 0 0 "
                      "n w=2u l=1u\nC1 y 0 30f\n.ends\n"
                      "X1 a b vdd inv\nX2 b c vdd inv\nX3 c a vdd inv\n.model n nmos vto=0.7 "
                      "kp=70u lambda=0.03\n.model p pmos vto=-0.7 kp=25u lambda=0.03\n"
                      ".tran %s\n.meas tran swing pp v(a) from=9n\n*@expect swing 3 tol=0.2\n",
                      cards[i]),
            "");
        assert_status(run, 0);
        assert_contains(run.out, "allowing for an unstable start");
        assert_contains(xpath_text("report.xml", "//rewrite"), ".ic v(");
    }
}

/* The leads ring at about 160 MHz for a microsecond, in a run of 40 ms. */
static void a_ringing_too_brief_for_the_run_raises_no_alarm(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 a 0 sin(0 200 50 0 0 30)\nL1 a b 10n\nR1 b c 0.1\nC1 c 0 "
                             "100p\n.tran 1m 40m\n*@expect tran v(c) 100 at=20m\n",
                             ""),
                  0);
}

static void a_corner_that_a_line_delays_raises_no_alarm(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 a 0 pulse(0 4 0 0.1n 0.1n 4n 20n)\nR1 a b 75\nT1 b 0 c 0 z0=75 "
                             "td=2n\nR2 c 0 75\n.tran 0.25n 40n\n*@expect tran v(c) 2 at=4n\n",
                             ""),
                  0);
}

static void the_referee_says_when_the_reference_leaves_our_equations(void **state) {
    (void)state;
    const char *rest = "R1 in out 1k\nC1 out 0 20n\n.tran 1u 1m\n";
    write_file("other.cir",
               formatted("t\nV1 in 0 sin(0 1 10k)\nI1 0 out pwl(0 0 700u 0 701u 0.1m)\n%s", rest));
    assert_status(check_text(formatted("t\nV1 in 0 sin(0 1 10k)\nI1 0 out 0\n%s", rest),
                             "--against other.cir"),
                  1);
    const char *ruling = xpath_text("report.xml", "//referee"),
               *phrase = "first breaks our equations after ";
    assert_contains(ruling, phrase);
    /* In µs. The window starts before the other deck's step, and holds an eighth of the samples. */
    assert_near(strtod(strstr(ruling, phrase) + strlen(phrase), NULL), 600, 100);
}

/* A tank of 1 V, with a period of 2 pi sqrt(LC), for 40 cycles. */
static void a_tank_matches_but_not_one_that_is_a_thousandth_slower(void **state) {
    (void)state;
    struct outcome run = check_text(
        formatted("t\nC1 a 0 1u ic=1\nL1 a 0 1m\n.tran 10u 8m uic\n*@expect tran v(a) %.9g at=1m\n",
                  cos(1e-3 / sqrt(1e-9))),
        "");
    assert_status(run, 0);
    write_file("other.cir", "t\nC1 a 0 1.002u ic=1\nL1 a 0 1m\n.tran 10u 8m uic\n");
    assert_status(supernodal("check deck.cir --against other.cir -o report.xml"), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_features_are_seen_from_either_deck),
        cmocka_unit_test(chaos_matches_piece_by_piece_and_says_so),
        cmocka_unit_test(chaos_does_not_excuse_a_measurement),
        cmocka_unit_test(a_ring_in_balance_is_tipped_alike_on_both_sides),
        cmocka_unit_test(a_ringing_too_brief_for_the_run_raises_no_alarm),
        cmocka_unit_test(a_corner_that_a_line_delays_raises_no_alarm),
        cmocka_unit_test(the_referee_says_when_the_reference_leaves_our_equations),
        cmocka_unit_test(a_tank_matches_but_not_one_that_is_a_thousandth_slower)};
    return RUN_IN_SCRATCH(tests);
}
