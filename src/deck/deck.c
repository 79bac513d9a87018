#include "deck/edit.h"
#include "deck/stages.h"

static struct deck *split_text(struct job *job, const char *path, struct bytes text,
                               const struct deck_options *options, struct deck *library) {
    if (!text_decode(&text, job, job->arena, path, NULL) || !text_is_netlist(text, job, path, NULL))
        return NULL;
    struct deck *deck = NEW(job->arena, struct deck);
    *deck = (struct deck){.arena = job->arena,
                          .options = options,
                          .path = path,
                          .library = library,
                          .title = word_of("")};
    if (library)
        job->sources = library->sources;
    return split_deck(job, deck, text) ? deck : NULL;
}

struct deck *deck_split(struct job *job, const char *path, const struct deck_options *options) {
    struct bytes text;
    return input_read(&text, job, path, options) ? split_text(job, path, text, options, NULL)
                                                 : NULL;
}

void deck_finish(struct job *job, struct deck *deck) {
    job->sources = deck->sources;
    detect_dialect(job, deck);
    set_alterations_aside(deck);
    build_structure(job, deck);
}

struct deck *deck_read(struct job *job, const char *path, const struct deck_options *options) {
    struct deck *deck = deck_split(job, path, options);
    if (deck)
        deck_finish(job, deck);
    return deck;
}

struct deck *deck_read_text(struct job *job, const char *name, struct word text,
                            const struct deck_options *options, struct deck *library) {
    struct bytes copy = {word_copy(job->arena, text), (size_t)text.length};
    struct deck *deck = split_text(job, name, copy, options, library);
    if (deck)
        deck_finish(job, deck);
    return deck;
}

bool deck_is_library(const struct deck *deck) {
    if (deck->top_element_count || deck->has_analysis)
        return false;
    EACH_NOTABLE(card, deck)
        if (card->kind == CARD_SUBCKT || card->kind == CARD_MODEL)
            return true;
    return false;
}

bool deck_is_ground(const struct deck *deck, struct word node) {
    if (node.text[0] != 'g')
        return node.length == 1 && node.text[0] == '0';
    return word_in(node, dialect_rules(deck->gnd_is_ground ? HSPICE : deck->dialect)->ground_names);
}

struct reading deck_reading(struct job *job, const struct deck *deck) {
    /* Parsed cards are kept with the deck, and a library outlives its benches. */
    return (struct reading){job,
                            deck->library ? deck->library->arena : deck->arena,
                            deck->dialect,
                            deck->dialect_is_guess,
                            deck->options->version.a_is_atto,
                            false};
}
