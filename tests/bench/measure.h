/* Times whole commands, as their users wait for them. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include <stdbool.h>

struct measurement {
    double seconds;        /* of the wall clock, or with BENCH_CPU_TIME set, of all cores */
    double megabytes;      /* the peak resident size of the largest process */
    double factor_seconds; /* the share of those that `solve --timing` printed, or NaN */
    int status;            /* 128 and the signal, if one ended it */
    bool timed_out;
};

double seconds_now(void);

/* Where a measured command's standard output and error go. */
#define COMMAND_LOG "command.log"

/* A `limit` of 0 seconds is none. The file `output` is removed before each run. */
typedef struct measurement measurer(const char *const *command, unsigned limit, const char *output);
measurer measure_once;
/* The fastest of three runs, or of more if they are short, or of fewer after five seconds. */
measurer measure_best;

/* The number that ends a text; NaN if there is none. */
double last_number(const char *path);

/* Removes a scratch folder with all that is in it. */
void remove_tree(const char *path);

#endif
