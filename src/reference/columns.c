/* Columns under a header: CSV, Xyce's .prn, ngspice's wrdata, and the exports of LTspice and of
 * instruments. */
#include "reference/fields.h"

#include "base/assume.h"

#include <math.h>

struct unit {
    double scale;
    char quantity; /* 's', 'h' for hertz, 'd' for degrees, 0 for any other */
};

/* False if the word is no unit. */
static bool read_unit(struct unit *out, const struct table_reader *reader, struct word word) {
    static const struct {
        const char *prefixes;
        double scale;
    } scales[] = {{"", 1},          {"m milli", 1e-3}, {"u \xc2\xb5 \xce\xbc micro", 1e-6},
                  {"n nano", 1e-9}, {"p pico", 1e-12}, {"f", 1e-15},
                  {"k kilo", 1e3},  {"meg mega", 1e6}, {"g giga", 1e9}};
    if (word.length > 2 && strchr("([", word.text[0]))
        word = word_trim((struct word){word.text + 1, word.length - 2});
    for (int split = 0; split < word.length; split++)
        for (int i = 0; i < COUNT_OF(scales); i++) {
            struct word prefix = {word.text, split},
                        base = word_between(word.text + split, word_end(word));
            char quantity = (char)(word_in(base, "s sec secs second seconds")     ? 's'
                                   : word_in(base, "hz hertz")                    ? 'h'
                                   : word_in(base, "deg degree degrees \xc2\xb0") ? 'd'
                                                                                  : '\0');
            if ((split ? !word_in(prefix, scales[i].prefixes) : i > 0) ||
                (!quantity && !word_in(base, "v volt volts a amp amps ampere amperes w db rad")))
                continue;
            bool is_mega = word_is(prefix, "m") && quantity == 'h' &&
                           source_spelling(reader->job->sources, word).text[0] == 'M';
            *out = (struct unit){is_mega ? 1e6 : scales[i].scale, quantity};
            return true;
        }
    return false;
}

struct heading {
    struct word name; /* empty for a column that holds nothing */
    struct unit unit;
    bool is_text; /* its cells are no numbers */
};
typedef VECTOR(struct heading) heading_vector;

/* "time (ms)", "v(out) [mv]", "time(s)" or "time/ms". The parentheses of v(a) hold a node. */
static struct heading heading_of(const struct table_reader *reader, struct word field) {
    struct heading heading = {field, {1, 0}, false};
    const char *start = word_end(field);
    while (start > field.text && !strchr("([/", start[-1]))
        start--;
    if (start <= field.text + 1)
        return heading;
    struct word name = word_trim(word_between(field.text, --start));
    bool is_probe = *start == '(' && start[-1] != ' ' && start[-1] != ')' &&
                    !word_in(name, "time freq freq. frequency") && !word_starts_with(name, "ch");
    bool is_quotient = *start == '/' && !word_in(name, "time t freq frequency f");
    if (!is_probe && !is_quotient &&
        read_unit(&heading.unit, reader, word_between(start + (*start == '/'), word_end(field))))
        heading.name = name;
    return heading;
}

bool is_row_of_units(const struct table_reader *reader) {
    struct unit unit;
    int units = 0;
    EACH(field, reader->fields) {
        if (field->length && !read_unit(&unit, reader, *field))
            return false;
        units += field->length > 0;
    }
    return units > 1;
}

bool is_row(const struct table_reader *reader) {
    struct word first = reader->fields.items[0];
    return starts_like_number(first) || is_number(reader, first) ||
           (reader->fields.count > 1 &&
            (!first.length || first.text[0] == '#' || word_in(first, "n/a na null")) &&
            is_number(reader, LAST(reader->fields)));
}

/* Leaves the first row in `fields`, and says whether there is one. */
static bool read_header(heading_vector *out, struct table_reader *reader) {
    struct unit unit;
    EACH(field, reader->fields)
        if (reader->separator == ' ' && out->count && strchr("([", field->text[0]) &&
            read_unit(&unit, reader, *field))
            LAST(*out).unit = unit;
        else
            PUSH(reader->arena, *out, heading_of(reader, *field));
    bool has_more = next_fields(reader);
    if (!has_more || reader->fields.count != out->count || !is_row_of_units(reader))
        return has_more;
    for (int i = 0; i < out->count; i++)
        read_unit(&out->items[i].unit, reader, reader->fields.items[i]);
    return next_fields(reader);
}

/* The name that the dataset gets. `map` holds pairs of a heading and an output. */
static const char *name_of(struct arena *arena, const struct heading *heading, bool is_first,
                           const string_vector *map) {
    for (int i = 0; i + 1 < map->count; i += 2)
        if (word_is(heading->name, map->items[i]))
            return map->items[i + 1];
    return is_first && heading->unit.quantity == 's'   ? "time"
           : is_first && heading->unit.quantity == 'h' ? "frequency"
                                                       : word_copy(arena, heading->name);
}

/* LTspice's "re,im" and "(xdb,ydegrees)". */
static bool take_phasor(struct table_reader *reader, struct word cell) {
    bool is_polar = word_starts_with(cell, "(") && word_ends_with(cell, ")");
    struct word second = is_polar ? (struct word){cell.text + 1, cell.length - 2} : cell,
                first = word_take_until(&second, ',');
    bool in_decibels = word_ends_with(first, "db");
    double parts[2], roundings[2];
    first.length -= 2 * in_decibels;
    while (is_polar && second.length && !is_digit(word_end(second)[-1]))
        second.length--;
    if (!read_printed_number(&parts[0], &roundings[0], first) ||
        !read_printed_number(&parts[1], &roundings[1], second))
        return job_error(reader->job, "results", cell.text,
                         "expected a complex number, found '%.*s'",
                         cell.length > 60 ? 60 : cell.length, cell.text);
    if (is_polar) {
        double size = in_decibels ? pow(10, parts[0] / 20) : parts[0],
               angle = parts[1] * M_PI / 180;
        roundings[0] = roundings[1] =
            (in_decibels ? size * roundings[0] * M_LN10 / 20 : roundings[0]) +
            fabs(size) * roundings[1] * M_PI / 180;
        parts[0] = size * cos(angle), parts[1] = size * sin(angle);
    }
    for (int i = 0; i < 2; i++)
        add_number(reader, parts[i], roundings[i]);
    return true;
}

static bool is_phasor(const struct table_reader *reader, struct word cell) {
    return word_contains(cell, ",") && (word_starts_with(cell, "(") || word_contains(cell, ".")) &&
           reader->separator != ',';
}

static bool take_row(struct table_reader *reader, const heading_vector *headings,
                     const bool *has_phasors) {
    ASSUME(headings->items);
    struct word none = {reader->fields.items[0].text, 0};
    while (reader->fields.count < headings->count && headings->items[reader->fields.count].is_text)
        PUSH(reader->arena, reader->fields, none);
    if (!has_fields(reader, headings->count))
        return false;
    for (int i = 0; i < headings->count; i++) {
        const struct heading *heading = &headings->items[i];
        int first = reader->numbers.count;
        if (heading->name.length && heading->is_text)
            add_number(reader, NAN, 0);
        else if (heading->name.length &&
                 !(has_phasors[i] ? take_phasor : take_number)(reader, reader->fields.items[i]))
            return false;
        for (int k = first; k < reader->numbers.count; k++)
            reader->numbers.items[k] *= heading->unit.scale,
                reader->roundings.items[k] *= heading->unit.scale;
    }
    return true;
}

/* Each further header starts another table. */
bool read_columns(dataset_vector *out, struct table_reader *reader, const string_vector *map) {
    struct arena *arena = reader->arena;
    for (bool has_more = true; has_more;) {
        struct dataset dataset = {.width = 1, .is_table = true};
        heading_vector headings = {0};
        const char *at = reader->fields.items[0].text;
        if (!read_header(&headings, reader) || !is_row(reader))
            return job_error(reader->job, "results", at,
                             "this header has no rows of numbers under it");
        bool *has_phasors = NEW_ARRAY(arena, bool, headings.count);
        for (int i = 0; i < headings.count; i++) {
            struct heading *heading = &headings.items[i];
            struct word cell = i < reader->fields.count ? reader->fields.items[i] : word_of("");
            const char *name = name_of(arena, heading, !dataset.names.count, map);
            has_phasors[i] = is_phasor(reader, cell);
            heading->is_text =
                i > 0 && !strchr(name, '(') && !has_phasors[i] && !is_number(reader, cell);
            dataset.has_degrees |= heading->unit.quantity == 'd';
            for (int part = 0; part <= has_phasors[i] && heading->name.length; part++)
                PUSH(arena, dataset.names,
                     has_phasors[i] ? format_string(arena, "%s(%s)", part ? "im" : "re", name)
                                    : name);
        }
        do {
            if (!take_row(reader, &headings, has_phasors))
                return false;
        } while ((has_more = next_fields(reader)) && is_row(reader));
        dataset.has_degrees |= reader->is_xyce;
        dataset.has_sorted_steps = reader->is_ltspice;
        add_columns(out, arena, take_dataset(reader, dataset));
    }
    return true;
}

bool read_unnamed_columns(dataset_vector *out, struct table_reader *reader) {
    struct dataset dataset = {.kind = UNNAMED_COLUMNS, .width = 1, .is_table = true};
    for (int i = 0; i < reader->fields.count; i++)
        PUSH(reader->arena, dataset.names, "");
    do {
        if (!has_fields(reader, dataset.names.count))
            return false;
        EACH(field, reader->fields)
            if (!take_number(reader, *field))
                return false;
    } while (next_fields(reader));
    PUSH(reader->arena, *out, take_dataset(reader, dataset));
    return true;
}
