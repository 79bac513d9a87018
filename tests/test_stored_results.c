/* `check --against` with each format of results: right values match, and a wrong one doesn't. */
#include "support/support.h"

#include <string.h>

#define DIVIDER "t\nv1 in 0 pwl(0 0 2 6) dc 3 ac 3\nr1 in out 2\nr2 out 0 1\n"

static struct outcome check_against(const char *analysis, const char *path) {
    return check_text(formatted(DIVIDER "%s\n", analysis), formatted("--against %s", path));
}

/* The %s is v(out) where v(in) is 3. */
static const char *const tables[][3] = {
    {".op", "pairs.txt", "in 3\nout %s\n"},
    {".op", "pairs.txt", "V(in) = 3.0\nV(out) = %s\nv1#branch = -1\n"},
    {".op", "pairs.csv", "node,voltage\nin,3\nout,%s\n"},
    {".op", "pairs.solution", "G 0.00000e+00\nin 3.00000e+00\nout %s\n"},
    {".dc v1 0 3 3", "dc.csv", "v1,v(in),v(out)\n0,0,0\n3,3,%s\n"},
    {".dc v1 0 3 3", "dc.csv", "\xef\xbb\xbf\"v1\";\"V(in)\";\"V(out)\"\r\n0;0;0\r\n3;3;%s\r\n"},
    {".dc v1 0 3 3", "dc.csv", "Divider\nMonday\nv1 ,v(in) ,,v(out)\n0,0,,0\n3,3,,%s\n"},
    {".dc v1 0 3 3", "dc.prn",
     "Index V(IN) V(OUT) I(V1)\n0 0.0e+00 0.0e+00 0.0e+00\n1 3.0e+00 %s -1.0e+00\n"
     "End of Xyce(TM) Simulation\n"},
    {".dc v1 0 3 3", "dc.csv", "v1;v(in);v(out)\n0,0;0,0;0,0\n3,0;3,000;%s\n"},
    {".dc v1 0 3 3", "dc.csv", "v1,v(in),v(out),Operator,Humidity\n0,0,0,me,40\n3,3,%s,me,41\n"},
    {".dc v1 0 3 3", "dc.csv", "v1 (V),V(in) [mV],V(out) (V)\n0,0,0\n3,3000,%s\n"},
    {".dc v1 0 3 3\n.print dc v(in,out) {2*v(in)}", "dc.prn",
     "Index V(IN,OUT) {2*V(IN)} {V(IN)-2*V(OUT)}\n0 0 0 0\n1 2 6 %s\n"},
    {".tran 1 2", "tran.csv", "Time (ms),V(in),V(out)\n0,0,0\n1000,3,%s\n2000,6,2\n"},
    {".tran 1 2", "tran.txt",
     "Time (s)\tV(in) (V)\tV(out) (V)\n0,0\t0\t0\n1,0\t3\t%s\n2,0\t6\t2\n"},
    {".tran 1 2", "wrdata.txt", " time v(in) time v(out)\n0 0 0 0\n1 3 1 %s\n2 6 2 2\n"},
    {".tran 1 2\n.print tran v(out)", "bare.txt", "0.0e+00 0\n1.0e+00 %s\n2.0e+00 2\n"},
    {".tran 1 2\n.print tran v(in) v(out)", "bare.dat", "0 0 0 0\n1 3 1 %s\n2 6 2 2\n"},
    {".ac lin 1 10 10\n.print ac v(out)", "bare.txt", "1.0e+01 %s 0\n"},
    {".ac lin 1 10 10", "wrdata.txt",
     "frequency v(in) v(in) frequency v(out) v(out)\n10 3 0 10 %s 0\n"},
    {".ac lin 1 10 10", "export.txt", "Freq.\tV(in)\tV(out)\r\n1.0e+01\t3.0,0.0\t%s,0.0\r\n"},
    {".ac lin 1 10 10", "polar.txt",
     "Freq.\tV(in)\tV(out)\r\n1.0e+01\t(9.54242509439325dB,0.0\xb0)\t(%s,-0.0\xb0)\r\n"},
    {".ac lin 1 10 10", "ac.csv",
     "Frequency (kHz),vdb(in),vp(in),vm(out)\n0.01,9.54242509439325,0,%s\n"},
    {".ac lin 1 10 10", "qspice.raw",
     "Title: t\nPlotname: AC Analysis\nFlags: complex\nNo. Variables: 3\nNo. Points: 1\n"
     "Command: QSPICE64\nVariables:\n\t0\tFrequency\tfrequency\n\t1\tV(in)\tvoltage\n"
     "\t2\tV(out)\tvoltage\nValues:\n0\t10\n\t3,0\n\t%s,0\n"},
    {".tran 1 2", "export.txt", "time\tV(in)\tV(out)\n0\t0\t0\n1\t3\t%s\n2\t6\t2\n"},
    {".tran 1 2", "waves.output",
     "Node: in\n0 0\n1 3\n2 6\nEND: in\nNode: out\n0 0\n1 %s\n2 2\nEND: out\n"},
    {".ac lin 1 10 10", "ac.prn",
     "Index FREQ Re(V(IN)) Im(V(IN)) Re(V(OUT)) Im(V(OUT))\n0 10 3 0 %s 0\n"},
    {".ac lin 1 10 10", "ascii.raw",
     "Title: t\nPlotname: AC Analysis\nFlags: complex\nNo. Variables: 3\nNo. Points: 1\n"
     "Variables:\n\t0\tfrequency\tfrequency\n\t1\tv(in)\tvoltage\n\t2\tv(out)\tvoltage\n"
     "Values:\n0\t10,0\n\t3,0\n\t%s,0\n"},
};

static void compares_with_tables(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        for (int is_wrong = 0; is_wrong < 2; is_wrong++) {
            const char *text = tables[i][2], *gap = strstr(text, "%s");
            write_file(tables[i][1], formatted("%.*s%s%s", (int)(gap - text), text,
                                               is_wrong ? "1.1" : "1.0", gap + 2));
            struct outcome run = check_against(tables[i][0], tables[i][1]);
            if (run.status != is_wrong)
                fail_msg("%s\ngives status %d\n%s", read_file(tables[i][1]), run.status, run.err);
        }
}

static void compares_with_ngspices_own_rawfiles(void **state) {
    (void)state;
    const char *analyses = ".op\n.dc v1 0 3 1\n.ac dec 2 1 100\n.tran 0.1 2";
    for (int is_ascii = 0; is_ascii < 2; is_ascii++) {
        write_file("plain.cir", formatted(DIVIDER "%s\n.end\n", analyses));
        assert_status(
            shell(formatted("SPICE_ASCIIRAWFILE=%d ngspice -n -b -r own.raw plain.cir", is_ascii)),
            0);
        assert_status(shell("grep -aq ^Values: own.raw"), !is_ascii);
        assert_status(check_against(analyses, "own.raw"), 0);
        assert_near(xpath_number("report.xml", "count(//analysis[@verdict='match'])"), 4, 0);
        assert_status(check_against(formatted("r3 out 0 9\n%s", analyses), "own.raw"), 1);
    }
}

static void tells_a_source_from_the_one_that_ngspice_adds_behind_it(void **state) {
    (void)state;
    write_file("a.txt", "v(a) 2\ni(be1) 0\ni(e1) -2\n");
    assert_status(check_text("t\ne1 a 0 value={2}\nr1 a 0 1\n", "--against a.txt"), 0);
}

static const char *write_ltspice_rawfile(float middle) {
    static const char header[] =
        "Title: t\nPlotname: Transient Analysis\nFlags: real forward\nNo. Variables: 3\n"
        "No. Points: 3\nOffset: 0\nVariables:\n\t0\ttime\ttime\n\t1\tV(in)\tvoltage\n"
        "\t2\tV(out)\tvoltage\nBinary:\n";
    const struct {
        double time; /* LTspice marks some points with a minus sign */
        float in, out;
    } rows[] = {{0, 0, 0}, {-0.1, 0.3F, middle}, {2, 6, 2}};
    char bytes[2 * (sizeof header - 1) + sizeof rows] = {0};
    for (size_t i = 0; header[i]; i++)
        bytes[2 * i] = header[i];
    memcpy(bytes + sizeof bytes - sizeof rows, rows, sizeof rows);
    return write_bytes("ltspice.raw", bytes, sizeof bytes);
}

static void compares_with_ltspices_rawfiles(void **state) {
    (void)state;
    assert_status(check_against(".tran 1 2", write_ltspice_rawfile(0.1F)), 0);
    assert_status(check_against(".tran 1 2", write_ltspice_rawfile(0.3F)), 1);
}

static void allows_for_the_last_printed_digit(void **state) {
    static const struct {
        const char *table;
        int status;
    } cases[] = {{"a 1.235\n", 0},
                 {"a 1.234\n", 1},
                 {"a 1.23489\n", 0},
                 {"a 1.23488\n", 1},
                 {"a 1.235\n0 1\n", 2}};
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        write_file("table.txt", cases[i].table);
        assert_status(check_text("t\ni1 0 a 1\nr1 a 0 1.234899\n", "--against table.txt"),
                      cases[i].status);
    }
}

#define RAW_HEADER "Title: t\nPlotname: Operating Point\nFlags: real\n"

static void names_the_fault_of_damaged_results(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {"bad.raw",
         RAW_HEADER "No. Variables: 1\nNo. Points: 99999999999\nVariables:\n0 in v\nBinary:\n",
         "too short to hold them"},
        {"bad.raw", RAW_HEADER "No. Variables: 99999999999\nNo. Points: 1\nVariables:\n",
         "more variables"},
        {"bad.raw", RAW_HEADER "No. Variables: 1\n", "ends within a header"},
        {"bad.csv", "v1;v(in);v(out)\n0;0;0\n3;3;1.000,5\n", "nothing between its thousands"},
        {"bad.csv", "v1,v(in),v(out)\n0,0,0\n3,3,1,5\n", "decimal commas need semicolons"},
        {"bad.csv", "v1,v(in),v(out)\n0,0,0\n3,3\n", "bad.csv:3:1: error: expected 3 values"},
        {"bad.csv", "v1,v(in),v(out)\n0,0,0\n#N/A,3,1\n", "expected a number"},
        {"bad.csv", "v1,v(in),v(out)\n", "no rows"},
        {"bad.csv", "", "holds no results"},
        {"bad.txt", "in 3\nin 4\n", "listed twice"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = check_against(".op", write_file(cases[i][0], cases[i][1]));
        assert_contains(run.err, cases[i][2]);
        assert_status(run, 2);
    }
}

static void a_bad_cell_in_the_first_row_is_named(void **state) {
    (void)state;
    write_file("cell.csv", "Time (s),V(out) (V)\nn/a,0.0\n0.5,0.5\n1.0,1.0\n2.0,2.0\n");
    assert_contains(check_against(".tran 1 2", "cell.csv").err,
                    "cell.csv:2:1: error: expected a number");
}

static void never_matches_nan_or_a_missing_node(void **state) {
    (void)state;
    assert_int_not_equal(check_against(".op", write_file("a.txt", "in 3\nout nan\n")).status, 0);
    assert_int_not_equal(check_against(".op", write_file("a.txt", "in 3\n")).status, 0);
}

static void solves_at_a_files_own_frequencies(void **state) {
    (void)state;
    const char *table = "FREQ Re(V(IN)) Im(V(IN)) Re(V(OUT)) Im(V(OUT))\n"
                        "10 3 0 1 0\n17 3 0 %s 0\n%s 3 0 1 0\n";
    static const struct {
        const char *value, *last;
        int status;
    } cases[] = {{"1", "1000", 0}, {"1.01", "1000", 1}, {"1", "20", 1}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_file("ac.prn", formatted(table, cases[i].value, cases[i].last));
        assert_status(check_against(".ac dec 2 10 1k", "ac.prn"), cases[i].status);
    }
}

/* Every value in these is right. */
static void never_matches_a_part_of_the_analysis(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {".tran 1 2", "time,v(in),v(out)\n0,0,0\n1,3,1\n", "the reference runs from"},
        {".tran 1 2", "time,v(in),v(out)\n0,0,0\nnan,3,1\n2,6,2\n", "no rising time axis"},
        {".dc v1 0 6 3", "v1,v(in),v(out)\n0,0,0\n3,3,1\n", "we have 3 points"},
        {".dc v1 0 3 3", "v1,v(in),v(out)\n0,0,0\n6,6,2\n", "no point at"},
        {".tran 1 2\n.ac lin 1 1 1", "time,v(in),v(out)\n0,0,0\n2,6,2\n",
         "no results for this .ac"},
        {".tran 1 2", DIVIDER ".op\n", "no reference for .tran"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct outcome run = check_against(cases[i][0], write_file("part.txt", cases[i][1]));
        assert_contains(run.err, cases[i][2]);
        assert_true(run.status == 1 || run.status == 3);
    }
}

/* A binary rawfile: `kinds` has a d for each double of a row, and an f for each single. */
static const char *write_rawfile(const char *header, const char *kinds, const double *numbers,
                                 size_t count, size_t padding) {
    char bytes[2048] = {0}, *next = stpcpy(bytes, header);
    for (size_t i = 0; i < count; i++) {
        float single = (float)numbers[i];
        next = kinds[i % strlen(kinds)] == 'd' ? mempcpy(next, &numbers[i], sizeof(double))
                                               : mempcpy(next, &single, sizeof single);
    }
    return write_bytes("binary.raw", bytes, (size_t)(next - bytes) + padding);
}

#define LTSPICE(plot, variables, points, offset)                                                   \
    "Title: t\nPlotname: " plot "\nFlags: real\nNo. Variables: " variables "\nNo. Points: " points \
    "\nOffset: " offset "\nCommand: Linear Technology Corporation LTspice XVII\nVariables:\n"

static void ltspice_counts_time_from_its_offset_and_pads_its_file(void **state) {
    const char *header =
        LTSPICE("Transient Analysis", "3", "2",
                "1.0e+00") "0 time time\n1 V(in) voltage\n2 V(out) voltage\nBinary:\n";
    (void)state;
    assert_status(check_against(".tran 0.1 2 1",
                                write_rawfile(header, "dff", (double[]){0, 3, 1, 1, 6, 2}, 6, 40)),
                  0);
    assert_status(check_against(".tran 0.1 2 1",
                                write_rawfile(header, "dff", (double[]){0, 0, 0, 1, 3, 1}, 6, 40)),
                  1);
}

static void ltspice_leaves_the_x_off_inner_names(void **state) {
    const char *header =
                   LTSPICE("Operating Point", "4", "1",
                           "0") "0 V(a) voltage\n1 V(u1:m) voltage\n2 I(u1:R2) device_current\n"
                                "3 Ix(u1:I) subckt_current\nBinary:\n",
               *deck = "t\nV1 a 0 4\nXU1 a div\n.subckt div i\nR1 i m 3\nR2 m 0 1\n.ends\n.op\n";
    (void)state;
    for (int wrong = 0; wrong < 3; wrong++) {
        double numbers[] = {4, 1, 1, 1};
        numbers[wrong] *= wrong ? 1.5 : 1;
        write_rawfile(header, "dfff", numbers, 4, 0);
        assert_status(check_text(deck, "--against binary.raw"), wrong > 0);
    }
}

static void ltspice_runs_steps_in_rising_order(void **state) {
    const char *header = LTSPICE("DC transfer characteristic", "2", "8",
                                 "0") "0 i1 device_current\n1 V(a) voltage\nBinary:\n",
               *deck = "t\nI1 0 a 1\nR1 a 0 {r*k}\n.step param r list 3 2\n.step param k list 10 "
                       "1\n.dc i1 0 1 1\n";
    (void)state;
    write_rawfile(header, "df", (double[]){0, 0, 1, 2, 0, 0, 1, 3, 0, 0, 1, 20, 0, 0, 1, 30}, 16,
                  0);
    struct outcome run = check_text(deck, "--against binary.raw");
    assert_status(run, 0);
    assert_contains(run.err, "rising order");
    write_rawfile(header, "df", (double[]){0, 0, 1, 2, 0, 0, 1, 3, 0, 0, 1, 20, 0, 0, 1, 31}, 16,
                  0);
    assert_status(check_text(deck, "--against binary.raw"), 1);
}

static void qspice_writes_a_real_frequency_among_phasors(void **state) {
    const char *header =
        "Title: t\nPlotname: AC Analysis\nFlags: complex\nNo. Variables: 3\nNo. Points: 2\n"
        "Command: QSPICE64\n.param temp=27\nVariables:\n0 Frequency frequency\n1 V(in) voltage\n2 "
        "V(out) voltage\nBinary:\n";
    (void)state;
    assert_status(
        check_against(".ac dec 1 1 10",
                      write_rawfile(header, "d", (double[]){1, 3, 0, 1, 0, 10, 3, 0, 1, 0}, 10, 0)),
        0);
    assert_status(
        check_against(".ac dec 1 1 10",
                      write_rawfile(header, "d", (double[]){1, 3, 0, 1, 0, 10, 3, 0, 1, 1}, 10, 0)),
        1);
}

static void an_instruments_channels_are_named_with_map(void **state) {
    static const char *const captures[][2] = {
        {"Model,MSO54\nFirmware Version,1.2\n\nRecord "
         "Length,3\n\nTIME,CH1,CH2\n0.0e+00,0,9\n1.0e+00,1,9\n2.0e+00,2,9\n",
         "CH1"},
        {"x-axis,1\nsecond,Volt\n+0.0E+00,+0.0E+00\n+1.0E+00,+1.0E+00\n+2.0E+00,+2.0E+00\n", "1"},
        {"0.0,7,0\n1.0,7,1\n2.0,7,2\n", "3"}};
    (void)state;
    for (size_t i = 0; i < sizeof captures / sizeof *captures; i++) {
        write_file("scope.csv", captures[i][0]);
        struct outcome run = check_against(".tran 1 2", "scope.csv");
        assert_status(run, 3);
        assert_contains(run.err, "--map");
        run = supernodal(
            formatted("check deck.cir --against scope.csv --map '%s=V(out)'", captures[i][1]));
        assert_status(run, 0);
        assert_contains(run.out, "v(in)"); /* as not compared */
        assert_status(supernodal(formatted("check deck.cir --against scope.csv --map '%s=v(in)'",
                                           captures[i][1])),
                      1);
        assert_status(supernodal("check deck.cir --against scope.csv --map 'CH9=v(out)'"), 2);
    }
}

static void a_plot_of_an_analysis_that_we_lack_is_named(void **state) {
    const char *plot = "Flags: real\nNo. Variables: 2\nNo. Points: 1\nVariables:\n0 in v\n1 out "
                       "v\nValues:\n0 3 1\n";
    (void)state;
    write_file(
        "two.raw",
        formatted("Title: t\nPlotname: Operating Point\n%sTitle: t\nPlotname: Distortion\n%s", plot,
                  plot));
    assert_contains(check_against(".op", "two.raw").out,
                    "(not compared: the reference's run 2 of 2 (distortion))");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ltspice_counts_time_from_its_offset_and_pads_its_file),
        cmocka_unit_test(ltspice_leaves_the_x_off_inner_names),
        cmocka_unit_test(ltspice_runs_steps_in_rising_order),
        cmocka_unit_test(qspice_writes_a_real_frequency_among_phasors),
        cmocka_unit_test(an_instruments_channels_are_named_with_map),
        cmocka_unit_test(a_plot_of_an_analysis_that_we_lack_is_named),

        cmocka_unit_test(compares_with_tables),
        cmocka_unit_test(tells_a_source_from_the_one_that_ngspice_adds_behind_it),
        cmocka_unit_test(compares_with_ngspices_own_rawfiles),
        cmocka_unit_test(compares_with_ltspices_rawfiles),
        cmocka_unit_test(allows_for_the_last_printed_digit),
        cmocka_unit_test(names_the_fault_of_damaged_results),
        cmocka_unit_test(never_matches_nan_or_a_missing_node),
        cmocka_unit_test(a_bad_cell_in_the_first_row_is_named),
        cmocka_unit_test(solves_at_a_files_own_frequencies),
        cmocka_unit_test(never_matches_a_part_of_the_analysis)};
    return RUN_IN_SCRATCH(tests);
}
