/* The points of a PWL that stand in a file of their own. */
#include "deck/element.h"
#include "deck/stages.h"

static struct source *load_points(struct element_parser *parser, const char *path,
                                  struct word name) {
    struct job *job = parser->job;
    struct bytes text;
    if (!file_is_allowed(job, parser->deck, path, name.text) ||
        !file_read(&text, job, parser->arena, path, name.text) ||
        !text_decode(&text, job, parser->arena, path, name.text))
        return NULL;
    struct source *source = source_create(parser->arena, arena_copy_string(parser->arena, path),
                                          text.data, text.size),
                  *holder = source_holding(job->sources, name.text);
    source->included_at = name.text;
    source->next = holder->next; /* not at the head of the list, of which other jobs hold copies */
    return holder->next = source;
}

static void read_points(struct element_parser *parser, const struct source *source) {
    struct cursor cursor = parser->cursor;
    for (struct word rest = {source->text, (int)source->size}; rest.length && !cursor.failed;) {
        struct word line = word_take_until(&rest, '\n');
        line = word_trim(word_take_until(&line, ';'));
        if (!line.length || line.text[0] == '*' || line.text[0] == '#')
            continue;
        cursor.next = line.text;
        cursor.end = word_end(line);
        int before = parser->element->values.count;
        for (cursor_skip_parentheses(&cursor); cursor_peek(&cursor);
             cursor_skip_parentheses(&cursor))
            if (cursor_at_number(&cursor))
                PUSH(parser->arena, parser->element->values, cursor_value(&cursor, "a number"));
            else
                cursor_expected(&cursor, "a number");
        if ((parser->element->values.count - before) % 2)
            cursor_expected(&cursor, "a value after the time");
        if (!job_within(parser->job, LIMIT_POINTS, 0.5 * parser->element->values.count, line.text))
            cursor_fail(&cursor);
    }
    if (cursor.failed)
        cursor_fail(&parser->cursor);
}

void parse_points_file(struct element_parser *parser) {
    struct cursor *cursor = &parser->cursor;
    struct word rest = word_trim(word_between(cursor->next, cursor->end));
    bool is_bare = rest.length && rest.text[0] != '"' && rest.text[0] != '\'';
    struct word name = take_file_name(&rest);
    if (is_bare && word_ends_with(name, ")") && !word_contains(name, "("))
        name.length--, rest.text--, rest.length++;
    cursor->next = rest.text;
    const struct source *holder = source_holding(parser->job->sources, name.text);
    const char *path =
        holder && name.length ? file_locate(parser->job, parser->deck, holder, name) : NULL;
    if (!path && holder && name.length)
        path = file_locate_moved(parser->job, parser->deck, holder, name);
    if (!path || parser->element->values.count || cursor_at_number(cursor) ||
        cursor_peek(cursor) == '(') {
        give_up(parser, dialect_set(parser->deck->dialect) & ~(unsigned)IN_NGSPICE,
                path ? "a PWL with both a file and points of its own"
                     : format_string(parser->arena, "a PWL whose file '%.*s' is missing",
                                     WORD(source_spelling(parser->job->sources, name))));
        return;
    }
    const struct source *source = load_points(parser, path, name);
    if (source)
        read_points(parser, source);
    else
        cursor_fail(cursor);
    parser->has_points_file = true;
    quirk(parser, 0, "the points of the file are written out");
}
