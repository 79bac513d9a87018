#include "convert/convert.h"

static bool flatten(struct translation *out, struct job *job, struct deck *deck,
                    enum dialect target) {
    if (deck_is_library(deck))
        return job_error(job, "usage", NULL,
                         "a library has no circuit to flatten; convert it without --flatten");
    struct plan plan = plan_read(job, deck);
    struct variant *variant =
        memcpy(NEW(job->arena, struct variant), &plan.variants.items[0], sizeof *variant);
    EACH(override, variant->overrides)
        if (override->kind == TARGET_PARAMETER)
            return job_unsupported(
                job, "inexpressible", override->at,
                "a flat deck has no parameter '%s' to step; convert it without --flatten",
                override->name);
    variant->overrides.count = 0;
    variant->ammeters = AMMETERS_NOWHERE;
    const struct circuit *circuit = circuit_build(job, job->arena, deck, variant);
    return circuit && write_flattened(out, job, circuit, target);
}

bool convert_deck(struct text *out, struct job *job, struct deck *deck,
                  struct conversion conversion) {
    struct translation translation = {0};
    if (deck->is_cut_short ||
        !(conversion.flattens ? flatten(&translation, job, deck, conversion.target)
                              : write_converted(&translation, job, deck, conversion.target)))
        return false;
    if (!deck->element_count && !deck_is_library(deck) && !deck->top.parameters.latest.count &&
        !deck->top.functions.latest.count)
        return job_error(job, "empty", NULL, "the deck has no elements, models or parameters");
    EACH(rewrite, translation.rewrites)
        job_note(job, "rewrite", rewrite->at, "rewritten: %s", rewrite->reason);
    *out = translation.text;
    return true;
}
