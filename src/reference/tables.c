/* Results as text. Their layout is known by the first lines: columns, lines of a name and a value,
 * or the IBM benchmarks' waveforms. */
#include "reference/fields.h"

static void drop_equals(struct table_reader *reader) {
    if (reader->fields.count == 3 && word_is(reader->fields.items[1], "="))
        reader->fields.items[--reader->fields.count - 1] = reader->fields.items[2];
}

static bool read_pairs(dataset_vector *out, struct table_reader *reader) {
    struct dataset dataset = {.kind = ANALYSIS_OP, .width = 1};
    struct names seen = {0};
    do {
        drop_equals(reader);
        if (!has_fields(reader, 2) || !take_number(reader, reader->fields.items[1]))
            return false;
        struct word name = reader->fields.items[0];
        if (names_intern(reader->arena, &seen, name) != dataset.names.count)
            return job_error(reader->job, "results", name.text, "'%.*s' is listed twice",
                             WORD(name));
        if (word_in(name, "0 v(0)") && LAST(reader->numbers) != 0)
            return job_error(reader->job, "results", name.text,
                             "ground is listed with a voltage other than 0");
        /* The IBM solutions list ground as G. */
        PUSH(reader->arena, dataset.names,
             word_is(name, "g") && LAST(reader->numbers) == 0 ? "g#ground" : LAST(seen.list));
    } while (next_fields(reader));
    PUSH(reader->arena, *out, take_dataset(reader, dataset));
    return true;
}

/* "Node: name", its times and values, "END: name"; all with the same times. */
static bool read_waveforms(dataset_vector *out, struct table_reader *reader) {
    struct dataset dataset = {.kind = ANALYSIS_TRAN, .width = 1};
    PUSH(reader->arena, dataset.names, "time");
    do {
        if (!has_fields(reader, 2))
            return false;
        const struct word *field = reader->fields.items;
        if (word_is(field[0], "node:"))
            PUSH(reader->arena, dataset.names, word_copy(reader->arena, field[1]));
        else if (!word_is(field[0], "end:") &&
                 (!take_number(reader, field[0]) || !take_number(reader, field[1])))
            return false;
    } while (next_fields(reader));
    size_t nodes = (size_t)dataset.names.count - 1,
           rows = nodes ? (size_t)reader->numbers.count / 2 / nodes : 0;
    double *numbers = NEW_ARRAY(reader->arena, double, rows *(nodes + 1));
    for (size_t i = 0; i < (size_t)reader->numbers.count / 2; i++) {
        if (i >= rows * nodes ||
            reader->numbers.items[2 * i] != reader->numbers.items[2 * (i % rows)])
            return job_error(reader->job, "results", NULL,
                             "the nodes' waveforms do not share their times");
        numbers[i % rows * (nodes + 1)] = reader->numbers.items[2 * i];
        numbers[i % rows * (nodes + 1) + 1 + i / rows] = reader->numbers.items[2 * i + 1];
    }
    dataset.numbers = numbers;
    dataset.rows = rows;
    PUSH(reader->arena, *out, dataset);
    return true;
}

enum layout { NO_LAYOUT, PAIRS, PAIRS_UNDER_HEADER, COLUMNS, UNNAMED, WAVEFORMS };

static bool is_pair(struct table_reader *reader) {
    drop_equals(reader);
    return reader->fields.count == 2 && starts_like_number(reader->fields.items[1]) &&
           reader->fields.items[0].text[0] != '.';
}

static bool is_all_numbers(const struct table_reader *reader) {
    EACH(field, reader->fields)
        if (!is_number(reader, *field))
            return false;
    return reader->fields.count > 1;
}

/* A list of numbered nodes and their values looks alike, but its nodes are whole numbers. */
static bool starts_unnamed_columns(struct table_reader reader) {
    enum { ROWS_TRIED = 3 };
    bool has_fraction = false;
    int rows = 0;
    for (; rows < ROWS_TRIED && next_fields(&reader); rows++) {
        if (!is_all_numbers(&reader))
            return false;
        struct word first = reader.fields.items[0];
        for (int i = 0; i < first.length; i++)
            has_fraction |= !is_digit(first.text[i]) || reader.fields.count > 2;
    }
    return has_fraction;
}

/* By the first two lines. A deck has neither: its elements have more than two fields, and start
 * with a letter. */
static enum layout layout_of(struct table_reader reader) {
    if (starts_unnamed_columns(reader))
        return UNNAMED;
    if (!next_fields(&reader))
        return NO_LAYOUT;
    if (word_is(reader.fields.items[0], "node:"))
        return WAVEFORMS;
    bool starts_with_pair = is_pair(&reader),
         has_header =
             reader.fields.count == 2 && word_in(reader.fields.items[0], "node name signal net");
    if (!next_fields(&reader))
        return starts_with_pair ? PAIRS : NO_LAYOUT;
    if (!starts_with_pair && is_row_of_units(&reader))
        return COLUMNS;
    if (is_pair(&reader) &&
        (starts_with_pair || has_header || !starts_like_number(reader.fields.items[0])))
        return starts_with_pair ? PAIRS : PAIRS_UNDER_HEADER;
    return is_row(&reader) && !starts_with_pair          ? COLUMNS
           : starts_with_pair && reader.fields.count < 3 ? PAIRS
                                                         : NO_LAYOUT;
}

/* One with a fraction is no header, whatever its other cells hold. */
static bool is_damaged_row(const struct table_reader *reader) {
    EACH(field, reader->fields)
        if (word_contains(*field, ".") && is_number(reader, *field))
            return true;
    return false;
}

/* Instruments write their settings first. The header is then the last line, but for one of units,
 * above rows of numbers. False, leaving the reader alone, if there are none. */
static bool skip_to_header(struct table_reader *reader) {
    enum { MOST_SETTINGS = 200 };
    struct table_reader ahead = *reader, header = *reader;
    for (int i = 0; i < MOST_SETTINGS; i++) {
        struct table_reader line = ahead;
        line.separator = 0;
        if (starts_unnamed_columns(line)) {
            header.separator = 0;
            line = header;
            bool has_header = i > 0 && next_fields(&line) && line.fields.count > 1 &&
                              !word_in(line.fields.items[0], "node name signal net");
            *reader = has_header ? header : *reader;
            return has_header;
        }
        ahead.separator = 0;
        if (!next_fields(&ahead) || word_starts_with(ahead.fields.items[0], ".") ||
            word_is(ahead.fields.items[0], "node:"))
            return false;
        if (is_row(&ahead) && i > 0 && ahead.fields.count > 1 && is_all_numbers(&ahead))
            return false; /* whole numbers: the plainer rules will do */
        if ((!is_row_of_units(&ahead) && !is_damaged_row(&ahead)) || i == 0)
            header = line;
    }
    return false;
}

/* For a file whose name says that it is no deck: title lines are passed over, and what still has
 * no layout is read as columns, so that the error points at the fault. */
static enum layout layout_under_titles(struct table_reader *reader) {
    enum { MOST_TITLES = 10 };
    struct table_reader ahead = *reader;
    for (int i = 0; i < MOST_TITLES && !word_contains(word_take_until(&ahead.rest, '\n'), "(");
         i++) {
        enum layout layout = layout_of(ahead);
        if (layout != NO_LAYOUT) {
            *reader = ahead;
            return layout;
        }
    }
    return COLUMNS;
}

enum stored_outcome stored_read(dataset_vector *out, struct job *job, struct bytes bytes,
                                const char *path, const string_vector *map) {
    *out = (dataset_vector){0};
    if (is_rawfile(bytes))
        return rawfile_read(out, job, bytes, path) ? STORED_RESULTS : STORED_ERROR;
    if (!text_decode(&bytes, job, job->arena, path, NULL))
        return STORED_ERROR;
    struct source *source = source_create(
        job->arena, path, arena_copy_text(job->arena, bytes.data, bytes.size), bytes.size);
    source->next = job->sources;
    job->sources = source;
    struct table_reader reader = {
        .job = job, .arena = job->arena, .rest = {source->text, (int)source->size}};
    enum layout layout = layout_of(reader);
    struct word extension = path_extension(job->arena, path);
    if (layout != UNNAMED && layout != COLUMNS && word_in(extension, "csv tsv prn txt dat") &&
        skip_to_header(&reader))
        layout = COLUMNS;
    if (layout == NO_LAYOUT && !word_in(extension, "csv tsv prn raw"))
        return STORED_DECK;
    if (layout == NO_LAYOUT)
        layout = layout_under_titles(&reader);
    for (int line = 0; line < (layout == PAIRS_UNDER_HEADER ? 2 : 1); line++)
        if (!next_fields(&reader)) {
            job_error(job, "results", NULL, "%s holds no results", path);
            return STORED_ERROR;
        }
    bool ok = layout == COLUMNS     ? read_columns(out, &reader, map)
              : layout == UNNAMED   ? read_unnamed_columns(out, &reader)
              : layout == WAVEFORMS ? read_waveforms(out, &reader)
                                    : read_pairs(out, &reader);
    return ok ? STORED_RESULTS : STORED_ERROR;
}
