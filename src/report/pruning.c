#include "report/pruning.h"

enum { ALWAYS = DETAIL_COUNT, NEVER, TOO_MANY };

struct line_reader {
    struct word rest;
    bool is_part;
    int signals[2], traces; /* so far in this analysis; signals that differ are counted apart */
};

/* The writer gives each of these elements one line, and escapes every < in a text. */
static int take_line(struct word *line, struct line_reader *reader) {
    enum { MOST_SIGNALS = 2000 };
    *line = word_take_until(&reader->rest, '\n');
    bool is_empty = word_ends_with(*line, "/>");
    if (word_starts_with(*line, "  <analysis "))
        *reader = (struct line_reader){.rest = reader->rest, .is_part = reader->is_part};
    reader->is_part |= word_starts_with(*line, "  <part ");
    if (word_starts_with(*line, "    <waveforms ") && word_ends_with(*line, "</waveforms>"))
        return reader->is_part ? DETAIL_OTHER_TRACE : NEVER; /* a deck has traces of the same */
    if ((word_starts_with(*line, "    <trace ") && is_empty) ||
        (word_starts_with(*line, "    <packed-trace ") && word_ends_with(*line, "</packed-trace>")))
        return reader->traces++ ? DETAIL_OTHER_TRACE : DETAIL_LEADING_TRACE;
    if (!is_empty ||
        !(word_starts_with(*line, "    <voltage ") || word_starts_with(*line, "    <current ") ||
          word_starts_with(*line, "    <result ")))
        return ALWAYS;
    return reader->signals[word_contains(*line, " verdict=\"mismatch\"")]++ < MOST_SIGNALS
               ? DETAIL_SIGNAL
               : TOO_MANY;
}

struct page_room share_out_room(const struct report *report) {
    long left[2] = {24L << 20, 12L << 20};
    struct page_room room = {0};
    EACH(record, report->records)
        for (struct line_reader reader = {.rest = record->xml}; reader.rest.length;) {
            struct word line;
            int detail = take_line(&line, &reader);
            if (detail < DETAIL_COUNT)
                room.bytes[record->verdict == SNA_MATCH][detail] += line.length;
        }
    for (int matches = 0; matches < 2; matches++)
        for (enum detail detail = 0; detail < DETAIL_COUNT; detail++) {
            long *bytes = &room.bytes[matches][detail];
            *bytes = *bytes < left[matches] ? *bytes : left[matches];
            left[matches] -= *bytes;
        }
    return room;
}

bool add_pruned(struct text *out, const struct record *record, struct page_room *room) {
    bool is_whole = true;
    long *left = room->bytes[record->verdict == SNA_MATCH];
    for (struct line_reader reader = {.rest = record->xml}; reader.rest.length;) {
        struct word line;
        int detail = take_line(&line, &reader);
        bool fits = detail == ALWAYS || (detail < DETAIL_COUNT && line.length <= left[detail]);
        is_whole &= fits || detail == NEVER;
        if (!fits)
            continue;
        if (detail < DETAIL_COUNT)
            left[detail] -= line.length;
        text_add_word(out, line);
        text_add_char(out, '\n');
    }
    return is_whole;
}
