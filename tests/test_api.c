/* The library through its public header alone. */
#include "support/support.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <supernodal/supernodal.h>
#include <unistd.h>

#define DIVIDER "divider\n.param r=1k\nV1 in 0 2\nR1 in out {r}\nR2 out 0 1k\n"

static void checks_decks_with_options(void **state) {
    (void)state;
    const char *paths[] = {write_file("a.cir", DIVIDER),
                           write_file("b.cir", DIVIDER "R3 in 0 {x}\n")};
    sna_options *options;
    sna_report *report;
    double ours[2], theirs[2];
    int line, column;
    char *text;
    assert_int_equal(sna_options_new(&options), SNA_OK);
    assert_int_equal(sna_options_set(options, "define", "r=3k"), SNA_OK);
    assert_int_equal(sna_check(&report, paths, 2, options), SNA_OK);
    sna_options_free(options);
    assert_int_equal(sna_report_exit_status(report), 2);
    assert_int_equal(sna_report_verdict(report), SNA_INVALID);
    assert_int_equal(sna_report_deck_count(report), 2);
    assert_null(sna_report_deck(report, 2));

    const sna_deck *good = sna_report_deck(report, 0), *bad = sna_report_deck(report, 1);
    assert_int_equal(sna_deck_verdict(good), SNA_MATCH);
    assert_int_equal(sna_deck_value(ours, theirs, good, 0, "V(OUT)"), SNA_OK);
    assert_near(ours[0], 0.5, 1e-12);
    assert_near(theirs[0], 0.5, 1e-9);
    assert_int_equal(sna_deck_value(ours, theirs, good, 0, "v(absent)"), SNA_NOT_FOUND);
    assert_int_equal(sna_deck_value(ours, theirs, good, 1, "v(out)"), SNA_NOT_FOUND);

    const sna_diagnostic *error = sna_deck_diagnostic(bad, 0);
    assert_int_equal(sna_diagnostic_severity(error), SNA_ERROR);
    assert_string_equal(sna_diagnostic_position(&line, &column, error), "b.cir");
    assert_int_equal(line, 6);
    assert_int_equal(column, 10);
    assert_int_equal(sna_diagnostic_format(&text, error, bad, SNA_STYLE_PLAIN), SNA_OK);
    assert_contains(text, "b.cir:6:10: error: unknown parameter 'x'");
    free(text);

    assert_int_equal(sna_report_write(report, SNA_REPORT_XML, "absent/r.xml"), SNA_CANNOT_WRITE);
    assert_contains(sna_diagnostic_message(sna_report_diagnostic(report, 0)), "absent/r.xml");
    sna_report_free(report);
}

static void refuses_bad_arguments(void **state) {
    (void)state;
    sna_options *options;
    sna_report *report;
    assert_int_equal(sna_options_new(&options), SNA_OK);
    assert_int_equal(sna_options_set(options, "speed", "1"), SNA_BAD_ARGUMENT);
    assert_contains(sna_options_error(options), "speed");
    assert_int_equal(sna_options_set(options, "jobs", NULL), SNA_BAD_ARGUMENT);
    sna_options_free(options);
    assert_int_equal(sna_check(&report, NULL, 0, NULL), SNA_BAD_ARGUMENT);
    assert_null(report);
    assert_int_equal(sna_solve(&report, NULL, NULL, NULL), SNA_BAD_ARGUMENT);
    assert_int_equal(sna_explain(&report, "a.cir", NULL, NULL), SNA_BAD_ARGUMENT);
}

struct solution {
    const char *path;
    double ours[2], theirs[2];
};

static void *solve(void *context) {
    struct solution *solution = context;
    sna_report *report;
    if (sna_solve(&report, solution->path, NULL, NULL) == SNA_OK)
        sna_deck_value(solution->ours, solution->theirs, sna_report_deck(report, 0), 0, "v(a)");
    sna_report_free(report);
    return NULL;
}

static void solves_in_several_threads(void **state) {
    (void)state;
    enum { THREADS = 4 };
    struct solution solutions[THREADS];
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        solutions[i] = (struct solution){
            .path = write_file(formatted("%d.cir", i),
                               formatted("t\nI1 0 a ac 1\nL1 a 0 %d\n.ac lin 1 1 1\n", i + 1))};
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, solve, &solutions[i]), 0);
    for (int i = 0; i < THREADS; i++) {
        assert_int_equal(pthread_join(threads[i], NULL), 0);
        assert_near(solutions[i].ours[1], 2 * M_PI * (i + 1), 1e-12);
        assert_true(isnan(solutions[i].theirs[0]));
    }
}

/* Gives how many of two decks match. */
static void *check_two_decks(void *matches) {
    const char *paths[] = {"first.cir", "second.cir"};
    sna_options *options;
    sna_report *report = NULL;
    if (sna_options_new(&options) == SNA_OK && sna_options_set(options, "jobs", "2") == SNA_OK &&
        sna_check(&report, paths, 2, options) == SNA_OK)
        for (size_t i = 0; i < sna_report_deck_count(report); i++)
            *(int *)matches += sna_deck_verdict(sna_report_deck(report, i)) == SNA_MATCH;
    sna_report_free(report);
    sna_options_free(options);
    return NULL;
}

enum { PATIENCE = 240 }; /* seconds, after which a deadlock ends the tests */

static void checks_in_several_threads(void **state) {
    (void)state;
    enum { THREADS = 3, ROUNDS = 4 };
    int matches[THREADS] = {0};
    pthread_t threads[THREADS];
    write_file("first.cir", "t\nI1 0 a 1\nR1 a 0 2\n");
    write_file("second.cir", "t\nI1 0 a 1\nR1 a 0 3\n");
    alarm(PATIENCE);
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < THREADS; i++)
            assert_int_equal(pthread_create(&threads[i], NULL, check_two_decks, &matches[i]), 0);
        for (int i = 0; i < THREADS; i++)
            assert_int_equal(pthread_join(threads[i], NULL), 0);
    }
    alarm(0);
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(matches[i], 2 * ROUNDS);
}

/* A cube of resistors, which is large enough for CHOLMOD. The command forbids OpenMP its threads,
 * but a program that uses the library need not. */
static void checks_after_a_solve_that_used_openmp(void **state) {
    (void)state;
    enum { SIDE = 20, NODES = SIDE * SIDE * SIDE };
    FILE *deck = fopen("first.cir", "w");
    assert_non_null(deck);
    (void)fprintf(deck, "t\nI1 0 n0 1\nR0 n%d 0 1\n", NODES - 1);
    for (int node = 0; node < NODES; node++)
        for (int stride = 1; stride < NODES; stride *= SIDE)
            if (node / stride % SIDE + 1 < SIDE)
                (void)fprintf(deck, "R%d_%d n%d n%d 1\n", node, stride, node, node + stride);
    assert_int_equal(fclose(deck), 0);
    write_file("second.cir", "t\nI1 0 a 1\nR1 a 0 3\n");
    sna_report *report;
    sna_options *options;
    const char *paths[] = {"first.cir", "second.cir"};
    double ours[2];
    assert_int_equal(sna_solve(&report, paths[0], NULL, NULL), SNA_OK);
    sna_report_free(report);
    /* Our side is what would hang, and ngspice 39 would take minutes. */
    assert_int_equal(sna_options_new(&options), SNA_OK);
    assert_int_equal(sna_options_set(options, "ngspice", "./none.so"), SNA_OK);
    assert_int_equal(sna_options_set(options, "timeout", "100"), SNA_OK);
    assert_int_equal(sna_check(&report, paths, 2, options), SNA_OK);
    assert_int_equal(
        sna_deck_value(ours, NULL, sna_report_deck(report, 0), 0, formatted("v(n%d)", NODES - 1)),
        SNA_OK);
    assert_near(ours[0], 1, 1e-9);
    sna_report_free(report);
    sna_options_free(options);
}

static void gives_measurements_and_caveats_and_keeps_the_deck(void **state) {
    (void)state;
    const char *path = write_file(
        "deck.cir", "t\nI1 0 a 1\nR1 a 0 2\n.op\n.meas op x find v(a)\n.meas ac y max vm(a)\n");
    sna_report *report;
    double values[2];
    assert_int_equal(sna_check(&report, &path, 1, NULL), SNA_OK);
    const sna_deck *deck = sna_report_deck(report, 0);
    assert_string_equal(sna_deck_caveat(deck), "not compared: .meas y");
    assert_string_equal(sna_deck_measurement(values, NULL, deck, 0), "x");
    assert_near(values[0], 2, 1e-12);
    assert_near(values[1], 2, 1e-12);
    assert_null(sna_deck_measurement(NULL, NULL, deck, 1));
    assert_int_equal(sna_report_write(report, SNA_REPORT_HTML, path), SNA_CANNOT_WRITE);
    assert_contains(read_file(path), "R1 a 0 2");
    sna_report_free(report);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(checks_decks_with_options),
        cmocka_unit_test(refuses_bad_arguments),
        cmocka_unit_test(solves_in_several_threads),
        cmocka_unit_test(checks_in_several_threads),
        cmocka_unit_test(checks_after_a_solve_that_used_openmp),
        cmocka_unit_test(gives_measurements_and_caveats_and_keeps_the_deck)};
    return RUN_IN_SCRATCH(tests);
}
