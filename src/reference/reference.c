#include "reference/pairing.h"

struct reference reference_open(struct job *job, struct reference_feed *feed, const struct run *run,
                                struct run_place place) {
    struct reference reference = {.source = feed->source, .origin = feed->origin, .run = run};
    reference.is_open = feed->origin == FROM_FILE ? pair_with_stored(&reference, job, feed)
                        : feed->origin == FROM_OTHER_DECK
                            ? pair_with_other_deck(&reference, job, feed, place)
                            : ngspice_prepare(&reference.ngspice, job, run->arena,
                                              feed->source->ngspice, run, false);
    return reference;
}

static bool runs_ngspice(const struct reference *reference) {
    return reference->is_open && reference->origin != FROM_FILE;
}

void reference_ask_for(struct reference *reference, struct job *job, const signal_vector *signals) {
    if (reference->is_open && reference->origin == FROM_SAME_DECK)
        reference->is_open = ngspice_ask_for(&reference->ngspice, job, signals);
}

void reference_start(struct reference *reference, struct job *job,
                     struct reference_settings settings) {
    if (!runs_ngspice(reference))
        return;
    reference->settings = settings;
    reference->deck = ngspice_deck_for(&reference->ngspice, settings);
    ngspice_start(&reference->ngspice, job, reference->deck);
}

void reference_abandon(struct reference *reference) {
    if (runs_ngspice(reference))
        worker_abandon(reference->source->ngspice.worker);
}

/* Where ngspice fails to converge, it is asked in other ways. */
static bool await_ngspice(struct reference_results *out, struct reference *reference,
                          struct job *job) {
    struct arena *arena = reference->run->arena;
    struct job first_attempt = job_trial(job);
    struct ngspice_results results, again;
    struct ngspice_deck deck = reference->deck;
    bool ok = ngspice_finish(&results, &reference->ngspice, &first_attempt, arena),
         may_retry = results.may_retry;
    bool is_authors = reference->settings.is_authors;
    while ((ok ? results.took_fallback : may_retry) && !is_authors &&
           reference->settings.method != BY_EULER &&
           reference->settings.variation + 1 < REFERENCE_VARIATIONS) {
        struct job attempt = job_trial(job);
        reference->settings.variation++;
        reference_start(reference, &attempt, reference->settings);
        if (ngspice_finish(&again, &reference->ngspice, &attempt, arena) &&
            (!ok || !again.took_fallback))
            results = again, deck = reference->deck, ok = true;
        may_retry = again.may_retry;
    }
    if (!ok)
        job_adopt(job, &first_attempt);
    *out = (struct reference_results){
        .dataset = results.dataset,
        .options =
            deck.search ? format_string(arena, "%s; %s", deck.options, deck.search) : deck.options,
        .card = deck.card,
        .took_fallback = results.took_fallback,
        .is_authors = is_authors,
        .has_begun = results.has_begun,
        .may_retry = results.may_retry};
    return ok;
}

/* Of the same circuit as the reference's, another analysis. */
static bool ask_ngspice(struct alignment *out, const struct reference *like, struct job *job,
                        const struct run *run, const signal_vector *signals) {
    struct reference reference = {
        .source = like->source, .origin = like->origin, .run = like->run, .is_open = true};
    struct reference_results results;
    struct arena *arena = like->run->arena;
    if (!ngspice_prepare(&reference.ngspice, job, arena, like->source->ngspice, run, false))
        return false;
    reference_start(&reference, job, (struct reference_settings){0});
    return await_ngspice(&results, &reference, job) &&
           dataset_align(out, job, arena, &results.dataset, like->run->network->circuit,
                         run->analysis, signals);
}

/* ngspice gives 1e20 as the output resistance of a current. It is the input resistance at that
 * source, which ngspice gets right, so it is asked for that. */
static bool mend_output_resistance(struct alignment *aligned, const struct reference *reference,
                                   struct job *job, const signal_vector *signals) {
    struct run run = *reference->ngspice.run;
    struct analysis turned = *run.analysis;
    struct alignment seen;
    if (turned.kind != ANALYSIS_TF || turned.output->inputs.items[0].kind != INPUT_CURRENT ||
        !reference->source->ngspice.version->lacks_output_resistance)
        return true;
    turned.input = turned.output->inputs.items[0].first;
    turned.card = NULL;
    run.analysis = &turned;
    if (!ask_ngspice(&seen, reference, job, &run, signals))
        return false;
    table_values(&aligned->table, 0)[TRANSFER_OUTPUT_RESISTANCE] =
        table_values(&seen.table, 0)[TRANSFER_INPUT_RESISTANCE];
    return true;
}

/* A quantity that this ngspice lacks spoils its run, so then it is asked for none. */
static bool await_answer(struct reference_results *out, struct reference *reference,
                         struct job *job, const signal_vector *signals) {
    signal_vector plain = {0};
    const char *cards = text_string(&reference->ngspice.circuit.text);
    if (reference->origin != FROM_SAME_DECK || !strstr(cards, "\n.save @"))
        return await_ngspice(out, reference, job);
    struct job trial = job_trial(job);
    struct reference_settings settings = reference->settings;
    if (await_ngspice(out, reference, &trial))
        return true;
    EACH(signal, *signals)
        if (signal->kind != SIGNAL_OUTPUT)
            PUSH(reference->run->arena, plain, *signal);
    if (!ngspice_prepare(&reference->ngspice, job, reference->run->arena,
                         reference->source->ngspice, reference->run, false) ||
        !ngspice_ask_for(&reference->ngspice, job, &plain))
        return false;
    reference_start(reference, job, settings);
    return await_ngspice(out, reference, job);
}

bool reference_finish(struct reference_results *out, struct reference *reference, struct job *job,
                      const signal_vector *signals) {
    const struct run *run = reference->run;
    *out = (struct reference_results){.dataset = reference->stored};
    if (!reference->is_open ||
        (runs_ngspice(reference) && !await_answer(out, reference, job, signals)))
        return false;
    if (runs_ngspice(reference) && run->analysis->kind == ANALYSIS_NOISE)
        out->amendments = amend_noise(&out->dataset, run->arena, &reference->ngspice);
    return dataset_align(&out->aligned, job, run->arena, &out->dataset, run->network->circuit,
                         run->analysis, signals) &&
           (!runs_ngspice(reference) ||
            mend_output_resistance(&out->aligned, reference, job, signals));
}

bool reference_operating_point(struct alignment *out, const struct reference *reference,
                               struct job *job, const signal_vector *signals) {
    struct arena *arena = reference->run->arena;
    struct run *run =
        runs_ngspice(reference)
            ? run_prepare(job, arena, reference->ngspice.run->network, NEW(arena, struct analysis))
            : NULL;
    return run && ask_ngspice(out, reference, job, run, signals);
}

void describe_reference(struct analysis_outcome *outcome, struct job *job,
                        const struct reference *reference,
                        const struct reference_results *results) {
    const char *path = reference->source->path;
    outcome->reference_source = path;
    if (!runs_ngspice(reference))
        return;
    const char *version = reference->source->ngspice.version->name;
    outcome->reference_source = path ? format_string(job->arena, "%s on %s", version, path)
                                     : arena_copy_string(job->arena, version);
    outcome->reference_options =
        arena_copy_string(job->arena, results ? results->options : reference->deck.options);
    outcome->reference_card =
        arena_copy_string(job->arena, results ? results->card : reference->deck.card);
    struct source *sources =
        reference->other_run ? reference->source->other_deck->sources : job->sources;
    EACH(rewrite, reference->ngspice.circuit.rewrites)
        PUSH(job->arena, outcome->rewrites,
             (struct rewrite_outcome){source_place(sources, rewrite->at),
                                      arena_copy_string(job->arena, rewrite->reason),
                                      arena_copy_string(job->arena, rewrite->text),
                                      rewrite->card && rewrite->card->kind != CARD_IC});
}
