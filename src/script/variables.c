/* Variables, which are words, and how they go into a command before it is read. */
#include "script/interpreter.h"

#include <math.h>

struct word take_argument(struct word *rest, const char *marks) {
    *rest = word_trim(*rest);
    const char *start = rest->text, *c = start, *end = word_end(*rest);
    char quote = 0;
    for (int open = 0; c < end; c++) {
        if (!quote && !open && (is_blank(*c) || strchr(marks, *c))) {
            c += c == start;
            break;
        }
        if (quote ? *c == quote : *c == '"' || *c == '\'')
            quote = (char)(quote ? 0 : *c);
        else if (!quote)
            open += (*c == '(') - (*c == ')' && open);
    }
    *rest = word_between(c, end);
    return word_between(start, c);
}

struct word unquoted(struct word word) {
    bool is_quoted =
        word.length > 1 && strchr("\"'", word.text[0]) && word_end(word)[-1] == *word.text;
    return is_quoted ? (struct word){word.text + 1, word.length - 2} : word;
}

bool read_script_number(struct number *out, struct script *script, struct word word) {
    struct job quiet = job_trial(script->job);
    quiet.arena = script->scratch;
    struct reading reading = {.job = &quiet,
                              .arena = script->scratch,
                              .dialect = NGSPICE,
                              .a_is_atto = script->deck->options->version.a_is_atto};
    int sign = word.length && strchr("+-", word.text[0]);
    struct word digits = {word.text + sign, word.length - sign};
    if (!digits.length || !starts_like_number(digits) || strchr("+-", digits.text[0]) ||
        number_read(out, &reading, digits) != word_end(digits))
        return false;
    out->value *= word.text[0] == '-' ? -1 : 1;
    EACH(diagnostic, quiet.diagnostics)
        if (same_string(diagnostic->code, "digits-after-scale"))
            job_warn(script->job, "digits-after-scale", script_at(script), "%s",
                     diagnostic->message);
    return true;
}

static struct variable *place_of(struct script *script, struct word name) {
    int number = names_intern(script->arena, &script->variable_names,
                              word_of(word_copy_lower(script->scratch, name)));
    if (number == script->variables.count)
        PUSH(script->arena, script->variables, (struct variable){0});
    return &script->variables.items[number];
}

void set_variable(struct script *script, struct word name, const struct word *words, int count) {
    struct variable fresh = {.arena = arena_child(script->arena)},
                    *variable = place_of(script, name);
    for (int i = 0; i < count; i++)
        PUSH(fresh.arena, fresh.words, word_of(word_copy(fresh.arena, words[i])));
    arena_destroy(variable->arena);
    *variable = fresh;
    enum { BUILT_IN = 8 };
    within_limit(script, LIMIT_STEPS, script->variables.count - BUILT_IN);
}

void set_unknown_variables(struct script *script, struct word arguments) {
    for (struct word name = {0}, next; (next = take_argument(&arguments, "=<")).length; name = next)
        if (name.length && word_in(next, "= <")) {
            set_variable(script, name, NULL, 0);
            place_of(script, name)->is_unknown = true;
        }
}

const struct variable *variable_named(const struct script *script, const char *name) {
    int number = names_find(&script->variable_names, word_of(name));
    return number == NOT_FOUND || !script->variables.items[number].arena
               ? NULL
               : &script->variables.items[number];
}

double variable_number(struct script *script, const char *name, double absent) {
    const struct variable *variable = variable_named(script, name);
    struct number number;
    return variable && variable->words.count &&
                   read_script_number(&number, script, variable->words.items[0])
               ? number.value
               : absent;
}

bool variable_is(const struct script *script, const char *name, const char *value) {
    const struct variable *variable = variable_named(script, name);
    return variable && variable->words.count && word_starts_with(variable->words.items[0], value);
}

/* As in ngspice, a number keeps six digits when it becomes a word. */
static struct word word_of_number(struct script *script, double value) {
    return word_of(format_string(script->scratch, "%g", value));
}

static bool vector_words(word_vector *out, struct script *script, struct word name) {
    struct vector_term *term = whole_expression(script, name);
    struct vector vector;
    if (!term || !term_value(&vector, script, term) || !spend_work(script, vector.length / 4.0))
        return false;
    for (int i = 0; i < vector.length; i++)
        PUSH(script->scratch, *out,
             word_of(format_string(script->scratch, "%G", creal(vector.values[i]))));
    return true;
}

/* False, without trouble, if it is not set. */
static bool variable_words(word_vector *out, struct script *script, struct word name) {
    const struct variable *variable = variable_named(script, word_copy(script->scratch, name));
    if (word_is(name, "curplot")) {
        PUSH(script->scratch, *out, word_of(script->plot->name));
    } else if (word_is(name, "plots")) {
        EACH(plot, script->plots)
            PUSH(script->scratch, *out, word_of((*plot)->name));
    } else if (variable && variable->is_unknown) {
        return lose_track(script, "the value of $%.*s is not known", WORD(name));
    } else if (variable) {
        *out = variable->words;
    } else {
        return false;
    }
    return true;
}

/* Up to the first character that ngspice does not take as part of the name. */
static const char *end_of_reference(const char *c, const char *end) {
    for (int open = 0; c < end; c++) {
        bool closes = *c == ')' || *c == ']';
        if (closes ? !open
                   : !is_letter(*c) && !is_digit(*c) &&
                         !strchr(open ? "$-_#?@.&([,/+" : "$-_#?@.&([", *c))
            break;
        open += (*c == '(' || *c == '[') - closes;
        if (closes && !open)
            return c + 1;
    }
    return c;
}

static bool substitute_nested(struct word *out, struct script *script, struct word line, int depth);

/* A vector counts from 0, and a variable's list from 1. */
static bool narrow_to_range(word_vector *words, struct script *script, struct word range, int base,
                            int depth) {
    struct number low = {0}, high = {.value = words->count};
    if (!substitute_nested(&range, script, range, depth + 1))
        return false;
    bool has_dash = word_contains(range, "-");
    read_script_number(&low, script, word_take_until(&range, '-'));
    if (!has_dash)
        high = low;
    else
        read_script_number(&high, script, range);
    double first = fmin(fmax(low.value - base, 0), words->count),
           last = fmin(fmax(high.value - base, 0), words->count - 1);
    *words = (word_vector){.items = words->count ? words->items + (int)first : NULL,
                           .count = (int)fmax(last - first + 1, 0)};
    return true;
}

/* `reference` is what follows the dollar sign. */
static bool add_reference(struct text *out, struct script *script, struct word reference,
                          int depth) {
    char mode = (char)(strchr("&?#", reference.text[0]) ? reference.text[0] : 0);
    struct word name = word_of(word_copy_lower(script->scratch, reference)), range = {0};
    name = (struct word){name.text + (mode != 0), name.length - (mode != 0)};
    if (word_ends_with(name, "]") && word_contains(name, "[") && name.text[0] != '@') {
        range = (struct word){name.text, name.length - 1};
        name = word_take_until(&range, '[');
    }
    word_vector words = {0};
    bool is_set =
        mode == '&' ? vector_words(&words, script, name) : variable_words(&words, script, name);
    if (script->trouble == REFUSED || (!is_set && !script->trouble && mode != '?')) {
        job_warn(script->job, "script", script_at(script),
                 "$%.*s has no value, and is left out, as in ngspice", WORD(reference));
        script->trouble = NO_TROUBLE;
        return true;
    }
    if (script->trouble ||
        (range.length && !narrow_to_range(&words, script, range, mode != '&', depth)))
        return false;
    if (mode == '?' || mode == '#')
        text_printf(out, "%d", mode == '?' ? is_set : words.count);
    else if (is_set && !words.count && !range.length)
        text_add(out, "TRUE");
    for (int i = 0; i < words.count && mode != '?' && mode != '#'; i++)
        text_printf(out, "%s%.*s", i ? " " : "", WORD(words.items[i]));
    return within_limit(script, LIMIT_LINE_LENGTH, (double)out->size);
}

static bool substitute_nested(struct word *out, struct script *script, struct word line,
                              int depth) {
    enum { DEEPEST = 8, BYTES_A_COMMAND = 64 };
    struct text text = text_in(script->scratch);
    if (depth > DEEPEST)
        return lose_track(script, "its variables are nested too deeply");
    for (const char *c = line.text, *end = word_end(line); c < end;) {
        if (*c == '`')
            return lose_track(script, "a command in backquotes is never executed");
        const char *name = c + 1 + (c + 1 < end && (*c == '{' || c[1] == '{')),
                   *after = end_of_reference(name, end);
        bool is_braced = name > c + 1 && (*c == '$' || c[1] == '$') && after < end && *after == '}';
        if ((*c != '$' && !is_braced) || after == name || (name > c + 1 && !is_braced)) {
            text_add_char(&text, *c++);
            continue;
        }
        script->was_substituted = true;
        if (!add_reference(&text, script, word_between(name, after), depth))
            return false;
        c = after + is_braced;
    }
    *out = text_word(&text);
    return spend_work(script, (double)text.size / BYTES_A_COMMAND);
}

bool substitute(struct word *out, struct script *script, struct word line) {
    *out = line;
    return spend_work(script, line.length / 64.0) &&
           (!strpbrk(word_copy(script->scratch, line), "$`") ||
            substitute_nested(out, script, line, 0));
}

static struct word stored_word(struct script *script, struct word word) {
    struct number number;
    return read_script_number(&number, script, word) ? word_of_number(script, number.value)
                                                     : unquoted(word);
}

bool command_set(struct script *script, struct word arguments) {
    for (struct word name; (name = take_argument(&arguments, "=")).length && !script->trouble;) {
        struct word value = word_of(""), ahead = arguments;
        word_vector words = {0};
        if (word_is(take_argument(&ahead, "="), "="))
            value = take_argument(&ahead, ""), arguments = ahead;
        if (word_starts_with(value, "(") && word_ends_with(value, ")"))
            for (struct word rest = {value.text + 1, value.length - 2}, item;
                 (item = take_argument(&rest, "")).length;)
                PUSH(script->scratch, words, stored_word(script, item));
        else if (value.length)
            PUSH(script->scratch, words, stored_word(script, value));
        set_variable(script, name, words.items, words.count);
        if (word_is(name, "curplot"))
            command_setplot(script, unquoted(value));
        else if (is_simulator_option(name))
            change_option(script, name, unquoted(value));
    }
    return !script->trouble;
}

bool command_unset(struct script *script, struct word arguments) {
    for (struct word name; (name = word_take(&arguments)).length;) {
        if (!variable_named(script, word_copy(script->scratch, name)))
            continue;
        if (word_in(name, CIRCUIT_OPTIONS))
            return lose_track(script, "ngspice does not say what %.*s then is", WORD(name));
        struct variable *variable = place_of(script, name);
        arena_destroy(variable->arena);
        *variable = (struct variable){0};
    }
    return true;
}

bool command_strcmp(struct script *script, struct word arguments) {
    struct word name = take_argument(&arguments, "");
    const char *first = word_copy(script->scratch, unquoted(take_argument(&arguments, ""))),
               *second = word_copy(script->scratch, unquoted(take_argument(&arguments, "")));
    while (*first && *first == *second)
        first++, second++;
    struct word order = word_of_number(script, (unsigned char)*first - (unsigned char)*second);
    set_variable(script, name, &order, 1);
    return !script->trouble;
}
