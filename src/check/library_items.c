#include "check/library_items.h"

#include "deck/file.h"
#include "library/part.h"

#include <unistd.h>

static bool lies_within(const struct deck *library, const struct card *card, struct place place) {
    const struct card *last = card->kind != CARD_SUBCKT ? card
                              : card->definition->end->kind == CARD_ENDS
                                  ? card->definition->end
                                  : card->definition->end - 1;
    struct place start = source_place(library->sources, card->text),
                 end = source_place(library->sources, last->text + last->length);
    return place.path && same_string(place.path, start.path) && place.line >= start.line &&
           place.line <= end.line;
}

static struct card *next_at_top(struct card *card) {
    return card->kind == CARD_SUBCKT ? card->definition->end : card + 1;
}

bool concerns(const struct item *item, const struct diagnostic *diagnostic) {
    if (item->kind == ITEM_BENCH)
        return lies_within(item->deck, item->card, diagnostic->place);
    for (struct card *card = item->kind == ITEM_LIBRARY ? item->deck->top.first : NULL;
         card && card < item->deck->top.end; card = next_at_top(card))
        if ((card->kind == CARD_SUBCKT || card->kind == CARD_MODEL) &&
            lies_within(item->deck, card, diagnostic->place))
            return false;
    return true;
}

static bool is_definition(const struct card *card) {
    return card->kind == CARD_SUBCKT || card->kind == CARD_MODEL;
}

#define EACH_AT_TOP(item, deck)                                                                    \
    for (struct card *item = (deck)->top.first; item < (deck)->top.end && !(deck)->is_cut_short;   \
         item = next_at_top(item))

static const struct binding *binding_like(const struct deck *deck, const struct card *card) {
    return bindings_find(card->kind == CARD_SUBCKT ? &deck->top.subcircuits : &deck->top.models,
                         defined_name(card));
}

void open_librarian(struct librarian *librarian) {
    EACH(path, librarian->search->side_files)
        read_side_file(&librarian->given, librarian->job, *path, librarian->options);
    EACH(text, librarian->search->declarations)
        read_given_declaration(&librarian->given, librarian->job, *text, librarian->options);
}

static declaration_vector side_file_beside(struct librarian *librarian, const char *library) {
    struct arena *arena = librarian->job->arena;
    const char *path = format_string(arena, "%s" SIDE_FILE, path_folder(arena, library));
    int number = names_intern(arena, &librarian->folders, word_of(path));
    if (number == librarian->side_files.count) {
        PUSH(arena, librarian->side_files, (declaration_vector){0});
        if (access(path, F_OK) == 0)
            read_side_file(&LAST(librarian->side_files), librarian->job, path, librarian->options);
    }
    return librarian->side_files.items[number];
}

/* Adds those that are about a part of the deck, and returns the first that is not. */
static const struct declaration *take_fitting(declaration_vector *out, struct arena *arena,
                                              const declaration_vector *declarations,
                                              const struct deck *deck) {
    const struct declaration *unused = NULL;
    EACH(declaration, *declarations) {
        bool fits = false;
        EACH_AT_TOP(card, deck)
        fits = fits || (is_definition(card) &&
                        declaration_is_about(declaration, word_copy(arena, defined_name(card))));
        if (fits)
            PUSH(arena, *out, *declaration);
        declaration->is_used |= fits;
        unused = unused || fits ? unused : declaration;
    }
    return unused;
}

/* A file of nothing but subcircuits with names of their own cannot disturb another. */
static bool may_share(const struct shelf *shelf, const struct item *library) {
    EACH_AT_TOP(card, library->deck)
    if (card->kind > CARD_ANNOTATION && card->kind != CARD_ENDS &&
        (card->kind != CARD_SUBCKT || names_find(&shelf->defined, defined_name(card)) != NOT_FOUND))
        return false;
    return !library->reading->error_count && !library->deck->included_files.count;
}

static void put_on_shelf(struct librarian *librarian, struct item *library, const char *models) {
    struct arena *arena = librarian->job->arena;
    library->shelf = names_intern(arena, &librarian->model_cards, word_of(models));
    if (library->shelf == librarian->shelves.count) {
        PUSH(arena, librarian->shelves, (struct shelf){.cards = text_in(arena)});
        text_add(&LAST(librarian->shelves).cards, models);
    }
    struct shelf *shelf = &librarian->shelves.items[library->shelf];
    if (!may_share(shelf, library)) {
        library->shelf = NOT_FOUND;
        return;
    }
    text_printf(&shelf->cards, ".include \"%s\"\n", library->path);
    EACH_AT_TOP(card, library->deck)
    if (is_definition(card))
        names_intern(arena, &shelf->defined, defined_name(card));
}

static void report_unused(struct job *job, const struct declaration *declaration) {
    struct job own = job_trial(job);
    own.sources = declaration->sources;
    if (declaration->expectations.count)
        job_fail(&own, SNA_FAILED, "expectation", declaration->at,
                 "nothing tested this expectation: there is no part '%s'", declaration->pattern);
    else
        job_warn(&own, "declaration", declaration->at, "there is no part '%s'",
                 declaration->pattern);
    job_adopt(job, &own);
}

void survey_library(struct librarian *librarian, struct item *library) {
    struct arena *arena = librarian->job->arena;
    declaration_vector own = {0}, beside = side_file_beside(librarian, library->path);
    struct job reading = job_trial(library->reading);
    const char *models = "";
    read_declarations(&own, &reading, library->deck, library->is_included);
    const struct declaration *unused =
        take_fitting(&library->declarations, arena, &own, library->deck);
    if (unused)
        report_unused(&reading, unused);
    job_adopt(library->reading, &reading);
    take_fitting(&library->declarations, arena, &beside, library->deck);
    take_fitting(&library->declarations, arena, &librarian->given, library->deck);
    EACH(declaration, library->declarations)
        if (declaration->include && !strstr(models, declaration->include))
            models = format_string(arena, "%s%s", models, declaration->include);
    library->includes = format_string(arena, "%s.include \"%s\"\n", models, library->path);
    library->shelf = NOT_FOUND;
    library->needs_models = *models;
    if (library->needs_models)
        put_on_shelf(librarian, library, models);
}

void close_librarian(struct librarian *librarian) {
    EACH(declaration, librarian->given)
        if (!declaration->is_used)
            report_unused(librarian->job, declaration);
}

static struct deck *read_together(struct job **reading, struct librarian *librarian,
                                  const char *path, const char *cards) {
    struct arena *arena = librarian->job->arena;
    *reading = NEW(arena, struct job);
    **reading = job_trial(librarian->job);
    (*reading)->path = path;
    (*reading)->sources = NULL;
    return deck_read_text(*reading, "<library>", word_of(format_string(arena, "*\n%s", cards)),
                          librarian->options, NULL);
}

static bool is_left_out(const struct librarian *librarian, const char *name) {
    bool has_choice = false;
    EACH(declaration, librarian->given) {
        if (declaration->is_singled_out && declaration_is_about(declaration, name))
            return false;
        has_choice |= declaration->is_singled_out;
    }
    return has_choice;
}

static void add_part(item_vector *items, struct librarian *librarian, struct item item,
                     struct card *card) {
    struct arena *arena = librarian->job->arena;
    const char *name = word_copy(arena, defined_name(card));
    item.kind = ITEM_BENCH;
    item.card = card;
    item.is_left_out = is_left_out(librarian, name);
    *(card->kind == CARD_SUBCKT ? &item.subckt : &item.model) = name;
    if (!declaration_of(arena, &item.declarations, name).is_skipped)
        PUSH(arena, *items, item);
}

/* What belongs to none of its parts. */
static bool has_own_error(struct item library) {
    library.kind = ITEM_LIBRARY;
    EACH(diagnostic, library.reading->diagnostics)
        if (diagnostic->severity == SEVERITY_ERROR &&
            (library.deck->is_cut_short || concerns(&library, diagnostic)))
            return true;
    return library.deck->is_cut_short;
}

static void add_whole_library(item_vector *items, struct arena *arena, struct item library) {
    library.kind = ITEM_LIBRARY;
    PUSH(arena, *items, library);
}

/* An included .inc has no item of its own, and is checked where it has all that it needs. */
static bool adopts_included(struct librarian *librarian, struct names *adopted,
                            const struct source *source) {
    struct arena *arena = librarian->job->arena;
    const char *canonical = word_is(path_extension(arena, source->path), "inc")
                                ? path_canonical(arena, source->path)
                                : NULL;
    int known = librarian->own_items.list.count;
    if (canonical && names_intern(arena, &librarian->own_items, word_of(canonical)) == known)
        names_intern(arena, adopted, word_of(canonical));
    return canonical && names_find(adopted, word_of(canonical)) != NOT_FOUND;
}

/* `written` is the file by itself, and the item's deck may hold its models too. */
static void add_parts(item_vector *items, struct librarian *librarian, struct item library,
                      struct deck *written) {
    struct names adopted = {0};
    EACH_AT_TOP(card, written) {
        const struct source *source =
            is_definition(card) ? source_holding(written->sources, card->text) : NULL;
        if (!source || (source->included_at && (library.is_only_for_old_baseline ||
                                                !adopts_included(librarian, &adopted, source))))
            continue;
        const struct binding *first = binding_like(written, card),
                             *used = binding_like(library.deck, card);
        struct item item = library;
        item.is_new_since_release |= source->included_at != NULL;
        if (first && first->card == card && used && used->card)
            add_part(items, librarian, item, used->card);
        else if (first && first->card && !library.is_only_for_old_baseline)
            job_warn(library.reading, "no-bench", first->card->text,
                     "'%.*s' is also defined at %s, and only this definition gets a bench",
                     WORD(defined_name(card)), job_where(library.reading, card->text));
    }
}

/* The sections of a library, but for those that only serve others. */
static word_vector corners_of(struct arena *arena, const struct deck *deck) {
    word_vector corners = {0};
    struct names called = {0};
    EACH(card, deck->cards) {
        struct word rest = word_between(word_end(card_keyword(card)), word_end(card_text(card)));
        if (card->kind == CARD_INCLUDE &&
            word_equal(path_last_part(take_file_name(&rest)),
                       word_of(word_copy_lower(arena, path_last_part(word_of(deck->path))))))
            names_intern(arena, &called, take_file_name(&rest));
    }
    EACH(card, deck->cards) {
        struct word rest = card_text(card);
        if (card->kind != CARD_SECTION || !word_is(word_take(&rest), ".lib"))
            continue;
        struct word name = word_take(&rest);
        int known = called.list.count;
        if (names_intern(arena, &called, name) == known)
            PUSH(arena, corners, name);
    }
    return corners;
}

/* Its parts are all that the section brings in, and those outside any section. */
static void add_corner(item_vector *items, struct librarian *librarian, struct item library,
                       struct word name) {
    struct arena *arena = librarian->job->arena;
    struct item corner = library;
    corner.corner = word_copy(arena, name);
    corner.is_new_since_release = true;
    corner.includes =
        format_string(arena, ".lib \"%s\" %s\n%s", library.path, corner.corner, library.includes);
    if (!(corner.deck = read_together(&corner.reading, librarian, library.path, corner.includes))) {
        job_adopt(library.reading, corner.reading);
        return;
    }
    EACH_AT_TOP(card, corner.deck) {
        const struct binding *binding =
            is_definition(card) ? binding_like(corner.deck, card) : NULL;
        if (binding && binding->card == card && binding_like(library.deck, card))
            add_part(items, librarian, corner, card);
    }
    if (has_own_error(corner))
        add_whole_library(items, arena, corner);
}

/* Its deck becomes one that has its models too. False if that cannot be read. */
static bool join_models(struct librarian *librarian, struct item *library) {
    struct shelf own = {0}, *shelf = library->shelf == NOT_FOUND
                                         ? &own
                                         : &librarian->shelves.items[library->shelf];
    if (!shelf->reading) {
        shelf->deck = read_together(&shelf->reading, librarian, library->path,
                                    shelf == &own ? library->includes : text_string(&shelf->cards));
        if (!shelf->deck || (shelf != &own && shelf->reading->error_count))
            job_adopt(librarian->job, shelf->reading);
    }
    library->deck = shelf->deck, library->reading = shelf->reading;
    return shelf->deck;
}

void add_library_items(item_vector *items, struct librarian *librarian, struct item library) {
    struct arena *arena = librarian->job->arena;
    struct deck *written = library.deck;
    word_vector corners = corners_of(arena, written);
    int count = items->count;
    bool has_definitions = false;
    EACH_AT_TOP(card, written) {
        has_definitions |= is_definition(card);
        /* Stray text breaks whatever includes the file. */
        if (card->kind == CARD_ELEMENT)
            card_element(library.reading, written, &written->top, card);
    }
    EACH(corner, corners)
        add_corner(items, librarian, library, *corner);
    struct item joined = library;
    joined.is_only_for_old_baseline = corners.count;
    if (corners.count || !library.needs_models || join_models(librarian, &joined))
        add_parts(items, librarian, joined, written);
    if (has_own_error(library) || (items->count == count && !has_definitions &&
                                   !library.is_included && !written->included_files.count))
        add_whole_library(items, arena, library);
    else if (joined.deck && joined.deck != written && library.shelf == NOT_FOUND &&
             has_own_error(joined))
        add_whole_library(items, arena, joined);
}
