/* Which compiled model a card selects. */
#include "deck/bsim_level.h"
#include "deck/syntax.h"
#include "devices/compiled.h"

extern const struct compiled_model diode_model, bjt_model, jfet_model, mosfet1_model, mosfet2_model,
    mosfet3_model, bsim3_model, bsim4_model, vdmos_model, ideal_diode_model;

static const struct entry {
    const char *types, *levels; /* as for word_in() */
    const struct compiled_model *model;
    int least_terminals;
} catalogue[] = {
    {"d", "1 3", &diode_model, 2},         {"npn pnp", "1", &bjt_model, 3},
    {"njf pjf", "1", &jfet_model, 3},      {"nmos pmos", "1", &mosfet1_model, 4},
    {"nmos pmos", "2", &mosfet2_model, 4}, {"nmos pmos", "3", &mosfet3_model, 4},
    {"nmos pmos", "49", &bsim3_model, 4},  {"nmos pmos", "54", &bsim4_model, 4},
    {"vdmos", "1", &vdmos_model, 3},
};
static const struct entry ideal_diode = {"d", "1", &ideal_diode_model, 2};

static const char *level_name(const char *type, double level) {
    if (word_in(word_of(type), "npn pnp"))
        return level == 4 || level == 9 || level == 11 || level == 12 ? " (VBIC)" : "";
    if (!word_in(word_of(type), "nmos pmos"))
        return "";
    return level == 4 || level == 5 || level == 9 || level == 10
               ? " (BSIM or another advanced model)"
               : "";
}

static const struct entry *entry_for(struct job *job, enum dialect dialect,
                                     const struct model *model) {
    const struct setting *given = setting_find(&model->settings, "level");
    const char *level = given ? format_string(job->arena, "%g", given->value) : "1";
    int bsim =
        given && word_in(word_of(model->type), "nmos pmos")
            ? bsim_generation(dialect, given->value, setting_or(&model->settings, "version", 0))
            : 0;
    level = bsim == 3 ? "49" : bsim == 4 ? "54" : level;
    if (same_string(model->type, "d") && setting_find(&model->settings, IDEAL_DIODE_PARAMETERS))
        return &ideal_diode;
    for (int i = 0; i < COUNT_OF(catalogue); i++)
        if (word_in(word_of(model->type), catalogue[i].types) &&
            word_in(word_of(level), catalogue[i].levels))
            return &catalogue[i];
    job_unsupported(job, "unsupported-model", given ? given->at : model->card->text,
                    "model '%s' is %s level %s%s, which is not supported", model->name, model->type,
                    level, level_name(model->type, given ? given->value : 1));
    return NULL;
}

static bool build_semiconductor(struct assembly *assembly) {
    const struct model *model = assembly->element->detail->model;
    const struct entry **known = &assembly->entries[model->number];
    if (!*known &&
        !(*known = entry_for(assembly->job, assembly->network->circuit->deck->dialect, model)))
        return false;
    const struct entry *entry = *known;
    bool is_p_type = model->type[0] == 'p' || (entry->model == &vdmos_model &&
                                               setting_or(&model->settings, "pchan", 0) != 0);
    struct size *size = size_of_element(assembly, entry->model, is_p_type ? -1 : 1);
    if (!size || !has_nodes(assembly, entry->least_terminals, entry->model->terminal_count))
        return false;
    wire_compiled(assembly, size);
    if (entry == &ideal_diode)
        assembly->network->has_kinks = assembly->network->is_curved = true;
    assembly->element->detail->output_names = entry->model->outputs.items;
    assembly->element->detail->output_count = entry->model->outputs.count;
    return true;
}

const struct device_type semiconductor_type = {.build = build_semiconductor};
