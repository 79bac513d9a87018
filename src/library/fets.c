/* JFETs, MOSFETs and power MOSFETs. Terminals: drain, gate, source. */
#include "library/families.h"

#include "library/probe.h"

#include <math.h>

static const struct bench_plan ratings = {
    "ratings",
    AT_THREE_TEMPERATURES,
    "* the source sinks until the channel carries the current\n"
    "vthreshold td 0 <+headroom>\n"
    "ithreshold ts 0 <+faint>\n"
    "dut1 td 0 ts\n"
    "von on 0 <+on>\n"
    "ion 0 d <+current>\n"
    "dut2 d on 0\n"
    "voff off 0 <+off>\n"
    "vleak leak 0 <+drain>\n"
    "dut3 leak off 0\n"
    "ibody body 0 <+current>\n"
    "dut4 body off 0\n"
    ".op\n",
    {{"threshold", "V", "at <faint> A", "op find {-v(ts)}", NULL},
     {"on_resistance", "ohm", "at <current> A, with <+on> V on the gate",
      "op find {v(d)/<+current>}", NULL},
     {"leakage", "A", "at <drain> V, with <+off> V on the gate", "op find {abs(i(vleak))}", NULL},
     {"body_diode_drop", "V", "at <current> A", "op find {abs(v(body))}", "is_power"}}};

static const struct bench_plan transfer = {
    "transfer",
    AT_THREE_TEMPERATURES,
    "vgate g 0 0\n"
    "vsaturated sd 0 <+drain>\n"
    "dut1 sd g 0\n"
    "vlinear ld 0 <+>0.1\n"
    "dut2 ld g 0\n"
    ".dc vgate <+off> <+on> <+swing*0.0625>\n",
    {{"on_current", "A", "at <drain> V, with <+on> V on the gate", "dc max {abs(i(vsaturated))}",
      NULL}}};

static const struct bench_plan output = {.name = "output",
                                         AT_NOMINAL,
                                         "vdrain x 0 0\n"
                                         "vhalf half 0 <+half>\n"
                                         "rhalf x hd <resistance>\n"
                                         "dut1 hd half 0\n"
                                         "voff off 0 <+off>\n"
                                         "roff x od <resistance>\n"
                                         "dut2 od off 0\n"
                                         "* the gate alone, at three times the voltage\n"
                                         "egate high 0 x 0 3\n"
                                         "rgate high g 10k\n"
                                         "dut3 0 g 0\n"
                                         ".dc vdrain <-drain> <+drain> <+drain*0.125>\n"};

/* The shunt holds a part without a breakdown at a voltage that shows if it gets one. */
static const struct bench_plan breakdown = {
    "breakdown",
    AT_THREE_TEMPERATURES,
    "iforce 0 d 0\n"
    "rshunt d 0 10meg\n"
    "voff off 0 <+off>\n"
    "dut d off 0\n"
    ".dc iforce <+>250u <+>1m <+>250u\n",
    {{"breakdown", "V", "at 250 uA", "dc find {abs(v(d))} at=<+>250u", "breaks_down"}}};

static const struct bench_plan capacitance = {
    "capacitance",
    AT_THREE_TEMPERATURES,
    "vsupply supply 0 <+drain>\n"
    "vinput in 0 dc <+off> ac 1\n"
    "dut1 supply in 0\n"
    "voutput out 0 dc <+drain> ac 1\n"
    "vfeedback fb 0 <+off>\n"
    "dut2 out fb 0\n"
    "* conducting\n"
    "vhalf half 0 dc <+half> ac 1\n"
    "vactive active 0 <+drain>\n"
    "dut3 active half 0\n"
    "* in reverse\n"
    "voff off 0 <+off>\n"
    "ibody body 0 dc <+current*0.1> ac 1\n"
    "dut4 body off 0\n"
    ".ac dec 1 1k 1g\n",
    {{"input_capacitance", "F", "off, at <drain> V and 1 MHz", CAPACITANCE_AT("vinput"), NULL},
     {"output_capacitance", "F", "off, at <drain> V and 1 MHz", CAPACITANCE_AT("voutput"), NULL},
     {"reverse_capacitance", "F", "off, at <drain> V and 1 MHz", CAPACITANCE_AT("vfeedback"), NULL},
     {"transconductance", "S", "at <drain> V, with <+half> V on the gate",
      "ac find {abs(i(vactive))} at=1k", NULL}}};

static const struct bench_plan switching = {
    "switching",
    AT_NOMINAL,
    "vdrive drive 0 pulse(<+off> <+on> <t*0.05> <t*0.05> <t*0.05> <t*10> <t*20>)\n"
    "rdrive drive g <gate_resistance>\n"
    "vsupply supply 0 <+drain>\n"
    "rload supply d <load>\n"
    "cload d 0 {<t*0.005>/<load>}\n"
    "dut d g 0\n"
    ".tran <t*0.01> <t>\n",
    {{"charging", NULL, NULL, "tran trig at=<t*0.075> targ v(g) val=<+nearly_on> cross=1", NULL},
     {"gate_charge", "C", "from <+off> V to <+on> V, switching <drain> V through <load> ohm",
      "tran integ {<->i(vdrive)}", NULL}}};

static const struct bench_plan noise = {
    .name = "noise",
    AT_NOMINAL,
    "vgate g 0 dc <+half> ac 1\nvsupply supply 0 <+drain>\nrload supply d <resistance>\ndut d g "
    "0\n.noise v(d) vgate dec 1 1 10k\n"};

static bool is_on_chip(const struct library_part *part) {
    EACH(model, part->circuit->models)
        if (word_in(word_of((*model)->type), "nmos pmos") &&
            setting_or(&(*model)->settings, "level", 1) > 3)
            return part->pin_count > 3;
    return false;
}

/* In the direction that turns it on. */
struct gate_voltages {
    double threshold, on, off;
};

static struct gate_voltages find_gate_voltages(struct library_part *part) {
    struct probe_result result = probe(part, "vdrain d 0 <+>1\n"
                                             "vgate drive 0 0\n"
                                             "rgate drive g 1meg\n"
                                             "dut d g 0\n"
                                             ".dc vgate <->10 <+>10 <+>0.25\n");
    double least = fabs(probed(&result, "vdrain", 0)),
           most = fabs(probed(&result, "vdrain", result.points - 1));
    int point = result.points - 1;
    while (point > 0 && fabs(probed(&result, "vdrain", point - 1)) > least + 2e-3 * most)
        point--;
    double threshold = result.points ? part->polarity * probed_axis(&result, point) : 1;
    if (threshold <= 0 && !is_on_chip(part))
        return (struct gate_voltages){threshold, 0, floor(threshold) - 1};
    double on = part->supply > 0   ? part->supply
                : is_on_chip(part) ? (threshold <= 0.75 ? 1.8 : 3.3)
                : threshold < 1.5  ? 5
                                   : 10;
    return (struct gate_voltages){threshold, on, 0};
}

void bench_fet(struct library_part *part) {
    const double most_power_ohms = 100;
    struct gate_voltages gate = find_gate_voltages(part);
    double drain = gate.on > 0 && gate.on < 5 ? gate.on : 10;
    set_number(part, "on", gate.on);
    set_number(part, "off", gate.off);
    set_number(part, "swing", gate.on - gate.off);
    set_number(part, "nearly_on", gate.on - 0.1 * (gate.on - gate.off));
    set_number(part, "half", round(10 * (0.7 * gate.threshold + 0.3 * gate.on)) / 10);
    set_number(part, "drain", drain);
    set_number(part, "headroom", gate.on > 0 && gate.threshold > 0 ? 0 : drain);
    struct probe_result result =
        probe(part, "vdrain d 0 <+>0.1\nvgate g 0 <+on>\ndut d g 0\n.op\n");
    double amperes = fabs(probed(&result, "vdrain", 0)),
           current = round_number(amperes > 1e-12 ? amperes : 1e-3);
    if (!part->declared.has_kind && gate.on > 0 && !is_on_chip(part) &&
        0.1 / amperes < most_power_ohms)
        part->kind = PART_POWER_MOSFET;
    if (part->kind == PART_POWER_MOSFET)
        set_number(part, "is_power", 1);
    set_number(part, "current", current);
    set_number(part, "faint", part->kind == PART_POWER_MOSFET ? 250e-6 : current / 100);
    set_number(part, "resistance", 0.1 / current);
    set_number(part, "load", drain / current);
    add_bench(part, &ratings);
    add_bench(part, &transfer);
    add_bench(part, &output);
    if (!is_on_chip(part)) {
        result = probe_plan(part, &breakdown);
        if (probed(&result, "d", 3) / probed(&result, "d", 0) < 1.5)
            set_number(part, "breaks_down", 1);
        add_bench(part, &breakdown);
    }
    add_bench(part, &capacitance);
    if (part->census.has_flicker_noise)
        add_bench(part, &noise);
    result = probe_plan(part, &capacitance);
    double farads = probed_figure(&result, "input_capacitance");
    if (farads > 1e-17) {
        double ohms = round_number(1e-6 / farads);
        set_number(part, "gate_resistance", ohms);
        if (fit_duration(part, &switching, "charging", 20 * ohms * farads))
            add_bench(part, &switching);
    }
    if (part->pin_count > 3 || part->census.uses_ground)
        bench_pins(part);
}
