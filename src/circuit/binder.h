/* Shared by bind.c, which walks an expression, and parameters.c, which looks up its names. */
#ifndef SNA_CIRCUIT_BINDER_H
#define SNA_CIRCUIT_BINDER_H

#include "circuit/scope.h"

#include <math.h>

/* The arguments of the function whose body is being bound. */
struct frame {
    const struct word *names;
    const struct operand *values;
    int count;
    bool is_definition; /* one of ours, which reads the same in every dialect */
};

struct context {
    struct scope *scope;
    const struct frame *frame;
    bool is_behavioural;
    /* In a value that `scope` passes on a call: */
    struct scope *callee;
    struct word parameter;
};

static inline struct operand bind_failure(struct binder *binder) {
    binder->failed = true;
    return constant_operand(NAN);
}

struct operand bind_in(struct binder *binder, struct context context, const struct expr *expr);
struct operand bind_name(struct binder *binder, struct context context, struct word name);
/* In an output. False if the probe is a plain voltage or current. */
bool bind_device_probe(struct operand *out, struct binder *binder, const struct expr *expr);
/* False after an error, and with one if `result`, that of `expr`, is no constant. */
bool binder_constant(double *out, struct binder *binder, struct operand result,
                     const struct expr *expr);

#endif
