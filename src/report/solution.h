/* `solve`: our side's results alone, written as they are found. */
#ifndef SNA_REPORT_SOLUTION_H
#define SNA_REPORT_SOLUTION_H

#include "base/output.h"
#include "check/visit.h"

enum solution_format { FORMAT_TABLE, FORMAT_CSV, FORMAT_RAW, FORMAT_BINARY, FORMAT_XML };

struct solution_settings {
    enum solution_format format;
    double accuracy; /* as in a request */
    bool is_exact, lists_devices;
    bool keeps_waveforms;  /* for FORMAT_XML */
    struct output *output; /* NULL for FORMAT_XML, whose results are in the outcome */
    double factor_seconds; /* set by solve_deck() */
};

void solve_deck(struct deck_outcome *outcome, struct deck *deck,
                struct solution_settings *settings);

/* Its part for `lists_devices`, as a table or CSV. */
void list_devices(struct deck_outcome *outcome, struct deck *deck,
                  struct solution_settings *settings);
/* Quoted where it needs it, and marked as text if a spreadsheet would take it for a formula. */
void text_add_csv_name(struct text *out, const char *name);

#endif
