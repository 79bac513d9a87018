#include "library/bench.h"

#include <math.h>
#include <stdlib.h>

static struct variable *find_variable(const struct library_part *part, struct word name) {
    EACH(variable, part->variables)
        if (word_is(name, variable->name))
            return variable;
    return NULL;
}

static void set_variable(struct library_part *part, struct variable variable) {
    struct variable *known = find_variable(part, word_of(variable.name));
    if (known)
        *known = variable;
    else
        PUSH(part->job->arena, part->variables, variable);
}

void set_number(struct library_part *part, const char *name, double value) {
    set_variable(part, (struct variable){name, NULL, value});
}

void set_text(struct library_part *part, const char *name, const char *text) {
    set_variable(part, (struct variable){name, text, 0});
}

double number_of(const struct library_part *part, const char *name) {
    return find_variable(part, word_of(name))->value;
}

double round_down(double value) {
    double decade = pow(10, floor(log10(value) + 1e-9)), digit = value / decade * (1 + 1e-9);
    return decade * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1);
}

double round_number(double value) { return round_down(1.5 * value); }

bool pin_is_ground(const struct library_part *part, int pin) {
    return part->definition &&
           definition_is_ground(part->library, part->definition, part->definition->pins.items[pin]);
}

static void add_value(struct text *out, double value) {
    text_printf(out, "%.6g", value == 0 ? 0 : value);
}

/* False if the text between < and > names no variable. */
static bool add_variable(struct text *out, const struct library_part *part, struct word reference) {
    struct word factor = reference, name = word_take_until(&factor, '*');
    const struct variable *variable = find_variable(part, name);
    /* A sign before the name turns with the polarity. */
    int sign = name.text[0] == '+' ? part->polarity : name.text[0] == '-' ? -part->polarity : 0;
    if (sign && name.length == 1)
        text_add(out, sign < 0 ? "-" : "");
    else if (sign &&
             (variable = find_variable(part, (struct word){name.text + 1, name.length - 1})))
        add_value(out, sign * variable->value * (factor.length ? strtod(factor.text, NULL) : 1));
    else if (variable && variable->text)
        text_add(out, variable->text);
    else if (variable)
        add_value(out, variable->value * (factor.length ? strtod(factor.text, NULL) : 1));
    return variable || (sign && name.length == 1);
}

static void add_with_variables(struct text *out, const struct library_part *part,
                               struct word text) {
    for (const char *c = text.text; c < word_end(text); c++) {
        const char *close = *c == '<' ? memchr(c, '>', (size_t)(word_end(text) - c)) : NULL;
        if (close && add_variable(out, part, word_between(c + 1, close)))
            c = close;
        else
            text_add_char(out, *c);
    }
}

static void add_part(struct text *out, const struct library_part *part, struct word line) {
    struct word name = word_take(&line);
    const char *nodes = word_copy(out->arena, line);
    struct text after = text_in(out->arena);
    text_printf(out, "%c%.*s", part->letter, WORD(name));
    for (int pin = 0; pin < part->pin_count; pin++) {
        int terminal = part->terminals[pin];
        if (terminal == PIN_GROUNDED || pin_is_ground(part, pin)) {
            text_add(out, " 0");
        } else if (part->letter == 'w' && pin == 2) { /* a switch's controlling current */
            text_printf(out, " v%.*s", WORD(name));
            text_printf(&after, "v%.*s %.*s 0 0\n", WORD(name), WORD(word_at(nodes, terminal)));
        } else if (terminal == PIN_OPEN) {
            text_printf(out, " %.*s_pin%d", WORD(name), pin + 1);
            text_printf(&after, "r%.*s_pin%d %.*s_pin%d 0 1e12\n", WORD(name), pin + 1, WORD(name),
                        pin + 1);
        } else {
            text_printf(out, " %.*s", WORD(word_at(nodes, terminal)));
        }
    }
    text_printf(out, "%s %.*s%s\n%s",
                part->letter == 'r'   ? " 1k"
                : part->letter == 'c' ? " 1n"
                : part->letter == 'l' ? " 1u"
                                      : "",
                WORD(part->name), part->arguments, text_string(&after));
}

const char *fill_in(const struct library_part *part, const char *text) {
    struct text filled = text_in(part->job->arena), out = text_in(part->job->arena);
    add_with_variables(&filled, part, word_of(text));
    for (struct word rest = text_word(&filled); rest.length;) {
        struct word line = word_take_until(&rest, '\n');
        if (word_starts_with(line, "dut"))
            add_part(&out, part, line);
        else
            text_printf(&out, "%.*s\n", WORD(line));
    }
    return text_string(&out);
}

const char *part_on_nodes(const struct library_part *part, const char *nodes) {
    struct library_part pinwise = *part;
    struct text card = text_in(part->job->arena);
    pinwise.terminals = NEW_ARRAY(card.arena, int, part->pin_count);
    for (int pin = 0; pin < part->pin_count; pin++)
        pinwise.terminals[pin] = pin;
    add_part(&card, &pinwise, word_of(format_string(card.arena, "dut %s", nodes)));
    return card.bytes;
}

void add_figure(struct text *cards, const struct library_part *part,
                const struct figure_plan *figure) {
    struct word measure = word_of(figure->measure), analysis = word_take(&measure);
    if (figure->needs && !find_variable(part, word_of(figure->needs)))
        return;
    if (figure->unit)
        text_printf(cards, "*@figure %s [%s] %s\n", figure->name, figure->unit, figure->condition);
    text_printf(cards, ".meas %.*s %s%.*s\n", WORD(analysis), figure->name, WORD(measure));
}

const char *plan_cards(const struct library_part *part, const struct bench_plan *plan) {
    const double *degrees = part->declared.temperatures;
    struct text cards = text_in(part->job->arena);
    text_add(&cards, plan->cards);
    if (plan->temperatures == AT_NOMINAL)
        text_printf(&cards, ".temp %g\n", degrees[1]);
    else
        text_printf(&cards, ".temp %g %g %g\n", degrees[0], degrees[1], degrees[2]);
    for (int i = 0; i < MOST_FIGURES && plan->figures[i].name; i++)
        add_figure(&cards, part, &plan->figures[i]);
    return fill_in(part, cards.bytes);
}

void add_bench(struct library_part *part, const struct bench_plan *plan) {
    PUSH(part->job->arena, part->benches, (struct bench_text){plan->name, plan_cards(part, plan)});
}

struct deck *bench_deck(struct job *job, struct deck *library, const char *cards) {
    /* The second line stands where the report's copy has its .include, so that line numbers agree.
     */
    const char *text = format_string(job->arena, "bench\n*\n%s", cards);
    return deck_read_text(job, "<bench>", word_of(text), library->options, library);
}

const char *whole_bench(const struct library_part *part, struct bench_text bench,
                        const char *includes) {
    struct arena *arena = part->job->arena;
    enum dialect dialect = part->library->dialect;
    return format_string(
        arena, "Bench for %.*s: %s\n%s%s%s.end\n", WORD(part->name), bench.name, includes,
        bench.text,
        dialect == NGSPICE ? ""
                           : format_string(arena, "*@dialect %s\n", dialect_rules(dialect)->name));
}

const char *cards_of_whole_bench(const char *text) {
    struct word rest = word_of(text);
    do
        word_take_until(&rest, '\n');
    while (word_starts_with(rest, ".include ") || word_starts_with(rest, ".lib "));
    return rest.text;
}
