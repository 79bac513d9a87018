#include "reference/fitting.h"

#include "analysis/outputs.h"
#include "outcome/outcome.h"
#include "reference/stored.h"

#include <stdlib.h>

/* Those of a script's first wrdata, or else of .print; none if the deck names none. */
static string_vector outputs_of(struct job *job, const struct run *run) {
    struct circuit *circuit = (struct circuit *)run->network->circuit;
    string_vector names = {0};
    EACH_NOTABLE(card, circuit->deck) {
        struct word rest = card_text(card);
        if (!card->in_script || !word_is(word_take(&rest), "wrdata"))
            continue;
        word_take(&rest); /* the file */
        while (word_trim(rest).length)
            PUSH(job->arena, names, word_copy(job->arena, word_take(&rest)));
        return names;
    }
    struct job quiet = job_trial(job);
    struct selection printed =
        selection_create(run->arena, circuit, run->analysis, (signal_vector){0});
    column_vector columns = requested_columns(&quiet, circuit, &printed);
    EACH(column, columns)
        PUSH(job->arena, names,
             column->label
                 ? arena_copy_string(job->arena, column->label)
                 : signal_label(job->arena, circuit, printed.signals.items[column->signal]));
    return names;
}

/* One way to lay the outputs out. */
struct layout {
    bool has_index, repeats_axis, has_two_parts;
};

static string_vector names_in(struct arena *arena, struct layout layout, const char *axis,
                              const string_vector *outputs) {
    string_vector names = {0};
    if (layout.has_index)
        PUSH(arena, names, "index");
    EACH(output, *outputs) {
        bool is_phasor = word_starts_with(word_of(*output), "v(") ||
                         word_starts_with(word_of(*output), "i(") || !strchr(*output, '(');
        if (axis && (layout.repeats_axis || output == outputs->items))
            PUSH(arena, names, axis);
        for (int part = 0; part <= (layout.has_two_parts && is_phasor); part++)
            PUSH(arena, names, *output);
    }
    return names;
}

/* Whether the columns that the names make an axis or an index hold one. */
static bool fits(const struct dataset *dataset, const string_vector *names, const char *axis) {
    size_t count = (size_t)names->count, first_axis = count;
    const double *last = dataset->numbers + (dataset->rows - 1) * count;
    for (size_t i = 0; i < count && names->count == dataset->names.count; i++) {
        bool is_axis = axis && same_string(names->items[i], axis);
        first_axis = is_axis && first_axis == count ? i : first_axis;
        if (is_axis
                ? last[i] != last[first_axis]
                : same_string(names->items[i], "index") && last[i] != (double)(dataset->rows - 1))
            return false;
    }
    return names->count == dataset->names.count;
}

/* --map 2=v(out) names a column by its place. The first is then the axis. */
static string_vector names_by_map(struct arena *arena, int count, const char *axis,
                                  const string_vector *map) {
    string_vector names = {0};
    for (int column = 1; column <= count; column++) {
        const char *name = column == 1 && axis ? axis : format_string(arena, "column %d", column);
        for (int i = 0; i + 1 < map->count; i += 2)
            name = strtol(map->items[i], NULL, 10) == column ? map->items[i + 1] : name;
        PUSH(arena, names, name);
    }
    return names;
}

static void name_columns(dataset_vector *out, struct job *job, struct dataset dataset,
                         const char *path, const string_vector *map, const struct run *run) {
    enum { LAYOUTS = 8 };
    const struct analysis *analysis = run->analysis;
    const char *axis = analysis->kind == ANALYSIS_DC ? "v-sweep"
                       : axis_count(analysis)        ? axis_name(analysis, 0)
                                                     : NULL;
    string_vector outputs = outputs_of(job, run);
    for (int i = 0; i < LAYOUTS; i++) {
        struct layout layout = {i & 4, i & 2, i & 1};
        string_vector names = map->count ? names_by_map(job->arena, dataset.names.count, axis, map)
                                         : names_in(job->arena, layout, axis, &outputs);
        if ((layout.has_two_parts && analysis->kind != ANALYSIS_AC) ||
            !fits(&dataset, &names, axis))
            continue;
        dataset.names = names;
        add_columns(out, job->arena, dataset);
        if (!map->count)
            job_note(job, "unnamed-columns", NULL,
                     "%s has no header, so its columns are taken as: %s", path,
                     list_some(job->arena, &names));
        return;
    }
    job_fail(job, SNA_NO_REFERENCE, "reference-failed", NULL,
             "%s has no header, and its %d columns are not those of the deck's .print, which names "
             "%d outputs",
             path, dataset.names.count, outputs.count);
    job_hint(job, "add a header, or name the columns by their place, as in --map '2=v(out)'");
}

struct ranked_step {
    const struct variant *variant;
    const int *periods; /* by override: after how many variants its value first changes */
    int index;
};

/* What changes the most slowly counts first. */
static int by_values(const void *a, const void *b) {
    const struct ranked_step *first = a, *second = b;
    int order = 0, slowest = 0;
    for (int i = 0; i < first->variant->overrides.count; i++) {
        double x = first->variant->overrides.items[i].value,
               y = second->variant->overrides.items[i].value;
        if (x != y && first->periods[i] > slowest)
            slowest = first->periods[i], order = x < y ? -1 : 1;
    }
    return order ? order : first->index - second->index;
}

/* NULL if the deck's order is the sorted one, or its variants are not all steps. */
static struct ranked_step *sorted_steps(struct arena *arena, const struct plan *plan) {
    const struct variant *variants = plan->variants.items;
    int count = plan->variants.count, *periods = NEW_ARRAY(arena, int, variants[0].overrides.count);
    struct ranked_step *steps = NEW_ARRAY(arena, struct ranked_step, count);
    bool is_sorted = true;
    for (int i = count - 1; i >= 0; i--) {
        if (variants[i].only || variants[i].overrides.count != variants[0].overrides.count)
            return NULL;
        for (int k = 0; k < variants[0].overrides.count; k++)
            periods[k] =
                variants[i].overrides.items[k].value != variants[0].overrides.items[k].value
                    ? i
                    : periods[k];
        steps[i] = (struct ranked_step){&variants[i], periods, i};
    }
    qsort(steps, (size_t)count, sizeof *steps, by_values);
    for (int i = 0; i < count; i++)
        is_sorted &= steps[i].index == i;
    return is_sorted ? NULL : steps;
}

/* A stepped DC sweep comes as one table. */
static dataset_vector split_evenly(struct arena *arena, struct dataset dataset, int count) {
    dataset_vector parts = {0};
    dataset.rows /= (size_t)count;
    size_t size = dataset.rows * (size_t)dataset.names.count * (size_t)dataset.width;
    for (int i = 0; i < count; i++) {
        PUSH(arena, parts, dataset);
        dataset.numbers += size;
        dataset.roundings = dataset.roundings ? dataset.roundings + size : NULL;
    }
    return parts;
}

static void follow_order_of_steps(dataset_vector *runs, struct job *job, const char *path,
                                  const struct run *run) {
    struct job quiet = job_trial(job);
    struct plan plan = plan_read(&quiet, run->network->circuit->deck);
    int count = plan.variants.count;
    const struct ranked_step *steps = sorted_steps(job->arena, &plan);
    dataset_vector sorted = steps && runs->count == 1 && runs->items[0].rows % (size_t)count == 0 &&
                                    runs->items[0].kind != ANALYSIS_TRAN &&
                                    runs->items[0].kind != ANALYSIS_AC
                                ? split_evenly(job->arena, runs->items[0], count)
                                : *runs;
    if (!steps || sorted.count != count)
        return;
    *runs = (dataset_vector){NEW_ARRAY(job->arena, struct dataset, count), count, count};
    for (int i = 0; i < count; i++)
        runs->items[steps[i].index] = sorted.items[i];
    job_note(job, "sorted-steps", NULL,
             "the runs in %s are taken to be in rising order of the stepped values, as LTspice "
             "runs them",
             path);
}

dataset_vector fit_to_deck(struct job *job, const dataset_vector *stored, const char *path,
                           const string_vector *map, const struct run *run) {
    dataset_vector fitted = {0};
    EACH(dataset, *stored)
        if (dataset->kind == UNNAMED_COLUMNS)
            name_columns(&fitted, job, *dataset, path, map, run);
        else
            PUSH(job->arena, fitted, *dataset);
    if (fitted.count && fitted.items[0].has_sorted_steps)
        follow_order_of_steps(&fitted, job, path, run);
    return fitted;
}
