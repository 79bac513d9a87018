#include "report/report.h"

#include "base/quantity.h"
#include "report/part_xml.h"

#include <math.h>
#include <stdlib.h>

static int integer_attribute(struct arena *arena, const xmlNode *element, const char *name) {
    const char *text = attribute_of(arena, element, name);
    long value = text ? strtol(text, NULL, 10) : 0;
    return value > 0 && value < INT_MAX ? (int)value : 0;
}

static struct diagnostic diagnostic_of(struct arena *arena, const xmlNode *element) {
    const char *severity = attribute_of(arena, element, "severity"),
               *code = attribute_of(arena, element, "code");
    const char *source = attribute_of(arena, element, "source"),
               *chain = attribute_of(arena, element, "chain");
    struct diagnostic diagnostic = {
        .code = code ? code : "",
        .message = text_of_element(arena, element),
        .hint = attribute_of(arena, element, "hint"),
        .subject = {.path = attribute_of(arena, element, "subject-file"),
                    .line = integer_attribute(arena, element, "subject-line")},
        .place = {attribute_of(arena, element, "file"), integer_attribute(arena, element, "line"),
                  integer_attribute(arena, element, "column"), word_of(source ? source : "")}};
    while (severity && diagnostic.severity < SEVERITY_ERROR &&
           !same_string(severity, severity_name(diagnostic.severity)))
        diagnostic.severity++;
    for (struct word rest = word_of(chain ? chain : ""); rest.length;)
        PUSH(arena, diagnostic.chain, word_copy(arena, word_take_until(&rest, '\n')));
    return diagnostic;
}

static bool has_text(struct word xml, const char *part) {
    return memmem(xml.text, (size_t)xml.length, part, strlen(part)) != NULL;
}

/* They come first in a deck, so the reader can stop long before a million voltages. */
static void read_head(struct record *record, struct arena *arena) {
    struct word rest = record->xml, first_line = word_take_until(&rest, '\n');
    if (!word_starts_with(rest, "  <diagnostic") && !word_starts_with(rest, "  <script-output") &&
        !has_text(first_line, " caveat="))
        return;
    struct arena *scratch = arena_child(arena);
    xmlTextReaderPtr reader = xml_reader(scratch, record->xml, NULL);
    int status = xmlTextReaderRead(reader);
    const char *caveat =
        status == 1 ? attribute_of(scratch, xmlTextReaderCurrentNode(reader), "caveat") : NULL;
    record->caveat = caveat ? arena_copy_string(arena, on_one_line(scratch, caveat)) : NULL;
    status = status == 1 ? xmlTextReaderRead(reader) : 0;
    for (const xmlNode *element;
         status == 1 && same_string((const char *)xmlTextReaderConstName(reader), "diagnostic") &&
         (element = xmlTextReaderExpand(reader));
         status = xmlTextReaderNext(reader))
        PUSH(arena, record->diagnostics, diagnostic_of(arena, element));
    const xmlNode *next =
        status == 1 && same_string((const char *)xmlTextReaderConstName(reader), "script-output")
            ? xmlTextReaderExpand(reader)
            : NULL;
    record->script_output = next ? printable(arena, text_of_element(arena, next)) : NULL;
    arena_destroy(scratch);
}

static double complex complex_attribute(struct arena *arena, const xmlNode *element,
                                        const char *name) {
    const char *real = attribute_of(arena, element, name),
               *imaginary = attribute_of(arena, element, format_string(arena, "%s-imag", name));
    return CMPLX(real ? strtod(real, NULL) : NAN, imaginary ? strtod(imaginary, NULL) : 0);
}

static struct recorded_measurement measurement_of(struct arena *arena, struct arena *scratch,
                                                  const xmlNode *element, const char *name,
                                                  const char *step) {
    enum { DIGITS = 6 };
    const char *unit = attribute_of(scratch, element, "unit");
    double sna = number_attribute(scratch, element, "sna"),
           reference = number_attribute(scratch, element, "reference");
    struct text text = text_in(scratch);
    text_printf(&text, "%s = %s", name, quantity(scratch, sna, unit, DIGITS));
    if (!isnan(reference))
        text_printf(&text, " (reference %s)", quantity(scratch, reference, unit, DIGITS));
    if (step)
        text_printf(&text, " with %s", step);
    return (struct recorded_measurement){on_one_line(arena, name),
                                         step ? on_one_line(arena, step) : NULL,
                                         {sna, reference},
                                         on_one_line(arena, text.bytes)};
}

static void read_measurements(struct record *record, struct arena *arena) {
    if (!has_text(record->xml, "<measurement "))
        return;
    struct arena *scratch = arena_child(arena);
    xmlTextReaderPtr reader = xml_reader(scratch, record->xml, NULL);
    for (const char *step = NULL; xmlTextReaderRead(reader) == 1;) {
        if (xmlTextReaderNodeType(reader) != XML_READER_TYPE_ELEMENT)
            continue;
        const xmlNode *element = xmlTextReaderCurrentNode(reader);
        const char *name =
            is_element(element, "measurement") ? attribute_of(arena, element, "name") : NULL;
        if (is_element(element, "analysis"))
            step = attribute_of(arena, element, "step");
        if (name)
            PUSH(arena, record->measurements, measurement_of(arena, scratch, element, name, step));
    }
    arena_destroy(scratch);
}

static const char *record_title(struct arena *arena, const struct record *record) {
    const char *part = record->subckt ? record->subckt : record->model;
    if (record->corner)
        part = format_string(arena, "%s%scorner %s", part ? part : "", part ? ", " : "",
                             record->corner);
    return on_one_line(arena,
                       part ? format_string(arena, "%s (%s)", record->path, part) : record->path);
}

struct record *report_add(struct report *report, struct record record) {
    struct arena *arena = report->arena;
    record.path = arena_copy_string(arena, record.path);
    record.subckt = arena_copy_string(arena, record.subckt);
    record.model = arena_copy_string(arena, record.model);
    record.corner = arena_copy_string(arena, record.corner);
    record.title = record_title(arena, &record);
    record.xml.text = word_copy(arena, record.xml);
    read_head(&record, arena);
    read_measurements(&record, arena);
    record.datasheet = has_text(record.xml, "<part ") ? datasheet_line(arena, record.xml) : NULL;
    PUSH(arena, report->records, record);
    return &LAST(report->records);
}

bool record_value(double complex *sna, double complex *reference, struct arena *arena,
                  const struct record *record, int analysis, struct word label) {
    xmlTextReaderPtr reader = xml_reader(arena, record->xml, NULL);
    for (int seen = -1; seen <= analysis && xmlTextReaderRead(reader) == 1;) {
        const xmlNode *element = xmlTextReaderNodeType(reader) == XML_READER_TYPE_ELEMENT
                                     ? xmlTextReaderCurrentNode(reader)
                                     : NULL;
        seen += element && is_element(element, "analysis");
        if (!element || seen != analysis || xmlTextReaderDepth(reader) != 2)
            continue;
        bool is_voltage = is_element(element, "voltage"),
             is_current = is_element(element, "current");
        const char *name = attribute_of(arena, element,
                                        is_voltage   ? "node"
                                        : is_current ? "element"
                                                     : "name");
        if (name &&
            word_is(label, is_voltage || is_current
                               ? format_string(arena, "%c(%s)", is_voltage ? 'v' : 'i', name)
                               : name)) {
            *sna = complex_attribute(arena, element, "sna");
            *reference = complex_attribute(arena, element, "reference");
            return true;
        }
    }
    return false;
}

bool write_xml_report(struct job *job, const struct report *report, const char *path) {
    struct output *output = output_open(job, path);
    if (!output)
        return false;
    text_printf(&output->text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<report version=\"%d\"",
                REPORT_VERSION);
    if (report->shard_count > 1)
        text_printf(&output->text, " shard=\"%d\" shards=\"%d\" total=\"%d\" work=\"%016jx\"",
                    report->shard, report->shard_count, report->total,
                    (uintmax_t)report->fingerprint);
    text_add(&output->text, ">\n");
    for (int i = 0; i < report->records.count && output_drain(output); i++)
        text_add_word(&output->text, report->records.items[i].xml);
    text_add(&output->text, "</report>\n");
    return output_commit(job, output);
}

const struct diagnostic *first_error(const struct record *record) {
    EACH(diagnostic, record->diagnostics)
        if (diagnostic->severity == SEVERITY_ERROR)
            return diagnostic;
    return NULL;
}
