/* From the solver's states to the signals that were asked for. */
#include "analysis/kinds.h"

#include <math.h>

int state_index(const struct network *network, struct signal signal) {
    if (signal.kind == SIGNAL_OUTPUT)
        return GROUND; /* it is no part of a state */
    return signal.kind == SIGNAL_CURRENT ? network->node_count + network->branch_of[signal.index]
                                         : signal.index;
}

struct emitter emitter_create(struct arena *arena, struct run *run, const struct request *request) {
    int count = request->signals.count, width = value_width(run->analysis);
    struct emitter emitter = {.run = run,
                              .request = request,
                              .width = width,
                              .index = NEW_ARRAY(arena, int, count),
                              .values = NEW_ARRAY(arena, double, (size_t)width *(size_t)count)};
    for (int i = 0; i < count; i++) {
        struct signal signal = request->signals.items[i];
        emitter.has_outputs |= signal.kind == SIGNAL_OUTPUT;
        emitter.index[i] = state_index(run->network, signal);
        enum branch_kind kind =
            signal.kind == SIGNAL_CURRENT
                ? run->network->branches.items[run->network->branch_of[signal.index]].kind
                : BRANCH_VOLTAGE;
        emitter.needs_all_currents |=
            kind != BRANCH_VOLTAGE &&
            (kind != BRANCH_INDUCTOR || run->analysis->kind == ANALYSIS_AC);
    }
    if (request->current_scales)
        emitter.scales = NEW_ARRAY(arena, double, run->network->branches.count);
    return emitter;
}

static void pick_outputs(const struct emitter *emitter, double *values, const double *state) {
    const signal_vector *signals = &emitter->request->signals;
    double outputs[MOST_OUTPUTS];
    for (int i = 0, known = NOT_FOUND; i < signals->count; i++) {
        if (signals->items[i].kind != SIGNAL_OUTPUT)
            continue;
        if (output_element(signals->items[i]) != known)
            network_outputs(emitter->run->network, known = output_element(signals->items[i]), state,
                            outputs);
        values[i] = outputs[output_number(signals->items[i])];
    }
}

void emitter_pick(const struct emitter *emitter, double *values, const struct solver *solver,
                  double *state) {
    size_t width = (size_t)emitter->width;
    if (emitter->needs_all_currents && solver)
        solver_complete_currents(solver, state);
    for (size_t i = 0; i < (size_t)emitter->request->signals.count; i++)
        for (size_t part = 0; part < width; part++)
            values[width * i + part] = state[width * (size_t)emitter->index[i] + part];
    if (emitter->has_outputs)
        pick_outputs(emitter, values, state);
}

void emitter_note_scales(const struct emitter *emitter, double *largest, struct solver *solver,
                         const double *state) {
    /* A rounding error at any node may flow to any source, but from afar only a picoampere counts:
     * that of a sum of this size. */
    const double most_from_afar = 278;
    if (!emitter->scales)
        return;
    double from_afar = fmin(solver_current_scales(emitter->scales, solver, state), most_from_afar);

    int nodes = emitter->run->network->node_count;
    for (int i = 0; i < emitter->request->signals.count; i++)
        if (emitter->request->signals.items[i].kind == SIGNAL_CURRENT)
            largest[i] =
                fmax(largest[i], fmax(from_afar, emitter->scales[emitter->index[i] - nodes]));
}

bool emit_state(const struct emitter *emitter, const double *axis, struct solver *solver,
                double *state) {
    emitter_note_scales(emitter, emitter->request->current_scales, solver, state);
    emitter_pick(emitter, emitter->values, solver, state);
    return emitter->request->sink.take(emitter->request->sink.context,
                                       &(struct point){axis, emitter->values, NULL});
}
