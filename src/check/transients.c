/* A transient that differs is run again, each time more tightly, at most three times.
 * ngspice starts with the deck's own options, and then gets steps as short as ours. */
#include "check/analysis_check.h"

#include <math.h>

static const struct {
    int our_tightness;
    double share_of_our_steps; /* for ngspice, of those that our run before took */
    /* From the run before, that is taken as the error that is left. The deck's own steps can be far
     * longer than the guided ones. */
    double share_of_move;
} rounds[] = {{0, 0, 0}, {0, 2, 0.1}, {1, 0.6, 1}, {2, 1.0 / 3, 2}};

/* In tolerances. */
static double widest_gap(const struct analysis_check *check, const struct agreement *agreement) {
    int worst = worst_signal(agreement, &check->subjects.compared);
    return agreement->problem || worst == NOT_FOUND ? NAN : agreement->results[worst].excess;
}

static double movement(const struct analysis_check *check, const struct table *before,
                       const struct table *after) {
    if (!before)
        return NAN;
    struct arena *scratch = arena_child(check->run->arena);
    struct comparison comparison = comparison_of(check, &check->attempt);
    struct alignment earlier = {.table = *before, .is_present = comparison.theirs->is_present};
    comparison.ours = after;
    comparison.theirs = &earlier;
    comparison.earlier = (struct earlier_runs){0};
    comparison.is_stored = false;
    struct agreement agreement = compare_tables(scratch, &comparison);
    double gap = widest_gap(check, &agreement);
    arena_destroy(scratch);
    return gap;
}

static void add_times(double_vector *times, struct arena *arena, const struct table *table) {
    for (int row = 0; row < table->rows; row++)
        PUSH(arena, *times, table_axis(table, row)[0]);
}

/* Whether the worst signal zigzags from one of ngspice's steps to the next. */
static bool reference_rings(const struct analysis_check *check) {
    enum { FEWEST_TURNS = 8 };
    const struct attempt *attempt = &check->attempt;
    const struct table *theirs = &attempt->theirs.aligned.table;
    int worst = attempt->has_theirs && !attempt->theirs.is_authors
                    ? worst_signal(&attempt->signals, &check->subjects.compared)
                    : NOT_FOUND;
    double last = 0;
    for (int row = 1, turns = 0; worst != NOT_FOUND && row < theirs->rows; row++) {
        double change = table_values(theirs, row)[worst] - table_values(theirs, row - 1)[worst];
        turns = change * last < 0 && fabs(change) > attempt->signals.results[worst].tolerance
                    ? turns + 1
                    : 0;
        if (turns == FEWEST_TURNS)
            return true;
        last = change;
    }
    return false;
}

static struct reference_settings guided_settings(const struct analysis_check *check, int round) {
    enum { PATIENCE = 8, FEWEST = 20000 };
    const struct analysis *analysis = check->run->analysis;
    const struct attempt *last = &check->attempt;
    struct reference_settings settings = check->reference.settings;
    settings.is_authors = false;
    if (reference_rings(check))
        settings.method = BY_GEAR;
    double share = rounds[round].share_of_our_steps;
    double_vector times = {0};
    add_times(&times, check->run->arena, &last->before_start);
    add_times(&times, check->run->arena, &last->ours);
    struct step_guide guide =
        step_guide_from(check->run->arena, &times, &check->other_times, share);
    double steps_before = (last->has_theirs ? last->theirs.aligned.table.rows : 0) *
                          analysis->stop / (analysis->stop - analysis->start);
    guide.most_steps =
        (size_t)(FEWEST +
                 PATIENCE * ((double)guide.count / share + steps_before +
                             (has_endless_steps(analysis) ? 0 : own_step_count(analysis))));
    settings.guide = guide;
    return settings;
}

static const struct table *kept(const struct analysis_check *check, const struct table *table) {
    return memcpy(NEW(check->run->arena, struct table), table, sizeof *table);
}

struct pacemaker {
    struct step_guide guide;
    size_t place;
};

static double longest_step_at(void *context, double time) {
    struct pacemaker *pacemaker = context;
    return time < pacemaker->guide.limits[0].time
               ? INFINITY
               : guided_step(&pacemaker->guide, &pacemaker->place, time);
}

/* Our integrator steps over what is very brief and very small, which ngspice's steps may have
 * shown. */
static struct pace pace_of_reference(const struct analysis_check *check) {
    struct arena *arena = check->run->arena;
    struct pacemaker *pacemaker = NEW(arena, struct pacemaker);
    double_vector times = {0};
    add_times(&times, arena, &check->attempt.theirs.aligned.table);
    pacemaker->guide = step_guide_from(arena, &times, &(double_vector){0}, 2);
    return (struct pace){longest_step_at, pacemaker};
}

/* A node without capacitance may make ngspice fail at times that the guide happens to lead it to.
 */
static bool finish_in_any_steps(struct reference_results *out, struct analysis_check *check,
                                struct job *job) {
    const signal_vector *signals = &check->subjects.selection.signals;
    if (reference_finish(out, &check->reference, job, signals))
        return true;
    if (!out->may_retry || check->attempt.is_guided)
        return false;
    *job = job_trial(check->job);
    reference_start(&check->reference, job,
                    (struct reference_settings){.guide.most_steps =
                                                    check->reference.settings.guide.most_steps});
    return reference_finish(out, &check->reference, job, signals);
}

/* False if neither side could be run again. */
static bool run_round(struct analysis_check *check, struct job *job, int round) {
    const struct attempt *last = &check->attempt;
    enum { CRAWL = 50 };
    struct attempt next = *last;
    bool runs_ours = rounds[round].our_tightness > last->our_tightness,
         runs_theirs = check->reference.origin != FROM_FILE && (round == 1 || last->is_guided);
    struct job trial = job_trial(check->job);
    if (runs_theirs)
        reference_start(&check->reference, job, guided_settings(check, round));
    next.our_tightness = rounds[round].our_tightness;
    if (runs_ours && last->is_guided &&
        (check->run->network->is_nonlinear || round + 1 == COUNT_OF(rounds)))
        next.our_pace = pace_of_reference(check);
    /* A tighter run that crawls is given up, and the one before stands. */
    trial.limits.most[LIMIT_POINTS] =
        fmin(trial.limits.most[LIMIT_POINTS],
             CRAWL * (1000.0 + last->before_start.rows + last->ours.rows +
                      (last->has_theirs ? last->theirs.aligned.table.rows : 0)));
    if (runs_ours)
        solve_ours(&next, check, &trial, check->candidate);
    if (runs_ours && next.has_ours)
        next.earlier.ours = kept(check, &last->ours);
    else
        next = *last, runs_ours = false;
    struct reference_results theirs;
    runs_theirs = runs_theirs && finish_in_any_steps(&theirs, check, job);
    if (runs_theirs) {
        next.earlier.theirs = last->has_theirs ? kept(check, &last->theirs.aligned.table) : NULL;
        next.earlier.share_of_move =
            rounds[last->has_theirs && last->theirs.is_authors ? 1 : round].share_of_move;
        next.theirs = theirs, next.has_theirs = true;
        next.is_guided = check->reference.settings.guide.count > 0;
        next.theirs.aligned.table.job = check->job;
    } else if (!next.earlier.theirs) {
        next.earlier.share_of_move = rounds[round].share_of_move;
    }
    next.tightness += runs_ours || runs_theirs;
    check->attempt = next;
    return runs_ours || runs_theirs;
}

/* Keeps the attempt if its sides agree. */
static bool adopt(struct analysis_check *check, struct attempt attempt) {
    if (!judge_attempt(check, &attempt))
        return false;
    check->attempt = attempt;
    return true;
}

/* ngspice's better formulas overshoot where a capacitance jumps, however short the step. */
static void try_steadier_methods(struct analysis_check *check) {
    struct reference_settings settings = check->reference.settings;
    struct attempt attempt = check->attempt;
    while (settings.method++ < BY_EULER) {
        struct job trial = job_trial(check->job);
        reference_start(&check->reference, &trial, settings);
        if (!reference_finish(&attempt.theirs, &check->reference, &trial,
                              &check->subjects.selection.signals))
            return;
        attempt.theirs.aligned.table.job = check->job;
        if (adopt(check, attempt))
            return;
    }
}

/* Between two decks, a brief difference may be just what the user looks for. */
static void try_without_unresolved(struct analysis_check *check) {
    struct attempt attempt = check->attempt;
    attempt.skips_unresolved = true;
    if (check->reference.origin == FROM_SAME_DECK && attempt.is_guided)
        adopt(check, attempt);
}

static void try_as_coarse(struct analysis_check *check) {
    struct attempt attempt = check->attempt;
    attempt.is_coarse = true;
    adopt(check, attempt);
}

/* An expectation may ask for more accuracy than the comparison does. */
static bool only_reference_misses_expectation(const struct analysis_check *check) {
    struct job ours = job_trial(check->job), both = job_trial(check->job);
    test_expectations(check, &(struct deck_outcome){0}, &ours, false);
    test_expectations(check, &(struct deck_outcome){0}, &both, true);
    return both.error_count > ours.error_count;
}

static bool is_settled(const struct analysis_check *check) {
    const struct attempt *attempt = &check->attempt;
    return attempt->signals.problem ||
           (attempt_agrees(check, attempt) &&
            (!attempt->signals.timing.misses_start || attempt->our_tightness) &&
            !(check->other_times.count && !attempt->tightness) &&
            !only_reference_misses_expectation(check));
}

/* ngspice may step over a short pulse that the other deck has and this one lacks. */
static void look_at_other_deck(struct analysis_check *check) {
    struct table other;
    if (!solves_other_deck_alike(&other, check->job, &check->reference,
                                 &check->attempt.theirs.dataset, check->tolerances))
        add_times(&check->other_times, check->run->arena, &other);
}

/* No tighter run would close a gap that is far wider than the sides' errors. Between the two
 * solutions of one deck, every run is still worth trying. */
static bool is_other_circuit(const struct analysis_check *check) {
    const double far = 4;
    double gap = widest_gap(check, &check->attempt.signals);
    return check->reference.origin != FROM_SAME_DECK && gap > 1 &&
           gap > far * fmax(check->convergence.ours_moved, check->convergence.theirs_moved);
}

static void tighten(struct analysis_check *check, int first_round) {
    const double still = 0.25;
    const struct attempt *attempt = &check->attempt;
    struct convergence *last_step = &check->convergence;
    for (int round = first_round; round < COUNT_OF(rounds) && !is_settled(check); round++) {
        struct job trial = job_trial(check->job);
        double gap_before = widest_gap(check, &attempt->signals);
        if (!run_round(check, &trial, round))
            continue;
        judge_attempt(check, &check->attempt);
        if (is_settled(check) || !attempt->earlier.ours)
            continue;
        *last_step = (struct convergence){
            movement(check, attempt->earlier.ours, &attempt->ours),
            movement(check, attempt->is_guided ? attempt->earlier.theirs : NULL,
                     &attempt->theirs.aligned.table),
            gap_before};
        if (is_other_circuit(check))
            return;
    }
    if (!is_settled(check))
        try_without_unresolved(check);
    if (!is_settled(check) && last_step->theirs_moved > still)
        try_steadier_methods(check);
}

void check_transient(struct analysis_check *check) {
    struct attempt *attempt = &check->attempt;
    struct job *own_run = NEW(check->run->arena, struct job);
    *own_run = job_trial(check->job);
    reference_start(&check->reference, own_run, (struct reference_settings){.is_authors = true});
    solve_ours(attempt, check, check->job, NULL);
    if (!attempt->has_ours) {
        reference_abandon(&check->reference);
        return;
    }
    attempt->has_theirs = reference_finish(&attempt->theirs, &check->reference, own_run,
                                           &check->subjects.selection.signals);
    attempt->theirs.aligned.table.job = check->job;
    check->authors_run = (struct authors_run){own_run, attempt->theirs, attempt->has_theirs};
    int next_round = 1;
    /* Where ngspice stops with the deck's own settings, it may get through with others. */
    if (!attempt->has_theirs && attempt->theirs.may_retry) {
        struct job trial = job_trial(check->job);
        run_round(check, &trial, next_round++);
    }
    if (!attempt->has_theirs || !own_run->error_count)
        job_adopt(check->job, own_run);
    if (!attempt->has_theirs)
        return;
    if (check->reference.other_run)
        look_at_other_deck(check);
    if (!judge_attempt(check, attempt))
        try_other_operating_point(check);
    tighten(check, next_round);
    if (!attempt_agrees(check, attempt) && !attempt->is_guided &&
        check->reference.origin != FROM_FILE && !job_is_late(check->job))
        try_as_coarse(check);
}
