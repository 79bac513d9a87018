#include "reference/worker.h"

#include "base/output.h"
#include "reference/protocol.h"

#include <dirent.h>
#include <errno.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

struct worker_process {
    const char *library;
    struct channels channels;
    pid_t pid;
    double deadline; /* of the run, with a margin; 0 for none */
    const atomic_bool *is_cancelled;
    bool is_running, is_ready;
    int error;
    siginfo_t exit;
    struct greeting greeting; /* once it is ready */
    char folder[FOLDER_SIZE]; /* of the run, if it has one */
};

static void make_folder(struct worker_process *worker) {
    const char *parents[] = {getenv("TMPDIR"), "/tmp"};
    for (int i = 0; i < COUNT_OF(parents); i++)
        if (parents[i] && parents[i][0] == '/' &&
            snprintf(worker->folder, FOLDER_SIZE, "%s/supernodal-XXXXXX", parents[i]) <
                FOLDER_SIZE &&
            mkdtemp(worker->folder))
            return;
    worker->folder[0] = '\0';
}

static void remove_folder(struct worker_process *worker) {
    DIR *folder = worker->folder[0] ? opendir(worker->folder) : NULL;
    if (!folder)
        return;
    for (const struct dirent *entry; (entry = readdir(folder));)
        unlinkat(dirfd(folder), entry->d_name, 0);
    closedir(folder);
    rmdir(worker->folder);
    worker->folder[0] = '\0';
}

static void stop(void *resource) {
    struct worker_process *worker = resource;
    if (worker->pid <= 0)
        return;
    int *descriptors[] = {&worker->channels.socket, &worker->channels.deck,
                          &worker->channels.results, &worker->channels.messages};
    shutdown(worker->channels.socket, SHUT_RDWR);
    for (int i = 0; i < COUNT_OF(descriptors); i++)
        close(*descriptors[i]);
    /* While it starts up it holds SIGTERM back, so as to clear its folder away first. */
    enum { PATIENCE_MS = 1000 };
    kill(worker->pid, worker->is_ready ? SIGKILL : SIGTERM);
    for (int waited = 0;
         !worker->is_ready &&
         waitid(P_PID, (id_t)worker->pid, &worker->exit, WEXITED | WNOHANG | WNOWAIT) == 0 &&
         !worker->exit.si_pid && waited < PATIENCE_MS;
         waited++)
        poll(NULL, 0, 1);
    kill(worker->pid, SIGKILL);
    while (waitpid(worker->pid, NULL, 0) < 0 && errno == EINTR)
        continue;
    remove_folder(worker);
    *worker = (struct worker_process){.library = worker->library};
}

static void launch(struct worker_process *worker) {
    int ends[2] = {-1, -1};
    struct channels *channels = &worker->channels;
    *channels = (struct channels){-1, anonymous_file(), anonymous_file(), anonymous_file()};
    bool has_channels = channels->deck >= 0 && channels->results >= 0 && channels->messages >= 0 &&
                        socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0;
    worker->pid = has_channels ? fork() : -1;
    worker->error = errno;
    if (worker->pid == 0)
        serve_reference(
            (struct channels){ends[1], channels->deck, channels->results, channels->messages},
            worker->library);
    channels->socket = ends[0];
    int unused[] = {ends[1], ends[0], channels->deck, channels->results, channels->messages};
    for (int i = 0; i < (worker->pid < 0 ? COUNT_OF(unused) : 1); i++)
        if (unused[i] >= 0)
            close(unused[i]);
}

struct worker_process *worker_create(struct arena *arena, const char *library) {
    struct worker_process *worker = NEW(arena, struct worker_process);
    worker->library = arena_copy_string(arena, library);
    arena_defer(arena, stop, worker);
    launch(worker);
    return worker;
}

static bool empty(int descriptor) {
    return ftruncate(descriptor, 0) == 0 && lseek(descriptor, 0, SEEK_SET) == 0;
}

void worker_start(struct worker_process *worker, struct worker_order order) {
    const double margin = 2;
    worker_abandon(worker);
    if (worker->pid <= 0)
        launch(worker);
    const struct channels *channels = &worker->channels;
    struct order sent;
    memset(&sent, 0, sizeof sent);
    sent.deck_size = (size_t)order.deck.length;
    sent.plot = order.plot;
    sent.guide_count = order.guide.count, sent.most_steps = order.guide.most_steps;
    sent.seconds = order.seconds, sent.memory = order.memory;
    if (order.needs_folder && worker->pid > 0)
        make_folder(worker);
    memcpy(sent.folder, worker->folder, FOLDER_SIZE);
    worker->is_cancelled = order.is_cancelled;
    worker->deadline = order.seconds > 0 ? clock_seconds() + order.seconds + margin : 0;
    worker->is_running = worker->pid > 0 && empty(channels->deck) && empty(channels->results) &&
                         empty(channels->messages) &&
                         write_all(channels->deck, order.deck.text, sent.deck_size) &&
                         write_all(channels->deck, order.guide.limits,
                                   sent.guide_count * sizeof(struct step_limit)) &&
                         write_all(channels->socket, &sent, sizeof sent);
    if (worker->pid > 0)
        worker->error = errno;
}

static bool wait_for_words(const struct worker_process *worker, double deadline) {
    struct pollfd socket = {worker->channels.socket, POLLIN, 0};
    const double slice = 0.05; /* how soon a cancellation is seen */
    for (;;) {
        double left = deadline == 0 ? slice : deadline - clock_seconds();
        if (poll(&socket, 1, left <= 0 ? 0 : (int)(1000 * fmin(left, slice)) + 1) > 0)
            return true;
        if (left <= 0 || (worker->is_cancelled && *worker->is_cancelled))
            return false;
    }
}

/* False if it does not come by the deadline, or the worker has ended. */
static bool hear(const struct worker_process *worker, void *out, size_t size, double deadline) {
    return wait_for_words(worker, deadline) && read_all(worker->channels.socket, out, size);
}

static bool await_greeting(struct worker_process *worker, double deadline) {
    worker->is_ready =
        worker->is_ready ||
        (worker->pid > 0 && hear(worker, &worker->greeting, sizeof worker->greeting, deadline));
    return worker->is_ready;
}

static const char *version_name(const struct worker_process *worker, struct arena *arena) {
    return arena_copy_text(arena, worker->greeting.version,
                           strnlen(worker->greeting.version, VERSION_SIZE));
}

struct ngspice_version worker_version(struct worker_process *worker, struct arena *arena,
                                      double seconds) {
    if (!await_greeting(worker, seconds > 0 ? clock_seconds() + seconds : 0))
        stop(worker);
    struct ngspice_version version = ngspice_version_named(version_name(worker, arena));
    version.has_klu = worker->greeting.has_klu;
    return version;
}

static bool await_end_of_run(struct worker_process *worker, int *wait_status, double deadline) {
    bool has_ended = await_greeting(worker, deadline) &&
                     hear(worker, wait_status, sizeof *wait_status, deadline);
    if (!has_ended)
        stop(worker);
    remove_folder(worker);
    worker->is_running = false;
    return has_ended;
}

void worker_abandon(struct worker_process *worker) {
    const double worth_waiting = 0.02; /* a new worker costs about this */
    int wait_status;
    if (worker->is_running)
        await_end_of_run(worker, &wait_status, clock_seconds() + worth_waiting);
}

static const char *contents(struct arena *arena, int descriptor, size_t *size) {
    struct stat status;
    *size = fstat(descriptor, &status) == 0 ? (size_t)status.st_size : 0;
    char *bytes = arena_alloc(arena, *size + 1, 1);
    if (lseek(descriptor, 0, SEEK_SET) != 0 || !read_all(descriptor, bytes, *size) ||
        !empty(descriptor))
        *size = 0;
    return bytes;
}

static void read_results(struct reply *reply, struct arena *arena, int descriptor) {
    struct results_header header;
    size_t size;
    const char *bytes = contents(arena, descriptor, &size);
    if (size < sizeof header)
        return;
    memcpy(&header, bytes, sizeof header);
    size -= sizeof header;
    if (header.names_size > size || !header.vector_count ||
        header.vector_count > header.names_size || (header.width != 1 && header.width != 2))
        return;
    const char *name = bytes + sizeof header, *numbers = name + header.names_size;
    for (size_t i = 0; i < header.vector_count && name < numbers; i++, name += strlen(name) + 1)
        PUSH(arena, reply->names, name);
    reply->width = (int)header.width;
    reply->numbers = (const double *)(const void *)numbers;
    reply->rows =
        (size_t)reply->names.count == header.vector_count
            ? (size - header.names_size) / (header.vector_count * header.width * sizeof(double))
            : 0;
}

struct reply worker_finish(struct worker_process *worker, struct arena *arena) {
    struct reply reply = {
        .status = REPLY_NO_LIBRARY, .messages = strerror(worker->error), .version = ""};
    double deadline = worker->deadline;
    int wait_status;
    size_t size;
    if (!worker->is_running && worker->error != EPIPE)
        return reply;
    if (!await_end_of_run(worker, &wait_status, deadline))
        return (struct reply){.status = deadline != 0 && clock_seconds() >= deadline
                                            ? REPLY_TIMED_OUT
                                            : REPLY_CRASHED,
                              .messages = "it did not get through its start-up",
                              .version = ""};
    reply.messages = contents(arena, worker->channels.messages, &size);
    reply.version = version_name(worker, arena);
    if (wait_status == ENDED_WITHOUT_LIBRARY)
        return reply;
    reply.signal = WIFSIGNALED(wait_status) ? WTERMSIG(wait_status) : 0;
    reply.status = reply.signal == SIGALRM                    ? REPLY_TIMED_OUT
                   : reply.signal                             ? REPLY_CRASHED
                   : WEXITSTATUS(wait_status) == EXIT_STALLED ? REPLY_STALLED
                   : WEXITSTATUS(wait_status)                 ? REPLY_EXITED
                                                              : REPLY_DONE;
    if (reply.status == REPLY_DONE)
        read_results(&reply, arena, worker->channels.results);
    return reply;
}
