/* A comparator is a place where a law jumps or has a corner: a switch, or a comparison, an abs() or
 * a floor() in a formula. At DC its output follows its input. In a transient the output is held,
 * so that the laws are smooth during a step, and changes only where the analysis has located the
 * input's crossing. */
#ifndef SNA_DEVICES_COMPARATOR_H
#define SNA_DEVICES_COMPARATOR_H

#include <stdbool.h>

enum comparator_kind {
    COMPARE_ABOVE,     /* 1 above 0 */
    COMPARE_NOT_BELOW, /* 1 from 0 on */
    COMPARE_SIGN,
    COMPARE_FLOOR,
    COMPARE_NEAREST,
    COMPARE_SWITCH /* with hysteresis. Without any, to reach 0 is to cross it, as in ngspice. */
};

/* An output, and the inputs for which it holds. */
struct level {
    double output, low, high;
};

enum comparator_mode {
    COMPARATOR_HELD,
    /* Each output would at once undo itself, so a steep line joins the two. That gives their
     * average in time, which is Filippov's sliding mode. */
    COMPARATOR_SLIDING,
    COMPARATOR_FREE /* as at DC */
};

struct comparator {
    int element;
    enum comparator_kind kind;
    bool is_corner; /* its law is continuous */
    double hysteresis, first_output;

    double input, size; /* as last read; the latter is that of the input's terms */
    bool is_used;       /* it is in no arm of a choice that was not taken */
    enum comparator_mode mode;
    struct level level, former; /* the latter at the last point of the solution */
    double rounding;            /* an input within this of a threshold is on it */
    double slope;               /* while sliding: `level.output` is that at `level.low` */
};

void comparator_reset(struct comparator *comparator);
/* Takes the level that suits the last input. */
void comparator_follow(struct comparator *comparator);
/* Notes the input, and gives the output and its slope. */
double comparator_read(struct comparator *comparator, double input, double size, bool holds,
                       double *slope);
/* Over `width`, around the threshold that the input has just crossed. */
void comparator_slide(struct comparator *comparator, double width);

static inline bool level_holds(const struct level *level, double input) {
    return !(input < level->low || input > level->high);
}
static inline bool comparator_has_crossed(const struct comparator *comparator) {
    return comparator->mode != COMPARATOR_FREE &&
           !level_holds(&comparator->level, comparator->input);
}

#endif
