/* What people and CI runners read: values, line breaks, warnings about names, and annotations. */
#include "support/support.h"

#include "base/quantity.h"

#include <math.h>
#include <string.h>

#define DIVIDER "t\nV1 in 0 ac 1 dc 0.166\nR1 in out 3k\nR2 out 0 %s\n"

static void spells_values_with_prefixes(void **state) {
    (void)state;
    static const struct {
        double value;
        const char *unit, *brief, *with_zeros;
    } cases[] = {{7.28e-4, "s", "728 µs", "728 µs"}, {-0.0415, "V", "-41.5 mV", "-41.5 mV"},
                 {999.96, "ohm", "1 kΩ", "1.00 kΩ"}, {12, "V", "12 V", "12.0 V"},
                 {-0.0, "A", "0 A", "0 A"},          {0.02, "dB", "0.02 dB", "0.0200 dB"},
                 {-45, "deg", "-45°", "-45.0°"},     {1250, "degC", "1250 °C", "1250 °C"},
                 {3e-25, "F", "3e-25 F", "3e-25 F"}, {123456, NULL, "123000", "123000"},
                 {INFINITY, "V", "inf V", "inf V"},  {NAN, "V", "no value", "no value"}};
    struct arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(quantity(arena, cases[i].value, cases[i].unit, 3), cases[i].brief);
        assert_string_equal(quantity_with_zeros(arena, cases[i].value, cases[i].unit, 3),
                            cases[i].with_zeros);
    }
    arena_destroy(arena);
}

static void a_mismatch_has_units_and_the_digits_that_differ(void **state) {
    (void)state;
    write_file("other.cir", formatted(DIVIDER, "1.00001k"));
    assert_contains(check_text(formatted(DIVIDER, "1k"), "--against other.cir").err,
                    "v(out): 41.5 mV here, 41.50031 mV in the reference");
    write_file("other.cir", formatted(DIVIDER ".ac lin 1 2k 2k\n", "3k"));
    assert_contains(
        check_text(formatted(DIVIDER ".ac lin 1 2k 2k\n", "1k"), "--against other.cir").err,
        "v(out) at frequency = 2 kHz: 250 mV ∠ 0° here, 500 mV ∠ 0° in the reference");
}

static const char *on_terminal(const char *arguments) {
    return shell(formatted(
                     "COLUMNS=50 NO_COLOR=1 TERM=xterm script -qc '\"$SUPERNODAL\" %s' /dev/null | "
                     "sed 's/\\r$//; s/.*\\r//'",
                     arguments))
        .out;
}

static void only_a_terminal_gets_wrapped_lines(void **state) {
    (void)state;
    write_file("other.cir", formatted(DIVIDER, "2k"));
    const char *piped = check_text(formatted(DIVIDER, "1k"), "--against other.cir").err;
    const char *shown = on_terminal("check deck.cir --against other.cir -q");
    write_file("piped.txt", piped), write_file("shown.txt", shown);
    assert_string_equal(shell("wc -l <piped.txt").out, "2\n");
    assert_contains(shown, "      hint: referee (blames input): Both sides\n            solved");
    assert_status(shell("LC_ALL=C.UTF-8 grep '.\\{51\\}' shown.txt"), 1);
    assert_string_equal(shell("xargs -0 echo <shown.txt | tr -s ' \\n' ' '").out,
                        shell("xargs -0 echo <piped.txt | tr -s ' \\n' ' '").out);
}

static void only_a_terminal_gets_measurements_with_units(void **state) {
    (void)state;
    write_file("ramp.cir",
               "t\nV1 a 0 pwl(0 0 1m 1)\nR1 a 0 1\n.tran 1u 1m\n.meas tran late when v(a)=0.728\n");
    assert_contains(on_terminal("solve ramp.cir -o /dev/null"), "ramp.cir: late = 728 µs\n");
    assert_contains(supernodal("solve ramp.cir -o /dev/null").err, "ramp.cir: late = 0.000728\n");
}

static void warns_of_a_name_that_suggests_another_format(void **state) {
    (void)state;
    const char *cases[][2] = {{"solve deck.cir -o x.csv", "use --format csv"},
                              {"solve deck.cir --format csv -o x.JSON", "use --format json"},
                              {"explain deck.cir -o x.tex", "use --format latex"},
                              {"check deck.cir -o x.html", "use --html FILE"},
                              {"check deck.cir --html x.xml", "use -o FILE"},
                              {"check deck.cir -o x.raw", "use supernodal solve --format raw"},
                              {"solve deck.cir --format binary -o x.raw", NULL},
                              {"solve deck.cir -o x.txt", NULL},
                              {"solve deck.cir -o x.csv -q", NULL},
                              {"check deck.cir -o x.xml --junit y.xml --html x.html", NULL}};
    write_file("deck.cir", formatted(DIVIDER, "1k"));
    for (int i = 0; i < COUNT_OF(cases); i++) {
        struct outcome run = supernodal(cases[i][0]);
        assert_status(run, 0);
        if (cases[i][1])
            assert_contains(run.err, cases[i][1]);
        else
            assert_string_equal(run.err, "");
    }
}

static const char *annotations(const char *arguments) {
    return shell(formatted("export GITHUB_ACTIONS=true GITHUB_WORKSPACE=$PWD; cd boards && "
                           "\"$SUPERNODAL\" %s",
                           arguments))
        .out;
}

static void annotations_have_a_line_and_a_path_in_the_workspace(void **state) {
    (void)state;
    const char *filter = "t\nV1 in 0 pulse(0 1 1m)\nR1 in out 1k\nC1 out 0 %s\n\n.tran 0.1m 5m\n";
    write_file("boards/a.cir", formatted(DIVIDER, "1k")),
        write_file("b.cir", formatted(DIVIDER, "2k"));
    assert_contains(annotations("check \"$PWD/a.cir\" --against ../b.cir"),
                    "::error file=boards/a.cir,line=4,title=mismatch");
    assert_contains(annotations("merge supernodal-report.xml"),
                    "::error file=boards/a.cir,line=4,title=mismatch");
    write_file("boards/a.cir", formatted(filter, "1u")),
        write_file("b.cir", formatted(filter, "2u"));
    assert_contains(annotations("check a.cir --against ../b.cir"),
                    "::error file=boards/a.cir,line=6,title=mismatch");
    write_file("boards/z.lib", "* diodes\n\n.model z1 d bv=12\n");
    annotations("check z.lib -o baseline.xml");
    write_file("boards/z.lib", "* diodes\n\n.model z1 d bv=15\n");
    assert_contains(annotations("check z.lib --baseline baseline.xml"),
                    "::error file=boards/z.lib,line=3,title=failed");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spells_values_with_prefixes),
        cmocka_unit_test(a_mismatch_has_units_and_the_digits_that_differ),
        cmocka_unit_test(only_a_terminal_gets_wrapped_lines),
        cmocka_unit_test(only_a_terminal_gets_measurements_with_units),
        cmocka_unit_test(warns_of_a_name_that_suggests_another_format),
        cmocka_unit_test(annotations_have_a_line_and_a_path_in_the_workspace)};
    return RUN_IN_SCRATCH(tests);
}
