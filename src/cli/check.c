#include "cli/cli.h"

static int run_check(const struct invocation *invocation) {
    struct progress progress;
    sna_report *report;
    start_progress(&progress, invocation);
    sna_status status =
        sna_check(&report, invocation->paths, invocation->path_count, invocation->options);
    end_progress(&progress);
    return finish_many_decks(status, report, invocation);
}

const struct command check_command = {
    .name = "check",
    .usage =
        "supernodal check   PATH... [-o FILE] [--against FILE] [--baseline FILE] [OPTION...]\n",
    .help =
        "Solves each deck, runs it in ngspice, and compares. A folder is searched for decks and\n"
        "model libraries; each subcircuit and model of a library is recognised and measured.\n\n"
        "  -o FILE           the XML report (default supernodal-report.xml; - is standard output)\n"
        "  --junit FILE      also write JUnit XML\n"
        "  --html FILE       also write a self-contained page\n"
        "  --against FILE    take the reference from another deck, a rawfile, a .prn, CSV or a "
        "table\n"
        "  --map COLUMN=OUT  what a column of that table is, such as 'CH1=v(out)'\n"
        "  --baseline FILE   fail on what is worse than in this earlier report\n"
        "  --part TEXT       what a *@part line says, such as '* include=models.lib section=tt'\n"
        "  --parts FILE      a file of *@part and *@expect lines\n"
        "  --extension EXT   in folders, also take the files with this extension that hold cards\n"
        "  --exclude GLOB    skip these files and folders\n"
        "  -j, --jobs N      decks at a time (default: the cores)\n"
        "  --shard I/N       check only every Nth deck, starting with the Ith\n"
        "  --timeout SECONDS for each deck (default 600; 0 for none)\n"
        "  --reltol X        relative tolerance (default 1e-6; nonlinear 1e-4; transient 0.002 of "
        "the range)\n"
        "  --abstol X        absolute tolerance, in volts and amperes\n"
        "  --strict          fail on warnings\n",
    .options = " junit html against map baseline part parts extension exclude jobs shard timeout "
               "reltol abstol strict ",
    .standard_format = "xml",
    .takes_many_paths = true,
    .run = run_check};
