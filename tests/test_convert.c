/* `convert`, with the plain ngspice program as the judge of what it writes. */
#include "support/support.h"

#include <string.h>

static struct outcome convert(const char *deck, const char *options) {
    write_file("deck.cir", deck);
    return supernodal(formatted("convert deck.cir -o out.cir %s", options));
}

static const char *run_in_ngspice(const char *path) {
    struct outcome run = shell(formatted("ngspice -n -b %s 2>&1 </dev/null", path));
    if (run.status != 0 || strcasestr(run.out, "error"))
        fail_msg("%s\n%s", read_file(path), run.out);
    return run.out;
}

/* 1 A flows into node a; the last column is its voltage as ngspice prints it. */
static const char *const decks[][3] = {
    {"ltspice", "l1 a b 1m\nr1 b 0 4k7\n.backanno", "4.700001e+03"},
    {"ltspice", "r1 a 0 {if(2^0,pwr(-2,3),1)}\nc1 a 0 1\xc2\xb5 Rser=1 Rpar=8", "4.000000e+00"},
    {"pspice", "r1 a 0 10 TC=0.01,0.001\n.temp 37\n.probe64 v(a)", "1.200000e+01"},
    {"pspice", ".model rm res r=3\nr1 a 0 rm 2\n.model cm cap c=1\nc1 a 0 cm 1u", "6.000000e+00"},
    {"pspice", "g1 a 0 table {v(a)} = (-10,-2) (10,2)", "5.000000e+00"},
    {"hspice", ".macro s p r=1x\nr1 p gnd! 'r' tc1=0.5 $note\n.eom\nx1 a s m=4\n.temp 27",
     "5.000000e+05"},
    {"ngspice", "v1 b 0 2\nb1 a 0 v=(v(b)>2)+2*(v(b)>=2)+4*(v(b)==2)+8*(v(b)<3)+(v(b)-2 ? 16 : 32)",
     "4.600000e+01"},
    {"xyce", "r1 a gnd {log(1000)}\nr2 gnd 0 {7%4}", "6.000000e+00"},
    {"ngspice", ".subckt s p\nr1 p n 4\nl1 n 0 1\ni1 0 p 1\n.ends\nx1 a s m=2\n.backanno",
     "6.000000e+00"},
};

static void writes_what_plain_ngspice_reads_as_meant(void **state) {
    (void)state;
    static const char *const options[] = {"", "--flatten", "--flatten --to spice3"};
    for (size_t i = 0; i < sizeof decks / sizeof *decks; i++)
        for (int k = 0; k < 3; k++) {
            assert_status(convert(formatted("t\ni1 0 a 1\n%s\n.op\n", decks[i][1]),
                                  formatted("--dialect %s %s", decks[i][0], options[k])),
                          0);
            assert_contains(run_in_ngspice("out.cir"), decks[i][2]);
        }
}

static void makes_batch_mode_print_each_analysis(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {".tran 1m\n.backanno", "Transient Analysis"},
        {".op\n.dc v1 0 1 1\n.ac dec 1 1 10\n.tran 1 2", "Transient Analysis"},
        {".dc v1 0 7 7\n.print dc v(*)", "7.000000e+00"},
        {".noise v(b) v1 dec 1 1 10\n.backanno", "onoise_spectrum"},
        {".op\n.step param r list 1 3", "2.500000e-01"},
        {".dc v1 1 2 1\n.step r2 list 1 7", "1.750000e+00"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_status(
            convert(formatted("t\n.param r=1\nv1 a 0 1\nr1 a b {r}\nr2 b 0 1\n%s\n", cases[i][0]),
                    ""),
            0);
        assert_contains(run_in_ngspice("out.cir"), cases[i][1]);
    }
}

static const char commented[] = "Title\n* Above\n.param Load=2k ; beside\n.subckt Cell P\n"
                                "R1 P 0 {Load}\n.ends Cell\nX1 a Cell\nR2 a 0 4k7 ; rewritten\n"
                                "I1 0 a 1\n.op\n.end\n";

static void keeps_hierarchy_parameters_and_comments(void **state) {
    (void)state;
    assert_contains(convert(commented, "").err, "deck.cir:8:1: note: rewritten");
    assert_string_equal(read_file("out.cir"),
                        "Title\n*@dialect ngspice\n* Above\n.param Load=2k ; beside\n"
                        ".subckt Cell P\nR1 P 0 {Load}\n.ends Cell\nX1 a Cell\n"
                        "R2 a 0 4700 ; rewritten\nI1 0 a 1\n.op\n.end\n");
}

static void flattens_to_numbers(void **state) {
    (void)state;
    assert_status(convert(commented, "--flatten"), 0);
    assert_string_equal(read_file("out.cir"), "Title\n*@dialect ngspice\nr.x1.r1 a 0 2000\n"
                                              "r2 a 0 4700\ni1 0 a dc 1\n.op\n.end\n");
}

static void writes_out_a_pwl_that_repeats_a_few_times(void **state) {
    (void)state;
    assert_status(convert("t\nv1 a 0 PWL REPEAT FOR 2 (0,0) (1,5) (3,0) ENDREPEAT\n", ""), 0);
    assert_contains(read_file("out.cir"), "pwl(0 0 1 5 3 0 4 5 6 0)");
    assert_status(convert("t\nv1 a 0 PWL REPEAT FOR 2 (0,0) (1,5) ENDREPEAT\n", ""), 3);
    assert_status(convert("t\nv1 a 0 PWL REPEAT FOR 2 (0,0) (1,0) ENDREPEAT (9,0)\n", ""), 3);
}

static void keeps_the_last_step_that_only_ltspice_takes(void **state) {
    (void)state;
    const char *deck = "t\nv1 a 0 1\n.op\n.step v1 1 6 2\n";
    assert_status(convert(deck, "--dialect ltspice --to xyce"), 0);
    assert_contains(read_file("out.cir"), ".step v1 list 1 3 5 6\n");
    assert_status(convert(deck, "--dialect xyce --to ltspice"), 0);
    assert_contains(read_file("out.cir"), ".step v1 list 1 3 5\n");
}

static void converts_a_library_that_a_deck_can_include(void **state) {
    (void)state;
    write_file("parts.lib", ".subckt bead 1 2\nl1 1 2 1\xc2\xb5 Rser=1k5\n.ends\n");
    struct outcome run = supernodal("convert parts.lib --verify -o plain.lib");
    assert_status(run, 0);
    assert_contains(run.err, "verified");
    write_file("user.cir", "t\n.include plain.lib\ni1 0 a 1\nx1 a 0 bead\n.op\n.end\n");
    assert_contains(run_in_ngspice("user.cir"), "1.500000e+03");
}

static void names_the_card_that_the_target_cannot_express(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {".tf v(a) v1", "--to xyce", "deck.cir:4:1: error: '.tf' cannot be written for Xyce"},
        {".param p=1", "--to spice3", "--flatten"},
        {".global a", "--to pspice", "'.global' cannot be written for PSpice"},
        {".if (1)\n.endif", "--to ltspice", "'.if' cannot be written"},
        {"e1 b 0 laplace {v(a)} = {sqrt(1+s)}", "--dialect pspice", "'e1' cannot be written"},
        {".func hot() {temper+1}\nr2 a 0 1 temp={hot()}", "", "'r2' cannot be written"},
        {"s1 a 0 sm\n.model sm vswitch", "", "controlling nodes"},
        {".ic v(a)={ddt(1)}", "--dialect xyce", "only in an element's formula"},
        {".step param p 1 2 1", "--flatten", "no parameter 'p' to step"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_file("out.cir", "earlier");
        struct outcome run =
            convert(formatted("t\nv1 a 0 1\nr1 a 0 1\n%s\n", cases[i][0]), cases[i][1]);
        assert_contains(run.err, cases[i][2]);
        assert_status(run, 3);
        assert_string_equal(read_file("out.cir"), "earlier");
    }
}

static void says_what_was_verified(void **state) {
    (void)state;
    assert_contains(convert(commented, "--verify").err, "verified: ");
    struct outcome run =
        convert("t\nv1 a 0 1\nr1 a 0 {r1}\n.step param r1 list 1 2\n", "--verify --to xyce");
    assert_status(run, 0);
    assert_contains(run.err, "Xyce was not run");
    /* ngspice loses this circuit's answer to rounding. */
    run = convert("t\ni1 0 1 1u\nr1 1 2 1u\nr2 2 0 1g\nr3 1 0 1g\n", "--verify");
    assert_status(run, 1);
    assert_contains(run.err, "the conversion is not verified");
}

static void writes_what_pspice_has_in_the_place_of_what_it_lacks(void **state) {
    (void)state;
    assert_status(
        convert(
            "t\nv1 a 0 2\nb1 b 0 v=v(a)>1 ? v(a)^2 : ln(2)\nb2 0 c i=i(b1)\nr1 b 0 1k m=2\n"
            "r2 c 0 rm 1k\n.model rm r tc1=1m tnom=20\ns1 c 0 a 0 sm\n.model sm sw vt=1 ron=1k\n"
            "x1 c leg w=2\n.subckt leg p w=1\nr1 p 0 'w*1k'\n.ends\n.options temp=50\n.op\n",
            "--to pspice --verify"),
        0);
    const char *parts[] = {"value={if(v(a)>1,v(a)**2,log(2))}",
                           "\ngb2 0 c value={",
                           "r1 b 0 {1k/2}",
                           ".model rm res tc1=1m t_measured=20",
                           ".model sm vswitch roff=1e12 vt=1",
                           ".subckt leg p params: w=1",
                           "r1 p 0 {w*1k}",
                           ".temp 50"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        assert_contains(read_file("out.cir"), parts[i]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writes_what_plain_ngspice_reads_as_meant),
        cmocka_unit_test(makes_batch_mode_print_each_analysis),
        cmocka_unit_test(keeps_hierarchy_parameters_and_comments),
        cmocka_unit_test(flattens_to_numbers),
        cmocka_unit_test(writes_what_pspice_has_in_the_place_of_what_it_lacks),
        cmocka_unit_test(keeps_the_last_step_that_only_ltspice_takes),
        cmocka_unit_test(writes_out_a_pwl_that_repeats_a_few_times),
        cmocka_unit_test(converts_a_library_that_a_deck_can_include),
        cmocka_unit_test(names_the_card_that_the_target_cannot_express),
        cmocka_unit_test(says_what_was_verified)};
    return RUN_IN_SCRATCH(tests);
}
