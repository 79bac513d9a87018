/* The <result> elements of report.xml. */
#ifndef TESTS_NAMED_H
#define TESTS_NAMED_H

#include "support.h"

#include <complex.h>
#include <math.h>

/* Our value, at the last point of the first analysis that has it. */
static inline double reported_result(const char *name) {
    return xpath_number("report.xml", formatted("//result[@name='%s']/@sna", name));
}

static inline double complex reported_phasor(const char *name) {
    return reported_result(name) +
           I * xpath_number("report.xml", formatted("//result[@name='%s']/@sna-imag", name));
}

static inline const char *reported_caveat(void) {
    return xpath_text("report.xml", "//deck/@caveat");
}

#define assert_result(name, expected, share)                                                       \
    assert_near(reported_result(name), expected, (share)*fabs((double)(expected)))

#endif
