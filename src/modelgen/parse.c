/* Recursive descent. `for` and `case` are spelt out as `while` and `if`. */
#include "modelgen/tree.h"

#include <math.h>

#define KEYWORDS                                                                                   \
    "module endmodule analog function endfunction begin end if else case endcase default for "     \
    "while real integer parameter aliasparam electrical input output inout from exclude inf"

struct parser {
    const struct token *next;
};

static bool is_at(const struct parser *parser, const char *list) {
    const struct token *token = parser->next;
    return (token->kind == TOKEN_SIGN || token->kind == TOKEN_NAME) &&
           word_in(word_of(token->text), list);
}

static bool accept(struct parser *parser, const char *text) {
    bool is_there = is_at(parser, text);
    parser->next += is_there;
    return is_there;
}

static _Noreturn void expected(const struct parser *parser, const char *what) {
    if (parser->next->kind == TOKEN_END)
        fault(parser->next->line, "expected %s before the end of the file", what);
    fault(parser->next->line, "expected %s before '%s'", what, parser->next->text);
}

static void expect(struct parser *parser, const char *text) {
    if (!accept(parser, text))
        expected(parser, format_string(memory, "'%s'", text));
}

static struct tree *tree_at(enum tree_kind kind, const struct token *token) {
    struct tree *tree = NEW(memory, struct tree);
    *tree = (struct tree){
        .kind = kind, .line = token->line, .text = token->text, .number = token->number};
    return tree;
}

static struct tree *with(struct tree *tree, struct tree *further) {
    PUSH(memory, tree->parts, further);
    return tree;
}

static struct tree *take_name(struct parser *parser, enum tree_kind kind) {
    if (parser->next->kind != TOKEN_NAME || is_at(parser, KEYWORDS))
        expected(parser, "a name");
    return tree_at(kind, parser->next++);
}

static struct tree *expression(struct parser *parser);

static struct tree *in_parentheses(struct parser *parser) {
    expect(parser, "(");
    struct tree *tree = expression(parser);
    expect(parser, ")");
    return tree;
}

static struct tree *operand(struct parser *parser) {
    const struct token *token = parser->next;
    if (token->kind == TOKEN_NUMBER || token->kind == TOKEN_STRING) {
        struct tree *tree = tree_at(token->kind == TOKEN_NUMBER ? TREE_NUMBER : TREE_STRING, token);
        tree->is_integer = !token->text[strspn(token->text, "0123456789")];
        parser->next++;
        return tree;
    }
    if (is_at(parser, "("))
        return in_parentheses(parser);
    if (accept(parser, "- + !"))
        return with(tree_at(TREE_OPERATOR, token), operand(parser));
    if (token->kind != TOKEN_NAME)
        expected(parser, "a value");
    struct tree *tree = take_name(parser, TREE_NAME);
    if (accept(parser, "(")) {
        tree->kind = TREE_CALL;
        do
            with(tree, expression(parser));
        while (accept(parser, ","));
        expect(parser, ")");
    }
    return tree;
}

static struct tree *operation(struct parser *parser, int rank) {
    static const char *const signs[] = {"||", "&&", "== !=", "< <= > >=", "+ -", "* / %", "**"};
    if (rank == COUNT_OF(signs))
        return operand(parser);
    struct tree *tree = operation(parser, rank + 1);
    while (is_at(parser, signs[rank])) {
        tree = with(tree_at(TREE_OPERATOR, parser->next++), tree);
        with(tree, operation(parser, rank + 1));
    }
    return tree;
}

static struct tree *expression(struct parser *parser) {
    struct tree *tree = operation(parser, 0);
    if (!is_at(parser, "?"))
        return tree;
    tree = with(tree_at(TREE_OPERATOR, parser->next++), tree);
    with(tree, expression(parser));
    expect(parser, ":");
    return with(tree, expression(parser));
}

static double bound(struct parser *parser) {
    double sign = accept(parser, "-") ? -1 : 1;
    if (accept(parser, "inf"))
        return sign * INFINITY;
    if (parser->next->kind != TOKEN_NUMBER)
        expected(parser, "a number");
    return sign * parser->next++->number;
}

/* Returns them on a tree of their own. */
static struct tree *attributes(struct parser *parser) {
    struct tree *tree = tree_at(TREE_BLOCK, parser->next);
    while (accept(parser, "(*")) {
        do {
            struct attribute attribute = {take_name(parser, TREE_NAME)->text, "", 0};
            if (accept(parser, "=")) {
                if (parser->next->kind == TOKEN_STRING)
                    attribute.text = parser->next++->text;
                else
                    attribute.number = bound(parser);
            }
            PUSH(memory, tree->attributes, attribute);
        } while (accept(parser, ","));
        expect(parser, "*)");
    }
    return tree;
}

const struct attribute *find_attribute(const struct tree *tree, const char *name) {
    EACH(attribute, tree->attributes)
        if (same_string(attribute->name, name))
            return attribute;
    return NULL;
}

static struct tree *marked(struct tree *tree, const struct tree *marks, const char *allowed) {
    EACH(attribute, marks->attributes)
        if (!word_in(word_of(attribute->name), allowed))
            fault(marks->line, "the attribute '%s' has no meaning here", attribute->name);
    tree->attributes = marks->attributes;
    return tree;
}

static struct tree *names(struct parser *parser, const struct token *keyword, const char *end) {
    struct tree *tree = tree_at(TREE_DECLARATION, keyword);
    do
        with(tree, take_name(parser, TREE_NAME));
    while (accept(parser, ","));
    expect(parser, end);
    return tree;
}

static struct tree *declaration(struct parser *parser) {
    const struct token *keyword = parser->next++;
    return names(parser, keyword, ";");
}

static struct tree *assignment(struct parser *parser) {
    struct tree *tree = take_name(parser, TREE_ASSIGNMENT);
    expect(parser, "=");
    return with(tree, expression(parser));
}

static struct tree *statement(struct parser *parser);

static struct tree *block(struct parser *parser, const struct token *start) {
    struct tree *tree = tree_at(TREE_BLOCK, start);
    if (accept(parser, ":"))
        take_name(parser, TREE_NAME);
    while (!accept(parser, "end"))
        with(tree, is_at(parser, "real integer") ? declaration(parser) : statement(parser));
    return tree;
}

static struct tree *for_loop(struct parser *parser, const struct token *start) {
    struct tree *whole = tree_at(TREE_BLOCK, start), *loop = tree_at(TREE_WHILE, start);
    expect(parser, "(");
    with(whole, assignment(parser));
    expect(parser, ";");
    with(loop, expression(parser));
    expect(parser, ";");
    struct tree *step = assignment(parser);
    expect(parser, ")");
    return with(whole, with(loop, with(with(tree_at(TREE_BLOCK, start), statement(parser)), step)));
}

static struct tree *joined(const struct token *at, const char *sign, struct tree *left,
                           struct tree *right) {
    struct tree *tree = with(with(tree_at(TREE_OPERATOR, at), left), right);
    tree->text = sign;
    return tree;
}

static struct tree *cases(struct parser *parser, struct tree *subject) {
    const struct token *start = parser->next;
    if (accept(parser, "endcase"))
        return tree_at(TREE_BLOCK, start);
    if (accept(parser, "default")) {
        accept(parser, ":");
        struct tree *otherwise = statement(parser);
        expect(parser, "endcase");
        return otherwise;
    }
    struct tree *condition = joined(start, "==", subject, expression(parser));
    while (accept(parser, ","))
        condition =
            joined(start, "||", condition, joined(start, "==", subject, expression(parser)));
    expect(parser, ":");
    struct tree *tree = with(with(tree_at(TREE_IF, start), condition), statement(parser));
    return with(tree, cases(parser, subject));
}

static struct tree *simple_statement(struct parser *parser) {
    const struct token *start = parser->next;
    if (start->kind != TOKEN_NAME || is_at(parser, KEYWORDS))
        expected(parser, "a statement");
    if (!is_sign(start + 1, "("))
        return assignment(parser);
    struct tree *call = operand(parser);
    return accept(parser, "<+")
               ? with(with(tree_at(TREE_CONTRIBUTION, start), call), expression(parser))
               : call;
}

static struct tree *statement(struct parser *parser) {
    const struct token *start = parser->next;
    if (accept(parser, ";"))
        return tree_at(TREE_BLOCK, start);
    if (accept(parser, "begin"))
        return block(parser, start);
    if (accept(parser, "for"))
        return for_loop(parser, start);
    if (accept(parser, "case"))
        return cases(parser, in_parentheses(parser));
    if (accept(parser, "while")) {
        struct tree *tree = with(tree_at(TREE_WHILE, start), in_parentheses(parser));
        return with(tree, statement(parser));
    }
    if (accept(parser, "if")) {
        struct tree *tree = with(tree_at(TREE_IF, start), in_parentheses(parser));
        with(tree, statement(parser));
        return with(tree, accept(parser, "else") ? statement(parser) : tree_at(TREE_BLOCK, start));
    }
    struct tree *tree = simple_statement(parser);
    expect(parser, ";");
    return tree;
}

static struct tree *function(struct parser *parser) {
    bool is_integer = accept(parser, "integer");
    accept(parser, "real");
    struct tree *tree = take_name(parser, TREE_FUNCTION);
    tree->is_integer = is_integer;
    expect(parser, ";");
    while (is_at(parser, "input output inout real integer"))
        with(tree, declaration(parser));
    with(tree, statement(parser));
    expect(parser, "endfunction");
    return tree;
}

static struct range range(struct parser *parser) {
    struct range range = {-INFINITY, INFINITY, NAN, true, true};
    if (accept(parser, "from")) {
        range.has_low = accept(parser, "[");
        if (!range.has_low)
            expect(parser, "(");
        range.low = bound(parser);
        expect(parser, ":");
        range.high = bound(parser);
        range.has_high = accept(parser, "]");
        if (!range.has_high)
            expect(parser, ")");
    }
    if (accept(parser, "exclude"))
        range.excluded = bound(parser);
    return range;
}

static void parameters(struct parser *parser, struct tree *module, const struct tree *marks) {
    bool is_integer = accept(parser, "integer");
    if (!is_integer)
        expect(parser, "real");
    do {
        struct tree *tree = assignment(parser);
        tree->kind = TREE_PARAMETER;
        tree->is_integer = is_integer;
        tree->range = range(parser);
        with(module, marked(tree, marks, "units desc type binned since rule"));
    } while (accept(parser, ","));
    expect(parser, ";");
}

static void module_item(struct parser *parser, struct tree *module) {
    const struct tree *marks = attributes(parser);
    if (accept(parser, "parameter")) {
        parameters(parser, module, marks);
    } else if (accept(parser, "aliasparam")) {
        struct tree *alias = marked(take_name(parser, TREE_ALIAS), marks, "rule");
        expect(parser, "=");
        with(module, with(alias, take_name(parser, TREE_NAME)));
        expect(parser, ";");
    } else if (is_at(parser, "electrical inout real integer")) {
        const char *allowed = is_at(parser, "electrical") ? "auxiliary desc" : "units desc";
        with(module, marked(declaration(parser), marks, allowed));
    } else if (accept(parser, "analog")) {
        with(module, accept(parser, "function") ? function(parser) : statement(parser));
    } else {
        expected(parser, "a declaration, 'analog' or 'endmodule'");
    }
}

const struct tree *parse_module(const struct token *tokens) {
    struct parser parser = {tokens};
    struct tree *functions = tree_at(TREE_BLOCK, tokens);
    while (accept(&parser, "analog")) {
        expect(&parser, "function");
        with(functions, function(&parser));
    }
    const struct tree *marks = attributes(&parser);
    const struct token *keyword = parser.next;
    expect(&parser, "module");
    struct tree *module = marked(take_name(&parser, TREE_MODULE), marks,
                                 "unsupported harmless corner scales_itself desc");
    expect(&parser, "(");
    with(module, names(&parser, keyword, ")"));
    expect(&parser, ";");
    EACH(earlier, functions->parts)
        with(module, *earlier);
    while (!accept(&parser, "endmodule"))
        module_item(&parser, module);
    if (parser.next->kind != TOKEN_END)
        expected(&parser, "the end of the file");
    return module;
}
