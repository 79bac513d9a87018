/* The circuits that stand round a library's definitions. */
#include "support/parts.h"

/* Swapped inputs would not be found to amplify. */
static void an_op_amp_is_wired_as_a_follower(void **state) {
    (void)state;
    static const char *const libraries[] = {
        ".subckt amp out vee inn inp vcc\nE1 out 0 inp inn 999\n.ends\n",
        "* inverting input\n* | non-inverting input\n* | | output\n* | | | positive supply\n"
        "* | | | | negative supply\n.subckt amp 1 2 3 4 5\nE1 3 0 2 1 999\n.ends\n",
        ".subckt amp 1 2 3 4 5\n* pins: V+ V- +IN -IN OUT\nE1 5 0 3 4 999\n.ends\n"};
    for (size_t i = 0; i < sizeof libraries / sizeof *libraries; i++) {
        assert_status(check_library(libraries[i], ""), 0);
        assert_near(xpath_number("report.xml", "//figure[@name='gain']/@sna"), 59.9913098, 1e-6);
    }
}

/* Each source stands behind 100 ohms, so 100 ohms to ground halve it. */
static void supply_pins_get_supplies(void **state) {
    (void)state;
    assert_status(
        check_library(".subckt part vdd vee vss gnd a\n* five pins, but no op-amp\n"
                      "R1 vdd gnd 100\nR2 vee gnd 100\nR3 vss gnd 100\nR4 a gnd 1\n.ends\n",
                      ""),
        0);
    assert_near(reported_voltage("pin1"), 2.5, 1e-12);
    assert_near(reported_voltage("pin2"), -2.5, 1e-12);
    assert_near(reported_voltage("pin3"), 0, 1e-12);
}

static void a_model_without_a_bench_is_no_match(void **state) {
    (void)state;
    struct outcome run = check_library("* cables\n.model coax ltra r=1 l=1n c=1p len=1\n", "");
    assert_status(run, 3);
    assert_contains(run.err, "'coax' is a model of type 'ltra'");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(an_op_amp_is_wired_as_a_follower),
                                       cmocka_unit_test(supply_pins_get_supplies),
                                       cmocka_unit_test(a_model_without_a_bench_is_no_match)};
    return RUN_IN_SCRATCH(tests);
}
