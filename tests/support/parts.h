/* A library in parts.lib, and its datasheets in report.xml. */
#ifndef TESTS_PARTS_H
#define TESTS_PARTS_H

#include "support.h"

#include <math.h>

static inline struct outcome check_library(const char *text, const char *options) {
    write_file("parts.lib", text);
    return supernodal(formatted("check parts.lib -o report.xml %s", options));
}

static inline const char *part_path(const char *part) {
    return formatted("//deck[@subckt='%s' or @model='%s']/part", part, part);
}

static inline const char *part_attribute(const char *part, const char *name) {
    return xpath_text("report.xml", formatted("%s/@%s", part_path(part), name));
}

static inline double figure_at(const char *part, const char *name, int degrees) {
    return xpath_number("report.xml", formatted("%s/figure[@name='%s'][@temperature=%d]/@sna",
                                                part_path(part), name, degrees));
}

static inline const char *levels_of(const char *part, const char *name) {
    return xpath_text("report.xml",
                      formatted("%s/figure[@name='%s']/@levels", part_path(part), name));
}

#define assert_kind(part, kind) assert_string_equal(part_attribute(part, "kind"), kind)
#define assert_pins(part, pins) assert_string_equal(part_attribute(part, "pins"), pins)
#define assert_figure(part, name, expected, share)                                                 \
    assert_near(figure_at(part, name, 27), expected, (share)*fabs((double)(expected)))

#endif
