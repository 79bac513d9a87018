/* Reports read back, to be merged or to serve as a baseline. */
#include "deck/file.h"
#include "library/waveforms.h"
#include "report/part_xml.h"
#include "report/report.h"

#include <math.h>
#include <stdlib.h>

struct report_reader {
    struct job *job;
    const char *path;
    void (*take)(struct report_reader *reader, struct arena *scratch, const xmlNode *deck,
                 struct record record);
    void *context;
    int shard, shard_count, total;
    uint64_t fingerprint;
};

static int number_on(struct arena *arena, const xmlNode *element, const char *name, int absent) {
    const char *text = attribute_of(arena, element, name);
    long value = text ? strtol(text, NULL, 10) : absent;
    return value >= 0 && value < INT_MAX ? (int)value : absent;
}

static bool read_root(struct report_reader *reader, xmlTextReaderPtr xml) {
    struct job *job = reader->job;
    while (xmlTextReaderRead(xml) == 1 && xmlTextReaderNodeType(xml) != XML_READER_TYPE_ELEMENT)
        if (xmlTextReaderNodeType(xml) == XML_READER_TYPE_DOCUMENT_TYPE)
            return job_error(job, "report", NULL,
                             "%s has a DOCTYPE, which no report has; its entities are not read",
                             reader->path);
    const xmlNode *root = xmlTextReaderNodeType(xml) == XML_READER_TYPE_ELEMENT
                              ? xmlTextReaderCurrentNode(xml)
                              : NULL;
    if (!root || !is_element(root, "report"))
        return job_error(job, "report", NULL, "%s is not a report of supernodal", reader->path);
    int version = number_on(job->arena, root, "version", 0);
    reader->shard = number_on(job->arena, root, "shard", 1);
    reader->shard_count = number_on(job->arena, root, "shards", 1);
    reader->total = number_on(job->arena, root, "total", 0);
    const char *work = attribute_of(job->arena, root, "work");
    reader->fingerprint = work ? strtoull(work, NULL, 16) : 0;
    if (reader->shard < 1 || reader->shard > reader->shard_count)
        return job_error(job, "report", NULL, "%s claims to be shard %d of %d", reader->path,
                         reader->shard, reader->shard_count);
    return (version >= 1 && version <= REPORT_VERSION) ||
           job_error(job, "report", NULL,
                     "%s is a report of format version %d, and this release reads up to version %d",
                     reader->path, version, REPORT_VERSION);
}

static bool read_deck(struct report_reader *reader, const xmlNode *deck) {
    struct arena *scratch = arena_child(reader->job->arena);
    const char *verdict = attribute_of(scratch, deck, "verdict"),
               *tolerated = attribute_of(scratch, deck, "tolerated");
    struct record record = {.path = attribute_of(scratch, deck, "path"),
                            .subckt = attribute_of(scratch, deck, "subckt"),
                            .model = attribute_of(scratch, deck, "model"),
                            .corner = attribute_of(scratch, deck, "corner"),
                            .is_tolerated = tolerated && same_string(tolerated, "true"),
                            .index = number_on(scratch, deck, "index", 0)};
    bool ok = is_element(deck, "deck") && record.path && verdict &&
              (same_string(verdict, "solved") || verdict_named(&record.verdict, verdict));
    if (ok)
        reader->take(reader, scratch, deck, record);
    arena_destroy(scratch);
    return ok || job_error(reader->job, "report", NULL,
                           "%s, line %d: expected a deck with a path and a verdict", reader->path,
                           deck->line);
}

static bool read_report(struct report_reader *reader) {
    struct job *job = reader->job;
    struct arena *arena = arena_child(job->arena);
    struct text problem = text_in(arena);
    struct bytes bytes;
    int errors = job->error_count, status = 0;
    xmlTextReaderPtr xml =
        file_read(&bytes, job, arena, reader->path, NULL)
            ? xml_reader(arena, (struct word){bytes.data, (int)bytes.size}, &problem)
            : NULL;
    if (xml && read_root(reader, xml))
        for (status = xmlTextReaderRead(xml); status == 1; status = xmlTextReaderNext(xml)) {
            const xmlNode *deck = xmlTextReaderNodeType(xml) == XML_READER_TYPE_ELEMENT
                                      ? xmlTextReaderExpand(xml)
                                      : NULL;
            if (deck && !read_deck(reader, deck))
                break;
        }
    if (job->error_count == errors && (status < 0 || problem.size))
        job_error(job, "report", NULL, "%s is damaged or cut short: %s", reader->path,
                  text_string(&problem));
    arena_destroy(arena);
    return job->error_count == errors;
}

static void take_for_merge(struct report_reader *reader, struct arena *scratch, const xmlNode *deck,
                           struct record record) {
    struct text text = text_in(scratch);
    struct xml *xml = xml_open(&text);
    xml_copy(xml, deck);
    xml_close(xml);
    record.xml = text_word(&text);
    if (same_string(attribute_of(scratch, deck, "verdict"), "solved"))
        job_error(reader->job, "report", NULL, "%s comes from solve, and compares nothing",
                  reader->path);
    report_add(reader->context, record);
}

static int by_index(const void *a, const void *b) {
    const struct record *first = a, *second = b;
    return (first->index > second->index) - (first->index < second->index);
}

static bool shards_are_whole(struct job *job, const struct report_reader *readers, int count) {
    const struct report_reader *first = &readers[0];
    for (int i = 0; i < count; i++) {
        if (readers[i].shard_count != first->shard_count || readers[i].total != first->total ||
            readers[i].fingerprint != first->fingerprint)
            return job_error(job, "shards", NULL, "%s and %s are not shards of the same run",
                             first->path, readers[i].path);
        for (int k = 0; k < i && first->shard_count > 1; k++)
            if (readers[k].shard == readers[i].shard)
                return job_error(job, "shards", NULL, "%s and %s are both shard %d of %d",
                                 readers[k].path, readers[i].path, readers[i].shard,
                                 first->shard_count);
    }
    for (int shard = 1; shard <= first->shard_count && shard <= count + 1; shard++) {
        bool is_there = false;
        for (int i = 0; i < count; i++)
            is_there |= readers[i].shard == shard;
        if (!is_there)
            return job_error(job, "shards", NULL, "shard %d/%d is missing", shard,
                             first->shard_count);
    }
    return true;
}

/* As when a report is named twice, or an earlier merge lies among its own parts. */
static bool repeats_a_deck(struct job *job, const struct report *report) {
    struct names keys = {0};
    for (int i = 0; i < report->records.count; i++) {
        const struct record *record = &report->records.items[i];
        if (names_intern(job->arena, &keys,
                         word_of(deck_key(job->arena, record->path, record->subckt, record->model,
                                          record->corner))) != i)
            return !job_error(job, "shards", NULL, "%s is in the reports twice", record->title);
    }
    return false;
}

bool report_merge(struct report *report, struct job *job, const string_vector *paths) {
    struct report_reader *readers = NEW_ARRAY(job->arena, struct report_reader, paths->count);
    for (int i = 0; i < paths->count; i++) {
        readers[i] = (struct report_reader){
            .job = job, .path = paths->items[i], .take = take_for_merge, .context = report};
        read_report(&readers[i]);
    }
    if (job->error_count || !shards_are_whole(job, readers, paths->count))
        return false;
    if (!report->records.count)
        return job_error(job, "nothing-found", NULL, "the reports hold no deck");
    if (readers[0].shard_count == 1 && paths->count > 1 && repeats_a_deck(job, report))
        return false;
    if (readers[0].shard_count > 1)
        qsort(report->records.items, (size_t)report->records.count, sizeof *report->records.items,
              by_index);
    return true;
}

static void record_signal(struct recorded_deck *recorded, struct arena *arena,
                          struct arena *scratch, const char *prefix, const xmlNode *element,
                          const struct names *held) {
    static const char *const elements[] = {"voltage", "current", "transfer", "result"};
    static const char *const keys[] = {"node", "element", "name", "name"};
    for (int kind = 0; kind < COUNT_OF(elements); kind++) {
        const char *name =
            is_element(element, elements[kind]) ? attribute_of(scratch, element, keys[kind]) : NULL;
        const char *digest = name ? attribute_of(scratch, element, "digest") : NULL,
                   *numbers = digest || !name ? digest : attribute_of(scratch, element, "sna");
        if (!numbers)
            continue;
        struct recorded_signal signal = {
            .key =
                arena_copy_string(arena, signal_key(scratch, prefix, (enum signal_kind)kind, name)),
            .is_held = kind <= SIGNAL_CURRENT &&
                       names_find(held, word_of(held_label(scratch, (enum signal_kind)kind,
                                                           name))) != NOT_FOUND,
            .is_inner = (recorded->subckt || recorded->model) && !is_outer_signal(name)};
        if (signal.is_inner && recorded->part.kind)
            continue;
        for (struct word rest = word_trim(word_of(numbers)); rest.length;)
            PUSH(arena, signal.values, strtod(word_take(&rest).text, NULL));
        PUSH(arena, recorded->signals, signal);
    }
}

static void record_analysis(struct recorded_deck *recorded, struct arena *arena,
                            struct arena *scratch, const char *prefix, const xmlNode *analysis) {
    struct names held = {0};
    for (const xmlNode *child = analysis->children; child; child = child->next) {
        const char *name =
            is_element(child, "measurement") ? attribute_of(scratch, child, "name") : NULL;
        struct held_waveforms waveforms = read_waveforms_xml(arena, child);
        if (name)
            PUSH(arena, recorded->measurements,
                 (struct recorded_value){measurement_key(arena, prefix, name),
                                         number_attribute(scratch, child, "sna"),
                                         number_attribute(scratch, child, "tolerance")});
        if (!waveforms.signals || names_intern(arena, &recorded->held_analyses, word_of(prefix)) !=
                                      recorded->waveforms.count)
            continue;
        PUSH(arena, recorded->waveforms, waveforms);
        for (struct word rest = word_of(waveforms.signals); rest.length;)
            names_intern(scratch, &held, word_take(&rest));
    }
    for (const xmlNode *child = analysis->children; child; child = child->next)
        record_signal(recorded, arena, scratch, prefix, child, &held);
}

static void record_diagnostic(struct recorded_deck *recorded, struct arena *arena,
                              struct arena *scratch, const xmlNode *element) {
    const char *severity = attribute_of(scratch, element, "severity"),
               *code = attribute_of(scratch, element, "code"),
               *source = attribute_of(scratch, element, "source");
    if (!severity || !code || !same_string(severity, "error"))
        return;
    recorded->had_vanished |= same_string(code, "baseline-vanished");
    PUSH(arena, recorded->errors,
         arena_copy_string(arena, error_key(scratch, code, word_of(source ? source : ""))));
}

static void take_for_baseline(struct report_reader *reader, struct arena *scratch,
                              const xmlNode *deck, struct record record) {
    struct arena *arena = reader->job->arena;
    struct baseline *baseline = reader->context;
    struct names counts = {0};
    struct recorded_deck recorded = {.path = arena_copy_string(arena, record.path),
                                     .subckt = arena_copy_string(arena, record.subckt),
                                     .model = arena_copy_string(arena, record.model),
                                     .corner = arena_copy_string(arena, record.corner),
                                     .verdict = record.verdict};
    for (const xmlNode *child = deck->children; child; child = child->next) {
        const char *type =
            is_element(child, "analysis") ? attribute_of(scratch, child, "type") : NULL;
        if (type)
            record_analysis(&recorded, arena, scratch,
                            analysis_key(scratch, &counts, type,
                                         attribute_of(scratch, child, "step"),
                                         attribute_of(scratch, child, "bench")),
                            child);
        if (is_element(child, "bench"))
            PUSH(arena, recorded.benches,
                 (struct bench_text){attribute_of(arena, child, "name"),
                                     text_of_element(arena, child)});
        if (is_element(child, "part"))
            recorded.part = read_part_xml(arena, child);
        if (is_element(child, "diagnostic"))
            record_diagnostic(&recorded, arena, scratch, child);
    }
    baseline->is_since_first_release |= recorded.part.kind || recorded.waveforms.count;
    EACH(measurement, recorded.measurements)
        baseline->is_since_first_release |= !isnan(measurement->tolerance);
    if (names_intern(arena, &baseline->keys,
                     word_of(deck_key(scratch, record.path, record.subckt, record.model,
                                      record.corner))) == baseline->decks.count)
        PUSH(arena, baseline->decks, recorded);
}

bool baseline_read(struct baseline *out, struct job *job, const char *path) {
    *out = (struct baseline){.path = path};
    return read_report(&(struct report_reader){
        .job = job, .path = path, .take = take_for_baseline, .context = out});
}
