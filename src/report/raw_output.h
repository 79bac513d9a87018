/* One analysis as a plot of a SPICE rawfile, written while it runs. */
#ifndef SNA_REPORT_RAW_OUTPUT_H
#define SNA_REPORT_RAW_OUTPUT_H

#include "analysis/run.h"
#include "base/output.h"

struct raw_plot;

/* For the first signals of each point. It lasts as long as the run. NULL after an error. */
struct raw_plot *raw_plot_begin(struct job *job, struct output *output, const struct run *run,
                                signal_vector signals, bool is_binary);
struct sink raw_plot_sink(struct raw_plot *plot);
/* A failure is left in the output's `error`. */
void raw_plot_end(struct raw_plot *plot);

#endif
