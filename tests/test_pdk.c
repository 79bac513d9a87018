/* What process design kits need of the reader: bins, values that name their neighbours on a call,
 * and statistical parameters. */
#include "support/support.h"

#include <math.h>
#include <string.h>

/* At 1 V a transistor draws KP/2 * W/L, so the current tells the bin. */
#define BINS                                                                                       \
    ".model n.7 nmos kp=2 lmin=1u lmax=2u wmin=1u wmax=4u\n"                                       \
    ".model n.8 nmos(kp=4 lmin = 1u, lmax = 2u, wmin={edge} wmax=20u)\n"                           \
    ".model n.9 nmos kp=6 lmin=2u lmax=5u wmin=1u wmax=4u\n.param edge=4u\n"

static void chooses_the_bin_that_holds_the_size(void **state) {
    static const struct {
        const char *cards;
        double amperes;
    } sizes[] = {{"m1 d d 0 0 n l=1.5u w=3u", 2},
                 {"m1 d d 0 0 n l=1.5u w=6u", 8},
                 {"m1 d d 0 0 n l=3u w=3u", 3},
                 {"m1 d d 0 0 n l=1.5u w=3u m=5", 10},
                 {"m1 d d 0 0 n l=1.5 w=6\n.option scale=1u", 8},
                 {"m1 d d 0 0 n l=2u w=4u", 2}, /* on an edge, the first bin */
                 {"m1 d d 0 0 n l=2u w=4.0008u", 2.0004},
                 {"m1 d d 0 0 n l=2u w=4.002u", 4.002},
                 {"m1 d d 0 0 n l=1.5u w=3u\n.model n nmos kp=10", 10}};
    (void)state;
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        assert_status(solve_text(formatted("t\nv1 d 0 1\n" BINS "%s\n", sizes[i].cards), ""), 0);
        assert_near(reported_current("v1"), -sizes[i].amperes, 1e-9);
    }
}

static void gives_the_ranges_when_no_bin_fits(void **state) {
    static const char *const cases[][2] = {
        {"m1 d d 0 0 n l=9u w=3u", "lengths from 1e-06 to 5e-06 m and widths from 1e-06 to 2e-05"},
        {"m1 d d 0 0 n l=3u w=9u", "with gaps"},
        {"m1 d d 0 0 n l=1u w=3u\n.option scale=1u", "write them without a 'u'"},
        {"m1 d d 0 0 n l=1 w=3", "sizes are in metres"},
        {"m1 d d 0 0 n w=3u", "needs both l= and w="},
        {"m1 d d 0 0 o l=1u w=3u\n.model o.1 nmos lmin=1u", "has all of lmin, lmax"}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = solve_text(formatted("t\nv1 d 0 1\n" BINS "%s\n", cases[i][0]), "");
        assert_contains(run.err, cases[i][1]);
        assert_status(run, 2);
    }
}

static void evaluates_a_bin_for_each_instance(void **state) {
    (void)state;
    assert_status(solve_text("t\n.subckt fet d\n.param gain=1\nm1 d d 0 0 n l=1u w=1u\n"
                             ".model n.0 nmos kp={2*gain} lmin=0 lmax=1 wmin=0 wmax=1\n.ends\n"
                             "v1 d 0 1\nx1 d fet\nx2 d fet gain=10\nx3 d fet gain=1\n",
                             ""),
                  0);
    assert_near(reported_current("v1"), -12, 1e-9);
}

/* The first column is plain ngspice's, as it was run; in the second a name is the caller's. */
static const struct {
    const char *passed;
    double ngspice, others;
} calls[] = {{"w=8 n=2 r={w/n}", 4, 5.0 / 3},
             {"r={w/n} w=8 n=2", 4, 5.0 / 3},
             {"r={w}", 1, 5},
             {"w={w*2} r={w}", 10, 5},
             {"w={n} n={w} r={w*10+n}", 33, 53},
             {"w={n} n=2 r={w}", 2, 5},
             {"w={n} n={3+4} r={w}", 3, 5},
             {"k=6 r={2*k}", 12, 12},
             {"r={k+1}", 12, 12},
             {"r=8 k=2 m={k}", 4, 4},
             {"r={last} last={2*n}", 2, 6}};

static const char *deck_that_passes(const char *passed) {
    return formatted("t\n.subckt strip a w=1 n=1 r=1 last=0\n.param k=11\nr1 a 0 {r}\n.ends\n"
                     ".subckt outer a w=5 n=3\nx1 a strip %s\n.ends\ni1 0 a 1\nx1 a outer\n.op\n",
                     passed);
}

static void reads_the_names_on_a_call_as_each_simulator_does(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        assert_status(check_text(deck_that_passes(calls[i].passed), "--dialect pspice"), 0);
        assert_near(reported_voltage("a"), calls[i].others, 1e-12);
        assert_status(check_text(deck_that_passes(calls[i].passed), ""), 0);
        assert_near(reported_voltage("a"), calls[i].ngspice, 1e-12);
        assert_status(supernodal("convert deck.cir --to xyce -o xyce.cir"), 0);
        assert_status(solve_text(read_file("xyce.cir"), ""), 0);
        assert_near(reported_voltage("a"), calls[i].ngspice, 1e-12);
    }
}

static void warns_where_the_caller_has_another_value(void **state) {
    (void)state;
    assert_contains(solve_text(deck_that_passes("r={w}"), "").err,
                    "'w' is 1 here, the default of 'strip'");
    assert_string_equal(solve_text(deck_that_passes("w={w} r={w}"), "").err, "");
}

static void sends_a_call_as_xschem_writes_it_unchanged(void **state) {
    (void)state;
    assert_status(check_text("t\n.subckt leg a\n+\n.param l = 1 w = 1 ad = 0 mult = 1 nf = 1.0\n"
                             "r1 a 0 {ad}\n.ends\ni1 0 a 1\n"
                             "XM1 a leg L=0.15 W=6 nf=3 ad='int((nf+1)/2) * W/nf * 0.29' m=1\n",
                             "--strict"),
                  0);
    assert_near(reported_voltage("a"), 2 * 2 * 0.29, 1e-12);
    assert_near(xpath_number("report.xml", "count(//rewrite)"), 0, 0);
}

static void warns_of_an_m_that_a_subcircuit_swallows(void **state) {
    (void)state;
    struct outcome run =
        check_text("t\n.subckt s a m=1\nr1 a 0 6\n.ends\ni1 0 a 1\nx1 a s m=2\n", "");
    assert_status(run, 0);
    assert_contains(run.err, "m=2 makes no copies here");
    assert_near(reported_voltage("a"), 6, 1e-12);
}

static void takes_statistical_parameters_at_nominal(void **state) {
    static const char deck[] = "t\n.param on=0 spread=agauss(0,1,1)\n"
                               ".param r='3+on*spread' dev/gauss='0.1*r' lot/uniform=1\n"
                               "i1 0 a 1\nr1 a 0 {r}\n";
    (void)state;
    assert_status(check_text(deck, "--strict"), 0);
    assert_near(reported_voltage("a"), 3, 1e-12);
    struct outcome run = check_text(deck, "-D on=1");
    assert_status(run, 0);
    assert_contains(run.err, "nominal value");
    assert_near(reported_voltage("a"), 3, 1e-12);
}

static void ignores_what_ngspice_ignores_on_a_resistors_model(void **state) {
    (void)state;
    struct outcome run = check_text("t\ni1 0 a 1\nr1 a 0 poly l=4 w=2\n.option scale=1u\n"
                                    ".model poly r rsh=3 tc1=0.01 tref=127 p2=0.1 isnoisy=0\n",
                                    "");
    assert_status(run, 0);
    assert_contains(run.err, "tref, p2");
    assert_near(reported_voltage("a"), 6, 1e-12);
    assert_status(check_text("t\ni1 0 a 1\nr1 a 0 poly 6\n.model poly r tc1=0.01 tref=15\n",
                             "--dialect hspice"),
                  0);
    assert_near(reported_voltage("a"), 6.6, 1e-12);
}

/* As gf180's resistors are written. */
static void ignores_the_model_beside_a_resistors_formula(void **state) {
    (void)state;
    struct outcome run = check_text("t\nv1 a 0 1\nr1 a 0 body l=2u w=1u r='10*(1+v(a))'\n"
                                    ".model body r kf=1e-22 tc1=0.01\n.temp 77\n",
                                    "");
    assert_status(run, 0);
    assert_contains(run.err, "temperature coefficients are ignored");
    assert_near(reported_current("v1"), -1.0 / 20, 1e-12);
}

/* As sky130's are: the area is in square picometres, and scaled. */
static void checks_the_noise_of_a_scaled_diode(void **state) {
    (void)state;
    assert_status(
        check_text("t\nv1 in 0 0.9 ac 1\nr1 in a 1k\nd1 a 0 d area=2e12\n.option scale=1u\n"
                   ".model d d level=3 rs=900 is=1e-15\n.noise v(a) v1 dec 1 1 1k\n",
                   ""),
        0);
}

static void takes_an_elements_defaults_from_its_model(void **state) {
    static const struct {
        const char *cards;
        double amperes; /* at 1 V */
    } cases[] = {
        {"m1 d d 0 0 n\n.model n nmos kp=2 w=1u l=1u nrs=2 nrd=1e-7 rsh=0.5", 0.3819660113},
        {"j1 d 0 0 j\n.model j njf vto=-1 beta=1 area=3", 3},
        {"j1 d 0 0 j 2\n.model j njf vto=-1 beta=1 area=3", 2}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_status(check_text(formatted("t\nv1 d 0 1\n%s\n", cases[i].cards), ""), 0);
        assert_near(reported_current("v1"), -cases[i].amperes, 1e-6);
    }
}

/* Foundries' cards for HSPICE have both, and ngspice stops at them. */
static void leaves_cbd_and_cbs_off_a_bsim_card(void **state) {
    (void)state;
    struct outcome run = check_text(
        "t\nv1 d 0 3\nm1 d d 0 0 n w=2u l=1u\n.model n nmos level=49 version=3.24 cbd=0 cbs=0\n",
        "");
    assert_status(run, 0);
    assert_contains(run.err, "'cbd', 'cbs' of model 'n' are ignored");
}

/* sky130's 16 V transistors have such diodes unless they are given a drain area. */
static void takes_a_diode_of_no_area_as_open(void **state) {
    (void)state;
    assert_status(check_text("t\nv1 a 0 1\nr1 a 0 1k\nd1 a 0 d area=0\n"
                             ".model d d level=3 rs=900 bv=11 cjo=1p\n",
                             ""),
                  0);
    assert_near(reported_current("v1"), -1e-3, 1e-12);
}

static void sizes_a_capacitor_by_its_dielectric(void **state) {
    (void)state;
    assert_status(check_text("t\nv1 a 0 ac 1\nc1 a 0 mim l=11u w=6u\n"
                             ".model mim c thick=10n di=7 del=0.5u\n.ac lin 1 1g 1g\n"
                             "*@expect ac im(v1) {2*pi*1g*7*8.8541878p*10u*5u/10n} at=1g tol=1n\n",
                             "--strict"),
                  0);
}

static void passes_over_an_include_without_its_dot(void **state) {
    (void)state;
    write_file("kit.lib", ".lib tt\ninclude \"absent.pm3\"\n.param r=2\n.endl\n");
    assert_status(check_text("t\n.lib kit.lib tt\ni1 0 a 1\nr1 a 0 {r}\n", "--strict"), 0);
    struct outcome run = check_text("t\ninclude \"absent.pm3\"\nv1 a 0 1\nr1 a 0 1k\n", "");
    assert_status(run, 0);
    assert_contains(run.err, "warning: 'include' without a dot");
    assert_near(reported_current("v1"), -1e-3, 1e-15);
    assert_status(check_text("t\ninclude 0 a 2\nr1 a 0 1\n", "--strict"), 0);
    assert_near(reported_voltage("a"), 2, 1e-15);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(chooses_the_bin_that_holds_the_size),
        cmocka_unit_test(gives_the_ranges_when_no_bin_fits),
        cmocka_unit_test(evaluates_a_bin_for_each_instance),
        cmocka_unit_test(reads_the_names_on_a_call_as_each_simulator_does),
        cmocka_unit_test(warns_where_the_caller_has_another_value),
        cmocka_unit_test(sends_a_call_as_xschem_writes_it_unchanged),
        cmocka_unit_test(warns_of_an_m_that_a_subcircuit_swallows),
        cmocka_unit_test(takes_statistical_parameters_at_nominal),
        cmocka_unit_test(ignores_what_ngspice_ignores_on_a_resistors_model),
        cmocka_unit_test(ignores_the_model_beside_a_resistors_formula),
        cmocka_unit_test(checks_the_noise_of_a_scaled_diode),
        cmocka_unit_test(takes_an_elements_defaults_from_its_model),
        cmocka_unit_test(leaves_cbd_and_cbs_off_a_bsim_card),
        cmocka_unit_test(takes_a_diode_of_no_area_as_open),
        cmocka_unit_test(sizes_a_capacitor_by_its_dielectric),
        cmocka_unit_test(passes_over_an_include_without_its_dot)};
    return RUN_IN_SCRATCH(tests);
}
