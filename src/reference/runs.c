/* From named columns of real numbers to runs of an analysis. */
#include "reference/stored.h"

#include <math.h>

#define FREQUENCY_NAMES "frequency freq freq. hertz"

void add_runs(dataset_vector *out, struct arena *arena, struct dataset dataset, int axis) {
    size_t stride = (size_t)dataset.names.count * (size_t)dataset.width,
           offset = (size_t)axis * (size_t)dataset.width, first = 0;
    bool has_axis = dataset.kind == ANALYSIS_AC || dataset.kind == ANALYSIS_TRAN;
    for (size_t row = 1; row <= dataset.rows; row++) {
        if (row < dataset.rows && dataset.kind != ANALYSIS_OP &&
            !(has_axis && dataset.numbers[row * stride + offset] <
                              dataset.numbers[(row - 1) * stride + offset]))
            continue;
        struct dataset run = dataset;
        run.rows = row - first;
        run.numbers += first * stride;
        run.roundings = dataset.roundings ? dataset.roundings + first * stride : NULL;
        PUSH(arena, *out, run);
        first = row;
    }
}

/* re(v(a)) and vr(a) are the real part of v(a). Returns 0 or 1 for a part, else NOT_FOUND. */
static int part_named(struct word *name, struct arena *arena) {
    static const char *const wrappers[] = {"re(", "im(", "real(", "imag("}, *const short_forms[] = {
                                                                                "vr(", "vi(", "ir(",
                                                                                "ii("};
    for (int i = 0; i < COUNT_OF(wrappers) && word_ends_with(*name, ")"); i++) {
        int length = (int)strlen(wrappers[i]);
        if (word_starts_with(*name, wrappers[i]) && name->length > length + 2 &&
            strpbrk(name->text + length, "({"))
            *name = (struct word){name->text + length, name->length - length - 1};
        else if (word_starts_with(*name, short_forms[i]))
            *name = word_of(
                format_string(arena, "%c%.*s", name->text[0], name->length - 2, name->text + 2));
        else
            continue;
        return i % 2;
    }
    return NOT_FOUND;
}

static int find_name(const struct dataset *dataset, const char *list) {
    for (int i = 0; i < dataset->names.count; i++)
        if (word_in(word_of(dataset->names.items[i]), list))
            return i;
    return NOT_FOUND;
}

/* Where a column goes among the phasors, and under what name. */
struct place_of_part {
    struct word name;
    int part; /* NOT_FOUND for a real quantity, such as vdb(a) */
};

/* wrdata names both parts alike, and repeats the frequency for each vector. */
static struct place_of_part *find_parts(struct arena *arena, const struct dataset *columns) {
    const char *const *names = columns->names.items;
    int count = columns->names.count;
    struct place_of_part *places = NEW_ARRAY(arena, struct place_of_part, count);
    struct names seen[2] = {0};
    for (int i = 0; i < count; i++) {
        places[i].name = word_of(names[i]);
        places[i].part = i && places[i - 1].part == 0 && same_string(names[i], names[i - 1]) ? 1
                         : i + 1 < count && same_string(names[i], names[i + 1])
                             ? 0
                             : part_named(&places[i].name, arena);
        if (places[i].part != NOT_FOUND)
            names_intern(arena, &seen[places[i].part], places[i].name);
    }
    for (int i = 0; i < count; i++) {
        struct word name = places[i].name;
        bool is_plain = (word_starts_with(name, "v(") || word_starts_with(name, "i(")) &&
                        word_ends_with(name, ")");
        int part = places[i].part;
        if (part != NOT_FOUND && names_find(&seen[!part], name) != NOT_FOUND)
            continue;
        /* One part alone is a real quantity, and a signal in one column is its magnitude. */
        places[i].part = NOT_FOUND;
        places[i].name =
            word_of(is_plain ? format_string(arena, "%c%c%.*s", name.text[0], "mri"[part + 1],
                                             name.length - 1, name.text + 1)
                             : names[i]);
    }
    return places;
}

static struct dataset as_phasors(struct arena *arena, struct dataset columns) {
    struct names names = {0};
    const struct place_of_part *places = find_parts(arena, &columns);
    size_t count = (size_t)columns.names.count, *offsets = NEW_ARRAY(arena, size_t, count);
    for (size_t i = 0; i < count; i++)
        offsets[i] =
            2 * (size_t)names_intern(arena, &names, places[i].name) + (places[i].part == 1);
    size_t stride = 2 * (size_t)names.list.count;
    double *numbers = NEW_ARRAY(arena, double, stride *columns.rows),
           *roundings = NEW_ARRAY(arena, double, stride *columns.rows);
    for (size_t row = 0; row < columns.rows; row++)
        for (size_t i = 0; i < count; i++) {
            numbers[row * stride + offsets[i]] = columns.numbers[row * count + i];
            roundings[row * stride + offsets[i]] = columns.roundings[row * count + i];
        }
    columns.kind = ANALYSIS_AC;
    columns.names = names.list;
    columns.width = 2;
    columns.numbers = numbers;
    columns.roundings = roundings;
    return columns;
}

void add_columns(dataset_vector *out, struct arena *arena, struct dataset dataset) {
    int time = find_name(&dataset, "time");
    if (find_name(&dataset, FREQUENCY_NAMES) != NOT_FOUND) {
        dataset = as_phasors(arena, dataset);
        add_runs(out, arena, dataset, find_name(&dataset, FREQUENCY_NAMES));
    } else {
        dataset.kind = time == NOT_FOUND ? ANY_ANALYSIS : ANALYSIS_TRAN;
        add_runs(out, arena, dataset, time == NOT_FOUND ? 0 : time);
    }
}
