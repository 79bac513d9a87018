#include "library/lint.h"

#include <math.h>

struct mention {
    int count;
    struct word first;
};

struct tally {
    struct arena *arena;
    struct names nodes;
    VECTOR(struct mention) mentions;
    int elements;
    bool is_incomplete; /* a card could not be read */
};

static void count_node(struct tally *tally, struct word node) {
    int number = names_intern(tally->arena, &tally->nodes, node);
    if (number == tally->mentions.count)
        PUSH(tally->arena, tally->mentions, (struct mention){0, node});
    tally->mentions.items[number].count++;
}

/* The nodes in v(a) and v(a,b). */
static void count_probed_nodes(struct tally *tally, struct word text) {
    for (const char *c = text.text + 1; c + 1 < word_end(text); c++) {
        if (c[0] != 'v' || c[1] != '(' || is_letter(c[-1]))
            continue;
        struct word rest = word_between(c + 2, word_end(text)),
                    inside = word_take_until(&rest, ')');
        while (inside.length)
            count_node(tally, word_trim(word_take_until(&inside, ',')));
    }
}

static struct tally count_connections(struct job *job, const struct library_part *part) {
    const struct definition *definition = part->definition;
    struct job quiet = job_trial(job);
    struct tally tally = {.arena = job->arena};
    for (struct card *card = definition->first; card < definition->end;
         card = card->kind == CARD_SUBCKT ? card->definition->end : card + 1) {
        if (card->kind == CARD_ELEMENT || card->kind == CARD_FUNC || card->kind == CARD_PARAM)
            count_probed_nodes(&tally, card_text(card));
        if (card->kind != CARD_ELEMENT)
            continue;
        const struct element_syntax *element =
            card_element(&quiet, part->library, definition, card);
        tally.elements++;
        tally.is_incomplete |=
            !element || !element->nodes.count == (element->kind != ELEMENT_COUPLING);
        for (int i = 0; element && i < element->nodes.count; i++)
            count_node(&tally, element->nodes.items[i]);
    }
    return tally;
}

static bool is_inner_node(const struct library_part *part, struct word node) {
    return node.length && names_find(&part->definition->pin_names, node) == NOT_FOUND &&
           !deck_is_ground(part->library, node) && !word_starts_with(node, "$") &&
           !word_contains(node, HELPER_PREFIX) &&
           names_find(&part->library->globals, node) == NOT_FOUND;
}

static void lint_connections(struct job *job, const struct library_part *part) {
    struct tally tally = count_connections(job, part);
    if (!tally.elements)
        job_warn(job, "empty-subcircuit", part->name.text, "'%.*s' has no elements",
                 WORD(part->name));
    if (!tally.elements || tally.is_incomplete)
        return;
    EACH(pin, part->definition->pins) {
        if (names_find(&tally.nodes, *pin) != NOT_FOUND || deck_is_ground(part->library, *pin))
            continue;
        struct suggestion suggestion = {.wanted = *pin};
        job_warn(job, "unused-pin", pin->text, "nothing in '%.*s' is connected to its pin '%.*s'",
                 WORD(part->name), WORD(*pin));
        EACH(mention, tally.mentions)
            if (is_inner_node(part, mention->first) && !is_digit(pin->text[0]))
                suggestion_offer(&suggestion, word_copy(job->arena, mention->first));
        if (suggestion.best)
            job_hint(job, "is its node '%s' meant to be that pin?", suggestion.best);
    }
    EACH(mention, tally.mentions)
        if (mention->count == 1 && is_inner_node(part, mention->first))
            job_warn(job, "dangling-node", mention->first.text,
                     "node '%.*s' of '%.*s' has only one connection", WORD(mention->first),
                     WORD(part->name));
}

static bool is_own_card(const struct library_part *part, const struct card *card) {
    return card == part->card ||
           (part->definition && card >= part->definition->first && card < part->definition->end);
}

/* Most often a suffix is missing. The limits leave room for the 1 F of a behavioural model. */
static void lint_values(struct job *job, const struct library_part *part) {
    static const struct {
        const char *names, *what, *unit;
        double most;
    } limits[] = {
        {"cjo cj0 cje cjc cjs cgs cgd cbd cbs cgdmax cgdmin", "a junction capacitance", "F", 1e-3},
        {"tt tf tr", "a transit time", "s", 1},
        {"is ise isc isr", "a saturation current", "A", 1},
        {"vj vje vjc pb", "a junction potential", "V", 100},
        {"eg", "a band gap", "eV", 100}};
    const double most_farads = 100, most_henries = 1e6;
    EACH(element, part->circuit->elements) {
        bool is_capacitor = element->kind == ELEMENT_CAPACITOR;
        if ((is_capacitor || element->kind == ELEMENT_INDUCTOR) &&
            is_own_card(part, element->card) &&
            fabs(element->value) > (is_capacitor ? most_farads : most_henries))
            job_warn(job, "implausible-value", element->card->text,
                     "hardly any part has %s of %g %s",
                     is_capacitor ? "a capacitance" : "an inductance", element->value,
                     is_capacitor ? "F" : "H");
    }
    EACH(model, part->circuit->models)
        for (int i = 0; i < COUNT_OF(limits) && is_own_card(part, (*model)->card); i++)
            EACH(setting, (*model)->settings)
                if (word_in(word_of(setting->name), limits[i].names) &&
                    setting->value > limits[i].most)
                    job_warn(job, "implausible-value", setting->at, "no part has %s of %g %s",
                             limits[i].what, setting->value, limits[i].unit);
}

void lint_part(struct job *job, const struct library_part *part) {
    if (part->definition)
        lint_connections(job, part);
    if (part->circuit)
        lint_values(job, part);
}
