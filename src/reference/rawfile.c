/* SPICE rawfiles, ASCII and binary. LTspice writes the header in UTF-16, all but the first
 * variable in single precision, and the time from its first saved point on, sometimes with a minus
 * sign. QSPICE writes the frequency as a real number among complex ones. */
#include "reference/stored.h"

#include <float.h>
#include <math.h>

struct raw_reader {
    struct job *job;
    const char *path, *next, *end;
    size_t unit; /* bytes in a character */
    struct text line;
};

struct raw_header {
    struct dataset dataset;
    double points, variables, offset;
    bool is_ltspice, is_qspice, is_double, is_by_variable, is_binary;
};

static size_t start_of_text(struct bytes bytes) {
    return bytes.size >= 3 && memcmp(bytes.data, "\xef\xbb\xbf", 3) == 0 ? 3
           : bytes.size >= 2 && memcmp(bytes.data, "\xff\xfe", 2) == 0   ? 2
                                                                         : 0;
}

bool is_rawfile(struct bytes bytes) {
    enum { HEAD = 4096 };
    size_t start = start_of_text(bytes),
           size = bytes.size - start < HEAD ? bytes.size - start : HEAD;
    const char *text = bytes.data + start;
    return (size > 12 && memcmp(text, "T\0i\0t\0l\0e\0:\0", 12) == 0) ||
           (size > 6 && memcmp(text, "Title:", 6) == 0 && memmem(text, size, "\nPlotname:", 10));
}

static char peek(const struct raw_reader *reader) {
    if ((size_t)(reader->end - reader->next) < reader->unit)
        return '\0';
    return (char)(reader->unit == 2 && reader->next[1] ? '?' : *reader->next ? *reader->next : '?');
}

/* In lower case, up to and without one of `stops`. */
static struct word take_until(struct raw_reader *reader, const char *stops) {
    text_truncate(&reader->line, 0);
    for (char c; (c = peek(reader));) {
        reader->next += reader->unit;
        if (strchr(stops, c))
            break;
        text_add_char(&reader->line, (char)(c == '\r' ? ' ' : lower_case(c)));
    }
    return word_trim(text_word(&reader->line));
}

static void skip_gaps(struct raw_reader *reader) {
    while (peek(reader) && strchr(" \t\r\n,", peek(reader)))
        reader->next += reader->unit;
}

static bool damaged(const struct raw_reader *reader, const char *what) {
    return job_error(reader->job, "results", NULL, "%s is a damaged rawfile: %s", reader->path,
                     what);
}

static void read_plot_name(struct raw_header *header, struct word name) {
    static const char *const names[] = {[ANALYSIS_OP] = "operating point",
                                        [ANALYSIS_DC] = "dc transfer",
                                        [ANALYSIS_AC] = "ac analysis",
                                        [ANALYSIS_TRAN] = "transient",
                                        [ANALYSIS_TF] = "transfer function"};
    header->dataset.kind = OTHER_ANALYSIS;
    for (int kind = COUNT_OF(names) - 1; kind >= 0; kind--)
        if (word_contains(name, names[kind]) && !word_contains(name, "noise"))
            header->dataset.kind = kind;

    if ((word_contains(name, "noise spectral density") ||
         word_contains(name, "integrated noise")) &&
        !word_contains(name, "^2"))
        header->dataset.kind = ANALYSIS_NOISE;
}

static bool read_variables(struct raw_reader *reader, struct raw_header *header) {
    if (!(header->variables >= 1 && header->variables <= (double)(reader->end - reader->next) / 4))
        return damaged(reader, "it announces more variables than it has room for, or none");
    for (int i = 0; i < (int)header->variables; i++) {
        struct word rest = take_until(reader, "\n"), index = word_take(&rest),
                    name = word_take(&rest);
        if (!name.length || !is_digit(index.text[0]))
            return damaged(reader, "its list of variables is cut short");
        PUSH(reader->job->arena, header->dataset.names, word_copy(reader->job->arena, name));
    }
    return true;
}

static bool read_header(struct raw_reader *reader, struct raw_header *header) {
    double rounding;
    *header = (struct raw_header){.dataset = {.kind = ANY_ANALYSIS, .width = 1},
                                  .points = -1,
                                  .is_ltspice = reader->unit == 2};
    while (peek(reader)) {
        struct word value = take_until(reader, "\n"), key = word_take_until(&value, ':');
        value = word_trim(value);
        if (word_is(key, "plotname")) {
            read_plot_name(header, value);
            header->dataset.title = word_copy(reader->job->arena, value);
        } else if (word_is(key, "offset")) {
            if (!read_printed_number(&header->offset, &rounding, value))
                return damaged(reader, "its offset is no number");
        } else if (word_is(key, "flags")) {
            header->dataset.width = word_contains(value, "complex") ? 2 : 1;
            header->is_double = word_contains(value, "double");
            header->is_by_variable = word_contains(value, "fastaccess");
        } else if (word_is(key, "command")) {
            header->is_ltspice |=
                word_contains(value, "ltspice") || word_contains(value, "linear technology");
            header->is_qspice = word_contains(value, "qspice");
        } else if (word_in(word_take(&(struct word){key.text, key.length}), "no.")) {
            if (!read_printed_number(word_contains(key, "variables") ? &header->variables
                                                                     : &header->points,
                                     &rounding, value))
                return damaged(reader, "a count in its header is no number");
        } else if (word_is(key, "variables")) {
            if (header->dataset.names.count || !read_variables(reader, header))
                return damaged(reader, "its header is out of order");
        } else if (word_in(key, "values binary")) {
            header->is_binary = word_is(key, "binary");
            return (header->dataset.names.count && header->points >= 0) ||
                   damaged(reader, "its header lacks the variables or the count of points");
        }
    }
    return damaged(reader, "it ends within a header");
}

static size_t bytes_of(const struct raw_header *header, int variable) {
    return header->dataset.width == 2 && !(header->is_qspice && variable == 0) ? 2 * sizeof(double)
           : header->is_ltspice && !header->is_double && variable > 0          ? sizeof(float)
                                                                               : sizeof(double);
}

static void read_binary(struct raw_reader *reader, const struct raw_header *header,
                        double *numbers) {
    const struct dataset *dataset = &header->dataset;
    size_t count = (size_t)dataset->names.count;
    for (size_t i = 0; i < count * dataset->rows; i++) {
        size_t row = header->is_by_variable ? i % dataset->rows : i / count,
               variable = header->is_by_variable ? i / dataset->rows : i % count;
        size_t size = bytes_of(header, (int)variable);
        double *value = numbers + (row * count + variable) * (size_t)dataset->width;
        float single;
        if (size == sizeof single)
            *value = *(float *)memcpy(&single, reader->next, size);
        else
            memcpy(value, reader->next, size);
        reader->next += size;
    }
}

static bool read_ascii(struct raw_reader *reader, struct raw_header *header, double *numbers) {
    struct dataset *dataset = &header->dataset;
    size_t stride = (size_t)dataset->names.count * (size_t)dataset->width;
    size_t missing = header->is_qspice && dataset->width == 2 ? 2 : stride + 1;
    double *roundings = NEW_ARRAY(reader->job->arena, double, stride * dataset->rows), index,
           ignored;
    dataset->roundings = roundings;
    for (size_t row = 0; row < dataset->rows; row++)
        for (size_t i = 0; i <= stride; i++) {
            if (i == missing && reader->next[-1] != ',') /* the frequency's imaginary part */
                continue;
            skip_gaps(reader);
            struct word token = take_until(reader, " \t\r\n,");
            if (!read_printed_number(i ? &numbers[row * stride + i - 1] : &index,
                                     i ? &roundings[row * stride + i - 1] : &ignored, token))
                return damaged(reader,
                               format_string(reader->job->arena,
                                             "point %zu is cut short, or holds '%.*s'", row,
                                             token.length > 40 ? 40 : token.length, token.text));
        }
    return true;
}

static bool read_plot(dataset_vector *out, struct raw_reader *reader) {
    struct raw_header header;
    if (!read_header(reader, &header))
        return false;
    struct dataset *dataset = &header.dataset;
    size_t count = (size_t)dataset->names.count, stride = count * (size_t)dataset->width;
    double least_row = header.is_binary
                           ? (double)(bytes_of(&header, 0) + (count - 1) * bytes_of(&header, 1))
                           : 2.0 * (double)stride;
    if (header.points * least_row > (double)(reader->end - reader->next))
        return damaged(reader,
                       format_string(reader->job->arena,
                                     "it announces %.0f points, but is too short to hold them",
                                     header.points));
    dataset->rows = (size_t)header.points;
    double *numbers = NEW_ARRAY(reader->job->arena, double, stride * dataset->rows);
    if (header.is_binary)
        read_binary(reader, &header, numbers);
    else if (!read_ascii(reader, &header, numbers))
        return false;
    dataset->numbers = numbers;
    dataset->relative_rounding =
        header.is_ltspice && !header.is_double && dataset->width == 1 ? FLT_EPSILON / 2 : 0;
    for (size_t row = 0; row < dataset->rows && header.is_ltspice && dataset->kind == ANALYSIS_TRAN;
         row++)
        numbers[row * stride] = fabs(numbers[row * stride]) + header.offset;
    dataset->has_sorted_steps = header.is_ltspice;
    if (!dataset->title || !same_string(dataset->title, "constants"))
        add_runs(out, reader->job->arena, *dataset, 0);
    return true;
}

/* LTspice may leave room for more points than it wrote. */
static bool is_padding(const struct raw_reader *reader) {
    const char *c = reader->next;
    while (c < reader->end && !*c)
        c++;
    return c == reader->end;
}

bool rawfile_read(dataset_vector *out, struct job *job, struct bytes bytes, const char *path) {
    const char *start = bytes.data + start_of_text(bytes);
    struct raw_reader reader = {
        job, path, start, bytes.data + bytes.size, start[1] ? 1 : 2, text_in(job->arena)};
    for (; peek(&reader) && !is_padding(&reader); skip_gaps(&reader))
        if (!read_plot(out, &reader))
            return false;
    return true;
}
