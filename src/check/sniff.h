/* What a file seems to hold, by its name and by a glance at its text. */
#ifndef SNA_CHECK_SNIFF_H
#define SNA_CHECK_SNIFF_H

#include "base/job.h"

#define DECK_EXTENSIONS "cir sp spi spc spice ckt net cki deck hsp hspice pspice"
#define LIBRARY_EXTENSIONS "lib mod sub subckt mdl model inc"

enum look {
    LOOKS_OTHERWISE,
    LOOKS_LIKE_MARKUP, /* XML or HTML */
    LOOKS_LIKE_CARDS,
    LOOKS_LIKE_DEFINITIONS /* cards, with a .subckt or a .model among them */
};

enum look look_of_file(struct arena *arena, const char *path);

#endif
