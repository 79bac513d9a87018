/* The referee says which side is wrong, and where. */
#include "support/support.h"

#include <stdio.h>
#include <string.h>

static const char *blamed(void) { return xpath_text("report.xml", "//referee/@blames"); }

static void blames_ngspice_for_a_microohm_between_gigaohms(void **state) {
    (void)state;
    struct outcome run = check_text("t\nI1 0 1 1u\nR1 1 2 1u\nR2 2 0 1G\nR3 1 0 1G\n", "");
    assert_status(run, 1);
    assert_near(reported_voltage("1"), 500, 1e-9);
    assert_string_equal(blamed(), "reference");
    assert_contains(run.err, "Replace r1 by a source of 0 V");
}

static void blames_ngspice_for_the_same_at_the_start_of_a_transient(void **state) {
    (void)state;
    struct outcome run =
        check_text("t\nI1 0 1 1u\nR1 1 2 1u\nR2 2 0 1G\nR3 1 0 1G\nC1 2 0 1u\n.tran 1u 1m\n", "");
    assert_status(run, 1);
    assert_string_equal(blamed(), "reference");
    assert_contains(run.err, "The operating points differ");
}

/* A square mesh, fed at one corner and loaded everywhere; one resistor is `factor` times larger. */
static void write_mesh(const char *path, int side, int changed, double factor) {
    uint64_t seed = 1;
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    (void)fprintf(file, "mesh\nV1 n0 0 1\n");
    for (int number = 0; number < 2 * side * side; number++) {
        int node = number / 2, next = node + (number % 2 ? side : 1);
        double ohms = (1 + random_below(&seed, 100) / 10.0) * (number == changed ? factor : 1);
        if (number % 2 ? next < side * side : next % side != 0)
            (void)fprintf(file, "R%d n%d n%d %.10g\n", number, node, next, ohms);
        if (number % 2)
            (void)fprintf(file, "I%d n%d 0 %uu\n", node, node, 1 + random_below(&seed, 9));
    }
    assert_int_equal(fclose(file), 0);
}

static void finds_one_changed_resistor_among_ten_thousand_nodes(void **state) {
    enum { SIDE = 100, CHANGED = 4021 };
    (void)state;
    write_mesh("ours.cir", SIDE, CHANGED, 1);
    write_mesh("theirs.cir", SIDE, CHANGED, 1.5);
    assert_status(supernodal("solve theirs.cir --format raw -o theirs.raw"), 0);
    assert_status(supernodal("check ours.cir --against theirs.raw -o report.xml"), 1);
    assert_string_equal(blamed(), "input");
    assert_string_equal(xpath_text("report.xml", "//suspect[1]/@element"), "r4021");
    assert_string_equal(xpath_text("report.xml", "//suspect[1]/@file"), "ours.cir");
}

static void names_the_source_equation_that_the_other_deck_breaks(void **state) {
    (void)state;
    write_file("other.cir", "t\nV1 1 0 1\nR1 1 2 1k\nR2 2 0 1k\nE1 3 0 2 0 4.4\nR3 3 0 1k\n");
    assert_status(check_text("t\nV1 1 0 1\nR1 1 2 1k\nR2 2 0 1k\nE1 3 0 2 0 4\nR3 3 0 1k\n",
                             "--against other.cir"),
                  1);
    assert_string_equal(blamed(), "input");
    assert_string_equal(xpath_text("report.xml", "//violation[@equation='source']/@subject"), "e1");
    assert_near(xpath_number("report.xml", "//violation/@residual"), 0.2, 1e-9);
    assert_near(xpath_number("report.xml", "//suspect[1]/@line"), 5, 0);
}

static void blames_a_table_with_one_wrong_value(void **state) {
    (void)state;
    write_file("table.txt", "1 4\n2 3\n3 2.5\n4 1\n");
    assert_status(
        check_text("t\nV1 1 0 4\nR1 1 2 1\nR2 2 3 1\nR3 3 4 1\nR4 4 0 1\n", "--against table.txt"),
        1);
    assert_string_equal(blamed(), "reference");
}

static void blames_the_input_when_the_gap_dwarfs_both_errors(void **state) {
    (void)state;
    const char *rectifier =
        "t\nV1 a 0 sin(0 10 50)\nD1 a out d\nR1 out 0 2k\n.model d d\n.tran 0.1m 60m\n";
    write_file("other.cir", formatted("%sC1 out 0 10u\n", rectifier));
    assert_status(check_text(formatted("%sC1 out 0 6.8u\n", rectifier), "--against other.cir"), 1);
    assert_string_equal(blamed(), "input");
}

static void blames_the_input_when_both_transients_have_converged(void **state) {
    (void)state;
    write_file("other.cir", "t\nV1 1 0 pwl(0 0 1u 1)\nR1 1 2 1k\nC1 2 0 110n\n.tran 1u 1m\n");
    assert_status(check_text("t\nV1 1 0 pwl(0 0 1u 1)\nR1 1 2 1k\nC1 2 0 100n\n.tran 1u 1m\n",
                             "--against other.cir"),
                  1);
    assert_string_equal(blamed(), "input");
}

/* In doubles the teraohms vanish beside the nanoohm, and the matrix is singular. */
static void solves_in_rationals_what_doubles_cannot_settle(void **state) {
    (void)state;
    assert_status(solve_text("t\nI1 0 1 1n\nR1 1 2 1n\nR2 2 0 1T\nR3 1 0 3T\n", ""), 0);
    assert_near(reported_voltage("2"), 750, 1e-9);
    write_file("deck.cir", "t\nV1 1 0 0.1\nR1 1 2 2\nR2 2 0 1\n");
    assert_contains(supernodal("solve --exact deck.cir").out, "1/30");
}

/* The true gain is the slope of the DC curve, which is taken here from ngspice's own sweep. */
static void a_slope_that_is_not_ngspices_own_is_explained_and_matches(void **state) {
    (void)state;
    const char *circuit = "t\nV1 a 0 0.45 AC 1\nR1 a b 300\nD1 b 0 d\n.model d d isr=1e-10 nr=1\n";
    double volts[2];
    for (int i = 0; i < 2; i++) {
        assert_status(check_text(formatted("%s.dc v1 %s %s 1\n", circuit, i ? "0.4501" : "0.4499",
                                           i ? "0.4501" : "0.4499"),
                                 ""),
                      0);
        volts[i] = xpath_number("report.xml", "//voltage[@node='b']/@reference");
    }
    struct outcome run = check_text(formatted("%s.ac lin 1 1 1\n", circuit), "");
    assert_status(run, 0);
    assert_near(reported_voltage("b"), (volts[1] - volts[0]) / 2e-4, 2e-5);
    assert_string_equal(blamed(), "reference");
    assert_string_equal(xpath_text("report.xml", "//analysis/@explained"), "true");
    assert_contains(run.err, "ngspice is off by 0.32%");
    assert_contains(run.err, "its own DC sweep gives our value");
    assert_contains(run.out, "allowing for ngspice's small-signal slopes");
    assert_status(supernodal("check deck.cir --strict"), 1);
}

/* With a transit time the capacitance has the same fault, which only a transient can show. */
static void a_switching_diode_is_explained_at_every_frequency(void **state) {
    (void)state;
    struct outcome run = check_text(
        "t\nV1 a 0 5 AC 1\nR1 a b 10k\nD1 b 0 d\n.ac dec 5 10 1g\n"
        ".model d d is=2.5n n=1.8 rs=0.6 ikf=44m isr=1.5n nr=2 cjo=4p m=0.33 vj=0.5 tt=12n\n",
        "");
    assert_status(run, 0);
    assert_contains(run.err, "the conductance of d1");
    assert_null(strstr(run.err, "as-written"));
}

/* No current can flow into a node that has only the feedback on it. */
static void blames_ngspice_for_rounding_that_a_large_gain_magnifies(void **state) {
    (void)state;
    struct outcome run = check_text(
        "t\nV1 p 0 ac 1\nE1 o 0 p m 2e8\nR1 o m 47k\nC1 o m 2.2n\n.ac dec 20 1 1e12\n", "");
    assert_status(run, 1);
    assert_near(reported_current("e1"), 0, 1e-15);
    assert_string_equal(blamed(), "reference");
    assert_contains(run.err, "Lower the largest gains");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blames_ngspice_for_a_microohm_between_gigaohms),
        cmocka_unit_test(finds_one_changed_resistor_among_ten_thousand_nodes),
        cmocka_unit_test(names_the_source_equation_that_the_other_deck_breaks),
        cmocka_unit_test(blames_a_table_with_one_wrong_value),
        cmocka_unit_test(blames_ngspice_for_the_same_at_the_start_of_a_transient),
        cmocka_unit_test(blames_the_input_when_the_gap_dwarfs_both_errors),
        cmocka_unit_test(blames_the_input_when_both_transients_have_converged),
        cmocka_unit_test(solves_in_rationals_what_doubles_cannot_settle),
        cmocka_unit_test(a_slope_that_is_not_ngspices_own_is_explained_and_matches),
        cmocka_unit_test(a_switching_diode_is_explained_at_every_frequency),
        cmocka_unit_test(blames_ngspice_for_rounding_that_a_large_gain_magnifies)};
    return RUN_IN_SCRATCH(tests);
}
