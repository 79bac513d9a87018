/* The pages of --html, used in headless Chromium by the scripts of tests/page. */
#include "support/support.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RC "V1 in 0 ac 1 pulse(0 1 1m 1u 1u 2m 4m)\nC1 out 0 1u\n.tran 10u 4m\n.ac dec 5 1 10k\n"
#define MARKUP "<img src=x onerror='window.ran=1'>&amp;"
#define FILTER "R1 clk out 100\nC1 out 0 1n\n"
#define EIGHT_PULSES "t\nV1 clk 0 PULSE(0 3.3 100u 10n 10n 100u 250u)\n" FILTER ".tran 1u 2m\n"

/* What the script saw in page.html: a line for each thing that it did. */
static const char *use_page(const char *script) {
    if (getenv("WITHOUT_BROWSER"))
        skip();
    struct outcome run = shell(formatted(
        "(cat page.html; echo '<script>'; cd \"$SOURCE/tests/page\"; cat reader.js %s; "
        "echo '</script>') >used.html &&\n"
        "HOME=$PWD timeout 300 chromium --headless --no-sandbox --disable-gpu "
        "--disable-background-networking --disable-component-update "
        "--host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile --window-size=1200,900 "
        "--virtual-time-budget=600000 --dump-dom \"file://$PWD/used.html\"",
        script));
    assert_status(run, 0);
    assert_contains(run.out, "markup ran: false; loaded: 0; errors: 0\n");
    if (strstr(run.out, "stopped: "))
        fail_msg("%s", run.out);
    return run.out;
}

static void shows_findings_and_keeps_markup_as_text(void **state) {
    (void)state;
    write_file("rc.cir", "t\nR1 in out 1k\n" RC);
    write_file("other.cir", "t\nR1 in out 2k\n" RC);
    write_file("lib/" MARKUP ".cir", "t\nV1 a 0 1\nR1 a 0 {absent} ; </td></script>" MARKUP "\n");
    write_file("lib/good.cir",
               "t\nV1 <b>x 0 1\nR1 <b>x 0 4k\n.dc v1 0 1 0.5\n.meas dc most min i(v1)\n");
    assert_status(supernodal("check rc.cir --against other.cir -o 1.xml"), 1);
    assert_status(supernodal("check lib -o 2.xml"), 2);
    assert_status(supernodal("merge 2.xml 1.xml --html page.html"), 1);
    const char *seen = use_page("list.js");
    assert_contains(seen, "at first: mismatch invalid match\n");
    assert_contains(seen, "by name: invalid match mismatch\n");
    assert_contains(seen, "reversed: mismatch match invalid\n");
    assert_contains(seen, "filtered: match\n");
    assert_contains(seen, "chosen: Showing 1 of 1.  match\n");
    assert_contains(seen, ".referee: The referee blames the input.");
    assert_contains(seen, "figcaption: Magnitude\nfigcaption: Phase\n");
    assert_contains(seen, "figcaption: v(&lt;b&gt;x)\n");
    assert_contains(seen, "line: most|−250 µA|−250 µA|");
    assert_contains(seen,
                    "row: invalid|lib/&lt;img src=x onerror='window.ran=1'&gt;&amp;amp;.cir|");
    assert_contains(seen, "pre: R1 a 0 {absent} ; &lt;/td&gt;&lt;/script&gt;&lt;img");
}

static void check_cursor(const char *seen) {
    char *rest;
    assert_contains(seen, "cursor: ");
    double microseconds = strtod(strstr(seen, "cursor: ") + strlen("cursor: "), &rest);
    /* A ramp of a tenth of the time constant, from 350 us. */
    double volts = 3.3 * (1 - 10 * expm1(0.1) * exp(-(microseconds - 350) / 0.1));
    assert_near(microseconds, 350.1, 0.01);
    assert_near(strtod(rest, NULL), volts, 0.005);
}

static void draws_every_pulse_zooms_and_reads_the_cursor(void **state) {
    (void)state;
    write_file("plots/square.cir", EIGHT_PULSES);
    write_file("plots/clock.cir",
               "t\nV1 clk 0 PULSE(0 3.3 0 10n 10n 5u 10u)\n" FILTER ".tran 100n 2m\n");
    write_file("plots/stepped.cir",
               "t\nV1 in 0 ac 1\nR1 in out {r}\nC1 out 0 159.15494n\n.param r=1\n"
               ".step param r list 1k 2k\n.ac dec 10 10 100k\n");
    write_file("plots/nested.cir",
               "t\nV1 a 0 1\nI1 0 out 0\nR1 a out 1k\n.dc v1 2 0 -1 i1 1m 2m 1m\n");
    write_file("bump.cir", "t\nV1 out 0 pwl(0 0 1m 1 9m 1)\nR1 out 0 1\n.tran 10u 9m\n");
    write_file(
        "bumped.cir",
        "t\nV1 out 0 pwl(0 0 1m 1 6m 1 6.01m 1.01 6.02m 1 9m 1)\nR1 out 0 1\n.tran 10u 9m\n");
    assert_status(shell("cd plots && \"$SUPERNODAL\" check *.cir -o ../1.xml"), 0);
    assert_status(supernodal("check bump.cir --against bumped.cir -o 2.xml"), 1);
    assert_status(supernodal("merge 1.xml 2.xml --html page.html"), 1);
    const char *seen = use_page("waveforms.js");
    assert_contains(seen, formatted("heading: The reference is ngspice-%d", loaded_ngspice()));
    for (int side = 0; side < 2; side++) {
        const char *name = side ? "theirs" : "ours";
        assert_contains(seen, formatted("square.cir %s: 8 of 100.01 us and 3.30 V\n", name));
        assert_contains(seen, formatted("clock.cir %s: 200 of 5.01 us and 3.30 V\n", name));
    }
    assert_contains(seen, "clock.cir at first: 200\n");
    assert_contains(seen, "clock.cir notes: v(out) is drawn to within 3.3 mV.");
    assert_contains(seen, "zoomed: 349,351 349,351\n");
    check_cursor(seen);
    assert_contains(seen, "whole: 0,2000 0,2000\n");
    assert_contains(seen, "pinned: −3.3 V\n");
    assert_contains(seen, "with a current: v(out) / i(v1) / Reference − supernodal, for i(v1)\n");
    /* 33 mA (1 - exp(-0.1)) / 0.1 */
    assert_contains(seen, "largest current: 0.031\n");
    assert_contains(seen, "at 1 kHz: At 1 kHz|");
    assert_contains(seen, "v(out), r=1k|━━ −3.0103 dB, −45°|╍╍ −3.0103 dB, −45°|");
    assert_contains(seen, "v(out), r=2k|━━ −6.9897 dB, −63.4349°|");
    assert_contains(seen, "one run: v(out), r=2k\n");
    assert_contains(seen, "v(out), i1=2 mA|");
    assert_contains(seen, "worst: At 6.01 ms|supernodal|Reference|Difference|Allowed / v(out)|━━ 1 "
                          "V|╍╍ 1.01 V|10 mV|");
    assert_contains(seen, "square.cir has a band: true\n");
    assert_contains(seen, "clock.cir has a band: true\n");
}

static void solve_gives_the_same_viewer(void **state) {
    (void)state;
    write_file("square.cir", EIGHT_PULSES ".print tran v(out)\n");
    struct outcome run = supernodal("solve square.cir --format csv --html page.html");
    assert_status(run, 0);
    assert_contains(run.out, "time,v(out)\n");
    const char *seen = use_page("waveforms.js");
    assert_contains(seen, "square.cir ours: 8 of 100.01 us and 3.30 V\n");
    check_cursor(seen);
    assert_contains(seen, "with a current: v(out) / i(v1)\n");
    assert_contains(supernodal("solve square.cir --format html").out, "data-verdict='solved'");
}

static void shows_datasheets_what_moved_and_an_old_report(void **state) {
    (void)state;
    write_file("parts.lib", ".model z1 d bv=12 ibv=5m\n");
    assert_status(supernodal("check parts.lib -o baseline.xml"), 0);
    write_file("parts.lib", ".model z1 d bv=15 ibv=5m\n");
    assert_status(supernodal("check parts.lib --baseline baseline.xml -o 1.xml"), 1);
    write_file("old.xml",
               "<report version='1'><deck path='old.cir' verdict='match'><analysis type='tran' "
               "verdict='match' compared='1' sweep='time' points='900'><trace signal='v(a)' "
               "x='0 1 2' sna='0 1 0' reference='0 1 0'/></analysis></deck></report>");
    assert_status(supernodal("merge 1.xml old.xml --html page.html"), 1);
    const char *seen = use_page("list.js");
    assert_contains(seen, "line: Figure|−40 °C|27 °C|125 °C|Condition\n");
    assert_contains(seen, "|15.0 Vwas 12.0 V (+25 %)|");
    assert_contains(seen, "p.moved: Moved since the baseline: breakdown");
    assert_contains(seen, "chosen: Showing 1 of 1.  failed\n");
    assert_contains(seen, ", temp=125 °C|━━ ");
    assert_contains(seen, "figcaption: v(a)\n");
    assert_contains(seen, ".fidelity: v(a) comes from an older report");
}

static void lays_out_only_a_few_of_ten_thousand_decks(void **state) {
    (void)state;
    FILE *report = fopen("many.xml", "w");
    assert_non_null(report);
    (void)fputs("<report version='1'>", report);
    for (int i = 1; i <= 10000; i++)
        (void)fprintf(
            report,
            "<deck path='%s%d.cir' verdict='%s'><analysis type='tran' verdict='match' sweep='time'>"
            "<trace signal='v(n%d)' x='0 1' sna='0 1' reference='0 1.%02500d'/></analysis></deck>",
            i == 9000 ? "a-good" : "d", i, i == 9999 ? "failed" : "match", i, 0);
    (void)fputs("</report>", report);
    assert_int_equal(fclose(report), 0);
    assert_status(supernodal("merge many.xml --html page.html"), 1);
    assert_true(strlen(read_file("page.html")) < 8000000);
    const char *seen = use_page("list.js");
    assert_contains(seen, "at first: failed match match\nstatus: Showing 300 of 10000.");
    assert_contains(seen, "figcaption: v(n9999)\n");
    assert_contains(seen, "after more: Showing 1200 of 10000.");
    assert_contains(seen, "filtered: match\n");
    assert_contains(seen,
                    "last row: The page had no room for some of this deck's signals and plots.");
}

static void explain_has_tall_brackets_and_free_labels(void **state) {
    (void)state;
    assert_status(
        supernodal("explain \"$SOURCE/netlists/example-2.cir\" --format html -o page.html"), 0);
    const char *seen = use_page("derivation.js");
    assert_contains(seen, "matrices with brackets of their height: 6 of 6\n");
    assert_contains(seen, "formulas that are cut off: 0\n");
    assert_contains(seen, "names under an edge: 0 of 18\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shows_findings_and_keeps_markup_as_text),
        cmocka_unit_test(draws_every_pulse_zooms_and_reads_the_cursor),
        cmocka_unit_test(solve_gives_the_same_viewer),
        cmocka_unit_test(shows_datasheets_what_moved_and_an_old_report),
        cmocka_unit_test(lays_out_only_a_few_of_ten_thousand_decks),
        cmocka_unit_test(explain_has_tall_brackets_and_free_labels)};
    return RUN_IN_SCRATCH(tests);
}
