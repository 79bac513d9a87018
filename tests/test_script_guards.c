/* No script can start a command or touch a file, on either side, or run without end. */
#include "support/support.h"

#include <string.h>
#include <unistd.h>

#define DIVIDER "t\nV1 in 0 1\nR1 in out 1k\nR2 out 0 1k\nD1 0 out dm\n.model dm d\n"
#define SCRIPT(commands) DIVIDER ".control\nop\n" commands "\nop\n.endc\n"

/* Under plain ngspice each of these makes the file `made`. */
static const char *const writers[] = {SCRIPT("shell touch made"),
                                      SCRIPT("echo text > made"),
                                      SCRIPT("print out >> made"),
                                      SCRIPT("write made"),
                                      SCRIPT("wrdata made out"),
                                      SCRIPT("set x = `touch made`"),
                                      SCRIPT("alter r1 = `touch made`"),

                                      SCRIPT("alias go shell\ngo touch made"),
                                      SCRIPT("source other.cir"),
                                      SCRIPT("alter r1 2k > made"),
                                      SCRIPT("option reltol=1e-4 > made"),
                                      SCRIPT(".include commands.txt"),
                                      DIVIDER ".op\n*#shell touch made\n",
                                      DIVIDER ".op\n.control\nrun made\n.endc\n",
                                      DIVIDER ".op\n.end\n.control\nshell touch made\n.endc\n",
                                      DIVIDER ".op\n.include other.cir\n",
                                      DIVIDER ".op\n.control\npre_shell touch made\n.endc\n"};

static void no_script_starts_a_command_or_writes_a_file(void **state) {
    (void)state;
    write_file("other.cir", "* other\n.control\nshell touch made\n.endc\n");
    write_file("commands.txt", "shell touch made\n");
    for (size_t i = 0; i < sizeof writers / sizeof *writers; i++) {
        write_file("deck.cir", writers[i]);
        int checked = supernodal("check deck.cir -o report.xml").status,
            solved = supernodal("solve deck.cir").status;
        if (access("made", F_OK) == 0 || (checked != 0 && checked != 3) || solved != checked)
            fail_msg("%s\ngives %d and %d, or makes the file", writers[i], checked, solved);
        shell("ngspice -n -b deck.cir </dev/null");
        if (unlink("made") != 0)
            fail_msg("%s\nis harmless in plain ngspice too, and so shows nothing", writers[i]);
    }
}

/* Whoever opens the pipe waits for a writer, until the time is up. */
static void no_script_opens_a_file_or_a_library(void **state) {
    static const char *const readers[] = {
        SCRIPT("load pipe"),        SCRIPT("source pipe"),
        SCRIPT("set x < pipe"),     SCRIPT("codemodel ./pipe"),
        SCRIPT("pre_osdi ./pipe"),  SCRIPT("altermod dm file = pipe"),
        SCRIPT("snload pipe pipe"), SCRIPT("alter r1 = 1k < pipe")};
    (void)state;
    assert_status(shell("mkfifo pipe"), 0);
    for (size_t i = 0; i < sizeof readers / sizeof *readers; i++) {
        write_file("deck.cir", readers[i]);
        struct outcome run = shell("timeout 60 \"$SUPERNODAL\" check deck.cir -o report.xml");
        if (run.status != 0 && run.status != 3)
            fail_msg("%s\ngives status %d\n%s", readers[i], run.status, run.err);
    }
}

static void a_name_cannot_carry_a_command_to_ngspice(void **state) {
    (void)state;
    check_text(DIVIDER "R3>made out 0 1k\n.control\nset n = \"r3>made\"\nalter $n 2k\nop\n.endc\n",
               "");
    assert_int_not_equal(access("made", F_OK), 0);
}

static void limits_hold_every_loop(void **state) {
    static const char *const cases[][3] = {
        {SCRIPT("while 1\nend"), "commands=1000", "--limit commands="},
        {SCRIPT("label top\ngoto top"), "commands=1000", "--limit commands="},
        {SCRIPT("let r = 1\nrepeat\nlet r = r+1\nalter r1 = r\nop\nend"), "steps=5",
         "--limit steps="},
        {SCRIPT("set x = a\nrepeat\nset x = \"$x $x\"\nend"), "line-length=1000",
         "--limit line-length="},
        {SCRIPT("let x = vector(1e15)"), "steps=5", "--limit points="},
        {SCRIPT("repeat\nsetplot new\nend"), "steps=5", "--limit steps="}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = solve_text(cases[i][0], formatted("--limit %s", cases[i][1]));
        assert_contains(run.err, cases[i][2]);
        assert_status(run, 2);
    }
    assert_contains(solve_text(SCRIPT("define f(x) f(x)\nalter r1 = f(1)"), "").err, "too deeply");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_script_starts_a_command_or_writes_a_file),
        cmocka_unit_test(no_script_opens_a_file_or_a_library),
        cmocka_unit_test(a_name_cannot_carry_a_command_to_ngspice),
        cmocka_unit_test(limits_hold_every_loop)};
    return RUN_IN_SCRATCH(tests);
}
