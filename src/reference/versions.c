#include "reference/versions.h"

#include <stddef.h>
#include <stdlib.h>

static const int tested[] = {39, 46};

enum { ONWARDS = INT_MAX };

/* Between the tested versions, the bounds are from ngspice's release notes and tags. Those of the
 * faults in .noise were seen on the tested versions alone. */
#define HAS(trait) offsetof(struct ngspice_version, trait)
static const struct {
    size_t trait;
    int first, last;
} history[] = {
    {HAS(rules.a_is_atto), 40, ONWARDS},
    {HAS(rules.nr_defaults_to_two), 40, ONWARDS},
    {HAS(rules.has_revised_vdmos), 40, ONWARDS},
    {HAS(rules.last_bin_wins), 42, ONWARDS},
    {HAS(rules.has_revised_modulation), 43, ONWARDS},
    {HAS(rules.jfet_has_emission), 43, ONWARDS},
    {HAS(rules.has_revised_mos_noise), 43, ONWARDS},
    {HAS(rules.sffm_has_signal_first), 43, 45},
    {HAS(rules.zero_resistance_is_tiny), 44, ONWARDS},
    {HAS(rules.has_bsim_483), 45, ONWARDS},
    {HAS(rules.voltage_pulse_repeats), 46, ONWARDS},
    {HAS(rules.has_revised_diode), 46, ONWARDS},
    {HAS(klu_fails_without_operating_point), 42, ONWARDS},
    {HAS(lacks_output_resistance), 0, ONWARDS},
    {HAS(ignores_device_temperature), 0, 44},
    {HAS(adds_tnom_to_temperature), 45, ONWARDS},
    {HAS(scales_diode_noise_twice), 0, 44},
    {HAS(mislinearises_code_models), 0, 45},
};

struct ngspice_version ngspice_version_numbered(int number) {
    struct ngspice_version version = {.name = "", .number = number};
    for (int i = 0; i < COUNT_OF(history); i++)
        *((bool *)&version + history[i].trait) =
            number >= history[i].first && number <= history[i].last;
    for (int i = 0; i < COUNT_OF(tested); i++)
        version.is_tested |= number == tested[i];
    return version;
}

struct ngspice_version ngspice_version_named(const char *name) {
    const char *digits = name + strcspn(name, "0123456789");
    char *rest;
    long number = strtol(digits, &rest, 10);
    bool is_known = number > 0 && number < ONWARDS;
    struct ngspice_version version =
        ngspice_version_numbered(is_known ? (int)number : STANDARD_NGSPICE);
    version.name = name;
    version.is_tested &= is_known && *rest != '+'; /* a build from between two releases */
    return version;
}

const char *tested_ngspice_versions(struct arena *arena) {
    struct text text = text_in(arena);
    for (int i = 0; i < COUNT_OF(tested); i++)
        text_printf(&text, "%s%d", !i ? "" : i + 1 < COUNT_OF(tested) ? ", " : " and ", tested[i]);
    return text.bytes;
}
