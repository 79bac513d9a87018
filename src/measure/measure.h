/* .meas cards and *@expect lines, evaluated on either side's results. */
#ifndef SNA_MEASURE_MEASURE_H
#define SNA_MEASURE_MEASURE_H

#include "measure/harmonics.h"

struct measurement;
struct expectation;

/* What a deck asks about one analysis. Tables for these functions hold the projection's signals. */
struct measurements {
    const struct analysis *analysis;
    struct projection projection;
    struct names names;
    VECTOR(struct measurement *) list; /* numbered as the names */
    VECTOR(struct expectation *) expectations;
    fourier_card_vector fourier_cards;
};

/* `was_taken` is by the id of the card, over all of a deck's analyses and steps; with NULL nothing
 * is read. A measurement that can't be read gets a warning. The signals that they need join
 * `whole`. */
struct measurements *measurements_read(struct deck_outcome *outcome, struct job *job,
                                       struct circuit *circuit, struct selection *whole,
                                       bool *was_taken);
/* A script's `meas`. Its text starts after the name, and has some word for each output. */
struct scripted_measurement {
    const char *name;
    const struct card *card, *analysis;
    struct word text;
    /* The output of that number; the signals that it needs join `selection`. NULL if there is none.
     */
    const struct computed_output *(*bind)(const struct scripted_measurement *measurement,
                                          int number, struct circuit *circuit,
                                          struct selection *selection);
};

/* False after an error. */
bool measurements_add(struct measurements *measurements, struct job *job, struct circuit *circuit,
                      const struct scripted_measurement *scripted);
/* One value each; NaN where there is none. */
double *measurements_evaluate(struct arena *arena, const struct measurements *measurements,
                              const struct table *table);
/* The range of the output that a measurement reads a level of; 0 for a time or another kind. */
double measurement_range(struct arena *arena, const struct measurements *measurements, int number,
                         const struct table *table, const double *measured);
/* NULL if it is not known. */
const char *measurement_unit(const struct measurements *measurements, int number);
/* Our side's values, with nothing to compare them to. */
struct measurement_outcome *measure_alone(struct arena *arena,
                                          const struct measurements *measurements,
                                          const struct table *table);
/* Adds them to the outcome, with a warning for each that has no value. */
void keep_measurements(struct analysis_outcome *outcome, struct job *job,
                       const struct measurements *measurements,
                       const struct measurement_outcome *results);
/* A warning for each that no analysis took up. */
void report_untaken_measurements(struct deck_outcome *outcome, const struct deck *deck,
                                 const bool *was_taken);

bool is_expectation(const struct card *card);
/* The part of measurements_read() for expectations. */
void expectations_read(struct measurements *measurements, struct job *job, struct circuit *circuit,
                       bool *was_taken);

struct side {
    const struct table *table; /* NULL if this side has no results */
    const double *measured;
};

/* An error in `job` for each that is not met. */
void expectations_test(struct deck_outcome *outcome, struct job *job,
                       const struct measurements *measurements, struct side ours,
                       struct side theirs);
/* An error for each that no analysis took up. */
void report_untested_expectations(struct job *job, const struct deck *deck, const bool *was_taken);

#endif
