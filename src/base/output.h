/* Output that is written whole or not at all: a file appears under its name only on success. */
#ifndef SNA_BASE_OUTPUT_H
#define SNA_BASE_OUTPUT_H

#include "base/job.h"

struct output {
    struct text text; /* append here, and call output_drain() now and then */
    const char *path, *final_path, *temporary_path;
    int descriptor, error;
    size_t written;
};

/* "-" is standard output. NULL after an error. An output that is never committed is discarded. */
struct output *output_open(struct job *job, const char *path);
/* Writes out the pending text if there is much of it. False once a write has failed. */
bool output_drain(struct output *output);
static inline size_t output_size(const struct output *output) {
    return output->written + output->text.size;
}
/* Replaces bytes that were appended before. Only for an output that has a `final_path`. */
void output_overwrite(struct output *output, size_t offset, const struct text *text);
bool output_commit(struct job *job, struct output *output);
bool output_whole(struct job *job, const char *path, const struct text *text);

/* Complete transfers, which resume after signals. A closed pipe fails without a signal. */
bool write_all(int descriptor, const void *bytes, size_t size);
bool read_all(int descriptor, void *bytes, size_t size);
/* A file without a name, or -1. */
int anonymous_file(void);

#endif
