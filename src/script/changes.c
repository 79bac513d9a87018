/* The commands that change the circuit, or how ngspice solves it. */
#include "script/interpreter.h"

#include "base/assume.h"

static bool is_plain_word(struct word word, const char *signs) {
    for (int i = 0; i < word.length; i++)
        if (!is_letter(word.text[i]) && !is_digit(word.text[i]) && !strchr(signs, word.text[i]))
            return false;
    return word.length > 0;
}

static bool sets_the_same(const struct change *a, const struct change *b) {
    return a->kind == b->kind && same_string(a->owner, b->owner) &&
           (same_string(a->name, b->name) || (change_shape(a) && change_shape(b)));
}

static bool record(struct script *script, change_vector *changes, struct change change) {
    int kept = 0;
    for (int i = 0; i < changes->count; i++)
        if (!sets_the_same(&changes->items[i], &change))
            changes->items[kept++] = changes->items[i];
    changes->count = kept;
    PUSH(script->arena, *changes, change);
    script->kept_values += (double)strlen(change.text) + change.values.count;
    return spend_work(script, changes->count / 16.0) &&
           within_limit(script, LIMIT_VALUES, script->kept_values);
}

static struct change change_of(struct script *script, enum change_kind kind, const char *owner,
                               struct word name) {
    return (struct change){.kind = kind,
                           .owner = arena_copy_string(script->arena, owner),
                           .name = word_copy(script->arena, name),
                           .at = script_at(script),
                           .text = "",
                           .is_worked_out = script->was_substituted};
}

/* A number goes to ngspice in the author's spelling if it reads that as we do. */
static bool add_value(struct change *change, struct text *text, struct script *script,
                      struct word word) {
    struct number number;
    bool is_number = read_script_number(&number, script, word);
    if (!is_number && !expression_number(&number.value, script, word))
        return false;
    PUSH(script->arena, change->values, number.value);
    text_add(text, text->size ? " " : "");
    if (is_number && number.read_alike & IN_NGSPICE && is_plain_word(word, ".+-"))
        text_add_word(text, word);
    else
        text_add_number(text, number.value), change->is_worked_out = true;
    change->text = text->bytes;
    return true;
}

static bool read_list(struct change *change, struct script *script, struct word list) {
    struct text text = text_in(script->arena);
    struct number number;
    if (!word_ends_with(list, "]"))
        return lose_track(script, "the list has no ']' at its end");
    if (list.length > 2 && !is_blank(list.text[1]))
        job_warn(
            script->job, "script", script_at(script),
            "this change is made, though plain ngspice refuses a list without a blank after '['");
    list = (struct word){list.text + 1, list.length - 2};
    for (struct word item; (item = unquoted(take_argument(&list, ","))).length;)
        if (!word_is(item, ",") &&
            !(read_script_number(&number, script, item)
                  ? add_value(change, &text, script, item)
                  : lose_track(script, "'%.*s' is not a number", WORD(item))))
            return false;
    return change->values.count || refuse(script, "the list is empty");
}

static bool read_values(struct change *change, struct script *script, struct word value) {
    struct text text = text_in(script->arena);
    struct word first = value;
    struct number number;
    struct vector vector;
    if (word_starts_with(value, "["))
        return read_list(change, script, value);
    if (read_script_number(&number, script, unquoted(value)))
        return add_value(change, &text, script, unquoted(value));
    struct vector_term *term = take_expression(script, &value);
    if (!term || !term_value(&vector, script, term))
        return false;
    first = word_trim(word_between(first.text, value.text));
    if (value.length)
        job_warn(script->job, "script", script_at(script),
                 "as in ngspice, one command sets one value, and '%.*s' is ignored", WORD(value));
    if (read_script_number(&number, script, first))
        return add_value(change, &text, script, first);
    for (int i = 0; i < vector.length; i++) {
        struct text digits = text_in(script->scratch);
        text_add_number(&digits, creal(vector.values[i]));
        if (!add_value(change, &text, script, text_word(&digits)))
            return false;
    }
    change->is_worked_out = true;
    return spend_work(script, vector.length);
}

struct target {
    struct word owner, parameter, value;
};

/* NAME [PARAMETER] = VALUE or @NAME[PARAMETER] = VALUE. Without the sign the value is one word. */
static bool read_target(struct target *out, struct script *script, struct word arguments) {
    struct word value = arguments, left = word_take_until(&value, '=');
    if (!word_contains(arguments, "=")) {
        const char *start = word_end(arguments);
        bool is_list = word_ends_with(arguments, "]");
        while (start > arguments.text && (is_list ? *start != '[' : !is_blank(start[-1])))
            start--;
        left = word_between(arguments.text, start);
        value = word_between(start, word_end(arguments));
    }
    *out = (struct target){word_take(&left), word_take(&left), word_trim(value)};
    if (word_starts_with(out->owner, "@") && !out->parameter.length) {
        struct word rest = {out->owner.text + 1, out->owner.length - 1};
        out->owner = word_take_until(&rest, '[');
        out->parameter = word_take_until(&rest, ']');
    }
    if (out->owner.length && out->value.length && !word_trim(left).length &&
        (!out->parameter.length || is_plain_word(out->parameter, "_")))
        return true;
    return refuse(script, "it takes one parameter and one value, as in 'alter v1 dc = 5' or "
                          "'alter @v1[pulse] = [ 0 1 0 1n 1n 1u 2u ]'");
}

/* Which elements and models there are depends on the parameters alone. */
static struct circuit *loaded_circuit(struct script *script) {
    change_vector parameters = {0};
    EACH(change, script->changes)
        if (change->kind == CHANGE_PARAMETER)
            PUSH(script->scratch, parameters, *change);
    struct script_run *run = run_with(script, &parameters, NULL, 0);
    return run ? run_circuit(script, run) : NULL;
}

static bool is_source(enum element_kind kind) {
    return kind == ELEMENT_VOLTAGE_SOURCE || kind == ELEMENT_CURRENT_SOURCE;
}

/* NULL, or why ngspice refuses. */
static const char *objection_to(enum element_kind kind, struct word parameter) {
    if (!parameter.length && kind >= ELEMENT_VCVS && kind <= ELEMENT_CCVS)
        return "a controlled source needs the parameter's name, as in 'alter e1 gain = 2'";
    if ((kind == ELEMENT_INDUCTOR && word_in(parameter, "l ind value")) ||
        (kind <= ELEMENT_CAPACITOR && word_in(parameter, "res dc value")) ||
        (is_source(kind) && word_is(parameter, "value")))
        return "the element has no such parameter; its value needs no name, as in 'alter r1 = 2k'";
    return NULL;
}

static bool is_followed(const struct element *element, const struct change *change) {
    struct word parameter = word_of(change->name);
    int count = change->values.count;
    if (element->detail && element->detail->formula)
        return false;
    if (is_source(element->kind) && change_shape(change))
        return count >= 2 && (change_shape(change) == SHAPE_PWL ? count % 2 == 0 : count <= 8);
    if (is_source(element->kind))
        return names_own_value(element->kind, parameter) || word_in(parameter, "acmag acphase m")
                   ? count == 1
                   : word_is(parameter, "ac") && count <= 2;
    return count == 1 && (parameter.length || names_own_value(element->kind, parameter));
}

bool command_alter(struct script *script, struct word arguments) {
    struct target target;
    const struct circuit *circuit =
        read_target(&target, script, arguments) ? loaded_circuit(script) : NULL;
    if (!circuit)
        return false;
    int number = circuit_find_element(circuit, target.owner);
    if (number == NOT_FOUND)
        return refuse(script, "there is no element '%.*s'%s", WORD(target.owner),
                      find_model(circuit, target.owner) ? "; a model is changed with altermod"
                      : target.owner.text[0] == 'x'
                          ? "; a subcircuit's parameter is changed with alterparam and reset"
                          : "");
    enum element_kind kind = circuit->elements.items[number].kind;
    if (objection_to(kind, target.parameter))
        return refuse(script, "%s", objection_to(kind, target.parameter));
    bool is_value = names_own_value(kind, target.parameter),
         is_gain = word_is(target.parameter, "gain");
    struct change change = change_of(script, CHANGE_ELEMENT, element_name(circuit, number),
                                     is_value && !is_gain                ? word_of("")
                                     : word_is(target.parameter, "sine") ? word_of("sin")
                                                                         : target.parameter);
    /* The value may need another run's circuit, which can take this one's place. */
    if (!read_values(&change, script, target.value) || !(circuit = loaded_circuit(script)))
        return false;
    if (!is_followed(&circuit->elements.items[number], &change))
        return lose_track(script, "we cannot set that on '%s'", change.owner);
    return record(script, &script->changes, change);
}

const struct model *find_model(const struct circuit *circuit, struct word name) {
    char *flat = word_copy(circuit->arena, name);
    for (char *c = flat; (c = strchr(c, ':'));)
        *c = '.';
    EACH(model, circuit->models)
        if (same_string((*model)->name, flat))
            return *model;
    int number = circuit_find_element(circuit, name);
    const struct element_detail *detail =
        number == NOT_FOUND ? NULL : circuit->elements.items[number].detail;
    return detail ? detail->model : NULL;
}

bool command_altermod(struct script *script, struct word arguments) {
    struct target target;
    for (struct word rest = arguments, word; (word = take_argument(&rest, "=")).length;)
        if (word_is(word, "file"))
            return lose_track(script, "it reads a file, which a script may not do");
    const struct circuit *circuit =
        read_target(&target, script, arguments) ? loaded_circuit(script) : NULL;
    const struct model *model = circuit ? find_model(circuit, target.owner) : NULL;
    if (!circuit)
        return false;
    if (model ? bin_family(model->syntax->name).length
              : bin_family(target.owner).length || word_contains(target.owner, ":") ||
                    circuit_find_element(circuit, target.owner) != NOT_FOUND)
        return lose_track(script, "we cannot change the model of '%.*s'", WORD(target.owner));
    if (!model || !target.parameter.length)
        return model ? refuse(script, "it names no parameter")
                     : refuse(script, "the circuit uses no model '%.*s'", WORD(target.owner));
    struct change change = change_of(script, CHANGE_MODEL, model->name, target.parameter);
    if (!read_values(&change, script, target.value))
        return false;
    if (change.values.count > 1 || word_in(target.parameter, "level version"))
        return lose_track(script, "we cannot set that on '%s'", change.owner);
    return record(script, &script->changes, change);
}

static bool names_a_parameter(const struct expr *expr) {
    for (int i = 0; i < expr->count; i++)
        if (names_a_parameter(expr->operands[i]))
            return true;
    return expr->kind == EXPR_NAME;
}

/* ngspice puts the value's text on the .param card, so names in it are parameters, not vectors. */
static bool read_parameter_value(struct change *change, struct script *script, struct word value) {
    struct text text = text_in(script->arena), digits = text_in(script->scratch);
    struct job quiet = job_trial(script->job);
    struct reading reading = deck_reading(&quiet, script->deck);
    struct number number;
    reading.arena = script->scratch;
    if (read_script_number(&number, script, value))
        return add_value(change, &text, script, value);
    const struct expr *expr = expr_parse(&reading, value);
    if (!expr || names_a_parameter(expr) ||
        !circuit_number(&number.value, &quiet, script->outline, expr))
        return lose_track(script, "'%.*s' is not a number; a vector's value is $&name",
                          WORD(value));
    text_add_number(&digits, number.value);
    change->is_worked_out = true;
    return add_value(change, &text, script, text_word(&digits));
}

bool command_alterparam(struct script *script, struct word arguments) {
    struct word names = word_take_until(&arguments, '='), owner = word_take(&names),
                name = word_take(&names), value = unquoted(word_trim(arguments));
    if (!name.length)
        name = owner, owner = word_of("");
    if (!name.length || !value.length)
        return refuse(script, "its form is 'alterparam [subcircuit] name = value'");
    const struct binding *subcircuit = definition_subcircuit(&script->deck->top, owner);
    const struct definition *definition = !owner.length ? &script->deck->top
                                          : subcircuit  ? subcircuit->card->definition
                                                        : NULL;
    ASSUME(script->deck);
    if (!definition && script->deck->has_nested_definitions)
        return lose_track(script, "'%.*s' is not a subcircuit of the top level", WORD(owner));
    if (!definition || !bindings_find(&definition->parameters, name))
        return refuse(script, "there is no parameter '%.*s'", WORD(name));
    struct change change =
        change_of(script, CHANGE_PARAMETER, word_copy(script->scratch, owner), name);
    return read_parameter_value(&change, script, value) &&
           record(script, &script->parameters, change);
}

/* The deck is read anew: alterparam takes effect, and every other change is lost. */
bool command_reset(struct script *script, struct word arguments) {
    (void)arguments;
    script->changes.count = 0;
    EACH(change, script->parameters)
        PUSH(script->arena, script->changes, *change);
    return spend_work(script, script->changes.count / 16.0);
}

bool is_simulator_option(struct word name) {
    return word_in(name, CIRCUIT_OPTIONS) || word_in(name, NGSPICE_SOLVER_OPTIONS) ||
           word_in(name, "rseries badmos3 scalm");
}

bool change_option(struct script *script, struct word name, struct word value) {
    bool is_for_solver = word_in(name, NGSPICE_SOLVER_OPTIONS);
    struct change change =
        change_of(script, is_for_solver ? CHANGE_SOLVER_OPTION : CHANGE_OPTION, "", name);
    struct text text = text_in(script->arena);
    struct number number;
    if (is_for_solver) {
        change.text = word_copy(script->arena, value);
        return !value.length || is_plain_word(value, ".+-")
                   ? record(script, &script->changes, change)
                   : refuse(script, "'%.*s' is no value for %s", WORD(value), change.name);
    }
    if (word_is(name, "wnflag")) /* it counts only while a deck is read */
        return true;
    if (!word_in(name, "temp tnom gmin rshunt gshunt"))
        return lose_track(script,
                          "ngspice applies %s only in part once the deck is read; put it on "
                          "an .options card",
                          change.name);
    if (!read_script_number(&number, script, value))
        return refuse(script, "%s needs a number", change.name);
    return add_value(&change, &text, script, value) && record(script, &script->changes, change);
}
