#include "modelgen/code.h"

#include <math.h>

enum { MOST_PASSES = 100000 };

int keep(struct keeping *keeping, int node) {
    while (keeping->slots.count <= node)
        PUSH(memory, keeping->slots, NOT_FOUND);
    if (keeping->slots.items[node] == NOT_FOUND) {
        keeping->slots.items[node] = keeping->nodes.count;
        PUSH(memory, keeping->nodes, node);
    }
    return keeping->slots.items[node];
}

const char *kept_text(const struct graph *graph, struct keeping *keeping, int node) {
    return format_string(memory, "kept[%d].%s", keep(keeping, node),
                         node_at(graph, node)->is_flag ? "flag" : "number");
}

const char *number_text(double number) {
    if (!isfinite(number))
        return isnan(number) ? "NAN" : number > 0 ? "INFINITY" : "-INFINITY";
    const char *text = format_string(memory, "%.17g", number);
    return strpbrk(text, ".e") ? text : format_string(memory, "%s.0", text);
}

const char *name_of(struct writer *writer, int number) {
    const struct node *node = node_at(writer->placement.graph, number);
    if (node->op == OP_CONSTANT)
        return format_string(memory, node->number < 0 ? "(%s)" : "%s", number_text(node->number));
    if (!is_local(&writer->placement, number))
        return kept_text(writer->placement.graph, writer->keeping, number);
    return format_string(memory, "t%d", node->op == OP_RESULT ? node->operands[0] : number);
}

const char *sign_of(enum op op) {
    static const char *const signs[] = {
        [OP_NEGATE] = "-", [OP_ADD] = "+",  [OP_SUBTRACT] = "-", [OP_MULTIPLY] = "*",
        [OP_DIVIDE] = "/", [OP_LESS] = "<", [OP_AT_MOST] = "<=", [OP_EQUAL] = "==",
        [OP_NOT] = "!",    [OP_AND] = "&",  [OP_OR] = "|"};
    return signs[op];
}

bool has_own_function(const char *name) { return word_in(word_of(name), "exp log log1p pow"); }

static const char *formula_of(struct writer *writer, const struct node *node) {
    if (node->op == OP_INPUT)
        return node->text;
    const char *names[2] = {NULL, NULL};
    for (int i = 0; i < 2 && node->operands[i] != NO_NODE; i++) {
        bool counts =
            node_at(writer->placement.graph, node->operands[i])->is_flag && node->op < OP_NOT;
        names[i] = format_string(memory, "%s%s", counts ? "(double)" : "",
                                 name_of(writer, node->operands[i]));
    }
    if (node->op == OP_CALL)
        return format_string(memory, "%s%s(%s%s%s)", node->text,
                             node->stage == STAGE_BIAS && has_own_function(node->text) ? "_1" : "",
                             names[0], names[1] ? ", " : "", names[1] ? names[1] : "");
    return names[1] ? format_string(memory, "%s %s %s", names[0], sign_of(node->op), names[1])
                    : format_string(memory, "%s%s", sign_of(node->op), names[0]);
}

void move_to(struct writer *writer, struct line line) {
    if (line.file != writer->line.file || line.number != writer->line.number)
        text_printf(writer->out, "\n#line %d \"%s\"\n", line.number, line.file);
    writer->line = line;
}

static const char *type_of(const struct node *node) { return node->is_flag ? "bool" : "double"; }

static void write_block(struct writer *writer, const struct block *block);

static void write_choice(struct writer *writer, const struct node *last) {
    const struct fork *fork = &writer->placement.forks[last->fork];
    EACH(member, fork->members)
        text_printf(writer->out, "%s t%d; ", type_of(node_at(writer->placement.graph, *member)),
                    *member);
    text_printf(writer->out, "if (%s) { ", name_of(writer, last->operands[0]));
    for (int arm = 0; arm < 2; arm++) {
        write_block(writer, fork->arms[arm]);
        EACH(member, fork->members)
            text_printf(
                writer->out, "t%d = %s; ", *member,
                name_of(writer, node_at(writer->placement.graph, *member)->operands[1 + arm]));
        text_add(writer->out, arm ? "} " : "} else { ");
    }
}

static void write_loop(struct writer *writer, const struct node *result) {
    const struct fork *fork = &writer->placement.forks[result->fork];
    struct text *out = writer->out;
    EACH(member, fork->members)
        text_printf(out, "double t%d = %s; ", *member,
                    name_of(writer, node_at(writer->placement.graph, *member)->operands[1]));
    text_printf(out, "for (int pass%d = 0;; pass%d++) { ", result->fork, result->fork);
    write_block(writer, fork->arms[1]);
    text_printf(
        out, "if (!%s) break; ",
        name_of(writer, node_at(writer->placement.graph, result->operands[0])->operands[0]));
    text_printf(out, "if (pass%d == %d) { ", result->fork, MOST_PASSES);
    EACH(member, fork->members)
        text_printf(out, "t%d = NAN; ", *member);
    text_add(out, "break; } ");
    EACH(member, fork->members)
        text_printf(out, "double next%d = %s; ", *member,
                    name_of(writer, node_at(writer->placement.graph, *member)->operands[2]));
    EACH(member, fork->members)
        text_printf(out, "t%d = next%d; ", *member, *member);
    text_add(out, "} ");
}

static void write_block(struct writer *writer, const struct block *block) {
    for (int i = block->nodes.count - 1; i >= 0; i--) {
        const struct node *node = node_at(writer->placement.graph, block->nodes.items[i]);
        move_to(writer, node->line);
        if (node->op == OP_SELECT)
            write_choice(writer, node);
        else if (node->op == OP_RESULT)
            write_loop(writer, node);
        else
            text_printf(writer->out, "%s t%d = %s; ", type_of(node), block->nodes.items[i],
                        formula_of(writer, node));
    }
}

static void write_effect(struct writer *writer, const struct effect *effect) {
    const int *node = effect->nodes;
    move_to(writer, node_at(writer->placement.graph, *node)->line);
    for (const char *next = effect->statement; *next; next++)
        if (*next == '@')
            text_add(writer->out, name_of(writer, *node++));
        else
            text_add_char(writer->out, *next);
    text_add_char(writer->out, ' ');
}

static void write_effects(struct writer *writer, effect_vector effects) {
    struct block **blocks = writer->placement.guarded;
    for (int i = 0; i < effects.count; i++) {
        const char *guard = effects.items[i].guard;
        if (guard && (!i || blocks[i] != blocks[i - 1])) {
            text_printf(writer->out, "if (%s) { ", guard);
            write_block(writer, blocks[i]);
        }
        write_effect(writer, &effects.items[i]);
        if (guard && blocks[i] != blocks[i + 1])
            text_add(writer->out, "} ");
    }
}

void write_body(struct text *out, const struct graph *graph, struct keeping *keeping,
                enum stage stage, effect_vector effects) {
    struct writer writer = {
        .out = out, .keeping = keeping, .placement = place_nodes(graph, stage, effects)};
    write_block(&writer, writer.placement.top);
    write_effects(&writer, effects);
}
