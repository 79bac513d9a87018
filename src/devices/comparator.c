#include "devices/comparator.h"

#include <float.h>
#include <math.h>

static struct level switch_level(const struct comparator *comparator, double input) {
    double band = comparator->hysteresis + comparator->rounding;
    const struct level *former = &comparator->former;
    if (comparator->hysteresis > 0)
        return input > band || (input >= -band && former->output != 0)
                   ? (struct level){1, -band, INFINITY}
                   : (struct level){0, -INFINITY, band};
    if (fabs(input) > band)
        return input > 0 ? (struct level){1, band + DBL_MIN, INFINITY}
                         : (struct level){0, -INFINITY, -band - DBL_MIN};
    bool was_on_threshold = isfinite(former->low) && isfinite(former->high);
    return (struct level){was_on_threshold ? former->output : former->output == 0, -band, band};
}

static struct level level_at(const struct comparator *comparator, double input) {
    double rounding = comparator->rounding, beyond = rounding + DBL_MIN, whole;
    switch (comparator->kind) {
    case COMPARE_ABOVE:
        return input > rounding ? (struct level){1, beyond, INFINITY}
                                : (struct level){0, -INFINITY, rounding};
    case COMPARE_NOT_BELOW:
        return input >= -rounding ? (struct level){1, -rounding, INFINITY}
                                  : (struct level){0, -INFINITY, -beyond};
    case COMPARE_SIGN:
        return input > rounding    ? (struct level){1, beyond, INFINITY}
               : input < -rounding ? (struct level){-1, -INFINITY, -beyond}
                                   : (struct level){0, -rounding, rounding};
    case COMPARE_FLOOR:
        whole = floor(input + rounding);
        return (struct level){whole, whole - 2 * rounding,
                              fmax(input, nextafter(whole + 1 - rounding, whole))};
    case COMPARE_NEAREST:
        whole = nearbyint(input);
        return (struct level){whole, whole - 0.5 - rounding, whole + 0.5 + rounding};
    default:
        return switch_level(comparator, input);
    }
}

void comparator_reset(struct comparator *comparator) {
    double output = comparator->hysteresis > 0 ? comparator->first_output : 0;
    comparator->mode = COMPARATOR_HELD;
    comparator->rounding = 0;
    comparator->is_used = true;
    comparator->level = comparator->former = (struct level){output, -INFINITY, INFINITY};
}

void comparator_follow(struct comparator *comparator) {
    comparator->level = level_at(comparator, comparator->input);
    if (comparator->mode == COMPARATOR_SLIDING)
        comparator->mode = COMPARATOR_HELD;
}

double comparator_read(struct comparator *comparator, double input, double size, bool holds,
                       double *slope) {
    comparator->input = input;
    comparator->size = size;
    if (!holds || comparator->mode == COMPARATOR_FREE)
        comparator_follow(comparator);
    *slope = comparator->mode == COMPARATOR_SLIDING ? comparator->slope : 0;
    return comparator->level.output + (*slope != 0 ? *slope * (input - comparator->level.low) : 0);
}

void comparator_slide(struct comparator *comparator, double width) {
    bool rises = comparator->input > comparator->level.high;
    double threshold = rises ? comparator->level.high : comparator->level.low;
    if (comparator->kind == COMPARE_SWITCH)
        threshold = 0, width += 2 * comparator->hysteresis;
    double below = level_at(comparator, threshold - width).output,
           above = level_at(comparator, threshold + width).output;
    comparator->mode = COMPARATOR_SLIDING;
    comparator->level = (struct level){below, threshold - width / 2, threshold + width / 2};
    comparator->slope = (above - below) / width;
}
