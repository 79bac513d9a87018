#include "writer/commands.h"

#include "writer/pen.h"

static void list(struct pen *pen, const char *at, const char *reason, const char *text) {
    PUSH(pen->arena, pen->out->rewrites,
         (struct rewrite){.at = at, .reason = reason, .text = text});
}

/* ngspice calls a subcircuit's model x1:name. */
static const char *owner_text(struct pen *pen, const struct change *change) {
    struct text name = text_in(pen->arena);
    text_add_ngspice_name(&name, pen->deck, change->owner);
    char *dot =
        change->kind == CHANGE_MODEL && change->owner[0] == 'x' ? strrchr(name.bytes, '.') : NULL;
    if (dot)
        *dot = ':';
    return text_string(&name);
}

/* What the circuit does not use is not in the reference's deck. */
static bool is_used(const struct pen *pen, const struct change *change) {
    const struct circuit *circuit = pen->circuit;
    const struct binding *owner = definition_subcircuit(&pen->deck->top, word_of(change->owner));
    if (change->kind == CHANGE_ELEMENT) {
        int element = circuit_find_element(circuit, word_of(change->owner));
        return element != NOT_FOUND &&
               pen->marks[circuit->elements.items[element].card->id] >> EDIT_SHIFT !=
                   EDIT_LEAVE_OUT;
    }
    if (change->kind == CHANGE_OPTION) /* shunts are written as elements */
        return !word_ends_with(word_of(change->name), "shunt");
    if (change->kind != CHANGE_PARAMETER)
        return change->kind != CHANGE_SOLVER_OPTION;
    const struct definition *definition = owner ? owner->card->definition : &pen->deck->top;
    return circuit->uses[bindings_find(&definition->parameters, word_of(change->name))->id];
}

static const char *command_text(struct pen *pen, const struct change *change) {
    bool is_list = change->values.count > 1 || change_shape(change);
    if (change->kind == CHANGE_OPTION)
        return format_string(pen->arena, "option %s=%s", change->name, change->text);
    if (change->kind == CHANGE_PARAMETER)
        return format_string(pen->arena, "alterparam %s%s%s=%s", owner_text(pen, change),
                             *change->owner ? " " : "", parameter_text(pen, word_of(change->name)),
                             change->text);
    return format_string(pen->arena, "%s %s%s%s = %s%s%s",
                         change->kind == CHANGE_MODEL ? "altermod" : "alter",
                         owner_text(pen, change), *change->name ? " " : "", change->name,
                         is_list ? "[ " : "", change->text, is_list ? " ]" : "");
}

void write_commands(struct pen *pen) {
    const struct variant *variant = pen->circuit->variant;
    struct text commands = text_in(pen->arena);
    for (int is_after_reset = 0; is_after_reset < 2; is_after_reset++) {
        EACH(change, variant->changes) {
            if ((change->kind != CHANGE_PARAMETER) != is_after_reset || !is_used(pen, change))
                continue;
            const char *command = command_text(pen, change);
            if (!is_harmless_command(word_of(command)))
                job_fail(
                    pen->job, SNA_NO_REFERENCE, "inexpressible", change->at,
                    "'%s' is not given to ngspice, to which its name could mean something else",
                    command);
            if (change->is_worked_out)
                list(pen, change->at,
                     "the value is what we made of the script's variables and vectors", command);
            text_printf(&commands, "%s\n", command);
        }
        text_add(&commands, commands.size && !is_after_reset ? "reset\n" : "");
    }
    pen->out->commands = commands.bytes;
    if (variant->deck)
        list(pen, NULL, "ngspice has no .alter, so it gets the deck with those cards in place", "");
    EACH(override, variant->overrides)
        if (override->kind == TARGET_SETTING)
            list(pen, override->at, "the card has the value of this step",
                 format_string(pen->arena, "%s=%.17g", override->name, override->value));
}

bool is_harmless_command(struct word command) {
    for (int i = 0; i < command.length; i++) {
        char c = command.text[i];
        if (!is_letter(c) && !is_digit(c) && !(c && strchr(" _.:+-/=[]", c)))
            return false;
    }

    struct word keyword = word_take(&command);
    /* Whatever the rest is, this word makes altermod read a file. */
    return word_in(keyword, "alter altermod alterparam option optran reset") &&
           !(word_is(keyword, "altermod") && word_contains(command, "file"));
}
