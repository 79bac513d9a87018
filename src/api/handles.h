/* What the public handles hold. */
#ifndef SNA_API_HANDLES_H
#define SNA_API_HANDLES_H

#include "compare/compare.h"
#include "report/report.h"
#include "supernodal/supernodal.h"

struct sna_options {
    struct arena *arena;
    const char *error;
    struct deck_options deck;
    struct limits limits;
    struct tolerances tolerances;
    string_vector excludes, extensions, map, side_files, declarations;
    const char *against, *baseline, *format, *ngspice_library, *local_references, *closed_form;
    const char *reports[SNA_REPORT_HTML + 1]; /* where the caller will write them, if it says */
    int ngspice_version;                      /* 0 unless it is named */
    enum dialect target;
    double timeout;  /* NaN for the operation's default */
    double accuracy; /* 0 for the default */
    int jobs, shard, shard_count;
    bool is_strict, is_exact, lists_devices, flattens, verifies, keeps_waveforms;
    atomic_bool is_cancelled;
    sna_progress_callback *progress;
    void *progress_context;
};

struct sna_report {
    struct arena *arena;
    struct report report;
    struct job job; /* the messages that belong to no deck */
    struct ledger ledger;
    const char *baseline; /* which the ledger leaves out; may be NULL */
    bool is_complete;
    double factor_seconds;
};

struct kept_side {
    waveform_vector waveforms;
    struct names names; /* numbered as they are */
};

struct sna_analysis {
    const char *type, *step, *bench, *blames, *ruling;
    sna_verdict verdict;
    bool is_skipped;
    int axis_count;
    VECTOR(struct recorded_measurement) measurements;
    named_number_vector stepped;
    struct kept_side sides[SNA_REFERENCE + 1];
};

struct kept_results {
    VECTOR(struct sna_analysis) analyses;
    const char *text; /* a derivation or a converted deck; may be NULL */
};

/* The public deck is a record, and the public diagnostic a diagnostic. */
static inline const struct record *record_of(const sna_deck *deck) {
    return (const struct record *)(const void *)deck;
}
static inline const struct diagnostic *diagnostic_in(const sna_diagnostic *diagnostic) {
    return (const struct diagnostic *)(const void *)diagnostic;
}

/* False, with an error, if that report may not go there, whatever its verdicts. */
bool spares_baseline(struct job *job, const sna_report *report, sna_report_format format,
                     const char *path);

struct sna_options default_options(void);
/* Calls work(context) in the C locale; SNA_OUT_OF_MEMORY if the arena ran out. */
sna_status run_guarded(struct arena *arena, void (*work)(void *), void *context);

#endif
