#include "check/pool.h"

#include "base/output.h"
#include "base/process.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { IDLE = -1 };

struct member {
    pid_t pid;
    int socket, task;
    double deadline;
};

struct result {
    struct arena *arena; /* NULL until it has come */
    struct word bytes;
    const char *failure;
};

struct foreman {
    struct job *job;
    const struct pool *pool;
    struct member *members;
    struct result *results;
    int next_task, finished, delivered;
};

struct child {
    const struct pool *pool;
    struct arena *arena;
    int socket;
};

static void serve(void *context) {
    const struct child *child = context;
    void *state = NULL;
    for (int task; read_all(child->socket, &task, sizeof task);) {
        struct arena *scratch = arena_child(child->arena);
        struct text result = text_in(scratch);
        text_append(&result, &(size_t){0}, sizeof(size_t));
        child->pool->work(child->pool->context, child->arena, &state, task, &result);
        memcpy(result.bytes, &(size_t){result.size - sizeof(size_t)}, sizeof(size_t));
        if (!write_all(child->socket, result.bytes, result.size))
            break;
        arena_destroy(scratch);
    }
}

static _Noreturn void be_child(struct foreman *foreman, int socket, pid_t parent) {
    die_with_parent(parent);
    forget_signal_handlers();
    keep_only_descriptors((int *const[]){&socket}, 1);
    forgo_openmp_threads();
    struct child child = {foreman->pool, arena_child(foreman->job->arena), socket};
    bool has_memory = arena_guard(child.arena, serve, &child);
    arena_destroy(child.arena);
    _exit(has_memory ? 0 : ENOMEM);
}

/* Returns its wait status. */
static int dismiss(struct member *member, bool kills) {
    int status = 0;
    if (member->pid <= 0)
        return status;
    /* A child of another thread may hold a copy, so closing alone would not tell it to end. */
    shutdown(member->socket, SHUT_RDWR);
    close(member->socket);
    if (kills)
        kill(member->pid, SIGKILL);
    while (waitpid(member->pid, &status, 0) < 0 && errno == EINTR)
        continue;
    *member = (struct member){.socket = -1, .task = IDLE};
    return status;
}

static void dismiss_all(void *resource) {
    struct foreman *foreman = resource;
    for (int i = 0; i < foreman->pool->processes; i++)
        dismiss(&foreman->members[i], foreman->members[i].task != IDLE);
}

static void hire(struct foreman *foreman, struct member *member) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return;
    member->socket = ends[0];
    pid_t parent = getpid();
    if ((member->pid = fork()) == 0)
        be_child(foreman, ends[1], parent);
    close(ends[1]);
    if (member->pid < 0) {
        close(ends[0]);
        member->socket = -1;
    }
}

static void record_failure(struct foreman *foreman, int task, const char *failure) {
    foreman->results[task] = (struct result){arena_child(foreman->job->arena), {"", 0}, failure};
    foreman->finished++;
}

static void assign(struct foreman *foreman, struct member *member) {
    while (member->task == IDLE && foreman->next_task < foreman->pool->task_count) {
        int task = foreman->next_task++;
        if (member->pid <= 0)
            hire(foreman, member);
        if (member->pid > 0 && write_all(member->socket, &task, sizeof task)) {
            member->task = task;
            member->deadline = clock_seconds() + foreman->pool->patience;
        } else {
            dismiss(member, true);
            record_failure(foreman, task, "no process could be started for it");
        }
    }
}

static void collect(struct foreman *foreman, struct member *member) {
    struct arena *arena = arena_child(foreman->job->arena);
    int task = member->task;
    size_t size;
    char *bytes = read_all(member->socket, &size, sizeof size) && size < INT_MAX
                      ? arena_alloc(arena, size + 1, 1)
                      : NULL;
    if (bytes && read_all(member->socket, bytes, size)) {
        foreman->results[task] = (struct result){arena, {bytes, (int)size}, NULL};
        foreman->finished++;
        member->task = IDLE;
        return;
    }
    int status = dismiss(member, true);
    record_failure(foreman, task,
                   WIFSIGNALED(status)
                       ? format_string(foreman->job->arena, "its process ended (%s)",
                                       strsignal(WTERMSIG(status)))
                       : "it ran out of memory");
}

static void wait_for_members(struct foreman *foreman, struct pollfd *sockets) {
    enum { LOOK_EVERY_MS = 200 };
    int count = foreman->pool->processes;
    for (int i = 0; i < count; i++)
        sockets[i] = (struct pollfd){
            foreman->members[i].task == IDLE ? -1 : foreman->members[i].socket, POLLIN, 0};
    poll(sockets, (nfds_t)count, LOOK_EVERY_MS);
    for (int i = 0; i < count; i++) {
        struct member *member = &foreman->members[i];
        if (sockets[i].revents) {
            collect(foreman, member);
        } else if (member->task != IDLE && foreman->pool->patience > 0 &&
                   clock_seconds() > member->deadline) {
            record_failure(foreman, member->task, POOL_TIMED_OUT);
            dismiss(member, true);
        }
    }
}

void pool_run(struct job *job, const struct pool *pool) {
    struct arena *arena = arena_child(job->arena);
    struct foreman *foreman = NEW(arena, struct foreman);
    struct pollfd *sockets = NEW_ARRAY(arena, struct pollfd, pool->processes);
    *foreman = (struct foreman){job,
                                memcpy(NEW(arena, struct pool), pool, sizeof *pool),
                                NEW_ARRAY(arena, struct member, pool->processes),
                                NEW_ARRAY(arena, struct result, pool->task_count),
                                0,
                                0,
                                0};
    for (int i = 0; i < pool->processes; i++)
        foreman->members[i] = (struct member){.socket = -1, .task = IDLE};
    arena_defer(arena, dismiss_all, foreman);
    while (foreman->delivered < pool->task_count && !job_is_cancelled(job)) {
        for (int i = 0; i < pool->processes; i++)
            assign(foreman, &foreman->members[i]);
        for (struct result *next; foreman->delivered < pool->task_count &&
                                  (next = &foreman->results[foreman->delivered])->arena;
             foreman->delivered++) {
            pool->finish(pool->context, foreman->delivered, next->bytes, next->failure);
            arena_destroy(next->arena);
        }
        job_progress(job, "checking", (double)foreman->finished / pool->task_count);
        if (foreman->finished < pool->task_count)
            wait_for_members(foreman, sockets);
    }
    arena_destroy(arena);
}
