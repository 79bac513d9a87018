#include "check/visit.h"

#include "measure/units.h"
#include "script/script.h"

#include <math.h>

struct analysis_outcome describe_run(struct job *job, const struct run *run) {
    const struct system *system = run_system(run);
    const struct analysis *analysis = run->analysis;
    const struct circuit *circuit = run->network->circuit;
    struct analysis_outcome outcome = {.type = analysis_name(analysis->kind),
                                       .step = circuit->variant->label,
                                       .is_complex = value_width(analysis) == 2,
                                       .unknowns = system->unknowns.count,
                                       .error = run->error,
                                       .was_exact = run->was_exact,
                                       .method = run->method,
                                       .reltol = NAN,
                                       .time_tolerance = NAN};
    /* Nodes inside devices count too, since each may be a supernode. */
    outcome.nodes = system->graph.node_count;
    outcome.supernodes = system->voltage_forest.references.count;
    for (int i = 0; i < axis_count(analysis); i++) {
        outcome.axes[i] = arena_copy_string(job->arena, axis_name(analysis, i));
        outcome.axis_units[i] = axis_unit(circuit, analysis, i);
    }
    if (analysis->kind == ANALYSIS_TF || analysis->kind == ANALYSIS_NOISE) {
        outcome.output_unit = output_unit(analysis->output, false);
        outcome.input_unit = element_unit(circuit, analysis->input);
    }
    return outcome;
}

void keep_signals(struct analysis_outcome *outcome, struct job *job, const struct run *run,
                  const signal_vector *signals, struct signal_outcome *results,
                  const struct table *ours) {
    const struct circuit *circuit = run->network->circuit;
    outcome->points = ours->rows;
    RESERVE(job->arena, outcome->signals, signals->count);
    for (int i = 0; i < signals->count; i++) {
        struct signal signal = signals->items[i];
        results[i].kind = signal.kind;
        results[i].is_expression =
            signal.kind == SIGNAL_OUTPUT ||
            (signal.kind == SIGNAL_CURRENT && ammeter_of(circuit, signal.index));
        results[i].name = results[i].is_expression
                              ? signal_label(job->arena, circuit, signal)
                              : arena_copy_string(job->arena, signal_name(circuit, signal));
        if (signal.kind == SIGNAL_CURRENT && run->has_free_current &&
            run->has_free_current[signal.index])
            results[i].state = STATE_NOT_UNIQUE;
        summarise_signal(&results[i], job->arena, ours, i, run->analysis->kind == ANALYSIS_TRAN);
        PUSH(job->arena, outcome->signals, results[i]);
    }
}

/* False if all that the deck asks for is skipped: an .op must not stand in for it. */
static bool list_skipped(struct deck_outcome *outcome, const struct circuit *circuit) {
    struct job *job = outcome->job;
    const struct card *first = NULL;
    EACH(name, circuit->skipped_analyses) {
        PUSH(job->arena, outcome->analyses,
             (struct analysis_outcome){.type = arena_copy_string(job->arena, *name),
                                       .is_skipped = true});
        note_uncompared(outcome, ".%s", *name);
    }
    EACH_NOTABLE(card, circuit->deck)
        first = !first && card->kind == CARD_SKIPPED_ANALYSIS ? card : first;
    if (first && circuit->analyses.count == 1 && !circuit->analyses.items[0].card)
        return job_unsupported(job, "unsupported-analysis", first->text,
                               "'.%.*s' is not supported, and the deck asks for nothing else",
                               WORD(card_keyword(first)));
    return true;
}

static bool is_too_late(struct job *job, bool any_failed) {
    return job_is_late(job) && (any_failed || job_timed_out(job));
}

/* A .noise, .pz or .sens that one side cannot do leaves the verdict to the deck's other analyses.
 */
static bool may_pass_over(const struct circuit *circuit, const struct analysis *analysis,
                          const struct job *own) {
    bool has_others =
        circuit->variant->only || (analysis->is_integrated && own->verdict == SNA_NO_REFERENCE);
    EACH(other, circuit->analyses)
        has_others |= other->card != analysis->card &&
                      (!has_named_results(other->kind) || own->verdict == SNA_NO_REFERENCE);
    EACH(diagnostic, own->diagnostics)
        if (word_in(word_of(diagnostic->code), "timeout reference-timeout reference-missing "
                                               "mismatch missing-signal expectation write"))
            return false;
    return has_others && has_named_results(analysis->kind) && own->error_count;
}

static void pass_over(struct deck_outcome *outcome, const struct analysis *analysis,
                      const struct job *own) {
    const char *name = analysis_name(analysis->kind);
    job_warn(outcome->job, "skipped-analysis", analysis->card->text, "'.%s' is %s: %s", name,
             own->verdict == SNA_NO_REFERENCE ? "not compared" : "skipped", job_first_error(own));
    note_uncompared(outcome, "%s.%s%s", analysis->is_integrated ? "the totals of " : "", name,
                    own->verdict == SNA_NO_REFERENCE ? " (no reference)" : "");
    LAST(outcome->analyses).is_skipped = true;
}

static void visit_circuit(struct deck_outcome *outcome, struct visit visit, struct network *network,
                          struct deck_visitor visitor) {
    struct job *job = outcome->job;
    int ordinals[ANALYSIS_KIND_COUNT] = {0};
    EACH(analysis, visit.circuit->analyses) {
        if ((visitor.stops_at_error && job->error_count) || is_too_late(job, job->error_count))
            return;
        /* Each analysis has its own job, and so its own verdict. */
        struct job own = job_trial(job);
        struct arena *arena = arena_child(network->arena);
        int count = outcome->analyses.count;
        visit.job = &own;
        visit.place.ordinal = ordinals[analysis->kind]++;
        if ((visit.run = run_prepare(&own, arena, network, analysis)))
            visitor.visit(visitor.context, &visit);
        if (outcome->analyses.count == count)
            PUSH(job->arena, outcome->analyses,
                 (struct analysis_outcome){.type = analysis_name(analysis->kind),
                                           .step = visit.circuit->variant->label,
                                           .error = NAN,
                                           .reltol = NAN,
                                           .time_tolerance = NAN});
        for (int i = count; i < outcome->analyses.count; i++)
            outcome->analyses.items[i].verdict = own.verdict;
        if (may_pass_over(visit.circuit, analysis, &own))
            pass_over(outcome, analysis, &own);
        else
            job_adopt(job, &own);
        arena_destroy(arena);
    }
}

static void review_annotations(struct job *job, const struct deck *deck) {
    const char *known = "*@expect *@tolerance *@dialect *@step";
    EACH_NOTABLE(card, deck) {
        struct suggestion suggestion = {.wanted = card->kind == CARD_ANNOTATION ? card_keyword(card)
                                                                                : word_of("")};
        if (!suggestion.wanted.length || word_in(suggestion.wanted, known))
            continue;
        suggestion_offer_list(&suggestion, job->arena, known);
        if (suggestion.best && !job_warn(job, "annotation", card->text, "'%.*s' is only a comment",
                                         WORD(suggestion.wanted)))
            job_suggest(job, &suggestion);
    }
}

void visit_analyses(struct deck_outcome *outcome, struct deck *deck, struct deck_visitor visitor) {
    struct job *job = outcome->job;
    outcome->dialect = dialect_rules(deck->dialect)->name;
    outcome->dialect_reason = deck->dialect_reason;
    review_annotations(job, deck);
    /* A script's errors come after the runs before them. */
    struct job *planner =
        deck_has_script(deck) && !job->error_count ? NEW(job->arena, struct job) : job;
    struct script_findings findings = {.transcript =
                                           outcome->is_solve_only ? &outcome->transcript : NULL};
    outcome->transcript = text_in(job->arena);
    if (planner != job)
        *planner = job_trial(job);
    struct plan plan =
        planner != job ? script_plan(planner, deck, &findings) : plan_read(job, deck);
    EACH(what, findings.uncompared.list)
        note_uncompared(outcome, "%s", *what);
    bool was_sound = !job->error_count;
    for (int i = 0; i < plan.variants.count; i++) {
        struct arena *arena = arena_child(job->arena);
        struct job builder = job_trial(job);
        plan.variants.items[i].ammeters = visitor.ammeters;
        struct circuit *circuit = circuit_build(&builder, arena, deck, &plan.variants.items[i]);
        bool has_work = circuit && (i > 0 || list_skipped(outcome, circuit));
        struct network *network = circuit ? network_build(&builder, arena, circuit) : NULL;
        job_adopt(job, &builder);
        bool goes_on = network && was_sound && has_work;
        if (goes_on)
            visit_circuit(
                outcome,
                (struct visit){.circuit = circuit,
                               .place = {.variant_index = i, .variant_count = plan.variants.count}},
                network, visitor);
        arena_destroy(arena);
        if (!goes_on || (visitor.stops_at_error && job->error_count) ||
            (i + 1 < plan.variants.count && is_too_late(job, job->error_count)))
            break;
    }
    if (planner != job)
        job_adopt(job, planner);
}
