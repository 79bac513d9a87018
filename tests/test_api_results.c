/* Waveforms, decks from memory and cancellation, through the public header alone. */
#include "support/support.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <supernodal/supernodal.h>
#include <sys/wait.h>
#include <unistd.h>

#define LOW_PASS "low pass\n.param r=1k\nV1 in 0 1 ac 1\nR1 in out {r}\nC1 out 0 1u ic=0\n"
#define ENDLESS "endless\nV1 in 0 sin(0 1 1meg)\nR1 in out 1k\nC1 out 0 1n\n.tran 1n 10\n"

static sna_options *options_with(const char *name, const char *text) {
    sna_options *options;
    assert_int_equal(sna_options_new(&options), SNA_OK);
    assert_int_equal(sna_options_set(options, "waveforms", NULL), SNA_OK);
    assert_int_equal(sna_options_add_deck(options, name, text, strlen(text)), SNA_OK);
    return options;
}

static sna_report *solved(const char *text) {
    sna_options *options = options_with("deck", text);
    sna_report *report;
    assert_int_equal(sna_solve(&report, "deck", NULL, options), SNA_OK);
    sna_options_free(options);
    assert_int_equal(sna_report_exit_status(report), 0);
    return report;
}

static const sna_analysis *analysis_of(const sna_report *report, size_t deck, size_t index) {
    const sna_analysis *analysis = sna_deck_analysis(sna_report_deck(report, deck), index);
    assert_non_null(analysis);
    return analysis;
}

static const double *values_of(const sna_analysis *analysis, sna_side side, const char *name) {
    const sna_waveform *waveform = sna_analysis_find_waveform(analysis, side, name);
    assert_non_null(waveform);
    return sna_waveform_values(waveform);
}

static void expect_charging(const sna_analysis *analysis, sna_side side, double time_constant) {
    const double *time = values_of(analysis, side, "time"),
                 *out = values_of(analysis, side, "V( Out )");
    size_t length = sna_waveform_length(sna_analysis_waveform(analysis, side, 0));
    assert_true(length > 20);
    assert_near(time[length - 1], 5e-3, 1e-12);
    for (size_t i = 0; i < length; i++)
        assert_near(out[i], 1 - exp(-time[i] / time_constant), 2e-3);
}

static void keeps_each_step_of_a_transient(void **state) {
    (void)state;
    sna_report *report = solved(LOW_PASS ".step param r list 1k 2k\n.tran 10u 5m uic\n"
                                         ".meas tran half when v(out)=0.5\n");
    for (size_t step = 0; step < 2; step++) {
        const sna_analysis *analysis = analysis_of(report, 0, step);
        double resistance, values[2];
        assert_string_equal(sna_analysis_type(analysis), "tran");
        assert_string_equal(sna_analysis_step(analysis), step ? "r=2000" : "r=1000");
        assert_string_equal(sna_analysis_stepped(&resistance, analysis, 0), "r");
        assert_null(sna_analysis_stepped(NULL, analysis, 1));
        assert_near(resistance, step ? 2e3 : 1e3, 0);
        expect_charging(analysis, SNA_OURS, resistance * 1e-6);
        assert_string_equal(sna_analysis_measurement(values, analysis, 0), "half");
        assert_near(values[0], resistance * 1e-6 * log(2), 2e-6);
        assert_true(isnan(values[1]));
        assert_int_equal(sna_analysis_waveform_count(analysis, SNA_REFERENCE), 0);
    }
    assert_null(sna_deck_analysis(sna_report_deck(report, 0), 2));
    sna_report_free(report);
}

static void keeps_phasors_and_printed_outputs(void **state) {
    (void)state;
    sna_report *report = solved(LOW_PASS ".ac dec 2 10 10k\n.print ac vdb(out) i(r1) v(in,out)\n");
    const sna_analysis *analysis = analysis_of(report, 0, 0);
    const sna_waveform *axis = sna_analysis_waveform(analysis, SNA_OURS, 0);
    assert_string_equal(sna_waveform_name(axis), "frequency");
    assert_false(sna_waveform_is_complex(axis));
    assert_int_equal(sna_waveform_length(axis), 7);
    assert_true(sna_waveform_is_complex(sna_analysis_find_waveform(analysis, SNA_OURS, "out")));
    for (size_t i = 0; i < 7; i++) {
        double wrc = 2 * M_PI * sna_waveform_values(axis)[i] * 1e-3, square = 1 + wrc * wrc;
        assert_near(values_of(analysis, SNA_OURS, "out")[2 * i], 1 / square, 1e-12);
        assert_near(values_of(analysis, SNA_OURS, "out")[2 * i + 1], -wrc / square, 1e-12);
        assert_near(values_of(analysis, SNA_OURS, "vdb(out)")[i], -10 * log10(square), 1e-9);
        assert_near(values_of(analysis, SNA_OURS, "v(in,out)")[2 * i + 1], wrc / square, 1e-12);
        assert_near(values_of(analysis, SNA_OURS, "i(r1)")[2 * i + 1], wrc / square / 1e3, 1e-15);
    }
    assert_null(sna_analysis_find_waveform(analysis, SNA_OURS, "v(absent)"));
    assert_null(sna_analysis_find_waveform(analysis, SNA_OURS, formatted("%05000d", 1)));
    assert_null(sna_analysis_waveform(analysis, (sna_side)2, 0));
    sna_report_free(report);
}

static void keeps_both_sides_of_checks_in_workers(void **state) {
    (void)state;
    const char *nested = "sum\nV1 a 0 0\nV2 b 0 0\nR1 a m 1\nR2 b m 1\n.dc v1 0 2 1 v2 0 10 10\n";
    const char *names[] = {"charging", "nested"};
    sna_options *options = options_with(names[0], LOW_PASS ".tran 10u 5m uic\n");
    sna_report *report;
    assert_int_equal(sna_options_add_deck(options, names[1], nested, strlen(nested)), SNA_OK);
    assert_int_equal(sna_check(&report, names, 2, options), SNA_OK);
    sna_options_free(options);
    assert_int_equal(sna_report_exit_status(report), 0);
    const sna_analysis *sweep = analysis_of(report, 1, 0);
    assert_int_equal(sna_analysis_axis_count(sweep), 2);
    assert_null(sna_analysis_ruling(NULL, sweep));
    for (sna_side side = SNA_OURS; side <= SNA_REFERENCE; side++) {
        expect_charging(analysis_of(report, 0, 0), side, 1e-3);
        for (int i = 0; i < 6; i++) {
            double inner = i % 3, outer = i < 3 ? 0 : 10;
            assert_near(values_of(sweep, side, "v1")[i], inner, 1e-12);
            assert_near(values_of(sweep, side, "v2")[i], outer, 1e-12);
            assert_near(values_of(sweep, side, "m")[i], (inner + outer) / 2, 1e-9);
        }
    }
    sna_report_free(report);
}

static void keeps_no_waveforms_unless_asked(void **state) {
    (void)state;
    sna_report *report;
    assert_int_equal(sna_solve(&report, write_file("a.cir", LOW_PASS ".op\n"), NULL, NULL), SNA_OK);
    assert_string_equal(sna_analysis_type(analysis_of(report, 0, 0)), "op");
    assert_int_equal(sna_analysis_waveform_count(analysis_of(report, 0, 0), SNA_OURS), 0);
    sna_report_free(report);
}

static void reads_from_memory_with_includes_beside_the_name(void **state) {
    (void)state;
    const char *text = "t\n.include load.inc\nI1 0 a 2\n.op\nunread";
    sna_options *options = options_with("sub/deck.cir", "t\nR1 a 0 {typo}\n.param type=1\n");
    sna_report *report;
    int line;
    write_file("sub/deck.cir", "the file of that name is not read\n");
    write_file("sub/load.inc", "R1 a 0 3\n");
    assert_int_equal(sna_solve(&report, "sub/deck.cir", NULL, options), SNA_OK);
    const sna_diagnostic *error = sna_deck_diagnostic(sna_report_deck(report, 0), 0);
    assert_string_equal(sna_diagnostic_position(&line, NULL, error), "sub/deck.cir");
    assert_int_equal(line, 2);
    assert_contains(sna_diagnostic_hint(error), "'type'");
    sna_report_free(report);

    assert_int_equal(
        sna_options_add_deck(options, "sub/deck.cir", text, strlen(text) - strlen("unread")),
        SNA_OK);
    assert_int_equal(sna_options_add_deck(options, NULL, text, 1), SNA_BAD_ARGUMENT);
    assert_int_equal(sna_solve(&report, "sub/deck.cir", NULL, options), SNA_OK);
    assert_near(values_of(analysis_of(report, 0, 0), SNA_OURS, "a")[0], 6, 1e-12);
    assert_contains(sna_deck_xml(sna_report_deck(report, 0)), "<voltage node=\"a\" sna=\"6\"");
    sna_report_free(report);
    sna_options_free(options);
}

static void gives_the_texts_that_the_command_writes(void **state) {
    (void)state;
    sna_report *report;
    write_file("a.cir", LOW_PASS ".op\n");
    assert_int_equal(sna_explain_to_text(&report, "a.cir", NULL), SNA_OK);
    assert_string_equal(sna_deck_text(sna_report_deck(report, 0)), supernodal("explain a.cir").out);
    sna_report_free(report);
    assert_int_equal(sna_convert_to_text(&report, "a.cir", NULL), SNA_OK);
    assert_string_equal(sna_deck_text(sna_report_deck(report, 0)), supernodal("convert a.cir").out);
    sna_report_free(report);
    assert_int_equal(sna_convert_to_text(&report, "absent.cir", NULL), SNA_OK);
    assert_null(sna_deck_text(sna_report_deck(report, 0)));
    sna_report_free(report);
}

static void cancel(void *options, const char *activity, double fraction) {
    (void)activity, (void)fraction;
    sna_options_cancel(options);
}

static void a_cancelled_solve_leaves_its_output_alone(void **state) {
    (void)state;
    sna_options *options = options_with("deck", ENDLESS);
    sna_report *report;
    sna_options_set_progress(options, cancel, options);
    assert_int_equal(sna_solve(&report, "deck", write_file("out.txt", "earlier"), options),
                     SNA_CANCELLED);
    assert_null(report);
    assert_string_equal(read_file("out.txt"), "earlier");
    assert_int_equal(sna_explain_to_text(&report, "deck", options), SNA_CANCELLED);
    sna_options_free(options);
}

static void a_cancelled_check_leaves_no_process(void **state) {
    (void)state;
    const char *names[] = {"deck", write_file("other.cir", ENDLESS)};
    for (size_t count = 1; count <= 2; count++) {
        sna_options *options = options_with("deck", ENDLESS);
        sna_report *report;
        sna_options_set_progress(options, cancel, options);
        assert_int_equal(sna_check(&report, names, count, options), SNA_CANCELLED);
        assert_int_equal(waitpid(-1, NULL, WNOHANG), -1);
        assert_int_equal(errno, ECHILD);
        sna_options_free(options);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keeps_each_step_of_a_transient),
        cmocka_unit_test(keeps_phasors_and_printed_outputs),
        cmocka_unit_test(keeps_both_sides_of_checks_in_workers),
        cmocka_unit_test(keeps_no_waveforms_unless_asked),
        cmocka_unit_test(reads_from_memory_with_includes_beside_the_name),
        cmocka_unit_test(gives_the_texts_that_the_command_writes),
        cmocka_unit_test(a_cancelled_solve_leaves_its_output_alone),
        cmocka_unit_test(a_cancelled_check_leaves_no_process)};
    return RUN_IN_SCRATCH(tests);
}
