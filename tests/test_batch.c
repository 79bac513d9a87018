/* Many decks: their order, shards, time limits, and being interrupted. */
#include "support/support.h"

#include "base/process.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* A million periods. */
#define ENDLESS                                                                                    \
    "endless\nV1 a 0 sin(0 1 1meg)\nR1 a b 1k\nD1 b 0 d\nC1 b 0 1n\n.model d d\n.tran 1m 1\n"

static void write_library(void) {
    write_file("lib/a-slow.cir", "t\nV1 a 0 sin(0 1 1k)\nR1 a b 1k\nC1 b 0 1u\n.tran 10u 20m\n");
    write_file("lib/bad <&>.cir", "t\nV1 a 0 1\nR1\ta 0 {é\001}\n");
    write_file("lib/parts.lib",
               ".subckt one a b\nR1 a b 1\n.ends\n.subckt two a b\nC1 a b 1u\n.ends\n");
    for (int i = 1; i <= 5; i++)
        write_file(formatted("lib/d%d.cir", i),
                   formatted("t\nV1 a 0 %d\nR1 a 0 1\n*@expect v(a) 3\n", i));
}

static void assert_same_outputs(const char *arguments) {
    assert_status(
        supernodal(formatted("%s -o again.xml --junit again.junit --html again.html", arguments)),
        1);
    assert_status(shell("for kind in xml junit html; do cmp one.$kind again.$kind || exit; done"),
                  0);
}

static void any_number_of_jobs_or_shards_gives_the_same_bytes(void **state) {
    (void)state;
    write_library();
    assert_status(supernodal("check lib -j1 -o one.xml --junit one.junit --html one.html"), 1);
    assert_near(xpath_number("one.xml", "count(//deck)"), 9, 0);
    assert_same_outputs("check lib -j4");
    shell("for i in 1 2 3; do \"$SUPERNODAL\" check lib --shard $i/3 -o third$i.xml; done");
    assert_near(xpath_number("third2.xml", "count(//deck)"), 3, 0);
    assert_same_outputs("merge third3.xml third1.xml third2.xml");
    shell("for i in $(seq 11); do \"$SUPERNODAL\" check lib --shard $i/11 -o small$i.xml; done");
    assert_same_outputs("merge small*.xml");
}

static void merges_only_all_the_shards_of_one_run(void **state) {
    (void)state;
    const char *cases[][2] = {{"1.xml", "shard 2/2 is missing"},
                              {"2.xml", "shard 1/2 is missing"},
                              {"1.xml 2.xml 2.xml", "both shard 2 of 2"},
                              {"1.xml 2.xml whole.xml", "not shards of the same run"},
                              {"1.xml stranger.xml", "not shards of the same run"},
                              {"whole.xml whole.xml", "twice"},
                              {"1.xml cut.xml", "cut short"},
                              {"solved.xml", "compares nothing"}};
    assert_status(
        shell("for name in a b c; do printf 't\\nV1 a 0 1\\nR1 a 0 1\\n' >$name.cir; done\n"
              "for i in 1 2; do \"$SUPERNODAL\" check a.cir b.cir --shard $i/2 -o $i.xml; done\n"
              "\"$SUPERNODAL\" check a.cir c.cir --shard 2/2 -o stranger.xml && \"$SUPERNODAL\" "
              "check "
              "a.cir b.cir -o whole.xml &&\n"
              "\"$SUPERNODAL\" solve a.cir --format xml -o solved.xml && sed '$d' 2.xml >cut.xml"),
        0);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = supernodal(formatted("merge -o merged.xml %s", cases[i][0]));
        assert_status(run, 2);
        assert_contains(run.err, cases[i][1]);
        assert_int_not_equal(access("merged.xml", F_OK), 0);
    }
}

static void a_deck_that_times_out_stops_no_other(void **state) {
    (void)state;
    write_file("endless.cir", ENDLESS);
    write_file("quick.cir", "t\nV1 a 0 1\nR1 a 0 1\n");
    assert_status(supernodal("check endless.cir quick.cir -j1 --timeout 2 -o report.xml"), 3);
    assert_string_equal(
        xpath_text("report.xml", "concat(//deck[1]/@verdict, ' ', //deck[2]/@verdict)"),
        "unsolved match");
}

/* Signals the command alone, and returns how many processes it left, each of which has to end. */
static int orphans_after(const char *paths, int signal_number, useconds_t delay) {
    enum { PATIENCE = 3000, PAUSE = 10000 };
    const char *line = formatted("exec \"$SUPERNODAL\" check -j2 -o out/report.xml %s", paths);
    int status = 0, orphans = 0;
    pid_t command = fork();
    if (command == 0) {
        setpgid(0, 0);
        (void)signal(SIGINT, SIG_DFL);
        execl("/bin/sh", "sh", "-c", line, (char *)NULL);
        _exit(127);
    }
    assert_true(command > 0);
    usleep(delay);
    kill(command, signal_number);
    assert_int_equal(waitpid(command, &status, 0), command);
    assert_true(WIFSIGNALED(status));
    for (int waited = 0; waited < PATIENCE; waited++) {
        pid_t ended = waitpid(-1, NULL, WNOHANG);
        if (ended < 0)
            return orphans;
        orphans += ended > 0;
        usleep(PAUSE);
    }
    kill(-command, SIGKILL);
    fail_msg("a worker outlived the command");
    return orphans;
}

/* Its parent may end between the fork and its first instruction. */
static void a_worker_ends_if_its_parent_is_already_another(void **state) {
    (void)state;
    const pid_t parents[] = {getpid(), getppid()};
    for (int is_orphan = 0; is_orphan < 2; is_orphan++) {
        int status;
        pid_t worker = fork();
        if (worker == 0) {
            die_with_parent(parents[is_orphan]);
            _exit(0);
        }
        assert_int_equal(waitpid(worker, &status, 0), worker);
        assert_int_equal(WEXITSTATUS(status), is_orphan);
    }
}

static void an_interrupt_leaves_no_worker_and_the_old_report(void **state) {
    (void)state;
    const int signals[] = {SIGINT, SIGKILL};
    write_file("endless/a.cir", ENDLESS);
    write_file("endless/b.cir", ENDLESS);
    write_file("out/report.xml", "old");
    assert_int_equal(prctl(PR_SET_CHILD_SUBREAPER, 1), 0);
    for (int i = 0; i < 4; i++) {
        /* On a busy machine the signal may come before there is any worker. */
        for (useconds_t delay = 200000;
             !orphans_after(i / 2 ? "endless" : "endless/a.cir", signals[i % 2], delay); delay *= 2)
            assert_true(delay < 5000000);
        assert_string_equal(shell("ls -A out && cat out/*").out, "report.xml\nold");
    }
}

static void a_worker_that_is_killed_loses_only_its_own_deck(void **state) {
    (void)state;
    write_file("pair/a.cir", ENDLESS);
    write_file("pair/b.cir", "t\nV1 a 0 1\nR1 a 0 1\n");
    assert_status(shell("ulimit -t 1; \"$SUPERNODAL\" check -j2 pair -o report.xml"), 3);
    assert_string_equal(xpath_text("report.xml", "//deck[1]/@verdict"), "unsolved");
    assert_string_equal(xpath_text("report.xml", "//deck[2]/@verdict"), "match");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_number_of_jobs_or_shards_gives_the_same_bytes),
        cmocka_unit_test(merges_only_all_the_shards_of_one_run),
        cmocka_unit_test(a_deck_that_times_out_stops_no_other),
        cmocka_unit_test(a_worker_ends_if_its_parent_is_already_another),
        cmocka_unit_test(an_interrupt_leaves_no_worker_and_the_old_report),
        cmocka_unit_test(a_worker_that_is_killed_loses_only_its_own_deck)};
    return RUN_IN_SCRATCH(tests);
}
