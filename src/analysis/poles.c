/* .pz: the poles are the natural frequencies of the circuit with its input at rest. The zeros are
 * those with a nullator across the output and a norator across the input, which then does whatever
 * keeps the output at 0. */
#include "analysis/named_results.h"

#include "analysis/kinds.h"
#include "sna/frequencies.h"

#include <math.h>

static void add_branch_across(struct network *network, enum branch_kind kind,
                              struct terminal_pair port) {
    PUSH(network->arena, network->branches,
         (struct branch){port.plus, port.minus, NO_ELEMENT, (unsigned char)kind, CONDUCTS, 0});
    PUSH(network->arena, network->laws, (struct law){0});
}

/* As in SPICE, which takes any V source with an AC value for the input's. */
static bool is_taken_out(const struct run *run, int number) {
    const struct element *element = &run->network->circuit->elements.items[number];
    return number == run->analysis->input ||
           (run->analysis->opens_ac_sources && element->kind == ELEMENT_VOLTAGE_SOURCE &&
            element->detail && element->detail->ac_magnitude != 0);
}

/* Each gain as slope + s capacity, with what only small signals see. NULL after an error. */
static struct gain *small_signal_gains(struct job *job, const struct run *run) {
    static const double omegas[] = {1, 1e9};
    const struct network *network = run->network;
    struct gain *gains = NEW_ARRAY(run->arena, struct gain, network->gains.count);
    double complex *values = NEW_ARRAY(run->arena, double complex, network->gains.count),
                   *work = NEW_ARRAY(run->arena, double complex, network->frequency_work_size);
    for (int pass = 0; pass < COUNT_OF(omegas); pass++) {
        for (int i = 0; i < network->gains.count; i++)
            values[i] = CMPLX(network->gains.items[i].slope,
                              omegas[pass] * network->gains.items[i].capacity);
        network_at_frequency(network, omegas[pass], values, work);
        for (int i = 0; i < network->gains.count; i++) {
            if (pass == 0)
                gains[i] = (struct gain){creal(values[i]), cimag(values[i])};
            double complex line = CMPLX(gains[i].slope, omegas[pass] * gains[i].capacity);
            if (cabs(values[i] - line) <= 1e-12 * cabs(line))
                continue;
            const struct branch *branch =
                &network->branches.items[network->controls.items[i].branch];
            if (network->circuit->elements.items[branch->element].kind == ELEMENT_BJT) {
                gains[i].capacity = network->gains.items[i].capacity;
                job_warn(job, "excess-phase", run->analysis->card->text,
                         ".pz leaves out the excess phase PTF, as ngspice does");
                continue;
            }
            job_unsupported(job, "unsupported-analysis", run->analysis->card->text,
                            ".pz is not supported with '%s', which has a delay or another law that "
                            "is no polynomial in s",
                            network_branch_name(network, network->controls.items[i].branch));
            return NULL;
        }
    }
    return gains;
}

/* A copy in which each inductor is a source of voltage that its own current controls. */
static struct network *polynomial_network(const struct run *run, const struct gain *gains) {
    const struct network *original = run->network;
    struct arena *arena = run->arena;
    struct network *network = NEW(arena, struct network);
    *network = (struct network){.arena = arena,
                                .circuit = original->circuit,
                                .node_count = original->node_count,
                                .inner_nodes = original->inner_nodes,
                                .branch_of = original->branch_of};
    for (int i = 0; i < original->controls.count; i++) {
        PUSH(arena, network->controls, original->controls.items[i]);
        PUSH(arena, network->gains, gains[i]);
    }
    for (int i = 0; i < original->branches.count; i++) {
        struct branch branch = original->branches.items[i];
        struct law law = original->laws.items[i];
        if (branch.kind == BRANCH_INDUCTOR) {
            branch.kind = BRANCH_VOLTAGE, branch.traits |= INDUCTIVE;
            PUSH(arena, network->controls, (struct control){i, GROUND, GROUND, i, STORES});
            PUSH(arena, network->gains, (struct gain){0, law.capacity});
        } else if (branch.traits & INDEPENDENT && is_taken_out(run, branch.element)) {
            branch.kind = BRANCH_ADMITTANCE, branch.traits = CONDUCTS;
            law = (struct law){0};
        }
        PUSH(arena, network->branches, branch);
        PUSH(arena, network->laws, law);
    }
    return network;
}

static bool find_roots(root_vector *out, struct job *job, const struct run *run,
                       const struct gain *gains, bool of_numerator) {
    const struct analysis *pz = run->analysis;
    struct network *network = polynomial_network(run, gains);
    if (of_numerator) {
        add_branch_across(network, BRANCH_NORATOR, pz->input_port);
        add_branch_across(network, BRANCH_NULLATOR, pz->output_port);
    } else if (!pz->input_is_current) {
        add_branch_across(network, BRANCH_VOLTAGE, pz->input_port);
    }
    struct determinant *determinant = determinant_create(job, run->arena, network);
    struct root_estimates estimates = {.is_singular = true};
    if (determinant && !estimate_roots(&estimates, job, run->arena, determinant))
        return false;
    if (estimates.is_singular && of_numerator && pz->wants_poles)
        return !job_warn(
            job, "no-zeros", pz->card->text,
            "the output of .pz does not depend on its input, so only the poles are given");
    if (estimates.is_singular)
        return job_error(job, "singular", pz->card->text,
                         of_numerator ? "the output of .pz does not depend on its input, so there "
                                        "are no zeros to find"
                                      : "with the input of .pz at rest, the circuit has no unique "
                                        "solution at any frequency");
    return refine_roots(out, job, run->arena, determinant, &estimates);
}

static void warn_of_other_sources(struct job *job, const struct run *run) {
    const struct circuit *circuit = run->network->circuit;
    for (int i = 0; i < circuit->elements.count; i++)
        if (i != run->analysis->input && is_taken_out(run, i)) {
            job_warn(job, "opened-source", circuit->elements.items[i].card->text,
                     "'%s' is not across the input of .pz, but it has an AC value, so .pz takes it "
                     "for an open circuit, as ngspice does",
                     element_name(circuit, i));
            job_hint(job, "without its AC value it is a short");
        }
}

bool prepare_poles(struct job *job, struct run *run) {
    static const char *const kinds[] = {"pole", "zero"};
    const bool is_wanted[] = {run->analysis->wants_poles, run->analysis->wants_zeros};
    struct named_results *results = results_begin(run);
    root_vector all = {0};
    network_reset(run->network);
    warn_of_other_sources(job, run);
    const struct gain *gains = linearise(job, run, NULL) ? small_signal_gains(job, run) : NULL;
    if (!gains)
        return false;
    for (int kind = 0; kind < COUNT_OF(kinds); kind++) {
        root_vector roots = {0};
        if (is_wanted[kind] && !find_roots(&roots, job, run, gains, kind == 1))
            return false;
        for (int i = 0; i < roots.count; i++) {
            results_add(run, (struct result){kinds[kind], NO_ELEMENT,
                                             format_string(run->arena, "(%d)", i + 1)});
            PUSH(run->arena, all, roots.items[i]);
        }
    }
    if (!all.count)
        job_note(job, "no-roots", run->analysis->card->text, ".pz finds that there are no %s",
                 is_wanted[0] && is_wanted[1] ? "poles and no zeros"
                 : is_wanted[0]               ? "poles"
                                              : "zeros");
    results->known = (double *)all.items;
    return true;
}
