/* `make pdk-sweep PDK=FOLDER`: compares each transistor type of sky130 or gf180 with ngspice, at
 * seeded random sizes, biases and temperatures in every corner. */
#include "probe.h"

#include <err.h>
#include <glob.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { CORNER_COUNT = 5, MOST_BINS = 256, PROBES = 8, ROUNDS = 2, TEXT_SIZE = 4096 };

static const double tolerance = 1e-4;

struct transistor {
    const char *name;
    double supply;     /* negative for a p-channel device */
    const char *sized; /* its fixed size; NULL to draw one from its bins */
};

#define FIXED ""
static const struct transistor sky130_types[] = {{"nfet_01v8", 1.8, NULL},
                                                 {"nfet_01v8_lvt", 1.8, NULL},
                                                 {"pfet_01v8", -1.8, NULL},
                                                 {"pfet_01v8_lvt", -1.8, NULL},
                                                 {"pfet_01v8_hvt", -1.8, NULL},
                                                 {"nfet_03v3_nvt", 3.3, NULL},
                                                 {"nfet_05v0_nvt", 5, NULL},
                                                 {"nfet_g5v0d10v5", 5, NULL},
                                                 {"pfet_g5v0d10v5", -5, NULL},
                                                 {"esd_nfet_01v8", 1.8, NULL},
                                                 {"esd_nfet_g5v0d10v5", 5, NULL},
                                                 {"esd_pfet_g5v0d10v5", -5, NULL},
                                                 {"special_nfet_latch", 1.8, NULL},
                                                 {"special_nfet_pass", 1.8, NULL},
                                                 {"special_nfet_pass_flash", 1.8, NULL},
                                                 {"special_nfet_pass_lvt", 1.8, NULL},
                                                 {"special_pfet_pass", -1.8, NULL},
                                                 {"nfet_g5v0d16v0", 5, FIXED},
                                                 {"pfet_g5v0d16v0", -5, FIXED},
                                                 {"rf_nfet_01v8_bM02", 1.8, "w=1.65 l=0.15"},
                                                 {"rf_nfet_01v8_lvt_bM04", 1.8, "w=1.65 l=0.18"},
                                                 {"rf_nfet_g5v0d10v5_bM04", 5, "w=3.01 l=0.5"},
                                                 {"rf_pfet_01v8_bM02", -1.8, "w=1.65 l=0.25"},
                                                 {"pfet_01v8_mvt", -1.8, "w=1.68 l=0.15"},
                                                 {NULL, 0, NULL}};

static const struct transistor gf180_types[] = {
    {"nmos_3p3", 3.3, NULL},       {"pmos_3p3", -3.3, NULL},
    {"nmos_6p0", 6, NULL},         {"pmos_6p0", -6, NULL},
    {"nmos_6p0_nat", 6, NULL},     {"nmos_3p3_sab", 3.3, FIXED},
    {"pmos_3p3_sab", -3.3, FIXED}, {"nmos_6p0_sab", 6, FIXED},
    {"pmos_6p0_sab", -6, FIXED},   {NULL, 0, NULL}};

static const struct pdk {
    const char *library, *switches; /* files in its folder */
    const char *prefix, *model_suffix;
    const char *corners[CORNER_COUNT];
    double unit; /* of length on an instance */
    const struct transistor *types;
} pdks[] = {{"models/sky130.lib.spice",
             NULL,
             "sky130_fd_pr__",
             "__model",
             {"tt", "ss", "ff", "sf", "fs"},
             1e-6,
             sky130_types},
            {"sm141064.ngspice",
             "design.ngspice",
             "",
             "",
             {"typical", "ss", "ff", "sf", "fs"},
             1,
             gf180_types}};

enum { LMIN, LMAX, WMIN, WMAX, BOUND_COUNT };

struct bins {
    double bounds[MOST_BINS][BOUND_COUNT];
    int count;
};

/* Adds the bounds of the models called `model` or `model.N` in a file. */
static void read_bins(struct bins *bins, const char *path, const char *model) {
    static const char *const names[] = {"lmin", "lmax", "wmin", "wmax"};
    FILE *file = fopen(path, "r");
    if (!file)
        err(EXIT_FAILURE, "%s", path);
    char word[256], last[sizeof word] = "";
    size_t length = strlen(model);
    bool is_wanted = false;
    while (fscanf(file, "%*[ \t\r\n=+]") != EOF && fscanf(file, "%255[^ \t\r\n=]", word) == 1) {
        if (strcasecmp(last, ".model") == 0) {
            is_wanted = bins->count < MOST_BINS && strncasecmp(word, model, length) == 0 &&
                        (word[length] == '.' || !word[length]);
            bins->count += is_wanted;
        }
        for (int i = 0; is_wanted && i < BOUND_COUNT; i++)
            if (strcasecmp(last, names[i]) == 0)
                bins->bounds[bins->count - 1][i] = strtod(word, NULL);
        memcpy(last, word, sizeof word);
    }
    (void)fclose(file);
}

static void find_bins(struct bins *bins, const struct pdk *pdk, const char *name) {
    char model[TEXT_SIZE], pattern[TEXT_SIZE];
    (void)snprintf(model, sizeof model, "%s%s%s", pdk->prefix, name, pdk->model_suffix);
    (void)snprintf(pattern, sizeof pattern, "pdk/cells/%s/*.spice", name);
    glob_t files;
    if (glob(pattern, 0, NULL, &files) == 0)
        for (size_t i = 0; i < files.gl_pathc && bins->count == 0; i++)
            read_bins(bins, files.gl_pathv[i], model);
    globfree(&files);
    (void)snprintf(pattern, sizeof pattern, "pdk/%s", pdk->library);
    if (bins->count == 0)
        read_bins(bins, pattern, model);
    if (bins->count == 0)
        errx(EXIT_FAILURE, "no bins of %s", model);
}

/* Evenly on a logarithmic scale, and clear of the bin's edges. */
static double random_within(uint64_t *seed, const double bounds[2]) {
    return bounds[0] * pow(fmin(bounds[1], 1e-4) / bounds[0], random_between(seed, 0.02, 0.98));
}

/* Every other device has the diffusions and the stress of a drawn layout. */
static void draw_instance(char text[TEXT_SIZE], uint64_t *seed, const struct pdk *pdk,
                          const struct transistor *type, const struct bins *bins) {
    int used = snprintf(text, TEXT_SIZE, "%s%s %s", pdk->prefix, type->name,
                        type->sized ? type->sized : "");
    if (type->sized)
        return;
    const double *bounds = bins->bounds[(int)random_between(seed, 0, bins->count)];
    double length = random_within(seed, bounds + LMIN) / pdk->unit,
           width = random_within(seed, bounds + WMIN) / pdk->unit,
           reach = random_between(seed, 0.3e-6, 1e-6) / pdk->unit;
    used += snprintf(text + used, TEXT_SIZE - used, "l=%.6g w=%.6g", length, width);
    if (random_between(seed, 0, 1) < 0.5)
        (void)snprintf(text + used, TEXT_SIZE - used,
                       " ad=%.4g as=%.4g pd=%.4g ps=%.4g nrd=%.4g nrs=%.4g sa=%.4g sb=%.4g",
                       width * reach, 2 * width * reach, 2 * (width + reach),
                       2 * (width + 2 * reach), reach / width, 2 * reach / width, reach, 2 * reach);
}

struct tally {
    int compared, failed_decks;
    int beyond[3]; /* the probes whose currents, conductances and capacitances exceed the tolerance
                    */
    double worst[3];
};

static void count_probe(struct tally *tally, struct difference difference) {
    const double parts[] = {difference.current, difference.conductance, difference.capacitance};
    tally->compared++;
    for (int i = 0; i < 3; i++) {
        tally->beyond[i] += parts[i] > tolerance;
        tally->worst[i] = fmax(tally->worst[i], parts[i]);
    }
}

static void write_deck(uint64_t *seed, const struct pdk *pdk, const char *corner,
                       const struct transistor *type, const struct bins *bins) {
    FILE *deck = fopen("sweep.cir", "w");
    if (!deck)
        err(EXIT_FAILURE, "sweep.cir");
    (void)fprintf(deck, "%s\n.temp %.1f\n", type->name, random_between(seed, -40, 125));
    if (pdk->switches)
        (void)fprintf(deck, ".include \"pdk/%s\"\n", pdk->switches);
    (void)fprintf(deck, ".lib \"pdk/%s\" %s\n", pdk->library, corner);
    for (int i = 0; i < PROBES; i++) {
        char instance[TEXT_SIZE];
        draw_instance(instance, seed, pdk, type, bins);
        write_probe(deck, i, 'x', instance, random_bias(seed, type->supply));
    }
    write_probe_analyses(deck);
    if (ferror(deck) || fclose(deck) != 0)
        err(EXIT_FAILURE, "sweep.cir");
}

/* Returns whether both sides solved the deck. */
static bool check_deck(struct tally *own, struct tally *all) {
    sna_report *report = both_sides_of("sweep.cir");
    if (!report)
        errx(EXIT_FAILURE, "cannot check sweep.cir");
    const sna_deck *deck = sna_report_deck(report, 0);
    sna_verdict verdict = sna_deck_verdict(deck);
    struct reading sides[2];
    for (int i = 0; verdict <= SNA_MISMATCH && i < PROBES && read_probe(sides, deck, i); i++) {
        count_probe(own, difference_between(&sides[0], &sides[1]));
        count_probe(all, difference_between(&sides[0], &sides[1]));
    }
    sna_report_free(report);
    own->failed_decks += verdict != SNA_MATCH;
    all->failed_decks += verdict != SNA_MATCH;
    return verdict == SNA_MATCH;
}

static void print_row(const char *name, const struct tally *tally) {
    printf("%-24s %7d", name, tally->compared);
    for (int i = 0; i < 3; i++)
        printf(" %9.1e %5d", tally->worst[i], tally->beyond[i]);
    printf(" %9d\n", tally->failed_decks);
    (void)fflush(stdout);
}

static void sweep_type(struct tally *all, uint64_t seed, const struct pdk *pdk,
                       const struct transistor *type) {
    struct bins bins = {0};
    if (!type->sized)
        find_bins(&bins, pdk, type->name);
    struct tally own = {0};
    for (int i = 0; i < ROUNDS * CORNER_COUNT; i++) {
        char kept[TEXT_SIZE];
        write_deck(&seed, pdk, pdk->corners[i % CORNER_COUNT], type, &bins);
        (void)snprintf(kept, sizeof kept, "%s-%d.cir", type->name, i);
        if (!check_deck(&own, all) && rename("sweep.cir", kept) != 0)
            err(EXIT_FAILURE, "%s", kept);
    }
    print_row(type->name, &own);
}

static const struct pdk *recognise_pdk(void) {
    for (size_t i = 0; i < sizeof pdks / sizeof *pdks; i++) {
        char path[TEXT_SIZE];
        (void)snprintf(path, sizeof path, "pdk/%s", pdks[i].library);
        if (access(path, R_OK) == 0)
            return &pdks[i];
    }
    return NULL;
}

int main(int count, char **arguments) {
    if (count < 2 || count > 4)
        errx(2, "usage: sweep PDK [SEED [TYPE]]");
    char *folder = realpath(arguments[1], NULL), scratch[] = "sweep-XXXXXX";
    if (!folder)
        err(2, "%s", arguments[1]);
    if (!mkdtemp(scratch) || chdir(scratch) != 0 || symlink(folder, "pdk") != 0)
        err(EXIT_FAILURE, "cannot make a scratch folder");
    free(folder);
    const struct pdk *pdk = recognise_pdk();
    uint64_t seed = count > 2 ? strtoull(arguments[2], NULL, 10) : 1;
    struct tally all = {0};
    if (pdk) {
        printf("%-24s %7s %15s %15s %15s %9s\n", "type", "devices", "current, >1e-4", "conductance",
               "capacitance", "unsolved");
        for (const struct transistor *type = pdk->types; type->name; type++)
            if (count < 4 || strcmp(arguments[3], type->name) == 0)
                sweep_type(&all, 1000 * seed + (uint64_t)(type - pdk->types), pdk, type);
        print_row("all", &all);
    } else
        warnx("%s holds neither %s nor %s", arguments[1], pdks[0].library, pdks[1].library);
    if (all.failed_decks)
        printf("The decks that a side could not solve are in %s.\n", scratch);
    else if ((unlink("sweep.cir") != 0 && all.compared) || unlink("pdk") != 0 || chdir("..") != 0 ||
             rmdir(scratch) != 0)
        warn("%s", scratch);
    return all.compared && !all.failed_decks && !all.beyond[0] ? EXIT_SUCCESS : EXIT_FAILURE;
}
