/* Cards to the flat circuit: walks the hierarchy from the top, one scope for each call. */
#include "circuit/scope.h"

#include "deck/edit.h"

#include <math.h>

static void expand(struct builder *builder, struct scope *scope);

struct builder builder_for(struct job *job, struct circuit *circuit) {
    return (struct builder){.job = job,
                            .arena = circuit->arena,
                            .circuit = circuit,
                            .deck = circuit->deck,
                            .name = text_in(circuit->arena)};
}

struct circuit *circuit_outline(struct job *job, struct arena *arena, struct deck *deck,
                                const struct variant *variant) {
    double temperature = dialect_rules(deck->dialect)->temperature;
    struct circuit *circuit = NEW(arena, struct circuit);
    *circuit =
        (struct circuit){.arena = arena,
                         .deck = deck,
                         .variant = variant,
                         .uses = NEW_ARRAY(arena, int, deck->id_count),
                         .options = {temperature, temperature, .gmin = DEFAULT_GMIN, .scale = 1,
                                     .default_length = 1e-4, .default_width = 1e-4}};
    struct builder builder = builder_for(job, circuit);
    struct scope *library =
        deck->library ? scope_create(&builder, &deck->library->top, NULL, NULL) : NULL;
    circuit->top = scope_create(&builder, &deck->top, library, NULL);
    names_intern(arena, &circuit->nodes, word_of("0"));
    return circuit;
}

/* gf180's transistors declare m and never use it. */
static void review_copies(struct builder *builder, struct scope *scope) {
    const struct assignment *copies = assignment_find(&scope->call->assignments, "m");
    double count;
    if (!copies || passed_slot(scope, copies)->state != UNEVALUATED ||
        !evaluate_passed(&count, builder, scope, copies) || count == 1)
        return;
    job_warn(builder->job, "unused-parameter", copies->name.text,
             "m=%g makes no copies here, as in ngspice: '%.*s' declares a parameter m, and does "
             "not use it",
             count, WORD(scope->definition->name));
    job_hint(builder->job, "call a subcircuit of your own with m=, and let that call this one");
}

static void review_call(struct builder *builder, const struct scope *scope) {
    const struct definition *definition = scope->definition;
    for (int i = 0; i < definition->pins.count; i++) {
        struct word pin = definition->pins.items[i], node = scope->call->nodes.items[i];
        if (definition_is_ground(builder->deck, definition, pin) &&
            !same_string(scope_node_name(builder, scope->caller, node), "0"))
            job_warn(builder->job, "grounded-pin", node.text,
                     "pin '%.*s' of '%.*s' is ground by its name, so it is not connected to '%.*s'",
                     WORD(pin), WORD(definition->name), WORD(node));
    }
    for (int i = 0; i < scope->call->assignments.count; i++) {
        struct word name = scope->call->assignments.items[i].name;
        struct suggestion suggestion = {.wanted = name};
        if (scope->parameters[definition->parameters.latest.count + i].state != UNEVALUATED ||
            bindings_find(&definition->parameters, name) || word_is(name, "m") ||
            deck_overrides(builder->deck, name))
            continue;
        suggestion_offer_all(&suggestion, &definition->parameters.names);
        job_warn(builder->job, "unused-parameter", name.text, "'%.*s' has no parameter '%.*s'",
                 WORD(definition->name), WORD(name));
        job_suggest(builder->job, &suggestion);
    }
    if (builder->deck->dialect == HSPICE && !builder->deck->has_parhier_local)
        EACH(binding, definition->parameters.latest)
            if (definition_parameter(&builder->deck->top, (*binding)->name))
                job_warn(builder->job, "dialect", (*binding)->name.text,
                         builder->deck->globals_win
                             ? "the top level's '%.*s' overrides this one, as with HSPICE's "
                               "default; .option PARHIER=LOCAL changes that"
                             : "the local '%.*s' is used, as with HSPICE's PARHIER=LOCAL; with "
                               "--dialect hspice the global one is",
                         WORD((*binding)->name));
}

static bool can_call(struct builder *builder, const struct scope *caller,
                     const struct element_syntax *call, const struct definition *definition) {
    if (definition->is_broken)
        return job_error(builder->job, "broken-subcircuit", call->model.text,
                         "subcircuit '%.*s', at %s, has errors", WORD(call->model),
                         job_where(builder->job, definition->header->text));
    if (call->nodes.count != definition->pins.count)
        return job_error(builder->job, "pin-count", call->name.text,
                         "'%.*s' has %d nodes, but subcircuit '%.*s', at %s, has %d pins",
                         WORD(call->name), call->nodes.count, WORD(call->model),
                         job_where(builder->job, definition->header->text), definition->pins.count);
    /* Conditions can hide a hierarchy that doubles at each level, so deep calls weigh more. */
    enum { DEEP = 10, WEIGHT_OF_A_DEEP_CALL = 100 };
    if (builder->has_uncounted_calls && caller->depth >= DEEP)
        builder->expanded += WEIGHT_OF_A_DEEP_CALL - 1;
    builder->is_stopped |=
        !job_within(builder->job, LIMIT_SUBCKT_DEPTH, caller->depth + 1, call->name.text);
    return !builder->is_stopped;
}

static void expand_call(struct builder *builder, struct scope *caller, const struct card *card,
                        const struct element_syntax *call) {
    struct job *job = builder->job;
    struct definition *definition = scope_subcircuit(builder, caller, call->model);
    if (!definition || !can_call(builder, caller, call, definition)) {
        builder->has_lost_elements = true;
        return;
    }
    struct scope *scope = scope_create(builder, definition, caller, call);
    int known = builder->instances.list.count;
    if (names_intern(builder->arena, &builder->instances, word_of(scope->prefix)) != known) {
        job_error(job, "duplicate", call->name.text, "there is already an element '%.*s'",
                  WORD(call->name));
        return;
    }
    const struct assignment *copies = assignment_find(&call->assignments, "m");
    double count = 1;
    if (copies && !bindings_find(&definition->parameters, word_of("m")) &&
        evaluate_passed(&count, builder, scope, copies)) {
        scope->copies *= count;
        if (count <= 0)
            job_error(job, "value", copies->text.text, "m= must be positive");
    }
    mark_used(builder, definition->header->id);
    scope->metered_card = is_metered(builder, caller, call->name) ? card : NULL;
    const struct call_site *outer = job->call_site;
    job->call_site = &scope->site;
    expand(builder, scope);
    job->call_site = outer;
    review_copies(builder, scope);
    review_call(builder, scope);
}

static void count_elements(struct builder *builder, const struct card *card, int count) {
    enum { CHECK_CLOCK_EVERY = 1 << 16 };
    builder->expanded += count;
    builder->is_stopped =
        !job_within(builder->job, LIMIT_ELEMENTS, (double)builder->expanded, card->text) ||
        (builder->expanded % CHECK_CLOCK_EVERY < count && job_timed_out(builder->job));
}

static void expand_element_card(struct builder *builder, struct scope *scope, struct card *card) {
    mark_used(builder, card->id);
    count_elements(builder, card, 1);
    const struct element_syntax *syntax =
        card_element(builder->job, builder->deck, scope->definition, card);
    if (!syntax)
        builder->has_lost_elements = true;
    else if (syntax->kind == ELEMENT_SUBCIRCUIT)
        expand_call(builder, scope, card, syntax);
    else if (!syntax->parts.count)
        add_element(builder, scope, card, syntax);
    for (int i = 0; syntax && i < syntax->parts.count; i++)
        add_element(builder, scope, card, syntax->parts.items[i]);
}

static void expand_element_cards(struct builder *builder, struct scope *scope, struct card *card) {
    for (const struct card *end = card + 1 + card->plain_run; card < end && !builder->is_stopped;) {
        int count = scope->copies == 1 && !builder->circuit->variant->changes.count
                        ? add_plain_elements(builder, scope, card, end)
                        : 0;
        if (count)
            count_elements(builder, card, count);
        else
            expand_element_card(builder, scope, card);
        card += count ? count : 1;
    }
}

static void expand_card(struct builder *builder, struct scope *scope, struct card *card,
                        void *context) {
    (void)context;
    if (card->kind == CARD_ELEMENT)
        expand_element_cards(builder, scope, card);
    else if (card->kind == CARD_IC || card->kind == CARD_NODESET)
        read_node_values(builder, scope, card);
    else if (card->kind == CARD_OPTIONS && scope->call)
        read_options(builder, scope, card);
    else
        review_other_card(builder, card);
}

static void expand(struct builder *builder, struct scope *scope) {
    visit_cards(builder, scope, expand_card, NULL);
}

static void note_temperature_sweep(struct circuit *circuit, const struct card *card) {
    if (card && word_is(card_keyword(card), "dc") && !circuit->variant->only)
        for (struct word rest = card_text(card); rest.length;)
            circuit->sweeps_temperature |= word_is(word_take(&rest), "temp");
}

/* Temperatures come first, because values may depend on them. */
static void prepare_card(struct builder *builder, struct scope *scope, struct card *card,
                         void *context) {
    (void)context;
    if (card->kind == CARD_OPTIONS || card->kind == CARD_TEMP) {
        read_options(builder, scope, card);
    } else if (card->kind == CARD_ANALYSIS) {
        note_temperature_sweep(builder->circuit, card);
    }
}

static void override_values(struct builder *builder) {
    EACH(override, builder->circuit->variant->overrides) {
        int number = override->kind == TARGET_ELEMENT
                         ? require_element(builder, word_of(override->name), override->at)
                         : NOT_FOUND;
        if (number == NOT_FOUND)
            continue;
        struct element *element = &builder->circuit->elements.items[number];
        if (element->kind > ELEMENT_CCVS || strchr(element_name(builder->circuit, number), '.'))
            job_unsupported(builder->job, "unsupported-analysis", override->at,
                            "stepping '%s' is not supported: only the value of a linear element at "
                            "the top level",
                            override->name);
        else if (builder->deck->starts_up && (element->kind == ELEMENT_VOLTAGE_SOURCE ||
                                              element->kind == ELEMENT_CURRENT_SOURCE))
            job_unsupported(
                builder->job, "unsupported-analysis", override->at,
                "stepping a source is not supported together with startup; step a parameter");
        else if (element->kind == ELEMENT_RESISTOR && override->value == 0)
            job_error(builder->job, "value", override->at,
                      "a resistance cannot be stepped through 0");
        element->value = override->value;
        if (element->detail)
            element->detail->has_dc = true;
    }
}

static void review_defines(struct builder *builder) {
    const struct deck *deck = builder->deck;
    EACH(binding, deck->top.parameters.latest)
        if (!(*binding)->card && !(*binding)->earlier && !builder->circuit->uses[(*binding)->id])
            job_warn(builder->job, "unused-parameter", NULL,
                     "-D %.*s: the deck has no such parameter", WORD((*binding)->name));
}

/* NULL after an error. */
static struct deck *deck_of_variant(struct job *job, struct arena *arena, struct deck *deck,
                                    const struct variant *variant) {
    deck = variant->deck ? variant->deck : deck;
    EACH(override, variant->overrides)
        if (override->kind == TARGET_SETTING && deck && !deck->is_cut_short) {
            struct word name = word_of(override->name), owner = word_take_until(&name, ':');
            deck = deck_with_setting(job, arena, deck, owner, name, override->value, override->at);
        }
    return deck;
}

struct circuit *circuit_build(struct job *job, struct arena *arena, struct deck *deck,
                              const struct variant *variant) {
    if (!(deck = deck_of_variant(job, arena, deck, variant)))
        return NULL;
    struct circuit *circuit = circuit_outline(job, arena, deck, variant);
    struct builder builder = builder_for(job, circuit);
    if (deck->is_cut_short || !hierarchy_is_sane(&builder))
        return NULL;
    if (circuit->top->caller)
        visit_cards(&builder, circuit->top->caller, prepare_card, NULL);
    visit_cards(&builder, circuit->top, prepare_card, NULL);
    const struct override *temperature =
        variant_override(variant, TARGET_TEMPERATURE, word_of("temp"));
    if (temperature)
        circuit->options.temperature = temperature->value;
    change_options(&builder);
    EACH(card, variant->analyses)
        note_temperature_sweep(circuit, *card);
    names_reserve(arena, &circuit->element_names, deck->top_element_count);
    names_reserve(arena, &circuit->nodes, deck->top_element_count / 5 * 3);
    EXPECT(arena, circuit->element_names.list, deck->top_element_count);
    EXPECT(arena, circuit->elements, deck->top_element_count);
    plan_ammeters(&builder);
    expand(&builder, circuit->top);
    if (builder.is_stopped)
        return NULL;
    override_values(&builder);
    read_analyses(&builder);
    resolve_later_names(&builder);
    review_defines(&builder);
    if (circuit->nodes.list.count < 2 && deck->lacks_include)
        return NULL;
    if (!job->error_count && circuit->nodes.list.count < 2)
        job_error(job, "empty", NULL,
                  circuit->elements.count ? "the circuit has no node but ground"
                                          : "the deck has no elements");
    return job->error_count ? NULL : circuit;
}
