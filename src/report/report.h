/* A whole report: its decks as finished XML, and the little that is needed to list them.
 * Every other output is made from that XML, so a merged report gives the same as a single run. */
#ifndef SNA_REPORT_REPORT_H
#define SNA_REPORT_REPORT_H

#include "base/output.h"
#include "library/baseline.h"

typedef VECTOR(struct diagnostic) diagnostic_vector;

struct recorded_measurement {
    const char *name, *step;
    double values[2]; /* ours, and the reference's; NaN for none */
    const char *text; /* all that for people */
};

struct record {
    const char *path, *subckt, *model, *corner;
    const char *title; /* "lib.mod (tl072)" */
    sna_verdict verdict;
    bool is_tolerated;
    int index;
    struct word xml;
    const char *caveat; /* see deck_caveat() */
    const char *script_output;
    const char *datasheet; /* a part's kind and nominal figures, on one line */
    diagnostic_vector diagnostics;
    VECTOR(struct recorded_measurement) measurements;
    const struct kept_results *kept; /* what the API holds beside the XML; may be NULL */
};

struct report {
    struct arena *arena;
    VECTOR(struct record) records;
    int shard, shard_count, total; /* the count is 1 for a whole run */
    uint64_t fingerprint;          /* of the list of work, which all shards share */
};

/* Copies the record and its XML, and reads its caveat, diagnostics and measurements from that. */
struct record *report_add(struct report *report, struct record record);
/* False if the deck has no such analysis or signal. A side without a value gives NaN. */
bool record_value(double complex *sna, double complex *reference, struct arena *arena,
                  const struct record *record, int analysis, struct word label);

/* These are false after an error. */
bool report_merge(struct report *report, struct job *job, const string_vector *paths);
bool baseline_read(struct baseline *out, struct job *job, const char *path);
bool write_xml_report(struct job *job, const struct report *report, const char *path);
bool write_junit_report(struct job *job, const struct report *report, const char *path);
bool write_html_report(struct job *job, const struct report *report, const char *path);

/* Safe to print, and without line breaks. */
const char *on_one_line(struct arena *arena, const char *text);
/* As a compiler prints it: the position and message, the line, a caret, the chain and the hint. */
void format_diagnostic(struct text *out, const struct diagnostic *diagnostic, bool has_colour);
/* As a command to GitHub Actions. */
void format_annotation(struct text *out, const struct diagnostic *diagnostic, const char *title);
/* NULL if it has none. */
const struct diagnostic *first_error(const struct record *record);

#endif
