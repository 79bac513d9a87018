#include "base/process.h"

#include "base/arena.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>
#ifdef HAVE_SYS_PRCTL_H
#include <sys/prctl.h>
#endif

static void close_from(int first) {
#ifdef HAVE_CLOSEFROM
    closefrom(first);
#else
    enum { MOST_TRIED = 1 << 16 };
#ifdef SYS_close_range
    if (syscall(SYS_close_range, first, ~0U, 0) == 0)
        return;
#endif
    long limit = sysconf(_SC_OPEN_MAX);
    for (int descriptor = first;
         descriptor < (limit < 0 || limit > MOST_TRIED ? MOST_TRIED : limit); descriptor++)
        close(descriptor);
#endif
}

void keep_only_descriptors(int *const *own, int count) {
    enum { FIRST_OWN = 3 };
    for (int i = 0; i < count; i++)
        *own[i] = fcntl(*own[i], F_DUPFD, FIRST_OWN + count);
    for (int i = 0; i < count; i++)
        *own[i] = dup2(*own[i], FIRST_OWN + i);
    close_from(FIRST_OWN + count);
}

void forgo_openmp_threads(void) {
    static const char *const runtimes[] = {"libgomp.so.1", "libomp.so", "libomp.so.5"};
    for (int i = 0; i < COUNT_OF(runtimes); i++) {
        void *runtime = dlopen(runtimes[i], RTLD_LAZY | RTLD_NOLOAD),
             *found = runtime ? dlsym(runtime, "omp_set_max_active_levels") : NULL;
        void (*set_levels)(int);
        memcpy((void *)&set_levels, (void *)&found, sizeof found);
        if (found)
            set_levels(0);
    }
}

void forget_signal_handlers(void) {
    static const int asynchronous[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGALRM, SIGTERM,
                                       SIGCHLD, SIGUSR1, SIGUSR2, SIGWINCH};
    for (int i = 0; i < COUNT_OF(asynchronous); i++)
        if (signal(asynchronous[i], SIG_DFL) == SIG_IGN)
            (void)signal(asynchronous[i], SIG_IGN);
}

void die_with_parent(pid_t parent) {
#ifdef HAVE_SYS_PRCTL_H
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent)
        _exit(1);
}
