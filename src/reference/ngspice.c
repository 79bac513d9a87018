#include "reference/ngspice.h"

#include <math.h>

static void note_rewrite(struct reference_run *reference, const char *reason, const char *text) {
    struct arena *arena = reference->circuit.text.arena;
    const struct card *card = reference->run->analysis->card;
    PUSH(arena, reference->circuit.rewrites,
         (struct rewrite){.at = card ? card->text : NULL,
                          .reason = reason,
                          .text = word_copy(arena, word_trim(word_of(text)))});
}

static void add_initial_voltages(struct reference_run *reference) {
    const struct circuit *circuit = reference->run->network->circuit;
    struct text *out = &reference->circuit.text;
    size_t start = out->size;
    EACH(voltage, reference->run->initial_voltages) {
        text_add(out, ".ic v(");
        text_add_ngspice_name(out, circuit->deck, node_name(circuit, voltage->node));
        text_printf(out, ")=%.17g\n", voltage->value);
    }
    note_rewrite(reference, "the transient starts from these voltages", text_string(out) + start);
}

bool reference_prepare(struct reference_run *out, struct job *job, struct arena *arena,
                       struct worker_process *worker, const struct run *run) {
    const struct circuit *circuit = run->network->circuit;
    unsigned char *edits = run->left_out.count || run->open_at_rest.count
                               ? NEW_ARRAY(arena, unsigned char, circuit->elements.count)
                               : NULL;
    *out = (struct reference_run){.worker = worker, .run = run};
    for (int i = 0; edits && i < run->left_out.count; i++)
        edits[run->left_out.items[i]] = EDIT_LEAVE_OUT;
    for (int i = 0; edits && i < run->open_at_rest.count; i++)
        edits[run->open_at_rest.items[i]] =
            run->analysis->kind == ANALYSIS_TRAN ? EDIT_OPEN_AT_START : EDIT_RESIST_AT_DC;
    /* ngspice would let .ic steer any operating point, and not just a transient's. */
    struct excerpt excerpt = {circuit, edits,
                              run->changed_initial_voltages || run->analysis->kind != ANALYSIS_TRAN,
                              run->analysis->kind == ANALYSIS_AC};
    if (!write_excerpt(&out->circuit, job, arena, &excerpt))
        return false;
    if (run->changed_initial_voltages)
        add_initial_voltages(out);
    return true;
}

static void add_name(struct text *card, const struct circuit *circuit, const char *before,
                     const char *name) {
    text_add(card, before);
    text_add_ngspice_name(card, circuit->deck, name);
}

static void add_number(struct text *card, double value) {
    text_add_char(card, ' ');
    text_add_number(card, value);
}

static void add_sweeps(struct text *card, const struct circuit *circuit,
                       const struct analysis *analysis) {
    for (int i = 0; i < analysis->sweep_count; i++) {
        const struct sweep *sweep = &analysis->sweeps[i];
        add_name(card, circuit, " ",
                 sweep->kind == TARGET_TEMPERATURE ? "temp"
                                                   : element_name(circuit, sweep->element));
        add_number(card, sweep->grid.start);
        /* Half a step further, so that rounding can't cost ngspice the last point. */
        add_number(card, grid_value(&sweep->grid, sweep->grid.count - 1) + sweep->grid.step / 2);
        add_number(card, sweep->grid.step);
    }
}

/* ngspice 39 never ends a sweep in decades that has less than one step, and makes one point of "lin
 * 2". */
static void add_frequencies(struct text *card, const struct grid *grid) {
    double last = grid_value(grid, grid->count - 1);
    if (grid->count <= 2)
        text_printf(card, " lin %d", 2 * grid->count - 1);
    else if (grid->spacing == SPACING_LINEAR)
        text_printf(card, " lin %d", grid->count);
    else
        text_printf(card, grid->spacing == SPACING_DECADE ? " dec %.0f" : " oct %.0f",
                    grid->spacing == SPACING_DECADE ? grid->per_decade : grid->step);
    add_number(card, grid_value(grid, 0));
    /* Where rounding leaves the last step a hair short, ngspice would take one step less. */
    double margin = grid->count <= 2 || grid->spacing == SPACING_LINEAR ? 0
                    : grid->spacing == SPACING_OCTAVE                   ? 1e-9
                                                                        : 1e-12;
    add_number(card, last * (1 + margin));
}

static void add_transient(struct text *card, const struct run *run, int tightness) {
    enum { POINTS = 2000, POINTS_A_CYCLE = 25 };
    const struct analysis *analysis = run->analysis;
    double longest = fmin(fmin(analysis->step, (analysis->stop - analysis->start) / POINTS),
                          network_longest_step(run->network, analysis) / POINTS_A_CYCLE);
    if (analysis->largest_step > 0)
        longest = fmin(longest, analysis->largest_step);
    add_number(card, analysis->step);
    /* Of a jump at the very end, such as a sawtooth's, rounding would decide which side ngspice
     * shows. */
    add_number(card, analysis->stop *
                         (sources_jump_at(run->network, analysis, analysis->stop) ? 1 - 1e-9 : 1));
    add_number(card, analysis->start);
    text_printf(card, " %.3g%s", longest / pow(5, tightness),
                analysis->uses_initial_conditions ? " uic" : "");
}

static void add_transfer(struct text *card, const struct circuit *circuit,
                         const struct analysis *analysis) {
    const struct input *output = &analysis->output->inputs.items[0];
    if (output->kind == INPUT_CURRENT) {
        add_name(card, circuit, " i(", element_name(circuit, output->first));
    } else {
        add_name(card, circuit, " v(", node_name(circuit, output->first));
        add_name(card, circuit, ",", node_name(circuit, output->second));
    }
    add_name(card, circuit, ") ", element_name(circuit, analysis->input));
}

static const char *analysis_card(struct arena *arena, const struct run *run, int tightness) {
    const struct analysis *analysis = run->analysis;
    struct text card = text_in(arena);
    text_printf(&card, ".%s",
                analysis->kind == ANALYSIS_DC && !analysis->sweep_count
                    ? "op"
                    : analysis_name(analysis->kind));
    add_sweeps(&card, run->network->circuit, analysis);
    if (analysis->kind == ANALYSIS_AC)
        add_frequencies(&card, &analysis->frequencies);
    else if (analysis->kind == ANALYSIS_TRAN)
        add_transient(&card, run, tightness);
    else if (analysis->kind == ANALYSIS_TF)
        add_transfer(&card, run->network->circuit, analysis);
    return card.bytes;
}

/* From the tightest that ngspice usually manages, towards its defaults. */
static const struct {
    double reltol, vntol, abstol;
    const char *method;
} at_rest[] = {{1e-8, 1e-10, 1e-15, ""},
               {1e-6, 1e-8, 1e-13, ""},
               {1e-5, 1e-7, 1e-12, ""},
               {1e-3, 1e-6, 1e-12, ""}},
  in_time[] = {{1e-6, 1e-8, 1e-13, " method=gear"},
               {1e-5, 1e-7, 1e-12, " method=trap"},
               {1e-4, 1e-6, 1e-11, " method=gear"},
               {1e-3, 1e-6, 1e-10, " method=trap"}};

int reference_variation_count(const struct run *run) {
    return run->analysis->kind == ANALYSIS_TRAN ? COUNT_OF(in_time) : COUNT_OF(at_rest);
}

static const char *options_card(struct arena *arena, const struct run *run,
                                struct reference_settings settings) {
    bool is_transient = run->analysis->kind == ANALYSIS_TRAN;
    __typeof__(at_rest[0]) chosen = (is_transient ? in_time : at_rest)[settings.variation];
    double tightening = pow(10, -settings.tightness);
    if (settings.is_first_order)
        return ".options reltol=1e-06 itl1=500 itl2=200 itl4=50 trtol=3 chgtol=1e-17 method=gear "
               "maxord=1";
    return format_string(arena, ".options reltol=%g vntol=%g abstol=%g itl1=500 itl2=200%s%s",
                         chosen.reltol * tightening, chosen.vntol, chosen.abstol,
                         is_transient ? format_string(arena, " itl4=50 trtol=%d chgtol=1e-18%s",
                                                      settings.variation > 1 ? 7 : 2, chosen.method)
                                      : "",
                         run->analysis->kind == ANALYSIS_AC && !run->at_rest ? " noopac" : "");
}

/* ngspice does not test the error of its first step. From initial conditions that step may hold a
 * race, as in a multivibrator, so a source that drives nothing cuts it short. */
static void add_early_corner(struct text *deck, const struct run *run, int tightness) {
    const struct analysis *analysis = run->analysis;
    if (tightness && analysis->kind == ANALYSIS_TRAN &&
        (analysis->uses_initial_conditions || run->initial_voltages.count))
        text_printf(deck, "i" HELPER_PREFIX "start 0 0 pwl(0 0 %.3g 0)\n", 1e-8 * analysis->stop);
}

void reference_start(struct reference_run *reference, struct job *job,
                     struct reference_settings settings) {
    struct arena *arena = reference->circuit.text.arena, *scratch = arena_child(arena);
    struct text deck = text_in(scratch);
    reference->options = options_card(arena, reference->run, settings);
    reference->card = analysis_card(arena, reference->run, settings.tightness);
    text_add(&deck, "reference\n");
    text_add_word(&deck, text_word(&reference->circuit.text));
    add_early_corner(&deck, reference->run, settings.tightness);
    text_printf(&deck, "%s\n%s\n.end\n", reference->options, reference->card);
    worker_start(reference->worker, text_word(&deck),
                 job->deadline == 0 ? 0 : fmax(job->deadline - clock_seconds(), 1e-3),
                 job->limits.most[LIMIT_REFERENCE_MEMORY]);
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
    if (!reply->rows || strstr(reply->messages, "simulation(s) aborted"))
        return false;
    for (int i = 0; analysis->kind == ANALYSIS_TRAN && i < reply->names.count; i++)
        if (same_string(reply->names.items[i], "time"))
            return reply->numbers[(reply->rows - 1) * (size_t)reply->names.count + (size_t)i] >=
                   analysis->stop * (1 - 2e-9);
    size_t expected = analysis->kind == ANALYSIS_AC ? (size_t)analysis->frequencies.count : 1;
    for (int i = 0; i < analysis->sweep_count; i++)
        expected *= (size_t)analysis->sweeps[i].grid.count;
    return analysis->kind != ANALYSIS_TRAN && reply->rows >= expected;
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
                 reply->status == REPLY_EXITED ? "gave up"
                 : reply->rows                 ? "stopped part of the way"
                                               : "gave no results",
                 words);
        return strstr(reply->messages, "a$poly") && strstr(reply->messages, "model") &&
               job_hint(job,
                        "POLY needs the code model spice2poly.cm, which is in the package ngspice");
    }
}

bool reference_finish(struct dataset *out, bool *may_retry, struct reference_run *reference,
                      struct job *job, struct arena *arena) {
    const struct analysis *analysis = reference->run->analysis;
    struct reply reply = worker_finish(reference->worker, arena);
    reference->version = arena_copy_string(reference->circuit.text.arena, reply.version);
    *may_retry =
        reply.status == REPLY_DONE && (reply.rows || strstr(reply.messages, "imestep too small") ||
                                       strstr(reply.messages, "stepping"));
    if (reply.status != REPLY_DONE || !is_complete(&reply, analysis))
        return report_failure(job, &reply, analysis->card ? analysis->card->text : NULL);
    *out = (struct dataset){.kind = (int)analysis->kind,
                            .width = reply.width,
                            .rows = reply.rows,
                            .numbers = reply.numbers};
    EACH(name, reply.names)
        PUSH(arena, out->names, word_copy_lower(arena, word_of(*name)));
    reference->took_fallback = strstr(reply.messages, "Transient op") != NULL;
    return true;
}
