/* From a deck to its analyses, one variant at a time. */
#ifndef SNA_CHECK_VISIT_H
#define SNA_CHECK_VISIT_H

#include "compare/traces.h"
#include "reference/reference.h"

struct visit {
    struct job *job;
    struct circuit *circuit;
    struct run *run;
    struct run_place place;
};
struct deck_visitor {
    void (*visit)(void *context, const struct visit *visit);
    void *context;
    bool stops_at_error;
    enum ammeters ammeters;
};
/* Calls `visit` for each analysis of each variant, prepared. */
void visit_analyses(struct deck_outcome *outcome, struct deck *deck, struct deck_visitor visitor);
/* The part of an outcome that our side alone gives. */
struct analysis_outcome describe_run(struct job *job, const struct run *run);
/* Names the outcomes, adds the digests, and keeps them in the job's arena. */
void keep_signals(struct analysis_outcome *outcome, struct job *job, const struct run *run,
                  const signal_vector *signals, struct signal_outcome *results,
                  const struct table *ours);
/* plots.c: traces of the outcome's first `count` signals. `first` leads, unless it is NOT_FOUND. */
void plot_signals(struct analysis_outcome *outcome, struct deck_outcome *deck,
                  const struct traced_tables *tables, int count, int first);

#endif
