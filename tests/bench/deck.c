/* `make bench-deck DECK=...`: times `solve` and `check` against `ngspice -b` on one given deck,
 * such as a circuit on a PDK. Errors are those of its first analysis. */
#include "race.h"

#include <err.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool time_check(const char *command, const char *deck) {
    struct measurement check = measure_best(
        (const char *[]){command, "check", deck, "-o", "report.xml", NULL}, 0, "report.xml");
    if (check.status != 0)
        return report_failure("check", check.status);
    printf("check takes %.3f s and %.0f MB\n", check.seconds, check.megabytes);
    return true;
}

int main(int count, char **arguments) {
    enum { AN_HOUR = 3600 };
    bool checks = count == 3;
    if (!checks && (count != 4 || strcmp(arguments[3], "--no-check") != 0))
        errx(2, "usage: deck SUPERNODAL DECK [--no-check]");
    char *command = realpath(arguments[1], NULL), *deck = realpath(arguments[2], NULL);
    if (!command || !deck)
        err(2, "%s", arguments[command ? 2 : 1]);
    char scratch[] = "deck-XXXXXX";
    if (!mkdtemp(scratch) || chdir(scratch) != 0)
        err(EXIT_FAILURE, "cannot make a scratch folder");

    print_transient_heading();
    printf("%-20.20s", strrchr(deck, '/') + 1);
    bool ok = race_transient(&(struct measurement){.seconds = NAN},
                             &(struct rivals){command, AN_HOUR, true}, deck);
    putchar('\n');
    ok = ok && (!checks || time_check(command, deck));
    print_transient_legend();
    if (chdir("..") == 0)
        remove_tree(scratch);
    free(command);
    free(deck);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
