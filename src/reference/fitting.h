/* What only the deck can tell about stored results: the names of columns without a header, and the
 * order of steps. */
#ifndef SNA_REFERENCE_FITTING_H
#define SNA_REFERENCE_FITTING_H

#include "analysis/run.h"
#include "reference/dataset.h"

/* `run` is the deck's first. What cannot be fitted gets a `no-reference` error, and is left out. */
dataset_vector fit_to_deck(struct job *job, const dataset_vector *stored, const char *path,
                           const string_vector *map, const struct run *run);

#endif
