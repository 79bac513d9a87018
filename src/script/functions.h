/* The operators and functions of the control language, on whole vectors. */
#ifndef SNA_SCRIPT_FUNCTIONS_H
#define SNA_SCRIPT_FUNCTIONS_H

#include "analysis/results.h"

enum { MOST_OPERANDS = 3 };

struct vector {
    double complex *values;
    int length; /* at least 1 */
    bool is_complex;
};

struct function;

struct application {
    const struct function *function;
    struct vector operands[MOST_OPERANDS];
    bool in_degrees;
};

/* Operators go by their signs; "neg", "[]" and "[,]" are the rest. NULL if there is none. */
const struct function *function_named(struct word name, int operand_count);
/* Whether its last operand is the plot's scale, which the script does not write. */
bool function_takes_scale(struct word name);
/* Whether it picks points by their numbers, which mean nothing on another solver's time steps. */
bool function_counts_points(const struct function *function);
double application_length(const struct application *application);
/* `out` has room for that length. NULL, or why ngspice gives no result either. */
const char *apply_function(struct vector *out, const struct application *application);

static inline struct vector vector_create(struct arena *arena, int length) {
    return (struct vector){NEW_ARRAY(arena, double complex, length), length, false};
}
/* A shorter vector goes on with its last value. */
static inline double complex vector_at(struct vector vector, int index) {
    return vector.values[index < vector.length ? index : vector.length - 1];
}

#endif
