/* `solve --format json`, read by Jansson. */
#include "support/support.h"

#include <jansson.h>
#include <math.h>

static json_t *solved(const char *deck, const char *options) {
    json_error_t error;
    write_file("deck.cir", deck);
    struct outcome run = supernodal(formatted("solve deck.cir --format json %s", options));
    assert_status(run, 0);
    json_t *root = json_loads(run.out, JSON_REJECT_DUPLICATES, &error);
    if (!root)
        fail_msg("%s in %s", error.text, run.out);
    return root;
}

static void has_sweeps_steps_phasors_and_measurements(void **state) {
    (void)state;
    json_t *root =
        solved("t\nV1 in 0 ac 1\nR1 in out {r}\nC1 out 0 1\n.param r=1\n.step param r list 1 2\n"
               ".ac lin 2 1 2\n.meas ac most max vm(out)\n.meas ac never when vm(out)=7\n",
               "");
    const char *type, *axis;
    double step, frequency, real, imaginary, most, unused, omega = 2 * M_PI;
    assert_int_equal(
        json_unpack(json_array_get(json_object_get(root, "analyses"), 1),
                    "{s:s, s:{s:F}, s:[s!], s:{s:[FF!], s:{s:[FF!], s:[FF!]}}, s:{s:F, s:n}}",
                    "type", &type, "step", "r", &step, "axes", &axis, "values", "frequency",
                    &frequency, &unused, "v(out)", "re", &real, &unused, "im", &imaginary, &unused,
                    "measurements", "most", &most, "never"),
        0);
    assert_string_equal(type, "ac");
    assert_string_equal(axis, "frequency");
    assert_true(step == 2 && frequency == 1);
    assert_near(real, 1 / (1 + 4 * omega * omega), 1e-15);
    assert_near(imaginary, -2 * omega / (1 + 4 * omega * omega), 1e-15);
    assert_near(most, 1 / hypot(1, 2 * omega), 1e-15);
    json_decref(root);
}

static void honours_print_and_keeps_names_as_text(void **state) {
    (void)state;
    json_t *root = solved(
        "t\nV1 a\\b 0 1\nR1 a\\b c 2\nR2 c 0 1\n.op\n.print op v(a\\b,c) v(c) v(c)\n", "--exact");
    const char *fraction;
    double across, below;
    assert_int_equal(json_unpack(root, "{s:[{s:{s:F, s:F!}, s:{s:s}}!]}", "analyses", "values",
                                 "v(a\\b,c)", &across, "v(c)", &below, "exact", "v(c)", &fraction),
                     0);
    assert_near(across, 2.0 / 3, 1e-15);
    assert_near(below, 1.0 / 3, 1e-15);
    assert_string_equal(fraction, "1/3");
    json_decref(root);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(has_sweeps_steps_phasors_and_measurements),
                                       cmocka_unit_test(honours_print_and_keeps_names_as_text)};
    return RUN_IN_SCRATCH(tests);
}
