/* A macromodel has gains of 1e9 beside currents of picoamperes. ngspice's rounding then depends on
 * the pivots that it happens to choose, so on a bench it is asked again with others. The tolerance
 * stays as it is. */
#include "check/analysis_check.h"

void try_other_pivots(struct analysis_check *check) {
    enum { FOR_A_TRANSIENT = 3 };
    struct reference *reference = &check->reference;
    const struct analysis *analysis = check->run->analysis;
    if (!check->run->network->circuit->deck->library || !check->attempt.has_theirs ||
        analysis->results)
        return;
    struct reference_settings settings = {.guide = reference->settings.guide,
                                          .method = reference->settings.method};
    int count = analysis->kind == ANALYSIS_TRAN ? FOR_A_TRANSIENT : PIVOTINGS;
    for (settings.pivoting = 1;
         settings.pivoting < count && !attempt_agrees(check, &check->attempt);
         settings.pivoting++) {
        struct job trial = job_trial(check->job);
        struct attempt again = check->attempt;
        reference_start(reference, &trial, settings);
        if (!reference_finish(&again.theirs, reference, &trial, &check->subjects.selection.signals))
            continue;
        again.theirs.aligned.table.job = check->job;
        /* How far ngspice moved from a run that was astray is no measure of its error. */
        again.earlier.theirs = NULL;
        if (judge_attempt(check, &again))
            check->attempt = again;
    }
}
