/* Nodes are simplified as they are made, so that most derivatives vanish before they exist. */
#include "modelgen/graph.h"

static enum stage latest_operand(const struct graph *graph, const struct node *node) {
    enum stage stage = node->stage;
    for (int i = 0; i < 3; i++)
        if (stage_of(graph, node->operands[i]) > stage)
            stage = stage_of(graph, node->operands[i]);
    return stage;
}

void enter_arm(struct graph *graph) { PUSH(memory, graph->open_arms, ++graph->arm_count); }
void leave_arm(struct graph *graph) { graph->open_arms.count--; }

/* To share a node with a finished arm would lift it out of there, and have it worked out at every
 * bias, whether or not either user is reached. */
static bool may_be_shared(const struct graph *graph, const struct node *node) {
    EACH(arm, graph->open_arms)
        if (*arm == node->arm)
            return true;
    return node->stage < STAGE_BIAS || node->op == OP_INPUT;
}

static int intern(struct graph *graph, struct node node) {
    const char *key =
        format_string(memory, "%d %d %d %d %d %a %s", node.op, node.operands[0], node.operands[1],
                      node.operands[2], node.fork, node.number, node.text ? node.text : "");
    int number = names_intern(memory, &graph->keys, word_of(key));
    if (number == graph->latest.count)
        PUSH(memory, graph->latest, NO_NODE);
    int *latest = &graph->latest.items[number];
    if (*latest == NO_NODE || !may_be_shared(graph, node_at(graph, *latest))) {
        node.stage = latest_operand(graph, &node);
        node.line = graph->line;
        node.arm = LAST(graph->open_arms);
        *latest = graph->nodes.count;
        PUSH(memory, graph->nodes, node);
    }
    return *latest;
}

int constant(struct graph *graph, double number) {
    return intern(graph, (struct node){.op = OP_CONSTANT,
                                       .operands = {NO_NODE, NO_NODE, NO_NODE},
                                       .is_flag = number == 0 || number == 1,
                                       .number = number == 0 ? 0 : number});
}

void graph_start(struct graph *graph) {
    enter_arm(graph);
    constant(graph, 0);
    constant(graph, 1);
}

int input(struct graph *graph, enum stage stage, bool is_flag, const char *code) {
    return intern(graph, (struct node){.op = OP_INPUT,
                                       .stage = stage,
                                       .operands = {NO_NODE, NO_NODE, NO_NODE},
                                       .is_flag = is_flag,
                                       .text = code});
}

/* Of constants, it is left to the model's stage. */
int call(struct graph *graph, const char *function, int a, int b) {
    return intern(graph, (struct node){.op = OP_CALL,
                                       .stage = STAGE_MODEL,
                                       .operands = {a, b, NO_NODE},
                                       .text = function});
}

static double fold(enum op op, double a, double b) {
    switch (op) {
    case OP_NEGATE:
        return -a;
    case OP_ADD:
        return a + b;
    case OP_SUBTRACT:
        return a - b;
    case OP_MULTIPLY:
        return a * b;
    case OP_DIVIDE:
        return a / b;
    case OP_LESS:
        return a < b;
    case OP_AT_MOST:
        return a <= b;
    case OP_EQUAL:
        return a == b;
    case OP_NOT:
        return a == 0;
    default:
        return op == OP_AND ? a != 0 && b != 0 : a != 0 || b != 0;
    }
}

/* The operand of a node with this operation, else NO_NODE. */
static int inside(const struct graph *graph, enum op op, int node) {
    return node_at(graph, node)->op == op ? node_at(graph, node)->operands[0] : NO_NODE;
}

/* `a` is of the earlier stage. Factors that the bias doesn't change are gathered. */
static int simpler_product(struct graph *graph, int a, int b) {
    struct node left = *node_at(graph, a), right = *node_at(graph, b);
    if (a == ZERO || a == ONE)
        return a == ZERO ? ZERO : b;
    if (left.op == OP_CONSTANT && left.number == -1)
        return negated(graph, b);
    if (left.stage == STAGE_BIAS || right.stage != STAGE_BIAS)
        return NO_NODE;
    if (right.op == OP_NEGATE)
        return times(graph, negated(graph, a), right.operands[0]);
    if (right.op == OP_MULTIPLY && stage_of(graph, right.operands[0]) < STAGE_BIAS)
        return times(graph, times(graph, a, right.operands[0]), right.operands[1]);
    return NO_NODE;
}

static int simpler_sum(struct graph *graph, int a, int b) {
    if (a == ZERO)
        return b;
    if (inside(graph, OP_NEGATE, b) != NO_NODE)
        return minus(graph, a, inside(graph, OP_NEGATE, b));
    return inside(graph, OP_NEGATE, a) != NO_NODE ? minus(graph, b, inside(graph, OP_NEGATE, a))
                                                  : NO_NODE;
}

static int simpler_difference(struct graph *graph, int a, int b) {
    if (a == b || b == ZERO)
        return a == b ? ZERO : a;
    if (a == ZERO)
        return negated(graph, b);
    return inside(graph, OP_NEGATE, b) != NO_NODE ? plus(graph, a, inside(graph, OP_NEGATE, b))
                                                  : NO_NODE;
}

static int simpler(struct graph *graph, enum op op, int a, int b) {
    switch (op) {
    case OP_NEGATE:
    case OP_NOT:
        return inside(graph, op, a);
    case OP_ADD:
        return simpler_sum(graph, a, b);
    case OP_SUBTRACT:
        return simpler_difference(graph, a, b);
    case OP_MULTIPLY:
        return simpler_product(graph, a, b);
    case OP_DIVIDE:
        if (a == ZERO || b == ONE)
            return a;
        return stage_of(graph, a) == STAGE_BIAS && stage_of(graph, b) < STAGE_BIAS
                   ? times(graph, a, over(graph, ONE, b))
                   : NO_NODE;
    case OP_AND:
        return a == ZERO || a == b ? a : a == ONE ? b : NO_NODE;
    case OP_OR:
        return a == ONE || a == b ? a : a == ZERO ? b : NO_NODE;
    default:
        return NO_NODE;
    }
}

int operate(struct graph *graph, enum op op, int a, int b) {
    enum stage first = stage_of(graph, a), second = stage_of(graph, b);
    if (first == STAGE_CONSTANT && second == STAGE_CONSTANT)
        return constant(graph, fold(op, node_at(graph, a)->number,
                                    b == NO_NODE ? 0 : node_at(graph, b)->number));
    bool commutes = op == OP_ADD || op == OP_MULTIPLY || op == OP_AND || op == OP_OR;
    if (commutes && (first > second || (first == second && a > b)))
        return operate(graph, op, b, a);
    int simple = simpler(graph, op, a, b);
    return simple != NO_NODE
               ? simple
               : intern(graph, (struct node){.op = op,
                                             .operands = {a, b, NO_NODE},
                                             .is_flag = op >= OP_LESS && op <= OP_OR});
}

int truth(struct graph *graph, int node) {
    return node_at(graph, node)->is_flag ? node
                                         : denied(graph, operate(graph, OP_EQUAL, node, ZERO));
}

int select_node(struct graph *graph, int fork, int condition, int if_so, int if_not) {
    if (condition == ONE || if_so == if_not)
        return if_so;
    if (condition == ZERO)
        return if_not;
    return intern(graph, (struct node){.op = OP_SELECT,
                                       .operands = {condition, if_so, if_not},
                                       .fork = fork,
                                       .is_flag = node_at(graph, if_so)->is_flag &&
                                                  node_at(graph, if_not)->is_flag});
}

int loop_node(struct graph *graph, enum op op, int fork, int operand) {
    return intern(graph, (struct node){.op = op,
                                       .stage = STAGE_MODEL,
                                       .operands = {op == OP_RESULT ? operand : NO_NODE,
                                                    op == OP_CARRIED ? operand : NO_NODE, NO_NODE},
                                       .fork = fork,
                                       .number = graph->nodes.count});
}

void settle_loop(struct graph *graph, int first) {
    enum stage stage = STAGE_MODEL;
    for (int i = first; i < graph->nodes.count; i++)
        if (node_at(graph, i)->op == OP_CARRIED && latest_operand(graph, node_at(graph, i)) > stage)
            stage = latest_operand(graph, node_at(graph, i));
    for (int i = first; i < graph->nodes.count; i++) {
        struct node *node = node_at(graph, i);
        node->stage = node->op == OP_CARRIED ? stage : latest_operand(graph, node);
    }
}

static int either_nonzero(struct graph *graph, int a, int b) {
    int first = may_be_nonzero(graph, a);
    return first == ONE ? ONE : operate(graph, OP_OR, first, may_be_nonzero(graph, b));
}

static int find_nonzero(struct graph *graph, int number) {
    struct node node = *node_at(graph, number);
    const int *operand = node.operands;
    if (node.stage <= STAGE_INSTANCE)
        return truth(graph, number);
    if (node.op == OP_NEGATE || node.op == OP_DIVIDE)
        return may_be_nonzero(graph, operand[0]);
    if (node.op == OP_ADD || node.op == OP_SUBTRACT)
        return either_nonzero(graph, operand[0], operand[1]);
    if (node.op == OP_MULTIPLY) {
        int first = may_be_nonzero(graph, operand[0]);
        return operate(graph, OP_AND, first, may_be_nonzero(graph, operand[1]));
    }
    if (node.op != OP_SELECT)
        return ONE;
    if (stage_of(graph, operand[0]) > STAGE_INSTANCE)
        return either_nonzero(graph, operand[1], operand[2]);
    int if_so = may_be_nonzero(graph, operand[1]), if_not = may_be_nonzero(graph, operand[2]);
    if (if_so == if_not)
        return if_so;
    if_so = operate(graph, OP_AND, operand[0], if_so);
    return operate(graph, OP_OR, if_so, operate(graph, OP_AND, denied(graph, operand[0]), if_not));
}

int may_be_nonzero(struct graph *graph, int node) {
    while (graph->nonzero.count <= node)
        PUSH(memory, graph->nonzero, NO_NODE);
    if (graph->nonzero.items[node] == NO_NODE) {
        int flag = find_nonzero(graph, node);
        graph->nonzero.items[node] = flag;
    }
    return graph->nonzero.items[node];
}
