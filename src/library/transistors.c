/* Which pin of a transistor is which: the one that controls the most current between two others. */
#include "library/families.h"

#include "library/probe.h"

#include <math.h>

struct trial {
    double current; /* when it is on; 0 if it is no transistor this way round */
    bool is_bipolar;
};

static struct trial try_transistor(struct library_part *part) {
    enum { REVERSED = 0, UNBIASED = 3, DRIVEN = 8 };
    struct probe_result result = probe(part, "vload supply 0 <+>5\n"
                                             "rload supply out 10\n"
                                             "vdrive drive 0 0\n"
                                             "rdrive drive control 100k\n"
                                             "dut out control 0\n"
                                             ".dc vdrive <->6 <+>10 <+>2\n");
    double on = -part->polarity * probed(&result, "vload", DRIVEN),
           unbiased = fabs(probed(&result, "vload", UNBIASED)),
           off = fmin(fabs(probed(&result, "vload", REVERSED)), unbiased),
           drive = fabs(probed(&result, "vdrive", DRIVEN));
    bool is_junction_gate = unbiased > on / 100;
    if (!(on > 1e-6 && off < on / 100 && (drive < on / 3 || is_junction_gate)))
        return (struct trial){0};
    return (struct trial){on, drive > 2e-5 && !is_junction_gate};
}

static bool find_in_model(struct library_part *part) {
    struct word type = part->model->type;
    if (!strchr("qjm", part->letter))
        return false;
    connect_pins(part, (int[]){0, 1, 2}, 3, 2);
    part->kind = part->letter == 'q' ? PART_BJT : PART_FET;
    part->polarity =
        word_in(type, "pnp lpnp pjf pmos") || assignment_find(&part->model->assignments, "pchan")
            ? -1
            : 1;
    return true;
}

/* Further pins are a bulk, a substrate or thermal pins, which go with the source or the emitter. */
bool find_transistor(struct library_part *part) {
    enum { MOST_PINS = 5, MOST_TRANSISTORS = 6 };
    static const int orders[][3] = {{0, 1, 2}, {1, 0, 2}, {2, 1, 0},
                                    {0, 2, 1}, {1, 2, 0}, {2, 0, 1}};
    const double clearly = 1.2; /* a symmetric part keeps the usual order */
    if (part->model)
        return find_in_model(part);
    bool has_pins = part->declared.pins.count;
    if (!has_pins && (part->pin_count < 3 || part->pin_count > MOST_PINS ||
                      part->census.transistors > MOST_TRANSISTORS ||
                      (part->pin_count > 3 && !part->census.transistors)))
        return false;
    struct trial best = {0};
    int best_order = 0, best_polarity = 1;
    for (int order = 0; order < (has_pins ? 1 : COUNT_OF(orders)); order++)
        for (part->polarity = 1; part->polarity >= -1; part->polarity -= 2) {
            if (!has_pins)
                connect_pins(part, orders[order], 3, 2);
            struct trial trial = try_transistor(part);
            if (trial.current > clearly * best.current)
                best = trial, best_order = order, best_polarity = part->polarity;
        }
    if (!has_pins)
        connect_pins(part, orders[best_order], 3, 2);
    part->polarity = best_polarity;
    part->kind = best.is_bipolar ? PART_BJT : PART_FET;
    return best.current > 0;
}
