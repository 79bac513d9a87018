/* The settings of a model's card, or of an element's, as the values of a compiled model. */
#include "devices/compiled.h"

#include <stdlib.h>

static int by_name(const void *name, const void *parameter) {
    return strcmp(name, ((const struct compiled_parameter *)parameter)->name);
}

static const struct compiled_parameter *find(parameter_table table, const char *name) {
    return table.count
               ? bsearch(name, table.items, (size_t)table.count, sizeof *table.items, by_name)
               : NULL;
}

/* NULL unless the loaded ngspice has it too. */
static const struct compiled_parameter *find_known(const struct assembly *assembly,
                                                   parameter_table table, const char *name) {
    const struct compiled_parameter *parameter = find(table, name);
    const char *rules = (const char *)&assembly->network->circuit->deck->options->version;
    return parameter && (parameter->rule == NO_RULE || *(const bool *)(rules + parameter->rule))
               ? parameter
               : NULL;
}

static struct parameter_value *standard_values(struct arena *arena, parameter_table table,
                                               int count) {
    struct parameter_value *values = NEW_ARRAY(arena, struct parameter_value, count);
    for (int i = 0; i < table.count; i++)
        values[table.items[i].index].value = table.items[i].standard;
    return values;
}

/* NULL if the value is allowed. */
static const char *broken_rule(struct arena *arena, const struct compiled_parameter *parameter,
                               double value) {
    if (value < parameter->low || (value == parameter->low && !parameter->has_low))
        return parameter->low == 0 && !parameter->has_low
                   ? "positive"
                   : format_string(arena, "%s %g", parameter->has_low ? "at least" : "above",
                                   parameter->low);
    if (value > parameter->high || (value == parameter->high && !parameter->has_high))
        return format_string(arena, "%s %g", parameter->has_high ? "at most" : "below",
                             parameter->high);
    return value == parameter->excluded ? format_string(arena, "other than %g", value) : NULL;
}

static bool take(struct job *job, struct parameter_value *values,
                 const struct compiled_parameter *parameter, const struct setting *setting) {
    double value = parameter->is_integer ? floor(setting->value + 0.5) : setting->value;
    const char *rule = broken_rule(job->arena, parameter, value);
    values[parameter->index] = (struct parameter_value){value, true};
    return !rule || job_error(job, "value", setting->at, "'%s' must be %s, but is %g",
                              setting->name, rule, setting->value);
}

static void suggest(struct job *job, parameter_table table, const char *name) {
    struct suggestion suggestion = {.wanted = word_of(name)};
    for (int i = 0; i < table.count && suggestion.wanted.length > 3; i++)
        suggestion_offer(&suggestion, table.items[i].name);
    if (suggestion.best && !same_string(suggestion.best, name))
        job_suggest(job, &suggestion);
}

/* As in ngspice, an element's parameter on a model's card is a default for its elements. */
static const struct compiled_parameter *default_of_elements(const struct assembly *assembly,
                                                            const struct compiled_model *compiled,
                                                            const char *name) {
    const struct compiled_parameter *parameter =
        find_known(assembly, compiled->instance_parameters, name);
    return parameter && !find(compiled->model_parameters, name) ? parameter : NULL;
}

const struct parameter_value *read_model_parameters(struct assembly *assembly,
                                                    const struct compiled_model *compiled) {
    struct job *job = assembly->job;
    const struct model *model = assembly->element->detail->model;
    parameter_table table = compiled->model_parameters;
    struct parameter_value *values =
        standard_values(assembly->network->arena, table, compiled->model_value_count);
    const struct compiled_parameter *versions = find(table, "version");
    double version = versions ? setting_or(&model->settings, "version", versions->standard) : 0;
    setting_vector ignored = {0};
    bool ok = true;
    EACH(setting, model->settings) {
        const struct compiled_parameter *parameter = find_known(assembly, table, setting->name);
        struct word name = word_of(setting->name);
        if (parameter && parameter->since <= version)
            ok &= take(job, values, parameter, setting);
        else if (word_in(name, compiled->unsupported))
            ok &= setting->value == 0 || refuse_parameter(job, model, setting);
        else if (!word_is(name, "level") && !word_in(name, compiled->harmless) &&
                 !default_of_elements(assembly, compiled, setting->name))
            PUSH(job->arena, ignored, *setting);
    }
    warn_of_ignored(job, model, ignored);
    if (ignored.count == 1)
        suggest(job, table, ignored.items[0].name);
    return ok ? values : NULL;
}

bool asks_for_last_of(const struct compiled_model *compiled) {
    return find(compiled->instance_parameters, "last_of") != NULL;
}

const struct parameter_value *read_instance_parameters(struct assembly *assembly,
                                                       const struct compiled_model *compiled,
                                                       int last_of) {
    parameter_table table = compiled->instance_parameters;
    struct parameter_value *values =
        standard_values(assembly->network->arena, table, compiled->instance_value_count);
    bool ok = true;
    EACH(setting, assembly->element->detail->model->settings) {
        const struct compiled_parameter *parameter =
            default_of_elements(assembly, compiled, setting->name);
        ok &= !parameter || take(assembly->job, values, parameter, setting);
    }
    EACH(setting, assembly->element->detail->settings) {
        const struct compiled_parameter *parameter = find_known(assembly, table, setting->name);
        if (parameter)
            ok &= take(assembly->job, values, parameter, setting);
        else if (!word_in(word_of(setting->name), "m temp dtemp ic ic2 ic3"))
            ok = refuse_setting(assembly, setting);
    }
    if (asks_for_last_of(compiled))
        values[find(table, "last_of")->index].value = last_of;
    return ok ? values : NULL;
}
