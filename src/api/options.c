/* Options by their names on the command line. */
#include "api/handles.h"

#include "reference/versions.h"

#include <locale.h>
#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

const char *sna_version(void) { return PACKAGE_VERSION; }

sna_status run_guarded(struct arena *arena, void (*work)(void *), void *context) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return SNA_OUT_OF_MEMORY;
    locale_t callers = uselocale(plain);
    bool has_memory = arena_guard(arena, work, context);
    uselocale(callers);
    freelocale(plain);
    return has_memory ? SNA_OK : SNA_OUT_OF_MEMORY;
}

static int core_count(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count > 1 ? (int)count : 1;
}

struct sna_options default_options(void) {
    const char *library = getenv("SUPERNODAL_NGSPICE");
    return (struct sna_options){.error = "",
                                .limits = default_limits(),
                                .tolerances = {NAN, NAN},
                                .timeout = NAN,
                                .jobs = core_count(),
                                .shard = 1,
                                .shard_count = 1,
                                .ngspice_library = library && *library ? library : NULL};
}

sna_status sna_options_new(sna_options **out) {
    if (!out)
        return SNA_BAD_ARGUMENT;
    struct arena *arena = arena_create();
    if (!arena || !(*out = malloc(sizeof **out))) {
        arena_destroy(arena);
        *out = NULL;
        return SNA_OUT_OF_MEMORY;
    }
    **out = default_options();
    (*out)->arena = arena;
    return SNA_OK;
}

void sna_options_free(sna_options *options) {
    if (options)
        arena_destroy(options->arena);
    free(options);
}

const char *sna_options_error(const sna_options *options) { return options->error; }

void sna_options_set_progress(sna_options *options, sna_progress_callback *callback,
                              void *context) {
    options->progress = callback;
    options->progress_context = context;
}

void sna_options_cancel(sna_options *options) { options->is_cancelled = true; }

struct memory_file_call {
    sna_options *options;
    struct memory_file file;
};

static void add_memory_file(void *context) {
    const struct memory_file_call *call = context;
    struct arena *arena = call->options->arena;
    struct memory_file copy = {arena_copy_string(arena, call->file.name),
                               {word_copy(arena, call->file.bytes), call->file.bytes.length}};
    EACH(file, call->options->deck.memory_files)
        if (same_string(file->name, copy.name)) {
            *file = copy;
            return;
        }
    PUSH(arena, call->options->deck.memory_files, copy);
}

sna_status sna_options_add_deck(sna_options *options, const char *name, const void *bytes,
                                size_t size) {
    struct memory_file_call call = {options, {name, {bytes, (int)size}}};
    return options && name && *name && bytes && size < INT_MAX
               ? run_guarded(options->arena, add_memory_file, &call)
               : SNA_BAD_ARGUMENT;
}

/* The setters return NULL, or what the option takes. */

static const char *set_number(double *out, struct arena *arena, struct word text, double least,
                              double most, const char *expected) {
    struct job quiet = job_in(arena, NULL);
    struct number number;
    struct word lowered = word_of(word_copy_lower(arena, text));
    if (!starts_like_number(lowered) ||
        number_read(&number, &(struct reading){.job = &quiet, .arena = arena, .dialect = LTSPICE},
                    lowered) != word_end(lowered) ||
        quiet.diagnostics.count || number.value < least || number.value > most)
        return expected;
    *out = number.value;
    return NULL;
}

static const char *set_count(int *out, struct arena *arena, struct word text, int most,
                             const char *expected) {
    double value = 0;
    if (set_number(&value, arena, text, 1, most, expected) || value != floor(value))
        return expected;
    *out = (int)value;
    return NULL;
}

static const char *set_shard(sna_options *options, struct word rest) {
    const char *expected = "I/N, where I goes from 1 to N";
    int shard, count;
    struct word first = word_take_until(&rest, '/');
    if (set_count(&count, options->arena, rest, INT_MAX / 2, expected) ||
        set_count(&shard, options->arena, first, count, expected))
        return expected;
    options->shard = shard;
    options->shard_count = count;
    return NULL;
}

static const char *set_limit(sna_options *options, struct word rest) {
    struct word name = word_take_until(&rest, '=');
    struct text names = text_in(options->arena);
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        if (word_is(name, limit_name(limit)))
            return set_number(&options->limits.most[limit], options->arena, rest, 1,
                              limit_ceiling(limit),
                              format_string(options->arena, "%s=N, with N from 1 to %g",
                                            limit_name(limit), limit_ceiling(limit)));
        text_printf(&names, "%s%s", limit ? ", " : "NAME=N, where NAME is one of ",
                    limit_name(limit));
    }
    return names.bytes;
}

static const char *add_define(sna_options *options, struct word rest) {
    struct word name = word_take_until(&rest, '=');
    bool is_name = name.length && !is_digit(name.text[0]);
    for (int i = 0; i < name.length; i++)
        is_name &= is_letter(name.text[i]) || is_digit(name.text[i]) || name.text[i] == '_';
    if (!is_name || !rest.length || strpbrk(rest.text, "\n\r"))
        return "NAME=VALUE";
    PUSH(options->arena, options->deck.defines,
         (struct define){word_copy(options->arena, name), rest.text});
    return NULL;
}

static const char *set_version(sna_options *options, struct word value) {
    const char *expected = "the number of a release, such as 46";
    if (set_count(&options->ngspice_version, options->arena, value, 999, expected))
        return expected;
    options->deck.version = ngspice_version_numbered(options->ngspice_version).rules;
    return NULL;
}

static const char *add_mapping(sna_options *options, struct word rest) {
    struct word heading = word_trim(word_take_until(&rest, '=')), output = word_trim(rest);
    if (!heading.length || !output.length)
        return "COLUMN=OUTPUT, such as CH1=v(out)";
    PUSH(options->arena, options->map, word_copy_lower(options->arena, heading));
    PUSH(options->arena, options->map, word_copy_lower(options->arena, output));
    return NULL;
}

static const char *add_extension(sna_options *options, struct word rest) {
    while (rest.length) {
        struct word extension = word_trim(word_take_until(&rest, ','));
        while (extension.length && strchr("*.", extension.text[0]))
            extension.text++, extension.length--;
        if (!extension.length)
            return "the end of a file's name, such as fam";
        PUSH(options->arena, options->extensions, word_copy_lower(options->arena, extension));
    }
    return NULL;
}

static const char *set_parsed(sna_options *options, struct word name, struct word value) {
    struct arena *arena = options->arena;
    if (word_is(name, "dialect")) {
        options->deck.has_dialect = !word_is(value, "auto");
        return !options->deck.has_dialect || dialect_named(&options->deck.dialect, value)
                   ? NULL
                   : "auto, ngspice, ltspice, pspice, hspice or xyce";
    }
    if (word_is(name, "to"))
        return word_in(value, "ngspice xyce ltspice pspice spice3") &&
                       dialect_named(&options->target, value)
                   ? NULL
                   : "ngspice, xyce, ltspice, pspice or spice3";
    if (word_is(name, "reltol"))
        return set_number(&options->tolerances.relative, arena, value, 0, 1,
                          "a number from 0 to 1");
    if (word_is(name, "abstol"))
        return set_number(&options->tolerances.absolute, arena, value, 0, 1e30,
                          "a number that is not negative");
    if (word_is(name, "accuracy"))
        return set_number(&options->accuracy, arena, value, 1e-8, 0.1, "a number from 1e-8 to 0.1");
    if (word_is(name, "timeout"))
        return set_number(&options->timeout, arena, value, 0, 1e9, "seconds, or 0 for no limit");
    if (word_is(name, "ngspice-version"))
        return set_version(options, value);
    if (word_is(name, "map"))
        return add_mapping(options, value);
    if (word_is(name, "extension"))
        return add_extension(options, value);
    if (word_is(name, "jobs"))
        return set_count(&options->jobs, arena, value, 1024, "a whole number from 1 to 1024");
    return word_is(name, "shard")   ? set_shard(options, value)
           : word_is(name, "limit") ? set_limit(options, value)
                                    : add_define(options, value);
}

struct setting_call {
    sna_options *options;
    const char *name, *value;
    sna_status status;
};

static void set_option(void *context) {
    struct setting_call *call = context;
    sna_options *options = call->options;
    const struct {
        const char *name;
        bool *flag;
        const char **text;
        string_vector *list;
    } simple[] = {{"strict", .flag = &options->is_strict},
                  {"exact", .flag = &options->is_exact},
                  {"devices", .flag = &options->lists_devices},
                  {"flatten", .flag = &options->flattens},
                  {"verify", .flag = &options->verifies},
                  {"waveforms", .flag = &options->keeps_waveforms},
                  {"against", .text = &options->against},
                  {"baseline", .text = &options->baseline},
                  {"output", .text = &options->reports[SNA_REPORT_XML]},
                  {"junit", .text = &options->reports[SNA_REPORT_JUNIT]},
                  {"html", .text = &options->reports[SNA_REPORT_HTML]},
                  {"format", .text = &options->format},
                  {"ngspice", .text = &options->ngspice_library},
                  {"local-refs", .text = &options->local_references},
                  {"solve", .text = &options->closed_form},
                  {"include", .list = &options->deck.include_folders},
                  {"confine", .list = &options->deck.allowed_folders},
                  {"exclude", .list = &options->excludes},
                  {"parts", .list = &options->side_files},
                  {"part", .list = &options->declarations}};
    const char *value = arena_copy_string(options->arena, call->value), *expected = NULL;
    int known = 0;
    while (known < COUNT_OF(simple) && !same_string(simple[known].name, call->name))
        known++;
    if (known == COUNT_OF(simple) &&
        !word_in(word_of(call->name), "dialect to reltol abstol accuracy timeout jobs shard limit "
                                      "define ngspice-version map extension")) {
        options->error = format_string(options->arena, "there is no option '%s'",
                                       printable(options->arena, call->name));
        return;
    }
    if (known < COUNT_OF(simple) && simple[known].flag)
        *simple[known].flag = !value, expected = value ? "no value" : NULL;
    else if (!value || !*value)
        expected = "a value";
    else if (known == COUNT_OF(simple))
        expected = set_parsed(options, word_of(call->name), word_of(value));
    else if (simple[known].text)
        *simple[known].text = value;
    else
        PUSH(options->arena, *simple[known].list, value);
    if (expected)
        options->error = format_string(options->arena, "--%s takes %s, not '%s'", call->name,
                                       expected, printable(options->arena, value ? value : ""));
    call->status = expected ? SNA_BAD_ARGUMENT : SNA_OK;
}

sna_status sna_options_set(sna_options *options, const char *name, const char *value) {
    struct setting_call call = {options, name, value, SNA_BAD_ARGUMENT};
    sna_status status =
        options && name ? run_guarded(options->arena, set_option, &call) : SNA_BAD_ARGUMENT;
    return status == SNA_OK ? call.status : status;
}
