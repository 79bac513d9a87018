/* A file that a deck names by a path of its author's machine, such as /home/me/pdk/sky130A/x.spice
 * or $PDK_ROOT/sky130A/x.spice. Of the files under the -I folders, the one whose path ends in the
 * longest part of that name stands in for it. */
#include "deck/stages.h"

#include <dirent.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/stat.h>

struct search {
    struct job *job;
    word_vector parts; /* of the name */
    long entries_left;
    const char *best, *rival; /* the latter is as good */
    int best_length, best_depth;
};

static bool is_variable_byte(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

/* Cuts $X, ${X}, $(X), %X% or Tcl's $::X and $::env(X) off `rest`. Empty if none starts there. */
static struct word take_variable(struct word *rest) {
    static const char *const forms[][2] = {{"$::env(", ")"}, {"$env(", ")"}, {"$::", ""},
                                           {"${", "}"},      {"$(", ")"},    {"$", ""},
                                           {"%", "%"}};
    for (int i = 0; i < COUNT_OF(forms); i++) {
        if (!word_starts_with(*rest, forms[i][0]))
            continue;
        const char *start = rest->text + strlen(forms[i][0]), *end = start;
        while (end < word_end(*rest) && is_variable_byte(*end))
            end++;
        if (end == start || !word_starts_with(word_between(end, word_end(*rest)), forms[i][1]))
            continue;
        *rest = word_between(end + strlen(forms[i][1]), word_end(*rest));
        return word_between(start, end);
    }
    return word_of("");
}

/* NULL unless it has variables, all of which are set. */
static const char *with_variables_expanded(struct arena *arena, struct word name) {
    struct text path = text_in(arena);
    bool has_variables = false;
    while (name.length) {
        struct word variable = take_variable(&name);
        const char *value = variable.length ? getenv(word_copy(arena, variable)) : NULL;
        if (variable.length && !value)
            return NULL;
        has_variables |= variable.length > 0;
        if (value) {
            text_add(&path, value);
        } else {
            text_add_char(&path, *name.text++);
            name.length--;
        }
    }
    return has_variables ? text_string(&path) : NULL;
}

static bool same_but_for_case(struct word a, struct word b) {
    return a.length == b.length && strncasecmp(a.text, b.text, (size_t)a.length) == 0;
}

static struct word without_compression(struct word name) {
    name.length -= word_ends_with(name, ".gz") ? 3 : word_ends_with(name, ".bz2") ? 4 : 0;
    return name;
}

static int shared_tail_length(const struct search *search, const char *path) {
    struct word rest = without_compression(word_of(path));
    int length = 0;
    while (length < search->parts.count && rest.length > 0) {
        struct word part = path_last_part(rest);
        if (!same_but_for_case(part, search->parts.items[search->parts.count - 1 - length]))
            break;
        rest.length -= part.length + 1;
        length++;
    }
    return length;
}

/* Of equally long tails, the one nearest to its folder is taken. */
static void offer(struct search *search, const char *path, int depth) {
    struct arena *arena = search->job->arena;
    int length = shared_tail_length(search, path);
    const char *canonical = path_canonical(arena, path);
    if (!canonical || length < search->best_length ||
        (length == search->best_length && depth > search->best_depth))
        return;
    if (length > search->best_length || depth < search->best_depth) {
        *search = (struct search){search->job, search->parts, search->entries_left, path, NULL,
                                  length,      depth};
    } else if (search->best && !same_string(canonical, path_canonical(arena, search->best))) {
        search->rival = path;
    }
}

static void offer_tails(struct search *search, const char *folder) {
    for (int i = 0; i < search->parts.count; i++) {
        struct word tail = word_between(search->parts.items[i].text, word_end(LAST(search->parts)));
        const char *path =
            word_contains(tail, "..") ? NULL : path_resolve(search->job, folder, tail);
        if (path)
            offer(search, path, search->parts.count - i);
    }
}

/* Links to folders are not followed, so that the walk ends. */
static void walk(struct search *search, const char *folder, int depth) {
    enum { DEEPEST = 16 };
    struct arena *arena = search->job->arena;
    string_vector inner = {0};
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    struct text names = text_in(arena);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (name[0] != '.' &&
            (entries[i]->d_type != DT_REG ||
             same_but_for_case(without_compression(word_of(name)), LAST(search->parts))))
            text_printf(&names, "%s/", name);
        free(entries[i]);
    }
    if (count >= 0)
        free((void *)entries);
    search->entries_left -= count;
    for (struct word rest = text_word(&names); rest.length;) {
        struct word name = word_take_until(&rest, '/');
        const char *path = format_string(
            arena, "%s%s%.*s", folder, word_ends_with(word_of(folder), "/") ? "" : "/", WORD(name));
        struct stat status;
        if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode))
            PUSH(arena, inner, path);
        else if (shared_tail_length(search, path))
            offer(search, path, depth);
    }
    EACH(path, inner)
        if (depth < DEEPEST && search->entries_left > 0)
            walk(search, *path, depth + 1);
}

static bool is_from_elsewhere(struct word name) {
    return strchr("/\\~", name.text[0]) || word_starts_with(name, "..") ||
           word_contains(name, "$") || word_contains(name, "%") ||
           (name.length > 2 && name.text[1] == ':');
}

static word_vector parts_of(struct arena *arena, struct word name) {
    word_vector parts = {0};
    const char *start = name.text;
    for (const char *c = start; c <= word_end(name); c++)
        if (c == word_end(name) || *c == '/' || *c == '\\') {
            if (c > start)
                PUSH(arena, parts, word_between(start, c));
            start = c + 1;
        }
    if (parts.count)
        LAST(parts) = without_compression(LAST(parts));
    return parts;
}

const char *file_locate_moved(struct job *job, const struct deck *deck,
                              const struct source *includer, struct word name) {
    enum { MOST_ENTRIES = 500000 };
    struct word spelled = source_spelling(job->sources, name);
    const char *expanded = with_variables_expanded(job->arena, spelled);
    const char *path = expanded ? file_locate(job, deck, includer, word_of(expanded)) : NULL;
    if (path) {
        job_note(job, "include-variable", name.text, "'%.*s' is %s", WORD(spelled), path);
        return path;
    }
    struct search search = {job, parts_of(job->arena, name), .entries_left = MOST_ENTRIES};
    if (!is_from_elsewhere(name) || !search.parts.count)
        return NULL;
    EACH(folder, deck->options->include_folders) {
        offer_tails(&search, *folder);
        walk(&search, *folder, 1);
    }
    if (!search.best && !word_starts_with(name, ".."))
        offer_tails(&search, path_folder(job->arena, includer->path));
    if (search.rival) {
        job_error(job, "include", name.text, "'%.*s' is not there, and could be either %s or %s",
                  WORD(spelled), search.best, search.rival);
        job_hint(job, "give -I a folder that holds only one of them");
    } else if (search.best) {
        job_warn(job, "moved-include", name.text, "'%.*s' is not there; %s is read in its place",
                 WORD(spelled), search.best);
    }
    return search.rival ? NULL : search.best;
}
