/* Vector expressions, from text to terms, with ngspice's order of operators. */
#include "script/interpreter.h"

#include <math.h>

enum { DEEPEST = 100 };
enum level { CHOICE, EITHER, BOTH, RELATION, NEGATION, PAIR, SUM, PRODUCT, SIGN, POWER };

struct parser {
    struct script *script;
    const char *next, *end;
    int depth;
    const word_vector *formals; /* of the function being expanded */
    struct vector_term *const *actuals;
    bool commas_separate;
};

static struct vector_term *parse(struct parser *parser, enum level level);

static char peek(struct parser *parser) {
    while (parser->next < parser->end && is_blank(*parser->next))
        parser->next++;
    return (char)(parser->next < parser->end ? *parser->next : 0);
}

static bool accept(struct parser *parser, const char *any) {
    bool is_there = peek(parser) && strchr(any, *parser->next);
    parser->next += is_there;
    return is_there;
}

static struct vector_term *unexpected(struct parser *parser) {
    if (peek(parser))
        refuse(parser->script, "an expression cannot go on with '%.*s'",
               WORD(word_between(parser->next, parser->end)));
    else
        refuse(parser->script, "an expression ends too early");
    return NULL;
}

static struct word peek_name(struct parser *parser) {
    peek(parser);
    const char *c = parser->next;
    while (c < parser->end && !strchr(" \t%()[]{}-^+*,/|&<>~=?\"'!", *c) &&
           (*c != ':' || (c > parser->next && !is_digit(*parser->next))))
        c++;
    struct word name = word_between(parser->next, c), rest = word_between(c, parser->end);
    bool is_sweep = word_starts_with(rest, "-sweep");
    return (struct word){name.text, name.length + (is_sweep ? (int)strlen("-sweep") : 0)};
}

static struct word take_until(struct parser *parser, char closing) {
    struct word rest = word_between(parser->next, parser->end),
                inside = word_take_until(&rest, closing);
    parser->next = rest.text;
    return inside;
}

/* tran2.v(out) */
static struct plot *take_plot(struct script *script, struct word *name) {
    struct word rest = *name, prefix = word_take_until(&rest, '.');
    struct plot *plot = rest.length ? plot_named(script, prefix) : NULL;
    *name = plot ? rest : *name;
    return plot ? plot : script->plot;
}

static struct vector_term *named_vector(struct parser *parser, struct word name) {
    for (int i = 0; parser->formals && i < parser->formals->count; i++)
        if (word_equal(parser->formals->items[i], name))
            return parser->actuals[i];
    struct plot *plot = take_plot(parser->script, &name);
    return find_vector(parser->script, plot, name);
}

static struct vector_term *apply(struct parser *parser, const char *name, struct vector_term *x,
                                 struct vector_term *y) {
    return function_term(parser->script, name, (struct vector_term *[]){x, y}, 2);
}

static struct vector_term *node_voltage(struct parser *parser, struct plot *plot,
                                        struct word node) {
    node = unquoted(word_trim(node));
    if (word_in(node, "0 gnd"))
        return number_term(parser->script, 0);
    return plot == parser->script->plot ? named_vector(parser, node)
                                        : find_vector(parser->script, plot, node);
}

/* v(a), vdb(a,b), i(v1): inside, any character may be part of a name. */
static struct vector_term *parse_probe(struct parser *parser, struct plot *plot, struct word kind) {
    static const char *const parts[][2] = {
        {"vdb", "db"}, {"vm", "mag"}, {"vp", "ph"}, {"vr", "real"}, {"vi", "imag"}};
    struct script *script = parser->script;
    struct word rest = word_trim(take_until(parser, ')'));
    if (word_is(kind, "i"))
        return find_vector(script, plot,
                           word_of(format_string(script->scratch, "%.*s#branch", WORD(rest))));
    struct vector_term *term = node_voltage(parser, plot, word_take_until(&rest, ','));
    if (term && rest.length)
        term = apply(parser, "-", term, node_voltage(parser, plot, rest));
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (word_is(kind, parts[i][0]))
            term = function_term(script, parts[i][1], &term, 1);
    return term;
}

/* SplitMix64, into (0, 1). */
static double uniform(struct script *script) {
    uint64_t bits = script->random_state += 0x9E3779B97F4A7C15ULL;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBULL;
    return ((double)((bits ^ bits >> 31) >> 12) + 0.5) / (double)(1ULL << 52);
}

static struct vector_term *random_term(struct script *script, struct word name,
                                       struct vector_term *operand) {
    struct vector given, drawn;
    if (!term_value(&given, script, operand) ||
        !make_vector(&drawn, script, script->scratch, given.length))
        return NULL;
    job_note(script->job, "script", script_at(script),
             "the random numbers are our own, the same in every run and on both sides; ngspice "
             "alone draws others");
    for (int i = 0; i < given.length; i++) {
        double share = uniform(script), size = creal(given.values[i]);
        drawn.values[i] = word_is(name, "sunif") ? 2 * share - 1
                          : word_is(name, "rnd") ? floor(share * floor(size))
                          : word_is(name, "exponential")
                              ? -size * log(share)
                              : sqrt(-2 * log(share)) * cos(2 * M_PI * uniform(script));
    }
    return constant_term(script, drawn);
}

static struct vector_term *expand_definition(struct parser *parser,
                                             const struct definition_of_function *definition,
                                             struct vector_term *const *actuals) {
    struct parser inner = {parser->script, definition->body.text, word_end(definition->body),
                           parser->depth,  &definition->formals,  actuals,
                           false};
    struct vector_term *term = spend_work(parser->script, 1 + definition->body.length / 64.0)
                                   ? parse(&inner, CHOICE)
                                   : NULL;
    return term && peek(&inner) ? unexpected(&inner) : term;
}

static struct word signature(struct script *script, struct word name, int count) {
    return word_of(format_string(script->scratch, "%.*s/%d", WORD(name), count));
}

static struct vector_term *parse_call(struct parser *parser, struct plot *plot, struct word name) {
    struct script *script = parser->script;
    VECTOR(struct vector_term *) operands = {0};
    bool commas_separated = parser->commas_separate;
    parser->commas_separate = true;
    do {
        PUSH(script->scratch, operands, parse(parser, CHOICE));
        if (!LAST(operands))
            return NULL;
    } while (accept(parser, ","));
    parser->commas_separate = commas_separated;
    if (!accept(parser, ")"))
        return unexpected(parser);
    int defined = names_find(&script->function_names, signature(script, name, operands.count));
    if (defined != NOT_FOUND)
        return expand_definition(parser, &script->functions.items[defined], operands.items);
    if (word_in(name, "sgauss sunif rnd exponential") && operands.count == 1)
        return random_term(script, name, operands.items[0]);
    if (function_takes_scale(name) && plot->scale)
        PUSH(script->scratch, operands, plot->scale);
    if (function_named(name, operands.count))
        return function_term(script, word_copy(script->scratch, name), operands.items,
                             operands.count);
    if (word_in(name, "deriv integ group_delay interpolate fft ifft sortorder vecd poisson "
                      "mtimeavg m3avg timer clock vg gd"))
        lose_track(script, "we cannot work out %.*s() here", WORD(name));
    else
        refuse(script, "there is no function %.*s() of %d arguments", WORD(name), operands.count);
    return NULL;
}

static struct vector_term *parse_number(struct parser *parser) {
    const char *start = parser->next, *c = start;
    while (c < parser->end && (is_digit(*c) || *c == '.'))
        c++;
    if (parser->end - c > 2 && *c == 'e' && strchr("+-", c[1]) && is_digit(c[2]))
        c += 2;
    parser->next = c;
    if (c < parser->end && !is_blank(*c))
        parser->next = word_end(peek_name(parser));
    struct word token = word_between(start, parser->next);
    struct number number;
    return read_script_number(&number, parser->script, token)
               ? number_term(parser->script, number.value)
               : named_vector(parser, token);
}

static struct vector_term *parse_named(struct parser *parser) {
    struct script *script = parser->script;
    struct word whole = peek_name(parser), name = whole;
    if (!whole.length)
        return unexpected(parser);
    struct plot *plot = take_plot(script, &name);
    parser->next = word_end(whole);
    if (name.text[0] == '@') {
        take_until(parser, ']');
        return find_vector(script, plot, word_between(name.text, parser->next));
    }
    bool is_probe = word_in(name, "v i vdb vm vp vr vi"),
         touches = parser->next < parser->end && *parser->next == '(';
    if (!(touches || (name.length > 1 && function_named(name, 1))) || !accept(parser, "("))
        return named_vector(parser, whole);
    if (word_in(name, "pole zero output_impedance_at_v")) {
        take_until(parser, ')');
        return find_vector(script, plot, word_between(name.text, parser->next));
    }
    return is_probe ? parse_probe(parser, plot, name) : parse_call(parser, plot, name);
}

/* Up to one of `closing`. */
static struct vector_term *parse_inside(struct parser *parser, bool commas_separate,
                                        const char *closing) {
    bool commas_separated = parser->commas_separate;
    parser->commas_separate = commas_separate;
    struct vector_term *term = parse(parser, CHOICE);
    parser->commas_separate = commas_separated;
    return term && !accept(parser, closing) ? unexpected(parser) : term;
}

/* A name with any characters, or a number that a quoted variable gave. */
static struct vector_term *take_quoted(struct parser *parser) {
    struct word name = take_until(parser, '"');
    struct number number;
    if (read_script_number(&number, parser->script, name))
        return number_term(parser->script, number.value);
    if (!word_ends_with(name, ")"))
        return named_vector(parser, name);
    struct parser inner = *parser;
    inner.next = name.text, inner.end = word_end(name);
    return parse(&inner, CHOICE);
}

static struct vector_term *parse_operand(struct parser *parser) {
    char first = peek(parser);
    struct vector_term *term;
    if (accept(parser, "({'"))
        term = parse_inside(parser, false, ")}'");
    else if (accept(parser, "\""))
        term = take_quoted(parser);
    else
        term = is_digit(first) || first == '.' ? parse_number(parser) : parse_named(parser);
    while (term && accept(parser, "[")) {
        struct vector_term *operands[] = {term, parse_inside(parser, true, ",]"), NULL};
        bool is_range = operands[1] && parser->next[-1] == ',';
        operands[2] = is_range ? parse_inside(parser, true, "]") : NULL;
        term = function_term(parser->script, is_range ? "[,]" : "[]", operands, 2 + is_range);
    }
    return term;
}

/* Takes it if it binds at least as tightly as *level, which becomes its own. */
static const char *take_operator(struct parser *parser, enum level *level) {
    static const struct {
        const char *text;
        enum level level;
    } operators[] = {{"?", CHOICE},    {"|", EITHER},    {"or", EITHER},   {"&", BOTH},
                     {"and", BOTH},    {"<>", RELATION}, {"<=", RELATION}, {">=", RELATION},
                     {"=", RELATION},  {"<", RELATION},  {">", RELATION},  {"eq", RELATION},
                     {"ne", RELATION}, {"lt", RELATION}, {"gt", RELATION}, {"le", RELATION},
                     {"ge", RELATION}, {",", PAIR},      {"+", SUM},       {"-", SUM},
                     {"*", PRODUCT},   {"/", PRODUCT},   {"%", PRODUCT},   {"^", POWER}};
    char first = peek(parser);
    for (int i = 0; first && i < COUNT_OF(operators); i++) {
        const char *text = operators[i].text;
        if (*text != first ||
            !(is_letter(first) ? word_is(peek_name(parser), text)
                               : word_starts_with(word_between(parser->next, parser->end), text)))
            continue;
        if (operators[i].level < *level || (first == ',' && parser->commas_separate))
            return NULL;
        parser->next += strlen(text);
        if (strchr("&|=", first) && parser->next < parser->end && *parser->next == first)
            parser->next++;
        *level = operators[i].level;
        return text;
    }
    return NULL;
}

static struct vector_term *parse_prefixed(struct parser *parser) {
    bool is_not = word_is(peek_name(parser), "not");
    parser->next += is_not ? strlen("not") : 0;
    if (is_not || accept(parser, "~!"))
        return function_term(parser->script, "not",
                             (struct vector_term *[]){parse(parser, NEGATION)}, 1);
    if (accept(parser, "-"))
        return function_term(parser->script, "neg", (struct vector_term *[]){parse(parser, SIGN)},
                             1);
    return accept(parser, "+") ? parse(parser, SIGN) : parse_operand(parser);
}

static struct vector_term *parse(struct parser *parser, enum level level) {
    if (++parser->depth > DEEPEST) {
        lose_track(parser->script, "an expression is nested too deeply");
        return NULL;
    }
    struct vector_term *term = parse_prefixed(parser);
    for (enum level own = level; term; own = level) {
        const char *sign = take_operator(parser, &own);
        if (!sign)
            break;
        if (own == CHOICE) {
            struct vector_term *operands[] = {term, parse_inside(parser, false, ":"), NULL};
            operands[2] = operands[1] ? parse(parser, CHOICE) : NULL;
            term = function_term(parser->script, "?", operands, 3);
        } else {
            term = apply(parser, sign, term, parse(parser, own == POWER ? POWER : own + 1));
        }
    }
    parser->depth--;
    return term;
}

struct vector_term *take_expression(struct script *script, struct word *rest) {
    struct parser parser = {.script = script, .next = rest->text, .end = word_end(*rest)};
    struct vector_term *term = parse(&parser, CHOICE);
    *rest = word_trim(word_between(parser.next, parser.end));
    return term;
}

struct vector_term *whole_expression(struct script *script, struct word text) {
    struct parser parser = {.script = script, .next = text.text, .end = word_end(text)};
    struct vector_term *term = parse(&parser, CHOICE);
    return term && peek(&parser) ? unexpected(&parser) : term;
}

bool expression_number(double *out, struct script *script, struct word text) {
    struct vector_term *term = whole_expression(script, text);
    struct vector vector;
    if (!term || !term_value(&vector, script, term))
        return false;
    *out = creal(vector.values[0]);
    return isfinite(*out) || lose_track(script, "'%.*s' is not a finite number", WORD(text));
}

bool command_define(struct script *script, struct word arguments) {
    struct word rest = word_of(word_copy(script->arena, arguments)),
                name = word_trim(word_take_until(&rest, '(')),
                formals = word_take_until(&rest, ')');
    struct definition_of_function definition = {.body = word_trim(rest)};
    script->kept_values += arguments.length;
    while (formals.length)
        PUSH(script->arena, definition.formals, word_trim(word_take_until(&formals, ',')));
    if (word_starts_with(definition.body, "="))
        definition.body = word_between(definition.body.text + 1, word_end(definition.body));
    if (!definition.body.length)
        return true; /* it asks for a listing */
    int number = names_intern(script->arena, &script->function_names,
                              signature(script, name, definition.formals.count));
    if (number == script->functions.count)
        PUSH(script->arena, script->functions, definition);
    script->functions.items[number] = definition;
    return within_limit(script, LIMIT_VALUES, script->kept_values);
}
