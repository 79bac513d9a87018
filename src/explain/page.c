#include "explain/page.h"

#include <stdlib.h>

enum { TERMINAL_WIDTH = 100 };

static const char html_head[] =
    "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<style>\n"
    "body { font: 16px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 "
    "1rem; color: #1a1a1a; background: #fff }\n"
    "h1 { font-size: 1.5rem } h2 { font-size: 1.15rem; margin-top: 2rem; border-bottom: 1px solid "
    "#ddd }\n"
    "table { border-collapse: collapse } td, th { text-align: left; padding: .2rem 1.4rem .2rem 0; "
    "border-bottom: 1px solid #eee }\n"
    "math { font-size: 1.1em } mtd { padding: .25em .7em } .remark { color: #666; margin-left: "
    "1.5em }\n"
    ".formula { overflow-x: auto; padding: .35rem 0 .35rem 1.5rem } figure { margin: 0; "
    "text-align: center }\n"
    /* Brackets stretch only with a font for mathematics, which many systems lack. */
    "mtable { border: solid; border-width: 0 1.5px; border-radius: .5em / 1em; margin: .2em }\n"
    ".system { display: flex; flex-wrap: wrap; align-items: center; gap: .3em }\n"
    "svg { max-width: 100%; height: auto; max-height: 44rem }\n</style>\n<title>";

static const char latex_head[] = "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}"
                                 "\n\\usepackage{amsmath,longtable}\n"
                                 "\\setcounter{MaxMatrixCols}{64}\n\\setlength{\\parindent}{0pt}"
                                 "\n\\setlength{\\parskip}{1ex}\n\\raggedright\n"
                                 "\\begin{document}\n\\section*{";

static struct arena *arena_of(const struct page *page) { return page->derivation->job->arena; }

const char *text_cell(const struct page *page, const char *text) {
    struct text cell = text_in(arena_of(page));
    add_escaped(&cell, text, page->notation);
    return text_string(&cell);
}

const char *math_cell(const struct page *page, const char *math) {
    static const char *const forms[] = {"%s", "$%s$", "<math>%s</math>"};
    return format_string(arena_of(page), forms[page->notation], math);
}

const char *math_of(const struct page *page, struct sum sum) {
    struct text math = text_in(arena_of(page));
    add_sum(&math, &page->derivation->algebra, sum, page->notation);
    return math.bytes;
}

const char *math_of_symbol(const struct page *page, int symbol) {
    return math_of(page, sum_of_symbol(&page->derivation->algebra, symbol, 1));
}

const char *math_of_words(const struct page *page, const char *words) {
    static const char *const forms[] = {"%s", "\\text{%s}", "<mtext>%s</mtext>"};
    return format_string(arena_of(page), forms[page->notation], text_cell(page, words));
}

const char *math_of_number(const struct page *page, double complex value) {
    const char *digits = number_text(arena_of(page), value);
    if (page->notation != NOTATION_LATEX)
        return page->notation == NOTATION_PLAIN
                   ? digits
                   : format_string(arena_of(page), "<mn>%s</mn>", digits);
    struct text math = text_in(arena_of(page));
    for (char *c = (char *)digits; *c;)
        if (*c == 'e')
            text_printf(&math, " \\cdot 10^{%ld}", strtol(c + 1, &c, 10));
        else
            text_add_char(&math, *c++);
    return math.bytes;
}

void page_begin(const struct page *page, const char *title) {
    title = text_cell(page, title);
    if (page->notation == NOTATION_PLAIN)
        text_printf(page->out, "%s\n", title);
    else if (page->notation == NOTATION_LATEX)
        text_printf(page->out, "%s%s}\n", latex_head, title);
    else
        text_printf(page->out, "%s%s</title></head>\n<body>\n<h1>%s</h1>\n", html_head, title,
                    title);
}

void page_end(const struct page *page) {
    static const char *const ends[] = {"", "\\end{document}\n", "</body></html>\n"};
    text_add(page->out, ends[page->notation]);
}

/* In plain text, and never two in a row. */
static void leave_blank_line(const struct page *page) {
    if (page->notation == NOTATION_PLAIN && !word_ends_with(text_word(page->out), "\n\n"))
        text_add_char(page->out, '\n');
}

void page_heading(const struct page *page, const char *heading) {
    static const char *const forms[] = {"%s\n", "\n\\subsection*{%s}\n", "<h2>%s</h2>\n"};
    leave_blank_line(page);
    text_printf(page->out, forms[page->notation], text_cell(page, heading));
}

/* At blanks, with each line indented. */
static void add_wrapped(struct text *out, const char *text, int indent, int later_indent) {
    int column = 0;
    for (struct word rest = word_of(text), word; (word = word_take(&rest)).length;
         column += 1 + word.length) {
        if (!column || column + 1 + word.length > TERMINAL_WIDTH) {
            text_printf(out, "%s%*s", column ? "\n" : "", (column ? later_indent : indent) - 1, "");
            column = (column ? later_indent : indent) - 1;
        }
        text_printf(out, " %.*s", WORD(word));
    }
    text_add_char(out, '\n');
}

void page_paragraph(const struct page *page, const char *format, ...) {
    struct text text = text_in(arena_of(page));
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    if (page->notation == NOTATION_PLAIN)
        add_wrapped(page->out, text_cell(page, text.bytes), 3, 3);
    else
        text_printf(page->out, page->notation == NOTATION_LATEX ? "%s\n\n" : "<p>%s</p>\n",
                    text_cell(page, text.bytes));
}

static int *column_widths(struct arena *arena, const cells *table, int columns) {
    int *widths = NEW_ARRAY(arena, int, columns);
    for (int i = 0; i < table->count; i++)
        widths[i % columns] = (int)strlen(table->items[i]) > widths[i % columns]
                                  ? (int)strlen(table->items[i])
                                  : widths[i % columns];
    return widths;
}

void page_table(const struct page *page, const cells *table, int columns) {
    const int *widths = column_widths(arena_of(page), table, columns);
    struct text *out = page->out;
    if (page->notation == NOTATION_LATEX)
        text_printf(out, "\\begin{longtable}[l]{%.*sp{0.45\\linewidth}}\n", columns - 1,
                    "llllllll");
    text_add(out, page->notation == NOTATION_MATHML ? "<table>\n" : "");
    leave_blank_line(page);
    for (int i = 0; i < table->count; i++) {
        bool is_first = i % columns == 0, is_last = i % columns == columns - 1,
             is_heading = i < columns;
        if (page->notation == NOTATION_PLAIN)
            text_printf(out, "%s%-*s%s", is_first ? "     " : "",
                        is_last ? 0 : widths[i % columns] + 3, table->items[i],
                        is_last ? "\n" : "");
        else if (page->notation == NOTATION_LATEX)
            text_printf(out, "{}%s%s", table->items[i],
                        !is_last     ? " & "
                        : is_heading ? " \\\\ \\hline\\endhead\n"
                                     : " \\\\\n");
        else
            text_printf(out, is_heading ? "%s<th>%s</th>%s" : "%s<td>%s</td>%s",
                        is_first ? "<tr>" : "", table->items[i], is_last ? "</tr>\n" : "");
    }
    text_add(out, page->notation == NOTATION_MATHML  ? "</table>\n"
                  : page->notation == NOTATION_LATEX ? "\\end{longtable}\n"
                                                     : "\n");
}

void page_equation(const struct page *page, const char *left, const char *right,
                   const char *remark) {
    remark = remark ? text_cell(page, remark) : "";
    if (page->notation == NOTATION_PLAIN)
        add_wrapped(page->out,
                    format_string(arena_of(page), *remark ? "%s = %s [%s]" : "%s = %s", left, right,
                                  remark),
                    5, 9);
    else if (page->notation == NOTATION_LATEX)
        text_printf(page->out,
                    "{\\leftskip=2em $\\displaystyle %s = %s$ \\qquad {\\small %s}\\par}\n", left,
                    right, remark);
    else
        text_printf(page->out,
                    "<div class=\"formula\"><math displaystyle=\"true\">%s<mo>=</mo>%s</math><span "
                    "class=\"remark\">%s</span></div>\n",
                    left, right, remark);
}

/* Each row has the matrix, then the unknown, then the right-hand side. */
static cells system_cells(const struct page *page, const struct symbolic_system *system,
                          bool in_numbers) {
    const struct algebra *algebra = &page->derivation->algebra;
    cells table = {0};
    for (int row = 0; row < system->rows; row++)
        for (int column = 0; column < system->columns + 2; column++) {
            struct sum sum = column < system->columns
                                 ? system->matrix[row * system->columns + column]
                                 : system->right_side[row];
            PUSH(arena_of(page), table,
                 column == system->columns ? math_of_symbol(page, system->unknowns[row])
                 : in_numbers              ? math_of_number(page, sum_value(algebra, sum))
                                           : math_of(page, sum));
        }
    return table;
}

static void add_block(const struct page *page, const cells *table, int stride, int first,
                      int count) {
    bool is_latex = page->notation == NOTATION_LATEX;
    text_add(page->out, is_latex ? "\\begin{pmatrix}\n" : "<mtable>");
    for (int row = 0; row < table->count / stride; row++)
        for (int i = 0; i < count; i++)
            if (is_latex)
                text_printf(page->out, "%s%s", table->items[row * stride + first + i],
                            i + 1 < count ? " & " : " \\\\\n");
            else
                text_printf(page->out,
                            "%s<mtd><mspace height=\"0.9em\" depth=\"0.5em\"/>%s</mtd>%s",
                            i ? "" : "<mtr>", table->items[row * stride + first + i],
                            i + 1 < count ? "" : "</mtr>\n");
    text_add(page->out, is_latex ? "\\end{pmatrix}\n" : "</mtable>");
}

static void add_matrix_form(const struct page *page, const struct symbolic_system *system,
                            const cells *table, const int *widths) {
    int stride = system->columns + 2;
    if (page->notation != NOTATION_PLAIN) {
        text_add(page->out, page->notation == NOTATION_LATEX
                                ? "\\[\n"
                                : "<div class=\"formula system\"><math>");
        add_block(page, table, stride, 0, system->columns);
        add_block(page, table, stride, system->columns, 1);
        text_add(page->out, page->notation == NOTATION_LATEX ? "" : "</math><math>");
        add_operator(page->out, "=", page->notation);
        add_block(page, table, stride, system->columns + 1, 1);
        text_add(page->out, page->notation == NOTATION_LATEX ? "\\]\n" : "</math></div>\n");
        return;
    }
    for (int i = 0; i < table->count; i++) {
        int column = i % stride;
        const char *before = column == 0                            ? "     [ "
                             : column < system->columns             ? "   "
                             : column == system->columns            ? " ] [ "
                             : i / stride == (system->rows - 1) / 2 ? " ] = [ "
                                                                    : " ]   [ ";
        text_printf(page->out, "%s%-*s%s", before, widths[column], table->items[i],
                    column == stride - 1 ? " ]\n" : "");
    }
}

static void add_row_form(const struct page *page, const struct symbolic_system *system, int row,
                         bool in_numbers) {
    const struct algebra *algebra = &page->derivation->algebra;
    struct text left = text_in(arena_of(page));
    for (int column = 0; column < system->columns; column++) {
        struct sum entry = system->matrix[row * system->columns + column];
        if (!entry.count)
            continue;
        if (left.size)
            add_operator(&left, "+", page->notation);
        if (in_numbers) {
            add_operator(&left, "(", page->notation);
            text_add(&left, math_of_number(page, sum_value(algebra, entry)));
            add_operator(&left, ")", page->notation);
        } else {
            add_factor(&left, algebra, entry, page->notation);
        }
        add_operator(&left, "*", page->notation);
        text_add(&left, math_of_symbol(page, system->unknowns[column]));
    }
    struct sum right = system->right_side[row];
    page_equation(page, left.size ? left.bytes : math_of(page, (struct sum){0}),
                  in_numbers ? math_of_number(page, sum_value(algebra, right))
                             : math_of(page, right),
                  system->equations[row]);
}

/* As a matrix where that fits the page, else row by row. */
void page_system(const struct page *page, const struct symbolic_system *system, bool in_numbers) {
    if (!system->rows) {
        page_paragraph(page, "There is no equation: the sources fix every voltage.");
        return;
    }
    bool fits = system->rows == system->columns;
    struct page plain = {page->out, page->derivation, NOTATION_PLAIN};
    cells table = fits ? system_cells(&plain, system, in_numbers) : (cells){0};
    const int *widths = column_widths(arena_of(page), &table, system->columns + 2);
    int width = 12;
    for (int column = 0; column < system->columns + 2; column++)
        width += widths[column] + 3;
    leave_blank_line(page);
    if (fits && width <= (page->notation == NOTATION_PLAIN   ? TERMINAL_WIDTH
                          : page->notation == NOTATION_LATEX ? TERMINAL_WIDTH + 15
                                                             : 2 * TERMINAL_WIDTH)) {
        table = system_cells(page, system, in_numbers);
        add_matrix_form(page, system, &table, widths);
    } else {
        for (int row = 0; row < system->rows; row++)
            add_row_form(page, system, row, in_numbers);
    }
    leave_blank_line(page);
}
