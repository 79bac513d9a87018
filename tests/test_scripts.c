/* Decks with a script. Each value is from Ohm's law or a closed form. */
#include "support/named.h"

#include <string.h>

/* At DC, v(out) is 1k / (r1 + 1k). The pole is at -20000/s. */
#define DIVIDER                                                                                    \
    "t\nV1 in 0 dc 1 ac 1 pulse(0 1 0 1n 1n 1 2)\nR1 in out 1k\nC1 out 0 100n\nR2 out 0 1k\n"
#define SCRIPT(commands) DIVIDER ".control\n" commands "\n.endc\n"

static int analysis_count(void) { return (int)xpath_number("report.xml", "count(//analysis)"); }

static double output_of_run(int run) {
    return xpath_number("report.xml", formatted("//analysis[%d]//voltage[@node='out']/@sna", run));
}

static void checks_each_run_with_its_changes(void **state) {
    static const struct {
        const char *deck;
        double outputs[4]; /* of the runs; 0 after the last */
    } cases[] = {
        {SCRIPT("foreach r 1k 10k 100k\nalter r1 $r\nop\nend"), {0.5, 1 / 11.0, 1 / 101.0}},
        {SCRIPT("alter R2 9k\nop"), {0.9}},
        {SCRIPT("op\nalter @r1[resistance] = 3k\nop\nreset\nalter v1 dc=4\nop"), {0.5, 0.25, 2}},
        {DIVIDER "*#alter r1 9k\n*#op\n", {0.1}},
        {DIVIDER ".control\nalter r1 9k\nop\n", {0.1}},
        {DIVIDER ".op\n.control\nalter r1 4k\nrun\n.endc\n", {0.2}},
        {DIVIDER ".end\n.control\nalter r1 4k\nop\n.endc\n", {0.2}},
        {SCRIPT(".include commands.txt\nop"), {0.125}},
        {SCRIPT("define most(x, y) (x >= y ? x : y)\nalter r1 = most(3k, 2k)\nop * a remark"),
         {0.25}},
        {SCRIPT("option rshunt=1k\nop"), {1 / 3.0}},
        {SCRIPT("set l = ( 3k 4k )\nset j = 2\nalter r1 $l[$j]\nop"), {0.2}},
        {SCRIPT("let r = 1k\nrepeat\nalter r1 = r\nop\nif v(out) < 0.2\nbreak\nendif\n"
                "let r = r*3\nend"),
         {0.5, 0.25, 0.1}},
        {DIVIDER
         ".param g=1\nG1 0 out in 0 {g*1m}\n.control\nop\nalterparam g=3\nreset\nop\n.endc\n",
         {1, 2}},
        {DIVIDER
         ".model m r rsh=1k\nR3 out 0 m l=1u w=1u\n.control\naltermod m rsh=250\nop\n.endc\n",
         {1 / 6.0}},
        {DIVIDER ".op\n.alter\nR1 in out 9k\n.alter\nR2 out 0 3k\n.end\n", {0.5, 0.1, 0.25}},
        {DIVIDER ".model m res r=1\nR3 out 0 m 1k\n.step res m(r) list 1 0.25\n.op\n",
         {1 / 3.0, 1 / 6.0}}};
    (void)state;
    write_file("commands.txt", "alter r1 7k\n");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = check_text(cases[i].deck, "");
        int count = 0;
        for (; cases[i].outputs[count] != 0; count++)
            if (run.status || !(fabs(output_of_run(count + 1) - cases[i].outputs[count]) < 1e-9))
                fail_msg("%s\ngives %g in run %d\n%s", cases[i].deck, output_of_run(count + 1),
                         count + 1, run.err);
        assert_int_equal(analysis_count(), count);
    }
}

static void labels_each_run(void **state) {
    (void)state;
    assert_status(check_text("t\nI1 0 out 1m\nD1 out 0 d\n.model d d(is=1e-14)\n"
                             ".control\nset temp=125\nop\n.endc\n",
                             ""),
                  0);
    assert_string_equal(xpath_text("report.xml", "//analysis/@step"), "temp=125");
    double kelvin = 398.15, warming = kelvin / 300.15, thermal = 8.617333e-5 * kelvin,
           saturation = 1e-14 * pow(warming, 3) * exp(1.11 * (warming - 1) / thermal);
    assert_near(output_of_run(1), thermal * log(1e-3 / saturation), 1e-5);
}

static double measured(const char *name) {
    return xpath_number("report.xml", formatted("//measurement[@name='%s']/@sna", name));
}

static void compares_what_the_script_measures(void **state) {
    (void)state;
    assert_status(
        check_text("t\nV1 a 0 0\nR1 a b 1k\nC1 b 0 1u\n.control\nset stop=5m\n"
                   "alter @V1[pulse] = [ 0 1 0 1n 1n 1 2 ]\ntran 10u $stop\n"
                   "meas tran last find v(b) at=5m\nlet twice = 2*v(b)\n"
                   "meas tran half trig at=0.1m targ twice val=1 rise=1\n"
                   "meas tran gap trig v(b) val=0.5 td=1u rise=1 targ twice val=1.5 rise=1\n"
                   "alter v1 ac=1\nac dec 100 10 1k\n"
                   "meas ac gain find vmag(b) at=159.155\n.endc\n",
                   ""),
        0);
    assert_near(measured("last"), 1 - exp(-5), 1e-4);
    assert_near(measured("half"), 1e-3 * M_LN2 - 1e-4, 1e-6);
    assert_near(measured("gap"), 1e-3 * M_LN2, 1e-6);
    assert_near(measured("gain"), M_SQRT1_2, 1e-4);
    assert_string_equal(reported_caveat(), "");
    struct outcome run = check_text(SCRIPT("tran 1u 1m\nmeas tran t90 when v(out)=0.9 rise=1"), "");
    assert_contains(run.err, "'t90' has no value");
}

static void checks_the_other_analyses(void **state) {
    (void)state;
    assert_status(check_text(SCRIPT("noise v(out) v1 dec 10 1 1meg"), ""), 0);
    assert_string_equal(xpath_text("report.xml", "//analysis[1]/@type"), "noise");
    assert_near(xpath_number("report.xml", "count(//analysis[@type='op'])"), 0, 0);
    assert_status(check_text(SCRIPT("pz in 0 out 0 vol pz\nsens v(out)"), ""), 0);
    assert_result("pole(1)", -20000, 1e-9);
    assert_result("r1", -2.5e-4, 1e-6);
    assert_status(check_text("t\nV1 a 0 sin(0 2 1k)\nB1 b 0 v=v(a)*v(a)\n.control\ntran 5u 2m\n"
                             "set nfreqs=3\nfourier 1k b\nmeas tran top max b\n.endc\n",
                             ""),
                  0);
    assert_result("h2(v(b))", 2, 2e-3);
    assert_near(measured("top"), 4, 1e-2);
    assert_string_equal(reported_caveat(), "");
}

static void solve_shows_what_the_script_prints(void **state) {
    (void)state;
    write_file("deck.cir",
               SCRIPT("op\nlet half = v(out)\necho \"half: $&half\"\nalter r1 3k\nop\n"
                      "print op1.half/v(out) @r2[i]\nset sqrnoise\nnoise v(out) v1 lin 1 1 1\n"
                      "set numdgt=2\nprint onoise_spectrum/(4*boltz*300.15)"));
    const char *err = supernodal("solve deck.cir").err;
    assert_contains(err, "half: 0.5\n");
    assert_contains(err, "op1.half/v(out) = 2.000000e+00\n");
    assert_contains(err, "@r2[i] = 2.500000e-04\n");
    assert_contains(err, "(4*boltz*300.15) = 7.50e+02\n");
}

/* The wide bin's threshold is so high that the transistor is off. */
#define BINNED(unit)                                                                               \
    "V1 d 0 2\nM1 d d 0 0 n l=1" unit " w=1" unit "\n"                                             \
    ".model n.0 nmos level=54 version=4.8 vth0=0.4 lmin=0.1u lmax=9u wmin=0.1u wmax=2u\n"          \
    ".model n.1 nmos level=54 version=4.8 vth0=5 lmin=0.1u lmax=9u wmin=2u wmax=9u\n"              \
    ".control\nalter m1 w=5" unit "\nop\n.endc\n"

static void a_scaled_transistor_keeps_its_bin_as_in_ngspice(void **state) {
    (void)state;
    struct outcome run = check_text("t\n.option scale=1u\n" BINNED(""), "");
    assert_status(run, 0);
    assert_contains(run.err, "keeps its bin 'n.0'");
    assert_true(reported_current("v1") < -1e-4);
    assert_status(check_text("t\n" BINNED("u"), ""), 0);
    assert_near(reported_current("v1"), 0, 1e-9);
}

static void never_matches_past_a_command_that_it_cannot_follow(void **state) {
    (void)state;
    struct outcome run = check_text(SCRIPT("op\nstop when time=1u\ntran 1u 1m"), "");
    assert_status(run, 3);
    assert_contains(run.err, "'stop' cannot be followed");
    assert_string_equal(xpath_text("report.xml", "//analysis[1]/@verdict"), "match");
    assert_contains(check_text(SCRIPT("alter r9 1k\nop"), "").out, "the alter at deck.cir:7");
}

static void a_script_may_remove_its_circuit_after_the_last_run(void **state) {
    (void)state;
    const char *start =
        "t\nV1 a 0 2\nR1 a b 1k\nR2 b 0 1k\n.dc V1 0 1 1\n.control\nalter r2 3k\nop\nremcirc\n";
    assert_status(check_text(formatted("%squit\n.endc\n", start), ""), 0);
    assert_near(reported_voltage("b"), 1.5, 1e-12);
    assert_status(check_text(formatted("%sop\n.endc\n", start), ""), 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_script_may_remove_its_circuit_after_the_last_run),
        cmocka_unit_test(checks_each_run_with_its_changes),
        cmocka_unit_test(labels_each_run),
        cmocka_unit_test(compares_what_the_script_measures),
        cmocka_unit_test(checks_the_other_analyses),
        cmocka_unit_test(solve_shows_what_the_script_prints),
        cmocka_unit_test(a_scaled_transistor_keeps_its_bin_as_in_ngspice),
        cmocka_unit_test(never_matches_past_a_command_that_it_cannot_follow)};
    return RUN_IN_SCRATCH(tests);
}
