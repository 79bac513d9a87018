#include "cli/cli.h"

static int run_convert(const struct invocation *invocation) {
    return run_on_one_deck(sna_convert, invocation);
}

const struct command convert_command = {
    .name = "convert",
    .usage = "supernodal convert DECK    [--to ngspice|xyce|ltspice|pspice|spice3] [--flatten] "
             "[--verify] "
             "[-o FILE]\n",
    .help =
        "Writes a deck or a model library for another simulator, with its includes spliced in.\n\n"
        "  -o FILE           the result (default: standard output)\n"
        "  --to NAME         ngspice (default), xyce, ltspice, pspice or spice3\n"
        "  --flatten         no subcircuits and no parameters, only numbers\n"
        "  --verify          solve the original, run the result in ngspice, and compare\n"
        "  --timeout SECONDS, --reltol X, --abstol X    for --verify, as for check\n",
    .options = " to flatten verify timeout reltol abstol ",
    .standard_format = "a netlist",
    .run = run_convert};
