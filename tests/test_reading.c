/* Decks as other simulators and schematic editors write them. Each states its own values, from
 * Ohm's law or a closed form, and `check` holds both sides to them. */
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

#define DIVIDER "V1 a 0 4\nR1 a b 1k\nR2 b 0 1k\n*@expect op v(b) 2\n.op\n"
#define DECAY "*@expect tran v(a,b) {2/e} at=1m\n.tran 10u 2m\n"

static const struct reading {
    const char *dialect, *cards;
    const char *warning; /* NULL if there must be none */
} readings[] = {
    /* Boilerplate */
    {"auto", DIVIDER ".lib C:\\Program Files\\Tool\\lib\\cmp\\standard.dio\n.backanno", "not here"},
    {"auto", DIVIDER ".lib \"nom.lib\"\n.inc \"divider.als\"\n.probe", "not here"},
    {"auto", DIVIDER ".ALIASES\nR_R1 R1(1=a 2=b )\n_ _(b=b)\n.ENDALIASES", NULL},
    {"auto", DIVIDER ".model small D(\n+ is=1e-14\n)", NULL},
    {"auto", DIVIDER "=========", "is left out, on both sides"},
    {"auto",
     DIVIDER ".options temp = 27\xc2\xb0"
             "C",
     NULL},
    {"ltspice",
     "M1 d g 0 0 NMOS\nVg g 0 3\nVd d 0 5\n.model NMOS NMOS\n.model NMOS NMOS(vto=1 kp=400u)\n"
     ".model NMOS NMOS\n*@expect op i(vd) -0.8m",
     NULL},

    {"auto",
     "V1 a 0 4\nX1 a b half\n*@expect op v(b) 2\n.op\n.end\nR9 b 0 1\n.subckt half p q\nR1 p q "
     "1\nR2 q 0 1\n.ends",
     "the definitions after .end are read"},
    {"auto", DIVIDER ".end\nR9 b 0 1", "the cards after .end are ignored"},
    {"auto", "V1 a 0 pwl(0 0 1 4)\n.end\n.tran 0.1 1\n*@expect tran v(a) 2 at=0.5",
     "the cards after .end are read"},

    {"auto", "V1 \"Net-(R1-Pad1)\" 0 4\nR1 \"Net-(R1-Pad1)\" b 1\nR2 b 0 1\n*@expect op v(b) 2",
     NULL},

    /* Models */
    {"auto", DIVIDER "Q1 a 0 0 q\n.model q npn(cjs=0 vjs=0 vje=0)", NULL},
    {"ltspice",
     "I1 0 a 1m\nD1 0 a d\n.model d d(bv=5)\n*@expect op v(a) {5+0.025865*ln(1e7)} tol=1m", NULL},
    {"auto", DIVIDER "D1 0 b z\n.model z d(bv=20 ibvl=2m nbvl=15)", "ibvl"},
    {"ngspice",
     "V1 a 0 0.5\nS1 a 0 a 0 m\n.model m sw(ron=2 von=1 voff=0.9)\n*@expect op i(v1) -0.25",
     "'von' is ignored"},

    /* Sources and sweeps */
    {"ngspice", "V1 a 0 3 dc 5\n*@expect op v(a) 3", "the first one counts"},
    {"auto", "V1 a 0 sin(1 1 1k) pulse(2 3)\n*@expect op v(a) 2", "a second waveform"},
    {"auto", "V1 a 0 dc 0 acmag=2 acphase=90\n.ac lin 1 1 1\n*@expect ac vi(a) 2 at=1", NULL},
    {"auto", "V1 a 0 dc 4 portnum 1 z0 75\nR1 a 0 25\n*@expect op v(a) 1", NULL},
    {"auto", "V1 a 0 dc(9)\nV2 b 0 (3)\nR1 a b 3k\n*@expect op i(v2) 2m", NULL},
    {"auto", "V1 a 0 DC (1) AC (2 90)\nR1 a 0 1\n.ac lin 1 1 1\n*@expect ac vi(a) 2 at=1", NULL},
    {"ltspice", "V1 a 0 0\nR1 a 0 1k\n.dc V1 0 4\n*@expect dc v(a) 3.996 at=3.996", NULL},
    {"ltspice",
     "V1 a 0 PULSE(0 5 0 1u 1u 3m 1m 1)\nR1 a 0 1k\n.tran 5m\n*@expect tran v(a) 5 at=2m\n"
     "*@expect tran v(a) 0 at=3.5m",
     "as in LTspice"},
    {"ltspice",
     ".param on=3m\nV1 a 0 PULSE(0 5 0 1u 1u {on} 1m 1)\nR1 a 0 1k\n.tran 5m\n"
     "*@expect tran v(a) 5 at=2m",
     NULL},
    {"xyce", "V1 a 0 1\nV2 b 0 7\nR1 a b 1\n.dc v1 0 1 1\n.dc v2 0 2 1\n*@expect dc i(v1) 1 at=1,2",
     NULL},

    /* Names */
    {"ltspice",
     ".param vth=boltz*(temp-kelvin)/echarge\nV1 a 0 {vth}\nV2 b 0 {planck*1e34}\n"
     "*@expect op v(a) 0.025865 tol=1u\n*@expect op v(b) 6.62607",
     NULL},
    {"pspice", "V1 a 0 {vt+gmin*1e12}\n*@expect op v(a) 1.025865 tol=1u", NULL},
    {"ltspice",
     "V1 a 0 9\nB1 b 0 V=uplim(v(a),3,0.1)\nB2 c 0 V=dnlim(v(a),3,1)\nB3 d 0 V=dnlim(-v(a),3,0.1)\n"
     "*@expect op v(b) 3\n*@expect op v(c) 9\n*@expect op v(d) 3",
     "bend"},

    /* Subcircuits */
    {"pspice",
     ".subckt load p optional: ret=0 other=0 params: r=1k\nR1 p ret {r}\n.ends\nV1 a 0 3\nV2 b 0 "
     "1\n"
     "X1 a load\nX2 a b load params: r=2k\n*@expect op i(v1) -4m",
     NULL},
#define GND_PIN ".subckt ref out gnd\nV1 out gnd 2.5\n.ends\nX1 a b ref\nV2 b gnd 1\nR1 a 0 1k\n"
    {"pspice", GND_PIN "*@expect op v(a) 3.5", NULL},
    {"ltspice", GND_PIN "*@expect op v(a) 3.5", NULL},
    {"ngspice", GND_PIN "*@expect op v(a) 2.5", "is ground by its name"},
    {"auto",
     ".subckt o1 p\nX2 p o2\n.subckt o2 p\nX3 p o3\nX4 p beside\nX5 p top\nV2 p n 0\nR2 n 0 2\n"
     ".subckt o3 p\nV3 p n 0\nR3 n 0 3\n.ends\n.ends\n.subckt beside p\nV4 p n 0\nR4 n 0 4\n.ends\n"
     ".ends\n.subckt top p\nV5 p n 0\nR5 n 0 6\n.ends\nV1 a 0 12\nX1 a o1\n"
     "*@expect op i(x1.x2.x3.v3) 4\n*@expect op i(x1.x2.x4.v4) 3\n*@expect op i(v1) -15",
     NULL},

    /* Initial conditions */
    {"ltspice",
     "L1 a 0 10m Rser=0\nR1 a 0 10\n.ic I(L1)=2\n.tran 3m\n*@expect tran i(l1) {2/e} at=1m", NULL},
    {"ltspice",
     "L1 a 0 10m Rser=0\nR1 a 0 10\n.ic I(L1)=2\n.tran 3m uic\n*@expect tran i(l1) {2/e} at=1m",
     NULL},
    {"ngspice", "V1 a 0 1\nL1 a 0 1m\n.ic i(L1)=2\n.tran 10u 3m\n*@expect tran i(l1) 4 at=2m",
     NULL},
    {"ltspice", "V1 a 0 1\nR1 a b 1k\nC1 b 0 1u\n.ic V(b)=0.25\n.op\n*@expect op v(b) 0.25", NULL},
    {"ngspice", "V1 a 0 1\nR1 a b 1k\nC1 b 0 1u\n.ic V(b)=0.25\n.op\n*@expect op v(b) 1", NULL},
    {"ltspice", "V1 a 0 ac 1\nR1 a b 1k\nC1 b 0 1u\n.ic V(b)=1\n.ac lin 1 1 1", "only a transient"},
    {"auto", "C1 a b 1u\nR1 a b 1k\nR2 b 0 1\n.ic v(a,b)=2 v(b)=0\n" DECAY, NULL},
    {"pspice", "C1 a b 1u IC=2\nR1 a b 1k\nR2 b 0 1\n" DECAY, NULL},
    {"xyce", "L1 b a 1 IC=2m\nR1 a b 1k\nR2 b 0 1\n" DECAY, NULL},
    {"pspice", "I1 0 a 1m\nC1 a 0 1u IC=1\n.tran 10u 2m\n*@expect tran v(a) 2 at=1m", NULL},
    {"auto",
     "V1 a 0 pwl(0 0 1 4)\n.tran 0.1 1\n.meas tran top max v(a) goal=3 weight=2\n*@expect top 4",
     NULL},

    /* The transistor's gain is 1k * 2m * (2 - 1). */
    {"auto",
     "V1 s 0 5\nVg g 0 2 ac 1\nR1 s d 1k\nM1 d g 0 0 n\n.model n nmos vto=1 kp=2m\nC2 d out 1u\n"
     ".ac lin 1 1k 1k\n*@expect ac vr(out) -2 at=1k",
     "node out has no DC path"},
    {"auto", DIVIDER "C1 b out 1u\nC2 out 0 1u\n.dc V1 0 4 2\n.tran 1 2\n*@expect dc v(b) 1 at=2",
     "0 V is taken on both sides"},

    /* Parts of a phasor */
    {"ltspice",
     "V1 in 0 AC 2\nR1 in out 1k\nC1 out 0 159.155n\n.ac dec 200 1 100k\n"
     ".meas AC top MAX mag(V(out))\n.meas AC corner WHEN mag(V(out))=top/sqrt(2)\n"
     "*@expect top 2\n*@expect corner 1k\n*@expect ac ph(v(out)/v(in)) -45 at=1k\n"
     "*@expect ac re(v(out)) 1 at=1k\n*@expect ac im(v(out)) -1 at=1k\n"
     "*@expect ac db(v(out)/v(in)) -3.0103 at=1k\n*@expect ac im(v1) 1.41421m at=1k",
     NULL},

    /* Measurements between events, and at earlier ones */
    {"ltspice",
     "V1 a 0 PWL(0 0 1 10)\nR1 a 0 1\n.tran 1\n.meas tran mean AVG V(a) TRIG V(a)=2 TARG V(a) "
     "VAL=6\n"
     ".meas tran half WHEN V(a)=5\n.meas tran later FIND V(a) AT=half+0.1\n"
     ".meas tran area INTEG V(a) FROM 0 TO half\n*@expect mean 4\n*@expect later 6\n*@expect area "
     "1.25",
     NULL},

    /* Temperatures, as in ngspice */
    {"auto", ".temp 37\n.options temp=0\nV1 a 0 {temper}\n*@expect op v(a) 37", NULL},
    {"auto", ".options temp=37 temp=0\nI1 0 a 1\nR1 a 0 1 tc1=0.1\n*@expect op v(a) 2", NULL},
};

static void check_reading(const struct reading *reading) {
    struct outcome run = check_text(formatted("t\n%s\n", reading->cards),
                                    formatted("--dialect %s", reading->dialect));
    if (run.status || (reading->warning ? !strstr(run.err, reading->warning)
                                        : strstr(run.err, "warning") != NULL))
        fail_msg("%s\ngives status %d\n%s%s", reading->cards, run.status, run.out, run.err);
}

static void reads_each_deck_as_its_simulator_does(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof readings / sizeof *readings; i++)
        check_reading(&readings[i]);
}

/* Phases are in radians to ngspice, so those expectations are left out. */
static void keeps_each_reading_when_it_converts(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof readings / sizeof *readings; i++) {
        if (strstr(readings[i].cards, "ph("))
            continue;
        write_file("own.cir", formatted("t\n%s\n", readings[i].cards));
        struct outcome run = supernodal(
            formatted("convert own.cir --dialect %s -o ngspice.cir", readings[i].dialect));
        if (!run.status)
            run = supernodal("check ngspice.cir -o report.xml");
        if (run.status)
            fail_msg("%s\ngives status %d\n%s", readings[i].cards, run.status, run.err);
    }
}

static void names_what_it_cannot_solve(void **state) {
    static const char *const cases[][2] = {
        {"W1 a 0 b 0 n=1 l=2 rlgcmodel=wire\n.model wire w modeltype=rlgc", "lossy transmission"},
        {"S1 a b 0 mname=net\n.model net s tstonefile=net.s2p", "scattering"},
        {".ic v(a,b)=1\n.tran 1 2\n.ac lin 1 1 1", "between two nodes"},
        {"L1 a b 1\n.ic i(r1)=1\n.tran 1 2", "only for an inductor"}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = solve_text(formatted("t\n" DIVIDER "%s\n", cases[i][0]), "");
        assert_contains(run.err, cases[i][1]);
        assert_status(run, 3);
    }
}

static void explains_a_transient_from_its_initial_conditions(void **state) {
    static const char *const cases[][2] = {
        {"L1 a 0 1m ic=2\nR1 a 0 10", "-L1*R1*I0_l1/(s*L1 + R1)"},
        {"V1 in 0 5\nR1 in a 1k\nC1 a 0 1u\n.ic v(a)=2", "(s*R1*C1*V0_c1 + V1)/(s**2*R1*C1 + s)"}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_file("deck.cir", formatted("t\n%s\n.tran 1u 1m uic\n", cases[i][0]));
        assert_contains(supernodal("explain deck.cir --solve 'v(a)'").out, cases[i][1]);
    }
}

static struct outcome solve_with(const char *include, const char *options) {
    return solve_text(formatted("t\n%s\ni1 0 a 1\nr1 a 0 {r}\n", include), options);
}

static void finds_a_kit_by_the_end_of_its_path(void **state) {
    static const struct {
        const char *include, *options;
        double volts;
    } cases[] = {
        {".include /home/me/pdk/kitA/libs/kit.spice", "-I kits", 1},
        {".include /home/me/pdk/kitB/libs/kit.spice", "-I kits", 2},
        {".include \"$KIT_UNSET/kitB/libs/kit.spice\"", "-I kits/kitA -I kits/kitB/libs", 2},
        {".include $::env(KIT_UNSET)/other/kit.spice", "-I kits/kitA", 1},
        {".include ../../../pdk/KITA/libs/kit.spice", "-I kits", 1},
        {".lib /opt/my kits/corners.lib tt", "-I kits", 3},
        {".include /Users/me/project/beside.inc", "", 4}};
    (void)state;
    write_file("kits/kitA/libs/kit.spice", ".param r=1\n");
    write_file("kits/kitB/libs/kit.spice", ".param r=2\n");
    write_file("kits/kitB/corners.lib", ".lib tt\n.param r=3\n.endl\n");
    write_file("beside.inc", ".param r=4\n");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = solve_with(cases[i].include, cases[i].options);
        assert_status(run, 0);
        assert_contains(run.err, "is read in its place");
        assert_near(reported_voltage("a"), cases[i].volts, 1e-12);
    }
    struct outcome run = solve_with(".include /opt/libs/kit.spice", "-I kits");
    assert_contains(run.err,
                    "could be either kits/kitA/libs/kit.spice or kits/kitB/libs/kit.spice");
    assert_status(run, 2);
    assert_status(solve_with(".include kit.spice", "-I kits"), 2);
    run = solve_with(cases[1].include, "-I kits --confine kits/kitA");
    assert_contains(run.err, "outside the folders");
    assert_status(run, 2);
}

static void expands_variables_in_a_path(void **state) {
    static const char *const paths[] = {"$KIT_ROOT/kit.inc", "${KIT_ROOT}/kit.inc",
                                        "$::KIT_ROOT/kit.inc", "%KIT_ROOT%\\kit.inc"};
    (void)state;
    write_file("root/kit.inc", ".param r=5\n");
    write_file("allowed/empty.inc", "*\n");
    setenv("KIT_ROOT", "root", 1);
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        const char *include = formatted(".include %s", paths[i]);
        assert_status(solve_with(include, ""), 0);
        assert_near(reported_voltage("a"), 5, 1e-12);
        assert_contains(solve_with(include, "--confine allowed").err, "outside the folders");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_deck_as_its_simulator_does),
        cmocka_unit_test(keeps_each_reading_when_it_converts),
        cmocka_unit_test(names_what_it_cannot_solve),
        cmocka_unit_test(explains_a_transient_from_its_initial_conditions),
        cmocka_unit_test(finds_a_kit_by_the_end_of_its_path),
        cmocka_unit_test(expands_variables_in_a_path)};
    return RUN_IN_SCRATCH(tests);
}
