/* How libngspice is used: its traps as a library, its odd answers, and what it refuses. */
#include "support/support.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

struct row {
    const char *deck, *node;
    double volts;
    const char *warning; /* part of it, or NULL */
};

/* The value is worked out by hand, and both sides must give it. */
static void assert_rows(const struct row *rows, size_t count) {
    for (const struct row *row = rows; row < rows + count; row++) {
        struct outcome run = check_text(row->deck, "");
        double tolerance = 1e-6 * fabs(row->volts) + 1e-12;
        if (run.status)
            print_error("%s", row->deck);
        assert_status(run, 0);
        assert_near(reported_voltage(row->node), row->volts, tolerance);
        assert_near(
            xpath_number("report.xml", formatted("//voltage[@node='%s']/@reference", row->node)),
            row->volts, tolerance);
        if (row->warning)
            assert_contains(run.err, row->warning);
    }
}
#define ASSERT_ROWS(rows) assert_rows(rows, sizeof(rows) / sizeof(rows)[0])

static void odd_answers_are_the_same_on_both_sides(void **state) {
    static const struct row rows[] = {
        {"t\nI1 0 1 1m\nR1 1 0 4k7\n", "1", 4.7, "4000"},

        {"t\nI1 0 1 1\nR1 1 0 1M\n", "1", 1e-3, "Meg"},
        {"t\nI1 0 1 2A\nI2 0 1 1a\nR1 1 0 1\n", "1", 3, NULL},
        {"V1 1 0 5\nR1 1 0 1k\n", "1", 0, "title"},
        {"t\nI1 0 1 1\nR1 1 0 2\n.end\nR2 1 0 2\n", "1", 2, ".end"},
        {"t\n.param p=pwr(-2,3)\nV1 1 0 {p}\nR1 1 0 1\n", "1", 8, NULL},
        {"t\nB1 1 0 V=pwr(-2,3)\nR1 1 0 1\n", "1", -8, NULL},
        {"t\nB1 1 0 V=(-2)**3\nR1 1 0 1\n", "1", 8, NULL},
        {"t\nB1 1 0 V=2^3^2\nR1 1 0 1\n", "1", 64, NULL},
        {"t\nB1 1 0 V=-2**2\nR1 1 0 1\n", "1", -4, NULL},
        {"t\nB1 1 0 V=log(100)\nR1 1 0 1\n", "1", 4.605170185988, NULL},
        {"t\nI1 0 1 1m ac 1m\nR1 1 0 10 ac=5 scale=1k\n.ac lin 1 1 1\n", "1", 5, NULL},
        {"t\nV1 1 0 ac 12 sin\nR1 1 0 3\n.ac lin 1 60 60\n", "1", 12, "left out"},
        {"t\nV1 a 0 5 ac 1\nS1 a 1 a 0 s\nR1 1 0 3\n.model s sw vt=1\n.ac lin 1 1 1\n", "1", 0.75,
         NULL},
        {"t\nV1 a 0 5 ac 1\nS1 a 1 a 0 s\nR1 1 0 3\n.model s sw vt=6 roff=9\n.ac lin 1 1 1\n", "1",
         0.25, NULL},
        {"t\nV1 a 0 5 ac 1\nW1 a 1 V1 s on\nR1 1 0 3\n.model s csw ih=9\n.ac lin 1 1 1\n", "1",
         0.75, NULL},
    };
    bool is_tiny = loaded_ngspice() >= 44;
    const struct row shorted[] = {
        {"t\nI1 0 1 1k\nR1 1 0 0\n", "1", is_tiny ? 1e-9 : 1, is_tiny ? "1 picohm" : "1 milliohm"}};
    (void)state;
    ASSERT_ROWS(rows);
    ASSERT_ROWS(shorted);
}

static void parhier_local_needs_no_warning(void **state) {
    const char *deck = "t\n.param r=1\n.subckt s a r=2\nR1 a 0 'r'\n.ends\nI1 0 1 1\nX1 1 s\n";
    (void)state;
    assert_contains(check_text(deck, "--dialect hspice").err, "PARHIER");
    assert_status(
        check_text(formatted("%s.option parhier=local\n", deck), "--dialect hspice --strict"), 0);
    assert_near(reported_voltage("1"), 2, 1e-12);
}

static void parameters_without_effect_are_accepted(void **state) {
    static const char *const decks[] = {
        /* each lacks its last ) */
        "t\nI1 0 1 1m\nR1 1 0 quiet 2k\n.model quiet res(t_abs=-273.15",
        "t\nI1 0 1 1m\nR1 1 0 2k\nD1 0 1 d\n.model d d(bv=5 vp=0 rth0=15"};
    static const char *const effects[][2] = {{"tc1=1m", "t_abs"}, {"rsw=1", "rsw"}};
    (void)state;
    for (int i = 0; i < 2; i++) {
        const char *deck = decks[i];
        assert_rows(&(struct row){formatted("%s)\n", deck), "1", 2, NULL}, 1);
        struct outcome run = check_text(formatted("%s %s)\n", deck, effects[i][0]), "");
        assert_status(run, 3);
        assert_contains(run.err, effects[i][1]);
    }
}

static void names_are_mapped_with_care(void **state) {
    static const char deck[] = "t\nV1 a+ gnd 6\nR1 a+ /n-1 1\nR2 /n-1 pi 1\nR3 pi time 1\n"
                               "R4 time 00 1\nR5 00 1x 1\nR6 1x 0 1\n";
    static const struct row rows[] = {{deck, "a+", 6, NULL}, {deck, "/n-1", 5, NULL},
                                      {deck, "pi", 4, NULL}, {deck, "time", 3, NULL},
                                      {deck, "00", 2, NULL}, {deck, "1x", 1, NULL}};
    (void)state;
    ASSERT_ROWS(rows);
}

static void what_ngspice_refuses_is_rewritten_and_listed(void **state) {
    static const struct row rows[] = {
        {"t\nV1 1 0 2\nR1 1 0 1k\nF1 0 2 R1 3\nR2 2 0 1k\n", "2", 6, NULL},
        {"t\nV1 1 0 2\nR1 1 0 1k\nH1 2 0 R1 500\nR2 2 0 1k\n", "2", 1, NULL},
        {"t\nV1 1 0 2\nV2 2 1 3\nV3 2 0 5\nR1 2 0 1k\n", "2", 5, NULL},
        {"t\nV1 1 0 2\nR1 1 2 1\nL1 2 3 1m\nL2 2 3 2m\nR2 3 0 1\n", "3", 1, NULL},
        {"t\nV1 1 0 2 Rser=3\nR1 1 0 1\n", "1", 0.5, NULL},
        {"t\nV1 1 0 1\nR1 1 2 1k\nR2 2 3 4k\nN1 3 0 2 0\n", "3", -4, NULL},
        {"t\nV1 1 0 2\nE1 2 0 POLY(1) 1 0 3\nR1 2 0 1\n*@dialect pspice\n", "2", 6, NULL},
        {"t\n.subckt half a\nR1 a 0 4\nI1 0 a 1\n.ends\nX1 1 half m=2\nR1 1 0 2\n", "1", 2, NULL},
    };
    (void)state;
    for (size_t i = 0; i < sizeof rows / sizeof rows[0]; i++) {
        assert_rows(&rows[i], 1);
        assert_true(xpath_number("report.xml", "count(//rewrite)") > 0);
    }
}

static void currents_of_a_loop_are_not_compared(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 1 0 2\nV2 1 0 2\nV3 2 1 1\nR1 2 0 1k\n", ""), 0);
    assert_string_equal(xpath_text("report.xml", "//current[@element='v2']/@verdict"),
                        "not-unique");
    assert_string_equal(xpath_text("report.xml", "//current[@element='v3']/@verdict"), "match");
}

static void its_fallback_answers_are_not_taken(void **state) {
    static const char *const rows[][2] = {{"t\nI1 0 1 1m\nC1 1 0 1u\n.op\n", "no DC path"},
                                          {"t\nV1 1 0 1\nL1 1 0 1m\n.op\n", "loop"},
                                          {"t\nV1 1 0 1\nR1 1 0 1,5k\n", "decimal comma"}};
    (void)state;
    for (size_t i = 0; i < sizeof rows / sizeof rows[0]; i++) {
        struct outcome run = check_text(rows[i][0], "");
        assert_status(run, 2);
        assert_contains(run.err, rows[i][1]);
    }
}

static void output_resistance_of_a_current_is_compared(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 a 0 1\nR1 a b 1k\nR2 b 0 3k\nVs b 0 0\n.tf i(Vs) V1\n", ""), 0);
    assert_near(xpath_number("report.xml", "//transfer[3]/@reference"), 750, 1e-6);
    assert_near(xpath_number("report.xml", "//transfer[2]/@reference"), 1000, 1e-6);
}

static void sweeps_that_hang_or_shrink_in_ngspice_are_whole(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 1 0 ac 1\nR1 1 0 1\n.ac dec 1 1 2\n.ac lin 2 1 2\n", ""), 0);
    assert_near(xpath_number("report.xml", "//analysis[2]/@points"), 2, 0);
}

static void no_deck_runs_a_command(void **state) {
    (void)state;
    const char *touch = formatted("shell touch %s/ran", strtok((char *)shell("pwd").out, "\n"));
    write_file("part.inc", formatted("*# %s\n.control\n%s\n.endc\nR2 1 0 1\n", touch, touch));
    assert_status(check_text(formatted("*# %s\nV1 1 0 1\n*# %s\n.include part.inc\n"
                                       ".control\npre_%s\n%s\nop\n.endc\n",
                                       touch, touch, touch, touch),
                             ""),
                  0);
    assert_status(check_text(formatted("*ng_script\nV1 1 0 1\nR1 1 0 1 ; \r*# %s\n", touch), ""),
                  0);
    assert_int_not_equal(access("ran", F_OK), 0);
}

static void no_spiceinit_is_read(void **state) {
    (void)state;
    const char *here = strtok((char *)shell("pwd").out, "\n");
    write_file("home/.spiceinit", formatted("shell touch %s/ran\noption rshunt=1\n", here));
    write_file("home/deck.cir", "t\nI1 0 1 1\nR1 1 0 5\n");
    assert_status(
        shell("cd home && HOME=$PWD SPICE_USERINIT_DIR=$PWD \"$SUPERNODAL\" check deck.cir"), 0);
    assert_int_not_equal(access("ran", F_OK), 0);
}

static void solve_needs_no_ngspice_and_check_says_so(void **state) {
    (void)state;
    write_file("deck.cir", "t\nI1 0 1 1\nR1 1 0 5\n");
    struct outcome run =
        shell("SUPERNODAL_NGSPICE=./none.so \"$SUPERNODAL\" check deck.cir -o r.xml");
    assert_status(run, 3);
    assert_contains(run.err, "libngspice0");
    assert_string_equal(xpath_text("r.xml", "//deck/@verdict"), "no-reference");
    assert_status(shell("SUPERNODAL_NGSPICE=./none.so \"$SUPERNODAL\" solve deck.cir"), 0);
}

/* A library with ngspice's entry points, which says something and then does `ending`. */
static struct outcome check_with_mock(const char *ending, const char *options) {
    write_file(
        "mock.c",
        formatted("#include <stdlib.h>\n#include <unistd.h>\n"
                  "static int (*say)(char *, int, void *); static void *user;\n"
                  "int ngSpice_Init(void *s, void *b, void *c, void *d, void *e, void *f, void *u)"
                  " { say = s; user = u; return 0; }\n"
                  "int ngSpice_Circ(char **l) { say(\"stderr Error: out of luck\", 0, user); %s; "
                  "return 0; }\n"
                  "int ngSpice_Command(char *c) { return 0; }\n"
                  "char *ngSpice_CurPlot(void) { return \"const\"; }\n"
                  "void *ngSpice_AllPlots(void) { return 0; }\n"
                  "void *ngSpice_AllVecs(char *p) { return 0; }\n"
                  "void *ngGet_Vec_Info(char *n) { return 0; }\n",
                  ending));
    write_file("deck.cir", "t\nI1 0 1 1\nR1 1 0 5\n");
    assert_status(shell("cc -shared -fPIC -w -o mock.so mock.c"), 0);
    return shell(formatted(
        "SUPERNODAL_NGSPICE=$PWD/mock.so \"$SUPERNODAL\" check deck.cir -o r.xml %s", options));
}

static void a_reference_that_fails_is_no_match(void **state) {
    static const char *const rows[][3] = {{"abort()", "", "crashed"},
                                          {"exit(0)", "", "ngspice"},
                                          {"for (;;) pause()", "--timeout 1", "timed out"},
                                          {"", "", "no results"}};
    (void)state;
    for (size_t i = 0; i < sizeof rows / sizeof rows[0]; i++) {
        struct outcome run = check_with_mock(rows[i][0], rows[i][1]);
        assert_status(run, 3);
        assert_contains(run.err, rows[i][2]);
        assert_contains(run.err, "out of luck");
        assert_string_equal(xpath_text("r.xml", "//deck/@verdict"), "no-reference");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(odd_answers_are_the_same_on_both_sides),
        cmocka_unit_test(parhier_local_needs_no_warning),
        cmocka_unit_test(parameters_without_effect_are_accepted),
        cmocka_unit_test(names_are_mapped_with_care),
        cmocka_unit_test(what_ngspice_refuses_is_rewritten_and_listed),
        cmocka_unit_test(currents_of_a_loop_are_not_compared),
        cmocka_unit_test(its_fallback_answers_are_not_taken),
        cmocka_unit_test(output_resistance_of_a_current_is_compared),
        cmocka_unit_test(sweeps_that_hang_or_shrink_in_ngspice_are_whole),
        cmocka_unit_test(no_deck_runs_a_command),
        cmocka_unit_test(no_spiceinit_is_read),
        cmocka_unit_test(solve_needs_no_ngspice_and_check_says_so),
        cmocka_unit_test(a_reference_that_fails_is_no_match)};
    return RUN_IN_SCRATCH(tests);
}
