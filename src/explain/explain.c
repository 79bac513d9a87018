/* Which circuit is explained, and its numbers. A deck with .ac, or with capacitors or inductors and
 * no DC analysis of its own, is explained in s; a nonlinear one for small signals at its operating
 * point. */
#include "explain/derivation.h"

#include "analysis/kinds.h"

#include <math.h>

/* Beyond these, people get a summary; JSON and closed forms go further. */
enum {
    LARGEST_FOR_PEOPLE = 40,
    LARGEST_IN_SYMBOLS = 300,
    BRANCHES_AN_UNKNOWN = 8,
    MOST_TERMS = 4000000
};

const char *supernode_label(struct arena *arena, int supernode) {
    return supernode == 0    ? "ground"
           : supernode <= 26 ? format_string(arena, "%c", 'A' + supernode - 1)
                             : format_string(arena, "S%d", supernode);
}

double complex derivation_value(const struct derivation *derivation, int index) {
    return value_in(derivation->state, derivation->width, index);
}

const char *number_text(struct arena *arena, double complex value) {
    if (cimag(value) == 0)
        return format_string(arena, "%.7g", creal(value) + 0.0);
    return format_string(arena, "%.7g %c %.7gj", creal(value) + 0.0, cimag(value) < 0 ? '-' : '+',
                         fabs(cimag(value)));
}

static bool stores_energy(const struct network *network) {
    EACH(branch, network->branches)
        if (branch->traits & STORES)
            return true;
    return false;
}

static bool has_stimulus(const struct circuit *circuit) {
    EACH(element, circuit->elements)
        if (element->detail && element->detail->ac_magnitude != 0)
            return true;
    return false;
}

static void choose_regime(struct derivation *derivation, bool wants_closed_form) {
    const struct analysis *ac = NULL, *transient = NULL;
    bool asks_for_dc = false;
    EACH(analysis, derivation->circuit->analyses) {
        if (has_named_results(analysis->kind))
            continue;
        ac = !ac && analysis->kind == ANALYSIS_AC ? analysis : ac;
        transient = analysis->kind == ANALYSIS_TRAN ? analysis : transient;
        asks_for_dc |=
            analysis->card && analysis->kind != ANALYSIS_AC && analysis->kind != ANALYSIS_TRAN;
    }
    derivation->has_s = ac || (stores_energy(derivation->network) &&
                               (!asks_for_dc || transient || wants_closed_form));
    derivation->frequency =
        !derivation->has_s ? 0
        : ac               ? grid_value(&ac->frequencies,
                                        grid_value(&ac->frequencies, 0) == 0 && ac->frequencies.count > 1)
        : transient        ? 1 / transient->stop
                           : 1000;
    derivation->has_s &= derivation->frequency > 0;
    bool is_small_signal = derivation->network->is_nonlinear;
    derivation->has_conditions =
        derivation->has_s && transient && !ac && starts_from_conditions(derivation, transient);
    derivation->has_stimulus = has_stimulus(derivation->circuit) && !derivation->has_conditions &&
                               (derivation->has_s || is_small_signal);
    derivation->regime = format_string(
        derivation->job->arena, "%s%s%s",
        is_small_signal ? "the small-signal circuit at the operating point" : "the circuit",
        derivation->has_s ? format_string(derivation->job->arena, " in s, with numbers at %g Hz",
                                          derivation->frequency)
        : stores_energy(derivation->network)
            ? " at DC, where capacitors are open and inductors are shorts"
            : " at DC",
        derivation->has_conditions
            ? "; it starts from its initial conditions, and each constant source is a step"
        : (derivation->has_s || is_small_signal) && !derivation->has_stimulus
            ? "; no source has an AC value, so each counts with its DC value"
            : "");
}

static bool read_local_references(int_vector *out, struct job *job, const struct circuit *circuit,
                                  const char *list) {
    for (struct word rest = word_of(word_copy_lower(job->arena, word_of(list ? list : "")));
         rest.length;) {
        struct suggestion suggestion = {.wanted = word_trim(word_take_until(&rest, ','))};
        int node = circuit_find_node(circuit, suggestion.wanted);
        if (node != NOT_FOUND) {
            PUSH(job->arena, *out, node);
            continue;
        }
        suggestion_offer_all(&suggestion, &circuit->nodes);
        job_error(job, "unknown-node", NULL, "--local-refs: unknown node '%.*s'",
                  WORD(suggestion.wanted));
        return job_suggest(job, &suggestion);
    }
    return true;
}

static bool review_local_references(struct derivation *derivation) {
    const struct forest *forest = &derivation->system->voltage_forest;
    EACH(wanted, derivation->system->graph.regime.local_references) {
        int chosen = forest->references.items[forest->supernode[*wanted]];
        if (chosen != *wanted && chosen != GROUND)
            return job_error(
                derivation->job, "usage", NULL,
                "--local-refs: nodes %s and %s are in one supernode, which has one local reference",
                node_name(derivation->circuit, chosen), node_name(derivation->circuit, *wanted));
        if (chosen != *wanted)
            job_note(derivation->job, "local-reference", NULL,
                     "node %s is in ground's supernode; with v0 = 0, ground is its local reference",
                     node_name(derivation->circuit, *wanted));
    }
    return true;
}

/* Leaves the devices linearised. A linear circuit needs no operating point for that. */
static bool settle(struct job *job, struct network *network) {
    if (!network->is_nonlinear) {
        double *state = state_create(job->arena, network, 1);
        network_load(network,
                     &(struct moment){.voltage = state, .current = state + network->node_count});
        return true;
    }
    struct run *run = run_prepare(job, job->arena, network, NEW(job->arena, struct analysis));
    network_reset(network);
    return run && find_rest(job, run, NULL, 0, state_create(job->arena, network, 1), false);
}

/* Without AC values, the sources themselves are the signals. */
static struct solver *solve_in_phasors(struct derivation *derivation, double *state) {
    struct job *job = derivation->job;
    const struct network *network = derivation->network;
    struct solver *solver = solver_create(job->arena, derivation->system, true);
    fill_phasors(solver, derivation->frequency,
                 NEW_ARRAY(job->arena, double complex, network->frequency_work_size));
    for (int branch = 0; branch < network->branches.count && !derivation->has_stimulus; branch++)
        ((double complex *)solver->drives)[branch] =
            derivation->has_conditions
                ? starting_drive(derivation, branch, 2 * I * M_PI * derivation->frequency)
            : network->branches.items[branch].traits & INDEPENDENT
                ? network->laws.items[branch].constant
                : 0;
    if (!solver_factor(solver) || probe_singularity(solver, state) > 1e-2 ||
        !solve_refined(solver, state).is_settled)
        return report_singular(job, solver, ""), NULL;
    return solver;
}

static struct solver *find_numbers(struct derivation *derivation, struct network *network,
                                   struct regime regime) {
    struct job *job = derivation->job;
    struct equations *equations =
        settle(job, network) ? equations_create(job, job->arena, network, regime) : NULL;
    struct linear_result result;
    if (!equations)
        return NULL;
    derivation->system = equations->system;
    derivation->width = derivation->has_s || network->is_nonlinear ? 2 : 1;
    double *state = state_create(job->arena, network, derivation->width);
    if (derivation->width == 1)
        equations_fill(equations);
    struct solver *solver = derivation->width == 2 ? solve_in_phasors(derivation, state)
                            : solve_linear(&result, job, job->arena, equations, state, true, false)
                                ? equations->solver
                                : NULL;
    if (!solver || !check_idle_loops(job, solver, state, 1e-12))
        return NULL;
    solver_complete_currents(solver, state);
    derivation->state = state;
    return solver;
}

static bool is_within(const struct system *system, int unknowns) {
    int branches = 0;
    for (int branch = 0; branch < system->graph.branch_count; branch++)
        branches += system->graph.role[branch] != ROLE_OPEN;
    return system->unknowns.count <= unknowns &&
           system->voltage_forest.references.count <= unknowns + 1 &&
           branches <= BRANCHES_AN_UNKNOWN * unknowns;
}

bool explain_deck(struct text *out, struct job *job, struct deck *deck,
                  const struct explain_settings *settings) {
    struct plan plan = plan_read(job, deck);
    plan.variants.items[0].ammeters = AMMETERS_NOWHERE;
    struct circuit *circuit = circuit_build(job, job->arena, deck, &plan.variants.items[0]);
    struct network *network = circuit ? network_build(job, job->arena, circuit) : NULL;
    struct derivation derivation = {.job = job,
                                    .algebra = {.arena = job->arena, .terms_left = MOST_TERMS},
                                    .circuit = circuit,
                                    .network = network};
    struct regime regime = {0};
    if (!network ||
        !read_local_references(&regime.local_references, job, circuit, settings->local_references))
        return false;
    choose_regime(&derivation, settings->closed_form);
    regime.is_dynamic = derivation.has_s;
    const struct solver *solver = find_numbers(&derivation, network, regime);
    if (!solver || !review_local_references(&derivation))
        return false;
    bool is_readable =
        is_within(derivation.system,
                  settings->format == EXPLAIN_JSON ? LARGEST_IN_SYMBOLS : LARGEST_FOR_PEOPLE);
    derivation.is_summary = !is_readable && !(settings->closed_form &&
                                              is_within(derivation.system, LARGEST_IN_SYMBOLS));
    if (!derivation.is_summary) {
        name_symbols(&derivation, solver);
        derivation.is_summary = !derive(&derivation);
    }
    if (settings->closed_form && !solve_closed_form(&derivation, circuit, settings->closed_form))
        return false;
    derivation.is_summary |= !is_readable;
    if (settings->format == EXPLAIN_JSON)
        write_json(out, &derivation);
    else if (settings->format == EXPLAIN_DOT)
        write_dot(out, &derivation);
    else
        write_narrative(out, &derivation,
                        settings->format == EXPLAIN_TEXT    ? NOTATION_PLAIN
                        : settings->format == EXPLAIN_LATEX ? NOTATION_LATEX
                                                            : NOTATION_MATHML);
    return true;
}
