/* JUnit XML, in the subset that GitLab and Jenkins share. A deck is a test case. */
#include "report/report.h"
#include "report/xml.h"

enum result { PASSED, FAILURE, ERROR, SKIPPED, RESULT_COUNT };

/* Whatever makes the command fail is a failure or an error here too. */
static enum result result_of(const struct record *record) {
    return record->verdict == SNA_MATCH    ? PASSED
           : record->is_tolerated          ? SKIPPED
           : record->verdict <= SNA_FAILED ? FAILURE
                                           : ERROR;
}

static void add_case(struct xml *xml, const struct record *record) {
    static const char *const elements[] = {
        [PASSED] = "system-out", [FAILURE] = "failure", [ERROR] = "error", [SKIPPED] = "skipped"};
    struct arena *scratch = arena_child(xml->arena);
    struct text details = text_in(scratch);
    const struct diagnostic *error = first_error(record);
    enum result result = result_of(record);
    EACH(diagnostic, record->diagnostics)
        format_diagnostic(&details, diagnostic, false);
    xml_start(xml, "testcase");
    xml_attribute(xml, "classname",
                  record->corner
                      ? format_string(scratch, "%s (corner %s)", record->path, record->corner)
                      : record->path);
    xml_attribute(xml, "name",
                  record->subckt  ? record->subckt
                  : record->model ? format_string(scratch, "model %s", record->model)
                                  : record->path);
    xml_attribute(xml, "file", record->path);
    if (result != PASSED || details.size) {
        xml_start(xml, elements[result]);
        xml_attribute(xml, "message",
                      result == PASSED ? NULL
                      : error          ? error->message
                                       : sna_verdict_name(record->verdict));
        xml_attribute(xml, "type",
                      result == FAILURE || result == ERROR ? sna_verdict_name(record->verdict)
                                                           : NULL);
        xml_text(xml, details.bytes);
        xml_end(xml);
    }
    xml_end(xml);
    arena_destroy(scratch);
}

bool write_junit_report(struct job *job, const struct report *report, const char *path) {
    struct output *output = output_open(job, path);
    int counts[RESULT_COUNT] = {0};
    if (!output)
        return false;
    EACH(record, report->records)
        counts[result_of(record)]++;
    text_add(&output->text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    struct xml *xml = xml_open(&output->text);
    for (int level = 0; level < 2; level++) {
        xml_start(xml, level ? "testsuite" : "testsuites");
        xml_attribute(xml, "name", "supernodal");
        xml_number(xml, "tests", report->records.count);
        xml_number(xml, "failures", counts[FAILURE]);
        xml_number(xml, "errors", counts[ERROR]);
    }
    xml_number(xml, "skipped", counts[SKIPPED]);
    for (int i = 0; i < report->records.count && output_drain(output); i++)
        add_case(xml, &report->records.items[i]);
    xml_end(xml);
    xml_end(xml);
    xml_close(xml);
    return output_commit(job, output);
}
