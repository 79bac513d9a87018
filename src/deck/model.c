/* .model cards. Which parameters a device knows is the device's business; here
 * ratings are set aside, and the dialects' names for one thing become ngspice's. */
#include "deck/syntax.h"

#define RATINGS                                                                                    \
    "mfg pn type vceo icrating iave vpk ipk irms diss vds qg vcbo vebo fv_max bv_max id_max "      \
    "te_max pd_max vbe_max vbc_max vce_max ic_max ib_max vgs_max vgd_max vds_max vbs_max vbd_max"

struct model_parser {
    struct cursor cursor;
    struct deck *deck;
    struct model_syntax *model;
};

static const struct {
    const char *from, *to;
    unsigned dialects;
} type_names[] = {{"res", "r", IN_PSPICE | IN_XYCE | IN_LTSPICE},
                  {"cap", "c", IN_PSPICE | IN_LTSPICE},
                  {"ind", "l", IN_PSPICE | IN_LTSPICE}};

static bool is_passive(const struct model_syntax *model) { return word_in(model->type, "r c l"); }

/* PSpice's DEV and LOT, which only a Monte Carlo run uses. */
static bool skip_tolerance(struct model_parser *parser, struct word name) {
    if (!word_in(word_take_until(&name, '/'), "dev lot"))
        return false;
    cursor_take_token(&parser->cursor);
    note_quirk(&parser->model->portability, IN_PSPICE,
               "a tolerance for Monte Carlo runs is left out");
    return true;
}

static struct word usual_name(struct model_parser *parser, struct word name, bool value_scales) {
    struct model_syntax *model = parser->model;
    if (word_is(name, "t_measured")) {
        note_quirk(&model->portability, IN_PSPICE, "T_MEASURED is TNOM");
        return word_of("tnom");
    }
    if (is_passive(model) && word_is(name, "tref") && parser->deck->dialect != NGSPICE) {
        note_quirk(&model->portability, IN_HSPICE, "TREF is TNOM");
        return word_of("tnom");
    }
    if (!is_passive(model) || !word_equal(name, model->type))
        return name;
    if (value_scales) {
        note_quirk(&model->portability, IN_PSPICE | IN_XYCE | IN_LTSPICE,
                   "the model's factor moves to its elements");
        return word_of("scale");
    }
    note_quirk(&model->portability, IN_NGSPICE | IN_HSPICE, "a default value in a model");
    if (parser->deck->dialect_is_guess)
        job_warn(parser->cursor.reading.job, "dialect", name.text,
                 "'%.*s=' is read as a default value, as in ngspice; in PSpice and Xyce it "
                 "multiplies the element's value",
                 WORD(name));
    return name;
}

/* 4.8.1 is 4.81. ngspice goes by the text, so the tree keeps that. NULL if it is no such text. */
static struct expr *version_number(struct arena *arena, struct word token) {
    struct word rest = token;
    if (rest.length > 2 && rest.text[0] == '"')
        rest = (struct word){rest.text + 1, rest.length - 2};
    struct word bare = rest, major = word_take_until(&rest, '.');
    struct text digits = text_in(arena);
    text_printf(&digits, "%.*s%s", WORD(major), rest.length ? "." : "");
    while (rest.length)
        text_add_word(&digits, word_take_until(&rest, '.'));
    struct number number = {.read_alike = IN_ALL};
    return number_read_plain(&number.value, text_word(&digits)) ? expr_number(arena, bare, number)
                                                                : NULL;
}

static void parse_parameter(struct model_parser *parser, bool value_scales) {
    struct cursor *cursor = &parser->cursor;
    struct model_syntax *model = parser->model;
    struct arena *arena = cursor->reading.arena;
    if (cursor_at_number(cursor)) {
        cursor_expected(cursor, "a parameter's name");
        return;
    }
    struct word name = cursor_name(cursor, "a parameter's name");
    bool has_value = cursor_accept(cursor, '=') || cursor_at_number(cursor);
    if (skip_tolerance(parser, name))
        return;
    if (word_in(model->type, "sw csw") && word_in(name, "von voff ion ioff") &&
        parser->deck->dialect == NGSPICE) {
        job_warn(cursor->reading.job, "ignored-parameter", name.text,
                 "'%.*s' is ignored, as in ngspice: this switch has a threshold and a hysteresis",
                 WORD(name));
        note_quirk(&model->portability, IN_NGSPICE, "a level that ngspice ignores is left out");
        cursor_take_token(cursor);
        return;
    }
    bool is_vdmos = word_is(model->type, "vdmos");
    if (word_in(name, RATINGS) || (is_vdmos && word_is(name, "ron"))) {
        PUSH(arena, model->ratings, name);
        cursor_take_token(cursor);
        note_quirk(&model->portability,
                   word_ends_with(name, "_max")                  ? IN_NGSPICE
                   : is_vdmos && word_in(name, "mfg vds ron qg") ? IN_NGSPICE | IN_LTSPICE
                                                                 : IN_LTSPICE,
                   "a rating, which changes no result, is left out");
        return;
    }
    struct assignment assignment = {.name = usual_name(parser, name, value_scales),
                                    .text = word_of("")};
    if (has_value) {
        struct cursor ahead = *cursor;
        assignment.text = cursor_take_token(&ahead);
        if (word_is(name, "version"))
            assignment.value = version_number(arena, assignment.text);
        if (word_is(name, "version") && !strchr("{'", assignment.text.text[0]))
            *cursor = ahead;
        else
            assignment.value = cursor_lone_value(cursor, "a value");
    }
    PUSH(arena, model->assignments, assignment);
}

static void add_default(struct model_parser *parser, const char *name, const char *value) {
    struct expr *expr = expr_parse(&parser->cursor.reading, word_of(value));
    PUSH(parser->cursor.reading.arena, parser->model->assignments,
         (struct assignment){word_of(name), expr, word_of(value)});
}

static void settle_recombination(struct model_parser *parser) {
    const assignment_vector *given = &parser->model->assignments;
    if (parser->deck->dialect == NGSPICE || !assignment_find(given, "isr") ||
        assignment_find(given, "nr"))
        return;
    add_default(parser, "nr", "2");
    note_quirk(&parser->model->portability, IN_ALL & ~(unsigned)IN_NGSPICE,
               "NR is 2 by default, where ngspice 39 has 1");
}

/* Where LTspice's defaults are not those of every ngspice. */
static void add_ltspice_defaults(struct model_parser *parser) {
    static const struct {
        const char *type, *name, *value, *needs, *others; /* the last: its other names */
    } defaults[] = {{"d", "ibv", "1e-10", "bv", "ib"},  {"vdmos", "vto", "0", NULL, "vth0"},
                    {"vdmos", "kp", "1", NULL, ""},     {"vdmos", "cgs", "0", NULL, ""},
                    {"vdmos", "cgdmin", "0", NULL, ""}, {"vdmos", "cgdmax", "0", NULL, ""},
                    {"vdmos", "cjo", "0", NULL, ""}};
    const assignment_vector *given = &parser->model->assignments;
    for (int i = 0; i < COUNT_OF(defaults) && parser->deck->dialect == LTSPICE; i++)
        if (word_is(parser->model->type, defaults[i].type) &&
            !assignment_find(given, defaults[i].name) &&
            !assignment_find(given, defaults[i].others) &&
            (!defaults[i].needs || assignment_find(given, defaults[i].needs))) {
            add_default(parser, defaults[i].name, defaults[i].value);
            note_quirk(&parser->model->portability, IN_LTSPICE, "LTspice's default is written out");
        }
}

/* ngspice takes every PNP for a lateral one, with the substrate at its base. The others say LPNP
 * for that. */
static void place_substrate(struct model_parser *parser) {
    struct model_syntax *model = parser->model;
    bool has_substrate = assignment_find(&model->assignments, "cjs") ||
                         assignment_find(&model->assignments, "ccs") ||
                         assignment_find(&model->assignments, "iss");
    if (word_is(model->type, "lpnp")) {
        model->type = word_of("pnp");
        note_quirk(&model->portability, IN_PSPICE | IN_LTSPICE, "LPNP is ngspice's PNP");
    } else if (word_is(model->type, "pnp") && has_substrate && parser->deck->dialect != NGSPICE &&
               !assignment_find(&model->assignments, "subs")) {
        add_default(parser, "subs", "1");
        note_quirk(&model->portability, IN_ALL & ~(unsigned)IN_NGSPICE,
                   "a PNP is vertical, where ngspice's is lateral");
    }
}

static bool is_absent_or_zero(const struct model_syntax *model, const char *names) {
    double value;
    EACH(given, model->assignments)
        if (word_in(given->name, names) && given->value &&
            !(expr_literal(&value, given->value) && value == 0))
            return false;
    return true;
}

/* Makers write 0 for the potential of a junction that has no capacitance. */
static void drop_idle_potentials(struct model_syntax *model) {
    static const char *const junctions[][3] = {{"d", "vj pb", "cjo cj0 cj isr"},
                                               {"npn pnp", "vje pe", "cje"},
                                               {"npn pnp", "vjc pc", "cjc"},
                                               {"npn pnp", "vjs ps", "cjs ccs"},
                                               {"njf pjf", "pb", "cgs cgd"}};
    for (int i = 0; i < COUNT_OF(junctions); i++) {
        if (!word_in(model->type, junctions[i][0]) || !is_absent_or_zero(model, junctions[i][1]) ||
            !is_absent_or_zero(model, junctions[i][2]))
            continue;
        int kept = 0;
        EACH(given, model->assignments)
            if (!word_in(given->name, junctions[i][1]))
                model->assignments.items[kept++] = *given;
        model->assignments.count = kept;
    }
}

static void fill_empty_model(struct model_parser *parser) {
    struct model_syntax *model = parser->model;
    if (!is_passive(model) ||
        model->assignments.count > (assignment_find(&model->assignments, "scale") != NULL))
        return;
    add_default(parser, "tc1", "0");
    note_quirk(&model->portability, IN_ALL & ~(unsigned)IN_NGSPICE,
               "ngspice overlooks a model without parameters");
}

static bool inherit(struct model_parser *parser, const struct definition *definition, int depth);

static const struct model_syntax *parse_model(struct job *job, struct deck *deck,
                                              const struct definition *definition,
                                              struct card *card, int depth) {
    if (card->model)
        return card->model;
    struct model_parser parser = {cursor_on(job, deck, card), deck, NULL};
    struct cursor *cursor = &parser.cursor;
    struct model_syntax *model = parser.model = NEW(cursor->reading.arena, struct model_syntax);
    model->name = cursor_name(cursor, "the model's name");
    model->portability.read_alike = IN_ALL;
    if (word_starts_with(cursor_peek_name(cursor), "ako:") && !inherit(&parser, definition, depth))
        return NULL;
    if (!model->type.length || (cursor_peek_name(cursor).length && !cursor_at_assignment(cursor)))
        model->type = cursor_name(cursor, "the model's type");
    bool value_scales = dialect_rules(deck->dialect)->model_value_scales;
    for (int i = 0; i < COUNT_OF(type_names); i++)
        if (word_is(model->type, type_names[i].from)) {
            model->type = word_of(type_names[i].to);
            note_quirk(&model->portability, type_names[i].dialects,
                       "PSpice's name of a model's type");
            value_scales = true;
        }
    if (word_in(model->type, "vdmosn vdmosp")) {
        if (word_is(model->type, "vdmosp"))
            PUSH(cursor->reading.arena, model->assignments,
                 (struct assignment){word_of("pchan"), NULL, {model->type.text, 0}});
        model->type = word_of("vdmos");
        note_quirk(&model->portability, 0, "a VDMOS's polarity is a flag");
    }
    /* Other devices' models have a syntax of their own, and are passed on as they are. */
    if (!word_in(model->type, SOLVED_MODEL_TYPES))
        return cursor->failed ? NULL : (card->model = model);
    int open = 0;
    for (char c; (c = cursor_peek(cursor));) {
        open += (c == '(') - (c == ')');
        if (open > 1 || open < 0)
            note_quirk(&model->portability, IN_PSPICE, "parentheses within a model");
        if (!cursor_accept(cursor, '(') && !cursor_accept(cursor, ')'))
            parse_parameter(&parser, value_scales);
    }
    place_substrate(&parser);
    settle_recombination(&parser);
    add_ltspice_defaults(&parser);
    drop_idle_potentials(model);
    fill_empty_model(&parser);
    return cursor->failed ? NULL : (card->model = model);
}

/* "A kind of": the parameters of another model, and then this one's. */
static bool inherit(struct model_parser *parser, const struct definition *definition, int depth) {
    struct cursor *cursor = &parser->cursor;
    struct job *job = cursor->reading.job;
    cursor->next += strlen("ako:");
    struct word name = cursor_name(cursor, "the name of a model");
    const struct binding *binding = definition_model(definition, name);
    if (!binding)
        return !cursor->failed &&
               job_error(job, "unknown-model", name.text, "unknown model '%.*s'", WORD(name));
    if (depth > job->limits.most[LIMIT_SUBCKT_DEPTH])
        return job_error(job, "recursion", name.text, "model '%.*s' is a kind of itself",
                         WORD(name));
    const struct model_syntax *base =
        parse_model(job, parser->deck, definition, binding->card, depth + 1);
    if (!base)
        return false;
    parser->model->type = base->type;
    EACH(assignment, base->assignments)
        PUSH(cursor->reading.arena, parser->model->assignments, *assignment);
    note_quirk(&parser->model->portability, 0, "AKO: is written out");
    return true;
}

const struct model_syntax *card_model(struct job *job, struct deck *deck,
                                      const struct definition *definition, struct card *card) {
    return parse_model(job, deck, definition, card, 0);
}
