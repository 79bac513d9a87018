/* Verilog-A text to tokens, with includes and macros expanded.
 *
 * The compiler is a program of its own that stops at the first fault, and keeps all that it makes
 * in one arena until it ends. */
#ifndef SNA_MODELGEN_TOKENS_H
#define SNA_MODELGEN_TOKENS_H

#include "base/names.h"

extern struct arena *memory;

struct line {
    const char *file;
    int number;
};

_Noreturn void fault(struct line line, const char *format, ...) PRINTF_LIKE(2);

enum token_kind { TOKEN_END, TOKEN_NAME, TOKEN_NUMBER, TOKEN_STRING, TOKEN_SIGN, TOKEN_DIRECTIVE };

struct token {
    enum token_kind kind;
    const char *text; /* a string's is without its quotes, a directive's without its ` */
    double number;
    struct line line;
    bool starts_line, follows_space;
};
typedef VECTOR(struct token) token_vector;

static inline bool is_sign(const struct token *token, const char *sign) {
    return token->kind == TOKEN_SIGN && same_string(token->text, sign);
}

/* False if the file can't be read. The last token is TOKEN_END. */
bool scan_file(token_vector *out, const char *path);
/* `folder` is where an include is sought second. */
token_vector preprocess(const char *path, const char *folder);

#endif
