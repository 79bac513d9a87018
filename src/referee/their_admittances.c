/* With admittances Y + dY, the voltages v solve Y v = i - dY v. So if the reference's v is that
 * solution, our own system gives it back when the currents -dY v are fed in at the devices. */
#include "referee/evidence.h"

#include "analysis/kinds.h"
#include "sna/refine.h"

static void feed_in(struct solver *solver, const struct circuit *circuit, const struct bias *bias,
                    const struct admittances *y, const double complex *voltages) {
    const int *nodes = circuit->elements.items[bias->element].detail->nodes.items;
    double complex *injections = (double complex *)solver->slots + solver->system->slots.injections;
    for (int into = 0; into < bias->terminals; into++)
        for (int at = 0; at < bias->terminals; at++)
            injections[nodes[into]] -=
                (y->of[THEIRS][into][at] - y->of[OURS][into][at]) * voltages[nodes[at]];
}

/* By node. Ours stand in for those that the reference lacks. */
static void take_their_voltages(double complex *voltages, const struct dispute *dispute,
                                const double *state, int row) {
    const signal_vector *signals = dispute->comparison->signals;
    const struct alignment *theirs = &dispute->theirs->aligned;
    memcpy(voltages, state, (size_t)dispute->run->network->node_count * sizeof *voltages);
    for (int i = 0; i < signals->count; i++)
        if (signals->items[i].kind == SIGNAL_VOLTAGE && theirs->is_present[i])
            voltages[signals->items[i].index] = table_value(&theirs->table, row, i);
}

bool solve_with_their_admittances(struct table *out, struct job *job, const struct dispute *dispute,
                                  const bias_vector *devices) {
    struct run *run = dispute->run;
    const struct grid *frequencies = &run->analysis->frequencies;
    struct device_bench bench = bench_for(job, dispute);
    const struct admittances *y = measure_admittances(&bench, devices, frequencies);
    struct request request = {.signals = *dispute->comparison->signals,
                              .candidate = dispute->candidate};
    network_reset(run->network);
    if (!y || !linearise(job, run, &request))
        return false;
    struct solver *solver = solver_create(run->arena, run->moving->system, true);
    struct emitter emitter = emitter_create(run->arena, run, &request);
    double complex *work = NEW_ARRAY(run->arena, double complex, run->network->frequency_work_size),
                   *voltages = NEW_ARRAY(run->arena, double complex, run->network->node_count);
    double *state = state_create(run->arena, run->network, 2);
    *out = table_create(job, run->arena, run->analysis, request.signals.count);
    for (int row = 0; row < frequencies->count && table_add_row(out); row++) {
        double frequency = table_axis(out, row)[0] = grid_value(frequencies, row);
        memset(state, 0, 2 * state_length(run->network) * sizeof *state);
        fill_phasors(solver, frequency, work);
        if (!solver_factor(solver))
            return false;
        solve_refined(solver, state);
        take_their_voltages(voltages, dispute, state, frequencies->count == 2 ? 2 * row : row);
        solver_load(solver, state, RESIDUAL_PRECISE);
        EACH(bias, *devices)
            feed_in(solver, bench.circuit, bias, y++, voltages);
        solver_solve(solver);
        solver_apply(solver, state);
        emitter_pick(&emitter, table_values(out, row), solver, state);
    }
    return out->rows == frequencies->count;
}
