#include "convert/convert.h"

#include "check/batch.h"
#include "check/library_items.h"
#include "library/bench.h"
#include "library/families.h"
#include "script/script.h"

struct tally {
    int analyses, signals, rewrites;
};

static void add_up(struct tally *tally, const struct deck_outcome *outcome) {
    EACH(analysis, outcome->analyses) {
        tally->analyses += analysis->compared > 0;
        tally->signals += analysis->compared;
        EACH(rewrite, analysis->rewrites)
            tally->rewrites += rewrite->is_of_circuit;
    }
}

/* The general bench asks nothing of a part, and both texts get the same. */
static void verify_part(struct tally *tally, struct job *job, const struct item *item,
                        struct deck *converted, struct check_settings settings) {
    struct job other = job_trial(job);
    struct deck_outcome outcome = {.job = job};
    struct library_part part;
    if (!part_open(&part, job, item->deck, item->card,
                   declaration_of(job->arena, &item->declarations,
                                  item->subckt ? item->subckt : item->model)))
        return;
    bench_pins(&part);
    const char *cards = part.benches.items[0].text;
    struct deck *bench = bench_deck(job, item->deck, cards);
    if (bench && (settings.reference.other_deck = bench_deck(&other, converted, cards)))
        check_deck(&outcome, bench, &settings);
    add_up(tally, &outcome);
}

static void verify_library(struct tally *tally, struct job *job, struct deck *library,
                           struct deck *converted, struct check_settings settings) {
    struct job reading = job_trial(job);
    struct item whole = {.path = library->path,
                         .is_read = true,
                         .deck = library,
                         .reading = &reading,
                         .includes = ""};
    item_vector items = {0};
    add_library_items(&items, &(struct librarian){.job = &reading, .options = library->options},
                      whole);
    EACH(item, items) {
        struct job own = job_trial(job);
        if (item->kind != ITEM_BENCH || item->corner)
            continue;
        own.path = format_string(job->arena, "%s (%s)", library->path,
                                 item->subckt ? item->subckt : item->model);
        verify_part(tally, &own, item, converted, settings);
        job_adopt(job, &own);
    }
}

void verify_conversion(struct job *job, struct deck *deck, const struct text *converted,
                       enum dialect target, struct check_settings settings) {
    struct deck_options *options = NEW(job->arena, struct deck_options);
    struct job reading = job_trial(job);
    struct tally tally = {0};
    options->version = deck->options->version;
    settings.reference.path = reading.path = "<converted>";
    settings.reference.other_deck =
        deck_read_text(&reading, reading.path, text_word(converted), options, NULL);
    if (reading.error_count) {
        job_adopt(job, &reading);
    } else if (deck_is_library(deck)) {
        verify_library(&tally, job, deck, settings.reference.other_deck, settings);
    } else {
        struct deck_outcome outcome = {.job = job};
        deck->ignores_script |= !deck_has_script(settings.reference.other_deck);
        check_deck(&outcome, deck, &settings);
        add_up(&tally, &outcome);
    }
    const char *title = dialect_rules(target)->title;
    if (job->error_count || !tally.signals) {
        job_fail(job, job->error_count ? job->verdict : SNA_NO_REFERENCE, "not-verified", NULL,
                 "the conversion is not verified");
        return;
    }
    job_note(job, "verified", NULL,
             "verified: %d signals in %d analyses of the original, solved here, match the "
             "converted deck in ngspice%s",
             tally.signals, tally.analyses,
             tally.rewrites && target == NGSPICE
                 ? format_string(job->arena, " (for which %d cards had to be rewritten once more)",
                                 tally.rewrites)
                 : "");
    if (target == LTSPICE || target == PSPICE || target == XYCE)
        job_warn(job, "partly-verified", NULL,
                 "not verified: that %s itself accepts the result and reads it alike. %s was not "
                 "run; the result was read back by our rules for its dialect",
                 title, title);
    else if (target == SPICE3)
        job_note(job, "partly-verified", NULL,
                 "not verified: that a real SPICE3 accepts the result; ngspice stood in for it");
}
