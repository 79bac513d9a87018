/* Which simulator was the deck written for? Each sign of one is a vote for the dialects
 * that have it. The encoding and the comments' words never count: saving a deck another
 * way, or describing it, must not change its values. */
#include "deck/stages.h"
#include "deck/syntax.h"

enum { HINT = 1, SIGN = 2, STRONG_SIGN = 3, PROOF = 4 };

static const struct clue {
    long kind;
    const char *keyword; /* as for word_in(); NULL for any */
    const char *text;    /* found within the card; NULL for any */
    unsigned dialects;
    int weight;
    bool runs_in_ngspice; /* which passes over it, so that its users write it too */
} clues[] = {
    {CARD_SCRIPT, "control", NULL, IN_NGSPICE, 2 * PROOF, false},
    {CARD_INERT, "csparam", NULL, IN_NGSPICE, PROOF, false},
    {CARD_INERT, "backanno", NULL, IN_LTSPICE, 2 * PROOF, false},
    {CARD_INCLUDE, NULL, "standard.", IN_LTSPICE, PROOF, false},
    {CARD_ELEMENT, NULL, "\xc2\xa7", IN_LTSPICE, PROOF, false},
    {CARD_ELEMENT, NULL, " rser=", IN_LTSPICE, PROOF, false},
    {CARD_ELEMENT, NULL, " rpar=", IN_LTSPICE, PROOF, false},
    {CARD_ELEMENT, NULL, " cpar=", IN_LTSPICE, PROOF, false},
    {CARD_ELEMENT, NULL, " lser=", IN_LTSPICE, PROOF, false},
    {CARD_ELEMENT, NULL, " sine(", IN_LTSPICE, SIGN, true},
    {CARD_MODEL, NULL, "mfg=", IN_LTSPICE | IN_NGSPICE, HINT, true},
    {CARD_MODEL, NULL, "ako:", IN_PSPICE | IN_LTSPICE, SIGN, false},
    {CARD_MODEL, NULL, "vswitch", IN_PSPICE | IN_XYCE, HINT, false},
    {CARD_MODEL, NULL, " dev=", IN_PSPICE, SIGN, false},
    {CARD_MODEL, NULL, "t_measured", IN_PSPICE, SIGN, false},
    {CARD_OUTPUT, "probe64 probe/csdf", NULL, IN_PSPICE, PROOF, false},
    {CARD_OUTPUT, "probe", "([", IN_PSPICE, PROOF, false},
    {CARD_OUTPUT, "probe", "alias(", IN_PSPICE, PROOF, false},
    {CARD_ANALYSIS, NULL, "tran/op", IN_PSPICE, PROOF, false},
    {CARD_ANALYSIS, NULL, " sweep ", IN_HSPICE, PROOF, false},
    {CARD_INERT, "aliases", NULL, IN_PSPICE, PROOF, false},
    {CARD_INCLUDE, "lib", "nom.lib", IN_PSPICE, PROOF, false},
    {CARD_SUBCKT, NULL, "optional:", IN_PSPICE, SIGN, false},
    {CARD_OPTIONS, NULL, "advconv", IN_PSPICE, PROOF, false},
    {CARD_ELEMENT, NULL, "tc=0,0", IN_PSPICE, SIGN, true},
    {CARD_ELEMENT, NULL, " $g_", IN_PSPICE | IN_LTSPICE | IN_XYCE, SIGN, false},
    {CARD_STEP, "step", " param ", IN_PSPICE | IN_LTSPICE, HINT, false},
    {CARD_SUBCKT, "macro", NULL, IN_HSPICE, PROOF, false},
    {CARD_FOREIGN, "alter", NULL, IN_HSPICE, PROOF, false},
    {CARD_INERT, "protect prot", NULL, IN_HSPICE, SIGN, true},
    {CARD_OPTIONS, NULL, " post", IN_HSPICE, SIGN, true},
    {CARD_OPTIONS, NULL, " ingold", IN_HSPICE, SIGN, true},
    {CARD_OPTIONS, NULL, " parhier", IN_HSPICE, SIGN, true},
    {CARD_ELEMENT, NULL, " gnd!", IN_HSPICE, SIGN, true},
    {CARD_PARAM, "global_param", NULL, IN_XYCE, PROOF, false},
    {CARD_INERT, "preprocess result", NULL, IN_XYCE, PROOF, false},
    {CARD_MEASURE, NULL, "comp_function=", IN_XYCE, PROOF, false},
    {CARD_ANALYSIS, "sens", "objfunc", IN_XYCE, PROOF, false},
    {CARD_SKIPPED_ANALYSIS, "sampling embeddedsampling pce", NULL, IN_XYCE, PROOF, false},
    {CARD_OUTPUT, "print", "format=", IN_XYCE, STRONG_SIGN, true},
    {CARD_OUTPUT, "print", "file=", IN_XYCE, STRONG_SIGN, true},
    {CARD_OUTPUT, "print", "precision=", IN_XYCE, STRONG_SIGN, true},
    {CARD_OUTPUT, "print", "{", IN_XYCE, SIGN, true},
};

struct tally {
    int score[DIALECT_COUNT], best_weight[DIALECT_COUNT];
    const char *reason[DIALECT_COUNT];
    int passable_score[DIALECT_COUNT]; /* the part of the score that ngspice passes over */
    bool seen[COUNT_OF(clues)];
};

static void vote(struct tally *tally, unsigned dialects, int weight, const char *reason) {
    for (int i = 0; i < DIALECT_COUNT; i++) {
        if (!(dialects & 1U << i))
            continue;
        tally->score[i] += weight;
        if (weight > tally->best_weight[i])
            tally->best_weight[i] = weight, tally->reason[i] = reason;
    }
}

static const char *found_at(struct job *job, struct word text, const char *at) {
    return format_string(job->arena, "'%.*s' at %s", WORD(word_trim(text)), job_where(job, at));
}

static struct word second_word(const struct card *card) {
    struct word rest = card_text(card);
    word_take(&rest);
    return word_take(&rest);
}

static void weigh_card(struct tally *tally, struct job *job, const struct card *card) {
    enum { LONGEST_PART_MODEL = 3000 }; /* a longer one is a chip's, and has none of the signs */
    struct word keyword = card_keyword(card);
    if (card->kind == CARD_MODEL && card->length > LONGEST_PART_MODEL)
        return;
    for (int i = 0; i < COUNT_OF(clues); i++) {
        const struct clue *clue = &clues[i];
        if (clue->kind != card->kind || tally->seen[i] ||
            (clue->keyword && !word_in(keyword, clue->keyword)) ||
            (clue->text && !word_contains(card_text(card), clue->text)))
            continue;
        tally->seen[i] = true;
        struct word shown =
            clue->text ? word_of(clue->text) : word_between(card->text, word_end(keyword));
        vote(tally, clue->dialects, clue->weight, found_at(job, shown, card->text));
        for (int k = 0; k < DIALECT_COUNT && clue->runs_in_ngspice; k++)
            tally->passable_score[k] += clue->dialects & 1U << k ? clue->weight : 0;
    }
    if (card->kind == CARD_OPTIONS && word_in(second_word(card), XYCE_PACKAGES))
        vote(tally, IN_XYCE, PROOF,
             found_at(job, word_between(card->text, word_end(second_word(card))), card->text));
    if (card->kind == CARD_ANALYSIS && word_is(keyword, "tran") &&
        word_end(second_word(card)) == word_end(card_text(card)))
        vote(tally, IN_LTSPICE, SIGN, found_at(job, card_text(card), card->text));
}

static void weigh_file(struct tally *tally, struct job *job, const struct deck *deck) {
    enum dialect named;
    if (dialect_named(&named, path_extension(job->arena, deck->path)))
        vote(tally, 1U << named, 2 * PROOF, "the file name's extension");
    struct word title = word_of(word_copy_lower(job->arena, deck->title));
    if (word_starts_with(title, "*") && word_ends_with(title, ".asc"))
        vote(tally, IN_LTSPICE, PROOF, "the title names an LTspice schematic");
}

static bool is_declared(struct job *job, struct deck *deck) {
    EACH_NOTABLE(card, deck) {
        if (card->kind != CARD_ANNOTATION || !word_is(card_keyword(card), "*@dialect"))
            continue;
        if (!dialect_named(&deck->dialect, second_word(card)))
            return job_error(job, "dialect", card->text, "unknown dialect '%.*s'",
                             WORD(second_word(card)));
        deck->dialect_reason = found_at(job, card_text(card), card->text);
        return true;
    }
    return false;
}

static void take_votes(struct job *job, struct deck *deck) {
    struct tally tally = {0};
    weigh_file(&tally, job, deck);
    EACH_NOTABLE(card, deck)
        if (card->kind > CARD_ELEMENT || (card->kind == CARD_ELEMENT && !card->is_simple))
            weigh_card(&tally, job, card);
    int best = 0, runner_up = 0;
    for (int i = 1; i < DIALECT_COUNT; i++)
        best = tally.score[i] > tally.score[best] ? i : best;
    for (int i = 0; i < DIALECT_COUNT; i++)
        if (i != best && tally.score[i] > runner_up)
            runner_up = tally.score[i];
    deck->dialect = (enum dialect)best;
    deck->dialect_is_guess = tally.score[best] - runner_up < PROOF;
    deck->dialect_reason =
        tally.reason[best] ? tally.reason[best] : "the default: nothing points to another";
    deck->may_be_ngspice = tally.passable_score[best] == tally.score[best];
    if (best != NGSPICE && deck->may_be_ngspice && tally.score[best] <= SIGN) {
        deck->dialect = NGSPICE;
        deck->dialect_reason =
            format_string(job->arena, "the default: %s is too weak a sign of %s",
                          tally.reason[best], dialect_rules((enum dialect)best)->title);
        /* Without it, a deck that has only this ground would have none. */
        deck->gnd_is_ground = strstr(tally.reason[best], "gnd!") != NULL;
    }
}

/* Whether one starts an element's first or second node, or a name such as PSpice's $N_0001. */
static bool has_dollar_names(const struct deck *deck) {
    EACH_NOTABLE(card, deck) {
        struct word rest = card_text(card), name = word_take(&rest), first = word_take(&rest),
                    second = word_take(&rest);
        if (card->kind == CARD_ELEMENT && !card->is_simple && name.text[0] != 'k' && rest.length &&
            (first.text[0] == '$' || second.text[0] == '$' || word_contains(rest, " $n_") ||
             word_contains(rest, " $d_")))
            return true;
    }
    return false;
}

/* HSPICE also takes a dollar straight after a value. */
static void blank_dollar_comments(struct job *job, struct card *card, bool may_follow_value) {
    const struct source *source = source_holding(job->sources, card->text);
    char *text = source->text + (card->text - source->text);
    for (int i = 1, token = 0; i < card->length; i++) {
        token = is_blank(text[i - 1]) || text[i - 1] == ',' || text[i - 1] == '=' ? i : token;
        if (text[i] != '$' ||
            !(is_blank(text[i - 1]) ||
              (may_follow_value && starts_like_number(word_between(text + token, text + i)))))
            continue;
        card->has_comment = true;
        for (; i < card->length && text[i] != '\n'; i++)
            text[i] = ' ';
    }
    card->length = word_trim(card_text(card)).length;
}

/* The settings that change how other cards are read. */
static void note_modes(struct deck *deck) {
    int transients = 0, startups = 0;
    deck->has_parhier_local = deck->library && deck->library->has_parhier_local;
    EACH_NOTABLE(card, deck) {
        struct word text = card_text(card);
        if (card->kind == CARD_INERT && word_is(second_word(card), "replaceground"))
            deck->gnd_is_ground = word_ends_with(text, "true");
        if (card->kind == CARD_OPTIONS && word_contains(text, "parhier"))
            deck->has_parhier_local = word_contains(text, "local");
        deck->has_initial_currents |= card->kind == CARD_IC && word_contains(text, "i(");
        if (card->kind != CARD_ANALYSIS)
            continue;
        bool is_transient = word_in(card_keyword(card), "tran tr");
        for (int kind = ANALYSIS_OP; kind < ANALYSIS_KIND_COUNT; kind++)
            if (is_transient ? kind == ANALYSIS_TRAN
                             : word_is(card_keyword(card), analysis_name((enum analysis_kind)kind)))
                deck->analysis_kinds |= 1U << kind;
        transients += is_transient;
        for (struct word next; is_transient && (next = word_take(&text)).length;) {
            startups += word_is(next, "startup");
            deck->skips_bias_point |= word_in(next, "uic noop skipbp");
        }
    }
    deck->starts_up = startups && startups == transients;
    deck->globals_win =
        deck->dialect == HSPICE && !deck->dialect_is_guess && !deck->has_parhier_local;
}

void detect_dialect(struct job *job, struct deck *deck) {
    if (deck->library) {
        deck->dialect = deck->library->dialect;
        deck->dialect_is_guess = deck->library->dialect_is_guess;
        deck->dialect_reason = deck->library->dialect_reason;
    } else if (deck->options->has_dialect) {
        deck->dialect = deck->options->dialect;
        deck->dialect_reason = "set by the user";
    } else if (!is_declared(job, deck)) {
        take_votes(job, deck);
    }
    deck->may_be_ngspice |=
        deck->dialect == NGSPICE || (deck->library && deck->library->may_be_ngspice);
    bool has_comments =
        deck->dialect == HSPICE || (dialect_rules(deck->dialect)->dollar_starts_comment &&
                                    !has_dollar_names(deck) && !deck->library);
    EACH_NOTABLE(card, deck)
        if (has_comments && card->kind >= CARD_ELEMENT && !card->is_simple && !card->in_script &&
            memchr(card->text, '$', (size_t)card->length))
            blank_dollar_comments(job, card, deck->dialect == HSPICE);
    note_modes(deck);
}
