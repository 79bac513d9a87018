#include "check/worklist.h"

#include "check/library_items.h"
#include "check/sniff.h"
#include "deck/file.h"
#include "outcome/outcome.h"

#include <dirent.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <sys/stat.h>

struct file {
    const char *path;
    bool is_named; /* on the command line, and not just found in a folder */
};

struct walker {
    struct job *job;
    const struct search *search;
    struct names seen; /* by device and inode, so that links make no repeats or cycles */
    VECTOR(struct file) files;
    string_vector passed_over; /* that look like libraries */
};

/* A pattern without a slash is for the last name alone, and not for the folders above it. */
static bool matches(const char *pattern, const char *path) {
    bool has_folders = strchr(pattern, '/');
    for (const char *tail = path; tail;) {
        const char *slash = strchr(tail, '/');
        if ((has_folders || !slash) && fnmatch(pattern, tail, 0) == 0)
            return true;
        tail = slash ? slash + 1 : NULL;
    }
    return false;
}

/* Without ./ before it and slashes after it. */
static const char *plain_path(struct arena *arena, const char *path) {
    while (path[0] == '.' && path[1] == '/' && path[2])
        path += 2;
    struct word plain = word_of(path);
    while (plain.length > 1 && word_ends_with(plain, "/"))
        plain.length--;
    return *word_end(plain) ? word_copy(arena, plain) : path;
}

static bool is_excluded(const struct walker *walker, const char *path) {
    struct arena *arena = walker->job->arena;
    EACH(pattern, walker->search->excludes)
        if (matches(plain_path(arena, *pattern), plain_path(arena, path)))
            return true;
    return false;
}

static bool is_taken_from_folder(struct walker *walker, const char *path, bool is_file) {
    struct arena *arena = walker->job->arena;
    struct word extension = path_extension(arena, path);
    bool is_asked_for = false;
    if (word_in(extension, DECK_EXTENSIONS " " LIBRARY_EXTENSIONS))
        return true;
    EACH(asked, walker->search->extensions)
        is_asked_for |= word_is(extension, *asked);
    /* These quote cards, or hold them for another program. */
    if (!is_file ||
        (!is_asked_for &&
         word_in(extension, "md rst tex log lis raw asc asy sch sym kicad_sch py c h sh m")))
        return false;
    enum look look = look_of_file(arena, path);
    if (look == LOOKS_LIKE_DEFINITIONS && !is_asked_for)
        PUSH(arena, walker->passed_over, path);
    return is_asked_for && look >= LOOKS_LIKE_CARDS;
}

static int by_name(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void close_folder(void *folder) { closedir(folder); }

static void walk(struct walker *walker, const char *path, bool is_named) {
    struct arena *arena = walker->job->arena;
    struct stat status;
    bool exists = stat(path, &status) == 0, is_folder = exists && S_ISDIR(status.st_mode);
    if (is_excluded(walker, path) ||
        (!is_named && !is_folder &&
         !is_taken_from_folder(walker, path, exists && S_ISREG(status.st_mode))) ||
        (!is_named && exists && !is_folder && !S_ISREG(status.st_mode)))
        return;
    int known = walker->seen.list.count;
    const char *identity = file_identity(arena, path);
    if (identity && names_intern(arena, &walker->seen, word_of(identity)) != known)
        return;
    DIR *folder = is_folder ? opendir(path) : NULL;
    if (!folder) { /* one that can't be read is reported as a deck that can't */
        PUSH(arena, walker->files, (struct file){path, is_named});
        return;
    }
    struct arena *scratch = arena_child(arena);
    string_vector entries = {0};
    arena_defer(scratch, close_folder, folder);
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.')
            PUSH(arena, entries,
                 format_string(arena, "%s%s%s", path, word_ends_with(word_of(path), "/") ? "" : "/",
                               entry->d_name));
    arena_destroy(scratch);
    if (entries.count)
        qsort((void *)entries.items, (size_t)entries.count, sizeof *entries.items, by_name);
    EACH(entry, entries)
        walk(walker, *entry, false);
}

static bool is_library(struct arena *arena, const struct deck *deck) {
    struct deck without_strays = *deck;
    if (word_in(path_extension(arena, deck->path), LIBRARY_EXTENSIONS))
        without_strays.top_element_count = 0;
    return deck_is_library(&without_strays);
}

/* Whether it is no deck of its own, if another includes it. In a cycle of includes each file is
 * included, and one of them has to say so. */
static bool is_fragment(const struct job *reading, const struct deck *deck) {
    EACH(diagnostic, reading->diagnostics)
        if (same_string(diagnostic->code, "include-cycle"))
            return false;
    return !deck || !deck->has_analysis || !deck->top_element_count ||
           word_in(path_extension(reading->arena, deck->path), LIBRARY_EXTENSIONS);
}

struct survey {
    struct item item;
    bool is_library, is_fragment;
};

/* A deck is read again by whoever checks it, so that memory doesn't grow with their number. */
static struct survey survey_file(struct job *job, struct file file, bool is_only_one,
                                 const struct deck_options *options, struct names *included) {
    struct arena *arena = arena_child(job->arena);
    struct job *reading = NEW(arena, struct job);
    *reading = job_in(arena, file.path);
    reading->limits = job->limits;
    reading->ledger = job->ledger;
    struct deck *deck = deck_split(reading, file.path, options);
    struct survey survey = {
        {.path = file.path}, deck && is_library(arena, deck), is_fragment(reading, deck)};
    for (int i = 0; deck && i < deck->included_files.count; i++)
        names_intern(job->arena, included, word_of(deck->included_files.items[i]));
    struct stat status;
    if (survey.is_library || is_only_one ||
        (file.is_named && (stat(file.path, &status) != 0 || !S_ISREG(status.st_mode)))) {
        if (deck)
            deck_finish(reading, deck);
        survey.item =
            (struct item){.path = file.path, .is_read = true, .deck = deck, .reading = reading};
    } else {
        survey.item.path = deck && !deck->element_count && !reading->error_count &&
                                   !file.is_named &&
                                   word_in(path_extension(arena, file.path), LIBRARY_EXTENSIONS)
                               ? NULL
                               : file.path;
        arena_destroy(arena);
    }
    return survey;
}

/* Those that a deck includes are checked through it. */
static void name_passed_over(struct job *job, const string_vector *paths,
                             const struct names *included) {
    string_vector lost = {0};
    struct names extensions = {0};
    struct text options = text_in(job->arena);
    EACH(path, *paths) {
        const char *canonical = path_canonical(job->arena, *path);
        struct word extension = path_extension(job->arena, *path);
        int known = extensions.list.count;
        if (canonical && names_find(included, word_of(canonical)) != NOT_FOUND)
            continue;
        PUSH(job->arena, lost, *path);
        if (extension.length && names_intern(job->arena, &extensions, extension) == known)
            text_printf(&options, "--extension %.*s ", WORD(extension));
    }
    if (lost.count &&
        !job_warn(job, "passed-over", NULL,
                  "these look like libraries, but are not checked because of their extension: %s",
                  list_some(job->arena, &lost)))
        job_hint(job, "%s%sname them on the command line, or leave them out with --exclude",
                 text_string(&options), options.size ? "takes them in; or " : "");
}

static bool is_among(struct arena *arena, const struct names *files, const char *path) {
    const char *canonical = files->list.count && path ? path_canonical(arena, path) : NULL;
    return canonical && names_find(files, word_of(canonical)) != NOT_FOUND;
}

static item_vector list_items(struct librarian *librarian, struct survey *surveys, int count,
                              const struct names *included) {
    struct arena *arena = librarian->job->arena;
    struct names in_libraries = {0};
    item_vector items = {0};
    for (int i = 0; i < count; i++)
        for (int k = 0; surveys[i].is_library && k < surveys[i].item.deck->included_files.count;
             k++)
            names_intern(arena, &in_libraries,
                         word_of(surveys[i].item.deck->included_files.items[k]));
    open_librarian(librarian);
    for (int i = 0; i < count; i++) {
        struct item *item = &surveys[i].item;
        item->is_included = is_among(arena, included, item->path);
        item->is_new_since_release =
            item->is_included && word_is(path_extension(arena, item->path), "inc");
        /* The library that includes it has its parts. */
        surveys[i].is_library &=
            !(item->is_new_since_release && is_among(arena, &in_libraries, item->path));
        if (surveys[i].is_library)
            survey_library(librarian, item);
    }
    for (int i = 0; i < count; i++)
        if (surveys[i].is_library)
            add_library_items(&items, librarian, surveys[i].item);
        else if (surveys[i].item.path && !(surveys[i].item.is_included && surveys[i].is_fragment))
            PUSH(arena, items, surveys[i].item);
    close_librarian(librarian);
    return items;
}

item_vector find_work(struct job *job, const struct search *search,
                      const struct deck_options *options) {
    struct walker walker = {.job = job, .search = search};
    struct names included = {0};
    EACH(path, search->paths) {
        int seen = walker.files.count;
        const char *identity = file_identity(job->arena, *path);
        bool was_seen = identity && names_find(&walker.seen, word_of(identity)) != NOT_FOUND;
        if (**path)
            walk(&walker, *path, true);
        if (search->paths.count > 1 && walker.files.count == seen && !is_excluded(&walker, *path) &&
            !was_seen)
            job_warn(job, "nothing-found", NULL, "there is nothing to check in '%s'", *path);
    }
    struct survey *surveys = NEW_ARRAY(job->arena, struct survey, walker.files.count);
    for (int i = 0; i < walker.files.count && !job_is_cancelled(job); i++)
        surveys[i] =
            survey_file(job, walker.files.items[i], walker.files.count == 1, options, &included);
    item_vector items =
        list_items(&(struct librarian){.job = job, .search = search, .options = options}, surveys,
                   walker.files.count, &included);
    name_passed_over(job, &walker.passed_over, &included);
    if (!items.count) {
        job_error(job, "nothing-found", NULL, "found no deck and no model library to check");
        job_hint(job,
                 "in folders, these extensions count: " DECK_EXTENSIONS " " LIBRARY_EXTENSIONS);
    }
    return items;
}
