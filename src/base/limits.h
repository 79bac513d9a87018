/* Limits on input, well above real use, so that a hostile or mistaken deck is refused quickly. */
#ifndef SNA_BASE_LIMITS_H
#define SNA_BASE_LIMITS_H

enum limit {
    LIMIT_FILE_SIZE,
    LIMIT_LINE_LENGTH,
    LIMIT_INCLUDE_DEPTH,
    LIMIT_INCLUDES,
    LIMIT_SUBCKT_DEPTH,
    LIMIT_EXPRESSION_DEPTH,
    LIMIT_EXPRESSION_SIZE,
    LIMIT_ELEMENTS,
    LIMIT_POINTS,
    LIMIT_STEPS,
    LIMIT_COMMANDS,
    LIMIT_VALUES,
    LIMIT_EXACT_UNKNOWNS,
    LIMIT_TERMS,
    LIMIT_REFERENCE_MEMORY,
    LIMIT_COUNT
};

struct limits {
    double most[LIMIT_COUNT];
};

struct limits default_limits(void);
const char *limit_name(enum limit limit);
const char *limit_description(enum limit limit);
/* How far an option may raise it: beyond, indices or the stack would overflow. */
double limit_ceiling(enum limit limit);

#endif
