/* With --against another deck, that deck is solved on our side too. */
#include "referee/referee.h"

bool solves_other_deck_alike(struct table *ours, struct job *job, const struct reference *reference,
                             const struct dataset *theirs, struct tolerances tolerances) {
    struct job trial = job_trial(job);
    struct run *run = reference->other_run;
    const struct circuit *circuit = run->network->circuit;
    signal_vector signals = standard_signals(run->arena, circuit, run->analysis);
    *ours = table_create(&trial, run->arena, run->analysis, signals.count);
    struct request request = {.signals = signals,
                              .sink = table_sink(ours),
                              .adds_up_steps = true,
                              .current_scales = NEW_ARRAY(run->arena, double, signals.count)};
    struct alignment aligned;
    bool is_solved = run_execute(&trial, run, &request);
    ours->job = job;
    if (!is_solved)
        ours->rows = 0;
    if (!is_solved ||
        !dataset_align(&aligned, &trial, run->arena, theirs, circuit, run->analysis, &signals))
        return false;
    struct agreement agreement =
        compare_tables(run->arena, &(struct comparison){.analysis = run->analysis,
                                                        .signals = &signals,
                                                        .ours = ours,
                                                        .theirs = &aligned,
                                                        .current_scales = request.current_scales,
                                                        .is_left_out = free_currents(run, &signals),
                                                        .tolerances = tolerances,
                                                        .is_nonlinear = run->network->is_nonlinear,
                                                        .has_initial_voltages =
                                                            circuit->initial_voltages.count > 0});
    return all_agree(&agreement, &signals);
}
