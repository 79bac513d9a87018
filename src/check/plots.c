/* Which signals of an analysis are drawn, and in what order. */
#include "check/visit.h"

/* Where all is well, the likely output says more than the worst signal does. */
static int likeness_to_output(const struct signal_outcome *signal) {
    enum { FLAT, OTHER, NODE, PRINTED, NAMED };
    if (signal->digest.count && signal->digest.items[0] == signal->digest.items[1])
        return FLAT;
    if (signal->kind == SIGNAL_VOLTAGE &&
        word_in(word_of(signal->name), "out vout output /out /vout"))
        return NAMED;
    return signal->is_expression                                          ? PRINTED
           : signal->kind == SIGNAL_VOLTAGE && !strchr(signal->name, '.') ? NODE
                                                                          : OTHER;
}

/* Of several nodes, the one that the deck names last. */
static int likely_output(const struct analysis_outcome *outcome, int count, bool needs_reference) {
    int best = NOT_FOUND, most = -1;
    for (int i = 0; i < count; i++) {
        const struct signal_outcome *signal = &outcome->signals.items[i];
        int likeness = likeness_to_output(signal);
        if ((!needs_reference || was_compared(signal->state)) &&
            (likeness > most || (likeness == most && signal->kind == SIGNAL_VOLTAGE)))
            best = i, most = likeness;
    }
    return best;
}

static int rank_of(const struct signal_outcome *signal) {
    return signal->state == STATE_MISMATCH ? 0 : !strchr(signal->name, '.') ? 1 : 2;
}

void plot_signals(struct analysis_outcome *outcome, struct deck_outcome *deck,
                  const struct traced_tables *tables, int count, int first) {
    enum { MOST_LEADING = 3, RANKS = 3 };
    if (!tables->ours->axes)
        return;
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
