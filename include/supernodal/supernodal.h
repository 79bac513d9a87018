/* libsupernodal: an independent second opinion on a SPICE deck.
 *
 * Every operation takes options and gives a report. The library has no global state, never
 * prints and never exits; separate threads may use it with separate options and reports.
 * sna_check(), and sna_convert() when it verifies, fork worker processes and wait for them. */
#ifndef SUPERNODAL_H
#define SUPERNODAL_H

#include <stddef.h>
#include <supernodal/verdict.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Whether a call could do its work. What it found is in the report, as verdicts. */
typedef enum {
    SNA_OK = 0,
    SNA_BAD_ARGUMENT = 1,
    SNA_OUT_OF_MEMORY = 2,
    SNA_NOT_FOUND = 3,
    SNA_CANNOT_WRITE = 4,
    SNA_CANCELLED = 5 /**< only after sna_options_cancel() */
} sna_status;

/** The release, such as "0.1.0". */
const char *sna_version(void);

/* ---- Options ---- */

typedef struct sna_options sna_options;

/** Options with their defaults, to be freed with sna_options_free(). */
sna_status sna_options_new(sna_options **out);

/** Takes NULL. Reports made with the options stay valid. */
void sna_options_free(sna_options *options);

/** Sets an option by the name and the value that it has on the command line, such as "dialect"
 * and "xyce". A flag takes NULL. "include", "define", "exclude", "confine" and "limit" add to a
 * list. The value is copied. After SNA_BAD_ARGUMENT, sna_options_error() says why. The flag
 * "waveforms", which the command lacks, makes sna_check(), and sna_solve() without an output, keep
 * every point for sna_analysis_waveform(). */
sna_status sna_options_set(sna_options *options, const char *name, const char *value);

/** Why the last sna_options_set() failed; valid until the options are freed. */
const char *sna_options_error(const sna_options *options);

/** Gives a deck or a library from memory. Where an operation's path, or the option "against", is
 * exactly `name`, these bytes are read in the place of a file. Messages bear the name, and
 * includes are files, looked for from its folder. The bytes are copied, and replace any that were
 * given under that name before. */
sna_status sna_options_add_deck(sna_options *options, const char *name, const void *bytes,
                                size_t size);

/** Stops the operations that are running with these options, and any that start later. They return
 * SNA_CANCELLED and leave no half-written file and no process. It may be called from another
 * thread, a signal handler or the progress callback. */
void sna_options_cancel(sna_options *options);

/** Called often during long work, with a fraction from 0 to 1. */
typedef void sna_progress_callback(void *context, const char *activity, double fraction);

/** The callback may be NULL, which is the default. */
void sna_options_set_progress(sna_options *options, sna_progress_callback *callback, void *context);

/* ---- Operations ----
 * On SNA_OK *out is a report, to be freed with sna_report_free(); otherwise it is NULL.
 * `options` may be NULL. A path of "-" is standard input or standard output. A file is
 * written whole or not at all, and never over one that the operation reads. */

typedef struct sna_report sna_report;

/** Solves each deck under the paths, runs it in ngspice, and compares. */
sna_status sna_check(sna_report **out, const char *const *paths, size_t count,
                     const sna_options *options);

/** Solves a deck on our side alone, and writes the results in the option "format". If `output`
 * is NULL nothing is written, and sna_deck_value() and sna_deck_analysis() give the results. */
sna_status sna_solve(sna_report **out, const char *path, const char *output,
                     const sna_options *options);

/** Writes the derivation of a deck's supernodal equations in the option "format". */
sna_status sna_explain(sna_report **out, const char *path, const char *output,
                       const sna_options *options);

/** Writes a deck or a library in the dialect of the option "to". */
sna_status sna_convert(sna_report **out, const char *path, const char *output,
                       const sna_options *options);

/** As sna_explain(), but sna_deck_text() gives the derivation. */
sna_status sna_explain_to_text(sna_report **out, const char *path, const sna_options *options);

/** As sna_convert(), but sna_deck_text() gives the converted deck. */
sna_status sna_convert_to_text(sna_report **out, const char *path, const sna_options *options);

/** Joins XML reports, such as the shards of one run. */
sna_status sna_merge(sna_report **out, const char *const *paths, size_t count,
                     const sna_options *options);

/* ---- Reports ----
 * Decks, diagnostics and their strings belong to the report. */

typedef struct sna_deck sna_deck;
typedef struct sna_diagnostic sna_diagnostic;

/** Takes NULL. */
void sna_report_free(sna_report *report);

/** 0 if all is well, else the lowest status among the failures that no baseline tolerates. */
int sna_report_exit_status(const sna_report *report);

/** The gravest of its decks' verdicts, tolerated ones too; SNA_INVALID after an error of its own.
 */
sna_verdict sna_report_verdict(const sna_report *report);

/** Whether the operation got through all its decks, so that the report is worth writing. */
int sna_report_is_complete(const sna_report *report);

/** After sna_solve(): the time spent inside the sparse factorisation and its solves. */
double sna_report_factor_seconds(const sna_report *report);

/** Each part of a library counts as a deck. */
size_t sna_report_deck_count(const sna_report *report);

/** NULL past the last. */
const sna_deck *sna_report_deck(const sna_report *report, size_t index);

/** A message that belongs to no deck, such as an unreadable baseline; NULL past the last. */
const sna_diagnostic *sna_report_diagnostic(const sna_report *report, size_t index);

typedef enum { SNA_REPORT_XML = 0, SNA_REPORT_JUNIT = 1, SNA_REPORT_HTML = 2 } sna_report_format;

/** After SNA_CANNOT_WRITE the cause is among the report's own diagnostics. It replaces no deck, no
 * library and no file that the operation read, and the baseline only if the run passed. To have the
 * paths tested before the work, name them in the options "output", "junit" and "html". */
sna_status sna_report_write(sna_report *report, sna_report_format format, const char *path);

/** The path, then in parentheses the subcircuit or model if it is a library's. Safe to print. */
const char *sna_deck_title(const sna_deck *deck);

/** As it was given, or found in a folder. */
const char *sna_deck_path(const sna_deck *deck);

/** The gravest of all that was found. After sna_solve(), SNA_MATCH only means solved. */
sna_verdict sna_deck_verdict(const sna_deck *deck);

/** Whether the deck fails only as the baseline says that it does. */
int sna_deck_is_tolerated(const sna_deck *deck);

/** What the verdict alone would hide, on one line: what was not compared, or that ngspice gives
 * another result for the deck as written. NULL if there is nothing. Safe to print. */
const char *sna_deck_caveat(const sna_deck *deck);

/** For a part of a library: its kind and its figures at the nominal temperature, on one line. NULL
 * if it has none. Safe to print. */
const char *sna_deck_datasheet(const sna_deck *deck);

/** After sna_solve(): what the deck's script prints, in lines without control characters. NULL if
 * it prints nothing. */
const char *sna_deck_script_output(const sna_deck *deck);

/** After sna_explain_to_text() and sna_convert_to_text(): the result, or NULL if there is none. */
const char *sna_deck_text(const sna_deck *deck);

/** The deck's element of the XML report, in UTF-8, with all that was found. */
const char *sna_deck_xml(const sna_deck *deck);

/** The name of a .meas result, or NULL past the last. `values` gets ours and the reference's, NaN
 * for none; *step gets the step's label, or NULL. Either argument may be NULL. */
const char *sna_deck_measurement(double values[2], const char **step, const sna_deck *deck,
                                 size_t index);

/** The same result for people, such as "rise = 728 µs (reference 727.9 µs)", or NULL past the last.
 */
const char *sna_deck_measurement_text(const sna_deck *deck, size_t index);

/** NULL past the last. */
const sna_diagnostic *sna_deck_diagnostic(const sna_deck *deck, size_t index);

/** A signal, such as "v(out)" or "i(v1)", or a measurement, of the deck's analysis with that
 * index. Each side gets its real and imaginary part; the reference's is NaN if there is none.
 * For a sweep it is the worst point of a check, and the last point of a solve. */
sna_status sna_deck_value(double sna[2], double reference[2], const sna_deck *deck, size_t analysis,
                          const char *signal);

/* ---- Analyses and waveforms ----
 * They and their strings and values belong to the report. */

typedef struct sna_analysis sna_analysis;
typedef struct sna_waveform sna_waveform;

/** Whose results: those of supernodal analysis, or those that a check compares them with. */
typedef enum { SNA_OURS = 0, SNA_REFERENCE = 1 } sna_side;

/** One for each analysis of each step, numbered as for sna_deck_value(); NULL past the last. The
 * decks of sna_merge() have none. */
const sna_analysis *sna_deck_analysis(const sna_deck *deck, size_t index);

/** Its card's name without the dot, such as "tran". */
const char *sna_analysis_type(const sna_analysis *analysis);

/** The label of its step, such as "r=1000", or NULL. */
const char *sna_analysis_step(const sna_analysis *analysis);

/** With the option "waveforms": the name of a quantity that .step sets, or NULL past the last.
 * `value` may be NULL. */
const char *sna_analysis_stepped(double *value, const sna_analysis *analysis, size_t index);

/** For a part of a library, the name of the bench; else NULL. */
const char *sna_analysis_bench(const sna_analysis *analysis);

/** Whether it was passed over, in which case its verdict says nothing. */
int sna_analysis_is_skipped(const sna_analysis *analysis);

/** As sna_deck_verdict(), for this analysis alone. */
sna_verdict sna_analysis_verdict(const sna_analysis *analysis);

/** The referee's reasons, or NULL if it was not called. *blames gets the side at fault as reports
 * spell it, such as "reference", or NULL. `blames` may be NULL. */
const char *sna_analysis_ruling(const char **blames, const sna_analysis *analysis);

/** As sna_deck_measurement(), for this analysis alone. */
const char *sna_analysis_measurement(double values[2], const sna_analysis *analysis, size_t index);

/** How many of each side's waveforms, from the first, are axes: 0 for .op, 1 for time, frequency or
 * a swept source, and 2 for nested sweeps. */
size_t sna_analysis_axis_count(const sna_analysis *analysis);

/** 0 without the option "waveforms", and for a side that gave no results. */
size_t sna_analysis_waveform_count(const sna_analysis *analysis, sna_side side);

/** The axes, then each node's voltage and each source's and inductor's current, and after
 * sna_solve() what else .print and .save name. NULL past the last. A side's waveforms are of one
 * length; in a transient each side has its own time points. */
const sna_waveform *sna_analysis_waveform(const sna_analysis *analysis, sna_side side,
                                          size_t index);

/** By its name in any letter case, such as "time" or "V(out)"; a node's name alone means its
 * voltage. NULL if there is none. */
const sna_waveform *sna_analysis_find_waveform(const sna_analysis *analysis, sna_side side,
                                               const char *name);

/** In lower case, such as "v(out)". */
const char *sna_waveform_name(const sna_waveform *waveform);

/** The count of its points. */
size_t sna_waveform_length(const sna_waveform *waveform);

/** Whether each point is two doubles, the real part and then the imaginary part. */
int sna_waveform_is_complex(const sna_waveform *waveform);

/** Its points in order, in SI units. */
const double *sna_waveform_values(const sna_waveform *waveform);

/* ---- Diagnostics ---- */

typedef enum { SNA_NOTE = 0, SNA_WARNING = 1, SNA_ERROR = 2 } sna_severity;

/** Only an error changes a verdict, unless the option "strict" is set. */
sna_severity sna_diagnostic_severity(const sna_diagnostic *diagnostic);

/** A short, stable name of its kind, such as "no-dc-path". */
const char *sna_diagnostic_code(const sna_diagnostic *diagnostic);

/** What is wrong, without the position. */
const char *sna_diagnostic_message(const sna_diagnostic *diagnostic);

/** What to do about it, or NULL. */
const char *sna_diagnostic_hint(const sna_diagnostic *diagnostic);

/** The file, or NULL. Line and column count from 1, and are 0 if unknown; either may be NULL. */
const char *sna_diagnostic_position(int *line, int *column, const sna_diagnostic *diagnostic);

typedef enum {
    SNA_STYLE_PLAIN = 0,  /**< as a compiler prints it */
    SNA_STYLE_COLOUR = 1, /**< the same for a terminal */
    SNA_STYLE_GITHUB = 2  /**< as an annotation of GitHub Actions */
} sna_style;

/** Whole lines of text, to be freed with free(). `deck` may be NULL. */
sna_status sna_diagnostic_format(char **out, const sna_diagnostic *diagnostic, const sna_deck *deck,
                                 sna_style style);

#ifdef __cplusplus
}
#endif

#endif
