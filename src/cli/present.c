/* What the user sees: progress, diagnostics and the summary. */
#include "cli/cli.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { VERDICT_COUNT = SNA_NO_REFERENCE + 1, MOST_PASSES_LISTED = 40 };

static bool is_terminal(FILE *stream) {
    const char *terminal = getenv("TERM");
    return isatty(fileno(stream)) && !(terminal && strcmp(terminal, "dumb") == 0);
}

static bool has_colour(FILE *stream) {
    const char *refusal = getenv("NO_COLOR");
    return is_terminal(stream) && !(refusal && *refusal);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

/* It first shows after a moment, so that quick work has none. */
static void show_progress(void *context, const char *activity, double fraction) {
    const double interval = 0.25;
    struct progress *progress = context;
    if (now() - progress->last_drawn < interval)
        return;
    *progress = (struct progress){now(), true};
    (void)fprintf(stderr, "\r%-12s %3.0f%%\r", activity, 100 * fraction);
}

void start_progress(struct progress *progress, const struct invocation *invocation) {
    *progress = (struct progress){now(), false};
    if (!invocation->is_quiet && is_terminal(stderr))
        sna_options_set_progress(invocation->options, show_progress, progress);
}

void end_progress(struct progress *progress) {
    if (progress->is_drawn)
        (void)fprintf(stderr, "%20s\r", "");
}

static void print_styled(FILE *stream, const sna_diagnostic *diagnostic, const sna_deck *deck,
                         sna_style style) {
    char *text;
    if (sna_diagnostic_format(&text, diagnostic, deck, style) == SNA_OK)
        style == SNA_STYLE_GITHUB ? (void)fputs(text, stream) : print_wrapped(stream, text);
    free(text);
}

static void print_diagnostic(const sna_diagnostic *diagnostic, const sna_deck *deck,
                             const struct invocation *invocation) {
    if (!invocation->is_quiet || sna_diagnostic_severity(diagnostic) == SNA_ERROR)
        print_styled(stderr, diagnostic, deck,
                     has_colour(stderr) ? SNA_STYLE_COLOUR : SNA_STYLE_PLAIN);
}

static bool fails(const sna_deck *deck) {
    return sna_deck_verdict(deck) != SNA_MATCH && !sna_deck_is_tolerated(deck);
}

/* Failures come last, where they stay on the screen. */
static void print_diagnostics(const sna_report *report, const struct invocation *invocation) {
    for (int failing = 0; failing < 2; failing++)
        for (size_t i = 0; i < sna_report_deck_count(report); i++) {
            const sna_deck *deck = sna_report_deck(report, i);
            for (size_t k = 0; fails(deck) == failing && !sna_deck_is_tolerated(deck) &&
                               sna_deck_diagnostic(deck, k);
                 k++)
                print_diagnostic(sna_deck_diagnostic(deck, k), deck, invocation);
        }
    for (size_t k = 0; sna_report_diagnostic(report, k); k++)
        print_diagnostic(sna_report_diagnostic(report, k), NULL, invocation);
}

/* To standard error, since scripts read the results and the verdicts. Only a terminal gets units.
 */
static void print_measurements(const sna_report *report, const struct invocation *invocation) {
    size_t count = sna_report_deck_count(report);
    for (size_t i = 0; i < count && count <= MOST_PASSES_LISTED && !invocation->is_quiet; i++) {
        const sna_deck *deck = sna_report_deck(report, i);
        const char *name, *step;
        double values[2];
        if (sna_deck_datasheet(deck))
            (void)fprintf(stderr, "%s: %s\n", sna_deck_title(deck), sna_deck_datasheet(deck));
        for (size_t k = 0; (name = sna_deck_measurement(values, &step, deck, k)); k++) {
            if (isnan(values[0]))
                continue;
            if (is_terminal(stderr)) {
                (void)fprintf(stderr, "%s: %s\n", sna_deck_title(deck),
                              sna_deck_measurement_text(deck, k));
                continue;
            }
            (void)fprintf(stderr, "%s: %s = %.7g", sna_deck_title(deck), name, values[0]);
            if (!isnan(values[1]))
                (void)fprintf(stderr, " (reference %.7g)", values[1]);
            (void)fprintf(stderr, "%s%s\n", step ? " with " : "", step ? step : "");
        }
    }
}

/* Each line is marked, so that none can pass for a message of ours, or for a command to a CI
 * runner. */
static void print_script_output(const sna_report *report, const struct invocation *invocation) {
    const char *line = sna_report_deck_count(report) && !invocation->is_quiet
                           ? sna_deck_script_output(sna_report_deck(report, 0))
                           : NULL;
    for (size_t length; line && *line; line += length + (line[length] == '\n')) {
        length = strcspn(line, "\n");
        (void)fprintf(stderr, "| %.*s\n", (int)length, line);
    }
}

static int out_of_memory(void) {
    (void)fputs("supernodal: error: out of memory\n", stderr);
    return EXIT_USAGE;
}

int run_on_one_deck(deck_operation *operation, const struct invocation *invocation) {
    struct progress progress;
    sna_report *report;
    double start = now();
    start_progress(&progress, invocation);
    sna_status status =
        operation(&report, invocation->paths[0], invocation->output ? invocation->output : "-",
                  invocation->options);
    end_progress(&progress);
    if (status != SNA_OK)
        return out_of_memory();
    /* As with the results, a deck that fails leaves an earlier page as it is. */
    if (invocation->html && sna_report_exit_status(report) == 0 &&
        sna_report_write(report, SNA_REPORT_HTML, invocation->html) == SNA_OUT_OF_MEMORY)
        return sna_report_free(report), out_of_memory();
    print_script_output(report, invocation);
    print_measurements(report, invocation);
    print_diagnostics(report, invocation);
    if (invocation->shows_timing)
        (void)fprintf(stderr, "timing: %.4f s, of which %.4f s in the sparse factorisation\n",
                      now() - start, sna_report_factor_seconds(report));
    int exit_status = sna_report_exit_status(report);
    sna_report_free(report);
    return exit_status;
}

static void print_annotations(FILE *stream, const sna_report *report) {
    for (size_t i = 0; i < sna_report_deck_count(report); i++) {
        const sna_deck *deck = sna_report_deck(report, i);
        for (size_t k = 0; !sna_deck_is_tolerated(deck) && sna_deck_diagnostic(deck, k); k++)
            print_styled(stream, sna_deck_diagnostic(deck, k), deck, SNA_STYLE_GITHUB);
    }
    for (size_t k = 0; sna_report_diagnostic(report, k); k++)
        print_styled(stream, sna_report_diagnostic(report, k), NULL, SNA_STYLE_GITHUB);
}

static void print_deck_line(FILE *stream, const sna_deck *deck) {
    const char *colour = !has_colour(stream) ? "" : fails(deck) ? "\033[1;31m" : "\033[32m";
    (void)fprintf(stream, "%s%-12s%s %s%s", colour, sna_verdict_name(sna_deck_verdict(deck)),
                  *colour ? "\033[0m" : "", sna_deck_title(deck),
                  sna_deck_is_tolerated(deck) ? " (tolerated by the baseline)" : "");
    if (sna_deck_caveat(deck))
        (void)fprintf(stream, " (%s)", sna_deck_caveat(deck));
    (void)fputc('\n', stream);
}

static void print_summary(FILE *stream, const sna_report *report) {
    size_t total = sna_report_deck_count(report), counts[VERDICT_COUNT] = {0}, tolerated = 0;
    for (int failing = 0; failing < 2; failing++)
        for (size_t i = 0; i < total; i++) {
            const sna_deck *deck = sna_report_deck(report, i);
            if (fails(deck) != failing)
                continue;
            counts[sna_deck_verdict(deck)]++;
            tolerated += (size_t)sna_deck_is_tolerated(deck);
            if (failing || sna_deck_caveat(deck) || total <= MOST_PASSES_LISTED)
                print_deck_line(stream, deck);
        }
    (void)fprintf(stream, "%zu deck%s", total, total == 1 ? "" : "s");
    for (int verdict = 0, shown = 0; verdict < VERDICT_COUNT; verdict++)
        if (counts[verdict])
            (void)fprintf(stream, "%s %zu %s", shown++ ? "," : ":", counts[verdict],
                          sna_verdict_name((sna_verdict)verdict));
    (void)fprintf(stream, tolerated ? "; the baseline tolerates %zu\n" : "\n", tolerated);
}

int finish_many_decks(sna_status status, sna_report *report, const struct invocation *invocation) {
    const char *files[] = {[SNA_REPORT_XML] = invocation->output,
                           [SNA_REPORT_JUNIT] = invocation->junit,
                           [SNA_REPORT_HTML] = invocation->html};
    const char *in_actions = getenv("GITHUB_ACTIONS");
    FILE *stream = stdout;
    if (status != SNA_OK)
        return out_of_memory();
    bool is_complete = sna_report_is_complete(report), has_memory = true;
    for (int format = SNA_REPORT_XML; format <= SNA_REPORT_HTML && is_complete; format++) {
        if (!files[format])
            continue;
        has_memory &=
            sna_report_write(report, (sna_report_format)format, files[format]) != SNA_OUT_OF_MEMORY;
        stream = strcmp(files[format], "-") == 0 || strcmp(files[format], "/dev/stdout") == 0
                     ? stderr
                     : stream;
    }
    print_measurements(report, invocation);
    print_diagnostics(report, invocation);
    if (is_complete && invocation->baseline && !invocation->output && !invocation->is_quiet)
        (void)fprintf(stderr, "supernodal: note: no XML report is written, since it would replace "
                              "the baseline; name one with -o\n");
    if (in_actions && strcmp(in_actions, "true") == 0)
        print_annotations(stream, report);
    if (is_complete && !invocation->is_quiet)
        print_summary(stream, report);
    int exit_status = sna_report_exit_status(report);
    sna_report_free(report);
    return !has_memory ? out_of_memory() : flush_output() ? EXIT_USAGE : exit_status;
}
