#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { DRAIN_FROM = 1 << 16 };

bool write_all(int descriptor, const void *bytes, size_t size) {
    sigset_t pipe_signal, before;
    sigemptyset(&pipe_signal);
    sigaddset(&pipe_signal, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &pipe_signal, &before);
    int error = 0;
    for (const char *next = bytes; size && !error;) {
        ssize_t written = write(descriptor, next, size);
        if (written >= 0)
            next += written, size -= (size_t)written;
        else if (errno != EINTR)
            error = errno;
    }
    if (error == EPIPE)
        sigtimedwait(&pipe_signal, NULL, &(struct timespec){0});
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = error;
    return !error;
}

bool read_all(int descriptor, void *bytes, size_t size) {
    for (char *next = bytes; size;) {
        ssize_t got = read(descriptor, next, size);
        if (got > 0)
            next += got, size -= (size_t)got;
        else if (got == 0 || errno != EINTR)
            return false;
    }
    return true;
}

int anonymous_file(void) {
#ifdef HAVE_MEMFD_CREATE
    return memfd_create("supernodal", MFD_CLOEXEC);
#else
    char path[] = "/tmp/supernodal-XXXXXX";
    int descriptor = mkstemp(path);
    if (descriptor >= 0)
        unlink(path);
    return descriptor;
#endif
}

static void discard(void *resource) {
    struct output *output = resource;
    if (output->descriptor >= 0)
        close(output->descriptor);
    if (output->temporary_path)
        unlink(output->temporary_path);
}

static const char *temporary_name(struct output *output, int attempt) {
    return format_string(output->text.arena, "%s.%ld-%d.part", output->final_path, (long)getpid(),
                         attempt);
}

enum { NAME_ATTEMPTS = 100 };

/* Where the system allows it the file has no name until it is complete, so that
 * not even a kill leaves a part of it behind. */
static int open_temporary(struct output *output) {
#ifdef O_TMPFILE
    const char *path = output->final_path, *slash = strrchr(path, '/');
    const char *folder = slash ? word_copy(output->text.arena, word_between(path, slash + 1)) : ".";
    if (access("/proc/self/fd", X_OK) == 0) {
        int nameless = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
        if (nameless >= 0)
            return nameless;
    }
#endif
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        const char *name = temporary_name(output, attempt);
        int named = open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
        if (named >= 0)
            output->temporary_path = name;
        if (named >= 0 || errno != EEXIST)
            return named;
    }
    return -1;
}

static bool give_temporary_name(struct output *output) {
    const char *handle = format_string(output->text.arena, "/proc/self/fd/%d", output->descriptor);
    for (int attempt = 0; !output->temporary_path && attempt < NAME_ATTEMPTS; attempt++) {
        const char *name = temporary_name(output, attempt);
        if (linkat(AT_FDCWD, handle, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0)
            output->temporary_path = name;
        else if (errno != EEXIST)
            break;
    }
    return output->temporary_path != NULL;
}

static bool report_failure(struct job *job, const struct output *output, int error) {
    return job_error(job, "write", NULL, "cannot write %s: %s",
                     same_string(output->path, "-") ? "to standard output" : output->path,
                     strerror(error));
}

struct output *output_open(struct job *job, const char *path) {
    struct output *output = NEW(job->arena, struct output);
    *output = (struct output){.text = text_in(job->arena), .path = path, .descriptor = -1};
    arena_defer(job->arena, discard, output);
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (same_string(path, "-") || same_string(path, "/dev/stdout")) {
        output->descriptor = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3);
    } else if (exists && !S_ISREG(status.st_mode)) {
        output->descriptor = open(path, O_WRONLY | O_CLOEXEC);
    } else {
        char resolved[PATH_MAX]; /* replace what a link points to, not the link */
        output->final_path =
            exists && realpath(path, resolved) ? arena_copy_string(job->arena, resolved) : path;
        output->descriptor = open_temporary(output);
        if (exists && output->descriptor >= 0)
            fchmod(output->descriptor, status.st_mode & 0777);
    }
    if (output->descriptor >= 0)
        return output;
    report_failure(job, output, errno);
    return NULL;
}

static void flush(struct output *output, const struct text *text) {
    if (!output->error && !write_all(output->descriptor, text->bytes, text->size))
        output->error = errno;
    output->written += text->size;
}

bool output_drain(struct output *output) {
    if (output->text.size >= DRAIN_FROM) {
        flush(output, &output->text);
        text_truncate(&output->text, 0);
    }
    return !output->error;
}

void output_overwrite(struct output *output, size_t offset, const struct text *text) {
    flush(output, &output->text);
    text_truncate(&output->text, 0);
    if (!output->error &&
        pwrite(output->descriptor, text->bytes, text->size, (off_t)offset) != (ssize_t)text->size)
        output->error = errno ? errno : EIO;
}

bool output_commit(struct job *job, struct output *output) {
    flush(output, &output->text);
    if (!output->error && output->final_path && !give_temporary_name(output))
        output->error = errno;
    if (close(output->descriptor) != 0 && !output->error)
        output->error = errno;
    output->descriptor = -1;
    if (!output->error && output->final_path) {
        if (rename(output->temporary_path, output->final_path) == 0)
            output->temporary_path = NULL;
        else
            output->error = errno;
    }
    return !output->error || report_failure(job, output, output->error);
}

bool output_whole(struct job *job, const char *path, const struct text *text) {
    struct output *output = output_open(job, path);
    if (output)
        flush(output, text);
    return output && output_commit(job, output);
}
