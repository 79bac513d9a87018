/* Diodes, Zeners and LEDs. Terminals: anode, cathode. */
#include "library/families.h"

#include "library/hints.h"
#include "library/probe.h"

#include <math.h>

static const struct bench_plan forward = {
    "forward",
    AT_THREE_TEMPERATURES,
    "vx x 0 0\n"
    "bforce 0 a i=" DECADES "\n"
    "dut a 0\n"
    ".dc vx -8 <top> 0.5\n",
    {{"forward_drop", "V", "at <current> A", "dc find v(a) at=<decade>", NULL},
     {"forward_drop_low", "V", "at 10 uA", "dc find v(a) at=-5", NULL}}};

static const struct bench_plan reverse = {
    "reverse",
    AT_THREE_TEMPERATURES,
    "vreverse r 0 0\n"
    "rseries r k 1k\n"
    "dut 0 k\n"
    ".dc vreverse 0 <reach> <reach*0.1>\n",
    {{"leakage", "A", "at <blocked> V", "dc find {-i(vreverse)} at=<blocked>", NULL}}};

static const struct bench_plan breakdown = {
    "breakdown",
    AT_THREE_TEMPERATURES,
    "vx x 0 0\n"
    "bforce 0 k i=<test>*" DECADES "\n"
    "dut 0 k\n"
    ".dc vx -1 1.5 0.5\n",
    {{"breakdown", "V", "at <test> A", "dc find v(k) at=0", NULL},
     {"tenfold", NULL, NULL, "dc find v(k) at=1", NULL},
     {"breakdown_resistance", "ohm", "from <test> A to <test*10> A",
      "dc param={(tenfold-breakdown)/<test*9>}", NULL}}};

static const struct bench_plan capacitance = {
    "capacitance",
    AT_THREE_TEMPERATURES,
    "vzero zero 0 dc 0 ac 1\n"
    "dut1 0 zero\n"
    "vbias biased 0 dc <bias> ac 1\n"
    "dut2 0 biased\n"
    "iknee 0 knee dc 10u ac 1m\n"
    "dut3 knee 0\n"
    "ion 0 on dc 10m ac 1\n"
    "dut4 on 0\n"
    ".ac dec 1 1k 1g\n",
    {{"capacitance", "F", "at 0 V and 1 MHz", CAPACITANCE_AT("vzero"), NULL},
     {"capacitance_biased", "F", "at <bias> V in reverse and 1 MHz", CAPACITANCE_AT("vbias"),
      NULL}}};

/* The capacitor rounds off the snap of a diode that has stored charge and no other capacitance. */
static const struct bench_plan recovery = {
    "recovery",
    AT_NOMINAL,
    "idrive 0 a pulse(10m -10m <t*0.1> <t*0.02> <t*0.02> <t*10> <t*20>)\n"
    "rdrive a 0 500\n"
    "cdrive a 0 <t*4e-5>\n"
    "dut a 0\n"
    ".tran <t*0.01> <t>\n",
    {{"recovery_time", "s", "to 0 V, after a step from 5 V to -5 V through 500 ohm",
      "tran trig at=<t*0.11> targ v(a) val=0 fall=1", NULL}}};

static const struct bench_plan noise = {
    .name = "noise",
    AT_NOMINAL,
    "iforce 0 a dc 1m ac 1\ndut a 0\n.noise v(a) iforce dec 1 1 10k\n"};

/* The voltage across it at 1 mA, if a tenth of that current gives more than half as much. */
static double clamp_voltage(struct library_part *part, const char *nodes) {
    set_text(part, "nodes", nodes);
    struct probe_result result =
        probe(part, "iforce 0 p 0\nrshunt p 0 100meg\ndut <nodes>\n.dc iforce 0.1m 1m 0.9m\n");
    double low = probed(&result, "p", 0), high = probed(&result, "p", 1);
    return high > 0 && low > 0.5 * high ? high : NAN;
}

bool find_diode(struct library_part *part) {
    if (part->pin_count != 2 || part->census.is_passive)
        return false;
    if (part->declared.pins.count)
        return true;
    part->kind = PART_DIODE;
    connect_pins(part, (int[]){0, 1}, 2, PIN_OPEN);
    if (part->model)
        return true;
    struct probe_result idle = probe(part, "rshunt p 0 1k\ndut p 0\n.op\n");
    if (!(fabs(probed(&idle, "p", 0)) < 1e-2))
        return false; /* it is a source */
    /* A Schottky diode drops so little that only its other direction tells it from a resistor. */
    struct probe_result both =
        probe(part, "iforce 0 p 0\nrshunt p 0 1meg\ndut p 0\n.dc iforce -10m 10m 20m\n");
    double down = -probed(&both, "p", 0), up = probed(&both, "p", 1);
    if (down < 0.99 * up)
        connect_pins(part, (int[]){1, 0}, 2, PIN_OPEN);
    return fmax(up, down) > 3 * fmin(up, down) || !isnan(clamp_voltage(part, "p 0"));
}

/* The sweep ends in the decade where the series resistance has taken over. Returns the drop at
 * 10 mA. */
static double scale_forward(struct library_part *part) {
    const double ohmic_drop = 0.8;
    struct probe_result result =
        probe(part, "vx x 0 0\nbforce 0 a i=" DECADES "\ndut a 0\n.dc vx -3 2 1\n");
    int point = 2;
    while (point < result.points &&
           probed(&result, "a", point) < probed(&result, "a", 0) + ohmic_drop)
        point++;
    double top = point < result.points ? probed_axis(&result, point) : 0;
    set_number(part, "top", top);
    set_number(part, "decade", top - 1);
    set_number(part, "current", pow(10, top - 1));
    return probed(&result, "a", 1);
}

static enum part_kind sort_of_diode(const struct library_part *part, double drop, double volts) {
    const double least_led_drop = 1.5, most_led_drop = 4.5, most_zener_volts = 20;
    if (!isnan(volts) && (drop > most_led_drop || is_described_as(part, "zener tvs bzx smaj smbj")))
        return PART_ZENER;
    if (drop > least_led_drop && drop < most_led_drop)
        return PART_LED;
    return volts < most_zener_volts && !is_described_as(part, "schottky varactor varicap tuner")
               ? PART_ZENER
               : PART_DIODE;
}

void bench_diode(struct library_part *part) {
    double drop = scale_forward(part), volts = clamp_voltage(part, "0 p");
    if (!part->declared.has_kind)
        part->kind = sort_of_diode(part, drop, volts);
    /* One without a breakdown is swept far, so that a breakdown shows if it gets one. */
    double reach = isnan(volts) ? 1000 : round_down(0.85 * volts);
    set_number(part, "reach", reach);
    set_number(part, "blocked", isnan(volts) ? 100 : reach);
    set_number(part, "bias", fmin(5, reach));
    set_number(part, "test", part->kind == PART_ZENER ? 5e-3 : 1e-4);
    add_bench(part, &forward);
    add_bench(part, &reverse);
    if (!isnan(volts))
        add_bench(part, &breakdown);
    add_bench(part, &capacitance);
    if (part->census.has_flicker_noise)
        add_bench(part, &noise);
    struct probe_result small = probe_plan(part, &capacitance);
    double farads = probed_figure(&small, "capacitance");
    if (drop < 4 && fit_duration(part, &recovery, "recovery_time", fmax(1e-8, 1e3 * farads)))
        add_bench(part, &recovery);
    if (part->census.uses_ground)
        bench_pins(part);
}
