/* The nesting of subcircuits and conditions, and the names that each level defines. */
#include "deck/stages.h"
#include "deck/syntax.h"

struct builder {
    struct job *job;
    struct deck *deck;
    struct definition *definition;
    struct card *branch; /* the open branch of the innermost .if */
    int depth, sweep_count;
    bool in_section;
    int *spare_ends; /* by card: the .ends from there on that close an earlier .subckt */
};

struct binding *bindings_find(const struct bindings *bindings, struct word name) {
    int number = names_find(&bindings->names, name);
    return number == NOT_FOUND ? NULL : bindings->latest.items[number];
}

static struct binding *find_outwards(const struct definition *definition, size_t table,
                                     struct word name) {
    struct binding *found = NULL;
    for (; definition && !found; definition = definition->parent)
        found = bindings_find((const struct bindings *)((const char *)definition + table), name);
    return found;
}

struct binding *definition_model(const struct definition *definition, struct word name) {
    struct binding *model = find_outwards(definition, offsetof(struct definition, models), name);
    return model ? model : find_outwards(definition, offsetof(struct definition, bins), name);
}

struct binding *definition_subcircuit(const struct definition *definition, struct word name) {
    return find_outwards(definition, offsetof(struct definition, subcircuits), name);
}

struct binding *definition_parameter(const struct definition *definition, struct word name) {
    return find_outwards(definition, offsetof(struct definition, parameters), name);
}

struct binding *definition_function(const struct definition *definition, struct word name) {
    return find_outwards(definition, offsetof(struct definition, functions), name);
}

struct expr *binding_value(struct job *job, struct deck *deck, struct binding *binding) {
    if (!binding->value) {
        struct reading reading = deck_reading(job, deck);
        struct cursor cursor = {reading, binding->text.text, word_end(binding->text), false};
        struct expr *value = cursor_expression(&cursor);
        binding->value = cursor_finish(&cursor) ? value : NULL;
    }
    return binding->value;
}

static struct binding *bind_name(struct builder *builder, struct bindings *bindings,
                                 struct word name, struct card *card) {
    struct deck *deck = builder->deck;
    int number = names_intern(deck->arena, &bindings->names, name);
    if (number == bindings->latest.count)
        PUSH(deck->arena, bindings->latest, NULL);
    struct binding *binding = NEW(deck->arena, struct binding);
    *binding = (struct binding){.name = name,
                                .card = card,
                                .branch = builder->branch,
                                .earlier = bindings->latest.items[number],
                                .id = deck->id_count++};
    return bindings->latest.items[number] = binding;
}

static bool same_cards(const struct card *a, const struct card *b) {
    ptrdiff_t count = a->kind == CARD_SUBCKT ? a->definition->end - a : 1;
    if (a->kind == CARD_SUBCKT && b->definition->end - b != count)
        return false;
    while (count-- > 0)
        if (!word_equal(card_text(a++), card_text(b++)))
            return false;
    return true;
}

/* LTspice writes .model NMOS NMOS for each kind of device, whatever the author defines. */
static bool is_placeholder(const struct builder *builder, const struct card *card) {
    struct word rest = word_between(word_end(card_keyword(card)), word_end(card_text(card)));
    struct word name = word_take(&rest);
    return builder->deck->dialect == LTSPICE && card->kind == CARD_MODEL &&
           word_equal(name, word_trim(rest));
}

/* As in ngspice, the first model or subcircuit of a name counts. */
static void bind_definition(struct builder *builder, struct bindings *bindings, struct word name,
                            struct card *card) {
    struct binding *first = bindings_find(bindings, name);
    if (!first || first->branch || builder->branch) {
        bind_name(builder, bindings, name, card);
        if (card->kind == CARD_MODEL && bin_family(name).length)
            bind_name(builder, &builder->definition->bins, bin_family(name), card);
    } else if (is_placeholder(builder, card)) {
        card->kind = CARD_COMMENT;
    } else if (is_placeholder(builder, first->card)) {
        first->card->kind = CARD_COMMENT;
        first->card = card;
    } else if (!builder->in_section && !same_cards(first->card, card)) {
        job_warn(builder->job, "redefinition", name.text,
                 "'%.*s' is defined again; the first definition, at %s, is used", WORD(name),
                 job_where(builder->job, first->card->text));
    }
}

/* Whether NAME= or NAME(...)= starts here, and so the value before it has ended. */
static bool starts_assignment(const char *c, const char *end) {
    if (!is_letter(*c) && *c != '_')
        return false;
    if (end - c > 4 && word_in((struct word){c, 4}, "dev/ lot/"))
        c += 4;
    while (c < end && (is_letter(*c) || is_digit(*c) || (*c && strchr("_.#$@", *c)) || *c & 0x80))
        c++;
    if (c < end && *c == '(' && !(c = memchr(c, ')', (size_t)(end - c))))
        return false;
    for (c += c < end && *c == ')'; c < end && is_blank(*c);)
        c++;
    return c < end && *c == '=' && c[1] != '=';
}

/* Only finds the value's end; it is parsed when it is used. */
static struct word take_value_text(struct cursor *cursor) {
    cursor_peek(cursor);
    const char *start = cursor->next, *c = start, *end = start;
    bool quoted = false;
    for (int open = 0; c < cursor->end; c++) {
        bool outside = !open && !quoted;
        if (outside && (*c == ')' || (c > start && (is_blank(c[-1]) || strchr(",}'", c[-1])) &&
                                      starts_assignment(c, cursor->end))))
            break;
        quoted ^= *c == '\'';
        open += (*c == '(' || *c == '{') - (*c == ')' || *c == '}');
        if (!is_blank(*c) && *c != ',')
            end = c + 1;
    }
    cursor->next = c;
    return word_between(start, end);
}

static struct binding *read_assignment(struct builder *builder, struct cursor *cursor,
                                       struct card *card) {
    struct definition *definition = builder->definition;
    struct word name = cursor_name(cursor, "a name");
    if (!cursor->failed && starts_like_number(name)) {
        cursor->next = name.text;
        cursor_expected(cursor, "a name");
    }
    word_vector formals = {0};
    bool is_function = cursor->next < cursor->end &&
                       (*cursor->next == '(' || card->kind == CARD_FUNC) &&
                       cursor_accept(cursor, '(');
    while (is_function && !cursor->failed && !cursor_accept(cursor, ')'))
        PUSH(builder->deck->arena, formals, cursor_name(cursor, "an argument's name or ')'"));
    bool has_equals = cursor_accept(cursor, '=');
    struct word text =
        has_equals || is_function ? take_value_text(cursor) : cursor_take_token(cursor);
    if (!text.length)
        cursor_expected(cursor, "a value");
    if (cursor->failed || word_starts_with(name, "dev/") || word_starts_with(name, "lot/"))
        return NULL; /* the latter are the spread of the parameter before them */
    is_function |= card->kind == CARD_FUNC;
    struct binding *binding = bind_name(
        builder, is_function ? &definition->functions : &definition->parameters, name, card);
    binding->text = text;
    binding->formals = formals;
    binding->is_function = is_function;
    return binding;
}

static struct binding *read_assignments(struct builder *builder, struct cursor *cursor,
                                        struct card *card) {
    struct binding *first = NULL, **link = &first;
    for (cursor_skip_parentheses(cursor); cursor_peek(cursor); cursor_skip_parentheses(cursor))
        if ((*link = read_assignment(builder, cursor, card)))
            link = &(*link)->next_on_card;
    builder->definition->is_broken |= cursor->failed;
    return first;
}

static void add_pin(struct builder *builder, struct word name) {
    struct definition *definition = builder->definition;
    struct arena *arena = builder->deck->arena;
    if (names_intern(arena, &definition->pin_names, name) == definition->pin_of_name.count)
        PUSH(arena, definition->pin_of_name, definition->pins.count);
    else if (!word_is(name, "0"))
        job_warn(builder->job, "repeated-pin", name.text,
                 "pin '%.*s' is named twice; only the first is connected", WORD(name));
    PUSH(arena, definition->pins, name);
}

/* PSpice's OPTIONAL: PIN=NODE ... */
static bool take_optional_pins(struct builder *builder, struct cursor *cursor) {
    if (!word_starts_with(cursor_peek_name(cursor), "optional:"))
        return false;
    cursor->next += strlen("optional:");
    for (struct cursor ahead = *cursor;
         !take_params_keyword(&ahead) && cursor_at_assignment(cursor); ahead = *cursor) {
        add_pin(builder, cursor_take_name(cursor));
        cursor_accept(cursor, '=');
        PUSH(builder->deck->arena, builder->definition->default_nodes,
             cursor_name(cursor, "the pin's default node"));
    }
    return true;
}

static void open_subcircuit(struct builder *builder, struct card *card) {
    struct deck *deck = builder->deck;
    struct cursor cursor = cursor_on(builder->job, deck, card);
    struct definition *definition = card->definition = NEW(deck->arena, struct definition);
    *definition = (struct definition){.name = cursor_name(&cursor, "the subcircuit's name"),
                                      .parent = builder->definition,
                                      .header = card,
                                      .first = card + 1};
    definition->outer_branch = builder->branch;
    deck->has_nested_definitions |= builder->definition->header != NULL;
    builder->definition = definition;
    builder->branch = NULL;
    for (cursor_skip_parentheses(&cursor); cursor_peek(&cursor); cursor_skip_parentheses(&cursor)) {
        bool has_optional_pins = take_optional_pins(builder, &cursor);
        if ((definition->has_params_keyword = take_params_keyword(&cursor)) || has_optional_pins ||
            cursor_at_assignment(&cursor))
            break;
        add_pin(builder, cursor_name(&cursor, "a pin"));
    }
    definition->first_default = read_assignments(builder, &cursor, card);
}

static void close_conditions(struct builder *builder) {
    if (!builder->branch)
        return;
    job_error(builder->job, "syntax", builder->branch->text, "this condition has no .endif");
    builder->definition->is_broken = true;
    builder->branch = NULL;
}

static void close_subcircuit(struct builder *builder, struct card *end) {
    struct definition *definition = builder->definition;
    close_conditions(builder);
    definition->end = end;
    builder->definition = definition->parent;
    builder->branch = definition->outer_branch;
    builder->depth--;
    if (definition->name.length)
        bind_definition(builder, &builder->definition->subcircuits, definition->name,
                        definition->header);
}

static void read_branch(struct builder *builder, struct card *card) {
    struct card *open = builder->branch;
    if (card->kind != CARD_IF && (!open || (open->kind == CARD_ELSE && card->kind != CARD_ENDIF))) {
        job_error(builder->job, "syntax", card->text, ".%.*s without .if",
                  WORD(card_keyword(card)));
        card->kind = CARD_INERT;
        return;
    }
    struct card *outer = card->kind == CARD_IF ? open : open->branch->outer;
    if (card->kind != CARD_IF)
        open->branch->next = card;
    builder->depth += (card->kind == CARD_IF) - (card->kind == CARD_ENDIF);
    builder->branch = card->kind == CARD_ENDIF ? outer : card;
    if (card->kind == CARD_ENDIF)
        return;
    card->branch = NEW(builder->deck->arena, struct branch_syntax);
    *card->branch =
        (struct branch_syntax){.earlier = card->kind == CARD_IF ? NULL : open, .outer = outer};
    struct cursor cursor = cursor_on(builder->job, builder->deck, card);
    if (card->kind != CARD_ELSE)
        card->branch->condition = cursor_expression(&cursor);
    builder->definition->is_broken |= !cursor_finish(&cursor);
}

static void read_card(struct builder *builder, struct card *card) {
    struct cursor cursor = cursor_on(builder->job, builder->deck, card);
    switch (card->kind) {
    case CARD_MODEL: {
        struct word name = cursor_name(&cursor, "the model's name");
        if (name.length)
            bind_definition(builder, &builder->definition->models, name, card);
        break;
    }
    case CARD_PARAM:
    case CARD_FUNC:
        card->first_binding = read_assignments(builder, &cursor, card);
        break;
    case CARD_SUBCKT:
        builder->depth++;
        open_subcircuit(builder, card);
        break;
    case CARD_ENDS:
        if (builder->definition->header) {
            close_subcircuit(builder, card);
        } else {
            job_warn(builder->job, "syntax", card->text, ".ends without .subckt is ignored");
            card->kind = CARD_INERT;
        }
        break;
    case CARD_IF:
    case CARD_ELSEIF:
    case CARD_ELSE:
    case CARD_ENDIF:
        read_branch(builder, card);
        break;
    case CARD_IC:
        PUSH(builder->deck->arena, builder->definition->conditions, card);
        break;
    case CARD_ANALYSIS: /* to Xyce, all .dc cards are one nested sweep */
        if (builder->deck->dialect == XYCE && word_is(card_keyword(card), "dc") &&
            builder->sweep_count++)
            card->kind = CARD_INERT;
        break;
    case CARD_SECTION:
        builder->in_section = true;
        break;
    case CARD_GLOBAL:
        while (cursor_peek(&cursor))
            names_intern(builder->deck->arena, &builder->deck->globals,
                         cursor_name(&cursor, "a node"));
        break;
    default:
        break;
    }
}

static void bind_defines(struct builder *builder) {
    struct deck *deck = builder->deck;
    EACH(define, deck->options->defines) {
        struct word name = word_of(word_copy_lower(deck->arena, word_of(define->name)));
        struct binding *binding = bind_name(builder, &deck->top.parameters, name, NULL);
        binding->text = word_of(word_copy_lower(deck->arena, word_of(define->value)));
    }
}

/* A library's subcircuit that lacks its .ends must not swallow all that follow it. */
static bool lacks_ends(struct builder *builder, const struct card *card) {
    const struct card *first = builder->deck->top.first;
    int count = (int)(builder->deck->top.end - first);
    if (!builder->spare_ends) {
        int *spare = builder->spare_ends = NEW_ARRAY(builder->job->arena, int, count + 1);
        for (int i = count - 1; i >= 0; i--)
            spare[i] = spare[i + 1] + (first[i].kind == CARD_ENDS) -
                       (first[i].kind == CARD_SUBCKT && spare[i + 1] > 0);
    }
    return !builder->spare_ends[card - first];
}

static void close_unfinished(struct builder *builder, struct card *at) {
    struct definition *definition = builder->definition;
    job_error(builder->job, "syntax", definition->header->text, "subcircuit '%.*s' has no .ends",
              WORD(definition->name));
    definition->is_broken = true;
    close_subcircuit(builder, at);
}

void build_structure(struct job *job, struct deck *deck) {
    struct builder builder = {.job = job, .deck = deck, .definition = &deck->top};
    int count = deck->cards.count;
    PUSH(deck->arena, deck->cards,
         (struct card){.kind = CARD_COMMENT}); /* so that `end` is a card */
    deck->cards.count--;
    struct card *first = deck->cards.items, *end = first + count;
    deck->id_count = deck->card_id_count + (deck->library ? deck->library->id_count : 0);
    deck->top = (struct definition){
        .first = first, .end = end, .parent = deck->library ? &deck->library->top : NULL};
    EACH_NOTABLE(card, deck) {
        if (card->kind == CARD_ELEMENT && card->text[0] == 'k')
            PUSH(deck->arena, builder.definition->couplings, card);
        if (card->kind <= CARD_ELEMENT)
            continue;
        if (card->kind == CARD_SUBCKT && builder.definition->header && lacks_ends(&builder, card))
            close_unfinished(&builder, card);
        read_card(&builder, card);
        if (!job_within(job, LIMIT_SUBCKT_DEPTH, builder.depth, card->text)) {
            deck->is_cut_short = true;
            break;
        }
    }
    while (builder.definition->header)
        close_unfinished(&builder, end);
    close_conditions(&builder);
    if (!deck->library)
        bind_defines(&builder);
}
