/* What a script's alter, altermod and alterparam make of the cards. */
#include "circuit/scope.h"

#include "base/assume.h"

bool names_own_value(enum element_kind kind, struct word parameter) {
    static const char *const names[] = {
        [ELEMENT_RESISTOR] = "r resistance", [ELEMENT_CAPACITOR] = "c cap capacitance",
        [ELEMENT_INDUCTOR] = "inductance",   [ELEMENT_COUPLING] = "k coefficient",
        [ELEMENT_VOLTAGE_SOURCE] = "dc",     [ELEMENT_CURRENT_SOURCE] = "dc c"};
    if (kind < COUNT_OF(names))
        return !parameter.length || word_in(parameter, names[kind]);
    return kind <= ELEMENT_CCVS && word_is(parameter, "gain");
}

enum shape change_shape(const struct change *change) {
    for (int shape = SHAPE_PULSE; change->kind == CHANGE_ELEMENT && shape <= SHAPE_AM; shape++)
        if (same_string(change->name, shape_name((enum shape)shape)))
            return (enum shape)shape;
    return SHAPE_NONE;
}

const char *change_title(struct arena *arena, const struct change *change) {
    if (!*change->owner || !*change->name)
        return *change->owner ? change->owner : change->name;
    return format_string(arena, "%s:%s", change->owner, change->name);
}

static struct expr *value_of(struct builder *builder, const struct change *change, int index) {
    return expr_number(builder->arena, (struct word){change->at, 1},
                       (struct number){change->values.items[index], IN_ALL});
}

static void change_syntax(struct element_syntax *syntax, struct builder *builder,
                          const struct change *change) {
    struct word name = word_of(change->name);
    struct expr *value = value_of(builder, change, 0);
    ASSUME(value);
    bool is_source =
        syntax->kind == ELEMENT_VOLTAGE_SOURCE || syntax->kind == ELEMENT_CURRENT_SOURCE;
    if (names_own_value(syntax->kind, name)) {
        syntax->value = value;
    } else if (is_source && change_shape(change)) {
        syntax->shape = change_shape(change);
        syntax->values = (value_vector){0};
        for (int i = 0; i < change->values.count; i++)
            PUSH(builder->arena, syntax->values, value_of(builder, change, i));
    } else if (is_source && word_in(name, "ac acmag acphase")) {
        *(word_is(name, "acphase") ? &syntax->ac_phase : &syntax->ac_magnitude) = value;
        syntax->ac_phase =
            change->values.count > 1 ? value_of(builder, change, 1) : syntax->ac_phase;
        if (!syntax->ac_magnitude)
            syntax->ac_magnitude =
                expr_number(builder->arena, value->word, (struct number){1, IN_ALL});
    } else {
        assignment_vector assignments = {0};
        EACH(given, syntax->assignments)
            if (!word_equal(given->name, name))
                PUSH(builder->arena, assignments, *given);
        PUSH(builder->arena, assignments, (struct assignment){name, value, value->word});
        syntax->assignments = assignments;
    }
}

const struct element_syntax *changed_element(struct builder *builder, const struct scope *scope,
                                             const struct element_syntax *syntax) {
    const change_vector *changes = &builder->circuit->variant->changes;
    struct word name =
        changes->count ? scope_element_name(builder, scope, syntax->name) : word_of("");
    struct element_syntax *copy = NULL;
    EACH(change, *changes) {
        if (change->kind != CHANGE_ELEMENT || !word_is(name, change->owner))
            continue;
        if (!copy)
            copy = memcpy(NEW(builder->arena, struct element_syntax), syntax, sizeof *copy);
        change_syntax(copy, builder, change);
    }
    return copy ? copy : syntax;
}

/* To choose a bin anew, ngspice scales one of the two sizes twice, finds none, and keeps the old.
 */
const struct model *model_after_change(struct builder *builder, struct scope *scope,
                                       const struct element_syntax *as_written,
                                       const setting_vector *settings) {
    setting_vector old_settings = {0};
    if (builder->circuit->options.scale == 1)
        return scope_model(builder, scope, as_written->model, settings);
    const struct model *kept =
        evaluate_settings(&old_settings, builder, scope, &as_written->assignments)
            ? scope_model(builder, scope, as_written->model, &old_settings)
            : NULL;
    if (!kept || !bin_family(kept->syntax->name).length)
        return kept;
    struct job *job = builder->job, quiet = job_trial(job);
    builder->job = &quiet;
    const struct model *fitting = scope_model(builder, scope, as_written->model, settings);
    builder->job = job;
    if (!fitting || fitting->card != kept->card) {
        job_warn(builder->job, "stale-bin", setting_find(settings, "l w")->at,
                 "as in ngspice under .option scale, the transistor keeps its bin '%.*s', which "
                 "does not hold its new size",
                 WORD(kept->syntax->name));
        job_hint(builder->job,
                 "make the size a parameter, and change it with alterparam and reset");
    }
    return kept;
}

void change_model(struct builder *builder, struct model *model) {
    EACH(change, builder->circuit->variant->changes)
        if (change->kind == CHANGE_MODEL && same_string(change->owner, model->name)) {
            settings_remove(&model->settings, change->name);
            PUSH(builder->arena, model->settings,
                 (struct setting){change->name, change->values.items[0], change->at});
        }
}

bool changed_parameter(double *out, struct builder *builder, const struct scope *scope,
                       struct word name) {
    const struct definition *definition = scope->definition;
    EACH(change, builder->circuit->variant->changes) {
        const struct binding *binding =
            change->kind == CHANGE_PARAMETER && word_is(name, change->name) &&
                    word_is(definition->header ? definition->name : word_of(""), change->owner)
                ? bindings_find(&definition->parameters, name)
                : NULL;
        if (binding) {
            mark_used(builder, binding->id); /* ngspice needs the card that it is to change */
            *out = change->values.items[0];
            return true;
        }
    }
    return false;
}
