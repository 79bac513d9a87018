/* The model's functions, from the last stage to the first: each says what the earlier ones must
 * keep. devices/compiled.h describes what they read and write. */
#include "modelgen/output.h"

/* A law's numbers are written when they change: with the bias, or only with the temperature. */
struct stores {
    struct module *module;
    effect_vector effects[2]; /* by whether the bias changes them */
    const char *guard;
};

static void add_effect(effect_vector *effects, const char *guard, const char *statement, int node) {
    PUSH(memory, *effects, (struct effect){guard, statement, {node}});
}

static void store(struct stores *stores, const char *target, int node) {
    if (node != ZERO)
        add_effect(&stores->effects[stage_of(&stores->module->graph, node) == STAGE_BIAS],
                   stores->guard, format_string(memory, "%s = @;", target), node);
}

static void store_term(struct stores *stores, const struct model_branch *branch,
                       const struct term *term, const char *law, int place) {
    struct graph *graph = &stores->module->graph;
    int sign = orientation(stores->module->pairs.items[term->pair], branch->ends);
    const char *target =
        sign ? law : format_string(memory, "if (at[%d] >= 0) gains[at[%d]]", place, place);
    int factor = constant(graph, sign ? sign : 1);
    store(stores, format_string(memory, "%s.slope", target),
          times(graph, factor, term->slope->value.node));
    store(stores, format_string(memory, "%s.capacity", target),
          times(graph, factor, term->capacity->value.node));
}

static void store_laws(struct stores *stores) {
    const struct module *module = stores->module;
    int place = 2 * module->pairs.count, term_place = place + module->branches.count;
    EACH(each, module->branches) {
        const struct model_branch *branch = *each;
        const char *law = format_string(memory, "laws[at[%d]]", place);
        stores->guard = format_string(memory, "at[%d] >= 0", place++);
        store(stores, format_string(memory, "%s.constant", law), branch->constant->value.node);
        store(stores, format_string(memory, "%s.charge", law), branch->charge->value.node);
        EACH(term, branch->terms)
            store_term(stores, branch, term, law, term_place++);
    }
}

static void add_slots(effect_vector *effects, const char *guard, const char *array, int *slot,
                      const struct variable *variable) {
    add_effect(effects, guard, format_string(memory, "%s[%d] = @;", array, (*slot)++),
               variable->value.node);
}

static void add_results(effect_vector *effects, struct module *module) {
    const char *is_asked = "instance->results";
    int slot = 0;
    EACH(output, module->outputs)
        add_slots(effects, is_asked, "instance->results", &slot, *output);
    EACH(noise, module->noises) {
        add_slots(effects, is_asked, "instance->results", &slot, noise->size);
        add_slots(effects, is_asked, "instance->results", &slot, noise->shape);
    }
}

/* The state goes last, since all before it may read the former one. */
static void add_state(effect_vector *effects, struct module *module) {
    const char *is_at_rest = "!moment->transient";
    int slot = module->remembered.count;
    EACH(term, module->ac_terms) {
        add_slots(effects, is_at_rest, "state", &slot, term->size);
        add_slots(effects, is_at_rest, "state", &slot, term->shape);
    }
    slot = 0;
    EACH(variable, module->remembered)
        add_slots(effects, NULL, "state", &slot, *variable);
    add_effect(effects, NULL, "held_back |= (unsigned)(moment->is_first_guess | (@ != 0)) << lane;",
               module->is_held_back->value.node);
}

static void add_messages(effect_vector *effects, const struct module *module, enum stage stage) {
    for (int i = 0; i < module->messages.count; i++) {
        const struct message *message = &module->messages.items[i];
        struct effect effect = {.nodes = {message->applies->value.node}};
        struct text values = text_in(memory);
        enum stage latest = STAGE_MODEL;
        for (int k = 0; k < message->values.count; k++) {
            effect.nodes[1 + k] = message->values.items[k];
            text_add(&values, k ? ", @" : "@");
        }
        for (int k = 0; k <= message->values.count; k++)
            if (stage_of(&module->graph, effect.nodes[k]) > latest)
                latest = stage_of(&module->graph, effect.nodes[k]);
        effect.statement = format_string(memory, "if (@) give_message(in, %d, (double[]){%s});", i,
                                         values.size ? text_string(&values) : "0");
        if (latest == stage)
            PUSH(memory, *effects, effect);
    }
}

static void write_preparation(struct text *out, const struct module *module,
                              struct keeping *keeping, enum stage stage) {
    const struct graph *graph = &module->graph;
    effect_vector effects = {0};
    for (int slot = 0; slot < keeping->nodes.count; slot++) {
        int node = keeping->nodes.items[slot];
        if (stage_of(graph, node) == stage ||
            (stage == STAGE_MODEL && stage_of(graph, node) == STAGE_CONSTANT))
            add_effect(&effects, NULL,
                       format_string(memory, "%s = @;", kept_text(graph, keeping, node)), node);
    }
    add_messages(&effects, module, stage);
    text_printf(out, "COMPILED_PREPARATION(prepare_%d) {\n", stage);
    write_body(out, graph, keeping, stage, effects);
    text_add(out, "}\n");
}

static const char *attribute_text(const struct module *module, const char *name) {
    const struct attribute *attribute = find_attribute(module->tree, name);
    return attribute ? attribute->text : "";
}

static void write_bounds(struct text *out, const struct module *module) {
    int places = 2 * module->pairs.count + module->branches.count;
    EACH(branch, module->branches)
        places += (*branch)->terms.count;
    text_printf(out,
                "_Static_assert(%d < MOST_NODES && %d <= MOST_PLACES && %d <= MOST_RESULTS &&\n"
                "               %d <= MOST_RESULTS, \"the model is too large\");\n",
                module->nodes.count, places, module->outputs.count + 2 * module->noises.count,
                module->remembered.count + 2 * module->ac_terms.count);
}

static void write_load(struct text *out, struct module *module, struct keeping *keeping,
                       effect_vector stores) {
    effect_vector effects = {0};
    EACH(effect, stores)
        PUSH(memory, effects, *effect);
    add_results(&effects, module);
    add_state(&effects, module);
    text_add(out,
             "static bool load(const struct network *network, const struct instance *instance,\n"
             "                 const struct moment *moment) {\n"
             "COMPILED_LOCALS;\nCOMPILED_BIAS_LOCALS;\n");
    write_body(out, &module->graph, keeping, STAGE_BIAS, effects);
    text_add(out, "return held_back;\n}\n");
}

static void write_lane_loaders(struct text *out, struct text *fields, struct module *module,
                               struct keeping *keeping, effect_vector effects) {
    add_state(&effects, module);
    for (int lanes = 4; lanes <= 8; lanes *= 2) {
        struct text body = text_in(memory);
        if (!write_body_in_lanes(&body, &module->graph, keeping, effects, lanes))
            return;
        text_printf(out,
                    "#ifdef HAS_LANES\nCOMPILED_LANE_LOADER(%d) {\nCOMPILED_LANE_LOCALS(%d);\n"
                    "%sreturn held_back;\n}\n#endif\n",
                    lanes, lanes, text_string(&body));
        text_printf(fields, "#ifdef HAS_LANES\n    .load_%d = load_%d,\n#endif\n", lanes, lanes);
    }
}

static void write_corner(struct text *fields, const struct module *module) {
    const char *names = attribute_text(module, "corner");
    int ends[2], count = 0;
    for (int node = 0; node < module->nodes.count; node++)
        if (word_in(word_of(module->nodes.items[node].name), names) && count++ < 2)
            ends[count - 1] = node;
    if (count == 2)
        text_printf(fields, "    .corner = {%d, %d},\n", ends[0], ends[1]);
    else if (*names)
        fault(module->tree->line, "a corner is between two nodes, as in corner=\"d s\"");
}

const char *module_in_c(struct module *module) {
    struct text out = text_in(memory), fields = text_in(memory);
    struct keeping keeping = {0};
    struct stores stores = {.module = module};
    module->graph.line = module->tree->line;
    store_laws(&stores);

    text_printf(&out, "/* Made by modelgen from %s. */\n#include \"devices/model_code.h\"\n",
                module->tree->line.file);
    write_bounds(&out, module);
    write_tables(&out, &fields, module, &keeping);
    write_corner(&fields, module);
    write_load(&out, module, &keeping, stores.effects[true]);
    write_lane_loaders(&out, &fields, module, &keeping, stores.effects[true]);
    text_add(&out,
             "static void stamp(const struct network *network, const struct instance *instance) {\n"
             "COMPILED_LOCALS;\n");
    write_body(&out, &module->graph, &keeping, STAGE_BIAS, stores.effects[false]);
    text_add(&out, "}\n");
    for (enum stage stage = STAGE_TEMPERATURE; stage >= STAGE_MODEL; stage--)
        write_preparation(&out, module, &keeping, stage);
    text_printf(&out,
                "const struct compiled_model %s_model = {\n%s"
                "    .type = COMPILED_TYPE(%d),\n    .stamp = stamp, .load = load,\n"
                "    .prepare_model = prepare_%d, .prepare_instance = prepare_%d,\n"
                "    .prepare_temperature = prepare_%d,\n"
                "    .terminal_count = %d, .model_value_count = %d, .instance_value_count = %d,\n"
                "    .kept_count = %d, .remembered_count = %d,\n"
                "    .unsupported = \"%s\",\n    .harmless = \"%s\"};\n",
                module->tree->text, text_string(&fields), module->ac_terms.count, STAGE_MODEL,
                STAGE_INSTANCE, STAGE_TEMPERATURE, module->terminal_count,
                module->parameters[ON_MODEL].value_count,
                module->parameters[ON_INSTANCE].value_count, keeping.nodes.count,
                module->remembered.count, attribute_text(module, "unsupported"),
                attribute_text(module, "harmless"));
    return text_string(&out);
}
