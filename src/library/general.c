/* The bench for any part. Each pin gets a source through a resistor, so that nothing floats and
 * nothing is forced. */
#include "library/families.h"

#include "library/hints.h"
#include "library/probe.h"

#include <math.h>

struct biasing {
    int positive, negative; /* pins that are taken for supplies besides those named so */
    double scale;           /* of the other pins' voltages */
};

/* NaN if the pin is no supply. */
static double supply_on(const struct library_part *part, struct biasing biasing, int pin) {
    enum pin_role role = part->roles && pin < part->pin_count ? part->roles[pin] : ROLE_UNKNOWN;
    double supply = part->declared.supply > 0 ? part->declared.supply : 5;
    if (role == ROLE_GROUND || (role == NEGATIVE_SUPPLY && is_named_ground(pin_name(part, pin))))
        return 0;
    return role == POSITIVE_SUPPLY || pin == biasing.positive   ? supply
           : role == NEGATIVE_SUPPLY || pin == biasing.negative ? -supply
                                                                : NAN;
}

/* The first pins suit a transistor's collector, base and emitter. Later ones all differ. */
static double bias_of(const struct library_part *part, struct biasing biasing, int pin) {
    static const double first[] = {3, 1.2, 0.1, -0.4};
    double supply = supply_on(part, biasing, pin);
    return !isnan(supply) ? supply
                          : part->polarity * biasing.scale *
                                (pin < COUNT_OF(first) ? first[pin] : (pin * 7 % 23 - 8) / 10.0);
}

/* Both signs on two pins reach each region of a transistor of either polarity. */
static void add_sweep(struct text *cards, const struct library_part *part, struct biasing biasing) {
    int swept[2] = {0, 0}, count = 0;
    for (int pin = 0; pin < part->pin_count && count < 2; pin++)
        if (isnan(supply_on(part, biasing, pin)))
            swept[count++] = pin;
    text_printf(cards, ".dc vpin%d %g %g %g", swept[0] + 1, -4.9 * biasing.scale,
                5.1 * biasing.scale, 2.5 * biasing.scale);
    if (count > 1)
        text_printf(cards, " vpin%d %g %g %g", swept[1] + 1, -4.2 * biasing.scale,
                    3.8 * biasing.scale, 4 * biasing.scale);
    text_add(cards, "\n");
}

static const char *pin_cards(const struct library_part *part, struct biasing biasing,
                             bool has_all_analyses) {
    struct text cards = text_in(part->job->arena), nodes = text_in(part->job->arena);
    for (int pin = 1; pin <= part->pin_count || pin == 1; pin++) {
        text_printf(&cards, "vpin%d src%d 0 dc %g ac %g\nrpin%d src%d pin%d 100\n", pin, pin,
                    bias_of(part, biasing, pin - 1), 1.0 / pin, pin, pin, pin);
        text_printf(&nodes, " pin%d", pin);
    }
    text_printf(&cards, "%s%s", part_on_nodes(part, nodes.bytes), has_all_analyses ? ".op\n" : "");
    add_sweep(&cards, part, biasing);
    text_add(&cards, has_all_analyses ? ".ac dec 1 1 1g\n" : "");
    return cards.bytes;
}

static bool suits(struct library_part *part, struct biasing biasing) {
    struct probe_result result = probe(part, pin_cards(part, biasing, false));
    return is_sane(&result);
}

/* A macromodel without its supplies may have no solution, or one of 1e30 A. Then the other pins
 * are driven more gently, and each pair is tried as the supplies. */
static struct biasing find_biasing(struct library_part *part) {
    enum { MOST_PINS = 10 };
    double scale = part->declared.supply > 0 ? part->declared.supply / 5 : 1;
    struct biasing usual = {NOT_FOUND, NOT_FOUND, scale},
                   gentle = {NOT_FOUND, NOT_FOUND, scale / 5};
    if (!part->circuit || !part->census.sources || suits(part, usual))
        return usual;
    if (suits(part, gentle))
        return gentle;
    int count = part->pin_count <= MOST_PINS ? part->pin_count : 0;
    for (gentle.positive = count - 1; gentle.positive >= 0; gentle.positive--)
        for (gentle.negative = count - 1; gentle.negative >= 0; gentle.negative--)
            if (gentle.positive != gentle.negative && suits(part, gentle))
                return gentle;
    return usual;
}

void bench_pins(struct library_part *part) {
    add_bench(part, &(struct bench_plan){.name = "pins",
                                         AT_THREE_TEMPERATURES,
                                         pin_cards(part, find_biasing(part), true)});
}
