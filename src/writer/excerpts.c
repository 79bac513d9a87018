/* What the reference needs beside the cards of the circuit. */
#include "writer/pen.h"

#include "analysis/named_results.h"

static void list_addition(struct pen *pen, size_t start, const char *reason) {
    struct word added = word_trim(word_of(text_string(&pen->out->text) + start));
    PUSH(pen->arena, pen->out->rewrites,
         (struct rewrite){.reason = reason, .text = word_copy(pen->arena, added)});
}

void write_default_temperature(struct pen *pen) {
    double temperature = dialect_rules(pen->deck->dialect)->temperature;
    size_t start = pen->out->text.size;
    if (!pen->is_for_reference || temperature == dialect_rules(NGSPICE)->temperature)
        return;
    text_printf(&pen->out->text, ".options temp=%g tnom=%g\n", temperature, temperature);
    list_addition(pen, start, "the deck's simulator has another default temperature");
}

/* As elements, because simulators differ on which inner nodes the options reach. */
void write_shunts(struct text *out, struct pen *pen, const struct circuit_options *options) {
    for (int node = 1; node < pen->circuit->nodes.list.count &&
                       (options->shunt_conductance > 0 || options->shunt_capacitance > 0);
         node++) {
        struct text name = text_in(pen->arena);
        if (pen->is_flat)
            text_add(&name, node_text(pen, word_of(node_name(pen->circuit, node))));
        else
            text_add_ngspice_name(&name, pen->deck, node_name(pen->circuit, node));
        if (options->shunt_conductance > 0)
            text_printf(out, "r" HELPER_PREFIX "shunt%d %s 0 %.17g%s\n", node, name.bytes,
                        1 / options->shunt_conductance,
                        pen->wants_noise && pen->target == NGSPICE ? " noisy=0" : "");
        if (options->shunt_capacitance > 0)
            text_printf(out, "c" HELPER_PREFIX "shunt%d %s 0 %.17g\n", node, name.bytes,
                        options->shunt_capacitance);
    }
}

void write_derived_options(struct pen *pen) {
    struct text *out = &pen->out->text;
    const struct circuit_options *options = &pen->circuit->options;
    size_t start = out->size;
    if (variant_override(pen->circuit->variant, TARGET_TEMPERATURE, word_of("temp"))) {
        text_printf(out, ".temp %.17g\n", options->temperature);
        list_addition(pen, start, "the temperature is that of this step");
    }
    if (pen->circuit->binned_by_finger) {
        start = out->size;
        text_add(out, ".options wnflag=1\n");
        PUSH(pen->arena, pen->out->rewrites,
             (struct rewrite){.at = pen->circuit->binned_by_finger,
                              .reason = "bins are chosen by the width of one finger",
                              .text = ".options wnflag=1",
                              .start = start,
                              .end = out->size});
    }
    if (options->shunt_conductance == 0 && options->shunt_capacitance == 0)
        return;
    write_shunts(out, pen, options);
    PUSH(pen->arena, pen->out->rewrites,
         (struct rewrite){.reason = "the shunts of the options become an element at each node",
                          .text = format_string(pen->arena, "gshunt=%g cshunt=%g",
                                                options->shunt_conductance,
                                                options->shunt_capacitance)});
}

static struct pen reference_pen(struct translation *out, struct job *job, struct arena *arena,
                                const struct circuit *circuit) {
    struct pen pen = pen_create(job, arena, out, circuit->deck, NGSPICE);
    pen.circuit = circuit;
    pen.is_for_reference = true;
    return pen;
}

bool write_flat_excerpt(struct translation *out, struct job *job, struct arena *arena,
                        const struct circuit *circuit, bool is_for_small_signals) {
    int errors = job->error_count;
    struct pen pen = reference_pen(out, job, arena, circuit);
    pen.is_for_small_signals = is_for_small_signals;
    write_flat_circuit(&pen, NULL);
    write_circuit_options(&out->text, &pen, &circuit->options);
    return job->error_count == errors;
}

bool write_analysis_excerpt(struct translation *out, struct job *job, struct arena *arena,
                            const struct circuit *circuit, const struct analysis *analysis) {
    int errors = job->error_count;
    const struct card *card = analysis->card;
    struct pen pen = reference_pen(out, job, arena, circuit);
    const struct analysis_syntax *syntax = card_analysis(job, circuit->deck, card);
    if (!syntax)
        return false;
    struct analysis_syntax one = *syntax;
    if (one.outputs.count > 1) { /* each is an analysis of its own */
        while (word_end(one.outputs.items[0]->span) < analysis->output->inputs.items[0].at)
            one.outputs.items++;
        one.outputs.count = 1;
    }
    pen.wants_noise_shares =
        analysis->kind == ANALYSIS_NOISE && analysis->results->list.count > NOISE_SHARES;
    begin_card(&pen, card);
    write_analysis(&pen, &one);
    if (card->text[0] != '.' && !pen.reason)
        text_add_char(&out->text, '.'); /* a script's command */
    end_card(&pen);
    return job->error_count == errors;
}
