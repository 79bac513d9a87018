/* Every simulator names a voltage or a current in its own way: out, V(out), v1#branch, I(X1:V1). */
#include "reference/dataset.h"

#include "base/assume.h"
#include "writer/writer.h"

#include <math.h>

struct vector_name {
    enum { VOLTAGE, CURRENT, OTHER } kind;
    struct word name;
};

static struct word without(struct word word, const char *prefix, const char *suffix) {
    int front = (int)strlen(prefix), back = (int)strlen(suffix);
    return (struct word){word.text + front, word.length - front - back};
}

static struct vector_name parse_name(struct word name) {
    if (word_ends_with(name, ")") && word_starts_with(name, "i("))
        name = without(name, "i(", ")"),
        name = word_ends_with(name, "#branch") ? without(name, "", "#branch") : name;
    else if (word_starts_with(name, "a$poly$") && word_ends_with(name, "#branch_1_0"))
        name = without(name, "a$poly$", "#branch_1_0");
    else if (word_ends_with(name, "#branch"))
        name = without(name, "", "#branch");
    else if (word_ends_with(name, ")") && word_starts_with(name, "v("))
        return (struct vector_name){word_contains(name, ",") ? OTHER : VOLTAGE,
                                    without(name, "v(", ")")};
    else
        return (struct vector_name){word_contains(name, "(") || word_starts_with(name, "{") ||
                                            word_starts_with(name, "@")
                                        ? OTHER
                                        : VOLTAGE,
                                    name};
    return (struct vector_name){CURRENT, word_starts_with(name, "a$poly$") &&
                                                 word_ends_with(name, "#branch_1_0")
                                             ? without(name, "a$poly$", "#branch_1_0")
                                             : name};
}

/* Nodes that a simulator, or our rewriting for it, adds inside an element. */
static bool is_inner_node(struct word name) {
    return word_contains(name, "#") || word_contains(name, HELPER_PREFIX) ||
           word_ends_with(name, "_int1") || word_ends_with(name, "_int2") ||
           word_ends_with(name, "_int3") || word_starts_with(name, "probe_int_");
}

struct matcher {
    const struct circuit *circuit;
    struct arena *arena;
    struct names ours[3]; /* as ngspice knows them: voltages, currents, and whole names of those it
                             is asked for */
    int_vector columns[3];
    int *column_of[2]; /* by node, by element: plus one */
};

static struct matcher matcher_create(struct arena *arena, const struct circuit *circuit,
                                     const signal_vector *signals) {
    struct matcher matcher = {.circuit = circuit,
                              .arena = arena,
                              .column_of = {NEW_ARRAY(arena, int, circuit->nodes.list.count),
                                            NEW_ARRAY(arena, int, circuit->elements.count)}};
    struct text name = text_in(arena);
    for (int i = 0; i < signals->count; i++) {
        struct signal signal = signals->items[i];
        text_truncate(&name, 0);
        if (ngspice_must_be_asked(circuit, signal)) {
            text_add_ngspice_vector(&name, circuit, signal);
            if (names_intern(arena, &matcher.ours[OTHER], text_word(&name)) ==
                matcher.columns[OTHER].count)
                PUSH(arena, matcher.columns[OTHER], i);
        }
        if (signal.kind != SIGNAL_VOLTAGE && signal.kind != SIGNAL_CURRENT)
            continue;
        matcher.column_of[signal.kind][signal.index] = i + 1;
        text_truncate(&name, 0);
        text_add_ngspice_name(&name, circuit->deck, signal_name(circuit, signal));
        if (!same_string(name.bytes, signal_name(circuit, signal)) &&
            names_intern(arena, &matcher.ours[signal.kind], text_word(&name)) ==
                matcher.columns[signal.kind].count)
            PUSH(arena, matcher.columns[signal.kind], i);
    }
    return matcher;
}

enum { UNWANTED = -2 };

const char *with_call_letters(struct arena *arena, struct word name) {
    struct text text = text_in(arena);
    for (const char *c = name.text, *start = c; c <= word_end(name); c++) {
        if (c < word_end(name) && !strchr(":(,)", *c))
            continue;
        text_printf(&text, "%s%.*s%.*s", c < word_end(name) && *c == ':' ? "x" : "",
                    (int)(c - start), start, c < word_end(name), c);
        start = c + 1;
    }
    return text.bytes;
}

/* The column, or UNWANTED if the circuit has it but it isn't asked for, or NOT_FOUND. */
static int find_column(const struct matcher *matcher, struct vector_name name) {
    int kind = name.kind == CURRENT, renamed = names_find(&matcher->ours[kind], name.name);
    if (matcher->columns[kind].count && renamed != NOT_FOUND)
        return matcher->columns[kind].items[renamed];
    int index = kind ? circuit_find_element(matcher->circuit, name.name)
                     : circuit_find_node(matcher->circuit, name.name);
    if (index == NOT_FOUND && word_contains(name.name, ":"))
        index = (kind ? circuit_find_element : circuit_find_node)(
            matcher->circuit, word_of(with_call_letters(matcher->arena, name.name)));
    if (index == NOT_FOUND && kind && word_starts_with(name.name, "e")) {
        /* For PSpice, the source b1 is written as eb1: e.x1.eb1 is b.x1.b1. */
        char *own = word_copy(matcher->arena, name.name),
             *last = strrchr(own, '.') ? strrchr(own, '.') + 1 : own;
        if (last[0] != 'e' || last[1] != 'b')
            return NOT_FOUND;
        memmove(last, last + 1, strlen(last));
        own[0] = 'b';
        return find_column(matcher, (struct vector_name){CURRENT, word_of(own)});
    }
    if (index == NOT_FOUND && kind && name.name.length > 1 && name.name.text[0] == 'b') {
        /* A behavioural inductor l1 is written as the source bl1: b.x1.bl1 is l.x1.l1. */
        char *own = word_copy(matcher->arena, name.name),
             *last = strrchr(own, '.') ? strrchr(own, '.') + 1 : own;
        if (last[0] != 'b' || last[1] != 'l')
            return NOT_FOUND; /* such as be1, the idle source that ngspice puts behind e1 */
        memmove(last, last + 1, strlen(last));
        own[0] = 'l';
        index = circuit_find_element(matcher->circuit, word_of(own));
    }
    return index == NOT_FOUND                ? NOT_FOUND
           : matcher->column_of[kind][index] ? matcher->column_of[kind][index] - 1
                                             : UNWANTED;
}

static int transfer_column(struct word name, const signal_vector *signals) {
    int index = word_contains(name, "transfer_function")  ? TRANSFER_GAIN
                : word_contains(name, "input_impedance")  ? TRANSFER_INPUT_RESISTANCE
                : word_contains(name, "output_impedance") ? TRANSFER_OUTPUT_RESISTANCE
                                                          : NOT_FOUND;
    return index < signals->count ? index : NOT_FOUND;
}

static bool names_axis(struct word name, const struct circuit *circuit,
                       const struct analysis *analysis) {
    struct word inner = parse_name(name).name;
    if (analysis->kind == ANALYSIS_DC)
        return word_in(inner, "v-sweep i-sweep res-sweep temp-sweep") ||
               (analysis->sweep_count && word_is(name, analysis->sweeps[0].name) &&
                circuit_find_node(circuit, name) == NOT_FOUND);
    return word_is(name, axis_name(analysis, 0)) ||
           (word_in(name, analysis->kind == ANALYSIS_TRAN ? "t" : "freq freq. f hertz") &&
            circuit_find_node(circuit, name) == NOT_FOUND);
}

/* Columns that place a row, rather than hold a result. */
static bool is_bookkeeping(const struct circuit *circuit, const struct analysis *analysis,
                           struct word name) {
    EACH(override, circuit->variant->overrides)
        if (word_is(name, override->name))
            return true;
    return word_in(name, "index stepnum time") || word_ends_with(parse_name(name).name, "sweep") ||
           (analysis->sweep_count > 1 && word_is(name, analysis->sweeps[1].name));
}

static void copy_rows(struct table *table, const struct dataset *dataset, const double *numbers,
                      const int *source_of, int axis) {
    size_t width = (size_t)dataset->width, stride = width * (size_t)dataset->names.count;
    for (size_t row = 0; row < dataset->rows; row++) {
        const double *from = numbers + row * stride;
        double *to = table_add_row(table);
        if (!to)
            return;
        for (int i = 0; i < table->axes; i++)
            *to++ = i == 0 && axis != NOT_FOUND ? from[width * (size_t)axis] : NAN;
        for (int column = 0; column < table->columns; column++)
            for (size_t part = 0; part < (size_t)table->width; part++)
                *to++ = source_of[column] == NOT_FOUND ? NAN
                        : part < width ? from[width * (size_t)source_of[column] + part]
                                       : 0;
    }
}

static struct alignment alignment_of(struct job *job, struct arena *arena,
                                     const struct dataset *dataset, const struct analysis *analysis,
                                     int columns) {
    struct table table = table_create(job, arena, analysis, columns);
    return (struct alignment){.table = table,
                              .roundings = table,
                              .relative_rounding = dataset->relative_rounding,
                              .is_present = NEW_ARRAY(arena, bool, columns),
                              .axis = NOT_FOUND};
}

static void fill_alignment(struct alignment *out, const struct dataset *dataset,
                           const int *source_of) {
    copy_rows(&out->table, dataset, dataset->numbers, source_of, out->axis);
    if (dataset->roundings)
        copy_rows(&out->roundings, dataset, dataset->roundings, source_of, out->axis);
}

struct alignment dataset_select(struct job *job, struct arena *arena, const struct dataset *dataset,
                                const struct analysis *analysis, int axis,
                                const int_vector *columns) {
    struct alignment out = alignment_of(job, arena, dataset, analysis, columns->count);
    out.axis = axis;
    memset(out.is_present, true, (size_t)columns->count);
    fill_alignment(&out, dataset, columns->items);
    return out;
}

bool dataset_align(struct alignment *out, struct job *job, struct arena *arena,
                   const struct dataset *dataset, const struct circuit *circuit,
                   const struct analysis *analysis, const signal_vector *signals) {
    int errors = job->error_count, *source_of = NEW_ARRAY(arena, int, signals->count);
    struct matcher matcher = matcher_create(arena, circuit, signals);
    *out = alignment_of(job, arena, dataset, analysis, signals->count);
    if (analysis->results) {
        align_named_vectors(out, arena, dataset, circuit, analysis, signals);
        return job->error_count == errors;
    }
    memset(source_of, NOT_FOUND, (size_t)signals->count * sizeof *source_of);
    for (int i = 0; i < dataset->names.count; i++) {
        struct word text = word_of(dataset->names.items[i]);
        struct vector_name name = parse_name(text);
        if (out->table.axes && names_axis(text, circuit, analysis)) { /* wrdata repeats it */
            out->axis = out->axis == NOT_FOUND ? i : out->axis;
            continue;
        }
        int asked = names_find(&matcher.ours[OTHER], word_contains(text, "(@") ? name.name : text);
        ASSUME(asked == NOT_FOUND || matcher.columns[OTHER].items);
        int column = analysis->kind == ANALYSIS_TF ? transfer_column(text, signals)
                     : asked != NOT_FOUND          ? matcher.columns[OTHER].items[asked]
                     : name.kind == OTHER          ? UNWANTED
                                                   : find_column(&matcher, name);
        if (column >= 0 && !out->is_present[column])
            source_of[column] = i, out->is_present[column] = true;
        else if (column >= 0 || is_bookkeeping(circuit, analysis, text) ||
                 (name.kind == VOLTAGE && (column == UNWANTED || is_inner_node(name.name))))
            continue;
        else if (name.kind == VOLTAGE && (!dataset->is_table || word_starts_with(text, "v(")))
            PUSH(arena, out->strangers, word_copy(arena, name.name));
        else
            PUSH(arena, out->others,
                 (struct other_column){i, name.kind == CURRENT
                                              ? format_string(arena, "i(%.*s)", WORD(name.name))
                                              : text.text});
    }
    fill_alignment(out, dataset, source_of);
    return job->error_count == errors;
}
