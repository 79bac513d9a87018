/* Each nonlinear device at points that follow from its published equations, and what is refused. */
#include "solver/results.h"

#include <math.h>

/* The cases measure a current as i(vm), which flows from the node `out` to ground. */
#define METER "\nVm out 0 0\n.options gmin=1e-18\n"
#define DIODE(volts, instance, model)                                                              \
    "V1 a 0 " volts "\nD1 a out d " instance "\n.model d D " model METER
#define BJT(base, collector, model)                                                                \
    "Vb b 0 " base "\nVc c 0 " collector "\nQ1 c b 0 q\n.model q " model "\n.options gmin=1e-18\n"
#define JFET(gate, drain, model)                                                                   \
    "Vg g 0 " gate "\nVd d 0 " drain "\nJ1 d g out j\n.model j " model METER
#define MOSFET(gate, drain, bulk, model)                                                           \
    "Vg g 0 " gate "\nVd d 0 " drain "\nVb b 0 " bulk "\nM1 d g out b m W=20u L=2u\n"              \
    ".model m " model METER
/* At 1 radian a second, the imaginary part of a current is a capacitance. */
#define AT_UNIT_FREQUENCY ".ac lin 1 0.15915494309189535 0.15915494309189535\n"

/* ngspice 39's physical constants differ from today's in the seventh digit, and exp() widens that.
 */
static const double tolerance = 2e-5;

static double junction(double saturation, double volts, double emission) {
    return saturation * expm1(volts / (emission * THERMAL_VOLTAGE));
}

static void diode_follows_its_equations(void **state) {
    (void)state;
    double ideal = junction(1e-14, 0.7, 1), warmer = 350.15 / 300.15;
    double hot_saturation = 1e-14 * pow(warmer, 3) * exp(1.11 / THERMAL_VOLTAGE * (1 - 1 / warmer));
    const struct point_case cases[] = {
        {DIODE("0.7", "", ""), "i(vm)", ideal},
        {DIODE("0.7", "area=2 m=3", ""), "i(vm)", 6 * ideal},
        {DIODE("0.7", "", "IS=1n N=2"), "i(vm)", junction(1e-9, 0.7, 2)},
        {DIODE("-20", "", "IS=1n"), "i(vm)", -1e-9},
        {DIODE("-5", "", "BV=5 IBV=2m"), "i(vm)", -2e-3},
        {DIODE("0.7", "", "IKF=1m"), "i(vm)", ideal / (1 + sqrt(ideal / 1e-3))},
        {DIODE("0.3", "", "ISR=1n NR=2 M=0"), "i(vm)",
         junction(1e-14, 0.3, 1) + junction(1e-9, 0.3, 2)},
        {DIODE("0.6", "", "") ".temp 77", "i(vm)", junction(hot_saturation, 0.6, warmer)},
        {"I1 0 a 10m\nD1 a 0 d\n.model d D RS=5", "v(a)", THERMAL_VOLTAGE * log(1e12) + 0.05},
        {DIODE("0.6", "W=2 L=3", "LEVEL=3 JSW=1e-14"), "i(vm)", junction(16e-14, 0.6, 1)},
        {DIODE("-2", "", "IS=0 JTUN=1n NTUN=20"), "i(vm)", -junction(1e-9, 2, 20)},
        {DIODE("1", "", "RON=2 ROFF=1k VFWD=0.4"), "i(vm)", 0.4 / 1e3 + 0.6 / 2},
        {DIODE("-4", "", "RON=2 ROFF=1k VREV=3 RREV=5"), "i(vm)", -3 / 1e3 - 1.0 / 5},
        {DIODE("0.5", "", "VFWD=0.4 EPSILON=0.2"), "i(vm)", 0.1 * 0.1 / 0.4},
        {DIODE("9", "", "RON=1m ILIMIT=2"), "i(vm)", 2},
        {"I1 0 a 1m\nD1 0 a d\n.model d D IS=1e-18 BV=5\n.backanno", "v(a)",
         5 + THERMAL_VOLTAGE * log(1e7)},
        {DIODE("-3 AC 1", "", "CJO=2p VJ=1 M=0.5") AT_UNIT_FREQUENCY, "im(i(vm))", 1e-12},
        {DIODE("0.7 AC 1", "", "TT=1n") AT_UNIT_FREQUENCY, "im(i(vm))",
         1e-9 * ideal / THERMAL_VOLTAGE}};
    expect_points(cases, COUNT(cases), tolerance);
}

/* Where the recombination current ends, a jump in the diffusion charge would make the diode ring.
 */
static void diode_with_recombination_recovers_without_ringing(void **state) {
    (void)state;
    const char *csv = solved_csv("V1 in 0 SIN(0 3 20meg)\nR1 in a 300\nD1 a 0 d\n"
                                 ".model d D TT=3n ISR=1n\n.tran 1n 45n\n.print tran v(a)");
    double last = 0;
    int falling = 0;
    for (const char *row = next_row(csv); row; row = next_row(row))
        if (cell_in(row, 0) > 20e-9 && cell_in(row, 0) < 37e-9) {
            assert_true(!falling++ || cell_in(row, 1) < last + 1e-3);
            last = cell_in(row, 1);
        }
    assert_near(last, 3 * sin(2 * M_PI * 0.74), 0.05);
}

static void bjt_follows_gummel_and_poon(void **state) {
    (void)state;
    double ideal = junction(1e-16, 0.75, 1);
    const struct point_case cases[] = {
        {BJT("0.75", "5", "NPN"), "i(vc)", -ideal},
        {BJT("-0.75", "-5", "PNP"), "i(vc)", ideal},
        {BJT("0.75", "5", "NPN BF=50 ISE=1p NE=2"), "i(vb)",
         -ideal / 50 - junction(1e-12, 0.75, 2)},
        {BJT("0.75", "5", "NPN ISE=5 NE=1"), "i(vb)", -ideal / 100 - 5 * ideal},
        {BJT("0.75", "5.75", "NPN VAF=50"), "i(vc)", -1.1 * ideal},
        {BJT("0.75", "5", "NPN IKF=1m"), "i(vc)", -2 * ideal / (1 + sqrt(1 + 4 * ideal / 1e-3))},
        {BJT("-1", "-1.75", "NPN BR=4"), "i(vc)", 1.25 * ideal},
        {"I1 0 b 10u\nVc c 0 5\nQ1 c b 0 q\n.model q NPN RB=1k RE=10", "v(b)",
         THERMAL_VOLTAGE * log(1e13) + 0.01 + 0.0101},
        /* 1 mA through the base charge of 2 takes 2 mA of ideal current, and halves RB - RBM. */
        {"I1 0 b 20u\nVc c 0 5\nQ1 c b 0 q\n.model q NPN RB=1k RBM=200 IKF=1m", "v(b)",
         THERMAL_VOLTAGE * log(2e13) + 20e-6 * 600},
        {BJT("0.75 AC 1", "5", "NPN TF=1n") AT_UNIT_FREQUENCY, "im(i(vb))",
         -1e-9 * ideal / THERMAL_VOLTAGE},
        {BJT("0", "3 AC 1", "NPN CJC=2p VJC=1 MJC=0.5 CJS=3p") AT_UNIT_FREQUENCY, "im(i(vc))",
         -4e-12}};
    expect_points(cases, COUNT(cases), tolerance);
}

static void jfet_follows_shichman_and_hodges(void **state) {
    (void)state;
    static const struct point_case cases[] = {
        {JFET("-1", "5", "NJF VTO=-3 BETA=1m LAMBDA=0.02"), "i(vm)", 4.4e-3},
        {JFET("-1", "1", "NJF VTO=-3 BETA=1m"), "i(vm)", 3e-3},
        {JFET("-2", "-1", "NJF VTO=-3 BETA=1m"), "i(vm)", -3e-3},
        {JFET("1", "-5", "PJF VTO=-3 BETA=1m"), "i(vm)", -4e-3},
        {JFET("-3 AC 1", "5", "NJF CGS=2p") AT_UNIT_FREQUENCY, "im(i(vm))", 1e-12}};
    expect_points(cases, COUNT(cases), tolerance);
}

static void mosfet_levels_follow_their_equations(void **state) {
    (void)state;
    double oxide = 3.9 * 8.8541878e-12 / 20e-9 * 20e-6 * 2e-6;
    const struct point_case cases[] = {
        {MOSFET("3", "5", "0", "NMOS VTO=1 KP=100u LAMBDA=0.02"), "i(vm)", 2.2e-3},
        {MOSFET("3", "1", "0", "NMOS VTO=1 KP=100u"), "i(vm)", 1.5e-3},
        {MOSFET("2", "-1", "-1", "NMOS VTO=1 KP=100u"), "i(vm)", -1.5e-3},
        {MOSFET("-3", "-5", "0", "PMOS VTO=-1 KP=100u"), "i(vm)", -2e-3},
        {MOSFET("3", "5", "-3", "NMOS VTO=1 KP=100u GAMMA=1 PHI=1"), "i(vm)", 0.5e-3},
        {MOSFET("3", "5", "0", "NMOS VTO=1 KP=100u LD=0.5u"), "i(vm)", 4e-3},
        /* Level 2 integrates the bulk charge along the channel. */
        {MOSFET("9", "3", "0", "NMOS LEVEL=2 VTO=1 KP=100u GAMMA=0.5 PHI=1"), "i(vm)",
         1e-3 * ((9 - 0.5 - 1.5) * 3 - 2.0 / 3 * 0.5 * (8 - 1))},
        /* Level 3 takes its tangent, gamma / (4 sqrt(phi)), and degrades the mobility. */
        {MOSFET("5", "1", "0", "NMOS LEVEL=3 VTO=1 KP=100u GAMMA=0.8 PHI=1 THETA=0.25"), "i(vm)",
         1e-3 * (4 - 1.2 / 2) / 2},
        {MOSFET("3 AC 1", "5", "0", "NMOS VTO=1 TOX=20n CGDO=1n") AT_UNIT_FREQUENCY, "im(i(vg))",
         -2.0 / 3 * oxide - 20e-15}};
    expect_points(cases, COUNT(cases), tolerance);
}

/* 1 A through the switch, so that v(out) is its resistance. */
#define SWITCH(control, model)                                                                     \
    "I1 0 out 1\nV1 c 0 " control "\nS1 out 0 c 0 s\n.model s " model "\n"
#define RELAY(control, model)                                                                      \
    "I1 0 out 1\nI2 0 c " control "\nVs c 0 0\nW1 out 0 Vs s\n.model s " model "\n"
#define HYSTERESIS "SW RON=2 ROFF=200 VT=1 VH=0.5"

#define VDMOS(gate, drain, model)                                                                  \
    "Vg g 0 " gate "\nVd d 0 " drain                                                               \
    "\nM1 d g out m\n.model m VDMOS VTO=2 KP=4 CGS=0 CJO=0 " model METER

static void vdmos_follows_its_equations(void **state) {
    (void)state;
    double swing = 900e-12 / (1 + M_PI / 2);
    const struct point_case cases[] = {
        {VDMOS("5", "9", "LAMBDA=0.01"), "i(vm)", 2 * 9 * 1.09},
        {VDMOS("5", "1", "MTRIODE=0.5"), "i(vm)", 4 * 0.5 * (3 - 0.25)},
        {VDMOS("2", "9", "KSUBTHRES=0.2"), "i(vm)", 2 * pow(0.2 * log(2), 2)},
        {VDMOS("-1", "9", "RDS=1k"), "i(vm)", 9e-3},
        {VDMOS("-9", "-0.7", ""), "i(vm)", -junction(1e-14, 0.7, 1)},
        {VDMOS("-5", "3 AC 1", "CGDMIN=100p CGDMAX=1n A=0.5") AT_UNIT_FREQUENCY, "im(i(vg))",
         1e-9 - swing + swing * atan(-4)}};
    expect_points(cases, COUNT(cases), tolerance);
}

static void switches_keep_their_state_within_the_hysteresis(void **state) {
    (void)state;
    const struct point_case cases[] = {
        {SWITCH("0", HYSTERESIS) ".dc V1 0 1.4 0.2", "v(out)", 200},
        {SWITCH("0", HYSTERESIS) ".dc V1 0 1.6 0.2", "v(out)", 2},
        {SWITCH("0", HYSTERESIS) ".dc V1 2 0.6 -0.2", "v(out)", 2},
        {SWITCH("0", HYSTERESIS) ".dc V1 2 0.4 -0.2", "v(out)", 200},
        {SWITCH("PWL(0 0 1 2 2 0.6)", HYSTERESIS) ".tran 0.1 2", "v(out)", 2},
        {RELAY("0", "CSW RON=2 ROFF=200 IT=1m IH=0.5m") ".dc I2 2m 0.6m -0.2m", "v(out)", 2},
        {RELAY("0.4m", "CSW RON=2 ROFF=200 IT=1m IH=0.5m"), "v(out)", 200},
        /* Midway a smooth switch has the geometric mean; at a quarter, 5/32 of the logarithm. */
        {SWITCH("2", "VSWITCH RON=2 ROFF=200 VON=3 VOFF=1"), "v(out)", 20},
        {SWITCH("2.5", "VSWITCH RON=2 ROFF=200 VON=1 VOFF=3"), "v(out)", 200 * pow(0.01, 5.0 / 32)},
        {RELAY("0.5m", "ISWITCH RON=2 ROFF=200"), "v(out)", 20}};
    expect_points(cases, COUNT(cases), 1e-9);
}

#define INPUTS "V1 a 0 2\nV2 b 0 3\nRa a 0 1\n"

static void behavioural_sources_take_their_formulas(void **state) {
    (void)state;
    const struct point_case cases[] = {
        {INPUTS "B1 out 0 V=v(a)*exp(v(b,a))", "v(out)", 2 * M_E},
        {INPUTS "B1 0 out I=i(V1)*i(V1)\nR1 out 0 2", "v(out)", 8},
        {INPUTS "B1 out 0 V=cos(v(out))", "v(out)", 0.7390851332151607},
        {INPUTS "E1 out 0 VALUE={v(a)/v(b)}", "v(out)", 2.0 / 3},
        {INPUTS "E1 out 0 POLY(2) a 0 b 0 1 2 3 4 5 6", "v(out)", 1 + 4 + 9 + 16 + 30 + 54},
        {INPUTS "H1 out 0 POLY(1) V1 1 2 3 4", "v(out)", 1 - 4 + 12 - 32},
        {INPUTS "E1 out 0 TABLE {v(a)} = (0,0) (1,2) (5,4)", "v(out)", 2.5},
        {INPUTS "G1 0 out TABLE {v(b)} = (0,0) (1,2)\nR1 out 0 3", "v(out)", 6},
        {INPUTS "E1 out 0 LAPLACE {v(b)} = {4/(2+s)}", "v(out)", 6},
        {INPUTS "R1 a out R={1+v(out)}\nR2 out 0 1", "v(out)", sqrt(3) - 1}};
    expect_points(cases, COUNT(cases), 1e-9);
}

static void what_is_not_modelled_is_refused_by_name(void **state) {
    (void)state;
    static const struct refusal_case cases[] = {
        {DIODE("1", "", "RSW=1"), "'rsw'"},
        {DIODE("1", "thermal", ""), "'thermal'"},
        {BJT("1", "1", "NPN RCO=5"), "'rco'"},
        {BJT("1", "1", "NPN LEVEL=4"), "VBIC"},
        {JFET("1", "1", "NJF LEVEL=2"), "level 2"},
        {MOSFET("1", "1", "0", "NMOS LEVEL=10"), "level 10"},
        {"V1 a 0 1\nM1 a a 0 tj tc m thermal\n.model m VDMOS", "thermal"},
        {"V1 a 0 1\nM1 a a 0 0 m IC=1,1,0\n.model m NMOS\n.tran 1 2 uic", "use .ic"},
        {SWITCH("1", "SW VH=-1 VSER=0.6"), "'vser'"},
        {INPUTS "E1 out 0 LAPLACE {v(a)} = {1/s}", "pole at s = 0"},
        {INPUTS "E1 out 0 LAPLACE {v(a)} = {1/sqrt(1+s)}\n.tran 1 2", "rational function"}};
    expect_refusals(cases, COUNT(cases), 3);
}

static void impossible_parameters_are_errors_and_ratings_are_ignored(void **state) {
    (void)state;
    static const struct refusal_case cases[] = {{DIODE("1", "", "N=0"), "'n' must be positive"},
                                                {MOSFET("1", "1", "0", "NMOS LD=1u"), "length"}};
    expect_refusals(cases, COUNT(cases), 2);
    const struct point_case rated = {BJT("0.75", "5", "NPN mfg=Acme Vceo=40 Icrating=1 KF=1f"),
                                     "i(vc)", -junction(1e-16, 0.75, 1)};
    expect_points(&rated, 1, tolerance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(diode_follows_its_equations),
        cmocka_unit_test(diode_with_recombination_recovers_without_ringing),
        cmocka_unit_test(bjt_follows_gummel_and_poon),
        cmocka_unit_test(jfet_follows_shichman_and_hodges),
        cmocka_unit_test(mosfet_levels_follow_their_equations),
        cmocka_unit_test(vdmos_follows_its_equations),
        cmocka_unit_test(switches_keep_their_state_within_the_hysteresis),
        cmocka_unit_test(behavioural_sources_take_their_formulas),
        cmocka_unit_test(what_is_not_modelled_is_refused_by_name),
        cmocka_unit_test(impossible_parameters_are_errors_and_ratings_are_ignored)};
    return RUN_IN_SCRATCH(tests);
}
