/* Binned models: NAME.1, NAME.2, ..., each for a range of sizes. A PDK has hundreds of long ones
 * for each transistor, so a bin's range is read without the rest of its card. */
#include "deck/syntax.h"

struct word bin_family(struct word model) {
    const char *digits = word_end(model);
    while (digits > model.text && is_digit(digits[-1]))
        digits--;
    bool is_bin = digits < word_end(model) && digits - 1 > model.text && digits[-1] == '.';
    return word_between(model.text, is_bin ? digits - 1 : model.text);
}

/* The value of the card's last NAME=, or NULL. */
static struct expr *read_limit(struct cursor card, const char *name, bool *failed) {
    size_t length = strlen(name);
    struct cursor last = {0};
    for (const char *at = card.next; (at = memmem(at, (size_t)(card.end - at), name, length));) {
        struct cursor cursor = card;
        bool starts_name = is_blank(at[-1]) || at[-1] == '(' || at[-1] == ',';
        cursor.next = at;
        at += length;
        if (starts_name && cursor_keyword(&cursor, name))
            last = cursor;
    }
    struct expr *value = last.next ? cursor_value(&last, "a value") : NULL;
    *failed |= last.failed;
    return value;
}

const struct bin_range *bin_range(struct job *job, struct deck *deck, struct binding *bin) {
    if (bin->range)
        return bin->range;
    struct cursor card = cursor_on(job, deck, bin->card);
    bool failed = false;
    struct bin_range range = {
        {read_limit(card, "lmin", &failed), read_limit(card, "lmax", &failed)},
        {read_limit(card, "wmin", &failed), read_limit(card, "wmax", &failed)}};
    if (failed)
        return NULL;
    bin->range = NEW(card.reading.arena, struct bin_range);
    *bin->range = range;
    return bin->range;
}
