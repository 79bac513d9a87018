#include "referee/device_bench.h"

#include "base/assume.h"

#include <math.h>

/* Small beside the thermal voltage: curvature then costs a slope 3e-6 of itself. */
static const double nudge = 1e-4;
/* Of a current, relative to the terms that it is the sum of. */
static const double rounding = 2e-14;

/* Copies of devices, each with its own nodes and sources. */
struct rig {
    const struct device_bench *bench;
    struct circuit *circuit;
    signal_vector currents; /* of the sources, in the order of the copies and their terminals */
    struct table readings[2];
    double *scales;
};

static struct rig rig_create(const struct device_bench *bench) {
    struct circuit *circuit = NEW(bench->arena, struct circuit);
    *circuit = (struct circuit){.arena = bench->arena,
                                .deck = bench->circuit->deck,
                                .variant = bench->circuit->variant,
                                .models = bench->circuit->models,
                                .options = bench->circuit->options,
                                .uses = bench->circuit->uses,
                                .top = bench->circuit->top,
                                .has_details = true};
    circuit->options.temperature = bench->celsius;
    circuit->options.shunt_conductance = circuit->options.shunt_capacitance = 0;
    names_intern(bench->arena, &circuit->nodes, word_of("0"));
    return (struct rig){.bench = bench, .circuit = circuit};
}

static int add_element(struct rig *rig, char letter, struct element element) {
    struct arena *arena = rig->bench->arena;
    ASSUME(element.detail->nodes.items);
    element.node[0] = element.detail->nodes.items[0];
    element.node[1] = element.detail->nodes.items[1];
    PUSH(arena, rig->circuit->elements, element);
    return names_intern(
        arena, &rig->circuit->element_names,
        word_of(format_string(arena, "%c%d", letter, rig->circuit->elements.count)));
}

/* What one terminal's source does beside holding its bias. */
struct drive {
    int terminal;
    double offset, phasor, sine_frequency;
};

static void add_copy(struct rig *rig, const struct bias *bias, struct drive drive) {
    struct arena *arena = rig->bench->arena;
    struct element device = rig->bench->circuit->elements.items[bias->element];
    device.detail = memcpy(NEW(arena, struct element_detail), device.detail, sizeof *device.detail);
    device.detail->nodes = (int_vector){0};
    for (int terminal = 0; terminal < bias->terminals; terminal++) {
        struct drive own = terminal == drive.terminal ? drive : (struct drive){0};
        struct element_detail *source = NEW(arena, struct element_detail);
        int node = names_intern(arena, &rig->circuit->nodes,
                                word_of(format_string(arena, "t%d", rig->currents.count)));
        *source = (struct element_detail){
            .copies = 1, .call_copies = 1, .has_dc = true, .ac_magnitude = own.phasor};
        PUSH(arena, source->nodes, node);
        PUSH(arena, source->nodes, GROUND);
        if (own.sine_frequency > 0) {
            source->shape = SHAPE_SIN;
            PUSH(arena, source->arguments, bias->volts[terminal]);
            PUSH(arena, source->arguments, nudge);
            PUSH(arena, source->arguments, own.sine_frequency);
        }
        int number = add_element(rig, 'v',
                                 (struct element){.card = device.card,
                                                  .detail = source,
                                                  .value = bias->volts[terminal] + own.offset,
                                                  .kind = ELEMENT_VOLTAGE_SOURCE});
        PUSH(arena, rig->currents, (struct signal){.kind = SIGNAL_CURRENT, .index = number});
        PUSH(arena, device.detail->nodes, node);
    }
    add_element(rig, element_name(rig->bench->circuit, bias->element)[0], device);
}

static bool run_rig(struct rig *rig, const struct analysis *analysis) {
    enum { VARIATIONS_PRECISE_ENOUGH = 2, MOST_STEPS = 50000 };
    struct arena *arena = rig->bench->arena;
    struct job *job = NEW(arena, struct job);
    *job = job_trial(rig->bench->job);
    struct network *network = network_build(job, arena, rig->circuit);
    struct run *run = network ? run_prepare(job, arena, network, analysis) : NULL;
    struct ngspice_run ngspice;
    struct alignment theirs;
    rig->readings[OURS] = table_create(job, arena, analysis, rig->currents.count);
    rig->scales = NEW_ARRAY(arena, double, rig->currents.count);
    struct request request = {.signals = rig->currents,
                              .sink = table_sink(&rig->readings[OURS]),
                              .current_scales = rig->scales};
    if (!run || (analysis->kind != ANALYSIS_TRAN && !run_execute(job, run, &request)) ||
        !ngspice_prepare(&ngspice, job, arena, rig->bench->ngspice, run, true))
        return false;
    for (int variation = 0; variation < VARIATIONS_PRECISE_ENOUGH; variation++) {
        struct ngspice_deck deck =
            ngspice_deck_for(&ngspice, (struct reference_settings){.variation = variation});
        if (analysis->kind == ANALYSIS_TRAN) /* the trapezoidal rule would ring at the start */
            deck.options = format_string(arena, ".options reltol=%g abstol=1e-15 method=gear",
                                         variation ? 1e-6 : 1e-8);
        deck.guide.most_steps = analysis->kind == ANALYSIS_TRAN ? MOST_STEPS : 0;
        if (!ngspice_solve(&theirs, &ngspice, job, arena, deck, &rig->currents))
            continue;
        rig->readings[THEIRS] = theirs.table;
        return !memchr(theirs.is_present, false, (size_t)rig->currents.count);
    }
    return false;
}

/* A source's current flows into its first node, and so out of the device. */
static double complex reading(const struct rig *rig, int side, int row, int column) {
    return -table_value(&rig->readings[side], row, column);
}

struct terminal_currents *measure_currents(const struct device_bench *bench,
                                           const bias_vector *biases) {
    struct rig rig = rig_create(bench);
    EACH(bias, *biases) {
        add_copy(&rig, bias, (struct drive){0});
        for (int terminal = 0; terminal < bias->terminals; terminal++) {
            add_copy(&rig, bias, (struct drive){.terminal = terminal, .offset = nudge});
            add_copy(&rig, bias, (struct drive){.terminal = terminal, .offset = -nudge});
        }
    }
    if (!run_rig(&rig, NEW(bench->arena, struct analysis)))
        return NULL;
    struct terminal_currents *all =
        NEW_ARRAY(bench->arena, struct terminal_currents, biases->count);
    for (int i = 0, first = 0; i < biases->count; i++) {
        int count = biases->items[i].terminals;
        for (int into = 0; into < count; into++) {
            for (int side = OURS; side <= THEIRS; side++)
                all[i].of[side][into] = creal(reading(&rig, side, 0, first + into));
            all[i].noise[into] = rounding * rig.scales[first + into] + 1e-18;
            all[i].slope_noise[into] =
                (all[i].noise[into] + 1e-10 * fabs(all[i].of[OURS][into])) / nudge;
            for (int at = 0; at < count; at++) {
                int above = first + (1 + 2 * at) * count + into;
                all[i].their_slopes[into][at] = creal(reading(&rig, THEIRS, 0, above) -
                                                      reading(&rig, THEIRS, 0, above + count)) /
                                                (2 * nudge);
            }
        }
        first += (1 + 2 * count) * count;
    }
    return all;
}

struct admittances *measure_admittances(const struct device_bench *bench, const bias_vector *biases,
                                        const struct grid *frequencies) {
    struct rig rig = rig_create(bench);
    struct analysis *analysis = NEW(bench->arena, struct analysis);
    *analysis = (struct analysis){.kind = ANALYSIS_AC, .frequencies = *frequencies};
    EACH(bias, *biases)
        for (int terminal = 0; terminal < bias->terminals; terminal++)
            add_copy(&rig, bias, (struct drive){.terminal = terminal, .phasor = 1});
    if (!run_rig(&rig, analysis))
        return NULL;
    struct admittances *all = NEW_ARRAY(bench->arena, struct admittances,
                                        (size_t)frequencies->count * (size_t)biases->count),
                       *next = all;
    for (int row = 0; row < frequencies->count; row++) {
        /* For two points ngspice is asked for three. */
        const int rows[] = {row, frequencies->count == 2 ? 2 * row : row};
        int column = 0;
        EACH(bias, *biases) {
            for (int at = 0; at < bias->terminals; at++)
                for (int into = 0; into < bias->terminals; into++, column++) {
                    for (int side = OURS; side <= THEIRS; side++)
                        next->of[side][into][at] = reading(&rig, side, rows[side], column);
                    next->noise[into][at] = rounding * rig.scales[column] + 1e-18;
                }
            next++;
        }
    }
    return all;
}

/* The phasor, relative to the sine, over the second half of the run. A Hann window keeps the bias
 * current and what is left of the start out of it. */
static double complex demodulate(const struct rig *rig, int column, double frequency, double stop) {
    const struct table *table = &rig->readings[THEIRS];
    double complex sum = 0, previous = 0, level = reading(rig, THEIRS, 0, column);
    for (int row = 1; row < table->rows; row++) {
        double time = table_axis(table, row)[0], into = 2 * time / stop - 1;
        double complex term = into <= 0 ? 0
                                        : (reading(rig, THEIRS, row, column) - level) *
                                              (1 - cos(2 * M_PI * into)) *
                                              cexp(-2 * M_PI * I * frequency * time);
        sum += (term + previous) / 2 * (time - table_axis(table, row - 1)[0]);
        previous = term;
    }
    return sum * 4 * I / (stop * nudge);
}

bool measure_admittances_in_time(struct admittances *out, const struct device_bench *bench,
                                 const struct bias *bias, double frequency) {
    enum { CYCLES = 6 };
    struct rig rig = rig_create(bench);
    struct analysis *analysis = NEW(bench->arena, struct analysis);
    *analysis = (struct analysis){
        .kind = ANALYSIS_TRAN, .step = 1 / (STEPS_A_CYCLE * frequency), .stop = CYCLES / frequency};
    for (int terminal = 0; terminal < bias->terminals; terminal++)
        add_copy(&rig, bias, (struct drive){.terminal = terminal, .sine_frequency = frequency});
    if (!run_rig(&rig, analysis))
        return false;
    for (int at = 0, column = 0; at < bias->terminals; at++)
        for (int into = 0; into < bias->terminals; into++)
            out->of[THEIRS][into][at] = demodulate(&rig, column++, frequency, analysis->stop);
    return true;
}
