/* An output's name does not choose its format, so one that suggests another gets a warning. */
#include "cli/cli.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* NULL if the extension says nothing. */
static const char *format_suggested_by(const char *path) {
    static const char *const formats[][2] = {
        {".csv", "csv"},  {".json", "json"}, {".raw", "raw"},   {".xml", "xml"}, {".html", "html"},
        {".htm", "html"}, {".tex", "latex"}, {".dot", "dot"},   {".gv", "dot"},  {".pdf", "PDF"},
        {".png", "PNG"},  {".svg", "SVG"},   {".xlsx", "Excel"}};
    const char *extension = path ? strrchr(path, '.') : NULL;
    for (size_t i = 0; extension && i < sizeof formats / sizeof *formats; i++)
        if (strcasecmp(extension, formats[i][0]) == 0)
            return formats[i][1];
    return NULL;
}

static void review_name(const struct command *command, const char *path, const char *written) {
    const char *suggested = format_suggested_by(path);
    if (!suggested || strcmp(suggested, strcmp(written, "binary") == 0 ? "raw" : written) == 0)
        return;
    (void)fprintf(stderr, "supernodal: warning: '%s' is written as %s, though its name says %s\n",
                  path, written, suggested);
    if (is_listed(command->formats, suggested))
        (void)fprintf(stderr, "      hint: for that, use --format %s\n", suggested);
    else if (command->takes_many_paths &&
             (strcmp(suggested, "html") == 0 || strcmp(suggested, "xml") == 0))
        (void)fprintf(stderr, "      hint: for that, use %s FILE\n",
                      *suggested == 'h' ? "--html" : "-o");
    else if (command != &solve_command && is_listed(solve_command.formats, suggested))
        (void)fprintf(stderr, "      hint: for results as %s, use supernodal solve --format %s\n",
                      suggested, suggested);
    else
        (void)fprintf(stderr, "      hint: 'supernodal %s --help' lists what it can write\n",
                      command->name);
}

void review_output_names(const struct invocation *invocation, const struct command *command) {
    if (invocation->is_quiet)
        return;
    review_name(command, invocation->output,
                invocation->format ? invocation->format : command->standard_format);
    review_name(command, invocation->junit, "xml");
    review_name(command, invocation->html, "html");
}
