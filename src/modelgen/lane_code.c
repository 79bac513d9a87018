/* The stage of the bias for several instances of one size, each in a lane of a vector. What earlier
 * stages kept is the same in all lanes. An `if` on the bias works out both arms and chooses by a
 * mask, but skips a costly arm that no lane takes. */
#include "modelgen/code.h"

struct lane_writer {
    struct writer writer;
    int lanes;
};

static const struct node *node_of(const struct lane_writer *lanes, int number) {
    return node_at(lanes->writer.placement.graph, number);
}

static bool varies(const struct lane_writer *lanes, int number) {
    return is_local(&lanes->writer.placement, number);
}

static const char *as_real(struct lane_writer *lanes, int number) {
    const char *name = name_of(&lanes->writer, number);
    if (!varies(lanes, number))
        return format_string(memory, "spread_%d(%s)", lanes->lanes, name);
    return node_of(lanes, number)->is_flag ? format_string(memory, "MASK_AS_REAL(%s)", name) : name;
}

static const char *as_mask(struct lane_writer *lanes, int number) {
    const char *name = name_of(&lanes->writer, number);
    return varies(lanes, number) ? name : format_string(memory, "FLAG_AS_MASK(%s)", name);
}

static const char *as_type_of(struct lane_writer *lanes, int user, int number) {
    return (node_of(lanes, user)->is_flag ? as_mask : as_real)(lanes, number);
}

static const char *type_of(const struct node *node) { return node->is_flag ? "mask" : "real"; }

static const char *formula_of(struct lane_writer *lanes, const struct node *node) {
    if (node->op == OP_INPUT)
        return format_string(memory, node->is_flag ? "FLAG_AS_MASK(%s)" : "GATHER(%s)", node->text);
    const char *(*operand)(struct lane_writer *, int) = node->op >= OP_NOT ? as_mask : as_real;
    const char *first = operand(lanes, node->operands[0]),
               *second = node->operands[1] == NO_NODE ? NULL : operand(lanes, node->operands[1]);
    if (node->op != OP_CALL)
        return second ? format_string(memory, "%s %s %s", first, sign_of(node->op), second)
                      : format_string(memory, "%s%s", node->op == OP_NOT ? "~" : "-", first);
    if (!has_own_function(node->text) && !word_in(word_of(node->text), "sqrt fabs"))
        return format_string(memory, "lane_by_lane%s_%d(%s, %s%s%s)", second ? "_of_two" : "",
                             lanes->lanes, node->text, first, second ? ", " : "",
                             second ? second : "");
    return format_string(memory, "%s_%d(%s%s%s)", node->text, lanes->lanes, first,
                         second ? ", " : "", second ? second : "");
}

/* Roughly in multiplications. */
static int cost_of(const struct lane_writer *lanes, const struct block *block) {
    int cost = 0;
    EACH(number, block->nodes) {
        const struct node *node = node_of(lanes, *number);
        const struct fork *fork = &lanes->writer.placement.forks[node->fork];
        if (node->op == OP_SELECT)
            cost +=
                fork->members.count + cost_of(lanes, fork->arms[0]) + cost_of(lanes, fork->arms[1]);
        else if (node->op == OP_CALL && !word_in(word_of(node->text), "sqrt fabs"))
            cost += 40;
        else
            cost += node->op == OP_DIVIDE || node->op == OP_CALL || node->op == OP_INPUT ? 6 : 1;
    }
    return cost;
}

/* `active` is the mask of the lanes that reach the block. */
static void write_block(struct lane_writer *lanes, const struct block *block, const char *active);

static void write_arm(struct lane_writer *lanes, const struct fork *fork, int arm,
                      const char *active, const char *keeps_former) {
    write_block(lanes, fork->arms[arm], active);
    EACH(member, fork->members) {
        const char *value = as_type_of(lanes, *member, node_of(lanes, *member)->operands[1 + arm]);
        if (keeps_former)
            value = format_string(memory, "(%s)choose_%d(%s, (real)t%d, (real)%s)",
                                  type_of(node_of(lanes, *member)), lanes->lanes, keeps_former,
                                  *member, value);
        text_printf(lanes->writer.out, "t%d = %s; ", *member, value);
    }
}

static void write_choice(struct lane_writer *lanes, const struct node *last, const char *active) {
    enum { WORTH_SKIPPING = 12 };
    const struct fork *fork = &lanes->writer.placement.forks[last->fork];
    struct text *out = lanes->writer.out;
    const char *condition = name_of(&lanes->writer, last->operands[0]);
    EACH(member, fork->members)
        text_printf(out, "%s t%d = {0}; ", type_of(node_of(lanes, *member)), *member);
    if (!varies(lanes, last->operands[0])) {
        text_printf(out, "if (%s) { ", condition);
        for (int arm = 0; arm < 2; arm++) {
            write_arm(lanes, fork, arm, active, NULL);
            text_add(out, arm ? "} " : "} else { ");
        }
        return;
    }
    const char *takes[2] = {condition, format_string(memory, "~%s", condition)};
    int costs[2] = {cost_of(lanes, fork->arms[0]), cost_of(lanes, fork->arms[1])};
    for (int turn = 0, arm = costs[1] < costs[0]; turn < 2; turn++, arm = !arm) {
        const char *within = format_string(memory, "in%d_%d", last->fork, arm);
        text_printf(out, "MAY_BE_UNUSED mask %s = %s & %s; ", within, active, takes[arm]);
        if (costs[arm] >= WORTH_SKIPPING)
            text_printf(out, "if (any_%d(%s)) ", lanes->lanes, within);
        text_add(out, "{ ");
        write_arm(lanes, fork, arm, within, turn ? takes[!arm] : NULL);
        text_add(out, "} ");
    }
}

static void write_block(struct lane_writer *lanes, const struct block *block, const char *active) {
    for (int i = block->nodes.count - 1; i >= 0; i--) {
        const struct node *node = node_of(lanes, block->nodes.items[i]);
        move_to(&lanes->writer, node->line);
        if (node->op == OP_SELECT)
            write_choice(lanes, node, active);
        else
            text_printf(lanes->writer.out, "%s t%d = %s; ", type_of(node), block->nodes.items[i],
                        formula_of(lanes, node));
    }
}

/* Each effect has one node, which goes into its row of `values`. */
static void write_values(struct lane_writer *lanes, effect_vector effects) {
    struct block **blocks = lanes->writer.placement.guarded;
    struct text *out = lanes->writer.out;
    for (int i = 0; i < effects.count; i++) {
        const char *guard = effects.items[i].guard;
        if (guard && (!i || blocks[i] != blocks[i - 1])) {
            text_printf(out, "if (IN_ANY_LANE(%s)) { ", guard);
            write_block(lanes, blocks[i], "all");
        }
        text_printf(out, "values[%d] = %s; ", i, as_real(lanes, effects.items[i].nodes[0]));
        if (guard && blocks[i] != blocks[i + 1])
            text_add(out, "} ");
    }
}

static void write_effects(struct lane_writer *lanes, effect_vector effects) {
    struct block **blocks = lanes->writer.placement.guarded;
    struct text *out = lanes->writer.out;
    text_add(out, "\nfor (int lane = 0; lane < count; lane++) { LANE_LOCALS; ");
    for (int i = 0; i < effects.count; i++) {
        const struct effect *effect = &effects.items[i];
        const char *mark = strchr(effect->statement, '@');
        if (effect->guard && (!i || blocks[i] != blocks[i - 1]))
            text_printf(out, "\nif (%s) { ", effect->guard);
        text_printf(out, "%.*svalues[%d][lane]%s ", (int)(mark - effect->statement),
                    effect->statement, i, mark + 1);
        if (effect->guard && blocks[i] != blocks[i + 1])
            text_add(out, "} ");
    }
    text_add(out, "}\n");
}

bool write_body_in_lanes(struct text *out, const struct graph *graph, struct keeping *keeping,
                         effect_vector effects, int lane_count) {
    struct lane_writer lanes = {
        {.out = out, .keeping = keeping, .placement = place_nodes(graph, STAGE_BIAS, effects)},
        lane_count};
    for (int node = 0; node < graph->nodes.count; node++)
        if (lanes.writer.placement.is_needed[node] && node_at(graph, node)->op == OP_RESULT)
            return false;
    text_printf(out, "real values[%d];\n", effects.count);
    write_block(&lanes, lanes.writer.placement.top, "all");
    write_values(&lanes, effects);
    write_effects(&lanes, effects);
    return true;
}
