#include "library/roles.h"

static const struct {
    const char *names;
    const char *phrases[8]; /* in comments */
} roles[ROLE_UNKNOWN] = {
    [NON_INVERTING] = {"in+ +in inp in_p vinp vin+ ina+ +ina ampin+ ip non noninv plus pos",
                       {"non-inv", "noninv", "non inv", "+in", "in+"}},
    [INVERTING] = {"in- -in inn in_n inm vinn vinm vin- ina- -ina ampin- im inv minus neg",
                   {"inverting", "-in", "in-"}},
    [POSITIVE_SUPPLY] = {"vcc vdd v+ +v vs+ +vs vp vpos vsp vcc+",
                         {"positive", "v+", "+v", "vcc", "vdd", "+supply"}},
    [NEGATIVE_SUPPLY] = {"vee vss v- -v vs- -vs vn vm vneg vsn vcc-",
                         {"negative", "v-", "-v", "vee", "vss", "-supply"}},
    [OUTPUT] = {"out vout output vo o outa outb ampout out+ out- q q+ q- qb", {"output", "out"}},
    [ROLE_GROUND] = {"gnd vgnd agnd 0 com common", {"ground"}},
    [ROLE_INPUT] = {"in vin vi", {"input"}},
    [ROLE_ENABLE] = {"en shdn sd sdb", {"enable", "shutdown"}},
    [ROLE_SENSE] = {"adj fb sns", {"sense", "adjust", "feedback"}},
    [ROLE_REFERENCE] = {"ref vref", {"reference"}}};

bool is_named_supply(struct word pin) {
    return word_in(pin, roles[POSITIVE_SUPPLY].names) || word_contains(pin, "vdd") ||
           word_contains(pin, "vcc") || word_contains(pin, "pwr") || word_in(pin, "vpb vnw");
}

bool is_named_ground(struct word pin) {
    return word_contains(pin, "gnd") || word_contains(pin, "vss") ||
           word_in(pin, "0 ground com common vnb vpw");
}

static bool starts_with_phrase(struct word text, enum pin_role role) {
    for (const char *const *phrase = roles[role].phrases; *phrase; phrase++)
        if (word_starts_with(text, *phrase))
            return true;
    return false;
}

static enum pin_role role_of(struct word label) {
    for (enum pin_role role = 0; role < ROLE_UNKNOWN; role++)
        if (word_in(label, roles[role].names) || starts_with_phrase(label, role))
            return role;
    return is_named_supply(label)   ? POSITIVE_SUPPLY
           : is_named_ground(label) ? ROLE_GROUND
                                    : ROLE_UNKNOWN;
}

enum { MOST_LINES = 24 };

static bool is_comment(const char *line) { return *line == '*' || is_blank(*line); }

/* Nearest first. */
static word_vector comments_above(struct arena *arena, const struct source *source,
                                  const char *start) {
    word_vector lines = {0};
    while (start > source->text && start[-1] != '\n')
        start--;
    while (lines.count < MOST_LINES && start > source->text) {
        const char *end = --start;
        while (start > source->text && start[-1] != '\n')
            start--;
        if (!is_comment(start))
            break;
        PUSH(arena, lines, word_between(start, end));
    }
    return lines;
}

static word_vector comments_below(struct arena *arena, const struct source *source,
                                  const char *end) {
    word_vector lines = {0};
    struct word rest = word_between(end, source->text + source->size);
    word_take_until(&rest, '\n');
    while (lines.count < MOST_LINES && rest.length && is_comment(rest.text))
        PUSH(arena, lines, word_take_until(&rest, '\n'));
    return lines;
}

static word_vector words_of(struct arena *arena, struct word line) {
    word_vector words = {0};
    char *plain = word_copy(arena, line);
    for (char *c = plain; *c; c++)
        *c = (char)(strchr("*&#=:,|>()", *c) ? ' ' : *c);
    struct word rest = word_of(plain);
    for (struct word word; (word = word_take(&rest)).length;)
        if (!word_in(word, "- pin pins pinout node nodes order connections"))
            PUSH(arena, words, word);
    return words;
}

/* A word over each pin: "* IN+ IN- V+ V- OUT". */
static bool read_row(enum pin_role *out, word_vector words, const word_vector *pins) {
    int known = 0;
    EACH(word, words)
        known += role_of(*word) != ROLE_UNKNOWN;
    if (words.count != pins->count || 2 * known <= pins->count)
        return false;
    for (int pin = 0; pin < pins->count; pin++)
        out[pin] = out[pin] == ROLE_UNKNOWN ? role_of(words.items[pin]) : out[pin];
    return true;
}

/* A line for one pin: "* 3 = non-inverting input", or "* VIN 2". */
static void read_entry(enum pin_role *out, word_vector words, const word_vector *pins) {
    enum { MOST_WORDS = 5 };
    for (int pin = 0; pin < pins->count && words.count > 1 && words.count <= MOST_WORDS; pin++)
        if (out[pin] == ROLE_UNKNOWN && word_equal(words.items[0], pins->items[pin]))
            out[pin] = role_of(words.count == 2
                                   ? words.items[1]
                                   : word_between(words.items[1].text, word_end(LAST(words))));
        else if (out[pin] == ROLE_UNKNOWN && words.count == 2 &&
                 word_equal(words.items[1], pins->items[pin]))
            out[pin] = role_of(words.items[0]);
}

/* An amplifier's five pins in the order of their first mention, if all are mentioned. */
static bool read_order(enum pin_role *out, struct word text) {
    enum pin_role order[AMPLIFIER_TERMINALS];
    unsigned seen = 0;
    int count = 0;
    for (const char *c = text.text; c < word_end(text); c++)
        for (enum pin_role role = 0; role <= OUTPUT && (c == text.text || !is_letter(c[-1]));
             role++)
            if (!(seen & 1U << role) && starts_with_phrase(word_between(c, word_end(text)), role) &&
                !(role == INVERTING && c - text.text >= 4 &&
                  word_starts_with((struct word){c - 4, 3}, "non")))
                seen |= 1U << role, order[count++] = role;
    if (count == AMPLIFIER_TERMINALS)
        memcpy(out, order, sizeof order);
    return count == AMPLIFIER_TERMINALS;
}

static int count_known(const enum pin_role *found, int count) {
    int known = 0;
    for (int pin = 0; pin < count; pin++)
        known += found[pin] != ROLE_UNKNOWN;
    return known;
}

/* The list is taken to be the fewest lines next to the header that name all five. */
static bool read_order_in(enum pin_role *out, word_vector lines) {
    EACH(line, lines)
        if (read_order(out, line->text < lines.items->text
                                ? word_between(line->text, word_end(*lines.items))
                                : word_between(lines.items->text, word_end(*line))))
            return true;
    return false;
}

enum pin_role *pin_roles(struct arena *arena, const struct deck *library,
                         const struct definition *definition) {
    const struct card *header = definition->header;
    const struct source *source = source_holding(library->sources, header->text);
    const word_vector *pins = &definition->pins,
                      comments[] = {comments_above(arena, source, header->text),
                                    comments_below(arena, source, header->text + header->length)};
    enum pin_role *found = NEW_ARRAY(arena, enum pin_role, pins->count);
    for (int pin = 0; pin < pins->count; pin++)
        found[pin] = role_of(pins->items[pin]);
    for (int side = 0; side < COUNT_OF(comments); side++)
        EACH(line, comments[side]) {
            word_vector words = words_of(arena, *line);
            if (!read_row(found, words, pins))
                read_entry(found, words, pins);
        }
    if (pins->count >= AMPLIFIER_TERMINALS && count_known(found, pins->count) < 3 &&
        !read_order_in(found, comments[0]))
        read_order_in(found, comments[1]);
    return found;
}
