/* Reading bytes, within the size limit, compressed or not. */
#include "deck/file.h"

#include "deck/deck.h"

#include <bzlib.h>
#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum { CHUNK = 1 << 16, TRUSTED_RATIO = 20 };

static bool read_descriptor(struct text *out, struct job *job, int descriptor, size_t expected,
                            const char *path, const char *at) {
    will_write(text_reserve(out, expected + 1), expected);
    for (size_t wanted = expected + 1;; wanted = out->capacity > out->size + 1 ? 1 : CHUNK) {
        char *end = text_reserve(out, wanted);
        ssize_t got = read(descriptor, end, out->capacity - out->size - 1);
        if (got == 0)
            return true;
        if (got < 0 && errno != EINTR)
            return job_error(job, "file", at, "cannot read %s: %s", path, strerror(errno));
        out->size += got > 0 ? (size_t)got : 0;
        if (!job_within(job, LIMIT_FILE_SIZE, (double)out->size, at))
            return false;
    }
}

/* One interface to both decompressors. Each call fills up to CHUNK bytes. */
struct unpacker {
    bool is_gzip, is_open;
    z_stream gzip;
    bz_stream bzip;
    struct bytes rest;
};

static void close_stream(void *resource) {
    struct unpacker *unpacker = resource;
    if (unpacker->is_open && unpacker->is_gzip)
        inflateEnd(&unpacker->gzip);
    else if (unpacker->is_open)
        BZ2_bzDecompressEnd(&unpacker->bzip);
    unpacker->is_open = false;
}

/* The count of bytes made, or -1 if the data are damaged. */
static long unpack_chunk(struct unpacker *unpacker, char *out) {
    z_stream *gzip = &unpacker->gzip;
    bz_stream *bzip = &unpacker->bzip;
    enum { WITH_GZIP_HEADER = 16 };
    if (!unpacker->is_open && (unpacker->is_gzip ? inflateInit2(gzip, MAX_WBITS + WITH_GZIP_HEADER)
                                                 : BZ2_bzDecompressInit(bzip, 0, 0)) != 0)
        return -1;
    unpacker->is_open = true;
    gzip->next_in = (Bytef *)(bzip->next_in = unpacker->rest.data);
    gzip->avail_in = bzip->avail_in = (unsigned)unpacker->rest.size;
    gzip->next_out = (Bytef *)(bzip->next_out = out);
    gzip->avail_out = bzip->avail_out = CHUNK;
    int status = unpacker->is_gzip ? inflate(gzip, Z_NO_FLUSH) : BZ2_bzDecompress(bzip);
    size_t left = unpacker->is_gzip ? gzip->avail_in : bzip->avail_in;
    long made = CHUNK - (long)(unpacker->is_gzip ? gzip->avail_out : bzip->avail_out);
    unpacker->rest = (struct bytes){unpacker->rest.data + unpacker->rest.size - left, left};
    if (status == (unpacker->is_gzip ? Z_STREAM_END : BZ_STREAM_END))
        close_stream(unpacker);
    else if (status != 0 || (!made && !left))
        return -1;
    return made;
}

/* Data that grow beyond belief are only counted at first, so that a bomb costs no memory. */
static bool unpack(struct text *out, struct job *job, struct bytes packed, const char *path,
                   const char *at) {
    size_t trusted = packed.size * TRUSTED_RATIO + CHUNK;
    for (;;) {
        struct unpacker *unpacker = NEW(out->arena, struct unpacker);
        *unpacker = (struct unpacker){.is_gzip = packed.data[0] != 'B', .rest = packed};
        arena_defer(out->arena, close_stream, unpacker);
        size_t total = 0;
        while (unpacker->rest.size || unpacker->is_open) {
            long made = unpack_chunk(unpacker, text_reserve(out, CHUNK));
            if (made < 0)
                return job_error(job, "file", at, "%s is a damaged or truncated %s file", path,
                                 unpacker->is_gzip ? "gzip" : "bzip2");
            total += (size_t)made;
            out->size = total <= trusted ? total : 0;
            if (!job_within(job, LIMIT_FILE_SIZE, (double)total, at))
                return false;
        }
        if (total <= trusted)
            return true;
        trusted = total;
    }
}

static bool is_packed(struct bytes bytes) {
    return bytes.size >= 10 && (memcmp(bytes.data, "\x1f\x8b", 2) == 0 ||
                                (memcmp(bytes.data, "BZh", 3) == 0 && is_digit(bytes.data[3])));
}

static bool read_path(struct text *out, struct job *job, const char *path, const char *at) {
    if (!at && same_string(path, "-"))
        return read_descriptor(out, job, STDIN_FILENO, 0, "standard input", at);
    struct stat status;
    if (stat(path, &status) != 0)
        return job_error(job, "file", at, "cannot read %s: %s", path, strerror(errno));
    if (!S_ISREG(status.st_mode) && (at || !S_ISFIFO(status.st_mode)))
        return job_error(job, "file", at, "cannot read %s: it is %s, not a regular file", path,
                         S_ISDIR(status.st_mode)    ? "a folder"
                         : S_ISFIFO(status.st_mode) ? "a pipe"
                                                    : "a device or socket");
    if (!job_within(job, LIMIT_FILE_SIZE, (double)status.st_size, at))
        return false;
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return job_error(job, "file", at, "cannot read %s: %s", path, strerror(errno));
    bool ok = read_descriptor(out, job, descriptor, (size_t)status.st_size, path, at);
    close(descriptor);
    return ok;
}

static bool take_unpacked(struct bytes *out, struct job *job, struct text text, const char *path,
                          const char *at) {
    struct bytes raw = {text.bytes, text.size};
    if (is_packed(raw)) {
        text = text_in(text.arena);
        if (!unpack(&text, job, raw, path, at))
            return false;
    }
    text_truncate(&text, text.size);
    *out = (struct bytes){text.bytes, text.size};
    return true;
}

bool file_read(struct bytes *out, struct job *job, struct arena *arena, const char *path,
               const char *at) {
    struct text text = text_in(arena);
    if (!read_path(&text, job, path, at))
        return false;
    ledger_note(job->ledger, path);
    return take_unpacked(out, job, text, path, at);
}

bool input_read(struct bytes *out, struct job *job, const char *path,
                const struct deck_options *options) {
    EACH(file, options->memory_files) {
        if (!same_string(file->name, path))
            continue;
        struct text text = text_in(job->arena);
        text_add_word(&text, file->bytes);
        return job_within(job, LIMIT_FILE_SIZE, (double)text.size, NULL) &&
               take_unpacked(out, job, text, path, NULL);
    }
    return file_read(out, job, job->arena, path, NULL);
}
