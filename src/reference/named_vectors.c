/* The reference's vectors of .noise, .pz and .sens, lined up with our results. */
#include "reference/dataset.h"

#include "analysis/named_results.h"
#include "base/assume.h"
#include "writer/writer.h"

#include <math.h>

struct aligner {
    struct arena *arena;
    const struct dataset *dataset;
    const struct circuit *circuit;
    const struct analysis *analysis;
    int *source_of; /* by result: its vector, or NOT_FOUND */
    struct names known;
    int_vector result_of; /* by known name */
};

static double complex value_at(const struct dataset *dataset, size_t row, int vector) {
    return value_in(dataset->numbers + row * (size_t)dataset->names.count * (size_t)dataset->width,
                    dataset->width, vector);
}

struct word plain_vector_name(struct arena *arena, const char *vector) {
    static const char *const prefixes[] = {"onoise_total.", "inoise_total.", "onoise."};
    struct word name = word_of(vector);
    if ((word_starts_with(name, "v(") || word_starts_with(name, "i(")) && word_ends_with(name, ")"))
        name = (struct word){name.text + 2, name.length - 3};
    if (word_in(name, "onoise inoise"))
        return word_of(format_string(arena, "%.*s_spectrum", WORD(name)));
    char *copy = word_copy(arena, name);
    for (int i = 0; i < COUNT_OF(prefixes); i++)
        if (word_starts_with(name, prefixes[i]))
            copy[strlen(prefixes[i]) - 1] = '_';
    return word_of(copy);
}

static int result_named(const struct aligner *aligner, struct word name) {
    int number = names_find(&aligner->known, name);
    ASSUME(number == NOT_FOUND || aligner->result_of.items);
    return number == NOT_FOUND ? NOT_FOUND : aligner->result_of.items[number];
}

static void pair_by_name(struct aligner *aligner) {
    const struct named_results *results = aligner->analysis->results;
    struct text name = text_in(aligner->arena);
    for (int i = 0; i < results->list.count; i++) {
        const struct result *result = &results->list.items[i];
        text_truncate(&name, 0);
        text_add(&name, result->prefix);
        if (result->element != NO_ELEMENT)
            text_add_ngspice_name(&name, aligner->circuit->deck,
                                  element_name(aligner->circuit, result->element));
        text_add(&name, result->suffix);
        if (names_intern(aligner->arena, &aligner->known, text_word(&name)) ==
            aligner->result_of.count)
            PUSH(aligner->arena, aligner->result_of, i);
    }
    for (int i = 0; i < aligner->dataset->names.count; i++) {
        int result = result_named(
            aligner, plain_vector_name(aligner->arena, aligner->dataset->names.items[i]));
        if (result != NOT_FOUND && aligner->source_of[result] == NOT_FOUND)
            aligner->source_of[result] = i;
    }
}

/* The nearest two roots of a kind pair up first, as long as they are nearer to each other than to
 * the origin. Those of the reference that are left are strangers. */
static void pair_roots(struct aligner *aligner, string_vector *strangers) {
    const struct named_results *results = aligner->analysis->results;
    const struct dataset *dataset = aligner->dataset;
    const double complex *ours = (const double complex *)results->known;
    bool *is_paired = NEW_ARRAY(aligner->arena, bool, dataset->names.count);
    for (;;) {
        int best = NOT_FOUND, best_vector = NOT_FOUND;
        double least = INFINITY;
        for (int vector = 0; vector < dataset->names.count; vector++)
            for (int i = 0; i < results->list.count && !is_paired[vector]; i++) {
                double distance = cabs(ours[i] - value_at(dataset, 0, vector));
                if (aligner->source_of[i] == NOT_FOUND && distance < least &&
                    (distance < cabs(ours[i]) || ours[i] == 0) &&
                    strstr(dataset->names.items[vector], results->list.items[i].prefix))
                    least = distance, best = i, best_vector = vector;
            }
        if (best == NOT_FOUND)
            break;
        aligner->source_of[best] = best_vector;
        is_paired[best_vector] = true;
    }
    for (int vector = 0; vector < dataset->names.count; vector++)
        if (!is_paired[vector] && !strstr(dataset->names.items[vector], "frequency"))
            PUSH(aligner->arena, *strangers,
                 format_string(aligner->arena, "%s at %.7g%+.7gj",
                               strstr(dataset->names.items[vector], "pole") ? "pole" : "zero",
                               creal(value_at(dataset, 0, vector)),
                               cimag(value_at(dataset, 0, vector))));
}

/* From `row` on; the number of rows if it has none at that frequency. */
static size_t row_at(const struct dataset *dataset, size_t row, int axis, double frequency) {
    while (row < dataset->rows &&
           !(axis != NOT_FOUND && fabs(creal(value_at(dataset, row, axis)) / frequency - 1) <=
                                      1e-8 + dataset->relative_rounding))
        row++;
    return row;
}

static void fill_rows(struct alignment *out, const struct aligner *aligner,
                      const signal_vector *signals) {
    const struct analysis *analysis = aligner->analysis;
    const struct dataset *dataset = aligner->dataset;
    size_t width = (size_t)out->table.width, size = width * sizeof(double), row = 0;

    double *all = NEW_ARRAY(aligner->arena, double, width *(size_t)analysis->results->list.count);
    for (int point = 0; point < (out->table.axes ? analysis->frequencies.count : 1); point++) {
        double *numbers = table_add_row(&out->table);
        if (!numbers)
            return;
        if (out->table.axes) {
            *numbers++ = grid_value(&analysis->frequencies, point);
            row = row_at(dataset, row, out->axis, numbers[-1]);
        }
        for (size_t i = 0; i < (size_t)analysis->results->list.count; i++) {
            double complex value = row < dataset->rows && aligner->source_of[i] != NOT_FOUND
                                       ? value_at(dataset, row, aligner->source_of[i])
                                       : NAN;
            memcpy(all + width * i, &value, size);
        }

        for (size_t i = 0; i < (size_t)signals->count; i++) {
            size_t result = (size_t)(signals->items[i].index - analysis->results->first_signal);
            memcpy(numbers + width * i, all + width * result, size);
            out->is_present[i] = aligner->source_of[result] != NOT_FOUND && row < dataset->rows;
        }
    }
}

void align_named_vectors(struct alignment *out, struct arena *arena, const struct dataset *dataset,
                         const struct circuit *circuit, const struct analysis *analysis,
                         const signal_vector *signals) {
    int count = analysis->results->list.count;
    struct aligner aligner = {.arena = arena,
                              .dataset = dataset,
                              .circuit = circuit,
                              .analysis = analysis,
                              .source_of = NEW_ARRAY(arena, int, count)};
    memset(aligner.source_of, NOT_FOUND, (size_t)count * sizeof(int));
    if (analysis->kind != ANALYSIS_PZ)
        pair_by_name(&aligner);
    else if (dataset->rows)
        pair_roots(&aligner, &out->strangers);
    for (int i = 0; i < dataset->names.count; i++)
        if (same_string(dataset->names.items[i], "frequency"))
            out->axis = i;
    fill_rows(out, &aligner, signals);
}
