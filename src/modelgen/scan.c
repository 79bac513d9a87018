/* One file's characters to tokens. */
#include "modelgen/tokens.h"

#include <stdio.h>
#include <stdlib.h>

struct scanner {
    const char *next;
    struct line line;
    bool starts_line;
};

static bool is_name_character(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

static void skip_comment(struct scanner *scanner) {
    const char *end = strstr(scanner->next + 2, "*/");
    if (!end)
        fault(scanner->line, "this comment has no end");
    for (; scanner->next < end + 2; scanner->next++)
        scanner->line.number += *scanner->next == '\n';
}

static void skip_space(struct scanner *scanner) {
    for (;;) {
        const char *next = scanner->next;
        if (next[0] == '\n' || (next[0] == '\\' && next[1] == '\n')) {
            scanner->starts_line |= next[0] == '\n';
            scanner->line.number++;
            scanner->next += next[0] == '\n' ? 1 : 2;
        } else if (is_blank(next[0]) || next[0] == '\r') {
            scanner->next++;
        } else if (next[0] == '/' && next[1] == '/') {
            scanner->next += strcspn(next, "\n");
        } else if (next[0] == '/' && next[1] == '*') {
            skip_comment(scanner);
        } else {
            return;
        }
    }
}

static const char *end_of_name(const char *next) {
    while (is_name_character(*next))
        next++;
    return next;
}

static const char *scan_number(struct token *token, const char *start) {
    static const char factors[] = "TGMKkmunpfa";
    static const int exponents[] = {12, 9, 6, 3, 3, -3, -6, -9, -12, -15, -18};
    char *end;
    token->number = strtod(start, &end);
    const char *factor = *end ? strchr(factors, *end) : NULL;
    if (factor) {
        const char *spelt_out = format_string(memory, "%.*se%d", WORD(word_between(start, end)),
                                              exponents[factor - factors]);
        token->number = strtod(spelt_out, NULL);
        end++;
    }
    if (is_name_character(*end) || *end == '.')
        fault(token->line, "'%.*s' is no number", WORD(word_between(start, end_of_name(end + 1))));
    return end;
}

static const char *scan_sign(const struct token *token, const char *start) {
    if (start[1] && word_in((struct word){start, 2}, "<+ <= >= == != && || ** (* *) ``"))
        return start + 2;
    if (!strchr("+-*/%<>=!?:;,()[]", *start))
        fault(token->line, "unexpected character '%c'", *start);
    return start + 1;
}

static struct token scan_token(struct scanner *scanner) {
    const char *before = scanner->next;
    skip_space(scanner);
    const char *start = scanner->next, *end = start;
    struct token token = {.line = scanner->line,
                          .starts_line = scanner->starts_line || !*start,
                          .follows_space = start > before};
    if (is_digit(*start)) {
        token.kind = TOKEN_NUMBER;
        end = scan_number(&token, start);
    } else if (is_name_character(*start) || *start == '$') {
        token.kind = TOKEN_NAME;
        end = end_of_name(start + 1);
    } else if (*start == '`' && start[1] != '`') {
        token.kind = TOKEN_DIRECTIVE;
        end = end_of_name(++start);
    } else if (*start == '"') {
        token.kind = TOKEN_STRING;
        start++;
        end = start + strcspn(start, "\"\\");
        if (*end != '"')
            fault(token.line, "this string has no end, or holds a backslash");
    } else if (*start) {
        token.kind = TOKEN_SIGN;
        end = scan_sign(&token, start);
    }
    char *text = word_copy(memory, word_between(start, end));
    for (char *newline = text; (newline = strchr(newline, '\n')); scanner->line.number++)
        *newline = ' '; /* a long list of names may go over lines */
    token.text = text;
    scanner->next = end + (token.kind == TOKEN_STRING);
    scanner->starts_line = false;
    return token;
}

bool scan_file(token_vector *out, const char *path) {
    enum { BLOCK = 4096 };
    FILE *file = fopen(path, "r");
    if (!file)
        return false;
    struct text text = text_in(memory);
    char block[BLOCK];
    for (size_t size; (size = fread(block, 1, BLOCK, file));)
        text_append(&text, block, size);
    bool is_whole = !ferror(file);
    if (fclose(file) != 0 || !is_whole)
        return false;
    struct scanner scanner = {text_string(&text), {path, 1}, true};
    do
        PUSH(memory, *out, scan_token(&scanner));
    while (LAST(*out).kind != TOKEN_END);
    return true;
}
