/* The points of both sides, for a program that asks for them. */
#include "check/analysis_check.h"

void keep_both_sides(struct analysis_outcome *outcome, const struct analysis_check *check,
                     const struct run *run, signal_vector signals, const struct table *ours,
                     struct alignment theirs) {
    struct arena *arena = check->job->arena;
    struct waveform_source source = {.circuit = run->network->circuit,
                                     .analysis = run->analysis,
                                     .signals = signals,
                                     .table = ours};
    outcome->whole.stepped = keep_stepped_values(arena, source.circuit);
    outcome->whole.ours = keep_waveforms(arena, source);
    source.table = &theirs.table, source.is_present = theirs.is_present;
    if (outcome->has_reference)
        outcome->whole.theirs = keep_waveforms(arena, source);
    /* No reference gives the outer of two sweeps; its points are paired with ours in order. */
    if (outcome->has_reference && ours->axes == 2 && ours->rows == theirs.table.rows)
        outcome->whole.theirs.items[1] = outcome->whole.ours.items[1];
}
