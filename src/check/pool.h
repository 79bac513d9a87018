/* A pool of forked processes that work through numbered tasks. */
#ifndef SNA_CHECK_POOL_H
#define SNA_CHECK_POOL_H

#include "base/job.h"

#define POOL_TIMED_OUT "it timed out"

struct pool {
    int task_count, processes;
    double patience; /* seconds after which a task's process is killed; 0 for no limit */
    /* In a child. `own` lasts as long as the child, and *state is NULL for its first task. */
    void (*work)(void *context, struct arena *own, void **state, int task, struct text *result);
    /* In the parent, in the order of the tasks. `failure` is NULL, or why there is no result. */
    void (*finish)(void *context, int task, struct word result, const char *failure);
    void *context;
};

void pool_run(struct job *job, const struct pool *pool);

#endif
