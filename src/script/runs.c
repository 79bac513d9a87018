/* Analysis commands: each state of the circuit becomes a variant, and each analysis of it a run. */
#include "script/interpreter.h"

#include "deck/stages.h"

#include <stdlib.h>

/* A waveform has no one value, so it gets the number of its state. */
static struct variant *new_variant(struct script *script, const change_vector *changes) {
    struct arena *arena = script->arena;
    struct variant *variant = NEW(arena, struct variant);
    struct text label = text_in(arena);
    variant->deck = script->step->deck;
    text_add(&label, script->step->label ? script->step->label : "");
    EACH(override, script->step->overrides)
        PUSH(arena, variant->overrides, *override);
    EACH(change, script->step->changes)
        PUSH(arena, variant->changes, *change);
    EACH(change, *changes) {
        PUSH(arena, variant->changes, *change);
        if (change->kind == CHANGE_SOLVER_OPTION)
            continue;
        bool is_list = change->values.count > 1;
        struct override override = {TARGET_CHANGE, change_title(arena, change), change->at,
                                    is_list ? script->variants.count : change->values.items[0]};
        PUSH(arena, variant->overrides, override);
        text_printf(&label, "%s%s=%s", label.size ? " " : "", override.name, is_list ? "[" : "");
        EACH(value, change->values) {
            text_add(&label, value == change->values.items ? "" : " ");
            text_add_number(&label, *value);
        }
        text_add(&label, is_list ? "]" : "");
    }
    variant->label = label.size ? label.bytes : NULL;
    script->kept_values += (double)label.size;
    return variant;
}

static int state_number(struct script *script, const change_vector *changes) {
    struct text key = text_in(script->scratch);
    text_add(&key, "with");
    EACH(change, *changes)
        text_printf(&key, "\n%d %s %s %s", change->kind, change->owner, change->name, change->text);
    int number = names_intern(script->arena, &script->states, text_word(&key));
    if (number == script->variants.count)
        PUSH(script->arena, script->variants, new_variant(script, changes));
    spend_work(script, (double)key.size / 64);
    return number;
}

static struct word without_dot(const struct card *card) {
    return word_between(card_keyword(card).text, word_end(card_text(card)));
}

struct script_run *run_with(struct script *script, const change_vector *changes,
                            const struct card *card, int part) {
    int state = state_number(script, changes);
    struct word text = card ? without_dot(card) : word_of("");
    int number = names_intern(
        script->arena, &script->run_keys,
        word_of(format_string(script->scratch, "%d %d %.*s", state, part, WORD(text))));
    if (number == script->runs.count) {
        PUSH(script->arena, script->runs, NEW(script->arena, struct script_run));
        *LAST(script->runs) = (struct script_run){
            .variant = script->variants.items[state], .card = card, .part = part};
    }
    return within_limit(script, LIMIT_STEPS, script->variants.count - 1)
               ? script->runs.items[number]
               : NULL;
}

struct script_run *run_of(struct script *script, const struct card *card, int part) {
    return run_with(script, &script->changes, card, part);
}

static void schedule(struct script *script, const struct script_run *run) {
    EACH(known, run->variant->analyses)
        if (*known == run->card)
            return;
    if (!run->variant->analyses.count)
        PUSH(script->arena, script->scheduled, run->variant);
    PUSH(script->arena, run->variant->analyses, run->card);
    spend_work(script, run->variant->analyses.count / 256.0);
}

void schedule_operating_point(struct script *script) {
    const struct script_run *run = run_of(script, NULL, 0);
    if (run)
        schedule(script, run);
}

static bool is_pointwise(struct script *script, const struct card *card) {
    struct job quiet = job_trial(script->job);
    const struct analysis_syntax *syntax =
        word_is(card_keyword(card), "dc") ? card_analysis(&quiet, script->deck, card) : NULL;
    return syntax && sweep_is_pointwise(script->deck, syntax);
}

static bool add_run(struct script *script, const struct card *card) {
    struct word keyword = card_keyword(card);
    const char *type = word_is(keyword, "tr") ? "tran" : word_copy(script->arena, keyword);
    struct script_run *run = run_of(script, card, 0);
    if (!run)
        return false;
    if (is_pointwise(script, card)) {
        /* The deck's plan has it, point by point, for the circuit as it is written. */
        add_plot(script, type)->mystery = "it needs a sweep that ngspice does not have";
        return (!script->changes.count && !script->was_substituted) ||
               lose_track(script, "ngspice has no such sweep");
    }
    /* An error in text that is in no file must be found while its line is known. */
    if (script->was_substituted && !run_circuit(script, run))
        return false;
    schedule(script, run);
    script->last_run = run;
    for (int part = 0; run && part < 1 + word_is(keyword, "noise"); part++) {
        run = part ? run_of(script, card, part) : run;
        struct plot *plot = add_plot(script, type);
        plot->run = run;
        plot->is_squared = word_is(keyword, "noise") && variable_named(script, "sqrnoise");
        if (!part && word_in(keyword, "dc ac tran tr noise"))
            plot->scale =
                keep_term(script, &(struct vector_term){.kind = TERM_SCALE, .run = run, .size = 1});
    }
    return !script->trouble;
}

static bool skip_analysis(struct script *script) {
    struct word keyword = script->statement->keyword;
    job_warn(script->job, "skipped-analysis", script_at(script),
             "'%.*s' is not an analysis that we do, and is skipped", WORD(keyword));
    leave_uncompared(script, ".%.*s", WORD(keyword));
    script->skipped = script->skipped ? script->skipped : script->statement;
    add_plot(script, word_copy(script->arena, keyword))->mystery =
        "it needs an analysis that we do not do";
    return !script->trouble;
}

bool command_analysis(struct script *script, struct word arguments) {
    const struct statement *statement = script->statement;
    if (directive_kind(statement->keyword) != CARD_ANALYSIS)
        return skip_analysis(script);
    struct card *card = NEW(script->arena, struct card);
    struct word text = word_between(statement->keyword.text, word_end(card_text(statement->card)));
    if (script->was_substituted || statement->is_behind_star) {
        char *line =
            format_string(script->arena, "%.*s %.*s", WORD(statement->keyword), WORD(arguments));
        for (char *c = line; (c = strchr(c, '"'));)
            *c = ' ';
        script->was_substituted = true;
        script->kept_values += arguments.length;
        text = word_trim(word_of(line));
    }
    *card = (struct card){.text = text.text,
                          .length = text.length,
                          .id = statement->card->id,
                          .kind = CARD_ANALYSIS,
                          .in_script = true};
    return add_run(script, card);
}

/* ngspice takes a deck's analyses in an order of its own, which decides the current plot. */
bool run_deck_cards(struct script *script) {
    static const char *const order[] = {"ac", "dc", "op", "tran tr", "pz", "tf", "noise", "sens"};
    struct job quiet = job_trial(script->job);
    struct script_run *state = run_of(script, NULL, 0);
    if (!state)
        return false;
    struct arena *arena = arena_child(script->scratch);
    card_vector cards = analysis_cards(&quiet, arena, script->deck, state->variant);
    script->has_run_cards = true;
    script->was_substituted = false;
    for (int i = 0; i < COUNT_OF(order); i++)
        EACH(card, cards)
            if (word_in(card_keyword(*card), order[i]) && !add_run(script, *card))
                return false;
    return spend_work(script, script->deck->id_count / 256.0);
}

bool command_run(struct script *script, struct word arguments) {
    (void)arguments; /* a rawfile, which is not written */
    int plots = script->plot_count;
    return run_deck_cards(script) &&
           (script->plot_count > plots || refuse(script, "the deck has no analysis to run"));
}

bool command_save(struct script *script, struct word arguments) {
    for (struct word name; (name = take_argument(&arguments, "")).length;)
        if (name.text[0] == '@' && names_find(&script->saved, name) == NOT_FOUND) {
            names_intern(script->arena, &script->saved, name);
            script->kept_values += name.length;
        }
    return within_limit(script, LIMIT_STEPS, script->saved.list.count);
}

struct ordered_card {
    const struct card *card;
    int turn;
};

static int by_place_in_deck(const void *a, const void *b) {
    const struct ordered_card *first = a, *second = b;
    return first->card->id != second->card->id ? first->card->id - second->card->id
                                               : first->turn - second->turn;
}

/* Baselines know an analysis by its place among those of its kind. */
static void sort_as_in_deck(struct script *script, card_vector *cards) {
    struct ordered_card *sorted = NEW_ARRAY(script->arena, struct ordered_card, cards->count);
    for (int i = 0; i < cards->count; i++)
        sorted[i] = (struct ordered_card){cards->items[i], i};
    qsort(sorted, (size_t)cards->count, sizeof *sorted, by_place_in_deck);
    for (int i = 0; i < cards->count; i++)
        cards->items[i] = sorted[i].card;
}

void add_runs_to_plan(struct plan *plan, struct script *script) {
    EACH(variant, script->scheduled) {
        sort_as_in_deck(script, &(*variant)->analyses);
        PUSH(script->arena, plan->variants, **variant);
    }
}
