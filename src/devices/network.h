/* The circuit as branches. Whatever a device is, at any moment it is a few admittances
 * and sources, some of them controlled, each with an affine law:
 *
 *     output = constant + slope * own + sum(slope * control)
 *            + d/dt (charge + capacity * own + sum(capacity * control))
 *
 * The output of an admittance or a current source is its current from `from` to `to`, and
 * `own` is its voltage. For a voltage source or an inductor it is the other way round. */
#ifndef SNA_DEVICES_NETWORK_H
#define SNA_DEVICES_NETWORK_H

#include "circuit/circuit.h"
#include "devices/comparator.h"

enum branch_kind {
    BRANCH_ADMITTANCE,
    BRANCH_CURRENT,
    BRANCH_VOLTAGE,
    BRANCH_INDUCTOR, /* a short at DC, else an admittance */
    BRANCH_NULLATOR,
    BRANCH_NORATOR
};

enum {
    CONDUCTS = 1,    /* it has a part that acts at DC */
    STORES = 2,      /* it has a part under d/dt */
    BY_RATE = 4,     /* current = capacity * d/dt own: a capacitance without a charge, as Meyer's */
    INDEPENDENT = 8, /* a V or I source of the deck */
    INDUCTIVE = 16   /* a voltage source that stands for an inductor */
};

/* Branches that are no part of the circuit, and that an analysis switches in for a while. */
enum aid { AID_INITIAL = 1, AID_GUESS = 2, AID_PIN = 4, AID_SHUNT = 8 };

enum { NO_ELEMENT = -1, NO_BRANCH = -1 };

struct branch {
    int from, to, element;
    unsigned char kind, traits, aid;
};

struct law {
    double constant, slope, charge, capacity;
};

struct control {
    int branch;
    int plus, minus; /* a voltage, unless */
    int sensed;      /* this is a branch, whose current it is */
    unsigned char traits;
};

struct gain {
    double slope, capacity;
};

struct inner_node {
    int element;
    const char *role;
    bool is_auxiliary; /* it holds a derivative or the like, not a voltage */
};

/* Where and how the devices are to be linearised. */
struct moment {
    const double *voltage, *current;  /* by node; by branch, of the voltage sources */
    const struct analysis *transient; /* NULL outside one */
    double time;
    const struct analysis *sweep; /* the .dc whose sources take their DC values, if any */
    bool is_integrating;          /* past a transient's first point */
    bool holds_comparators;       /* their outputs stay as they are */
    bool is_first_guess;          /* junctions start from a guess of their own */
    struct team *team;            /* that shares the work, or NULL */
    double reach;     /* a semiconductor keeps its tangents while no node moves by so many volts */
    bool is_limiting; /* junctions move only so far from where they were */
};

struct device {
    const struct device_type *type;
    int element, branch, control; /* its first branch and control */
    void *data;
};

struct network {
    struct arena *arena;
    const struct circuit *circuit;
    int node_count; /* the circuit's, then the inner ones */
    VECTOR(struct inner_node) inner_nodes;
    VECTOR(struct branch) branches;
    VECTOR(struct law) laws;
    VECTOR(struct control) controls;
    VECTOR(struct gain) gains;
    VECTOR(struct device) devices; /* the elements whose laws change */
    VECTOR(struct comparator) comparators;
    int_vector comparing, remembering; /* the devices that have those, and those with an `accept` */
    int_vector loading; /* those with a `load`; the compiled ones are in the batches instead */
    VECTOR(struct batch *) batches;
    int lanes;          /* how many instances of a batch are loaded at once */
    int *branch_of;     /* by element: the one that carries its current, or NO_BRANCH */
    double temperature; /* degrees Celsius */
    bool has_newton_aids;
    bool has_kinks; /* something nonlinear is no semiconductor, and so may bend at any scale */
    bool is_curved; /* and does so between its comparators' crossings, too */
    bool is_nonlinear, follows_time; /* the latter: some formula does */
    int frequency_work_size;         /* how many numbers network_at_frequency() needs as `work` */
    const struct element *only_in_frequency; /* an element that has no law in time */
    const struct element *follows_frequency; /* one whose formula has `hertz` */
    const char *fault; /* why some model has no laws at the present temperature, or NULL */
};

/* NULL after an error. */
struct network *network_build(struct job *job, struct arena *arena, const struct circuit *circuit);
void network_set_temperature(struct network *network, double celsius);
/* For a resistor or an independent source, as a sweep does. It changes the circuit's element too.
 */
void network_set_value(struct network *network, int element, double value);
/* Updates the laws. True if a device held back or switched, so that this can't be the solution. */
bool network_load(struct network *network, const struct moment *moment);
/* Has the comparators read their inputs. The laws stay as they are. */
void network_compare(struct network *network, const struct moment *moment);
/* Tells devices with a memory that the moment is part of the solution. */
void network_accept(struct network *network, const struct moment *moment, bool is_corner);
/* Before an analysis: forgets what the last one left. */
void network_reset(struct network *network);
/* The first time after `after` at which some law has a corner, or INFINITY. */
double network_next_corner(const struct network *network, const struct analysis *transient,
                           double after);
double network_longest_step(const struct network *network, const struct analysis *transient);
bool sources_jump_at(const struct network *network, const struct analysis *transient, double time);
/* Corrects the gains that are not slope + j omega capacity. Changes nothing else. */
void network_at_frequency(const struct network *network, double omega, double complex *gains,
                          double complex *work);

/* The values of the element's `output_names`, at a state in real numbers. The laws stay as they
 * are. */
void network_outputs(const struct network *network, int element, const double *state,
                     double *values);

double control_value(const struct network *network, const struct moment *moment, int control);

/* A voltage source from the node to ground, or for AID_SHUNT an admittance. */
int network_add_aid(struct network *network, enum aid aid, int node, double value);
/* A current source of 0 A. */
int network_add_test_source(struct network *network, int from, int to);
/* The branch of a V or I source itself, past any ammeter. */
int network_source_branch(const struct network *network, int element);
const char *network_node_name(const struct network *network, struct arena *arena, int node);
const char *network_branch_name(const struct network *network, int branch);
static inline bool network_is_auxiliary(const struct network *network, int node) {
    int inner = node - network->circuit->nodes.list.count;
    return inner >= 0 && network->inner_nodes.items[inner].is_auxiliary;
}

#endif
