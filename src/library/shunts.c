/* Shunt references whose voltage a third pin sets. Terminals: cathode, anode, ref. */
#include "library/families.h"

#include "library/probe.h"

#include <math.h>

static const struct bench_plan regulation = {
    "regulation",
    AT_THREE_TEMPERATURES,
    "vx x 0 0\nbforce 0 k i=" DECADES "\nrshunt k 0 100k\nvref k ref 0\ndut k 0 ref\n"
    ".dc vx -5 -1 0.25\n",
    {{"output_voltage", "V", "at 10 mA, with ref on the cathode", "dc find v(k) at=-2", NULL},
     {"idle", NULL, NULL, "dc find v(k) at=-3", NULL},
     {"load_regulation", "ohm", "from 1 mA to 10 mA", "dc param={(output_voltage-idle)/9m}", NULL},
     {"ref_current", "A", "at 10 mA", "dc find i(vref) at=-2", NULL}}};

static const struct bench_plan divided = {
    .name = "divided",
    AT_NOMINAL,
    "vin in 0 0\nrin in k 1k\nrhigh k ref 30k\nrlow ref 0 10k\ndut k 0 ref\n.dc vin 40 -10 -5\n"};

static const struct bench_plan impedance = {
    "impedance",
    AT_THREE_TEMPERATURES,
    "iforce 0 k dc 10m ac 1\nrshunt k 0 100k\ndut k 0 k\n.ac dec 2 10 100meg\n",
    {{"output_impedance", "ohm", "at 10 mA and 1 kHz", "ac find {abs(v(k))} at=1k", NULL}}};

/* It holds a level far more steadily than a transistor does, and a divider doubles that level. */
static bool acts_as_shunt(struct library_part *part) {
    struct probe_result result =
        probe(part, "iforce 0 k 0\nrshunt k 0 100k\ndut k 0 k\n.dc iforce 2m 10m 8m\n");
    double level = probed(&result, "k", 1);
    if (!(level > 0.4 && fabs(level - probed(&result, "k", 0)) < 0.01 * level))
        return false;
    result = probe(part, "iforce 0 k 10m\nrhigh k ref 2k\nrlow ref 0 2k\ndut k 0 ref\n.op\n");
    if (!(fabs(probed(&result, "k", 0) - 2 * level) < 0.05 * level))
        return false;
    /* So does a large MOSFET, but that is a short circuit once it is fully on. */
    set_number(part, "level", level);
    result = probe(part, "vin in 0 <level>\nrin in k 1k\nvref ref 0 <level*2>\ndut k 0 ref\n.op\n");
    return !(fabs(probed(&result, "k", 0)) < 0.05 * level);
}

bool find_shunt_reference(struct library_part *part) {
    if (part->declared.pins.count)
        return true;
    for (int cathode = 0; cathode < 3 && part->definition && part->pin_count == 3; cathode++)
        for (int turn = 1; turn < 3; turn++) {
            connect_pins(part, (int[]){cathode, (cathode + turn) % 3, (cathode + 2 * turn) % 3}, 3,
                         PIN_OPEN);
            part->kind = PART_SHUNT_REFERENCE;
            if (acts_as_shunt(part))
                return true;
        }
    return false;
}

void bench_shunt_reference(struct library_part *part) {
    add_bench(part, &regulation);
    add_bench(part, &divided);
    add_bench(part, &impedance);
}
