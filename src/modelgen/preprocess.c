/* `include and `define. A macro's tokens take the line of its use. */
#include "modelgen/tokens.h"

#include "base/assume.h"

enum { DEEPEST_NESTING = 40 };

struct macro {
    struct names parameters;
    token_vector body;
};

struct preprocessor {
    const char *folder;
    struct names macro_names;
    VECTOR(struct macro) macros;
    token_vector output;
    int depth;
};

static void expand(struct preprocessor *preprocessor, const struct token *next);

static const struct token *include(struct preprocessor *preprocessor, const struct token *name) {
    if (name->kind != TOKEN_STRING)
        fault(name->line, "`include needs a file's name in quotes");
    const char *from = name->line.file, *slash = strrchr(from, '/');
    struct word beside = word_between(from, slash ? slash + 1 : from);
    token_vector tokens = {0};
    if (!scan_file(&tokens, format_string(memory, "%.*s%s", WORD(beside), name->text)) &&
        !scan_file(&tokens, format_string(memory, "%s/%s", preprocessor->folder, name->text)))
        fault(name->line, "cannot read '%s'", name->text);
    expand(preprocessor, tokens.items);
    return name + 1;
}

static const struct token *define(struct preprocessor *preprocessor, const struct token *name) {
    if (name->kind != TOKEN_NAME)
        fault(name->line, "`define needs a name");
    const struct token *next = name + 1;
    struct macro macro = {0};
    if (is_sign(next, "(") && !next->follows_space) {
        do {
            if ((++next)->kind != TOKEN_NAME)
                fault(next->line, "expected the name of an argument of `%s", name->text);
            names_intern(memory, &macro.parameters, word_of(next->text));
        } while (is_sign(++next, ","));
        if (!is_sign(next++, ")"))
            fault(name->line, "expected ')' after the arguments of `%s", name->text);
    }
    for (; !next->starts_line; next++)
        PUSH(memory, macro.body, *next);
    int number = names_intern(memory, &preprocessor->macro_names, word_of(name->text));
    if (number == preprocessor->macros.count)
        PUSH(memory, preprocessor->macros, macro);
    preprocessor->macros.items[number] = macro;
    return next;
}

/* Returns the token after the closing parenthesis. */
static const struct token *take_arguments(token_vector *arguments, int wanted,
                                          const struct token *use) {
    const struct token *next = use + 1;
    int count = 0;
    if (!is_sign(next++, "("))
        fault(use->line, "`%s needs arguments", use->text);
    for (int depth = 0; depth || !is_sign(next, ")"); next++) {
        if (next->kind == TOKEN_END)
            fault(use->line, "the arguments of `%s have no end", use->text);
        depth += is_sign(next, "(") - is_sign(next, ")");
        if (!depth && is_sign(next, ","))
            count++;
        else if (count < wanted)
            PUSH(memory, arguments[count], *next);
    }
    if (count + 1 != wanted)
        fault(use->line, "`%s takes %d arguments, but has %d", use->text, wanted, count + 1);
    return next + 1;
}

static void add_joining(token_vector *tokens, struct token token) {
    if (tokens->count < 2 || !is_sign(&LAST(*tokens), "``")) {
        PUSH(memory, *tokens, token);
        return;
    }
    tokens->count--;
    LAST(*tokens).text = format_string(memory, "%s%s", LAST(*tokens).text, token.text);
}

static const struct token *substitute(struct preprocessor *preprocessor, const struct token *use) {
    int number = names_find(&preprocessor->macro_names, word_of(use->text));
    if (number == NOT_FOUND)
        fault(use->line, "`%s is not defined", use->text);
    ASSUME(preprocessor->macros.items);
    struct macro macro = preprocessor->macros.items[number];
    int count = macro.parameters.list.count;
    token_vector *arguments = NEW_ARRAY(memory, token_vector, count), tokens = {0};
    const struct token *after = count ? take_arguments(arguments, count, use) : use + 1;
    EACH(part, macro.body) {
        struct token token = *part;
        int argument = token.kind == TOKEN_NAME ? names_find(&macro.parameters, word_of(token.text))
                                                : NOT_FOUND;
        token.line = use->line;
        if (argument == NOT_FOUND)
            add_joining(&tokens, token);
        else
            EACH(given, arguments[argument])
                add_joining(&tokens, *given);
    }
    PUSH(memory, tokens, (struct token){.text = "", .line = use->line, .starts_line = true});
    expand(preprocessor, tokens.items);
    return after;
}

static void expand(struct preprocessor *preprocessor, const struct token *next) {
    if (++preprocessor->depth > DEEPEST_NESTING)
        fault(next->line, "a macro or a file includes itself");
    while (next->kind != TOKEN_END)
        if (next->kind != TOKEN_DIRECTIVE)
            PUSH(memory, preprocessor->output, *next++);
        else if (same_string(next->text, "include"))
            next = include(preprocessor, next + 1);
        else if (same_string(next->text, "define"))
            next = define(preprocessor, next + 1);
        else
            next = substitute(preprocessor, next);
    preprocessor->depth--;
}

token_vector preprocess(const char *path, const char *folder) {
    struct preprocessor preprocessor = {.folder = folder};
    token_vector tokens = {0};
    if (!scan_file(&tokens, path))
        fault((struct line){path, 1}, "cannot read this file");
    expand(&preprocessor, tokens.items);
    PUSH(memory, preprocessor.output, LAST(tokens));
    return preprocessor.output;
}
