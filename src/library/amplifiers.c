/* Which pins of an op-amp or a comparator are which: with the right supplies, a small difference
 * between two pins throws a third from one level to another. */
#include "library/families.h"

#include "library/hints.h"
#include "library/probe.h"

#include <math.h>
#include <stdlib.h>

#define SUPPLIES "vpos pos 0 <s>\nvneg neg 0 <s*-1>\n"

enum { MOST_PINS = 10 };

struct search {
    struct library_part *part;
    int pins[AMPLIFIER_TERMINALS]; /* NOT_FOUND for the supplies of a part that has none */
    int rest;                      /* what the other pins are tied to */
};

static void connect_search(const struct search *search) {
    struct library_part *part = search->part;
    for (int pin = 0; pin < part->pin_count; pin++)
        part->terminals[pin] = part->roles[pin] == ROLE_GROUND ? PIN_GROUNDED
                               : part->roles[pin] == OUTPUT || part->roles[pin] == ROLE_REFERENCE
                                   ? PIN_OPEN
                                   : search->rest;
    for (int terminal = 0; terminal < AMPLIFIER_TERMINALS; terminal++)
        if (search->pins[terminal] != NOT_FOUND)
            part->terminals[search->pins[terminal]] = terminal;
}

/* How far the output rises when in+ goes from below in- to above it. The weak pull-up serves an
 * open collector. */
static double open_loop_swing(struct library_part *part) {
    struct probe_result result =
        probe(part, SUPPLIES "vin in 0 0\nrpull pos out 100k\n"
                             "dut in 0 pos neg out\n.dc vin -0.05 0.05 0.1\n");
    bool draws_little =
        fabs(probed(&result, "vin", 1)) < 0.1 && fabs(probed(&result, "vpos", 1)) < 1;
    return draws_little ? probed(&result, "out", 1) - probed(&result, "out", 0) : NAN;
}

/* Whether it can hold a load at either side of the middle of its supplies. */
static bool follows(struct library_part *part) {
    struct probe_result result =
        probe(part, SUPPLIES "vin in 0 0\nrfeedback out inn 1k\nrload out 0 10k\n"
                             "dut in inn pos neg out\n.dc vin <s*-0.1> <s*0.1> <s*0.1>\n");
    bool does = result.points;
    for (int point = 0; point < result.points; point++)
        does &= fabs(probed(&result, "out", point) - probed_axis(&result, point)) < 0.05;
    return does;
}

/* An op-amp is compensated for feedback, at least at a high gain. A comparator has several poles.
 */
static bool suits_feedback(struct library_part *part) {
    const double high_gain = 30, most_lag = 170 * M_PI / 180;
    struct probe_result result =
        probe(part, SUPPLIES "vin in 0 dc 0 ac 1\neinn inn 0 out in 1\nrload out 0 10k\n"
                             "dut 0 inn pos neg out\n.ac dec 5 1 10g\n");
    double complex before = 1;
    double lag = 0;
    for (int point = 0; point < result.points; point++) {
        double complex gain =
            -probed_phasor(&result, "out", point) / probed_phasor(&result, "inn", point);
        if (cabs(gain) < high_gain)
            break;
        lag -= carg(gain / before), before = gain;
    }
    return lag < most_lag;
}

static void swap_inputs(struct search *search) {
    int inverting = search->pins[NON_INVERTING];
    search->pins[NON_INVERTING] = search->pins[INVERTING], search->pins[INVERTING] = inverting;
    connect_search(search);
}

/* The two inputs must act against each other. Sets the kind, and turns the inputs round if they
 * need it. */
static bool try_pins(struct search *search, bool must_follow) {
    const double least_swing = 1;
    struct library_part *part = search->part;
    connect_search(search);
    double swing = open_loop_swing(part);
    if (!(fabs(swing) > least_swing))
        return false;
    swap_inputs(search);
    if (!(open_loop_swing(part) * copysign(1, -swing) > least_swing))
        return false;
    if (swing > 0)
        swap_inputs(search);
    bool does_follow = follows(part);
    part->kind = does_follow && suits_feedback(part) && !is_described_as(part, "comparator")
                     ? PART_OP_AMP
                     : PART_COMPARATOR;
    return does_follow || !must_follow;
}

/* An instrumentation amplifier's output follows the difference in proportion, and without the
 * common mode. It counts from the reference pin. */
static bool has_fixed_gain(struct search search) {
    const double least_gain = 0.05, most_gain = 600;
    struct library_part *part = search.part;
    search.rest = PIN_OPEN;
    connect_search(&search);
    for (int pin = 0; pin < part->pin_count; pin++)
        if (part->roles[pin] == ROLE_REFERENCE)
            part->terminals[pin] = PIN_GROUNDED;
    struct probe_result result =
        probe(part, SUPPLIES "vin in common 0\nvcommon common 0 0\nrload out 0 10k\ndut in common "
                             "pos neg out\n.dc vin -4m 4m 4m vcommon 0 4m 4m\n");
    double lower = probed(&result, "out", 1) - probed(&result, "out", 0),
           upper = probed(&result, "out", 2) - probed(&result, "out", 1),
           common = probed(&result, "out", 4) - probed(&result, "out", 1);
    if (!(upper > 4e-3 * least_gain && upper < 4e-3 * most_gain &&
          fabs(upper - lower) < 0.02 * upper && fabs(common) < 0.02 * upper &&
          fabs(probed(&result, "out", 1)) < 0.1 + upper))
        return false;
    part->kind = PART_AMPLIFIER;
    return true;
}

/* Further pins may be for compensation and stay open, or may have to enable the part. */
static bool try_tied_pins(struct search search, bool must_follow) {
    static const int ties[] = {PIN_GROUNDED, POSITIVE_SUPPLY, NEGATIVE_SUPPLY};
    for (int i = 0; i < COUNT_OF(ties) && search.part->pin_count > AMPLIFIER_TERMINALS; i++) {
        search.rest = ties[i];
        if (try_pins(&search, must_follow))
            return true;
    }
    return false;
}

static bool try_with_spare_pins(struct search search, bool must_follow) {
    search.rest = PIN_OPEN;
    return try_pins(&search, must_follow) || try_tied_pins(search, must_follow);
}

/* Gives each pin a node of its own, p0, p1 ..., with that resistance to ground. */
static const char *spread_pins(struct library_part *part, const char *ohms) {
    struct text cards = text_in(part->job->arena), nodes = text_in(part->job->arena);
    for (int pin = 0; pin < part->pin_count; pin++) {
        text_printf(&cards, "r%d p%d 0 %s\n", pin, pin, ohms);
        text_printf(&nodes, " p%d", pin);
    }
    return format_string(part->job->arena, "%s%s", cards.bytes, part_on_nodes(part, nodes.bytes));
}

struct supply_pair {
    int positive, negative;
    double current;
};

static int by_current(const void *a, const void *b) {
    const struct supply_pair *first = a, *second = b;
    return first->current != second->current     ? (first->current < second->current ? 1 : -1)
           : first->positive != second->positive ? first->positive - second->positive
                                                 : first->negative - second->negative;
}

/* Supplies are the pins between which a moderate current flows, much the same at either voltage. */
static int rank_supplies(struct supply_pair *pairs, struct library_part *part) {
    const double most_amperes = 0.1;
    int count = 0;
    for (int positive = 0; positive < part->pin_count; positive++)
        for (int negative = 0; negative < part->pin_count; negative++) {
            if (positive == negative)
                continue;
            struct probe_result result =
                probe(part, format_string(part->job->arena,
                                          "vpos pos 0 <s>\nrpos pos p%d 10\nvneg neg 0 <s*-1>\n"
                                          "rneg neg p%d 10\n%s.op\n",
                                          positive, negative, spread_pins(part, "100k")));
            double current = fmin(-probed(&result, "vpos", 0), probed(&result, "vneg", 0));
            if (current < most_amperes)
                pairs[count++] = (struct supply_pair){positive, negative, round(current * 1e8)};
        }
    qsort(pairs, (size_t)count, sizeof *pairs, by_current);
    return count;
}

/* With the supplies and the inputs chosen, each pin that swings may be the output. */
static bool try_outputs(struct search search, bool must_follow) {
    struct library_part *part = search.part;
    struct arena *arena = part->job->arena;
    const int *pins = search.pins;
    bool swings[MOST_PINS] = {0};
    const char *supplies = pins[POSITIVE_SUPPLY] == NOT_FOUND
                               ? ""
                               : format_string(arena, "vpos p%d 0 <s>\nvneg p%d 0 <s*-1>\n",
                                               pins[POSITIVE_SUPPLY], pins[NEGATIVE_SUPPLY]);
    struct probe_result result =
        probe(part, format_string(arena, "%svin p%d 0 0\nvinn p%d 0 0\n%s.dc vin -0.05 0.05 0.1\n",
                                  supplies, pins[NON_INVERTING], pins[INVERTING],
                                  spread_pins(part, "10meg")));
    for (int pin = 0; pin < part->pin_count; pin++) {
        const char *node = format_string(arena, "p%d", pin);
        swings[pin] = fabs(probed(&result, node, 1) - probed(&result, node, 0)) > 1;
    }
    for (search.pins[OUTPUT] = 0; pins[OUTPUT] < part->pin_count; search.pins[OUTPUT]++)
        if (swings[pins[OUTPUT]] && try_with_spare_pins(search, must_follow))
            return true;
    return false;
}

static bool try_inputs(struct library_part *part, struct supply_pair supplies, bool must_follow) {
    for (int first = 0; first < part->pin_count; first++)
        for (int second = first + 1; second < part->pin_count; second++)
            if (first != supplies.positive && first != supplies.negative &&
                second != supplies.positive && second != supplies.negative &&
                try_outputs((struct search){part,
                                            {first, second, supplies.positive, supplies.negative},
                                            PIN_OPEN},
                            must_follow))
                return true;
    return false;
}

static bool try_likely_pins(struct library_part *part, bool must_follow) {
    struct search hinted = {.part = part}, output_last = {part, {0, 1, 2, 3, 4}, PIN_OPEN},
                  output_third = {part, {0, 1, 3, 4, 2}, PIN_OPEN};
    return part->pin_count >= AMPLIFIER_TERMINALS &&
           ((hinted_amplifier_pins(hinted.pins, part) &&
             ((must_follow && part->pin_count > AMPLIFIER_TERMINALS && has_fixed_gain(hinted)) ||
              try_with_spare_pins(hinted, must_follow) || has_fixed_gain(hinted))) ||
            try_pins(&output_last, must_follow) || try_pins(&output_third, must_follow) ||
            try_tied_pins(output_last, must_follow) || try_tied_pins(output_third, must_follow));
}

static bool try_all_pins(struct library_part *part) {
    enum { MOST_PAIRS_TRIED = 3 };
    struct supply_pair pairs[MOST_PINS * MOST_PINS] = {{NOT_FOUND, NOT_FOUND, 0}};
    int count = part->pin_count < AMPLIFIER_TERMINALS ? 1 : rank_supplies(pairs, part);
    /* A model may draw no current at all, and then any pair may be its supplies. */
    if (count > MOST_PAIRS_TRIED && (pairs[0].current > 1 || part->pin_count > AMPLIFIER_TERMINALS))
        count = MOST_PAIRS_TRIED;
    for (int must_follow = 1; must_follow >= (part->pin_count < AMPLIFIER_TERMINALS); must_follow--)
        for (int i = 0; i < count; i++)
            if (try_inputs(part, pairs[i], must_follow))
                return true;
    return false;
}

static void power_with(struct library_part *part, double rail) {
    part->supply = 2 * rail;
    set_number(part, "s", rail);
}

/* One that stays volts away from its rails is from the days of +-15 V. */
static void prefer_high_supply(struct library_part *part) {
    const double low = 5, high = 15, enough_swing = 7.5;
    if (part->declared.supply > 0 || part->kind != PART_OP_AMP || part->supply != 2 * low ||
        open_loop_swing(part) > enough_swing)
        return;
    power_with(part, high);
    if (!(open_loop_swing(part) > high) || !follows(part))
        power_with(part, low);
}

static bool may_amplify(const struct library_part *part) {
    return part->definition && part->pin_count >= 3 && part->pin_count <= MOST_PINS &&
           (part->census.sources || part->census.transistors > 3);
}

static bool try_supplies(struct library_part *part, bool tries_all_pins) {
    static const double rails[] = {5, 15, 2.5, 0.9};
    bool is_given = part->declared.supply > 0, is_found = false;
    for (int i = 0;
         i < (tries_all_pins && !is_given ? COUNT_OF(rails) : 1) && may_amplify(part) && !is_found;
         i++) {
        power_with(part, is_given ? part->declared.supply / 2 : rails[i]);
        is_found =
            try_likely_pins(part, true) ||
            (i == 0 && (try_likely_pins(part, false) || (tries_all_pins && try_all_pins(part))));
    }
    if (is_found)
        prefer_high_supply(part);
    else
        part->supply = part->declared.supply;
    return is_found;
}

bool find_usual_amplifier(struct library_part *part) { return try_supplies(part, false); }

bool find_amplifier(struct library_part *part) {
    const double usual_supply = 10;
    if (!part->declared.pins.count)
        return try_supplies(part, true);
    power_with(part, (part->declared.supply > 0 ? part->declared.supply : usual_supply) / 2);
    return true;
}
