#include "reference/ngspice.h"

#include <math.h>

static void note_rewrite(struct ngspice_run *reference, const char *reason, const char *text) {
    struct arena *arena = reference->circuit.text.arena;
    const struct card *card = reference->run->analysis->card;
    PUSH(arena, reference->circuit.rewrites,
         (struct rewrite){.at = card ? card->text : NULL,
                          .reason = reason,
                          .text = word_copy(arena, word_trim(word_of(text)))});
}

static void add_initial_voltages(struct ngspice_run *reference) {
    const struct circuit *circuit = reference->run->network->circuit;
    struct text *out = &reference->circuit.text;
    size_t start = out->size;
    bool is_held = reference->run->analysis->kind != ANALYSIS_TRAN;
    EACH(voltage, reference->run->initial_voltages) {
        struct text node = text_in(out->arena);
        text_add_ngspice_name(&node, circuit->deck, node_name(circuit, voltage->node));
        if (is_held)
            text_printf(out, "r" HELPER_PREFIX "held%d %s 0 1 ac=1e30 noisy=0\n", voltage->node,
                        node.bytes);
        else
            text_printf(out, ".ic v(%s)=%.17g\n", node.bytes, voltage->value);
    }
    note_rewrite(reference,
                 is_held ? "a node without a DC path gets a resistor that acts at DC alone"
                         : "the transient starts from these voltages",
                 text_string(out) + start);
    LAST(reference->circuit.rewrites).start = start;
    LAST(reference->circuit.rewrites).end = out->size;
}

static bool write_circuit(struct ngspice_run *out, struct job *job, struct arena *arena,
                          const signal_vector *signals) {
    const struct run *run = out->run;
    const struct circuit *circuit = run->network->circuit;
    unsigned char *edits = run->left_out.count || run->open_at_rest.count
                               ? NEW_ARRAY(arena, unsigned char, circuit->elements.count)
                               : NULL;
    for (int i = 0; edits && i < run->left_out.count; i++)
        edits[run->left_out.items[i]] = EDIT_LEAVE_OUT;
    for (int i = 0; edits && i < run->open_at_rest.count; i++)
        edits[run->open_at_rest.items[i]] =
            run->analysis->kind == ANALYSIS_TRAN ? EDIT_OPEN_AT_START : EDIT_RESIST_AT_DC;
    /* ngspice would let .ic steer any operating point, and not just a transient's. */
    struct excerpt excerpt = {circuit,
                              edits,
                              run->changed_initial_voltages || run->analysis->kind != ANALYSIS_TRAN,
                              is_in_frequency(run->analysis),
                              run->analysis,
                              signals};
    if (!write_excerpt(&out->circuit, job, arena, &excerpt))
        return false;
    if (run->changed_initial_voltages)
        add_initial_voltages(out);
    return true;
}

bool ngspice_prepare(struct ngspice_run *out, struct job *job, struct arena *arena,
                     struct ngspice ngspice, const struct run *run, bool is_flat) {
    *out = (struct ngspice_run){.ngspice = ngspice, .run = run};
    if (!(is_flat ? write_flat_excerpt(&out->circuit, job, arena, run->network->circuit,
                                       is_in_frequency(run->analysis))
                  : write_circuit(out, job, arena, NULL)))
        return false;
    out->own_card = analysis_card(&out->circuit, job, run);
    if (!run->network->circuit->deck->library) /* a bench's settings are ours */
        out->own_options = own_solver_options(arena, job, run->network->circuit);
    return true;
}

bool ngspice_ask_for(struct ngspice_run *run, struct job *job, const signal_vector *signals) {
    bool needs_more = false;
    EACH(signal, *signals)
        needs_more |= ngspice_must_be_asked(run->run->network->circuit, *signal);
    if (!needs_more)
        return true;
    if (!write_circuit(run, job, run->circuit.text.arena, signals))
        return false;
    run->own_card = analysis_card(&run->circuit, job, run->run);
    return true;
}

struct ngspice_deck ngspice_deck_for(const struct ngspice_run *run,
                                     struct reference_settings settings) {
    enum { FEW_STEPS = 2000 };
    struct arena *arena = run->circuit.text.arena;
    const struct analysis *analysis = run->run->analysis;
    const char *card = run->own_card;
    if (has_endless_steps(analysis))
        card = with_largest_step(arena, card, analysis->stop / FEW_STEPS);
    else if (analysis->kind == ANALYSIS_TRAN && !settings.is_authors && !settings.guide.count)
        card = with_largest_step(arena, card, short_even_step(run->run));
    return (struct ngspice_deck){
        text_word(&run->circuit.text),
        options_card(arena, run->run, run->ngspice.version, &run->own_options, settings), card,
        settings.guide, search_command(run->run, settings)};
}

/* BSIM writes a log of its checks on the parameters, and skips them where it cannot. */
static bool writes_logs(const struct circuit *circuit) {
    EACH(model, circuit->models)
        if (word_in(word_of((*model)->type), "nmos pmos") &&
            setting_or(&(*model)->settings, "level", 1) > 3)
            return true;
    return false;
}

void ngspice_start(const struct ngspice_run *run, struct job *job, struct ngspice_deck deck) {
    struct arena *scratch = arena_child(run->circuit.text.arena);
    struct text text = text_in(scratch);
    text_add(&text, "reference\n");
    text_add_word(&text, deck.circuit);
    text_printf(&text, "%s\n%s\n.end\n", deck.options, deck.card);
    text_add(&text, run->circuit.commands ? run->circuit.commands : "");
    if (deck.search)
        text_printf(&text, "%s\n", deck.search);
    worker_start(
        run->ngspice.worker,
        (struct worker_order){
            text_word(&text), job->deadline == 0 ? 0 : fmax(job->deadline - clock_seconds(), 1e-3),
            job->limits.most[LIMIT_REFERENCE_MEMORY], writes_logs(run->run->network->circuit),
            run->run->analysis->is_integrated, deck.guide, job->is_cancelled});
    arena_destroy(scratch);
}

/* Without its notes on the way to a solution. */
static const char *own_words(struct arena *arena, const char *messages) {
    enum { MOST_LINES = 6, LONGEST_LINE = 200 };
    struct text words = text_in(arena);
    struct names said = {0};
    for (struct word rest = word_of(messages); rest.length && said.list.count < MOST_LINES;) {
        struct word line = word_trim(word_take_until(&rest, '\n'));
        int known = said.list.count;
        if (!line.length || word_starts_with(line, "Note:") || word_contains(line, "gmin") ||
            word_contains(line, "Supplies reduced") || word_contains(line, "source step") ||
            word_contains(line, "no DC value") || word_contains(line, "has no value") ||
            names_intern(arena, &said, line) != known)
            continue;
        text_printf(&words, "%s%.*s", known ? " / " : ": ",
                    line.length > LONGEST_LINE ? LONGEST_LINE : line.length, line.text);
    }
    return text_string(&words);
}

static bool is_complete(const struct reply *reply, const struct analysis *analysis) {
    if (!reply->rows)
        return false;
    /* Where it is asked before each step, it ends a hair short of the stop time. ngspice 44 then
     * tries a step of no length and aborts, with every point already sent. */
    for (int i = 0; analysis->kind == ANALYSIS_TRAN && i < reply->names.count; i++)
        if (same_string(reply->names.items[i], "time"))
            return reply->numbers[(reply->rows - 1) * (size_t)reply->names.count + (size_t)i] >=
                   analysis->stop * (1 - 2e-9);
    size_t expected = analysis->kind == ANALYSIS_AC ? (size_t)analysis->frequencies.count : 1;
    for (int i = 0; i < analysis->sweep_count; i++)
        expected *= (size_t)analysis->sweeps[i].grid.count;
    return analysis->kind != ANALYSIS_TRAN && reply->rows >= expected &&
           !strstr(reply->messages, "simulation(s) aborted");
}

static bool report_failure(struct job *job, const struct reply *reply, const char *at) {
    const char *words = own_words(job->arena, reply->messages);
    switch (reply->status) {
    case REPLY_NO_LIBRARY:
        job_fail(job, SNA_NO_REFERENCE, "reference-missing", NULL, "libngspice cannot be loaded%s",
                 words);
        return job_hint(job, "install the packages libngspice0 and ngspice, or name the library "
                             "with SUPERNODAL_NGSPICE");
    case REPLY_TIMED_OUT:
        job_fail(job, SNA_NO_REFERENCE, "reference-timeout", at, "ngspice timed out%s", words);
        return job_hint(job, "raise the time limit with --timeout");
    case REPLY_CRASHED:
        return job_fail(job, SNA_NO_REFERENCE, "reference-crash", at, "ngspice crashed (%s)%s",
                        reply->signal ? strsignal(reply->signal) : "killed", words);
    default:
        job_fail(job, SNA_NO_REFERENCE, "reference-failed", at, "ngspice %s%s",
                 reply->status == REPLY_EXITED    ? "gave up"
                 : reply->status == REPLY_STALLED ? "stalled"
                 : reply->rows                    ? "stopped part of the way"
                                                  : "gave no results",
                 words);
        return strstr(reply->messages, "a$poly") && strstr(reply->messages, "model") &&
               job_hint(job,
                        "POLY needs the code model spice2poly.cm, which is in the package ngspice");
    }
}

bool ngspice_finish(struct ngspice_results *out, const struct ngspice_run *run, struct job *job,
                    struct arena *arena) {
    const struct analysis *analysis = run->run->analysis;
    struct reply reply = worker_finish(run->ngspice.worker, arena);
    if (reply.status == REPLY_DONE && !same_string(reply.version, run->ngspice.version->name))
        reply = (struct reply){.status = REPLY_TIMED_OUT,
                               .messages = "it did not tell its version before the deck was read"};
    bool is_done = reply.status == REPLY_DONE;
    *out = (struct ngspice_results){
        .dataset = {.kind = (int)analysis->kind,
                    .width = reply.width,
                    .rows = reply.rows,
                    .numbers = reply.numbers},
        .took_fallback = strstr(reply.messages, "Transient op") != NULL,
        .may_retry = reply.status == REPLY_STALLED ||
                     (is_done && (reply.rows || strstr(reply.messages, "imestep too small") ||
                                  strstr(reply.messages, "stepping"))),
        .has_begun = is_done && reply.rows};
    if (!is_done || !is_complete(&reply, analysis))
        return report_failure(job, &reply, analysis->card ? analysis->card->text : NULL);
    EACH(name, reply.names)
        PUSH(arena, out->dataset.names, word_copy_lower(arena, word_of(*name)));
    return true;
}

bool ngspice_solve(struct alignment *out, const struct ngspice_run *run, struct job *job,
                   struct arena *arena, struct ngspice_deck deck, const signal_vector *signals) {
    struct ngspice_results results;
    ngspice_start(run, job, deck);
    return ngspice_finish(&results, run, job, arena) &&
           dataset_align(out, job, arena, &results.dataset, run->run->network->circuit,
                         run->run->analysis, signals);
}
