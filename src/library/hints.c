#include "library/hints.h"

static const struct {
    const char *pin_names;
    const char *phrases[8]; /* in comments */
} amplifier_pins[AMPLIFIER_TERMINALS] = {
    {"in+ +in inp vinp vin+ ip non noninv plus pos",
     {"non-inv", "noninv", "non inv", "+in", "in+"}},
    {"in- -in inn inm vinn vinm vin- im inv minus neg", {"inverting", "-in", "in-"}},
    {"vcc vdd v+ +v vs+ +vs vp vpos vsp", {"positive", "v+", "+v", "vcc", "vdd", "+supply"}},
    {"vee vss v- -v vs- -vs vn vm vneg vsn", {"negative", "v-", "-v", "vee", "vss", "-supply"}},
    {"out vout output vo o", {"output", "out"}},
};

/* The roles in the order of their first mention, if all five are mentioned. */
static bool order_in_text(int order[AMPLIFIER_TERMINALS], struct word text) {
    unsigned seen = 0;
    int count = 0;
    for (const char *c = text.text; c < word_end(text) && count < AMPLIFIER_TERMINALS; c++)
        for (int role = 0; role < AMPLIFIER_TERMINALS && (c == text.text || !is_letter(c[-1]));
             role++)
            for (const char *const *phrase = amplifier_pins[role].phrases; *phrase; phrase++) {
                if (seen & 1U << role ||
                    !word_starts_with(word_between(c, word_end(text)), *phrase) ||
                    (role == INVERTING && c - text.text >= 4 &&
                     word_starts_with((struct word){c - 4, 3}, "non")))
                    continue;
                seen |= 1U << role;
                order[count++] = role;
            }
    return count == AMPLIFIER_TERMINALS;
}

/* Vendors list the pins in the comments just above the header, or just below it. The list is
 * taken to be the fewest such lines that name all five. */
static bool order_by_comments(int order[AMPLIFIER_TERMINALS], const struct deck *library,
                              const struct definition *definition) {
    enum { MOST_LINES = 16 };
    const struct source *source = source_holding(library->sources, definition->header->text);
    const char *header = definition->header->text, *start = header;
    for (int lines = 0; lines < MOST_LINES && start > source->text; lines++) {
        for (start--; start > source->text && start[-1] != '\n';)
            start--;
        if (*start != '*' && !is_blank(*start))
            break;
        if (order_in_text(order, word_between(start, header)))
            return true;
    }
    start = header + definition->header->length;
    struct word rest = word_between(start, source->text + source->size);
    word_take_until(&rest, '\n');
    for (int lines = 0;
         lines < MOST_LINES && rest.length && (rest.text[0] == '*' || is_blank(rest.text[0]));
         lines++)
        if (order_in_text(order, word_between(start, word_end(word_take_until(&rest, '\n')))))
            return true;
    return false;
}

bool hinted_amplifier_pins(int pins[AMPLIFIER_TERMINALS], const struct library_part *part) {
    unsigned seen = 0;
    int order[AMPLIFIER_TERMINALS];
    for (int pin = 0; pin < part->pin_count; pin++)
        for (int role = 0; role < AMPLIFIER_TERMINALS; role++)
            if (word_in(pin_name(part, pin), amplifier_pins[role].pin_names))
                pins[role] = pin, seen |= 1U << role;
    if (seen == (1U << AMPLIFIER_TERMINALS) - 1)
        return true;
    if (part->pin_count < AMPLIFIER_TERMINALS ||
        !order_by_comments(order, part->library, part->definition))
        return false;
    for (int pin = 0; pin < AMPLIFIER_TERMINALS; pin++)
        pins[order[pin]] = pin;
    return true;
}

bool is_named_supply(struct word pin) {
    return word_in(pin, amplifier_pins[POSITIVE_SUPPLY].pin_names) || word_contains(pin, "vdd") ||
           word_contains(pin, "vcc") || word_contains(pin, "pwr") || word_in(pin, "vpb vnw");
}

bool is_named_ground(struct word pin) {
    return word_contains(pin, "gnd") || word_contains(pin, "vss") ||
           word_in(pin, "0 ground com common vnb vpw");
}

static bool mentions(struct word text, const char *words) {
    for (const char *c = text.text; c < word_end(text); c++)
        for (struct word rest = word_of(words);
             rest.length && (c == text.text || !is_letter(c[-1]));) {
            struct word word = word_take(&rest);
            if (word_end(text) - c >= word.length &&
                word_equal(word, (struct word){c, word.length}))
                return true;
        }
    return false;
}

bool is_described_as(const struct library_part *part, const char *words) {
    enum { MOST_LINES = 12 };
    const struct source *source = source_holding(part->library->sources, part->card->text);
    const char *start = part->card->text;
    if (mentions(part->name, words))
        return true;
    while (start > source->text && start[-1] != '\n')
        start--;
    /* A file's first line is about all its parts. */
    for (int lines = 0; lines < MOST_LINES && start > source->text; lines++) {
        const char *end = --start;
        while (start > source->text && start[-1] != '\n')
            start--;
        if (*start != '*' || start == source->text || start[1] == '@')
            return false;
        if (mentions(word_between(start, end), words))
            return true;
    }
    return false;
}
