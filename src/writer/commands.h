/* A script's changes, as the commands that ngspice gets between reading the deck and running it. */
#ifndef SNA_WRITER_COMMANDS_H
#define SNA_WRITER_COMMANDS_H

#include "base/text.h"

struct pen;

/* After the cards of an excerpt. */
void write_commands(struct pen *pen);
/* One that only changes the circuit, and has none of the signs that ngspice's shell acts on. */
bool is_harmless_command(struct word command);

#endif
