/* Checking many decks: each in a process of a pool, so that none can stop the rest. */
#ifndef SNA_CHECK_BATCH_H
#define SNA_CHECK_BATCH_H

#include "check/check.h"
#include "check/worklist.h"
#include "library/baseline.h"

struct batch {
    struct search search;
    struct deck_options deck_options; /* the version is that of the ngspice that is loaded */
    int named_version;                /* 0 if the user names none */
    struct tolerances tolerances;
    const char *against, *ngspice_library; /* either may be NULL */
    string_vector map;                     /* for the columns of `against` */
    const struct baseline *baseline;
    double timeout;                    /* for each deck; 0 for none */
    int processes, shard, shard_count; /* shards count from 1 */
    bool is_strict, keeps_waveforms;
    /* Called once the decks are found, and before any is checked. False, with an error, stops the
     * run. */
    bool (*may_start)(void *context);
    /* The outcome as bytes, which is how it leaves its process. */
    void (*serialise)(struct text *out, const struct deck_outcome *outcome);
    /* Called in the caller's process, in the order of the work. */
    void (*deliver)(void *context, const struct item *item, int index, sna_verdict verdict,
                    bool is_tolerated, struct word bytes);
    void *context;
    /* Set by batch_run(), about the items of all shards: */
    int total;
    uint64_t fingerprint;
};

/* False after an error that is no single deck's. */
bool batch_run(struct job *job, struct batch *batch);

/* Starts the worker that `arena` owns, and learns its version. False, with an error, if the user
 * has named another. */
bool start_ngspice(struct ngspice *out, struct job *job, struct arena *arena, const char *library,
                   int named_version, double seconds);

#endif
