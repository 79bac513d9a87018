/* .sens against closed forms, against exact solutions of random circuits, and against ngspice. */
#include "solver/random_circuit.h"
#include "support/named.h"

#define THERMAL_VOLTAGE (1.38064852e-23 * 300.15 / 1.6021766208e-19)

static void a_divider_has_the_slopes_of_its_formula(void **state) {
    const char *cards = "t\nv1 a 0 10\nr1 a o 3k\nr2 o 0 2k m=2\ni1 0 o 0\n";
    (void)state;
    assert_status(check_text(formatted("%s.sens v(o)\n", cards), ""), 0);
    assert_result("v1", 0.25, 1e-12);
    assert_result("r1", -10 * 1000 / 16e6, 1e-12);
    assert_result("r2", 10 * 3000 / 16e6 / 2, 1e-12);
    assert_result("i1", 750, 1e-12);
    assert_status(check_text(formatted("%s.sens i(v1)\n", cards), ""), 0);
    assert_result("r1", 10 / 16e6, 1e-12);
}

static void a_filter_has_them_at_each_frequency(void **state) {
    (void)state;
    assert_status(
        check_text(
            "t\nv1 a 0 ac 2 30\nr1 a b 1k\nl1 b o 0.1\nc1 o 0 100n\n.sens v(o) ac lin 1 1k 1k\n",
            ""),
        0);
    double complex s = 2000 * M_PI * I, drive = cexp(I * M_PI / 6),
                   gain = 1 / (1 + s * 1e-7 * (1000 + s * 0.1)), common = -2 * drive * gain * gain;
    assert_near(cabs(reported_phasor("v1_acmag") / (drive * gain) - 1), 0, 1e-12);
    assert_near(cabs(reported_phasor("r1") / (common * s * 1e-7) - 1), 0, 1e-12);
    assert_near(cabs(reported_phasor("l1") / (common * s * s * 1e-7) - 1), 0, 1e-12);
    assert_near(cabs(reported_phasor("c1") / (common * s * (1000 + s * 0.1)) - 1), 0, 1e-12);
}

static void a_models_parameter_changes_for_one_element_alone(void **state) {
    (void)state;
    assert_status(
        check_text(
            "t\ni1 0 o 1m\nd1 o m d\nd2 m 0 d area=2\n.model d d is=1e-12 n=1.5\n.sens v(o)\n", ""),
        0);
    assert_result("d1:is", -1.5 * THERMAL_VOLTAGE / 1e-12, 1e-6);
    assert_result("d1:n", THERMAL_VOLTAGE * log(1e9), 1e-6);
    assert_result("d2_area", -1.5 * THERMAL_VOLTAGE / 2, 1e-6);
    assert_result("i1", 3 * THERMAL_VOLTAGE / 1e-3, 1e-6);
}

/* ngspice's own .sens gives 0 here. */
static void the_operating_point_moves_under_an_ac_signal(void **state) {
    (void)state;
    assert_status(
        check_text("t\ni1 0 o dc 1m ac 1\nd1 o 0 d\n.model d d\n.sens v(o) ac lin 1 1 1\n", ""), 0);
    assert_result("i1", -THERMAL_VOLTAGE / 1e-6, 1e-6);
    assert_contains(reported_caveat(), "allowing for faults of ngspice's .sens");
}

static void another_circuit_is_a_mismatch_even_with_the_same_voltages(void **state) {
    (void)state;
    write_file("other.cir", "t\nv1 a 0 10\nr1 a o 2k m=2\nr2 o 0 1k\n.sens v(o)\n");
    assert_status(
        check_text("t\nv1 a 0 10\nr1 a o 1k\nr2 o 0 1k\n.sens v(o)\n", "--against other.cir"), 1);
    assert_string_equal(xpath_text("report.xml", "//result[@verdict='mismatch']/@name"), "r1");
}

/* The output is a ratio of two linear functions of any one value, so three exact solutions give its
 * slope. */
static double exact_slope(struct random_circuit circuit, int part, int node) {
    double at[3];
    circuit.parts[part].quarters--;
    for (int i = 0; i < 3; i++, circuit.parts[part].quarters++) {
        struct exact_solution solution = circuit.parts[part].quarters
                                             ? solve_by_mna(&circuit, 0)
                                             : (struct exact_solution){.solvability = SINGULAR};
        if (solution.solvability != UNIQUE)
            return NAN;
        at[i] = solution.voltage[node];
    }
    return at[2] == at[0] ? 0 : 8 * (at[2] - at[1]) * (at[1] - at[0]) / (at[2] - at[0]);
}

static void the_adjoint_of_random_circuits_is_right(void **state) {
    uint64_t seed = 41;
    int tested = 0;
    (void)state;
    for (int i = 0; i < 150; i++) {
        struct random_circuit circuit = random_circuit(&seed, 7, "RRRRVVILEFGHN");
        struct exact_solution solution = solve_by_mna(&circuit, 0);
        if (solution.solvability != UNIQUE)
            continue;
        assert_status(solve_text(circuit_deck(&circuit, ".sens v(1)"), ""), 0);
        for (int part = 0; part < circuit.part_count; part++) {
            char letter = (char)(circuit.parts[part].letter | 0x20);
            double slope = letter == 'n' ? NAN : exact_slope(circuit, part, 1);
            if (isnan(slope))
                continue;
            assert_near(reported_result(formatted("%c%d%s", letter, part,
                                                  letter >= 'e' && letter <= 'h' ? "_gain" : "")),
                        slope, 1e-9 * (fabs(slope) + solution.largest));
            tested += slope != 0;
        }
    }
    assert_true(tested > 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_divider_has_the_slopes_of_its_formula),
        cmocka_unit_test(a_filter_has_them_at_each_frequency),
        cmocka_unit_test(a_models_parameter_changes_for_one_element_alone),
        cmocka_unit_test(the_operating_point_moves_under_an_ac_signal),
        cmocka_unit_test(another_circuit_is_a_mismatch_even_with_the_same_voltages),
        cmocka_unit_test(the_adjoint_of_random_circuits_is_right)};
    return RUN_IN_SCRATCH(tests);
}
