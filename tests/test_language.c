/* The deck language, and its errors. Most decks drive 1 A into node 1, so volts are ohms. */
#include "support/support.h"

#include <math.h>

#define AMPERE "t\ni1 0 1 1\n"

static const struct {
    const char *deck, *node;
    double volts;
} readings[] = {
    {"r1 1 0 {a*b}\n.param b={a+1}\n.param a=2", "1", 6},
    {".param a = 2 b = 'a * 4', c=a+b\nr1 1 0 c", "1", 10},
    {".func twice(x) {2*x}\n.param sum(x,y)={x+y}\nr1 1 0 {sum(twice(2),1)}", "1", 5},

    {"r1 1 0 {2^3^2}", "1", 64},
    {"r1 1 0 {10+(-2**2)+7%4+7\\2}", "1", 12},
    {"r1 1 0 {(1<2 && !(2<1) || 0)+min(3,4)+int(2.9)+sqrt(16)}", "1", 10},
    {"r1 1 0 2.5kOhm", "1", 2500},
    {"r1 1 0 1MEG", "1", 1e6},
    {"r1 1 0 1000mil", "1", 0.0254},
    {"r1 1 0 3 ; a\nr2 1 0 6 $ b\nr3 1 0 2 // c", "1", 1},
    {"r1 1\n* between\n\n+ 0\n+7", "1", 7},
    {"r1 1 GND 8", "1", 8},
    {"r1 1 00 8\nr2 00 0 1", "1", 9},
    {".subckt s p r=1\nr1 p 0 {r}\n.ends\nx1 1 s r=4", "1", 4},
    {".subckt s p params: r=1 q={2*r}\nr1 p 0 {q}\n.ends\nx1 1 s params: r=4", "1", 8},
    {".param r=9\n.subckt s p\n.param r=3\nr1 p 0 {r}\n.ends\nx1 1 s", "1", 3},
    {".subckt a p\n.subckt b p\nr1 p n 1\nr2 n 0 2\n.ends\nx2 p b\n.ends\nx1 1 a", "x1.x2.n", 2},
    {".subckt a p\nr1 p 0 24\n.ends\n.subckt b p\nx1 p a m=2\n.ends\nx1 1 b m=3", "1", 4},
    {".global g\n.subckt s p\nr1 p g 1\n.ends\nx1 1 s\nr2 g 0 5", "g", 5},
    {".model rm r tc1=1\n.subckt s p\n.model rm r tc1=0.1\nr1 p 0 rm 1\n.ends\nx1 1 s\n.temp 37",
     "1", 2},
    {".param k=2\n.if (k==1)\nr1 1 0 1\n.elseif (k==2)\nr1 1 0 2\n.else\nr1 1 0 3\n.endif", "1", 2},
    {"r1 1 0 10 tc=0.01,0.001\n.temp 37", "1", 12},
    {"r1 1 0 10 tc1=0.01 temp=127", "1", 20},
    {"r1 1 0 10 tc1=0.01\n.options temp=50 tnom=0", "1", 15},
    {"r1 1 0 sheet l=10u w=2u\n.model sheet r rsh=3", "1", 15},
    {"r1 1 0 {2} bare\nc1 1 0 1u cm\n.model bare r\n.model cm c tc1={agauss(0.5,0.1,1)}", "1", 2},
    {"r1 1 0 2\ne1 2 0 poly(1) 1 0 1 3", "2", 7},
    {"r1 1 0 2\ne1 2 0 value={3*v(1)}", "2", 6},
    {"r1 1 0 2\ne1 2 0 table v(1,0) = (0,1) (4,9)", "2", 5},
    {"r1 1 0 2\nb1 2 0 v={table {v(1)} = (0,1) (4,9)}", "2", 5},
    {"r1 1 0 2\nb1 2 0 v={poly(2) v(1) v(1) 1 2 3 4}", "2", 27},
    {"r1 1 pole 1\nr2 pole 0 3\ne1 2 0 pole 0 2", "2", 6},
    {"r1 1 table 1\nr2 table 0 3\ne1 2 0 table 0 2", "2", 6},
    {"r1 1 poly 1\nr2 poly 0 3\ne1 2 0 poly 0 2", "2", 6},
    {"r1 1 /vout 1\nr2 /vout Net-_R1-Pad1_ 1\nr3 Net-_R1-Pad1_ +5V 1\nr4 +5V 0 1", "/vout", 3},
    {"r1 1 Net-(R1-Pad1) 1\nr2 Net-(R1-Pad1) 0 4", "net-(r1-pad1)", 4},
    {"r1 1 0 2\n.end\nr2 1 0 2", "1", 2},
    {".lib corners.lib slow\nr1 1 0 {r}", "1", 30},
    {".lib whole.lib\nx1 1 part", "1", 11},
};

/* `check` also shows that ngspice was given a deck that it reads the same way. */
static void reads_the_language_as_ngspice_does(void **state) {
    (void)state;
    write_file("corners.lib", ".lib fast\n.param r=10\n.endl\n.lib slow\n.param r=30\n.endl\n");
    write_file("whole.lib", ".subckt part p\nr1 p 0 11\n.ends\n");
    for (size_t i = 0; i < sizeof readings / sizeof *readings; i++) {
        struct outcome run = check_text(formatted(AMPERE "%s\n", readings[i].deck), "");
        double volts = run.status ? NAN : reported_voltage(readings[i].node);
        if (!(fabs(volts / readings[i].volts - 1) < 1e-12))
            fail_msg("%s\ngives %g, status %d\n%s", readings[i].deck, volts, run.status, run.err);
    }
}

static const struct {
    const char *deck;
    int status;
    const char *message;
} complaints[] = {
    {"r1 1 0 1,5k", 2, "deck.cir:3:9: error: '1,5k' has a decimal comma"},
    {"r1 1 0 1.2.3", 2, "'.3' is left over"},
    {"r1 1 0 1e999", 2, "out of range"},
    {"r1 1 0 30.5-12", 2, "did you mean 30.5e-12?"},
    {"d1 1 0 d\n.model d d is=1.95e-e", 2, "its exponent lacks its digits"},
    {"r1 1 0 1 k", 2, "unexpected 'k'"},
    {"r1 1 0 {1/0}", 2, "division by zero"},
    {"r1 1 0 {(1+2}", 2, "expected ')'"},
    {".param gain=1\nr1 1 0 {gian}", 2, "did you mean 'gain'?"},
    {"r1 1 0 {sqtr(4)}", 2, "did you mean 'sqrt'?"},
    {".subckt opamp p\n.ends\nx1 1 opmap", 2, "did you mean 'opamp'?"},
    {".model signal d\nd1 1 0 singal", 2, "did you mean 'signal'?"},
    {"r1 1 0 1\n.trna 1 2", 2, "did you mean '.tran'?"},
    {".subckt s p\nr1 p 0 1", 2, "has no .ends"},
    {".if (1)\nr1 1 0 1", 2, "has no .endif"},
    {"r1 1 0 1\nr1 1 0 2", 2, "r1"},
    {"r1 1 0 1\n.control\nop", 0, ".endc is missing"},
    {"r1 1 0 1\nz1 1 0 0 mes\n.model mes nmf", 3, "MESFET"},
    {"r1 1 0 1M", 0, "for megohms write 1Meg"},
    {"r1 1 0 1q", 0, "'q' is no scale or unit"},
};

static void names_the_cause_of_each_fault(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof complaints / sizeof *complaints; i++) {
        struct outcome run = solve_text(formatted(AMPERE "%s\n", complaints[i].deck), "");
        assert_contains(run.err, complaints[i].message);
        assert_status(run, complaints[i].status);
    }
}

static void reports_all_errors_in_one_run_with_their_chains(void **state) {
    (void)state;
    write_file("inner.inc", ".subckt cell p\nr1 p 0 {missing}\n.ends\n");
    write_file("outer.inc", "* outer\n.include inner.inc\n");
    struct outcome run =
        solve_text(AMPERE ".include outer.inc\nx1 1 cell\nr2 1 0 1,5\nd1 1 0 none\n.bogus\n", "");
    assert_status(run, 2);
    const char *const parts[] = {"inner.inc:2:9: error",      "in x1, called at deck.cir:4",
                                 "included from outer.inc:2", "included from deck.cir:3",
                                 "deck.cir:5:9: error",       "deck.cir:6:8: error",
                                 "deck.cir:7:1: error"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        assert_contains(run.err, parts[i]);
}

static void takes_analyses_from_a_script_and_starts_no_program(void **state) {
    (void)state;
    assert_status(
        check_text(AMPERE "r1 1 0 1\n.control\nshell touch ran\ndc i1 0 2 1\n.endc\n", ""), 0);
    assert_string_equal(xpath_text("report.xml", "//analysis/@type"), "dc");
    assert_status(shell("test -e ran"), 1);
}

/* ngspice 39 crashes on this one. */
static void evaluates_a_function_whose_recursion_ends(void **state) {
    (void)state;
    assert_status(
        solve_text(AMPERE ".func fact(n) {n<=1 ? 1 : n*fact(n-1)}\nr1 1 0 {fact(5)}\n", ""), 0);
    assert_near(reported_voltage("1"), 120, 1e-12);
}

static void lets_the_command_line_set_a_parameter(void **state) {
    (void)state;
    assert_status(check_text(AMPERE ".param r=1 q={2*r}\nr1 1 0 {q}\n", "-D R=2k"), 0);
    assert_near(reported_voltage("1"), 4000, 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_the_language_as_ngspice_does),
        cmocka_unit_test(names_the_cause_of_each_fault),
        cmocka_unit_test(evaluates_a_function_whose_recursion_ends),
        cmocka_unit_test(reports_all_errors_in_one_run_with_their_chains),
        cmocka_unit_test(takes_analyses_from_a_script_and_starts_no_program),
        cmocka_unit_test(lets_the_command_line_set_a_parameter)};
    return RUN_IN_SCRATCH(tests);
}
