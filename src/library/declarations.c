/* *@part [NAME] [kind=KIND] [pins=A,B,...] [supply=VOLTS] [temps=COLD,NOMINAL,HOT] [params="..."]
 *        [include=FILE] [section=NAME] [skip] [only]
 * *@expect [part=NAME] FIGURE [VALUE] [tol=T[%]] [min=X] [max=X] [temp=T] */
#include "library/declarations.h"

#include "deck/file.h"
#include "library/part.h"

#include <fnmatch.h>
#include <math.h>

#define GIVEN "--part"

struct line {
    struct job *job;
    const struct deck *deck;
    struct word rest, key, value; /* a lone word is a value without a key */
};

static bool next_setting(struct line *line) {
    line->rest = word_trim(line->rest);
    const char *start = line->rest.text, *end = word_end(line->rest), *c = start;
    while (c < end && !is_blank(*c) && *c != '=')
        c++;
    line->key = word_between(start, c < end && *c == '=' ? c : start);
    if (line->key.length)
        line->rest = word_between(c + 1, end);
    if (word_starts_with(line->rest, "\"")) {
        word_take_until(&line->rest, '"');
        line->value = word_take_until(&line->rest, '"');
    } else {
        line->value = word_take(&line->rest);
    }
    return (line->key.length || line->value.length) && !strchr(";$", *start);
}

static bool refuse(const struct line *line, const char *wanted) {
    return job_error(line->job, "declaration", line->key.length ? line->key.text : line->value.text,
                     "expected %s", wanted);
}

static double number_in(const struct line *line, struct word text) {
    struct job quiet = job_trial(line->job);
    struct reading reading = deck_reading(&quiet, line->deck);
    const struct expr *expr = text.length ? expr_parse(&reading, text) : NULL;
    double value = NAN;
    if (!expr || !expr_literal(&value, expr) || !isfinite(value))
        refuse(line, "a number");
    return value;
}

static void read_kind(struct declaration *out, const struct line *line) {
    struct text names = text_in(line->job->arena);
    for (enum part_kind kind = 0; kind < PART_KIND_COUNT; kind++) {
        text_printf(&names, " %s", kind_name(kind));
        if (word_is(line->value, kind_name(kind)))
            out->kind = kind, out->has_kind = true;
    }
    if (!out->has_kind)
        refuse(line, format_string(line->job->arena, "one of these kinds:%s", names.bytes));
}

static void read_temperatures(struct declaration *out, const struct line *line) {
    const double absolute_zero = -273.15;
    struct word rest = line->value;
    for (int i = 0; i < TEMPERATURE_COUNT; i++)
        out->temperatures[i] = number_in(line, word_take_until(&rest, ','));
    out->has_temperatures = (!rest.length && out->temperatures[0] > absolute_zero &&
                             out->temperatures[0] < out->temperatures[1] &&
                             out->temperatures[1] < out->temperatures[2]) ||
                            refuse(line, "three rising temperatures, as in temps=-40,27,125");
}

/* A path counts from the folder of the file that names it. */
static const char *include_card(const struct line *line, struct word file, struct word section) {
    struct arena *arena = line->job->arena;
    const char *folder =
        file.text[0] == '/'
            ? ""
            : path_folder(arena, source_holding(line->deck->sources, file.text)->path);
    return format_string(arena, ".%s \"%s%.*s\"%s%.*s\n", section.length ? "lib" : "include",
                         folder, WORD(source_spelling(line->deck->sources, file)),
                         section.length ? " " : "", WORD(section));
}

static void review_pins(const struct declaration *declaration, const struct line *line,
                        const char *at) {
    const char *names = terminal_names(declaration->kind);
    if (declaration->pins.count && !*names) {
        job_error(line->job, "declaration", at, "pins= needs a kind= that has terminals");
        return;
    }
    EACH(pin, declaration->pins)
        if (!word_in(*pin, names) && !word_in(*pin, "open ground"))
            job_error(line->job, "declaration", pin->text,
                      "expected one of these terminals: %s open ground", names);
}

static void read_part_line(struct declaration *out, struct line line) {
    struct arena *arena = line.job->arena;
    struct word file = word_of(""), section = word_of("");
    const char *start = line.rest.text;
    for (int place = 0; next_setting(&line); place++)
        if (!line.key.length && word_is(line.value, "skip"))
            out->is_skipped = true;
        else if (!line.key.length && word_is(line.value, "only"))
            out->is_singled_out = true;
        else if (!line.key.length && place == 0)
            out->pattern = word_copy(arena, line.value);
        else if (word_is(line.key, "kind"))
            read_kind(out, &line);
        else if (word_is(line.key, "pins"))
            for (struct word rest = line.value; rest.length;)
                PUSH(arena, out->pins, word_take_until(&rest, ','));
        else if (word_is(line.key, "supply") && (out->supply = number_in(&line, line.value)) <= 0)
            refuse(&line, "a supply above 0 V");
        else if (word_is(line.key, "temps"))
            read_temperatures(out, &line);
        else if (word_is(line.key, "params"))
            out->parameters = word_copy(arena, line.value);
        else if (word_in(line.key, "include section") && line.value.length)
            *(word_is(line.key, "include") ? &file : &section) = line.value;
        else if (!word_is(line.key, "supply"))
            refuse(&line,
                   "kind=, pins=, supply=, temps=, params=, include=, section=, skip or only");
    if (section.length && !file.length)
        job_error(line.job, "declaration", section.text, "section= needs include=");
    out->include = file.length ? include_card(&line, file, section) : NULL;
    review_pins(out, &line, start);
}

static bool is_table(struct word figure) {
    return word_starts_with(figure, "truth_") || word_starts_with(figure, "sequence_");
}

static void read_expect_line(struct declaration *out, struct line line) {
    const double standard_share = 0.01;
    struct arena *arena = line.job->arena;
    struct figure_expectation expectation = {.least = -INFINITY,
                                             .most = INFINITY,
                                             .temperature = NAN,
                                             .text = word_trim(line.rest),
                                             .sources = line.deck->sources};
    double value = NAN, tolerance = NAN;
    bool is_relative = false;
    while (next_setting(&line))
        if (word_is(line.key, "part"))
            out->pattern = word_copy(arena, line.value);
        else if (!line.key.length && !expectation.figure)
            expectation.figure = word_copy(arena, line.value);
        else if (!line.key.length && is_table(word_of(expectation.figure)) && !expectation.levels)
            expectation.levels = word_copy(arena, line.value);
        else if (!line.key.length && isnan(value))
            value = number_in(&line, line.value);
        else if (word_is(line.key, "tol")) {
            line.value.length -= is_relative = word_ends_with(line.value, "%");
            tolerance = number_in(&line, line.value);
        } else if (word_in(line.key, "min max"))
            *(word_is(line.key, "min") ? &expectation.least : &expectation.most) =
                number_in(&line, line.value);
        else if (word_is(line.key, "temp"))
            expectation.temperature = number_in(&line, line.value);
        else
            refuse(&line, "part=, tol=, min=, max= or temp=");
    tolerance = isnan(tolerance) ? standard_share * fabs(value)
                : is_relative    ? tolerance / 100 * fabs(value)
                                 : tolerance;
    expectation.least = fmax(expectation.least, value - tolerance);
    expectation.most = fmin(expectation.most, value + tolerance);
    if (!expectation.figure ||
        (!expectation.levels && isinf(expectation.least) && isinf(expectation.most)))
        job_error(line.job, "expectation", expectation.text.text,
                  "expected a figure, and its value or min= or max=");
    else
        PUSH(arena, out->expectations, expectation);
}

/* One that names an analysis or a signal is a deck's. */
static bool is_about_signal(struct word rest) {
    struct word first = word_take(&rest);
    return word_in(first, "op dc ac tran tf noise pz sens four meas") ||
           word_contains(first, "(") || word_contains(first, "{");
}

static void read_annotation(declaration_vector *out, struct job *job, const struct deck *deck,
                            const struct card *card, const char **subject, bool is_included) {
    struct line line = {job, deck, card_text(card), {0}, {0}};
    struct word keyword = word_take(&line.rest);
    struct declaration declaration = {
        .pattern = *subject, .at = card->text, .sources = deck->sources};
    int errors = job->error_count;
    if (word_is(keyword, "*@part")) {
        read_part_line(&declaration, line);
        *subject = declaration.pattern;
    } else if (!word_is(keyword, "*@expect")) {
        struct suggestion suggestion = {.wanted = keyword};
        suggestion_offer_list(&suggestion, job->arena, "*@part *@expect");
        if (suggestion.best &&
            !job_warn(job, "annotation", card->text, "'%.*s' is only a comment", WORD(keyword)))
            job_suggest(job, &suggestion);
        return;
    } else if (is_about_signal(line.rest)) {
        if (is_included)
            return;
        job_fail(job, SNA_FAILED, "expectation", card->text,
                 "nothing tested this expectation: a library has no analysis");
        job_hint(job, "name a figure of the part, or put it in a deck that includes the library");
    } else {
        read_expect_line(&declaration, line);
    }
    /* Left in a file, it would keep the other parts from ever being checked. */
    if (declaration.is_singled_out && !same_string(deck->path, GIVEN))
        job_error(job, "declaration", card->text, "'only' is for " GIVEN " on the command line");
    if (!declaration.pattern && job->error_count == errors)
        job_error(job, "declaration", card->text, "this line must name the part that it is about");
    if (job->error_count == errors)
        PUSH(job->arena, *out, declaration);
}

/* A name as the pattern that only it matches. */
static const char *literal_pattern(struct arena *arena, struct word name) {
    struct text pattern = text_in(arena);
    for (int i = 0; i < name.length; i++)
        text_printf(&pattern, "%s%c", strchr("*?[\\", name.text[i]) ? "\\" : "", name.text[i]);
    return text_string(&pattern);
}

/* A line without a name is about the definition that it stands in or after, or about the parts of
 * the *@part line before it. */
void read_declarations(declaration_vector *out, struct job *job, const struct deck *library,
                       bool is_included) {
    const char *subject = NULL;
    const struct card *top_again = library->top.first;
    job->sources = library->sources;
    EACH_NOTABLE(card, library)
        if (card->kind == CARD_ANNOTATION) {
            read_annotation(out, job, library, card, &subject, is_included);
        } else if (card >= top_again && (card->kind == CARD_SUBCKT || card->kind == CARD_MODEL)) {
            subject = literal_pattern(job->arena, defined_name(card));
            top_again = card->kind == CARD_SUBCKT ? card->definition->end : card;
        }
}

static void read_side_deck(declaration_vector *out, struct job *job, const struct deck *deck) {
    if (!deck)
        return;
    if (deck->title.length && deck->title.text[0] != '*')
        job_error(job, "declaration", deck->sources->text, "expected *@part or *@expect");
    EACH(card, deck->cards)
        if (card->kind > CARD_ANNOTATION)
            job_error(job, "declaration", card->text, "expected *@part or *@expect");
    read_declarations(out, job, deck, false);
}

void read_side_file(declaration_vector *out, struct job *job, const char *path,
                    const struct deck_options *options) {
    struct job reading = job_trial(job);
    reading.path = path;
    read_side_deck(out, &reading, deck_read(&reading, path, options));
    job_adopt(job, &reading);
}

void read_given_declaration(declaration_vector *out, struct job *job, const char *text,
                            const struct deck_options *options) {
    struct job reading = job_trial(job);
    struct word line = word_of(format_string(job->arena, "*@part %s\n", text));
    read_side_deck(out, &reading, deck_read_text(&reading, GIVEN, line, options, NULL));
    job_adopt(job, &reading);
}

bool declaration_is_about(const struct declaration *declaration, const char *name) {
    return fnmatch(declaration->pattern, name, 0) == 0;
}

struct declaration declaration_of(struct arena *arena, const declaration_vector *declarations,
                                  const char *name) {
    struct declaration all = {.temperatures = {-40, 27, 125}};
    EACH(one, *declarations) {
        if (!declaration_is_about(one, name))
            continue;
        if (one->has_kind)
            all.has_kind = true, all.kind = one->kind, all.pins = one->pins;
        all.has_temperatures |= one->has_temperatures;
        if (one->has_temperatures)
            memcpy(all.temperatures, one->temperatures, sizeof all.temperatures);
        all.is_skipped |= one->is_skipped;
        all.supply = one->supply > 0 ? one->supply : all.supply;
        all.parameters = one->parameters ? one->parameters : all.parameters;
        EACH(expectation, one->expectations)
            PUSH(arena, all.expectations, *expectation);
    }
    return all;
}

const char *describe_declaration(struct arena *arena, const struct declaration *declaration) {
    struct text text = text_in(arena);
    const double *degrees = declaration->temperatures;
    if (declaration->has_kind)
        text_printf(&text, " kind=%s", kind_name(declaration->kind));
    for (int pin = 0; pin < declaration->pins.count; pin++)
        text_printf(&text, "%s%.*s", pin ? "," : " pins=", WORD(declaration->pins.items[pin]));
    if (declaration->supply > 0)
        text_printf(&text, " supply=%g", declaration->supply);
    if (declaration->has_temperatures)
        text_printf(&text, " temps=%g,%g,%g", degrees[0], degrees[1], degrees[2]);
    if (declaration->parameters)
        text_printf(&text, " params=\"%s\"", declaration->parameters);
    return text.size ? printable(arena, text.bytes + 1) : NULL;
}
