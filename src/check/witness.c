/* A second check, of the .op or .ac beneath a .noise, .pz or .sens on which the sides differ. */
#include "check/named_checks.h"

#define PROBE "i" HELPER_PREFIX "probe"
static const double probe_amperes = 1e-3;

/* The test current is driven into the first node. */
static bool port_of(struct terminal_pair *out, const struct analysis *analysis) {
    const struct input *output = analysis->output ? analysis->output->inputs.items : NULL;
    *out = output ? (struct terminal_pair){output->first, output->second} : analysis->input_port;
    return analysis->kind != ANALYSIS_SENS && !(output && output->kind == INPUT_CURRENT);
}

static struct circuit *with_probe(struct arena *arena, const struct circuit *original,
                                  const struct analysis *analysis) {
    struct circuit *circuit = memcpy(NEW(arena, struct circuit), original, sizeof *circuit);
    struct terminal_pair port;
    bool has_probe = port_of(&port, analysis);
    int input =
        silent_input(original, &(struct analysis){.is_derived = true, .input = analysis->input});
    circuit->arena = arena;
    circuit->has_details = true;
    circuit->element_names = (struct names){0};
    memset(&circuit->elements, 0, sizeof circuit->elements);
    for (int i = 0; i < original->elements.count; i++) {
        struct element element = original->elements.items[i];
        if (i == input) {
            struct element_detail plain = {.copies = 1, .call_copies = 1, .has_dc = true};
            element.detail = memcpy(NEW(arena, struct element_detail),
                                    element.detail ? element.detail : &plain, sizeof plain);
            element.detail->ac_magnitude = 1, element.detail->ac_phase = 0;
        }
        PUSH(arena, circuit->elements, element);
        names_intern(arena, &circuit->element_names, word_of(element_name(original, i)));
    }
    if (!has_probe)
        return circuit;
    struct element_detail *detail = NEW(arena, struct element_detail);
    *detail = (struct element_detail){
        .copies = 1, .call_copies = 1, .has_dc = true, .ac_magnitude = probe_amperes};
    PUSH(arena, circuit->elements,
         (struct element){
             analysis->card, detail, 0, {port.minus, port.plus}, ELEMENT_CURRENT_SOURCE});
    names_intern(arena, &circuit->element_names, word_of(PROBE));
    return circuit;
}

static struct run *run_beneath(struct job *job, struct arena *arena, struct network *network,
                               const struct analysis *above, const struct grid *frequencies) {
    struct analysis *analysis = NEW(arena, struct analysis);
    *analysis = (struct analysis){.kind = frequencies ? ANALYSIS_AC : ANALYSIS_OP,
                                  .card = above->card,
                                  .is_derived = true,
                                  .input = above->input};
    if (frequencies)
        analysis->frequencies = *frequencies;
    return network ? run_prepare(job, arena, network, analysis) : NULL;
}

/* ngspice still gets the author's cards, with the probe after them. */
static bool open_reference(struct analysis_check *witness, const struct analysis_check *check,
                           const struct grid *frequencies) {
    const struct run *theirs = check->reference.ngspice.run;
    const struct circuit *circuit = theirs->network->circuit;
    struct arena *arena = check->run->arena;
    struct reference *reference = &witness->reference;
    struct run *run =
        run_beneath(witness->job, arena, theirs->network, theirs->analysis, frequencies);
    struct terminal_pair port;
    *reference = (struct reference){.source = check->reference.source,
                                    .origin = check->reference.origin,
                                    .run = witness->run,
                                    .is_open = true,
                                    .other_run = check->reference.other_run ? run : NULL};
    if (!run || !ngspice_prepare(&reference->ngspice, witness->job, arena,
                                 reference->source->ngspice, run, false))
        return false;
    if (!port_of(&port, theirs->analysis))
        return true;
    struct text *cards = &reference->ngspice.circuit.text;
    text_add(cards, PROBE " ");
    text_add_ngspice_name(cards, circuit->deck, node_name(circuit, port.minus));
    text_add_char(cards, ' ');
    text_add_ngspice_name(cards, circuit->deck, node_name(circuit, port.plus));
    text_printf(cards, " dc 0 ac %g\n", probe_amperes);
    return true;
}

struct testimony hear_witness(const struct analysis_check *check, const struct grid *frequencies) {
    if (check->reference.origin == FROM_FILE)
        return (struct testimony){.kind = NO_TESTIMONY};
    const struct run *run = check->run;
    struct job *job = NEW(run->arena, struct job);
    *job = job_trial(check->job);
    struct circuit *circuit = with_probe(run->arena, run->network->circuit, run->analysis);
    struct analysis_check witness = {.deck = &(struct deck_outcome){.job = job},
                                     .job = job,
                                     .run = run_beneath(job, run->arena,
                                                        network_build(job, run->arena, circuit),
                                                        run->analysis, frequencies),
                                     .tolerances = check->tolerances};
    if (!witness.run || !open_reference(&witness, check, frequencies))
        return (struct testimony){.kind = NO_TESTIMONY};
    choose_subjects(&witness, circuit, NULL);
    witness.attempt = make_attempt(&witness, job);
    if (!witness.attempt.has_theirs)
        return (struct testimony){.kind = NO_TESTIMONY};
    if (!judge_attempt(&witness, &witness.attempt))
        try_other_operating_point(&witness);
    struct analysis_outcome outcome = describe_run(job, witness.run);
    write_up(&outcome, &witness);
    bool is_inaccurate = outcome.ruling.blames && same_string(outcome.ruling.blames, "reference");
    return (struct testimony){job->verdict == SNA_MISMATCH && !is_inaccurate ? OTHER_CIRCUIT
                              : job->error_count                             ? NO_TESTIMONY
                              : outcome.has_other_point                      ? OTHER_OPERATING_POINT
                              : outcome.is_explained                         ? SAME_BUT_FOR_SLOPES
                                                                             : SAME_CIRCUIT,
                              outcome.ruling, outcome.compared};
}

void accept_testimony(struct analysis_check *check, const struct testimony *testimony) {
    struct job *job = check->job;
    const struct analysis *analysis = check->run->analysis;
    if (testimony->kind == OTHER_CIRCUIT) {
        check->ruling = testimony->ruling;
        check->ruling.text =
            format_string(job->arena, "The %s of this circuit differs too. %s",
                          analysis->kind == ANALYSIS_SENS && !axis_count(analysis) ? ".op" : ".ac",
                          testimony->ruling.text);
    } else if (testimony->kind == OTHER_OPERATING_POINT) {
        check->attempt.has_theirs = false;
        job_fail(job, SNA_NO_REFERENCE, "multiple-operating-points", analysis->card->text,
                 "the circuit has more than one operating point, and ngspice's .%s is of another "
                 "than ours",
                 analysis_name(analysis->kind));
        job_hint(job, "choose one with .nodeset");
    } else if (testimony->kind == SAME_BUT_FOR_SLOPES) {
        check->attempt.has_theirs = false;
        job_fail(job, SNA_NO_REFERENCE, "small-signal-slopes", analysis->card->text,
                 "ngspice's small-signal circuit is not the slope of its own device laws, so it "
                 "cannot test this .%s",
                 analysis_name(analysis->kind));
        job_hint(job, "referee (blames %s): %s", testimony->ruling.blames, testimony->ruling.text);
    } else if (analysis->kind != ANALYSIS_NOISE) {
        check->attempt.has_theirs = false;
        job_fail(job, SNA_NO_REFERENCE, "reference-failed", analysis->card->text,
                 "ngspice's .%s differs from ours, as it often does, and the check of the circuit "
                 "that would tell who is right could not be made%s%s",
                 analysis_name(analysis->kind), testimony->ruling.text ? ": " : "",
                 testimony->ruling.text ? testimony->ruling.text : "");
    } else if (testimony->ruling.blames) {
        check->ruling = testimony->ruling;
    } else if (check->reference.origin != FROM_FILE) {
        check->ruling = (struct ruling){
            .blames = "undecided",
            .text = "It could not be tested whether both sides have the same circuit."};
    }
}
