/* The bin of a binned model that a transistor's size falls in, chosen as ngspice chooses. */
#include "circuit/scope.h"

#include <math.h>

struct interval {
    double low, high;
};

struct search {
    struct builder *builder;
    struct scope *scope; /* of the bins */
    struct binding *last_bin;
    struct interval lengths, widths; /* that the bins cover between them */
    bool failed;
};

/* A size within a nanometre of a bin's edge is in it. */
static bool holds(struct interval interval, double size) {
    const double slack = 1e-9;
    return (size > interval.low && size < interval.high) || fabs(size - interval.low) < slack ||
           fabs(size - interval.high) < slack;
}

static struct interval read_interval(struct search *search, struct expr *const *limits,
                                     struct interval *covered) {
    double value[2];
    for (int i = 0; i < 2; i++)
        if (!expr_literal(&value[i], limits[i]))
            search->failed |= !evaluate(&value[i], search->builder, search->scope, limits[i]);
    *covered = (struct interval){fmin(covered->low, value[0]), fmax(covered->high, value[1])};
    return (struct interval){value[0], value[1]};
}

static struct binding *find_bin(struct search *search, double length, double width) {
    struct builder *builder = search->builder;
    struct binding *found = NULL;
    for (struct binding *bin = search->last_bin; bin && !search->failed; bin = bin->earlier) {
        if (!branch_is_taken(builder, search->scope, bin->branch))
            continue;
        const struct bin_range *range = bin_range(builder->job, builder->deck, bin);
        search->failed |= !range;
        if (!range || !range->length[0] || !range->length[1] || !range->width[0] ||
            !range->width[1])
            continue;
        struct interval lengths = read_interval(search, range->length, &search->lengths),
                        widths = read_interval(search, range->width, &search->widths);
        if (!holds(lengths, length) || !holds(widths, width))
            continue;
        mark_used(builder, bin->id);
        if (!found || !builder->deck->options->version.last_bin_wins)
            found = bin;
    }
    return found;
}

static void report_no_bin(struct search *search, struct word family, double length, double width,
                          bool is_per_finger) {
    struct job *job = search->builder->job;
    double scale = search->builder->circuit->options.scale;
    if (search->lengths.low > search->lengths.high) {
        job_error(job, "no-bin", family.text,
                  "no bin of model '%.*s' has all of lmin, lmax, wmin and wmax", WORD(family));
        return;
    }
    bool is_in_gap = holds(search->lengths, length) && holds(search->widths, width);
    job_error(job, "no-bin", family.text,
              "no bin of model '%.*s' fits a length of %g m and a width of %g m%s: the bins have "
              "lengths from %g to %g m and widths from %g to %g m%s",
              WORD(family), length, width, is_per_finger ? " for each finger" : "",
              search->lengths.low, search->lengths.high, search->widths.low, search->widths.high,
              is_in_gap ? ", with gaps" : "");
    if (scale != 1 && length < 1e-3 * search->lengths.low)
        job_hint(job, "sizes are multiplied by .option scale=%g: write them without a 'u'", scale);
    else if (scale == 1 && length > 1e3 * search->lengths.high)
        job_hint(job, "sizes are in metres: write them with a 'u', or set .option scale=1u");
    else if (!is_per_finger && width > search->widths.high)
        job_hint(job, "divide a wide transistor into fingers with nf=, or into copies with m=");
}

struct card *choose_bin(struct builder *builder, struct scope *scope, struct word family,
                        const setting_vector *instance) {
    struct circuit *circuit = builder->circuit;
    if (!setting_find(instance, "l") || !setting_find(instance, "w")) {
        job_error(builder->job, "no-bin", family.text,
                  "'%.*s' is a binned model, so its transistor needs both l= and w=", WORD(family));
        return NULL;
    }
    struct search search = {builder,
                            scope,
                            bindings_find(&scope->definition->bins, family),
                            {INFINITY, -INFINITY},
                            {INFINITY, -INFINITY},
                            false};
    double length = circuit->options.scale * setting_or(instance, "l", 0),
           width = circuit->options.scale * setting_or(instance, "w", 0),
           fingers = circuit->options.bin_width == BIN_BY_WHOLE_WIDTH
                         ? 1
                         : fmax(setting_or(instance, "nf", 1), 1);
    struct binding *bin = find_bin(&search, length, width / fingers);
    if (!bin && !search.failed)
        report_no_bin(&search, family, length, width / fingers, fingers > 1);
    if (!bin || search.failed)
        return NULL;
    if (fingers > 1 && circuit->options.bin_width == BIN_BY_DEFAULT && !circuit->binned_by_finger &&
        find_bin(&search, length, width) != bin) {
        circuit->binned_by_finger = family.text;
        job_note(builder->job, "bin-by-finger", family.text,
                 "the bin is chosen by the width of one finger, as ngspice does with "
                 "ngbehavior=hsa; without that it goes by the whole width, and gets another");
        job_hint(builder->job, ".option wnflag=1 chooses by finger, and wnflag=0 by the whole");
    }
    return bin->card;
}
