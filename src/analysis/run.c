/* Preparing an analysis: which systems it needs, and how it starts where the DC point leaves
 * something open that the analysis itself does not. */
#include "analysis/kinds.h"
#include "analysis/named_results.h"
#include "sna/singular.h"

#include <math.h>

enum { RETIRED_AID = 128 };

static void retire_aids(struct network *network, enum aid aid) {
    EACH(branch, network->branches)
        if (branch->aid == aid)
            branch->aid = RETIRED_AID;
}

static void add_newton_aids(struct network *network) {
    if (!network->is_nonlinear || network->has_newton_aids)
        return;
    network->has_newton_aids = true;
    EACH(guess, network->circuit->guessed_voltages)
        network_add_aid(network, AID_GUESS, guess->node, guess->value);
    for (int node = 1; node < network->node_count; node++)
        if (!network_is_auxiliary(network, node))
            network_add_aid(network, AID_SHUNT, node, 0);
}

static void hold(struct run *run, struct node_voltage voltage) {
    PUSH(run->arena, run->initial_voltages, voltage);
    network_add_aid(run->network, AID_INITIAL, voltage.node, voltage.value);
}

/* An .ic on a node that sources fix already cannot hold. */
static void hold_given_nodes(struct job *job, struct run *run, struct arena *scratch) {
    const node_voltage_vector *given = &run->network->circuit->initial_voltages;
    struct graph graph = graph_build(scratch, run->network, (struct regime){0});
    int *sets = sets_create(scratch, graph.node_count);
    bool *is_held = NEW_ARRAY(scratch, bool, graph.node_count);
    for (int branch = 0; branch < graph.branch_count; branch++)
        if ((graph.role[branch] == ROLE_VOLTAGE && !is_inductive(graph_branch(&graph, branch))) ||
            graph.role[branch] >= ROLE_NULLATOR)
            sets_join(sets, graph_branch(&graph, branch)->from, graph_branch(&graph, branch)->to);
    for (int i = given->count - 1; i >= 0; i--) {
        struct node_voltage voltage = given->items[i];
        if (sets_join(sets, voltage.node, GROUND)) {
            hold(run, voltage);
            is_held[voltage.node] = true;
        } else if (!is_held[voltage.node]) {
            job_warn(job, "initial-condition", voltage.at,
                     "sources fix the voltage of node %s, so this initial condition is ignored, on "
                     "both sides",
                     node_name(run->network->circuit, voltage.node));
            run->changed_initial_voltages = true;
        }
    }
}

static void hold_floating_nodes(struct job *job, struct run *run, struct arena *scratch,
                                struct regime regime) {
    struct graph graph = graph_build(scratch, run->network, regime);
    const int *island = find_islands(scratch, &graph);
    int_vector held = {0};
    for (int node = 1; node < run->network->circuit->nodes.list.count; node++)
        if (island[node] == node) {
            hold(run, (struct node_voltage){node, 0, NULL});
            PUSH(scratch, held, node);
        }
    if (!held.count)
        return;
    run->changed_initial_voltages = true;
    job_warn(
        job, "no-dc-path", run->analysis->card->text,
        "the DC point is not unique: with no DC path to ground, %s start%s at 0 V, on both sides",
        list_nodes(job->arena, run->network, &held), held.count > 1 ? "" : "s");
    job_hint(job, "choose another start with .ic");
}

/* A transistor has up to three. */
static const struct setting *nonzero_condition(const struct element *element) {
    if (element->detail)
        EACH(setting, element->detail->settings)
            if (setting->value != 0 && word_in(word_of(setting->name), "ic ic2 ic3"))
                return setting;
    return NULL;
}

static bool review_element_conditions(struct job *job, const struct run *run) {
    const struct circuit *circuit = run->network->circuit;
    EACH(element, circuit->elements) {
        const struct setting *condition = nonzero_condition(element);
        if (!condition)
            continue;
        if (run->analysis->uses_initial_conditions && element->kind > ELEMENT_INDUCTOR)
            return job_unsupported(job, "unsupported-parameter", condition->at,
                                   "ic= on a semiconductor is not supported; use .ic");
        if (!run->analysis->uses_initial_conditions)
            job_warn(job, "initial-condition", condition->at,
                     "ic= has no effect without uic on .tran, as in ngspice");
    }
    return true;
}

static bool prepare_transient(struct job *job, struct run *run) {
    struct network *network = run->network;
    struct regime initial = {.is_initial = true, .aids = AID_INITIAL};
    if (network->only_in_frequency) {
        job_unsupported(job, "unsupported-feature", network->only_in_frequency->card->text,
                        "in a transient, only a rational function of s is supported as a filter");
        return false;
    }
    if (!review_element_conditions(job, run))
        return false;
    retire_aids(network, AID_INITIAL);
    if (!run->analysis->uses_initial_conditions) {
        struct arena *scratch = arena_child(run->arena);
        if (network->circuit->initial_voltages.count)
            hold_given_nodes(job, run, scratch);
        struct graph moving = graph_build(scratch, network, (struct regime){.is_dynamic = true});
        bool is_connected = report_islands(job, &moving);
        if (is_connected)
            hold_floating_nodes(job, run, scratch, initial);
        arena_destroy(scratch);
        if (!is_connected || !(run->at_rest = equations_create(job, run->arena, network, initial)))
            return false;
    }
    return (run->moving = equations_create(job, run->arena, network,
                                           (struct regime){.is_dynamic = true})) != NULL;
}

static void warn_if_no_dc_point(struct job *job, struct run *run) {
    struct arena *scratch = arena_child(run->arena);
    struct job trial = job_trial(job);
    struct graph graph = graph_build(scratch, run->network, (struct regime){0});
    if (!report_islands(&trial, &graph))
        job_warn(job, "no-dc-path", run->analysis->card->text,
                 "the DC point is not unique (%s), but a linear AC analysis needs none",
                 trial.diagnostics.items[0].message);
    arena_destroy(scratch);
}

/* Whether no DC voltage of an island matters, as only passive parts and V sources touch them. */
static bool islands_are_passive(const struct network *network, const int *island) {
    EACH(branch, network->branches)
        if (branch->element != NO_ELEMENT &&
            network->circuit->elements.items[branch->element].kind > ELEMENT_VOLTAGE_SOURCE &&
            (island[branch->from] != GROUND || island[branch->to] != GROUND))
            return false;
    EACH(control, network->controls)
        if (control->sensed == NO_BRANCH &&
            (island[control->plus] != GROUND || island[control->minus] != GROUND))
            return false;
    return true;
}

/* Such as the far end of a coupling capacitor without a load. */
static void hold_passive_islands(struct job *job, struct run *run) {
    struct arena *scratch = arena_child(run->arena);
    struct graph graph = graph_build(scratch, run->network, (struct regime){0});
    const int *island = find_islands(scratch, &graph);
    bool may_hold = islands_are_passive(run->network, island);
    int_vector held = {0};
    for (int node = 1; node < run->network->circuit->nodes.list.count && may_hold; node++)
        if (island[node] == node) {
            hold(run, (struct node_voltage){node, 0, NULL});
            PUSH(scratch, held, node);
        }
    run->changed_initial_voltages = held.count > 0;
    if (held.count)
        job_warn(job, "no-dc-path", run->analysis->card->text,
                 "the DC point is not unique: %s %s no DC path to ground, %s",
                 list_nodes(job->arena, run->network, &held), held.count > 1 ? "have" : "has",
                 is_in_frequency(run->analysis)
                     ? "but the AC analysis does not depend on that voltage"
                     : "and 0 V is taken on both sides; no other voltage depends on that");
    arena_destroy(scratch);
}

static bool prepare_ac(struct job *job, struct run *run) {
    bool needs_rest = run->network->is_nonlinear;
    EACH(element,
         run->network->circuit->elements) /* a resistor's flicker noise follows its current */
        needs_rest |=
            run->analysis->kind == ANALYSIS_NOISE && element->detail && element->detail->flicker;
    if (needs_rest) {
        retire_aids(run->network, AID_INITIAL);
        hold_passive_islands(job, run);
        struct regime held = {.aids = AID_INITIAL};
        if (!(run->at_rest = equations_create(job, run->arena, run->network, held)))
            return false;
    }
    if (!(run->moving =
              equations_create(job, run->arena, run->network, (struct regime){.is_dynamic = true})))
        return false;
    if (!run->at_rest)
        warn_if_no_dc_point(job, run);
    bool has_stimulus = run->analysis->kind == ANALYSIS_NOISE || run->analysis->kind == ANALYSIS_PZ;
    EACH(element, run->network->circuit->elements)
        has_stimulus |= element->detail && element->detail->ac_magnitude != 0;
    if (!has_stimulus)
        job_warn(job, "no-stimulus", run->analysis->card->text,
                 "no source has an AC value, so every result is 0");
    return true;
}

/* Where the DC point is all that a deck asks for, a node that it leaves open is an error. */
static bool prepare_dc(struct job *job, struct run *run) {
    const struct circuit *circuit = run->network->circuit;
    struct regime regime = {0};
    if (run->analysis->card && run->analysis->kind <= ANALYSIS_DC && !run->analysis->is_derived &&
        (circuit->variant->analyses.count ||
         circuit->deck->analysis_kinds & (1U << ANALYSIS_AC | 1U << ANALYSIS_TRAN))) {
        retire_aids(run->network, AID_INITIAL);
        hold_passive_islands(job, run);
        regime.aids = run->changed_initial_voltages ? AID_INITIAL : 0;
    }
    return (run->at_rest = equations_create(job, run->arena, run->network, regime)) != NULL;
}

static void note_free_currents(struct job *job, struct run *run, const struct system *system) {
    const struct network *network = run->network;
    bool *is_on_loop = NEW_ARRAY(run->arena, bool, system->graph.branch_count);
    forest_mark_loops(is_on_loop, run->arena, &system->graph, &system->voltage_forest,
                      &system->idle_chords);
    run->has_free_current = NEW_ARRAY(run->arena, bool, network->circuit->elements.count);
    for (int branch = 0; branch < system->graph.branch_count; branch++)
        if (is_on_loop[branch] && network->branches.items[branch].element != NO_ELEMENT)
            run->has_free_current[network->branches.items[branch].element] = true;
    EACH(chord, system->idle_chords)
        PUSH(run->arena, run->left_out, network->branches.items[*chord].element);
    int chord = system->idle_chords.items[0];
    int_vector loop = forest_loop(job->arena, &system->graph, &system->voltage_forest, chord);
    job_warn(job, "source-loop", branch_position(network, chord),
             "the current round the loop of %s%s is not unique; %s is taken to carry none",
             list_branches(job->arena, network, &loop),
             system->idle_chords.count > 1 ? ", and round others," : "",
             network_branch_name(network, chord));
}

static void note_loops(struct job *job, struct run *run) {
    const struct system *system = run_system(run);
    if (system->idle_chords.count)
        note_free_currents(job, run, system);
    if (!run->at_rest || !run->moving)
        return;
    EACH(chord, run->at_rest->system->idle_chords) {
        int element = run->network->branches.items[*chord].element;
        if (element == NO_ELEMENT || (run->has_free_current && run->has_free_current[element]))
            continue;
        PUSH(run->arena, run->open_at_rest, element);
        job_warn(job, "source-loop", branch_position(run->network, *chord),
                 "the DC point is not unique: %s closes a loop of sources and inductors, and "
                 "starts with no current, on both sides",
                 network_branch_name(run->network, *chord));
    }
}

struct run *run_prepare(struct job *job, struct arena *arena, struct network *network,
                        const struct analysis *analysis) {
    struct run *run = NEW(arena, struct run);
    *run = (struct run){.arena = arena, .network = network, .analysis = analysis, .error = NAN};
    add_newton_aids(network);
    if (analysis->kind == ANALYSIS_TF && analysis->output->inputs.items[0].kind == INPUT_VOLTAGE)
        run->test_source =
            network_add_test_source(network, analysis->output->inputs.items[0].second,
                                    analysis->output->inputs.items[0].first);
    bool ok = analysis->kind == ANALYSIS_TRAN ? prepare_transient(job, run)
              : is_in_frequency(analysis)     ? prepare_ac(job, run)
                                              : prepare_dc(job, run);
    if (ok)
        note_loops(job, run);
    if (ok && has_named_results(analysis->kind))
        ok = (analysis->kind == ANALYSIS_NOISE ? prepare_noise
              : analysis->kind == ANALYSIS_PZ  ? prepare_poles
                                               : prepare_sensitivities)(job, run);
    return ok ? run : NULL;
}

const struct system *run_system(const struct run *run) {
    return (run->moving ? run->moving : run->at_rest)->system;
}

static double seconds_of(const struct equations *equations) {
    if (!equations)
        return 0;
    double seconds = equations->other_seconds +
                     (equations->solver ? factor_seconds(equations->solver->factor) : 0);
    EACH(twin, equations->twins)
        seconds += seconds_of(*twin);
    return seconds;
}

double run_factor_seconds(const struct run *run) {
    return seconds_of(run->at_rest) + seconds_of(run->moving);
}

bool run_execute(struct job *job, struct run *run, const struct request *request) {
    enum analysis_kind kind = run->analysis->kind;
    if (request->is_exact && (run->network->is_nonlinear || kind > ANALYSIS_DC))
        return job_unsupported(job, "unsupported-feature",
                               run->analysis->card ? run->analysis->card->text : NULL,
                               "an exact solution needs a linear circuit, and .op or .dc");
    if (is_in_frequency(run->analysis) && run->network->follows_frequency &&
        run->network->is_nonlinear)
        return job_unsupported(job, "unsupported-feature",
                               run->network->follows_frequency->card->text,
                               "a value that depends on the frequency is not supported in a "
                               "nonlinear circuit, whose operating point would move with it");
    network_reset(run->network);
    run->error = NAN;
    switch (kind) {
    case ANALYSIS_AC:
        return execute_ac(job, run, request);
    case ANALYSIS_TRAN:
        return execute_transient(job, run, request);
    case ANALYSIS_TF:
        return execute_tf(job, run, request);
    case ANALYSIS_NOISE:
        return execute_noise(job, run, request);
    case ANALYSIS_SENS:
        return execute_sensitivities(job, run, request);
    case ANALYSIS_PZ:
    case ANALYSIS_FOURIER:
        return results_emit(run, request, NULL, run->analysis->results->known);
    default:
        return execute_dc(job, run, request);
    }
}

struct equations *pin_nodes(struct job *job, struct run *run, const struct equations *like,
                            const signal_vector *signals, const double *values, int width) {
    retire_aids(run->network, AID_PIN);
    for (int i = 0; i < signals->count; i++)
        if (signals->items[i].kind == SIGNAL_VOLTAGE && !isnan(values[(size_t)width * (size_t)i]))
            network_add_aid(run->network, AID_PIN, signals->items[i].index,
                            values[(size_t)width * (size_t)i]);
    struct regime regime = like->system->graph.regime;
    struct job trial = job_trial(job);
    regime.aids |= AID_PIN;
    struct equations *pinned = equations_create(&trial, run->arena, run->network, regime);
    if (pinned)
        pinned->moment = like->moment;
    return pinned;
}
