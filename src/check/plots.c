/* Which signals of an analysis are drawn, and in what order. */
#include "check/visit.h"

/* Where all is well, the last node named is likelier to be the output than the worst is. */
static int likely_output(const struct analysis_outcome *outcome, int count, bool needs_reference) {
    const struct signal_outcome *signals = outcome->signals.items;
    int best = NOT_FOUND;
    for (int i = 0; i < count; i++) {
        if (needs_reference && !was_compared(signals[i].state))
            continue;
        bool is_node = signals[i].kind == SIGNAL_VOLTAGE && !strchr(signals[i].name, '.');
        if (is_node && word_in(word_of(signals[i].name), "out vout output /out /vout"))
            return i;
        best = is_node || best == NOT_FOUND ? i : best;
    }
    return best;
}

static int rank_of(const struct signal_outcome *signal) {
    return signal->state == STATE_MISMATCH ? 0 : !strchr(signal->name, '.') ? 1 : 2;
}

void plot_signals(struct analysis_outcome *outcome, struct deck_outcome *deck,
                  const struct traced_tables *tables, int count, int first) {
    enum { MOST_LEADING = 3, RANKS = 3 };
    struct arena *scratch = arena_child(deck->job->arena);
    int_vector columns = {0};
    int leading = 1;
    if (first == NOT_FOUND)
        first = likely_output(outcome, count, tables->agreement && outcome->compared);
    if (first != NOT_FOUND)
        PUSH(scratch, columns, first);
    /* A library has many parts, and each of those many analyses. */
    bool is_part = deck->subckt || deck->model;
    int ranks = !is_part ? RANKS : outcome->ruling.blames ? RANKS - 1 : 0;
    for (int rank = 0; rank < ranks; rank++)
        for (int i = 0; i < count; i++)
            if (i != first && rank_of(&outcome->signals.items[i]) == rank) {
                PUSH(scratch, columns, i);
                leading += rank == 0 && leading < MOST_LEADING;
            }
    trace_signals(outcome, deck, tables, &columns, leading);
    arena_destroy(scratch);
}
