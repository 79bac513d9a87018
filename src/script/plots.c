/* Plots, and the vectors that a script gives names in them. */
#include "script/interpreter.h"

#include <math.h>

static struct plot **place_of_plot(struct script *script, const char *name) {
    int number = names_intern(script->arena, &script->plot_names, word_of(name));
    if (number == script->plot_by_name.count)
        PUSH(script->arena, script->plot_by_name, NULL);
    return &script->plot_by_name.items[number];
}

/* As in ngspice, one number serves all types, and rises only when a name is taken. */
struct plot *add_plot(struct script *script, const char *type) {
    struct plot *plot = NEW(script->arena, struct plot);
    plot->type = plot->name = type;
    for (; script->plots.count; script->plot_number++) {
        plot->name = format_string(script->arena, "%s%d", type, script->plot_number);
        if (!*place_of_plot(script, plot->name))
            break;
    }
    PUSH(script->arena, script->plots, plot);
    within_limit(script, LIMIT_STEPS, script->plot_count++);
    return script->plot = *place_of_plot(script, plot->name) = plot;
}

/* Without its number, the latest of that type. */
struct plot *plot_named(const struct script *script, struct word name) {
    int number = names_find(&script->plot_names, name);
    if (number != NOT_FOUND)
        return script->plot_by_name.items[number];
    for (int i = script->plots.count - 1; i >= 0; i--)
        if (word_is(name, script->plots.items[i]->type))
            return script->plots.items[i];
    return NULL;
}

static struct named_vector *slot_in(const struct plot *plot, struct word name) {
    int number = names_find(&plot->names, name);
    struct named_vector *slot = number == NOT_FOUND ? NULL : &plot->vectors.items[number];
    return slot && (slot->term || slot->constant.count) ? slot : NULL;
}

static struct vector_term *unknown_term(struct script *script, const char *why) {
    struct vector_term *term = NEW(script->scratch, struct vector_term);
    *term = (struct vector_term){.kind = TERM_UNKNOWN, .name = why, .size = 1};
    return term;
}

struct vector_term *own_vector(struct script *script, struct plot *plot, struct word name) {
    const struct named_vector *slot = slot_in(plot, name);
    if (slot && slot->term)
        return slot->term;
    if (slot)
        return constant_term(
            script, (struct vector){slot->constant.items, slot->constant.count, slot->is_complex});
    struct vector_term *term =
        plot->run && !word_starts_with(name, "@") ? run_vector(script, plot->run, name) : NULL;
    return term && plot->is_squared && term->kind == TERM_RESULT
               ? function_term(script, "*", (struct vector_term *[]){term, term}, 2)
               : term;
}

struct vector_term *find_vector(struct script *script, struct plot *plot, struct word name) {
    struct vector_term *term = own_vector(script, plot, name);
    if (term || script->trouble)
        return term;
    if (word_starts_with(name, "@"))
        return device_vector(script, plot, name);
    if ((term = own_vector(script, script->plots.items[0], name)))
        return term;
    if (plot->mystery)
        return unknown_term(script, plot->mystery);
    if (plot->has_harmonics && (word_starts_with(name, "fourier") || word_starts_with(name, "thd")))
        return unknown_term(script,
                            "the results of 'fourier' are in the report, and not in vectors");
    if (plot->run && word_contains(name, "#") && !word_ends_with(name, "#branch"))
        return unknown_term(script, "it needs a node inside one of ngspice's devices");
    refuse(script, "the plot %s has no vector '%.*s'", plot->name, WORD(name));
    return NULL;
}

static struct named_vector *make_slot(struct script *script, struct plot *plot, struct word name) {
    enum { VALUES_A_NAME = 8 };
    int number = names_intern(script->arena, &plot->names, name);
    if (number == plot->vectors.count) {
        PUSH(script->arena, plot->vectors, (struct named_vector){0});
        script->kept_values += VALUES_A_NAME + name.length;
    }
    return &plot->vectors.items[number];
}

static bool store_values(struct script *script, struct named_vector *slot, struct vector vector) {
    struct vector room;
    if (vector.length > slot->constant.capacity) {
        if (!make_vector(&room, script, script->arena, vector.length))
            return false;
        slot->constant.items = room.values;
        slot->constant.capacity = room.length;
    }
    memmove(slot->constant.items, vector.values, (size_t)vector.length * sizeof(double complex));
    slot->constant.count = vector.length;
    slot->is_complex = vector.is_complex;
    slot->term = NULL;
    return spend_work(script, vector.length / 1024.0);
}

bool set_vector(struct script *script, struct plot *plot, struct word name,
                struct vector_term *term) {
    struct named_vector *slot = make_slot(script, plot, name);
    if (term->kind == TERM_CONSTANT)
        return store_values(script, slot, term->value);
    if (!(term = keep_term(script, term)))
        return false;
    slot->term = term;
    slot->constant.count = 0;
    return true;
}

/* One that the constants have already is changed there. `name` loses its plot. */
static struct plot *home_of(struct script *script, struct word *name) {
    struct word rest = *name;
    struct plot *named = plot_named(script, word_take_until(&rest, '.')),
                *constants = script->plots.items[0];
    if (named && rest.length) {
        *name = rest;
        return named;
    }
    return slot_in(constants, *name) && !own_vector(script, script->plot, *name) ? constants
                                                                                 : script->plot;
}

void set_unknown_vector(struct script *script, struct word arguments) {
    struct word name = take_argument(&arguments, "=[");
    const char *why = format_string(script->arena, "'%.*s' is not known, since %s", WORD(name),
                                    "the command that sets it could not be followed");
    script->kept_values += name.length;
    struct plot *plot = home_of(script, &name);
    set_vector(script, plot, name, unknown_term(script, why));
}

static bool assign_elements(struct script *script, struct plot *plot, struct word name,
                            struct word indices, struct vector_term *term) {
    struct vector_term *old = find_vector(script, plot, name);
    struct vector values, whole;
    double first, last;
    struct word from = word_take_until(&indices, word_contains(indices, ":") ? ':' : ',');
    if (!old || !term_value(&whole, script, old) || !term_value(&values, script, term) ||
        !expression_number(&first, script, from) ||
        !expression_number(&last, script, indices.length ? indices : from))
        return false;
    first = floor(first + 0.5), last = floor(last + 0.5);
    if (first < 0 || last < first || last >= whole.length)
        return refuse(script, "'%.*s' has the indices 0 to %d", WORD(name), whole.length - 1);
    struct named_vector *slot = make_slot(script, plot, name);
    if (slot->constant.items != whole.values && !store_values(script, slot, whole))
        return false;
    for (int i = (int)first; i <= (int)last; i++)
        slot->constant.items[i] = vector_at(values, i - (int)first);
    slot->is_complex |= values.is_complex;
    return spend_work(script, (last - first) / 256);
}

bool command_let(struct script *script, struct word arguments) {
    if (!word_contains(arguments, "="))
        return true; /* it asks for a listing */
    struct word indices = word_trim(word_take_until(&arguments, '=')), name = indices;
    bool has_index = word_ends_with(name, "]") && name.text[0] != '@';
    if (word_contains(name, "][") || word_starts_with(name, "@"))
        return lose_track(script, "we cannot assign to '%.*s'", WORD(name));
    if (has_index) {
        indices.length--;
        name = word_trim(word_take_until(&indices, '['));
    }
    if (!name.length || is_digit(name.text[0]) || word_is(name, "all"))
        return refuse(script, "'%.*s' cannot be the name of a vector", WORD(name));
    if (word_starts_with(name, "v(") && word_ends_with(name, ")"))
        name = (struct word){name.text + 2, name.length - 3};
    struct plot *plot = home_of(script, &name);
    struct vector_term *term = whole_expression(script, arguments);
    struct vector value;
    if (!term || has_index)
        return term && assign_elements(script, plot, name, indices, term);
    /* The old vector stays if the new one fails, so that must be known now. */
    if (slot_in(plot, name)) {
        if (!term_value(&value, script, term))
            return false;
        term = value.length == 1 ? constant_term(script, value) : term;
    }
    if (!set_vector(script, plot, name, term))
        return false;
    if (!plot->scale && !plot->run && plot != script->plots.items[0])
        plot->scale = keep_term(script, term);
    return !script->trouble;
}

bool command_unlet(struct script *script, struct word arguments) {
    for (struct word name; (name = word_take(&arguments)).length;) {
        struct plot *plot = home_of(script, &name);
        struct named_vector *slot = slot_in(plot, name);
        if (slot)
            slot->term = NULL, slot->constant.count = 0;
    }
    return !script->trouble;
}

static bool compose_values(struct vector *out, struct script *script, struct word list) {
    VECTOR(double complex) values = {0};
    *out = (struct vector){0};
    for (list = word_trim(list); list.length;) {
        struct vector_term *term = take_expression(script, &list);
        struct vector part;
        if (!term || !term_value(&part, script, term))
            return false;
        if (part.length > 1)
            return lose_track(script, "we have no vectors of several dimensions");
        PUSH(script->scratch, values, part.values[0]);
        out->is_complex |= part.is_complex;
    }
    out->values = values.items, out->length = values.count;
    return values.count || refuse(script, "it has no values");
}

static bool compose_range(struct vector *out, struct script *script, struct word arguments) {
    enum { START, STOP, STEP, LIN, LOG, DEC, OCT, CENTER, SPAN, KEY_COUNT };
    static const char *const keys[] = {"start", "stop", "step",   "lin", "log",
                                       "dec",   "oct",  "center", "span"};
    double given[KEY_COUNT];
    for (int i = 0; i < KEY_COUNT; i++)
        given[i] = NAN;
    for (struct word name; (name = take_argument(&arguments, "=")).length;) {
        int key = 0;
        while (key < KEY_COUNT && !word_is(name, keys[key]))
            key++;
        if (key == KEY_COUNT || !word_is(take_argument(&arguments, "="), "="))
            return lose_track(script, "we cannot compose a vector with '%.*s'", WORD(name));
        if (!expression_number(&given[key], script, take_argument(&arguments, "")))
            return false;
    }
    double start = isnan(given[START]) ? given[CENTER] - given[SPAN] / 2 : given[START],
           stop = isnan(given[STOP]) ? given[CENTER] + given[SPAN] / 2 : given[STOP];
    bool is_geometric = !isnan(given[LOG]) || !isnan(given[DEC]) || !isnan(given[OCT]);
    double distance = is_geometric ? log(stop / start) : stop - start,
           count = is_geometric ? given[LOG] : given[LIN],
           step = !isnan(given[DEC])    ? M_LN10 / given[DEC]
                  : !isnan(given[OCT])  ? M_LN2 / given[OCT]
                  : !isnan(given[STEP]) ? given[STEP]
                                        : distance / fmax(count - 1, 1);
    count = floor(isnan(count) ? distance / step * (1 + 1e-9) + 1 : count);
    start = isnan(start) ? stop - step * (count - 1) : start;
    if (!(count >= 1) || !isfinite(start + step))
        return lose_track(script, "these values give no range");
    if (!make_vector(out, script, script->scratch, count))
        return false;
    for (int i = 0; i < out->length; i++)
        out->values[i] = is_geometric ? start * exp(step * i) : start + step * i;
    return true;
}

bool command_compose(struct script *script, struct word arguments) {
    struct word name = word_take(&arguments), list = arguments;
    struct vector vector;
    return (word_is(word_take(&list), "values") ? compose_values(&vector, script, list)
                                                : compose_range(&vector, script, arguments)) &&
           set_vector(script, script->plot, name, constant_term(script, vector));
}

static int position_of(const struct script *script, const struct plot *plot) {
    int position = script->plots.count - 1;
    while (script->plots.items[position] != plot)
        position--;
    return position;
}

bool command_setplot(struct script *script, struct word arguments) {
    struct word name = unquoted(take_argument(&arguments, ""));
    struct plot *plot = name.length ? plot_named(script, name) : script->plot;
    if (word_is(name, "new"))
        plot = add_plot(script, "unknown");
    if (word_in(name, "previous next")) {
        int position = position_of(script, script->plot) + (word_is(name, "next") ? 1 : -1);
        plot =
            position >= 0 && position < script->plots.count ? script->plots.items[position] : NULL;
    }
    if (!plot)
        return refuse(script, "there is no plot '%.*s'", WORD(name));
    script->plot = plot;
    return !script->trouble;
}

bool command_setscale(struct script *script, struct word arguments) {
    struct word name = take_argument(&arguments, "");
    if (!name.length || word_trim(arguments).length)
        return true; /* a listing, or how one vector is drawn */
    struct vector_term *scale = keep_term(script, whole_expression(script, name));
    script->plot->scale = scale ? scale : script->plot->scale;
    return scale != NULL;
}

static void destroy_plot(struct script *script, struct plot *plot) {
    int position = position_of(script, plot);
    if (!position)
        return;
    *place_of_plot(script, plot->name) = NULL;
    script->plots.count--;
    for (int i = position; i < script->plots.count; i++)
        script->plots.items[i] = script->plots.items[i + 1];
    if (script->plot == plot)
        script->plot = LAST(script->plots);
}

bool command_destroy(struct script *script, struct word arguments) {
    if (!word_trim(arguments).length)
        destroy_plot(script, script->plot);
    for (struct word name; (name = unquoted(take_argument(&arguments, ""))).length;)
        if (word_is(name, "all")) {
            while (script->plots.count > 1)
                destroy_plot(script, LAST(script->plots));
            script->plot_number = 1;
        } else if (plot_named(script, name)) {
            destroy_plot(script, plot_named(script, name));
        } else {
            refuse(script, "there is no plot '%.*s'", WORD(name));
        }
    return !script->trouble;
}

bool command_load(struct script *script, struct word arguments) {
    (void)arguments;
    add_plot(script, "loaded")->mystery = "it needs results from a file, which is never opened";
    return !script->trouble;
}

string_vector vector_names(struct script *script, struct plot *plot) {
    string_vector names = plot->run ? run_vector_names(script, plot->run) : (string_vector){0};
    EACH(name, plot->names.list)
        if (slot_in(plot, word_of(*name)))
            PUSH(script->scratch, names, *name);
    return names;
}

/* .csparam makes a parameter's value a constant of the script. */
static void add_shared_parameters(struct script *script, const struct card *card) {
    struct job trial = job_trial(script->job);
    struct cursor cursor = cursor_on(&trial, script->deck, card);
    for (double value; cursor_at_assignment(&cursor);) {
        struct word name = cursor_take_name(&cursor);
        cursor_accept(&cursor, '=');
        const struct expr *expr = cursor_expression(&cursor);
        if (expr && circuit_number(&value, &trial, script->outline, expr))
            set_vector(script, script->plot, name, number_term(script, value));
        else
            set_unknown_vector(script, name);
    }
}

void add_constants(struct script *script) {
    static const struct {
        const char *name;
        double complex value;
    } constants[] = {{"pi", M_PI},
                     {"e", M_E},
                     {"c", 299792458},
                     {"i", I},
                     {"kelvin", -273.15},
                     {"echarge", 1.6021766208e-19},
                     {"boltz", 1.38064852e-23},
                     {"planck", 6.62607004e-34},
                     {"yes", 1},
                     {"true", 1},
                     {"no", 0},
                     {"false", 0}};
    struct plot *plot = add_plot(script, "const");
    for (int i = 0; i < COUNT_OF(constants); i++)
        set_vector(script, plot, word_of(constants[i].name),
                   number_term(script, constants[i].value));
    EACH_NOTABLE(card, script->deck)
        if (card->kind == CARD_INERT && word_is(card_keyword(card), "csparam"))
            add_shared_parameters(script, card);
}
