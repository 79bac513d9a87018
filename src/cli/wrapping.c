/* Messages broken at the terminal's width. In a file or a pipe each stays one line, for scripts. */
#include "cli/cli.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* 0 if it is no terminal, or too narrow to help. */
static int width_of(FILE *stream) {
    enum { NARROWEST = 30, WIDEST = 10000 };
    const char *given = getenv("COLUMNS");
    struct winsize size = {0};
    if (!isatty(fileno(stream)))
        return 0;
    long width = given ? strtol(given, NULL, 10) : 0;
    if (width <= 0 && ioctl(fileno(stream), TIOCGWINSZ, &size) == 0)
        width = size.ws_col;
    return width >= NARROWEST && width <= WIDEST ? (int)width : 0;
}

/* Colours take no room, and a character of several bytes takes one column. */
static int columns_of(const char *text, size_t length) {
    int columns = 0;
    for (size_t i = 0; i < length; i++)
        if (text[i] == '\033')
            i += strcspn(text + i, "m");
        else
            columns += ((unsigned char)text[i] & 0xC0) != 0x80;
    return columns;
}

/* A number stays with a short word after it, which is likely its unit. */
static size_t unbroken_length(const char *text) {
    enum { LONGEST_UNIT = 3 };
    size_t blanks = strspn(text, " "), length = blanks + strcspn(text + blanks, " \n");
    if (text[length] != ' ' || !strchr("0123456789", text[length - 1]))
        return length;
    size_t next = strcspn(text + length + 1, " \n");
    return columns_of(text + length + 1, strcspn(text + length + 1, " \n,.:;)")) <= LONGEST_UNIT
               ? length + 1 + next
               : length;
}

static const char *print_line(FILE *stream, const char *line, int width) {
    const char *hint = "      hint: ";
    int indent =
            strncmp(line, hint, strlen(hint)) == 0 ? (int)strlen(hint) : (int)strspn(hint, " "),
        column = 0;
    bool is_excerpt = strncmp(line + strspn(line, " 0123456789"), "| ", 2) == 0;
    for (size_t length; *line && *line != '\n'; line += length) {
        length = unbroken_length(line);
        if (!is_excerpt && column > indent && column + columns_of(line, length) > width) {
            size_t blanks = strspn(line, " ");
            line += blanks, length -= blanks;
            column = fprintf(stream, "\n%*s", indent, "") - 1;
        }
        (void)fwrite(line, 1, length, stream);
        column += columns_of(line, length);
    }
    (void)fputc('\n', stream);
    return line + (*line == '\n');
}

void print_wrapped(FILE *stream, const char *lines) {
    int width = width_of(stream);
    if (!width)
        (void)fputs(lines, stream);
    while (width && *lines)
        lines = print_line(stream, lines, width);
}
