/* Options, initial conditions, analyses, steps and outputs in the target's language. */
#include "writer/pen.h"

#include "deck/stages.h"

#include <math.h>

#define SOLVER_OPTIONS "reltol abstol vntol chgtol trtol pivrel pivtol itl1 itl2 itl4"

const char *number_or_value(struct pen *pen, const struct expr *value) {
    return value_text(pen, pen->is_flat ? evaluated(pen, value) : value);
}

void write_option(struct pen *pen, struct text *out, const char *name, const char *value) {
    bool is_known = pen->target == NGSPICE ||
                    word_in(word_of(name), "temp tnom gmin defl defw defad defas") ||
                    (pen->target == XYCE && same_string(name, "scale")) ||
                    (pen->target == LTSPICE && word_in(word_of(name), "gshunt cshunt"));
    if (!is_known)
        cannot_express(pen, format_string(pen->arena, "it has no option '%s'", name));
    if (pen->target == PSPICE && same_string(name, "temp")) {
        text_printf(out, ".temp %s\n", value);
        return;
    }
    text_printf(out, ".options %s%s=%s\n",
                pen->target != XYCE          ? ""
                : same_string(name, "scale") ? "parser "
                                             : "device ",
                name, value);
}

static void write_options(struct pen *pen, const struct directive_syntax *directive) {
    struct text dropped = text_in(pen->arena);
    if (!is_same_dialect(pen) || pen->is_flat)
        because(pen, "options are written as the target knows them");
    EACH(option, directive->assignments) {
        const char *name = word_copy(pen->arena, option->name);
        double number;
        if (option->value && !pen->is_flat)
            write_option(pen, &pen->line, name, value_text(pen, option->value));
        else if (word_in(option->name, SOLVER_OPTIONS) && !directive->package.length &&
                 pen->target != XYCE &&
                 (number_read_plain(&number, option->text) ||
                  (is_same_dialect(pen) && starts_like_number(option->text))))
            text_printf(&pen->line, ".options %s=%.*s\n", name, WORD(option->text));
        else if (!option->value)
            text_printf(&dropped, " %s%s%.*s", name, option->text.length ? "=" : "",
                        option->text.length, option->text.length ? option->text.text : "");
    }
    if (!dropped.size || !pen->reason)
        return;
    job_warn(pen->job, "left-as-comment", pen->card->text,
             "%s may not know these solver settings, so they are left %s:%s",
             dialect_rules(pen->target)->title, pen->is_flat ? "out" : "as a comment",
             dropped.bytes);
    if (!pen->is_flat)
        text_printf(&pen->line, "* .options%s%s%s", directive->package.length ? " " : "",
                    word_copy(pen->arena, directive->package), dropped.bytes);
}

static void add_sweep(struct pen *pen, const struct sweep_syntax *sweep, bool is_step) {
    static const char *const spacings[] = {"", " dec", " oct", ""};
    enum target_kind kind = sweep_target_kind(pen->deck, sweep);
    if (!is_step && (pen->target == NGSPICE || pen->target == SPICE3) &&
        (kind == TARGET_PARAMETER || sweep->spacing != SPACING_LINEAR))
        cannot_express(pen,
                       "its .dc takes only even steps of a source, a resistor or the temperature");
    if (kind == TARGET_SETTING && is_same_dialect(pen) && pen->target != NGSPICE && !pen->is_flat)
        return; /* the author's card is copied */
    if (kind == TARGET_SETTING)
        cannot_express(
            pen, "a setting on a card is stepped only in the deck's own dialect; step a parameter");
    if (kind == TARGET_PARAMETER && pen->is_flat)
        cannot_express(pen, "a flat deck has no parameter to sweep");
    if (kind == TARGET_PARAMETER && sweep->is_parameter != (pen->target != XYCE))
        because(pen, "how a parameter is swept");
    text_printf(&pen->line, "%s%s %s%s", spacings[sweep->spacing],
                kind == TARGET_PARAMETER && pen->target != XYCE ? " param" : "",
                kind == TARGET_PARAMETER ? parameter_text(pen, sweep->target)
                                         : name_text(pen, sweep->target),
                sweep->spacing == SPACING_LIST ? " list" : "");
    EACH(value, sweep->values)
        text_printf(&pen->line, " %s", number_or_value(pen, *value));
}

static bool ends_on_its_stop(const struct sweep_syntax *sweep) {
    double start, stop, step;
    if (sweep->spacing == SPACING_LIST)
        return true;
    if (!expr_literal(&start, sweep->values.items[0]) ||
        !expr_literal(&stop, sweep->values.items[1]) ||
        !expr_literal(&step, sweep->values.items[2]))
        return false;
    double steps =
        sweep->spacing == SPACING_LINEAR
            ? (stop - start) / step
            : step * (sweep->spacing == SPACING_DECADE ? log10(stop / start) : log2(stop / start));
    return fabs(steps - round(steps)) < 1e-9;
}

/* LTspice adds a last step at the stop value, and the others don't. A list means the same to all.
 */
static struct sweep_syntax as_list(struct pen *pen, const struct sweep_syntax *sweep) {
    struct sweep_syntax list = {SPACING_LIST, sweep->target, sweep->is_parameter, {0}};
    struct plan plan = plan_read(pen->job, pen->deck);
    struct names seen = {0};
    EACH(variant, plan.variants) {
        const struct override *override =
            variant_override(variant, sweep_target_kind(pen->deck, sweep), sweep->target);
        const struct expr *value = override ? number_expr(pen, override->value) : NULL;
        if (value && names_intern(pen->arena, &seen, value->word) == list.values.count)
            PUSH(pen->arena, list.values, (struct expr *)value);
    }
    because(pen, "the steps are listed, because only LTspice adds one at the stop value");
    return list.values.count ? list : *sweep;
}

static void write_step(struct pen *pen, const struct sweep_syntax *sweep) {
    if (pen->target == SPICE3)
        cannot_express(pen, "it has no .step");
    if ((pen->target == NGSPICE) != (pen->card->kind == CARD_ANNOTATION) || !is_same_dialect(pen))
        because(pen, pen->target == NGSPICE
                         ? "ngspice has no .step, so a script at the end carries it out"
                         : "the form of .step");
    pen->owes_script |=
        pen->target == NGSPICE && (pen->is_flat || pen->card->kind != CARD_ANNOTATION);
    if (pen->target == XYCE && sweep->is_parameter &&
        !definition_parameter(pen->definition, sweep->target))
        text_printf(&pen->line, ".param %s=%s\n", parameter_text(pen, sweep->target),
                    value_text(pen, sweep->values.items[0])); /* Xyce steps only what is declared */
    text_add(&pen->line, pen->target == NGSPICE ? "*@step" : ".step");
    add_sweep(pen, sweep, true);
    text_add_char(&pen->line, '\n');
}

static void write_temperature(struct pen *pen, const struct directive_syntax *directive) {
    if (directive->values.count > 1) {
        write_step(pen,
                   &(struct sweep_syntax){SPACING_LIST, word_of("temp"), false, directive->values});
    } else if (!pen->is_flat) {
        if (pen->target == XYCE || pen->target == SPICE3 ||
            !word_is(card_keyword(pen->card), "temp"))
            because(pen, ".temp is an option");
        write_option(pen, &pen->line, "temp", value_text(pen, directive->values.items[0]));
    }
}

/* The solver's settings are the reference's own, so only those of the circuit go. */
static void write_options_for_reference(struct pen *pen, const struct directive_syntax *directive) {
    if (directive->package.length)
        because(pen, "options are written as the target knows them");
    EACH(option, directive->assignments)
        if (option->value && !word_in(option->name, "rshunt gshunt cshunt"))
            write_option(pen, &pen->line, word_copy(pen->arena, option->name),
                         value_text(pen, option->value));
    pen->must_stay_rewritten = true;
    pen->reason = pen->reason && pen->line.size ? pen->reason : "";
}

/* ngspice passes over a .temp whose number has a scale or a unit, as in 50C. */
static void write_temperature_for_reference(struct pen *pen,
                                            const struct directive_syntax *directive) {
    const struct expr *value = directive->values.items[0];
    if (variant_override(pen->circuit->variant, TARGET_TEMPERATURE, word_of("temp"))) {
        because(pen, "");
        return;
    }
    if (!word_is(card_keyword(pen->card), "temp"))
        because(pen, "the directive has another name");
    if (value->kind == EXPR_NUMBER && !is_digit(word_end(value->word)[-1])) {
        because(pen, "ngspice takes only a plain number on .temp");
        value = number_expr(pen, value->number);
    }
    text_printf(&pen->line, ".temp %s", value_text(pen, value));
}

static void add_node_value(struct pen *pen, const struct node_value *entry, const char *start) {
    if (entry->node.text[-1] != '(' || entry->node.text[-2] != 'v' ||
        !word_starts_with((struct word){word_end(entry->node), 2}, ")="))
        because(pen, "the form is v(node)=value");
    text_printf(&pen->line, "%s v(%s)=%s", start, probed_node_text(pen, entry->node),
                value_text(pen, entry->value));
}

static void write_node_values(struct pen *pen, const struct directive_syntax *directive) {
    const char *keyword = pen->card->kind == CARD_IC ? ".ic" : ".nodeset";
    bool is_left_out = pen->card->kind == CARD_IC && pen->without_initial_voltages;
    if (!word_is(card_keyword(pen->card), keyword + 1))
        because(pen, "the directive has another name");
    EACH(entry, directive->node_values) {
        bool is_plain = !entry->holder && !entry->is_current && !entry->other.length;
        if (!is_plain && is_same_dialect(pen) && pen->target != NGSPICE) {
            pen->reason = NULL;
            return;
        }
        if (is_plain && is_left_out)
            because(pen, "initial voltages count only where a transient can start from them");
        else if (is_plain)
            add_node_value(pen, entry, pen->line.size ? "" : keyword);
        else if (!entry->holder)
            because(pen, "the card takes only the voltages of single nodes");
    }
    EACH(entry, directive->node_values)
        if (entry->holder) {
            text_add_char(&pen->line, '\n');
            write_element(pen, entry->holder, EDIT_NONE);
        }
}

static void add_tran(struct pen *pen, const struct analysis_syntax *tran) {
    double stop;
    const struct expr *step =
        tran->step ? tran->step
        : expr_literal(&stop, tran->stop)
            ? number_expr(pen, stop / DEFAULT_TIME_STEPS)
            : filled_template(
                  pen, "x/y",
                  (const struct expr *[]){tran->stop, number_expr(pen, DEFAULT_TIME_STEPS)}, 2);
    text_printf(&pen->line, " %s", number_or_value(pen, step));
    text_printf(&pen->line, " %s", number_or_value(pen, tran->stop));
    if (tran->start)
        text_printf(&pen->line, " %s", number_or_value(pen, tran->start));
    if (tran->largest_step)
        text_printf(&pen->line, " %s", number_or_value(pen, tran->largest_step));
    text_add(&pen->line, tran->uses_initial_conditions ? " uic" : "");
}

void add_frequencies(struct pen *pen, const struct sweep_syntax *sweep) {
    static const char *const spacings[] = {"lin", "dec", "oct", "list"};
    if (sweep->spacing == SPACING_LIST && pen->target != LTSPICE)
        cannot_express(pen, "it has no list of frequencies");
    text_printf(&pen->line, " %s", spacings[sweep->spacing]);
    for (int i = 0; i < sweep->values.count; i++) /* the count comes first on the card */
        text_printf(
            &pen->line, " %s",
            number_or_value(pen,
                            sweep->values.items[sweep->spacing == SPACING_LIST ? i : (i + 2) % 3]));
}

void write_analysis(struct pen *pen, const struct analysis_syntax *analysis) {
    heed(pen, &analysis->portability);
    if ((pen->card->in_script && !pen->is_for_reference) || word_is(card_keyword(pen->card), "tr"))
        because(pen, "an analysis in a script becomes a card");
    pen->analyses |= 1U << analysis->kind;
    if (has_named_results(analysis->kind)) {
        write_small_signal(pen, analysis);
        return;
    }
    text_printf(&pen->line, ".%s", analysis_name(analysis->kind));
    if (analysis->kind == ANALYSIS_TRAN)
        add_tran(pen, analysis);
    if (analysis->kind == ANALYSIS_TF && pen->target == XYCE)
        cannot_express(pen, "it has no .tf");
    if (analysis->kind == ANALYSIS_TF)
        text_printf(&pen->line, " %s %s", formula_text(pen, analysis->output, true),
                    name_text(pen, analysis->input));
    EACH(sweep, analysis->sweeps)
        if (analysis->kind == ANALYSIS_DC)
            add_sweep(pen, sweep, false);
        else
            add_frequencies(pen, sweep);
}

static void write_comment(struct pen *pen, const struct card *card) {
    struct word text = source_spelling(pen->job->sources, card_text(card));
    if (card->kind == CARD_ANNOTATION && word_is(card_keyword(card), "*@dialect"))
        return;
    /* To ngspice, *# starts a command. */
    bool is_plain = text.text[0] == '*' && (is_same_dialect(pen) || !word_starts_with(text, "*#"));
    text_printf(&pen->out->text, "%s%.*s\n", is_plain ? "" : "* ", WORD(text));
}

static void write_globals(struct pen *pen, const struct card *card) {
    struct cursor cursor = cursor_on(pen->job, pen->deck, card);
    if (pen->target == SPICE3)
        cannot_express(pen, "it has no global nodes");
    else if (pen->target == PSPICE)
        cannot_express(pen, "its only global nodes are those named $G_...; --flatten needs none");
    text_add(&pen->line, ".global");
    while (cursor_peek(&cursor))
        text_printf(&pen->line, " %s", node_text(pen, cursor_name(&cursor, "a node")));
}

/* The cards that shape the circuit. False for any other. */
static bool write_circuit_directive(struct pen *pen, struct card *card) {
    if (card->kind < CARD_GLOBAL || card->kind > CARD_NODESET)
        return false;
    bool is_elsewhere = pen->is_flat && card->kind != CARD_OPTIONS && card->kind != CARD_TEMP;
    const struct directive_syntax *directive = is_elsewhere || card->kind == CARD_GLOBAL
                                                   ? NULL
                                                   : card_directive(pen->job, pen->deck, card);
    if (is_elsewhere || (!directive && card->kind != CARD_GLOBAL))
        return true;
    if (!directive)
        write_globals(pen, card);
    else if (card->kind == CARD_OPTIONS)
        (pen->is_for_reference ? write_options_for_reference : write_options)(pen, directive);
    else if (card->kind == CARD_TEMP)
        (pen->is_for_reference ? write_temperature_for_reference : write_temperature)(pen,
                                                                                      directive);
    else
        write_node_values(pen, directive);
    end_card(pen);
    return true;
}

static void write_run_card(struct pen *pen, const struct card *card) {
    const struct analysis_syntax *analysis = card_analysis(pen->job, pen->deck, card);
    if (analysis && card_is_step(card)) {
        EACH(sweep, analysis->sweeps) {
            bool is_alike = (pen->target == LTSPICE) == (pen->deck->dialect == LTSPICE) ||
                            ends_on_its_stop(sweep);
            struct sweep_syntax written = is_alike ? *sweep : as_list(pen, sweep);
            write_step(pen, &written);
        }
    } else if (analysis) {
        write_analysis(pen, analysis);
    }
    if (analysis)
        end_card(pen);
}

/* A deck that is read as ngspice's may still hold other simulators' directives. */
static bool is_strange_to_ngspice(const struct pen *pen, const struct card *card) {
    return pen->target == NGSPICE &&
           !word_in(card_keyword(card), "title width csparam disto sp pss four");
}

void write_directive(struct pen *pen, struct card *card) {
    if (write_circuit_directive(pen, card) || pen->is_for_reference)
        return;
    bool keeps_script = pen->target == NGSPICE && !pen->is_flat;
    if (card->in_script && keeps_script) {
        text_printf(&pen->out->text, "%.*s\n",
                    WORD(source_spelling(pen->job->sources, card_text(card))));
    } else if (card->kind == CARD_ANALYSIS || card_is_step(card)) {
        write_run_card(pen, card);
    } else if (card->kind <= CARD_ANNOTATION) {
        write_comment(pen, card);
    } else if (card->kind == CARD_UNKNOWN) {
        report_unknown_directive(pen->job, card);
    } else if (card->kind == CARD_SCRIPT) {
        comment_out(pen, card,
                    word_is(card_keyword(card), "control") && !pen->deck->has_written_steps
                        ? "a script is ngspice's alone, and names the deck's hierarchy"
                        : NULL);
    } else if (card->kind == CARD_INCLUDE) {
        comment_out(pen, card, NULL); /* its cards follow */
    } else if (card->kind == CARD_OUTPUT || card->kind == CARD_MEASURE) {
        write_output_card(pen, card);
    } else if ((is_same_dialect(pen) && !is_strange_to_ngspice(pen, card)) ||
               (card->kind == CARD_SECTION && pen->target != SPICE3 && pen->target != PSPICE) ||
               (card->kind == CARD_FOURIER &&
                (pen->target != NGSPICE || !word_contains(card_text(card), "{")))) {
        copy_card(pen, card);
    } else if (card->kind == CARD_INERT) {
        comment_out(pen, card,
                    word_in(card_keyword(card), "backanno title preprocess aliases endaliases dc")
                        ? NULL
                        : "the target may not know this directive, which changes no result");
    } else {
        cannot_express(pen, "it has no such directive");
    }
}
