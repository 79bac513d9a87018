/* A part of a transient that starts from another solver's values, for the referee. */
#include "analysis/transient.h"

#include <math.h>

/* Whether all that the circuit remembers shows in the values. */
static bool can_restart(const struct run *run, const signal_vector *signals, const double *values) {
    const struct network *network = run->network;
    int unknown_currents = 0;
    EACH(node, network->inner_nodes)
        if (node->is_auxiliary && !same_string(node->role, "ddt"))
            return false;
    EACH(element, network->circuit->elements)
        unknown_currents += element->kind == ELEMENT_INDUCTOR;
    for (int i = 0; i < signals->count; i++)
        unknown_currents -=
            signals->items[i].kind == SIGNAL_CURRENT && !isnan(values[i]) &&
            network->circuit->elements.items[signals->items[i].index].kind == ELEMENT_INDUCTOR;
    return unknown_currents <= 0 && !network->remembering.count;
}

/* The pins are sources in the network, so those of the last call are used again if they fit. */
static struct equations *pinned_to(struct job *job, struct run *run, const signal_vector *signals,
                                   const double *values) {
    struct network *network = run->network;
    bool fits = run->pinned;
    int branch = run->first_pin;
    for (int i = 0; i < signals->count && fits; i++) {
        if (signals->items[i].kind != SIGNAL_VOLTAGE || isnan(values[i]))
            continue;
        fits = branch < network->branches.count && network->branches.items[branch].aid == AID_PIN &&
               network->branches.items[branch].from == signals->items[i].index;
        if (fits)
            network->laws.items[branch++].constant = values[i];
    }
    if (!fits || branch != run->pinned->system->graph.branch_count) {
        run->first_pin = network->branches.count;
        run->pinned = pin_nodes(job, run, run->moving, signals, values, 1);
    }
    return run->pinned;
}

static void overwrite(struct transient *transient, const double *values) {
    const signal_vector *signals = &transient->emitter.request->signals;
    for (int i = 0; i < signals->count; i++)
        if (!isnan(values[i]) && signals->items[i].kind != SIGNAL_OUTPUT)
            transient->integrator.state[transient->emitter.index[i]] = values[i];
}

/* The nodes that have no value follow the others, by a step so long that they come to rest. */
static bool follow_given_nodes(struct transient *transient, struct equations *pinned,
                               const double *values) {
    struct integrator *integrator = &transient->integrator;
    struct equations *own = integrator->equations;
    pinned->moment = own->moment;
    pinned->moment.is_first_guess = true;
    pinned->history = own->history;
    integrator->equations = pinned;
    overwrite(transient, values);
    bool ok = integrator_euler(integrator, 1e9 * transient->analysis->stop, transient->time, true);
    pinned->history = NULL;
    integrator->equations = own;
    integrator->factored_rate = 0;
    integrator_accept(integrator);
    overwrite(transient, values);
    equations_load(own, integrator->state);
    integrator_start(integrator);
    return ok;
}

/* How far a step with the present outputs ends from the other solver's values. */
static double misfit(struct transient *transient, const struct restart *restart) {
    const signal_vector *signals = &transient->emitter.request->signals;
    const double *values = restart->later_values ? restart->later_values : restart->values;
    double length = restart->later_values ? restart->later_time - restart->time : 0, sum = 0;
    if (!integrator_euler(&transient->integrator, fmax(length, transient->instant),
                          restart->time + length, false))
        return INFINITY;
    for (int i = 0; i < signals->count; i++) {
        double ours = transient->integrator.next[transient->emitter.index[i]];
        double least = signals->items[i].kind == SIGNAL_CURRENT ? 1e-6 : 1e-2;
        if (!isnan(values[i]) && signals->items[i].kind != SIGNAL_OUTPUT)
            sum += fabs(ours - values[i]) / (fabs(ours) + fabs(values[i]) + least);
    }
    return sum;
}

/* Each switch whose control lies within its hysteresis is tried both ways. */
static void fit_switches(struct transient *transient, const struct restart *restart) {
    enum { MOST_ROUNDS = 3 };
    double best = NAN;
    bool has_improved = true;
    for (int round = 0; round < MOST_ROUNDS && has_improved; round++) {
        has_improved = false;
        for (int i = 0; i < transient->events.count; i++) {
            struct comparator *comparator = &transient->events.comparators[i];
            double input = transient->integrator.state[transient->integrator.first_comparator + i];
            if (comparator->kind != COMPARE_SWITCH ||
                fabs(input) > comparator->hysteresis + comparator->rounding)
                continue;
            best = isnan(best) ? misfit(transient, restart) : best;
            struct level before = comparator->level;
            comparator->former = comparator->level;
            comparator->former.output = 1 - before.output;
            comparator->input = input;
            comparator_follow(comparator);
            double other = misfit(transient, restart);
            if (other < best)
                best = other, has_improved = true;
            else
                comparator->level = before;
        }
    }
}

/* The window has no past to give it ranges. */
static void assume_ranges(struct transient *transient, const double *values) {
    const signal_vector *signals = &transient->emitter.request->signals;
    struct quantities *of = transient->tolerances.of;
    for (int i = 0; i < signals->count; i++) {
        bool is_current = signals->items[i].kind == SIGNAL_CURRENT;
        double *largest = &of[is_current ? SHOWN_CURRENT : SHOWN_VOLTAGE].largest_range;
        if (signals->items[i].kind != SIGNAL_OUTPUT)
            *largest = fmax(*largest, fabs(values[i]) / 10);
    }
    of[STATE_CURRENT].largest_range = of[SHOWN_CURRENT].largest_range;
}

bool run_restart(struct job *job, struct run *run, const struct request *request,
                 const struct restart *restart) {
    struct job trial = job_trial(job);
    struct equations *pinned = can_restart(run, &request->signals, restart->values)
                                   ? pinned_to(&trial, run, &request->signals, restart->values)
                                   : NULL;
    if (!pinned)
        return false;
    long steps = run->steps;
    struct arena *arena = arena_child(run->arena);
    network_reset(run->network);
    struct transient *transient = transient_create(&trial, arena, run, request);
    transient->time = transient->first_shown = run->moving->moment.time = restart->time;
    transient->stop = restart->stop;
    assume_ranges(transient, restart->values);
    bool ok = follow_given_nodes(transient, pinned, restart->values);
    if (ok) {
        events_start(&transient->events);
        fit_switches(transient, restart);
        ok = transient_settle(transient) &&
             hand_on(transient, restart->time, transient->integrator.state, true) &&
             transient_integrate(transient);
    }
    run->steps = steps;
    run->moving->history = NULL;
    arena_destroy(arena);
    return ok;
}
