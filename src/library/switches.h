/* A CMOS cell as a network of switches. That predicts what the cell does for any inputs at no cost,
 * and so tells which inputs its benches should apply. No figure comes from here. */
#ifndef SNA_LIBRARY_SWITCHES_H
#define SNA_LIBRARY_SWITCHES_H

#include "circuit/circuit.h"

struct mos_switch {
    int gate, ends[2], bulk;
    char closed_by; /* the level on its gate: '1' for an N channel, '0' for a P channel */
};

struct switch_network {
    int node_count;
    int *merged; /* by node: the one that stands for all that wiring joins it to */
    VECTOR(struct mos_switch) switches;
    double shortest_channel, thinnest_oxide; /* the latter is 0 for the simple models */
    bool *reached;                           /* room for settle_switches() */
};

/* False unless the circuit is MOSFETs of both kinds, with nothing else but their parasitics. */
bool switch_network_of(struct switch_network *out, struct arena *arena,
                       const struct circuit *circuit);

/* Levels are by node: '0', '1', 'z' where nothing conducts, and 'x' for a state that the inputs do
 * not decide. `levels` comes with those of the driven nodes, and 0 for the others. With `before`,
 * the levels of the step before, a state is kept. */
void settle_switches(char *levels, struct arena *arena, const struct switch_network *network,
                     const char *before);

#endif
