/* What a name means in one instance of a subcircuit. */
#include "circuit/scope.h"

struct scope *scope_create(struct builder *builder, struct definition *definition,
                           struct scope *caller, const struct element_syntax *call) {
    struct arena *arena = builder->arena;
    struct scope *scope = NEW(arena, struct scope);
    *scope = (struct scope){.definition = definition,
                            .caller = caller,
                            .call = call,
                            .prefix = "",
                            .copies = caller ? caller->copies : 1,
                            .depth = caller ? caller->depth + 1 : 0};
    int parameter_count =
        definition->parameters.latest.count + (call ? call->assignments.count : 0);
    scope->parameters = NEW_ARRAY(arena, struct parameter_slot, parameter_count);
    scope->pin_nodes = NEW_ARRAY(arena, int, definition->pins.count);
    for (int i = 0; i < definition->pins.count; i++)
        scope->pin_nodes[i] = NOT_FOUND;
    if (call && caller) {
        struct text *name = &builder->name;
        text_truncate(name, 0);
        text_add(name, caller->prefix);
        text_add_word(name, call->name);
        scope->site = (struct call_site){word_copy(arena, text_word(name)), call->name.text,
                                         caller->call ? &caller->site : NULL};
        text_add_char(name, '.');
        scope->prefix = word_copy(arena, text_word(name));
    }
    return scope;
}

static bool is_global(const struct deck *deck, struct word name) {
    return names_find(&deck->globals, name) != NOT_FOUND ||
           (name.text[0] == '$' && dialect_rules(deck->dialect)->dollar_g_is_global &&
            word_starts_with(name, "$g")) ||
           (deck->library && is_global(deck->library, name));
}

static int pin_number(const struct builder *builder, const struct scope *scope, struct word name) {
    int number = names_find(&scope->definition->pin_names, name);
    return number == NOT_FOUND || is_global(builder->deck, name)
               ? NOT_FOUND
               : scope->definition->pin_of_name.items[number];
}

static struct word own_node_name(struct builder *builder, const struct scope *scope,
                                 struct word name) {
    if (!scope->call || is_global(builder->deck, name))
        return name;
    text_truncate(&builder->name, 0);
    text_add(&builder->name, scope->prefix);
    text_add_word(&builder->name, name);
    return text_word(&builder->name);
}

int scope_node(struct builder *builder, struct scope *scope, struct word name) {
    if (definition_is_ground(builder->deck, scope->definition, name))
        return GROUND;
    int pin = scope->call ? pin_number(builder, scope, name) : NOT_FOUND;
    if (pin == NOT_FOUND)
        return names_intern(builder->arena, &builder->circuit->nodes,
                            own_node_name(builder, scope, name));
    if (scope->pin_nodes[pin] != NOT_FOUND)
        return scope->pin_nodes[pin];
    int node = scope_node(builder, scope->caller, scope->call->nodes.items[pin]);
    if (scope->metered_card)
        node = add_ammeter(builder, scope->caller,
                           (struct ammeter){.card = scope->metered_card, .terminal = name},
                           scope->call->name, node);
    return scope->pin_nodes[pin] = node;
}

const char *scope_node_name(struct builder *builder, const struct scope *scope, struct word name) {
    if (definition_is_ground(builder->deck, scope->definition, name))
        return "0";
    int pin = scope->call ? pin_number(builder, scope, name) : NOT_FOUND;
    return pin == NOT_FOUND
               ? word_copy(builder->arena, own_node_name(builder, scope, name))
               : scope_node_name(builder, scope->caller, scope->call->nodes.items[pin]);
}

struct word scope_element_name(struct builder *builder, const struct scope *scope,
                               struct word name) {
    if (!scope->call)
        return name;
    text_truncate(&builder->name, 0);
    text_append(&builder->name, (char[]){name.text[0], '.'}, 2);
    text_add(&builder->name, scope->prefix);
    text_add_word(&builder->name, name);
    return text_word(&builder->name);
}

static bool condition_holds(struct builder *builder, struct scope *scope,
                            const struct card *branch) {
    double value = 1;
    if (branch->kind == CARD_ELSE)
        return true;
    return branch->branch->condition &&
           evaluate(&value, builder, scope, branch->branch->condition) && value != 0;
}

bool branch_is_taken(struct builder *builder, struct scope *scope, const struct card *branch) {
    for (; branch; branch = branch->branch->outer) {
        for (const struct card *earlier = branch->branch->earlier; earlier;
             earlier = earlier->branch->earlier)
            if (condition_holds(builder, scope, earlier))
                return false;
        if (!condition_holds(builder, scope, branch))
            return false;
    }
    return true;
}

struct binding *active_binding(struct builder *builder, struct scope *scope,
                               const struct bindings *bindings, struct word name) {
    struct binding *binding = bindings_find(bindings, name);
    while (binding && !branch_is_taken(builder, scope, binding->branch))
        binding = binding->earlier;
    return binding;
}

/* The instance of the definition around this scope's. */
static struct scope *enclosing(const struct scope *scope) {
    struct scope *outer = scope->caller;
    while (outer && outer->definition != scope->definition->parent)
        outer = outer->caller;
    return outer;
}

static void report_unknown(struct builder *builder, const struct scope *scope, struct word name,
                           bool is_model) {
    struct suggestion suggestion = {.wanted = name};
    for (const struct definition *level = scope->definition; level; level = level->parent) {
        if (is_model)
            suggestion_offer_all(&suggestion, &level->bins.names);
        suggestion_offer_all(&suggestion,
                             is_model ? &level->models.names : &level->subcircuits.names);
    }
    job_error(builder->job, is_model ? "unknown-model" : "unknown-subcircuit", name.text,
              "unknown %s '%.*s'", is_model ? "model" : "subcircuit", WORD(name));
    if (!job_suggest(builder->job, &suggestion) && !suggestion.best &&
        builder->deck->missing_library)
        job_hint(builder->job, "it may be in %s, which is missing", builder->deck->missing_library);
}

void settings_remove(setting_vector *settings, const char *list) {
    int kept = 0;
    for (int i = 0; i < settings->count; i++)
        if (!word_in(word_of(settings->items[i].name), list))
            settings->items[kept++] = settings->items[i];
    settings->count = kept;
}

/* A PDK defines its bins anew in each transistor's subcircuit, nearly always with the same values.
 */
static struct model *twin_of(struct model *latest, const setting_vector *settings) {
    enum { MOST_COMPARED = 64 };
    for (int tried = 0; latest && tried < MOST_COMPARED; latest = latest->earlier, tried++) {
        int same = 0;
        while (same < settings->count &&
               settings->items[same].value == latest->settings.items[same].value)
            same++;
        if (same == settings->count)
            return latest;
    }
    return NULL;
}

/* Without `syntax` after an error. */
static struct model *evaluate_model(struct builder *builder, struct scope *scope, struct card *card,
                                    bool is_bin) {
    struct model *model = NEW(builder->arena, struct model);
    const struct model_syntax *syntax =
        card_model(builder->job, builder->deck, scope->definition, card);
    if (!syntax || !evaluate_settings(&model->settings, builder, scope, &syntax->assignments))
        return model;
    mark_used(builder, card->id);
    if (is_bin) {
        settings_remove(&model->settings, "lmin lmax wmin wmax");
        if (!builder->latest_models)
            builder->latest_models =
                NEW_SPARSE_ARRAY(builder->arena, struct model *, builder->deck->id_count);
        struct model **latest = &builder->latest_models[card->id],
                     *twin = twin_of(*latest, &model->settings);
        if (twin)
            return twin;
        model->earlier = *latest;
        *latest = model;
    }
    model->name = format_string(builder->arena, "%s%.*s", scope->prefix, WORD(syntax->name));
    model->type = word_copy(builder->arena, syntax->type);
    model->number = builder->circuit->models.count;
    model->card = card;
    model->syntax = syntax;
    change_model(builder, model);
    PUSH(builder->arena, builder->circuit->models, model);
    return model;
}

static const struct model *model_in(struct builder *builder, struct scope *scope, struct card *card,
                                    bool is_bin) {
    const struct bindings *models = &scope->definition->models;
    struct cursor cursor = cursor_on(builder->job, builder->deck, card);
    if (!scope->models)
        scope->models = NEW_ARRAY(builder->arena, struct model *, models->latest.count);
    struct model **known = &scope->models[names_find(&models->names, cursor_take_name(&cursor))];
    if (!*known)
        *known = evaluate_model(builder, scope, card, is_bin);
    return (*known)->syntax ? *known : NULL;
}

__attribute__((nonnull)) const struct model *scope_model(struct builder *builder,
                                                         struct scope *scope, struct word name,
                                                         const setting_vector *instance) {
    for (struct scope *level = scope; level; level = enclosing(level)) {
        const struct definition *definition = level->definition;
        const struct binding *binding = active_binding(builder, level, &definition->models, name);
        if (binding)
            return model_in(builder, level, binding->card, false);
        if (!active_binding(builder, level, &definition->bins, name))
            continue;
        struct card *bin = choose_bin(builder, level, name, instance);
        return bin ? model_in(builder, level, bin, true) : NULL;
    }
    report_unknown(builder, scope, name, true);
    return NULL;
}

__attribute__((nonnull)) struct definition *
scope_subcircuit(struct builder *builder, struct scope *scope, struct word name) {
    for (struct scope *level = scope; level; level = enclosing(level)) {
        const struct binding *binding =
            active_binding(builder, level, &level->definition->subcircuits, name);
        if (binding)
            return binding->card->definition;
    }
    report_unknown(builder, scope, name, false);
    return NULL;
}

void visit_cards(struct builder *builder, struct scope *scope, card_visitor *visit, void *context) {
    const struct definition *definition = scope->definition;
    for (struct card *card = definition->first; card < definition->end && !builder->is_stopped;
         card++) {
        if (card->kind == CARD_SUBCKT) {
            card = card->definition->end - 1;
        } else if (card->kind < CARD_IF || card->kind > CARD_ELSE) {
            visit(builder, scope, card, context);
            card += card->plain_run;
        } else if (!card->branch || !card->branch->next) {
            return; /* no .endif, which has been reported */
        } else if (!branch_is_taken(builder, scope, card)) {
            card = card->branch->next - 1;
        }
    }
}
