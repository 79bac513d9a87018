/* The short cuts that only large decks take: each factorisation, frequencies in lanes, sweeps in
 * blocks, and text that is read in bulk. */
#include "solver/results.h"

#include <complex.h>
#include <math.h>
#include <stdio.h>

static FILE *start_deck(const char *cards) {
    FILE *deck = fopen("deck.cir", "w");
    assert_non_null(deck);
    assert_true(fprintf(deck, "A test\n%s\n", cards) > 0);
    return deck;
}

#define ADD(deck, ...) assert_true(fprintf(deck, __VA_ARGS__) > 0)

/* The same to the last bit on one thread and on three. */
static const char *solve_deck(FILE *deck) {
    assert_int_equal(fclose(deck), 0);
    struct outcome run = supernodal("solve deck.cir --format csv -j 3");
    assert_status(run, 0);
    assert_non_null(next_row(run.out));
    assert_string_equal(run.out, supernodal("solve deck.cir --format csv -j 1").out);
    return run.out;
}

/* A uniform cube between two faces is a divider. The sizes call for KLU, LDL and CHOLMOD. */
static void a_cube_divides_evenly(void **state) {
    (void)state;
    static const int sides[] = {4, 10, 24};
    for (int k = 0; k < COUNT(sides); k++) {
        int side = sides[k], face = side * side;
        FILE *deck =
            start_deck(formatted("V1 top 0 %d\n.print op v(n%d) i(v1)", side + 1, 2 * face + 5));
        for (int i = 0; i < side * face; i++) {
            if (i < face)
                ADD(deck, "Ra%d n%d 0 1\n", i, i);
            else
                ADD(deck, "Ra%d n%d n%d 1\n", i, i, i - face);
            if (i >= (side - 1) * face)
                ADD(deck, "Rt%d n%d top 1\n", i, i);
            if (i % side)
                ADD(deck, "Rb%d n%d n%d 3\n", i, i, i - 1);
            if (i % face >= side)
                ADD(deck, "Rc%d n%d n%d 5\n", i, i, i - side);
        }
        const char *row = next_row(solve_deck(deck));
        assert_near(cell_in(row, 0), 3, 1e-13);
        assert_near(cell_in(row, 1), -face, 1e-10);
    }
}

enum { SECTIONS = 300 };

/* From the load back to the source, section by section. */
static void ladder_at(double complex *gain, double complex *current, double hertz) {
    double complex s = 2 * M_PI * I * hertz, voltage = 1;
    *current = 1.0 / 50;
    for (int i = 0; i < SECTIONS; i++) {
        *current += s * 1e-9 * voltage;
        voltage += (0.01 + s * 1e-6) * *current;
    }
    *gain = 1 / voltage;
    *current *= *gain;
}

static void a_ladder_follows_its_recurrence_at_every_frequency(void **state) {
    (void)state;
    FILE *deck = start_deck(formatted("V1 a0 0 AC 1\nRl a%d 0 50\nF1 0 copy V1 -2\nRc copy 0 1\nE1 "
                                      "out 0 LAPLACE {v(a%d)} = {exp(-s*1u)}\n"
                                      ".ac dec 200 1 9Meg\n.print ac v(out) v(copy) i(L0)",
                                      SECTIONS, SECTIONS));
    for (int i = 0; i < SECTIONS; i++)
        ADD(deck, "R%d a%d b%d 0.01\nL%d b%d a%d 1u\nC%d a%d 0 1n\n", i, i, i, i, i, i + 1, i,
            i + 1);
    for (const char *row = next_row(solve_deck(deck)); row; row = next_row(row)) {
        double complex gain, current;
        ladder_at(&gain, &current, cell_in(row, 0));
        const double complex wanted[] = {gain * cexp(-2e-6 * M_PI * I * cell_in(row, 0)),
                                         2 * current, current};
        for (int i = 0; i < COUNT(wanted); i++)
            assert_near(
                cabs((cell_in(row, 2 * i + 1) + I * cell_in(row, 2 * i + 2)) / wanted[i] - 1), 0,
                1e-7);
    }
}

static void add_ballast(FILE *deck) {
    for (int i = 0; i < 600; i++)
        ADD(deck, "Rx%d in x%d 1k\nRy%d x%d 0 1k\n", i, i, i, i);
}

/* v^3 - 3v = u has three roots for |u| < 2, of which a fresh start finds the middle one. */
static void a_sweep_in_blocks_stays_on_its_branch(void **state) {
    (void)state;
    FILE *deck = start_deck(
        "V1 in 0 0\nB1 a 0 I=v(a)*v(a)*v(a)-3*v(a)-v(in)\n.dc V1 18 -1.9 -0.05\n.print dc v(a)");
    add_ballast(deck);
    for (const char *row = next_row(solve_deck(deck)); row; row = next_row(row))
        assert_near(cell_in(row, 1), 2 * creal(ccos(cacos(cell_in(row, 0) / 2) / 3)), 1e-9);
}

static void nested_sweeps_in_blocks_keep_their_order(void **state) {
    (void)state;
    FILE *deck =
        start_deck("V1 in 0 0\nR1 in a 1\nR2 a 0 1\n.dc V1 0 89 1 R2 1 3 1\n.print dc v(a)");
    add_ballast(deck);
    int count = 0;
    for (const char *row = next_row(solve_deck(deck)); row; row = next_row(row), count++) {
        int volts = count % 90, ohms = count / 90 + 1;
        assert_near(cell_in(row, 0), volts, 0);
        assert_near(cell_in(row, 2), (double)volts * ohms / (ohms + 1), 1e-12);
    }
    assert_int_equal(count, 270);
}

static void a_failure_within_a_block_is_reported(void **state) {
    (void)state;
    FILE *deck = start_deck("V1 in 0 1\nR1 in a 1\nR2 a 0 1\n.dc R2 -200 -0.5 0.5");
    add_ballast(deck);
    assert_int_equal(fclose(deck), 0);
    struct outcome run = supernodal("solve deck.cir -j 3 -o out.txt");
    assert_status(run, 2);
    assert_contains(run.err, "no unique solution");
}

/* C dv/dt = -Is exp(v/Vt), so exp(-v/Vt) grows evenly. */
static void a_capacitor_in_a_large_circuit_discharges_through_its_diode(void **state) {
    (void)state;
    FILE *deck = start_deck("V1 in 0 1\nC1 a 0 1u\nD1 a 0 d\n.model d d is=1e-14\n.ic "
                            "v(a)=0.7\n.tran 10u 10m\n.print tran v(a)");
    add_ballast(deck);
    for (const char *row = next_row(solve_deck(deck)); row; row = next_row(row))
        assert_near(cell_in(row, 1),
                    -THERMAL_VOLTAGE *
                        log(exp(-0.7 / THERMAL_VOLTAGE) + 1e-8 * cell_in(row, 0) / THERMAL_VOLTAGE),
                    2e-5);
}

/* Each source follower charges its own capacitor: C dv/dt = beta / 2 (2 - v)^2. */
static void a_transient_on_threads_follows_its_closed_form(void **state) {
    enum { FOLLOWERS = 3000 };
    FILE *deck = start_deck(
        "V1 d 0 3\n.model m nmos vto=1 kp=2m\n.tran 20u 1m uic\n.print tran v(s0) v(s2999)\n");
    (void)state;
    for (int i = 0; i < FOLLOWERS; i++)
        ADD(deck, "M%d d d s%d 0 m\nC%d s%d 0 %dn\n", i, i, i, i, 1000 + i);
    const char *csv = solve_deck(deck);
    for (const char *row = next_row(csv); row; row = next_row(row)) {
        double time = cell_in(row, 0);
        assert_near(cell_in(row, 1), 2 - 1 / (0.5 + 1e-3 * time / 1000e-9), 2e-4);
        assert_near(cell_in(row, 2), 2 - 1 / (0.5 + 1e-3 * time / 3999e-9), 2e-4);
    }
    assert_contains(csv, "\n0.001,");
}

static void a_late_card_is_shown_as_written(void **state) {
    (void)state;
    FILE *deck = start_deck("V1 in 0 1");
    add_ballast(deck);
    ADD(deck, "RX599 In Gnd 2K\nR1 in 0 1\n");
    assert_int_equal(fclose(deck), 0);
    const char *message = supernodal("solve deck.cir").err;
    assert_contains(
        message, "deck.cir:1203:1: error: there is already an element 'rx599', at deck.cir:1201");
    assert_contains(message, "| RX599 In Gnd 2K\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_transient_on_threads_follows_its_closed_form),
        cmocka_unit_test(a_cube_divides_evenly),
        cmocka_unit_test(a_ladder_follows_its_recurrence_at_every_frequency),
        cmocka_unit_test(a_sweep_in_blocks_stays_on_its_branch),
        cmocka_unit_test(nested_sweeps_in_blocks_keep_their_order),
        cmocka_unit_test(a_failure_within_a_block_is_reported),
        cmocka_unit_test(a_capacitor_in_a_large_circuit_discharges_through_its_diode),
        cmocka_unit_test(a_late_card_is_shown_as_written)};
    return RUN_IN_SCRATCH(tests);
}
