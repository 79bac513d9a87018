/* Cards onto the page, and names that the target can read. */
#include "writer/pen.h"

struct pen pen_create(struct job *job, struct arena *arena, struct translation *out,
                      struct deck *deck, enum dialect target) {
    *out = (struct translation){.text = text_in(arena)};
    return (struct pen){.job = job,
                        .arena = arena,
                        .deck = deck,
                        .target = target,
                        .out = out,
                        .definition = &deck->top,
                        .marks = NEW_ARRAY(arena, unsigned char, deck->id_count),
                        .line = text_in(arena),
                        .helpers = text_in(arena)};
}

void begin_card(struct pen *pen, const struct card *card) {
    pen->card = card;
    pen->reason = pen->meter_reason = NULL;
    pen->failed = pen->must_stay_rewritten = false;
    pen->helper_count = 0;
    text_truncate(&pen->line, 0);
    text_truncate(&pen->helpers, 0);
}

void because(struct pen *pen, const char *reason) {
    if (!pen->reason || !*pen->reason)
        pen->reason = reason;
}

void heed(struct pen *pen, const struct portability *portability) {
    if (!(portability->read_alike & dialect_bit(pen->target, false)))
        because(pen, portability->quirk);
}

void cannot_express(struct pen *pen, const char *what) {
    struct word rest = pen->card ? card_text(pen->card) : word_of("the deck");
    struct word name = pen->card ? word_take(&rest) : rest;
    if (!pen->failed)
        job_fail(pen->job, pen->is_for_reference ? SNA_NO_REFERENCE : SNA_UNSUPPORTED,
                 "inexpressible", pen->card ? pen->card->text : NULL,
                 "'%.*s' cannot be written for %s: %s", WORD(name),
                 dialect_rules(pen->target)->title, what);
    if (!pen->failed && pen->target == SPICE3 && !pen->is_flat)
        job_hint(pen->job, "--flatten replaces parameters and subcircuits by numbers");
    pen->failed = true;
}

const char *helper_name(struct pen *pen) {
    return format_string(pen->arena, HELPER_PREFIX "%s_%d", name_text(pen, pen->owner),
                         ++pen->helper_count);
}

/* One line of a card: what the reader kept, in the author's letter case, and its comment. */
static struct word split_line(struct pen *pen, struct word line, struct word *comment) {
    struct word code = word_trim(line), original = source_spelling(pen->job->sources, line);
    const char *after = original.text + (code.length ? word_end(code) - line.text : 0);
    struct word rest = word_between(after, after + strcspn(after, "\n"));
    rest = word_trim(rest);
    bool is_whole_line =
        !code.length && rest.length && rest.text[0] != '+'; /* kept as a card of its own */
    while (rest.length && strchr(";$/+\\ \t", rest.text[0]))
        rest.text++, rest.length--;
    *comment = is_whole_line ? word_of("") : rest;
    return source_spelling(pen->job->sources, code);
}

static void add_comment(struct pen *pen, struct word comment) {
    if (comment.length)
        text_printf(&pen->out->text, pen->target == SPICE3 ? "\n* %.*s" : " ; %.*s", WORD(comment));
}

void copy_card(struct pen *pen, const struct card *card) {
    struct text *out = &pen->out->text;
    if (pen->is_for_reference) { /* one line, which nothing in it can end */
        char *line =
            memcpy(text_reserve(out, (size_t)card->length), card->text, (size_t)card->length);
        for (int i = 0; i < card->length; i++)
            line[i] = (char)(is_blank(line[i]) ? ' ' : line[i]);
        out->size += (size_t)card->length;
    }
    bool is_first = true;
    for (struct word rest = card_text(card), comment; rest.length && !pen->is_for_reference;
         is_first = false) {
        struct word code = split_line(pen, word_take_until(&rest, '\n'), &comment);
        if (code.length)
            text_printf(out, "%s%.*s", is_first ? "" : "\n+ ", WORD(code));
        add_comment(pen, comment);
    }
    text_add_char(out, '\n');
}

void end_card(struct pen *pen) {
    struct text *out = &pen->out->text;
    if (pen->failed)
        return;
    pen->must_stay_rewritten |= !pen->reason && pen->meter_reason;
    if (pen->meter_reason)
        because(pen, pen->meter_reason);
    if (!pen->reason && !pen->is_flat) {
        copy_card(pen, pen->card);
        return;
    }
    size_t start = out->size;
    text_add_word(out, word_trim(text_word(&pen->line)));
    if (pen->card && pen->card->has_comment && !pen->is_for_reference && !pen->is_flat)
        for (struct word rest = card_text(pen->card), comment; rest.length;
             add_comment(pen, comment))
            split_line(pen, word_take_until(&rest, '\n'), &comment);
    if (out->size > start)
        text_add_char(out, '\n');
    text_add_word(out, text_word(&pen->helpers));
    bool stays = pen->must_stay_rewritten;
    if (pen->reason && *pen->reason && pen->card)
        PUSH(pen->arena, pen->out->rewrites,
             (struct rewrite){pen->card->text, pen->reason,
                              word_copy(pen->arena, word_trim(word_of(text_string(out) + start))),
                              stays ? NULL : pen->card, stays ? 0 : start, stays ? 0 : out->size});
}

void comment_out(struct pen *pen, const struct card *card, const char *why) {
    struct word rest = source_spelling(pen->job->sources, card_text(card));
    while (rest.length && !pen->is_flat) { /* a flat deck has no comments */
        struct word line = word_trim(word_take_until(&rest, '\n'));
        text_printf(&pen->out->text, "* %.*s\n", WORD(line));
    }
    if (why)
        job_warn(pen->job, "left-as-comment", card->text, "%s, so it is left %s", why,
                 pen->is_flat ? "out" : "as a comment");
}

static bool keeps_dollars(const struct deck *deck, enum dialect target) {
    return dialect_rules(target)->dollar_g_is_global &&
           dialect_rules(deck->dialect)->dollar_g_is_global;
}

static bool is_safe(const struct deck *deck, enum dialect target, const char *c, const char *end) {
    if (is_letter(*c) || is_digit(*c) || *c == '_' ||
        (deck->dialect == target && target != NGSPICE))
        return true;
    return !(*c & 0x80) && !strchr("{}'\"(),=;\\`#", *c) &&
           (*c != '$' || keeps_dollars(deck, target)) && !(*c == '/' && c + 1 < end && c[1] == '/');
}

static void add_escaped(struct text *text, const struct deck *deck, enum dialect target,
                        struct word name) {
    for (const char *c = name.text, *end = word_end(name); c < end; c++)
        if (is_safe(deck, target, c, end))
            text_add_char(text, *c);
        else if (word_starts_with(word_between(c, end),
                                  "\xc2\xa7")) /* LTspice's mark after the letter */
            text_add_char(text, '_'), c++;
        else
            text_printf(text, "_%02x", (unsigned char)*c);
}

/* Node names that mean something else to the target. */
static bool is_reserved_node(enum dialect target, struct word name) {
    return name.length > 2 &&
           (word_in(name, dialect_rules(target)->ground_names) ||
            (target == NGSPICE &&
             word_in(name, "time temper hertz frequency poly table value vol cur vcvs vccs")));
}

/* No ground to SPICE3 itself, but to ngspice, in which such a deck is often run. */
static bool is_doubtful_node(enum dialect target, struct word name) {
    return target == SPICE3 && word_is(name, "gnd");
}

bool name_is_safe(const struct pen *pen, struct word name) {
    if (is_doubtful_node(pen->target, name) ||
        deck_is_ground(pen->deck, name) != definition_is_ground(pen->deck, pen->definition, name))
        return false;
    for (const char *c = name.text; c < word_end(name); c++)
        if (!is_safe(pen->deck, pen->target, c, word_end(name)))
            return false;
    return is_reserved_node(pen->target, name) ==
           (name.length > 1 && deck_is_ground(pen->deck, name));
}

const char *name_text(struct pen *pen, struct word name) {
    struct text text = text_in(pen->arena);
    struct word spelled = pen->is_for_reference ? name : source_spelling(pen->job->sources, name);
    add_escaped(&text, pen->deck, pen->target, spelled);
    if (!word_equal(text_word(&text), spelled))
        because(pen, "a name has characters that the target cannot read");
    return text_string(&text);
}

const char *node_text(struct pen *pen, struct word name) {
    if (definition_is_ground(pen->deck, pen->definition, name)) {
        if (name.length > 1 && !is_reserved_node(pen->target, name))
            because(pen, "ground is node 0");
        return "0";
    }
    const char *text = name_text(pen, name);
    if (word_starts_with(name, "$g") && dialect_rules(pen->deck->dialect)->dollar_g_is_global &&
        !keeps_dollars(pen->deck, pen->target))
        names_intern(pen->arena, &pen->dollar_globals, name);
    if ((!is_reserved_node(pen->target, name) && !is_doubtful_node(pen->target, name)) ||
        (deck_is_ground(pen->deck, name) && is_same_dialect(pen)))
        return text;
    because(pen, "a node's name means something else to the target");
    return format_string(pen->arena, "%s_node", text);
}

static const struct definition *callee_of(const struct definition *caller, struct word instance) {
    for (const struct card *card = caller->first; card < caller->end;
         card = card->kind == CARD_SUBCKT ? card->definition->end : card + 1 + card->plain_run) {
        const struct binding *callee =
            card->kind == CARD_ELEMENT && card->element && word_equal(card->element->name, instance)
                ? definition_subcircuit(caller, card->element->model)
                : NULL;
        if (callee)
            return callee->card->definition;
    }
    return NULL;
}

/* ngspice expands a subcircuit that is defined inside another one first, and puts an element's
 * letter in front at each such stage: e.x1.x2.e1 becomes e.x1.e.x2.e1. */
static struct word name_in_stages(struct arena *arena, const struct deck *deck, const char *flat) {
    struct level {
        const struct definition *definition;
        const char *inside; /* the rest of the name */
    };
    if (flat[0] == 'x' || !flat[0] || flat[1] != '.')
        return word_of(flat);
    VECTOR(struct level) path = {0};
    struct word rest = word_of(flat + 2);
    for (const struct definition *level = &deck->top; level && rest.length;
         level = callee_of(level, word_take_until(&rest, '.')))
        PUSH(arena, path, (struct level){level, rest.text});
    const char *name = flat;
    for (int inner = path.count - 1, outer = inner - 1; outer > 0; outer--)
        if (path.items[outer].definition == path.items[inner].definition->parent) {
            int at = (int)(path.items[outer].inside - flat);
            name = format_string(arena, "%.*s%c.%s", at, name, flat[0], name + at);
            inner = outer;
        }
    return word_of(name);
}

void text_add_ngspice_name(struct text *text, const struct deck *deck, const char *flat_name) {
    const char *dot = strrchr(flat_name, '.');
    if (deck->has_nested_definitions || (deck->library && deck->library->has_nested_definitions))
        add_escaped(text, deck, NGSPICE, name_in_stages(text->arena, deck, flat_name));
    else
        add_escaped(text, deck, NGSPICE, word_of(flat_name));
    if (is_reserved_node(NGSPICE, word_of(dot ? dot + 1 : flat_name)))
        text_add(text, "_node");
}

static bool leads_into_call(const struct pen *pen, struct word name) {
    return !pen->is_flat &&
           (name.text[0] == 'x' || word_contains(name, ".x") || word_contains(name, ":x")) &&
           (word_contains(name, ".") ||
            (word_contains(name, ":") && pen->deck->dialect != NGSPICE));
}

static const char *path_text(struct pen *pen, struct word name) {
    char *path = word_copy(pen->arena, name),
         separator = pen->target == XYCE || pen->target == LTSPICE ? ':' : '.';
    for (char *c = path; (c = strpbrk(c, ".:")); c++) {
        if (*c != separator)
            because(pen, "the levels of a name are joined another way");
        *c = separator;
    }
    return name_text(pen, word_of(path));
}

const char *probed_node_text(struct pen *pen, struct word name) {
    if (name.length > 2 && name.text[0] == '[' && word_end(name)[-1] == ']' &&
        pen->deck->dialect == PSPICE) {
        name = (struct word){name.text + 1, name.length - 2};
        because(pen, "a node in brackets");
    }
    return leads_into_call(pen, name) ? path_text(pen, name) : node_text(pen, name);
}

const char *sensed_element_text(struct pen *pen, struct word name) {
    if (name.text[0] == 'x' && leads_into_call(pen, name)) {
        const char *path = path_text(pen, name), *last = path + strlen(path);
        while (last > path && !strchr(".:", last[-1]))
            last--;
        if (pen->target != NGSPICE)
            return path;
        because(pen, "ngspice puts an element's letter before its path");
        return format_string(pen->arena, "%c.%s", *last, path);
    }
    if (names_find(&pen->sensed, name) == NOT_FOUND)
        return name_text(pen, name);
    because(pen, "the current is read from a source of 0 V in series");
    return format_string(pen->arena, "v" HELPER_PREFIX "%s_sense", name_text(pen, name));
}

const char *parameter_text(struct pen *pen, struct word name) {
    bool is_reserved = pen->target == NGSPICE
                           ? word_in(name, "temp temper time hertz pi e")
                           : !is_same_dialect(pen) && word_in(name, "temp time pi freq vt gmin");
    for (int i = 0; spelling_at(i) && pen->target == NGSPICE && name.length > 1; i++)
        is_reserved |= spelling_at(i)->dialects & IN_NGSPICE && word_is(name, spelling_at(i)->text);
    if (!is_reserved)
        return name_text(pen, name);
    because(pen, "a parameter's name means something else to the target");
    return format_string(pen->arena, "%s_param", name_text(pen, name));
}

const char *local_parameter_text(struct pen *pen, struct word name) {
    if (!deck_overrides(pen->deck, name))
        return parameter_text(pen, name);
    because(pen, "the top level's parameter overrides this one, which is renamed");
    return format_string(pen->arena, "%s_overridden", name_text(pen, name));
}
