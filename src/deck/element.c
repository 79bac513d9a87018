/* Element cards: what all have in common, and the devices that name a model. */
#include "deck/element.h"

/* Ratings, part numbers and hints on the time step, which no simulation of ours uses. */
#define INSTANCE_RATINGS                                                                           \
    "tol pwr mfg pn type irms ipk bv_max noisy noise noiseless error warn tripdv tripdt"

void note_quirk(struct portability *portability, unsigned read_alike, const char *quirk) {
    if (!portability->quirk || (portability->read_alike & ~read_alike & IN_NGSPICE_PARAM))
        portability->quirk = quirk;
    portability->read_alike &= read_alike;
}

void quirk(struct element_parser *parser, unsigned read_alike, const char *what) {
    note_quirk(&parser->element->portability, read_alike, what);
}

void give_up(struct element_parser *parser, unsigned dialects, const char *feature) {
    parser->element->kind = ELEMENT_FOREIGN;
    parser->element->unsupported = feature;
    parser->element->portability = (struct portability){dialects, feature};
    parser->cursor.next = parser->cursor.end;
}

const struct assignment *assignment_find(const assignment_vector *assignments, const char *name) {
    for (int i = assignments->count - 1; i >= 0; i--)
        if (word_is(assignments->items[i].name, name))
            return &assignments->items[i];
    return NULL;
}

struct expr *assignment_value(const assignment_vector *assignments, const char *name) {
    const struct assignment *assignment = assignment_find(assignments, name);
    return assignment ? assignment->value : NULL;
}

/* KiCad 5 puts a name with parentheses in quotes. */
static struct word take_node(struct element_parser *parser, const char *what) {
    struct cursor *cursor = &parser->cursor;
    const char *closing =
        cursor_peek(cursor) == '"'
            ? memchr(cursor->next + 1, '"', (size_t)(cursor->end - cursor->next - 1))
            : NULL;
    struct word name = closing ? word_between(cursor->next + 1, closing) : word_of(""), rest = name;
    if (!name.length || word_take(&rest).length < name.length)
        return cursor_name(cursor, what);
    cursor->next = closing + 1;
    quirk(parser, 0, "a node's name loses its quotes");
    return name;
}

void parse_nodes(struct element_parser *parser, int count) {
    struct cursor *cursor = &parser->cursor;
    for (int i = 0; i < count && !cursor->failed; i++) {
        cursor_skip_parentheses(cursor);
        if (cursor_at_assignment(cursor))
            cursor_expected(cursor, "a node");
        PUSH(parser->arena, parser->element->nodes, take_node(parser, "a node"));
    }
    cursor_accept(cursor, ')');
}

static void assign(struct element_parser *parser, struct word name, struct expr *value) {
    PUSH(parser->arena, parser->element->assignments,
         (struct assignment){name, value, value ? value->span : name});
}

/* tc=a,b and ic=a,b,c become tc1, tc2 and ic, ic2, ic3. */
static void parse_list(struct element_parser *parser, struct word name) {
    struct cursor *cursor = &parser->cursor;
    bool is_tc = word_is(name, "tc");
    if (is_tc)
        quirk(parser,
              parser->element->kind == ELEMENT_RESISTOR ? IN_PSPICE | IN_LTSPICE | IN_XYCE
                                                        : IN_PSPICE | IN_XYCE,
              "tc= becomes tc1= and tc2=");
    for (int i = 1; i <= (is_tc ? 2 : 4); i++) {
        if (i > 1 &&
            (cursor_at_assignment(cursor) || (*cursor->next != ',' && !cursor_at_number(cursor))))
            break;
        struct word numbered = word_of(format_string(parser->arena, "%.*s%d", WORD(name), i));
        assign(parser, is_tc || i > 1 ? numbered : name, cursor_value(cursor, "a value"));
    }
}

/* LTspice's noiseless becomes ngspice's noisy=0. */
static void parse_noisiness(struct element_parser *parser, struct word name, bool has_value) {
    struct expr *value = has_value ? cursor_lone_value(&parser->cursor, "0 or 1") : NULL;
    bool is_negated = word_is(name, "noiseless");
    quirk(parser, is_negated ? IN_LTSPICE : IN_NGSPICE,
          "a noiseless resistor is marked in another way");
    if (!parser->cursor.failed)
        assign(parser, word_of("noisy"),
               is_negated ? synthesize(parser, "%s",
                                       value ? format_string(parser->arena, "{1-(%s)}",
                                                             text_of(parser, value, ""))
                                             : "0")
                          : value);
}

void parse_assignment(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct element_syntax *element = parser->element;
    bool has_equals = cursor_at_assignment(cursor);
    struct word name = cursor_peek_name(cursor);
    if (!has_equals && !word_in(name, "on off noiseless thermal load tc ic")) {
        cursor_finish(cursor);
        return;
    }
    cursor_take_name(cursor);
    cursor_accept(cursor, '=');
    if (element->kind == ELEMENT_RESISTOR && word_in(name, "noisy noise noiseless")) {
        parse_noisiness(parser, name, has_equals);
    } else if (word_in(name, INSTANCE_RATINGS) ||
               (word_is(name, "v") && element->kind == ELEMENT_CAPACITOR)) {
        if (has_equals)
            cursor_take_token(cursor);
        quirk(parser,
              word_in(name, "bv_max noisy noise") ? IN_NGSPICE
              : word_in(name, "error warn")       ? IN_PSPICE
                                                  : IN_LTSPICE,
              "a rating, which changes no result, is left out");
    } else if (word_in(name, "tc ic")) {
        parse_list(parser, name);
    } else {
        assign(parser, name, has_equals ? cursor_lone_value(cursor, "a value") : NULL);
    }
}

void parse_assignments(struct element_parser *parser) {
    while (cursor_peek(&parser->cursor))
        parse_assignment(parser);
}

static bool at_model(struct element_parser *parser) {
    return !cursor_at_assignment(&parser->cursor) &&
           definition_model(parser->definition, cursor_peek_name(&parser->cursor));
}

/* SPICE's M is milli and its F is femto, which a writer of resistors and capacitors may not mean.
 */
static void warn_of_likely_slip(struct element_parser *parser) {
    const struct element_syntax *element = parser->element;
    const struct source *source = source_holding(parser->job->sources, element->name.text);
    if (!element->value || element->value->kind != EXPR_NUMBER || !source || source->included_at ||
        !parser->deck->top_element_count)
        return;
    struct word value = source_spelling(parser->job->sources, element->value->word);
    const char *scale = value.text + strspn(value.text, "0123456789.");
    struct word suffix = word_between(scale, word_end(value));
    if (element->kind == ELEMENT_RESISTOR && word_in(suffix, "M MOhm Mohm M\xce\xa9")) {
        job_warn(parser->job, "milli-for-mega", element->value->word.text,
                 "'%.*s' is milliohms, as in every SPICE", WORD(value));
        job_hint(parser->job, "for megohms write %.*sMeg", WORD(word_between(value.text, scale)));
    } else if (element->kind == ELEMENT_CAPACITOR && word_is(suffix, "F")) {
        job_warn(parser->job, "femto-for-farad", element->value->word.text,
                 "'%.*s' is femtofarads, as in every SPICE", WORD(value));
        job_hint(parser->job, "for farads leave the F out");
    }
}

static void parse_passive_value(struct element_parser *parser, const char *keywords) {
    struct cursor *cursor = &parser->cursor;
    struct element_syntax *element = parser->element;
    struct word keyword = cursor_peek_name(cursor);
    bool is_named = cursor_at_assignment(cursor) && cursor_keyword(cursor, keywords);
    if (is_named && word_in(keyword, "q flux"))
        element->form = FORM_CHARGE;
    element->value = is_named ? cursor_expression(cursor) : cursor_lone_value(cursor, "a value");
    if (is_named)
        quirk(parser, IN_NGSPICE | IN_HSPICE | IN_XYCE | IN_LTSPICE, "a named value");
    if (element->form == FORM_CHARGE)
        quirk(parser, dialect_set(parser->deck->dialect) & ~(unsigned)IN_NGSPICE,
              "a charge or flux as a formula");
}

static void parse_passive(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct element_syntax *element = parser->element;
    const char *keywords = element->kind == ELEMENT_RESISTOR    ? "r res resistance"
                           : element->kind == ELEMENT_CAPACITOR ? "c cap capacitance q"
                                                                : "l inductance flux";
    parse_nodes(parser, 2);
    while (cursor_peek(cursor)) {
        bool is_named = cursor_at_assignment(cursor);
        if (!element->model.length && at_model(parser)) {
            element->model = cursor_take_name(cursor);
        } else if (!element->value && (!is_named || word_in(cursor_peek_name(cursor), keywords))) {
            parse_passive_value(parser, keywords);
        } else if (!is_named && element->value && element->value->kind == EXPR_NAME &&
                   !element->model.length && cursor_at_number(cursor)) {
            element->model = element->value->word; /* not defined, which is reported later */
            element->value = NULL;
        } else if (parser->deck->dialect == HSPICE && element->value && cursor_at_number(cursor) &&
                   !element->assignments.count) {
            parse_list(parser, word_of("tc"));
        } else if (word_is(cursor_peek_name(cursor), "poly")) {
            give_up(parser, 0, "a polynomial capacitor or inductor");
        } else {
            parse_assignment(parser);
        }
    }
    if (!element->value && !element->model.length && !element->unsupported &&
        element->kind != ELEMENT_INDUCTOR)
        cursor_expected(cursor, "a value");
    if (element->model.length) /* ngspice 39 refuses most values that come before a model */
        quirk(
            parser,
            dialect_set(parser->deck->dialect) &
                (element->value && element->value->span.text < element->model.text &&
                         (element->kind != ELEMENT_RESISTOR || element->value->kind != EXPR_NUMBER)
                     ? ~(unsigned)IN_NGSPICE
                     : IN_ALL),
            "the model's place on the card");
    warn_of_likely_slip(parser);
}

static void parse_coupling(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct element_syntax *element = parser->element;
    for (;;) {
        struct cursor ahead = *cursor;
        struct word name = cursor_take_name(&ahead);
        if (element->controls.count >= 2 && (!word_starts_with(name, "l") || !cursor_peek(&ahead)))
            break;
        PUSH(parser->arena, element->controls, cursor_name(cursor, "an inductor"));
        if (element->controls.count == 1 && cursor_at_number(cursor))
            break;
    }
    if (cursor_at_assignment(cursor) && cursor_keyword(cursor, "k"))
        quirk(parser, IN_HSPICE, "K=");
    element->value = cursor_lone_value(cursor, "a coupling factor");
    if (at_model(parser))
        give_up(parser, IN_PSPICE | IN_XYCE, "a nonlinear magnetic core");
    else if (element->controls.count < 2)
        cursor_expected(cursor, "two inductors");
}

static void parse_area(struct element_parser *parser) {
    assign(parser, word_of("area"), cursor_lone_value(&parser->cursor, "an area"));
    if (parser->element->kind == ELEMENT_DIODE)
        quirk(parser, IN_ALL & ~(unsigned)IN_NGSPICE,
              "ngspice would take a diode's area for its model");
}

/* SPICE2 and HSPICE take a MOSFET's sizes by their order. */
static void parse_unnamed_size(struct element_parser *parser, const char *name) {
    assign(parser, word_of(name), cursor_value(&parser->cursor, "a size"));
    quirk(parser, IN_HSPICE, "a size gets its name");
}

/* LTspice's symbol names the source a second time. */
static void drop_bulk_of_vdmos(struct element_parser *parser) {
    word_vector *nodes = &parser->element->nodes;
    const struct binding *model = definition_model(parser->definition, parser->element->model);
    if (!model || !word_equal(nodes->items[2], nodes->items[3]))
        return;
    struct cursor card = cursor_on(parser->job, parser->deck, model->card);
    cursor_take_name(&card);
    const struct model_syntax *kind_of =
        word_starts_with(cursor_peek_name(&card), "ako:")
            ? card_model(parser->job, parser->deck, parser->definition, model->card)
            : NULL;
    if (!word_starts_with(kind_of ? kind_of->type : cursor_peek_name(&card), "vdmos"))
        return;
    nodes->count--;
    quirk(parser, IN_LTSPICE, "a VDMOS has three nodes");
}

/* The model's name ends the nodes, of which there are `least` to `most`. */
static void parse_device(struct element_parser *parser, int least, int most) {
    struct cursor *cursor = &parser->cursor;
    struct element_syntax *element = parser->element;
    bool has_area = element->kind >= ELEMENT_DIODE && element->kind <= ELEMENT_JFET;
    parse_nodes(parser, least);
    if (element->kind == ELEMENT_CURRENT_SWITCH)
        PUSH(parser->arena, element->controls, cursor_name(cursor, "the controlling source"));
    while (element->nodes.count < most) {
        struct cursor ahead = *cursor;
        bool is_model = definition_model(parser->definition, cursor_take_name(&ahead));
        struct word next = cursor_peek_name(&ahead);
        bool model_follows = definition_model(parser->definition, next);
        if (!next.length || cursor_at_assignment(&ahead) ||
            (!model_follows &&
             (is_model || (has_area && cursor_at_number(&ahead)) || word_in(next, "on off"))))
            break;
        parse_nodes(parser, 1);
        struct word *node = &LAST(element->nodes);
        if (node->length > 2 && node->text[0] == '[' && word_end(*node)[-1] == ']') {
            *node = (struct word){node->text + 1, node->length - 2};
            quirk(parser, IN_PSPICE | IN_XYCE, "a substrate node in brackets");
        }
    }
    if (cursor_at_assignment(cursor))
        cursor_expected(cursor, "a model");
    element->model = cursor_name(cursor, "a model");
    if (element->kind == ELEMENT_MOSFET && element->nodes.count == 4)
        drop_bulk_of_vdmos(parser);
    static const char *const sizes[] = {"l", "w", "ad", "as", "pd", "ps", "nrd", "nrs"};
    for (int unnamed = 0; cursor_peek(cursor);)
        if (has_area && !assignment_find(&element->assignments, "area") &&
            !cursor_at_assignment(cursor) &&
            (cursor_at_number(cursor) ||
             definition_parameter(parser->definition, cursor_peek_name(cursor))))
            parse_area(parser);
        else if (element->kind == ELEMENT_MOSFET && cursor_at_number(cursor) &&
                 !cursor_at_assignment(cursor) && unnamed == element->assignments.count &&
                 unnamed < COUNT_OF(sizes))
            parse_unnamed_size(parser, sizes[unnamed++]);
        else
            parse_assignment(parser);
}

static void connect_optional_pins(struct element_parser *parser) {
    struct element_syntax *call = parser->element;
    const struct binding *callee = definition_subcircuit(parser->definition, call->model);
    if (!callee)
        return;
    const word_vector *defaults = &callee->card->definition->default_nodes;
    for (int left = callee->card->definition->pins.count - call->nodes.count;
         left > 0 && left <= defaults->count; left--) {
        PUSH(parser->arena, call->nodes, defaults->items[defaults->count - left]);
        quirk(parser, IN_PSPICE, "an optional pin gets its default node");
    }
}

static void parse_call(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct element_syntax *element = parser->element;
    bool has_keyword = false;
    for (cursor_skip_parentheses(cursor); cursor_peek(cursor); cursor_skip_parentheses(cursor)) {
        if ((has_keyword = take_params_keyword(cursor)) || cursor_at_assignment(cursor))
            break;
        PUSH(parser->arena, element->nodes, take_node(parser, "a node or the subcircuit's name"));
    }
    if (!element->nodes.count) {
        cursor_expected(cursor, "the subcircuit's name");
        return;
    }
    element->model = element->nodes.items[--element->nodes.count];
    if (element->nodes.count && word_is(LAST(element->nodes), "/")) {
        element->nodes.count--;
        quirk(parser, IN_HSPICE, "a slash before the subcircuit's name");
    }
    connect_optional_pins(parser);
    if (word_contains(word_between(word_end(element->model), cursor->next), "("))
        quirk(parser, 0, "parameters in parentheses");
    for (; cursor_peek(cursor); cursor_skip_parentheses(cursor)) {
        struct word name = cursor_name(cursor, "a parameter");
        if (!cursor_accept(cursor, '='))
            cursor_expected(cursor, "'='");
        struct cursor ahead = *cursor;
        bool is_percentage = word_ends_with(cursor_take_token(&ahead), "%");
        assign(parser, name,
               is_percentage ? cursor_value(cursor, "a value") : cursor_expression(cursor));
        if (word_starts_with(word_trim(word_between(cursor->next, cursor->end)), ","))
            quirk(parser, IN_ALL & ~(unsigned)IN_NGSPICE,
                  "ngspice takes no commas between parameters");
    }
    if (element->assignments.count && !has_keyword)
        quirk(parser, IN_ALL & ~(unsigned)(IN_PSPICE | IN_XYCE), "parameters without PARAMS:");
}

static void parse_nullor(struct element_parser *parser) {
    struct cursor ahead = parser->cursor;
    int count = 0;
    bool has_model = false;
    for (struct word name; (name = cursor_take_name(&ahead)).length; count++)
        has_model |= definition_model(parser->definition, name) != NULL;
    if (count > 4 || has_model || cursor_peek(&ahead)) {
        give_up(parser, IN_NGSPICE, "a Verilog-A (OSDI) device");
        return;
    }
    parse_nodes(parser, 4);
    quirk(parser, 0, "a nullor becomes two E sources, which is exact");
}

static void parse_foreign(struct element_parser *parser, char letter) {
    unsigned own = dialect_set(parser->deck->dialect);
    switch (letter) {
    case 'a':
        parse_code_model(parser);
        break;
    case 'o':
        if (!parse_lossy_line(parser))
            give_up(parser, IN_ALL & ~(unsigned)(IN_PSPICE | IN_HSPICE),
                    "a lossy transmission line (O) without a model of type LTRA");
        break;
    case 'z':
        give_up(parser, IN_ALL & ~(unsigned)(IN_PSPICE | IN_HSPICE), "a MESFET or IGBT (Z)");
        break;
    case 'u':
        if (!parse_lossy_line(parser))
            give_up(parser, own, "a digital device (U), or an RC line without a model of type URC");
        break;
    default:
        give_up(parser, own,
                letter == 'p' ? "a coupled line or port (P)" : "a simulator's own device (Y)");
    }
}

/* HSPICE's W and S are no switches. */
static bool has_any_assignment(struct cursor cursor, const char *names) {
    for (; cursor_peek(&cursor); cursor.next += !cursor_take_token(&cursor).length)
        if (cursor_at_assignment(&cursor) && word_in(cursor_peek_name(&cursor), names))
            return true;
    return false;
}

static void parse_switch(struct element_parser *parser, int most_nodes) {
    if (has_any_assignment(parser->cursor, "rlgcmodel rlgcfile umodel fsmodel tablemodel smodel"))
        give_up(parser, IN_HSPICE, "a lossy transmission line (HSPICE's W)");
    else if (has_any_assignment(parser->cursor, "mname fqmodel"))
        give_up(parser, IN_HSPICE, "a network of scattering parameters (HSPICE's S)");
    else
        parse_device(parser, 2, most_nodes);
}

static void parse_by_letter(struct element_parser *parser) {
    static const char letters[] = ELEMENT_LETTERS;
    struct element_syntax *element = parser->element;
    char letter = element->name.text[0];
    const char *known = strchr(letters, letter);
    element->kind = known ? (enum element_kind)(known - letters) : ELEMENT_FOREIGN;
    // clang-format off
    switch (letter) {
    case 'r': case 'c': case 'l': parse_passive(parser); break;
    case 'k': parse_coupling(parser); break;
    case 'v': case 'i': parse_independent_source(parser); break;
    case 'e': case 'f': case 'g': case 'h': parse_controlled_source(parser); break;
    case 'b': parse_behavioural_source(parser); break;
    case 't': parse_nodes(parser, 4); parse_assignments(parser); break;
    case 'n': parse_nullor(parser); break;
    case 'd': parse_device(parser, 2, 3); break;
    case 'q': parse_device(parser, 3, 5); break;
    case 'j': parse_device(parser, 3, 4); break;
    case 'm': parse_device(parser, 3, 7); break;
    case 's': parse_switch(parser, 4); break;
    case 'w': parse_switch(parser, 2); break;
    case 'x': parse_call(parser); break;
    default: parse_foreign(parser, letter);
    }
    // clang-format on
}

/* HSPICE's .connect A B */
static void parse_connection(struct element_parser *parser, const struct card *card) {
    struct element_syntax *element = parser->element;
    parse_nodes(parser, 2);
    element->kind = ELEMENT_VOLTAGE_SOURCE;
    element->name = word_of(format_string(parser->arena, "v" HELPER_PREFIX "connect%d", card->id));
    element->value = synthesize(parser, "0");
    quirk(parser, IN_HSPICE, ".connect becomes a source of 0 V");
}

const struct element_syntax *card_element(struct job *job, struct deck *deck,
                                          const struct definition *definition, struct card *card) {
    if (card->element)
        return card->element;
    struct element_parser parser = {
        .cursor = cursor_on(job, deck, card), .job = job, .deck = deck, .definition = definition};
    parser.arena = parser.cursor.reading.arena;
    bool is_connection = card->text[0] == '.';
    if (!is_letter(card->text[0]) && !is_connection) {
        if (card->text[0] == '+')
            job_error(job, "syntax", card->text, "a continuation line with no card to continue");
        else
            cursor_expected(&parser.cursor, "an element, a directive or a comment");
        return NULL;
    }
    struct element_syntax *element = parser.element = NEW(parser.arena, struct element_syntax);
    element->name = cursor_take_name(&parser.cursor);
    element->portability.read_alike = IN_ALL;
    if (is_connection)
        parse_connection(&parser, card);
    else
        parse_by_letter(&parser);
    if (cursor_finish(&parser.cursor) && element->kind != ELEMENT_FOREIGN)
        expand_element(&parser);
    if (parser.cursor.failed)
        return NULL;
    return card->element = element;
}

bool card_plain_element(struct plain_element *out, const struct deck *deck,
                        const struct card *card) {
    if (!card->is_simple || deck->starts_up)
        return false;
    // clang-format off
    switch (card->text[0]) {
    case 'r': out->kind = ELEMENT_RESISTOR; break;
    case 'c': out->kind = ELEMENT_CAPACITOR; break;
    case 'l': out->kind = ELEMENT_INDUCTOR; break;
    case 'v': out->kind = ELEMENT_VOLTAGE_SOURCE; break;
    case 'i': out->kind = ELEMENT_CURRENT_SOURCE; break;
    default: return false;
    }
    // clang-format on
    struct word rest = card_text(card);
    out->name = word_take(&rest);
    out->node[0] = word_take(&rest);
    out->node[1] = word_take(&rest);
    if (!number_read_plain(&out->value, word_trim(rest)))
        return false;
    if (out->kind == ELEMENT_INDUCTOR)
        return dialect_rules(deck->dialect)->inductor_resistance == 0 &&
               !deck->has_initial_currents;
    return out->kind != ELEMENT_RESISTOR || out->value != 0;
}
