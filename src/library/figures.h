/* A datasheet's figures. A bench names each in a comment, so that a stored bench needs nothing
 * else:
 *   *@figure NAME [UNIT] CONDITION                    the .meas of that name
 *   *@levels NAME NODE SUPPLY FIRST STEP COUNT NOTE   a node's logic level at evenly spaced points
 */
#ifndef SNA_LIBRARY_FIGURES_H
#define SNA_LIBRARY_FIGURES_H

#include "compare/compare.h"
#include "library/declarations.h"

/* Adds those of one analysis of a bench, and takes its measurements out of `analysis`. */
void collect_figures(struct part_outcome *part, struct arena *arena,
                     struct analysis_outcome *analysis, const struct circuit *circuit,
                     const struct comparison *comparison);
/* NULL if there is none. */
struct figure_outcome *find_figure(const figure_vector *figures, const char *name,
                                   double temperature);
/* "12.0 V", to so many digits; "no value" for NaN. */
const char *quantity_text(struct arena *arena, double value, const char *unit, int digits);
/* "breakdown", or "breakdown at 125 C" */
const char *figure_label(struct arena *arena, const struct part_outcome *part,
                         const struct figure_outcome *figure);
/* An error for each that is not met. */
void test_figures(struct deck_outcome *outcome, const struct declaration *declared);

#endif
