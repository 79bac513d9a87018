/* The cards of a deck in reading order: the title set aside, included files and
 * library sections spliced in, scripts marked, and most of what follows .end dropped. */
#include "deck/stages.h"
#include "deck/syntax.h"

struct splitter {
    struct job *job;
    struct deck *deck;
    struct names files; /* canonical paths */
    VECTOR(struct source *) sources;
    string_vector open; /* the files and sections being read */
    int include_count, run_start;
    double bytes_read;
    bool keeps_own_sections, skipped_own_section, is_stopped, has_script;
    bool includes_commands; /* the .include being read stands in a script */
};

/* Reading one file, whole or one section of it. */
struct pass {
    struct line_reader reader;
    struct word wanted_section;
    bool is_deck, in_section, found_section, is_skipping, in_script, in_data;
    bool is_part_of_script, is_past_end;
    bool takes_definitions_only, has_warned[2]; /* of cards after .end: ignored, read */
    int depth;                                  /* of subcircuits past .end */
};

static void split_source(struct splitter *splitter, struct pass *pass);

static struct source *add_source(struct splitter *splitter, const char *path, struct bytes text,
                                 const char *included_at) {
    struct source *source = source_create(splitter->deck->arena, path, text.data, text.size);
    source->included_at = included_at;
    source->next = splitter->job->sources;
    return splitter->job->sources = splitter->deck->sources = source;
}

static struct source *load(struct splitter *splitter, const char *path, const char *canonical,
                           const char *at) {
    struct job *job = splitter->job;
    struct arena *arena = splitter->deck->arena;
    int number = names_intern(arena, &splitter->files, word_of(canonical));
    if (number == splitter->sources.count) {
        struct bytes text;
        bool ok = file_read(&text, job, arena, path, at) &&
                  text_decode(&text, job, arena, path, at) && text_is_netlist(text, job, path, at);
        PUSH(arena, splitter->sources, ok ? add_source(splitter, path, text, at) : NULL);
        PUSH(arena, splitter->deck->included_files, canonical);
    }
    return splitter->sources.items[number];
}

/* What a schematic editor names in each deck, needed or not; else NULL. */
static const char *boilerplate_kind(struct word name) {
    struct word file = path_last_part(name);
    if (word_starts_with(file, "standard."))
        return "LTspice's library";
    if (word_in(file, "nom.lib nomd.lib nom_dev.lib eval.lib evalp.lib"))
        return "PSpice's library";
    return word_ends_with(file, ".als") ? "PSpice's file of aliases" : NULL;
}

static void report_missing(struct splitter *splitter, struct word name) {
    struct job *job = splitter->job;
    const char *spelled = word_copy(splitter->deck->arena, source_spelling(job->sources, name));
    if (boilerplate_kind(name)) {
        if (!word_ends_with(name, ".als"))
            splitter->deck->missing_library = spelled;
        job_warn(job, "missing-library", name.text, "%s '%s' is not here", boilerplate_kind(name),
                 spelled);
    } else {
        splitter->deck->lacks_include = true;
        job_error(job, "missing-include", name.text,
                  "cannot find the included file or library '%s'", spelled);
    }
    job_hint(job, "name its folder with -I");
}

static void include(struct splitter *splitter, const struct source *includer, struct word name,
                    struct word section) {
    struct job *job = splitter->job;
    const char *path = file_locate(job, splitter->deck, includer, name);
    path = path ? path : file_locate_moved(job, splitter->deck, includer, name);
    const char *canonical = path ? path_canonical(job->arena, path) : NULL;
    if (!canonical) {
        report_missing(splitter, name);
        return;
    }
    const char *key = format_string(job->arena, "%s %.*s", canonical, section.length, section.text);
    EACH(open, splitter->open)
        if (same_string(*open, key)) {
            job_error(job, "include-cycle", name.text,
                      "%s includes itself: the includes form a cycle", path);
            return;
        }
    struct source *source = file_is_allowed(job, splitter->deck, path, name.text)
                                ? load(splitter, path, canonical, name.text)
                                : NULL;
    if (!source)
        return;
    splitter->bytes_read += section.length ? (double)source->size / 16 : (double)source->size;
    splitter->is_stopped = !job_within(job, LIMIT_INCLUDE_DEPTH, splitter->open.count, name.text) ||
                           !job_within(job, LIMIT_INCLUDES, ++splitter->include_count, name.text) ||
                           !job_within(job, LIMIT_FILE_SIZE, splitter->bytes_read, name.text);
    struct pass pass = {.reader = {.source = source},
                        .wanted_section = section,
                        .is_skipping = section.length,
                        .in_script = splitter->includes_commands,
                        .is_part_of_script = splitter->includes_commands};
    PUSH(job->arena, splitter->open, key);
    split_source(splitter, &pass);
    splitter->open.count--;
    if (section.length && !pass.found_section && !splitter->is_stopped)
        job_error(job, "missing-section", section.text, "%s has no section '%.*s'", path,
                  WORD(section));
}

static void keep(struct splitter *splitter, struct card card) {
    struct deck *deck = splitter->deck;
    if (card.kind == CARD_COMMENT && !deck->options->keep_comments &&
        !card_is_starred_command(&card))
        return;
    deck->has_analysis |= card.kind == CARD_ANALYSIS;
    deck->has_written_steps |= card.kind == CARD_ANNOTATION && card_is_step(&card);
    deck->ignores_script = deck->has_written_steps;
    deck->element_count += card.kind == CARD_ELEMENT;
    if (!card_is_plain(&card))
        splitter->run_start = NOT_FOUND;
    else if (splitter->run_start == NOT_FOUND)
        splitter->run_start = deck->cards.count;
    else
        deck->cards.items[splitter->run_start].plain_run++;
    enum { AT_ONCE = 4096 };
    if (deck->cards.count % AT_ONCE == 0 && deck->cards.capacity - deck->cards.count >= AT_ONCE)
        will_write(deck->cards.items + deck->cards.count, AT_ONCE * sizeof card);
    PUSH(deck->arena, deck->cards, card);
    LAST(deck->cards).id = deck->cards.count - 1 + (deck->library ? deck->library->id_count : 0);
}

static void mark_section(struct splitter *splitter, struct pass *pass, struct card card,
                         struct word name) {
    pass->in_section = name.length;
    if (pass->is_deck && splitter->keeps_own_sections) {
        card.kind = CARD_SECTION;
        keep(splitter, card);
        return;
    }
    bool is_wanted = word_equal(name, pass->wanted_section);
    pass->is_skipping = !is_wanted;
    pass->found_section |= is_wanted;
    splitter->skipped_own_section |= pass->is_deck;
}

static void take_include(struct splitter *splitter, struct pass *pass, struct card card) {
    struct job *job = splitter->job;
    const struct source *source = pass->reader.source;
    struct word rest = word_between(word_end(card_keyword(&card)), word_end(card_text(&card)));
    struct word whole = word_trim(rest), name = take_file_name(&rest),
                section = take_file_name(&rest);
    bool is_library = word_is(card_keyword(&card), "lib"), is_bare = name.text == whole.text;
    if (section.length && section.text[0] == '$')
        section.length = 0;
    if (is_library && is_bare && name.length && !section.length && !pass->in_section &&
        !memchr(name.text, '.', (size_t)name.length) && strstr(name.text, ".endl")) {
        mark_section(splitter, pass, card, name);
        return;
    }
    if (pass->is_skipping)
        return;
    if (section.length && is_bare) { /* a path with blanks and no quotes, perhaps */
        struct word words = path_last_part(whole), last = {0};
        struct word first = word_take(&words);
        for (struct word next; (next = word_take(&words)).length;)
            last = next;
        bool ends_in_section =
            is_library && last.length && !word_contains(last, ".") && word_contains(first, ".");
        if (file_locate(job, splitter->deck, source, whole) ||
            (!file_locate(job, splitter->deck, source, name) && !ends_in_section &&
             (!is_library || word_contains(word_between(section.text, word_end(whole)), "."))))
            name = whole, section.length = 0;
        else if (ends_in_section && first.text > word_end(name))
            name = word_between(whole.text, word_end(first)), section = last;
    }
    keep(splitter, card);
    splitter->includes_commands = pass->in_script;
    if (!name.length)
        job_error(job, "syntax", card.text, "expected the name of a file");
    else if (section.length && !is_library)
        report_missing(splitter, whole);
    else
        include(splitter, source, name, section);
}

static struct card script_line(struct pass *pass, struct card card) {
    struct word keyword = card_keyword(&card);
    pass->in_script = !word_is(keyword, "endc");
    card.in_script = true;
    bool is_plain = card.kind == CARD_ELEMENT && !word_contains(card_text(&card), "$");
    enum card_kind kind = is_plain ? directive_kind(keyword) : CARD_SCRIPT;
    if (card.kind != CARD_COMMENT && card.kind != CARD_ANNOTATION)
        card.kind = (unsigned char)(kind == CARD_ANALYSIS ? kind : CARD_SCRIPT);
    return card;
}

static void close_script(struct splitter *splitter, struct pass *pass) {
    pass->in_script = false;
    job_warn(splitter->job, "script", LAST(splitter->deck->cards).text,
             ".endc is missing, so the script runs to the end of the file");
}

static bool has_line_starting(struct word text, const char *keywords) {
    while (text.length) {
        struct word line = word_take_until(&text, '\n');
        if (word_in(word_take(&line), keywords))
            return true;
    }
    return false;
}

/* ngspice reads on. A deck with a script is ngspice's own, and one whose analyses all follow .end
 * can mean nothing else. Any other keeps just the definitions, as other simulators would stop. */
static void pass_end(struct splitter *splitter, struct pass *pass) {
    const struct source *source = pass->reader.source;
    if (pass->is_past_end || pass->reader.offset >= source->size)
        return;
    struct word rest =
        word_between(source->text + pass->reader.offset, source->text + source->size);
    pass->is_past_end = true;
    pass->takes_definitions_only =
        !splitter->has_script &&
        !has_line_starting(rest, splitter->deck->has_analysis ? ".control"
                                                              : ".control .op .dc .ac .tran");
}

/* Whether a card after .end is read. */
static bool counts_past_end(struct splitter *splitter, struct pass *pass, const struct card *card) {
    if (card->kind <= CARD_ANNOTATION || word_is(card_keyword(card), "end"))
        return card->kind != CARD_COMMENT || !pass->takes_definitions_only;
    bool is_definition = pass->depth > 0 || card->kind == CARD_SUBCKT || card->kind == CARD_MODEL,
         counts = is_definition || !pass->takes_definitions_only;
    pass->depth += (card->kind == CARD_SUBCKT) - (card->kind == CARD_ENDS && pass->depth > 0);
    if (!pass->has_warned[counts])
        job_warn(
            splitter->job, "after-end", card->text, "%s",
            !counts ? "the cards after .end are ignored, on both sides; plain ngspice reads them"
            : pass->takes_definitions_only ? "the definitions after .end are read, as in ngspice"
                                           : "the cards after .end are read, as in ngspice");
    pass->has_warned[counts] = true;
    return counts;
}

static void take_directive(struct splitter *splitter, struct pass *pass, struct card card) {
    struct word keyword = card_keyword(&card);
    if (card.kind == CARD_INCLUDE) {
        take_include(splitter, pass, card);
    } else if (card.kind == CARD_SECTION) {
        mark_section(splitter, pass, card, word_of(""));
    } else if (pass->is_skipping) {
        return;
    } else if (word_is(keyword, "end")) {
        if (pass->is_deck)
            pass_end(splitter, pass);
    } else {
        if (card.kind == CARD_FOREIGN || card.kind == CARD_INERT)
            pass->in_data = word_in(keyword, "data machine aliases");
        splitter->has_script |= card.kind == CARD_SCRIPT;
        keep(splitter, card.kind == CARD_SCRIPT ? script_line(pass, card) : card);
    }
}

/* sky130 has such a line. To ngspice 39 it is a current source of no value. */
static void pass_over_stray_include(struct splitter *splitter, const struct pass *pass,
                                    struct card *card) {
    struct word rest = card_text(card), keyword = word_take(&rest);
    if (!word_is(keyword, "include") || !take_file_name(&rest).length || word_trim(rest).length)
        return;
    card->kind = CARD_COMMENT;
    (pass->is_deck ? job_warn : job_note)(
        splitter->job, "stray-include", card->text,
        "'include' without a dot includes nothing, and is left out on both sides");
}

/* As in ngspice. Most often it is the end of a model, which lacks its '+'. */
static void pass_over_punctuation(struct splitter *splitter, struct card *card) {
    card->kind = CARD_COMMENT;
    if (word_is(card_text(card), ")"))
        return;
    job_warn(splitter->job, "stray-line", card->text,
             "a line that starts with '%c' is left out, on both sides", card->text[0]);
    job_hint(splitter->job, "a line that continues a card starts with '+'");
}

static void split_source(struct splitter *splitter, struct pass *pass) {
    struct card card;
    word_vector comments = {0};
    while (!splitter->is_stopped && next_card(&card, &comments, &pass->reader, splitter->job)) {
        if (pass->is_past_end && !counts_past_end(splitter, pass, &card))
            continue;
        for (int i = 0; i < comments.count && !pass->is_skipping; i++)
            keep(splitter,
                 (struct card){.text = comments.items[i].text, .length = comments.items[i].length});
        if (card.kind == CARD_ELEMENT && !pass->in_script && !pass->is_skipping && !pass->in_data) {
            if (card.text[0] == 'i' && card.text[1] == 'n')
                pass_over_stray_include(splitter, pass, &card);
            else if (!is_letter(card.text[0]) && strchr("=[]?()&%\"!:,", card.text[0]))
                pass_over_punctuation(splitter, &card);
        }
        if (pass->in_script && !pass->is_part_of_script && word_is(card_text(&card), ".end"))
            close_script(splitter, pass);
        if (pass->in_script && card.kind != CARD_INCLUDE)
            keep(splitter, script_line(pass, card));
        else if (card.kind > CARD_ELEMENT)
            take_directive(splitter, pass, card);
        else if (!pass->is_skipping && !pass->in_data)
            keep(splitter, card);
    }
    splitter->is_stopped |= pass->reader.is_lost;
    if (pass->in_script && !pass->is_part_of_script)
        close_script(splitter, pass);
}

static bool looks_like_card(struct word line) {
    if (line.length && line.text[0] == '.') {
        enum card_kind kind =
            directive_kind(card_keyword(&(struct card){.text = line.text, .length = line.length}));
        return kind != CARD_UNKNOWN && kind != CARD_INERT;
    }
    struct word name = word_take(&line), plus = word_take(&line), minus = word_take(&line);
    struct word value = word_take(&line);
    if (!value.length || !strchr("rclviefghbdqjmxkt", name.text[0]))
        return false;
    bool has_ground = word_in(plus, "0 gnd") || word_in(minus, "0 gnd");
    bool is_numbered = name.length > 1 && is_digit(word_end(name)[-1]);
    return (has_ground && (is_numbered || name.length <= 6)) ||
           (is_numbered && starts_like_number(value));
}

/* The first line is the title, unless it can only be the start of a library or an include. */
static size_t read_title(struct splitter *splitter, struct source *source) {
    struct job *job = splitter->job;
    struct word rest = {source->text, (int)source->size},
                line = word_trim(word_take_until(&rest, '\n'));
    struct word words = line, first = word_take(&words);
    bool in_library =
        word_in(path_extension(job->arena, source->path), "lib mod sub inc mdl model");
    if (word_in(first, ".subckt .macro .model .lib .include .inc") ||
        word_starts_with(first, "*@") || (in_library && word_in(first, ".param .func")))
        return 0;
    splitter->deck->title = source_spelling(source, line);
    if (looks_like_card(line)) {
        job_warn(
            job, "title-is-card", line.text,
            "the first line is the title, though it looks like %s: it is not part of the circuit",
            line.text[0] == '.' ? "a directive" : "an element");
        job_hint(job, "put a title line above it");
    }
    while (word_starts_with(rest, "+")) {
        job_warn(job, "title-is-card", rest.text, "this line continues the title, and is ignored");
        word_take_until(&rest, '\n');
    }
    return (size_t)(rest.text - source->text);
}

static int count_top_elements(const struct deck *deck) {
    int count = 0, depth = 0;
    EACH_NOTABLE(card, deck) {
        depth += (card->kind == CARD_SUBCKT) - (card->kind == CARD_ENDS && depth > 0);
        count += card->kind == CARD_ELEMENT && depth == 0 ? 1 + card->plain_run : 0;
    }
    return count;
}

bool split_deck(struct job *job, struct deck *deck, struct bytes text) {
    enum { BYTES_A_CARD = 24 };
    struct splitter splitter = {.job = job, .deck = deck};
    struct source *source = add_source(&splitter, deck->path, text, NULL);
    const char *canonical = path_canonical(job->arena, deck->path);
    if (canonical) {
        names_intern(deck->arena, &splitter.files, word_of(canonical));
        PUSH(deck->arena, splitter.sources, source);
        PUSH(job->arena, splitter.open, format_string(job->arena, "%s ", canonical));
    }
    RESERVE(deck->arena, deck->cards, (long)(text.size / BYTES_A_CARD));
    size_t start = read_title(&splitter, source);
    for (;;) {
        struct pass pass = {.reader = {.source = source, .offset = start}, .is_deck = true};
        splitter.run_start = NOT_FOUND;
        split_source(&splitter, &pass);
        deck->top_element_count = count_top_elements(deck);
        if (deck->top_element_count || !splitter.skipped_own_section || splitter.keeps_own_sections)
            return !splitter.is_stopped;
        splitter.keeps_own_sections = true; /* a library of sections, which is read whole */
        deck->cards.count = deck->element_count = 0;
    }
}
