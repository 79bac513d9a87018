/* The report as one page that loads nothing. Its list is plain HTML. Each row carries its deck's
 * XML, which the scripts of reports/page show when the row is opened. */
#include "library/packing.h"
#include "report/pruning.h"

#include <stdlib.h>

static const unsigned char style[] = {
#include "reports/page_style.bytes"
    0};
static const unsigned char dygraphs[] = {
#include "reports/page_dygraphs.bytes"
    0};
static const unsigned char script[] = {
#include "reports/page_script.bytes"
    0};

static const sna_verdict failures_first[] = {SNA_MISMATCH,    SNA_FAILED,   SNA_INVALID,
                                             SNA_UNSUPPORTED, SNA_UNSOLVED, SNA_NO_REFERENCE,
                                             SNA_MATCH};

static void add_escaping(struct text *out, const char *text, const char *special) {
    for (size_t plain; *text; text += plain + (text[plain] != '\0')) {
        plain = strcspn(text, special);
        text_append(out, text, plain);
        text_add(out, text[plain] == '&'   ? "&amp;"
                      : text[plain] == '<' ? "&lt;"
                      : text[plain]        ? "&#39;"
                                           : "");
    }
}

static void add_escaped(struct text *out, const char *text) { add_escaping(out, text, "&<"); }

static bool has_text(struct word xml, const char *part) {
    return memmem(xml.text, (size_t)xml.length, part, strlen(part)) != NULL;
}

/* What follows the next `start`, up to a quote. Its text is NULL at the end. */
static struct word take_value(struct word *xml, const char *start) {
    const char *found = memmem(xml->text, (size_t)xml->length, start, strlen(start));
    if (!found)
        return (struct word){0};
    *xml = word_between(found + strlen(start), word_end(*xml));
    return word_take_until(xml, '"');
}

static bool has_moved(const struct record *record) {
    EACH(diagnostic, record->diagnostics)
        if (same_string(diagnostic->code, "baseline-drift"))
            return true;
    return has_text(record->xml, " moved=\"true\"");
}

static const char *verdict_of(const struct record *record) {
    struct word rest = record->xml;
    return word_contains(word_take_until(&rest, '\n'), " verdict=\"solved\"")
               ? "solved"
               : sna_verdict_name(record->verdict);
}

static void add_heading(struct text *out, const struct report *report) {
    enum { MOST_SOURCES = 5 };
    struct names sources = {0};
    EACH(record, report->records)
        for (struct word rest = record->xml, source;
             sources.list.count < MOST_SOURCES &&
             (source = take_value(&rest, "<reference source=\"")).text;)
            names_intern(out->arena, &sources, source);
    text_add(out, "<h1>supernodal report</h1>\n<p class='quiet'>");
    for (int i = 0; i < sources.list.count; i++) /* escaped for XML, which will do */
        text_printf(out, "%s%s", i ? ", " : "The reference is ", sources.list.items[i]);
    text_printf(out, "%sThis page was written by supernodal " PACKAGE_VERSION ".</p>\n",
                sources.list.count ? ". " : "");
}

static void add_choice(struct text *out, const char *name, int count) {
    if (count)
        text_printf(
            out,
            "<button type='button' class='%s' value='%s' aria-pressed='false'>%d %s</button>\n",
            name, name, count, name);
}

static void add_controls(struct text *out, const struct report *report) {
    int counts[COUNT_OF(failures_first)] = {0}, moved = 0;
    EACH(record, report->records)
        counts[record->verdict] += !same_string(verdict_of(record), "solved"),
            moved += has_moved(record);
    text_printf(out,
                "<p class='controls' id='verdicts'%s>\n<button type='button' "
                "aria-pressed='true'>%d in all</button>\n",
                report->records.count == 1 ? " hidden" : "", report->records.count);
    add_choice(out, "moved", moved);
    for (int i = 0; i < COUNT_OF(failures_first); i++)
        add_choice(out, sna_verdict_name(failures_first[i]), counts[failures_first[i]]);
    text_add(out, "<input id='filter' type='search' placeholder='Filter by name or message' "
                  "aria-label='Filter by name or message'></p>\n");
}

static void add_name(struct text *out, struct arena *scratch, const struct record *record) {
    const char *part = record->subckt ? record->subckt : record->model;
    add_escaped(out, printable(scratch, record->path));
    if (part)
        text_add(out, " <b>"), add_escaped(out, printable(scratch, part)), text_add(out, "</b>");
    if (record->corner)
        text_add(out, ", corner "), add_escaped(out, printable(scratch, record->corner));
}

static void add_finding(struct text *out, const struct record *record) {
    const struct diagnostic *error = first_error(record);
    text_add(out, error ? "<td>" : "<td class='quiet'>");
    add_escaped(out, error                       ? error->message
                     : record->caveat            ? record->caveat
                     : record->datasheet         ? record->datasheet
                     : record->diagnostics.count ? record->diagnostics.items[0].message
                                                 : "");
    text_add(out, "</td>");
}

/* Rows past the first few hundred start hidden, and XML past the first megabyte is packed, so that
 * thousands of decks open at once. */
static void add_row(struct output *output, const struct record *record, int place,
                    struct page_room *room) {
    enum { ROWS_AT_FIRST = 300, PLAIN_BYTES = 1 << 20 };
    struct text *out = &output->text;
    struct arena *scratch = arena_child(out->arena);
    struct text xml = text_in(scratch);
    bool is_whole = add_pruned(&xml, record, room);
    const char *verdict = verdict_of(record);
    long compared = 0;
    for (struct word rest = text_word(&xml), count;
         (count = take_value(&rest, "\" compared=\"")).text;)
        compared += strtol(count.text, NULL, 10) & INT_MAX;
    text_printf(out, "<tr tabindex='0' aria-expanded='false' data-verdict='%s'%s%s%s", verdict,
                place >= ROWS_AT_FIRST ? " hidden" : "", has_moved(record) ? " data-moved" : "",
                is_whole ? "" : " data-left-out");
    if (output_size(output) + xml.size > PLAIN_BYTES)
        text_add(out, " data-packed='"), text_add(out, pack_bytes(scratch, &xml));
    else
        text_add(out, " data-xml='"), add_escaping(out, text_string(&xml), "&'");
    text_printf(out, "'><td class='%s'>%s%s</td><td>", verdict, verdict,
                record->is_tolerated ? "<span class='quiet'> (tolerated)</span>" : "");
    add_name(out, scratch, record);
    text_printf(out, "</td><td class='count'>%ld</td>", compared);
    add_finding(out, record);
    text_add(out, "</tr>\n");
    arena_destroy(scratch);
}

static void add_table(struct output *output, const struct report *report) {
    struct page_room room = share_out_room(report);
    int place = 0;
    text_add(
        &output->text,
        "<table id='decks'><thead><tr>\n"
        "<th class='verdict' aria-sort='ascending'><button type='button'>Verdict</button></th>\n"
        "<th class='name'><button type='button'>Deck</button></th>\n"
        "<th class='count'><button type='button'>Compared</button></th>\n"
        "<th><button type='button'>Finding</button></th>\n</tr></thead><tbody>\n");
    /* New failures, those that the baseline tolerates, and then matches. */
    for (int pass = 0; pass < 3; pass++)
        for (int i = 0; i < COUNT_OF(failures_first); i++)
            EACH(record, report->records)
                if (record->verdict == failures_first[i] &&
                    pass == (record->verdict == SNA_MATCH ? 2 : record->is_tolerated) &&
                    output_drain(output))
                    add_row(output, record, place++, &room);
    text_add(&output->text, "</tbody></table>\n<p><span id='shown' role='status'></span> "
                            "<button id='more' type='button' hidden>Show more</button></p>\n");
}

/* A source map would be a file to load. */
static void add_script(struct text *out, const unsigned char *bytes) {
    const char *text = (const char *)bytes, *map = strstr(text, "//# sourceMappingURL");
    text_add(out, "<script>\n");
    text_append(out, text, map ? (size_t)(map - text) : strlen(text));
    text_add(out, "</script>\n");
}

bool write_html_report(struct job *job, const struct report *report, const char *path) {
    struct output *output = output_open(job, path);
    if (!output)
        return false;
    struct text *out = &output->text;
    text_printf(out,
                "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
                "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; "
                "script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:\">\n"
                "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
                "<title>supernodal report</title><link rel='icon' href='data:,'>\n"
                "<style>\n%s</style></head><body>\n",
                (const char *)style);
    add_heading(out, report);
    text_add(out, "<noscript><p>Plots and details need JavaScript.</p></noscript>\n");
    add_controls(out, report);
    add_table(output, report);
    add_script(out, dygraphs);
    add_script(out, script);
    text_add(out, "</body></html>\n");
    return output_commit(job, output);
}
