/* .meas, on waveforms whose measurements are known in closed form. */
#include "support/support.h"

#include <math.h>

struct measurement {
    const char *body;
    double value;
};

static void assert_measured(const char *circuit, const char *type, const struct measurement *cases,
                            size_t count, double share) {
    const char *deck = circuit;
    for (size_t i = 0; i < count; i++)
        deck = formatted("%s.meas %s m%zu %s\n", deck, type, i, cases[i].body);
    assert_status(check_text(deck, "--strict"), 0);
    for (size_t i = 0; i < 2 * count; i++)
        assert_near(xpath_number("report.xml", formatted("//measurement[@name='m%zu']/@%s", i / 2,
                                                         i % 2 ? "reference" : "sna")),
                    cases[i / 2].value, share * fabs(cases[i / 2].value));
}

/* v(a) is two triangles, 2 V high and 4 s wide; v(t) is the time. */
#define TRIANGLES                                                                                  \
    "triangles\nV1 a 0 pwl(0 0 2 2 4 0 6 2 8 0)\nR1 a 0 2\nV2 t 0 pwl(0 0 8 8)\n.tran 0.1 8\n"

static void measures_a_transient(void **state) {
    (void)state;
    const struct measurement cases[] = {{"trig v(a) val=0.5 rise=1 targ v(a) val=0.5 fall=2", 7},
                                        {"param='m0*2'", 14},
                                        {"trig at=1 targ v(a) val=1.5 td=3 cross=1", 4.5},
                                        {"find v(a) at=2.75", 1.25},
                                        {"find i(v1) at=1", -0.5},
                                        {"find par('v(a)*v(t)') at=2", 4},
                                        {"find v(t) when v(a)=0.5 fall=1", 3.5},
                                        {"deriv v(a) at=3", -1},
                                        {"when v(a)=0.5", 0.5},
                                        {"when v(a)=0.5 cross=3", 4.5},
                                        {"when v(a)=0.5 rise=last", 4.5},
                                        {"when v(a)=0.5 td=1", 3.5},
                                        {"when v(t,a)=v(a) td=1", 8.0 / 3},
                                        {"max v(a)", 2},
                                        {"max v(a) from=3 to=5.25", 1.25},
                                        {"max_at v(a) from=3", 6},
                                        {"min v(a) from=1 to=3.5", 0.5},
                                        {"pp v(a) from=1 to=3.5", 1.5},
                                        {"avg v(a)", 1},
                                        {"rms v(a)", 2 / sqrt(3)},
                                        {"integ v(a) from=1 to=3", 3}};
    assert_measured(TRIANGLES, "tran", cases, sizeof cases / sizeof *cases, 1e-6);
}

static void measures_a_low_pass(void **state) {
    (void)state;
    const struct measurement cases[] = {{"when vdb(out)=-3.0103", 1000 / (2 * M_PI)},
                                        {"find vm(out) at=1k", 1 / hypot(1, 2 * M_PI)},
                                        {"find vp(out) at=1k", -atan(2 * M_PI)},
                                        {"max vm(out)", 1}};
    assert_measured("low-pass\nV1 in 0 ac 1\nR1 in out 1k\nC1 out 0 1u\n.ac dec 100 1 10k\n", "ac",
                    cases, sizeof cases / sizeof *cases, 1e-4);
}

static void measures_a_falling_sweep(void **state) {
    (void)state;
    const struct measurement cases[] = {{"find v(y) at=2", 4},
                                        {"when v(y)=9", 3},
                                        {"deriv v(y) at=1.2", 2.4},
                                        {"max v(y) from=1 to=3", 9},
                                        {"avg v(x)", 2}};
    assert_measured("square\nV1 x 0 0\nB1 y 0 v=v(x)*v(x)\n.dc v1 4 0 -0.5\n", "dc", cases,
                    sizeof cases / sizeof *cases, 1e-6);
}

static void warns_of_what_it_cannot_measure(void **state) {
    (void)state;
    const char *cases[][2] = {
        {TRIANGLES ".meas tran m when v(a)=5\n", "has no value"},
        {TRIANGLES ".meas tran m avg v(a) from=9\n", "has no value"},
        {TRIANGLES ".meas tran m when v(a)=1 rise=0\n", "count from 1"},
        {TRIANGLES ".meas tran m find v(a)\n", "AT= or WHEN"},
        {TRIANGLES ".meas tran m max v(b)\n", "unknown node"},
        {"t\n.param r=1\nI1 0 a 1\nR1 a 0 {r}\n.dc r 1 3 1\n.meas dc m max v(a)\n",
         "point by point"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = check_text(cases[i][0], "");
        assert_status(run, 0);
        assert_contains(run.err, cases[i][1]);
        assert_true(isnan(xpath_number("report.xml", "//measurement/@sna")));
    }
}

static void a_target_may_name_a_signal_beside_its_time(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 a 0 pwl(0 0 1 1)\nR1 a 0 1\n.tran 10m 1\n.meas tran t trig "
                             "v(a) val=0.25 rise=1 targ v(a) at=0.75\n*@expect t 0.5\n",
                             ""),
                  0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_target_may_name_a_signal_beside_its_time),
                                       cmocka_unit_test(measures_a_transient),
                                       cmocka_unit_test(measures_a_low_pass),
                                       cmocka_unit_test(measures_a_falling_sweep),
                                       cmocka_unit_test(warns_of_what_it_cannot_measure)};
    return RUN_IN_SCRATCH(tests);
}
