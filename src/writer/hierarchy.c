/* The deck card by card, keeping its subcircuits, parameters and conditions. */
#include "writer/commands.h"
#include "writer/pen.h"

static void write_definition(struct pen *pen, const struct definition *definition);

static bool is_wanted(const struct pen *pen, int id) {
    return !pen->is_for_reference || pen->circuit->uses[id] || pen->marks[id] & NEEDED;
}

static struct card *after(struct card *card) {
    return card->kind == CARD_SUBCKT ? card->definition->end : card + 1;
}

static const struct element_syntax *
wanted_element(struct pen *pen, const struct definition *definition, struct card *card) {
    return card->kind == CARD_ELEMENT && is_wanted(pen, card->id)
               ? card_element(pen->job, pen->deck, definition, card)
               : NULL;
}

static void survey_call(struct pen *pen, const struct definition *caller,
                        const struct element_syntax *call) {
    const struct binding *callee = definition_subcircuit(caller, call->model);
    if (!callee)
        return;
    const struct bindings *declared = &callee->card->definition->parameters;
    int id = callee->card->id;
    bool multiplies = (caller->header && pen->marks[caller->header->id] & MULTIPLIED) ||
                      call_makes_copies(call, callee->card->definition);
    pen->needs_another_pass |= multiplies && !(pen->marks[id] & MULTIPLIED);
    pen->marks[id] |= multiplies ? MULTIPLIED : 0;
    EACH(passed, call->assignments) {
        const struct binding *binding = bindings_find(declared, passed->name);
        if ((binding ? binding->card->kind == CARD_SUBCKT : word_is(passed->name, "m")) ||
            pen->target == LTSPICE)
            continue;
        if (binding && pen->target == NGSPICE && !binding->branch && !binding->earlier &&
            !deck_overrides(pen->deck, passed->name)) {
            need_binding(pen, binding); /* to ngspice, a .param in the body declares it too */
            continue;
        }
        struct names **names = &pen->passed[id];
        names_intern(pen->arena, *names ? *names : (*names = NEW(pen->arena, struct names)),
                     passed->name);
    }
}

/* What calls ask of the subcircuits that they name. */
static void survey_calls(struct pen *pen, const struct definition *definition) {
    for (struct card *card = definition->first; card < definition->end; card = after(card)) {
        const struct element_syntax *call =
            card->text[0] == 'x' ? wanted_element(pen, definition, card) : NULL;
        if (call)
            survey_call(pen, definition, call);
        else if (card->kind == CARD_SUBCKT && is_wanted(pen, card->id))
            survey_calls(pen, card->definition);
    }
}

static void note_current(struct pen *pen, struct word name) {
    if (name.text[0] != 'v' && name.text[0] != 'x' &&
        (pen->target == NGSPICE || pen->is_flat || !is_same_dialect(pen)))
        names_intern(pen->arena, &pen->sensed, name);
}

void note_probes(struct pen *pen, const struct expr *expr) {
    if (expr && expr->kind == EXPR_PROBE && expr->word.text[0] == 'i')
        note_current(pen, expr->operands[0]->word);
    for (int i = 0; expr && i < expr->count; i++)
        note_probes(pen, expr->operands[i]);
}

void note_sensed(struct pen *pen, const struct element_syntax *element) {
    for (int i = 0; i < element->controls.count && element->kind != ELEMENT_COUPLING; i++)
        note_current(pen, element->controls.items[i]);
    note_probes(pen, element->value);
    EACH(part, element->parts)
        note_probes(pen, (*part)->value);
    if (element->kind == ELEMENT_INDUCTOR && element->value &&
        (element->form == FORM_CHARGE || varies(pen, element->value)))
        note_current(pen, element->name);
}

static void survey_currents(struct pen *pen, const struct definition *definition) {
    pen->sensed = (struct names){0};
    for (struct card *card = definition->first; card < definition->end; card = after(card)) {
        bool may_sense = !card->is_simple || strchr("fhw", card->text[0]) ||
                         (card->text[0] == 'l' && pen->deck->has_initial_currents);
        const struct element_syntax *element =
            may_sense ? wanted_element(pen, definition, card) : NULL;
        if (element)
            note_sensed(pen, element);
        if (pen->marks[card->id] & SENSED)
            note_current(pen, element ? element->name : card_keyword(card));
        if ((card->kind == CARD_PARAM || card->kind == CARD_FUNC) &&
            word_contains(card_text(card), "i("))
            for (struct binding *binding = card->first_binding; binding;
                 binding = binding->next_on_card)
                if (is_wanted(pen, binding->id))
                    note_probes(pen, binding_value(pen->job, pen->deck, binding));
    }
}

static bool goes_as_it_is(const struct pen *pen, const struct card *card) {
    struct plain_element plain;
    return card_plain_element(&plain, pen->deck, card) && !is_multiplied(pen) &&
           name_is_safe(pen, plain.name) && name_is_safe(pen, plain.node[0]) &&
           name_is_safe(pen, plain.node[1]) && names_find(&pen->sensed, plain.name) == NOT_FOUND &&
           names_find(&pen->noise_inputs, plain.name) == NOT_FOUND &&
           (plain.kind != ELEMENT_INDUCTOR || dialect_rules(pen->target)->inductor_resistance == 0);
}

static const struct element_syntax *with_value(struct pen *pen,
                                               const struct element_syntax *element, double value) {
    struct element_syntax *copy =
        memcpy(NEW(pen->arena, struct element_syntax), element, sizeof *element);
    because(pen, "its value is that of this step");
    pen->must_stay_rewritten = true;
    copy->value = (struct expr *)number_expr(pen, value);
    if (element->parts.count) {
        copy->parts.items =
            memcpy(NEW_ARRAY(pen->arena, struct element_syntax *, element->parts.count),
                   (const void *)element->parts.items,
                   (size_t)element->parts.count * sizeof(struct element_syntax *));
        copy->parts.items[0] =
            (struct element_syntax *)with_value(pen, element->parts.items[0], value);
    }
    return copy;
}

static void write_element_card(struct pen *pen, struct card *card) {
    enum edit edit = (enum edit)(pen->marks[card->id] >> EDIT_SHIFT);
    const struct override *override =
        pen->circuit && !pen->definition->header
            ? variant_override(pen->circuit->variant, TARGET_ELEMENT, card_keyword(card))
            : NULL;
    if (!edit && !override && goes_as_it_is(pen, card)) {
        copy_card(pen, card);
        return;
    }
    const struct element_syntax *element = card_element(pen->job, pen->deck, pen->definition, card);
    if (!element)
        return;
    write_element(pen, override ? with_value(pen, element, override->value) : element, edit);
    end_card(pen);
}

/* Set from outside by -D or by a step, or passed by a call and so moved to the header. */
static bool is_replaced(const struct pen *pen, const struct binding *binding) {
    const struct definition *definition = pen->definition;
    if (binding->is_function)
        return false;
    if (definition->header)
        return pen->passed[definition->header->id] &&
               names_find(pen->passed[definition->header->id], binding->name) != NOT_FOUND;
    return !bindings_find(&definition->parameters, binding->name)->card ||
           (pen->circuit &&
            variant_override(pen->circuit->variant, TARGET_PARAMETER, binding->name));
}

static void add_binding(struct pen *pen, struct binding *binding) {
    bool as_function = binding->is_function || (binding_varies(pen, binding) &&
                                                (pen->target == NGSPICE || !is_same_dialect(pen)));
    if (as_function != (binding->card && binding->card->kind == CARD_FUNC))
        because(pen, binding->is_function ? "a function gets a card of its own"
                                          : "a parameter that varies becomes a function");
    text_printf(&pen->line, as_function ? ".func %s(" : ".param %s=",
                (pen->definition->header && !binding->is_function
                     ? local_parameter_text
                     : parameter_text)(pen, binding->name));
    EACH(formal, binding->formals)
        text_printf(&pen->line, "%s%s", formal == binding->formals.items ? "" : ",",
                    parameter_text(pen, *formal));
    text_printf(&pen->line, as_function ? ") %s\n" : "%s\n", binding_text(pen, binding));
}

static void write_bindings(struct pen *pen, struct card *card) {
    if (pen->target == SPICE3)
        cannot_express(pen, "it has no parameters");
    if (pen->target == PSPICE && !is_same_dialect(pen))
        because(pen, "PSpice takes a parameter's formula only in braces");
    if (!word_in(card_keyword(card), "param func") &&
        (pen->target == NGSPICE || !is_same_dialect(pen)))
        because(pen, "the directive has another name");
    for (struct binding *binding = card->first_binding; binding; binding = binding->next_on_card) {
        if (!word_contains(word_between(word_end(binding->name), binding->text.text), "=") &&
            !binding->is_function)
            because(pen, "a parameter gets '='");
        const char *next =
            binding->next_on_card ? binding->next_on_card->name.text : word_end(card_text(card));
        if (word_contains(word_between(word_end(binding->text), next), "/") &&
            is_wanted(pen, binding->id))
            because(pen, "a tolerance for Monte Carlo runs is left out");
        if (is_wanted(pen, binding->id) && !is_replaced(pen, binding)) {
            add_binding(pen, binding);
        } else {
            because(pen, ""); /* the rest of the card stands alone */
            pen->must_stay_rewritten |= is_replaced(pen, binding);
        }
    }
    if (card->first_binding)
        end_card(pen);
}

static void add_undeclared(struct pen *pen, const struct definition *definition) {
    const struct names *passed = pen->passed[definition->header->id];
    for (int i = 0; passed && i < passed->list.count; i++) {
        struct word name = word_of(passed->list.items[i]);
        struct binding *binding = definition_parameter(definition, name);
        because(pen, "a parameter that a call passes is declared");
        text_printf(&pen->line, " %s=%s", local_parameter_text(pen, name),
                    binding ? binding_text(pen, binding) : "0");
    }
}

static void write_header(struct pen *pen, const struct definition *definition) {
    if (!word_is(card_keyword(definition->header), "subckt"))
        because(pen, ".macro is .subckt");
    if (definition->default_nodes.count)
        because(pen, "optional pins become plain ones");
    text_printf(&pen->line, ".subckt %s", name_text(pen, definition->name));
    EACH(pin, definition->pins)
        text_printf(&pen->line, " %s", node_text(pen, *pin));
    if (definition->first_default || is_multiplied(pen) || pen->passed[definition->header->id])
        text_add(&pen->line, " params:");
    if (definition->first_default && pen->target == SPICE3)
        cannot_express(pen, "it has no parameters");
    if ((definition->first_default && !definition->has_params_keyword &&
         (pen->target == XYCE || pen->target == PSPICE)) ||
        (word_contains(
             definition->first_default && is_same_dialect(pen)
                 ? word_between(definition->header->text, definition->first_default->name.text)
                 : card_text(definition->header),
             "(") &&
         (definition->first_default || !is_same_dialect(pen))))
        because(pen, "the form of the header");
    for (struct binding *binding = definition->first_default; binding;
         binding = binding->next_on_card)
        text_printf(&pen->line, " %s=%s", local_parameter_text(pen, binding->name),
                    binding_text(pen, binding));
    add_undeclared(pen, definition);
    if (is_multiplied(pen)) {
        because(pen, "m= on a call is handed down as a parameter");
        text_add(&pen->line, " " COPIES "=1");
    }
    end_card(pen);
}

static void write_subcircuit(struct pen *pen, const struct definition *definition) {
    const struct definition *outer = pen->definition;
    struct names outer_sensed = pen->sensed;
    pen->definition = definition;
    write_header(pen, definition);
    write_definition(pen, definition);
    pen->definition = outer;
    pen->sensed = outer_sensed;
    struct word rest =
        definition->end->kind == CARD_ENDS ? card_text(definition->end) : word_of("");
    if (!pen->is_for_reference && word_is(word_take(&rest), ".ends") &&
        (!rest.length ||
         (word_equal(word_trim(rest), definition->name) && name_is_safe(pen, definition->name))))
        copy_card(pen, definition->end);
    else
        text_add(&pen->out->text, ".ends\n");
}

static void write_condition(struct pen *pen, const struct card *card) {
    if (pen->target != NGSPICE)
        cannot_express(pen, "it has no .if; --flatten keeps only the branch that is taken");
    const struct expr *condition = card->kind <= CARD_ELSEIF ? card->branch->condition : NULL;
    if (word_is(card_keyword(card), "elif") ||
        (condition && (condition->kind != EXPR_GROUP || *condition->word.text != '(')))
        because(pen, "the form of a condition");
    text_add(&pen->line, card->kind == CARD_IF       ? ".if"
                         : card->kind == CARD_ELSEIF ? ".elseif"
                         : card->kind == CARD_ELSE   ? ".else"
                                                     : ".endif");
    if (condition)
        text_printf(&pen->line, " (%s)", formula_text(pen, condition, false));
    end_card(pen);
}

static void write_card(struct pen *pen, struct card *card) {
    begin_card(pen, card);
    if (card->kind == CARD_ELEMENT || card->kind == CARD_MODEL || card->kind == CARD_SUBCKT) {
        if (!is_wanted(pen, card->id))
            return;
        const struct model_syntax *model =
            card->kind == CARD_MODEL ? card_model(pen->job, pen->deck, pen->definition, card)
                                     : NULL;
        if (card->kind == CARD_ELEMENT)
            write_element_card(pen, card);
        else if (card->kind == CARD_SUBCKT)
            write_subcircuit(pen, card->definition);
        else if (model)
            write_model(pen, model), end_card(pen);
    } else if (card->kind == CARD_PARAM || card->kind == CARD_FUNC) {
        write_bindings(pen, card);
    } else if (card->kind >= CARD_IF && card->kind <= CARD_ENDIF) {
        write_condition(pen, card);
    } else if (card->kind != CARD_ENDS) {
        write_directive(pen, card);
    }
}

static void write_definition(struct pen *pen, const struct definition *definition) {
    pen->definition = definition;
    survey_currents(pen, definition);
    for (struct card *card = definition->first; card < definition->end; card = after(card))
        write_card(pen, card);
}

static void write_outside_values(struct pen *pen) {
    EACH(binding, pen->deck->top.parameters.latest)
        if (!(*binding)->card &&
            !(pen->circuit &&
              variant_override(pen->circuit->variant, TARGET_PARAMETER, (*binding)->name))) {
            begin_card(pen, NULL);
            add_binding(pen, *binding);
            text_add_word(&pen->out->text, text_word(&pen->line));
        }
    for (int i = 0; pen->circuit && i < pen->circuit->variant->overrides.count; i++) {
        const struct override *override = &pen->circuit->variant->overrides.items[i];
        if (override->kind == TARGET_PARAMETER)
            text_printf(&pen->out->text, ".param %s=%.17g\n",
                        parameter_text(pen, word_of(override->name)), override->value);
    }
}

static void write_hierarchy(struct pen *pen) {
    const struct definition *library = pen->deck->library ? &pen->deck->library->top : NULL;
    size_t start = pen->out->text.size;
    pen->passed = NEW_ARRAY(pen->arena, struct names *, pen->deck->id_count);
    do {
        pen->needs_another_pass = false;
        if (library)
            survey_calls(pen, library);
        survey_calls(pen, &pen->deck->top);
    } while (pen->needs_another_pass);
    /* A branch that was not taken may name a parameter that was never evaluated. */
    do {
        pen->needs_another_pass = false;
        text_truncate(&pen->out->text, start);
        pen->out->rewrites.count = 0;
        EACH(rewrite, pen->standing_rewrites)
            PUSH(pen->arena, pen->out->rewrites, *rewrite);
        write_default_temperature(pen);
        write_outside_values(pen);
        if (library)
            write_definition(pen, library);
        write_definition(pen, &pen->deck->top);
    } while (pen->needs_another_pass);
    EACH(name, pen->dollar_globals.list) {
        begin_card(pen, NULL);
        if (pen->target == SPICE3)
            cannot_express(pen, "it has no global nodes");
        text_printf(&pen->out->text, ".global %s\n", name_text(pen, word_of(*name)));
    }
}

bool write_converted(struct translation *out, struct job *job, struct deck *deck,
                     enum dialect target) {
    struct pen pen = pen_create(job, job->arena, out, deck, target);
    write_preamble(&pen);
    write_hierarchy(&pen);
    write_postscript(&pen);
    return !job->error_count;
}

/* False if the instances of one card need different edits. */
static bool mark_edits(struct pen *pen, const struct excerpt *excerpt) {
    const struct circuit *circuit = excerpt->circuit;
    int *edited = excerpt->edits ? NEW_ARRAY(pen->arena, int, pen->deck->id_count) : NULL;
    for (int i = 0; edited && i < circuit->elements.count; i++)
        edited[circuit->elements.items[i].card->id] += excerpt->edits[i] != EDIT_NONE;
    for (int i = 0; edited && i < circuit->elements.count; i++) {
        int id = circuit->elements.items[i].card->id, known = pen->marks[id] >> EDIT_SHIFT;
        if (excerpt->edits[i] &&
            (edited[id] != circuit->uses[id] || (known && known != excerpt->edits[i])))
            return false;
        pen->marks[id] |= (unsigned char)(excerpt->edits[i] << EDIT_SHIFT);
    }
    return true;
}

bool write_excerpt(struct translation *out, struct job *job, struct arena *arena,
                   const struct excerpt *excerpt) {
    int errors = job->error_count;
    struct pen pen = pen_create(job, arena, out, excerpt->circuit->deck, NGSPICE);
    pen.circuit = excerpt->circuit;
    pen.is_for_reference = true;
    pen.is_for_small_signals = excerpt->is_for_small_signals;
    pen.wants_noise = excerpt->analysis->kind == ANALYSIS_NOISE;
    pen.avoids_code_models = has_named_results(excerpt->analysis->kind);
    int input = silent_input(pen.circuit, excerpt->analysis);
    if (input != NOT_FOUND)
        names_intern(arena, &pen.noise_inputs, word_of(element_name(pen.circuit, input)));
    pen.without_initial_voltages = excerpt->without_initial_voltages;
    if (mark_edits(&pen, excerpt)) {
        select_bins(&pen);
        select_meters(&pen, excerpt->signals);
        write_hierarchy(&pen);
        write_commands(&pen);
    } else {
        write_flat_circuit(&pen, excerpt->edits);
        out->rewrites.count = 0;
        PUSH(arena, out->rewrites,
             (struct rewrite){
                 .reason = "a loop of sources is closed in only some instances of a subcircuit, "
                           "so the whole deck is flattened",
                 .text = ""});
        job_warn(job, "flattened-reference", NULL,
                 "ngspice gets our flattened circuit, so this check does not cover how we read the "
                 "deck");
    }
    if (pen.is_flat)
        write_circuit_options(&out->text, &pen, &excerpt->circuit->options);
    else
        write_derived_options(&pen);
    write_saves(&pen, excerpt->signals);
    return job->error_count == errors;
}
