/* The directives that are neither elements nor analyses. */
#include "circuit/scope.h"
#include "deck/stages.h"

static void set_option(struct builder *builder, struct word name, double value, const char *at) {
    const double absolute_zero = -273.15;
    struct circuit_options *options = &builder->circuit->options;
    const struct {
        const char *name;
        double *place;
    } places[] = {{"temp", &options->temperature},
                  {"tnom", &options->nominal_temperature},
                  {"gmin", &options->gmin},
                  {"scale", &options->scale},
                  {"defl", &options->default_length},
                  {"defw", &options->default_width},
                  {"defad", &options->default_drain_area},
                  {"defas", &options->default_source_area},
                  {"gshunt", &options->shunt_conductance},
                  {"cshunt", &options->shunt_capacitance}};
    if (word_in(name, "temp tnom") ? value <= absolute_zero : value < 0)
        job_error(builder->job, "value", at, "%.*s cannot be %g", WORD(name), value);
    if (word_is(name, "rshunt"))
        options->shunt_conductance = value > 0 ? 1 / value : 0;
    if (word_is(name, "wnflag"))
        options->bin_width = value != 0 ? BIN_BY_FINGER : BIN_BY_WHOLE_WIDTH;
    for (int i = 0; i < COUNT_OF(places); i++)
        if (word_is(name, places[i].name))
            *places[i].place = value;
}

void read_options(struct builder *builder, struct scope *scope, const struct card *card) {
    const struct directive_syntax *directive = card_directive(builder->job, builder->deck, card);
    double value;
    if (!directive)
        return;

    if (directive->values.count && evaluate(&value, builder, scope, directive->values.items[0]))
        set_option(builder, word_of("temp"), value, card->text);
    builder->has_temp_card |= directive->values.count > 0;
    EACH(option, directive->assignments)
        if (option->value && builder->has_temp_card && word_is(option->name, "temp"))
            continue; /* as in ngspice, .temp wins wherever it stands */
        else if (option->value && evaluate(&value, builder, scope, option->value))
            set_option(builder, option->name, value, option->name.text);
        else if (word_in(option->name, "rseries badmos3 scalm"))
            job_unsupported(builder->job, "unsupported-feature", option->name.text,
                            "option '%.*s' is not supported", WORD(option->name));
}

void change_options(struct builder *builder) {
    EACH(change, builder->circuit->variant->changes)
        if (change->kind == CHANGE_OPTION)
            set_option(builder, word_of(change->name), change->values.items[0], change->at);
}

/* It takes its initial current from the card itself, if both are in one subcircuit. */
static void expect_inductor(struct builder *builder, const struct scope *scope, struct word name) {
    if (name.text[0] != 'l' || word_contains(name, ":") || word_contains(name, ".")) {
        job_unsupported(
            builder->job, "unsupported-feature", name.text,
            "an initial current is supported only for an inductor of the same subcircuit");
        return;
    }
    PUSH(builder->arena, builder->later,
         (struct later){.kind = LATER_CONTROL,
                        .at = name.text,
                        .site = builder->job->call_site,
                        .name = word_copy(builder->arena, scope_element_name(builder, scope, name)),
                        .control = NEW(builder->arena, int)});
}

void read_node_values(struct builder *builder, struct scope *scope, const struct card *card) {
    const struct directive_syntax *directive = card_directive(builder->job, builder->deck, card);
    for (int i = 0; directive && i < directive->node_values.count; i++) {
        const struct node_value *entry = &directive->node_values.items[i];
        if (entry->holder)
            add_element(builder, scope, card, entry->holder);
        if (entry->is_current && card->kind == CARD_IC)
            expect_inductor(builder, scope, entry->node);
        if (entry->holder || entry->is_current || entry->other.length)
            continue;
        struct later later = {.kind = card->kind == CARD_IC ? LATER_INITIAL : LATER_GUESS,
                              .at = entry->node.text,
                              .name = scope_node_name(builder, scope, entry->node),
                              .site = builder->job->call_site};
        if (evaluate(&later.value, builder, scope, entry->value))
            PUSH(builder->arena, builder->later, later);
    }
}

void review_other_card(struct builder *builder, const struct card *card) {
    if (card->kind == CARD_UNKNOWN)
        report_unknown_directive(builder->job, card);
    else if (card->kind == CARD_FOREIGN && !card_is_alter(card))
        job_unsupported(builder->job, "unsupported-feature", card->text, "'.%.*s' is not supported",
                        WORD(card_keyword(card)));
}
