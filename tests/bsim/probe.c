#include "probe.h"

#include <math.h>

static const char terminal_names[] = "dgsb";

double random_between(uint64_t *seed, double least, double most) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return least + (most - least) * ldexp((double)(*seed >> 11), -53);
}

struct bias random_bias(uint64_t *seed, double supply) {
    struct bias bias = {0};
    bias.of[DRAIN] = supply * random_between(seed, 0, 1);
    bias.of[GATE] = supply * random_between(seed, -0.3, 1.1);
    bias.of[SOURCE] = supply * fmax(random_between(seed, -1, 1), 0);
    bias.of[BODY] = copysign(1, supply) * random_between(seed, -1, 0.4);
    return bias;
}

void write_probe(FILE *deck, int number, char letter, const char *rest, struct bias bias) {
    for (const char *driven = terminal_names; *driven; driven++) {
        (void)fprintf(deck, "%c%d%c", letter, number, *driven);
        for (const char *name = terminal_names; *name; name++)
            (void)fprintf(deck, " %c%d%c", *name, number, *driven);
        (void)fprintf(deck, " %s\n", rest);
        for (int i = 0; i < TERMINAL_COUNT; i++)
            (void)fprintf(deck, "v%c%d%c %c%d%c 0 %.9g ac %d\n", terminal_names[i], number, *driven,
                          terminal_names[i], number, *driven, bias.of[i],
                          terminal_names[i] == *driven);
    }
}

void write_probe_analyses(FILE *deck) { (void)fputs(".op\n.ac lin 1 100meg 100meg\n.end\n", deck); }

sna_report *both_sides_of(const char *path) {
    sna_options *options;
    sna_report *report = NULL;
    if (sna_options_new(&options) != SNA_OK)
        return NULL;
    bool is_made = sna_options_set(options, "abstol", "1e3") == SNA_OK &&
                   sna_check(&report, &path, 1, options) == SNA_OK;
    sna_options_free(options);
    return is_made ? report : NULL;
}

bool read_probe(struct reading sides[2], const sna_deck *deck, int number) {
    for (int i = 0; i < TERMINAL_COUNT; i++)
        for (int driven = 0; driven < TERMINAL_COUNT; driven++) {
            char signal[32];
            double steady[2][2], small[2][2];
            (void)snprintf(signal, sizeof signal, "i(v%c%d%c)", terminal_names[i], number,
                           terminal_names[driven]);
            if (sna_deck_value(steady[0], steady[1], deck, 0, signal) != SNA_OK ||
                sna_deck_value(small[0], small[1], deck, 1, signal) != SNA_OK)
                return false;
            for (int side = 0; side < 2; side++) {
                sides[side].current[i] = -steady[side][0];
                sides[side].admittance[i][driven] = -(small[side][0] + I * small[side][1]);
            }
        }
    return true;
}

/* A value that is not a number is the worst. */
static void raise_to(double *worst, double ours, double theirs, double least) {
    double relative = fabs(ours - theirs) / fmax(fabs(theirs), least);
    *worst = isnan(relative) ? INFINITY : fmax(*worst, relative);
}

struct difference difference_between(const struct reading *ours, const struct reading *theirs) {
    double conductance = 0, susceptance = 0;
    for (int i = 0; i < TERMINAL_COUNT; i++)
        for (int j = 0; j < TERMINAL_COUNT; j++) {
            conductance = fmax(conductance, fabs(creal(theirs->admittance[i][j])));
            susceptance = fmax(susceptance, fabs(cimag(theirs->admittance[i][j])));
        }
    struct difference worst = {0};
    for (int i = 0; i < TERMINAL_COUNT; i++) {
        raise_to(&worst.current, ours->current[i], theirs->current[i], 1e-8);
        for (int j = 0; j < TERMINAL_COUNT; j++) {
            double complex our = ours->admittance[i][j], their = theirs->admittance[i][j];
            raise_to(&worst.conductance, creal(our), creal(their), fmax(conductance / 100, 1e-8));
            raise_to(&worst.capacitance, cimag(our), cimag(their), susceptance / 100);
        }
    }
    return worst;
}
