/* Fourier series. A harmonic may differ as a measurement of the waveform may: by a share of its own
 * size, by what the waveform's tolerance could add to it, and by the error of sampling. */
#include "compare/rules.h"

#include <math.h>

/* By output: the most that moving each signal by its leeway does to it. */
static double *leeway_of_outputs(struct arena *arena, const struct fourier_card *card,
                                 struct table *own, const struct table *leeway) {
    double *largest = NEW_ARRAY(arena, double, card->outputs.count);
    for (int i = 0; i < card->outputs.count; i++)
        for (int row = 0; row < own->rows; row++)
            largest[i] = fmax(largest[i],
                              slack_at(&card->outputs.items[i], card->transient, own, leeway, row));
    return largest;
}

static void judge(struct signal_outcome *result, double difference, double tolerance) {
    result->tolerance = tolerance;
    result->excess = difference == 0 ? 0 : difference / tolerance;
    result->state = isnan(creal(result->reference)) ? STATE_UNCHECKED
                    : result->excess <= 1           ? STATE_MATCH
                                                    : STATE_MISMATCH;
}

/* Of one output. `tolerances` are those of the amplitudes; `lag` is in radians of the fundamental.
 */
static void judge_output(struct signal_outcome *results, int count, const double *tolerances,
                         double lag) {
    double of_distortion = 0;
    for (int k = 0; k < count; k++) {
        struct signal_outcome *amplitude = &results[amplitude_result(k)], *phase = amplitude + 1;
        judge(amplitude, cabs(amplitude->sna - amplitude->reference), tolerances[k]);
        if (k > 1)
            of_distortion = hypot(of_distortion, tolerances[k]);
        /* A harmonic that is lost in its tolerance has no phase to compare. */
        if (k > 0 && tolerances[k] < creal(amplitude->sna))
            judge(phase, fabs(remainder(creal(phase->sna - phase->reference), 360)),
                  (asin(tolerances[k] / creal(amplitude->sna)) + k * lag) * 180 / M_PI);
    }
    struct signal_outcome *distortion = &results[2 * count - 1];
    double fundamental = creal(results[amplitude_result(1)].sna);
    if (tolerances[1] < fundamental)
        judge(distortion, cabs(distortion->sna - distortion->reference),
              (100 * of_distortion + creal(distortion->sna) * tolerances[1]) /
                  (fundamental - tolerances[1]));
}

struct signal_outcome *compare_harmonics(struct arena *arena, const struct comparison *comparison,
                                         const struct projection *projection,
                                         const struct fourier_card *card) {
    int each = results_per_output(card), total = each * card->outputs.count;
    struct signal_outcome *results = NEW_ARRAY(arena, struct signal_outcome, total);
    struct arena *scratch = arena_child(arena);
    struct table own = project_table(scratch, projection, comparison->ours),
                 other = project_table(scratch, projection, &comparison->theirs->table),
                 leeway = measurement_leeway(scratch, comparison, projection, &own);
    const double *levels = leeway_of_outputs(scratch, card, &own, &leeway);
    const double complex *ours = harmonics_in(scratch, card, &own),
                         *theirs = harmonics_in(scratch, card, &other);
    thin_out(&own);
    thin_out(&other);
    const double complex *ours_thinned = harmonics_in(scratch, card, &own),
                         *theirs_thinned = harmonics_in(scratch, card, &other);
    const double *our_values = fourier_results(scratch, card, ours),
                 *their_values = fourier_results(scratch, card, theirs);
    for (int i = 0; i < total; i++)
        results[i] = (struct signal_outcome){.sna = our_values[i], .reference = their_values[i]};
    double *tolerances = NEW_ARRAY(scratch, double, card->count);
    for (int output = 0, i = 0; output < card->outputs.count; output++) {
        /* An error of e at every moment can add 4e/pi to an amplitude. */
        for (int k = 0; k < card->count; k++, i++)
            tolerances[k] =
                measurement_share(comparison) * cabs(ours[i]) +
                (k ? 4 / M_PI : 1) * levels[output] +
                fmax(cabs(ours_thinned[i] - ours[i]), cabs(theirs_thinned[i] - theirs[i]));
        judge_output(results + (size_t)output * (size_t)each, card->count, tolerances,
                     2 * M_PI * card->fundamental * comparison->time_window);
    }
    arena_destroy(scratch);
    return results;
}
