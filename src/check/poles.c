/* .pz on both sides. ngspice searches for one root after another, and often misses some or gives
 * false ones. Each of ours is shown to be a root of our equations, and their number is exact. So
 * if its own .ac shows that those equations are its circuit too, the fault is in its search. */
#include "check/named_checks.h"

#include <math.h>

static const double complex *our_roots(const struct analysis_check *check) {
    return (const double complex *)check->run->analysis->results->known;
}

struct span {
    double least, most; /* of the roots that are not 0, in radians a second */
};

static void widen(struct span *span, double complex root) {
    if (isnormal(cabs(root)))
        *span = (struct span){fmin(span->least, cabs(root)), fmax(span->most, cabs(root))};
}

static struct span span_of_ours(const struct analysis_check *check) {
    struct span span = {INFINITY, 0};
    for (int i = 0; i < check->attempt.ours.columns; i++)
        widen(&span, our_roots(check)[i]);
    return span.most > 0 ? span : (struct span){1, 1};
}

/* From a decade below the roots to one above. The odd start keeps off any undamped resonance. */
static struct grid sweep_over(struct span span) {
    enum { POINTS_A_DECADE = 5 };
    const double odd = 1.0371;
    double first = floor(log10(span.least / (2 * M_PI))) - 1,
           decades = ceil(log10(span.most / (2 * M_PI))) + 1 - first;
    return (struct grid){.spacing = SPACING_DECADE,
                         .start = odd * pow(10, first),
                         .stop = odd * pow(10, first + decades),
                         .step = POINTS_A_DECADE,
                         .per_decade = POINTS_A_DECADE,
                         .count = (int)decades * POINTS_A_DECADE + 1};
}

static const char *root_text(struct arena *arena, double complex root) {
    return cimag(root) == 0 ? format_string(arena, "%.7g", creal(root))
                            : format_string(arena, "%.7g%+.7gj", creal(root), cimag(root));
}

static void excuse_search(struct analysis_check *check, const struct testimony *testimony) {
    struct job *job = check->job;
    struct attempt *attempt = &check->attempt;
    string_vector faults = {0};
    for (int i = 0; i < attempt->ours.columns; i++) {
        const char *name = check->run->analysis->results->names.list.items[i],
                   *ours = root_text(job->arena, our_roots(check)[i]);
        if (!is_disputed(check, i))
            continue;
        PUSH(job->arena, faults,
             attempt->theirs.aligned.is_present[i]
                 ? format_string(job->arena, "gives %s for %s = %s",
                                 root_text(job->arena, attempt->signals.results[i].reference), name,
                                 ours)
                 : format_string(job->arena, "misses %s = %s", name, ours));
        check->subjects.is_left_out[i] = true;
    }
    EACH(stranger, attempt->theirs.aligned.strangers)
        PUSH(job->arena, faults, format_string(job->arena, "gives a false %s", *stranger));
    attempt->theirs.aligned.strangers.count = 0;
    bool has_slopes = testimony->kind == SAME_BUT_FOR_SLOPES;
    check->ruling = (struct ruling){
        .blames = "reference",
        .text = format_string(job->arena,
                              "Our equations have these roots and no others, and ngspice's own .ac "
                              "agrees with them from a decade below the roots to one above%s%s",
                              has_slopes ? ", but for its slopes. " : ".",
                              has_slopes ? testimony->ruling.text : "")};
    check->allowance = "the roots that ngspice misses or misplaces";
    check->is_amended = true;
    check->compared_beneath = testimony->compared;
    job_warn(job, "reference-roots", check->run->analysis->card->text, ".pz: ngspice %s",
             list_some(job->arena, &faults));
    job_hint(job, "referee (blames %s): %s", check->ruling.blames, check->ruling.text);
    judge_attempt(check, attempt);
}

void settle_poles(struct analysis_check *check) {
    struct attempt *attempt = &check->attempt;
    struct span span = span_of_ours(check);
    for (int i = 0; i < attempt->ours.columns; i++)
        if (our_roots(check)[i] == 0)
            set_slack(check, 0, i, relative_tolerance_of(check) * span.least);
    judge_attempt(check, attempt);
    bool differs = attempt->theirs.aligned.strangers.count;
    for (int i = 0; i < attempt->ours.columns; i++)
        differs |= is_disputed(check, i);
    if (!differs)
        return;
    /* A root that we lack may be a true one of a circuit that we misread. */
    const struct dataset *theirs = &attempt->theirs.dataset;
    for (int i = 0; i < theirs->names.count; i++) {
        double complex root = value_in(theirs->numbers, theirs->width, i);
        if (cabs(root) > 1e-6 && cabs(root) < 1e15)
            widen(&span, root);
    }
    struct grid sweep = sweep_over(span);
    struct testimony testimony = hear_witness(check, &sweep);
    if (testimony.kind <= SAME_BUT_FOR_SLOPES)
        excuse_search(check, &testimony);
    else
        accept_testimony(check, &testimony);
}
