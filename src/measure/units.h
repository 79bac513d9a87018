/* The units of axes and outputs, as the report spells them. Each is NULL where it is not known. */
#ifndef SNA_MEASURE_UNITS_H
#define SNA_MEASURE_UNITS_H

#include "analysis/outputs.h"

const char *element_unit(const struct circuit *circuit, int element);
const char *axis_unit(const struct circuit *circuit, const struct analysis *analysis, int axis);
/* Only of a voltage or a current, or a part of one: not of a formula that computes with them. */
const char *output_unit(const struct formula *formula, bool in_degrees);

#endif
