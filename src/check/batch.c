#include "check/batch.h"

#include "check/library_items.h"
#include "check/part_check.h"
#include "check/pool.h"
#include "check/review.h"
#include "reference/stored.h"

#include <math.h>

struct run_of_batch {
    struct job *job;
    struct batch *batch;
    struct check_settings settings;
    item_vector items;
    int_vector tasks; /* this shard's items */
};

/* Starts an item's bytes. */
struct envelope {
    sna_verdict verdict;
    bool is_tolerated, is_dropped;
    size_t ledger_size; /* the identities of the files that it read come next, a line each */
};

static void adopt_reading(struct job *job, const struct item *item) {
    struct job own = job_trial(job);
    EACH(diagnostic, item->reading->diagnostics) {
        if (item->kind != ITEM_DECK && !item->deck->is_cut_short && !concerns(item, diagnostic))
            continue;
        PUSH(job->arena, own.diagnostics, *diagnostic);
        own.error_count += diagnostic->severity == SEVERITY_ERROR;
        own.verdict = verdict_graver(
            own.verdict, diagnostic->severity == SEVERITY_ERROR ? diagnostic->verdict : SNA_MATCH);
    }
    job_adopt(job, &own);
    job->sources = item->reading->sources;
}

static void check_item(struct deck_outcome *outcome, const struct item *item,
                       const struct batch *batch, const struct check_settings *settings) {
    struct job *job = outcome->job;
    if (item->kind == ITEM_VANISHED) {
        job_fail(job, SNA_FAILED, "baseline-vanished", NULL,
                 "the baseline has this %s, and it is gone",
                 item->subckt  ? "subcircuit"
                 : item->model ? "model"
                               : "deck");
        hint_at_accepting(job, batch->baseline);
        return;
    }
    if (item->is_read)
        adopt_reading(job, item);
    struct deck *deck =
        item->is_read ? item->deck : deck_read(job, item->path, &batch->deck_options);
    if (item->kind == ITEM_DECK && deck)
        check_and_review(outcome, deck, *settings, recorded_deck_of(batch->baseline, outcome), NULL,
                         NULL);
    else if (item->kind == ITEM_BENCH && !job->error_count)
        check_part(outcome, item, settings, batch->baseline);
    else if (!job->error_count)
        job_error(job, "empty", NULL, "the library has no subcircuit or model to test");
}

/* A part of a library that a deck includes may rightly name what only that deck defines. */
static bool needs_its_deck(const struct item *item, const struct job *job) {
    bool lacks_names = false;
    EACH(diagnostic, job->diagnostics)
        if (diagnostic->severity == SEVERITY_ERROR &&
            !(lacks_names = word_starts_with(word_of(diagnostic->code), "unknown-")))
            return false;
    return item->is_included && item->kind == ITEM_BENCH && lacks_names;
}

static struct deck_outcome start_outcome(const struct run_of_batch *run, struct arena *arena,
                                         int index) {
    const struct item *item = &run->items.items[index];
    struct job *job = NEW(arena, struct job);
    *job = job_in(arena, item->path);
    job->limits = run->job->limits;
    job->is_cancelled = run->job->is_cancelled;
    job->ledger = NEW(arena, struct ledger);
    job->ledger->arena = arena;
    job->deadline = run->batch->timeout > 0 ? clock_seconds() + run->batch->timeout : 0;
    return (struct deck_outcome){.job = job,
                                 .path = item->path,
                                 .subckt = item->subckt,
                                 .model = item->model,
                                 .corner = item->corner,
                                 .index = index};
}

static void seal(struct text *out, const struct run_of_batch *run, struct deck_outcome *outcome) {
    struct job *job = outcome->job;
    const struct item *item = &run->items.items[outcome->index];
    int warnings = 0;
    bool is_dropped = needs_its_deck(item, job);
    EACH(diagnostic, job->diagnostics)
        warnings += diagnostic->severity == SEVERITY_WARNING;
    if (run->batch->is_strict && warnings && job->verdict == SNA_MATCH)
        job_fail(job, SNA_FAILED, "strict", NULL, "%d warning%s, and --strict allows none",
                 warnings, warnings > 1 ? "s" : "");
    if (run->batch->baseline && item->kind != ITEM_VANISHED)
        hold_to_baseline(outcome, run->batch->baseline);
    if (run->batch->baseline && !run->batch->baseline->is_since_first_release &&
        item->is_new_since_release)
        outcome->is_tolerated |=
            job->verdict != SNA_MATCH && !recorded_deck_of(run->batch->baseline, outcome);
    if (item->card && job->diagnostics.count)
        set_subject(job, 0, source_place(item->reading->sources, item->card->text));
    struct envelope envelope;
    memset(&envelope, 0, sizeof envelope);
    envelope.verdict = job->verdict, envelope.is_tolerated = outcome->is_tolerated,
    envelope.is_dropped = is_dropped && job->verdict == SNA_INVALID;
    struct text files = text_in(job->arena);
    EACH(identity, job->ledger->files.list)
        text_printf(&files, "%s\n", *identity);
    envelope.ledger_size = files.size;
    text_append(out, &envelope, sizeof envelope);
    text_add_word(out, text_word(&files));
    run->batch->serialise(out, outcome);
}

static void work(void *context, struct arena *own, void **worker, int task, struct text *out) {
    const struct run_of_batch *run = context;
    struct deck_outcome outcome = start_outcome(run, out->arena, run->tasks.items[task]);
    struct check_settings settings = run->settings;
    if (!*worker && !settings.reference.stored)
        *worker = worker_create(own, run->batch->ngspice_library);
    settings.reference.ngspice.worker = *worker;
    if (run->tasks.count == 1) {
        outcome.job->threads = run->job->threads;
        outcome.job->progress = run->job->progress;
        outcome.job->progress_context = run->job->progress_context;
    }
    check_item(&outcome, &run->items.items[outcome.index], run->batch, &settings);
    seal(out, run, &outcome);
}

static void finish(void *context, int task, struct word bytes, const char *failure) {
    const struct run_of_batch *run = context;
    struct arena *scratch = arena_child(run->job->arena);
    struct envelope envelope;
    if (failure) {
        struct text text = text_in(scratch);
        struct deck_outcome outcome = start_outcome(run, scratch, run->tasks.items[task]);
        job_fail(outcome.job, SNA_UNSOLVED,
                 same_string(failure, POOL_TIMED_OUT) ? "timeout" : "lost", NULL,
                 "the deck was not checked: %s", failure);
        seal(&text, run, &outcome);
        bytes = text_word(&text);
    }
    memcpy(&envelope, bytes.text, sizeof envelope);
    const struct item *item = &run->items.items[run->tasks.items[task]];
    struct word files = {bytes.text + sizeof envelope, (int)envelope.ledger_size};
    struct ledger *ledger = run->job->ledger;
    bytes = word_between(word_end(files), word_end(bytes));
    while (ledger && files.length)
        names_intern(ledger->arena, &ledger->files, word_take_until(&files, '\n'));
    if (envelope.is_dropped)
        job_warn(run->job, "needs-deck", NULL,
                 "%s (%s) gets no bench: it names what only a deck that includes it can define",
                 item->path, item->subckt ? item->subckt : item->model);
    else
        run->batch->deliver(run->batch->context, item, run->tasks.items[task], envelope.verdict,
                            envelope.is_tolerated, bytes);
    arena_destroy(scratch);
}

bool start_ngspice(struct ngspice *out, struct job *job, struct arena *arena, const char *library,
                   int named_version, double seconds) {
    struct ngspice_version *version = NEW(job->arena, struct ngspice_version);
    *out = (struct ngspice){worker_create(arena, library), version};
    *version = worker_version(out->worker, job->arena, seconds);
    if (!named_version || !version->name[0] || named_version == version->number)
        return true;
    job_error(job, "usage", NULL, "--ngspice-version is %d, but the library that was loaded is %s",
              named_version, version->name);
    return job_hint(job, "name the library of that version with SUPERNODAL_NGSPICE");
}

/* A mistyped heading must not leave its column out in silence. */
static void review_map(struct job *job, const string_vector *map, const dataset_vector *stored) {
    for (int i = 0; i + 1 < map->count; i += 2) {
        bool is_used = false;
        EACH(dataset, *stored) {
            is_used |= dataset->kind == UNNAMED_COLUMNS && is_digit(map->items[i][0]);
            EACH(name, dataset->names)
                is_used |= dataset->is_table &&
                           (dataset->width == 2 || same_string(*name, map->items[i + 1]));
        }
        if (!is_used)
            job_error(job, "usage", NULL,
                      "--map names '%s', and no table given with --against has such a column",
                      map->items[i]);
    }
}

/* The version of ngspice decides what a deck means, so this comes before any is read. */
static bool open_reference(struct run_of_batch *run, struct arena *own) {
    struct batch *batch = run->batch;
    struct reference_source *reference = &run->settings.reference;
    struct job *job = run->job, reading = job_trial(job);
    dataset_vector *stored = NEW(job->arena, dataset_vector);
    struct bytes bytes = {0};
    enum stored_outcome outcome = STORED_DECK;
    if ((reference->path = reading.path = batch->against))
        outcome = input_read(&bytes, &reading, batch->against, &batch->deck_options)
                      ? stored_read(stored, &reading, bytes, batch->against, &batch->map)
                      : STORED_ERROR;
    if (outcome == STORED_RESULTS)
        reference->stored = stored;
    reference->map = batch->map;
    if (outcome != STORED_ERROR)
        review_map(job, &batch->map, stored);
    if (outcome == STORED_DECK &&
        start_ngspice(&reference->ngspice, job, own, batch->ngspice_library, batch->named_version,
                      batch->timeout)) {
        batch->deck_options.version = reference->ngspice.version->rules;
        if (batch->against)
            reference->other_deck =
                deck_read_text(&reading, batch->against, (struct word){bytes.data, (int)bytes.size},
                               &batch->deck_options, NULL);
    }
    job_adopt(job, &reading);
    return !job->error_count;
}

/* A library of sections is checked as a whole only for a baseline that has it so. */
static void drop_unrecorded_wholes(struct run_of_batch *run) {
    const struct baseline *baseline = run->batch->baseline;
    int kept = 0;
    EACH(item, run->items)
        if (!item->is_only_for_old_baseline ||
            (baseline &&
             names_find(&baseline->keys, word_of(deck_key(run->job->arena, item->path, item->subckt,
                                                          item->model, NULL))) != NOT_FOUND))
            run->items.items[kept++] = *item;
    run->items.count = kept;
}

static void add_vanished(struct run_of_batch *run) {
    struct arena *arena = run->job->arena;
    const struct baseline *baseline = run->batch->baseline;
    bool *is_present = NEW_ARRAY(arena, bool, baseline->decks.count);
    struct names paths = {0};
    EACH(item, run->items) {
        int number = names_find(&baseline->keys, word_of(deck_key(arena, item->path, item->subckt,
                                                                  item->model, item->corner)));
        names_intern(arena, &paths, word_of(deck_key(arena, item->path, NULL, NULL, item->corner)));
        if (number != NOT_FOUND)
            is_present[number] = true;
    }
    for (int i = 0; i < baseline->decks.count; i++) {
        const struct recorded_deck *deck = &baseline->decks.items[i];
        /* A library's own entry goes away when its errors are mended. */
        bool was_mended = !deck->subckt && !deck->model && deck->verdict != SNA_MATCH &&
                          names_find(&paths, word_of(baseline->keys.list.items[i])) != NOT_FOUND;
        if (!is_present[i] && !was_mended && !deck->had_vanished)
            PUSH(arena, run->items,
                 (struct item){.kind = ITEM_VANISHED,
                               .path = deck->path,
                               .subckt = deck->subckt,
                               .model = deck->model,
                               .corner = deck->corner});
    }
}

static void drop_left_out(item_vector *items) {
    int kept = 0;
    EACH(item, *items)
        if (!item->is_left_out)
            items->items[kept++] = *item;
    items->count = kept;
}

/* FNV-1a, which unlike the hash of our name tables is the same on every machine. */
static uint64_t fingerprint(const struct run_of_batch *run) {
    struct arena *scratch = arena_child(run->job->arena);
    uint64_t hash = 0xCBF29CE484222325U;
    EACH(item, run->items)
        for (const char *c = deck_key(scratch, item->path, item->subckt, item->model, item->corner);
             *c; c++)
            hash = (hash ^ (unsigned char)*c) * 0x100000001B3U;
    arena_destroy(scratch);
    return hash;
}

bool batch_run(struct job *job, struct batch *batch) {
    const double margin = 5; /* for a deck that is past its time to say so itself */
    struct run_of_batch run = {
        .job = job,
        .batch = batch,
        .settings = {.tolerances = batch->tolerances, .keeps_waveforms = batch->keeps_waveforms}};
    /* ngspice's worker is forked while this process is still small. */
    struct arena *own = arena_child(job->arena);
    if (!open_reference(&run, own))
        return false;
    void *worker = run.settings.reference.ngspice.worker;
    run.items = find_work(job, &batch->search, &batch->deck_options);
    drop_unrecorded_wholes(&run);
    if (batch->against &&
        (run.items.count > 1 || (run.items.count && run.items.items[0].kind != ITEM_DECK)))
        job_error(job, "usage", NULL, "--against takes one deck, and no folder or library");
    if (job->error_count || !batch->may_start(batch->context))
        return false;
    if (batch->baseline)
        add_vanished(&run);
    drop_left_out(&run.items);
    batch->total = run.items.count;
    batch->fingerprint = batch->shard_count > 1 ? fingerprint(&run) : 0;
    for (int i = batch->shard - 1; i < run.items.count; i += batch->shard_count)
        PUSH(job->arena, run.tasks, i);
    if (run.tasks.count == 1) {
        struct text result = text_in(own);
        work(&run, own, &worker, 0, &result);
        finish(&run, 0, text_word(&result), NULL);
    }
    arena_destroy(own);
    if (run.tasks.count > 1)
        pool_run(job, &(struct pool){
                          run.tasks.count,
                          batch->processes < run.tasks.count ? batch->processes : run.tasks.count,
                          batch->timeout > 0 ? batch->timeout + margin : 0, work, finish, &run});
    return true;
}
