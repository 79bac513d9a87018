/* Files are mapped and given back at once, since a child's peak memory starts at its parent's. */
#include "rawfile.h"

#include <fcntl.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

struct plot {
    char *bytes;
    size_t size;
    const char *variables, *values;
    long columns, rows, width;
};

/* Points past the words. */
static const char *find(const struct plot *plot, const char *words) {
    const char *found = memmem(plot->bytes, plot->size, words, strlen(words));
    return found ? found + strlen(words) : NULL;
}

/* It has no rows if it cannot be read. */
static struct plot open_plot(const char *path) {
    struct plot plot = {0};
    struct stat status;
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return plot;
    void *bytes = fstat(file, &status) == 0
                      ? mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, file, 0)
                      : MAP_FAILED;
    close(file);
    if (bytes == MAP_FAILED)
        return plot;
    plot = (struct plot){.bytes = bytes, .size = (size_t)status.st_size};
    const char *flags = find(&plot, "\nFlags: "), *columns = find(&plot, "\nNo. Variables: "),
               *rows = find(&plot, "\nNo. Points: ");
    plot.variables = find(&plot, "\nVariables:\n");
    plot.values = find(&plot, "\nBinary:\n");
    if (!flags || !columns || !rows || !plot.variables || !plot.values)
        return plot;
    plot.width = *flags == 'c' ? 2 : 1;
    plot.columns = strtol(columns, NULL, 10);
    plot.rows = strtol(rows, NULL, 10);
    if (plot.rows * plot.columns * plot.width * 8 > plot.bytes + plot.size - plot.values)
        plot.rows = 0;
    return plot;
}

static void close_plot(const struct plot *plot) {
    if (plot->bytes)
        munmap(plot->bytes, plot->size);
}

static double value_at(const struct plot *plot, long row, long column) {
    double value;
    memcpy(&value, plot->values + (row * plot->columns + column) * plot->width * 8, sizeof value);
    return value;
}

double last_value(const char *path) {
    struct plot plot = open_plot(path);
    double value = plot.rows ? value_at(&plot, plot.rows - 1, plot.columns - 1) : NAN;
    close_plot(&plot);
    return value;
}

/* A variable's line is a tab, its number, a tab, its name and a tab. */
static const char *name_in(const char *line) { return strchr(line + 1, '\t') + 1; }
static const char *next_line(const char *line) { return strchr(line, '\n') + 1; }

/* Both usually have one order, so the search goes on from the last find. */
struct search {
    const struct plot *plot;
    const char *line;
    long column;
};

static bool find_column(struct search *search, const char *name) {
    size_t length = strcspn(name, "\t") + 1;
    for (long tries = 0; tries < search->plot->columns; tries++) {
        if (strncasecmp(name_in(search->line), name, length) == 0)
            return true;
        search->column = (search->column + 1) % search->plot->columns;
        search->line = search->column ? next_line(search->line) : search->plot->variables;
    }
    return false;
}

static double difference_in(const struct plot *plot, long column, const struct plot *finer,
                            long its_column) {
    if (finer->rows == 1)
        return fabs(value_at(plot, 0, column) - value_at(finer, 0, its_column));
    double largest = 0, end = value_at(finer, finer->rows - 1, 0);
    if (!(fabs(value_at(plot, plot->rows - 1, 0) - end) <= 1e-6 * fabs(end)))
        return NAN;
    for (long row = 0, k = 1; row < plot->rows; row++) {
        double at = value_at(plot, row, 0);
        while (k + 1 < finer->rows && value_at(finer, k, 0) < at)
            k++;
        double share = (at - value_at(finer, k - 1, 0)) /
                       (value_at(finer, k, 0) - value_at(finer, k - 1, 0)),
               there = (1 - share) * value_at(finer, k - 1, its_column) +
                       share * value_at(finer, k, its_column);
        largest = fmax(largest, fabs(value_at(plot, row, column) - there));
    }
    return largest;
}

double largest_difference(const char *path, const char *finer_path) {
    struct plot plot = open_plot(path), finer = open_plot(finer_path);
    struct search search = {&finer, finer.variables, 0};
    const char *line = plot.variables;
    double largest = NAN;
    for (long i = 0; plot.rows && finer.rows && i < plot.columns; i++, line = next_line(line))
        if (strncasecmp(name_in(line), "v(", 2) == 0 && find_column(&search, name_in(line)))
            largest = fmax(largest, difference_in(&plot, i, &finer, search.column));
    close_plot(&plot);
    close_plot(&finer);
    return largest;
}
