/* Diagnostics for people and for CI logs. A deck's text can move no cursor and give no command. */
#include "report/report.h"

#include <stdlib.h>

const char *on_one_line(struct arena *arena, const char *text) {
    char *line = arena_copy_string(arena, printable(arena, text));
    for (char *c = line; (c = strchr(c, '\n'));)
        *c = ' ';
    return line;
}

static void add_excerpt(struct text *out, struct place place) {
    enum { WIDTH = 120 };
    const char *line = printable(out->arena, word_copy(out->arena, place.line_text));
    struct text shown = text_in(out->arena), caret = text_in(out->arena);
    int first = place.column > WIDTH ? place.column - WIDTH / 2 : 1, column = 1;
    for (const char *c = line; *c && column < first + WIDTH + WIDTH / 2; column++) {
        int length = utf8_length(c, strnlen(c, 4));
        if (column >= first)
            text_append(&shown, c, (size_t)length);
        if (column >= first && column < place.column)
            text_add_char(&caret, *c == '\t' ? '\t' : ' ');
        c += length;
    }
    text_printf(out, "%5d | %s\n      | %s^\n", place.line, text_string(&shown),
                text_string(&caret));
}

void format_diagnostic(struct text *out, const struct diagnostic *diagnostic, bool has_colour) {
    static const char *const colours[] = {"\033[1;36m", "\033[1;35m", "\033[1;31m"};
    struct place place = diagnostic->place;
    const char *path = place.path ? on_one_line(out->arena, place.path) : "supernodal";
    text_printf(out, "%s%s%s", has_colour ? "\033[1m" : "",
                word_starts_with(word_trim(word_of(path)), "::") ? "./" : "", path);
    if (place.line)
        text_printf(out, ":%d:%d", place.line, place.column);
    text_printf(out, ": %s%s:%s %s\n", has_colour ? colours[diagnostic->severity] : "",
                severity_name(diagnostic->severity), has_colour ? "\033[0m" : "",
                on_one_line(out->arena, diagnostic->message));
    if (place.line_text.length && diagnostic->severity != SEVERITY_NOTE)
        add_excerpt(out, place);
    EACH(link, diagnostic->chain)
        text_printf(out, "      %s\n", on_one_line(out->arena, *link));
    if (diagnostic->hint)
        text_printf(out, "      hint: %s\n", on_one_line(out->arena, diagnostic->hint));
}

static void add_escaped(struct text *out, const char *text, const char *special) {
    for (const char *c = printable(out->arena, text); *c; c++)
        if (strchr(special, *c))
            text_printf(out, "%%%02X", *c);
        else
            text_add_char(out, *c);
}

/* GitHub finds a file only by its path from the root of the checkout. */
static const char *path_in_workspace(struct arena *arena, const char *path) {
    const char *workspace = getenv("GITHUB_WORKSPACE");
    char root[PATH_MAX], whole[PATH_MAX];
    if (!workspace || !realpath(workspace, root) || !realpath(path, whole))
        return path;
    size_t length = strlen(root);
    return strncmp(whole, root, length) == 0 && whole[length] == '/'
               ? arena_copy_string(arena, whole + length + 1)
               : path;
}

void format_annotation(struct text *out, const struct diagnostic *diagnostic, const char *title) {
    const char *in_message = "%\n\r", *in_property = "%\n\r:,";
    text_printf(out, "::%s ",
                diagnostic->severity == SEVERITY_NOTE ? "notice"
                                                      : severity_name(diagnostic->severity));
    struct place place = diagnostic->subject.path ? diagnostic->subject : diagnostic->place;
    if (place.path) {
        text_add(out, "file=");
        add_escaped(out, path_in_workspace(out->arena, place.path), in_property);
        text_printf(out, ",line=%d,", place.line ? place.line : 1);
        if (place.column)
            text_printf(out, "col=%d,", place.column);
    }
    text_add(out, "title=");
    add_escaped(out, title, in_property);
    text_add(out, "::");
    add_escaped(out,
                diagnostic->hint
                    ? format_string(out->arena, "%s\n%s", diagnostic->message, diagnostic->hint)
                    : diagnostic->message,
                in_message);
    text_add_char(out, '\n');
}
