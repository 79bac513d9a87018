/* `solve`: our side's results alone, written as they are found. */
#ifndef SNA_REPORT_SOLUTION_H
#define SNA_REPORT_SOLUTION_H

#include "base/output.h"
#include "check/visit.h"

/* The first three honour .print. The last two are made from the outcome, and have no `output`. */
#define SOLUTION_FORMATS "table csv json raw binary xml html"
enum solution_format {
    FORMAT_TABLE,
    FORMAT_CSV,
    FORMAT_JSON,
    FORMAT_RAW,
    FORMAT_BINARY,
    FORMAT_XML,
    FORMAT_HTML
};

struct solution_settings {
    enum solution_format format;
    double accuracy; /* as in a request */
    bool is_exact, lists_devices;
    bool keeps_waveforms; /* for FORMAT_XML */
    bool draws;           /* the outcome gets signals and traces, whatever the format */
    struct output *output;
    double factor_seconds; /* set by solve_deck() */
};

void solve_deck(struct deck_outcome *outcome, struct deck *deck,
                struct solution_settings *settings);

static inline bool column_is_complex(const struct column *column, const struct analysis *analysis) {
    return value_width(analysis) == 2 && (column->signal != NOT_FOUND || !column->formula->is_real);
}
double complex column_value(const struct column *column, const struct analysis *analysis,
                            const struct point *point);

/* solution_json.c */
struct solved_table {
    const struct circuit *circuit;
    const struct analysis *analysis;
    const struct table *table;
    const signal_vector *signals;
    const struct signal_outcome *results; /* by signal */
    const column_vector *columns;
};
void add_json_analysis(struct output *output, const struct analysis_outcome *outcome,
                       const struct solved_table *solved);
void end_json(struct output *output);

/* The part of solve_deck() for `lists_devices`, as a table or CSV. */
void list_devices(struct deck_outcome *outcome, struct deck *deck,
                  struct solution_settings *settings);
/* Quoted where it needs it, and marked as text if a spreadsheet would take it for a formula. */
void text_add_csv_name(struct text *out, const char *name);

#endif
