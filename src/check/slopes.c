/* ngspice's conductances and capacitances are written by hand. Once the check of an .ac has shown
 * that they are not the slopes of its own laws, a .noise or a .tf is solved again with what they
 * differ by as sources between each device's terminals. */
#include "check/named_checks.h"

#include "analysis/kinds.h"
#include "devices/device.h"
#include "referee/device_bench.h"

#include <math.h>

struct difference {
    const struct grid *frequencies;
    const struct admittances *first; /* at the first frequency */
    int stride, terminals;
};

static double complex entry(const struct admittances *y, int into, int at) {
    return y->of[THEIRS][into][at] - y->of[OURS][into][at];
}

static void difference_at_frequency(const struct network *network, const struct device *device,
                                    const struct phasors *phasors) {
    const struct difference *difference = device->data;
    int low = 0, last = difference->terminals - 1;
    (void)network;
    for (int high = difference->frequencies->count - 1; low < high;) {
        int middle = (low + high) / 2;
        if (2 * M_PI * grid_value(difference->frequencies, middle) < phasors->omega * (1 - 1e-9))
            low = middle + 1;
        else
            high = middle;
    }
    const struct admittances *y = difference->first + (size_t)low * (size_t)difference->stride;
    for (int i = 0; i < last * last; i++)
        phasors->gains[device->control + i] = entry(y, i / last, i % last);
}

static const struct device_type difference_type = {.at_frequency = difference_at_frequency};

/* Against the last terminal. At the operating point the sources give nothing. */
static void add_difference(struct network *network, const struct bias *bias,
                           struct difference difference, bool acts_at_dc) {
    struct assembly assembly = {.network = network, .number = bias->element};
    const int *nodes = network->circuit->elements.items[bias->element].detail->nodes.items;
    int last = bias->terminals - 1;
    *(struct difference *)add_device(&assembly, &difference_type, sizeof difference) = difference;
    for (int into = 0; into < last; into++) {
        int branch = add_branch(&assembly, BRANCH_CURRENT, nodes[into], nodes[last], CONDUCTS);
        for (int at = 0; at < last; at++) {
            int control = add_voltage_control(&assembly, branch, nodes[at], nodes[last], CONDUCTS);
            double slope = acts_at_dc ? creal(entry(difference.first, into, at)) : 0;
            network->gains.items[control].slope = slope;
            network->laws.items[branch].constant -= slope * (bias->volts[at] - bias->volts[last]);
        }
    }
}

/* The largest share by which an admittance is off, among those that count at their frequency. */
static double gap_of(struct difference difference) {
    const double counts_from = 0.1;
    int count = difference.terminals;
    double widest = 0;
    for (int row = 0; row < difference.frequencies->count; row++) {
        const struct admittances *y = difference.first + (size_t)row * (size_t)difference.stride;
        double largest = 0;
        for (int i = 0; i < count * count; i++)
            largest = fmax(largest, cabs(y->of[OURS][i / count][i % count]));
        for (int i = 0; i < count * count; i++)
            widest = fmax(widest,
                          cabs(entry(y, i / count, i % count)) /
                              fmax(cabs(y->of[OURS][i / count][i % count]), counts_from * largest));
    }
    return widest;
}

static bool find_biases(bias_vector *biases, struct job *job, struct run *run) {
    const struct circuit *circuit = run->network->circuit;
    double *state = state_create(run->arena, run->network, 1);
    network_reset(run->network);
    if (!find_rest(job, run, NULL, 0, state, false))
        return false;
    EACH(element, circuit->elements) {
        if (element->kind < ELEMENT_DIODE || element->kind > ELEMENT_MOSFET)
            continue;
        struct bias bias = {
            (int)(element - circuit->elements.items), element->detail->nodes.count, {0}};
        for (int i = 0; i < bias.terminals && i < MOST_TERMINALS; i++)
            bias.volts[i] = state[element->detail->nodes.items[i]];
        if (bias.terminals <= MOST_TERMINALS)
            PUSH(run->arena, *biases, bias);
    }
    return biases->count;
}

bool run_with_their_slopes(struct slope_trial *out, const struct analysis_check *check,
                           const struct grid *frequencies) {
    struct arena *arena = check->run->arena;
    const struct circuit *circuit = check->run->network->circuit;
    struct job *job = NEW(arena, struct job);
    *job = job_trial(check->job);
    struct device_bench bench = {job, arena, check->reference.source->ngspice, circuit,
                                 circuit->options.temperature};
    bias_vector biases = {0};
    const struct admittances *y = find_biases(&biases, job, check->run)
                                      ? measure_admittances(&bench, &biases, frequencies)
                                      : NULL;
    struct network *network = y ? network_build(job, arena, circuit) : NULL;
    if (!network)
        return false;
    out->gaps = NEW_ARRAY(arena, double, circuit->elements.count);
    EACH(bias, biases) {
        struct difference difference = {frequencies, y++, biases.count, bias->terminals};
        add_difference(network, bias, difference, !is_in_frequency(check->run->analysis));
        out->gaps[bias->element] = gap_of(difference);
    }
    struct run *run = run_prepare(job, arena, network, check->run->analysis);
    if (!(out->run = run))
        return false;
    struct request request = {.signals = standard_signals(arena, circuit, run->analysis),
                              .sink = table_sink(&out->table)};
    out->table = table_create(job, arena, run->analysis, request.signals.count);
    return run_execute(job, run, &request);
}

void rule_on_slopes(struct analysis_check *check, const struct table *table,
                    const struct testimony *testimony) {
    struct attempt with_theirs = check->attempt;
    with_theirs.ours = *table;
    check->ruling = testimony->ruling;
    if (judge_attempt(check, &with_theirs)) {
        check->adjusted = *table;
        return;
    }
    check->ruling.blames = "undecided";
    check->ruling.text = format_string(
        check->job->arena, "%s But that does not explain all of the difference in .%s.",
        testimony->ruling.text, analysis_name(check->run->analysis->kind));
}

bool examine_transfer(struct analysis_check *check) {
    static const struct grid slow = {.start = 1e-3, .stop = 1e-3, .step = 1, .count = 1};
    if (check->run->analysis->kind != ANALYSIS_TF || !check->run->network->is_nonlinear ||
        check->reference.origin != FROM_SAME_DECK)
        return false;
    struct testimony testimony = hear_witness(check, &slow);
    struct slope_trial trial;
    if (testimony.kind == OTHER_CIRCUIT)
        accept_testimony(check, &testimony);
    else if (testimony.kind == SAME_BUT_FOR_SLOPES && run_with_their_slopes(&trial, check, &slow))
        rule_on_slopes(check, &trial.table, &testimony);
    return check->ruling.blames;
}
