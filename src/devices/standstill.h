/* In a transient most semiconductors of a large circuit stand still most of the time. Their
 * tangents then still hold, and need not be worked out again. */
#ifndef SNA_DEVICES_STANDSTILL_H
#define SNA_DEVICES_STANDSTILL_H

#include "devices/device.h"

enum { MOST_DEVICE_NODES = 12 };

struct standstill {
    int count, nodes[MOST_DEVICE_NODES];
    double voltages[MOST_DEVICE_NODES]; /* at which the tangents were taken */
    bool is_known;
};

/* For a device whose laws follow from its own nodes alone. NULL if it has too many. */
struct standstill *standstill_create(const struct network *network, const struct device *device);

/* A law may have a corner where two nodes are level, as BSIM's charges have between drain and
 * source. A tangent that is carried across it makes the charge jump when it is next worked out. */
static inline bool keeps_order(const struct standstill *still, const double *voltages) {
    for (int i = 1; i < still->count; i++)
        for (int k = 0; k < i; k++) {
            double now = voltages[still->nodes[i]] - voltages[still->nodes[k]];
            if (now * (still->voltages[i] - still->voltages[k]) <= 0 && fabs(now) > 1e-10)
                return false;
        }
    return true;
}

/* Within 3 uV a junction's current leaves its tangent by less than 1e-8 of itself. */
static inline bool stands_still(const struct standstill *still, const double *voltages) {
    for (int i = 0; i < still->count; i++)
        if (!(fabs(voltages[still->nodes[i]] - still->voltages[i]) < 3e-6))
            return false;
    return still->is_known && keeps_order(still, voltages);
}

static inline void standstill_note(struct standstill *still, const double *voltages,
                                   bool is_known) {
    for (int i = 0; i < still->count; i++)
        still->voltages[i] = voltages[still->nodes[i]];
    still->is_known = is_known;
}

#endif
