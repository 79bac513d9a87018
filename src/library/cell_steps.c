/* Which patterns to apply to a logic cell, one after another, so that each input is seen to act. */
#include "library/cell.h"

#include "library/switches.h"

static bool is_level(char level) { return level == '0' || level == '1'; }

static bool are_opposite(char a, char b) { return is_level(a) && is_level(b) && a != b; }

/* The first output that changes with the input, or NOT_FOUND. */
static int sensitive_output(const struct logic_cell *cell, unsigned pattern, int input) {
    unsigned other = pattern ^ 1U << input;
    for (int output = 0; output < cell->outputs.count; output++)
        if (cell->is_decided[pattern] && cell->is_decided[other] &&
            are_opposite(cell->predicted[output][pattern], cell->predicted[output][other]))
            return output;
    return NOT_FOUND;
}

/* Each input goes there and back, from the nearest pattern in which it matters. */
void plan_transitions(struct logic_cell *cell, struct arena *arena) {
    for (int input = 0; input < cell->inputs.count; input++) {
        unsigned now = cell->steps.count ? LAST(cell->steps).pattern : 0, best = 0;
        int output = NOT_FOUND;
        for (unsigned pattern = 0; pattern < 1U << cell->inputs.count; pattern++)
            if (sensitive_output(cell, pattern, input) != NOT_FOUND &&
                (output == NOT_FOUND ||
                 __builtin_popcount(pattern ^ now) < __builtin_popcount(best ^ now)))
                best = pattern, output = sensitive_output(cell, pattern, input);
        if (output == NOT_FOUND)
            continue;
        bool rises = cell->predicted[output][best] == '0';
        if (!cell->steps.count || best != now)
            PUSH(arena, cell->steps, (struct cell_step){best, NOT_FOUND, NOT_FOUND, false});
        PUSH(arena, cell->steps, (struct cell_step){best ^ 1U << input, input, output, rises});
        PUSH(arena, cell->steps, (struct cell_step){best, input, output, !rises});
    }
}

char *cell_levels(const struct library_part *part, struct arena *arena,
                  const struct switch_network *network, unsigned pattern, const char *before) {
    char *levels = NEW_ARRAY(arena, char, network->node_count);
    levels[GROUND] = '0';
    for (int pin = 0, input = 0; pin < part->pin_count; pin++) {
        int terminal = part->terminals[pin];
        bool is_high = terminal == CELL_INPUT ? pattern >> input++ & 1 : terminal == CELL_SUPPLY;
        if (terminal != CELL_OUTPUT && terminal != PIN_OPEN)
            levels[network->merged[part->pin_nodes[pin]]] = is_high ? '1' : '0';
    }
    settle_switches(levels, arena, network, before);
    return levels;
}

struct clocking {
    struct library_part *part;
    const struct switch_network *network;
    int clock;
    /* By pattern: the first output after the clock has gone to its other level, from an unknown
     * state. */
    char captured[1 << MOST_CELL_INPUTS];
};

static void try_clock(struct clocking *clocking) {
    const struct library_part *part = clocking->part;
    const struct switch_network *network = clocking->network;
    struct arena *scratch = arena_child(part->job->arena);
    int output = network->merged[part->pin_nodes[part->cell->outputs.items[0]]];
    for (unsigned pattern = 0; pattern < 1U << part->cell->inputs.count; pattern++)
        clocking->captured[pattern] =
            cell_levels(part, scratch, network, pattern ^ 1U << clocking->clock,
                        cell_levels(part, scratch, network, pattern, NULL))[output];
    arena_destroy(scratch);
}

/* Whether the clock's change leaves the cell holding a level that only its memory explains. */
static bool stores(const struct clocking *clocking, unsigned pattern) {
    return is_level(clocking->captured[pattern]) &&
           clocking->part->cell->predicted[0][pattern ^ 1U << clocking->clock] == 'x';
}

/* The input whose level the clock stores, with a pattern in which it does; or NOT_FOUND. */
static int find_data(const struct clocking *clocking, unsigned *pattern) {
    int count = clocking->part->cell->inputs.count;
    for (int data = 0; data < count; data++)
        for (*pattern = 0; *pattern < 1U << count && data != clocking->clock; ++*pattern)
            if (stores(clocking, *pattern) && stores(clocking, *pattern ^ 1U << data) &&
                clocking->captured[*pattern] != clocking->captured[*pattern ^ 1U << data])
                return data;
    return NOT_FOUND;
}

/* A latch's output changes as it opens, and a flip-flop's at the edge that stores. */
static void add_cycle(const struct clocking *clocking, unsigned pattern, bool is_timed) {
    struct logic_cell *cell = clocking->part->cell;
    struct arena *arena = clocking->part->job->arena;
    char level = clocking->captured[pattern];
    bool is_open = cell->predicted[0][pattern] == level;
    struct cell_step timed = {0, clocking->clock, 0, level == '1'},
                     untimed = {0, NOT_FOUND, NOT_FOUND, false};
    PUSH(arena, cell->steps, is_timed && is_open ? timed : untimed);
    LAST(cell->steps).pattern = pattern;
    PUSH(arena, cell->steps, is_timed && !is_open ? timed : untimed);
    LAST(cell->steps).pattern = pattern ^ 1U << clocking->clock;
}

/* A cycle in which that input alone makes the output change, or keeps it from changing. */
static void add_cycle_for(const struct clocking *clocking, int input, unsigned usual) {
    const struct logic_cell *cell = clocking->part->cell;
    unsigned clock = 1U << clocking->clock, best = usual;
    char now = clocking->captured[LAST(cell->steps).pattern ^ clock];
    int best_score = 0;
    for (unsigned pattern = 0; pattern < 1U << cell->inputs.count; pattern++) {
        char level = clocking->captured[pattern],
             otherwise = clocking->captured[pattern ^ 1U << input];
        if ((pattern ^ usual) & clock || level == otherwise || !is_level(level))
            continue;
        int score = 1 + 2 * (int)((pattern ^ usual) >> input & 1) + (level != now);
        if (score > best_score)
            best = pattern, best_score = score;
    }
    add_cycle(clocking, best, false);
}

bool plan_clocking(struct library_part *part, const struct switch_network *network) {
    struct logic_cell *cell = part->cell;
    struct clocking clocking = {.part = part, .network = network};
    unsigned pattern = 0;
    int data = NOT_FOUND;
    for (; clocking.clock < cell->inputs.count; clocking.clock++) {
        try_clock(&clocking);
        if ((data = find_data(&clocking, &pattern)) != NOT_FOUND)
            break;
    }
    if (data == NOT_FOUND)
        return false;
    unsigned other = pattern ^ 1U << data;
    part->kind = is_level(cell->predicted[0][pattern]) ? PART_LATCH : PART_FLIP_FLOP;
    /* The two sides may start in different states, which floating inner nodes remember until the
     * cell has been in both. */
    add_cycle(&clocking, other, false);
    add_cycle(&clocking, pattern, false);
    cell->flushing_steps = cell->steps.count;
    add_cycle(&clocking, other, true);
    /* The data changes while the cell must hold. */
    PUSH(part->job->arena, cell->steps,
         (struct cell_step){pattern ^ 1U << clocking.clock, NOT_FOUND, NOT_FOUND, false});
    add_cycle(&clocking, pattern, true);
    for (int input = 0; input < cell->inputs.count; input++)
        if (input != clocking.clock && input != data)
            add_cycle_for(&clocking, input, pattern);
    return true;
}
