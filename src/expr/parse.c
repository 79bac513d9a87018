/* Text to expression trees, by precedence climbing. */
#include "expr/expr.h"

struct parser {
    const struct reading *reading;
    const char *next, *end;
    int depth;
    int open_groups; /* outside all groups, '=' belongs to the card and not to the expression */
    char open_quote;
};

typedef VECTOR(struct expr *) expr_list;

enum { CHOICE = 1, OR, XOR, AND, XYCE_XOR, EQUALITY, ORDER, SUM, PRODUCT, SIGN, POWER };

static const struct infix {
    const char *text;
    int precedence;
} infixes[] = {{"**", POWER},  {"&&", AND},      {"||", OR},       {"<=", ORDER},
               {">=", ORDER},  {"==", EQUALITY}, {"!=", EQUALITY}, {"<>", EQUALITY},
               {"+", SUM},     {"-", SUM},       {"*", PRODUCT},   {"/", PRODUCT},
               {"%", PRODUCT}, {"\\", PRODUCT},  {"^", POWER},     {"<", ORDER},
               {">", ORDER},   {"&", AND},       {"|", OR},        {"=", EQUALITY},
               {"?", CHOICE}};

static struct expr *parse_above(struct parser *parser, int lowest);

static char peek(struct parser *parser) {
    while (parser->next < parser->end && is_blank(*parser->next))
        parser->next++;
    return (char)(parser->next < parser->end ? *parser->next : '\0');
}

static bool accept(struct parser *parser, char wanted) {
    bool found = peek(parser) == wanted;
    parser->next += found;
    return found;
}

static struct expr *expected(struct parser *parser, const char *what) {
    peek(parser);
    struct word rest = word_between(parser->next, parser->end), found = word_take(&rest);
    if (found.length)
        job_error(parser->reading->job, "expression", found.text, "expected %s, found '%.*s'", what,
                  found.length > 24 ? 24 : found.length, found.text);
    else
        job_error(parser->reading->job, "expression", parser->end, "expected %s", what);
    return NULL;
}

static struct expr *make(struct parser *parser, enum expr_kind kind, struct word word,
                         struct expr *const *operands, int count) {
    struct expr *expr = NEW(parser->reading->arena, struct expr);
    const char *start =
        count && operands[0]->span.text < word.text ? operands[0]->span.text : word.text;
    *expr = (struct expr){.kind = kind, .word = word, .count = count};
    expr->span = word_trim(word_between(start, parser->next));
    expr->operands = NEW_ARRAY(parser->reading->arena, struct expr *, count);
    for (int i = 0; i < count; i++) {
        expr->operands[i] = operands[i];
        if (operands[i]->depth >= expr->depth)
            expr->depth = operands[i]->depth + 1;
    }
    return job_within(parser->reading->job, LIMIT_EXPRESSION_DEPTH, expr->depth, word.text) ? expr
                                                                                            : NULL;
}

struct expr *expr_number(struct arena *arena, struct word text, struct number number) {
    struct expr *expr = NEW(arena, struct expr);
    *expr = (struct expr){.kind = EXPR_NUMBER,
                          .word = text,
                          .span = text,
                          .number = number.value,
                          .read_alike = number.read_alike};
    return expr;
}

static struct expr *parse_number(struct parser *parser) {
    struct number number;
    const char *start = parser->next;
    const char *end = number_read(&number, parser->reading, word_between(start, parser->end));
    if (!end)
        return NULL;
    parser->next = end;
    return expr_number(parser->reading->arena, word_between(start, end), number);
}

static struct expr *parse_group(struct parser *parser, char closing) {
    struct word opening = {parser->next++, 1};
    char outer_quote = parser->open_quote;
    if (closing == *opening.text)
        parser->open_quote = closing;
    parser->open_groups++;
    struct expr *inner = parse_above(parser, CHOICE);
    parser->open_groups--;
    parser->open_quote = outer_quote;
    if (!inner)
        return NULL;
    if (!accept(parser, closing))
        return expected(parser, closing == ')'   ? "')'"
                                : closing == '}' ? "'}'"
                                                 : "the closing quote");
    return make(parser, EXPR_GROUP, opening, &inner, 1);
}

/* Node names may hold operators, as in v(+5v), and KiCad's even parentheses. */
static struct expr *parse_probed_name(struct parser *parser) {
    peek(parser);
    const char *start = parser->next;
    for (int open = 0; parser->next < parser->end; parser->next++) {
        char c = *parser->next;
        if (is_blank(c) || c == ',' || (c == ')' && !open))
            break;
        open += (c == '(') - (c == ')');
    }
    if (parser->next == start)
        return expected(parser, "a node or an element");
    return make(parser, EXPR_NAME, word_between(start, parser->next), NULL, 0);
}

/* @m1[gm] */
static struct expr *parse_device_output(struct parser *parser) {
    struct word at = {parser->next, 1}, rest = word_between(parser->next + 1, parser->end);
    struct word element = word_take_until(&rest, '['), quantity = word_take_until(&rest, ']');
    if (!element.length || !quantity.length || rest.text == word_end(quantity))
        return expected(parser, "@element[quantity]");
    parser->next = rest.text;
    struct expr *operands[] = {make(parser, EXPR_NAME, element, NULL, 0),
                               make(parser, EXPR_NAME, quantity, NULL, 0)};
    return operands[0] && operands[1] ? make(parser, EXPR_PROBE, at, operands, 2) : NULL;
}

static bool is_probe_call(const struct parser *parser, struct word name) {
    struct word rest = word_between(parser->next, parser->end);
    if (word_in(name, "v i vm vp vr vi vdb ip ir ii idb"))
        return true;
    enum probe_kind kind =
        parser->reading->is_output ? device_probe_named(name).kind : NO_DEVICE_PROBE;
    if (!kind && !word_is(name, "im"))
        return false;
    struct word inside = word_trim(word_take_until(&rest, ')'));
    if (!kind)
        return !word_contains(inside, "("); /* or it is an imaginary part */
    for (int i = 0; i < inside.length && kind != PROBE_PIN_CURRENT; i++)
        if (strchr("+-*/,( ", inside.text[i]))
            return false;
    return inside.length && is_letter(inside.text[0]);
}

static struct expr *parse_call(struct parser *parser, struct word name) {
    bool is_probe = is_probe_call(parser, name);
    if (is_probe && parser->reading->is_output && peek(parser) == '@') { /* as in a rawfile */
        struct expr *output = parse_device_output(parser);
        if (output && !accept(parser, ')'))
            return expected(parser, "')'");
        return output ? make(parser, EXPR_GROUP, name, &output, 1) : NULL;
    }
    expr_list operands = {0};
    parser->open_groups++;
    while (!accept(parser, ')')) {
        if (operands.count && !accept(parser, ',') && !(is_probe && peek(parser)))
            return expected(parser, "',' or ')'");
        struct expr *operand = is_probe ? parse_probed_name(parser) : parse_above(parser, CHOICE);
        if (!operand)
            return NULL;
        PUSH(parser->reading->arena, operands, operand);
    }
    parser->open_groups--;
    if (is_probe && (!operands.count || operands.count > (*name.text == 'v' ? 2 : 1))) {
        job_error(parser->reading->job, "expression", name.text, "%.*s() takes %s", WORD(name),
                  *name.text == 'v' ? "one or two nodes" : "one element");
        return NULL;
    }
    return make(parser, is_probe ? EXPR_PROBE : EXPR_CALL, name, operands.items, operands.count);
}

static bool starts_name(char c) { return is_letter(c) || c == '_' || c & 0x80; }

static struct expr *parse_name(struct parser *parser) {
    const char *start = parser->next;
    while (parser->next < parser->end &&
           (starts_name(*parser->next) || is_digit(*parser->next) || strchr("#$@.", *parser->next)))
        parser->next++;
    struct word name = word_between(start, parser->next);
    if (accept(parser, '('))
        return parse_call(parser, name);
    parser->next = word_end(name);
    return make(parser, EXPR_NAME, name, NULL, 0);
}

static struct expr *parse_operand(struct parser *parser, int lowest) {
    char c = peek(parser);
    if (c == '-' || c == '+' || c == '!' || c == '~') {
        struct word sign = {parser->next++, 1};
        struct expr *operand = parse_above(parser, lowest > SIGN ? lowest : SIGN);
        return operand && c != '+' ? make(parser, EXPR_OPERATOR, sign, &operand, 1) : operand;
    }
    if (c == '@' && parser->reading->is_output)
        return parse_device_output(parser);
    if (c == '(' || c == '{')
        return parse_group(parser, c == '(' ? ')' : '}');
    if ((c == '\'' || c == '"') && c != parser->open_quote)
        return parse_group(parser, c);
    if (starts_like_number(word_between(parser->next, parser->end)))
        return parse_number(parser);
    return starts_name(c) ? parse_name(parser) : expected(parser, "a value");
}

static struct infix next_infix(struct parser *parser) {
    char c = peek(parser);
    for (int i = 0; i < COUNT_OF(infixes); i++) {
        struct infix infix = infixes[i];
        if (c != *infix.text ||
            !word_starts_with(word_between(parser->next, parser->end), infix.text))
            continue;
        if (same_string(infix.text, "=") && !parser->open_groups)
            break;
        if (c == '^') {
            unsigned dialect = dialect_bit(parser->reading->dialect, false);
            if (operation_is_boolean(spelling_read(word_of("^"), 2, dialect)->operation))
                infix.precedence = XOR;
        }
        if (parser->reading->dialect == XYCE)
            infix.precedence = infix.precedence == OR    ? AND
                               : infix.precedence == XOR ? XYCE_XOR
                                                         : infix.precedence;
        return infix;
    }
    return (struct infix){"", 0};
}

static bool is_condition(const struct expr *expr) {
    expr = expr_inner(expr);
    return expr->kind == EXPR_OPERATOR &&
           operation_is_boolean(spelling_read(expr->word, expr->count, IN_PSPICE)->operation);
}

static struct expr *parse_infix(struct parser *parser, struct expr *left, struct infix infix) {
    struct word symbol = {parser->next, (int)strlen(infix.text)};
    parser->next = word_end(symbol);
    bool is_choice = infix.precedence == CHOICE;
    bool groups_from_right =
        is_choice || (infix.precedence == POWER && parser->reading->dialect == XYCE);
    struct expr *operands[3] = {left, parse_above(parser, infix.precedence + !groups_from_right),
                                NULL};
    if (operands[1] && is_choice)
        operands[2] = accept(parser, ':') ? parse_above(parser, CHOICE) : expected(parser, "':'");
    int count = is_choice ? 3 : 2;
    struct expr *expr =
        operands[count - 1] ? make(parser, EXPR_OPERATOR, symbol, operands, count) : NULL;
    /* PSpice's manual has ^ as exclusive or, between conditions; models use it as a power. */
    if (expr && parser->reading->dialect == PSPICE && word_is(symbol, "^") && is_condition(left) &&
        is_condition(operands[1]))
        expr->word = word_of("xor");
    return expr;
}

static struct expr *parse_above(struct parser *parser, int lowest) {
    if (!job_within(parser->reading->job, LIMIT_EXPRESSION_DEPTH, ++parser->depth, parser->next))
        return NULL;
    struct expr *left = parse_operand(parser, lowest);
    while (left) {
        struct infix infix = next_infix(parser);
        if (infix.precedence < lowest)
            break;
        left = parse_infix(parser, left, infix);
    }
    parser->depth--;
    return left;
}

struct expr *expr_parse_prefix(const struct reading *reading, struct word *rest) {
    struct parser parser = {.reading = reading, .next = rest->text, .end = word_end(*rest)};
    struct expr *expr = parse_above(&parser, CHOICE);
    *rest = word_between(expr ? word_end(expr->span) : parser.end, parser.end);
    return expr;
}

struct expr *expr_parse(const struct reading *reading, struct word text) {
    struct expr *expr = expr_parse_prefix(reading, &text);
    struct parser rest = {.reading = reading, .next = text.text, .end = word_end(text)};
    return expr && peek(&rest) ? expected(&rest, "an operator") : expr;
}

struct expr *expr_of_definition(struct job *job, struct arena *arena, enum operation operation) {
    struct reading reading = {.job = job, .arena = arena, .dialect = NGSPICE};
    return expr_parse(&reading, word_of(operation_definition(operation)));
}

const struct expr *expr_inner(const struct expr *expr) {
    while (expr->kind == EXPR_GROUP)
        expr = expr->operands[0];
    return expr;
}

bool expr_literal(double *out, const struct expr *expr) {
    expr = expr_inner(expr);
    bool negated = expr->kind == EXPR_OPERATOR && expr->count == 1 && word_is(expr->word, "-");
    if (negated)
        expr = expr_inner(expr->operands[0]);
    *out = negated ? -expr->number : expr->number;
    return expr->kind == EXPR_NUMBER;
}

bool expr_is_behavioural(const struct expr *expr) {
    if (expr->kind == EXPR_PROBE ||
        (expr->kind == EXPR_NAME && word_in(expr->word, "time temper hertz")))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (expr_is_behavioural(expr->operands[i]))
            return true;
    return false;
}
