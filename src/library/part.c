/* A part's structure: its pins, and the elements behind them. */
#include "library/part.h"

#include "library/bench.h"

#include <math.h>

struct word defined_name(const struct card *card) {
    struct word rest = card_text(card), name;
    word_take(&rest);
    name = word_take(&rest);
    return card->kind == CARD_SUBCKT ? card->definition->name : word_take_until(&name, '(');
}

struct word pin_name(const struct library_part *part, int pin) {
    return part->definition ? part->definition->pins.items[pin]
                            : word_of(format_string(part->job->arena, "%d", pin + 1));
}

int pin_on(const struct library_part *part, int terminal) {
    for (int pin = 0; pin < part->pin_count; pin++)
        if (part->terminals[pin] == terminal)
            return pin;
    return NOT_FOUND;
}

void connect_pins(struct library_part *part, const int *pins, int count, int rest) {
    for (int pin = 0; pin < part->pin_count; pin++)
        part->terminals[pin] = rest;
    for (int terminal = 0; terminal < count; terminal++)
        part->terminals[pins[terminal]] = terminal;
}

static struct circuit *build_alone(struct job *job, struct library_part *part, const char *cards) {
    struct deck *deck = bench_deck(job, part->library, cards);
    return deck ? circuit_build(job, job->arena, deck, NEW(job->arena, struct variant)) : NULL;
}

static double literal_or(const struct model_syntax *model, const char *name, double absent) {
    const struct expr *expr = assignment_value(&model->assignments, name);
    double value;
    return expr && expr_literal(&value, expr) ? value : absent;
}

static double size_within(const struct model_syntax *model, const char *least, const char *most,
                          double usual) {
    double low = literal_or(model, least, 0), high = literal_or(model, most, INFINITY);
    return usual > low && usual < high ? usual : fmin(fmax(2 * low, high / 1e6), (low + high) / 2);
}

/* SPICE's default of 100 um suits no chip's transistor, and lies outside most bins. */
static const char *channel_size(struct library_part *part) {
    struct job quiet = job_trial(part->job);
    if (literal_or(part->model, "level", 1) <= 3)
        return "";
    const struct circuit *empty = build_alone(&quiet, part, "r1 1 0 1\n");
    double scale = empty ? empty->options.scale : 1;
    return format_string(part->job->arena, " l=%g w=%g",
                         size_within(part->model, "lmin", "lmax", 1e-6) / scale,
                         size_within(part->model, "wmin", "wmax", 1e-5) / scale);
}

static bool open_model(struct library_part *part) {
    static const struct {
        const char *types;
        char letter;
        int pin_count;
        const char *arguments;
    } devices[] = {{"d", 'd', 2, ""},           {"npn pnp lpnp", 'q', 3, ""},
                   {"njf pjf", 'j', 3, ""},     {"nmos pmos", 'm', 4, NULL},
                   {"vdmos", 'm', 3, ""},       {"sw vswitch", 's', 4, ""},
                   {"csw iswitch", 'w', 3, ""}, {"r", 'r', 2, ""},
                   {"c", 'c', 2, ""},           {"l", 'l', 2, ""}};
    const struct model_syntax *model = part->model;
    for (int i = 0; i < COUNT_OF(devices); i++)
        if (word_in(model->type, devices[i].types)) {
            part->letter = devices[i].letter;
            part->pin_count = devices[i].pin_count;
            part->arguments = devices[i].arguments ? devices[i].arguments : channel_size(part);
            return true;
        }
    return job_unsupported(part->job, "unsupported-model", model->name.text,
                           "'%.*s' is a model of type '%.*s', which is not supported",
                           WORD(model->name), WORD(model->type));
}

static struct census take_census(const struct circuit *circuit, int first) {
    struct census census = {
        .elements = circuit->elements.count - first, .is_passive = true, .is_linear = true};
    for (int i = first; i < circuit->elements.count; i++) {
        const struct element *element = &circuit->elements.items[i];
        bool is_storage = element->detail && element->detail->is_storage;
        bool is_plain = element->kind <= ELEMENT_COUPLING || element->kind == ELEMENT_LINE;
        bool is_ammeter = element->kind == ELEMENT_VOLTAGE_SOURCE && element->value == 0;
        census.of_kind[element->kind]++;
        census.transistors += element->kind >= ELEMENT_BJT && element->kind <= ELEMENT_MOSFET;
        census.sources += element->kind >= ELEMENT_VOLTAGE_SOURCE &&
                          element->kind <= ELEMENT_FORMULA_CURRENT && !is_storage && !is_ammeter;
        census.is_passive &= is_plain || is_storage || is_ammeter;
        census.uses_ground |= element->kind != ELEMENT_COUPLING &&
                              (element->node[0] == GROUND || element->node[1] == GROUND);
        census.is_linear &= is_plain || is_ammeter;
    }
    EACH(model, circuit->models)
        census.has_flicker_noise |= setting_or(&(*model)->settings, "kf", 0) > 0;
    return census;
}

/* Cards warn only when they are first read, which is here. Errors come again from the benches. */
static void dissect(struct library_part *part) {
    struct arena *arena = part->job->arena;
    struct job building = job_trial(part->job), warnings = job_trial(part->job);
    struct text cards = text_in(arena);
    struct text nodes = text_in(arena);
    /* The capacitors make a node of each pin, and a circuit of an empty part. */
    for (int pin = 0; pin <= part->pin_count; pin++) {
        text_printf(&nodes, " pin%d", pin);
        text_printf(&cards, "c%d pin%d 0 1\n", pin, pin);
    }
    text_add(&cards, part_on_nodes(part, nodes.bytes));
    part->circuit = build_alone(&building, part, cards.bytes);
    EACH(diagnostic, building.diagnostics)
        if (diagnostic->severity != SEVERITY_ERROR)
            PUSH(arena, warnings.diagnostics, *diagnostic);
    job_adopt(part->job, &warnings);
    if (!part->circuit)
        return;
    part->census = take_census(part->circuit, part->pin_count + 1);
    part->pin_nodes = NEW_ARRAY(arena, int, part->pin_count);
    for (int pin = 0; pin < part->pin_count; pin++) {
        int node = circuit_find_node(part->circuit, word_of(format_string(arena, "pin%d", pin)));
        part->pin_nodes[pin] = pin_is_ground(part, pin) ? GROUND : node;
        part->census.uses_ground &= !pin_is_ground(part, pin);
    }
}

bool part_open(struct library_part *out, struct job *job, struct deck *library, struct card *card,
               struct declaration declared) {
    *out = (struct library_part){.job = job,
                                 .library = library,
                                 .card = card,
                                 .name = defined_name(card),
                                 .declared = declared,
                                 .letter = 'x',
                                 .arguments = "",
                                 .polarity = 1};
    job->sources = library->sources;
    if (card->kind == CARD_SUBCKT) {
        out->definition = card->definition;
        out->pin_count = card->definition->pins.count;
        out->roles = pin_roles(job->arena, library, card->definition);
    } else if (!(out->model = card_model(job, library, &library->top, card)) || !open_model(out)) {
        return false;
    }
    if (declared.parameters)
        out->arguments = format_string(job->arena, " %s", declared.parameters);
    out->terminals = NEW_ARRAY(job->arena, int, out->pin_count);
    dissect(out);
    return true;
}
