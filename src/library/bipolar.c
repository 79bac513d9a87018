/* Bipolar transistors and Darlingtons. Terminals: collector, base, emitter. */
#include "library/families.h"

#include "library/probe.h"

#include <math.h>

/* The emitter's current is forced, so that no bias depends on the gain. */
static const struct bench_plan gain = {
    "gain",
    AT_THREE_TEMPERATURES,
    "vx x 0 0\n"
    "bemitter e 0 i=<+>" DECADES "\n"
    "vbase b 0 0\n"
    "vcollector c 0 <+>5\n"
    "dut1 c b e\n"
    "* upside down\n"
    "breverse rc 0 i=<+>0.1*" DECADES "\n"
    "vreverse rb 0 0\n"
    "vemitter supply 0 <+>2\n"
    "remitter supply re 10\n"
    "dut2 rc rb re\n"
    ".dc vx -7 <top> 0.5\n",
    {{"gain", "", "at <current> A and 5 V", "dc find {i(vcollector)/i(vbase)} at=<decade>", NULL},
     {"gain_low", "", "at 10 uA and 5 V", "dc find {i(vcollector)/i(vbase)} at=-5", NULL},
     {"base_drop", "V", "at <current> A and 5 V", "dc find {abs(v(e))} at=<decade>", NULL},
     {"reverse_gain", "", "at <current*0.1> A and 2 V",
      "dc find {i(vemitter)/i(vreverse)} at=<decade>", NULL}}};

static const struct bench_plan saturation = {
    "saturation",
    AT_THREE_TEMPERATURES,
    "vx x 0 0\n"
    "bcollector 0 c i=<+current>*" DECADES "\n"
    "bbase 0 b i=<+current*0.1>*" DECADES "\n"
    "rshunt c 0 <load*100>\n"
    "dut c b 0\n"
    ".dc vx -2 1 0.5\n",
    {{"saturation", "V", "at <current> A, with <current*0.1> A into the base",
      "dc find {abs(v(c))} at=0", NULL}}};

static const struct bench_plan output = {
    "output",
    AT_THREE_TEMPERATURES,
    "vx x 0 0\n"
    "ibase 0 b <+base>\n"
    "vactive x c 0\n"
    "dut1 c b 0\n"
    "* cut off, at ten times the voltage\n"
    "ehigh high 0 x 0 10\n"
    "vleak high series 0\n"
    "rseries series off 10k\n"
    "dut2 off 0 0\n"
    "* the emitter junction in reverse\n"
    "remitter x e 10k\n"
    "dut3 0 0 e\n"
    ".dc vx 0 <+>20 <+>2\n",
    {{"at_10", NULL, NULL, "dc find {abs(i(vactive))} at=<+>10", NULL},
     {"at_20", NULL, NULL, "dc find {abs(i(vactive))} at=<+>20", NULL},
     {"output_conductance", "S", "from 10 V to 20 V, with <base> A into the base",
      "dc param={(at_20-at_10)/10}", NULL},
     {"leakage", "A", "at 20 V, with the base on the emitter", "dc find {abs(i(vleak))} at=<+>2",
      NULL}}};

static const struct bench_plan frequency = {
    "frequency",
    AT_THREE_TEMPERATURES,
    "ibase 0 b dc <+base> ac 1m\n"
    "vcollector c 0 <+>5\n"
    "dut1 c b 0\n"
    "* at a high current\n"
    "ihigh 0 hb dc <+base*10> ac 1m\n"
    "vhigh hc 0 <+>2\n"
    "dut2 hc hb 0\n"
    "* saturated\n"
    "isaturated 0 sb dc <+current*0.1> ac 1m\n"
    "rsaturated sc 0 <load>\n"
    "dut3 sc sb 0\n"
    "* cut off\n"
    "voutput oc 0 dc <+>5 ac 1\n"
    "dut4 oc 0 0\n"
    "vinput ie 0 dc <+>0.5 ac 1\n"
    "dut5 0 0 ie\n"
    ".ac dec 1 1k 10g\n",
    {{"transit_frequency", "Hz", "the gain times <slope_at> Hz, with <base> A into the base",
      "ac find {abs(i(vcollector))*<slope_at*1000>} at=<slope_at>", "slope_at"},
     {"output_capacitance", "F", "at 5 V and 1 MHz", CAPACITANCE_AT("voutput"), NULL},
     {"input_capacitance", "F", "at 0.5 V and 1 MHz", CAPACITANCE_AT("vinput"), NULL}}};

static const struct bench_plan switching = {
    "switching",
    AT_NOMINAL,
    "idrive 0 b pulse(<+current*0.1> <-current*0.1> <t*0.1> <t*0.02> <t*0.02> <t*10> <t*20>)\n"
    "rdrive b 0 <load*10>\n"
    "cdrive b 0 {<t*0.002>/<load>}\n"
    "vsupply supply 0 <+>5\n"
    "rload supply c <load>\n"
    "cload c 0 {<t*0.01>/<load>}\n"
    "dut c b 0\n"
    ".tran <t*0.01> <t>\n",
    {{"storage_time", "s", "from <current> A, until the collector is at 2.5 V",
      "tran trig at=<t*0.11> targ v(c) val=<+>2.5 cross=1", NULL}}};

static const struct bench_plan noise = {
    .name = "noise",
    AT_NOMINAL,
    "ibase 0 b dc <+base> ac 1\nvsupply supply 0 <+>5\nrload supply c <load*0.1>\ndut c b "
    "0\n.noise v(c) ibase dec 1 1 10k\n"};

static double gain_at(const struct probe_result *result, int point) {
    return probed(result, "vcollector", point) / probed(result, "vbase", point);
}

/* It is tested a decade below the current at which its gain has halved. */
static void scale_currents(struct library_part *part) {
    enum { AT_1_MA = 8, AT_10_MA = 10, AT_100_MA = 12 };
    set_number(part, "top", 1);
    set_number(part, "decade", -2);
    set_number(part, "current", 1e-2);
    struct probe_result result = probe_plan(part, &gain);
    double peak = gain_at(&result, AT_1_MA);
    int top = AT_10_MA;
    for (; top < result.points && gain_at(&result, top) > peak / 2; top += 2)
        peak = fmax(peak, gain_at(&result, top));
    top = top < result.points ? top : AT_100_MA;
    double decade = -7 + top / 2.0 - 1, current = pow(10, decade),
           base = fabs(probed(&result, "vbase", top - 2));
    set_number(part, "top", decade + 1);
    set_number(part, "decade", decade);
    set_number(part, "current", current);
    set_number(part, "base", round_number(base > 0 ? base : current / 100));
    set_number(part, "load", 5 / current);
}

void bench_bipolar(struct library_part *part) {
    scale_currents(part);
    struct probe_result result = probe_plan(part, &frequency);
    double flat = cabs(probed_phasor(&result, "vcollector", 0));
    for (int point = result.points - 1; point > 0; point--)
        if (cabs(probed_phasor(&result, "vcollector", point)) < flat / 4)
            set_number(part, "slope_at", probed_axis(&result, point));
    add_bench(part, &gain);
    add_bench(part, &saturation);
    add_bench(part, &output);
    add_bench(part, &frequency);
    if (part->census.has_flicker_noise)
        add_bench(part, &noise);
    if (fit_duration(part, &switching, "storage_time", 1e-6))
        add_bench(part, &switching);
    if (part->pin_count > 3 || part->census.uses_ground)
        bench_pins(part);
}
