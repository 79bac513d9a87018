#include "deck/edit.h"

#include "base/assume.h"
#include "deck/cursor.h"
#include "deck/stages.h"

typedef VECTOR(struct card) card_list;

void set_alterations_aside(struct deck *deck) {
    deck->card_id_count = deck->cards.count;
    EACH_NOTABLE(card, deck) {
        if (!card_is_alter(card) || deck->library)
            continue;
        int kept = (int)(card - deck->cards.items) + 1; /* the card tells that there are blocks */
        deck->alteration_count = deck->cards.count - kept + 1;
        deck->alterations = memcpy(NEW_ARRAY(deck->arena, struct card, deck->alteration_count),
                                   card, (size_t)deck->alteration_count * sizeof *card);
        deck->cards.count = kept;
        return;
    }
}

static struct deck *deck_of_cards(struct job *job, struct arena *arena, const struct deck *like,
                                  card_list cards) {
    struct deck *deck = memcpy(NEW(arena, struct deck), like, sizeof *like);
    deck->arena = arena;
    deck->globals = (struct names){0};
    deck->cards.items = cards.items;
    deck->cards.count = cards.count;
    deck->cards.capacity = cards.capacity;
    struct card *first_plain = NULL;
    EACH(card, cards) {
        card->element = NULL;
        card->plain_run = 0;
        first_plain = !card_is_plain(card) ? NULL : first_plain ? first_plain : card;
        if (first_plain && first_plain != card)
            first_plain->plain_run++;
    }
    build_structure(job, deck);
    return deck;
}

/* Past a card, or past the whole subcircuit that it starts. */
static const struct card *after_unit(const struct card *card, const struct card *end) {
    int depth = 0;
    do
        depth += (card->kind == CARD_SUBCKT) - (card->kind == CARD_ENDS);
    while (++card < end && depth > 0);
    return card;
}

static void add_unit(struct arena *arena, card_list *cards, const struct card *card,
                     const struct card *end) {
    for (end = after_unit(card, end); card < end; card++)
        PUSH(arena, *cards, *card);
}

static struct word name_on(struct job *job, const struct deck *deck, const struct card *card) {
    struct cursor cursor = cursor_on(job, deck, card);
    return cursor_peek_name(&cursor);
}

/* What a later card must share with it in order to take its place; empty if none can. */
static struct word identity_of(struct job *job, struct arena *arena, const struct deck *deck,
                               const struct card *card) {
    if (card->kind == CARD_ELEMENT)
        return card_keyword(card);
    if (card->kind == CARD_MODEL || card->kind == CARD_SUBCKT)
        return word_of(
            format_string(arena, ".%d %.*s", card->kind, WORD(name_on(job, deck, card))));
    if (card->kind == CARD_TEMP || (card->kind == CARD_ANALYSIS && !card->in_script))
        return word_of(format_string(arena, ".%.*s", WORD(card_keyword(card))));
    return word_of("");
}

static bool names_same_library(struct word a, struct word b) {
    for (int i = 0; i < 2; i++)
        if (!word_equal(take_file_name(&a), take_file_name(&b)))
            return false;
    return true;
}

/* .del lib FILE SECTION takes out what the deck's own .lib card brought in. */
static bool delete_library(bool *is_deleted, struct job *job, const struct deck *deck,
                           const struct card *order) {
    const struct source *own = source_holding(job->sources, order->text);
    struct word wanted = word_between(word_end(card_keyword(order)), word_end(card_text(order)));
    bool is_library = word_is(word_take(&wanted), "lib");
    for (int i = 0; is_library && i < deck->cards.count; i++) {
        const struct card *card = &deck->cards.items[i];
        if (card->kind != CARD_INCLUDE || source_holding(job->sources, card->text) != own ||
            !names_same_library(
                wanted, word_between(word_end(card_keyword(card)), word_end(card_text(card)))))
            continue;
        do
            is_deleted[i++] = true;
        while (i < deck->cards.count &&
               source_holding(job->sources, deck->cards.items[i].text) != own);
        return true;
    }
    return job_error(job, "alter", order->text, "this file has no .lib card for .del to take back");
}

struct deck *deck_altered(struct job *job, struct arena *arena, const struct deck *deck) {
    if (!deck->alteration_count)
        return NULL;
    const struct card *first = deck->alterations + 1, *end = first;
    while (end < deck->alterations + deck->alteration_count && !card_is_alter(end))
        end++;
    struct names identities = {0};
    VECTOR(const struct card *) replacements = {0};
    bool *is_deleted = NEW_ARRAY(arena, bool, deck->cards.count),
         *is_placed = NEW_ARRAY(arena, bool, end - first);
    for (const struct card *card = first; card < end; card = after_unit(card, end)) {
        struct word identity = identity_of(job, arena, deck, card);
        is_placed[card - first] = card->kind == CARD_FOREIGN && word_is(card_keyword(card), "del");
        if (is_placed[card - first] && !delete_library(is_deleted, job, deck, card))
            return NULL;
        if (identity.length && names_intern(arena, &identities, identity) == replacements.count)
            PUSH(arena, replacements, card);
    }
    card_list cards = {0};
    const struct card *old = deck->cards.items, *old_end = old + deck->cards.count;
    for (const struct card *card = old; card < old_end; card = after_unit(card, old_end)) {
        int number = names_find(&identities, identity_of(job, arena, deck, card));
        ASSUME(number == NOT_FOUND || replacements.items);
        const struct card *later = number == NOT_FOUND ? NULL : replacements.items[number];
        if (is_deleted[card - old] || card_is_alter(card) || (later && is_placed[later - first]))
            continue;
        add_unit(arena, &cards, later ? later : card, later ? end : old_end);
        if (later)
            is_placed[later - first] = true;
    }
    for (const struct card *card = first; card < end; card = after_unit(card, end))
        if (!is_placed[card - first])
            add_unit(arena, &cards, card, end);
    struct deck *altered = deck_of_cards(job, arena, deck, cards);
    altered->alteration_count -= (int)(end - deck->alterations);
    altered->alterations = end;
    return altered;
}

/* In the place of the card's own value, if it gives one. */
static struct word text_with_setting(struct job *job, struct arena *arena, const struct deck *deck,
                                     const struct card *card, struct word name, double value) {
    struct cursor cursor = cursor_on(job, deck, card);
    const char *from = cursor.end - (cursor.end[-1] == ')' && card->kind == CARD_MODEL), *to = from;
    for (cursor_take_name(&cursor); cursor_peek(&cursor);) {
        bool is_setting = cursor_at_assignment(&cursor);
        struct word word = cursor_take_name(&cursor);
        if (is_setting && cursor_accept(&cursor, '=') && cursor_take_token(&cursor).length &&
            word_equal(word, name))
            from = word.text, to = cursor.next;
        cursor.next += !word.length;
    }
    struct text text = text_in(arena);
    text_printf(&text, "%.*s %.*s=", WORD(word_between(card->text, from)), WORD(name));
    text_add_number(&text, value);
    text_printf(&text, " %.*s", WORD(word_between(to, cursor.end)));
    return word_trim(text_word(&text));
}

struct deck *deck_with_setting(struct job *job, struct arena *arena, const struct deck *deck,
                               struct word owner, struct word name, double value, const char *at) {
    const struct binding *model = bindings_find(&deck->top.models, owner);
    const struct card *found = model ? model->card : NULL,
                      *end = deck->cards.items + deck->cards.count;
    for (const struct card *card = deck->cards.items; !found && card < end;
         card = after_unit(card, end))
        found = card->kind == CARD_ELEMENT && word_equal(card_keyword(card), owner) ? card : NULL;
    if (!found) {
        job_error(job, "unknown-element", at, "the top level has no model or element '%.*s'",
                  WORD(owner));
        return NULL;
    }
    card_list cards = {0};
    EACH(card, deck->cards)
        PUSH(arena, cards, *card);
    ASSUME(cards.items);
    struct card *edited = &cards.items[found - deck->cards.items];
    struct word text = text_with_setting(job, arena, deck, found, name, value);
    edited->text = text.text;
    edited->length = text.length;
    edited->is_simple = false;
    return deck_of_cards(job, arena, deck, cards);
}
