/* `make bench`: generates each workload at two sizes, and times supernodal and `ngspice -b` on the
 * same files. A run that fails, or leaves no result, is reported and never timed as a success. */
#include "decks.h"
#include "race.h"
#include "rawfile.h"

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum task {
    SOLVE,        /* `solve` against ngspice */
    TRANSIENT,    /* and at ngspice's accuracy, too */
    SOLVE_MESH,   /* too large for ngspice, so against bare CHOLMOD */
    READ,         /* `solve` with nothing to solve */
    CHECK,        /* `check` against ngspice */
    CHECK_LIBRARY /* `check` on a folder against one ngspice for each deck, in turn */
};

static const struct workload {
    const char *name;
    enum task task;
    deck_writer *write;
    int size; /* the smaller one, in nodes or in decks */
    bool has_one_size;
} workloads[] = {
    {"grid", SOLVE, write_power_grid, 10000, false},
    {"chain", SOLVE, write_source_chain, 10000, false},
    {"opamps", SOLVE, write_opamp_array, 10000, false},
    {"ladder", SOLVE, write_ac_ladder, 1000, false},
    {"sweep", SOLVE, write_nonlinear_array, 1000, false},
    {"library", CHECK_LIBRARY, write_small_deck, 50, false},
    {"check-tiny", CHECK, write_small_deck, 8, true},
    {"check-large", CHECK, write_power_grid, 10000, true},
    {"read", READ, write_mesh_to_read, 100000, false},
    {"million", SOLVE_MESH, write_mesh, 100000, false},
    {"rc-grid", TRANSIENT, write_transient_mesh, 1000, false},
    {"multiplier", TRANSIENT, write_voltage_multiplier, 8, true},
    {"ring", TRANSIENT, write_bipolar_ring, 14, true},
    {"inverters", TRANSIENT, write_inverter_chains, 1000, false},
    {"adders", TRANSIENT, write_adders, 200, false},
};

enum { WORKLOAD_COUNT = sizeof workloads / sizeof *workloads, EXIT_UNSUPPORTED = 3 };

struct settings {
    struct rivals rivals;
    const char *bare_command, *deck_to_write;
    int size; /* 0 for each workload's own two */
};

static const char usage[] =
    "Usage: bench [-c SUPERNODAL] [-t SECONDS] [-n SIZE] [WORKLOAD...]\n"
    "       bench [-n SIZE] -o FILE WORKLOAD\n\n"
    "  -c SUPERNODAL  the command to measure (default ./supernodal)\n"
    "  -t SECONDS     the limit on each run of ngspice (default 60; 0 leaves ngspice out)\n"
    "  -n SIZE        only this size, in nodes or, for the library, in decks\n"
    "  -o FILE        write the workload's deck and measure nothing\n\n"
    "On a busy machine, set BENCH_CPU_TIME=1 to count processor time.\n\n"
    "Workloads:";

static _Noreturn void fail_with_usage(void) {
    (void)fputs(usage, stderr);
    for (int i = 0; i < WORKLOAD_COUNT; i++)
        (void)fprintf(stderr, " %s", workloads[i].name);
    (void)fputc('\n', stderr);
    exit(2);
}

static const struct workload *find_workload(const char *name) {
    for (int i = 0; i < WORKLOAD_COUNT; i++)
        if (strcmp(workloads[i].name, name) == 0)
            return &workloads[i];
    fail_with_usage();
}

static int whole_number(const char *text) {
    char *end;
    double number = strtod(text, &end);
    if (end == text || *end || !(number >= 0 && number <= 1e9))
        fail_with_usage();
    return (int)number;
}

/* Returns the deck's size in megabytes. */
static double write_deck(const char *path, deck_writer *write, int size) {
    FILE *deck = fopen(path, "w");
    if (!deck)
        err(EXIT_FAILURE, "%s", path);
    write(deck, size);
    card(deck, "%s.end", write == write_small_deck ? "" : ".options klu\n");
    long bytes = ftell(deck);
    if (ferror(deck) || fclose(deck) != 0)
        err(EXIT_FAILURE, "%s", path);
    return (double)bytes / 1e6;
}

struct path {
    char text[32];
};

static struct path library_deck(int index) {
    struct path path;
    (void)snprintf(path.text, sizeof path.text, "library/%d.cir", index);
    return path;
}

static void write_library(deck_writer *write, int count) {
    remove_tree("library");
    if (mkdir("library", 0777) != 0)
        err(EXIT_FAILURE, "library");
    for (int i = 0; i < count; i++)
        write_deck(library_deck(i).text, write, i);
}

static struct measurement run_ngspice_on_library(const struct rivals *rivals, int count) {
    struct measurement total = {0};
    for (int i = 0; i < count; i++) {
        struct measurement one = run_ngspice(rivals, library_deck(i).text, false);
        if (one.status != 0)
            return one;
        total.seconds += one.seconds;
        total.megabytes = fmax(total.megabytes, one.megabytes);
    }
    return total;
}

static struct measurement run_supernodal(const struct rivals *rivals, enum task task) {
    const char *path = task == CHECK_LIBRARY ? "library" : "deck.cir";
    const char *check[] = {rivals->command, "check", path, "-o", "report.xml", NULL};
    return task == CHECK || task == CHECK_LIBRARY ? measure_best(check, 0, "report.xml")
                                                  : run_solve(rivals, path, 1, NULL);
}

static bool compare_with_ngspice(const struct rivals *rivals, enum task task, int size,
                                 double our_seconds) {
    struct measurement theirs = task == CHECK_LIBRARY ? run_ngspice_on_library(rivals, size)
                                                      : run_ngspice(rivals, "deck.cir", true);
    if (theirs.status != 0 && !theirs.timed_out)
        return report_failure("ngspice", theirs.status);
    const char *bound = theirs.timed_out ? ">" : "";
    print_cell(bound, theirs.seconds, 4, "");
    print_cell(bound, theirs.megabytes, 0, "");
    print_cell(bound, theirs.seconds / our_seconds, 1, "x");
    if (task == SOLVE && !theirs.timed_out)
        printf(" %8.0e", largest_difference(THEIR_RESULTS, OUR_RESULTS));
    return true;
}

static bool compare_with_cholmod(const char *command, int size, double our_seconds) {
    char nodes[16];
    (void)snprintf(nodes, sizeof nodes, "%d", size);
    struct measurement bare =
        measure_best((const char *[]){"env", "OPENBLAS_NUM_THREADS=1", "OMP_THREAD_LIMIT=1",
                                      command, nodes, NULL},
                     0, COMMAND_LOG);
    if (bare.status != 0)
        return report_failure(command, bare.status);
    printf("   %.2f times bare CHOLMOD's %.3f s; differ", our_seconds / bare.factor_seconds,
           bare.factor_seconds);
    printf(" %.0e", fabs(last_value(OUR_RESULTS) - last_number(COMMAND_LOG)));
    return true;
}

/* `ours` holds the smaller size's measurement, or NaNs, and gets this one. */
static bool race(struct measurement *ours, enum task task, int size, double deck_megabytes,
                 const struct settings *settings) {
    double smaller = ours->seconds;
    *ours = run_supernodal(&settings->rivals, task);
    if (ours->status != (task == READ ? EXIT_UNSUPPORTED : 0))
        return report_failure("supernodal", ours->status);
    print_cell("", ours->seconds, 4, "");
    print_cell("", ours->megabytes, 0, "");
    print_cell("", 100 * ours->factor_seconds / ours->seconds, 0, "%");
    print_cell("", ours->seconds / smaller, 1, "x");
    if (task == READ)
        return printf("   %.0f MB/s", deck_megabytes / ours->seconds) > 0;
    if (task == SOLVE_MESH)
        return compare_with_cholmod(settings->bare_command, size, ours->seconds);
    return !settings->rivals.ngspice_limit ||
           compare_with_ngspice(&settings->rivals, task, size, ours->seconds);
}

/* Prints one row. */
static bool run_size(struct measurement *ours, const struct workload *workload, int size,
                     const struct settings *settings) {
    double deck_megabytes = 0;
    if (workload->task == CHECK_LIBRARY)
        write_library(workload->write, size);
    else
        deck_megabytes = write_deck("deck.cir", workload->write, size);
    printf("%-11s %8d", workload->name, size);
    bool ok = workload->task == TRANSIENT
                  ? race_transient(ours, &settings->rivals, "deck.cir")
                  : race(ours, workload->task, size, deck_megabytes, settings);
    putchar('\n');
    return fflush(stdout) == 0 && ok;
}

static bool run_workload(const struct workload *workload, const struct settings *settings) {
    struct measurement ours = {.seconds = NAN};
    if (!run_size(&ours, workload, settings->size ? settings->size : workload->size, settings))
        return false;
    return settings->size || workload->has_one_size ||
           run_size(&ours, workload, 10 * workload->size, settings);
}

static void print_heading(void) {
    printf("%-11s %8s %8s %8s %8s %8s %8s %8s %8s %8s\n", "workload", "size", "seconds", "MB",
           "factor", "growth", "ngspice", "MB", "speed-up", "differ");
}

static void print_legend(void) {
    puts("\nfactor: the share of our time in the sparse factorisation and its solves\n"
         "growth: our time over that of the size before\n"
         "differ: the largest difference between the two sides' saved voltages\n");
}

/* Of the transients, or of the others. Returns how many failed. */
static int run_table(bool of_transients, char **names, int count, const struct settings *settings) {
    int failures = 0, done = 0;
    for (int i = 0; i < (count ? count : WORKLOAD_COUNT); i++) {
        const struct workload *workload = count ? find_workload(names[i]) : &workloads[i];
        if ((workload->task == TRANSIENT) != of_transients)
            continue;
        if (!done++)
            (of_transients ? print_transient_heading : print_heading)();
        failures += !run_workload(workload, settings);
    }
    if (done)
        (of_transients ? print_transient_legend : print_legend)();
    return failures;
}

static int run_workloads(char **names, int count, struct settings settings) {
    char *command = realpath(settings.rivals.command, NULL);
    if (!command)
        err(EXIT_FAILURE, "%s", settings.rivals.command);
    settings.rivals.command = command;
    char *bare = realpath("tests/bench/bare", NULL);
    settings.bare_command = bare ? bare : "tests/bench/bare";
    char scratch[] = "bench-XXXXXX";
    if (!mkdtemp(scratch) || chdir(scratch) != 0)
        err(EXIT_FAILURE, "cannot make a scratch folder");
    int failures = run_table(false, names, count, &settings);
    failures += run_table(true, names, count, &settings);
    if (chdir("..") == 0)
        remove_tree(scratch);
    free(command);
    free(bare);
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}

int main(int count, char **arguments) {
    struct settings settings = {.rivals = {.command = "./supernodal", .ngspice_limit = 60}};
    for (int option; (option = getopt(count, arguments, "c:t:n:o:")) != -1;) {
        if (option == 'c')
            settings.rivals.command = optarg;
        else if (option == 't')
            settings.rivals.ngspice_limit = (unsigned)whole_number(optarg);
        else if (option == 'n')
            settings.size = whole_number(optarg);
        else if (option == 'o')
            settings.deck_to_write = optarg;
        else
            fail_with_usage();
    }
    for (int i = optind; i < count; i++)
        find_workload(arguments[i]);
    if (!settings.deck_to_write)
        return run_workloads(arguments + optind, count - optind, settings);
    if (count - optind != 1)
        fail_with_usage();
    const struct workload *workload = find_workload(arguments[optind]);
    write_deck(settings.deck_to_write, workload->write,
               settings.size ? settings.size : workload->size);
    return EXIT_SUCCESS;
}
