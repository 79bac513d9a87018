#include "reference/fields.h"

#include "base/decimal.h"

#include <math.h>

/* A value with few digits, such as 2.5 or 0, is exact rather than rounded: its writer dropped the
 * zeros. */
enum { FEWEST_ROUNDED_DIGITS = 4 };
/* From the sixth on, the last digit holds its writer's own error as well as the rounding. */
enum { DOUBTFUL_DIGIT = 6 };

bool read_printed_number(double *value, double *rounding, struct word token) {
    struct decimal decimal;
    *rounding = 0;
    if (word_in(token, "nan -nan inf -inf")) {
        *value = NAN;
        return true;
    }
    if (!token.length || decimal_scan(&decimal, token.text, word_end(token)) != word_end(token))
        return false;
    *value = decimal_value(decimal);
    if (decimal.digit_count >= FEWEST_ROUNDED_DIGITS &&
        memchr(token.text, '.', (size_t)token.length))
        *rounding = pow(10, decimal.exponent) * (decimal.digit_count < DOUBTFUL_DIGIT ? 0.5 : 1);
    return true;
}

/* Copies of a reader look ahead with the same list, so the old one must outlive its growth. */
static void add_field(struct table_reader *reader, struct word field) {
    __typeof__(reader->fields) old = reader->fields;
    if (old.count == old.capacity) {
        reader->fields = (__typeof__(old)){0};
        RESERVE(reader->arena, reader->fields, 2L * old.count + 4);
        EACH(kept, old)
            PUSH(reader->arena, reader->fields, *kept);
    }
    PUSH(reader->arena, reader->fields, field);
}

static void split_fields(struct table_reader *reader, struct word line) {
    reader->fields.count = 0;
    for (const char *c = line.text, *end = word_end(line); c < end;) {
        const char *start = c;
        bool quoted = false;
        for (int open = 0;
             c < end && (quoted || open > 0 ||
                         (reader->separator == ' ' ? !is_blank(*c) : *c != reader->separator));
             c++) {
            quoted ^= *c == '"';
            open += (*c == '(' || *c == '{') - (*c == ')' || *c == '}');
        }
        struct word field = word_trim(word_between(start, c));
        if (field.length >= 2 && field.text[0] == '"')
            field = word_trim((struct word){field.text + 1, field.length - 2});
        if (field.length > 1 && field.text[0] == '\'') /* a spreadsheet's mark for text */
            field.text++, field.length--;
        if (field.length || reader->separator != ' ')
            add_field(reader, field);
        c += c < end;
    }
    while (reader->fields.count && !LAST(reader->fields).length)
        reader->fields.count--;
}

static bool is_remark(struct word line) {
    struct word rest = line;
    if (word_in(word_take_until(&rest, ','), "#n/a #div/0! #value! #num! #ref! #name?"))
        return false; /* a spreadsheet's failed cell */
    return strchr("*#`", line.text[0]) || word_starts_with(line, "end of xyce") ||
           word_starts_with(line, "step information") || word_starts_with(line, "sep=");
}

/* A comma counts only outside parentheses, and not in a line that blanks already divide. */
static char separator_of(struct word line) {
    int commas = 0, open = 0;
    bool has_blank_between = false;
    for (int i = 0; i < line.length; i++) {
        char c = line.text[i];
        open += (c == '(' || c == '{') - (c == ')' || c == '}');
        commas += c == ',' && !open;
        has_blank_between |= c == ' ' && !open && i > 0 && line.text[i - 1] == ')' &&
                             i + 1 < line.length && is_letter(line.text[i + 1]);
    }
    if (word_contains(line, ";"))
        return ';';
    return commas && !word_contains(line, "\t") && !has_blank_between ? ',' : ' ';
}

bool next_fields(struct table_reader *reader) {
    while (reader->rest.length) {
        struct word line = word_trim(word_take_until(&reader->rest, '\n'));
        reader->is_ltspice |= word_starts_with(line, "step information");
        reader->is_xyce |= word_starts_with(line, "end of xyce");
        if (!line.length || is_remark(line))
            continue;
        if (!reader->separator)
            reader->separator = separator_of(line);
        split_fields(reader, line);
        if (reader->fields.count)
            return true;
    }
    return false;
}

bool read_field(double *value, double *rounding, const struct table_reader *reader,
                struct word token) {
    char with_point[64];
    const char *comma =
        reader->separator == ',' ? NULL : memchr(token.text, ',', (size_t)token.length);
    if (!comma || token.length > (int)sizeof with_point)
        return read_printed_number(value, rounding, token);
    memcpy(with_point, token.text, (size_t)token.length);
    with_point[comma - token.text] = '.';
    return read_printed_number(value, rounding, (struct word){with_point, token.length});
}

bool is_number(const struct table_reader *reader, struct word token) {
    double value, rounding;
    return read_field(&value, &rounding, reader, token);
}

void add_number(struct table_reader *reader, double value, double rounding) {
    PUSH(reader->arena, reader->numbers, value);
    PUSH(reader->arena, reader->roundings, rounding);
}

bool take_number(struct table_reader *reader, struct word token) {
    double value, rounding;
    if (!read_field(&value, &rounding, reader, token)) {
        job_error(reader->job, "results", token.text, "expected a number, found '%.*s'",
                  token.length > 40 ? 40 : token.length, token.text);
        return word_contains(token, ",") &&
               job_hint(reader->job, "a number may have one decimal point or comma, and nothing "
                                     "between its thousands");
    }
    add_number(reader, value, rounding);
    return true;
}

bool has_fields(struct table_reader *reader, int count) {
    return reader->fields.count == count ||
           job_error(reader->job, "results", reader->fields.items[0].text,
                     "expected %d values on this line, found %d", count, reader->fields.count) ||
           (reader->separator == ',' && reader->fields.count > count &&
            job_hint(reader->job, "decimal commas need semicolons or tabs between the values"));
}

struct dataset take_dataset(struct table_reader *reader, struct dataset dataset) {
    dataset.numbers = reader->numbers.items;
    dataset.roundings = reader->roundings.items;
    dataset.rows = dataset.names.count ? (size_t)(reader->numbers.count / dataset.names.count) : 0;
    reader->numbers = reader->roundings = (double_vector){0};
    return dataset;
}
