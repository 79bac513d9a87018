/* The five operations: each sets up a job, does its work under a guard, and keeps only the report.
 */
#include "api/destinations.h"
#include "api/packing.h"

#include "check/batch.h"
#include "convert/convert.h"
#include "explain/explain.h"
#include "report/solution.h"
#include "report/xml.h"

#include <math.h>
#include <stdlib.h>

static const double check_seconds = 600;

struct operation_call {
    void (*work)(struct operation_call *call);
    sna_report *report;
    struct job job;
    const sna_options *options;
    const char *const *paths;
    size_t count;
    const char *output;
    bool keeps_text;  /* in the report, in the place of an output */
    const char *text; /* that is kept */
};

static void keep_own_diagnostics(sna_report *report, const struct job *job) {
    EACH(diagnostic, job->diagnostics) {
        struct diagnostic copy = {diagnostic->severity,
                                  diagnostic->verdict,
                                  diagnostic->code,
                                  arena_copy_string(report->arena, diagnostic->message),
                                  arena_copy_string(report->arena, diagnostic->hint),
                                  diagnostic->place,
                                  {0},
                                  {0}};
        copy.place.path = arena_copy_string(report->arena, copy.place.path);
        copy.place.line_text.text = word_copy(report->arena, copy.place.line_text);
        PUSH(report->arena, report->job.diagnostics, copy);
    }
    report->job.verdict = job->verdict;
}

static void perform(void *context) {
    struct operation_call *call = context;
    struct arena *arena = arena_child(call->report->arena);
    call->job = job_in(arena, NULL);
    call->job.limits = call->options->limits;
    call->job.ledger = &call->report->ledger;
    for (size_t i = 0; i < call->count; i++)
        ledger_note(call->job.ledger, call->paths[i]);
    call->job.is_cancelled = &call->options->is_cancelled;
    call->job.threads = call->options->jobs;
    call->job.progress = call->options->progress;
    call->job.progress_context = call->options->progress_context;
    if (!job_is_cancelled(&call->job))
        call->work(call);
    keep_own_diagnostics(call->report, &call->job);
    arena_destroy(arena);
}

static sna_status operate(sna_report **out, struct operation_call call) {
    struct sna_options defaults;
    if (!out)
        return SNA_BAD_ARGUMENT;
    *out = NULL;
    for (size_t i = 0; i < call.count; i++)
        if (!call.paths || !call.paths[i])
            return SNA_BAD_ARGUMENT;
    if (!call.count)
        return SNA_BAD_ARGUMENT;
    if (!call.options)
        defaults = default_options(), call.options = &defaults;
    if (!(call.report = calloc(1, sizeof *call.report)))
        return SNA_OUT_OF_MEMORY;
    struct arena *arena = call.report->arena = arena_create();
    call.report->report = (struct report){.arena = arena, .shard = 1, .shard_count = 1};
    call.report->job = job_in(arena, NULL);
    call.report->ledger.arena = arena;
    sna_status status = arena ? run_guarded(arena, perform, &call) : SNA_OUT_OF_MEMORY;
    if (status == SNA_OK && call.options->is_cancelled)
        status = SNA_CANCELLED;
    if (status == SNA_OK)
        *out = call.report;
    else
        sna_report_free(call.report);
    return status;
}

static string_vector paths_of(struct operation_call *call) {
    string_vector paths = {0};
    for (size_t i = 0; i < call->count; i++)
        PUSH(call->job.arena, paths, call->paths[i]);
    return paths;
}

static bool reports_may_be_written(void *context) {
    struct operation_call *call = context;
    struct job *job = &call->job;
    const char *const *paths = call->options->reports;
    for (sna_report_format format = SNA_REPORT_XML; format <= SNA_REPORT_HTML; format++) {
        for (sna_report_format earlier = SNA_REPORT_XML; earlier < format; earlier++)
            if (is_same_destination(job->arena, paths[earlier], paths[format]))
                return job_error(job, "usage", NULL, "two outputs would both go to '%s'",
                                 paths[format]);
        if (paths[format] && !(spares_baseline(job, call->report, format, paths[format]) &&
                               may_write(job, paths[format], CONTENT_REPORT)))
            return false;
    }
    return true;
}

/* The size of the packed analyses, these, and then the XML. */
static void serialise_deck(struct text *out, const struct deck_outcome *outcome) {
    size_t start = out->size, size = 0;
    text_append(out, &size, sizeof size);
    pack_analyses(out, outcome);
    size = out->size - start - sizeof size;
    memcpy(out->bytes + start, &size, sizeof size);
    write_deck_xml(out, outcome);
    if (out->size >= INT_MAX)
        arena_out_of_memory(out->arena);
}

static void add_checked(void *context, const struct item *item, int index, sna_verdict verdict,
                        bool is_tolerated, struct word bytes) {
    struct report *report = &((struct operation_call *)context)->report->report;
    size_t size;
    memcpy(&size, bytes.text, sizeof size);
    const char *packed = bytes.text + sizeof size;
    report_add(report,
               (struct record){
                   .path = item->path,
                   .subckt = item->subckt,
                   .model = item->model,
                   .corner = item->corner,
                   .verdict = verdict,
                   .is_tolerated = is_tolerated,
                   .index = index,
                   .xml = word_between(packed + size, word_end(bytes)),
                   .kept = unpack_analyses(
                       report->arena, memcpy(arena_alloc(report->arena, size, 1), packed, size))});
}

static void do_check(struct operation_call *call) {
    const sna_options *options = call->options;
    struct report *report = &call->report->report;
    struct baseline baseline;
    struct batch batch = {.search = {paths_of(call), options->excludes, options->extensions,
                                     options->side_files, options->declarations},
                          .map = options->map,
                          .deck_options = options->deck,
                          .named_version = options->ngspice_version,
                          .tolerances = options->tolerances,
                          .against = options->against,
                          .ngspice_library = options->ngspice_library,
                          .baseline = options->baseline ? &baseline : NULL,
                          .timeout = isnan(options->timeout) ? check_seconds : options->timeout,
                          .processes = options->jobs,
                          .shard = options->shard,
                          .shard_count = options->shard_count,
                          .is_strict = options->is_strict,
                          .may_start = reports_may_be_written,
                          .keeps_waveforms = options->keeps_waveforms,
                          .serialise = serialise_deck,
                          .deliver = add_checked,
                          .context = call};
    report->shard = batch.shard;
    report->shard_count = batch.shard_count;
    call->report->baseline = arena_copy_string(report->arena, options->baseline);
    call->job.ledger = NULL;
    bool may_go_on = !options->baseline || baseline_read(&baseline, &call->job, options->baseline);
    call->job.ledger = &call->report->ledger;
    call->report->is_complete =
        may_go_on && reports_may_be_written(call) && batch_run(&call->job, &batch);
    report->total = batch.total;
    report->fingerprint = batch.fingerprint;
}

sna_status sna_check(sna_report **out, const char *const *paths, size_t count,
                     const sna_options *options) {
    return operate(out, (struct operation_call){
                            .work = do_check, .options = options, .paths = paths, .count = count});
}

static void do_merge(struct operation_call *call) {
    string_vector paths = paths_of(call);
    call->report->is_complete =
        reports_may_be_written(call) && report_merge(&call->report->report, &call->job, &paths);
    if (!call->report->is_complete)
        call->report->report.records.count = 0;
}

sna_status sna_merge(sna_report **out, const char *const *paths, size_t count,
                     const sna_options *options) {
    return operate(out, (struct operation_call){
                            .work = do_merge, .options = options, .paths = paths, .count = count});
}

/* For the operations on one deck. */
static struct deck_outcome start_deck(struct operation_call *call, double standard_seconds) {
    struct job *job = NEW(call->job.arena, struct job);
    double seconds = isnan(call->options->timeout) ? standard_seconds : call->options->timeout;
    *job = job_trial(&call->job);
    job->path = call->paths[0];
    job->deadline = seconds > 0 ? clock_seconds() + seconds : 0;
    return (struct deck_outcome){.job = job, .path = job->path, .is_solve_only = true};
}

static void finish_deck(struct operation_call *call, const struct deck_outcome *outcome) {
    struct text xml = text_in(call->job.arena);
    struct text packed = text_in(call->report->arena);
    write_deck_xml(&xml, outcome);
    pack_analyses(&packed, outcome);
    struct kept_results *kept = unpack_analyses(packed.arena, packed.bytes);
    kept->text = call->text;
    report_add(&call->report->report, (struct record){.path = outcome->path,
                                                      .verdict = outcome->job->verdict,
                                                      .xml = text_word(&xml),
                                                      .kept = kept});
    call->report->is_complete = true;
}

/* Reads the deck between two tests of the output, since only then are its files known. */
static struct deck *read_for_output(struct operation_call *call, struct deck_outcome *outcome,
                                    const struct deck_options *options, enum content content) {
    if (call->output && !may_write(&call->job, call->output, content))
        return NULL;
    struct deck *deck = deck_read(outcome->job, outcome->path, options);
    return !call->output || may_replace(&call->job, call->output, CONTENT_DECK) ? deck : NULL;
}

/* A waveform's file is read only when the circuit is built. */
static bool output_is_still_unread(struct operation_call *call) {
    return !call->job.error_count && !job_is_cancelled(&call->job) &&
           may_replace(&call->job, call->output, CONTENT_DECK);
}

static void deliver_text(struct operation_call *call, const struct text *text) {
    if (call->keeps_text)
        call->text = arena_copy_text(call->report->arena, text_string(text), text->size);
    else if (output_is_still_unread(call))
        output_whole(&call->job, call->output, text);
}

/* Its place in `list`, as for word_in(); the first if the option is not set. */
static int format_among(struct operation_call *call, const char *list) {
    struct word rest = word_of(list);
    for (int index = 0; rest.length; index++)
        if (!call->options->format || word_is(word_take(&rest), call->options->format))
            return index;
    job_error(&call->job, "usage", NULL, "--format takes one of: %s; not '%s'", list,
              call->options->format);
    return NOT_FOUND;
}

static bool page_may_be_written(struct operation_call *call) {
    const char *page = call->options->reports[SNA_REPORT_HTML];
    if (is_same_destination(call->job.arena, call->output, page))
        return job_error(&call->job, "usage", NULL, "two outputs would both go to '%s'", page) ||
               job_hint(&call->job, "for the page alone, use --format html");
    if (page && call->options->lists_devices)
        return job_error(&call->job, "usage", NULL, "--devices gives a table, and no page");
    return !page || may_write(&call->job, page, CONTENT_REPORT);
}

static void do_solve(struct operation_call *call) {
    int format = call->output ? format_among(call, call->options->lists_devices ? "table csv"
                                                                                : SOLUTION_FORMATS)
                              : FORMAT_XML;
    struct solution_settings settings = {
        .format = (enum solution_format)format,
        .accuracy = call->options->accuracy,
        .is_exact = call->options->is_exact,
        .keeps_waveforms = format == FORMAT_XML && call->options->keeps_waveforms,
        .draws = format == FORMAT_HTML || call->options->reports[SNA_REPORT_HTML],
        .lists_devices = call->output && call->options->lists_devices};
    if (format == NOT_FOUND || (call->output && !page_may_be_written(call)))
        return;
    struct deck_outcome outcome = start_deck(call, 0);
    struct deck *deck = read_for_output(call, &outcome, &call->options->deck, CONTENT_REPORT);
    if (call->job.error_count ||
        (format < FORMAT_XML && !(settings.output = output_open(&call->job, call->output))))
        return;
    if (deck)
        solve_deck(&outcome, deck, &settings);
    if (settings.output && !outcome.job->error_count && output_is_still_unread(call))
        output_commit(&call->job, settings.output);
    finish_deck(call, &outcome);
    call->report->factor_seconds = settings.factor_seconds;
    if (format >= FORMAT_XML && call->output && output_is_still_unread(call))
        (format == FORMAT_XML ? write_xml_report
                              : write_html_report)(&call->job, &call->report->report, call->output);
}

sna_status sna_solve(sna_report **out, const char *path, const char *output,
                     const sna_options *options) {
    return operate(
        out,
        (struct operation_call){
            .work = do_solve, .options = options, .paths = &path, .count = 1, .output = output});
}

static void do_explain(struct operation_call *call) {
    int format = format_among(call, "text latex html dot json");
    if (format == NOT_FOUND)
        return;
    struct explain_settings settings = {
        (enum explain_format)format, call->options->local_references, call->options->closed_form};
    struct deck_outcome outcome = start_deck(call, 0);
    struct deck *deck = read_for_output(call, &outcome, &call->options->deck, CONTENT_REPORT);
    if (call->job.error_count)
        return;
    struct text text = text_in(call->job.arena);
    if (deck && explain_deck(&text, outcome.job, deck, &settings))
        deliver_text(call, &text);
    finish_deck(call, &outcome);
}

sna_status sna_explain(sna_report **out, const char *path, const char *output,
                       const sna_options *options) {
    return operate(out, (struct operation_call){.work = do_explain,
                                                .options = options,
                                                .paths = &path,
                                                .count = output != NULL,
                                                .output = output});
}

sna_status sna_explain_to_text(sna_report **out, const char *path, const sna_options *options) {
    return operate(out, (struct operation_call){.work = do_explain,
                                                .options = options,
                                                .paths = &path,
                                                .count = 1,
                                                .keeps_text = true});
}

/* The original is read again, as the loaded ngspice means it. */
static void verify(struct operation_call *call, struct job *job, struct deck *deck,
                   const struct text *converted, struct ngspice ngspice) {
    const sna_options *options = call->options;
    struct deck_options *loaded = NEW(job->arena, struct deck_options);
    *loaded = options->deck;
    loaded->version = ngspice.version->rules;
    struct job again = job_trial(job);
    if (memcmp(&loaded->version, &options->deck.version, sizeof loaded->version) != 0) {
        const struct source *own = deck->sources;
        while (own->included_at)
            own = own->next;
        struct word text =
            source_original((struct source *)own, (struct word){own->text, (int)own->size});
        deck = deck_read_text(&again, deck->path, text, loaded, NULL);
    }
    if (deck)
        verify_conversion(&again, deck, converted, options->target,
                          (struct check_settings){.tolerances = options->tolerances,
                                                  .reference.ngspice = ngspice});
    job_adopt(job, &again);
}

static void do_convert(struct operation_call *call) {
    const sna_options *options = call->options;
    struct deck_options deck_options = options->deck;
    struct deck_outcome outcome = start_deck(call, options->verifies ? check_seconds : 0);
    struct ngspice ngspice = {0};
    if (options->verifies &&
        !start_ngspice(&ngspice, &call->job, call->job.arena, options->ngspice_library,
                       options->ngspice_version,
                       isnan(options->timeout) ? check_seconds : options->timeout))
        return;
    deck_options.keep_comments = true;
    struct deck *deck = read_for_output(call, &outcome, &deck_options, CONTENT_DECK);
    if (call->job.error_count)
        return;
    struct text text = text_in(call->job.arena);
    if (deck && convert_deck(&text, outcome.job, deck,
                             (struct conversion){options->target, options->flattens})) {
        if (options->verifies)
            verify(call, outcome.job, deck, &text, ngspice);
        /* A conversion that could not be verified is still of use; one that was shown wrong is not.
         */
        if (outcome.job->verdict != SNA_MISMATCH)
            deliver_text(call, &text);
    }
    finish_deck(call, &outcome);
}

sna_status sna_convert(sna_report **out, const char *path, const char *output,
                       const sna_options *options) {
    return operate(out, (struct operation_call){.work = do_convert,
                                                .options = options,
                                                .paths = &path,
                                                .count = output != NULL,
                                                .output = output});
}

sna_status sna_convert_to_text(sna_report **out, const char *path, const sna_options *options) {
    return operate(out, (struct operation_call){.work = do_convert,
                                                .options = options,
                                                .paths = &path,
                                                .count = 1,
                                                .keeps_text = true});
}
