/* Times whole commands, as their users wait for them. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include <stdbool.h>

struct measurement {
    double seconds;        /* of the wall clock */
    double megabytes;      /* the peak resident size of the largest process */
    double factor_seconds; /* what `solve --timing` printed, or NaN */
    int status;            /* 128 and the signal, if one ended it */
    bool timed_out;
};

double seconds_now(void);

/* Where a measured command's standard output and error go. */
#define COMMAND_LOG "command.log"

/* Runs the command once. A `limit` of 0 seconds is none. */
struct measurement measure_once(const char *const *command, unsigned limit);

/* The fastest of as many runs as fit into about a second. */
struct measurement measure_best(const char *const *command, unsigned limit);

/* The number that ends a CSV file or an ASCII rawfile; NaN if there is none. */
double last_number(const char *path);

/* Removes a scratch folder with all that is in it. */
void remove_tree(const char *path);

#endif
