#include "deck/cursor.h"

#include "base/decimal.h"

struct cursor cursor_on(struct job *job, const struct deck *deck, const struct card *card) {
    const char *start = card->kind == CARD_ELEMENT ? card->text : word_end(card_keyword(card));
    struct cursor cursor = {deck_reading(job, deck), start, card->text + card->length, false};
    cursor.reading.is_output = card_names_outputs(card);
    return cursor;
}

static bool is_separator(char c) { return is_blank(c) || c == ','; }

char cursor_peek(struct cursor *cursor) {
    while (cursor->next < cursor->end && is_separator(*cursor->next))
        cursor->next++;
    return (char)(cursor->next < cursor->end ? *cursor->next : '\0');
}

bool cursor_accept(struct cursor *cursor, char wanted) {
    bool found = cursor_peek(cursor) == wanted;
    cursor->next += found;
    return found;
}

void cursor_skip_parentheses(struct cursor *cursor) {
    while (cursor_accept(cursor, '(') || cursor_accept(cursor, ')'))
        continue;
}

struct word cursor_peek_name(struct cursor *cursor) {
    cursor_peek(cursor);
    const char *start = cursor->next, *c = start;
    for (int open = 0; c < cursor->end && !is_separator(*c) && *c != '='; c++) {
        bool in_kicad_name = *c == '(' ? c > start && c[-1] == '-' : open > 0; /* Net-(R1-Pad1) */
        if (((*c == '(' || *c == ')') && !in_kicad_name) || *c == '{' ||
            (*c == '\'' && c == start) || *c == '"')
            break;
        open += (*c == '(') - (*c == ')');
    }
    return word_between(start, c);
}

struct word cursor_take_name(struct cursor *cursor) {
    struct word name = cursor_peek_name(cursor);
    cursor->next = word_end(name);
    return name;
}

struct word cursor_name(struct cursor *cursor, const char *what) {
    struct word name = cursor_take_name(cursor);
    if (!name.length)
        cursor_expected(cursor, what);
    return name;
}

struct word cursor_take_token(struct cursor *cursor) {
    cursor_peek(cursor);
    const char *start = cursor->next, *c = start;
    char quote = 0;
    for (int open = 0; c < cursor->end; c++) {
        if (quote || *c == '\'' || *c == '"') {
            quote = (char)(!quote ? *c : *c == quote ? 0 : quote);
            continue;
        }
        bool after_value =
            c > start && *c == '(' && (c[-1] == '}' || starts_like_number(word_between(start, c)));
        if (!open &&
            (is_separator(*c) || *c == ')' || *c == '=' || (after_value && !strchr("+-*/", c[-1]))))
            break;
        open += (*c == '(' || *c == '{') - (*c == ')' || *c == '}');
    }
    cursor->next = c;
    return word_between(start, c);
}

static struct expr *fail_if_null(struct cursor *cursor, struct expr *expr) {
    if (!expr)
        cursor_fail(cursor);
    return expr;
}

/* 30.5-12 and 1.95e-e would pass as differences, but outside braces they are slips. */
static bool is_broken_exponent(const struct reading *reading, struct word token) {
    struct decimal decimal;
    const char *end = word_end(token), *digits_end = decimal_scan(&decimal, token.text, end);
    bool has_e = digits_end < end && *digits_end == 'e';
    struct word rest = word_between(digits_end + has_e, end),
                mantissa = word_between(token.text, digits_end);
    if (!rest.length || (rest.text[0] != '-' && rest.text[0] != '+') ||
        (!has_e &&
         (rest.length == 1 || strspn(rest.text + 1, "0123456789") + 1 < (size_t)rest.length)))
        return false;
    job_error(reading->job, "number", token.text, "'%.*s' is not a number: its exponent lacks %s",
              WORD(token), has_e ? "its digits" : "the E");
    if (!has_e)
        job_hint(reading->job, "did you mean %.*se%.*s? An expression needs braces", WORD(mantissa),
                 WORD(rest));
    return true;
}

static struct expr *read_token(const struct reading *reading, struct word token) {
    struct number number;
    if (!starts_like_number(token))
        return expr_parse(reading, token);
    const char *end =
        is_broken_exponent(reading, token) ? NULL : number_read(&number, reading, token);
    if (!end)
        return NULL;
    if (end + 1 == word_end(token) && *end == '%')
        number = (struct number){number.value / 100, 0}, end++;
    return end == word_end(token) ? expr_number(reading->arena, token, number)
                                  : expr_parse(reading, token);
}

struct expr *cursor_value(struct cursor *cursor, const char *what) {
    struct word token = cursor_take_token(cursor);
    if (!token.length)
        cursor_expected(cursor, what);
    return token.length ? fail_if_null(cursor, read_token(&cursor->reading, token)) : NULL;
}

static struct expr *refuse_decimal_comma(struct cursor *cursor, struct expr *value) {
    const char *comma = cursor->next;
    if (!value || comma + 1 >= cursor->end || *comma != ',' || !is_digit(comma[-1]) ||
        !is_digit(comma[1]))
        return value;
    struct word fraction = cursor_take_token(cursor);
    job_error(cursor->reading.job, "decimal-comma", comma, "'%.*s,%.*s' has a decimal comma",
              WORD(value->span), WORD(fraction));
    job_hint(cursor->reading.job,
             "write %.*s.%.*s, or leave the comma out if it separates thousands", WORD(value->span),
             WORD(fraction));
    return fail_if_null(cursor, NULL);
}

struct expr *cursor_lone_value(struct cursor *cursor, const char *what) {
    return refuse_decimal_comma(cursor, cursor_value(cursor, what));
}

struct expr *cursor_expression(struct cursor *cursor) {
    if (cursor->failed)
        return NULL;
    struct word rest = word_between(cursor->next, cursor->end);
    struct expr *expr = expr_parse_prefix(&cursor->reading, &rest);
    cursor->next = rest.text;
    return refuse_decimal_comma(cursor, fail_if_null(cursor, expr));
}

bool cursor_keyword(struct cursor *cursor, const char *list) {
    if (!word_in(cursor_peek_name(cursor), list))
        return false;
    cursor_take_name(cursor);
    cursor_accept(cursor, '=');
    return true;
}

bool cursor_at_assignment(struct cursor *cursor) {
    struct cursor ahead = *cursor;
    return cursor_take_name(&ahead).length && cursor_peek(&ahead) == '=';
}

bool cursor_at_number(struct cursor *cursor) {
    char c = cursor_peek(cursor);
    if ((c == '-' || c == '+') && cursor->next + 1 < cursor->end && cursor->next[1] == '{')
        return true;
    return c == '{' || c == '\'' || c == '"' ||
           starts_like_number(word_between(cursor->next, cursor->end));
}

bool cursor_fail(struct cursor *cursor) {
    cursor->failed = true;
    cursor->next = cursor->end;
    return false;
}

static struct word shown_next(struct cursor *cursor) {
    enum { LONGEST_SHOWN = 40 };
    cursor_peek(cursor);
    struct word rest = word_between(cursor->next, cursor->end), next = word_take(&rest);
    return (struct word){next.text, next.length < LONGEST_SHOWN ? next.length : LONGEST_SHOWN};
}

bool cursor_expected(struct cursor *cursor, const char *what) {
    struct word found = shown_next(cursor);
    if (!cursor->failed && found.length)
        job_error(cursor->reading.job, "syntax", found.text, "expected %s, found '%.*s'", what,
                  WORD(found));
    else if (!cursor->failed)
        job_error(cursor->reading.job, "syntax", cursor->end, "the card ends too soon: expected %s",
                  what);
    return cursor_fail(cursor);
}

bool cursor_finish(struct cursor *cursor) {
    struct word extra = shown_next(cursor);
    if (!extra.length)
        return !cursor->failed;
    job_error(cursor->reading.job, "syntax", extra.text, "unexpected '%.*s'", WORD(extra));
    if (extra.text[0] == '*' || extra.text[0] == '$' || extra.text[0] == '#')
        job_hint(cursor->reading.job, "start a comment after a card with ';'");
    return cursor_fail(cursor);
}

struct word take_file_name(struct word *rest) {
    *rest = word_trim(*rest);
    if (!rest->length || (rest->text[0] != '"' && rest->text[0] != '\''))
        return word_take(rest);
    char quote = *rest->text++;
    rest->length--;
    return word_take_until(rest, quote);
}

bool take_params_keyword(struct cursor *cursor) {
    struct word name = cursor_peek_name(cursor);
    struct cursor ahead = *cursor;
    if (!word_in(word_take_until(&name, ':'), "params param"))
        return false;
    ahead.next += word_starts_with(cursor_peek_name(cursor), "params") ? 6 : 5;
    if (!cursor_accept(&ahead, ':'))
        return false;
    *cursor = ahead;
    return true;
}
