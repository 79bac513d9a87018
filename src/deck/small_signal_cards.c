/* The cards .noise, .pz and .sens, in each simulator's form. */
#include "deck/element.h"

static struct expr *take_output(struct cursor *cursor, bool may_be_current) {
    const char *what = may_be_current ? "v(node) or i(source)" : "v(node)";
    struct cursor before = *cursor;
    struct expr *output = cursor_value(cursor, what);
    if (output &&
        (output->kind != EXPR_PROBE || !word_in(output->word, may_be_current ? "v i" : "v")))
        cursor->failed = !cursor_expected(&before, what);
    return output;
}

static bool at_output(struct cursor cursor) {
    return word_in(cursor_take_name(&cursor), "v i") && cursor_accept(&cursor, '(');
}

static void borrow_frequencies(struct cursor *cursor, struct deck *deck,
                               struct analysis_syntax *noise) {
    EACH_NOTABLE(card, deck)
        if (card->kind == CARD_ANALYSIS && word_is(card_keyword(card), "ac")) {
            const struct analysis_syntax *ac = card_analysis(cursor->reading.job, deck, card);
            if (ac)
                noise->sweeps = ac->sweeps;
            else
                cursor_fail(cursor);
            note_quirk(&noise->portability, IN_PSPICE | IN_HSPICE,
                       "the frequencies are those of .ac");
            return;
        }
    cursor_expected(cursor, "dec, oct or lin, since the deck has no .ac to give the frequencies");
}

/* OUTPUT SOURCE [SWEEP] [POINTS A SUMMARY] */
static void parse_noise(struct cursor *cursor, struct deck *deck, struct analysis_syntax *noise) {
    PUSH(cursor->reading.arena, noise->outputs, take_output(cursor, false));
    noise->input = cursor_name(cursor, "the input source");
    if (word_in(cursor_peek_name(cursor), "lin dec oct list data")) {
        parse_frequencies(cursor, noise);
        note_quirk(&noise->portability, IN_ALL & ~(unsigned)(IN_PSPICE | IN_HSPICE),
                   "frequencies on .noise");
    } else if (!cursor->failed) {
        borrow_frequencies(cursor, deck, noise);
    }
    if (cursor_peek(cursor))
        noise->summary = cursor_value(cursor, "the points for each summary");
}

/* IN+ IN- OUT+ OUT- VOL|CUR POL|ZER|PZ, or HSPICE's OUTPUT SOURCE */
static void parse_poles(struct cursor *cursor, struct analysis_syntax *pz) {
    pz->wants_poles = pz->wants_zeros = true;
    if (at_output(*cursor)) {
        const struct expr *output = take_output(cursor, false);
        pz->input = cursor_name(cursor, "the input source");
        if (cursor->failed)
            return;
        pz->ports[2] = output->operands[0]->word;
        pz->ports[3] = output->count > 1 ? output->operands[1]->word : word_of("0");
        note_quirk(&pz->portability, IN_HSPICE, "an output and a source in place of four nodes");
        return;
    }
    for (int i = 0; i < COUNT_OF(pz->ports); i++) {
        cursor_skip_parentheses(cursor);
        pz->ports[i] = cursor_name(cursor, i < 2 ? "a node of the input" : "a node of the output");
    }
    cursor_skip_parentheses(cursor);
    pz->input_is_current = word_is(cursor_peek_name(cursor), "cur");
    if (!cursor_keyword(cursor, "vol cur"))
        cursor_expected(cursor, "vol or cur");
    pz->wants_poles = !word_is(cursor_peek_name(cursor), "zer");
    pz->wants_zeros = !word_is(cursor_peek_name(cursor), "pol");
    if (!cursor_keyword(cursor, "pol zer pz"))
        cursor_expected(cursor, "pol, zer or pz");
    note_quirk(&pz->portability, IN_ALL & ~(unsigned)IN_HSPICE, "four nodes on .pz");
}

/* OUTPUT... [DC | AC SWEEP] */
static void parse_sensitivity(struct cursor *cursor, struct analysis_syntax *sens) {
    if (cursor_at_assignment(cursor)) {
        job_unsupported(cursor->reading.job, "unsupported-analysis", cursor->next,
                        "Xyce's form of .sens is not supported");
        cursor_fail(cursor);
        return;
    }
    do
        PUSH(cursor->reading.arena, sens->outputs, take_output(cursor, true));
    while (at_output(*cursor));
    if (sens->outputs.count > 1)
        note_quirk(&sens->portability, IN_PSPICE | IN_HSPICE, "several outputs on one card");
    if (cursor_keyword(cursor, "ac"))
        parse_frequencies(cursor, sens);
    else
        cursor_keyword(cursor, "dc");
}

const struct analysis_syntax *small_signal_card(struct job *job, struct deck *deck,
                                                const struct card *card) {
    struct analysis_syntax *analysis = NEW(job->arena, struct analysis_syntax);
    struct job *trial = NEW(job->arena, struct job);
    *trial = job_trial(job);
    struct cursor cursor = cursor_on(trial, deck, card);
    struct word keyword = card_keyword(card);
    analysis->portability.read_alike = IN_ALL;
    analysis->kind = word_is(keyword, "noise") ? ANALYSIS_NOISE
                     : word_is(keyword, "pz")  ? ANALYSIS_PZ
                                               : ANALYSIS_SENS;
    if (analysis->kind == ANALYSIS_NOISE)
        parse_noise(&cursor, deck, analysis);
    else if (analysis->kind == ANALYSIS_PZ)
        parse_poles(&cursor, analysis);
    else
        parse_sensitivity(&cursor, analysis);
    if (cursor_finish(&cursor))
        job_adopt(job, trial);
    else
        analysis->faults = trial;
    return analysis;
}
