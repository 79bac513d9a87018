/* .noise against closed forms, and against ngspice. */
#include "support/named.h"

#define KT (1.38064852e-23 * 300.15)
#define CHARGE 1.6021766208e-19
#define AT_1_HZ ".noise v(o) vi lin 1 1 1\n"

static void any_resistor_leaves_kt_over_c_on_a_capacitor(void **state) {
    (void)state;
    for (int ohms = 100; ohms <= 1000000; ohms *= 100) {
        assert_status(
            solve_text(
                formatted("t\nvi i 0 ac 1\nr1 i o %d\nc1 o 0 1n\n.noise v(o) vi dec 50 1m 1000g\n",
                          ohms),
                ""),
            0);
        assert_result("onoise_total", sqrt(KT / 1e-9), 2e-4);
        assert_result("inoise_spectrum", sqrt(4 * KT * ohms), 1e-9);
        assert_result("inoise_total", sqrt(4 * KT * ohms * 1e12), 1e-9);
    }
}

static void each_resistor_of_a_divider_has_its_share(void **state) {
    (void)state;
    assert_status(
        check_text("t\nvi i 0 dc 1 ac 5\nr1 i o 3k\nr2 o 0 2k m=2\n.temp 127\n" AT_1_HZ, ""), 0);
    double kt = 1.38064852e-23 * 400.15;
    assert_result("onoise_spectrum", sqrt(4 * kt * 750), 1e-9);
    assert_result("onoise_r1", 750 * sqrt(4 * kt / 3000), 1e-9);
    assert_result("onoise_r2", 750 * sqrt(4 * kt / 1000), 1e-9);
    assert_result("inoise_spectrum", 4 * sqrt(4 * kt * 750), 1e-9);
}

static void noise_passes_through_each_controlled_source(void **state) {
    static const char *const amplifiers[] = {
        "r1 i a 1k\ne1 o 0 a 0 10\n",
        "r1 i a 1k\ng1 0 o a 0 1m\nr2 o 0 10k noisy=0\n",
        "r1 i a 1k\nvs a 0 0\nh1 o 0 vs 10k\n",
        "r1 i a 1k\nvs a 0 0\nf1 0 o vs 2\nr2 o 0 5k noiseless\n",
        "r1 i a 1k\nr2 a o 10k noisy=0\nn1 o 0 0 a\n",
        "r1 i a 1k\nr2 a 0 1k noisy=0\nh1 o 0 r2 20k\n",
        "r1 i 0 1k\nh1 o 0 r1 10k\n"};
    (void)state;
    for (size_t i = 0; i < sizeof amplifiers / sizeof *amplifiers; i++) {
        assert_status(check_text(formatted("t\nvi i 0 ac 1\n%s" AT_1_HZ, amplifiers[i]), ""), 0);
        assert_result("onoise_spectrum", 10 * sqrt(4 * KT * 1000), 1e-9);
        assert_result("inoise_spectrum", sqrt(4 * KT * 1000), 1e-9);
    }
}

static void a_diode_has_shot_and_flicker_noise(void **state) {
    (void)state;
    assert_status(
        check_text(
            "t\nii 0 o dc 1m ac 1\nd1 o 0 d\n.model d d kf=1e-16\n.noise v(o) ii dec 1 1 100\n",
            ""),
        0);
    assert_result("inoise_total", sqrt(2 * CHARGE * 1e-3 * 99 + 1e-19 * log(100)), 1e-6);
    assert_result("onoise_total", KT / CHARGE / 1e-3 * reported_result("inoise_total"), 1e-6);
}

static void a_resistor_flickers_with_its_current(void **state) {
    (void)state;
    assert_status(
        check_text("t\nii 0 o dc 1m ac 1\nr1 o 0 film 1k\n.model film r kf=1e-12 af=2\n.noise "
                   "v(o) ii lin 1 10 10\n",
                   ""),
        0);
    assert_result("inoise_spectrum", sqrt(4 * KT / 1000 + 1e-18 / 10), 1e-9);
}

static void transistors_match_ngspice(void **state) {
    static const char *const devices[] = {
        "q1 o g 0 m area=2 m=2 temp=60\n.model m npn is=1e-23 rb=100 re=2 rc=10 kf=1e-14 af=1.1 "
        "tf=1n",
        "j1 o g 0 m area=2 m=2\n.model m njf vto=0.5 beta=1e-4 rd=10 rs=10 kf=1e-15 af=1.1 "
        "is=1e-30",
        "j1 o g 0 m\n.model m njf vto=0.5 beta=1e-4 nlev=3 gdsnoi=1.5 is=1e-30",
        "m1 o g 0 0 m w=9u l=2u m=2 dtemp=20\n.model m nmos vto=0.5 tox=20n rd=10 kf=1e-26 af=1.1",
        "m1 o g 0 0 m w=9u l=2u m=2\n.model m nmos level=3 vto=0.5 kf=1e-26 af=1.1 nlev=0",
        "m1 o g 0 0 m w=9u l=2u\n.model m nmos level=2 vto=0.5 kf=1e-26 nlev=3 gdsnoi=2",
        "m1 o g 0 m\n.model m vdmos vto=0.9 kp=0.01 rd=1 rs=1 rg=3 kf=1e-20",
        "m1 o g 0 b m w=9u l=1u m=2\n.model m nmos level=8 version=3.3.0 vth0=0.4 noimod=2",
        "m1 o g 0 b m w=9u l=1u nf=2\n.model m nmos level=54 version=4.5 vth0=0.4",
        "m1 o g 0 b m w=9u l=1u\n.model m nmos level=54 version=4.5 vth0=0.4 tnoimod=1",
        "m1 o g 0 b m w=9u l=1u\n.model m nmos level=54 version=4.8 vth0=0.4 tnoimod=1 rbodymod=1",
        "d1 g o m area=2 m=3\nr3 o 0 100\n.model m d rs=2k kf=1e-14 af=1.2"};
    (void)state;
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++) {
        assert_status(check_text(formatted("t\nvi i 0 dc 1.1 ac 1\nvd d 0 3\nvb b 0 -0.5\nrg i g "
                                           "100\nrl d o 2k\n%s\n.noise v(o) vi dec 1 1 1g\n",
                                           devices[i]),
                                 ""),
                      0);
        assert_near(xpath_number("report.xml", "count(//result[not(@verdict='match')])"), 0, 0);
    }
}

static void a_mode_whose_noise_we_lack_is_unsupported(void **state) {
    (void)state;
    struct outcome outcome = solve_text("t\nvi g 0 dc 1 ac 1\nvd d 0 1\nr1 d o 1k\nm1 o g 0 0 "
                                        "m\n.model m nmos level=54 version=4.8 tnoimod=2\n" AT_1_HZ,
                                        "");
    assert_status(outcome, 3);
    assert_contains(outcome.err, "the noise of 'm1' is not modelled");
}

static void rough_slopes_of_ngspice_are_explained(void **state) {
    static const char *const analyses[] = {".noise v(o) vi dec 1 1 1g", ".tf v(o) vi"};
    (void)state;
    for (size_t i = 0; i < 2; i++) {
        assert_status(
            check_text(formatted("t\nvi i 0 dc 1 ac 1\nr1 i o 1k\nd1 o 0 m\n.model m d is=2.7n "
                                 "n=1.8 rs=0.6 ikf=44m isr=1.6n nr=2 cjo=4p tt=12n\n%s\n",
                                 analyses[i]),
                       ""),
            0);
        assert_contains(reported_caveat(), "allowing for ngspice's small-signal slopes");
    }
}

static void rewrites_neither_add_noise_nor_hide_it(void **state) {
    (void)state;
    assert_status(check_text("t\nvi i 0 1\nr1 i o 1meg\n.options rshunt=1meg\n" AT_1_HZ, ""), 0);
    assert_result("onoise_spectrum", 0.5 * sqrt(4 * KT * 1e6), 1e-9);
    assert_string_equal(reported_caveat(), "");
    assert_status(
        check_text("t\nvi i 0 dc 1 ac 1\ns1 i o i 0 s\n.model s sw ron=1k\nr1 o 0 1k\n" AT_1_HZ,
                   ""),
        0);
    assert_result("onoise_spectrum", sqrt(4 * KT * 500), 1e-9);
    assert_contains(reported_caveat(), "not compared: the noise of s1");
    assert_status(
        check_text("t\nvi i 0 ac 1\nr1 i o q 1k\n.model q res(t_abs=-273.15)\nr2 o 0 1k\n" AT_1_HZ,
                   ""),
        0);
    assert_result("onoise_spectrum", 500 * sqrt(4 * KT / 1000), 1e-9);
    assert_status(check_text("t\nvi i 0 ac 1\nr1 i o 1k\nr2 o 0 -2k\n" AT_1_HZ, ""), 0);
    assert_result("onoise_spectrum", 2000 * sqrt(4 * KT * 1.5e-3), 1e-9);
    assert_contains(reported_caveat(), "not compared: the noise of r2");
}

static void a_polynomial_is_linearised_at_the_operating_point(void **state) {
    (void)state;
    assert_status(check_text("t\nvi i 0 dc 1 ac 1\nr1 i a 1k\nc1 a 0 1u\ne1 o 0 poly(1) a 0 1 1 "
                             "1\n.noise v(o) vi dec 2 1 100k\n",
                             ""),
                  0);
    assert_result("inoise_spectrum", sqrt(4 * KT * 1000), 1e-9);
}

static void other_noise_with_the_same_response_is_a_mismatch(void **state) {
    (void)state;
    write_file("other.cir", "t\nvi i 0 ac 1\nr1 i o 1k dtemp=1\nr2 o 0 1k\n" AT_1_HZ);
    struct outcome outcome =
        check_text("t\nvi i 0 ac 1\nr1 i o 1k\nr2 o 0 1k\n" AT_1_HZ, "--against other.cir");
    assert_status(outcome, 1);
    assert_contains(outcome.err, "The share of r1");
}

static void other_simulators_forms_are_read(void **state) {
    (void)state;
    assert_status(
        check_text("t\nvi i 0 ac 1\nr1 i o 1k\nr2 o 0 1k\n.ac dec 2 1 100\n.noise v(o) vi 10\n",
                   "--dialect pspice"),
        0);
    assert_result("onoise_total", sqrt(4 * KT * 500 * 99), 1e-9);
    assert_status(check_text("t\nvi i 0 0\nr1 i o 1k\nr2 o 0 1k\n.noise v(o) vi dec 2 1 100\n.meas "
                             "noise all integ v(onoise)\n",
                             "--dialect ltspice"),
                  0);
    assert_near(xpath_number("report.xml", "//measurement/@sna"), sqrt(4 * KT * 500 * 99), 1e-15);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_resistor_leaves_kt_over_c_on_a_capacitor),
        cmocka_unit_test(each_resistor_of_a_divider_has_its_share),
        cmocka_unit_test(noise_passes_through_each_controlled_source),
        cmocka_unit_test(a_diode_has_shot_and_flicker_noise),
        cmocka_unit_test(a_resistor_flickers_with_its_current),
        cmocka_unit_test(transistors_match_ngspice),
        cmocka_unit_test(a_mode_whose_noise_we_lack_is_unsupported),
        cmocka_unit_test(rough_slopes_of_ngspice_are_explained),
        cmocka_unit_test(rewrites_neither_add_noise_nor_hide_it),
        cmocka_unit_test(a_polynomial_is_linearised_at_the_operating_point),
        cmocka_unit_test(other_noise_with_the_same_response_is_a_mismatch),
        cmocka_unit_test(other_simulators_forms_are_read)};
    return RUN_IN_SCRATCH(tests);
}
