#include "measure.h"

#include <err.h>
#include <fcntl.h>
#include <ftw.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MOST_RUNS = 30, TAIL_SIZE = 256 };

double seconds_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

/* The file's last bytes, without the white space at its end. */
static void read_tail(char tail[TAIL_SIZE], const char *path) {
    size_t length = 0;
    FILE *file = fopen(path, "rb");
    if (file) {
        (void)fseek(file, 1 - TAIL_SIZE, SEEK_END); /* a shorter file stays at its start */
        length = fread(tail, 1, TAIL_SIZE - 1, file);
        (void)fclose(file);
    }
    while (length > 0 && strchr(" \t\r\n", tail[length - 1]))
        length--;
    tail[length] = '\0';
}

double last_number(const char *path) {
    char tail[TAIL_SIZE], *end;
    read_tail(tail, path);
    const char *start = tail + strlen(tail);
    while (start > tail && !strchr(", \t\n", start[-1]))
        start--;
    double number = strtod(start, &end);
    return end == start || *end ? NAN : number;
}

static double logged_factor_seconds(void) {
    static const char lead[] = "of which ";
    char tail[TAIL_SIZE];
    read_tail(tail, COMMAND_LOG);
    const char *found = strstr(tail, lead);
    return found ? strtod(found + strlen(lead), NULL) : NAN;
}

static _Noreturn void become(const char *const *command, unsigned limit) {
    int log = open(COMMAND_LOG, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (log >= 0 && dup2(log, STDOUT_FILENO) >= 0 && dup2(log, STDERR_FILENO) >= 0) {
        alarm(limit); /* it outlives the exec */
        execvp(command[0], (char *const *)command);
    }
    warn("%s", command[0]);
    _exit(127);
}

static double seconds_in(struct timeval time) {
    return (double)time.tv_sec + 1e-6 * (double)time.tv_usec;
}

struct measurement measure_once(const char *const *command, unsigned limit, const char *output) {
    unlink(output);
    double start = seconds_now();
    pid_t child = fork();
    if (child == 0)
        become(command, limit);
    int status;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) != child)
        err(EXIT_FAILURE, "cannot run %s", command[0]);
    double wall = seconds_now() - start,
           seconds = getenv("BENCH_CPU_TIME")
                         ? seconds_in(usage.ru_utime) + seconds_in(usage.ru_stime)
                         : wall;
    return (struct measurement){.seconds = seconds,
                                .megabytes = (double)usage.ru_maxrss * 1024 / 1e6,
                                .factor_seconds = logged_factor_seconds() * (seconds / wall),
                                .status = WIFEXITED(status) ? WEXITSTATUS(status)
                                                            : 128 + WTERMSIG(status),
                                .timed_out = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM};
}

struct measurement measure_best(const char *const *command, unsigned limit, const char *output) {
    struct measurement best = measure_once(command, limit, output);
    double spent = best.seconds;
    for (int runs = 1; runs < MOST_RUNS && spent < (runs < 3 ? 5 : 0.5) && !best.timed_out;
         runs++) {
        struct measurement next = measure_once(command, limit, output);
        spent += next.seconds;
        if (next.status != best.status)
            errx(EXIT_FAILURE, "%s exited with %d, then %d", command[0], best.status, next.status);
        if (next.seconds < best.seconds)
            best = next;
    }
    return best;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

void remove_tree(const char *path) { nftw(path, remove_entry, 4, FTW_DEPTH | FTW_PHYS); }
