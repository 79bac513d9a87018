/* `check` tells what the author's own ngspice gives, and ngspice gets the author's own words. */
#include "support/support.h"

#include <math.h>
#include <string.h>

#define RINGING "t\nV1 in 0 pulse(0 1 0 1n 1n 1 2)\nR1 in a 0.1\nL1 a out 10u\nC1 out 0 10n\n"

static double written(const char *attribute) {
    return xpath_number("report.xml", formatted("//as-written/@%s", attribute));
}

/* The step response of the series circuit, whose edge is at 0.5 ns. */
static double ringing_at(double time) {
    double decay = 0.1 / (2 * 10e-6), omega = sqrt(1 / (10e-6 * 10e-9) - decay * decay);
    time -= 0.5e-9;
    return 1 - exp(-decay * time) * (cos(omega * time) + decay / omega * sin(omega * time));
}

static void a_rewritten_card_is_named_with_both_values(void **state) {
    static const struct {
        const char *deck, *cause;
        int line;
        double ours, ngspice;
    } rows[] = {
        /* Ebers-Moll: Vt ln((1 + (1 + f)/br) / (1 - f/bf)), with the forced gain f = 0.1155. */
        {"V1 vcc 0 5\nRb vcc b 1k\nRc vcc out 10k\nQ1 out b 0 qn 10\n"
         ".model qn npn(is=1e-15 bf=100 br=2)\n.op",
         "Q1", 5, 0.0115, 0.071},
        /* Four cells, each of which takes twice the current of its 1k. */
        {".subckt cell a\nR1 a n 1k\nVs n 0 0\nF1 a 0 Vs 1\n.ends\nI1 0 out 1m\nX1 out cell "
         "m=4\n.op",
         "X1", 8, 0.125, 0.05},
        {"V1 in 0 dc 0 ac 1\nVc c 0 5\nS1 in out c 0 sw1\nR1 out 0 1k\n"
         ".model sw1 sw(ron=10 roff=1e9 vt=2.5)\n.ac lin 1 1k 1k",
         "S1", 4, 1000 / 1010.0, 1e-6},
        {"V1 in 0 1\nE1 out 0 TABLE {v(in)} = (-10,-1) (-1,-1) (1,1) (10,1)\nR1 out 0 1k\n.op",
         "E1", 3, 1, 0.95},

        {"I1 0 out 1\nR1 out 0 1 tc1=0.1\n.temp 37C\n.op", ".temp 37C", 4, 2, 1},
        /* Of several rewrites, the one that matters. */
        {"I1 0 out 1m\nR1 out b 2k0\nR2 b c 1k5\nR3 c 0 1k0\n.op", "R2", 4, 4.5, 4}};
    (void)state;
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        struct outcome run = check_text(formatted("t\n%s\n", rows[i].deck), "");
        assert_status(run, 0);
        assert_contains(run.out, "(as-written: ngspice gives v(");
        assert_contains(xpath_text("report.xml", "//as-written"), rows[i].cause);
        assert_contains(xpath_text("report.xml", "//diagnostic[@code='as-written']"),
                        "run as written");
        assert_near(written("line"), rows[i].line, 0);
        if (strstr(xpath_text("report.xml", "//as-written/@subject"), "out")) {
            assert_near(written("sna"), rows[i].ours, 2e-3 * rows[i].ours);
            assert_near(written("ngspice"), rows[i].ngspice, 2e-3 * rows[i].ngspice);
        }
        assert_status(supernodal("check deck.cir --strict"), 1);
    }
}

static void a_deck_that_ngspice_refuses_as_written_gets_a_note(void **state) {
    (void)state;
    struct outcome run =
        check_text("t\n.param unused={nowhere} r=4k7\nI1 0 out 1m\nR1 out 0 {r}\n", "");
    assert_status(run, 0);
    assert_near(reported_voltage("out"), 4.7, 1e-12);
    assert_contains(xpath_text("report.xml", "//diagnostic[@code='not-as-written']"), "r=4k7");
}

static void the_remedy_for_a_coarse_step_works(void **state) {
    const char *measure = ".meas tran late find v(out) at=95u\n";
    (void)state;
    struct outcome run = check_text(formatted(RINGING ".tran 1u 100u\n%s", measure), "");
    assert_status(run, 0);
    assert_string_equal(xpath_text("report.xml", "//as-written/@subject"), "late");
    assert_near(written("sna"), ringing_at(95e-6), 2e-3);
    assert_near(written("ngspice"), 0.48, 0.02);
    const char *card = xpath_text(
        "report.xml", "substring-before(substring-after(//as-written/@remedy, \"'\"), \"'\")");
    assert_status(check_text(formatted(RINGING "%s\n%s", card, measure), "--strict"), 0);
}

static void an_option_that_damps_the_circuit_is_named(void **state) {
    (void)state;
    assert_status(check_text(RINGING ".options itl4=40 method=gear\n.tran 1u 100u\n"
                                     ".meas tran late pp v(out) from=80u to=100u\n",
                             ""),
                  0);
    assert_string_equal(xpath_text("report.xml", "//as-written"), "the option method=gear");
    assert_near(written("sna"), 2 * exp(-5000 * 81e-6), 0.01);
    assert_near(written("ngspice"), 0.0012, 2e-4);
}

static void a_deck_that_ngspice_gets_right_has_no_warning(void **state) {
    static const char *const decks[] = {
        "V1 in 0 pulse(0 5 1m 1u 1u 2m 5m)\nR1 in out 1k\nC1 out 0 1u\n.tran 10u 10m\n"
        ".meas tran up when v(out)=2.5 rise=1",
        "V1 a 0 0\nR1 a b 1k\nD1 b 0 d\n.model d d\n.options reltol=1e-4\n.dc v1 -1 5 0.1",
        "I1 0 a 1m\nR1 a 0 {agauss(1k,900,1)}\n.op"};
    (void)state;
    for (size_t i = 0; i < sizeof decks / sizeof *decks; i++) {
        struct outcome run = check_text(formatted("t\n%s\n", decks[i]), "");
        assert_status(run, 0);
        assert_string_equal(run.out, "match        deck.cir\n1 deck: 1 match\n");
    }
}

static void another_simulators_deck_is_not_held_to_ngspice(void **state) {
    (void)state;
    assert_status(check_text("t\nI1 0 a 1m\nR1 a 0 4k7\n.op\n.backanno\n", "--strict"), 0);
    assert_near(reported_voltage("a"), 4.7, 1e-12);
}

static void one_weak_sign_of_another_dialect_changes_no_value(void **state) {
    static const struct {
        const char *deck;
        double out;
    } rows[] = {{"V1 in 0 dc 3 SINE(3 0.1 1k)\nB1 out 0 V=v(in)^2\nR1 out 0 1k", 9},
                {"V1 in 0 dc 1 SINE(1 0.1 1k)\nL1 in out 1u\nR1 out 0 1m", 1},
                {".option post\nI1 0 out 2A\nR1 out 0 5", 10},
                {"I1 gnd! out 1\nR1 out gnd! 1 tc1=0.1\n.temp 27", 1}};
    (void)state;
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        assert_status(check_text(formatted("t\n%s\n.op\n", rows[i].deck), ""), 0);
        assert_near(reported_voltage("out"), rows[i].out, 1e-9);
    }
    struct outcome run = check_text(
        "t\nV1 in 0 100\nB1 out 0 V=log(v(in))\nR1 out 0 1k\n.op\n.print dc format=csv v(out)\n",
        "");
    assert_near(written("sna"), 2, 1e-9);
    assert_near(written("ngspice"), log(100), 1e-6);
    assert_contains(run.err, "read as Xyce's because of 'format='");
}

static void ngspice_gets_the_authors_analysis_card_or_the_rewrite_is_listed(void **state) {
    static const char *const rows[][3] = {
        {".dc V1 0 {top} 0.5", ".dc v1 0 {top} 0.5", ""},
        {".ac DEC 10 1k 100k", ".ac dec 10 1k 100k", ""},
        {".tran 1u { top * 1m } uic", ".tran 1u { top * 1m } uic", ""},
        {".tf v(a) V1", ".tf v(a) v1", ""},
        {".dc V1 2 0 1", ".dc v1 2 -0.5 -1", "points away"},
        {".ac lin 2 1 3", ".ac lin 3 1 3", "one or two points"},
        {".op\n.temp 0 50", ".op", "the temperature is that of this step"}};
    (void)state;
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        assert_status(
            check_text(formatted("t\n.param top=2\nV1 a 0 1 ac 1\nR1 a 0 1\n%s\n", rows[i][0]), ""),
            0);
        assert_string_equal(xpath_text("report.xml", "//reference/@card"), rows[i][1]);
        assert_contains(xpath_text("report.xml", "string(//rewrite/@reason)"), rows[i][2]);
        assert_int_equal(xpath_number("report.xml", "count(//analysis[1]//rewrite)"),
                         *rows[i][2] != 0);
    }
}

static void no_option_reaches_a_file_or_a_command(void **state) {
    (void)state;
    const char *here = strtok((char *)shell("pwd").out, "\n");
    check_text(formatted("t\nV1 a 0 1\nD1 a 0 d\n.model d d rs=1\n.op\n"
                         ".options method=`touch${IFS}%s/ran` rawfile=%s/ran ngdebug\n",
                         here, here),
               "");
    assert_status(shell("test ! -e ran"), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rewritten_card_is_named_with_both_values),
        cmocka_unit_test(a_deck_that_ngspice_refuses_as_written_gets_a_note),
        cmocka_unit_test(the_remedy_for_a_coarse_step_works),
        cmocka_unit_test(an_option_that_damps_the_circuit_is_named),
        cmocka_unit_test(a_deck_that_ngspice_gets_right_has_no_warning),
        cmocka_unit_test(another_simulators_deck_is_not_held_to_ngspice),
        cmocka_unit_test(one_weak_sign_of_another_dialect_changes_no_value),
        cmocka_unit_test(ngspice_gets_the_authors_analysis_card_or_the_rewrite_is_listed),
        cmocka_unit_test(no_option_reaches_a_file_or_a_command)};
    return RUN_IN_SCRATCH(tests);
}
