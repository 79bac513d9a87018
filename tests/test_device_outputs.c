/* The currents of terminals, power, and the quantities of a device's operating point. */
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

/* M1 draws 1m * (3 - 1)^2 = 4 mA, and the diode-connected M2 1 mA. Q1 has a gain of 50. */
#define CIRCUIT                                                                                    \
    "t\nVd d 0 5\nVg g 0 3 ac 1\nM1 d g 0 0 n l=1u w=1u\nR1 d g 1k\n"                              \
    "Ib 0 b 10u\nQ1 d b 0 npn\nD1 k 0 diode\nIk 0 k 2m\n"                                          \
    ".subckt cell in+ low\nM2 in+ in+ low low n l=1u w=1u\n.ends\n"                                \
    "Vc c 0 2\nXU1 c 0 cell\nX2 c 0 cell m=3\n"                                                    \
    ".model n nmos vto=1 kp=2m\n.model npn npn bf=50\n.model diode d\n"

static const struct {
    const char *output;
    double value;
} outputs[] = {{"id(m1)", 4e-3},
               {"is(m1)", -4e-3},
               {"i1(m1)", 4e-3},
               {"ic(q1)", 5e-4},
               {"ib(q1)", 1e-5},
               {"ie(q1)", -5.1e-4},
               {"i(q1:c)", 5e-4},
               {"@q1[ib]", 1e-5},
               {"id(d1)", 2e-3},
               {"@r1[i]", 2e-3},
               {"i(@r1[i])", 2e-3},
               {"i2(r1)", -2e-3},
               {"p(r1)", 4e-3},
               {"@r1[p]", 4e-3},
               {"w(m1)", 20e-3},
               {"p(vc)", -8e-3},
               {"vgs(m1)", 3},
               {"vd(m1)", 5},
               {"v(r1)", 2},
               {"v(m1:g)", 3},
               {"id(xu1.m2)", 1e-3},
               {"id(m.x2.m2)", 3e-3},
               {"is(x2:m2)", -3e-3},
               {"ix(u1:in+)", 1e-3},
               {"isub(x2.low)", -3e-3},
               {"p(x2)", 6e-3},
               {"{ic(q1)/ib(q1)}", 50},
               {"{id(m1)*@r1[resistance]}", 4}};

static void gives_each_output_its_value(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof outputs / sizeof *outputs; i++) {
        struct outcome run = check_text(formatted(CIRCUIT "*@expect op %s %g tol=0.001%%\n",
                                                  outputs[i].output, outputs[i].value),
                                        "--strict");
        if (run.status)
            fail_msg("%s gives status %d\n%s", outputs[i].output, run.status, run.err);
    }
}

static void compares_a_terminals_current_in_each_analysis(void **state) {
    (void)state;
    assert_status(check_text("t\nVd d 0 5\nVg g 0 dc 3 ac 1 pwl(0 3 1u 4)\n"
                             "M1 d g 0 0 n l=1u w=1u\n.model n nmos vto=1 kp=2m cgso=1m\n"
                             ".dc vg 2 3 1\n.ac lin 1 1k 1k\n.tran 10n 1u\n"
                             ".meas tran peak max id(m1)\n*@expect peak 9m\n"
                             "*@expect dc id(m1) 1m at=2\n*@expect ac idr(m1) 4m at=1k\n"
                             "*@expect ac igi(m1) {2*pi*1k*1n} at=1k\n"
                             "*@expect tran ig(m1) 1m at=0.5u\n",
                             "--strict"),
                  0);
    assert_near(xpath_number("report.xml", "count(//expectation[@reference])"), 5, 0);
}

static void measures_a_resistors_current_and_power_on_both_sides(void **state) {
    (void)state;
    assert_status(
        check_text("t\n.subckt load a\nR1 a 0 2\n.ends\nV1 a 0 pwl(0 0 1 4)\nX1 a load m=3\n"
                   "C1 a 0 1\n.tran 10m 1\n.meas tran heat max p(x1.r1)\n"
                   ".meas tran charging find i(c1) at=0.5\n*@expect heat 24\n"
                   "*@expect charging 4\n",
                   "--strict"),
        0);
    assert_near(xpath_number("report.xml", "//measurement[@name='heat']/@reference"), 24, 1e-6);
}

static void compares_printed_currents_and_those_of_a_file(void **state) {
    (void)state;
    assert_status(check_text(CIRCUIT ".op\n.print op id(m1)\n", "--strict"), 0);
    assert_near(xpath_number("report.xml", "//expression[@name='id(m1)']/@reference"), 4e-3, 1e-9);
    write_file("deck.cir", CIRCUIT ".dc vd 5 6 1\n.print dc v(d)\n");
    write_file("right.csv", "vd,V(d),Ic(Q1)\n5,5,5.00000e-4\n6,6,5.00000e-4\n");
    write_file("wrong.csv", "vd,V(d),Ic(Q1)\n5,5,5.00000e-4\n6,6,5.10000e-4\n");
    assert_status(supernodal("check deck.cir --against right.csv --strict"), 0);
    assert_status(supernodal("check deck.cir --against wrong.csv"), 1);
}

static void gives_a_devices_small_signal_quantities(void **state) {
    (void)state;
    assert_status(check_text(CIRCUIT ".op\n.dc vg 2 3 1\n.tran 1u 10u\n.save all @m1[gm] @q1[gm]\n"
                                     ".meas dc steepest max @m1[gm]\n*@expect steepest 4m\n"
                                     "*@expect op @m.xu1.m2[vdsat] 1\n"
                                     "*@expect op @q1[gm] {0.5m/25.865m}\n"
                                     "*@expect tran {@m1[gm]/id(m1)} 1 at=5u\n",
                             "--strict"),
                  0);
    assert_near(xpath_number("report.xml", "//expression[@name='@m1[gm]']/@reference"), 4e-3, 1e-9);
    assert_near(xpath_number("report.xml", "//measurement/@reference"), 4e-3, 1e-9);
    assert_near(xpath_number("report.xml", "count(//expectation[@reference])"), 4, 0);
}

static void says_which_quantity_ngspice_does_not_have(void **state) {
    (void)state;
    struct outcome run = check_text(CIRCUIT ".op\n.print op @m1[vth] @m1[gm]\n", "");
    assert_status(run, 0);
    assert_contains(run.out, "@m1[vth]");
    assert_null(strstr(run.out, "@m1[gm]"));
}

static double listed(const char *csv, const char *row) {
    assert_contains(csv, row);
    return strtod(strstr(csv, row) + strlen(row), NULL);
}

static void lists_each_device_at_the_operating_point(void **state) {
    (void)state;
    write_file("deck.cir", CIRCUIT ".tran 1 2\n");
    const char *csv = supernodal("solve deck.cir --devices --format csv").out;
    assert_near(listed(csv, "\nm1,vgs,"), 3, 1e-12);
    assert_near(listed(csv, "\nm1,gm,"), 4e-3, 1e-12);
    assert_near(listed(csv, "\nm1,p,"), 20e-3, 1e-9);
    assert_near(listed(csv, "\nm.x2.m2,id,"), 3e-3, 1e-9);
    assert_near(listed(csv, "\nq1,ic,"), 5e-4, 1e-9);
    assert_near(listed(csv, "\nd1,id,"), 2e-3, 1e-9);
    assert_contains(supernodal("solve deck.cir --devices").out,
                    "\ndevice                m1        m.xu1.m2         m.x2.m2\n"
                    "vgs                    3               2               2\n");
    assert_status(supernodal("solve deck.cir --devices --format raw"), 2);
}

static void prints_them_beside_all_the_rest(void **state) {
    (void)state;
    write_file("deck.cir", CIRCUIT ".save all ic(q1) @r1[i]\n.dc vd 5 5 1\n");
    struct outcome run = supernodal("solve deck.cir --format csv");
    assert_contains(run.out, "v(d),");
    assert_contains(run.out, ",ic(q1),i(r1)\n");
    assert_null(strstr(run.out, "sna_"));
    assert_null(strstr(supernodal("convert deck.cir --flatten").out, "sna_"));
    assert_null(strstr(supernodal("explain deck.cir").out, "sna_"));
}

static void says_why_there_is_no_such_output(void **state) {
    static const char *const cases[][2] = {
        {".print op ic(m1)", "'m1' has no terminal 'c'"},
        {".print op ic(q9)", "unknown element 'q9'"},
        {".print op @m1[gain]", "'m1' has no quantity 'gain'"},
        {".print op @m1[gm", "expected @element[quantity]"},
        {".print op ix(x2:high)", "'x2' has no connected pin 'high'"},
        {".ac lin 1 1 1\n.print ac p(r1)", "no value in .ac"},
        {"B1 z 0 v=ic(q1)", "only in outputs and measurements"}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_file("deck.cir", formatted(CIRCUIT "%s\n", cases[i][0]));
        assert_contains(supernodal("solve deck.cir").err, cases[i][1]);
    }
}

static void leaves_a_decks_own_functions_alone(void **state) {
    (void)state;
    assert_status(check_text(CIRCUIT ".param r1=3\n.func p(x) {2*x}\n*@expect op {p(r1)*v(d)} 30\n",
                             "--strict"),
                  0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gives_each_output_its_value),
        cmocka_unit_test(compares_a_terminals_current_in_each_analysis),
        cmocka_unit_test(measures_a_resistors_current_and_power_on_both_sides),
        cmocka_unit_test(compares_printed_currents_and_those_of_a_file),
        cmocka_unit_test(lists_each_device_at_the_operating_point),
        cmocka_unit_test(gives_a_devices_small_signal_quantities),
        cmocka_unit_test(says_which_quantity_ngspice_does_not_have),
        cmocka_unit_test(prints_them_beside_all_the_rest),
        cmocka_unit_test(says_why_there_is_no_such_output),
        cmocka_unit_test(leaves_a_decks_own_functions_alone)};
    return RUN_IN_SCRATCH(tests);
}
