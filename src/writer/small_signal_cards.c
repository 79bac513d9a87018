/* .noise, .pz and .sens in a target's language. */
#include "writer/pen.h"

static void add_noise(struct pen *pen, const struct analysis_syntax *noise) {
    double summary = 0;
    text_printf(&pen->line, ".noise %s %s", formula_text(pen, noise->outputs.items[0], true),
                name_text(pen, noise->input));
    if (pen->target == PSPICE) { /* whose .noise has the frequencies of .ac */
        if (!is_same_dialect(pen) && pen->deck->analysis_kinds & 1U << ANALYSIS_AC)
            cannot_express(pen, "its .noise has no frequencies but those of .ac");
        if (is_same_dialect(pen) && !pen->is_flat)
            return;
        because(pen, "the frequencies of .noise go on an .ac card");
        if (pen->deck->analysis_kinds & 1U << ANALYSIS_AC)
            return;
        text_add(&pen->line, "\n.ac");
        add_frequencies(pen, &noise->sweeps.items[0]);
        return;
    }
    add_frequencies(pen, &noise->sweeps.items[0]);
    if (pen->is_for_reference && pen->wants_noise_shares) {
        if (!noise->summary || !expr_literal(&summary, noise->summary) || summary != 1)
            because(pen, "ngspice is asked for each element's share at each frequency");
        text_add(&pen->line, " 1");
    } else if (noise->summary && pen->target != LTSPICE) {
        text_printf(&pen->line, " %s", number_or_value(pen, noise->summary));
    } else if (noise->summary) {
        because(pen, "LTspice gives each element's share unasked");
    }
}

static const struct element_syntax *top_element(struct pen *pen, struct word name) {
    const struct definition *top = &pen->deck->top;
    for (struct card *card = top->first; card < top->end;
         card = card->kind == CARD_SUBCKT ? card->definition->end : card + 1)
        if (card->kind == CARD_ELEMENT && word_equal(card_keyword(card), name))
            return card_element(pen->job, pen->deck, top, card);
    return NULL;
}

static void add_poles(struct pen *pen, const struct analysis_syntax *pz) {
    const struct element_syntax *source = pz->input.length ? top_element(pen, pz->input) : NULL;
    if (pz->input.length && (!source || source->nodes.count < 2)) {
        cannot_express(pen, "the input of .pz must be a source at the top level");
        return;
    }
    text_add(&pen->line, ".pz");
    for (int i = 0; i < COUNT_OF(pz->ports); i++)
        text_printf(&pen->line, " %s",
                    probed_node_text(pen, source && i < 2 ? source->nodes.items[i] : pz->ports[i]));
    text_printf(&pen->line, " %s %s",
                (source ? source->kind == ELEMENT_CURRENT_SOURCE : pz->input_is_current) ? "cur"
                                                                                         : "vol",
                !pz->wants_zeros   ? "pol"
                : !pz->wants_poles ? "zer"
                                   : "pz");
}

static void add_sensitivities(struct pen *pen, const struct analysis_syntax *sens) {
    EACH(output, sens->outputs) {
        text_printf(&pen->line, "%s.sens %s%s", output == sens->outputs.items ? "" : "\n",
                    formula_text(pen, *output, true), sens->sweeps.count ? " ac" : "");
        EACH(sweep, sens->sweeps)
            add_frequencies(pen, sweep);
    }
}

void write_small_signal(struct pen *pen, const struct analysis_syntax *analysis) {
    bool is_berkeley = pen->target == NGSPICE || pen->target == SPICE3;
    if (analysis->faults) {
        if (!is_same_dialect(pen))
            cannot_express(pen, "the card cannot be read");
        pen->reason = NULL;
    } else if (analysis->kind == ANALYSIS_NOISE) {
        add_noise(pen, analysis);
    } else if (!is_berkeley && !is_same_dialect(pen)) {
        cannot_express(pen, "it has no such directive");
    } else {
        (analysis->kind == ANALYSIS_PZ ? add_poles : add_sensitivities)(pen, analysis);
    }
}
