/* *@expect and *@tolerance. The divider halves its input, unless r is changed. */
#include "support/support.h"

#define DIVIDER "divider\n.param r=1k\nV1 in 0 2 ac 1\nR1 in out {r}\nR2 out 0 1k\n"
#define SWEEP ".dc v1 0 2 1\n"
#define STEPS ".step param r list 1k 3k\n"
#define AVERAGE ".tran 1m 2m\n.meas tran mean avg v(out)\n"

static void accepts_each_form_and_holds_it_to_its_value(void **state) {
    (void)state;
    /* The right value, then a wrong one, goes between the two parts. */
    const struct {
        const char *before, *right, *wrong, *after;
    } cases[] = {{"*@expect op v(out)", "1.0009", "1.0011", ""},
                 {"*@EXPECT V(in,out) =", "1V", "-1V", "; comment"},
                 {"*@expect op i(v1)", "-1m", "1m", "$ comment"},
                 {"*@expect op v(out)", "1.1", "1.12", "tol=10%"},
                 {"*@expect op {v(out)*2}", "{r/500}", "2.002", "tol = 1m"},
                 {SWEEP "*@expect dc v(out)", "0.75", "0.5", "at=1.5"},
                 {SWEEP ".op\n*@expect v(out)", "0.5", "1", "at=1"},
                 {SWEEP ".dc v1 4 6 1\n*@expect dc v(out)", "2.5", "1", "at=5"},
                 {".dc v1 2 0 -1 r2 1k 3k 2k\n*@expect dc v(out)", "0.75", "0.5", "at=1,3k"},
                 {".dc r 1k 3k 1k\n*@expect dc v(out)", "0.5", "1", "at=3k"},
                 {".dc v1 1 2 1 r 1k 3k 2k\n*@expect dc v(out)", "0.25", "0.5", "at=1,3k"},
                 {STEPS "*@expect op v(out)", "0.5", "1", "r=3k"},
                 {".ac dec 1 1 1k\n*@expect ac vdb(out)", "-6.0206", "0.5", "at=1k"},
                 {".tf v(out) v1\n*@expect tf output_impedance", "500", "2k", ""},
                 {".tf v(out) v1\n.op\n*@expect input_impedance", "2k", "500", ""},
                 {AVERAGE ".op\n*@expect meas mean", "1", "2", ""},
                 {AVERAGE "*@expect tran v(out)", "1", "2", "at=1.5m"},
                 {".end\n*@expect op v(out)", "1", "2", ""}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        for (int is_wrong = 0; is_wrong < 2; is_wrong++) {
            assert_status(
                check_text(formatted(DIVIDER "%s %s %s\n", cases[i].before,
                                     is_wrong ? cases[i].wrong : cases[i].right, cases[i].after),
                           ""),
                is_wrong);
            assert_string_equal(
                xpath_text(
                    "report.xml",
                    "concat(count(//expectation), //expectation/@verdict, ' ', //deck/@verdict)"),
                is_wrong ? "1failed failed" : "1met match");
        }
}

static void never_passes_what_it_did_not_test(void **state) {
    (void)state;
    const struct {
        const char *lines;
        int status;
        const char *message;
    } cases[] = {{"*@expect op v(oot) 1", 2, "unknown node 'oot'"},
                 {"*@expect op v(out)", 2, "the expected value"},
                 {"*@expect", 2, "an output"},
                 {"*@expect op v(out) 1 2", 2, "unexpected '2'"},
                 {"*@expect op 1 1", 2, "a constant"},
                 {"*@expect op v(out) 1 tol=-1", 2, "negative"},
                 {"*@expect op v(out) 1 at=3", 2, "needs a sweep"},
                 {SWEEP "*@expect dc v(out) 0.5 at=1,7", 2, "not nested"},
                 {SWEEP "*@expect dc v(out) 0", 2, "say where"},
                 {SWEEP "*@expect dc v(out) 1 at=7", 1, "nothing tested"},
                 {"*@expect po v(out) 1", 1, "nothing tested"},
                 {"*@expect tran v(out) 1 at=1m", 1, "nothing tested"},
                 {"*@expect op v(out) 1 tl=1", 1, "nothing tested"},
                 {STEPS "*@expect op v(out) 1 r=2k", 1, "nothing tested"},
                 {STEPS "*@expect op v(out) 1", 1, "it is 500 mV at r=3000"},
                 {AVERAGE "*@expect maen 1", 1, "nothing tested"},
                 {".tran 1m 2m\n.meas tran never when v(out)=9\n*@expect never 0", 1, "no value"},
                 {"*@expct op v(out) 1", 1, "only a comment"},
                 {"*@expect: op v(out) 1", 1, "only a comment"},
                 {"* @expect op v(out) 1", 1, "only a comment"},
                 {"*@ expect op v(out) 1", 1, "only a comment"},
                 {"R3 in 0 1k ; *@expect op v(out) 1", 1, "only a comment"},
                 {"R3 in 0\n*@expect op v(out) 7\n+ 1k", 1, "expect"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = check_text(formatted(DIVIDER "%s\n", cases[i].lines), "");
        assert_contains(run.err, cases[i].message);
        assert_status(run, cases[i].status);
    }
}

static void leaves_other_comments_alone(void **state) {
    (void)state;
    assert_status(check_text(DIVIDER
                             "**@expect op v(out) 7\n* a line such as *@expect op v(out) 7\n"
                             "* write to 1@expert.example\n* @expert users only\n",
                             "--strict"),
                  0);
}

static void refuses_an_expectation_in_a_library(void **state) {
    (void)state;
    write_file("parts.lib", ".subckt pad a b\nR1 a b 50\n*@expect op v(a) 7\n.ends\n");
    struct outcome run = supernodal("check parts.lib");
    assert_status(run, 1);
    assert_contains(run.err, "parts.lib:3:1: error: nothing tested");
}

static void takes_tolerances_from_the_deck_unless_they_are_given(void **state) {
    (void)state;
    /* The other deck's source is 0.1% higher: 2 mV. */
    write_file("other.cir", "other\nV1 in 0 2.002\nR1 in out 1k\nR2 out 0 1k\n");
    assert_status(check_text(DIVIDER, "--against other.cir"), 1);
    assert_status(check_text(DIVIDER "*@tolerance reltol=0.2%\n", "--against other.cir"), 0);
    assert_status(check_text(DIVIDER "*@tolerance abstol=3m\n", "--against other.cir"), 0);
    assert_status(check_text(DIVIDER "*@tolerance abstol=1m\n", "--against other.cir"), 1);
    assert_status(
        check_text(DIVIDER "*@tolerance reltol=1e-2\n", "--against other.cir --reltol 1e-4"), 1);
    assert_status(check_text(DIVIDER "*@tolerance rel=1e-2\n", ""), 2);
}

static void holds_the_reference_to_it_too(void **state) {
    (void)state;
    write_file("other.cir", "other\nV1 in 0 2.2\nR1 in out 1k\nR2 out 0 1k\n");
    struct outcome run =
        check_text(DIVIDER "*@expect op v(out) 1\n", "--against other.cir --reltol 0.5");
    assert_status(run, 1);
    assert_contains(run.err, "the reference has 1.1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(accepts_each_form_and_holds_it_to_its_value),
        cmocka_unit_test(never_passes_what_it_did_not_test),
        cmocka_unit_test(leaves_other_comments_alone),
        cmocka_unit_test(refuses_an_expectation_in_a_library),
        cmocka_unit_test(takes_tolerances_from_the_deck_unless_they_are_given),
        cmocka_unit_test(holds_the_reference_to_it_too)};
    return RUN_IN_SCRATCH(tests);
}
