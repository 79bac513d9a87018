/* Voltages in, and tangents out: each contribution adds to the constant and the slopes of its
 * branch's affine law. */
#include "modelgen/module.h"

int orientation(struct pair a, struct pair b) {
    if (a.plus == b.plus && a.minus == b.minus)
        return 1;
    return a.plus == b.minus && a.minus == b.plus ? -1 : 0;
}

static struct pair ends_of(const struct module *module, const struct tree *access) {
    require_arguments(access, 1, 2);
    struct pair ends = {symbol_of(module, part(access, 0), SYMBOL_NODE)->node,
                        access->parts.count == 1
                            ? GROUND_NODE
                            : symbol_of(module, part(access, 1), SYMBOL_NODE)->node};
    if (ends.plus == ends.minus)
        fault(access->line, "both ends are the node '%s'", part(access, 0)->text);
    return ends;
}

static bool is_voltage(const struct tree *tree) {
    return tree->kind == TREE_CALL && same_string(tree->text, "V");
}

static struct pair voltage_ends(const struct module *module, const struct tree *access) {
    if (!is_voltage(access))
        fault(access->line, "expected a voltage, as V(a, b)");
    return ends_of(module, access);
}

static struct value signed_value(struct module *module, int sign, struct value value) {
    return sign > 0 ? value : combine(&module->graph, OP_NEGATE, value, value);
}

static struct value add_probe(struct module *module, int pair, int node) {
    if (module->probes.count == MOST_PROBES)
        fault(module->graph.line, "a model can read at most %d voltages", MOST_PROBES);
    PUSH(memory, module->probes, (struct probe){pair, probe_value(node, module->probes.count)});
    return LAST(module->probes).value;
}

/* A pair's first probe is its plain voltage. */
static struct probe probe_of(struct module *module, struct pair ends) {
    EACH(probe, module->probes)
        if (orientation(module->pairs.items[probe->pair], ends))
            return *probe;
    PUSH(memory, module->pairs, ends);
    int pair = module->pairs.count - 1;
    const char *code =
        format_string(memory, "voltage[at[%d]] - voltage[at[%d]]", 2 * pair, 2 * pair + 1);
    add_probe(module, pair, input(&module->graph, STAGE_BIAS, false, code));
    return LAST(module->probes);
}

struct value read_voltage(struct module *module, const struct tree *access) {
    struct pair ends = ends_of(module, access);
    struct probe probe = probe_of(module, ends);
    return signed_value(module, orientation(module->pairs.items[probe.pair], ends), probe.value);
}

struct value limit_voltage(struct module *module, const struct tree *call) {
    struct graph *graph = &module->graph;
    require_arguments(call, 2, 2);
    if (module->loop_depth)
        fault(call->line, "a loop cannot hold $limit()");
    struct pair ends = voltage_ends(module, part(call, 0));
    struct probe probe = probe_of(module, ends);
    int sign = orientation(module->pairs.items[probe.pair], ends);
    int point = signed_value(module, sign, evaluate(module, part(call, 1))).node;
    int has_moved = denied(graph, operate(graph, OP_EQUAL, point, probe.value.node));
    assign(module, module->is_held_back,
           plain(operate(graph, OP_OR, module->is_held_back->value.node, has_moved)));
    return signed_value(module, sign, add_probe(module, probe.pair, point));
}

struct value differentiate(struct module *module, const struct tree *call) {
    struct graph *graph = &module->graph;
    require_arguments(call, 2, 2);
    struct value value = evaluate(module, part(call, 0));
    struct pair by = voltage_ends(module, part(call, 1));
    if (by.minus != GROUND_NODE)
        fault(call->line, "ddx() is by the voltage of one node");
    if (value.lacks_slopes)
        fault(call->line, "a result of ddx() has no derivative");
    int sum = ZERO;
    for (int i = 0; i < module->probes.count; i++) {
        struct pair ends = module->pairs.items[module->probes.items[i].pair];
        if (ends.plus == by.plus || ends.minus == by.plus)
            sum = operate(graph, ends.plus == by.plus ? OP_ADD : OP_SUBTRACT, sum,
                          slope_by(graph, value, i));
    }
    return (struct value){.node = sum, .lacks_slopes = stage_of(graph, sum) == STAGE_BIAS};
}

static int branch_number(struct module *module, struct pair ends, bool is_by_rate) {
    for (int i = 0; i < module->branches.count; i++)
        if (orientation(module->branches.items[i]->ends, ends) &&
            module->branches.items[i]->is_by_rate == is_by_rate)
            return i;
    struct model_branch *branch = NEW(memory, struct model_branch);
    *branch = (struct model_branch){ends, is_by_rate, own_variable(), own_variable(), {0}};
    PUSH(memory, module->branches, branch);
    return module->branches.count - 1;
}

static struct model_branch *branch_of(struct module *module, struct pair ends, bool is_by_rate) {
    int number = branch_number(module, ends, is_by_rate);
    return module->branches.items[number];
}

static const struct term *term_of(struct model_branch *branch, int pair) {
    EACH(term, branch->terms)
        if (term->pair == pair)
            return term;
    PUSH(memory, branch->terms, (struct term){pair, own_variable(), own_variable()});
    return &LAST(branch->terms);
}

static void add_to(struct module *module, struct variable *sum, int node) {
    assign(module, sum, plain(plus(&module->graph, sum->value.node, node)));
}

/* The terms of one contribution. */
struct flow {
    struct pair ends;
    struct value current, charge;
};

static void add_tangent(struct module *module, struct pair ends, struct value value,
                        bool is_charge) {
    struct graph *graph = &module->graph;
    if (value.lacks_slopes)
        fault(graph->line, "a result of ddx() has no derivative; use $held()");
    if (value.node == ZERO)
        return;
    struct model_branch *branch = branch_of(module, ends, false);
    value = signed_value(module, orientation(branch->ends, ends), value);
    int rest = value.node;
    for (int i = 0; i < module->probes.count; i++) {
        int slope = slope_by(graph, value, i);
        if (slope == ZERO)
            continue;
        const struct term *term = term_of(branch, module->probes.items[i].pair);
        add_to(module, is_charge ? term->capacity : term->slope, slope);
        rest = minus(graph, rest, times(graph, slope, module->probes.items[i].value.node));
    }
    add_to(module, is_charge ? branch->charge : branch->constant, rest);
}

static void add_rate(struct module *module, struct flow *flow, struct value factor,
                     const struct tree *call) {
    struct graph *graph = &module->graph;
    require_arguments(call, 1, 1);
    const struct tree *argument = part(call, 0);
    if (stage_of(graph, factor.node) < STAGE_BIAS) {
        flow->charge = combine(graph, OP_ADD, flow->charge,
                               combine(graph, OP_MULTIPLY, factor, evaluate(module, argument)));
        return;
    }
    if (!is_voltage(argument) || orientation(ends_of(module, argument), flow->ends) != 1)
        fault(call->line,
              "a factor that depends on the bias needs ddt() of the branch's own voltage");
    struct model_branch *branch = branch_of(module, flow->ends, true);
    int pair = probe_of(module, flow->ends).pair;
    add_to(module, term_of(branch, pair)->capacity,
           signed_value(module, orientation(module->pairs.items[pair], branch->ends), factor).node);
}

static struct extra extra_of(struct module *module, struct pair ends, int size, int shape) {
    struct extra extra = {
        .name = "", .ends = ends, .size = own_variable(), .shape = own_variable()};
    assign(module, extra.size, plain(size));
    assign(module, extra.shape, plain(shape));
    return extra;
}

static int copies(struct module *module) {
    return find_attribute(module->tree, "scales_itself")
               ? ONE
               : input(&module->graph, STAGE_INSTANCE, false, "in->copies");
}

/* The copies' noises are independent, so their powers add. */
static void add_noise(struct module *module, struct pair ends, int factor,
                      const struct tree *call) {
    struct graph *graph = &module->graph;
    int count = same_string(call->text, "white_noise") ? 1 : 2;
    require_arguments(call, count, count + 1);
    int power = evaluate(module, part(call, 0)).node;
    power = times(graph, power, over(graph, times(graph, factor, factor), copies(module)));
    struct extra noise =
        extra_of(module, ends, power, count == 2 ? evaluate(module, part(call, 1)).node : ZERO);
    if (call->parts.count > count && part(call, count)->kind != TREE_STRING)
        fault(call->line, "the name of a noise is a string");
    if (call->parts.count > count)
        noise.name = part(call, count)->text;
    PUSH(memory, module->noises, noise);
}

static void add_ac_term(struct module *module, struct pair ends, struct value factor,
                        const struct tree *call) {
    require_arguments(call, 3, 3);
    int branch = branch_number(module, ends, false);
    factor = signed_value(module, orientation(module->branches.items[branch]->ends, ends), factor);
    int gain = times(&module->graph, factor.node, evaluate(module, part(call, 1)).node);
    int delay = evaluate(module, part(call, 2)).node;
    struct extra term = extra_of(module, voltage_ends(module, part(call, 0)), gain, delay);
    term.branch = branch;
    PUSH(memory, module->ac_terms, term);
}

static bool is_special(const struct tree *tree) {
    return tree->kind == TREE_CALL &&
           word_in(word_of(tree->text), "ddt white_noise flicker_noise $ac_only");
}

static bool holds_special(const struct tree *tree) {
    EACH(each, tree->parts)
        if (holds_special(*each))
            return true;
    return is_special(tree);
}

static void add_terms(struct module *module, struct flow *flow, struct value factor,
                      const struct tree *tree) {
    struct graph *graph = &module->graph;
    const char *sign = tree->kind == TREE_OPERATOR && holds_special(tree) ? tree->text : "";
    if (is_special(tree) && same_string(tree->text, "ddt")) {
        add_rate(module, flow, factor, tree);
    } else if (is_special(tree) && tree->text[0] == '$') {
        add_ac_term(module, flow->ends, factor, tree);
    } else if (is_special(tree)) {
        add_noise(module, flow->ends, factor.node, tree);
    } else if (word_in(word_of(sign), "+ -")) {
        if (tree->parts.count == 2)
            add_terms(module, flow, factor, part(tree, 0));
        add_terms(module, flow, signed_value(module, *sign == '+' ? 1 : -1, factor),
                  LAST(tree->parts));
    } else if (word_in(word_of(sign), "* /")) {
        int inner = *sign == '*' && !holds_special(part(tree, 0));
        add_terms(module, flow,
                  combine(graph, *sign == '*' ? OP_MULTIPLY : OP_DIVIDE, factor,
                          evaluate(module, part(tree, !inner))),
                  part(tree, inner));
    } else {
        flow->current = combine(graph, OP_ADD, flow->current,
                                combine(graph, OP_MULTIPLY, factor, evaluate(module, tree)));
    }
}

static void add_collapse(struct module *module, struct pair ends, const struct tree *value) {
    if (evaluate(module, value).node != ZERO)
        fault(value->line, "the only voltage that can be contributed is 0");
    if (ends.plus < module->terminal_count && ends.minus < module->terminal_count)
        fault(value->line, "only an inner node can be collapsed");
    PUSH(memory, module->collapses, (struct collapse){ends, own_variable(), value->line});
    assign(module, LAST(module->collapses).applies, plain(ONE));
}

void contribute(struct module *module, const struct tree *contribution) {
    const struct tree *access = part(contribution, 0);
    if (!word_in(word_of(access->text), "I V"))
        fault(access->line, "expected I() or V() before '<+'");
    struct flow flow = {.ends = ends_of(module, access)};
    if (is_voltage(access)) {
        add_collapse(module, flow.ends, part(contribution, 1));
        return;
    }
    add_terms(module, &flow, plain(copies(module)), part(contribution, 1));
    add_tangent(module, flow.ends, flow.current, false);
    add_tangent(module, flow.ends, flow.charge, true);
}
