/* What a script shows: `echo`, `print` and `show`, laid out much as ngspice does. */
#include "script/interpreter.h"

#include <math.h>

enum { LONGEST_TRANSCRIPT = 4 << 20 };

static bool is_full(const struct script *script) {
    return !script->findings->transcript || script->findings->transcript->size > LONGEST_TRANSCRIPT;
}

void say(struct script *script, const char *format, ...) {
    if (is_full(script))
        return;
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(script->findings->transcript, format, arguments);
    va_end(arguments);
    if (!is_full(script))
        return;
    text_truncate(script->findings->transcript, LONGEST_TRANSCRIPT + 1);
    job_warn(script->job, "script", script_at(script),
             "the script prints more than %d bytes, and the rest is left out", LONGEST_TRANSCRIPT);
}

bool command_echo(struct script *script, struct word arguments) {
    struct word rest = arguments;
    bool ends_line = !word_is(word_take(&rest), "-n"), is_quoted = false;
    struct text line = text_in(script->scratch);
    arguments = word_trim(ends_line ? arguments : rest);
    for (const char *c = arguments.text; c < word_end(arguments); c++)
        if (*c == '"')
            is_quoted = !is_quoted;
        else if (is_quoted || !is_blank(*c) || !is_blank(c[-1]))
            text_add_char(&line, *c);
    say(script, "%s%s", text_string(&line), ends_line ? "\n" : "");
    return true;
}

struct printed {
    struct word label;
    struct vector vector;
};
typedef VECTOR(struct printed) printed_vector;

static const char *point_text(struct script *script, struct arena *arena, struct vector vector,
                              int index, int digits) {
    double complex value = vector.values[index];
    spend_work(script, 0.1);
    return vector.is_complex
               ? format_string(arena, "%.*e,%.*e", digits, creal(value), digits, cimag(value))
               : format_string(arena, "%.*e", digits, creal(value));
}

static void print_lines(struct script *script, const printed_vector *all, int digits) {
    EACH(printed, *all) {
        bool is_list = printed->vector.length > 1;
        say(script, "%.*s =%s", WORD(printed->label), is_list ? " (" : "");
        for (int i = 0; i < printed->vector.length && !is_full(script); i++)
            say(script, " %s", point_text(script, script->scratch, printed->vector, i, digits));
        say(script, "%s\n", is_list ? " )" : "");
    }
}

static void print_columns(struct script *script, const printed_vector *all, int digits) {
    enum { AROUND_DIGITS = 8 };
    for (int row = -1, rows = 0; row < rows && !is_full(script); row++) {
        say(script, "%-7s", row < 0 ? "Index" : format_string(script->scratch, "%d", row));
        EACH(printed, *all) {
            struct vector vector = printed->vector;
            rows = vector.length > rows ? vector.length : rows;
            say(script, " %*s", (digits + AROUND_DIGITS) * (1 + vector.is_complex),
                row < 0               ? word_copy(script->scratch, printed->label)
                : row < vector.length ? point_text(script, script->scratch, vector, row, digits)
                                      : "");
        }
        say(script, "\n");
    }
}

static bool add_printed(printed_vector *all, struct script *script, struct word label,
                        struct vector_term *term) {
    struct printed printed = {.label = label};
    if (!term || !term_value(&printed.vector, script, term))
        return false;
    PUSH(script->scratch, *all, printed);
    return true;
}

/* all, allv or alli, of the current plot or as in op1.all. False if `word` is none of them. */
static bool add_whole_plot(printed_vector *all, struct script *script, struct word word) {
    struct word kind = word;
    struct plot *plot =
        word_contains(word, ".") ? plot_named(script, word_take_until(&kind, '.')) : script->plot;
    if (!plot || !word_in(kind, "all allv alli"))
        return false;
    if (plot->mystery)
        lose_track(script, "%s", plot->mystery);
    string_vector names = vector_names(script, plot);
    EACH(name, names) {
        struct word label = word_of(*name), inside = {label.text + 2, label.length - 3};
        bool is_voltage = word_starts_with(label, "v("), is_current = word_starts_with(label, "i(");
        struct word own = is_voltage ? inside
                          : is_current
                              ? word_of(format_string(script->scratch, "%.*s#branch", WORD(inside)))
                              : label;
        if (word_is(kind, "all") || (word_is(kind, "allv") ? is_voltage : is_current))
            add_printed(all, script, label, own_vector(script, plot, own));
        script->trouble = script->trouble == REFUSED ? NO_TROUBLE : script->trouble;
    }
    return true;
}

bool command_print(struct script *script, struct word arguments) {
    printed_vector all = {0};
    struct word rest = arguments, layout = word_take(&rest);
    struct vector scale;
    for (rest = word_trim(word_in(layout, "line col") ? rest : arguments); rest.length;) {
        struct word start = rest, ahead = rest;
        if (add_whole_plot(&all, script, word_take(&ahead))) {
            rest = word_trim(ahead);
        } else {
            struct vector_term *term = take_expression(script, &rest);
            add_printed(&all, script, word_trim(word_between(start.text, rest.text)), term);
        }
        if (script->trouble)
            return false;
    }
    int longest = 0, digits = (int)fmin(fmax(variable_number(script, "numdgt", 6), 1), 17);
    EACH(printed, all)
        longest = printed->vector.length > longest ? printed->vector.length : longest;
    if (word_is(layout, "line") || (longest <= 1 && !word_is(layout, "col"))) {
        print_lines(script, &all, digits);
        return !script->trouble;
    }
    printed_vector columns = {0};
    const char *type = script->plot->type, *name = same_string(type, "tran") ? "time"
                                                   : same_string(type, "dc") ? "sweep"
                                                                             : "frequency";
    if (script->plot->scale && !same_string(type, "unknown") && all.count &&
        !word_is(all.items[0].label, name) && !variable_named(script, "noprintscale") &&
        term_value(&scale, script, script->plot->scale) && scale.length == longest) {
        scale.is_complex = false;
        PUSH(script->scratch, columns, (struct printed){word_of(name), scale});
    }
    EACH(printed, all)
        PUSH(script->scratch, columns, *printed);
    print_columns(script, &columns, digits);
    return !script->trouble;
}

/* `devices` has names, and letters that stand for all of a kind. */
static bool is_shown(const char *name, struct word devices) {
    if (!word_trim(devices).length)
        return true;
    for (struct word wanted; (wanted = word_take(&devices)).length;)
        if (word_is(wanted, "all") || word_is(wanted, name) ||
            (wanted.length == 1 && *wanted.text == *name))
            return true;
    return false;
}

static word_vector shown_quantities(struct script *script, const struct element *element,
                                    struct word wanted) {
    word_vector names = {0};
    for (struct word name; (name = take_argument(&wanted, ",")).length;)
        if (!word_in(name, ", all"))
            PUSH(script->scratch, names, name);
    if (names.count)
        return names;
    for (int i = 0; element->detail && i < element->detail->output_count; i++)
        PUSH(script->scratch, names, word_of(element->detail->output_names[i]));
    if (!*terminal_letters(element->kind))
        PUSH(script->scratch, names, word_of("i"));
    if (!*terminal_letters(element->kind))
        PUSH(script->scratch, names, word_of("p"));
    return names;
}

bool command_show(struct script *script, struct word arguments) {
    struct word devices = word_take_until(&arguments, ':');
    struct script_run *run = script->last_run;
    if (run && !word_in(card_keyword(run->card), "op dc tran tr"))
        run = run_of(script, NULL, 0);
    const struct circuit *circuit = run ? run_circuit(script, run) : NULL;
    printed_vector all = {0};
    VECTOR(struct vector_term *) terms = {0};
    /* All are named before the first is read, so that the run is solved once. */
    for (int i = 0; circuit && i < circuit->elements.count && spend_work(script, 1); i++) {
        const char *name = element_name(circuit, i);
        word_vector quantities =
            is_shown(name, devices) && !is_helper_element(name)
                ? shown_quantities(script, &circuit->elements.items[i], arguments)
                : (word_vector){0};
        EACH(quantity, quantities) {
            struct word label =
                word_of(format_string(script->scratch, "@%s[%.*s]", name, WORD(*quantity)));
            PUSH(script->scratch, terms, run_vector(script, run, label));
            PUSH(script->scratch, all, (struct printed){.label = label});
        }
    }
    for (int i = 0; i < all.count && !script->trouble; i++)
        if (terms.items[i] && term_value(&all.items[i].vector, script, terms.items[i]))
            say(script, "%.*s = %e\n", WORD(all.items[i].label),
                creal(vector_at(all.items[i].vector, INT_MAX)));
    return !script->trouble;
}
