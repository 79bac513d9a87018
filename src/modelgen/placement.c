/* The nodes are visited from last to first, so that all users of one are placed before it is. It
 * goes into the innermost block that holds them all. */
#include "modelgen/placement.h"

#include "base/assume.h"

static int count_nodes(const struct effect *effect) {
    int count = 0;
    for (const char *next = effect->statement; *next; next++)
        count += *next == '@';
    return count;
}

static void need(struct placement *placement, int number) {
    int_vector pending = {0};
    PUSH(memory, pending, number);
    while (pending.count) {
        number = pending.items[--pending.count];
        if (!is_local(placement, number) || placement->is_needed[number])
            continue;
        const struct node *node = node_at(placement->graph, number);
        placement->is_needed[number] = true;
        if (node->op == OP_SELECT || node->op == OP_CARRIED)
            PUSH(memory, placement->forks[node->fork].members, number);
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

static void use(struct placement *placement, int node, struct block *block) {
    if (is_local(placement, node))
        placement->blocks[node] = common_block(placement->blocks[node], block);
}

static void place_fork(struct placement *placement, int number) {
    const struct node *last = node_at(placement->graph, number);
    struct fork *fork = &placement->forks[last->fork];
    struct block *block = NULL;
    bool is_loop = last->op == OP_RESULT;
    for (int i = number; is_loop && node_at(placement->graph, i)->op == OP_RESULT; i--)
        if (node_at(placement->graph, i)->fork == last->fork)
            block = common_block(block, placement->blocks[i]);
    for (int i = 0; !is_loop && i < fork->members.count; i++)
        block = common_block(block, placement->blocks[fork->members.items[i]]);
    ASSUME(block);
    PUSH(memory, block->nodes, number);
    fork->arms[0] = block_in(block);
    fork->arms[1] = block_in(block);
    EACH(member, fork->members) {
        const int *operands = node_at(placement->graph, *member)->operands;
        use(placement, operands[0], is_loop ? fork->arms[1] : block);
        use(placement, operands[1], is_loop ? block : fork->arms[0]);
        use(placement, operands[2], fork->arms[1]);
    }
}

static void place(struct placement *placement, int number) {
    const struct node *node = node_at(placement->graph, number);
    if (node->op == OP_SELECT || node->op == OP_RESULT) {
        if (!placement->forks[node->fork].arms[0])
            place_fork(placement, number);
    } else if (node->op != OP_CARRIED) {
        PUSH(memory, placement->blocks[number]->nodes, number);
        for (int i = 0; i < 3; i++)
            use(placement, node->operands[i], placement->blocks[number]);
    }
}

struct placement place_nodes(const struct graph *graph, enum stage stage, effect_vector effects) {
    struct placement placement = {.graph = graph,
                                  .stage = stage,
                                  .is_needed = NEW_ARRAY(memory, bool, graph->nodes.count),
                                  .blocks = NEW_ARRAY(memory, struct block *, graph->nodes.count),
                                  .forks = NEW_ARRAY(memory, struct fork, graph->fork_count + 1),
                                  .top = block_in(NULL),
                                  .guarded = NEW_ARRAY(memory, struct block *, effects.count + 1)};
    for (int i = 0; i < effects.count; i++) {
        const struct effect *effect = &effects.items[i];
        placement.guarded[i] = !effect->guard                           ? placement.top
                               : i && effect->guard == effect[-1].guard ? placement.guarded[i - 1]
                                                                        : block_in(placement.top);
        for (int k = 0; k < count_nodes(effect); k++) {
            need(&placement, effect->nodes[k]);
            use(&placement, effect->nodes[k], placement.guarded[i]);
        }
    }
    for (int node = graph->nodes.count - 1; node >= 0; node--)
        if (placement.is_needed[node])
            place(&placement, node);
    return placement;
}
