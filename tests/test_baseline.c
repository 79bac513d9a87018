/* --baseline: what fails against an earlier report, and what is tolerated. */
#include "support/parts.h"

#define DIVIDER "divider\nV1 in 0 2\nR1 in out 1k\nR2 out 0 1k\n"
#define AGAINST_OLD "--baseline old.xml"

static void record(const char *deck) {
    check_text(deck, "");
    write_file("old.xml", read_file("report.xml"));
}

static void names_the_edited_subcircuit_and_no_other(void **state) {
    (void)state;
    const char *edits[][2] = {{"s/R1 a b 50/R1 a b 51/", "pad"},
                              {"s/10n/11n/", "filter"},
                              {"s/is=1e-14/is=2e-14/", "clamp"},
                              {"s/0 a b 20/0 a b 21/", "gain"}};
    write_file("original", ".subckt pad a b\nR1 a b 50\n.ends\n"
                           ".subckt filter a b\nR1 a b 1k\nC1 b 0 10n\n.ends\n"
                           ".subckt gain a b y\nE1 y 0 a b 20\n.ends\n"
                           ".model clamp d is=1e-14\n");
    assert_status(shell("cp original x.lib && \"$SUPERNODAL\" check x.lib -o old.xml"), 0);
    assert_status(supernodal("check ./x.lib " AGAINST_OLD), 0);
    for (size_t i = 0; i < sizeof edits / sizeof *edits; i++) {
        assert_status(shell(formatted("sed '%s' original >x.lib && \"$SUPERNODAL\" check x.lib -o "
                                      "report.xml " AGAINST_OLD,
                                      edits[i][0])),
                      1);
        assert_near(xpath_number("report.xml", "count(//deck[@verdict='match'])"), 3, 0);
        assert_string_equal(
            xpath_text(
                "report.xml",
                "//deck[diagnostic/@code='baseline-drift']/@*[name()='subckt' or name()='model']"),
            edits[i][1]);
    }
}

static void holds_a_part_by_what_its_pins_do(void **state) {
    (void)state;
    const char *clamp =
        "* parts\n.subckt clamp a k\nR1 a %s 1\nD1 %s k z\n.model z d(bv=%d ibv=5m)\n.ends\n";
    assert_status(check_library(formatted(clamp, "mid", "mid", 12), ""), 0);
    write_file("old.xml", read_file("report.xml"));
    assert_status(check_library(formatted(clamp, "junction", "junction", 12), AGAINST_OLD), 0);
    struct outcome run = check_library(formatted(clamp, "mid", "mid", 24), AGAINST_OLD);
    assert_status(run, 1);
    assert_contains(run.err, "clamp: breakdown 12.0 V -> 24.0 V");
    assert_contains(run.err, "to accept the change, run the same command with '-o old.xml'");
    assert_string_equal(
        xpath_text("report.xml", "//figure[@moved][@temperature=27]/@baseline-text"), "12.0 V");
}

/* Each change leaves the least, the greatest and the mean as they were. */
static void holds_the_shape_of_a_waveform(void **state) {
    (void)state;
    const char *sources[][2] = {{"sin(0 1 8k)", "sin(0 1 40k)"},
                                {"sin(0 1 8k)", "sin(0 1 8k 0 0 5)"},
                                {"pulse(0 1 500u 1n 1n 20n)", "pulse(0 1 502u 1n 1n 20n)"},
                                {"pwl(0 0 1u 1 500u 1 500.001u 0 500.002u 1)", "pwl(0 0 1u 1)"}};
    const char *deck = "wave\nV1 a 0 %s\nR1 a 0 1k\n.tran 1u 1m\n";
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++) {
        record(formatted(deck, sources[i][0]));
        assert_status(check_text(formatted(deck, sources[i][0]), AGAINST_OLD), 0);
        assert_status(check_text(formatted(deck, sources[i][1]), AGAINST_OLD), 1);
    }
}

static void holds_measurements(void **state) {
    (void)state;
    record(DIVIDER ".op\n.meas op power param={2*1m}\n");
    assert_contains(check_text(DIVIDER ".op\n.meas op power param={2*2m}\n", AGAINST_OLD).err,
                    "power in .op 0.002 -> 0.004");
}

static void refuses_a_damaged_waveform(void **state) {
    (void)state;
    record(DIVIDER ".dc v1 0 2 0.5\n");
    assert_status(shell("sed -i 's|.\\{12\\}</waveforms|</waveforms|' old.xml"), 0);
    struct outcome run = check_text(DIVIDER ".dc v1 0 2 0.5\n", AGAINST_OLD);
    assert_status(run, 1);
    assert_contains(run.err, "damaged");
}

static void the_example_library_meets_its_baseline(void **state) {
    (void)state;
    assert_status(shell("cp -r \"$SOURCE/netlists\" . && \"$SUPERNODAL\" check netlists/library "
                        "--strict --baseline netlists/library/baseline.xml -o report.xml"),
                  0);
    assert_near(xpath_number("report.xml", "count(//part)"), 5, 0);
}

static void says_when_the_bench_itself_changed(void **state) {
    (void)state;
    write_file("pad.lib", ".subckt pad a b\nR1 a b 50\n.ends\n");
    assert_status(supernodal("check pad.lib -o old.xml"), 0);
    write_file("pad.lib", ".subckt pad a b c\nR1 a b 50\nR2 b c 50\n.ends\n");
    assert_contains(supernodal("check pad.lib " AGAINST_OLD).err,
                    "the bench is not the baseline's");
}

static void sees_drift_in_each_analysis(void **state) {
    (void)state;
    const char *analyses[] = {".op", ".dc v1 0 2 0.1", ".ac dec 5 1 1meg", ".tran 10u 5m",
                              ".tf v(out) v1"};
    const char *circuit = "rc\nV1 in 0 1 ac 1 sin(1 1 1k)\nR1 in out 1k\nC1 out 0 100n\nR2 out 0";
    for (size_t i = 0; i < sizeof analyses / sizeof *analyses; i++) {
        record(formatted("%s 1k\n%s\n", circuit, analyses[i]));
        assert_status(
            check_text(formatted("%s 1.000000001k\n%s\n", circuit, analyses[i]), AGAINST_OLD), 0);
        struct outcome run =
            check_text(formatted("%s 1.02k\n%s\n", circuit, analyses[i]), AGAINST_OLD);
        assert_status(run, 1);
        assert_contains(run.err, "drifted from the baseline");
    }
}

static void tolerates_only_the_failures_that_it_records(void **state) {
    (void)state;
    const struct {
        const char *before, *now;
        int status;
        const char *said;
    } cases[] = {
        {DIVIDER "X1 in absent\n", DIVIDER "X1 in absent\n", 0, "the baseline tolerates 1"},
        {DIVIDER "*@expect v(out) 7\n", DIVIDER "*@expect v(out) 7\n", 0,
         "the baseline tolerates 1"},
        {DIVIDER "X1 in absent\n", DIVIDER, 0, "1 match"},
        {DIVIDER, DIVIDER "X1 in absent\n", 1, "has 'match', and now it is 'invalid'"},
        {DIVIDER "*@expect v(out) 7\n", DIVIDER "*@expect v(out) 7\n*@expect v(in) 7\n", 1,
         "a new error"},
        {DIVIDER "*@expect v(out) 7\n", DIVIDER "*@expect v(in) 7\n", 1, "a new error"},
        {DIVIDER "*@expect v(out) 7\n", DIVIDER "* moved\n*@expect v(out) 7\n", 0, "tolerates 1"},
        {DIVIDER "X1 in absent\n", DIVIDER "R3 in 0 {1\n", 1, "a new error"},
        {DIVIDER "*@expect v(out) 7\n", DIVIDER "*@expect v(out) 7\nR3 out 0 1k\n", 1, "drifted"},
        {DIVIDER "R3 spare 0 1\n", DIVIDER, 1, "the baseline has v(spare) in .op"},
        {DIVIDER, DIVIDER "R3 spare 0 1\n", 0, "1 match"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        record(cases[i].before);
        struct outcome run = check_text(cases[i].now, AGAINST_OLD " 2>&1");
        assert_status(run, cases[i].status);
        assert_contains(run.out, cases[i].said);
    }
}

static void fails_on_a_vanished_deck_and_on_a_new_bad_one(void **state) {
    (void)state;
    write_file("lib/a.cir", DIVIDER);
    write_file("lib/b.cir", DIVIDER);
    assert_status(supernodal("check lib -o old.xml"), 0);
    assert_status(shell("rm lib/b.cir && \"$SUPERNODAL\" check lib -o new.xml " AGAINST_OLD), 1);
    assert_string_equal(xpath_text("new.xml", "//deck[diagnostic/@code='baseline-vanished']/@path"),
                        "lib/b.cir");
    assert_status(supernodal("check lib --baseline new.xml"), 0);
    write_file("lib/c.cir", DIVIDER "X1 in absent\n");
    assert_status(supernodal("check lib --baseline new.xml"), 2);
}

static void tolerates_a_recorded_timeout_wherever_it_falls(void **state) {
    (void)state;
    write_file("old.xml",
               "<report version='1'><deck path='deck.cir' verdict='no-reference'><diagnostic "
               "severity='error' code='reference-timeout'/>"
               "<analysis type='tran'><voltage node='a' digest='0 1'/></analysis></deck></report>");
    struct outcome run =
        check_text("t\nV1 a 0 sin(0 1 1meg)\nR1 a b 1k\nD1 b 0 d\n.model d d\n.tran 1m 1\n",
                   AGAINST_OLD " --timeout 0.2");
    assert_status(run, 0);
    assert_contains(run.out, "1 unsolved; the baseline tolerates 1");
}

static void refuses_what_is_no_whole_report(void **state) {
    (void)state;
    const char *cases[][2] = {
        {"", "is not a report"},
        {"<testsuites/>", "is not a report"},
        {"<report version='2'/>", "format version 2"},
        {"<report version='1'><deck path='a' verdict='match'/><deck", "old.xml"},
        {"<report version='1'><deck path='a' verdict='fine'/></report>", "a path and a verdict"},
        {"<!DOCTYPE report [<!ENTITY e SYSTEM 'entity.txt'>]><report version='1'><deck path='a' "
         "verdict='invalid'><diagnostic>&e;</diagnostic></deck></report>",
         "DOCTYPE"}};
    write_file("entity.txt", "text");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_file("old.xml", cases[i][0]);
        struct outcome runs[] = {check_text(DIVIDER, AGAINST_OLD), supernodal("merge old.xml")};
        for (int k = 0; k < 2; k++) {
            assert_status(runs[k], 2);
            assert_contains(runs[k].err, cases[i][1]);
        }
    }
    assert_status(check_text(DIVIDER, "--baseline absent.xml"), 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_the_edited_subcircuit_and_no_other),
        cmocka_unit_test(holds_a_part_by_what_its_pins_do),
        cmocka_unit_test(holds_the_shape_of_a_waveform),
        cmocka_unit_test(holds_measurements),
        cmocka_unit_test(refuses_a_damaged_waveform),
        cmocka_unit_test(the_example_library_meets_its_baseline),
        cmocka_unit_test(says_when_the_bench_itself_changed),
        cmocka_unit_test(sees_drift_in_each_analysis),
        cmocka_unit_test(tolerates_only_the_failures_that_it_records),
        cmocka_unit_test(fails_on_a_vanished_deck_and_on_a_new_bad_one),
        cmocka_unit_test(tolerates_a_recorded_timeout_wherever_it_falls),
        cmocka_unit_test(refuses_what_is_no_whole_report)};
    return RUN_IN_SCRATCH(tests);
}
