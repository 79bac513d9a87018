/* The current into a terminal of a transistor, or a pin of a subcircuit, is that of a source of 0 V
 * in series with it. Such a source adds no unknown, works in every analysis, and can be given to
 * the reference too. Only what some output names gets one. */
#include "circuit/scope.h"

const char *terminal_letters(enum element_kind kind) {
    return kind == ELEMENT_BJT                              ? "cbes"
           : kind == ELEMENT_JFET || kind == ELEMENT_MOSFET ? "dgsb"
                                                            : "";
}

static void want(struct builder *builder, struct word name) {
    if (name.length > 2 && (name.text[1] == '.' || name.text[1] == ':') && name.text[0] != 'x')
        name = (struct word){name.text + 2, name.length - 2};
    char *path = word_copy(builder->arena, name);
    for (char *c = path; (c = strchr(c, ':'));)
        *c = '.';
    for (int i = 0; i < CALL_PREFIX_COUNT; i++)
        names_intern(builder->arena, &builder->metered,
                     word_of(format_string(builder->arena, "%s%s", call_prefixes[i], path)));
}

struct word without_last_level(struct word path) {
    while (path.length && !strchr(".:", path.text[--path.length]))
        continue;
    return path;
}

static void want_those_of(struct builder *builder, const struct card *card) {
    const char *end = word_end(card_text(card));
    for (const char *c = card->text, *name = c; c < end; c++) {
        struct word rest = word_between(c + 1, end), function = word_between(name, c);
        if (*c == '@') {
            struct word element = word_take_until(&rest, '[');
            if (rest.length && strchr("icp", rest.text[0]) &&
                word_in(word_take_until(&rest, ']'), "i ic ib ie id ig is current p power"))
                want(builder, element);
        } else if (*c == '(' && function.length) {
            enum probe_kind kind = device_probe_named(function).kind;
            struct word element = word_trim(word_take_until(&rest, ')'));
            if (kind == PROBE_PIN_CURRENT ||
                (word_is(function, "i") && word_contains(element, ":")))
                want(builder, without_last_level(element));
            else if (kind == PROBE_TERMINAL_CURRENT || kind == PROBE_POWER)
                want(builder, element);
        }
        name = is_letter(*c) || is_digit(*c) || *c == '_' ? name : c + 1;
    }
}

void plan_ammeters(struct builder *builder) {
    if (builder->circuit->variant->ammeters == AMMETERS_NOWHERE)
        return;
    EACH_NOTABLE(card, builder->deck)
        if (card_names_outputs(card))
            want_those_of(builder, card);
}

bool is_metered(struct builder *builder, const struct scope *scope, struct word name) {
    if (builder->circuit->variant->ammeters == AMMETERS_EVERYWHERE &&
        (name.text[0] != 'x' || !*scope->prefix))
        return true;
    return builder->metered.list.count &&
           names_find(&builder->metered, word_of(format_string(builder->arena, "%s%.*s",
                                                               scope->prefix, WORD(name)))) !=
               NOT_FOUND;
}

int add_ammeter(struct builder *builder, const struct scope *scope, struct ammeter ammeter,
                struct word owner, int node) {
    struct circuit *circuit = builder->circuit;
    struct arena *arena = builder->arena;
    const char *own =
        format_string(arena, HELPER_PREFIX "%.*s_%.*s", WORD(owner), WORD(ammeter.terminal));
    int inner = names_intern(arena, &circuit->nodes,
                             word_of(format_string(arena, "%s%s", scope->prefix, own)));
    ammeter.owner = format_string(arena, "%s%.*s", scope->prefix, WORD(owner));
    ammeter.element =
        names_intern(arena, &circuit->element_names,
                     scope_element_name(builder, scope, word_of(format_string(arena, "v%s", own))));
    if (ammeter.element != circuit->elements.count)
        return node; /* its owner is defined twice, which is reported */
    PUSH(arena, circuit->elements,
         (struct element){ammeter.card, NULL, 0, {node, inner}, ELEMENT_VOLTAGE_SOURCE});
    PUSH(arena, circuit->ammeters, ammeter);
    return inner;
}

const struct ammeter *ammeter_of(const struct circuit *circuit, int element) {
    int low = 0, high = circuit->ammeters.count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (circuit->ammeters.items[middle].element < element)
            low = middle + 1;
        else
            high = middle;
    }
    return low < circuit->ammeters.count && circuit->ammeters.items[low].element == element
               ? &circuit->ammeters.items[low]
               : NULL;
}

int terminal_ammeter(const struct circuit *circuit, int element, int terminal) {
    const struct element *device = &circuit->elements.items[element];
    if (!*terminal_letters(device->kind))
        return NOT_FOUND;
    /* They come just before their device. */
    const struct ammeter *ammeter =
        ammeter_of(circuit, element - metered_terminal_count(device) + terminal);
    return ammeter && ammeter->card == device->card ? ammeter->element : NOT_FOUND;
}
