/* Which bins of a binned model the reference gets: all of them, so that it chooses for itself.
 * But ngspice copies a subcircuit's models for each instance, and a PDK has a megabyte of bins in
 * each transistor. Past a budget it gets only the bins that hold a size of this circuit. If we
 * misread a size, it then finds no bin, so that the fault still shows. */
#include "writer/pen.h"

enum { BUDGET = 32 << 20 }; /* bytes, which cost ngspice under half a second */

typedef void family_visitor(struct pen *pen, struct binding *last_bin, double copies,
                            void *context);

static bool is_in_use(const struct pen *pen, const struct binding *last_bin) {
    for (const struct binding *bin = last_bin; bin; bin = bin->earlier)
        if (pen->circuit->uses[bin->card->id])
            return true;
    return false;
}

static void visit_families(struct pen *pen, const struct deck *deck, family_visitor *visit,
                           void *context) {
    if (deck->library)
        visit_families(pen, deck->library, visit, context);
    EACH(family, deck->top.bins.latest)
        if (is_in_use(pen, *family))
            visit(pen, *family, 0, context);
    EACH_NOTABLE(card, deck)
        if (card->kind == CARD_SUBCKT && pen->circuit->uses[card->id])
            EACH(family, card->definition->bins.latest)
                if (is_in_use(pen, *family))
                    visit(pen, *family, pen->circuit->uses[card->id], context);
}

static void add_bytes(struct pen *pen, struct binding *last_bin, double copies, void *sum) {
    (void)pen;
    for (const struct binding *bin = last_bin; bin; bin = bin->earlier)
        *(double *)sum += copies * bin->card->length;
}

static void mark_bins(struct pen *pen, struct binding *last_bin, double copies, void *bytes) {
    bool takes_all = copies == 0 || *(double *)bytes <= BUDGET, has_left_out = false;
    for (const struct binding *bin = last_bin; bin; bin = bin->earlier)
        if (takes_all || pen->circuit->uses[bin->id])
            pen->marks[bin->card->id] |= NEEDED;
        else
            has_left_out = true;
    if (has_left_out)
        PUSH(pen->arena, pen->standing_rewrites,
             (struct rewrite){.at = last_bin->card->text,
                              .reason =
                                  "the bins that fit no transistor's size are left out, because "
                                  "ngspice would copy them for each instance",
                              .text = ""});
}

void select_bins(struct pen *pen) {
    /* A library's cells are many, and each has several runs. */
    double bytes = pen->deck->library ? BUDGET : 0;
    visit_families(pen, pen->deck, add_bytes, &bytes);
    visit_families(pen, pen->deck, mark_bins, &bytes);
}
