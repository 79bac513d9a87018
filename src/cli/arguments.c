/* The command line. Options may stand anywhere, as --name VALUE, --name=VALUE, -x VALUE or -xVALUE.
 */
#include "cli/cli.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#define COMMON_OPTIONS                                                                             \
    " output dialect include define quiet help version limit confine ngspice-version "
#define FLAGS " strict exact devices flatten verify quiet help version timing "

static const char common_help[] =
    "\nCommon options:\n"
    "  --dialect NAME    auto (default), ngspice, ltspice, pspice, hspice or xyce\n"
    "  --ngspice-version N\n"
    "                    read decks as that release means them (default: 39, or the one that\n"
    "                    check loads)\n"
    "  -I DIR            also look for included files here\n"
    "  -D NAME=VALUE     set a parameter of the top level\n"
    "  --confine DIR     allow included files only within these folders\n"
    "  --limit NAME=N    change a limit on the input's size, such as elements=5e7\n"
    "  -q, --quiet       print only errors\n"
    "  --help, --version\n";

int usage_error(const struct command *command, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)fputs("supernodal: error: ", stderr);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "\nTry 'supernodal %s%s--help'.\n", command ? command->name : "",
                  command ? " " : "");
    return EXIT_USAGE;
}

int flush_output(void) {
    if (fflush(stdout) == 0 && !ferror(stdout))
        return 0;
    (void)fprintf(stderr, "supernodal: error: cannot write to standard output: %s\n",
                  strerror(errno));
    return EXIT_USAGE;
}

bool is_listed(const char *list, const char *name) {
    size_t length = strlen(name);
    for (const char *found = list; list && length && (found = strstr(found + 1, name));)
        if (found[-1] == ' ' && found[length] == ' ')
            return !strchr(name, ' ');
    return false;
}

/* Returns the value if it is attached, else NULL. */
static const char *split_option(char *name, size_t size, const char *argument) {
    static const char *const short_names[][2] = {{"o", "output"}, {"I", "include"}, {"D", "define"},
                                                 {"j", "jobs"},   {"q", "quiet"},   {"h", "help"}};
    if (argument[1] == '-') {
        size_t length = strcspn(argument + 2, "=");
        (void)snprintf(name, size, "%.*s", (int)length, argument + 2);
        return argument[2 + length] ? argument + 3 + length : NULL;
    }
    *name = '\0';
    for (size_t i = 0; i < sizeof short_names / sizeof *short_names; i++)
        if (argument[1] == *short_names[i][0])
            (void)snprintf(name, size, "%s", short_names[i][1]);
    return argument[2] ? argument + 2 : NULL;
}

static int apply_option(struct invocation *invocation, const struct command *command,
                        const char *name, const char *value) {
    if (strcmp(name, "help") == 0 || strcmp(name, "version") == 0) {
        if (*name == 'h')
            printf("Usage: %s\n%s%s", command->usage, command->help, common_help);
        else
            printf("supernodal %s\n", sna_version());
        return flush_output();
    }
    if (value && !*value)
        return usage_error(command, "--%s takes a value, and this one is empty", name);
    if (strcmp(name, "baseline") == 0)
        invocation->baseline = value;
    if (strcmp(name, "format") == 0)
        invocation->format = value;
    if (strcmp(name, "output") == 0)
        invocation->output = value;
    else if (strcmp(name, "junit") == 0)
        invocation->junit = value;
    else if (strcmp(name, "html") == 0)
        invocation->html = value;
    else if (strcmp(name, "quiet") == 0)
        invocation->is_quiet = true;
    else if (strcmp(name, "timing") == 0)
        invocation->shows_timing = true;
    else if (sna_options_set(invocation->options, name, value) != SNA_OK)
        return usage_error(command, "%s", sna_options_error(invocation->options));
    return ARGUMENTS_ARE_GOOD;
}

static bool is_same_file(const char *first, const char *second) {
    struct stat a, b;
    return strcmp(first, "-") != 0 && stat(first, &a) == 0 && stat(second, &b) == 0 &&
           S_ISREG(a.st_mode) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/* The default report never takes the place of a report that is read. The library tests the rest. */
static int name_reports(struct invocation *invocation, const struct command *command) {
    const char *standard = "supernodal-report.xml";
    const char *earlier = command != &merge_command     ? invocation->baseline
                          : invocation->path_count == 1 ? invocation->paths[0]
                                                        : NULL;
    if (!invocation->output && !(earlier && is_same_file(earlier, standard)))
        invocation->output = standard;
    const char *const reports[][2] = {{"output", invocation->output}, {"junit", invocation->junit}};
    for (size_t i = 0; i < sizeof reports / sizeof *reports; i++)
        if (reports[i][1] &&
            sna_options_set(invocation->options, reports[i][0], reports[i][1]) != SNA_OK)
            return usage_error(command, "%s", sna_options_error(invocation->options));
    return ARGUMENTS_ARE_GOOD;
}

int read_arguments(struct invocation *invocation, const struct command *command, int count,
                   char **arguments) {
    bool takes_options = true;
    for (int i = 0; i < count; i++) {
        const char *argument = arguments[i];
        char name[32];
        if (takes_options && strcmp(argument, "--") == 0) {
            takes_options = false;
            continue;
        }
        if (!takes_options || argument[0] != '-' || !argument[1]) {
            invocation->paths[invocation->path_count++] = argument;
            continue;
        }
        const char *value = split_option(name, sizeof name, argument);
        bool is_flag = is_listed(FLAGS, name);
        if ((!is_listed(COMMON_OPTIONS, name) && !is_listed(command->options, name)) ||
            (is_flag && value))
            return usage_error(command, "%s has no option '%s'", command->name, argument);
        if (!is_flag && !value && i + 1 == count)
            return usage_error(command, "%s needs a value", argument);
        int status =
            apply_option(invocation, command, name, is_flag || value ? value : arguments[++i]);
        if (status != ARGUMENTS_ARE_GOOD)
            return status;
    }
    if (!invocation->path_count)
        return usage_error(command, "%s needs a file", command->name);
    if (invocation->path_count > 1 && !command->takes_many_paths)
        return usage_error(command, "%s takes one deck, but has %zu", command->name,
                           invocation->path_count);
    review_output_names(invocation, command);
    if (invocation->html &&
        sna_options_set(invocation->options, "html", invocation->html) != SNA_OK)
        return usage_error(command, "%s", sna_options_error(invocation->options));
    return command->takes_many_paths ? name_reports(invocation, command) : ARGUMENTS_ARE_GOOD;
}
