/* .noise, .pz, .sens and .four in outputs, expectations, baselines and conversions. */
#include "support/named.h"

#define FILTER "t\nv1 a 0 dc 1 ac 1 sin(0 1 1k)\nr1 a o 1k\nr2 o 0 1k\nc1 o 0 100n\n"
#define ALL_FOUR                                                                                   \
    ".noise v(o) v1 dec 2 1 100\n.pz a 0 o 0 vol pz\n.sens v(o)\n.tran 10u 3m\n.four 1k 2 v(o)\n"

static void each_format_has_them(void **state) {
    (void)state;
    write_file("deck.cir", FILTER ALL_FOUR);
    const char *table = supernodal("solve deck.cir").out,
               *csv = supernodal("solve deck.cir --format csv").out,
               *raw = supernodal("solve deck.cir --format raw").out;
    assert_contains(table, "* .pz\npole(1)           -20000");
    assert_contains(table, "\nonoise_total_r2 ");
    assert_contains(csv, "frequency,onoise_spectrum,inoise_spectrum\n1,2.8788");
    assert_contains(csv, "\nre(pole(1)),im(pole(1))\n");
    assert_contains(csv, "\ndc(v(o)),h1(v(o)),phase1(v(o)),h2(v(o)),phase2(v(o)),thd(v(o))\n");
    assert_contains(raw, "Plotname: Integrated Noise\nFlags: real\n");
    assert_contains(raw, "Plotname: Pole-Zero Analysis\nFlags: complex\n");
    assert_status(check_text(FILTER ALL_FOUR, ""), 0);
    assert_status(shell("xmllint --noout --schema $SOURCE/reports/report.xsd report.xml"), 0);
}

static void print_chooses_among_them(void **state) {
    (void)state;
    write_file("deck.cir", FILTER ".noise v(o) v1 dec 1 1 10\n.sens v(o)\n.print noise onoise_r1 "
                                  "db(inoise) inoise_total\n.print sens r2\n.save v(a)\n");
    struct outcome outcome = supernodal("solve deck.cir --format csv");
    assert_contains(outcome.out, "frequency,onoise_r1,db(inoise)\n");
    assert_contains(outcome.out, "\ninoise_total\n");
    assert_contains(outcome.out, "\nr2\n0.00025");
    assert_string_equal(outcome.err, "");
}

static void expectations_and_measurements_name_them(void **state) {
    static const char *const cases[][2] = {{"noise onoise_spectrum at=10", "2.879n"},
                                           {"noise inoise_total", "57.29n"},
                                           {"pz pole(1)", "-20k"},
                                           {"sens r1", "-0.25m"},
                                           {"four h1(v(o))", "0.477"},
                                           {"four phase1(v(o))", "-17.44"},
                                           {"peak", "2.879n"}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        for (int is_off = 0; is_off < 2; is_off++) {
            assert_status(
                check_text(formatted(FILTER ALL_FOUR
                                     ".meas noise peak max onoise_spectrum\n*@expect %s {%s*%s}\n",
                                     cases[i][0], cases[i][1], is_off ? "1.01" : "1"),
                           ""),
                is_off);
            assert_string_equal(xpath_text("report.xml", "//expectation/@verdict"),
                                is_off ? "failed" : "met");
        }
    assert_int_not_equal(check_text(FILTER ALL_FOUR "*@expect pz pole(2) 1\n", "").status, 0);
}

static void a_baseline_sees_each_drift(void **state) {
    static const char *const cases[][3] = {
        {".noise v(o) v1 dec 1 1 10", ".temp 27.1", "noise"},
        {".pz a 0 o 0 vol pz\nl1 a x 1m\nc2 x y 1u\nr3 y 0 1", "c3 x y 10n", "pole("},
        {".sens v(o)\nr3 o 0 1meg", "r4 o 0 1meg", "in .sens"}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_status(check_text(formatted(FILTER "%s\n", cases[i][0]), ""), 0);
        assert_status(shell("cp report.xml baseline.xml"), 0);
        assert_status(check_text(formatted(FILTER "%s\n", cases[i][0]), "--baseline baseline.xml"),
                      0);
        struct outcome outcome = check_text(formatted(FILTER "%s\n%s\n", cases[i][0], cases[i][1]),
                                            "--baseline baseline.xml");
        assert_status(outcome, 1);
        assert_contains(outcome.err, "drifted from the baseline");
        assert_contains(outcome.err, cases[i][2]);
    }
    assert_status(check_text(FILTER ".op\n.tran 10u 3m\n", ""), 0);
    assert_status(shell("cp report.xml baseline.xml"), 0);
    assert_status(check_text(FILTER ".op\n" ALL_FOUR, "--baseline baseline.xml"), 0);
}

static void one_that_cannot_be_done_leaves_the_verdict_to_the_others(void **state) {
    static const char *const cases[][2] = {
        {".noise v(nowhere) v1 dec 1 1 10", "unknown node"},
        {".noise v(o) r1 dec 1 1 10", "must be an independent source"},
        {".noise v(o) v1 lin 2 0 10", "from above 0"},
        {".pz a 0 o", "a node of the output"},
        {".pz a a o 0 vol pz", "two different nodes"},
        {".sens r1", "expected v(node) or i(source)"},
        {".sens objfunc={v(o)} param=r1:r", "Xyce's form"}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome alone = check_text(formatted(FILTER "%s\n", cases[i][0]), "");
        assert_in_range(alone.status, 2, 3);
        assert_contains(alone.err, cases[i][1]);
        struct outcome with_op = check_text(formatted(FILTER ".op\n%s\n", cases[i][0]), "");
        assert_status(with_op, 0);
        assert_contains(with_op.err, cases[i][1]);
        assert_contains(reported_caveat(), "not compared: .");
    }
}

static void a_rawfile_may_hold_the_noise_or_lack_it(void **state) {
    (void)state;
    write_file("other.cir", FILTER ".op\n.noise v(o) v1 dec 3 1 100\n");
    assert_status(supernodal("solve other.cir --format raw -o other.raw"), 0);
    assert_status(check_text(FILTER ".op\n.noise v(o) v1 dec 3 1 100\n.pz a 0 o 0 vol pz\n",
                             "--against other.raw"),
                  0);
    assert_string_equal(reported_caveat(), "not compared: .pz (no reference)");
    assert_status(
        check_text(FILTER ".op\n.noise v(o) v1 dec 3 1 100\n.temp 28\n", "--against other.raw"), 1);
}

static void they_are_converted(void **state) {
    (void)state;
    write_file("deck.cir", "t\nv1 a 0 1\nr1 a o 1k noiseless\nr2 o 0 1k\nc1 o 0 1n\n.ac dec 1 1 "
                           "100\n.noise v(o) v1\n.sens v(o) v(a,o)\n.pz v(o) v1\n");
    struct outcome outcome = supernodal("convert deck.cir --dialect hspice --to ngspice --verify");
    assert_status(outcome, 0);
    assert_contains(outcome.out,
                    ".noise v(o) v1 dec 1 1 100\n.sens v(o)\n.sens v(a,o)\n.pz a 0 o 0 vol pz\n");
    assert_contains(outcome.out, "r1 a o 1k noisy=0\n");
    assert_contains(supernodal("convert deck.cir --dialect hspice --to ltspice").err,
                    "no such directive");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_format_has_them),
        cmocka_unit_test(print_chooses_among_them),
        cmocka_unit_test(expectations_and_measurements_name_them),
        cmocka_unit_test(a_baseline_sees_each_drift),
        cmocka_unit_test(one_that_cannot_be_done_leaves_the_verdict_to_the_others),
        cmocka_unit_test(a_rawfile_may_hold_the_noise_or_lack_it),
        cmocka_unit_test(they_are_converted)};
    return RUN_IN_SCRATCH(tests);
}
