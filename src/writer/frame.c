/* What comes before and after the cards of a converted deck, and its output cards. */
#include "writer/pen.h"

static void find_noise_inputs(struct pen *pen) {
    EACH(card, pen->deck->cards) {
        if (card->kind != CARD_ANALYSIS || !word_is(card_keyword(card), "noise"))
            continue;
        pen->wants_noise = true;
        struct cursor cursor = cursor_on(pen->job, pen->deck, card);
        cursor_take_token(&cursor); /* the output */
        names_intern(pen->arena, &pen->noise_inputs, cursor_take_name(&cursor));
    }
}

void write_preamble(struct pen *pen) {
    if (pen->target == NGSPICE)
        find_noise_inputs(pen);
    const struct deck *deck = pen->deck;
    struct text *out = &pen->out->text;
    double temperature = dialect_rules(deck->dialect)->temperature;
    /* A library has no title line once it is included, and to ngspice *# starts a command. */
    bool needs_star = deck_is_library(deck)
                          ? !word_starts_with(deck->title, "*")
                          : !deck->title.length || word_starts_with(deck->title, ".");
    text_printf(out, "%s%.*s\n",
                !deck->title.length                                 ? "*"
                : needs_star || word_starts_with(deck->title, "*#") ? "* "
                                                                    : "",
                WORD(deck->title));
    text_printf(out, "*@dialect %s\n", dialect_rules(pen->target)->name);
    begin_card(pen, NULL);
    if (temperature != dialect_rules(pen->target)->temperature && !pen->is_flat) {
        write_option(pen, out, "tnom", format_string(pen->arena, "%g", temperature));
        write_option(pen, out, "temp", format_string(pen->arena, "%g", temperature));
    }
}

/* A node's voltage or a V source's current, which every simulator can print; else NULL. */
static const char *plain_output(struct pen *pen, struct word token) {
    struct job quiet = job_trial(pen->job);
    struct reading reading = deck_reading(&quiet, pen->deck);
    if (word_starts_with(token, "n("))
        token = word_of(format_string(pen->arena, "v%.*s", token.length - 1, token.text + 1));
    const struct expr *probe =
        word_contains(token, "*") || word_contains(token, "?") ? NULL : expr_parse(&reading, token);
    if (!probe || probe->kind != EXPR_PROBE ||
        (probe->word.text[0] == 'i' &&
         (probe->word.length > 1 || probe->operands[0]->word.text[0] != 'v')))
        return NULL;
    return formula_text(pen, probe, true);
}

unsigned analyses_in_deck(const struct deck *deck) {
    unsigned kinds = 0;
    EACH_NOTABLE(card, deck) {
        if (card->kind != CARD_ANALYSIS)
            continue;
        struct word keyword = card_keyword(card);
        kinds |= word_is(keyword, "dc")        ? 1U << ANALYSIS_DC
                 : word_is(keyword, "ac")      ? 1U << ANALYSIS_AC
                 : word_in(keyword, "tran tr") ? 1U << ANALYSIS_TRAN
                                               : 0;
    }
    return kinds;
}

static void write_print(struct pen *pen, const struct card *card) {
    struct cursor cursor = cursor_on(pen->job, pen->deck, card);
    struct text kept = text_in(pen->arena), left = text_in(pen->arena);
    unsigned kinds = analyses_in_deck(pen->deck);
    if (cursor_keyword(&cursor, "noise pz sens"))
        kinds = 0;
    for (int kind = ANALYSIS_DC; kind <= ANALYSIS_TRAN; kind++)
        if (cursor_keyword(&cursor, analysis_name((enum analysis_kind)kind)))
            kinds = 1U << kind;
    while (cursor_peek(&cursor)) {
        struct word token = cursor_take_token(&cursor);
        const char *output = token.length ? plain_output(pen, token) : NULL;
        if (!token.length)
            token.length = 1, cursor.next++;
        if (output)
            text_printf(&kept, " %s", output);
        else
            text_printf(&left, " %.*s", WORD(token));
    }
    if (left.size || !kept.size || !kinds)
        comment_out(pen, card,
                    format_string(pen->arena, "the target may not print%s",
                                  left.size ? left.bytes : " this"));
    for (int kind = ANALYSIS_DC; kind <= ANALYSIS_TRAN && kept.size; kind++)
        if (kinds & 1U << kind) {
            text_printf(&pen->out->text, ".print %s%s\n", analysis_name((enum analysis_kind)kind),
                        kept.bytes);
            pen->printed_analyses |= 1U << kind;
        }
}

/* ngspice is only the default guess, and these marks in an output are other simulators'. */
static bool looks_foreign(const struct pen *pen, const struct card *card) {
    static const char *const marks[] = {"(*", "*)", "?", "}", ":", "file="};
    for (int i = 0; i < COUNT_OF(marks) && pen->target == NGSPICE && pen->deck->dialect_is_guess;
         i++)
        if (card->kind == CARD_OUTPUT && word_contains(card_text(card), marks[i]))
            return true;
    return false;
}

void write_output_card(struct pen *pen, const struct card *card) {
    struct word rest = card_text(card);
    word_take(&rest);
    bool names_analysis = word_in(word_take(&rest), "dc ac tran");
    if (is_same_dialect(pen) && !looks_foreign(pen, card) &&
        (card->kind == CARD_OUTPUT || !pen->is_flat || !word_contains(rest, "{"))) {
        copy_card(pen, card);
        pen->printed_analyses = ~0U;
    } else if (card->kind == CARD_OUTPUT) {
        write_print(pen, card);
    } else if (names_analysis && pen->target != SPICE3 && pen->target != PSPICE &&
               !word_contains(rest, "param") && !word_contains(rest, "file=") &&
               !word_contains(rest, "{") &&
               (pen->target != NGSPICE || !word_contains(rest, " at "))) {
        copy_card(pen, card);
    } else {
        comment_out(pen, card, "the target may not read this measurement alike");
    }
}

static void write_script(struct pen *pen) {
    struct text *out = &pen->out->text;
    struct plan plan = plan_read(pen->job, pen->deck);
    if (pen->job->error_count)
        return;
    EACH(override, plan.variants.items[0].overrides)
        if (override->kind == TARGET_PARAMETER &&
            !bindings_find(&pen->deck->top.parameters, word_of(override->name)))
            text_printf(out, ".param %s=%s\n", parameter_text(pen, word_of(override->name)),
                        value_text(pen, number_expr(pen, override->value)));
    text_add(out, ".control\n");
    EACH(variant, plan.variants) {
        static const char *const commands[] = {[TARGET_ELEMENT] = "alter",
                                               [TARGET_PARAMETER] = "alterparam",
                                               [TARGET_TEMPERATURE] = "option"};
        for (int after_reset = 0; after_reset < 2; after_reset++) {
            EACH(override, variant->overrides)
                if ((override->kind != TARGET_PARAMETER) == after_reset)
                    text_printf(out, "%s %s=%s\n", commands[override->kind],
                                after_reset ? name_text(pen, word_of(override->name))
                                            : parameter_text(pen, word_of(override->name)),
                                value_text(pen, number_expr(pen, override->value)));
            text_add(out, after_reset ? "run\n" : "reset\n");
        }
        for (int kind = ANALYSIS_OP; kind <= ANALYSIS_SENS; kind++)
            if (pen->analyses & 1U << kind)
                text_printf(out, "print %s.all\n", analysis_name((enum analysis_kind)kind));
    }
    text_add(out, "if $?batchmode\nquit\nend\n.endc\n");
}

void write_postscript(struct pen *pen) {
    pen->definition = &pen->deck->top;
    begin_card(pen, NULL);
    /* In batch mode ngspice runs only the analyses that something prints. */
    bool adds_prints =
        pen->target == NGSPICE && (!is_same_dialect(pen) || pen->deck->dialect_is_guess);
    unsigned swept = 1U << ANALYSIS_DC | 1U << ANALYSIS_AC | 1U << ANALYSIS_TRAN;
    if (adds_prints && pen->analyses & ~pen->printed_analyses & swept &&
        pen->analyses & (pen->analyses - 1))
        text_add(&pen->out->text, ".save all\n"); /* or `all` would count for one analysis alone */
    for (int kind = ANALYSIS_DC; kind <= ANALYSIS_TRAN && adds_prints; kind++)
        if (pen->analyses & ~pen->printed_analyses & 1U << kind)
            text_printf(&pen->out->text, ".print %s all\n",
                        analysis_name((enum analysis_kind)kind));
    for (int kind = ANALYSIS_NOISE; kind <= ANALYSIS_SENS && adds_prints; kind++)
        if (pen->analyses & ~pen->printed_analyses & 1U << kind)
            text_printf(&pen->out->text, ".print %s all\n",
                        analysis_name((enum analysis_kind)kind));
    if (pen->owes_script)
        write_script(pen);
    if (!deck_is_library(pen->deck))
        text_add(&pen->out->text, ".end\n");
}
