/* A compiled model's stages before the bias. Each is run once for all that share its inputs: a
 * model's card, and then a size, which is that with an element's own parameters. */
#include "devices/compiled.h"

void give_message(struct preparation *in, int message, const double *values) {
    const struct compiled_message *given = &in->compiled->messages.items[message];
    struct text text = text_in(in->arena);
    text_printf(&text, "%s'%s': ", in->kind, in->subject);
    for (const char *next = given->format; *next; next++)
        if (*next == '%' && *++next)
            text_printf(&text, "%g", *values++);
        else
            text_add_char(&text, *next);
    if (given->kind == MESSAGE_UNSUPPORTED)
        text_add(&text, " is not supported");
    if (given->kind != MESSAGE_WARNING && !in->fault)
        in->fault = text_string(&text);
    if (in->job && given->kind == MESSAGE_WARNING)
        job_warn(in->job, "model", in->at, "%s", text_string(&text));
    else if (in->job && given->kind == MESSAGE_ERROR)
        job_error(in->job, "value", in->at, "%s", text_string(&text));
    else if (in->job)
        job_unsupported(in->job, "unsupported-parameter", in->at, "%s", text_string(&text));
}

/* A size that has been through the model's stage alone. */
static const struct size *size_of_model(struct assembly *assembly,
                                        const struct compiled_model *compiled, double polarity) {
    const struct network *network = assembly->network;
    const struct model *model = assembly->element->detail->model;
    struct size *size = assembly->model_sizes[model->number];
    if (!size) {
        size = assembly->model_sizes[model->number] = NEW(network->arena, struct size);
        size->kept = NEW_ARRAY(network->arena, union kept, compiled->kept_count);
        size->preparation = (struct preparation){.model = read_model_parameters(assembly, compiled),
                                                 .options = &network->circuit->options,
                                                 .rules = &network->circuit->deck->options->version,
                                                 .polarity = polarity,
                                                 .compiled = compiled,
                                                 .job = assembly->job,
                                                 .arena = network->arena,
                                                 .kind = "model ",
                                                 .subject = model->name,
                                                 .at = model->card->text};
        if (size->preparation.model)
            compiled->prepare_model(&size->preparation, size->kept);
    }
    return size->preparation.model && !size->preparation.fault ? size : NULL;
}

static struct size *make_size(struct assembly *assembly, const struct size *of_model, int last_of) {
    const struct network *network = assembly->network;
    const struct compiled_model *compiled = of_model->preparation.compiled;
    struct size *size = NEW(network->arena, struct size);
    struct preparation *in = &size->preparation;
    size->kept = memcpy(NEW_ARRAY(network->arena, union kept, compiled->kept_count), of_model->kept,
                        (size_t)compiled->kept_count * sizeof *size->kept);
    *in = of_model->preparation;
    in->instance = read_instance_parameters(assembly, compiled, last_of);
    in->copies = assembly->element->detail->copies;
    in->kelvins = device_temperature(network, assembly->element);
    in->kind = "";
    in->subject = element_name(network->circuit, assembly->number);
    in->at = assembly->element->card->text;
    if (!in->instance)
        return NULL;
    compiled->prepare_instance(in, size->kept);
    if (!in->fault)
        compiled->prepare_temperature(in, size->kept);
    in->job = NULL;
    return in->fault ? NULL : size;
}

static void add_to_key(struct text *key, double number) {
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    for (; bits; bits <<= 4)
        text_add_char(key, (char)('A' + (bits >> 60)));
    text_add_char(key, ' ');
}

/* For a model that asks, by having the parameter LAST_OF. */
static int last_of_how_many(struct assembly *assembly) {
    const struct circuit *circuit = assembly->network->circuit;
    struct text *key = &assembly->size_key;
    if (assembly->last_of)
        return assembly->last_of[assembly->number];
    assembly->last_of = NEW_ARRAY(key->arena, int, circuit->elements.count);
    struct names seen = {0};
    int *lasts = NEW_ARRAY(key->arena, int, circuit->elements.count), size_count = 0;
    for (int i = circuit->elements.count - 1; i >= 0; i--) {
        const struct element_detail *detail = circuit->elements.items[i].detail;
        if (!detail || !detail->model)
            continue;
        text_truncate(key, 0);
        add_to_key(key, detail->model->number);
        add_to_key(key, setting_or(&detail->settings, "l", 0));
        add_to_key(key, setting_or(&detail->settings, "w", 0));
        int number = names_intern(key->arena, &seen, text_word(key));
        if (number == size_count)
            lasts[size_count++] = i;
        assembly->last_of[lasts[number]]++;
    }
    return assembly->last_of[assembly->number];
}

struct size *size_of_element(struct assembly *assembly, const struct compiled_model *model,
                             double polarity) {
    const struct element_detail *detail = assembly->element->detail;
    const struct size *of_model = size_of_model(assembly, model, polarity);
    struct text *key = &assembly->size_key;
    if (!of_model)
        return NULL;
    int last_of = asks_for_last_of(model) ? last_of_how_many(assembly) : 0;
    text_truncate(key, 0);
    add_to_key(key, last_of);
    add_to_key(key, detail->model->number);
    add_to_key(key, detail->copies);
    EACH(setting, detail->settings) {
        text_add(key, setting->name);
        add_to_key(key, setting->value);
    }
    int number = names_intern(key->arena, &assembly->size_keys, text_word(key));
    if (number == assembly->sizes.count)
        PUSH(key->arena, assembly->sizes, make_size(assembly, of_model, last_of));
    return assembly->sizes.items[number];
}

void warm_compiled(struct network *network, struct device *device) {
    struct size *size = ((struct instance *)device->data)->size;
    struct preparation *in = &size->preparation;
    double kelvins = device_temperature(network, device_element(network, device));
    if (kelvins != in->kelvins) {
        in->kelvins = kelvins;
        in->fault = NULL;
        in->compiled->prepare_temperature(in, size->kept);
    }
    if (in->fault)
        network->fault = in->fault;
    in->compiled->stamp(network, device->data);
}
