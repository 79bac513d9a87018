/* Each pin gets a source through a resistor, so that nothing floats and nothing is forced.
 * An op-amp is powered, and wired as a follower. */
#include "library/bench.h"

enum op_amp_pin { NON_INVERTING, INVERTING, POSITIVE_SUPPLY, NEGATIVE_SUPPLY, OUTPUT, OP_AMP_PINS };

static const struct {
    const char *node, *pin_names;
    const char *phrases[8]; /* in comments */
} op_amp_pins[OP_AMP_PINS] = {
    {"in",
     "in+ +in inp vinp vin+ ip non noninv plus pos",
     {"non-inv", "noninv", "non inv", "+in", "in+"}},
    {"out", "in- -in inn inm vinn vinm vin- im inv minus neg", {"inverting", "-in", "in-"}},
    {"vcc", "vcc vdd v+ +v vs+ +vs vp vpos vsp", {"positive", "v+", "+v", "vcc", "vdd", "+supply"}},
    {"vee",
     "vee vss v- -v vs- -vs vn vm vneg vsn",
     {"negative", "v-", "-v", "vee", "vss", "-supply"}},
    {"out", "out vout output vo o", {"output", "out"}},
};

struct word defined_name(const struct card *card) {
    struct word rest = card_text(card), name;
    word_take(&rest);
    name = word_take(&rest);
    return card->kind == CARD_SUBCKT ? card->definition->name : word_take_until(&name, '(');
}

static bool order_by_names(int order[OP_AMP_PINS], const struct definition *definition) {
    unsigned seen = 0;
    for (int pin = 0; pin < OP_AMP_PINS; pin++)
        for (int role = 0; role < OP_AMP_PINS; role++)
            if (word_in(definition->pins.items[pin], op_amp_pins[role].pin_names))
                order[pin] = role, seen |= 1U << role;
    return seen == (1U << OP_AMP_PINS) - 1;
}

/* The roles in the order of their first mention, if all five are mentioned. */
static bool order_in_text(int order[OP_AMP_PINS], struct word text) {
    unsigned seen = 0;
    int count = 0;
    for (const char *c = text.text; c < word_end(text) && count < OP_AMP_PINS; c++)
        for (int role = 0; role < OP_AMP_PINS && (c == text.text || !is_letter(c[-1])); role++)
            for (const char *const *phrase = op_amp_pins[role].phrases; *phrase; phrase++) {
                if (seen & 1U << role ||
                    !word_starts_with(word_between(c, word_end(text)), *phrase) ||
                    (role == INVERTING && c - text.text >= 4 &&
                     word_starts_with((struct word){c - 4, 3}, "non")))
                    continue;
                seen |= 1U << role;
                order[count++] = role;
            }
    return count == OP_AMP_PINS;
}

/* Vendors list the pins in the comments just above the header, or just below it. The list is
 * taken to be the fewest such lines that name all five. */
static bool order_by_comments(int order[OP_AMP_PINS], const struct deck *library,
                              const struct definition *definition) {
    enum { MOST_LINES = 16 };
    const struct source *source = source_holding(library->sources, definition->header->text);
    const char *header = definition->header->text, *start = header;
    for (int lines = 0; lines < MOST_LINES && start > source->text; lines++) {
        for (start--; start > source->text && start[-1] != '\n';)
            start--;
        if (*start != '*' && !is_blank(*start))
            break;
        if (order_in_text(order, word_between(start, header)))
            return true;
    }
    start = header + definition->header->length;
    struct word rest = word_between(start, source->text + source->size);
    word_take_until(&rest, '\n');
    for (int lines = 0;
         lines < MOST_LINES && rest.length && (rest.text[0] == '*' || is_blank(rest.text[0]));
         lines++)
        if (order_in_text(order, word_between(start, word_end(word_take_until(&rest, '\n')))))
            return true;
    return false;
}

static void write_follower(struct text *out, struct word name, const int order[OP_AMP_PINS]) {
    text_add(out, "vcc vcc 0 dc 5\nvee vee 0 dc -5\nvin in 0 dc 0.5 ac 1\nrload out 0 10k\nxdut");
    for (int pin = 0; pin < OP_AMP_PINS; pin++)
        text_printf(out, " %s", op_amp_pins[order[pin]].node);
    text_printf(out, " %.*s\n.op\n.dc vin -1 1 0.5\n.ac dec 2 1 100meg\n", WORD(name));
}

/* The first pins suit a transistor's collector, base and emitter. Later ones all differ. */
static double bias_of(int pin, struct word name) {
    static const double first[] = {3, 1.2, 0.1, -0.4};
    if (word_in(name, op_amp_pins[POSITIVE_SUPPLY].pin_names) ||
        word_in(name, op_amp_pins[NEGATIVE_SUPPLY].pin_names))
        return word_in(name, op_amp_pins[POSITIVE_SUPPLY].pin_names) ? 5
               : word_is(name, "vss")                                ? 0
                                                                     : -5;
    return pin < COUNT_OF(first) ? first[pin] : (pin * 7 % 23 - 8) / 10.0;
}

static void write_biases(struct text *out, const word_vector *pins, int count, double polarity) {
    for (int pin = 0; pin < count; pin++)
        text_printf(out, "vpin%d src%d 0 dc %g ac %g\nrpin%d src%d pin%d 100\n", pin + 1, pin + 1,
                    polarity * bias_of(pin, pins ? pins->items[pin] : word_of("")), 1.0 / (pin + 1),
                    pin + 1, pin + 1, pin + 1);
}

/* Both signs on the first two pins reach each region of a transistor of either polarity. */
static void write_analyses(struct text *out, int pin_count) {
    text_printf(out, ".op\n.dc vpin1 -4.9 5.1 2.5%s\n.ac dec 1 1 1g\n",
                pin_count > 1 ? " vpin2 -4.2 3.8 4" : "");
}

static void write_subcircuit_bench(struct text *out, const struct deck *library,
                                   const struct definition *definition) {
    int order[OP_AMP_PINS], count = definition->pins.count;
    if (count == OP_AMP_PINS &&
        (order_by_names(order, definition) || order_by_comments(order, library, definition))) {
        write_follower(out, definition->name, order);
        return;
    }
    write_biases(out, count ? &definition->pins : NULL, count ? count : 1, 1);
    text_add(out, "xdut");
    for (int pin = 0; pin < count; pin++)
        if (deck_is_ground(library, definition->pins.items[pin]))
            text_add(out, " 0");
        else
            text_printf(out, " pin%d", pin + 1);
    text_printf(out, " %.*s\n", WORD(definition->name));
    write_analyses(out, count);
}

static bool write_model_bench(struct text *out, struct job *job, const struct model_syntax *model) {
    static const struct {
        const char *types, *start;
        int pin_count;
    } devices[] = {{"d", "ddut pin1 pin2", 2},
                   {"npn pnp", "qdut pin1 pin2 pin3", 3},
                   {"njf pjf", "jdut pin1 pin2 pin3", 3},
                   {"nmos pmos", "mdut pin1 pin2 pin3 pin4", 4},
                   {"sw vswitch", "sdut pin1 pin3 pin2 pin4", 4},
                   {"csw iswitch", "rsense pin2 0 100\nwdut pin1 pin3 vpin2", 3},
                   {"r", "rdut pin1 pin2 1k", 2},
                   {"c", "cdut pin1 pin2 1n", 2},
                   {"l", "ldut pin1 pin2 1u", 2}};
    for (int i = 0; i < COUNT_OF(devices); i++) {
        if (!word_in(model->type, devices[i].types))
            continue;
        write_biases(out, NULL, devices[i].pin_count, model->type.text[0] == 'p' ? -1 : 1);
        text_printf(out, "%s %.*s\n", devices[i].start, WORD(model->name));
        write_analyses(out, devices[i].pin_count);
        return true;
    }
    return job_unsupported(job, "unsupported-model", model->name.text,
                           "'%.*s' is a model of type '%.*s', which is not supported",
                           WORD(model->name), WORD(model->type));
}

const char *bench_cards(struct job *job, struct deck *library, struct card *card) {
    struct text text = text_in(job->arena);
    job->sources = library->sources;
    if (card->kind == CARD_SUBCKT) {
        write_subcircuit_bench(&text, library, card->definition);
        return text.bytes;
    }
    const struct model_syntax *model = card_model(job, library, &library->top, card);
    return model && write_model_bench(&text, job, model) ? text.bytes : NULL;
}

struct deck *bench_deck(struct job *job, struct deck *library, const char *cards) {
    /* The second line stands where the report's copy has its .include, so that line numbers agree.
     */
    const char *text = format_string(job->arena, "bench\n*\n%s.end\n", cards);
    return deck_read_text(job, "<bench>", word_of(text), library->options, library);
}
