/* A transient that starts again from given values, against closed forms. */
#include "analysis/run.h"
#include "circuit/plan.h"
#include "support/support.h"

#include <math.h>

struct window {
    struct arena *arena;
    struct job job;
    struct run *run;
    struct table table;
    struct request request;
};

static void prepare(struct window *window, const char *cards) {
    struct arena *arena = window->arena = arena_create();
    struct job *job = &window->job;
    *job = job_in(arena, NULL);
    struct deck *deck = deck_read(job, write_file("deck.cir", formatted("A test\n%s\n", cards)),
                                  &(struct deck_options){0});
    assert_non_null(deck);
    struct plan plan = plan_read(job, deck);
    struct circuit *circuit = circuit_build(job, arena, deck, &plan.variants.items[0]);
    assert_non_null(circuit);
    const struct analysis *analysis = &circuit->analyses.items[0];
    window->run = run_prepare(job, arena, network_build(job, arena, circuit), analysis);
    assert_non_null(window->run);
    window->request = (struct request){.signals = standard_signals(arena, circuit, analysis),
                                       .sink = table_sink(&window->table)};
}

/* The signals at the end, or NULL. They are the nodes in the deck's order, then the currents. */
static const double *restart(struct window *window, struct restart from) {
    window->table = table_create(&window->job, window->arena, window->run->analysis,
                                 window->request.signals.count);
    bool ok = run_restart(&window->job, window->run, &window->request, &from);
    assert_int_equal(window->job.error_count, 0);
    if (!ok)
        return NULL;
    assert_near(*table_axis(&window->table, 0), from.time, 0);
    assert_near(*table_axis(&window->table, window->table.rows - 1), from.stop, 0);
    return table_values(&window->table, window->table.rows - 1);
}

static void capacitors_and_inductors_go_on_from_the_given_values(void **state) {
    (void)state;
    struct window window;
    prepare(&window,
            "V1 a 0 pwl(0 0 1m 1)\nR1 a b 1k\nC1 b 0 1u\nL1 a c 1m\nR2 c 0 1\n.tran 10u 9m");
    for (int volts = 3; volts < 6; volts++) {
        const double *end = restart(
            &window, (struct restart){
                         .time = 2e-3, .stop = 3e-3, .values = (double[]){1, volts, NAN, NAN, -1}});
        assert_non_null(end);
        assert_near(end[1], 1 + (volts - 1) * exp(-1), 1e-5);
        assert_near(end[4], 1 - 2 * exp(-1), 1e-5);
    }
    assert_null(restart(
        &window,
        (struct restart){.time = 2e-3, .stop = 3e-3, .values = (double[]){1, 1, 1, NAN, NAN}}));
    arena_destroy(window.arena);
}

static void a_node_inside_a_device_follows_its_terminals(void **state) {
    (void)state;
    struct window window;
    double volts = 1.38064852e-23 * 300.15 / 1.6021766208e-19 * log(1e-3 / 1e-14) + 1;
    prepare(&window, "I1 0 a 1m\nD1 a 0 m\n.model m d(rs=1k tt=1)\n.tran 10u 9m");
    const double *end =
        restart(&window, (struct restart){.time = 1e-3, .stop = 2e-3, .values = &volts});
    assert_non_null(end);
    assert_near(end[0], volts, 1e-4);
    arena_destroy(window.arena);
}

static void a_switch_takes_the_state_that_fits(void **state) {
    (void)state;
    struct window window;
    prepare(&window, "V1 a 0 9\nR1 a b 1k\nS1 b 0 c 0 m\nV2 c 0 4\nS2 d 0 c 0 m\nC1 d 0 1u\n"
                     ".model m sw(ron=1k vt=4.5 vh=1.5)\n.tran 10u 9m uic");
    for (int is_on = 0; is_on < 2; is_on++) {
        /* The first shows in a voltage, and the second only in a slope. */
        double values[] = {9, is_on ? 4.5 : 9, 4, 1, NAN, NAN},
               later[] = {9, values[1], 4, is_on ? 1 : 0.99, NAN, NAN};
        const double *end = restart(&window, (struct restart){1e-3, 2e-3, values, 1.01e-3, later});
        assert_non_null(end);
        assert_near(end[1], values[1], 1e-6);
        assert_near(end[3], is_on ? 1 : exp(-1), 2e-4);
    }
    arena_destroy(window.arena);
}

static void a_delay_line_cannot_be_restarted(void **state) {
    (void)state;
    struct window window;
    prepare(&window, "V1 a 0 1\nT1 a 0 b 0 z0=50 td=1m\nR1 b 0 50\n.tran 10u 9m");
    assert_null(restart(
        &window, (struct restart){.time = 1e-3, .stop = 2e-3, .values = (double[]){1, 1, -0.02}}));
    arena_destroy(window.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(capacitors_and_inductors_go_on_from_the_given_values),
        cmocka_unit_test(a_node_inside_a_device_follows_its_terminals),
        cmocka_unit_test(a_switch_takes_the_state_that_fits),
        cmocka_unit_test(a_delay_line_cannot_be_restarted)};
    return RUN_IN_SCRATCH(tests);
}
