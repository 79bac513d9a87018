/* The nodes are visited from last to first, so that all users of one are placed before it is. It
 * goes into the innermost block that holds them all. */
#include "modelgen/code.h"

#include <math.h>

enum { MOST_PASSES = 100000 };

struct block {
    struct block *outer;
    int depth;
    int_vector nodes; /* from last to first; one stands for its whole fork */
};

struct fork {
    int_vector members; /* its selections, or a loop's carried nodes */
    struct block *arms[2];
};

struct writer {
    struct text *out;
    const struct graph *graph;
    struct keeping *keeping;
    enum stage stage;
    bool *is_needed;
    struct block **blocks; /* by node */
    struct fork *forks;
    struct line line; /* that the C compiler takes the next one for */
};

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

static bool is_local(const struct writer *writer, int node) {
    return stage_of(writer->graph, node) == writer->stage;
}

static int count_nodes(const struct effect *effect) {
    int count = 0;
    for (const char *next = effect->statement; *next; next++)
        count += *next == '@';
    return count;
}

static void need(struct writer *writer, int number) {
    int_vector pending = {0};
    PUSH(memory, pending, number);
    while (pending.count) {
        number = pending.items[--pending.count];
        if (!is_local(writer, number) || writer->is_needed[number])
            continue;
        const struct node *node = node_at(writer->graph, number);
        writer->is_needed[number] = true;
        if (node->op == OP_SELECT || node->op == OP_CARRIED)
            PUSH(memory, writer->forks[node->fork].members, number);
        for (int i = 0; i < 3; i++)
            PUSH(memory, pending, node->operands[i]);
    }
}

static struct block *block_in(struct block *outer) {
    struct block *block = NEW(memory, struct block);
    *block = (struct block){.outer = outer, .depth = outer ? outer->depth + 1 : 0};
    return block;
}

static struct block *common_block(struct block *a, struct block *b) {
    while (a && b && a != b)
        if (a->depth > b->depth)
            a = a->outer;
        else
            b = b->outer;
    return a ? a : b;
}

static void use(struct writer *writer, int node, struct block *block) {
    if (is_local(writer, node))
        writer->blocks[node] = common_block(writer->blocks[node], block);
}

static void place_fork(struct writer *writer, int number) {
    const struct node *last = node_at(writer->graph, number);
    struct fork *fork = &writer->forks[last->fork];
    struct block *block = NULL;
    bool is_loop = last->op == OP_RESULT;
    for (int i = number; is_loop && node_at(writer->graph, i)->op == OP_RESULT; i--)
        if (node_at(writer->graph, i)->fork == last->fork)
            block = common_block(block, writer->blocks[i]);
    for (int i = 0; !is_loop && i < fork->members.count; i++)
        block = common_block(block, writer->blocks[fork->members.items[i]]);
    PUSH(memory, block->nodes, number);
    fork->arms[0] = block_in(block);
    fork->arms[1] = block_in(block);
    EACH(member, fork->members) {
        const int *operands = node_at(writer->graph, *member)->operands;
        use(writer, operands[0], is_loop ? fork->arms[1] : block);
        use(writer, operands[1], is_loop ? block : fork->arms[0]);
        use(writer, operands[2], fork->arms[1]);
    }
}

static void place(struct writer *writer, int number) {
    const struct node *node = node_at(writer->graph, number);
    if (node->op == OP_SELECT || node->op == OP_RESULT) {
        if (!writer->forks[node->fork].arms[0])
            place_fork(writer, number);
    } else if (node->op != OP_CARRIED) {
        PUSH(memory, writer->blocks[number]->nodes, number);
        for (int i = 0; i < 3; i++)
            use(writer, node->operands[i], writer->blocks[number]);
    }
}

static const char *name_of(struct writer *writer, int number) {
    const struct node *node = node_at(writer->graph, number);
    if (node->op == OP_CONSTANT)
        return format_string(memory, node->number < 0 ? "(%s)" : "%s", number_text(node->number));
    if (!is_local(writer, number))
        return kept_text(writer->graph, writer->keeping, number);
    return format_string(memory, "t%d", node->op == OP_RESULT ? node->operands[0] : number);
}

static const char *formula_of(struct writer *writer, const struct node *node) {
    static const char *const signs[] = {
        [OP_NEGATE] = "-", [OP_ADD] = "+",  [OP_SUBTRACT] = "-", [OP_MULTIPLY] = "*",
        [OP_DIVIDE] = "/", [OP_LESS] = "<", [OP_AT_MOST] = "<=", [OP_EQUAL] = "==",
        [OP_NOT] = "!",    [OP_AND] = "&",  [OP_OR] = "|"};
    if (node->op == OP_INPUT)
        return node->text;
    const char *names[2] = {NULL, NULL};
    for (int i = 0; i < 2 && node->operands[i] != NO_NODE; i++) {
        bool counts = node_at(writer->graph, node->operands[i])->is_flag && node->op < OP_NOT;
        names[i] = format_string(memory, "%s%s", counts ? "(double)" : "",
                                 name_of(writer, node->operands[i]));
    }
    if (node->op == OP_CALL)
        return format_string(memory, "%s(%s%s%s)", node->text, names[0], names[1] ? ", " : "",
                             names[1] ? names[1] : "");
    return names[1] ? format_string(memory, "%s %s %s", names[0], signs[node->op], names[1])
                    : format_string(memory, "%s%s", signs[node->op], names[0]);
}

/* All that comes from one line of the model goes on one line. */
static void move_to(struct writer *writer, struct line line) {
    if (line.file != writer->line.file || line.number != writer->line.number)
        text_printf(writer->out, "\n#line %d \"%s\"\n", line.number, line.file);
    writer->line = line;
}

static const char *type_of(const struct node *node) { return node->is_flag ? "bool" : "double"; }

static void write_block(struct writer *writer, const struct block *block);

static void write_choice(struct writer *writer, const struct node *last) {
    const struct fork *fork = &writer->forks[last->fork];
    EACH(member, fork->members)
        text_printf(writer->out, "%s t%d; ", type_of(node_at(writer->graph, *member)), *member);
    text_printf(writer->out, "if (%s) { ", name_of(writer, last->operands[0]));
    for (int arm = 0; arm < 2; arm++) {
        write_block(writer, fork->arms[arm]);
        EACH(member, fork->members)
            text_printf(writer->out, "t%d = %s; ", *member,
                        name_of(writer, node_at(writer->graph, *member)->operands[1 + arm]));
        text_add(writer->out, arm ? "} " : "} else { ");
    }
}

static void write_loop(struct writer *writer, const struct node *result) {
    const struct fork *fork = &writer->forks[result->fork];
    struct text *out = writer->out;
    EACH(member, fork->members)
        text_printf(out, "double t%d = %s; ", *member,
                    name_of(writer, node_at(writer->graph, *member)->operands[1]));
    text_printf(out, "for (int pass%d = 0;; pass%d++) { ", result->fork, result->fork);
    write_block(writer, fork->arms[1]);
    text_printf(out, "if (!%s) break; ",
                name_of(writer, node_at(writer->graph, result->operands[0])->operands[0]));
    text_printf(out, "if (pass%d == %d) { ", result->fork, MOST_PASSES);
    EACH(member, fork->members)
        text_printf(out, "t%d = NAN; ", *member);
    text_add(out, "break; } ");
    EACH(member, fork->members)
        text_printf(out, "double next%d = %s; ", *member,
                    name_of(writer, node_at(writer->graph, *member)->operands[2]));
    EACH(member, fork->members)
        text_printf(out, "t%d = next%d; ", *member, *member);
    text_add(out, "} ");
}

static void write_block(struct writer *writer, const struct block *block) {
    for (int i = block->nodes.count - 1; i >= 0; i--) {
        const struct node *node = node_at(writer->graph, block->nodes.items[i]);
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
    move_to(writer, node_at(writer->graph, *node)->line);
    for (const char *next = effect->statement; *next; next++)
        if (*next == '@')
            text_add(writer->out, name_of(writer, *node++));
        else
            text_add_char(writer->out, *next);
    text_add_char(writer->out, ' ');
}

static void write_effects(struct writer *writer, effect_vector effects, struct block **blocks) {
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
    struct writer writer = {.out = out,
                            .graph = graph,
                            .keeping = keeping,
                            .stage = stage,
                            .is_needed = NEW_ARRAY(memory, bool, graph->nodes.count),
                            .blocks = NEW_ARRAY(memory, struct block *, graph->nodes.count),
                            .forks = NEW_ARRAY(memory, struct fork, graph->fork_count + 1)};
    struct block *top = block_in(NULL),
                 **blocks = NEW_ARRAY(memory, struct block *, effects.count + 1);
    for (int i = 0; i < effects.count; i++) {
        const struct effect *effect = &effects.items[i];
        blocks[i] = !effect->guard                           ? top
                    : i && effect->guard == effect[-1].guard ? blocks[i - 1]
                                                             : block_in(top);
        for (int k = 0; k < count_nodes(effect); k++) {
            need(&writer, effect->nodes[k]);
            use(&writer, effect->nodes[k], blocks[i]);
        }
    }
    for (int node = graph->nodes.count - 1; node >= 0; node--)
        if (writer.is_needed[node])
            place(&writer, node);
    write_block(&writer, top);
    write_effects(&writer, effects, blocks);
}
