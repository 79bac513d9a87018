/* Input that would never end, or never fit, is refused with the name of its limit. */
#include "support/support.h"

#define LOOP "t\nv1 1 0 1\nr1 1 0 1\n"

static void assert_refused(const char *deck, const char *options, const char *message) {
    struct outcome run = solve_text(deck, options);
    assert_contains(run.err, message);
    assert_status(run, 2);
}

/* `first`, then forty levels, in each of which @ is its number and # that of the one below. */
static const char *forty_levels(const char *first, const char *level) {
    write_file("level", level);
    return formatted(
        LOOP "%s%s", first,
        shell("for i in $(seq 40); do sed \"s/@/$i/g; s/#/$((i - 1))/g\" level; done").out);
}

static void refuses_what_never_ends(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {".include back.inc", "the includes form a cycle"},
        {".subckt a p\nx1 p a\n.ends\nx1 1 a", "calls itself"},
        {".subckt a p\nx1 p b\n.ends\n.subckt b p\nx1 p a\n.ends\nx1 1 a", "calls itself"},
        {".subckt a p n=1\n.if (n>0)\nx1 p a n={n+1}\n.endif\n.ends\nx1 1 a", "subckt-depth"},
        {".func f(x) {f(x)+f(x)}\nr2 1 0 {f(1)}", "calls itself"},
        {".param a={b} b={a}\nr2 1 0 {a}", "depends on itself"},
        {".model a ako:a d\nd1 1 0 a", "a kind of itself"},
        {".tran 1f 1000 0 1f", "--limit points"},
        {".dc v1 0 1 1f", "--limit points"},
        {".ac dec 1e9 1 1e9", "--limit points"},
        {".step v1 0 1 1u", "--limit steps"},
        {".include /dev/null", "a device"},
        {".include pipe", "a pipe"},
        {".include folder", "a folder"}};
    write_file("back.inc", ".include deck.cir\n");
    assert_status(shell("mkfifo pipe && mkdir folder"), 0);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_refused(formatted(LOOP "%s\n", cases[i][0]), "", cases[i][1]);
}

static void refuses_forty_levels_that_each_double(void **state) {
    (void)state;
    assert_refused(forty_levels("x1 1 s40\n.subckt s0 p\nr1 p 0 1\n.ends\n",
                                ".subckt s@ p\nx1 p s#\nx2 p s#\n.ends\n"),
                   "", "--limit elements");
    assert_refused(
        forty_levels("r2 1 0 {f40(1)}\n.func f0(x) {x}\n", ".func f@(x) {f#(x)+f#(x+1)}\n"), "",
        "--limit expression-size");
    assert_refused(forty_levels(".lib deck.cir s40\n.lib s0\n.endl\n",
                                ".lib s@\n.lib deck.cir s#\n.lib deck.cir s#\n.endl\n"),
                   "", "--limit includes");
    assert_refused(forty_levels("x1 1 s40\n.subckt s0 p\nr1 p 0 1\n.ends\n",
                                ".subckt s@ p\n.if (1)\nx1 p s#\nx2 p s#\n.endif\n.ends\n"),
                   "", "--limit elements");
}

static void refuses_deep_nesting_without_running_out_of_stack(void **state) {
    (void)state;
    const char *parentheses = shell("head -c 100000 /dev/zero | tr '\\0' '('").out;
    assert_refused(formatted(LOOP "r2 1 0 {%s1}\n", parentheses), "", "--limit expression-depth");
    assert_refused(formatted(LOOP "%s", shell("yes '.if (1)' | head -50000").out), "",
                   "--limit subckt-depth");
    assert_refused(formatted(LOOP "%s", shell("yes '.subckt a p' | head -50000").out), "",
                   "has no .ends");
}

static void counts_bytes_after_decompression(void **state) {
    (void)state;
    assert_status(shell("yes '* a comment' | head -c 3000000 | gzip >bomb.gz"), 0);
    assert_refused(LOOP ".include bomb.gz\n", "--limit file-size=2e6", "after decompression");
    assert_status(solve_text(LOOP ".include bomb.gz\n", "--limit file-size=4e6"), 0);
}

static void lets_an_option_move_each_limit(void **state) {
    (void)state;
    write_file("one.inc", ".include two.inc\n");
    write_file("two.inc", "r2 1 0 {((1))}\n");
    static const char *const cases[][2] = {{"elements", "2"},      {"line-length", "12"},
                                           {"include-depth", "1"}, {"includes", "1"},
                                           {"points", "2"},        {"expression-depth", "2"}};
    const char *deck = LOOP ".include one.inc\n.dc v1 1 3 1\n";
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_refused(deck, formatted("--limit %s=%s", cases[i][0], cases[i][1]),
                       formatted("--limit %s=N", cases[i][0]));
        assert_status(solve_text(deck, formatted("--limit %s=20", cases[i][0])), 0);
    }
}

static void confines_includes_to_the_given_folders(void **state) {
    (void)state;
    write_file("open/part.inc", "r2 1 0 1\n");
    write_file("opener/part.inc", "r2 1 0 1\n");
    assert_status(shell("ln -s ../opener/part.inc open/link.inc"), 0);
    assert_status(solve_text(LOOP ".include open/part.inc\n", "--confine open"), 0);
    static const char *const paths[] = {"opener/part.inc", "open/../opener/part.inc",
                                        "open/link.inc"};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++)
        assert_refused(formatted(LOOP ".include %s\n", paths[i]), "--confine open", "is outside");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(refuses_what_never_ends),
        cmocka_unit_test(refuses_forty_levels_that_each_double),
        cmocka_unit_test(refuses_deep_nesting_without_running_out_of_stack),
        cmocka_unit_test(counts_bytes_after_decompression),
        cmocka_unit_test(lets_an_option_move_each_limit),
        cmocka_unit_test(confines_includes_to_the_given_folders)};
    return RUN_IN_SCRATCH(tests);
}
