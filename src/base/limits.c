#include "base/limits.h"

static const struct {
    const char *name, *description;
    double standard, ceiling;
} table[LIMIT_COUNT] = {
    [LIMIT_FILE_SIZE] = {"file-size", "bytes of input, after decompression", 512e6, 2e9},
    [LIMIT_LINE_LENGTH] = {"line-length", "bytes in one line", 16e6, 2e9},
    [LIMIT_INCLUDE_DEPTH] = {"include-depth", "nested includes", 64, 1000},
    [LIMIT_INCLUDES] = {"includes", "included files", 10000, 1e7},
    [LIMIT_SUBCKT_DEPTH] = {"subckt-depth", "nested subcircuits or conditions", 200, 2000},
    [LIMIT_EXPRESSION_DEPTH] = {"expression-depth", "nested operations in an expression", 2000,
                                10000},
    [LIMIT_EXPRESSION_SIZE] = {"expression-size", "operations in an expanded expression", 1e6, 1e9},
    [LIMIT_ELEMENTS] = {"elements", "elements after flattening", 2e7, 1e8},
    [LIMIT_POINTS] = {"points", "points in a sweep", 1e8, 2e9},
    [LIMIT_STEPS] = {"steps", "runs of a .step or a script", 10000, 1e8},
    [LIMIT_COMMANDS] = {"commands", "commands that a script carries out", 2e6, 1e12},
    [LIMIT_VALUES] = {"values", "stored values, which is points times signals", 5e8, 1e11},
    [LIMIT_EXACT_UNKNOWNS] = {"exact-unknowns", "unknowns in an exact solution", 1000, 20000},
    [LIMIT_TERMS] = {"terms", "terms in a closed form", 100000, 1e9},
    [LIMIT_REFERENCE_MEMORY] = {"reference-memory", "bytes of memory for ngspice", 16e9, 1e13},
};

struct limits default_limits(void) {
    struct limits limits;
    for (int i = 0; i < LIMIT_COUNT; i++)
        limits.most[i] = table[i].standard;
    return limits;
}

const char *limit_name(enum limit limit) { return table[limit].name; }

const char *limit_description(enum limit limit) { return table[limit].description; }

double limit_ceiling(enum limit limit) { return table[limit].ceiling; }
