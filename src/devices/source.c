/* Independent sources and their waveforms. As in SPICE, a time that is left out or
 * is 0 takes its default from the .tran card. */
#include "devices/device.h"

#include <float.h>

enum { PULSE_DELAY = 2, PULSE_RISE, PULSE_FALL, PULSE_WIDTH, PULSE_PERIOD, PULSE_COUNT };
enum { SIN_FREQUENCY = 2, SIN_DELAY, SIN_DAMPING, SIN_PHASE };
enum { EXP_RISE_AT = 2, EXP_RISE_TIME, EXP_FALL_AT, EXP_FALL_TIME };
/* AM and SFFM are both (bias + depth sin S) sin(C + index sin S) + offset, where S and C are the
 * angles of the signal and the carrier. */
struct modulation {
    double offset, bias, depth, index, delay;
    double signal, carrier, signal_phase, carrier_phase;
};

enum { MOST_ARGUMENTS = 8 };

struct waveform {
    enum shape shape;
    double argument[MOST_ARGUMENTS]; /* with the defaults of `transient` */
    struct modulation modulation;
    const struct analysis *transient;
    const double *points; /* PWL */
    int point_count;
    double delay, repeat_from; /* PWL; the latter is negative for none */
};

static void fall_back(double *argument, double standard) {
    if (*argument == 0)
        *argument = standard;
}

/* SFFM(offset amplitude carrier index signal carrier-phase signal-phase)
 * AM(amplitude offset signal carrier delay ignored phase) */
static struct modulation classic_modulation(enum shape shape, const double *a, double stop) {
    struct modulation wave =
        shape == SHAPE_SFFM
            ? (struct modulation){a[0], a[1], 0, a[3], -INFINITY, a[4], a[2], a[6], a[5]}
            : (struct modulation){0, a[0] * a[1], a[0], 0, a[4], a[2], a[3], a[6], a[6]};
    fall_back(&wave.signal, 1 / stop);
    if (shape == SHAPE_SFFM)
        fall_back(&wave.carrier, 1 / stop);
    return wave;
}

/* SFFM(offset amplitude carrier index signal delay signal-phase carrier-phase), but a current has
 * no delay; AM(offset bias depth signal carrier delay signal-phase carrier-phase) */
static struct modulation revised_modulation(const struct element *element, const double *a,
                                            double stop, bool has_signal_first) {
    int count = element->detail->arguments.count;
    if (element->detail->shape == SHAPE_AM)
        return (struct modulation){a[0],
                                   a[1],
                                   count > 2 ? a[2] : 1,
                                   0,
                                   a[5],
                                   count > 3 ? a[3] : 5 / stop,
                                   count > 4 ? a[4] : 500 / stop,
                                   a[6],
                                   a[7]};
    bool is_voltage = element->kind == ELEMENT_VOLTAGE_SOURCE;
    double first = count > 2 ? a[2] : 5 / stop, second = a[4] != 0 ? a[4] : 500 / stop;
    struct modulation wave = {.offset = a[0],
                              .bias = a[1],
                              .delay = is_voltage ? a[5] : -INFINITY,
                              .signal = has_signal_first ? first : second,
                              .carrier = has_signal_first ? second : first,
                              .signal_phase = a[5 + is_voltage],
                              .carrier_phase = a[6 + is_voltage]};
    wave.index = fmax(0, fmin(count > 3 ? a[3] : 90, wave.carrier / wave.signal));
    return wave;
}

static void fill_defaults(struct waveform *wave, const struct network *network,
                          const struct element *element, const struct analysis *transient) {
    const struct version_rules *version = &network->circuit->deck->options->version;
    const struct element_detail *detail = element->detail;
    double step = transient ? transient->step : 1, stop = transient ? transient->stop : 1,
           *argument = wave->argument;
    wave->transient = transient;
    for (int i = 0; i < MOST_ARGUMENTS; i++)
        argument[i] = i < detail->arguments.count ? detail->arguments.items[i] : 0;
    if (wave->shape == SHAPE_PULSE) {
        bool repeats = version->voltage_pulse_repeats && element->kind == ELEMENT_VOLTAGE_SOURCE;
        fall_back(&argument[PULSE_RISE], step);
        fall_back(&argument[PULSE_FALL], step);
        fall_back(&argument[PULSE_WIDTH], repeats ? 0 : stop);
        fall_back(&argument[PULSE_PERIOD],
                  repeats ? argument[PULSE_RISE] + argument[PULSE_WIDTH] + argument[PULSE_FALL]
                          : stop);
    } else if (wave->shape == SHAPE_EXP) {
        fall_back(&argument[EXP_RISE_TIME], step);
        fall_back(&argument[EXP_FALL_AT], argument[EXP_RISE_AT] + step);
        fall_back(&argument[EXP_FALL_TIME], step);
    } else if (wave->shape == SHAPE_SIN) {
        fall_back(&argument[SIN_FREQUENCY], 1 / stop);
    } else if (wave->shape != SHAPE_PWL) {
        wave->modulation =
            version->has_revised_modulation
                ? revised_modulation(element, argument, stop, version->sffm_has_signal_first)
                : classic_modulation(wave->shape, argument, stop);
    }
}

static double pulse_at(const double *argument, double time) {
    double into = time - argument[PULSE_DELAY], period = argument[PULSE_PERIOD];
    /* The end of a period belongs to it, whatever rounding says. */
    double cycle = into > period ? ceil(into / period * (1 - 4e-16)) - 1 : 0;
    if (argument[PULSE_COUNT] > 0 && cycle >= argument[PULSE_COUNT])
        return argument[0];
    into -= cycle * period;
    double falling = into - argument[PULSE_RISE] - argument[PULSE_WIDTH];
    double rounding = 4 * DBL_EPSILON * time; /* which must not move a corner off its level */
    double height = falling > argument[PULSE_FALL] - rounding || into < rounding ? 0
                    : falling > rounding                     ? 1 - falling / argument[PULSE_FALL]
                    : into > argument[PULSE_RISE] - rounding ? 1
                                                             : into / argument[PULSE_RISE];
    return height <= 0   ? argument[0]
           : height >= 1 ? argument[1]
                         : argument[0] + height * (argument[1] - argument[0]);
}

static double pulse_corner(const double *argument, double after) {
    double period = argument[PULSE_PERIOD], top_end = argument[PULSE_RISE] + argument[PULSE_WIDTH];
    const double offsets[] = {0, argument[PULSE_RISE], top_end, top_end + argument[PULSE_FALL]};
    double first = fmax(0, floor((after - argument[PULSE_DELAY]) / period));
    for (int ahead = 0; ahead < 3; ahead++) {
        double cycle = first + ahead, start = argument[PULSE_DELAY] + cycle * period;
        if (argument[PULSE_COUNT] > 0 && cycle >= argument[PULSE_COUNT])
            return cycle == argument[PULSE_COUNT] && start > after ? start : INFINITY;
        for (int i = 0; i < COUNT_OF(offsets); i++)
            if (offsets[i] < period && start + offsets[i] > after)
                return start + offsets[i];
    }
    return INFINITY;
}

/* The first point whose time is at least `time`, or if `strictly` after it. */
static int pwl_index(const struct waveform *wave, double time, bool strictly) {
    int low = 0, high = wave->point_count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        double at = wave->points[2 * (size_t)middle];
        if (at < time || (strictly && at == time))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static double pwl_end(const struct waveform *wave) {
    return wave->points[2 * (size_t)(wave->point_count - 1)];
}

/* What to take off a time to get that of the listed points. */
static double pwl_shift(const struct waveform *wave, double time) {
    double period = pwl_end(wave) - wave->repeat_from, beyond = time - wave->delay - pwl_end(wave);
    return wave->delay + (wave->repeat_from >= 0 && period > 0 && beyond > 0
                              ? ceil(beyond / period - 1e-12) * period
                              : 0);
}

static double pwl_at(const struct waveform *wave, double time) {
    time -= pwl_shift(wave, time);
    int next = pwl_index(wave, time, false);
    const double *after = wave->points + 2 * (size_t)next;
    if (next == 0 || next == wave->point_count)
        return next ? after[-1] : after[1];
    return after[-1] + (after[1] - after[-1]) * (time - after[-2]) / (after[0] - after[-2]);
}

static double pwl_corner(const struct waveform *wave, double after) {
    double shift = pwl_shift(wave, after), period = pwl_end(wave) - wave->repeat_from;
    for (int round = 0; round < (wave->repeat_from >= 0 && period > 0 ? 2 : 1); round++) {
        int next =
            pwl_index(wave, fmax(after - shift, round ? wave->repeat_from : -INFINITY), true);
        if (next < wave->point_count)
            return wave->points[2 * (size_t)next] + shift;
        shift += period;
    }
    return INFINITY;
}

static double sine(double frequency, double time, double degrees) {
    return sin(2 * M_PI * frequency * time + degrees * M_PI / 180);
}

static double rise(double since, double time_constant) {
    return since > 0 ? -expm1(-since / time_constant) : 0;
}

static double modulation_at(const struct modulation *wave, double time) {
    if (time <= wave->delay)
        return 0;
    time -= isfinite(wave->delay) ? wave->delay : 0;
    double signal = sine(wave->signal, time, wave->signal_phase);
    return wave->offset +
           (wave->bias + wave->depth * signal) *
               sine(wave->carrier, time, wave->carrier_phase + wave->index * signal * 180 / M_PI);
}

static double waveform_at(const struct waveform *wave, double time) {
    const double *a = wave->argument;
    switch (wave->shape) {
    case SHAPE_PULSE:
        return pulse_at(a, time);
    case SHAPE_PWL:
        return pwl_at(wave, time);
    case SHAPE_SIN:
        time = fmax(0, time - a[SIN_DELAY]);
        return a[0] +
               a[1] * exp(-a[SIN_DAMPING] * time) * sine(a[SIN_FREQUENCY], time, a[SIN_PHASE]);
    case SHAPE_EXP:
        return a[0] + (a[1] - a[0]) * (rise(time - a[EXP_RISE_AT], a[EXP_RISE_TIME]) -
                                       rise(time - a[EXP_FALL_AT], a[EXP_FALL_TIME]));
    default:
        return modulation_at(&wave->modulation, time);
    }
}

static struct waveform *waveform_in(const struct network *network, const struct device *device,
                                    const struct analysis *transient) {
    struct waveform *wave = device->data;
    if (wave->transient != transient)
        fill_defaults(wave, network, device_element(network, device), transient);
    return wave;
}

static double first_after(double after, double a, double b) {
    return fmin(a > after ? a : INFINITY, b > after ? b : INFINITY);
}

static double source_corner(const struct network *network, const struct device *device,
                            const struct analysis *transient, double after) {
    const struct waveform *wave = waveform_in(network, device, transient);
    const double *a = wave->argument;
    // clang-format off
    switch (wave->shape) {
    case SHAPE_PULSE: return pulse_corner(a, after);
    case SHAPE_PWL: return pwl_corner(wave, after);
    case SHAPE_SIN: return first_after(after, a[SIN_DELAY], INFINITY);
    case SHAPE_EXP: return first_after(after, a[EXP_RISE_AT], a[EXP_FALL_AT]);
    default: return first_after(after, wave->modulation.delay, INFINITY);
    }
    // clang-format on
}

/* Error control can't see an oscillation that it steps over. */
static double source_longest_step(const struct network *network, const struct device *device,
                                  const struct analysis *transient) {
    enum { STEPS_A_CYCLE = 8 };
    const struct waveform *wave = waveform_in(network, device, transient);
    const struct modulation *modulation = &wave->modulation;
    double frequency = wave->shape == SHAPE_SIN
                           ? fabs(wave->argument[SIN_FREQUENCY])
                           : fabs(modulation->carrier) +
                                 fabs(modulation->signal) *
                                     (wave->shape == SHAPE_AM ? 1 : fabs(modulation->index));
    return frequency > 0 ? 1 / (STEPS_A_CYCLE * frequency) : INFINITY;
}

bool sources_jump_at(const struct network *network, const struct analysis *transient, double time) {
    const double instant = 1e-10 * time;
    EACH(device, network->devices) {
        const struct waveform *wave =
            device->type == &source_type ? waveform_in(network, device, transient) : NULL;
        if (!wave || (wave->shape != SHAPE_PULSE && wave->shape != SHAPE_PWL))
            continue;
        double before = waveform_at(wave, time - instant),
               after = waveform_at(wave, time + instant);
        if (fabs(after - before) > 1e-4 * (fabs(after) + fabs(before)) +
                                       10 * fabs(waveform_at(wave, time + 3 * instant) - after) +
                                       10 * fabs(waveform_at(wave, time - 3 * instant) - before))
            return true;
    }
    return false;
}

void set_source_value(struct network *network, int branch, double value) {
    const struct element *element =
        &network->circuit->elements.items[network->branches.items[branch].element];
    network->laws.items[branch].constant =
        element->kind == ELEMENT_CURRENT_SOURCE ? value * element_copies(element) : value;
}

static bool is_swept(const struct analysis *sweep, int element) {
    for (int i = 0; sweep && i < sweep->sweep_count; i++)
        if (sweep->sweeps[i].kind == TARGET_ELEMENT && sweep->sweeps[i].element == element)
            return true;
    return false;
}

static bool load_source(struct network *network, struct device *device,
                        const struct moment *moment) {
    const struct element *element = device_element(network, device);
    bool takes_dc =
        !moment->transient && (element->detail->has_dc || is_swept(moment->sweep, device->element));
    set_source_value(
        network, device->branch,
        takes_dc ? element->value
                 : waveform_at(waveform_in(network, device, moment->transient), moment->time));
    return false;
}

static bool build_source(struct assembly *assembly) {
    const struct element *element = assembly->element;
    const struct element_detail *detail = element->detail;
    if (detail && detail->shape) {
        struct waveform *wave = add_device(assembly, &source_type, sizeof *wave);
        *wave = (struct waveform){.shape = detail->shape,
                                  .points = detail->arguments.items,
                                  .point_count = detail->arguments.count / 2,
                                  .delay = setting_or(&detail->settings, "td", 0),
                                  .repeat_from = setting_or(&detail->settings, "r", -1)};
        fill_defaults(wave, assembly->network, element, NULL);
    }
    int branch = add_branch(
        assembly, element->kind == ELEMENT_VOLTAGE_SOURCE ? BRANCH_VOLTAGE : BRANCH_CURRENT,
        assembly->node[0], assembly->node[1], CONDUCTS | INDEPENDENT);
    set_source_value(assembly->network, branch, element->value);
    return true;
}

const struct device_type source_type = {.build = build_source,
                                        .load = load_source,
                                        .next_corner = source_corner,
                                        .longest_step = source_longest_step,
                                        .settings = "r td"};
