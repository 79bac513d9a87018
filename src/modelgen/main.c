/* modelgen FOLDER MODEL.va
 *
 * Compiles a device model to C on standard output; docs/models.md has the language. The steps:
 * text to tokens (tokens.h), to a tree (tree.h), to a graph of values and derivatives (module.h),
 * to one function for each stage (output.h). Includes are also sought in FOLDER. */
#include "modelgen/output.h"

#include <stdio.h>
#include <stdlib.h>

struct arena *memory;

void fault(struct line line, const char *format, ...) {
    struct text cause = text_in(memory);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&cause, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "%s:%d: error: %s\n", line.file, line.number, text_string(&cause));
    arena_destroy(memory);
    exit(EXIT_FAILURE);
}

static void compile(void *context) {
    char **arguments = context;
    const struct tree *tree = parse_module(preprocess(arguments[2], arguments[1]).items);
    if (fputs(module_in_c(translate_module(tree)), stdout) < 0 || fflush(stdout) != 0)
        fault(tree->line, "cannot write the output");
}

int main(int count, char **arguments) {
    if (count != 3) {
        (void)fputs("usage: modelgen FOLDER MODEL.va\n", stderr);
        return EXIT_FAILURE;
    }
    memory = arena_create();
    bool had_memory = memory && arena_guard(memory, compile, arguments);
    if (!had_memory)
        (void)fputs("modelgen: out of memory\n", stderr);
    arena_destroy(memory);
    return had_memory ? EXIT_SUCCESS : EXIT_FAILURE;
}
