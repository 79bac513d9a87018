/* No command replaces a file that it reads, and no report replaces a deck. */
#include "support/support.h"

static void lay_out_files(void) {
    assert_status(shell("rm -rf lib *.xml *.cir *.txt link"), 0);
    write_file("lib/a.cir",
               "t\n.include ../values.txt\nV1 a 0 pwl file=../points.txt\nR1 a 0 {r}\n.tran 1 2\n");
    write_file("lib/b.cir", "t\nI1 0 a 1\nR1 a 0 2\n");
    write_file("values.txt", ".param r=2\n");
    write_file("points.txt", "0 0\n1 1\n");
    write_file("results.txt", "a 2\n");
    write_file("other.cir", "t\nI1 0 a 1\nR1 a 0 3\n");
    write_file("netlist.txt", "Without cards\nV1 a 0 1\nR1 a 0 1k\n");
    assert_status(shell("ln -s lib/b.cir link"), 0);
}

static const char *all_files(void) { return shell("cksum lib/* *.cir *.txt").out; }

static void each_such_command_is_refused_and_changes_nothing(void **state) {
    static const char *const commands[] = {"check --html lib/*.cir",
                                           "check lib -o lib/b.cir",
                                           "check lib --junit link",
                                           "check lib/a.cir -o values.txt",
                                           "check lib/a.cir -o points.txt",
                                           "check lib -o points.txt",
                                           "check lib/b.cir -o other.cir",
                                           "check lib/b.cir -o netlist.txt",
                                           "check lib --exclude b.cir -o lib/b.cir",
                                           "check lib/b.cir --against results.txt -o ./results.txt",
                                           "solve lib/a.cir -o values.txt",
                                           "solve lib/a.cir -o points.txt",
                                           "solve lib/b.cir -o other.cir",
                                           "solve - -o other.cir <other.cir",
                                           "explain lib/b.cir -o other.cir",
                                           "convert lib/b.cir -o lib/b.cir",
                                           "convert lib/a.cir -o values.txt",
                                           "convert lib/a.cir -o points.txt"};
    (void)state;
    lay_out_files();
    const char *before = all_files();
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        struct outcome run = supernodal(commands[i]);
        assert_status(run, 2);
        assert_contains(run.err, "the output would replace");
        assert_string_equal(all_files(), before);
    }
}

static void an_earlier_output_is_replaced(void **state) {
    static const char *const commands[] = {"check lib -o r.xml --junit j.xml --html page.txt",
                                           "solve lib/a.cir -o out.txt",
                                           "solve lib/b.cir -o out.txt",
                                           "solve lib/a.cir --format raw -o out.txt",
                                           "explain lib/b.cir -o out.txt",
                                           "explain lib/b.cir --format latex -o out.txt",
                                           "convert lib/b.cir -o other.cir"};
    (void)state;
    lay_out_files();
    for (size_t i = 0; i < 2 * sizeof commands / sizeof *commands; i++)
        assert_status(supernodal(commands[i / 2]), 0);
}

static void a_baseline_is_replaced_only_by_name_and_by_a_run_that_passes(void **state) {
    (void)state;
    lay_out_files();
    assert_status(supernodal("check lib"), 0);
    const char *baseline = read_file("supernodal-report.xml");
    write_file("lib/c.cir", "t\nI1 0 a 1\nR1 a 0 5\n");
    assert_status(supernodal("check lib --baseline supernodal-report.xml"), 0);
    write_file("values.txt", ".param r=3\n");
    for (int again = 0; again < 2; again++) {
        assert_status(supernodal("check lib --baseline supernodal-report.xml"), 1);
        struct outcome run =
            supernodal("check lib --baseline supernodal-report.xml -o ./supernodal-report.xml");
        assert_status(run, 1);
        assert_contains(run.err, "is not replaced");
    }
    write_file("values.txt", ".param r=2\n");
    assert_status(
        supernodal("check lib --baseline supernodal-report.xml --html supernodal-report.xml"), 2);
    assert_status(
        supernodal(
            "check lib --baseline supernodal-report.xml -o supernodal-report.xml --shard 1/2"),
        2);
    assert_string_equal(read_file("supernodal-report.xml"), baseline);
    assert_status(supernodal("check lib --baseline supernodal-report.xml -o supernodal-report.xml"),
                  0);
    assert_near(xpath_number("supernodal-report.xml", "count(//deck)"), 3, 0);
}

static void merge_keeps_its_inputs(void **state) {
    (void)state;
    lay_out_files();
    assert_status(
        shell("\"$SUPERNODAL\" check lib/a.cir && \"$SUPERNODAL\" check lib/b.cir -o b.xml"), 0);
    const char *first = read_file("supernodal-report.xml");
    assert_status(supernodal("merge supernodal-report.xml b.xml"), 2);
    assert_status(supernodal("merge supernodal-report.xml --html page.txt"), 0);
    assert_contains(read_file("page.txt"), "lib/a.cir");
    assert_string_equal(read_file("supernodal-report.xml"), first);
}

/* The deck is a pipe that nobody writes to, so any work would wait for ever. */
static void outputs_are_tried_before_the_work(void **state) {
    static const char *const commands[] = {"check pipe -o none/r.xml",
                                           "check pipe --html lib",
                                           "check pipe --junit ./supernodal-report.xml",
                                           "solve pipe -o none/r.csv",
                                           "convert pipe -o none/r.cir",
                                           "explain pipe -o none/r.txt"};
    (void)state;
    lay_out_files();
    assert_status(shell("mkfifo pipe"), 0);
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        assert_status(shell(formatted("timeout 60 \"$SUPERNODAL\" %s", commands[i])), 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_such_command_is_refused_and_changes_nothing),
        cmocka_unit_test(an_earlier_output_is_replaced),
        cmocka_unit_test(a_baseline_is_replaced_only_by_name_and_by_a_run_that_passes),
        cmocka_unit_test(merge_keeps_its_inputs),
        cmocka_unit_test(outputs_are_tried_before_the_work)};
    return RUN_IN_SCRATCH(tests);
}
