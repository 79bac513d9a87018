/* ngspice's control language, carried out by us: a deck's script becomes a list of runs. Nothing
 * here starts a program or opens a file. */
#ifndef SNA_SCRIPT_SCRIPT_H
#define SNA_SCRIPT_SCRIPT_H

#include "circuit/plan.h"

struct script_findings {
    struct names uncompared; /* what the script computes, and no check can compare */
    struct text *transcript; /* gets what the script prints; NULL if nobody wants that */
};

/* All that the deck asks to have run: its steps, its .alter blocks and its script's runs. Our
 * solver works only where the script needs a result in order to go on. After an error in the
 * script, the plan holds the runs before it, which may be none. */
struct plan script_plan(struct job *job, struct deck *deck, struct script_findings *findings);
bool deck_has_script(const struct deck *deck);

#endif
