/* What modelgen makes of a model in src/models. */
#ifndef SNA_DEVICES_COMPILED_H
#define SNA_DEVICES_COMPILED_H

#include "devices/device.h"

#define TABLE(type)                                                                                \
    struct {                                                                                       \
        const type *items;                                                                         \
        int count;                                                                                 \
    }

/* Bounds on a model's size, which its generated code asserts. */
enum { MOST_NODES = 32, MOST_PLACES = 512, MOST_RESULTS = 256 };

/* A value that one stage of a model keeps for the later ones. */
union kept {
    double number;
    bool flag;
};

enum { NO_RULE = -1 };

struct compiled_parameter {
    char name[16];
    double standard, low, high, excluded;
    double since; /* the first version that has it */
    int rule;     /* the offset of the flag in `struct version_rules` that makes it known */
    int index;    /* among the values */
    bool has_low, has_high, is_integer;
};
typedef TABLE(struct compiled_parameter) parameter_table; /* sorted by name */

struct compiled_node {
    const char *name;
    bool is_auxiliary;
};

/* The model's own nodes are numbered from 0, the terminals first. Ground is -1. */
struct node_pair {
    int plus, minus;
};

/* In the next four, `applies`, `conducts` and `stores` are the slots of kept flags. */
struct compiled_collapse {
    struct node_pair ends;
    int applies;
};

struct compiled_branch {
    struct node_pair ends;
    int conducts, stores; /* apart from its terms */
    int first_term, term_count;
    bool is_by_rate;
};

/* A branch's dependence on the voltage of one pair. */
struct compiled_term {
    int pair, conducts, stores;
    bool is_control; /* else it is the branch's admittance */
};

struct compiled_ac_term {
    struct node_pair ends;
    int branch, applies;
};

struct compiled_noise {
    const char *name;
    struct node_pair ends;
};

struct compiled_message {
    enum { MESSAGE_ERROR, MESSAGE_UNSUPPORTED, MESSAGE_WARNING } kind;
    const char *format;
};

struct parameter_value {
    double value;
    bool is_given;
};

/* What the stages before the bias read. */
struct preparation {
    const struct parameter_value *model, *instance;
    const struct circuit_options *options;
    const struct version_rules *rules;
    double polarity, copies, kelvins;
    const struct compiled_model *compiled;
    /* For messages: */
    struct job *job; /* NULL once the network is built */
    struct arena *arena;
    const char *kind, *subject, *at;
    const char *fault; /* the first error */
};

/* What the elements with one model and equal parameters share. */
struct size {
    struct preparation preparation;
    union kept *kept;
    struct batch *batch; /* that takes its next instance */
};

struct instance {
    struct size *size;
    const union kept *kept;
    double *state;    /* what $previous() reads, then the gain and delay of each $ac_only() */
    double *results;  /* if set, gets the outputs, then the power and exponent of each noise */
    const int *nodes; /* in the network, by the model's own number plus 1 */
    /* In the network: both nodes of each pair, each branch, and the control of each term and of
     * each $ac_only(). What is left out is -1. */
    int at[];
};

/* A build with sanitizers takes the portable path, since they would need minutes for the others. */
#if defined(__x86_64__) && defined(__GNUC__) && !defined(__SANITIZE_ADDRESS__)
#define HAS_LANES 1
#endif
enum { MOST_LANES = 8 };

/* For `count` instances of one size, which are followed by any of them in the spare lanes. Gives a
 * bit for each that held back. */
typedef unsigned lane_loader(const struct network *network, const struct instance *const *instances,
                             int count, const struct moment *moment);

struct compiled_model {
    struct device_type type; /* first, so that a device's type leads to its model */
    void (*prepare_model)(struct preparation *in, union kept *kept);
    void (*prepare_instance)(struct preparation *in, union kept *kept);
    void (*prepare_temperature)(struct preparation *in, union kept *kept);
    /* Writes the parts of the laws that the bias doesn't change, */
    void (*stamp)(const struct network *network, const struct instance *instance);
    /* and this the rest. True if it held back. */
    bool (*load)(const struct network *network, const struct instance *instance,
                 const struct moment *moment);
    lane_loader *load_4, *load_8; /* may be NULL */
    struct node_pair
        corner; /* the laws have one where these two are level, unless they are the same */
    int terminal_count, model_value_count, instance_value_count, kept_count, remembered_count;
    parameter_table model_parameters, instance_parameters;
    const char *unsupported, *harmless; /* as for word_in() */
    TABLE(struct compiled_node) nodes;
    TABLE(struct node_pair) pairs;
    TABLE(struct compiled_collapse) collapses;
    TABLE(struct compiled_branch) branches;
    TABLE(struct compiled_term) terms;
    TABLE(struct compiled_ac_term) ac_terms;
    TABLE(char *const) outputs; /* their names */
    TABLE(struct compiled_noise) noises;
    TABLE(struct compiled_message) messages;
};

static inline bool has_corner(const struct compiled_model *model) {
    return model->corner.plus != model->corner.minus;
}
static inline int first_branch_place(const struct compiled_model *model) {
    return 2 * model->pairs.count;
}
static inline int first_term_place(const struct compiled_model *model) {
    return first_branch_place(model) + model->branches.count;
}
static inline int first_ac_place(const struct compiled_model *model) {
    return first_term_place(model) + model->terms.count;
}

/* CODATA 2014, as in the reference. */
static inline double thermal_voltage(double kelvins) {
    return 1.38064852e-23 * kelvins / 1.6021766208e-19;
}

/* sizes.c: the element's parameters, through all stages but the last. NULL after an error. */
struct size *size_of_element(struct assembly *assembly, const struct compiled_model *model,
                             double polarity);
void give_message(struct preparation *in, int message, const double *values);
void warm_compiled(struct network *network, struct device *device);

/* parameters.c: NULL after an error. */
const struct parameter_value *read_model_parameters(struct assembly *assembly,
                                                    const struct compiled_model *compiled);
const struct parameter_value *read_instance_parameters(struct assembly *assembly,
                                                       const struct compiled_model *compiled,
                                                       int last_of);
/* Whether its equations need to know which element is the last of a model, length and width. */
bool asks_for_last_of(const struct compiled_model *compiled);

/* wiring.c: the element's nodes, branches and controls. Terminals that it lacks are grounded. */
void wire_compiled(struct assembly *assembly, struct size *size);
void compiled_at_frequency(const struct network *network, const struct device *device,
                           const struct phasors *phasors);

/* readout.c: what `results` of an instance would get, without a change to the network. */
void compiled_results(const struct network *network, const struct device *device,
                      const double *voltages, double results[MOST_RESULTS]);

#endif
