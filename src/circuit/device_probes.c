/* What outputs can ask of a device or a subcircuit: the current into a terminal, the voltage
 * between two, the power taken in, and the quantities of an operating point. The circuit is whole
 * by now. */
#include "circuit/binder.h"

const char *const call_prefixes[CALL_PREFIX_COUNT] = {"", "x", "x\xc2\xa7"};

static struct operand voltage_between(struct binder *binder, int plus, int minus, bool for_power) {
    const struct circuit *circuit = binder->builder->circuit;
    return bind_input(binder, (struct input){.kind = INPUT_VOLTAGE,
                                             .is_for_power = for_power,
                                             .name = node_name(circuit, plus),
                                             .second_name = node_name(circuit, minus)});
}

static struct operand current_of(struct binder *binder, int element, enum part part,
                                 const char *at) {
    return bind_input(binder,
                      (struct input){.kind = INPUT_CURRENT,
                                     .part = part,
                                     .name = element_name(binder->builder->circuit, element),
                                     .at = at});
}

static struct operand refuse(struct binder *binder, struct word name, const char *what,
                             struct word which) {
    job_error(binder->builder->job, "no-quantity", name.text, "'%.*s' has no %s '%.*s'", WORD(name),
              what, WORD(which));
    return bind_failure(binder);
}

static int terminal_count(const struct element *element) {
    return element->detail && *terminal_letters(element->kind) ? metered_terminal_count(element)
                                                               : 2;
}

/* NOT_FOUND if it has none such. */
static int terminal_number(const struct element *element, struct word terminal) {
    const char *letters = *terminal_letters(element->kind) ? terminal_letters(element->kind)
                          : element->kind == ELEMENT_DIODE ? "ak"
                                                           : "";
    if (terminal.length != 1)
        return NOT_FOUND;
    char letter = terminal.text[0];
    int number = is_digit(letter)                                  ? letter - '1'
                 : element->kind == ELEMENT_DIODE && letter == 'd' ? 0
                 : strchr(letters, letter) ? (int)(strchr(letters, letter) - letters)
                                           : NOT_FOUND;
    return number < terminal_count(element) ? number : NOT_FOUND;
}

static int terminal_node(const struct circuit *circuit, int element, int terminal) {
    const struct element *device = &circuit->elements.items[element];
    int ammeter = terminal_ammeter(circuit, element, terminal);
    return ammeter != NOT_FOUND ? circuit->elements.items[ammeter].node[0]
           : terminal < 2       ? device->node[terminal]
                                : device->detail->nodes.items[terminal];
}

static struct operand terminal_current(struct binder *binder, struct word name, int element,
                                       int terminal, enum part part) {
    const struct circuit *circuit = binder->builder->circuit;
    int ammeter = terminal_ammeter(circuit, element, terminal);
    if (ammeter != NOT_FOUND)
        return current_of(binder, ammeter, part, name.text);
    if (*terminal_letters(circuit->elements.items[element].kind)) {
        job_error(binder->builder->job, "no-current", name.text,
                  "the currents of '%.*s' are known only where an output of the deck names them",
                  WORD(name));
        return bind_failure(binder);
    }
    if (terminal && part != PART_WHOLE)
        return refuse(binder, name, "part of a phasor at terminal", word_of("2"));
    struct operand current = current_of(binder, element, part, name.text);
    return terminal ? bind_operation(binder, OP_MULTIPLY, constant_operand(-1), current) : current;
}

static struct operand plus_product(struct binder *binder, struct operand sum, struct operand volts,
                                   struct operand amperes) {
    struct operand product = bind_operation(binder, OP_MULTIPLY, volts, amperes);
    return is_constant(sum) ? product : bind_operation(binder, OP_ADD, sum, product);
}

static struct operand device_power(struct binder *binder, struct word name, int element) {
    const struct circuit *circuit = binder->builder->circuit;
    const struct element *device = &circuit->elements.items[element];
    int last = terminal_count(device) - 1;
    struct operand sum = constant_operand(0);
    for (int i = 0; i < last && !binder->failed; i++)
        sum = plus_product(binder, sum,
                           voltage_between(binder, terminal_node(circuit, element, i),
                                           terminal_node(circuit, element, last), true),
                           terminal_current(binder, name, element, i, PART_WHOLE));
    return sum;
}

static bool belongs_to_call(const struct ammeter *ammeter, struct word call) {
    for (int i = 0; i < CALL_PREFIX_COUNT && ammeter->card->text[0] == 'x'; i++) {
        struct word owner = word_of(ammeter->owner);
        int same = 0, skipped = (int)strlen(call_prefixes[i]);
        if (!word_starts_with(owner, call_prefixes[i]) || owner.length != skipped + call.length)
            continue;
        while (same < call.length &&
               owner.text[skipped + same] == (call.text[same] == ':' ? '.' : call.text[same]))
            same++;
        if (same == call.length)
            return true;
    }
    return false;
}

/* All that enters through its pins; what it draws from global nodes is not seen. */
static struct operand call_power(struct binder *binder, struct word name) {
    const struct circuit *circuit = binder->builder->circuit;
    struct operand sum = constant_operand(0);
    EACH(ammeter, circuit->ammeters)
        if (belongs_to_call(ammeter, name))
            sum = plus_product(binder, sum,
                               voltage_between(binder,
                                               circuit->elements.items[ammeter->element].node[0],
                                               GROUND, true),
                               current_of(binder, ammeter->element, PART_WHOLE, name.text));
    return sum;
}

static struct operand pin_current(struct binder *binder, struct word path) {
    const struct circuit *circuit = binder->builder->circuit;
    struct word owner = without_last_level(path),
                pin = word_between(word_end(owner) + (owner.length > 0), word_end(path));
    int element = circuit_find_element(circuit, owner);
    int terminal =
        element == NOT_FOUND ? NOT_FOUND : terminal_number(&circuit->elements.items[element], pin);
    if (terminal != NOT_FOUND)
        return terminal_current(binder, owner, element, terminal, PART_WHOLE);
    EACH(ammeter, circuit->ammeters)
        if (belongs_to_call(ammeter, owner) && word_equal(ammeter->terminal, pin))
            return current_of(binder, ammeter->element, PART_WHOLE, path.text);
    return refuse(binder, owner.length ? owner : path, "connected pin", pin);
}

static struct operand unknown_quantity(struct binder *binder, struct word name,
                                       const struct element_detail *detail, struct word quantity) {
    struct text known = text_in(binder->builder->arena);
    for (int i = 0; detail && i < detail->output_count; i++)
        text_printf(&known, " %s", detail->output_names[i]);
    refuse(binder, name, "quantity", quantity);
    if (known.size)
        job_hint(binder->builder->job, "it has%s", known.bytes);
    return bind_failure(binder);
}

/* As in @m1[gm]. */
static struct operand named_quantity(struct binder *binder, struct word name, int element,
                                     struct word quantity) {
    const struct element *device = &binder->builder->circuit->elements.items[element];
    const struct element_detail *detail = device->detail;
    for (int i = 0; detail && i < detail->output_count; i++)
        if (word_is(quantity, detail->output_names[i]))
            return bind_input(binder, (struct input){.kind = INPUT_DEVICE_OUTPUT,
                                                     .first = element,
                                                     .second = i,
                                                     .at = name.text});
    int terminal =
        word_in(quantity, "i current") ? 0
        : quantity.text[0] == 'i'
            ? terminal_number(device, (struct word){quantity.text + 1, quantity.length - 1})
            : NOT_FOUND;
    if (terminal != NOT_FOUND)
        return terminal_current(binder, name, element, terminal, PART_WHOLE);
    if (word_in(quantity, "p power"))
        return device_power(binder, name, element);
    if (device->kind <= ELEMENT_CCVS &&
        word_in(quantity, "resistance capacitance inductance dc gain"))
        return constant_operand(device->value);
    const struct setting *given =
        detail ? setting_find(&detail->settings, word_copy(binder->builder->arena, quantity))
               : NULL;
    if (given && word_in(quantity, "l w"))
        return constant_operand(given->value * binder->builder->circuit->options.scale);
    return given && word_in(quantity, "m nf area")
               ? constant_operand(given->value)
               : unknown_quantity(binder, name, detail, quantity);
}

static struct operand at_terminals(struct binder *binder, struct device_probe probe,
                                   struct word name, int element) {
    const struct circuit *circuit = binder->builder->circuit;
    int terminals[2] = {0}, nodes[2] = {GROUND, GROUND};
    for (int i = 0; i < probe.terminals.length; i++) {
        struct word letter = {probe.terminals.text + i, 1};
        if ((terminals[i] = terminal_number(&circuit->elements.items[element], letter)) ==
            NOT_FOUND)
            return refuse(binder, name, "terminal", letter);
        nodes[i] = terminal_node(circuit, element, terminals[i]);
    }
    return probe.kind == PROBE_TERMINAL_VOLTAGE
               ? voltage_between(binder, nodes[0], nodes[1], false)
               : terminal_current(binder, name, element, terminals[0], probe.part);
}

/* PSpice's v(r1), v(q1:c) and i(q1:c), and Xyce's n(m1:gm), where no node or element has the name.
 */
static bool bind_in_place_of_name(struct operand *out, struct binder *binder,
                                  const struct expr *expr) {
    const struct circuit *circuit = binder->builder->circuit;
    struct word name = expr->operands[0]->word, owner = without_last_level(name);
    bool is_voltage = word_is(expr->word, "v"), has_colon = name.text[owner.length] == ':';
    int element = circuit_find_element(circuit, name);
    if (word_is(expr->word, "i") && has_colon && element == NOT_FOUND) {
        *out = pin_current(binder, name);
        return true;
    }
    if (!is_voltage || expr->count > 1 || circuit_find_node(circuit, name) != NOT_FOUND)
        return false;
    if (element != NOT_FOUND && !*terminal_letters(circuit->elements.items[element].kind) &&
        circuit->elements.items[element].kind != ELEMENT_COUPLING &&
        !is_helper_node(node_name(circuit, circuit->elements.items[element].node[1]))) {
        const int *ends = circuit->elements.items[element].node;
        *out = voltage_between(binder, ends[0], ends[1], false);
        return true;
    }
    if (!has_colon || (element = circuit_find_element(circuit, owner)) == NOT_FOUND)
        return false;
    struct word which = word_between(word_end(owner) + 1, word_end(name));
    int terminal = terminal_number(&circuit->elements.items[element], which);
    *out = terminal == NOT_FOUND
               ? named_quantity(binder, owner, element, which)
               : voltage_between(binder, terminal_node(circuit, element, terminal), GROUND, false);
    return true;
}

bool bind_device_probe(struct operand *out, struct binder *binder, const struct expr *expr) {
    struct device_probe probe = device_probe_named(expr->word);
    struct word name = expr->operands[0]->word;
    bool is_named = word_is(expr->word, "@");
    if (!probe.kind && !is_named)
        return bind_in_place_of_name(out, binder, expr);
    if (probe.kind == PROBE_PIN_CURRENT) {
        *out = pin_current(binder, name);
        return true;
    }
    if (probe.kind == PROBE_POWER && !is_constant(*out = call_power(binder, name)))
        return true;
    int element = require_element(binder->builder, name, name.text);
    *out = element == NOT_FOUND ? bind_failure(binder)
           : is_named           ? named_quantity(binder, name, element, expr->operands[1]->word)
           : probe.kind == PROBE_POWER ? device_power(binder, name, element)
                                       : at_terminals(binder, probe, name, element);
    return true;
}
