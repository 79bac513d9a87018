/* From a path to clean UTF-8 text, whatever the file was saved as. */
#ifndef SNA_DECK_FILE_H
#define SNA_DECK_FILE_H

#include "base/job.h"

struct bytes {
    char *data; /* terminated, beyond `size` */
    size_t size;
};

/* Reads a file, "-" for standard input, and undoes gzip or bzip2. `at` is the card that asks
 * for it, if any; such a file must be a regular one. */
bool file_read(struct bytes *out, struct job *job, struct arena *arena, const char *path,
               const char *at);

/* The same for a path that the caller gave, which may name one of the options' files in memory. */
struct deck_options;
bool input_read(struct bytes *out, struct job *job, const char *path,
                const struct deck_options *options);

/* To UTF-8 with line feeds, plain spaces, quotes and minus signs. False for what is no text. */
bool text_decode(struct bytes *bytes, struct job *job, struct arena *arena, const char *path,
                 const char *at);
/* False, with an error that says what it is, for a schematic or an encrypted library. */
bool text_is_netlist(struct bytes text, struct job *job, const char *path, const char *at);

/* Finds an included file from `folder`, forgiving backslashes, letter case and a
 * compression suffix. NULL if there is none, or, with an error, several. */
const char *path_resolve(struct job *job, const char *folder, struct word name);
/* After the last slash or backslash. */
struct word path_last_part(struct word path);
/* With the final slash; empty for a bare name. */
const char *path_folder(struct arena *arena, const char *path);
/* NULL if it doesn't exist. */
const char *path_canonical(struct arena *arena, const char *path);
bool path_is_inside(struct arena *arena, const char *path, const char *folder);
/* In lower case, without the dot and without .gz or .bz2. */
struct word path_extension(struct arena *arena, const char *path);

#endif
