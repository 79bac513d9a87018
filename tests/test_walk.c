/* Which files under a folder are checked, and how a library is taken apart. */
#include "support/support.h"

#include <string.h>

#define DIVIDER "divider\nV1 in 0 2\nR1 in out 1k\nR2 out 0 1k\n"

/* "path[:subcircuit]=verdict " for each deck of report.xml. */
static const char *listing(void) {
    const char *list = "";
    for (int i = 1; i <= xpath_number("report.xml", "count(//deck)"); i++) {
        const char *deck = formatted("//deck[%d]", i);
        const char *part =
            xpath_text("report.xml", formatted("%s/@subckt | %s/@model", deck, deck));
        list = formatted("%s%s%s%s=%s ", list,
                         xpath_text("report.xml", formatted("%s/@path", deck)), *part ? ":" : "",
                         part, xpath_text("report.xml", formatted("%s/@verdict", deck)));
    }
    return list;
}

static struct outcome check(const char *arguments) {
    return supernodal(formatted("check -o report.xml %s", arguments));
}

static void finds_extensions_in_any_case_and_sorts_by_name(void **state) {
    (void)state;
    const char *names[] = {"z.cir",         "A.CIR",     "sub/m.Sp",
                           "dir.cir/k.net", "notes.txt", ".git/h.cir"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        write_file(formatted("case/%s", names[i]), DIVIDER);
    assert_status(check("case/ case/z.cir"), 0);
    assert_string_equal(
        listing(),
        "case/A.CIR=match case/dir.cir/k.net=match case/sub/m.Sp=match case/z.cir=match ");
    assert_status(check("case/notes.txt"), 0);
}

static void excludes_names_and_paths(void **state) {
    (void)state;
    const char *cases[][2] = {
        {"old", "tests/a.cir=match tests/a_test.cir=match "},
        {"./tests/old/", "tests/a.cir=match tests/a_test.cir=match "},
        {"'*_test*'", "tests/a.cir=match tests/old/a.cir=match "},
        {"'test*r'", "tests/a.cir=match tests/a_test.cir=match tests/old/a.cir=match "},
        {"'old/*' --exclude a.cir", "tests/a_test.cir=match "}};
    write_file("tests/a.cir", DIVIDER);
    write_file("tests/a_test.cir", DIVIDER);
    write_file("tests/old/a.cir", DIVIDER);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_status(check(formatted("tests --exclude %s", cases[i][0])), 0);
        assert_string_equal(listing(), cases[i][1]);
    }
}

static void takes_no_included_part_for_a_deck(void **state) {
    (void)state;
    write_file("parts/top.cir", DIVIDER ".include load.cir\n.include analyses.sp\n");
    write_file("parts/load.cir", "R3 out 0 1k\n");
    write_file("parts/analyses.sp", "* shared\n.op\n");
    write_file("parts/unused.inc", ".param gain=2\n");
    assert_status(check("parts"), 0);
    assert_string_equal(listing(), "parts/top.cir=match ");
    assert_near(reported_voltage("out"), 2.0 / 3, 1e-12);
}

static void reports_decks_that_include_each_other(void **state) {
    (void)state;
    write_file("cycle/a.cir", DIVIDER ".include b.cir\n");
    write_file("cycle/b.cir", "*\n.include a.cir\n");
    write_file("cycle/c.cir", DIVIDER);
    assert_status(check("cycle"), 2);
    assert_string_equal(listing(), "cycle/a.cir=invalid cycle/b.cir=invalid cycle/c.cir=match ");
}

static void goes_past_bad_files_pipes_and_loops(void **state) {
    (void)state;
    write_bytes("bad/binary.cir", "\177ELF\2\1\1\0\0\0\0\0\0\0\0\0\3", 17);
    write_file("bad/empty.cir", "");
    write_file("bad/good.cir", DIVIDER);
    assert_status(shell("cd bad && ln -s . loop && ln -s absent dead.cir && ln -s good.cir "
                        "twin.cir && mkfifo pipe.cir"),
                  0);
    assert_status(check("bad"), 2);
    assert_string_equal(
        listing(),
        "bad/binary.cir=invalid bad/dead.cir=invalid bad/empty.cir=invalid bad/good.cir=match ");
}

static void finding_nothing_is_an_error(void **state) {
    (void)state;
    write_file("none/readme.txt", "no decks\n");
    write_file("report.xml", "old");
    struct outcome run = check("none");
    assert_status(run, 2);
    assert_contains(run.err, "found no deck");
    assert_string_equal(read_file("report.xml"), "old");
    assert_status(check("absent"), 2);
}

static void keeps_odd_names_as_text(void **state) {
    (void)state;
    write_file("odd/a <&\"'$(b)\n::error::\033[2J\377.cir", DIVIDER);
    struct outcome run = check("odd");
    assert_status(run, 0);
    assert_string_equal(listing(), "odd/a <&\"'$(b)\n::error::\\x1b[2J\\xff.cir=match ");
    assert_contains(run.out, "odd/a <&\"'$(b) ::error::\\x1b[2J\\xff.cir\n");
}

static void a_broken_subcircuit_fails_alone(void **state) {
    (void)state;
    write_file("x.lib", ".subckt good a b\nR1 a b 1k\n.ends\n"
                        ".subckt syntax a b\nR1 a b {1k\n.ends\n"
                        ".subckt caller a b\nX1 a b absent\n.ends\n"
                        ".subckt includer a b\n.include absent.inc\n.ends\n"
                        ".subckt endless a b\nR1 a b 1k\n"
                        ".subckt user a b\nX1 a b good\n.ends\n"
                        ".model clamp d is=1e-14\n");
    assert_status(check("x.lib"), 2);
    assert_string_equal(
        listing(),
        "x.lib:good=match x.lib:syntax=invalid x.lib:caller=invalid x.lib:includer=invalid "
        "x.lib:endless=invalid x.lib:user=match x.lib:clamp=match ");
}

static void the_reported_bench_runs_by_hand(void **state) {
    (void)state;
    write_file("my parts/pad.lib", ".subckt pad a b\nR1 a b 50\n.ends\n");
    assert_status(check("'my parts'"), 0);
    const char *last = "//analysis[@type='dc']/current/@sna";
    double current = xpath_number("report.xml", last);
    write_file("bench.cir", xpath_text("report.xml", "//bench"));
    assert_status(check("bench.cir"), 0);
    assert_near(xpath_number("report.xml", last), current, 1e-15);
}

static void names_a_definition_that_another_hides(void **state) {
    (void)state;
    write_file("twice.lib", "* twice\n.model clamp d is=1e-15\n.model clamp d is=1e-15\n");
    struct outcome run = check("twice.lib --strict");
    assert_status(run, 1);
    assert_contains(run.err, "'clamp' is also defined at twice.lib:3");
}

static void names_a_subcircuit_that_needs_its_deck(void **state) {
    (void)state;
    write_file("needy/parts.lib", ".subckt load a\nR1 a 0 {ohms}\n.ends\n");
    write_file("needy/top.cir", DIVIDER ".param ohms=1k\n.include parts.lib\nX1 out load\n");
    struct outcome run = check("needy");
    assert_status(run, 0);
    assert_contains(run.err, "needy/parts.lib (load) gets no bench");
    assert_string_equal(listing(), "needy/top.cir=match ");
}

static void libraries_with_other_extensions_are_named_and_can_be_taken_in(void **state) {
    (void)state;
    write_file("vendor/deck.cir", "t\n.include used.lb5\nI1 0 a 1m\nD1 a 0 used\n");
    write_file("vendor/used.lb5", ".model used d\n");
    write_file("vendor/PARTS.FAM", "* family\n.MODEL d1 D(IS=1n)\n");
    write_file("vendor/pad.txt", ".subckt pad a b\nR1 a b 1k\n.ends\n");
    write_file("vendor/readme.txt", "These are the models.\n");
    struct outcome run = supernodal("check vendor");
    assert_status(run, 0);
    assert_contains(run.err, "extension: vendor/PARTS.FAM, vendor/pad.txt\n");
    assert_contains(run.err, "--extension fam --extension txt");
    run = supernodal("check vendor --extension .FAM,txt");
    assert_status(run, 0);
    assert_contains(run.out, "3 decks: 3 match");
    assert_null(strstr(run.err, "warning"));
}

static void an_empty_path_among_others_is_only_a_warning(void **state) {
    (void)state;
    write_file("one/deck.cir", "t\nI1 0 a 1\nR1 a 0 1\n");
    struct outcome run =
        shell("mkdir -p none && \"$SUPERNODAL\" check none one '' -o r.xml --html r.html");
    assert_status(run, 0);
    assert_contains(run.err, "nothing to check in 'none'");
    assert_contains(run.err, "nothing to check in ''");
    assert_contains(read_file("r.html"), "one/deck.cir");
    assert_status(supernodal("check ''"), 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(libraries_with_other_extensions_are_named_and_can_be_taken_in),
        cmocka_unit_test(an_empty_path_among_others_is_only_a_warning),

        cmocka_unit_test(finds_extensions_in_any_case_and_sorts_by_name),
        cmocka_unit_test(excludes_names_and_paths),
        cmocka_unit_test(takes_no_included_part_for_a_deck),
        cmocka_unit_test(reports_decks_that_include_each_other),
        cmocka_unit_test(goes_past_bad_files_pipes_and_loops),
        cmocka_unit_test(finding_nothing_is_an_error),
        cmocka_unit_test(keeps_odd_names_as_text),
        cmocka_unit_test(a_broken_subcircuit_fails_alone),
        cmocka_unit_test(the_reported_bench_runs_by_hand),
        cmocka_unit_test(names_a_definition_that_another_hides),
        cmocka_unit_test(names_a_subcircuit_that_needs_its_deck)};
    return RUN_IN_SCRATCH(tests);
}
