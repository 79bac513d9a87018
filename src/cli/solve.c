#include "cli/cli.h"

static int run_solve(const struct invocation *invocation) {
    prefer_huge_pages();
    return run_on_one_deck(sna_solve, invocation);
}

const struct command solve_command = {
    .name = "solve",
    .usage = "supernodal solve   DECK    [--format table|csv|json|raw|binary|xml|html] [--html "
             "FILE] [-o FILE]\n",
    .help = "Solves a deck by supernodal analysis, without ngspice.\n\n"
            "  -o FILE           the results (default: standard output)\n"
            "  --format NAME     table (default), csv and json honour .print and .save; raw is a "
            "SPICE\n"
            "                    rawfile, and binary is one in binary form; xml is a report; html "
            "is a page\n"
            "  --html FILE       also write a self-contained page with plots\n"
            "  --accuracy X      a transient's error, as a share of each signal's range (default "
            "2e-4)\n"
            "  --exact           solve a linear .op or .dc in rationals, and print fractions\n"
            "  --devices         list each transistor and diode at the operating point instead\n"
            "  -j, --jobs N      threads for sweeps and large transients (default: the cores)\n"
            "  --timeout SECONDS give up after this time\n"
            "  --timing          print the time taken, and the sparse factorisation's share\n",
    .options = " format html accuracy exact devices jobs timeout timing ",
    .formats = " table csv json raw binary xml html ",
    .standard_format = "table",
    .run = run_solve};
