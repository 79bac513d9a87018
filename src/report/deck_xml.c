/* A deck's outcome as the <deck> element that reports/report.xsd describes. */
#include "report/part_xml.h"

#include "base/decimal.h"
#include "library/baseline.h"
#include "report/trace_xml.h"

#include <math.h>

/* Leaves out a 0. */
static void add_count(struct xml *xml, const char *name, int count) {
    if (count > 0)
        xml_number(xml, name, count);
}

static void add_place(struct xml *xml, struct place place) {
    xml_attribute(xml, "file", place.path);
    add_count(xml, "line", place.line);
}

static void add_flag(struct xml *xml, const char *name, bool is_set) {
    xml_attribute(xml, name, is_set ? "true" : NULL);
}

static void add_list(struct xml *xml, const char *name, const double_vector *values, int digits) {
    struct text text = text_in(xml->arena);
    EACH(value, *values)
        text_add_rounded(&text, *value, digits);
    xml_attribute(xml, name, text.bytes);
}

static void add_diagnostic(struct xml *xml, const struct diagnostic *diagnostic) {
    struct word line = diagnostic->place.line_text;
    struct text chain = text_in(xml->arena);
    EACH(link, diagnostic->chain)
        text_printf(&chain, "%s%s", chain.size ? "\n" : "", *link);
    xml_start(xml, "diagnostic");
    xml_attribute(xml, "severity", severity_name(diagnostic->severity));
    xml_attribute(xml, "code", diagnostic->code);
    add_place(xml, diagnostic->place);
    add_count(xml, "column", diagnostic->place.column);
    xml_attribute(xml, "source",
                  line.length && line.length <= LONGEST_QUOTED ? word_copy(xml->arena, line)
                                                               : NULL);
    xml_attribute(xml, "chain", chain.bytes);
    xml_attribute(xml, "hint", diagnostic->hint);
    xml_attribute(xml, "subject-file", diagnostic->subject.line ? diagnostic->subject.path : NULL);
    add_count(xml, "subject-line", diagnostic->subject.line);
    xml_text(xml, diagnostic->message);
    xml_end(xml);
}

/* Unlike xml_number(), this writes a NaN: a reference may well have one. */
static void add_value(struct xml *xml, const char *name, const char *imaginary_name,
                      double complex value, bool is_complex) {
    char digits[DECIMAL_SIZE];
    decimal_format(digits, creal(value));
    xml_attribute(xml, name, digits);
    if (is_complex && decimal_format(digits, cimag(value)))
        xml_attribute(xml, imaginary_name, digits);
}

static void add_signal(struct xml *xml, const struct signal_outcome *signal,
                       const struct analysis_outcome *analysis) {
    static const char *const elements[] = {"voltage", "current",
                                           "transfer", [SIGNAL_RESULT] = "result"};
    static const char *const keys[] = {"node", "element", "name", [SIGNAL_RESULT] = "name"};
    static const char *const verdicts[] = {NULL,       "match",    "mismatch",
                                           "mismatch", "mismatch", "not-unique"};
    bool is_compared = was_compared(signal->state);
    xml_start(xml, signal->is_expression ? "expression" : elements[signal->kind]);
    xml_attribute(xml, signal->is_expression ? "name" : keys[signal->kind], signal->name);
    if (signal->state != STATE_EXTRA)
        add_value(xml, "sna", "sna-imag", signal->sna, analysis->is_complex);
    if (is_compared)
        add_value(xml, "reference", "reference-imag", signal->reference, analysis->is_complex);
    xml_attribute(xml, "verdict", verdicts[signal->state]);
    xml_attribute(xml, "missing",
                  signal->state == STATE_MISSING ? "reference"
                  : signal->state == STATE_EXTRA ? "sna"
                                                 : NULL);
    for (int i = 0; i < 2 && analysis->axes[i] && signal->state != STATE_EXTRA; i++)
        xml_number(xml, i ? "at2" : "at", signal->at[i]);
    if (is_compared)
        add_list(xml, "tolerance", &(double_vector){(double[]){signal->tolerance}, 1, 1}, 3);
    if (analysis->has_other_point && is_compared)
        add_value(xml, "other", "other-imag", signal->other, analysis->is_complex);
    xml_attribute(xml, "exact", signal->exact);
    add_list(xml, "digest", &signal->digest, 10);
    xml_end(xml);
}

static void add_reference(struct xml *xml, const struct analysis_outcome *analysis) {
    xml_start(xml, "reference");
    xml_attribute(xml, "source", analysis->reference_source);
    xml_attribute(xml, "options", analysis->reference_options);
    xml_attribute(xml, "card", analysis->reference_card);
    EACH(rewrite, analysis->rewrites) {
        xml_start(xml, "rewrite");
        add_place(xml, rewrite->place);
        xml_attribute(xml, "reason", rewrite->reason);
        xml_text(xml, rewrite->text);
        xml_end(xml);
    }
    xml_end(xml);
}

static void add_ruling(struct xml *xml, const struct ruling *ruling) {
    xml_start(xml, "referee");
    xml_attribute(xml, "blames", ruling->blames);
    xml_text(xml, ruling->text);
    xml_end(xml);
    EACH(suspect, ruling->suspects) {
        xml_start(xml, "suspect");
        xml_attribute(xml, "element", suspect->element);
        add_place(xml, suspect->place);
        xml_number(xml, "explains", nearbyint(1e4 * suspect->share) / 1e4);
        xml_end(xml);
    }
    EACH(violation, ruling->violations) {
        xml_start(xml, "violation");
        xml_attribute(xml, "equation", violation->equation);
        xml_attribute(xml, "subject", violation->subject);
        xml_number(xml, "residual", violation->residual);
        xml_end(xml);
    }
    EACH(device, ruling->devices) {
        xml_start(xml, "device");
        xml_attribute(xml, "element", device->element);
        add_place(xml, device->place);
        xml_attribute(xml, "quantity", device->quantity);
        xml_number(xml, "sna", device->sna);
        xml_number(xml, "reference", device->reference);
        xml_end(xml);
    }
}

static void add_measurement(struct xml *xml, const struct measurement_outcome *measurement) {
    xml_start(xml, "measurement");
    xml_attribute(xml, "name", measurement->name);
    xml_attribute(xml, "unit", measurement->unit);
    xml_number(xml, "sna", measurement->sna);
    xml_number(xml, "reference", measurement->reference);
    if (was_compared(measurement->state))
        xml_attribute(xml, "verdict", measurement->state == STATE_MATCH ? "match" : "mismatch");
    if (!isnan(measurement->tolerance))
        add_list(xml, "tolerance", &(double_vector){(double[]){measurement->tolerance}, 1, 1}, 3);
    xml_end(xml);
}

static void add_as_written(struct xml *xml, const struct as_written_outcome *written) {
    xml_start(xml, "as-written");
    xml_attribute(xml, "subject", written->subject);
    xml_number(xml, "sna", written->sna);
    xml_number(xml, "ngspice", written->ngspice);
    xml_number(xml, "at", written->at);
    add_place(xml, written->place);
    xml_attribute(xml, "remedy", written->remedy);
    xml_text(xml, written->cause);
    xml_end(xml);
}

/* `match` is kept for what was compared. */
static const char *verdict_text(sna_verdict verdict, bool is_solve_only) {
    return verdict == SNA_MATCH && is_solve_only ? "solved" : sna_verdict_name(verdict);
}

static void add_sizes(struct xml *xml, const struct analysis_outcome *analysis) {
    xml_number(xml, "nodes", analysis->nodes);
    xml_number(xml, "supernodes", analysis->supernodes);
    xml_number(xml, "unknowns", analysis->unknowns);
    xml_attribute(xml, "sweep", analysis->axes[0]);
    xml_attribute(xml, "sweep2", analysis->axes[1]);
    xml_attribute(xml, "sweep-unit", analysis->axis_units[0]);
    xml_attribute(xml, "sweep2-unit", analysis->axis_units[1]);
    xml_attribute(xml, "output-unit", analysis->output_unit);
    xml_attribute(xml, "input-unit", analysis->input_unit);
    add_count(xml, "points", analysis->axes[0] ? analysis->points : 0);
    xml_number(xml, "reltol", analysis->reltol);
    xml_number(xml, "time-tolerance", analysis->time_tolerance);
    if (analysis->phase_drift != 0)
        xml_number(xml, "drift", analysis->phase_drift);
    add_count(xml, "tightened", analysis->tightness);
    if (!isnan(analysis->error))
        add_list(xml, "error-estimate", &(double_vector){(double[]){analysis->error}, 1, 1}, 2);
    add_flag(xml, "exact", analysis->was_exact);
    xml_attribute(xml, "method", analysis->method);
    add_flag(xml, "multiple-operating-points", analysis->has_other_point);
    add_flag(xml, "explained", analysis->is_explained || analysis->allowance);
}

static void add_analysis(struct xml *xml, const struct analysis_outcome *analysis,
                         bool is_solve_only) {
    xml_start(xml, "analysis");
    xml_attribute(xml, "type", analysis->type);
    xml_attribute(xml, "step", analysis->step);
    xml_attribute(xml, "bench", analysis->bench);
    xml_attribute(xml, "verdict",
                  analysis->is_skipped ? "skipped"
                                       : verdict_text(analysis->verdict, is_solve_only));
    xml_number(xml, "compared", analysis->compared);
    if (analysis->nodes)
        add_sizes(xml, analysis);
    if (analysis->reference_source)
        add_reference(xml, analysis);
    EACH(signal, analysis->signals)
        add_signal(xml, signal, analysis);
    EACH(measurement, analysis->measurements)
        add_measurement(xml, measurement);
    if (analysis->ruling.blames)
        add_ruling(xml, &analysis->ruling);
    EACH(trace, analysis->traces)
        add_trace_xml(xml, trace);
    if (analysis->as_written.subject)
        add_as_written(xml, &analysis->as_written);
    add_waveforms_xml(xml, &analysis->waveforms);
    xml_end(xml);
}

static void add_expectation(struct xml *xml, const struct expectation_outcome *expectation) {
    xml_start(xml, "expectation");
    add_place(xml, expectation->place);
    xml_attribute(xml, "step", expectation->step);
    xml_attribute(xml, "verdict", expectation->is_met ? "met" : "failed");
    xml_number(xml, "expected", expectation->expected);
    xml_number(xml, "tolerance", expectation->tolerance);
    xml_number(xml, "sna", expectation->sna);
    xml_number(xml, "reference", expectation->reference);
    xml_attribute(xml, "unit", expectation->unit);
    xml_text(xml, expectation->text);
    xml_end(xml);
}

void write_deck_xml(struct text *out, const struct deck_outcome *outcome) {
    struct xml *xml = xml_open(out);
    xml_start(xml, "deck");
    xml_attribute(xml, "path", outcome->path);
    xml_attribute(xml, "subckt", outcome->subckt);
    xml_attribute(xml, "model", outcome->model);
    xml_attribute(xml, "corner", outcome->corner);
    xml_attribute(xml, "verdict", verdict_text(outcome->job->verdict, outcome->is_solve_only));
    add_flag(xml, "tolerated", outcome->is_tolerated);
    xml_number(xml, "index", outcome->index);
    xml_attribute(xml, "dialect", outcome->dialect);
    xml_attribute(xml, "dialect-reason", outcome->dialect_reason);
    xml_attribute(xml, "caveat", deck_caveat(xml->arena, outcome));
    EACH(diagnostic, outcome->job->diagnostics)
        add_diagnostic(xml, diagnostic);
    if (outcome->transcript.size) {
        xml_start(xml, "script-output");
        xml_text(xml, outcome->transcript.bytes);
        xml_end(xml);
    }
    add_part_xml(xml, outcome);
    EACH(analysis, outcome->analyses)
        add_analysis(xml, analysis, outcome->is_solve_only);
    EACH(expectation, outcome->expectations)
        add_expectation(xml, expectation);
    xml_end(xml);
    xml_close(xml);
}
