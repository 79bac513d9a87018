/* A formula as a device's law: each of its jumps and corners is a comparator. */
#ifndef SNA_DEVICES_PIECEWISE_H
#define SNA_DEVICES_PIECEWISE_H

#include "devices/device.h"

struct piecewise {
    const struct formula *formula;
    struct piece *pieces; /* by step */
    double *values;       /* by step */
    int comparator_count;
    bool is_curved; /* between its jumps and corners, too */
};

struct piecewise piecewise_create(struct assembly *assembly, const struct formula *formula);
/* Fills the values, and has the comparators read their inputs. */
void piecewise_evaluate(struct piecewise *law, struct network *network, const double *inputs,
                        bool holds);
/* The derivatives of a step by each input, where it was last evaluated. */
void piecewise_gradient(double *slopes, struct piecewise *law, int step);
/* Tells each comparator whether anything depends on it there. */
void piecewise_mark_used(struct piecewise *law, struct network *network);

#endif
