/* The command, which uses nothing but the public API. */
#ifndef SNA_CLI_CLI_H
#define SNA_CLI_CLI_H

#include <stdbool.h>
#include <stdio.h>
#include <supernodal/supernodal.h>

enum { EXIT_USAGE = 2 };

struct invocation {
    sna_options *options;
    const char **paths;
    size_t path_count;
    const char *output, *junit, *html, *baseline, *format; /* NULL unless given */
    bool is_quiet, shows_timing;
};

struct command {
    const char *name, *usage, *help;
    const char *options; /* its own long options, each between spaces */
    const char *formats,
        *standard_format; /* what --format takes, likewise; what -o gets without it */
    bool takes_many_paths;
    int (*run)(const struct invocation *invocation);
};

extern const struct command check_command, solve_command, explain_command, convert_command,
    merge_command;

enum { ARGUMENTS_ARE_GOOD = -1 };

/* ARGUMENTS_ARE_GOOD, or the status to exit with. */
int read_arguments(struct invocation *invocation, const struct command *command, int count,
                   char **arguments);
int usage_error(const struct command *command, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
bool is_listed(const char *list, const char *name);
void review_output_names(const struct invocation *invocation, const struct command *command);
void print_wrapped(FILE *stream, const char *lines);
/* 0, or EXIT_USAGE if standard output could not be written. */
int flush_output(void);

struct progress {
    double last_drawn;
    bool is_drawn;
};

void start_progress(struct progress *progress, const struct invocation *invocation);
void end_progress(struct progress *progress);

/* Writes the report's files, prints its diagnostics and a summary, frees it, and returns the exit
 * status. */
int finish_many_decks(sna_status status, sna_report *report, const struct invocation *invocation);

typedef sna_status deck_operation(sna_report **out, const char *path, const char *output,
                                  const sna_options *options);
int run_on_one_deck(deck_operation *operation, const struct invocation *invocation);

/* For a command that starts no worker: a fork would have to copy them. */
void prefer_huge_pages(void);

#endif
