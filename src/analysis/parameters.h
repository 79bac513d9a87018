/* The numbers in a circuit that .sens differentiates by. */
#ifndef SNA_ANALYSIS_PARAMETERS_H
#define SNA_ANALYSIS_PARAMETERS_H

#include "analysis/named_results.h"

struct circuit_parameter {
    enum { OWN_VALUE, AC_MAGNITUDE, OF_INSTANCE, OF_MODEL } kind;
    int element;
    const char *name; /* of the last two */
    double value;
    double scale; /* the size of the value; for 0, a size that such a value may have */
};
typedef VECTOR(struct circuit_parameter) circuit_parameter_vector;

/* In the order of the results of .sens. */
circuit_parameter_vector circuit_parameters(struct arena *arena, const struct circuit *circuit,
                                            const struct analysis *sens);
struct result sensitivity_result(struct arena *arena, const struct circuit *circuit,
                                 const struct circuit_parameter *parameter);

/* One side's way to solve a run. The table has the run's points, or more, and the given signals. */
struct side_solver {
    bool (*solve)(struct table *out, struct job *job, struct run *run, const signal_vector *signals,
                  void *context);
    void *context;
};

/* The .op or .ac whose slopes a .sens gives. */
struct analysis *underlying_analysis(struct arena *arena, const struct analysis *sens);
/* The slope of the output at each point of the run's .sens, from two solutions with the parameter
 * `share` of its scale higher and lower. A model's is changed for the one element alone. */
bool central_difference(double complex *slopes, struct job *job, const struct run *sens,
                        const struct circuit_parameter *parameter, double share,
                        struct side_solver side);

#endif
