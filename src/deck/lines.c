/* Text to cards. Comments and continuation marks are blanked where they stand, so that
 * a card is one run of text and every token keeps its place in the file. */
#include "deck/stages.h"

enum { NOT_SIMPLE = 1, MAY_START_COMMENT = 2 };

static const unsigned char byte_class[256] = {
    ['('] = NOT_SIMPLE,       [')'] = NOT_SIMPLE,        ['{'] = NOT_SIMPLE,
    ['}'] = NOT_SIMPLE,       ['='] = NOT_SIMPLE,        [','] = NOT_SIMPLE,
    ['\''] = NOT_SIMPLE,      ['"'] = NOT_SIMPLE,        ['!'] = NOT_SIMPLE,
    [0xC2] = NOT_SIMPLE,      [';'] = MAY_START_COMMENT, ['$'] = NOT_SIMPLE | MAY_START_COMMENT,
    ['/'] = MAY_START_COMMENT};

static const char *const directives[] = {
    [CARD_ELEMENT] = "connect",
    [CARD_MODEL] = "model",
    [CARD_PARAM] = "param params parameter parameters global_param",
    [CARD_FUNC] = "func function",
    [CARD_SUBCKT] = "subckt macro",
    [CARD_ENDS] = "ends eom",
    [CARD_IF] = "if",
    [CARD_ELSEIF] = "elseif elif",
    [CARD_ELSE] = "else",
    [CARD_ENDIF] = "endif",
    [CARD_GLOBAL] = "global",
    [CARD_OPTIONS] = "options option opt opti opts",
    [CARD_TEMP] = "temp temperature",
    [CARD_IC] = "ic dcvolt",
    [CARD_NODESET] = "nodeset",
    [CARD_ANALYSIS] = "op dc ac tran tr tf noise pz sens",
    [CARD_SKIPPED_ANALYSIS] = ("disto sp pss hb lin net mc wcase fft sampling embeddedsampling pce "
                               "mor mpde fra"),
    [CARD_FOURIER] = "four",
    [CARD_STEP] = "step",
    [CARD_OUTPUT] = "print plot save probe probe64 probe/csdf graph",
    [CARD_MEASURE] = "meas measure",
    [CARD_INCLUDE] = "include inc incl lib",
    [CARD_SECTION] = "endl",
    [CARD_SCRIPT] = "control endc",
    [CARD_INERT] = ("end title backanno width protect unprotect prot unprot csparam watch wave "
                    "result preprocess autoconverge savebias distribution text aliases endaliases"),
    [CARD_FOREIGN] = ("alter data enddata loadbias stimulus stmlib hdl del vec machine "
                      "endmachine initcond"),
};

enum card_kind directive_kind(struct word keyword) {
    for (int kind = 0; kind < COUNT_OF(directives); kind++)
        if (directives[kind] && word_in(keyword, directives[kind]))
            return (enum card_kind)kind;
    return CARD_UNKNOWN;
}

void report_unknown_directive(struct job *job, const struct card *card) {
    struct suggestion suggestion = {.wanted = card_keyword(card)};
    for (int kind = 0; kind < COUNT_OF(directives); kind++)
        if (directives[kind])
            suggestion_offer_list(&suggestion, job->arena, directives[kind]);
    if (suggestion.best)
        suggestion.best = format_string(job->arena, ".%s", suggestion.best);
    job_error(job, "unknown-directive", card->text, "unknown directive '.%.*s'",
              WORD(suggestion.wanted));
    job_suggest(job, &suggestion);
}

struct word card_keyword(const struct card *card) {
    const char *start = card->text + (card->text[0] == '.'), *end = start;
    while (end < card->text + card->length && !is_blank(*end) && !strchr("(=,", *end))
        end++;
    struct word keyword = word_between(start, end);
    return word_is(keyword, "tran/op") ? (struct word){start, (int)strlen("tran")} : keyword;
}

/* Lines are judged in the original text, which stays as it is when a library is read again. */
static struct word line_at(struct source *source, size_t offset) {
    struct word rest = word_between(source->text + offset, source->text + source->size);
    return source_original(source, word_take_until(&rest, '\n'));
}

static struct word working(const struct source *source, struct word original) {
    return (struct word){source->text + (original.text - source->original), original.length};
}

static void blank(struct source *source, const char *from, const char *to) {
    memset(source->text + (from - source->original), ' ', (size_t)(to - from));
    if ((size_t)(to - source->original) > source->blanked_end)
        source->blanked_end = (size_t)(to - source->original);
}

static bool is_comment(struct word line) {
    char c = line.text[0];
    return c == '*' || c == ';' || c == '$' || c == '#' ||
           (c == '/' && word_starts_with(line, "//"));
}

static const char *comment_start(struct word line) {
    const char *end = word_end(line);
    bool quoted = false;
    for (const char *c = line.text + 1; c < end; c++) {
        quoted ^= *c == '"';
        bool alone =
            (is_blank(c[-1]) || c[-1] == ',') && (c + 1 == end || is_blank(c[1]) || c[1] == '$');
        if (!quoted &&
            (*c == ';' || (*c == '$' && alone) || (*c == '/' && c[1] == '/' && is_blank(c[-1]))))
            return c;
    }
    return end;
}

/* Adds a line to the card; returns whether it ends in two backslashes, which continue it. */
static bool extend(struct card *card, struct source *source, struct word line) {
    unsigned classes = 0;
    for (int i = 0; i < line.length; i++)
        classes |= byte_class[(unsigned char)line.text[i]];
    if (classes & MAY_START_COMMENT) {
        const char *comment = comment_start(line);
        card->has_comment |= comment < word_end(line);
        blank(source, comment, word_end(line));
        line = word_trim(word_between(line.text, comment));
    }
    bool goes_on = line.length > 2 && word_end(line)[-1] == '\\' && word_end(line)[-2] == '\\';
    if (goes_on)
        blank(source, word_end(line) - 2, word_end(line));
    card->is_simple &= !(classes & NOT_SIMPLE);
    card->length = (int)(word_end(working(source, line)) - card->text) - 2 * goes_on;
    return goes_on;
}

static struct word take_line(struct line_reader *reader, struct job *job) {
    struct word line = line_at(reader->source, reader->offset);
    if (!job_within(job, LIMIT_LINE_LENGTH, line.length, reader->source->text + reader->offset))
        reader->is_lost = true;
    reader->offset += (size_t)line.length + 1;
    return word_trim(line);
}

static void join_continuations(struct card *card, bool goes_on, word_vector *comments,
                               struct line_reader *reader, struct job *job) {
    struct source *source = reader->source;
    struct line_reader ahead = *reader;
    while (ahead.offset < source->size && (goes_on || !is_letter(source->text[ahead.offset]))) {
        size_t line_start = ahead.offset;
        struct word line = take_line(&ahead, job);
        if (!line.length || is_comment(line))
            continue;
        if (line.text[0] != '+' && !goes_on)
            return;
        while (reader->offset < line_start) {
            struct word comment = take_line(reader, job);
            if (comment.length)
                PUSH(job->arena, *comments, working(source, comment));
            blank(source, comment.text, word_end(comment));
        }
        blank(source, line.text, line.text + (line.text[0] == '+'));
        goes_on = extend(card, source, line);
        *reader = ahead;
    }
}

/* Most lines of a large deck are a whole element, with nothing to join or to blank. */
static bool take_bare_element(struct card *out, struct line_reader *reader, const struct job *job) {
    const char *line = reader->source->text + reader->offset;
    if (reader->offset >= reader->source->size || reader->offset < reader->source->blanked_end ||
        !is_letter(*line))
        return false;
    size_t length = strcspn(line, "\n(){}=,'\"!\xc2;$/\\");
    if (line[length] != '\n' || !is_letter(line[length + 1]) || is_blank(line[length - 1]) ||
        (double)length > job->limits.most[LIMIT_LINE_LENGTH])
        return false;
    *out =
        (struct card){.text = line, .length = (int)length, .kind = CARD_ELEMENT, .is_simple = true};
    reader->offset += length + 1;
    return true;
}

bool next_card(struct card *out, word_vector *comments, struct line_reader *reader,
               struct job *job) {
    struct word line = {0};
    comments->count = 0;
    if (take_bare_element(out, reader, job))
        return true;
    while (!line.length) {
        if (reader->offset >= reader->source->size)
            return false;
        line = take_line(reader, job);
    }
    struct word text = working(reader->source, line);
    *out = (struct card){.text = text.text, .length = text.length, .is_simple = true};
    if (is_comment(line)) {
        out->kind = word_starts_with(line, "*@") ? CARD_ANNOTATION : CARD_COMMENT;
        return !reader->is_lost;
    }
    join_continuations(out, extend(out, reader->source, line), comments, reader, job);
    while (out->length > 1 && is_blank(out->text[out->length - 1]))
        out->length--;
    out->kind =
        (unsigned char)(line.text[0] == '.' ? directive_kind(card_keyword(out)) : CARD_ELEMENT);
    return !reader->is_lost;
}
