#include "library/hints.h"

int pin_with_role(const struct library_part *part, enum pin_role role) {
    for (int pin = 0; pin < part->pin_count && part->roles; pin++)
        if (part->roles[pin] == role)
            return pin;
    return NOT_FOUND;
}

bool hinted_amplifier_pins(int pins[AMPLIFIER_TERMINALS], const struct library_part *part) {
    bool has_all = true;
    for (enum pin_role role = 0; role <= OUTPUT; role++) {
        pins[role] = pin_with_role(part, role);
        if (role == NEGATIVE_SUPPLY && pins[role] == NOT_FOUND)
            pins[role] = pin_with_role(part, ROLE_GROUND);
        has_all &= pins[role] != NOT_FOUND;
    }
    return has_all;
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
