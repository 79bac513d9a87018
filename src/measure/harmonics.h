/* .four cards, evaluated on either side's transient. */
#ifndef SNA_MEASURE_HARMONICS_H
#define SNA_MEASURE_HARMONICS_H

#include "measure/sampling.h"
#include "outcome/outcome.h"

struct run;

struct fourier_card {
    const struct card *card;
    const struct analysis *transient;
    double fundamental, periods;
    int count; /* of harmonics, with the mean */
    VECTOR(struct output_formula) outputs;
    string_vector labels;
};
typedef VECTOR(struct fourier_card) fourier_card_vector;

/* Those of the deck, if the selection is a transient's. What can't be read gets a warning. */
fourier_card_vector fourier_cards_read(struct deck_outcome *outcome, struct job *job,
                                       struct circuit *circuit, struct selection *selection,
                                       bool *was_taken);

/* The longest step of a transient that leaves faint harmonics alone; 0 without a card. */
double longest_step_for_harmonics(const fourier_card_vector *cards);

/* `count` for each output, from a table of that selection. NaN where it lacks a signal. */
double complex *harmonics_in(struct arena *arena, const struct fourier_card *card,
                             const struct table *table);

/* The results of one output: its mean, each harmonic's amplitude and phase, and the distortion. */
static inline int results_per_output(const struct fourier_card *card) { return 2 * card->count; }
static inline int amplitude_result(int harmonic) { return harmonic ? 2 * harmonic - 1 : 0; }
double *fourier_results(struct arena *arena, const struct fourier_card *card,
                        const double complex *harmonics);
/* A run beside the transient's, which gives those results when it is executed. */
struct run *fourier_run(const struct run *transient, const struct fourier_card *card,
                        double *results);

#endif
