#include "reference/cards.h"

#include <math.h>

static void add_name(struct text *card, const struct circuit *circuit, const char *before,
                     const char *name) {
    text_add(card, before);
    text_add_ngspice_name(card, circuit->deck, name);
}

static void add_number(struct text *card, double value) {
    text_add_char(card, ' ');
    text_add_number(card, value);
}

static void add_sweeps(struct text *card, const struct circuit *circuit,
                       const struct analysis *analysis) {
    for (int i = 0; i < analysis->sweep_count; i++) {
        const struct sweep *sweep = &analysis->sweeps[i];
        add_name(card, circuit, " ",
                 sweep->kind == TARGET_TEMPERATURE ? "temp"
                                                   : element_name(circuit, sweep->element));
        add_number(card, sweep->grid.start);
        /* Half a step further, so that rounding can't cost ngspice the last point. */
        add_number(card, grid_value(&sweep->grid, sweep->grid.count - 1) + sweep->grid.step / 2);
        add_number(card, sweep->grid.step);
    }
}

/* ngspice 39 never ends a sweep in decades that has less than one step, and makes one point of "lin
 * 2". */
static void add_frequencies(struct text *card, const struct grid *grid) {
    double last = grid_value(grid, grid->count - 1);
    if (grid->count <= 2)
        text_printf(card, " lin %d", 2 * grid->count - 1);
    else if (grid->spacing == SPACING_LINEAR)
        text_printf(card, " lin %d", grid->count);
    else
        text_printf(card, grid->spacing == SPACING_DECADE ? " dec %.0f" : " oct %.0f",
                    grid->spacing == SPACING_DECADE ? grid->per_decade : grid->step);
    add_number(card, grid_value(grid, 0));
    /* Where rounding leaves the last step a hair short, ngspice would take one step less. */
    double margin = grid->count <= 2 || grid->spacing == SPACING_LINEAR ? 0
                    : grid->spacing == SPACING_OCTAVE                   ? 1e-9
                                                                        : 1e-12;
    add_number(card, last * (1 + margin));
}

static void add_transient(struct text *card, const struct run *run) {
    const struct analysis *analysis = run->analysis;
    add_number(card, analysis->step);
    add_number(card, analysis->stop *
                         (sources_jump_at(run->network, analysis, analysis->stop) ? 1 - 1e-9 : 1));
    add_number(card, analysis->start);
    if (analysis->largest_step > 0)
        add_number(card, analysis->largest_step);
    text_add(card, analysis->uses_initial_conditions ? " uic" : "");
}

static void add_transfer(struct text *card, const struct circuit *circuit,
                         const struct analysis *analysis) {
    const struct input *output = &analysis->output->inputs.items[0];
    if (output->kind == INPUT_CURRENT) {
        add_name(card, circuit, " i(", element_name(circuit, output->first));
    } else {
        add_name(card, circuit, " v(", node_name(circuit, output->first));
        add_name(card, circuit, ",", node_name(circuit, output->second));
    }
    add_name(card, circuit, ") ", element_name(circuit, analysis->input));
}

static const char *card_in_numbers(struct arena *arena, const struct run *run) {
    const struct analysis *analysis = run->analysis;
    struct text card = text_in(arena);
    text_printf(&card, ".%s",
                analysis->kind == ANALYSIS_DC && !analysis->sweep_count
                    ? "op"
                    : analysis_name(analysis->kind));
    add_sweeps(&card, run->network->circuit, analysis);
    if (analysis->kind == ANALYSIS_AC)
        add_frequencies(&card, &analysis->frequencies);
    else if (analysis->kind == ANALYSIS_TRAN)
        add_transient(&card, run);
    else if (analysis->kind == ANALYSIS_TF)
        add_transfer(&card, run->network->circuit, analysis);
    return card.bytes;
}

/* ngspice adds its step up, and ends where that passes the stop value by more than 2e-13. */
static const char *sweep_objection(struct job *job, const struct run *run, int number) {
    const struct circuit *circuit = run->network->circuit;
    const struct sweep *sweep = &run->analysis->sweeps[number];
    const struct grid *grid = &sweep->grid;
    const struct analysis_syntax *syntax = card_analysis(job, circuit->deck, run->analysis->card);
    double last = grid->start, written_step = 0;
    if (!syntax || syntax->sweeps.items[number].values.count < 3 ||
        !circuit_number(&written_step, job, (struct circuit *)circuit,
                        syntax->sweeps.items[number].values.items[2]) ||
        written_step != grid->step)
        return "the step is missing, 0, or points away from the stop value";
    if (sweep->kind == TARGET_ELEMENT && strchr(element_name(circuit, sweep->element), '.'))
        return "ngspice has another name for what is swept";
    for (int i = 1; i < grid->count; i++)
        last += grid->step;
    double beyond = copysign(1, grid->step) * (last - grid->stop);
    return (beyond > 1e-13 && beyond < fabs(grid->step) / 100) ||
                   (sweep->kind == TARGET_TEMPERATURE && grid->step != floor(grid->step))
               ? "rounding could cost ngspice the last point"
               : NULL;
}

static const char *frequency_objection(const struct grid *grid) {
    if (grid->count <= 2)
        return "ngspice miscounts a sweep of one or two points";
    double ratio = grid->stop / grid->start, steps = grid->count - 1;
    bool is_short =
        grid->spacing == SPACING_DECADE
            ? fmin(log10(ratio), log10(grid->stop) - log10(grid->start)) * grid->per_decade < steps
            : grid->spacing == SPACING_OCTAVE && log2(ratio) * grid->step < steps;
    return is_short ? "rounding could cost ngspice the last point" : NULL;
}

/* NULL if the author's card will do. */
static const char *objection_to_card(struct job *job, const struct run *run) {
    const struct analysis *analysis = run->analysis;
    const char *objection = NULL;
    if (analysis->kind == ANALYSIS_DC && !analysis->sweep_count)
        return "ngspice has no such sweep, so it is run point by point";
    for (int i = 0; i < analysis->sweep_count && !objection; i++)
        objection = sweep_objection(job, run, i);
    if (analysis->kind == ANALYSIS_AC)
        return frequency_objection(&analysis->frequencies);
    if (analysis->kind == ANALYSIS_TRAN && sources_jump_at(run->network, analysis, analysis->stop))
        return "a source jumps at the very end, and rounding would decide which side ngspice shows";
    return objection;
}

const char *analysis_card(struct translation *translation, struct job *job, const struct run *run) {
    struct arena *arena = translation->text.arena;
    const struct card *card = run->analysis->is_derived ? NULL : run->analysis->card;
    struct job trial = job_trial(job);
    struct translation own;
    const char *objection = card ? objection_to_card(&trial, run) : NULL;
    if (card && !objection &&
        write_analysis_excerpt(&own, &trial, arena, run->network->circuit, run->analysis)) {
        EACH(rewrite, own.rewrites)
            PUSH(arena, translation->rewrites,
                 (struct rewrite){
                     .at = rewrite->at, .reason = rewrite->reason, .text = rewrite->text});
        return word_copy(arena, word_trim(text_word(&own.text)));
    }
    const char *text = card_in_numbers(arena, run);
    if (card)
        PUSH(arena, translation->rewrites,
             (struct rewrite){.at = card->text,
                              .reason = objection ? objection : "ngspice cannot read the card",
                              .text = text});
    return text;
}

double short_even_step(const struct run *run) {
    enum { POINTS = 2000, POINTS_A_CYCLE = 25 };
    const struct analysis *analysis = run->analysis;
    double longest = fmin(fmin(analysis->step, (analysis->stop - analysis->start) / POINTS),
                          network_longest_step(run->network, analysis) / POINTS_A_CYCLE);
    if (analysis->largest_step > 0)
        longest = fmin(longest, analysis->largest_step);
    return longest;
}

double own_step_count(const struct analysis *transient) {
    enum { FEWEST_STEPS = 50 };
    return transient->stop /
           (transient->largest_step > 0
                ? transient->largest_step
                : fmin(transient->step, (transient->stop - transient->start) / FEWEST_STEPS));
}

bool has_endless_steps(const struct analysis *analysis) {
    const double most = 2e7;
    return analysis->kind == ANALYSIS_TRAN && own_step_count(analysis) > most;
}

/* A word of the card, or a whole expression in braces or quotes. */
static struct word take_value(struct word *rest) {
    *rest = word_trim(*rest);
    const char *end = rest->text;
    for (int braces = 0, is_quoted = 0;
         end < word_end(*rest) && (braces || is_quoted || !strchr(" ,", *end)); end++)
        braces += (*end == '{') - (*end == '}'), is_quoted ^= *end == '\'';
    struct word value = word_between(rest->text, end);
    *rest = word_between(end + (end < word_end(*rest)), word_end(*rest));
    return value;
}

/* Made from the text, and not from our reading of it. */
const char *with_largest_step(struct arena *arena, const char *transient_card, double step) {
    enum { START = 3, LARGEST_STEP };
    struct text card = text_in(arena);
    bool has_uic = false;
    int place = 0;
    for (struct word rest = word_of(transient_card), value; rest.length;)
        if (word_is(value = take_value(&rest), "uic"))
            has_uic = true;
        else if (value.length && place++ < LARGEST_STEP)
            text_printf(&card, "%.*s ", WORD(value));
    text_printf(&card, "%s%.3g%s", place <= START ? "0 " : "", step, has_uic ? " uic" : "");
    return card.bytes;
}
