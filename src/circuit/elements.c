/* One element card in one scope becomes one element of the flat circuit. */
#include "circuit/scope.h"

#include <math.h>

enum { PLAIN_BATCH = 32 };

const struct setting *setting_find(const setting_vector *settings, const char *list) {
    for (int i = settings->count - 1; i >= 0; i--)
        if (word_in(word_of(settings->items[i].name), list))
            return &settings->items[i];
    return NULL;
}

double setting_or(const setting_vector *settings, const char *list, double absent) {
    const struct setting *setting = setting_find(settings, list);
    return setting ? setting->value : absent;
}

/* `number` is that of its flat name. */
static inline void append_as(struct builder *builder, int number, struct word name,
                             struct element element) {
    struct circuit *circuit = builder->circuit;
    if (number == circuit->elements.count)
        PUSH(builder->arena, circuit->elements, element);
    else
        job_error(builder->job, "duplicate", element.card->text,
                  "there is already an element '%.*s', at %s", WORD(name),
                  job_where(builder->job, circuit->elements.items[number].card->text));
}

static void append(struct builder *builder, const struct scope *scope, struct word name,
                   struct element element) {
    append_as(builder,
              names_intern(builder->arena, &builder->circuit->element_names,
                           scope_element_name(builder, scope, name)),
              name, element);
}

static inline int top_node(struct builder *builder, struct word name, uint32_t hash) {
    return deck_is_ground(builder->deck, name)
               ? GROUND
               : names_intern_hashed(builder->arena, &builder->circuit->nodes, name, hash);
}

/* At the top level a name is flat as it stands, so its look-up can be begun early. */
static void append_at_top(struct builder *builder, const struct card *cards,
                          const struct plain_element *plain, int count) {
    struct circuit *circuit = builder->circuit;
    uint32_t name_hashes[PLAIN_BATCH], node_hashes[PLAIN_BATCH][2];
    for (int i = 0; i < count; i++) {
        names_prefetch(&circuit->element_names, name_hashes[i] = name_hash(plain[i].name));
        for (int end = 0; end < 2; end++)
            names_prefetch(&circuit->nodes, node_hashes[i][end] = name_hash(plain[i].node[end]));
    }
    for (int i = 0; i < count; i++) {
        int from = top_node(builder, plain[i].node[0], node_hashes[i][0]),
            to = top_node(builder, plain[i].node[1], node_hashes[i][1]);
        append_as(builder,
                  names_intern_hashed(builder->arena, &circuit->element_names, plain[i].name,
                                      name_hashes[i]),
                  plain[i].name,
                  (struct element){&cards[i], NULL, plain[i].value, {from, to}, plain[i].kind});
    }
}

int add_plain_elements(struct builder *builder, struct scope *scope, const struct card *cards,
                       const struct card *end) {
    struct plain_element plain[PLAIN_BATCH];
    int count = 0;
    while (count < PLAIN_BATCH && cards + count < end &&
           card_plain_element(&plain[count], builder->deck, &cards[count]))
        mark_used(builder, cards[count++].id);
    if (!scope->call)
        append_at_top(builder, cards, plain, count);
    for (int i = 0; i < count && scope->call; i++) {
        struct element element = {
            .card = &cards[i], .value = plain[i].value, .kind = plain[i].kind};
        element.node[0] = scope_node(builder, scope, plain[i].node[0]);
        element.node[1] = scope_node(builder, scope, plain[i].node[1]);
        append(builder, scope, plain[i].name, element);
    }
    return count;
}

static bool check_waveform(struct builder *builder, const struct element_syntax *syntax,
                           const struct element_detail *detail) {
    const double *value = detail->arguments.items;
    for (int i = 2; i < detail->arguments.count; i++) {
        const char *at = syntax->values.items[i]->span.text;
        if (detail->shape == SHAPE_PWL && i % 2 == 0 && value[i] < value[i - 2])
            return job_error(builder->job, "waveform", at,
                             "the times of a PWL must rise, but %g follows %g", value[i],
                             value[i - 2]);
        if (((detail->shape == SHAPE_PULSE && i > 2) || detail->shape == SHAPE_EXP) && value[i] < 0)
            return job_error(builder->job, "waveform", at, "a duration cannot be negative");
    }
    return true;
}

static bool resolve_source(struct builder *builder, struct scope *scope,
                           const struct element_syntax *syntax, struct element *element,
                           struct element_detail *detail) {
    bool ok = true;
    detail->has_dc = syntax->value != NULL;
    if (syntax->value)
        ok &= evaluate(&element->value, builder, scope, syntax->value);
    if (syntax->ac_magnitude)
        ok &= evaluate(&detail->ac_magnitude, builder, scope, syntax->ac_magnitude);
    if (syntax->ac_phase)
        ok &= evaluate(&detail->ac_phase, builder, scope, syntax->ac_phase);
    detail->shape = syntax->shape;
    RESERVE(builder->arena, detail->arguments, syntax->values.count);
    EACH(value, syntax->values)
        ok &= evaluate(&detail->arguments.items[detail->arguments.count++], builder, scope, *value);
    return ok && check_waveform(builder, syntax, detail);
}

static bool resolve_model(struct builder *builder, struct scope *scope,
                          const struct element_syntax *syntax,
                          const struct element_syntax *as_written, struct element_detail *detail) {
    static const char *const types[ELEMENT_KIND_COUNT] = {[ELEMENT_RESISTOR] = "r",
                                                          [ELEMENT_CAPACITOR] = "c",
                                                          [ELEMENT_INDUCTOR] = "l",
                                                          [ELEMENT_DIODE] = "d",
                                                          [ELEMENT_BJT] = "npn pnp",
                                                          [ELEMENT_JFET] = "njf pjf",
                                                          [ELEMENT_MOSFET] = "nmos pmos vdmos",
                                                          [ELEMENT_VOLTAGE_SWITCH] = "sw vswitch",
                                                          [ELEMENT_CURRENT_SWITCH] = "csw iswitch"};
    const struct model *model = detail->model =
        syntax == as_written ? scope_model(builder, scope, syntax->model, &detail->settings)
                             : model_after_change(builder, scope, as_written, &detail->settings);
    if (!model || word_in(word_of(model->type), types[syntax->kind]))
        return model != NULL;
    if (!word_in(word_of(model->type), SOLVED_MODEL_TYPES))
        return job_unsupported(builder->job, "unsupported-model", syntax->model.text,
                               "'%s' is a model of type '%s', which is not supported", model->name,
                               model->type);
    return job_error(builder->job, "model-type", syntax->model.text,
                     "'%.*s' cannot use '%s', a model of type '%s'", WORD(syntax->name),
                     model->name, model->type);
}

static bool resolve_law(struct builder *builder, struct scope *scope,
                        const struct element_syntax *syntax, struct element *element,
                        struct element_detail *detail) {
    if (syntax->kind <= ELEMENT_INDUCTOR)
        return resolve_passive(builder, scope, syntax, element, detail);
    bool is_source =
        syntax->kind == ELEMENT_VOLTAGE_SOURCE || syntax->kind == ELEMENT_CURRENT_SOURCE;
    if (syntax->form != FORM_PLAIN ||
        (syntax->value && syntax->kind != ELEMENT_COUPLING && !syntax->shape &&
         expr_is_behavioural(syntax->value) && !is_source))
        return resolve_formula_source(builder, scope, syntax, element, detail);
    if (is_source)
        return resolve_source(builder, scope, syntax, element, detail);
    if (syntax->value && !evaluate(&element->value, builder, scope, syntax->value))
        return false;
    if (syntax->value && syntax->kind == ELEMENT_COUPLING && fabs(element->value) > 1)
        job_warn(builder->job, "coupling", syntax->value->span.text,
                 "a coupling factor of %g is not physical", element->value);
    return true;
}

static void connect(struct builder *builder, struct scope *scope,
                    const struct element_syntax *syntax, struct element *element,
                    struct element_detail *detail) {
    EACH(node, syntax->nodes)
        PUSH(builder->arena, detail->nodes, scope_node(builder, scope, *node));
    const char *letters = terminal_letters(syntax->kind);
    if (*letters && is_metered(builder, scope, syntax->name))
        for (int i = 0; i < metered_terminal_count(element); i++)
            detail->nodes.items[i] =
                add_ammeter(builder, scope,
                            (struct ammeter){.card = element->card, .terminal = {letters + i, 1}},
                            syntax->name, detail->nodes.items[i]);
    for (int i = 0; i < 2 && i < detail->nodes.count; i++)
        element->node[i] = detail->nodes.items[i];
    if (detail->formula)
        return;
    RESERVE(builder->arena, detail->controls, syntax->controls.count);
    EACH(control, syntax->controls) {
        struct later later = {
            .kind = LATER_CONTROL,
            .at = control->text,
            .site = builder->job->call_site,
            .name = word_copy(builder->arena, scope_element_name(builder, scope, *control)),
            .control = &detail->controls.items[detail->controls.count++],
            .needs_inductor = syntax->kind == ELEMENT_COUPLING};
        PUSH(builder->arena, builder->later, later);
    }
}

void add_element(struct builder *builder, struct scope *scope, const struct card *card,
                 const struct element_syntax *syntax) {
    if (syntax->unsupported) {
        job_unsupported(builder->job, "unsupported-device", card->text,
                        "'%.*s' is %s, which is not supported", WORD(syntax->name),
                        syntax->unsupported);
        builder->has_lost_elements = true;
        return;
    }
    const struct element_syntax *as_written = syntax;
    syntax = changed_element(builder, scope, syntax);
    struct element_detail *detail = NEW(builder->arena, struct element_detail);
    builder->circuit->has_details = true;
    struct element element = {.card = card, .detail = detail, .kind = syntax->kind};
    bool ok = evaluate_settings(&detail->settings, builder, scope, &syntax->assignments);
    const struct setting *own_copies = setting_find(&detail->settings, "m");
    detail->call_copies = scope->copies;
    detail->copies = scope->copies * (own_copies ? own_copies->value : 1);
    if (ok && own_copies && own_copies->value <= 0)
        ok = job_error(builder->job, "value", own_copies->at, "m= must be positive");
    if (syntax->model.length)
        ok &= resolve_model(builder, scope, syntax, as_written, detail);
    if (ok)
        resolve_law(builder, scope, syntax, &element, detail);
    connect(builder, scope, syntax, &element, detail);
    append(builder, scope, syntax->name, element);
}
