/* Regulators and series references. Terminals: in, common, out, enable. A pin that senses the
 * output is tied to it. */
#include "library/families.h"

#include "library/hints.h"
#include "library/probe.h"

#include <math.h>

enum { IN, COMMON, OUT, ENABLE };
enum { MOST_PINS = 8 };

#define LOADED "vin in 0 <+input>\nrload out 0 <load>\ndut in 0 out in\n"

static const struct bench_plan line = {
    "line",
    AT_THREE_TEMPERATURES,
    LOADED "vidle in idle 0\n"
           "ridle unloaded 0 10k\n"
           "dut2 idle 0 unloaded idle\n"
           ".dc vin <+input> <+highest> <+>1\n",
    {{"output_voltage", "V", "from <+input> V, into <load> ohm", "dc find v(out) at=<+input>",
      NULL},
     {"raised", NULL, NULL, "dc find v(out) at=<+highest>", NULL},
     {"line_regulation", "V/V", "from <+input> V to <+highest> V",
      "dc param={<+>(raised-output_voltage)/5}", NULL},
     {"supply_current", "A", "besides that of a load of 10 kohm",
      "dc find {abs(i(vidle)-v(unloaded)/10k)} at=<+input>", NULL}}};

static const struct bench_plan dropout = {
    "dropout",
    AT_THREE_TEMPERATURES,
    LOADED ".dc vin <+input> <+lowest> <->0.1\n",
    {{"regulated", NULL, NULL, "dc find v(out) at=<+input>", NULL},
     {"dropout", "V", "into <load> ohm, where the output has fallen by 2%",
      "dc find {abs(v(in)-v(out))} when {v(out)/regulated}=0.98 fall=1", NULL}}};

static const struct bench_plan load = {
    "load",
    AT_THREE_TEMPERATURES,
    "vin in 0 <+input>\n"
    "iload out 0 0\n"
    "rleast out 0 <load*10>\n"
    "dut in 0 out in\n"
    ".dc iload 0 <+current> <+current*0.25>\n",
    {{"idle", NULL, NULL, "dc find v(out) at=0", NULL},
     {"loaded", NULL, NULL, "dc find v(out) at=<+current>", NULL},
     {"load_regulation", "ohm", "over <current> A", "dc param={(idle-loaded)/<+current>}", NULL}}};

static const struct bench_plan overload = {"overload",
                                           AT_NOMINAL,
                                           "vin in 0 0\n"
                                           "vshort short 0 <+output*0.5>\n"
                                           "rshort short out 0.01\n"
                                           "dut in 0 out in\n"
                                           ".dc vin <+input> <+overloading> <+>5\n",
                                           {{"current_limit", "A", "at half the output voltage",
                                             "dc find {abs(i(vshort))} at=<+input>", NULL}}};

static const struct bench_plan shutdown = {
    "shutdown",
    AT_NOMINAL,
    "vin in 0 <+input>\n"
    "venable enable 0 0\n"
    "rload out 0 <load>\n"
    "dut in 0 out enable\n"
    ".dc venable 0 <+input> <+input*0.5>\n",
    {{"shutdown_current", "A", "with the enable pin at 0 V", "dc find {abs(i(vin))} at=0", NULL}}};

static const struct bench_plan enabling = {"enable",
                                           AT_NOMINAL,
                                           "vin in 0 <+input>\n"
                                           "venable enable 0 0\n"
                                           "rload out 0 <load*10>\n"
                                           "dut in 0 out enable\n"
                                           ".dc venable <+>0.013 <+>2.6 <+>0.05\n",
                                           {{"enable_threshold", "V", "rising, to within 0.05 V",
                                             "dc when {abs(v(out))}=<output*0.5> cross=1", NULL}}};

static const struct bench_plan ripple = {
    "ripple",
    AT_THREE_TEMPERATURES,
    "vin in 0 dc <+input> ac 1\n"
    "rload out 0 <load>\n"
    "dut1 in 0 out in\n"
    "vquiet quiet 0 <+input>\n"
    "iout 0 zout dc 0 ac 1\n"
    "rzout zout 0 <load>\n"
    "dut2 quiet 0 zout quiet\n"
    ".ac dec 1 1 10meg\n",
    {{"ripple_gain", "V/V", "from the input, at 100 Hz", "ac find {abs(v(out))} at=100", NULL},
     {"output_impedance", "ohm", "at 1 kHz", "ac find {abs(v(zout))} at=1k", NULL}}};

static const struct bench_plan noise = {
    "noise",
    AT_NOMINAL,
    "vin in 0 dc <+input> ac 1\nrload out 0 <load>\ndut in 0 out in\n.noise v(out) vin dec 1 1 "
    "100k\n",
    {{"noise_density", "V/√Hz", "at the output, at 1 kHz", "noise find onoise_spectrum at=1k",
      NULL}}};

/* The output's size if it stays put while the input rises by a quarter; else NaN. */
static double regulated_output(struct library_part *part, double input, double ohms) {
    set_number(part, "input", input);
    set_number(part, "load", ohms);
    struct probe_result result =
        probe(part, LOADED ".dc vin <+input> <+input*1.25> <+input*0.25>\n");
    double low = part->polarity * probed(&result, "out", 0),
           high = part->polarity * probed(&result, "out", 1),
           drawn = -part->polarity * probed(&result, "vin", 0);
    bool draws_little = drawn > -1e-9 && drawn < 1.2 * low / ohms + 0.03;
    return low > 0.4 && low < input - 0.5 && fabs(high - low) < 0.02 * low && draws_little ? low
                                                                                           : NAN;
}

/* A forward-biased junction is as steady, but sags under a load. */
static bool regulates(struct library_part *part, double input) {
    double light = regulated_output(part, input, 1e4);
    return !isnan(light) && fabs(regulated_output(part, input, 2e3) - light) < 0.01 * light;
}

/* With the other pins open, then with one of them sensing the output. */
static bool try_output(struct library_part *part, double input) {
    if (regulates(part, input))
        return true;
    for (int sense = 0; sense < part->pin_count; sense++) {
        if (part->terminals[sense] != PIN_OPEN)
            continue;
        part->terminals[sense] = OUT;
        if (regulates(part, input))
            return true;
        part->terminals[sense] = PIN_OPEN;
    }
    return false;
}

/* A pin may be the output if it holds up a load. */
static bool try_input(struct library_part *part, int in, int common, int enable, double input) {
    struct arena *arena = part->job->arena;
    struct text cards = text_in(arena), nodes = text_in(arena);
    bool is_up[MOST_PINS];
    for (int pin = 0; pin < part->pin_count; pin++) {
        text_printf(&nodes,
                    pin == in || pin == enable ? " in"
                    : pin == common            ? " 0"
                                               : " p%d",
                    pin);
        text_printf(&cards, "r%d p%d 0 2k\n", pin, pin);
    }
    text_printf(&cards, "vin in 0 %g\n%s.op\n", part->polarity * input,
                part_on_nodes(part, nodes.bytes));
    struct probe_result result = probe(part, cards.bytes);
    for (int pin = 0; pin < part->pin_count; pin++)
        is_up[pin] = part->polarity * probed(&result, format_string(arena, "p%d", pin), 0) > 0.4 &&
                     fabs(probed(&result, "vin", 0)) < 0.1;
    for (int out = 0; out < part->pin_count; out++) {
        if (!is_up[out])
            continue;
        connect_pins(part, (int[]){in, common, out, enable}, enable == NOT_FOUND ? 3 : 4, PIN_OPEN);
        if (try_output(part, input))
            return true;
    }
    return false;
}

static int connections_of(const struct library_part *part, int pin) {
    int count = 0, node = part->pin_nodes[pin];
    EACH(element, part->circuit->elements)
        count += element->node[0] == node || element->node[1] == node;
    return count;
}

/* Most of a regulator hangs from its common pin. */
static bool may_be_common(const struct library_part *part, int pin) {
    int busier = 0;
    for (int other = 0; other < part->pin_count; other++)
        busier += connections_of(part, other) > connections_of(part, pin);
    return part->pin_count == 3 || busier == 0 || part->roles[pin] == ROLE_GROUND ||
           (part->pin_count == 4 && busier == 1);
}

static bool try_all_pins(struct library_part *part, double input) {
    for (int common = 0; common < part->pin_count; common++)
        for (int enable = NOT_FOUND;
             enable < (part->pin_count > 3 ? part->pin_count : 0) && may_be_common(part, common);
             enable++)
            for (int in = part->pin_count - 1; in >= 0; in--)
                if (in != common && in != enable && common != enable &&
                    try_input(part, in, common, enable, input))
                    return true;
    return false;
}

/* A pin that adjusts the output is the common one of a regulator that has no other. */
static bool try_named_pins(struct library_part *part, double input) {
    int in = pin_with_role(part, ROLE_INPUT), common = pin_with_role(part, ROLE_GROUND),
        out = pin_with_role(part, OUTPUT), enable = pin_with_role(part, ROLE_ENABLE),
        sense = pin_with_role(part, ROLE_SENSE);
    in = in == NOT_FOUND ? pin_with_role(part, POSITIVE_SUPPLY) : in;
    common = common == NOT_FOUND ? sense : common;
    if (in == NOT_FOUND || common == NOT_FOUND || out == NOT_FOUND)
        return false;
    connect_pins(part, (int[]){in, common, out, enable}, enable == NOT_FOUND ? 3 : 4, PIN_OPEN);
    if (sense != NOT_FOUND && sense != common)
        part->terminals[sense] = OUT;
    if (regulates(part, input))
        return true;
    if (enable == NOT_FOUND)
        return false;
    part->terminals[enable] = PIN_GROUNDED;
    return regulates(part, input);
}

bool find_regulator(struct library_part *part) {
    static const struct {
        double input;
        int polarity, most_pins;
    } tries[] = {{8, 1, MOST_PINS}, {8, -1, 4}, {30, 1, 4}, {30, -1, 3}, {4, 1, 4}};
    bool has_pins = part->declared.pins.count;
    if (!part->definition || part->pin_count < 3 ||
        (!has_pins && pin_with_role(part, INVERTING) != NOT_FOUND) ||
        (!part->census.sources && !part->census.of_kind[ELEMENT_DIODE] &&
         part->census.transistors < 3))
        return false;
    for (int i = 0; i < COUNT_OF(tries); i++) {
        double input = part->declared.supply > 0 ? part->declared.supply : tries[i].input;
        part->polarity = tries[i].polarity;
        if (has_pins ? regulates(part, input)
                     : try_named_pins(part, input) ||
                           (part->pin_count <= tries[i].most_pins && try_all_pins(part, input))) {
            part->kind = PART_REGULATOR;
            part->supply = input;
            return true;
        }
    }
    part->polarity = 1;
    return false;
}

void bench_regulator(struct library_part *part) {
    double found_at = part->supply > 0 ? part->supply : 8,
           output = regulated_output(part, found_at, 2e3);
    output = isnan(output) ? found_at / 2 : round(100 * output) / 100;
    double input = part->declared.supply > 0 ? part->declared.supply : ceil(output + 3),
           current = 0.1;
    while (current > 2e-3 &&
           !(fabs(regulated_output(part, input, output / current) - output) < 0.03 * output))
        current /= 10;
    if (current < 0.05 && !part->declared.has_kind)
        part->kind = PART_REFERENCE;
    set_number(part, "input", input);
    set_number(part, "highest", input + 5);
    set_number(part, "overloading", input + 15);
    set_number(part, "lowest", floor(9 * output) / 10);
    set_number(part, "output", output);
    set_number(part, "current", current);
    set_number(part, "load", round_number(output / current));
    add_bench(part, &line);
    add_bench(part, &dropout);
    add_bench(part, &load);
    add_bench(part, &overload);
    if (pin_on(part, ENABLE) != NOT_FOUND) {
        add_bench(part, &shutdown);
        struct probe_result result = probe_plan(part, &enabling);
        if (!isnan(probed_figure(&result, "enable_threshold")))
            add_bench(part, &enabling);
    }
    add_bench(part, &ripple);
    add_bench(part, &noise);
}
