/* Switches. SPICE's S and W jump between two resistances, with hysteresis. PSpice's VSWITCH and
 * ISWITCH go smoothly from one to the other, by a cubic in the logarithm, and so does LTspice's
 * switch where its hysteresis is negative. */
#include "devices/device.h"

struct switch_device {
    double ron, roff, threshold, hysteresis;
    double on, off; /* the ends of a smooth transition */
    bool is_smooth;
    int comparator; /* unless it is */
};

static bool knows_parameters(struct assembly *assembly, const struct model *model) {
    setting_vector ignored = {0};
    bool ok = true;
    EACH(setting, model->settings) {
        struct word name = word_of(setting->name);
        if (word_in(name, "lser vser ilimit oneway epsilon") || word_is(name, "level"))
            ok &= setting->value == word_is(name, "level") ||
                  refuse_parameter(assembly->job, model, setting);
        else if (!word_in(name, "ron roff vt it vh ih von ion voff ioff"))
            PUSH(assembly->job->arena, ignored, *setting);
    }
    warn_of_ignored(assembly->job, model, ignored);
    return ok && require_positive(assembly, &model->settings, "ron roff");
}

static bool read_switch(struct assembly *assembly, struct switch_device *state) {
    const struct model *model = assembly->element->detail->model;
    const setting_vector *given = &model->settings;
    const struct circuit *circuit = assembly->network->circuit;
    bool is_pspice = word_in(word_of(model->type), "vswitch iswitch");
    state->ron = setting_or(given, "ron", 1);
    state->roff =
        setting_or(given, "roff", is_pspice ? 1e6 : 1 / fmax(circuit->options.gmin, 1e-300));
    state->threshold = setting_or(given, "vt it", 0);
    state->hysteresis = setting_or(given, "vh ih", 0);
    state->on =
        setting_or(given, "von ion", assembly->element->kind == ELEMENT_CURRENT_SWITCH ? 1e-3 : 1);
    state->off = setting_or(given, "voff ioff", 0);
    state->is_smooth = is_pspice && !setting_find(given, "vt it");
    if (!state->is_smooth && setting_find(given, "von ion"))
        return job_unsupported(
            assembly->job, "unsupported-parameter", model->card->text,
            "model '%s': an on level together with SW, CSW or a threshold is not supported",
            model->name);
    if (state->hysteresis < 0 && is_pspice)
        return job_unsupported(assembly->job, "unsupported-parameter", model->card->text,
                               "model '%s': a negative hysteresis is supported only in SW and CSW",
                               model->name);
    if (state->hysteresis < 0) {
        state->is_smooth = true;
        state->on = state->threshold - state->hysteresis;
        state->off = state->threshold + state->hysteresis;
        if (circuit->deck->dialect != LTSPICE)
            job_warn(assembly->job, "dialect", setting_find(given, "vh ih")->at,
                     "a negative hysteresis makes '%s' a smooth switch, as in LTspice; in plain "
                     "ngspice it would jump",
                     model->name);
    }
    return state->on != state->off ||
           job_error(assembly->job, "value", model->card->text,
                     "the on and off levels of '%s' are the same", model->name);
}

static bool build_switch(struct assembly *assembly) {
    const struct element_detail *detail = assembly->element->detail;
    bool senses_current = assembly->element->kind == ELEMENT_CURRENT_SWITCH;
    if (!knows_parameters(assembly, detail->model) ||
        !has_nodes(assembly, senses_current ? 2 : 4, 4))
        return false;
    struct switch_device *state = add_device(assembly, &switch_type, sizeof *state);

    if (!read_switch(assembly, state))
        return false;
    int branch =
        add_branch(assembly, BRANCH_ADMITTANCE, assembly->node[0], assembly->node[1], CONDUCTS);
    if (senses_current)
        add_element_control(assembly, branch, detail->controls.items[0], CONDUCTS);
    else
        add_voltage_control(assembly, branch, detail->nodes.items[2], detail->nodes.items[3],
                            CONDUCTS);
    if (!state->is_smooth)
        state->comparator = add_comparator(
            assembly,
            (struct comparator){.kind = COMPARE_SWITCH,
                                .hysteresis = state->hysteresis,
                                .first_output = setting_find(&detail->settings, "on") != NULL});
    assembly->network->is_nonlinear = assembly->network->has_kinks = true;
    assembly->network->is_curved |= state->is_smooth;
    return true;
}

/* `slope` gets its derivative by the control. */
static double smooth_conductance(double *slope, const struct switch_device *state, double control) {
    double span = state->on - state->off, decades = log(state->roff / state->ron);
    double along = at_least(at_most((control - state->off) / span, 1), 0);
    double conductance = exp(decades * along * along * (3 - 2 * along)) / state->roff;
    *slope = conductance * decades * 6 * along * (1 - along) / span;
    return conductance;
}

/* Of a sensed current, that of one copy. */
static double control_share(const struct element *element) {
    return element->kind == ELEMENT_CURRENT_SWITCH ? 1 / element->detail->call_copies : 1;
}

/* How far it is closed, which is 0 or 1 unless it slides. */
static double read_control(double *slope, struct network *network,
                           const struct switch_device *state, double control, bool holds) {
    return comparator_read(&network->comparators.items[state->comparator],
                           control - state->threshold, fabs(control) + fabs(state->threshold),
                           holds, slope);
}

static void compare_switch(struct network *network, struct device *device,
                           const struct moment *moment) {
    double slope;
    read_control(&slope, network, device->data,
                 control_share(device_element(network, device)) *
                     control_value(network, moment, device->control),
                 moment->holds_comparators);
}

static bool load_switch(struct network *network, struct device *device,
                        const struct moment *moment) {
    const struct switch_device *state = device->data;
    const struct element *element = device_element(network, device);
    double share = control_share(element), slope, conductance,
           control = share * control_value(network, moment, device->control);
    bool is_unsettled = false;
    if (state->is_smooth) {
        conductance = smooth_conductance(&slope, state, control);
    } else {
        double before = network->comparators.items[state->comparator].level.output;
        double wanted = read_control(&slope, network, state, control,
                                     moment->holds_comparators || moment->is_first_guess);
        /* A sliding switch is linearised where its conductance is one that it can have. */
        double closed = at_least(at_most(wanted, 1), 0);
        control += closed != wanted ? (closed - wanted) / slope : 0;
        is_unsettled = slope == 0 && closed != before;
        conductance = closed / state->ron + (1 - closed) / state->roff;
        slope *= 1 / state->ron - 1 / state->roff;
    }
    double gain = element->detail->copies * slope * branch_voltage(network, moment, device->branch);
    network->laws.items[device->branch] =
        (struct law){.constant = -gain * control, .slope = element->detail->copies * conductance};
    network->gains.items[device->control].slope = share * gain;
    return is_unsettled;
}

const struct device_type switch_type = {
    .build = build_switch, .load = load_switch, .compare = compare_switch, .settings = "on off"};
