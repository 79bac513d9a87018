/* One analysis on both sides, shared by the steps of its check. */
#ifndef SNA_CHECK_ANALYSIS_CHECK_H
#define SNA_CHECK_ANALYSIS_CHECK_H

#include "check/check.h"
#include "outcome/wording.h"
#include "referee/referee.h"

/* The two sides' results at one tightness, and how they compare. */
struct attempt {
    int tightness; /* how often a transient was run again */
    int our_tightness;
    struct pace our_pace;
    struct earlier_runs earlier;
    bool has_ours, has_theirs;
    bool skips_unresolved;
    bool is_guided; /* ngspice took steps as short as ours */
    bool is_coarse; /* it could not, and so its result counts as a file's does */
    struct table ours;
    struct table before_start; /* the times of a transient that starts late */
    double *current_scales, *charge_scales;
    struct reference_results theirs;
    struct agreement signals, expressions;
    struct measurement_outcome *measurements;
    struct signal_outcome **harmonics; /* by .four card */
};

/* What is compared. */
struct subjects {
    struct selection selection;
    signal_vector compared; /* its first signals; the rest are only for what is derived from them */
    bool *is_required;      /* by compared signal: the reference must have it */
    bool *is_left_out;      /* by signal */
    int_vector printed_outputs; /* the signals such as gm that the deck prints */
    struct measurements *measurements;
    struct expressions expressions; /* of a stored reference, */
    int_vector expression_columns;  /* and where it has them */
};

/* A transient's first run in ngspice, with the deck's own options and step. */
struct authors_run {
    const struct job *job; /* with its errors; NULL if there was no such run */
    struct reference_results results;
    bool is_complete;
};

struct analysis_check {
    struct deck_outcome *deck;
    struct job *job;
    struct run *run;
    struct tolerances tolerances;
    bool keeps_waveforms;
    struct reference reference;
    struct subjects subjects;
    struct attempt attempt;
    /* If our side moved to the reference's operating point: */
    const struct table *candidate;

    const struct attempt
        *own_attempt; /* before the reference had any say in our side, if it has had */
    struct convergence convergence;
    struct authors_run authors_run;
    /* Of our own transient of another deck, if ngspice's first run is not like it: */
    double_vector other_times;
    struct table adjusted; /* if the referee explains the difference: see rule_on_dispute() */
    /* Of .noise, .pz and .sens: */
    struct table slack;
    struct ruling ruling;
    const char *allowance;
    int compared_beneath; /* signals of the .ac that vouches for roots */
    bool is_amended;      /* the reference's values are not just those of its one run */
};

/* subjects.c */
void choose_subjects(struct analysis_check *check, struct circuit *circuit, bool *was_taken);

/* attempts.c */
void solve_ours(struct attempt *attempt, const struct analysis_check *check, struct job *job,
                const struct table *candidate);
/* Both sides of an analysis that is no transient. */
struct attempt make_attempt(struct analysis_check *check, struct job *job);
struct comparison comparison_of(const struct analysis_check *check, const struct attempt *attempt);
/* Compares its two sides; true if they agree. */
bool judge_attempt(const struct analysis_check *check, struct attempt *attempt);
bool attempt_agrees(const struct analysis_check *check, const struct attempt *attempt);
/* Measurements, harmonics and a file's expressions, of paired results. */
bool derived_values_agree(const struct analysis_check *check, const struct attempt *attempt);
/* On our side, and on the reference's if `of_both`. */
void test_expectations(const struct analysis_check *check, struct deck_outcome *outcome,
                       struct job *job, bool of_both);
/* For when they don't agree. */
void try_other_operating_point(struct analysis_check *check);

/* transients.c: all of that for a transient, which is run again where it differs. */
void check_transient(struct analysis_check *check);

/* unstable_start.c: after that. If it succeeds, `check` is of a run with other initial voltages. */
void try_nudged_start(struct analysis_check *check, struct reference_feed *feed,
                      struct run_place place);

/* named_checks.c: in the place of all the above. */
void check_named_results(struct analysis_check *check);
/* slopes.c: for a .tf that differs. True if it has a ruling, as it has if ngspice's conductances
 * are not its slopes. */
bool examine_transfer(struct analysis_check *check);
/* pivots.c: for a bench on which the sides differ. */
void try_other_pivots(struct analysis_check *check);
/* harmonics.c: an outcome for each .four card, after the transient's. */
void write_up_harmonics(const struct analysis_check *check, bool *was_taken);

/* both_sides.c: for a caller who asks for whole waveforms. */
void keep_both_sides(struct analysis_outcome *outcome, const struct analysis_check *check,
                     const struct run *run, signal_vector signals, const struct table *ours,
                     struct alignment theirs);

/* findings.c */
struct dispute dispute_over(const struct analysis_check *check,
                            const struct comparison *comparison);
/* Fills the outcome, and gives the errors and warnings. */
void write_up(struct analysis_outcome *outcome, struct analysis_check *check);

/* device_outputs.c: after a match. */
void compare_device_outputs(struct analysis_outcome *outcome, const struct analysis_check *check);

/* as_written.c: after a match, whether the author's own ngspice gives that result too. */
void check_as_written(struct analysis_outcome *outcome, struct analysis_check *check);

#endif
