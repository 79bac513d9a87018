/* Resistors, capacitors, inductors, transformers and other passive networks. */
#include "library/families.h"

#include "library/probe.h"

#include <math.h>

/* A source behind a resistor suits a short as well as an open circuit. */
#define DRIVEN_PART "vdrive drive 0 dc 0 ac 1\nrdrive drive a 50\ndut a 0\n"
#define IMPEDANCE "(-v(a)/i(vdrive))"
#define TWO_PI "6.283185307"

static const struct bench_plan resistance = {
    "resistance",
    AT_THREE_TEMPERATURES,
    DRIVEN_PART ".dc vdrive <volts*-0.5> <top> <volts*1.5>\n",
    {{"resistance", "ohm", "at <volts> V through 50 ohm", "dc find {" IMPEDANCE "} at=<volts>",
      "conducts"},
     {"leakage", "A", "at <volts> V", "dc find {-i(vdrive)} at=<volts>", "blocks"}}};

static const struct bench_plan impedance = {
    "impedance",
    AT_THREE_TEMPERATURES,
    DRIVEN_PART ".ac dec 2 1 10g\n",
    {{"capacitance", "F", "at <test> Hz",
      "ac find {imag(1/" IMPEDANCE ")/(" TWO_PI "*<test>)} at=<test>", "is_capacitor"},
     {"dissipation", "", "at <test> Hz",
      "ac find {abs(real(" IMPEDANCE ")/imag(" IMPEDANCE "))} at=<test>", "is_capacitor"},
     {"inductance", "H", "at <test> Hz",
      "ac find {imag(" IMPEDANCE ")/(" TWO_PI "*<test>)} at=<test>", "is_inductor"},
     {"series_resistance", "ohm", "at <test> Hz", "ac find {real(" IMPEDANCE ")} at=<test>",
      "is_inductor"}}};

static const struct bench_plan resonance = {
    "resonance",
    AT_NOMINAL,
    DRIVEN_PART ".ac lin 25 <near*0.7> <near*1.3>\n",
    {{"resonance", "Hz", "where the reactance changes sign", "ac when {imag(<passing>)}=0 cross=1",
      NULL},
     {"series_resistance", "ohm", "at the resonance", "ac find {real(" IMPEDANCE ")} at=resonance",
      "is_capacitor"}}};

/* A core saturates with current, and a ceramic with voltage. */
static const struct bench_plan biased = {
    "bias",
    AT_NOMINAL,
    "vdrive drive 0 dc <bias> ac 1\nrdrive drive a 50\ndut1 a 0\n"
    "vhigh high 0 dc <bias*10> ac 1\nrhigh high b 50\ndut2 b 0\n"
    ".ac dec 1 <test*0.1> <test*10>\n",
    {{"capacitance_biased", "F", "at <bias> V",
      "ac find {imag(1/" IMPEDANCE ")/(" TWO_PI "*<test>)} at=<test>", "is_capacitor"},
     {"inductance_biased", "H", "at <bias*0.02> A",
      "ac find {imag(" IMPEDANCE ")/(" TWO_PI "*<test>)} at=<test>", "is_inductor"}}};

static const struct bench_plan decoupling = {
    "decoupling",
    AT_THREE_TEMPERATURES,
    "vsupply a 0 dc <supply> ac 1\ndut a 0\n.op\n.ac dec 1 1k 1g\n",
    {{"capacitance", "F", "at <supply> V and 1 MHz", CAPACITANCE_AT("vsupply"), NULL},
     {"leakage", "A", "at <supply> V", "op find {-i(vsupply)}", NULL}}};

/* Of an impedance, by its angle at the lowest frequency where it is clearly not a resistance. */
static enum part_kind sort_of_impedance(struct library_part *part, double *test) {
    struct probe_result result = probe(part, DRIVEN_PART ".ac dec 1 1 1g\n");
    const double highest_for_reactance = 1e7;
    double complex at_first = -probed_phasor(&result, "a", 0) / probed_phasor(&result, "vdrive", 0);
    for (int point = 0; point < result.points; point++) {
        double complex z =
            -probed_phasor(&result, "a", point) / probed_phasor(&result, "vdrive", point);
        double hertz = probed_axis(&result, point);
        /* A resistor has its stray reactance too, but only high up. */
        bool is_stray =
            hertz > highest_for_reactance && creal(at_first) > 1 && creal(at_first) < 1e8;
        if (fabs(cimag(z)) < 2 * fabs(creal(z)) || is_stray || (cimag(z) < 0 && hertz > 1e3))
            continue;
        *test = fmax(hertz, cimag(z) < 0 && cabs(z) * hertz < 1e4 ? 100 : 1e3);
        return cimag(z) < 0 ? PART_CAPACITOR : PART_INDUCTOR;
    }
    *test = 1e3;
    return PART_RESISTOR;
}

/* Controlled sources may stand for a core or a dielectric, as long as the part is no source and no
 * clamp. */
static bool acts_passively(struct library_part *part) {
    const struct census *census = &part->census;
    if (part->pin_count != 2 || census->transistors || census->of_kind[ELEMENT_DIODE])
        return false;
    connect_pins(part, (int[]){0, 1}, 2, PIN_OPEN);
    struct probe_result result = probe(part, DRIVEN_PART ".dc vdrive -2 2 1\n");
    double full = probed(&result, "vdrive", 4), allowed = 0.05 * fabs(full) + 1e-12;
    return full <= 0 && fabs(probed(&result, "vdrive", 0) + full) < allowed &&
           fabs(2 * probed(&result, "vdrive", 3) - full) < allowed &&
           (census->of_kind[ELEMENT_CAPACITOR] || census->of_kind[ELEMENT_INDUCTOR] ||
            fabs(full) > 1e-6);
}

bool find_passive(struct library_part *part) {
    if (part->declared.pins.count)
        return true;
    if (!part->census.elements || part->pin_count < 2 ||
        (!part->census.is_passive && !acts_passively(part)))
        return false;
    if (part->pin_count == 2)
        connect_pins(part, (int[]){0, 1}, 2, PIN_OPEN);
    if (part->pin_count == 2 && pin_is_ground(part, 0))
        connect_pins(part, (int[]){1, 0}, 2, PIN_OPEN);
    part->kind = part->pin_count == 2 && !(part->census.is_passive && part->census.uses_ground)
                     ? PART_RESISTOR
                 : part->pin_count > 2 && part->census.of_kind[ELEMENT_COUPLING] ? PART_TRANSFORMER
                                                                                 : PART_NETWORK;
    return true;
}

/* The first frequency at which the reactance changes sign, to a few percent; else NaN. */
static double find_resonance(struct library_part *part) {
    struct probe_result result = probe(part, DRIVEN_PART ".ac dec 20 <test> 100g\n");
    for (int point = 1; point < result.points; point++)
        if (cimag(probed_phasor(&result, "a", point - 1)) *
                cimag(probed_phasor(&result, "a", point)) <
            0) {
            double hertz = probed_axis(&result, point), unit = pow(10, floor(log10(hertz)) - 1);
            return unit * floor(hertz / unit * 0.95);
        }
    return NAN;
}

/* A leakage is the small difference of the currents that the voltage would drive through the series
 * resistance. In doubles, these must stay below some hundred amperes. */
static double leakage_volts(const struct library_part *part) {
    const double most_amperes = 100;
    double volts = 10;
    EACH(element, part->circuit->elements)
        if (element->kind == ELEMENT_RESISTOR && element->value > 0)
            volts = fmin(volts, most_amperes * element->value);
    return round_down(fmax(volts, 0.1));
}

void bench_passive(struct library_part *part) {
    if (part->kind == PART_CAPACITOR && part->census.transistors && part->supply > 0) {
        set_number(part, "supply", part->supply);
        add_bench(part, &decoupling);
        return;
    }
    if (part->kind == PART_NETWORK || pin_on(part, 1) == NOT_FOUND ||
        (part->pin_count != 2 && !part->declared.pins.count)) {
        bench_pins(part);
        return;
    }
    double test;
    enum part_kind kind = sort_of_impedance(part, &test);
    if (!part->declared.has_kind)
        part->kind = kind;
    bool is_capacitor = part->kind == PART_CAPACITOR;
    if (part->kind != PART_RESISTOR)
        set_number(part, is_capacitor ? "is_capacitor" : "is_inductor", 1);
    set_number(part, is_capacitor ? "blocks" : "conducts", 1);
    set_number(part, "test", test);
    set_number(part, "bias", is_capacitor ? 5 : 50);
    /* The one of the two that passes smoothly through zero. */
    set_text(part, "passing", is_capacitor ? IMPEDANCE : "1/" IMPEDANCE);
    double volts = is_capacitor && part->census.is_linear ? leakage_volts(part) : 10;
    set_number(part, "volts", volts);
    set_number(part, "top", part->census.is_linear ? volts : 10 * volts);
    add_bench(part, &resistance);
    add_bench(part, &impedance);
    double near = part->kind == PART_RESISTOR ? NAN : find_resonance(part);
    set_number(part, "near", near);
    if (!isnan(near))
        add_bench(part, &resonance);
    if (!part->census.is_linear)
        add_bench(part, &biased);
    if (part->census.uses_ground)
        bench_pins(part);
}

/* Sets each pin's winding, which is the first pin that it is joined to by copper. */
static void find_windings(int *windings, struct library_part *part, const char *nodes) {
    const double most_copper_ohms = 1e5;
    struct arena *arena = part->job->arena;
    for (int pin = 0; pin < part->pin_count; pin++)
        windings[pin] = pin;
    for (int first = 0; first < part->pin_count; first++) {
        if (windings[first] != first)
            continue;
        struct text cards = text_in(arena);
        for (int pin = 0; pin < part->pin_count; pin++)
            text_printf(&cards, "r%d p%d 0 %g\n", pin, pin, most_copper_ohms);
        text_printf(&cards, "vdrive p%d 0 1\ndut%s\n.op\n", first, nodes);
        struct probe_result result = probe(part, cards.bytes);
        for (int pin = first + 1; pin < part->pin_count; pin++)
            if (probed(&result, format_string(arena, "p%d", pin), 0) > 0.5)
                windings[pin] = first;
    }
}

/* The first winding is driven. The others are open on one copy, and shorted on another. */
void bench_transformer(struct library_part *part) {
    struct arena *arena = part->job->arena;
    struct text all = text_in(arena), open = text_in(arena), shorted = text_in(arena),
                cards = text_in(arena);
    int *windings = NEW_ARRAY(arena, int, part->pin_count), secondaries = 0;
    for (int pin = 0; pin < part->pin_count; pin++)
        text_printf(&all, " p%d", pin), part->terminals[pin] = pin;
    find_windings(windings, part, text_string(&all));
    for (int pin = 0; pin < part->pin_count; pin++) {
        bool is_last = true;
        for (int later = pin + 1; later < part->pin_count; later++)
            is_last &= windings[later] != windings[pin];
        text_printf(&open, pin == 0 ? " a" : is_last ? " 0" : " open%d", pin + 1);
        text_printf(&shorted, pin == 0 ? " b" : is_last ? " 0" : " short%d", pin + 1);
        if (pin == 0 || is_last)
            continue;
        text_printf(&cards, "ropen%d open%d 0 10meg\nrshort%d short%d 0 %s\n", pin + 1, pin + 1,
                    pin + 1, pin + 1, windings[pin] == pin ? "1m" : "10meg");
        if (windings[pin] == pin)
            add_figure(
                &cards, part,
                &(struct figure_plan){
                    secondaries++ ? format_string(arena, "turns_ratio_%d", secondaries)
                                  : "turns_ratio",
                    "",
                    format_string(arena, "of the winding on pin %.*s to the first, at 10 kHz",
                                  WORD(pin_name(part, pin))),
                    format_string(arena, "ac find {abs(v(open%d)/v(a))} at=10k", pin + 1), NULL});
    }
    text_printf(&cards,
                "vdrive drive 0 dc 1 ac 1\nrdrive drive a 50\ndut1%s\n"
                "vshort short 0 dc 0 ac 1\nrshort short b 50\ndut2%s\n.op\n.ac dec 2 1 1g\n",
                text_string(&open), text_string(&shorted));
    add_bench(part,
              &(struct bench_plan){
                  "windings",
                  AT_THREE_TEMPERATURES,
                  cards.bytes,
                  {{"resistance", "ohm", "of the first winding", "op find {" IMPEDANCE "}", NULL},
                   {"inductance", "H", "of the first winding, at 10 kHz",
                    "ac find {imag(" IMPEDANCE ")/(" TWO_PI "*10k)} at=10k", NULL},
                   {"leakage_inductance", "H", "with the other windings shorted, at 100 kHz",
                    "ac find {imag(-v(b)/i(vshort))/(" TWO_PI "*100k)} at=100k", NULL}}});
    bench_pins(part);
}
