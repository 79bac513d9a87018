#include "cli/cli.h"

static int run_merge(const struct invocation *invocation) {
    sna_report *report;
    sna_status status =
        sna_merge(&report, invocation->paths, invocation->path_count, invocation->options);
    return finish_many_decks(status, report, invocation);
}

const struct command merge_command = {
    .name = "merge",
    .usage = "supernodal merge   REPORT... [-o FILE] [--junit FILE] [--html FILE]\n",
    .help =
        "Joins the reports of all shards into the one that a single run would have written.\n\n"
        "  -o FILE           the XML report (default supernodal-report.xml; - is standard output)\n"
        "  --junit FILE      also write JUnit XML\n"
        "  --html FILE       also write a self-contained page\n",
    .options = " junit html ",
    .standard_format = "xml",
    .takes_many_paths = true,
    .run = run_merge};
