/* Inside the worker process, where libngspice lives. Nothing here returns to the caller's code. */
#include "reference/protocol.h"

#include "base/output.h"
#include "base/process.h"
#include "reference/step_guide.h"
#include "writer/commands.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <locale.h>
#include <math.h>
#include <ngspice/sharedspice.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum { BUFFERED_VALUES = 8192, MOST_MESSAGE_BYTES = 1 << 20 };

struct session {
    struct channels channels;
    __typeof__(&ngSpice_Circ) load;
    __typeof__(&ngSpice_Command) command;
    __typeof__(&ngSpice_Init_Sync) synchronise;
    struct step_guide guide;
    size_t guide_place, steps;
    struct greeting greeting;
    bool is_introducing, is_running, has_header;
    int plots_to_pass; /* -1 during the one that is wanted */
    bool has_complained;
    size_t message_bytes, buffered, width;
    double buffer[BUFFERED_VALUES];
};

static void say(struct session *session, const char *line) {
    session->message_bytes += strlen(line);
    if (session->message_bytes < MOST_MESSAGE_BYTES &&
        write_all(session->channels.messages, line, strlen(line)))
        write_all(session->channels.messages, "\n", 1);
}

static int on_text(char *line, int id, void *context) {
    struct session *session = context;
    const char *version = strstr(line, "ngspice-");
    (void)id;
    /* Where `alter` finds no new bin, the size is still changed. */
    session->has_complained |= strstr(line, "Error") && !strstr(line, "no model available for w=");
    if (session->is_running &&
        (strncmp(line, "stderr ", 7) == 0 || strstr(line, "rror") || strstr(line, "arning")))
        say(session, strncmp(line, "std", 3) == 0 ? line + 7 : line);
    if (session->is_introducing && version && !session->greeting.version[0])
        (void)snprintf(session->greeting.version, VERSION_SIZE, "%.*s", (int)strcspn(version, " "),
                       version);
    session->greeting.has_klu |= session->is_introducing && strstr(line, "KLU");
    return 0;
}

static void flush_values(struct session *session) {
    if (!write_all(session->channels.results, session->buffer, session->buffered * sizeof(double)))
        _exit(EXIT_CANNOT_WRITE);
    session->buffered = 0;
}

static int on_exit_request(int status, NG_BOOL unload, NG_BOOL quit, int id, void *context) {
    (void)status, (void)unload, (void)quit, (void)id, (void)context;
    _exit(EXIT_BY_NGSPICE);
}

static int on_new_plot(pvecinfoall plot, int id, void *context) {
    struct session *session = context;
    (void)plot, (void)id;
    session->plots_to_pass--;
    return 0; /* without this callback ngspice sends no data */
}

static void write_header(struct session *session, pvecvaluesall point) {
    struct results_header header = {(size_t)point->veccount, 0, 1};
    for (int i = 0; i < point->veccount; i++) {
        header.names_size += strlen(point->vecsa[i]->name) + 1;
        header.width = point->vecsa[i]->is_complex ? 2 : header.width;
    }
    header.names_size += sizeof(double) - header.names_size % sizeof(double);
    char *block = calloc(1, sizeof header + header.names_size), *next = block;
    if (!block)
        _exit(EXIT_CANNOT_WRITE);
    next = mempcpy(next, &header, sizeof header);
    for (int i = 0; i < point->veccount; i++)
        next = stpcpy(next, point->vecsa[i]->name) + 1;
    if (!write_all(session->channels.results, block, sizeof header + header.names_size))
        _exit(EXIT_CANNOT_WRITE);
    free(block);
    session->width = header.width;
    session->has_header = true;
}

static int on_point(pvecvaluesall point, int count, int id, void *context) {
    struct session *session = context;
    (void)count, (void)id;
    if (session->plots_to_pass != -1)
        return 0;
    if (!session->has_header)
        write_header(session, point);
    for (int i = 0; i < point->veccount; i++) {
        if (session->buffered + 2 > BUFFERED_VALUES)
            flush_values(session);
        session->buffer[session->buffered++] = point->vecsa[i]->creal;
        if (session->width == 2)
            session->buffer[session->buffered++] =
                point->vecsa[i]->is_complex ? point->vecsa[i]->cimag : 0;
    }
    return 0;
}

/* ngspice asks before each step, and again after it, when the answer says whether to repeat it. */
static int on_step(double time, double *step, double last_step, int is_refused, int id, int place,
                   void *context) {
    enum { BEFORE_STEP };
    struct session *session = context;
    (void)last_step, (void)id;
    if (place != BEFORE_STEP)
        return is_refused;
    if (++session->steps > session->guide.most_steps)
        _exit(EXIT_STALLED);
    double most =
        session->guide.count ? guided_step(&session->guide, &session->guide_place, time) : INFINITY;
    /* The step may end on a corner, and what is left of it must not be a sliver. */
    if (*step > most)
        *step = fmin(most, *step / 2);
    return 0;
}

static void follow_guide(struct session *session, const struct order *order) {
    size_t size = order->guide_count * sizeof(struct step_limit);
    struct step_limit *limits = malloc(size + 1);
    int id = 0;
    if (!limits || !read_all(session->channels.deck, limits, size))
        _exit(EXIT_CANNOT_WRITE);
    session->guide = (struct step_guide){limits, order->guide_count, order->most_steps};
    session->synchronise(NULL, NULL, on_step, &id, session);
}

static void set_limits(const struct order *order) {
    struct rlimit none = {0, 0}, memory = {(rlim_t)order->memory, (rlim_t)order->memory};
    setrlimit(RLIMIT_CORE, &none);
#ifndef __SANITIZE_ADDRESS__ /* which reserves terabytes */
    setrlimit(RLIMIT_AS, &memory);
#endif
    setrlimit(RLIMIT_FSIZE, &memory);
    double seconds = order->seconds > 0 ? fmin(fmax(order->seconds, 1e-3), 1e8) : 0;
    struct itimerval timer = {
        .it_value = {(time_t)seconds, (suseconds_t)(1e6 * (seconds - floor(seconds)))}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

/* A script's changes. False if one fails, since the circuit is then not the author's. */
static bool give_commands(struct session *session, char **commands) {
    for (; *commands; commands++) {
        bool is_reset = same_string(*commands, "reset");
        session->has_complained = false;
        if (!is_harmless_command(word_of(*commands)) || session->command(*commands) != 0 ||
            (session->has_complained && !is_reset))
            return false;
    }
    return true;
}

static _Noreturn void run_deck(struct session *session, const struct order *order, pid_t worker) {
    die_with_parent(worker);
    set_limits(order);
    size_t count = 0;
    char *text = calloc(1, order->deck_size + 1);
    if (!text || lseek(session->channels.deck, 0, SEEK_SET) != 0 ||
        !read_all(session->channels.deck, text, order->deck_size))
        _exit(EXIT_CANNOT_WRITE);
    if (order->most_steps && session->synchronise)
        follow_guide(session, order);
    for (const char *c = text; (c = strchr(c, '\n')); c++)
        count++;
    char **lines = (char **)calloc(count + 3, sizeof(char *)), run[] = "run";
    if (!lines)
        _exit(EXIT_CANNOT_WRITE);
    char **commands = NULL;
    count = 0;
    for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
        lines[count++] = line;
        if (!commands && same_string(line, ".end"))
            commands = &lines[++count];
    }
    if (order->folder[0] && chdir(order->folder) != 0)
        _exit(EXIT_CANNOT_WRITE);
    session->is_running = true;
    session->plots_to_pass = order->plot;
    if (session->load(lines) == 0 && (!commands || give_commands(session, commands)))
        session->command(run);
    flush_values(session);
    _exit(0);
}

/* ngspice runs .spiceinit from the current folder, and only if there is none from the home folder.
 * So it starts in a folder with an empty one, which is then removed: no file can be made there. */
static bool initialise_in_private(struct session *session, __typeof__(&ngSpice_Init) init) {
    const char *temporary = getenv("TMPDIR");
    char folder[PATH_MAX];
    (void)snprintf(folder, sizeof folder, "%s/supernodal-XXXXXX",
                   temporary && *temporary == '/' ? temporary : "/tmp");
    if (!mkdtemp(folder) &&
        !mkdtemp(memcpy(folder, "/tmp/supernodal-XXXXXX", sizeof "/tmp/supernodal-XXXXXX")))
        return false;
    int empty = chdir(folder) == 0 ? open(".spiceinit", O_CREAT | O_WRONLY, 0600) : -1;
    if (empty >= 0) {
        close(empty);
        setenv("HOME", folder, 1);
        unsetenv("SPICE_USERINIT_DIR");
        init(on_text, NULL, on_exit_request, on_point, on_new_plot, NULL, session);
        unlink(".spiceinit");
    }
    rmdir(folder);
    return empty >= 0;
}

static void find_function(void *out, void *handle, const char *name) {
    void *function = dlsym(handle, name);
    memcpy(out, (void *)&function, sizeof function);
}

/* NULL, or what went wrong. */
static const char *load_library(struct session *session, const char *library) {
    __typeof__(&ngSpice_Init) init = NULL;
    /* Without the last two it asks the system for its time and its memory at every point. */
    char version[] = "version", no_progress[] = "set norefvalue", no_check[] = "set no_mem_check";
    void *handle = dlopen(library ? library : "libngspice.so.0", RTLD_LAZY | RTLD_GLOBAL);
    if (!handle)
        return dlerror();
    find_function((void *)&init, handle, "ngSpice_Init");
    find_function((void *)&session->load, handle, "ngSpice_Circ");
    find_function((void *)&session->command, handle, "ngSpice_Command");
    find_function((void *)&session->synchronise, handle, "ngSpice_Init_Sync");
    if (!init || !session->load || !session->command)
        return "the library lacks the functions of libngspice";
    if (!initialise_in_private(session, init))
        return "no private folder could be made for it to start in";
    session->is_introducing =
        true; /* what it said while it started may name any version's folder */
    session->command(version);
    session->is_introducing = false;
    session->command(no_progress);
    session->command(no_check);
    forgo_openmp_threads();
    return NULL;
}

static void close_inherited(struct channels *channels) {
    int *const own[] = {&channels->socket, &channels->deck, &channels->results,
                        &channels->messages};
    keep_only_descriptors(own, COUNT_OF(own));
    int nothing = open("/dev/null", O_RDWR);
    for (int standard = 0; standard <= STDERR_FILENO && nothing >= 0; standard++)
        dup2(nothing, standard);
}

static void reset_signals(void) {
    static const int handled[] = {SIGALRM, SIGCHLD, SIGSEGV, SIGABRT, SIGFPE, SIGBUS,
                                  SIGTERM, SIGINT,  SIGHUP,  SIGPIPE, SIGXFSZ};
    sigset_t none;
    for (int i = 0; i < COUNT_OF(handled); i++)
        (void)signal(handled[i], SIG_DFL);
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
}

void serve_reference(struct channels channels, const char *library) {
    struct session *session = calloc(1, sizeof *session);
    if (!session)
        _exit(EXIT_CANNOT_WRITE);
    pid_t caller = getppid(), worker = getpid(); /* a caller that is gone hears no greeting */
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL); /* until the private folder is gone */
    close_inherited(&channels);
    session->channels = channels;
    uselocale(LC_GLOBAL_LOCALE);
    setenv("LC_ALL", "C", 1);
    (void)setlocale(LC_ALL, "C");
    const char *problem = load_library(session, library);
    reset_signals();
    die_with_parent(caller);
    bool is_heard = write_all(channels.socket, &session->greeting, sizeof session->greeting);
    for (struct order order; is_heard && read_all(channels.socket, &order, sizeof order);) {
        int wait_status;
        pid_t child = problem ? -1 : fork();
        if (child == 0)
            run_deck(session, &order, worker);
        if (child < 0 || waitpid(child, &wait_status, 0) != child) {
            wait_status = ENDED_WITHOUT_LIBRARY;
            session->message_bytes = 0;
            say(session, problem ? problem : "no process could be started for it");
        }
        is_heard = write_all(channels.socket, &wait_status, sizeof wait_status);
    }
    _exit(0);
}
