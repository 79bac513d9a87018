/* What a device file provides, and what it may use. */
#ifndef SNA_DEVICES_DEVICE_H
#define SNA_DEVICES_DEVICE_H

#include "devices/network.h"

#include <math.h>

/* As fmax() and fmin(), which are calls. */
static inline double at_least(double x, double least) { return x > least ? x : least; }
static inline double at_most(double x, double most) { return x < most ? x : most; }

/* The element that is being turned into branches. */
struct assembly {
    struct job *job;
    struct network *network;
    int number;
    const struct element *element;
    int node[2];                  /* its ends, behind the ammeter if it needs one */
    const bool *is_sensed;        /* by element */
    struct size **model_sizes;    /* by model */
    const struct entry **entries; /* by model, in the catalogue */
    struct names size_keys;       /* of `sizes` */
    struct text size_key;
    VECTOR(struct size *) sizes;
    int *last_of; /* by element: of how many of one model, length and width it is the last; or 0 */
};

/* The small-signal gains, by control, at one frequency. */
struct phasors {
    double omega;
    double complex *gains, *work;
};

/* All but `build` are optional. */
struct device_type {

    bool (*build)(struct assembly *assembly);
    void (*warm)(struct network *network, struct device *device);
    void (*reset)(struct network *network, struct device *device);
    bool (*load)(struct network *network, struct device *device, const struct moment *moment);
    /* For a device with comparators. */
    void (*compare)(struct network *network, struct device *device, const struct moment *moment);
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
/* For the device that was added last. */
int add_comparator(struct assembly *assembly, struct comparator comparator);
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

/* False, with an error: ngspice implements the model's parameter, and we don't. */
bool refuse_parameter(struct job *job, const struct model *model, const struct setting *setting);
/* One warning for all the model's parameters that ngspice doesn't know either. */
void warn_of_ignored(struct job *job, const struct model *model, setting_vector ignored);
/* False, with an error, unless the named parameters of the model or the element are above 0. */
bool require_positive(struct assembly *assembly, const setting_vector *settings, const char *names);
/* Of one element, in kelvins. */
double device_temperature(const struct network *network, const struct element *element);
double nominal_temperature(const struct network *network, double model_celsius);
void set_source_value(struct network *network, int branch, double value);
void set_passive_value(struct network *network, int number, double value);

#endif
