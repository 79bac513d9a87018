#include "measure/units.h"

const char *element_unit(const struct circuit *circuit, int element) {
    switch (circuit->elements.items[element].kind) {
    case ELEMENT_RESISTOR:
        return "ohm";
    case ELEMENT_CAPACITOR:
        return "F";
    case ELEMENT_INDUCTOR:
        return "H";
    case ELEMENT_VOLTAGE_SOURCE:
        return "V";
    case ELEMENT_CURRENT_SOURCE:
        return "A";
    default:
        return NULL;
    }
}

const char *axis_unit(const struct circuit *circuit, const struct analysis *analysis, int axis) {
    if (analysis->kind != ANALYSIS_DC)
        return is_in_frequency(analysis) ? "Hz" : "s";
    const struct sweep *sweep = &analysis->sweeps[axis];
    return sweep->kind == TARGET_ELEMENT       ? element_unit(circuit, sweep->element)
           : sweep->kind == TARGET_TEMPERATURE ? "degC"
                                               : NULL;
}

const char *output_unit(const struct formula *formula, bool in_degrees) {
    if (!formula || formula->steps.count != 1 || formula->inputs.count != 1)
        return NULL;
    const struct input *input = &formula->inputs.items[0];
    if (input->is_for_power || (input->kind != INPUT_VOLTAGE && input->kind != INPUT_CURRENT))
        return NULL;
    if (input->part == PART_PHASE)
        return in_degrees ? "deg" : "rad";
    return input->part == PART_DECIBEL ? "dB" : input->kind == INPUT_VOLTAGE ? "V" : "A";
}
