/* Which BSIM a MOSFET's level names. The simulators number them differently. */
#ifndef SNA_DECK_BSIM_LEVEL_H
#define SNA_DECK_BSIM_LEVEL_H

#include "expr/dialect.h"

/* 3 or 4; 0 for any other model. `version` is 0 if the card gives none. */
static inline int bsim_generation(enum dialect dialect, double level, double version) {
    if (level == 14 || level == 54 ||
        (level == 8 && dialect == PSPICE && !(version > 0 && version < 4)))
        return 4;
    return level == 7 || level == 8 || level == 49 || level == 53 || (level == 9 && dialect == XYCE)
               ? 3
               : 0;
}

#endif
