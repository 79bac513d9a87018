/* All that we know of how the versions of ngspice differ. */
#ifndef SNA_REFERENCE_VERSIONS_H
#define SNA_REFERENCE_VERSIONS_H

#include "expr/dialect.h"

/* The version whose meanings hold where none is loaded or named. */
enum { STANDARD_NGSPICE = 39 };

struct ngspice_version {
    const char *name; /* "ngspice-46"; empty if no library could be loaded */
    int number;
    bool is_tested, has_klu;
    struct version_rules rules;
    /* Its faults, which the reference is steered round: */
    bool klu_fails_without_operating_point; /* that is, with the option noopac */
    bool lacks_output_resistance;           /* of a current in .tf */
    /* In .noise: */
    bool ignores_device_temperature; /* all but a resistor's dtemp= */
    bool adds_tnom_to_temperature;   /* of an element that has temp= */
    bool mislinearises_code_models;
    bool scales_diode_noise_twice; /* that of its series resistance, by its area and m */
};

struct ngspice_version ngspice_version_numbered(int number);
/* From the name that the library gives itself, which is kept. */
struct ngspice_version ngspice_version_named(const char *name);
/* "39 and 46" */
const char *tested_ngspice_versions(struct arena *arena);

#endif
