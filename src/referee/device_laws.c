/* Do the two sides have the same laws for this deck's semiconductors? ngspice's currents are taken
 * as they are. Its conductances and capacitances are written by hand, so where one differs from
 * ours, ngspice's own DC sweep or transient decides. */
#include "referee/evidence.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_BIASES = 400, MOST_TRANSIENTS = 64, MOST_LISTED = 5 };

/* Half of what the comparison allows a nonlinear circuit. */
static const double same = 5e-5;
/* The error of a slope that is taken from two currents, or from a sine. */
static const double same_when_derived = 2e-4;

static bool is_semiconductor(const struct element *element) {
    return element->kind >= ELEMENT_DIODE && element->kind <= ELEMENT_MOSFET && element->detail &&
           element->detail->model;
}

/* By node; NaN where the reference has none. */
static double *voltages_in(struct arena *arena, const struct dispute *dispute,
                           const struct table *table, int row) {
    const signal_vector *signals = dispute->comparison->signals;
    int nodes = dispute->run->network->circuit->nodes.list.count;
    double *volts = NEW_ARRAY(arena, double, nodes);
    for (int node = 1; node < nodes; node++)
        volts[node] = NAN;
    for (int i = 0; i < signals->count; i++)
        if (signals->items[i].kind == SIGNAL_VOLTAGE)
            volts[signals->items[i].index] = table_values(table, row)[i];
    return volts;
}

/* False if one had to be left out. */
static bool add_biases(bias_vector *biases, struct arena *arena, const struct circuit *circuit,
                       const double *volts) {
    bool has_all = true;
    for (int number = 0; number < circuit->elements.count; number++) {
        const struct element *element = &circuit->elements.items[number];
        if (!is_semiconductor(element))
            continue;
        struct bias bias = {.element = number, .terminals = element->detail->nodes.count};
        bool is_usable = bias.terminals <= MOST_TERMINALS && biases->count < MOST_BIASES;
        for (int i = 0; i < bias.terminals && is_usable; i++)
            is_usable = isfinite(bias.volts[i] = volts[element->detail->nodes.items[i]]);
        if (is_usable)
            PUSH(arena, *biases, bias);
        has_all &= is_usable;
    }
    return has_all;
}

static bool choose_biases(bias_vector *biases, struct job *job, const struct dispute *dispute) {
    enum { FURTHER_MOMENTS = 7 };
    const struct run *run = dispute->run;
    const struct circuit *circuit = run->network->circuit;
    const struct table *table = &dispute->theirs->aligned.table;
    struct alignment rest;
    int row = dispute->agreement->worst_rows[dispute->worst];
    if (run->analysis->kind == ANALYSIS_AC) {
        if (!reference_operating_point(&rest, dispute->reference, job,
                                       dispute->comparison->signals))
            return false;
        table = &rest.table, row = 0;
    }
    bool is_transient = run->analysis->kind == ANALYSIS_TRAN;
    while (is_transient && row + 1 < table->rows &&
           table_axis(table, row)[0] < dispute->agreement->results[dispute->worst].at[0])
        row++;
    bool has_all =
        add_biases(biases, run->arena, circuit, voltages_in(run->arena, dispute, table, row));
    /* What went wrong may lie before the worst point. */
    for (int moment = 0; moment < FURTHER_MOMENTS && is_transient; moment++)
        add_biases(biases, run->arena, circuit,
                   voltages_in(run->arena, dispute, table,
                               (int)((long)row * (moment + 1) / (FURTHER_MOMENTS + 1))));
    return has_all;
}

static const char *terminal_name(const struct element *element, int terminal) {
    static const char *const diode[] = {"anode", "cathode"},
                             *const bjt[] = {"collector", "base", "emitter", "substrate"},
                             *const fet[] = {"drain", "gate", "source", "bulk"};
    return terminal >= (element->kind == ELEMENT_DIODE ? COUNT_OF(diode) : COUNT_OF(fet))
               ? "last terminal"
               : (element->kind == ELEMENT_DIODE ? diode
                  : element->kind == ELEMENT_BJT ? bjt
                                                 : fet)[terminal];
}

/* The entry of a device's currents or admittances on which the sides differ the most. */
struct gap {
    const char *kind; /* NULL if none is beyond its tolerance */
    int into, at;     /* terminals; the latter is NOT_FOUND for a current */
    double ours, theirs, excess;
};

static void widen(struct gap *widest, struct gap gap, double tolerance) {
    gap.excess = fabs(gap.ours - gap.theirs) / tolerance;
    /* Of the equal entries of a diode, the first. */
    if (gap.excess > 1 && gap.excess > 1.01 * widest->excess)
        *widest = gap;
}

static double relative_size(struct gap gap) {
    return gap.kind ? fabs(gap.ours - gap.theirs) / fmax(fabs(gap.ours), fabs(gap.theirs)) : 0;
}

struct examiner {
    struct job *job;
    struct device_bench bench;
    const struct analysis *analysis;
    int transients_left;
};

static struct device_difference described(const struct examiner *examiner, const struct bias *bias,
                                          struct gap gap) {
    struct job *job = examiner->job;
    const struct circuit *circuit = examiner->bench.circuit;
    const struct element *element = &circuit->elements.items[bias->element];
    const char *into = terminal_name(element, gap.into);
    return (struct device_difference){
        arena_copy_string(job->arena, element_name(circuit, bias->element)),
        element->kind == ELEMENT_DIODE ? gap.kind
        : gap.at == NOT_FOUND || gap.at == gap.into
            ? format_string(job->arena, "%s %s", into, gap.kind)
            : format_string(job->arena, "%s-%s %s", into, terminal_name(element, gap.at), gap.kind),
        source_place(job->sources, element->card->text), gap.ours, gap.theirs};
}

static struct gap gap_in_currents(const struct bias *bias,
                                  const struct terminal_currents *currents) {
    struct gap widest = {0};
    for (int into = 0; into < bias->terminals; into++)
        widen(&widest,
              (struct gap){"current", into, NOT_FOUND, currents->of[OURS][into],
                           currents->of[THEIRS][into], 0},
              same * fabs(currents->of[OURS][into]) + currents->noise[into]);
    return widest;
}

/* Of the real or the imaginary parts of our admittances into one terminal. */
static double largest_into(const struct bias *bias, const struct admittances *y, int into,
                           double (*part)(double complex)) {
    double largest = 0;
    for (int at = 0; at < bias->terminals; at++)
        largest = fmax(largest, fabs(part(y->of[OURS][into][at])));
    return largest;
}

/* The admittances are those at 1 Hz. */
static struct gap gap_in_admittances(const struct bias *bias, const struct admittances *y,
                                     bool in_capacitance, double relative) {
    double (*part)(double complex) = in_capacitance ? cimag : creal;
    double unit = in_capacitance ? 2 * M_PI : 1;
    struct gap widest = {0};
    for (int into = 0; into < bias->terminals; into++)
        for (int at = 0; at < bias->terminals; at++) {
            double ours = part(y->of[OURS][into][at]) / unit;
            widen(&widest,
                  (struct gap){in_capacitance ? "capacitance" : "conductance", into, at, ours,
                               part(y->of[THEIRS][into][at]) / unit, 0},
                  relative * (fabs(ours) + 1e-3 * largest_into(bias, y, into, part) / unit) +
                      (in_capacitance ? 1e-21 : y->noise[into][at]));
        }
    return widest;
}

/* Between our conductances and the slopes of ngspice's currents. */
static struct gap gap_in_slopes(const struct bias *bias, const struct admittances *y,
                                const struct terminal_currents *currents) {
    struct gap widest = {0};
    for (int into = 0; into < bias->terminals; into++)
        for (int at = 0; at < bias->terminals; at++) {
            double ours = creal(y->of[OURS][into][at]);
            widen(&widest,
                  (struct gap){"conductance", into, at, ours, currents->their_slopes[into][at], 0},
                  same * (fabs(ours) + 0.1 * largest_into(bias, y, into, creal)) +
                      currents->slope_noise[into]);
        }
    return widest;
}

/* A law may have a corner where two terminals are level, as a junction's capacitance in BSIM4.5
 * has. A sine across it would see both sides, so such terminals are moved apart. */
static struct bias off_corners(struct bias bias) {
    const double clearance = 5e-4;
    for (int i = 1; i < bias.terminals; i++)
        for (int j = 0; j < i; j++)
            if (fabs(bias.volts[i] - bias.volts[j]) < clearance) {
                bias.volts[i] += 2 * clearance;
                j = -1;
            }
    return bias;
}

/* By how many tolerances ngspice's response to a sine differs from our admittances; NaN if that
 * can't be had. The frequency is where the disputed capacitance counts as much as the conductance.
 */
static double gap_in_time(struct examiner *examiner, const struct bias *bias,
                          const struct admittances *slow, struct gap capacitance) {
    const struct grid *sweep = &examiner->analysis->frequencies;
    double highest = examiner->analysis->kind == ANALYSIS_AC ? grid_value(sweep, sweep->count - 1)
                                                             : 1 / examiner->analysis->step;
    double corner = fabs(creal(slow->of[OURS][capacitance.into][capacitance.at])) /
                    (2 * M_PI * fmax(fabs(capacitance.ours), fabs(capacitance.theirs)));
    double frequency = fmax(fmin(fmax(corner, 1e6), highest), 1), widest = 0;
    struct bias nearby = off_corners(*bias);
    struct admittances *y =
        examiner->transients_left-- > 0
            ? measure_admittances(&examiner->bench, &(bias_vector){&nearby, 1, 1},
                                  &(struct grid){.start = frequency, .step = 1, .count = 1})
            : NULL;
    if (!y)
        return NAN;
    /* ngspice iterates with its .ac's slopes and stops early, so their error shows a step late. */
    const double lag = 2 * (2 * M_PI / STEPS_A_CYCLE);
    struct admittances in_ac = *y;
    if (!measure_admittances_in_time(y, &examiner->bench, &nearby, frequency))
        return NAN;
    for (int into = 0; into < bias->terminals; into++)
        for (int at = 0; at < bias->terminals; at++) {
            double tolerance = same_when_derived * (cabs(y->of[OURS][into][at]) +
                                                    0.05 * largest_into(bias, y, into, cabs)) +
                               1e4 * y->noise[into][at] +
                               lag * cabs(in_ac.of[THEIRS][into][at] - y->of[OURS][into][at]);
            widest =
                fmax(widest, cabs(y->of[THEIRS][into][at] - y->of[OURS][into][at]) / tolerance);
        }
    return widest;
}

struct finding {
    enum { LAWS_AGREE, LAWS_DIFFER, THEIR_SLOPES_ARE_ROUGH, IN_DOUBT } kind;
    struct gap gap;
    const struct bias *bias;
};

static struct finding examine(struct examiner *examiner, const struct bias *bias,
                              const struct terminal_currents *currents,
                              const struct admittances *slow) {
    const double clearly = 5, in_a_transient = 1e-3;
    struct gap current = gap_in_currents(bias, currents);
    if (current.kind || !slow)
        return (struct finding){current.kind ? LAWS_DIFFER : LAWS_AGREE, current, bias};
    bool is_ac = examiner->analysis->kind == ANALYSIS_AC;
    /* Far below the tolerance, since many small differences may add up. */
    struct gap conductance = is_ac ? gap_in_admittances(bias, slow, false, same / 10) : current,
               capacitance = gap_in_admittances(bias, slow, true, is_ac ? same : in_a_transient);
    if (conductance.kind) {
        struct gap slope = gap_in_slopes(bias, slow, currents);
        double theirs = creal(slow->of[THEIRS][slope.into][slope.at]);
        /* At a corner of the law, the slope from two currents is neither side's. */
        bool is_consistent =
            fabs(slope.theirs - theirs) < fabs(slope.theirs - slope.ours) / clearly;
        if (slope.kind)
            return (struct finding){is_consistent ? LAWS_DIFFER : IN_DOUBT, slope, bias};
    }
    double in_time = capacitance.kind ? gap_in_time(examiner, bias, slow, capacitance) : 0;
    if (!(in_time <= 1))
        return (struct finding){in_time > clearly ? LAWS_DIFFER : IN_DOUBT, capacitance, bias};
    struct gap rough = conductance.kind ? conductance : capacitance;
    return (struct finding){rough.kind && is_ac ? THEIR_SLOPES_ARE_ROUGH : LAWS_AGREE, rough, bias};
}

static int by_size(const void *a, const void *b) {
    double first = relative_size(((const struct finding *)a)->gap),
           second = relative_size(((const struct finding *)b)->gap);
    return (first < second) - (first > second);
}

struct device_bench bench_for(struct job *job, const struct dispute *dispute) {
    const struct run *run = dispute->run;
    struct device_bench bench = {job, run->arena, dispute->reference->source->ngspice,
                                 run->network->circuit, run->network->circuit->options.temperature};
    for (int i = 0; i < run->analysis->sweep_count; i++)
        if (run->analysis->sweeps[i].kind == TARGET_TEMPERATURE)
            bench.celsius = dispute->agreement->results[dispute->worst].at[i];
    return bench;
}

static void add_finding(struct device_evidence *evidence, struct ruling *ruling,
                        const struct examiner *examiner, const struct finding *finding) {
    struct arena *arena = examiner->job->arena;
    evidence->is_complete &= finding->kind != IN_DOUBT;
    if (finding->kind == LAWS_AGREE || finding->kind == IN_DOUBT)
        return;
    struct device_difference difference = described(examiner, finding->bias, finding->gap);
    if (finding->kind == THEIR_SLOPES_ARE_ROUGH) {
        if (!evidence->rough.count)
            evidence->roughest = difference;
        PUSH(examiner->bench.arena, evidence->rough, *finding->bias);
        return;
    }
    EACH(listed, ruling->devices)
        if (same_string(listed->element, difference.element))
            return;
    if (ruling->devices.count < MOST_LISTED)
        PUSH(arena, ruling->devices, difference);
}

struct device_evidence examine_devices(struct ruling *ruling, struct job *job,
                                       const struct dispute *dispute) {
    struct job trial = job_trial(job);
    struct examiner examiner = {job, bench_for(job, dispute), dispute->run->analysis,
                                MOST_TRANSIENTS};
    const struct circuit *circuit = examiner.bench.circuit;
    struct device_evidence evidence = {.is_complete = true};
    EACH(element, circuit->elements)
        evidence.is_complete &= !is_semiconductor(element);
    if (evidence.is_complete || dispute->reference->origin != FROM_SAME_DECK ||
        examiner.analysis->kind == ANALYSIS_TF)
        return evidence;
    bias_vector biases = {0};
    bool has_all = choose_biases(&biases, &trial, dispute),
         is_moving =
             examiner.analysis->kind == ANALYSIS_AC || examiner.analysis->kind == ANALYSIS_TRAN;
    const struct terminal_currents *currents =
        biases.count ? measure_currents(&examiner.bench, &biases) : NULL;
    const struct admittances *slow =
        currents && is_moving
            ? measure_admittances(&examiner.bench, &biases,
                                  &(struct grid){.start = 1, .step = 1, .count = 1})
            : NULL;
    if (!currents)
        return evidence;
    evidence.is_complete = has_all && (slow || !is_moving);
    struct finding *findings = NEW_ARRAY(examiner.bench.arena, struct finding, biases.count);
    for (int i = 0; i < biases.count; i++)
        findings[i] = examine(&examiner, &biases.items[i], &currents[i], slow ? &slow[i] : NULL);
    qsort(findings, (size_t)biases.count, sizeof *findings, by_size);
    for (int i = 0; i < biases.count; i++)
        add_finding(&evidence, ruling, &examiner, &findings[i]);
    return evidence;
}
