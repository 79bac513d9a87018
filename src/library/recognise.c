/* From a part to its kind, and so to its benches. */
#include "library/families.h"

#include "library/bench.h"

#include <math.h>

static const struct family {
    enum part_kind first, last;
    bool (*find)(struct library_part *part);
    void (*bench)(struct library_part *part);
    int needed_terminals;
} families[] = {
    {PART_RESISTOR, PART_NETWORK, find_passive, bench_passive, 2},
    {PART_TRANSFORMER, PART_TRANSFORMER, find_passive, bench_transformer, 0},
    {PART_DIODE, PART_LED, find_diode, bench_diode, 2},
    {PART_LOGIC, PART_FLIP_FLOP, find_logic_cell, bench_logic_cell, 2},
    {PART_OP_AMP, PART_OP_AMP, find_amplifier, bench_op_amp, 2},
    {PART_COMPARATOR, PART_COMPARATOR, find_amplifier, bench_comparator, 2},
    {PART_AMPLIFIER, PART_AMPLIFIER, find_amplifier, bench_amplifier, 2},
    {PART_SHUNT_REFERENCE, PART_SHUNT_REFERENCE, find_shunt_reference, bench_shunt_reference, 2},
    {PART_REGULATOR, PART_REFERENCE, find_regulator, bench_regulator, 3},
    {PART_BJT, PART_BJT, find_transistor, bench_bipolar, 3},
    {PART_FET, PART_POWER_MOSFET, find_transistor, bench_fet, 3},
};

/* NULL for a general part. */
static const struct family *family_of(enum part_kind kind) {
    for (int i = 0; i < COUNT_OF(families); i++)
        if (kind >= families[i].first && kind <= families[i].last)
            return &families[i];
    return NULL;
}

static void recognise(struct library_part *part) {
    /* The surest and the cheapest tests come first. */
    static bool (*const finders[])(struct library_part *) = {
        find_tie_cell,   find_passive,         find_diode,        find_decoupling_cell,
        find_logic_cell, find_usual_amplifier, find_regulator,    find_shunt_reference,
        find_transistor, find_amplifier,       find_modelled_gate};
    for (int i = 0; i < COUNT_OF(finders); i++) {
        if (finders[i](part))
            return;
        part->supply = part->declared.supply;
    }
    part->kind = PART_GENERAL;
}

static bool connect_as_declared(struct library_part *part, const struct family *family) {
    const word_vector *pins = &part->declared.pins;
    const char *names = terminal_names(part->declared.kind);
    if (pins->count != part->pin_count)
        return job_error(part->job, "declaration", part->card->text,
                         "pins= names %d pins, and '%.*s' has %d", pins->count, WORD(part->name),
                         part->pin_count);
    for (int pin = 0; pin < pins->count; pin++)
        part->terminals[pin] = word_is(pins->items[pin], "ground") ? PIN_GROUNDED
                               : word_is(pins->items[pin], "open")
                                   ? PIN_OPEN
                                   : place_in_list(pins->items[pin], names);
    for (int terminal = 0; terminal < family->needed_terminals; terminal++)
        if (pin_on(part, terminal) == NOT_FOUND)
            return job_error(part->job, "declaration", part->card->text,
                             "pins= gives '%.*s' no pin '%.*s'", WORD(part->name),
                             WORD(word_at(names, terminal)));
    return true;
}

/* Even where the pins are given, probing finds the polarity and the supply. */
static bool follow_declaration(struct library_part *part) {
    const struct family *family = family_of(part->declared.kind);
    bool has_pins = part->declared.pins.count;
    if (has_pins && !connect_as_declared(part, family))
        return false;
    if (family && !family->find(part) &&
        !(has_pins && family->find != find_logic_cell && connect_as_declared(part, family))) {
        job_error(part->job, "declaration", part->card->text, "'%.*s' does not act as a%s %s",
                  WORD(part->name), strchr("aeiou", *kind_name(part->declared.kind)) ? "n" : "",
                  kind_name(part->declared.kind));
        if (!has_pins && *terminal_names(part->declared.kind))
            job_hint(part->job, "say which pin is which with pins=, from these terminals: %s",
                     terminal_names(part->declared.kind));
        return false;
    }
    part->kind = part->declared.kind;
    return true;
}

/* By SPICE's law for silicon, from its value at 27 C. */
static double junction_potential(double nominal, double degrees) {
    const double room = 300.15, room_gap = 1.11509, volts_a_kelvin = 8.617333e-5;
    double kelvin = degrees + 273.15, ratio = kelvin / room,
           gap = 1.16 - 7.02e-4 * kelvin * kelvin / (kelvin + 1108);
    return (nominal - room_gap) * ratio + gap - 3 * volts_a_kelvin * kelvin * log(ratio);
}

/* A fitted junction potential may be so low that heat takes it below 0, and the model then has no
 * capacitance that is a number. */
static void limit_heat(struct library_part *part) {
    const double least_volts = 0.01, step = 5;
    double *degrees = part->declared.temperatures, hottest = degrees[2];
    const struct setting *lowest = NULL;
    EACH(model, part->circuit->models)
        EACH(setting, (*model)->settings)
            if (word_in(word_of(setting->name), "vj vje vjc pe pc") && setting->value > 0 &&
                (!lowest || setting->value < lowest->value))
                lowest = setting;
    while (lowest && degrees[2] > degrees[1] + step &&
           junction_potential(lowest->value, degrees[2]) < least_volts)
        degrees[2] -= step;
    if (lowest && degrees[2] < hottest)
        job_note(
            part->job, "limited-heat", lowest->at,
            "this junction potential falls to 0 V below %g °C, so the part is measured up to %g °C",
            hottest, degrees[2]);
}

bool write_benches(struct library_part *part) {
    if (part->circuit && !part->declared.has_temperatures)
        limit_heat(part);
    part->supply = part->declared.supply;
    if (part->circuit && !part->declared.has_kind)
        recognise(part);
    else if (part->circuit && !follow_declaration(part))
        return false;
    part->is_connected = part->kind != PART_GENERAL;
    part->search_steps = 0;
    const struct family *family = family_of(part->kind);
    (family ? family->bench : bench_pins)(part);
    if (part->declared.has_kind)
        part->kind = part->declared.kind;
    /* Probes that the time limit cut short have shown nothing. */
    return !job_timed_out(part->job);
}

const char *describe_pins(const struct library_part *part) {
    const char *names = terminal_names(part->kind);
    struct text text = text_in(part->job->arena);
    for (int pin = 0; pin < part->pin_count && *names; pin++) {
        int terminal = part->terminals[pin];
        struct word role = terminal >= 0 ? word_at(names, terminal)
                                         : word_of(terminal == PIN_OPEN ? "open" : "ground");
        text_printf(&text, "%s%.*s=%.*s", pin ? " " : "", WORD(pin_name(part, pin)), WORD(role));
    }
    return text.bytes;
}
