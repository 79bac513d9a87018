/* The check can fail, and fails only for a reason: one side gets a deck with one change. */
#include "support/support.h"

#include <string.h>

/* `deck` has one %s, which is `ours` on our side and `theirs` in ngspice. */
static struct outcome check_changed(const char *deck, const char *ours, const char *theirs) {
    const char *gap = strstr(deck, "%s");
    int before = (int)(gap - deck);
    write_file("other.cir", formatted("%.*s%s%s", before, deck, theirs, gap + 2));
    return check_text(formatted("%.*s%s%s", before, deck, ours, gap + 2), "--against other.cir");
}

struct change {
    const char *deck, *ours, *theirs, *named;
};

static void assert_noticed(const struct change *changes, size_t count) {
    for (const struct change *change = changes; change < changes + count; change++) {
        assert_status(check_changed(change->deck, change->ours, change->ours), 0);
        struct outcome run = check_changed(change->deck, change->ours, change->theirs);
        assert_status(run, 1);
        assert_contains(run.err, change->named);
        assert_string_equal(xpath_text("report.xml", "//deck/@verdict"), "mismatch");
    }
}
#define ASSERT_NOTICED(changes) assert_noticed(changes, sizeof(changes) / sizeof(changes)[0])

static void a_tenth_of_a_percent_shows_at_dc(void **state) {
    static const struct change changes[] = {
        {"t\nV1 in 0 9\nR1 in mid 1k\nR2 mid low 1k\nR3 low 0 %s\n", "1k", "1.001k",
         "worst is v(low)"},
        {"t\nV1 in 0 9\nR1 in 0 %s\n", "1k", "1.001k", "worst is i(v1)"},
        {"t\nV1 in 0 1n\nR1 in out 1k\nR2 out 0 %s\n", "1k", "1.001k", "worst is v(out)"},
        {"t\nV1 in 0 1\nR1 in 0 %s\n", "10G", "10.01G", "worst is i(v1)"},
        {"t\nV1 in 0 1\nE1 out 0 in 0 %s\n.dc V1 0 1 0.5\n", "2", "2.002", "v(out) at v1 = "},
    };
    (void)state;
    ASSERT_NOTICED(changes);
}

static void two_percent_of_r_l_or_c_show_in_ac_and_in_time(void **state) {
    static const char *const analyses[][2] = {{".ac dec 10 100 100k", " at frequency = "},
                                              {".tran 1u 1m", " at time = "}};
    static const char *const changes[] = {"r=20.4 l=1m c=1u", "r=20 l=1.02m c=1u",
                                          "r=20 l=1m c=1.02u"};
    (void)state;
    for (int i = 0; i < 6; i++) {
        const char *deck = formatted("t\n.param %%s\nV1 in 0 ac 1 pulse(0 1 10u 1u 1u 1 2)\n"
                                     "R1 in mid {r}\nL1 mid out {l}\nC1 out 0 {c}\n%s\n",
                                     analyses[i / 3][0]);
        assert_noticed(&(struct change){deck, "r=20 l=1m c=1u", changes[i % 3], analyses[i / 3][1]},
                       1);
        assert_contains(xpath_text("report.xml", "//diagnostic[@severity='error']"), "worst is v(");
    }
}

static void five_percent_of_a_device_parameter_show(void **state) {
    static const struct change changes[] = {
        {"t\nV1 in 0 5\nR1 in a 1k\nD1 a 0 d\n.model d d n=%s\n", "1", "1.05", "v(a)"},
        {"t\nV1 in 0 5\nR1 in b 430k\nR2 in c 1k\nQ1 c b 0 q\n.model q npn bf=%s\n", "100", "105",
         "v(c)"},
        {"t\nV1 in 0 3\nR1 in d 10k\nM1 d in 0 0 m\n.model m nmos vto=1 kp=%s\n", "20u", "21u",
         "v(d)"},
    };
    (void)state;
    ASSERT_NOTICED(changes);
}

static const char edge[] = "t\nV1 in 0 pwl(0 0 %s)\nR1 in out 1k\nR2 out 0 1k\n.tran 1u 1m\n";

static void a_late_edge_shows_however_long_the_run(void **state) {
    (void)state;
    assert_status(check_changed(edge, "500u 0 500.01u 1", "500.00001u 0 500.01001u 1"), 0);
    assert_status(check_changed(edge, "500u 0 500.01u 1", "500.005u 0 500.015u 1"), 1);
}

static void a_short_glitch_on_either_side_is_an_alarm(void **state) {
    const char *clean = "500u 0 501u 1", *glitch = "200u 0 200.01u 0.1 200.02u 0 500u 0 501u 1";
    (void)state;
    assert_status(check_changed(edge, clean, glitch), 1);
    assert_status(check_changed(edge, glitch, clean), 1);
}

static void an_unpowered_circuit_matches_at_zero(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 a 0 sin(0 5 1k)\nR1 a b 100\nD1 b c d\nQ1 a c 0 q\nR2 c 0 1k\n"
                             ".model d d is=2n n=1.7 rs=.5\n.model q npn rb=10\n.op\n",
                             ""),
                  0);
    assert_near(reported_voltage("c"), 0, 1e-15);
}

static void with_uic_a_line_starts_empty(void **state) {
    (void)state;
    assert_status(
        check_text("t\nV1 a 0 1\nR1 a b 50\nT1 b 0 c 0 z0=50 td=1u\nR2 c 0 50\n.tran 10n 3u uic\n"
                   "*@expect tran v(c) 0 at=0.9u tol=1u\n*@expect tran v(c) 0.5 at=1.1u\n",
                   ""),
        0);
    assert_near(xpath_number("report.xml", "count(//expectation[@verdict='met'])"), 2, 0);
}

/* cos(t / sqrt(LC)); at DC the inductor would short the node. */
static void a_tank_starts_from_its_ic_without_uic(void **state) {
    (void)state;
    struct outcome run = check_text("t\nC1 a 0 1u\nL1 a 0 1m\n.ic v(a)=1\n.tran 1u 200u\n*@expect "
                                    "tran v(a) -0.999786 at=100u\n",
                                    "");
    assert_status(run, 0);
    assert_contains(run.err, "starts with no current");
}

/* The node has no capacitor, so it jumps when .ic lets go of it. */
static void a_node_that_ic_lets_go_does_not_overshoot(void **state) {
    (void)state;
    assert_status(
        check_text(
            "t\nR1 a 0 100\nD1 a b d\nR2 b 0 1k\n.model d d rs=2 cjo=5p\n.ic v(a)=1\n.tran 2u 1m\n"
            ".meas tran low min v(b)\n",
            ""),
        0);
    assert_true(xpath_number("report.xml", "//measurement/@sna") > -0.7); /* a diode's drop */
}

/* It has decayed long before the first window ends. */
static void another_ic_shows_at_the_first_point(void **state) {
    static const struct change start = {"t\nC1 a 0 1p\nR1 a 0 1k\n.ic v(a)=%s\n.tran 1u 1m\n", "1",
                                        "5", "worst is v(a)"};
    (void)state;
    assert_noticed(&start, 1);
}

static const char switch_model[] = ".model sw sw vt=2.5 vh=0.1 ron=0.05 roff=1meg\n";

/* The step once stuck at its least length when the switch closed. While it is on, the current
 * rises at 12 V / 47 uH, less the drop in the switch: 240 A (1 - exp(-0.05 * 4.01 us / 47 uH)). */
static void a_switch_that_charges_a_diode_is_passed(void **state) {
    (void)state;
    assert_status(
        check_text(formatted("t\n%s.model d d is=7n rs=.03 n=1.8 cjo=10p tt=1e-7\nV1 in 0 12\n"
                             "Vc c 0 pulse(0 5 0 10n 10n 4u 10u)\nS1 in x c 0 sw\nD1 0 x d\nL1 x o "
                             "47u\nC1 o 0 47m\nR1 o 0 5\n"
                             ".tran 100n 20u\n.meas tran peak max i(l1) to=5u\n",
                             switch_model),
                   "--timeout 60"),
        0);
    assert_near(xpath_number("report.xml", "//measurement/@sna"), 1.0216, 1e-3);
}

/* It lasts half a nanosecond in a run of two milliseconds. */
static void the_spike_of_a_sample_and_hold_is_no_alarm(void **state) {
    (void)state;
    assert_status(check_text(formatted("t\n%sV1 a 0 sin(0 1 1k)\nVc c 0 pulse(0 5 0 1n 1n 5u 50u)\n"
                                       "S1 a o c 0 sw\nC1 o 0 10n\n.tran 1u 2m\n",
                                       switch_model),
                             ""),
                  0);
}

/* The node follows an edge of 1 ns until the switch closes. */
static void a_spike_that_one_side_first_steps_over_is_no_alarm(void **state) {
    (void)state;
    assert_status(
        check_text(
            "t\nV1 s 0 pulse(-5 5 0 1n 1n 100u 200u)\nRs s 1 9.04\nR1 1 0 3.65k\nR2 2 1 53.8\n"
            "S1 1 0 s 0 sw\nC1 0 2 585n\n.model sw sw vt=1.5 ron=1 roff=1meg\n.tran 1u 1m\n"
            "*@expect tran v(1) -4.98765 at=0\n",
            ""),
        0); /* -5 V * (3.65k || 1meg) / (9.04 + that) */
}

static void a_node_on_one_side_only_is_a_mismatch(void **state) {
    const char *deck = "t\nV1 in 0 1\nR1 in 0 1k\n%s\n";
    (void)state;
    assert_status(check_changed(deck, "R2 extra 0 1", ""), 1);
    assert_string_equal(xpath_text("report.xml", "//voltage[@node='extra']/@missing"), "reference");
    assert_status(check_changed(deck, "", "R2 extra 0 1"), 1);
    assert_string_equal(xpath_text("report.xml", "//voltage[@node='extra']/@missing"), "sna");
}

/* 1.8 V over 10 GOhm; the 16 mOhm beside it blurs ngspice's current by 3e-14 A. */
static void rounding_in_a_leak_current_is_no_alarm(void **state) {
    static const struct change leak = {
        "t\nV1 a 0 3\nR1 a b 100\nRser b c 0.0157004412396\nRpar c d %s\nR2 d e 100\nV2 e 0 1.2\n",
        "10G", "10.2G", "worst is i("};
    (void)state;
    assert_noticed(&leak, 1);
    assert_near(reported_current("v1"), -1.8e-10, 1e-16);
}

static void a_library_sets_tolerances_for_its_benches(void **state) {
    (void)state;
    write_file("parts.lib", "* parts\n*@tolerance reltol=1e-3\n.subckt one a b\nR1 a b 1k\n.ends\n"
                            ".subckt two a b\n*@tolerance reltol=1e-2\nR1 a b 1k\n.ends\n");
    assert_status(supernodal("check parts.lib -o report.xml"), 0);
    assert_near(xpath_number("report.xml", "//deck[@subckt='one']/analysis/@reltol"), 1e-3, 0);
    assert_near(xpath_number("report.xml", "//deck[@subckt='two']/analysis/@reltol"), 1e-2, 0);
    assert_status(check_text("t\n*@tolerance reltol=5\nV1 1 0 1\nR1 1 0 1\n", ""), 2);
}

/* Two inverters in a ring, which ngspice and we are nudged to leave in opposite states. */
static void a_latch_matches_in_either_state(void **state) {
    const char *latch = "t\nV1 vdd 0 5\nR1 vdd a 10k\nR2 vdd b 10k\nM1 a b 0 0 m\nM2 b a 0 0 m\n"
                        ".model m nmos vto=1 kp=1m\n%s\n";
    (void)state;
    struct outcome run = check_changed(latch, ".nodeset v(a)=5 v(b)=0", ".nodeset v(a)=0 v(b)=5");
    assert_status(run, 0);
    assert_contains(run.err, "more than one operating point");
    assert_near(
        xpath_number("report.xml", "//voltage[@node='a']/@sna + //voltage[@node='a']/@other"),
        5.123815, 1e-4); /* 5 V, and the root of (5 - v) / 10k = 1m (4 - v / 2) v */
    assert_status(
        check_changed(latch, ".nodeset v(a)=5 v(b)=0", ".nodeset v(a)=0 v(b)=5\nR3 b 0 1Meg"), 1);
}

static void ordinary_circuits_raise_no_alarm(void **state) {
    static const char *const decks[] = {
        /* A sawtooth whose last jump is at the stop time. */
        "V1 a 0 PULSE(0 5 0 1m 1n 0 1m)\nR1 a 0 1k\n.tran 50u 10m",
        /* A race in the first nanoseconds decides which transistor conducts. */
        "Vcc p 0 9\nR1 p c1 1k\nR2 p b1 61k\nR3 p b2 47k\nR4 p c2 1k\nC1 c1 b2 100n\nC2 c2 b1 "
        "100n\nQ1 c1 b1 0 q\nQ2 c2 b2 0 q\n"
        ".model q npn is=1e-14 vaf=100 bf=300 ikf=0.4 br=4 cjc=4p cje=8p rb=20 rc=0.1 re=0.1 "
        "tr=250n tf=350p itf=1 vtf=2 xtf=3\n.tran 10u 20m uic",
        /* Only the last 0.4 mV of a rise to 5 V are shown. */
        "V1 in 0 PULSE(0 5 0)\nR1 in a 500\nC1 a 0 0.5m\n.tran 0.25 25 2.5"};
    (void)state;
    for (size_t i = 0; i < sizeof decks / sizeof *decks; i++)
        assert_status(check_text(formatted("t\n%s\n", decks[i]), ""), 0);
}

static void small_signals_follow_the_other_operating_point(void **state) {
    const char *latch =
        "t\nV1 vdd 0 5 AC 1\nR1 vdd a 10k\nR2 vdd b 10k\nM1 a b 0 0 m\nM2 b a 0 0 m\n"
        ".model m nmos vto=1 kp=1m\n.ac lin 1 1k 1k\n%s\n";
    (void)state;
    struct outcome run = check_changed(latch, ".nodeset v(a)=5 v(b)=0", ".nodeset v(a)=0 v(b)=5");
    assert_status(run, 0);
    assert_contains(run.err, "more than one operating point");
    assert_status(
        check_changed(latch, ".nodeset v(a)=5 v(b)=0", ".nodeset v(a)=0 v(b)=5\nC3 b 0 1n"), 1);
}

/* Meyer's capacitances jump, and ngspice's second-order methods overshoot there. */
static void an_overshoot_of_a_step_or_two_is_named_and_hides_no_change(void **state) {
    const char *inverter = "t\nV1 p 0 5\nV2 g 0 PULSE(0 5 1n 1n 1n 20n)\nR1 p d %s\n"
                           "M1 d g 0 0 m w=20u l=4u\n.model m nmos vto=1 tox=20n\n.tran 0.1n 50n\n";
    (void)state;
    assert_status(check_changed(inverter, "10k", "10k"), 0);
    assert_contains(xpath_text("report.xml", "//diagnostic[@code='spike']"), "i(v2)");
    assert_status(check_changed(inverter, "10k", "10.1k"), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ordinary_circuits_raise_no_alarm),
        cmocka_unit_test(a_tenth_of_a_percent_shows_at_dc),
        cmocka_unit_test(two_percent_of_r_l_or_c_show_in_ac_and_in_time),
        cmocka_unit_test(five_percent_of_a_device_parameter_show),
        cmocka_unit_test(a_late_edge_shows_however_long_the_run),
        cmocka_unit_test(a_short_glitch_on_either_side_is_an_alarm),
        cmocka_unit_test(a_switch_that_charges_a_diode_is_passed),
        cmocka_unit_test(the_spike_of_a_sample_and_hold_is_no_alarm),
        cmocka_unit_test(an_unpowered_circuit_matches_at_zero),
        cmocka_unit_test(with_uic_a_line_starts_empty),
        cmocka_unit_test(a_spike_that_one_side_first_steps_over_is_no_alarm),
        cmocka_unit_test(a_tank_starts_from_its_ic_without_uic),
        cmocka_unit_test(a_node_that_ic_lets_go_does_not_overshoot),
        cmocka_unit_test(another_ic_shows_at_the_first_point),
        cmocka_unit_test(a_node_on_one_side_only_is_a_mismatch),
        cmocka_unit_test(rounding_in_a_leak_current_is_no_alarm),
        cmocka_unit_test(a_library_sets_tolerances_for_its_benches),
        cmocka_unit_test(a_latch_matches_in_either_state),
        cmocka_unit_test(small_signals_follow_the_other_operating_point),
        cmocka_unit_test(an_overshoot_of_a_step_or_two_is_named_and_hides_no_change)};
    return RUN_IN_SCRATCH(tests);
}
