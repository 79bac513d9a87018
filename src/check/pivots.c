/* A macromodel has gains of 1e9 beside currents of picoamperes. ngspice's rounding then depends on
 * the pivots that it happens to choose, so on a bench it is asked again with others. The tolerance
 * stays as it is. */
#include "check/analysis_check.h"

void try_other_pivots(struct analysis_check *check) {
    struct reference *reference = &check->reference;
    const struct analysis *analysis = check->run->analysis;
    if (!check->run->network->circuit->deck->library || !check->attempt.has_theirs ||
        analysis->results || analysis->kind == ANALYSIS_TRAN)
        return;
    for (int pivoting = 1; pivoting < PIVOTINGS && !attempt_agrees(check, &check->attempt); pivoting++) {
        struct job trial = job_trial(check->job);
        struct attempt again = check->attempt;
        reference_start(reference, &trial, (struct reference_settings){.pivoting = pivoting});
        if (!reference_finish(&again.theirs, reference, &trial, &check->subjects.selection.signals))
            continue;
        again.theirs.aligned.table.job = check->job;
        if (judge_attempt(check, &again))
            check->attempt = again;
    }
    
}
