/* A deck's own tolerances: *@tolerance reltol=1e-3 abstol=1u */
#include "compare/compare.h"
#include "deck/cursor.h"

#include <math.h>

static void read_tolerance_card(struct tolerances *out, struct job *job, const struct deck *deck,
                                const struct card *card) {
    struct cursor cursor = cursor_on(job, deck, card);
    do {
        bool is_relative = word_is(cursor_peek_name(&cursor), "reltol");
        double *place = is_relative ? &out->relative : &out->absolute;
        const struct expr *value = cursor_keyword(&cursor, "reltol abstol") ||
                                           cursor_expected(&cursor, "reltol= or abstol=")
                                       ? cursor_lone_value(&cursor, "a number")
                                       : NULL;
        if (value && (!expr_literal(place, value) || *place < 0 || (is_relative && *place >= 1)))
            job_error(job, "syntax", value->span.text,
                      "a tolerance must be a number, not negative, and reltol below 1");
    } while (cursor_peek(&cursor) && cursor_peek(&cursor) != ';');
}

/* Of a library, those outside any subcircuit and those in the one named. */
static void read_tolerance_cards(struct tolerances *out, struct job *job, const struct deck *deck,
                                 const char *subcircuit) {
    EACH_NOTABLE(card, deck)
        if (card->kind == CARD_SUBCKT && subcircuit && !word_is(card->definition->name, subcircuit))
            card = card->definition->end - 1;
        else if (card->kind == CARD_ANNOTATION && word_is(card_keyword(card), "*@tolerance"))
            read_tolerance_card(out, job, deck, card);
}

struct tolerances read_tolerances(const struct deck_outcome *outcome, const struct deck *deck,
                                  struct tolerances given) {
    struct tolerances own = {NAN, NAN};
    if (deck->library)
        read_tolerance_cards(&own, outcome->job, deck->library,
                             outcome->subckt ? outcome->subckt : "");
    read_tolerance_cards(&own, outcome->job, deck, NULL);
    return (struct tolerances){isnan(given.relative) ? own.relative : given.relative,
                               isnan(given.absolute) ? own.absolute : given.absolute};
}
