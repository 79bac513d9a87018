/* Reading and writing a finished report. */
#include "api/destinations.h"
#include "api/handles.h"

#include <stdlib.h>

void sna_report_free(sna_report *report) {
    if (report)
        arena_destroy(report->arena);
    free(report);
}

int sna_report_exit_status(const sna_report *report) {
    /* A run that could not be finished, or a report that could not be written, says nothing about
     * the decks. */
    if (report->job.verdict != SNA_MATCH)
        return sna_verdict_exit_status(SNA_INVALID);
    sna_verdict verdict = SNA_MATCH;
    EACH(record, report->report.records)
        verdict = verdict_graver(verdict, record->is_tolerated ? SNA_MATCH : record->verdict);
    return sna_verdict_exit_status(verdict);
}

sna_verdict sna_report_verdict(const sna_report *report) {
    sna_verdict verdict = SNA_MATCH;
    EACH(record, report->report.records)
        verdict = verdict_graver(verdict, record->verdict);
    return report->job.verdict == SNA_MATCH ? verdict : SNA_INVALID;
}

int sna_report_is_complete(const sna_report *report) { return report->is_complete; }

double sna_report_factor_seconds(const sna_report *report) { return report->factor_seconds; }

size_t sna_report_deck_count(const sna_report *report) {
    return (size_t)report->report.records.count;
}

const sna_deck *sna_report_deck(const sna_report *report, size_t index) {
    return index < sna_report_deck_count(report)
               ? (const sna_deck *)(const void *)&report->report.records.items[index]
               : NULL;
}

static const sna_diagnostic *diagnostic_at(const struct diagnostic *diagnostics, int count,
                                           size_t index) {
    return index < (size_t)count ? (const sna_diagnostic *)(const void *)&diagnostics[index] : NULL;
}

const sna_diagnostic *sna_report_diagnostic(const sna_report *report, size_t index) {
    return diagnostic_at(report->job.diagnostics.items, report->job.diagnostics.count, index);
}

struct write_call {
    sna_report *report;
    sna_report_format format;
    const char *path;
    bool is_written;
};

bool spares_baseline(struct job *job, const sna_report *report, sna_report_format format,
                     const char *path) {
    return !is_same_destination(job->arena, report->baseline, path) ||
           (format == SNA_REPORT_XML && report->report.shard_count == 1) ||
           job_error(job, "write", NULL, "%s would replace the baseline '%s'",
                     format == SNA_REPORT_XML ? "the report of one shard" : "the output", path);
}

static void write_report(void *context) {
    static bool (*const writers[])(struct job *, const struct report *, const char *) = {
        write_xml_report, write_junit_report, write_html_report};
    struct write_call *call = context;
    sna_report *report = call->report;
    struct job job = job_in(arena_child(report->arena), NULL);
    job.ledger = &report->ledger;
    bool may = spares_baseline(&job, report, call->format, call->path) &&
               may_replace(&job, call->path, CONTENT_REPORT);
    if (may && sna_report_exit_status(report) != 0 &&
        is_same_destination(job.arena, report->baseline, call->path)) {
        job_warn(&report->job, "baseline-kept", NULL,
                 "the run did not pass, so the baseline '%s' is not replaced", call->path);
        job_hint(&report->job, "to accept the changes, write it again without --baseline");
    } else if (may) {
        call->is_written = writers[call->format](&job, &report->report, call->path);
    }
    EACH(diagnostic, job.diagnostics)
        job_error(&report->job, "write", NULL, "%s", diagnostic->message);
    arena_destroy(job.arena);
}

sna_status sna_report_write(sna_report *report, sna_report_format format, const char *path) {
    struct write_call call = {report, format, path, false};
    sna_status status = report && path && (unsigned)format <= SNA_REPORT_HTML
                            ? run_guarded(report->arena, write_report, &call)
                            : SNA_BAD_ARGUMENT;
    return status == SNA_OK && !call.is_written ? SNA_CANNOT_WRITE : status;
}

const char *sna_deck_title(const sna_deck *deck) { return record_of(deck)->title; }

const char *sna_deck_path(const sna_deck *deck) { return record_of(deck)->path; }

sna_verdict sna_deck_verdict(const sna_deck *deck) { return record_of(deck)->verdict; }

int sna_deck_is_tolerated(const sna_deck *deck) { return record_of(deck)->is_tolerated; }

const char *sna_deck_caveat(const sna_deck *deck) { return record_of(deck)->caveat; }

const char *sna_deck_datasheet(const sna_deck *deck) { return record_of(deck)->datasheet; }

const char *sna_deck_script_output(const sna_deck *deck) { return record_of(deck)->script_output; }

const char *sna_deck_text(const sna_deck *deck) {
    return record_of(deck)->kept ? record_of(deck)->kept->text : NULL;
}

const char *sna_deck_xml(const sna_deck *deck) { return record_of(deck)->xml.text; }

const char *sna_deck_measurement(double values[2], const char **step, const sna_deck *deck,
                                 size_t index) {
    const struct record *record = record_of(deck);
    if (index >= (size_t)record->measurements.count)
        return NULL;
    const struct recorded_measurement *measurement = &record->measurements.items[index];
    if (values)
        memcpy(values, measurement->values, sizeof measurement->values);
    if (step)
        *step = measurement->step;
    return measurement->name;
}

const char *sna_deck_measurement_text(const sna_deck *deck, size_t index) {
    const struct record *record = record_of(deck);
    return index < (size_t)record->measurements.count ? record->measurements.items[index].text
                                                      : NULL;
}

const sna_diagnostic *sna_deck_diagnostic(const sna_deck *deck, size_t index) {
    return diagnostic_at(record_of(deck)->diagnostics.items, record_of(deck)->diagnostics.count,
                         index);
}

/* A question to a report, which is not changed by it and so can't lend its arena. */
struct query {
    struct arena *arena;
    const struct record *record;
    const struct diagnostic *diagnostic;
    const char *signal;
    size_t analysis;
    sna_style style;
    double complex values[2];
    char *text;
    bool is_found;
};

static sna_status ask(struct query *query, void (*answer)(void *)) {
    query->arena = arena_create();
    sna_status status = query->arena ? run_guarded(query->arena, answer, query) : SNA_OUT_OF_MEMORY;
    arena_destroy(query->arena);
    return status;
}

static void find_value(void *context) {
    struct query *query = context;
    query->is_found = query->analysis < INT_MAX &&
                      record_value(&query->values[0], &query->values[1], query->arena,
                                   query->record, (int)query->analysis,
                                   word_of(word_copy_lower(query->arena, word_of(query->signal))));
}

sna_status sna_deck_value(double sna[2], double reference[2], const sna_deck *deck, size_t analysis,
                          const char *signal) {
    struct query query = {.record = record_of(deck), .signal = signal, .analysis = analysis};
    sna_status status = deck && signal ? ask(&query, find_value) : SNA_BAD_ARGUMENT;
    if (status != SNA_OK || !query.is_found)
        return status == SNA_OK ? SNA_NOT_FOUND : status;
    if (sna)
        memcpy(sna, &query.values[0], sizeof query.values[0]);
    if (reference)
        memcpy(reference, &query.values[1], sizeof query.values[1]);
    return SNA_OK;
}

sna_severity sna_diagnostic_severity(const sna_diagnostic *diagnostic) {
    return (sna_severity)diagnostic_in(diagnostic)->severity;
}

const char *sna_diagnostic_code(const sna_diagnostic *diagnostic) {
    return diagnostic_in(diagnostic)->code;
}

const char *sna_diagnostic_message(const sna_diagnostic *diagnostic) {
    return diagnostic_in(diagnostic)->message;
}

const char *sna_diagnostic_hint(const sna_diagnostic *diagnostic) {
    return diagnostic_in(diagnostic)->hint;
}

const char *sna_diagnostic_position(int *line, int *column, const sna_diagnostic *diagnostic) {
    struct place place = diagnostic_in(diagnostic)->place;
    if (line)
        *line = place.line;
    if (column)
        *column = place.column;
    return place.path;
}

static void format_text(void *context) {
    struct query *query = context;
    struct text text = text_in(query->arena);
    struct diagnostic diagnostic = *query->diagnostic;
    const struct record *record = query->record;
    /* A bench is no file, and a library's name alone doesn't say which of its parts is meant. */
    bool is_in_bench = record && (record->subckt || record->model) &&
                       (!diagnostic.place.line || same_string(diagnostic.place.path, "<bench>"));
    if (is_in_bench)
        diagnostic.place =
            (struct place){.path = query->style == SNA_STYLE_GITHUB ? record->path : record->title};
    if (query->style == SNA_STYLE_GITHUB)
        format_annotation(&text, &diagnostic,
                          record ? format_string(query->arena, "%s: %s",
                                                 sna_verdict_name(record->verdict), record->title)
                                 : "supernodal");
    else
        format_diagnostic(&text, &diagnostic, query->style == SNA_STYLE_COLOUR);
    if (!(query->text = strdup(text_string(&text))))
        arena_out_of_memory(query->arena);
}

sna_status sna_diagnostic_format(char **out, const sna_diagnostic *diagnostic, const sna_deck *deck,
                                 sna_style style) {
    struct query query = {
        .record = record_of(deck), .diagnostic = diagnostic_in(diagnostic), .style = style};
    sna_status status = out && diagnostic ? ask(&query, format_text) : SNA_BAD_ARGUMENT;
    if (out)
        *out = query.text;
    return status;
}
