/* Each kind of part is recognised, and its figures are those of its closed forms. */
#include "support/parts.h"

#include <stdbool.h>
#include <string.h>

static const double thermal_volts = 0.025864926; /* at 27 C */

static void diodes(void **state) {
    (void)state;
    assert_status(
        check_library("* diodes\n"
                      ".model plain d(is=1e-14 n=1.2 rs=0.5 cjo=20p vj=0.6 m=0.4 tt=1u bv=200 "
                      "ibv=100u)\n"
                      ".model red d(is=1e-18 n=2)\n"
                      ".subckt turned 1 2\nD1 2 3 z\nR1 3 1 3\nR2 1 2 1g\n"
                      ".model z d(bv=6.8 ibv=5m)\n.ends\n",
                      ""),
        0);
    assert_kind("plain", "diode");
    assert_figure("plain", "forward_drop_low", 1.2 * thermal_volts * log(1e9) + 0.5e-5, 1e-5);
    assert_figure("plain", "breakdown", 200, 1e-3);
    assert_figure("plain", "capacitance_biased", 20e-12 / pow(1 + 5 / 0.6, 0.4), 1e-3);
    /* The stored charge is gone after tt ln(1 + forward / reverse). */
    assert_figure("plain", "recovery_time", 1e-6 * log(1 + (5 - 0.86) / (5 + 0.82)), 0.03);
    double ratio = 398.15 / 300.15, hot_volts = 1.2 * thermal_volts * ratio,
           hot_is = 1e-14 * pow(ratio, 3 / 1.2) * exp(1.11 * (ratio - 1) / hot_volts);
    assert_near(figure_at("plain", "forward_drop_low", 125), hot_volts * log(1e-5 / hot_is), 1e-4);
    assert_kind("red", "led");
    assert_kind("turned", "zener");
    assert_pins("turned", "1=cathode 2=anode");
    assert_figure("turned", "breakdown", 6.8 + 3 * 5e-3, 1e-4);
    assert_figure("turned", "breakdown_resistance", 3 + thermal_volts * log(10) / 45e-3, 1e-3);
    assert_figure("turned", "leakage", 5e-9, 0.01);
}

/* Vendors shape a bias current with such a diode. */
static void a_leakage_that_falls_with_heat(void **state) {
    (void)state;
    assert_status(check_library("* diodes\n.model cool d(is=1u eg=-0.3 xti=0)\n", ""), 0);
    double ratio = 398.15 / 300.15,
           expected = 1e-6 * exp(-0.3 * (ratio - 1) / (thermal_volts * ratio));
    assert_near(figure_at("cool", "leakage", 125), expected, 0.01 * expected);
}

static void a_hyperabrupt_varactor(void **state) {
    (void)state;
    struct outcome run = check_library("* diodes\n.model tuner d(cjo=100p m=1.2 vj=3 bv=30)\n", "");
    assert_status(run, 0);
    bool is_limited = loaded_ngspice() < 46;
    assert_figure("tuner", "capacitance_biased",
                  100e-12 / (is_limited ? pow(1 + 5 / 2.0, 0.9) : pow(1 + 5 / 3.0, 1.2)), 1e-3);
    assert_int_equal(strstr(run.err, "taken as 0.9") != NULL, is_limited);
}

static void bipolar_transistors(void **state) {
    (void)state;
    assert_status(check_library("* transistors\n"
                                ".model low npn(is=1e-15 bf=150 br=3 tf=1n cjc=4p mjc=0 cje=9p "
                                "mje=0 xtb=2)\n"
                                ".subckt high 1 2 3\nQ1 3 1 2 p\n.model p pnp(bf=80 br=2 tr=1u)\n"
                                ".ends\n",
                                ""),
                  0);
    assert_kind("low", "bjt");
    assert_figure("low", "gain", 150, 1e-4);
    assert_near(figure_at("low", "gain", 125), 150 * pow(398.15 / 300.15, 2), 0.1);
    assert_figure("low", "reverse_gain", 3, 1e-4);
    assert_figure("low", "output_capacitance", 4e-12, 1e-3);
    assert_figure("low", "input_capacitance", 9e-12, 1e-3);
    /* Ebers and Moll, at a forced gain of 10 */
    assert_figure("low", "saturation", thermal_volts * log((1 + 11.0 / 3) / (1 - 10.0 / 150)),
                  1e-3);
    assert_figure("low", "transit_frequency",
                  1 / (2 * M_PI * (1e-9 + 13e-12 * thermal_volts / 7.5e-3)), 0.03);
    assert_kind("high", "bjt");
    assert_pins("high", "1=base 2=emitter 3=collector");
    assert_figure("high", "gain", 80, 1e-4);
}

/* 0.2 V falls by 3.6 mV a kelvin, and less than 10 mV is left at 80 C. */
static void a_low_junction_potential_limits_the_heat(void **state) {
    (void)state;
    struct outcome run = check_library("* parts\n.model low pnp(bf=200 cjc=50p vjc=0.2)\n", "");
    assert_status(run, 0);
    assert_contains(run.err, "measured up to 75 °C");
}

static void field_effect_transistors(void **state) {
    (void)state;
    assert_status(check_library("* transistors\n.model junction pjf(vto=-2 beta=1m)\n"
                                ".subckt power g d s\nM1 d g s s m\nD1 s d body\nCgs g s 1n\n"
                                "Cgd g d 100p\n.model m nmos(vto=3 kp=2)\n"
                                ".model body d(bv=80 ibv=250u)\n.ends\n",
                                ""),
                  0);
    assert_kind("junction", "fet");
    assert_figure("junction", "on_current", 1e-3 * 2 * 2, 1e-6);
    assert_kind("power", "power-mosfet");
    assert_pins("power", "g=gate d=drain s=source");
    assert_figure("power", "threshold", 3 + sqrt(2 * 250e-6 / 2), 1e-5);
    assert_figure("power", "on_resistance", (7 - sqrt(7 * 7 - 2)) / 2, 1e-5); /* at 2 A */
    assert_figure("power", "breakdown", 80, 1e-3);
    assert_figure("power", "input_capacitance", 1.1e-9, 1e-6);
    assert_figure("power", "reverse_capacitance", 1e-10, 1e-6);
    assert_figure("power", "gate_charge", 1e-9 * 10 + 1e-10 * 20, 0.02);
}

/* Nothing but what the pins do tells which is which. */
static void op_amps(void **state) {
    (void)state;
    assert_status(check_library("* amplifiers\n.subckt a 1 2 3 4 5\n"
                                "Vos 6 4 1m\nIp 4 3 30n\nIn 2 3 10n\nIq 5 3 2m\n"
                                "Bgain 0 7 i=40u*tanh(5*v(6,2))\nRpole 7 0 500meg\nCpole 7 0 10p\n"
                                "Bclamp 8 0 v=max(v(3)+1,min(v(5)-1,v(7)))\nRout 8 1 100\n"
                                "Dhigh 7 5 d\nDlow 3 7 d\n.model d d\n.ends\n",
                                ""),
                  0);
    assert_kind("a", "op-amp");
    assert_pins("a", "1=out 2=in- 3=v- 4=in+ 5=v+");
    assert_figure("a", "offset", 1e-3, 1e-3);
    assert_figure("a", "bias_current", 20e-9, 1e-5);
    assert_figure("a", "offset_current", 20e-9, 1e-5);
    assert_figure("a", "supply_current", 2e-3, 1e-5);
    assert_figure("a", "swing_high", 4 / 1.01, 1e-5);
    assert_figure("a", "gain", 20 * log10(200e-6 * 500e6 / 1.01), 1e-3);
    assert_figure("a", "bandwidth", 200e-6 / (2 * M_PI * 10e-12) / 1.01, 0.02);
    assert_figure("a", "phase_margin", 90, 1e-3);
    assert_figure("a", "slew_rate", 40e-6 / 10e-12 / 1.01, 0.01);
}

static void comparators(void **state) {
    (void)state;
    assert_status(check_library("* parts\n* A comparator\n.subckt c inp inn vcc vee out\n"
                                "B1 1 0 v=2+2*tanh(1000*(v(inp,inn)-5m))\nR1 1 2 1k\nC1 2 0 1n\n"
                                "E1 out 0 2 0 1\nRq vcc vee 10k\n.ends\n",
                                ""),
                  0);
    assert_kind("c", "comparator");
    assert_figure("c", "output_high", 4, 1e-6);
    assert_figure("c", "offset", 5e-3, 0.01);
    assert_figure("c", "delay_rising", 1e-6 * log(2), 0.02);
}

static void amplifiers_of_a_fixed_gain(void **state) {
    (void)state;
    assert_status(
        check_library("* parts\n* 1 = reference\n* 2 = inverting input\n* 3 = non-inverting input\n"
                      "* 4 = V-\n* 5 = output\n* 6 = V+\n.subckt i 1 2 3 4 5 6\nE1 7 1 3 2 20\nR1 "
                      "7 8 1k\nC1 8 1 1n\n"
                      "E2 5 1 8 1 1\nRq 6 4 10k\n.ends\n",
                      ""),
        0);
    assert_kind("i", "amplifier");
    assert_pins("i", "1=ground 2=in- 3=in+ 4=v- 5=out 6=v+");
    assert_figure("i", "gain", 20, 1e-9);
    assert_figure("i", "bandwidth", 1e6 / (2 * M_PI), 0.01);
    assert_figure("i", "rise_time", 1e-6 * log(3), 0.01);
}

static void shunt_references(void **state) {
    (void)state;
    assert_status(check_library("* parts\n.subckt large d g s\nM1 d g s s m\nD1 s d body\n"
                                ".model m nmos(vto=4 kp=50)\n.model body d\n.ends\n",
                                ""),
                  0);
    assert_kind("large", "power-mosfet");
    assert_status(
        check_library(
            "* parts\n.subckt s 1 2 3\nB1 3 2 i=max(0,4*(v(1,2)-2.5))\nR1 1 2 1meg\n.ends\n", ""),
        0);
    assert_kind("s", "shunt-reference");
    assert_pins("s", "1=ref 2=anode 3=cathode");
    assert_figure("s", "output_voltage", 2.5 + 0.01 / 4, 1e-5);
    assert_figure("s", "output_impedance", 0.25, 1e-4);
}

static void regulators(void **state) {
    (void)state;
    assert_status(check_library("* parts\n.subckt r 1 2 3\n"
                                "B1 4 3 v=max(0,min(3.3+1m*v(2,3),v(2,3)-0.5))\nR1 4 1 0.2\n"
                                "Iq 2 3 1m\n.ends\n",
                                ""),
                  0);
    assert_kind("r", "regulator");
    assert_pins("r", "1=out 2=in 3=common");
    double loaded = 20 / 20.2;
    assert_figure("r", "output_voltage", 3.307 * loaded, 1e-6);
    assert_figure("r", "line_regulation", 1e-3 * loaded, 1e-4);
    assert_figure("r", "noise_density", sqrt(4 * 1.380649e-23 * 300.15 * 0.2 * loaded), 1e-4);
    assert_figure("r", "load_regulation", 0.2, 1e-3);
    assert_figure("r", "dropout", 0.5 + 0.98 * 3.307 * (1 - loaded), 0.01);
}

static void passives(void **state) {
    (void)state;
    assert_status(check_library("* passives\n.subckt r a b\nR1 a b 470 tc1=1m\n.ends\n"
                                ".subckt c a b\nR1 a 1 3m\nL1 1 2 1n\nC1 2 b 1u\nR2 2 b 1g\n.ends\n"
                                ".subckt l a b\nR1 a 1 0.2\nL1 1 b 100u\nC1 a b 10p\n.ends\n"
                                ".subckt t 1 2 3 4\nR1 1 5 2\nL1 5 2 10m\nL2 3 4 40m\n"
                                "K1 L1 L2 0.99\n.ends\n",
                                ""),
                  0);
    assert_kind("r", "resistor");
    assert_near(figure_at("r", "resistance", 125), 470 * 1.098, 1e-6);
    assert_kind("c", "capacitor");
    assert_figure("c", "capacitance", 1e-6, 1e-5);
    assert_figure("c", "resonance", 1 / (2 * M_PI * sqrt(1e-15)), 1e-3);
    assert_figure("c", "series_resistance", 0.003, 1e-6);
    assert_figure("c", "leakage", 0.2 / 1e9, 1e-4);
    assert_kind("l", "inductor");
    assert_figure("l", "inductance", 1e-4, 1e-5);
    assert_figure("l", "resonance", 1 / (2 * M_PI * sqrt(1e-15)), 1e-3);
    assert_kind("t", "transformer");
    assert_figure("t", "turns_ratio", 2 * 0.99, 1e-4);
    assert_figure("t", "leakage_inductance", 1e-2 * (1 - 0.99 * 0.99), 1e-4);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(diodes),
                                       cmocka_unit_test(a_leakage_that_falls_with_heat),
                                       cmocka_unit_test(a_hyperabrupt_varactor),
                                       cmocka_unit_test(bipolar_transistors),
                                       cmocka_unit_test(a_low_junction_potential_limits_the_heat),
                                       cmocka_unit_test(field_effect_transistors),
                                       cmocka_unit_test(op_amps),
                                       cmocka_unit_test(comparators),
                                       cmocka_unit_test(amplifiers_of_a_fixed_gain),
                                       cmocka_unit_test(shunt_references),
                                       cmocka_unit_test(regulators),
                                       cmocka_unit_test(passives)};
    return RUN_IN_SCRATCH(tests);
}
