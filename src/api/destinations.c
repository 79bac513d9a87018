#include "api/destinations.h"

#include "base/output.h"
#include "check/worklist.h"
#include "deck/file.h"

#include <sys/stat.h>

static bool is_element_card(struct word line) {
    struct word name = word_take(&line);
    for (int i = 0; i < name.length; i++)
        if (!is_letter(name.text[i]) && !is_digit(name.text[i]) && name.text[i] != '_')
            return false;
    word_take(&line);
    word_take(&line);
    return strchr("rclvi", lower_case(name.text[0])) && starts_like_number(word_take(&line));
}

static bool has_cards(struct arena *arena, struct word text) {
    int elements = 0, others = 0;
    while (text.length) {
        struct word line = word_trim(word_take_until(&text, '\n')), rest = line;
        if (!line.length || strchr("*+", line.text[0]))
            continue;
        if (line.text[0] == '.' && word_in(word_of(word_copy_lower(arena, word_take(&rest))),
                                           ".end .subckt .macro .model .param .func .include .inc "
                                           ".lib .control .op .dc .ac .tran"))
            return true;
        *(is_element_card(line) ? &elements : &others) += 1;
    }
    return elements > others;
}

static bool holds_netlist(const struct job *job, const char *path, off_t size) {
    const off_t worth_reading = 64 << 20;
    struct arena *scratch = arena_child(job->arena);
    struct job quiet = job_in(scratch, path);
    struct bytes bytes;
    bool has_name = word_in(path_extension(scratch, path), DECK_EXTENSIONS " " LIBRARY_EXTENSIONS),
         is_text = size <= worth_reading && file_read(&bytes, &quiet, scratch, path, NULL) &&
                   text_decode(&bytes, &quiet, scratch, path, NULL);
    struct word text =
        is_text ? word_trim((struct word){bytes.data, (int)bytes.size}) : word_of("");
    bool holds = size > 0 && !word_starts_with(text, "<") && (has_name || has_cards(scratch, text));
    arena_destroy(scratch);
    return holds;
}

static bool is_stream(const char *path) {
    return same_string(path, "-") || same_string(path, "/dev/stdout");
}

bool may_replace(struct job *job, const char *path, enum content content) {
    struct stat status;
    if (is_stream(path) || stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return true;
    if (ledger_has(job->ledger, path))
        job_error(job, "write", NULL, "the output would replace the input '%s'", path);
    else if (content == CONTENT_REPORT && holds_netlist(job, path, status.st_size))
        job_error(job, "write", NULL, "the output would replace '%s', which is a deck or a library",
                  path);
    else
        return true;
    return job_hint(job, "give the output a name of its own");
}

bool may_write(struct job *job, const char *path, enum content content) {
    struct stat status;
    if (!may_replace(job, path, content))
        return false;
    /* Opening a pipe would wait for its reader, and closing it would end the reader's input. */
    if (is_stream(path) || (stat(path, &status) == 0 && S_ISFIFO(status.st_mode)))
        return true;
    struct job trial = job_in(arena_child(job->arena), NULL);
    bool can = output_open(&trial, path) != NULL;
    EACH(diagnostic, trial.diagnostics)
        job_error(job, "write", NULL, "%s", diagnostic->message);
    arena_destroy(trial.arena);
    return can;
}

static const char *destination_key(struct arena *arena, const char *path) {
    if (is_stream(path))
        return "-";
    const char *identity = file_identity(arena, path), *slash = strrchr(path, '/');
    if (identity)
        return identity;
    const char *folder = file_identity(arena, slash ? path_folder(arena, path) : ".");
    return folder ? format_string(arena, "%s/%s", folder, slash ? slash + 1 : path) : path;
}

bool is_same_destination(struct arena *arena, const char *first, const char *second) {
    return first && second && !same_string(first, "/dev/null") &&
           same_string(destination_key(arena, first), destination_key(arena, second));
}
