/* The benchmark's circuits. Each writer makes a deck of about `size` nodes, the same every time,
 * that saves one signal: neither simulator should spend its time on printing. */
#ifndef BENCH_DECKS_H
#define BENCH_DECKS_H

#include <stdbool.h>
#include <stdio.h>

typedef void deck_writer(FILE *deck, int size); /* all but `.end` */

/* A failed write shows when the deck is closed. */
__attribute__((format(printf, 2, 3))) void card(FILE *deck, const char *format, ...);
/* From 1 to 2, scattered, so that no two neighbours are alike. */
double spread(int index);

/* Two layers of rails, joined by vias that are 0 V sources, as in the IBM power grids. */
deck_writer write_power_grid;

/* A square of resistors, in which nearly every node is an unknown. */
deck_writer write_mesh;

/* What it is made of. `right` is 1 for the rail to the next x, and 0 for that to the next y. */
#define PAD_OHMS 0.25
#define PAD_VOLTS 1.8
int side_of_square(int nodes);
bool has_pad(int x, int y);
double rail_ohms(int x, int y, int right);
double load_amperes(int x, int y, int side);

/* The mesh with an analysis that we skip, so that solving it only reads it. */
deck_writer write_mesh_to_read;

/* The mesh with a capacitor at each node and pulsed loads. */
deck_writer write_transient_mesh;

/* Voltage sources in series, whose currents control taps on the chain. */
deck_writer write_source_chain;

/* Inverting amplifiers, each an instance of a subcircuit, in cascades of ten. */
deck_writer write_opamp_array;

/* A lossy RLC line, swept in frequency. */
deck_writer write_ac_ladder;

/* Coupled stages of a bipolar transistor and a diode, swept in DC. */
deck_writer write_nonlinear_array;

/* Chains of twenty CMOS inverters with unequal loads, so that some are always switching. */
deck_writer write_inverter_chains;

/* Four-bit adders of NAND gates, in BSIM4. */
deck_writer write_adders;

/* A cascade of diodes and capacitors, at a thousand steps a cycle. */
deck_writer write_voltage_multiplier;

/* A ring oscillator of saturating bipolar inverters. */
deck_writer write_bipolar_ring;

/* One small deck of a library; here `size` only varies its values. */
deck_writer write_small_deck;

#endif
