/* The other side's results for a run: from ngspice, from another deck in ngspice, or from a file.
 */
#ifndef SNA_REFERENCE_REFERENCE_H
#define SNA_REFERENCE_REFERENCE_H

#include "outcome/outcome.h"
#include "reference/ngspice.h"

/* The reference is the deck itself in ngspice, unless another deck or stored results are given. */
struct reference_source {
    struct ngspice ngspice; /* unset if the results are stored */
    struct deck *other_deck;
    const dataset_vector *stored;
    const char *path;  /* of either */
    string_vector map; /* as for stored_read() */
};

enum origin { FROM_SAME_DECK, FROM_OTHER_DECK, FROM_FILE };

/* How far a deck's runs have got through a source. */
struct reference_feed {
    const struct reference_source *source;
    enum origin origin;
    struct plan other_plan;
    VECTOR(struct other_analysis {
        enum analysis_kind kind;
        bool was_used;
    }) other_analyses;
    dataset_vector stored; /* fitted to the deck at its first run */
    size_t *rows_used;     /* by stored dataset */
};

struct reference_feed reference_feed_create(struct job *job, const struct reference_source *source);
/* After the last run: a warning for all that the source holds and no run took. */
void report_unused_results(struct deck_outcome *outcome, const struct reference_feed *feed);

/* Which of a deck's runs it is. */
struct run_place {
    int variant_index, variant_count;
    int ordinal; /* among the variant's analyses of its kind */
};

struct reference {
    const struct reference_source *source;
    enum origin origin;
    const struct run *run;
    bool is_open;
    struct ngspice_run ngspice; /* unless it is from a file */
    struct run *other_run;      /* the same analysis of the other deck */
    struct dataset stored;
    /* Of the run that was started last: */
    struct reference_settings settings;
    struct ngspice_deck deck;
};

struct reference_results {
    struct dataset dataset;
    struct alignment aligned;
    const char *options, *card; /* as ngspice got them */
    bool took_fallback;
    bool is_authors; /* it ran with the deck's own options and step */

    bool has_begun, may_retry; /* after a failure, as in struct ngspice_results */
    string_vector amendments;  /* known faults of its .noise, which were taken out */
};

/* If the source has nothing for the run, that is an error, and the reference is not open. */
struct reference reference_open(struct job *job, struct reference_feed *feed, const struct run *run,
                                struct run_place place);
/* Has it give these, where they are more than it gives by itself. */
void reference_ask_for(struct reference *reference, struct job *job, const signal_vector *signals);
/* ngspice works meanwhile. A file has only one answer, whatever the settings. */
void reference_start(struct reference *reference, struct job *job,
                     struct reference_settings settings);
/* One of these follows each start. False after an error, or if the reference is not open. */
bool reference_finish(struct reference_results *out, struct reference *reference, struct job *job,
                      const signal_vector *signals);
void reference_abandon(struct reference *reference);
/* ngspice's operating point, which an AC analysis doesn't send along. */
bool reference_operating_point(struct alignment *out, const struct reference *reference,
                               struct job *job, const signal_vector *signals);
/* Its source and rewrites, for the report. `results` may be NULL. */
void describe_reference(struct analysis_outcome *outcome, struct job *job,
                        const struct reference *reference, const struct reference_results *results);

#endif
