/* `check` follows the ngspice that it loads, and `solve` follows 39 unless it is told another. */
#include "support/support.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

struct meaning {
    const char *deck;
    double in_39, in_46; /* of the measurement x */
};

static double measured(void) { return xpath_number("report.xml", "//measurement[@name='x']/@sna"); }

static void expect_meanings(const struct meaning *rows, size_t count) {
    int loaded = loaded_ngspice();
    for (size_t i = 0; i < count; i++) {
        const char *deck = formatted("t\n%s\n", rows[i].deck);
        double tolerance = 1e-3 * fmax(fabs(rows[i].in_39), fabs(rows[i].in_46));
        assert_status(solve_text(deck, ""), 0);
        assert_near(measured(), rows[i].in_39, tolerance);
        assert_status(solve_text(deck, "--ngspice-version 46"), 0);
        assert_near(measured(), rows[i].in_46, tolerance);
        assert_status(check_text(deck, ""), 0);
        if (loaded == 39 || loaded == 46)
            assert_near(measured(), loaded == 39 ? rows[i].in_39 : rows[i].in_46, tolerance);
    }
}

#define AT(time) "\nR1 1 0 1\n.tran 1u 4m\n.meas tran x find v(1) at=" time

static double turn(double cycles) { return sin(2 * M_PI * cycles); }

static void each_version_has_its_own_waveforms(void **state) {
    const struct meaning rows[] = {
        {"V1 1 0 PULSE(0 1 0 1m 1m 0 2m)" AT("1.75m"), 1, 0.25},
        {"V1 1 0 PULSE(0 1 0 0.4m 0.4m)" AT("0.9m"), 1, 0.25},
        {"I1 0 1 PULSE(0 1 0 0.4m 0.4m)" AT("0.9m"), 1, 1},
        {"V1 1 0 PULSE(0 1 0 1u 1u 1m)" AT("1.5m"), 0, 1},
        {"V1 1 0 PULSE(0 1 0 1u 1u 1m)\n*@dialect pspice" AT("1.5m"), 0, 0},
        {"V1 1 0 AM(1 2 1k 20k 0)" AT("0.26m"), (2 + turn(0.26)) * turn(5.2), 1},
        {"V1 1 0 AM(1 2 3 1k 5k 0.5m 30)" AT("0.76m"), 0,
         1 + (2 + 3 * turn(0.26 + 1 / 12.0)) * turn(1.3)},
        {"V1 1 0 SFFM(2 1 20k 5 1k)" AT("0"), 2, 0},
        {"V1 1 0 SFFM(2 1 20k 5 1k)\n*@dialect xyce" AT("0"), 2, 2},
        /* From 43 the index is at most the ratio of the frequencies. */
        {"I1 0 1 SFFM(2 1 2k 5 1k)" AT("0.1m"), 2 + sin(0.4 * M_PI + 5 * turn(0.1)),
         2 + sin(0.4 * M_PI + 2 * turn(0.1))}};
    (void)state;
    expect_meanings(rows, sizeof rows / sizeof *rows);
}

#define OP(node) "\n.op\n.meas op x find v(" node ")"

static void each_version_has_its_own_values_and_defaults(void **state) {
    const struct meaning rows[] = {
        {"I1 0 1 1A\nR1 1 0 1k" OP("1"), 1000, 1000},
        {".param iload=2a\nI1 0 1 {iload}\nI2 0 1 1Adc\nI3 0 1 1amp\nR1 1 0 1" OP("1"), 4, 4},
        {"V1 1 0 ac 1\nC1 1 2 500a\nR1 2 0 1G\n.ac lin 1 1k 1k\n.meas ac x max vm(2)", 1,
         2 * M_PI * 1e3 * 5e-16 * 1e9},
        {"V1 1 0 1\nR1 1 2 0\nR2 2 0 1m" OP("2"), 0.5, 1},
        {"V1 1 0 -2\nB1 2 0 V=v(1)**3+v(1)^3+pow(v(1),3)" OP("2"), 24, 24},
        {"V1 1 0 ac 1\nC1 1 2 1u\nC2 2 0 1u\n.ac dec 3 1 1k\n.meas ac x max vm(2)", 0.5, 0.5},
        /* The roots of IS exp(v/Vt) + ISR exp(v/(NR Vt)) ((1 - v)^2 + 0.005)^(1/4) = 1 mA. */
        {"I1 0 1 1m\nD1 1 0 d\n.model d d(is=1e-14 isr=1n)" OP("1"), 0.36309, 0.65024}};
    (void)state;
    expect_meanings(rows, sizeof rows / sizeof *rows);
}

static void the_diodes_of_each_version_match(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 1 0 -5\nD1 1 0 d\n.model d d(is=1e-14 isr=1n nr=2 bv=50)\n"
                             ".dc v1 -20 0.7 0.1\n",
                             ""),
                  0);
    assert_status(check_text("t\nV1 1 0 0\nR1 1 2 10\nD1 2 0 d pj=2\n.dc v1 -6 1 0.25\n"
                             ".model d d(is=1e-14 jsw=1e-13 ns=1.2 bv=5 rs=1 ikf=10m cjsw=1p)\n",
                             ""),
                  0);
}

static void the_suffix_a_is_never_misread_in_silence(void **state) {
    (void)state;
    bool is_atto = loaded_ngspice() >= 40;
    assert_status(check_text("t\nI1 0 1 1A\nR1 1 0 1k\n.op\n", "--strict"), is_atto);
    if (is_atto)
        assert_near(xpath_number("report.xml", "//as-written/@ngspice"), 1e-15, 1e-20);
    assert_status(
        check_text("t\nV1 1 0 ac 1\nC1 1 2 500a\nR1 2 0 1G\n.ac dec 2 1k 1meg\n", "--strict"),
        !is_atto);
}

static void check_refuses_to_follow_a_version_that_is_not_loaded(void **state) {
    (void)state;
    int loaded = loaded_ngspice();
    assert_status(supernodal(formatted("check version.cir --ngspice-version %d", loaded)), 0);
    struct outcome run =
        supernodal(formatted("check version.cir --ngspice-version %d", loaded + 1));
    assert_status(run, 2);
    assert_contains(run.err, formatted("the library that was loaded is ngspice-%d", loaded));
    assert_status(supernodal("solve version.cir --ngspice-version new"), 2);
}

static void a_mismatch_on_an_untested_version_says_so(void **state) {
    const char *real = getenv("SUPERNODAL_NGSPICE");
    (void)state;
    write_file(
        "later.c",
        formatted(
            "#include <dlfcn.h>\n#include <string.h>\n"
            "static int (*say)(char *, int, void *);\n"
            "static int (*real(char *name))() { return dlsym(dlopen(\"%s\", RTLD_LAZY), name); }\n"
            "static int hear(char *s, int i, void *u)"
            " { return say(strstr(s, \"ngspice-\") ? \"stdout ** ngspice-52 :\" : s, i, u); }\n"
            "int ngSpice_Init(void *s, void *b, void *c, void *d, void *e, void *f, void *u)"
            " { say = s; return real(\"ngSpice_Init\")(hear, b, c, d, e, f, u); }\n"
            "int ngSpice_Circ(char **l) { return real(\"ngSpice_Circ\")(l); }\n"
            "int ngSpice_Command(char *c) { return real(\"ngSpice_Command\")(c); }\n",
            real && *real ? real : "libngspice.so.0"));
    assert_status(shell("cc -shared -fPIC -w -o later.so later.c -ldl"), 0);
    write_file("a.cir", "t\nI1 0 1 1\nR1 1 0 5\n");
    write_file("b.cir", "t\nI1 0 1 1\nR1 1 0 6\n");
    struct outcome run =
        shell("SUPERNODAL_NGSPICE=$PWD/later.so \"$SUPERNODAL\" check a.cir --against b.cir");
    assert_status(run, 1);
    assert_contains(run.err, "ngspice-52 is a version that we have not tested");
    assert_string_equal(shell("SUPERNODAL_NGSPICE=$PWD/later.so \"$SUPERNODAL\" check a.cir").err,
                        "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_version_has_its_own_waveforms),
        cmocka_unit_test(each_version_has_its_own_values_and_defaults),
        cmocka_unit_test(the_diodes_of_each_version_match),
        cmocka_unit_test(the_suffix_a_is_never_misread_in_silence),
        cmocka_unit_test(check_refuses_to_follow_a_version_that_is_not_loaded),
        cmocka_unit_test(a_mismatch_on_an_untested_version_says_so)};
    return RUN_IN_SCRATCH(tests);
}
