/* What each pin is for, by its name or by the comments round the header. It is only a hint. */
#ifndef SNA_LIBRARY_ROLES_H
#define SNA_LIBRARY_ROLES_H

#include "deck/deck.h"

/* The first five are in the order of an amplifier's terminals. */
enum pin_role {
    NON_INVERTING,
    INVERTING,
    POSITIVE_SUPPLY,
    NEGATIVE_SUPPLY,
    OUTPUT,
    ROLE_GROUND,
    ROLE_INPUT,
    ROLE_ENABLE,
    ROLE_SENSE,
    ROLE_REFERENCE,
    ROLE_UNKNOWN
};
enum { AMPLIFIER_TERMINALS = OUTPUT + 1 };

/* By pin. */
enum pin_role *pin_roles(struct arena *arena, const struct deck *library,
                         const struct definition *definition);
bool is_named_supply(struct word pin);
bool is_named_ground(struct word pin);

#endif
