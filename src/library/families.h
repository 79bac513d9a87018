/* The families of parts. Each `find_` tries whether the part is of its family, and if so sets its
 * kind and connects its pins. Each `bench_` scales the family's benches to a part that is
 * connected, and may narrow its kind, as from a diode to a Zener. */
#ifndef SNA_LIBRARY_FAMILIES_H
#define SNA_LIBRARY_FAMILIES_H

#include "library/part.h"

/* recognise.c: all of the below. False after an error. */
bool write_benches(struct library_part *part);
/* "1=anode 2=cathode"; NULL for a kind without terminals. */
const char *describe_pins(const struct library_part *part);

bool find_passive(struct library_part *part);
void bench_passive(struct library_part *part);
void bench_transformer(struct library_part *part);

bool find_diode(struct library_part *part);
void bench_diode(struct library_part *part);

bool find_transistor(struct library_part *part);
void bench_bipolar(struct library_part *part);
void bench_fet(struct library_part *part);

/* The first tries only the usual orders of pins, and those that names or comments suggest. */
bool find_usual_amplifier(struct library_part *part);
bool find_amplifier(struct library_part *part);
void bench_op_amp(struct library_part *part);
void bench_comparator(struct library_part *part);
void bench_amplifier(struct library_part *part);

bool find_shunt_reference(struct library_part *part);
void bench_shunt_reference(struct library_part *part);
bool find_regulator(struct library_part *part);
void bench_regulator(struct library_part *part);

bool find_logic_cell(struct library_part *part);
bool find_modelled_gate(struct library_part *part);
/* Wires from the supplies to outputs. */
bool find_tie_cell(struct library_part *part);
/* Transistors between the supplies, as a capacitor. */
bool find_decoupling_cell(struct library_part *part);
void bench_logic_cell(struct library_part *part);

/* For any part, however it is connected. */
void bench_pins(struct library_part *part);

#endif
