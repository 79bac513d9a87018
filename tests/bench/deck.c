/* `make bench-deck DECK=...`: times `solve` and `check` against `ngspice -b` on one given deck,
 * such as a circuit on a PDK. A run that fails, or leaves no result, is never timed as a success.
 */
#include "measure.h"

#include <err.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static struct measurement measure_or_exit(const char *name, const char *const *command,
                                          const char *results) {
    struct measurement best = measure_best(command, 0);
    if (best.status != 0 || (results && isnan(last_number(results))))
        errx(EXIT_FAILURE, "%s failed with status %d; see %s in the folder deck-*", name,
             best.status, COMMAND_LOG);
    return best;
}

static void print_row(const char *name, struct measurement own, struct measurement ngspice) {
    printf("%-10s %9.3f %9.0f %12.1f\n", name, own.seconds, own.megabytes,
           ngspice.seconds / own.seconds);
}

int main(int count, char **arguments) {
    if (count != 3)
        errx(2, "usage: deck SUPERNODAL DECK");
    char *command = realpath(arguments[1], NULL), *deck = realpath(arguments[2], NULL);
    if (!command || !deck)
        err(2, "%s", arguments[command ? 2 : 1]);
    char scratch[] = "deck-XXXXXX";
    if (!mkdtemp(scratch) || chdir(scratch) != 0 || setenv("SPICE_ASCIIRAWFILE", "1", 1) != 0)
        err(EXIT_FAILURE, "cannot make a scratch folder");

    struct measurement solve = measure_or_exit(
        "solve",
        (const char *[]){command, "solve", deck, "--format", "csv", "-o", "ours.csv", NULL},
        "ours.csv");
    struct measurement check = measure_or_exit(
        "check", (const char *[]){command, "check", deck, "-o", "report.xml", NULL}, NULL);
    /* PDKs tell their users to run ngspice in this mode. */
    struct measurement ngspice =
        measure_or_exit("ngspice",
                        (const char *[]){"ngspice", "-b", "-n", "-D", "ngbehavior=hsa", "-r",
                                         "ngspice.raw", deck, NULL},
                        "ngspice.raw");

    printf("%-10s %9s %9s %12s\n", "", "seconds", "MB", "times faster");
    print_row("ngspice -b", ngspice, ngspice);
    print_row("solve", solve, ngspice);
    print_row("check", check, ngspice);
    if (chdir("..") == 0)
        remove_tree(scratch);
    free(command);
    free(deck);
    return EXIT_SUCCESS;
}
