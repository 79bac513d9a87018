/* Op-amps, comparators and amplifiers of a fixed gain. Terminals: in+, in-, v+, v-, out. The
 * supplies are +-<s>. Feedback comes through a controlled source, which loads nothing. */
#include "library/families.h"

#include "library/probe.h"

#include <math.h>

#define SUPPLIES "vpos pos 0 <s>\nvneg neg 0 <s*-1>\n"
#define AT_SUPPLY "on +-<s> V"

/* A macromodel's clamps are hard to solve from nothing. So a sweep starts in balance, and then goes
 * up and down: node `in` follows three quarters of a sine. The balance is not at 0 V, where all
 * that is left of a signal is rounding. */
#define UP_AND_DOWN(peak)                                                                          \
    "vx x 0 0\nbin in 0 v=<s*0.1>+" peak "*sin(0.5235987756*v(x))\n.dc vx 0 9 1\n"
#define LEVEL "vlevel level 0 <s*0.099>\n"

static const struct bench_plan follower = {
    "follower",
    AT_THREE_TEMPERATURES,
    SUPPLIES "vin in 0 0\n"
             "efeedback inn 0 out 0 1\n"
             "rload out 0 10k\n"
             "dut in inn pos neg out\n"
             ".op\n",
    {{"offset", "V", "as a follower of 0 V", "op find v(out)", NULL},
     {"bias_current", "A", "the mean of both inputs", "op find {-(i(vin)+i(efeedback))/2}", NULL},
     {"offset_current", "A", "in+ less in-", "op find {i(efeedback)-i(vin)}", NULL},
     {"supply_current", "A", AT_SUPPLY, "op find {-i(vpos)}", NULL}}};

static const struct bench_plan swing = {
    "swing",
    AT_THREE_TEMPERATURES,
    SUPPLIES "gfeedback 0 inn out in 0.02\n"
             "rfeedback inn 0 1\n"
             "rload out 0 10k\n"
             "dut 0 inn pos neg out\n" UP_AND_DOWN("<s*1.3>"),
    {{"swing_high", "V", "into 10 kohm, " AT_SUPPLY, "dc max v(out)", NULL},
     {"swing_low", "V", "into 10 kohm, " AT_SUPPLY, "dc min v(out)", NULL}}};

static const struct bench_plan load = {
    "load",
    AT_THREE_TEMPERATURES,
    SUPPLIES LEVEL "vload out forced 0\n"
                   "rload forced in 1\n"
                   "gfeedback 0 inn out level 0.05\n"
                   "rfeedback inn 0 1\n"
                   "dut 0 inn pos neg out\n" UP_AND_DOWN("<s*0.3>"),
    {{"source_limit", "A", "pulled down by <s*0.3> V through 1 ohm", "dc max i(vload)", NULL},
     {"sink_limit", "A", "pulled up by <s*0.3> V through 1 ohm", "dc max {-i(vload)}", NULL}}};

static const struct bench_plan common_mode = {.name = "common_mode",
                                              AT_NOMINAL,
                                              SUPPLIES LEVEL
                                              "rin in inp 1k\n"
                                              "gin 0 inn in 0 1m\n"
                                              "gfeedback 0 inn out level 20u\n"
                                              "rfeedback inn 0 1k\n"
                                              "rload out pos 5k\n"
                                              "dut inp inn pos neg out\n" UP_AND_DOWN("<reach>")};

/* Once the output can go no further, the inputs are pulled apart. */
static const struct bench_plan overdrive = {.name = "overdrive",
                                            AT_NOMINAL,
                                            SUPPLIES
                                            "gfeedback 0 inn out in 1m\n"
                                            "rfeedback inn 0 1k\n"
                                            "rin 0 inp 1k\n"
                                            "rload out 0 10k\n"
                                            "dut inp inn pos neg out\n" UP_AND_DOWN("<reach>")};

/* To beyond any rating, through resistors. */
static const struct bench_plan supplies = {.name = "supplies",
                                           AT_NOMINAL,
                                           "vx x 0 0\n"
                                           "eneg minus 0 x 0 -0.9\n"
                                           "rpos x pos 100\n"
                                           "rneg minus neg 100\n" LEVEL
                                           "gfeedback 0 inn out level 1\n"
                                           "rfeedback inn 0 1\n"
                                           "rload out 0 10k\n"
                                           "dut 0 inn pos neg out\n"
                                           ".dc vx <s> <reach> 5\n"};

#define OPEN_LOOP_GAIN "(v(out)/v(inn))"

static const struct bench_plan gain = {
    "gain",
    AT_THREE_TEMPERATURES,
    SUPPLIES "vin in 0 dc 0 ac 1\n"
             "efeedback inn 0 out in 1\n"
             "rload out 0 10k\n"
             "dut 0 inn pos neg out\n"
             ".ac dec 8 0.01 <highest>\n",
    {{"gain", "dB", "open loop, into 10 kohm", "ac find {20*log10(abs" OPEN_LOOP_GAIN ")} at=0.01",
      NULL},
     {"bandwidth", "Hz", "where the open-loop gain is 1",
      "ac when {log10(abs" OPEN_LOOP_GAIN ")}=0 fall=1", "rolls_off"},
     {"phase_margin", "deg", "at that frequency",
      "ac find {57.29577951*atan2(imag" OPEN_LOOP_GAIN ",real" OPEN_LOOP_GAIN ")} at=bandwidth",
      "rolls_off"}}};

/* Each copy holds its output at 0 V, so what disturbs it appears between its inputs. */
static const struct bench_plan rejection = {
    "rejection",
    AT_NOMINAL,
    SUPPLIES "vcommon common 0 dc 0 ac 1\n"
             "gcommon 0 cinn common 0 1\n"
             "gcout 0 cinn cout 0 1\n"
             "rcinn cinn 0 1\n"
             "rcout cout 0 10k\n"
             "dut1 common cinn pos neg cout\n"
             "vripple ripple 0 dc <s> ac 1\n"
             "grout 0 rinn rout 0 1\n"
             "rrinn rinn 0 1\n"
             "rrout rout 0 10k\n"
             "dut2 0 rinn ripple neg rout\n"
             "iout 0 zout dc 0 ac 1m\n"
             "gzout 0 zinn zout 0 1\n"
             "rzinn zinn 0 1\n"
             "rzout zout 0 10k\n"
             "dut3 0 zinn pos neg zout\n"
             ".ac dec 1 10 <highest>\n",
    {{"common_mode_error", "V/V", "at the input, at 10 Hz", "ac find {abs(v(cout))} at=10", NULL},
     {"supply_error", "V/V", "at the input, from v+ at 10 Hz", "ac find {abs(v(rout))} at=10",
      NULL},
     {"output_impedance", "ohm", "as a follower, at 10 kHz", "ac find {abs(v(zout))*1k} at=10k",
      NULL}}};

/* A controlled source stands for a resistor, and has no noise of its own. */
#define NOISY_FOLLOWER(siemens)                                                                    \
    SUPPLIES "vin in 0 dc 0 ac 1\ngsource in inp in inp " siemens                                  \
             "\ngfeedback 0 inn out 0 " siemens "\nginn inn 0 inn 0 " siemens                      \
             "\ngload out 0 out 0 100u\ndut inp inn pos neg out\n.noise v(out) vin dec 1 1 100k\n"

static const struct bench_plan noise = {"noise",
                                        AT_NOMINAL,
                                        NOISY_FOLLOWER("1"),
                                        {{"noise_density", "V/√Hz", "as a follower, at 1 kHz",
                                          "noise find onoise_spectrum at=1k", NULL}}};

static const struct bench_plan current_noise = {
    .name = "current_noise", AT_NOMINAL, NOISY_FOLLOWER("10u")};

static const struct bench_plan step = {
    "step",
    AT_NOMINAL,
    SUPPLIES
    "iin 0 in pulse(<step*-0.001> <step*0.001> <t*0.02> <t*0.005> <t*0.005> <t*0.495> <t*2>)\n"
    "rin in 0 1k\n"
    "cin in 0 <t*2e-6>\n"
    "gfeedback 0 inn out in {<feedback>/<source_ohms>}\n"
    "rfeedback inn 0 <source_ohms>\n"
    "rload out 0 10k\n"
    "dut 0 inn pos neg out\n"
    ".tran <t*0.005> <t> <t*0.01>\n",
    {{"rising", NULL, NULL,
      "tran trig v(out) val=<step*-0.5> rise=1 targ v(out) val=<step*0.5> rise=1", NULL},
     {"falling", NULL, NULL,
      "tran trig v(out) val=<step*0.5> fall=1 targ v(out) val=<step*-0.5> fall=1", NULL},
     {"slower", NULL, NULL, "tran param={2*max(rising,falling)}", NULL},
     {"slew_rate", "V/s", "rising, in the middle of a step of <step*2> V",
      "tran param={<step>/rising}", NULL},
     {"slew_rate_falling", "V/s", "in the middle of a step of <step*2> V",
      "tran param={<step>/falling}", NULL}}};

struct loop {
    double bandwidth; /* NaN if the gain never falls to 1 */
    double feedback;  /* the most that leaves it a good phase margin */
    double closed_bandwidth;
};

static struct loop probe_loop(struct library_part *part) {
    const double most_lag = 130 * M_PI / 180;
    struct probe_result result = probe_plan(part, &gain);
    struct loop loop = {NAN, 1, NAN};
    double complex before = 1;
    double lag = 0;
    for (int point = 0; point < result.points && isnan(loop.bandwidth); point++) {
        double complex open =
            -probed_phasor(&result, "out", point) / probed_phasor(&result, "inn", point);
        lag -= carg(open / before), before = open;
        /* Two low poles and a zero may lag as much, far below the bandwidth. */
        if (lag > most_lag && cabs(open) > 1 && cabs(open) < 100 && isnan(loop.closed_bandwidth))
            loop.feedback = round_down(1 / cabs(open)),
            loop.closed_bandwidth = probed_axis(&result, point);
        if (cabs(open) < 1)
            loop.bandwidth = probed_axis(&result, point);
    }
    loop.closed_bandwidth = fmin(loop.closed_bandwidth, loop.bandwidth);
    return loop;
}

/* An input of low impedance is that of a current-feedback amplifier, whose loop a resistor sets. */
static bool has_current_feedback(struct library_part *part) {
    struct probe_result result =
        probe(part, SUPPLIES
              "vin in 0 0\nrload out 0 10k\ndut 0 in pos neg out\n.dc vin -0.05 0.05 0.1\n");
    return fabs(probed(&result, "vin", 1) - probed(&result, "vin", 0)) > 1e-4;
}

void bench_op_amp(struct library_part *part) {
    double rail = part->supply / 2;
    set_number(part, "highest", 1e10);
    struct loop loop = probe_loop(part);
    if (!isnan(loop.bandwidth))
        set_number(part, "rolls_off", 1);
    set_number(part, "highest",
               isnan(loop.bandwidth) ? 1e8 : fmax(1e5, pow(10, ceil(log10(3 * loop.bandwidth)))));
    add_bench(part, &follower);
    add_bench(part, &swing);
    add_bench(part, &load);
    add_bench_within_reach(part, &common_mode, (double[]){1.2 * rail, 0.8 * rail, 0.3 * rail}, 3);
    add_bench_within_reach(part, &overdrive, (double[]){1.7 * rail, 1.1 * rail, 0.7 * rail}, 3);
    add_bench_within_reach(part, &supplies, (double[]){fmax(36, rail + 6), rail + 6}, 2);
    add_bench(part, &gain);
    add_bench(part, &rejection);
    add_bench(part, &noise);
    bool is_current_fed = has_current_feedback(part);
    if (!is_current_fed)
        add_bench(part, &current_noise);
    set_number(part, "step", round_down(0.4 * rail));
    set_number(part, "feedback", is_current_fed ? 1 : loop.feedback);
    set_number(part, "source_ohms", is_current_fed ? 1e3 : 1);
    if (!isnan(loop.bandwidth) && fit_duration(part, &step, "slower", 100 / loop.closed_bandwidth))
        add_bench(part, &step);
}

/* The pull-up serves an open collector. */
#define COMPARING SUPPLIES "rpull pos out 10k\ndut in 0 pos neg out\n"

static const struct bench_plan levels = {
    "levels",
    AT_THREE_TEMPERATURES,
    COMPARING "vin in 0 0\n.dc vin -0.1 0.1 0.2\n",
    {{"output_high", "V", AT_SUPPLY ", pulled up by 10 kohm", "dc max v(out)", NULL},
     {"output_low", "V", AT_SUPPLY ", pulled up by 10 kohm", "dc min v(out)", NULL},
     {"bias_current", "A", "into in+, at 0.1 V", "dc find {-i(vin)} at=0.1", NULL},
     {"supply_current", "A", AT_SUPPLY ", with the output high", "dc find {-i(vpos)} at=0.1",
      NULL}}};

static const struct bench_plan threshold = {
    "threshold",
    AT_THREE_TEMPERATURES,
    COMPARING "vx x 0 0\nbin in 0 v=<centre>+1e-4*sinh(v(x))\n.dc vx -7.5 7.5 1\n",
    {{"offset", "V", "rising, in steps that grow from 0.1 mV at <centre> V",
      "dc find v(in) when v(out)=<middle> rise=1", NULL}}};

static const struct bench_plan inputs = {
    .name = "inputs",
    AT_NOMINAL,
    SUPPLIES
    "rpull pos out 10k\nrin in inp 1k\nvapart inn inp 0.1\ndut inp inn pos neg out\n" UP_AND_DOWN(
        "<reach>")};

static const struct bench_plan impedances = {
    .name = "impedances",
    AT_NOMINAL,
    COMPARING "vin in 0 dc -0.1 ac 1\niout 0 out dc 0 ac 1m\n.ac dec 1 1 100meg\n"};

static const struct bench_plan response = {
    "response",
    AT_NOMINAL,
    COMPARING "iin 0 in pulse(-1m 1m <t*0.02> <t*0.01> <t*0.01> <t*0.49> <t*2>)\n"
              "rin in 0 100\n"
              "cin in 0 <t*2e-5>\n"
              ".tran <t*0.005> <t> <t*0.01>\n",
    {{"delay_rising", "s", "after a step from -0.1 V to 0.1 V",
      "tran trig v(in) val=0 rise=1 targ v(out) val=<middle> rise=1", NULL},
     {"delay_falling", "s", "after a step from 0.1 V to -0.1 V",
      "tran trig v(in) val=0 fall=1 targ v(out) val=<middle> fall=1", NULL},
     {"slower", NULL, NULL, "tran param={max(delay_rising,delay_falling)}", NULL}}};

void bench_comparator(struct library_part *part) {
    struct probe_result result = probe_plan(part, &levels);
    double middle = (probed(&result, "out", 0) + probed(&result, "out", 1)) / 2;
    set_number(part, "middle", isnan(middle) ? 0 : round(10 * middle) / 10);
    add_bench(part, &levels);
    /* Each sweep is finest where the one before crossed. */
    set_number(part, "centre", 0);
    for (int sweep = 0; sweep < 3; sweep++) {
        result = probe_plan(part, &threshold);
        double offset = probed_figure(&result, "offset");
        set_number(part, "centre",
                   isnan(offset) ? number_of(part, "centre") : round(1e5 * offset) / 1e5);
    }
    add_bench(part, &threshold);
    double rail = part->supply / 2;
    add_bench_within_reach(part, &inputs, (double[]){1.2 * rail, 0.8 * rail, 0.3 * rail}, 3);
    add_bench(part, &impedances);
    if (fit_duration(part, &response, "slower", 1e-5))
        add_bench(part, &response);
}

/* An amplifier of a fixed gain needs no feedback. */
#define AMPLIFYING SUPPLIES "rload out 0 10k\ndut in 0 pos neg out\n"

static const struct bench_plan transfer = {
    "transfer",
    AT_THREE_TEMPERATURES,
    AMPLIFYING "vin in 0 0\n.dc vin <small*-1> <small> <small*2>\n",
    {{"low", NULL, NULL, "dc min v(out)", NULL},
     {"high", NULL, NULL, "dc max v(out)", NULL},
     {"gain", "V/V", "between +-<small> V", "dc param={(high-low)/<small*2>}", NULL},
     {"offset", "V", "at the input", "dc param={(high+low)/2/gain}", NULL},
     {"bias_current", "A", "into in+", "dc avg {-i(vin)}", NULL},
     {"supply_current", "A", AT_SUPPLY, "dc avg {-i(vpos)}", NULL}}};

static const struct bench_plan range = {
    "swing",
    AT_NOMINAL,
    AMPLIFYING UP_AND_DOWN("<reach>"),
    {{"swing_high", "V", "into 10 kohm, " AT_SUPPLY, "dc max v(out)", NULL},
     {"swing_low", "V", "into 10 kohm, " AT_SUPPLY, "dc min v(out)", NULL}}};

static const struct bench_plan roll_off = {
    "frequency",
    AT_THREE_TEMPERATURES,
    AMPLIFYING "vin in 0 dc <small> ac 1\n"
               "vcommon common 0 dc <s*0.1> ac 1\nvapart cinp common <small>\nrcout cout 0 "
               "10k\ndut2 cinp common pos neg cout\n"
               ".ac dec 8 10 1g\n",
    {{"flat", NULL, NULL, "ac find {abs(v(out))} at=10", NULL},
     {"bandwidth", "Hz", "where the gain has fallen by 3 dB",
      "ac when {abs(v(out))/flat}=0.7071 fall=1", NULL},
     {"common_mode_error", "V/V", "at the input, at 10 Hz", "ac find {abs(v(cout)/v(out))} at=10",
      NULL}}};

static const struct bench_plan large_step = {
    "step",
    AT_NOMINAL,
    AMPLIFYING
    "iin 0 in pulse(<small*-0.01> <small*0.01> <t*0.02> <t*0.005> <t*0.005> <t*0.495> <t*2>)\n"
    "rin in 0 100\ncin in 0 <t*2e-5>\n.tran <t*0.005> <t> <t*0.01>\n",
    {{"rise_time", "s", "through the middle half of a step of <small*2> V at the input",
      "tran trig v(out) val=<low> rise=1 targ v(out) val=<high> rise=1", NULL}}};

void bench_amplifier(struct library_part *part) {
    double rail = part->supply / 2;
    set_number(part, "small", 1e-3);
    struct probe_result result = probe_plan(part, &transfer);
    double ratio = fmax(probed_figure(&result, "gain"), 0.1);
    set_number(part, "small", round_down(0.3 * rail / ratio));
    result = probe_plan(part, &transfer);
    double low = probed_figure(&result, "low"), high = probed_figure(&result, "high");
    set_number(part, "low", low + (high - low) / 4);
    set_number(part, "high", high - (high - low) / 4);
    add_bench(part, &transfer);
    add_bench_within_reach(part, &range, (double[]){1.2 * rail, 0.6 * rail}, 2);
    add_bench(part, &roll_off);
    if (high > low && fit_duration(part, &large_step, "rise_time", 1e-5))
        add_bench(part, &large_step);
}
