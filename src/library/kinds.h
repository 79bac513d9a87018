/* The kinds of part that have a datasheet. */
#ifndef SNA_LIBRARY_KINDS_H
#define SNA_LIBRARY_KINDS_H

#include "base/text.h"

enum part_kind {
    PART_GENERAL,
    PART_DIODE,
    PART_ZENER,
    PART_LED,
    PART_BJT,
    PART_FET,
    PART_POWER_MOSFET,
    PART_OP_AMP,
    PART_COMPARATOR,
    PART_AMPLIFIER,
    PART_REGULATOR,
    PART_REFERENCE,
    PART_SHUNT_REFERENCE,
    PART_RESISTOR,
    PART_CAPACITOR,
    PART_INDUCTOR,
    PART_NETWORK,
    PART_TRANSFORMER,
    PART_LOGIC,
    PART_LATCH,
    PART_FLIP_FLOP,
    PART_KIND_COUNT
};

const char *kind_name(enum part_kind kind);
/* With blanks between, in the order of their numbers. */
const char *terminal_names(enum part_kind kind);
/* The place of a word in a list with blanks between, or -1. */
int place_in_list(struct word word, const char *list);
struct word word_at(const char *list, int place);

#endif
