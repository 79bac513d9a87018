/* What a device file provides, and what it may use. */
#ifndef SNA_DEVICES_DEVICE_H
#define SNA_DEVICES_DEVICE_H

#include "devices/dual.h"
#include "devices/network.h"

/* The element that is being turned into branches. */
struct assembly {
    struct job *job;
    struct network *network;
    int number;
    const struct element *element;
    int node[2];                  /* its ends, behind the ammeter if it needs one */
    const bool *is_sensed;        /* by element */
    void **model_parameters;      /* by model */
    const struct entry **entries; /* by model, in the catalogue */
    struct names size_keys;       /* of `sizes` */
    struct text size_key;
    VECTOR(struct size *) sizes;
};

/* The small-signal gains, by control, at one frequency. */
struct phasors {
    double omega;
    double complex *gains, *work;
};

/* All but `build` are optional. */
struct device_type {
    bool may_stand_still; /* its laws follow from its own nodes' voltages alone */
    bool (*build)(struct assembly *assembly);
    void (*warm)(struct network *network, struct device *device);
    void (*reset)(struct network *network, struct device *device);
    bool (*load)(struct network *network, struct device *device, const struct moment *moment);
    void (*accept)(struct network *network, struct device *device, const struct moment *moment,
                   bool is_corner);
    double (*next_corner)(const struct network *network, const struct device *device,
                          const struct analysis *transient, double after);
    double (*longest_step)(const struct network *network, const struct device *device,
                           const struct analysis *transient);
    void (*at_frequency)(const struct network *network, const struct device *device,
                         const struct phasors *phasors);
    const char *settings; /* the instance parameters that it knows; NULL if `build` checks them */
};

extern const struct device_type passive_type, coupling_type, source_type, controlled_type,
    nullor_type, behavioural_type, line_type, semiconductor_type, switch_type;

/* Registers the element for the calls above, and returns `size` zeroed bytes of its own. Its
 * branches and controls are those added next. */
void *add_device(struct assembly *assembly, const struct device_type *type, size_t size);
int add_inner_node(struct assembly *assembly, const char *role, bool is_auxiliary);
/* The first branch of an element is taken to carry its current. */
int add_branch(struct assembly *assembly, enum branch_kind kind, int from, int to, unsigned traits);
int add_voltage_control(struct assembly *assembly, int branch, int plus, int minus,
                        unsigned traits);
/* By the current of an element, which may not be built yet; */
int add_element_control(struct assembly *assembly, int branch, int element, unsigned traits);
/* or by that of one of the device's own voltage sources. */
int add_branch_control(struct assembly *assembly, int branch, int sensed, unsigned traits);
/* A resistance in series with a terminal, unless it is 0; returns the node behind it. */
int add_series_resistance(struct assembly *assembly, int *branch, int terminal, const char *role,
                          double resistance);
bool has_nodes(struct assembly *assembly, int least, int most);
/* Behind any ammeter; ground if the element has no such terminal. */
int terminal_node(const struct assembly *assembly, int terminal);
/* False, with an error: the element's setting is not one that its device knows. */
bool refuse_setting(struct assembly *assembly, const struct setting *setting);

static inline double branch_voltage(const struct network *network, const struct moment *moment,
                                    int branch) {
    const struct branch *ends = &network->branches.items[branch];
    return moment->voltage[ends->from] - moment->voltage[ends->to];
}
/* The value of a control that is a voltage. */
static inline double control_voltage(const struct network *network, const struct moment *moment,
                                     int control) {
    const struct control *by = &network->controls.items[control];
    return moment->voltage[by->plus] - moment->voltage[by->minus];
}
static inline const struct element *device_element(const struct network *network,
                                                   const struct device *device) {
    return &network->circuit->elements.items[device->element];
}

/* The tangent of an admittance's current and charge at its own voltage, which is variable 0. */
static inline void set_tangent(struct network *network, int branch, double voltage,
                               struct dual current, struct dual charge) {
    network->laws.items[branch] =
        (struct law){current.value - current.slope[0] * voltage, current.slope[0],
                     charge.value - charge.slope[0] * voltage, charge.slope[0]};
}
/* The tangent of a source, whose `count` controls are the variables. */
static inline void set_source_tangent(struct network *network, int branch, int first_control,
                                      int count, const double *at, struct dual output) {
    double constant = output.value;
#pragma GCC unroll 3
    for (int i = 0; i < count; i++) {
        network->gains.items[first_control + i].slope = output.slope[i];
        constant -= output.slope[i] * at[i];
    }
    network->laws.items[branch].constant = constant;
}

struct model_parameter {
    const char *names; /* as for word_in() */
    size_t offset;     /* of a double */
    double standard;   /* NAN where it matters whether it is given */
};

struct model_format {
    const struct model_parameter *parameters;
    int count;
    size_t size;
    const char *harmless; /* those that change no analysis of ours, such as noise's */
    const char *positive;
    const char *levels;
};

/* The element's model as a struct of doubles, read once for all its elements. NULL, with the
 * parameter's name, if it has one that we don't implement. */
const void *read_model(struct assembly *assembly, const struct model_format *format);
/* False, with an error, unless the named parameters of the model or the element are above 0. */
bool require_positive(struct assembly *assembly, const setting_vector *settings, const char *names);
/* Of one element, in kelvins. */
double device_temperature(const struct network *network, const struct element *element);
double nominal_temperature(const struct network *network, double model_celsius);
void set_source_value(struct network *network, int branch, double value);
void set_passive_value(struct network *network, int number, double value);

#endif
