/* What a check found, as the report will hold it. */
#ifndef SNA_OUTCOME_OUTCOME_H
#define SNA_OUTCOME_OUTCOME_H

#include "analysis/results.h"
#include "outcome/datasheet.h"
#include "outcome/waveforms.h"
#include "writer/writer.h"

enum signal_state {
    STATE_UNCHECKED, /* there is no reference, or it need not have this signal */
    STATE_MATCH,
    STATE_MISMATCH,
    STATE_MISSING,   /* from the reference */
    STATE_EXTRA,     /* only the reference has it */
    STATE_NOT_UNIQUE /* a current round a loop of sources */
};

static inline bool was_compared(enum signal_state state) {
    return state == STATE_MATCH || state == STATE_MISMATCH;
}

/* A sweep in a few numbers that don't depend on where its worst point is, for baselines:
 * the least and the greatest value, then the mean of each eighth. */
enum { DIGEST_PARTS = 8, DIGEST_HEAD = 2 };

struct signal_outcome {
    enum signal_kind kind;
    enum signal_state state;
    bool is_expression; /* a stored column such as v(a,b), which `name` gives in full */
    const char *name, *exact;
    double complex sna, reference; /* at the worst point */
    double complex other;          /* our own first answer, where the circuit has several */
    double at[2], tolerance;
    double excess; /* the difference, in tolerances */
    double_vector digest;
};

enum trace_list {
    TRACE_X,
    TRACE_SNA,
    TRACE_REFERENCE,
    TRACE_SNA_PHASE,
    TRACE_REFERENCE_PHASE,
    TRACE_TOLERANCE,
    TRACE_X2,
    TRACE_LIST_COUNT
};

/* One signal on both sides, thinned out for plotting. For AC, magnitudes and phases. */
struct trace {
    const char *label;
    double_vector lists[TRACE_LIST_COUNT]; /* empty where one does not apply */
    double error, phase_error; /* over frequency, in decibels and degrees; NaN for none */
    int stretches;             /* if it is only an envelope */
    bool is_limited;           /* by its size, to less than the usual fidelity */
    bool is_transient, is_packed;
};

struct suspect {
    const char *element;
    struct place place;
    double share; /* of the violations that it alone explains */
};

struct violation {
    const char *equation, *subject; /* "kcl" and nodes, or "source" and an element */
    double residual;
};

/* One quantity of one device, alone on a bench, on which the two sides differ. */
struct device_difference {
    const char *element, *quantity;
    struct place place;
    double sna, reference;
};

struct ruling {
    const char *blames, *text; /* NULL if there is nothing to rule on */
    bool is_sensitive; /* a transient differs only because it magnifies each side's small errors */
    VECTOR(struct suspect) suspects;
    VECTOR(struct violation) violations;
    VECTOR(struct device_difference) devices;
};

struct measurement_outcome {
    const char *name, *unit;
    enum signal_state state;
    double sna, reference; /* NaN if it has no value there */
    double tolerance;
};

/* What ngspice gives for the deck as written, where that is not what was compared. */
struct as_written_outcome {
    const char *subject, *cause, *remedy; /* NULL if it agrees, or was not run */
    struct place place;
    double sna, ngspice, at; /* magnitudes in AC */
};

struct rewrite_outcome {
    struct place place;
    const char *reason, *text;
    bool is_of_circuit; /* a card that was changed, rather than how the analysis is asked for */
};

struct analysis_outcome {
    const char *type, *step, *axes[2], *axis_units[2];
    const char *output_unit, *input_unit; /* of a .tf or a .noise */
    bool is_skipped, is_complex, has_reference, has_other_point, was_exact;
    bool is_explained;     /* it matches only with ngspice's own small-signal admittances */
    const char *allowance; /* what else of ngspice's was shown to be wrong, or NULL */
    sna_verdict verdict;
    int compared, nodes, supernodes, unknowns, points, tightness;
    double error, reltol, time_tolerance; /* NaN where they don't apply */
    double phase_drift; /* of a transient's reference, in seconds, that was taken out */
    const char *method;
    const char *reference_source, *reference_options, *reference_card;
    VECTOR(struct rewrite_outcome) rewrites;
    VECTOR(struct signal_outcome) signals;
    VECTOR(struct measurement_outcome) measurements;
    VECTOR(struct trace) traces;
    struct ruling ruling;
    struct as_written_outcome as_written;
    const char *bench; /* its name, for a part of a library */
    struct held_waveforms waveforms;
    struct drift drift;
    struct whole_results whole; /* if the caller asks for them */
};

struct expectation_outcome {
    const char *text, *step, *unit;
    struct place place;
    double expected, tolerance, sna, reference;
    bool is_met;
};

struct deck_outcome {
    struct job *job; /* with the diagnostics and the verdict */
    const char *path, *subckt, *model, *corner;
    bench_vector benches;
    struct part_outcome part;
    const char *dialect, *dialect_reason;
    int index; /* in the whole run, across shards */
    bool is_tolerated, is_solve_only;
    VECTOR(struct analysis_outcome) analyses;
    VECTOR(struct expectation_outcome) expectations;
    struct names uncompared;
    long traced_points;
    struct text transcript; /* what its script prints, for `solve` */
};

/* For the verdict line: something that the deck or the reference holds, and that was passed over.
 */
void note_uncompared(struct deck_outcome *outcome, const char *format, ...) PRINTF_LIKE(2);
/* Gives that subject to the job's messages from `first` on, if they have no line in a file. */
void set_subject(struct job *job, int first, struct place subject);
/* What the verdict alone would hide, on one line; NULL if there is nothing. */
const char *deck_caveat(struct arena *arena, const struct deck_outcome *outcome);
/* v(out), i(v1) or onoise_spectrum */
const char *signal_outcome_label(struct arena *arena, const struct signal_outcome *signal);
/* "a, b, c and 5 more" */
const char *list_some(struct arena *arena, const string_vector *names);
/* ".tran with r1=1000" */
const char *analysis_heading(struct arena *arena, const char *type, const char *step);

#endif
