/* Who is wrong in a transient: by how each side moved when it was tightened, and by whether the
 * reference is a solution of our equations window by window. */
#include "referee/evidence.h"
#include "referee/windows.h"

#include "outcome/wording.h"

#include <math.h>

/* In tolerances. */
static const double still = 0.5;

/* That a side moves shows that it was inaccurate. It is to blame only if it closes in on the other,
 * so fast that one more such step would close the gap. */
static void rule_on_moves(struct ruling *ruling, struct job *job, const struct dispute *dispute,
                          const struct device_evidence *devices) {
    struct convergence last = dispute->convergence;
    double gap = dispute->agreement->results[dispute->worst].excess;
    if (isnan(last.ours_moved)) {
        conclude(ruling, job, "undecided", "The transient could not be run again more tightly.");
        return;
    }
    /* A move that is nothing beside the gap does not explain it. */
    double least = fmax(still, gap / 50);
    bool we_moved = last.ours_moved > least, they_moved = last.theirs_moved > least,
         closes_in = gap < last.gap_before / 2 && gap < fmax(last.ours_moved, last.theirs_moved),
         is_same_deck = dispute->reference->origin == FROM_SAME_DECK;
    const char *moves = format_string(
        job->arena, "Run more tightly, our side moved by %.2g tolerances%s.", last.ours_moved,
        isnan(last.theirs_moved)
            ? "; the reference could not be run again"
            : format_string(job->arena, " and the reference by %.2g", last.theirs_moved));
    if (we_moved && they_moved)
        conclude(ruling, job, "undecided", "%s Neither has converged; compare a shorter time.",
                 moves);
    else if (we_moved)
        conclude(ruling, job, closes_in ? "sna" : "undecided",
                 "%s Our side has not converged; give .tran a smaller largest step.", moves);
    else if (they_moved && closes_in && (devices->is_complete || !is_same_deck))
        conclude(ruling, job, "reference",
                 "%s The reference has not converged, and closes in on our waveform; give .tran a "
                 "smaller largest step.",
                 moves);
    else if (they_moved)
        conclude(ruling, job, "undecided",
                 "%s The reference has not converged, but that does not explain the %.2g "
                 "tolerances that remain.",
                 moves, gap);
    else if (isnan(last.theirs_moved))
        conclude(
            ruling, job, "undecided",
            "%s Ours has converged, so the reference is less accurate or is of another circuit.",
            moves);
    else
        conclude(
            ruling, job, is_same_deck ? "undecided" : "input",
            "%s Both have converged, on different waveforms, so they solve different problems.",
            moves);
}

static const char *describe_departure(struct job *job, const struct dispute *dispute,
                                      const struct departure *departure) {
    const struct signal_outcome *worst = &departure->worst;
    struct arena *arena = job->arena;
    struct signal signal = dispute->comparison->signals->items[departure->signal];
    const char *label = signal_label(arena, dispute->run->network->circuit, signal),
               *time = quantity(arena, worst->at[0], "s", 6);
    struct worded_pair values = pair_in_words(arena, creal(worst->sna), creal(worst->reference),
                                              signal.kind == SIGNAL_VOLTAGE   ? "V"
                                              : signal.kind == SIGNAL_CURRENT ? "A"
                                                                              : NULL);
    if (isnan(departure->from))
        return format_string(arena,
                             "The two differ from early on: at %s, %s is %s here and %s there.",
                             time, label, values.ours, values.theirs);
    return format_string(arena,
                         "The reference first breaks our equations after %s: from its values "
                         "there, they give %s = %s at %s, and it has %s.",
                         quantity(arena, departure->from, "s", 6), label, values.ours, time,
                         values.theirs);
}

void rule_on_transient(struct ruling *ruling, struct job *job, const struct dispute *dispute,
                       const struct device_evidence *devices) {
    struct convergence last = dispute->convergence;
    struct windows windows;
    struct departure departure;
    rule_on_moves(ruling, job, dispute, devices);
    if (!windows_open(&windows, job, dispute))
        return;
    int pieces =
        dispute->reference->origin == FROM_SAME_DECK ? count_sensitive_pieces(&windows) : 0;
    if (pieces) {
        ruling->is_sensitive = true;
        conclude(ruling, job, "undecided",
                 "The reference is a solution of our equations in each of %d pieces, and where one "
                 "ends, they magnify small errors. So no one waveform is the right one.",
                 pieces);
        return;
    }
    enum fit fit = fit_even_windows(&departure, &windows);
    if (fit == DEPARTS)
        conclude(ruling, job, ruling->blames, "%s %s", ruling->text,
                 describe_departure(job, dispute, &departure));
    else if (fit == FITS)
        conclude(ruling, job,
                 last.ours_moved > still && last.theirs_moved <= still ? "sna" : ruling->blames,
                 "%s The reference is a solution of our equations in each of %d windows.",
                 ruling->text, EVEN_WINDOWS);
}
