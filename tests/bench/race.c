#include "race.h"

#include "rawfile.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define TRUTH "truth.raw"

static struct measurement with_results(struct measurement run, const char *path) {
    if (run.status == 0 && isnan(last_value(path)))
        run.status = EXIT_FAILURE;
    return run;
}

static struct measurement solve_by(measurer *measure, const struct rivals *rivals, const char *deck,
                                   int threads, const char *accuracy) {
    char jobs[16];
    (void)snprintf(jobs, sizeof jobs, "%d", threads);
    const char *command[] = {rivals->command,
                             "solve",
                             deck,
                             "--timing",
                             "-j",
                             jobs,
                             "--format",
                             "binary",
                             "-o",
                             OUR_RESULTS,
                             accuracy ? "--accuracy" : NULL,
                             accuracy,
                             NULL};
    return with_results(measure(command, 0, OUR_RESULTS), OUR_RESULTS);
}

struct measurement run_solve(const struct rivals *rivals, const char *deck, int threads,
                             const char *accuracy) {
    return solve_by(measure_best, rivals, deck, threads, accuracy);
}

struct measurement run_ngspice(const struct rivals *rivals, const char *deck, bool repeats) {
    const char *command[] = {"ngspice",
                             "-b",
                             "-n",
                             "-r",
                             THEIR_RESULTS,
                             deck,
                             rivals->reads_as_hspice ? "-D" : NULL,
                             "ngbehavior=hsa",
                             NULL};
    return with_results(
        (repeats ? measure_best : measure_once)(command, rivals->ngspice_limit, THEIR_RESULTS),
        THEIR_RESULTS);
}

bool report_failure(const char *who, int status) {
    printf("  %s failed with status %d:\n", who, status);
    char line[512];
    FILE *log = fopen(COMMAND_LOG, "r");
    for (int i = 0; log && i < 10 && fgets(line, sizeof line, log); i++)
        printf("    %s", line);
    if (log)
        (void)fclose(log);
    return false;
}

void print_cell(const char *prefix, double value, int decimals, const char *suffix) {
    char cell[48] = "-";
    if (isfinite(value))
        (void)snprintf(cell, sizeof cell, "%s%.*f%s", prefix, decimals, value, suffix);
    printf(" %8s", cell);
}

static double error_of(const char *path) { return largest_difference(path, TRUTH); }

/* The loosest at which our error is within that; NULL if there is none. */
static const char *accuracy_within(double error, const struct rivals *rivals, const char *deck) {
    static const char *const ladder[] = {"5e-2", "2e-2", "1e-2", "5e-3", "2e-3", "1e-3", "5e-4",
                                         "2e-4", "1e-4", "5e-5", "2e-5", "1e-5", NULL};
    const char *const *accuracy = ladder;
    while (*accuracy && !(solve_by(measure_once, rivals, deck, 1, *accuracy).status == 0 &&
                          error_of(OUR_RESULTS) <= error))
        accuracy++;
    return *accuracy;
}

static bool race_ngspice(const struct rivals *rivals, const char *deck, double our_seconds) {
    struct measurement theirs = run_ngspice(rivals, deck, true);
    if (theirs.status != 0 && !theirs.timed_out)
        return report_failure("ngspice", theirs.status);
    const char *bound = theirs.timed_out ? ">" : "";
    double error = theirs.timed_out ? NAN : error_of(THEIR_RESULTS);
    print_cell(bound, theirs.seconds, 3, "");
    print_cell(bound, theirs.megabytes, 0, "");
    printf(" %8.0e", error);
    print_cell(bound, theirs.seconds / our_seconds, 1, "x");
    const char *accuracy = isnan(error) ? NULL : accuracy_within(error, rivals, deck);
    if (accuracy) {
        print_cell("", theirs.seconds / run_solve(rivals, deck, 1, accuracy).seconds, 1, "x");
        printf(" %8s", accuracy);
    }
    return true;
}

bool race_transient(struct measurement *ours, const struct rivals *rivals, const char *deck) {
    double smaller = ours->seconds;
    struct measurement truth = solve_by(measure_once, rivals, deck, 2, "2e-6");
    if (truth.status != 0 || rename(OUR_RESULTS, TRUTH) != 0)
        return report_failure("supernodal", truth.status);
    struct measurement on_two = run_solve(rivals, deck, 2, NULL);
    *ours = run_solve(rivals, deck, 1, NULL);
    if (ours->status != 0 || on_two.status != 0)
        return report_failure("supernodal", ours->status ? ours->status : on_two.status);
    print_cell("", ours->seconds, 3, "");
    print_cell("", on_two.seconds, 3, "");
    print_cell("", ours->megabytes, 0, "");
    printf(" %8.0e", error_of(OUR_RESULTS));
    print_cell("", ours->seconds / smaller, 1, "x");
    return !rivals->ngspice_limit || race_ngspice(rivals, deck, ours->seconds);
}

void print_transient_heading(void) {
    printf("%-11s %8s %8s %8s %8s %8s %8s %8s %8s %8s %8s %8s %8s\n", "transient", "size",
           "seconds", "on two", "MB", "error", "growth", "ngspice", "MB", "error", "speed-up",
           "equally", "accuracy");
}

void print_transient_legend(void) {
    puts("\non two: our seconds on two threads; all else is on one\n"
         "error: the largest distance of a saved voltage from ours at --accuracy 2e-6, in volts\n"
         "growth: our time over that of the size before\n"
         "equally: the speed-up at the loosest --accuracy whose error is within ngspice's");
}
