/* Slips in a part that any simulator accepts. */
#ifndef SNA_LIBRARY_LINT_H
#define SNA_LIBRARY_LINT_H

#include "library/part.h"

/* A warning in `job` for each. */
void lint_part(struct job *job, const struct library_part *part);

#endif
