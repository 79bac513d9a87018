/* XSPICE's analogue code models, and integrals and delays in formulas. ngspice runs its own code
 * models, so a match is a second opinion; the expectations are from each model's definition. */
#include "support/support.h"

#include <string.h>

#define INPUTS "V1 a 0 2\nV2 b 0 -3\nR1 out 0 1k\n"
#define SWEEP "V1 a 0 0\nV2 b 0 2\nR1 out 0 1k\n.dc V1 -2 2 0.03125\n"
#define STEP "V1 a 0 dc 1 ac 1\nR1 out 0 1k\n.tran 10u 2m\n.ac dec 2 10 100k\n"

static const char *const code_models[] = {
    INPUTS "A1 a out m\n.model m gain(gain=3 in_offset=1 out_offset=-2)\n*@expect v(out) 7",
    INPUTS "A1 %vd(a b) %id(0 out) m\n.model m gain(gain=1m)\n*@expect v(out) 5",
    INPUTS "R2 a c 1k\nA1 %i c %i out m\n.model m gain\n*@expect v(out) -2",
    INPUTS "R2 a 0 1k\nA1 %vnam v1 out m\n.model m gain gain=1k\n*@expect v(out) -2",
    INPUTS
    ".subckt sum p q y k=1\nA1 [p q] y m\n.model m summer(in_gain=[{k} -1] out_gain=2)\n.ends\n"
    "X1 a b out sum k=5\n*@expect v(out) 26",
    INPUTS
    "A1 %vd[a b b 0] out m\n.model m mult(in_offset=[1 0] out_offset=0.5)\n*@expect v(out) -17.5",
    INPUTS "A1 a b out m\n.model m divide(num_gain=3 den_offset=1)\n*@expect v(out) -3",
    SWEEP "A1 b a out m\n.model m divide(den_lower_limit=0.5)\n*@expect dc v(out) "
          "-4 at=-0.125",
    SWEEP "A1 a out m\n.model m limit(gain=2 out_lower_limit=-1 out_upper_limit=3 limit_range=0.1 "
          "fraction=TRUE)\n*@expect dc v(out) 2.9 at=1.5\n*@expect dc v(out) -1 at=-2",
    SWEEP "A1 a out m\n.model m pwl(x_array=[-1 0 0.5 1] y_array=[0 1 3 2] input_domain=0.2)\n"
          "*@expect dc v(out) 2 at=0.25\n*@expect dc v(out) 0 at=2",
    SWEEP "A1 a (b out) m\n.model m aswitch(cntl_off=-1 cntl_on=1 r_off=100k r_on=10)\n*@expect dc "
          "v(out) 1 at=0",
    SWEEP "A1 a %gd(b out) m\n.model m aswitch(r_off=1990 r_on=10 log=FALSE limit=TRUE)\n*@expect "
          "dc v(out) 1 at=0.5",
    SWEEP "A1 a 0 m\n.model m sidiode(ron=100 roff=1meg vfwd=0.5 vrev=1 epsilon=0.2 "
          "revepsilon=0.2 rrev=10)\n"
          "*@expect dc i(v1) -15.0005m at=2",
    "I1 a 0 20m\nA1 a 0 m\n.model m zener(v_breakdown=5.6)\n*@expect v(a) -5.6 tol=10u",
    "V1 a 0 0\nA1 a 0 m\n.model m zener(v_breakdown=3 i_breakdown=0.1 r_breakdown=5)\n.dc V1 -4 "
    "0.5 0.25\n*@expect dc i(v1) 0.1 at=-3 tol=10u",
    INPUTS "A1 a out 0 m\n.model m potentiometer(r=2k position=0.5)\n*@expect v(out) {2/3}",
    INPUTS "A1 a out b m\n.model m potentiometer(r=10k position=0.5 log=true "
           "log_multiplier=2)\n*@expect v(out) {15/19}",
    STEP "A1 a out m\n.model m int(gain=1k out_ic=0.5 out_lower_limit=-2 out_upper_limit=2)\n"
         "*@expect tran v(out) 1.5 at=1m\n*@expect tran v(out) 2 at=2m\n*@expect ac vi(out) "
         "{-1/2/pi} at=1k",
    STEP "A1 a out m\n.model m s_xfer(gain=2 num_coeff=[1] den_coeff=[1 1] int_ic=[0] "
         "denormalized_freq=1k)\n"
         "*@expect tran v(out) {2-2/e} at=1m\n*@expect ac vr(out) {2/(1+4*pi*pi)} at=1k",
    "V1 a 0 dc 0 ac 1\nR1 out 0 1k\nA1 a out m\n.model m d_dt(gain=1m out_lower_limit=-9 "
    "out_upper_limit=9)\n"
    ".ac lin 1 1k 1k\n*@expect ac vi(out) {2*pi} at=1k",
};

static void solves_each_code_model_as_ngspice_runs_it(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof code_models / sizeof *code_models; i++) {
        struct outcome run = check_text(formatted("t\n%s\n", code_models[i]), "--strict");
        if (run.status || strstr(read_file("report.xml"), "becomes sources"))
            fail_msg("%s\ngives status %d\n%s", code_models[i], run.status, run.err);
        assert_status(supernodal("convert deck.cir --to ltspice -o converted.net"), 0);
        assert_string_equal(supernodal("solve converted.net -o results.txt").err, "");
    }
}

static void names_what_it_does_not_solve(void **state) {
    static const char *const cases[][2] = {
        {"A1 [a] [d] m\n.model m adc_bridge", "digital part 'adc_bridge'"},
        {"A1 a out m\n.model m slew", "code model 'slew'"},
        {"A1 a out m\n.model m sidiode(ilimit=1)", "'sidiode' with the parameter 'ilimit'"},
        {"A1 a m\n.model m gain", "with these ports"},
        {"A1 a %vd out m\n.model m gain", "with these ports"},
        {"A1 a out m\n.model m s_xfer(num_coeff=[1] den_coeff=[1 1] int_ic=[2])",
         "with these values"},
        {"A1 a out m\n.model m gain(gain=[1", "expected ']'"},
        {"B1 out 0 v=idt(v(a),0,v(b))", "no reset"},
        {"B1 out 0 v=delay(v(a),v(b))", "fixed time"}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = solve_text(formatted("t\n" INPUTS "%s\n", cases[i][0]), "");
        assert_contains(run.err, cases[i][1]);
        assert_true(run.status == 2 || run.status == 3);
    }
}

static void integrates_and_delays(void **state) {
    static const char *const decks[] = {
        "B1 out 0 v=idt(v(a),3)\n.tran 10m 2\n*@expect tran v(out) 7 at=2",
        "E1 out 0 value={sdt(sdt(v(a)))}\n.tran 10m 2 uic\n*@expect tran v(out) 4 at=2",
        "B1 out 0 v=idt(v(a)-v(out))\n.tran 10m 2\n*@expect tran v(out) {2-2/e} at=1",
        "V3 c 0 dc 5 ac 1\nB1 out 0 v=1+sdt(v(c))\n.op\n.ac lin 1 1 1\n*@expect op v(out) 1\n"
        "*@expect ac vi(out) {-1/2/pi} at=1",
        "B1 out 0 v=2*delay(time,0.5)\n.tran 10m 2\n*@expect tran v(out) 3 at=2"};
    (void)state;
    for (size_t i = 0; i < sizeof decks / sizeof *decks; i++) {
        struct outcome run =
            check_text(formatted("t\n" INPUTS "%s\n", decks[i]), "--dialect ltspice --strict");
        if (run.status)
            fail_msg("%s\ngives status %d\n%s", decks[i], run.status, run.err);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(solves_each_code_model_as_ngspice_runs_it),
                                       cmocka_unit_test(names_what_it_does_not_solve),
                                       cmocka_unit_test(integrates_and_delays)};
    return RUN_IN_SCRATCH(tests);
}
