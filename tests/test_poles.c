/* .pz against closed forms, against exact responses of random circuits, and against ngspice. */
#include "solver/random_circuit.h"
#include "support/named.h"

static int count_of(const char *kind) {
    return (int)xpath_number("report.xml",
                             formatted("count(//result[starts-with(@name, '%s')])", kind));
}

static double complex root(const char *kind, int number) {
    return reported_phasor(formatted("%s(%d)", kind, number));
}

#define assert_root(kind, number, expected, share)                                                 \
    assert_near(cabs(root(kind, number) - (expected)), 0, (share)*cabs((double complex)(expected)))

static void a_series_rlc_has_its_two_poles(void **state) {
    (void)state;
    for (int ohms = 100; ohms <= 300; ohms += 100) { /* 200 is critical damping */
        assert_status(
            check_text(
                formatted("t\nv1 a 0 ac 1\nl1 a b 10m\nc1 b c 1u\nr1 c 0 %d\n.pz a 0 c 0 vol pz\n",
                          ohms),
                ""),
            0);
        double damping = ohms / 20e-3;
        double complex apart = csqrt(damping * damping - 1e8);
        assert_int_equal(count_of("pole"), 2);
        assert_int_equal(count_of("zero"), 1);
        assert_root("pole", 1, -damping + apart, ohms == 200 ? 1e-7 : 1e-12);
        assert_root("pole", 2, -damping - apart, ohms == 200 ? 1e-7 : 1e-12);
        assert_root("zero", 1, 0, 0);
    }
}

static void an_impedance_has_other_poles_than_a_gain(void **state) {
    const char *cards = "t\nr1 a 0 1k\nr2 a b 1k\nc1 b 0 1u\n";
    (void)state;
    assert_status(check_text(formatted("%s.pz a 0 b 0 vol pol\n", cards), ""), 0);
    assert_root("pole", 1, -1000, 1e-12);
    assert_status(check_text(formatted("%s.pz a 0 a 0 cur pz\n", cards), ""), 0);
    assert_root("pole", 1, -500, 1e-12);
    assert_root("zero", 1, -1000, 1e-12);
    assert_status(check_text(formatted("%si1 0 a 0\n.pz v(b) i1\n", cards), "--dialect hspice"), 0);
    assert_root("pole", 1, -500, 1e-12);
}

static const char *ladder(int sections, const char *along, const char *across) {
    const char *deck = "t\nv1 n0 0 ac 1\n";
    for (int i = 1; i <= sections; i++)
        deck = formatted("%s%c%d n%d n%d %s\n%c%d n%d 0 %s\n", deck, along[0], i, i - 1, i,
                         along + 1, across[0], i, i, across + 1);
    return formatted("%s.pz n0 0 n%d 0 vol pz\n", deck, sections);
}

static void many_zeros_at_infinity_or_at_the_origin_leave_no_false_ones(void **state) {
    enum { SECTIONS = 30 };
    (void)state;
    assert_status(solve_text(ladder(SECTIONS, "r1k", "c1n"), ""), 0);
    assert_int_equal(count_of("pole"), SECTIONS);
    assert_int_equal(count_of("zero"), 0);
    for (int k = 1; k <= SECTIONS; k++)
        assert_root("pole", k, -4e6 * pow(sin((2 * k - 1) * M_PI / (4 * SECTIONS + 2)), 2), 1e-11);
    assert_status(solve_text(ladder(SECTIONS, "c1n", "r1k"), ""), 0);
    assert_int_equal(count_of("zero"), SECTIONS);
    assert_root("zero", SECTIONS, 0, 0);
}

static void poles_may_lie_eighteen_decades_apart(void **state) {
    (void)state;
    assert_status(solve_text("t\nv1 a 0 ac 1\nr1 a b 1g\nc1 b 0 1m\ne1 c 0 b 0 1\nr2 c d 1\nc2 d 0 "
                             "1p\n.pz a 0 d 0 vol pz\n",
                             ""),
                  0);
    assert_root("pole", 1, -1e-6, 1e-12);
    assert_root("pole", 2, -1e12, 1e-12);
}

static void a_perfect_transformer_has_no_pole_of_leakage(void **state) {
    (void)state;
    assert_status(solve_text("t\nv1 a 0 ac 1\nr1 a p 50\nl1 p 0 1m\nl2 s 0 3m\nk1 l1 l2 1\nr2 s 0 "
                             "150\n.pz a 0 s 0 vol pol\n",
                             ""),
                  0);
    assert_int_equal(count_of("pole"), 1);
    assert_root("pole", 1, -25 / 1e-3, 1e-9);
}

static double complex from_roots(double s) {
    double complex product = 1;
    for (int i = count_of("zero"); i > 0; i--)
        product *= s - root("zero", i);
    for (int i = count_of("pole"); i > 0; i--)
        product /= s - root("pole", i);
    return product;
}

static void the_roots_of_random_circuits_give_their_responses(void **state) {
    enum { NEAR = 7, FAR = 31 };
    uint64_t seed = 14;
    int tested = 0;
    (void)state;
    for (int i = 0; i < 120; i++) {
        struct random_circuit circuit = random_circuit(&seed, 7, "RRRCCLLEFGH");
        int output = circuit.node_count - 1;
        circuit.parts[circuit.part_count++] = (struct part){'I', {0, 1}, 0, 4};
        struct exact_solution near = solve_by_mna(&circuit, NEAR),
                              far = solve_by_mna(&circuit, FAR);
        if (near.solvability != UNIQUE || far.solvability != UNIQUE || near.voltage[output] == 0 ||
            far.voltage[output] == 0)
            continue;
        assert_status(
            solve_text(circuit_deck(&circuit, formatted(".pz 1 0 %d 0 cur pz", output)), ""), 0);
        double complex ratio =
            from_roots(NEAR) / from_roots(FAR) * far.voltage[output] / near.voltage[output];
        assert_near(cabs(ratio - 1), 0, 1e-6);
        tested++;
    }
    assert_true(tested > 50);
}

/* To ngspice's .pz, the supply is an open circuit because of its "ac 0". */
static void a_wrong_root_is_ngspices_only_if_its_ac_is_ours(void **state) {
    const char *deck =
        "t\nv1 a 0 ac 1\nr1 a o %s\nc1 o 0 1u\nv2 d 0 dc 5 ac 0\nr2 d o 1k\n.pz a 0 o 0 vol pz\n";
    (void)state;
    struct outcome outcome = check_text(formatted(deck, "1k"), "");
    assert_status(outcome, 0);
    assert_root("pole", 1, -2000, 1e-12);
    assert_contains(outcome.err, "ngspice gives -1000 for pole(1) = -2000");
    assert_contains(reported_caveat(), "allowing for the roots");
    write_file("other.cir", formatted(deck, "1.01k"));
    outcome = check_text(formatted(deck, "1k"), "--against other.cir");
    assert_status(outcome, 1);
    assert_contains(outcome.err, "The .ac of this circuit differs too");
}

static void a_laplace_source_has_the_roots_of_its_function(void **state) {
    (void)state;
    assert_status(solve_text("t\nv1 a 0 ac 1\ne1 o 0 laplace {v(a)} = {(s+5)/((s+10)*(s+300))}\nr1 "
                             "o 0 1\n.pz a 0 o 0 vol pz\n",
                             ""),
                  0);
    assert_int_equal(count_of("pole"), 2);
    assert_root("pole", 1, -10, 1e-12);
    assert_root("pole", 2, -300, 1e-12);
    assert_root("zero", 1, -5, 1e-12);
}

static void a_delay_has_no_poles_and_zeros(void **state) {
    (void)state;
    struct outcome outcome = solve_text(
        "t\nv1 a 0 ac 1\nr1 a b 50\nt1 b 0 c 0 z0=50 td=1n\nr2 c 0 75\n.pz a 0 c 0 vol pz\n", "");
    assert_status(outcome, 3);
    assert_contains(outcome.err, "'t1', which has a delay");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_series_rlc_has_its_two_poles),
        cmocka_unit_test(an_impedance_has_other_poles_than_a_gain),
        cmocka_unit_test(many_zeros_at_infinity_or_at_the_origin_leave_no_false_ones),
        cmocka_unit_test(poles_may_lie_eighteen_decades_apart),
        cmocka_unit_test(a_perfect_transformer_has_no_pole_of_leakage),
        cmocka_unit_test(the_roots_of_random_circuits_give_their_responses),
        cmocka_unit_test(a_wrong_root_is_ngspices_only_if_its_ac_is_ours),
        cmocka_unit_test(a_laplace_source_has_the_roots_of_its_function),
        cmocka_unit_test(a_delay_has_no_poles_and_zeros)};
    return RUN_IN_SCRATCH(tests);
}
