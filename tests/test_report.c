/* The XML report: its schema, its bytes, and the promise that stored reports keep opening. */
#include "support/support.h"

#include <libxml/xmlschemas.h>
#include <stdlib.h>
#include <string.h>

#define STORED "\"$SOURCE\"/tests/version-1"

static int violations_in(const char *path) {
    xmlSchemaParserCtxtPtr parser =
        xmlSchemaNewParserCtxt(formatted("%s/reports/report.xsd", getenv("SOURCE")));
    xmlSchemaPtr schema = xmlSchemaParse(parser);
    assert_non_null(schema);
    xmlSchemaValidCtxtPtr validator = xmlSchemaNewValidCtxt(schema);
    int status = xmlSchemaValidateFile(validator, path, 0);
    xmlSchemaFreeValidCtxt(validator);
    xmlSchemaFree(schema);
    xmlSchemaFreeParserCtxt(parser);
    return status;
}

static void copy_stored(void) {
    assert_status(shell("rm -rf decks && cp -R " STORED
                        "/decks . && chmod -R u+w decks && cat " STORED "/report.xml >stored.xml"),
                  0);
}

static void each_kind_of_report_is_valid_and_repeatable(void **state) {
    (void)state;
    /* The command, and something that its report must hold. */
    const char *cases[][2] = {
        {"\"$SUPERNODAL\" check decks",
         "//bench and //trace/@sna-phase and //transfer and //measurement and //rewrite"},
        {"\"$SUPERNODAL\" check skips.cir", "//analysis[@verdict='skipped']"},
        {"\"$SUPERNODAL\" check decks --shard 2/3", "/report/@work"},
        {"\"$SUPERNODAL\" check decks --shard 99/99", "not(//deck)"},
        {"\"$SUPERNODAL\" check decks/steps.cir --baseline stored.xml",
         "//@tolerated and //@code='baseline-vanished'"},
        {"\"$SUPERNODAL\" check decks/divider.cir --against other.cir",
         "//referee and //suspect and //violation"},
        {"\"$SUPERNODAL\" check decks/divider.cir --against renamed.cir",
         "//@missing='sna' and //@missing='reference'"},
        {"SUPERNODAL_NGSPICE=./absent.so \"$SUPERNODAL\" check decks/filter.cir",
         "//deck/@verdict='no-reference'"},
        {"\"$SUPERNODAL\" check absent.cir odd.cir",
         "//@verdict='invalid' and //@verdict='unsupported'"},
        {"\"$SUPERNODAL\" solve --format xml decks/filter.cir",
         "//deck/@verdict='solved' and not(//@reference)"},
        {"\"$SUPERNODAL\" solve --format xml --exact decks/divider.cir", "//@exact='15/2'"},
        {"\"$SUPERNODAL\" merge stored.xml", "//deck"},
        {"copy() { cat \"$SOURCE/reports/sample.xml\" >\"$2\"; }; copy", "//referee"}};
    copy_stored();
    write_file("other.cir", "t\nV1 in 0 10\nR1 in out 1k\nR2 out 0 1k\n");
    write_file("renamed.cir", "t\nV1 in 0 10\nR1 in tap 1k\nR2 tap 0 3k\n");
    write_file("skips.cir", "t\nV1 a 0 1\nR1 a 0 1\n.op\n.disto dec 1 1 10\n");
    write_file("odd.cir", "t\nV1 a<&> 0 1\nZ1 a<&> a<&> 0 m\n.model m nmf\n");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        shell(formatted("rm -f 1.xml 2.xml; %s -o 1.xml; %s -o 2.xml", cases[i][0], cases[i][0]));
        assert_int_equal(violations_in("1.xml"), 0);
        if (xpath_number("1.xml", formatted("number(boolean(%s))", cases[i][1])) != 1)
            fail_msg("%s gave no %s", cases[i][0], cases[i][1]);
        assert_string_equal(read_file("1.xml"), read_file("2.xml"));
    }
}

static void the_schema_refuses_what_it_does_not_describe(void **state) {
    (void)state;
    assert_int_not_equal(
        violations_in(write_file(
            "bad.xml",
            "<report version='1'><deck path='a' verdict='match' colour='red'/></report>")),
        0);
}

static void numbers_round_trip(void **state) {
    (void)state;
    assert_status(check_text("t\nV1 a 0 0.30000000000000004\nR1 a 0 1\n", ""), 0);
    assert_near(reported_voltage("a"), 0.30000000000000004, 0);
}

/* Never regenerate tests/version-1: it stands for the reports that users have stored. */
static void a_stored_report_merges_whole(void **state) {
    (void)state;
    copy_stored();
    assert_int_equal(violations_in("stored.xml"), 0);
    assert_status(supernodal("merge stored.xml -o merged.xml --junit junit.xml --html page.html"),
                  1);
    assert_string_equal(strstr(read_file("merged.xml"), "<deck "),
                        strstr(read_file("stored.xml"), "<deck "));
    assert_near(xpath_number("junit.xml", "count(//testcase)"), 6, 0);
}

/* Benches may differ between releases, so the library is left out, and its three parts vanish. */
static void a_stored_report_serves_as_a_baseline(void **state) {
    (void)state;
    const char *command = "check decks --exclude parts.lib --baseline stored.xml -o report.xml";
    copy_stored();
    assert_status(supernodal(command), 1);
    assert_near(xpath_number("report.xml", "count(//deck[@verdict='match'])"), 2, 0);
    assert_near(xpath_number("report.xml", "count(//diagnostic[@code='baseline-vanished'])"), 3, 0);
    assert_string_equal(xpath_text("report.xml", "//deck[@tolerated]/@path"), "decks/steps.cir");
    assert_status(shell("sed -i 's/out 0 1u/out 0 2u/; /expect/d' decks/filter.cir"), 0);
    assert_contains(supernodal(command).err, "decks/filter.cir: error: ");
    assert_string_equal(xpath_text("report.xml", "//deck[diagnostic/@code='baseline-drift']/@path"),
                        "decks/filter.cir");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_report_is_valid_and_repeatable),
        cmocka_unit_test(the_schema_refuses_what_it_does_not_describe),
        cmocka_unit_test(numbers_round_trip), cmocka_unit_test(a_stored_report_merges_whole),
        cmocka_unit_test(a_stored_report_serves_as_a_baseline)};
    return RUN_IN_SCRATCH(tests);
}
