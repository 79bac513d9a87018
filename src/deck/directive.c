/* Analyses, sweeps, options, temperatures and initial conditions. */
#include "deck/element.h"

static const char *const analysis_names[] = {"op",    "dc", "ac",   "tran", "tf",
                                             "noise", "pz", "sens", "four"};

const char *analysis_name(enum analysis_kind kind) { return analysis_names[kind]; }

bool card_is_step(const struct card *card) {
    return card->kind == CARD_STEP ||
           (card->kind == CARD_ANNOTATION && word_is(card_keyword(card), "*@step"));
}

struct analysis_parser {
    struct cursor cursor;
    const struct deck *deck;
    struct analysis_syntax *analysis;
    bool is_step;
};

static void unsupported(struct analysis_parser *parser, struct word what, const char *feature) {
    job_unsupported(parser->cursor.reading.job, "unsupported-analysis", what.text,
                    "%s ('%.*s') is not supported", feature, WORD(what));
    cursor_fail(&parser->cursor);
}

static bool take_spacing(struct cursor *cursor, enum spacing *out) {
    static const char *const names[] = {"lin", "dec", "oct", "list"};
    for (int i = 0; i < COUNT_OF(names); i++)
        if (cursor_keyword(cursor, names[i])) {
            *out = (enum spacing)i;
            return true;
        }
    return false;
}

static bool at_argument(struct analysis_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    return cursor_at_number(cursor) ||
           (!cursor_at_assignment(cursor) &&
            definition_parameter(&parser->deck->top, cursor_peek_name(cursor)));
}

static struct expr *default_step(struct analysis_parser *parser, const struct sweep_syntax *sweep) {
    struct job quiet = job_trial(parser->cursor.reading.job);
    struct reading reading = parser->cursor.reading;
    reading.job = &quiet;
    note_quirk(&parser->analysis->portability, IN_LTSPICE, "a sweep without a step has 1000");
    struct expr *step =
        expr_parse(&reading, word_of(format_string(reading.arena, "{((%.*s)-(%.*s))/1000}",
                                                   WORD(sweep->values.items[1]->span),
                                                   WORD(sweep->values.items[0]->span))));
    return step ? step : cursor_value(&parser->cursor, "the step");
}

static void parse_sweep_values(struct analysis_parser *parser, struct sweep_syntax *sweep) {
    static const char *const parts[] = {"the start", "the stop", "the step"};
    struct cursor *cursor = &parser->cursor;
    if (sweep->spacing != SPACING_LIST) {
        for (int i = 0; i < COUNT_OF(parts); i++) {
            if (cursor_at_assignment(cursor) && cursor_keyword(cursor, "start stop step"))
                note_quirk(&parser->analysis->portability, IN_HSPICE, "named arguments");
            bool lacks_step = i == 2 && !cursor->failed && parser->deck->dialect == LTSPICE &&
                              sweep->spacing == SPACING_LINEAR && !cursor_peek(cursor) &&
                              !parser->is_step;
            PUSH(cursor->reading.arena, sweep->values,
                 lacks_step ? default_step(parser, sweep) : cursor_value(cursor, parts[i]));
        }
        return;
    }
    do
        PUSH(cursor->reading.arena, sweep->values, cursor_value(cursor, "a value"));
    while (cursor_at_number(cursor));
}

/* [LIN|DEC|OCT] [PARAM] NAME [LIST] VALUES */
/* Xyce writes OWNER:NAME; PSpice and LTspice write TYPE OWNER(NAME). */
static void name_setting(struct analysis_parser *parser, struct sweep_syntax *sweep) {
    struct cursor *cursor = &parser->cursor;
    if (word_contains(sweep->target, ":"))
        return;
    struct word owner = cursor_name(cursor, "the model's name");
    struct word name = cursor_accept(cursor, '(') || cursor_expected(cursor, "'(' and a parameter")
                           ? cursor_name(cursor, "the parameter's name")
                           : word_of("");
    cursor_accept(cursor, ')');
    sweep->target =
        word_of(format_string(cursor->reading.arena, "%.*s:%.*s", WORD(owner), WORD(name)));
}

static void parse_sweep(struct analysis_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct portability *portability = &parser->analysis->portability;
    struct sweep_syntax sweep = {0};
    if (word_in(cursor_peek_name(cursor), "data sweep monte")) {
        unsupported(parser, cursor_peek_name(cursor), "this kind of sweep");
        return;
    }
    if (take_spacing(cursor, &sweep.spacing))
        note_quirk(portability, IN_PSPICE | IN_LTSPICE | IN_XYCE, "a named spacing");
    if ((sweep.is_parameter = cursor_keyword(cursor, "param")))
        note_quirk(portability, IN_PSPICE | IN_LTSPICE, "PARAM");
    if (cursor_at_number(cursor))
        cursor_expected(cursor, "the name of what is swept");
    sweep.target = cursor_name(cursor, "the name of what is swept");
    cursor_accept(cursor, '=');
    struct word rest = sweep.target, element = word_take_until(&rest, ':');
    if (word_in(rest, "r c l dcv0")) /* Xyce's name of an element's value */
        sweep.target = element;
    else if (!sweep.is_parameter &&
             (rest.length || word_in(element, SOLVED_MODEL_TYPES " res cap ind")) &&
             !word_starts_with(element, "x") && (rest.length || !at_argument(parser)) &&
             !word_is(cursor_peek_name(cursor), "list"))
        name_setting(parser, &sweep);
    if (cursor_keyword(cursor, "list")) {
        sweep.spacing = SPACING_LIST;
        note_quirk(portability, IN_PSPICE | IN_LTSPICE | IN_XYCE, "LIST");
    } else if (word_in(cursor_peek_name(cursor), "lin dec oct poi")) {
        unsupported(parser, cursor_peek_name(cursor), "HSPICE's form of a sweep");
    }
    parse_sweep_values(parser, &sweep);
    PUSH(cursor->reading.arena, parser->analysis->sweeps, sweep);
}

static void parse_ac(struct analysis_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct sweep_syntax sweep = {0};
    if (word_in(cursor_peek_name(cursor), "data poi")) {
        unsupported(parser, cursor_peek_name(cursor), "this kind of sweep");
    } else if (!take_spacing(cursor, &sweep.spacing)) {
        cursor_expected(cursor, "dec, oct or lin");
    } else if (sweep.spacing == SPACING_LIST) {
        note_quirk(&parser->analysis->portability, IN_LTSPICE, "a list of frequencies");
        parse_sweep_values(parser, &sweep);
    } else {
        struct expr *count = cursor_value(cursor, "the number of points");
        PUSH(cursor->reading.arena, sweep.values, cursor_value(cursor, "the first frequency"));
        PUSH(cursor->reading.arena, sweep.values, cursor_value(cursor, "the last frequency"));
        PUSH(cursor->reading.arena, sweep.values, count);
    }
    PUSH(cursor->reading.arena, parser->analysis->sweeps, sweep);
}

void parse_frequencies(struct cursor *cursor, struct analysis_syntax *analysis) {
    struct analysis_parser parser = {.cursor = *cursor, .analysis = analysis};
    parse_ac(&parser);
    *cursor = parser.cursor;
}

/* HSPICE's STEP1 STOP1 STEP2 STOP2 is one run with two steps for printing. */
static void join_intervals(struct analysis_syntax *tran) {
    double first_stop, last;
    if (!tran->largest_step || !expr_literal(&first_stop, tran->stop) ||
        !expr_literal(&last, tran->largest_step) || last <= first_stop)
        return;
    tran->stop = tran->largest_step;
    tran->start = tran->largest_step = NULL;
    note_quirk(&tran->portability, IN_HSPICE, "two intervals become one");
}

static void parse_tran(struct analysis_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct analysis_syntax *analysis = parser->analysis;
    struct expr **places[] = {&analysis->step, &analysis->stop, &analysis->start,
                              &analysis->largest_step};
    for (int filled = 0; cursor_peek(cursor);) {
        struct word name = cursor_peek_name(cursor);
        if (cursor_keyword(cursor, "uic noop skipbp")) {
            analysis->uses_initial_conditions = true;
            if (!word_is(name, "uic"))
                note_quirk(&analysis->portability, word_is(name, "noop") ? IN_XYCE : IN_PSPICE,
                           "another name of UIC");
        } else if (cursor_at_assignment(cursor) && cursor_keyword(cursor, "start")) {
            analysis->start = cursor_value(cursor, "a time");
            note_quirk(&analysis->portability, IN_HSPICE, "START=");
        } else if (parser->deck->starts_up && cursor_keyword(cursor, "startup")) {
            note_quirk(&analysis->portability, 0, "startup is written into the sources");
        } else if (word_in(name, "startup steady nodiscard step sweep") ||
                   word_contains(cursor_peek_name(cursor), "schedule")) {
            unsupported(parser, name, "this modifier of .tran");
        } else if (filled < COUNT_OF(places)) {
            *places[filled++] = cursor_value(cursor, "a time");
        } else {
            cursor_finish(cursor);
        }
    }
    if (!analysis->step)
        cursor_expected(cursor, "the step and the stop time");
    if (parser->deck->dialect == HSPICE && !cursor->failed)
        join_intervals(analysis);
    double step = 1;
    if (!analysis->stop) {
        analysis->stop = analysis->step;
        analysis->step = NULL;
        note_quirk(&analysis->portability, IN_LTSPICE, ".tran without a step");
    } else if (expr_literal(&step, analysis->step) && step == 0) {
        analysis->step = NULL;
        note_quirk(&analysis->portability, IN_LTSPICE | IN_PSPICE | IN_XYCE,
                   ".tran with a step of 0");
    }
}

static void parse_tf(struct analysis_parser *parser) {
    struct cursor *cursor = &parser->cursor, before = *cursor;
    struct analysis_syntax *analysis = parser->analysis;
    analysis->output = cursor_value(cursor, "v(node) or i(source)");
    if (analysis->output &&
        (analysis->output->kind != EXPR_PROBE || analysis->output->word.length != 1))
        cursor->failed = !cursor_expected(&before, "v(node) or i(source)");
    analysis->input = cursor_name(cursor, "the input source");
    note_quirk(&analysis->portability, IN_ALL & ~(unsigned)IN_XYCE, ".tf");
}

/* To Xyce, all .dc cards are one nested sweep. build_structure() has made the later ones inert. */
static bool go_to_next_sweep_card(struct analysis_parser *parser, const struct card **card) {
    const struct deck *deck = parser->deck;
    if (deck->dialect != XYCE || parser->is_step || parser->cursor.failed)
        return false;
    EACH_NOTABLE(next, deck)
        if (next->id > (*card)->id && next->kind == CARD_INERT &&
            word_is(card_keyword(next), "dc")) {
            parser->cursor = cursor_on(parser->cursor.reading.job, deck, *card = next);
            note_quirk(&parser->analysis->portability, IN_XYCE, "all .dc cards become one");
            return true;
        }
    return false;
}

/* People write a star there, though it starts a comment only at the start of a line. */
static void drop_starred_remark(struct analysis_parser *parser) {
    struct cursor ahead = parser->cursor;
    while (cursor_peek(&ahead) && *ahead.next != '*')
        ahead.next += !cursor_take_token(&ahead).length;
    if (ahead.next >= ahead.end || !is_blank(ahead.next[-1]))
        return;
    struct word remark = word_between(ahead.next, ahead.end), first = remark;
    while (word_starts_with(first, "*"))
        first.text++, first.length--;
    first = word_take(&first);
    if (starts_like_number(first) || definition_parameter(&parser->deck->top, first))
        return;
    job_warn(parser->cursor.reading.job, "stray-remark", remark.text,
             "this is taken as a comment; plain ngspice needs a ';' before one");
    note_quirk(&parser->analysis->portability, 0, "a remark after a star is left out");
    parser->cursor.end = remark.text;
}

const struct analysis_syntax *card_analysis(struct job *job, struct deck *deck,
                                            const struct card *card) {
    if (word_in(card_keyword(card), "noise pz sens"))
        return small_signal_card(job, deck, card);
    struct analysis_parser parser = {cursor_on(job, deck, card), deck,
                                     NEW(job->arena, struct analysis_syntax), card_is_step(card)};
    struct analysis_syntax *analysis = parser.analysis;
    struct word keyword = card_keyword(card);
    analysis->portability.read_alike = IN_ALL;
    drop_starred_remark(&parser);
    if (word_is(keyword, "dc") || card_is_step(card)) {
        analysis->kind = ANALYSIS_DC;
        do
            parse_sweep(&parser);
        while (cursor_peek(&parser.cursor) || go_to_next_sweep_card(&parser, &card));
    } else if (word_is(keyword, "ac")) {
        analysis->kind = ANALYSIS_AC;
        parse_ac(&parser);
    } else if (word_in(keyword, "tran tr")) {
        analysis->kind = ANALYSIS_TRAN;
        parse_tran(&parser);
    } else if (word_is(keyword, "tf")) {
        analysis->kind = ANALYSIS_TF;
        parse_tf(&parser);
    } else if (cursor_keyword(&parser.cursor, "all brief voltage current")) {
        note_quirk(&analysis->portability, IN_HSPICE, "a format on .op");
    }
    if (word_is(cursor_peek_name(&parser.cursor), "sweep"))
        unsupported(&parser, cursor_peek_name(&parser.cursor), "this kind of sweep");
    return cursor_finish(&parser.cursor) ? analysis : NULL;
}

/* Values stay text here: most options are other simulators' and are never evaluated. */
static void parse_options(struct cursor *cursor, struct directive_syntax *directive) {
    if (!cursor_at_assignment(cursor) && word_in(cursor_peek_name(cursor), XYCE_PACKAGES))
        directive->package = cursor_take_name(cursor);
    for (cursor_skip_parentheses(cursor); cursor_peek(cursor); cursor_skip_parentheses(cursor)) {
        struct assignment option = {.name = cursor_take_name(cursor), .text = word_of("")};
        bool has_value = cursor_accept(cursor, '=') || !option.name.length;
        bool matters = word_in(option.name, CIRCUIT_OPTIONS) &&
                       (!directive->package.length || word_in(directive->package, "device parser"));
        if (matters)
            option.value = cursor_lone_value(cursor, "a value");
        if (matters || has_value)
            option.text = option.value ? option.value->span : cursor_take_token(cursor);
        if (!matters || cursor->reading.dialect != NGSPICE || /* which keeps the first of a card */
            !assignment_find(&directive->assignments,
                             word_copy(cursor->reading.arena, option.name)))
            PUSH(cursor->reading.arena, directive->assignments, option);
    }
}

static void parse_node_values(struct cursor *cursor, struct directive_syntax *directive,
                              bool are_conditions) {
    while (cursor_peek(cursor)) {
        struct cursor ahead = *cursor;
        struct word first = cursor_take_name(&ahead);
        bool is_wrapped = cursor_accept(&ahead, '(');
        struct node_value entry = {.is_current = is_wrapped && word_is(first, "i")};
        if (is_wrapped && (!first.length || word_in(first, "v i")))
            *cursor = ahead;
        entry.node = cursor_name(cursor, "v(node)");
        if (is_wrapped && !entry.is_current && !cursor_keyword(cursor, "0") &&
            cursor_peek(cursor) != ')')
            entry.other = cursor_name(cursor, "')'");
        if (!cursor_accept(cursor, ')') && is_wrapped)
            cursor_expected(cursor, "')'");
        cursor_accept(cursor, '=');
        entry.value = cursor_lone_value(cursor, entry.is_current ? "a current" : "a voltage");
        if (!are_conditions && (entry.is_current || entry.other.length) && entry.value)
            job_warn(cursor->reading.job, "initial-condition", entry.node.text,
                     "a guess is used only for the voltage of one node; this one is left out");
        PUSH(cursor->reading.arena, directive->node_values, entry);
    }
}

const struct directive_syntax *card_directive(struct job *job, struct deck *deck,
                                              const struct card *card) {
    struct cursor cursor = cursor_on(job, deck, card);
    struct directive_syntax *directive = NEW(job->arena, struct directive_syntax);
    if (card->kind == CARD_OPTIONS) {
        parse_options(&cursor, directive);
    } else if (card->kind == CARD_TEMP) {
        cursor_accept(&cursor, '=');
        do
            PUSH(job->arena, directive->values, cursor_value(&cursor, "a temperature"));
        while (cursor_peek(&cursor));
    } else {
        parse_node_values(&cursor, directive, card->kind == CARD_IC);
        if (card->kind == CARD_IC)
            hold_card_conditions(&cursor, deck, card, directive);
    }
    return cursor_finish(&cursor) ? directive : NULL;
}
