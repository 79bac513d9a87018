/* `make bench`: generates each workload at two sizes, and times supernodal and `ngspice -b` on the
 * same files. A run that fails, or leaves no result, is reported and never timed as a success. */
#include "accuracy.h"
#include "decks.h"

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum task {
    SOLVE,         /* `solve` against ngspice */
    SOLVE_EQUALLY, /* and against ngspice at our accuracy */
    SOLVE_MESH,    /* too large for ngspice, so against bare CHOLMOD */
    READ,          /* `solve` with nothing to solve */
    CHECK,         /* `check` against ngspice */
    CHECK_LIBRARY  /* `check` on a folder against one ngspice for each deck, in turn */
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
    {"transient", SOLVE_EQUALLY, write_transient_mesh, 1000, false},
    {"nonlinear", SOLVE_EQUALLY, write_nonlinear_array, 1000, false},
    {"inverters", SOLVE_EQUALLY, write_inverter_chains, 1000, false},
    {"library", CHECK_LIBRARY, write_small_deck, 50, false},
    {"check-tiny", CHECK, write_small_deck, 8, true},
    {"check-large", CHECK, write_power_grid, 10000, true},
    {"read", READ, write_mesh_to_read, 100000, false},
    {"million", SOLVE_MESH, write_mesh, 100000, false},
};

enum { WORKLOAD_COUNT = sizeof workloads / sizeof *workloads, EXIT_UNSUPPORTED = 3 };

struct settings {
    const char *command, *bare_command, *deck_to_write;
    unsigned ngspice_limit;
    int size; /* 0 for each workload's own two */
};

static const char usage[] =
    "Usage: bench [-c SUPERNODAL] [-t SECONDS] [-n SIZE] [WORKLOAD...]\n"
    "       bench [-n SIZE] -o FILE WORKLOAD\n\n"
    "  -c SUPERNODAL  the command to measure (default ./supernodal)\n"
    "  -t SECONDS     the limit on each run of ngspice (default 15; 0 leaves ngspice out)\n"
    "  -n SIZE        only this size, in nodes or, for the library, in decks\n"
    "  -o FILE        write the workload's deck and measure nothing\n\n"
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

static struct measurement run_ngspice_on_library(int count, unsigned limit) {
    struct measurement total = {0};
    for (int i = 0; i < count; i++) {
        struct measurement one = run_ngspice(library_deck(i).text, limit, false);
        if (one.status != 0)
            return one;
        total.seconds += one.seconds;
        total.megabytes = fmax(total.megabytes, one.megabytes);
    }
    return total;
}

static struct measurement run_supernodal(const char *command, enum task task) {
    const char *path = task == CHECK_LIBRARY ? "library" : "deck.cir";
    const char *check[] = {command, "check", path, "-o", "report.xml", NULL};
    const char *solve[] = {command, "solve", path,       "--timing", "--format",
                           "csv",   "-o",    "ours.csv", NULL};
    unlink("ours.csv");
    return measure_best(task == CHECK || task == CHECK_LIBRARY ? check : solve, 0);
}

static bool report_failure(const char *who, int status) {
    printf("  %s failed with status %d:\n", who, status);
    char line[512];
    FILE *log = fopen(COMMAND_LOG, "r");
    for (int i = 0; log && i < 10 && fgets(line, sizeof line, log); i++)
        printf("    %s", line);
    if (log)
        (void)fclose(log);
    return false;
}

static void print_cell(const char *prefix, double value, int decimals, const char *suffix) {
    char cell[48] = "-";
    if (isfinite(value))
        (void)snprintf(cell, sizeof cell, "%s%.*f%s", prefix, decimals, value, suffix);
    printf(" %9s", cell);
}

static void print_difference(const char *theirs) {
    printf(" %9.0e", fabs(last_number("ours.csv") - last_number(theirs)));
}

static bool compare_with_ngspice(enum task task, int size, double our_seconds, unsigned limit) {
    struct measurement theirs = task == CHECK_LIBRARY ? run_ngspice_on_library(size, limit)
                                                      : run_ngspice("deck.cir", limit, true);
    if (theirs.status != 0 && !theirs.timed_out)
        return report_failure("ngspice", theirs.status);
    const char *bound = theirs.timed_out ? ">" : "";
    print_cell(bound, theirs.seconds, 4, "");
    print_cell(bound, theirs.megabytes, 0, "");
    print_cell(bound, theirs.seconds / our_seconds, 2, "x");
    if (task <= SOLVE_EQUALLY && !theirs.timed_out)
        print_difference("ngspice.raw");
    if (task == SOLVE_EQUALLY && !theirs.timed_out) {
        struct equal_accuracy equal = find_equal_accuracy("deck.cir", "ours.csv", limit);
        print_cell(equal.is_bound ? ">" : "", equal.seconds / our_seconds, 2, "x");
        printf(" %9.0e", equal.error);
    }
    return true;
}

static bool compare_with_cholmod(const char *command, int size, double our_seconds) {
    char nodes[16];
    (void)snprintf(nodes, sizeof nodes, "%d", size);
    struct measurement bare =
        measure_best((const char *[]){"env", "OPENBLAS_NUM_THREADS=1", "OMP_THREAD_LIMIT=1",
                                      command, nodes, NULL},
                     0);
    if (bare.status != 0)
        return report_failure(command, bare.status);
    printf("   %.2f times bare CHOLMOD's %.3f s; differ", our_seconds / bare.factor_seconds,
           bare.factor_seconds);
    print_difference(COMMAND_LOG);
    return true;
}

/* Prints one row. `ours` holds the smaller size's measurement, or NaNs, and gets this one. */
static bool run_size(struct measurement *ours, const struct workload *workload, int size,
                     const struct settings *settings) {
    enum task task = workload->task;
    double deck_megabytes = 0;
    if (task == CHECK_LIBRARY)
        write_library(workload->write, size);
    else
        deck_megabytes = write_deck("deck.cir", workload->write, size);
    struct measurement smaller = *ours;
    *ours = run_supernodal(settings->command, task);
    printf("%-11s %8d", workload->name, size);
    if (ours->status != (task == READ ? EXIT_UNSUPPORTED : 0))
        return report_failure("supernodal", ours->status);

    double rest = ours->seconds - fmax(ours->factor_seconds, 0);
    print_cell("", ours->seconds, 4, "");
    print_cell("", ours->megabytes, 0, "");
    print_cell("", 100 * ours->factor_seconds / ours->seconds, 0, "%");
    print_cell("", rest / (smaller.seconds - fmax(smaller.factor_seconds, 0)), 1, "x");
    if (task == READ)
        printf("   %.0f MB/s", deck_megabytes / ours->seconds);
    else if (task == SOLVE_MESH
                 ? !compare_with_cholmod(settings->bare_command, size, ours->seconds)
                 : settings->ngspice_limit > 0 &&
                       !compare_with_ngspice(task, size, ours->seconds, settings->ngspice_limit))
        return false;
    putchar('\n');
    return fflush(stdout) == 0;
}

static bool run_workload(const struct workload *workload, const struct settings *settings) {
    struct measurement ours = {.seconds = NAN};
    if (!run_size(&ours, workload, settings->size ? settings->size : workload->size, settings))
        return false;
    return settings->size || workload->has_one_size ||
           run_size(&ours, workload, 10 * workload->size, settings);
}

static int run_workloads(char **names, int count, struct settings settings) {
    char *command = realpath(settings.command, NULL);
    if (!command)
        err(EXIT_FAILURE, "%s", settings.command);
    settings.command = command;
    char *bare = realpath("tests/bench/bare", NULL);
    settings.bare_command = bare ? bare : "tests/bench/bare";
    char scratch[] = "bench-XXXXXX";
    if (!mkdtemp(scratch) || chdir(scratch) != 0 || setenv("SPICE_ASCIIRAWFILE", "1", 1) != 0)
        err(EXIT_FAILURE, "cannot make a scratch folder");

    printf("%-11s %8s %9s %9s %9s %9s %9s %9s %9s %9s %9s %9s\n", "workload", "size", "seconds",
           "MB", "factor", "growth", "ngspice", "MB", "speed-up", "differ", "equally", "error");
    int failures = 0;
    for (int i = 0; i < (count ? count : WORKLOAD_COUNT); i++)
        failures += !run_workload(count ? find_workload(names[i]) : &workloads[i], &settings);
    puts("\nfactor: the share of our time in the sparse factorisation and its solves\n"
         "growth: the rest of our time, over that of the size before\n"
         "differ: the difference between the two sides' last saved values, in volts\n"
         "equally: the speed-up where ngspice is run as accurately as we are\n"
         "error: our largest distance from ngspice's tightest run, in volts");
    if (chdir("..") == 0)
        remove_tree(scratch);
    free(command);
    free(bare);
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}

int main(int count, char **arguments) {
    struct settings settings = {.command = "./supernodal", .ngspice_limit = 15};
    for (int option; (option = getopt(count, arguments, "c:t:n:o:")) != -1;) {
        if (option == 'c')
            settings.command = optarg;
        else if (option == 't')
            settings.ngspice_limit = (unsigned)whole_number(optarg);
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
