/* What all devices do with the settings of their cards. */
#include "devices/device.h"

enum { MOST_NAMED = 12 };

static const double celsius_zero = 273.15;

bool refuse_parameter(struct job *job, const struct model *model, const struct setting *setting) {
    return job_unsupported(job, "unsupported-parameter", setting->at,
                           "parameter '%s' of model '%s' is not supported", setting->name,
                           model->name);
}

void warn_of_ignored(struct job *job, const struct model *model, setting_vector ignored) {
    if (!ignored.count)
        return;
    struct text names = text_in(job->arena);
    for (int i = 0; i < ignored.count && i < MOST_NAMED; i++)
        text_printf(&names, "%s'%s'", i ? ", " : "", ignored.items[i].name);
    if (ignored.count > MOST_NAMED)
        text_printf(&names, " and %d more", ignored.count - MOST_NAMED);
    job_warn(job, "ignored-parameter", ignored.items[0].at,
             "parameter%s %s of model '%s' %s ignored, as in ngspice", ignored.count > 1 ? "s" : "",
             text_string(&names), model->name, ignored.count > 1 ? "are" : "is");
}

bool require_positive(struct assembly *assembly, const setting_vector *settings,
                      const char *names) {
    EACH(setting, *settings)
        if (setting->value <= 0 && word_in(word_of(setting->name), names))
            return job_error(assembly->job, "value", setting->at,
                             "'%s' must be positive, but is %g", setting->name, setting->value);
    return true;
}

double device_temperature(const struct network *network, const struct element *element) {
    const setting_vector *settings = &element->detail->settings;
    return celsius_zero +
           setting_or(settings, "temp", network->temperature + setting_or(settings, "dtemp", 0));
}

double nominal_temperature(const struct network *network, double model_celsius) {
    return celsius_zero +
           (isnan(model_celsius) ? network->circuit->options.nominal_temperature : model_celsius);
}
