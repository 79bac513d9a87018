/* Results in files: SPICE rawfiles, Xyce's .prn, CSV, and tables such as the IBM solutions. */
#ifndef SNA_REFERENCE_STORED_H
#define SNA_REFERENCE_STORED_H

#include "deck/file.h"
#include "reference/dataset.h"

enum stored_outcome { STORED_RESULTS, STORED_DECK, STORED_ERROR };

/* STORED_DECK, with no error, if the bytes are none of these formats. `map` holds pairs of a
 * column's heading and the output that it stands for, in lower case. */
enum stored_outcome stored_read(dataset_vector *out, struct job *job, struct bytes bytes,
                                const char *path, const string_vector *map);

bool is_rawfile(struct bytes bytes);
bool rawfile_read(dataset_vector *out, struct job *job, struct bytes bytes, const char *path);
/* A whole token as a number, and one unit of its last digit. */
bool read_printed_number(double *value, double *rounding, struct word token);
/* Cuts a dataset where its first column starts again, as it does for each step. */
void add_runs(dataset_vector *out, struct arena *arena, struct dataset dataset, int axis);

/* The same for real columns: their names tell the analysis, and which are parts of a phasor. */
void add_columns(dataset_vector *out, struct arena *arena, struct dataset dataset);

#endif
