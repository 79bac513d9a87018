#include "library/kinds.h"

static const struct {
    const char *name, *terminals;
} kinds[PART_KIND_COUNT] = {
    [PART_GENERAL] = {"general", ""},
    [PART_DIODE] = {"diode", "anode cathode"},
    [PART_ZENER] = {"zener", "anode cathode"},
    [PART_LED] = {"led", "anode cathode"},
    [PART_BJT] = {"bjt", "collector base emitter"},
    [PART_FET] = {"fet", "drain gate source"},
    [PART_POWER_MOSFET] = {"power-mosfet", "drain gate source"},
    [PART_OP_AMP] = {"op-amp", "in+ in- v+ v- out"},
    [PART_COMPARATOR] = {"comparator", "in+ in- v+ v- out"},
    [PART_AMPLIFIER] = {"amplifier", "in+ in- v+ v- out"},
    [PART_REGULATOR] = {"regulator", "in common out enable"},
    [PART_REFERENCE] = {"reference", "in common out enable"},
    [PART_SHUNT_REFERENCE] = {"shunt-reference", "cathode anode ref"},
    [PART_RESISTOR] = {"resistor", "a b"},
    [PART_CAPACITOR] = {"capacitor", "a b"},
    [PART_INDUCTOR] = {"inductor", "a b"},
    [PART_NETWORK] = {"passive", ""},
    [PART_TRANSFORMER] = {"transformer", ""},
    [PART_LOGIC] = {"logic", "v+ v- in out"},
    [PART_LATCH] = {"latch", "v+ v- in out"},
    [PART_FLIP_FLOP] = {"flip-flop", "v+ v- in out"},
};

const char *kind_name(enum part_kind kind) { return kinds[kind].name; }

const char *terminal_names(enum part_kind kind) { return kinds[kind].terminals; }

int place_in_list(struct word word, const char *list) {
    struct word rest = word_of(list);
    for (int place = 0; rest.length; place++)
        if (word_equal(word_take(&rest), word))
            return place;
    return -1;
}

struct word word_at(const char *list, int place) {
    struct word rest = word_of(list), word = word_take(&rest);
    while (place-- > 0)
        word = word_take(&rest);
    return word;
}
