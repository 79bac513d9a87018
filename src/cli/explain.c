#include "cli/cli.h"

static int run_explain(const struct invocation *invocation) {
    return run_on_one_deck(sna_explain, invocation);
}

const struct command explain_command = {
    .name = "explain",
    .usage = "supernodal explain DECK    [--format text|latex|html|dot|json] [--local-refs "
             "NODE,...] [--solve EXPR] [-o FILE]\n",
    .help = "Shows the working: supernodes, the system in symbols, taping and untaping, and the "
            "numbers.\n\n"
            "  -o FILE           the derivation (default: standard output)\n"
            "  --format NAME     text (default), latex, html, dot or json\n"
            "  --local-refs LIST the nodes to take as their supernodes' local references\n"
            "  --solve EXPR      also give the closed form of an output, such as 'v(out)/v(in)'\n",
    .options = " format local-refs solve ",
    .formats = " text latex html dot json ",
    .standard_format = "text",
    .run = run_explain};
