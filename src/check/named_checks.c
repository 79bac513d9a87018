/* .noise, .pz and .sens on both sides. Their subjects are all their results, in order. */
#include "check/named_checks.h"

#include <math.h>

/* ngspice's .sens often crashes, and its .op or .ac can then still be differentiated. */
static const char *do_without_vectors(struct analysis_check *check, struct job *job,
                                      const struct job *trial) {
    struct attempt *attempt = &check->attempt;
    const struct run *run = check->run;
    if (run->analysis->kind != ANALYSIS_SENS || !attempt->has_ours || attempt->has_theirs ||
        !check->reference.is_open || check->reference.origin == FROM_FILE || job_is_late(job) ||
        !trial->diagnostics.count ||
        same_string(LAST(trial->diagnostics).code, "reference-missing"))
        return NULL;
    attempt->has_theirs =
        dataset_align(&attempt->theirs.aligned, job, run->arena, &(struct dataset){.width = 1},
                      run->network->circuit, run->analysis, &check->subjects.selection.signals);
    return LAST(trial->diagnostics).message;
}

void check_named_results(struct analysis_check *check) {
    struct job *job = check->job, trial = job_trial(job);
    const struct attempt *attempt = &check->attempt;
    const struct analysis *analysis = check->run->analysis;
    check->attempt = make_attempt(check, &trial);
    const char *failure = do_without_vectors(check, job, &trial);
    if (!failure)
        job_adopt(job, &trial);
    if (!attempt->has_theirs)
        return;
    check->slack = attempt->ours;
    check->slack.numbers = NEW_ARRAY(check->run->arena, double,
                                     (size_t)attempt->ours.rows *table_stride(&attempt->ours));
    if (analysis->kind == ANALYSIS_NOISE)
        settle_noise(check);
    else if (analysis->kind == ANALYSIS_PZ)
        settle_poles(check);
    else
        settle_sensitivities(check, failure);
    bool differs = attempt->theirs.aligned.strangers.count || !attempt_agrees(check, attempt);
    for (int i = 0; i < attempt->ours.columns; i++)
        differs |= is_disputed(check, i);
    if (differs && !check->ruling.blames)
        check->ruling = (struct ruling){.blames = "undecided",
                                        .text = "The difference could not be traced any further."};
}
