/* Values as engineers write them, for messages. Results and reports keep plain numbers. */
#ifndef SNA_BASE_QUANTITY_H
#define SNA_BASE_QUANTITY_H

#include "base/text.h"

/* "728 µs", to at most so many digits; "no value" for NaN. The units ohm, deg and degC become their
 * symbols. Without a unit, which is NULL, there is no prefix either. */
const char *quantity(struct arena *arena, double value, const char *unit, int digits);
/* "12.0 V": exactly so many digits. */
const char *quantity_with_zeros(struct arena *arena, double value, const char *unit, int digits);
/* At least `digits`, and as many as show two digits of the difference. */
int digits_to_tell_apart(double size, double difference, int digits);

#endif
