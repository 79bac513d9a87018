/* The bench for any part. Each pin gets a source through a resistor, so that nothing floats and
 * nothing is forced. */
#include "library/families.h"

#include "library/bench.h"
#include "library/hints.h"

/* The first pins suit a transistor's collector, base and emitter. Later ones all differ. */
static double bias_of(const struct library_part *part, int pin) {
    static const double first[] = {3, 1.2, 0.1, -0.4};
    enum pin_role role = part->roles && pin < part->pin_count ? part->roles[pin] : ROLE_UNKNOWN;
    double supply = part->declared.supply > 0 ? part->declared.supply : 5;
    if (role == ROLE_GROUND || (role == NEGATIVE_SUPPLY && is_named_ground(pin_name(part, pin))))
        return 0;
    if (role == POSITIVE_SUPPLY || role == NEGATIVE_SUPPLY)
        return role == POSITIVE_SUPPLY ? supply : -supply;
    return part->polarity * supply / 5 *
           (pin < COUNT_OF(first) ? first[pin] : (pin * 7 % 23 - 8) / 10.0);
}

void bench_pins(struct library_part *part) {
    struct arena *arena = part->job->arena;
    struct text cards = text_in(arena), nodes = text_in(arena);
    int count = part->pin_count ? part->pin_count : 1;
    set_number(part, "reach", part->declared.supply > 0 ? part->declared.supply : 5);
    for (int pin = 1; pin <= count; pin++) {
        text_printf(&cards, "vpin%d src%d 0 dc %g ac %g\nrpin%d src%d pin%d 100\n", pin, pin,
                    bias_of(part, pin - 1), 1.0 / pin, pin, pin, pin);
        text_printf(&nodes, " pin%d", pin);
    }
    /* Both signs on the first two pins reach each region of a transistor of either polarity. */
    text_printf(&cards,
                "%s.op\n.dc vpin1 <reach*-0.98> <reach*1.02> <reach*0.5>%s\n.ac dec 1 1 1g\n",
                part_on_nodes(part, nodes.bytes),
                count > 1 ? " vpin2 <reach*-0.84> <reach*0.76> <reach*0.8>" : "");
    add_bench(part, &(struct bench_plan){.name = "pins", AT_THREE_TEMPERATURES, cards.bytes});
}
