/* The lossy line (O) against the telegrapher's equations, and the RC line (U) against its lumps.
 * ngspice runs its own devices, so each match is a second opinion. */
#include "support/support.h"

#include <complex.h>
#include <math.h>
#include <string.h>

/* Driven through 20 ohms, with 75 at its end. */
static double complex far_voltage(double complex series, double complex shunt) {
    double complex gamma = csqrt(series * shunt), sinhc = gamma == 0 ? 1 : csinh(gamma) / gamma;
    return 1 / (ccosh(gamma) * (1 + 20.0 / 75) + sinhc * (series / 75 + 20 * shunt));
}

static void a_lossy_line_follows_the_telegraphers_equations(void **state) {
    static const struct {
        double r, l, g, c;
    } lines[] = {{2, 250e-9, 0, 1e-10},
                 {200, 250e-9, 0, 1e-10},
                 {0, 250e-9, 0, 1e-10},
                 {100, 0, 0, 1e-10},
                 {100, 0, 1e-3, 0}};
    const double length = 1.5, frequencies[] = {1e3, 1e7, 1e9};
    (void)state;
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        const char *deck = formatted(
            "t\n.param long=%g\nV1 in 0 dc 1 ac 1\nR1 in a 20\nO1 a 0 b 0 m\nR2 b 0 75\n"
            ".model m ltra r=%g l=%g g=%g c=%g len={long} nocontrol\n.op\n.ac dec 1 1k 1g\n"
            "*@expect op v(b) %.12g tol=1e-7\n",
            length, lines[i].r, lines[i].l, lines[i].g, lines[i].c,
            creal(far_voltage(length * lines[i].r, length * lines[i].g)));
        for (size_t k = 0; k < sizeof frequencies / sizeof *frequencies; k++) {
            double complex s = 2 * M_PI * I * frequencies[k],
                           far = far_voltage(length * (lines[i].r + s * lines[i].l),
                                             length * (lines[i].g + s * lines[i].c));
            deck = formatted("%s*@expect ac vr(b) %.12g at=%g tol=1e-7\n*@expect ac vi(b) %.12g "
                             "at=%g tol=1e-7\n",
                             deck, creal(far), frequencies[k], cimag(far), frequencies[k]);
        }
        assert_status(check_text(deck, ""), 0);
        assert_null(strstr(read_file("report.xml"), "becomes a network"));
    }
}

/* The front takes 5 ns, and loses exp(-R / 2 Z0). The open end doubles it. */
static void a_step_arrives_late_and_weakened(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 a 0 pulse(0 1 1n 0.1n 0.1n 1 2)\nO1 a 0 b 0 m\n"
                             ".model m ltra r=10 l=250n c=100p len=1\n.tran 0.02n 8n\n"
                             "*@expect tran v(b) 0 at=5.9n tol=1m\n"
                             "*@expect tran v(b) {2*exp(-0.1)} at=6.2n tol=2m\n",
                             ""),
                  0);
}

/* One lump is R/2, C, R/2. */
static void an_rc_line_has_the_lumps_of_spice(void **state) {
    (void)state;
    assert_status(
        check_text("t\nV1 a 0 dc 1 ac 1\nU1 a b 0 m l=2 n=1\nU2 a c 0 m l=2\nR2 c 0 2k\n"
                   ".model m urc rperl=1k cperl=1n k=2 fmax=1g\n.op\n.ac dec 2 1k 10meg\n"
                   "*@expect op v(c) 0.5\n*@expect ac vr(b) {1/(1+(0.4*pi)**2)} at=100k\n",
                   ""),
        0);
}

static void names_the_lines_that_it_cannot_solve(void **state) {
    static const char *const cases[][2] = {
        {"U1 a b 0 m l=1\n.model m urc isperl=1p", "RC line (U) with diodes"},
        {"O1 a 0 b 0 m\n.model m ltra r=1 l=1 g=1 c=1 len=1", "other than RLC, LC, RC or RG"},
        {"U1 nand(2) p g a a b delays io", "digital device"}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = solve_text(formatted("t\nV1 a 0 1\nR1 b 0 1\n%s\n", cases[i][0]), "");
        assert_contains(run.err, cases[i][1]);
        assert_status(run, 3);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lossy_line_follows_the_telegraphers_equations),
        cmocka_unit_test(a_step_arrives_late_and_weakened),
        cmocka_unit_test(an_rc_line_has_the_lumps_of_spice),
        cmocka_unit_test(names_the_lines_that_it_cannot_solve)};
    return RUN_IN_SCRATCH(tests);
}
