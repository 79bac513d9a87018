#include "reference/as_written.h"

/* On one line, which nothing in it can end. */
static void add_line(struct text *out, const char *prefix, struct word text) {
    text_add(out, prefix);
    for (int i = 0; i < text.length; i++)
        text_add_char(out, (char)(is_blank(text.text[i]) ? ' ' : text.text[i]));
    text_add_char(out, '\n');
}

static void add_own_card(struct text *out, const struct circuit *circuit, const struct card *card) {
    if (card->kind != CARD_PARAM) {
        add_line(out, "", card_text(card));
        return;
    }
    /* What the unused ones name has been left out. */
    for (const struct binding *binding = card->first_binding; binding;
         binding = binding->next_on_card)
        if (circuit->uses[binding->id])
            add_line(out, ".param ", word_between(binding->name.text, word_end(binding->text)));
}

struct word circuit_as_written(struct arena *arena, const struct ngspice_run *run,
                               const bool *is_undone) {
    const struct translation *circuit = &run->circuit;
    const char *text = text_string(&circuit->text);
    struct text out = text_in(arena);
    size_t copied = 0;
    for (int i = 0; i < circuit->rewrites.count; i++) {
        const struct rewrite *rewrite = &circuit->rewrites.items[i];
        if (!is_undone[i] || !can_be_undone(rewrite) || rewrite->start < copied)
            continue;
        text_append(&out, text + copied, rewrite->start - copied);
        if (rewrite->card)
            add_own_card(&out, run->run->network->circuit, rewrite->card);
        copied = rewrite->end;
    }
    text_add(&out, text + copied);
    return text_word(&out);
}
