/* What a library says of its parts, its corners and included files, and its lint. */
#include "support/parts.h"

#define PAD ".subckt pad a b\nR1 a b 50\n.ends\n"

static double count_of(const char *path) {
    return xpath_number("report.xml", formatted("count(%s)", path));
}

static void expectations_name_figures(void **state) {
    (void)state;
    const struct {
        const char *line;
        int status;
        const char *said;
    } cases[] = {{"*@expect resistance 50", 0, "1 match"},
                 {"*@expect part=p* resistance min=49 max=51 temp=125", 0, "1 match"},
                 {"*@expect resistance 47 tol=5%", 1, "from 44.65 Ω to 49.35 Ω, but it is 50.00 Ω"},
                 {"*@expect resistance max=40", 1, "at most 40.00 Ω"},
                 {"*@expect breakdown 12", 1, "this resistor has resistance"},
                 {"*@expect resistance 50 temp=85", 1, "no figure 'resistance' at 85 °C"},
                 {"*@part temps=0,25,85\n*@expect resistance 50 temp=85", 0, "1 match"},
                 {"*@expect part=absent resistance 50", 1, "there is no part 'absent'"},
                 {"*@expect resistance", 2, "expected a figure, and its value"},
                 {"*@part kind=valve", 2, "one of these kinds"},
                 {"*@part kind=op-amp", 2, "does not act as an op-amp"},
                 {"*@part kind=diode pins=anode", 2, "pins= names 1 pins"},
                 {"*@part temps=85,25,0", 2, "three rising temperatures"},
                 {"*@part only", 2, "for --part on the command line"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = check_library(formatted("* pads\n" PAD "%s\n", cases[i].line), "2>&1");
        assert_status(run, cases[i].status);
        assert_contains(run.out, cases[i].said);
    }
}

static void a_side_file_speaks_for_a_library(void **state) {
    (void)state;
    write_file("vendor/parts.lib", "* parts\n.subckt pad a b case r=1\nR1 a b {r}\nC1 a case 1p\n"
                                   ".ends\n.model broken d(is=)\n");
    write_file("vendor/supernodal.parts",
               "*@part pad kind=resistor pins=a,b,ground params=\"r=75\"\n"
               "*@expect resistance 75\n*@part broken skip\n");
    assert_status(supernodal("check vendor -o report.xml"), 0);
    assert_pins("pad", "a=a b=b case=ground");
    assert_near(count_of("//expectation"), 1, 0);
}

static void a_deck_leaves_figures_to_the_library(void **state) {
    (void)state;
    write_file("pad.lib",
               "* pads\n" PAD "*@part temps=0,25,85\n*@expect resistance 50\n*@expect drawn 7\n");
    const char *deck = "deck\n.include pad.lib\nV1 a 0 1\nX1 a 0 pad\n.op\n";
    assert_status(check_text(deck, "--strict"), 0);
    assert_contains(check_text(formatted("%s.meas op drawn find i(v1)\n", deck), "").err,
                    "expected 7");
}

static void one_part_is_singled_out(void **state) {
    (void)state;
    assert_status(check_library("* pads\n" PAD ".subckt other a b\nR1 a b 1\n.ends\n", ""), 0);
    write_file("old.xml", read_file("report.xml"));
    assert_status(check_library("* pads\n" PAD ".subckt other a b\nR1 a b 2\n.ends\n",
                                "--part 'pad only' --baseline old.xml"),
                  0);
    assert_near(count_of("//deck"), 1, 0);
}

static void each_corner_and_included_part_is_checked(void **state) {
    (void)state;
    write_file("kit/pad.inc", "* a pad\n.subckt pad a b\nR1 a b {ohms}\n.ends\n");
    write_file("kit/corners.lib", "* corners\n.lib slow\n.param ohms=60\n.include pad.inc\n.endl\n"
                                  ".lib fast\n.param ohms=40\n.include pad.inc\n.endl\n");
    assert_status(supernodal("check kit -o report.xml"), 0);
    assert_near(xpath_number("report.xml", "//deck[@corner='slow']//figure/@sna"), 60, 1e-9);
    assert_near(xpath_number("report.xml", "//deck[@corner='fast']//figure/@sna"), 40, 1e-9);
    write_file("board/pad.inc", "* a pad\n" PAD);
    write_file("board/deck.cir", "deck\n.include pad.inc\nV1 a 0 1\nX1 a 0 pad\n.op\n");
    assert_status(supernodal("check board -o report.xml"), 0);
    assert_figure("pad", "resistance", 50, 1e-9);
}

static void lint_finds_each_slip(void **state) {
    (void)state;
    const char *cases[][2] = {
        {".subckt lp in out\nR1 in ou 1k\nC1 ou 0 1n\n.ends\n", "is its node 'ou' meant"},
        {".subckt p a b\nR1 a b 1\nR2 b stub 1\n.ends\n", "'stub' of 'p' has only one connection"},
        {".subckt p a b\n.ends\n", "'p' has no elements"},
        {PAD PAD, "is also defined at"},
        {".subckt p a b\nC1 a b 500\n.ends\n", "a capacitance of 500 F"},
        {".model p d(cjo=100)\n", "a junction capacitance of 100 F"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = check_library(formatted("* parts\n%s", cases[i][0]), "--strict");
        assert_status(run, 1);
        assert_contains(run.err, cases[i][1]);
    }
    assert_status(
        check_library("* parts\n.subckt p a y\nB1 1 0 v=v(a)\nB2 y 0 v=v(1)\n.ends\n", "--strict"),
        0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(expectations_name_figures),
                                       cmocka_unit_test(a_side_file_speaks_for_a_library),
                                       cmocka_unit_test(a_deck_leaves_figures_to_the_library),
                                       cmocka_unit_test(one_part_is_singled_out),
                                       cmocka_unit_test(each_corner_and_included_part_is_checked),
                                       cmocka_unit_test(lint_finds_each_slip)};
    return RUN_IN_SCRATCH(tests);
}
