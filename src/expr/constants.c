/* The names that stand for numbers unless a deck defines them. */
#include "expr/dialect.h"

#include <math.h>

static const struct constant constants[] = {
    {"pi", M_PI, IN_ALL & ~(IN_NGSPICE_PARAM | IN_SPICE3)},
    {"e", M_E, IN_NGSPICE_SOURCE},
    {"exp", M_E, 0},
    {"true", 1, 0},
    {"false", 0, 0},
    {"boltz", 1.380649e-23, IN_LTSPICE},
    {"echarge", 1.602176634e-19, IN_LTSPICE},
    {"planck", 6.62607015e-34, IN_LTSPICE},
    {"kelvin", -273.15, IN_LTSPICE},
};

const struct constant *constant_named(struct word name) {
    for (int i = 0; i < COUNT_OF(constants); i++)
        if (word_is(name, constants[i].name))
            return &constants[i];
    return NULL;
}
