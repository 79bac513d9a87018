/* The command line: usage, exit statuses, streams, the terminal, and outputs for CI. */
#include "support/support.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define GOOD "t\nV1 a 0 1\nR1 a 0 1k\n"

static void write_decks(void) {
    write_file("match.cir", GOOD);
    write_file("warning.cir", GOOD "R2 a 0 4k7\n");
    write_file("failed.cir", GOOD "*@expect op v(a) 2\n");
    write_file("invalid.cir", GOOD "R2 a 0 {absent}\n");
    write_file("unsupported.cir", GOOD ".disto dec 1 1 10\n");
}

static void refuses_bad_usage(void **state) {
    (void)state;
    const char *cases[][2] = {{"", "a command is missing"},
                              {"chek match.cir", "unknown command"},
                              {"check", "needs a file"},
                              {"check match.cir --fast", "no option '--fast'"},
                              {"check match.cir --strict=no", "no option"},
                              {"check match.cir -o", "needs a value"},
                              {"check match.cir -o ''", "empty"},
                              {"check match.cir -j0", "from 1 to 1024"},
                              {"check match.cir --shard 0/2", "I/N"},
                              {"check match.cir --shard 3/2", "I/N"},
                              {"check match.cir --shard 2", "I/N"},
                              {"check match.cir --timeout soon", "seconds"},
                              {"check match.cir --reltol -1", "from 0 to 1"},
                              {"check match.cir --dialect spectre", "ltspice"},
                              {"check match.cir -D r", "NAME=VALUE"},
                              {"check match.cir -o - --junit -", "two outputs"},
                              {"check match.cir -o ./match.cir", "replace the input"},
                              {"check match.cir failed.cir --against match.cir", "one deck"},
                              {"solve match.cir failed.cir", "one deck"},
                              {"solve match.cir --format pdf", "table csv"},
                              {"solve match.cir --junit j.xml", "no option"}};
    write_decks();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = supernodal(cases[i][0]);
        assert_status(run, 2);
        assert_contains(run.err, cases[i][1]);
        assert_string_equal(run.out, "");
    }
}

static void exits_with_the_lowest_failing_status(void **state) {
    (void)state;
    const struct {
        const char *arguments;
        int status;
    } cases[] = {{"--help", 0},
                 {"--version", 0},
                 {"merge --help", 0},
                 {"-q check -- match.cir", 0},
                 {"check warning.cir", 0},
                 {"check --strict match.cir", 0},
                 {"check --strict warning.cir", 1},
                 {"check match.cir unsupported.cir", 3},
                 {"check unsupported.cir invalid.cir", 2},
                 {"check unsupported.cir failed.cir invalid.cir", 1},
                 {"check invalid.cir -Dabsent=1k", 0}};
    write_decks();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_status(supernodal(cases[i].arguments), cases[i].status);
}

static void reads_standard_input_and_writes_standard_output(void **state) {
    (void)state;
    write_decks();
    struct outcome run =
        shell("cat match.cir | \"$SUPERNODAL\" check - warning.cir -o - >report.xml");
    assert_status(run, 0);
    assert_contains(run.err, "2 decks: 2 match");
    assert_string_equal(xpath_text("report.xml", "//deck/@path"), "-");
    assert_near(reported_current("v1"), -1e-3, 1e-15);
    run = supernodal("check -q warning.cir");
    assert_string_equal(formatted("%s%s", run.out, run.err), "");
    assert_string_equal(xpath_text("supernodal-report.xml", "//deck/@path"), "warning.cir");
}

static void a_failed_write_is_an_error_and_keeps_the_old_file(void **state) {
    (void)state;
    const char *options[] = {"-o", "-o /dev/null --html"};
    write_decks();
    assert_status(supernodal("check match.cir warning.cir failed.cir -o big.xml"), 1);
    write_file("out/old", "old");
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        struct outcome run = shell(
            formatted("ulimit -f 1; \"$SUPERNODAL\" merge -q big.xml %s out/old", options[i]));
        assert_status(run, 2);
        assert_contains(run.err, "cannot write out/old");
        assert_string_equal(shell("ls -A out && cat out/old").out, "old\nold");
    }
    assert_status(supernodal("check match.cir -o absent/report.xml"), 2);
    assert_status(supernodal("check match.cir >/dev/full"), 2);
    assert_contains(supernodal("check match.cir -o - >/dev/full").err, "No space left");
    struct outcome run = shell(
        "mkfifo pipe && exec 3<>pipe 4>pipe 3<&- && \"$SUPERNODAL\" check match.cir -o - >&4");
    assert_status(run, 2);
    assert_contains(run.err, "Broken pipe");
}

static void lists_failures_last(void **state) {
    (void)state;
    write_decks();
    struct outcome run = supernodal("check failed.cir warning.cir");
    assert_string_equal(
        run.out, "match        warning.cir\nfailed       failed.cir\n2 decks: 1 match, 1 failed\n");
    assert_contains(strstr(run.err, "warning.cir:4:8: warning: "), "failed.cir:4:1: error: ");
    assert_null(strchr(run.err, '\033'));
}

static const char *on_a_terminal(const char *environment) {
    char shown[2048] = "";
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    assert_true(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    const char *name = ptsname(master);
    assert_non_null(name);
    assert_status(
        shell(formatted("%s \"$SUPERNODAL\" check failed.cir >%s 2>&1", environment, name)), 1);
    size_t size = 0;
    for (ssize_t got; (got = read(master, shown + size, sizeof shown - 1 - size)) > 0;)
        size += (size_t)got;
    close(master);
    assert_contains(shown, "1 deck: 1 failed");
    return formatted("%s", shown);
}

static void colours_only_a_terminal_that_wants_it(void **state) {
    (void)state;
    write_decks();
    assert_contains(on_a_terminal("TERM=xterm NO_COLOR="), "\033[1;31mfailed");
    assert_null(strchr(on_a_terminal("TERM=xterm NO_COLOR=1"), '\033'));
    assert_null(strchr(on_a_terminal("TERM=dumb NO_COLOR="), '\033'));
}

static void writes_junit(void **state) {
    (void)state;
    const char *cases[][2] = {{"concat(//testsuite/@tests, //testsuite/@failures, "
                               "//testsuite/@errors, //testsuite/@skipped)",
                               "4111"},
                              {"count(/testsuites/testsuite/testcase[@classname and @name])", "4"},
                              {"//testcase[not(*)]/@name", "match.cir"},
                              {"//testcase[skipped]/@name", "invalid.cir"},
                              {"//failure/@message", "expected 2 V within 2 mV, but it is 1 V"},
                              {"//error/@type", "unsupported"}};
    write_decks();
    assert_status(supernodal("check invalid.cir -o old.xml"), 2);
    assert_status(supernodal("check match.cir failed.cir invalid.cir unsupported.cir --baseline "
                             "old.xml --junit junit.xml"),
                  1);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_string_equal(xpath_text("junit.xml", cases[i][0]), cases[i][1]);
}

static void annotates_in_github_actions(void **state) {
    (void)state;
    write_file("a,b%.cir", GOOD "*@expect op v(a) 2\n");
    assert_contains(shell("GITHUB_ACTIONS=true \"$SUPERNODAL\" check a,b%.cir").out,
                    "::error file=a%2Cb%25.cir,line=4,col=1,title=failed%3A a%2Cb%25.cir::expected "
                    "2 V within 2 mV, but it is 1 V\n");
    assert_contains(shell("GITHUB_ACTIONS=true \"$SUPERNODAL\" merge a,b%.cir").out,
                    "::error title=supernodal::");
    assert_null(strstr(supernodal("check a,b%.cir").out, "::"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(refuses_bad_usage),
        cmocka_unit_test(exits_with_the_lowest_failing_status),
        cmocka_unit_test(reads_standard_input_and_writes_standard_output),
        cmocka_unit_test(a_failed_write_is_an_error_and_keeps_the_old_file),
        cmocka_unit_test(lists_failures_last),
        cmocka_unit_test(colours_only_a_terminal_that_wants_it),
        cmocka_unit_test(writes_junit),
        cmocka_unit_test(annotates_in_github_actions)};
    return RUN_IN_SCRATCH(tests);
}
