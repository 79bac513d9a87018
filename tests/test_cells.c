/* Logic cells: their truth tables, their states and their delays. */
#include "support/parts.h"

#define MODELS                                                                                     \
    ".model p pmos(vto=-0.8 kp=30u lambda=0.05 cbd=4f cbs=4f cgso=1n cgdo=0.2n)\n"                 \
    ".model n nmos(vto=0.7 kp=80u lambda=0.04 cbd=4f cbs=4f cgso=1n cgdo=0.2n)\n"
#define SIZE " w=4u l=1u\n"
#define NO_MODELS "--part '[pn] skip'"

/* y = not (a and b or c), with the two gates of the pull-down's series pair as given */
static const char *and_or_invert(const char *first, const char *second) {
    return formatted("* cells\n" MODELS ".subckt aoi a b c y hi lo\n"
                     "M1 1 a hi hi p" SIZE "M2 1 b hi hi p" SIZE "M3 y c 1 hi p" SIZE
                     "M4 y %s 2 lo n" SIZE "M5 2 %s lo lo n" SIZE "M6 y c lo lo n" SIZE ".ends\n",
                     first, second);
}

static void a_gate_has_its_truth_table(void **state) {
    (void)state;
    assert_status(check_library(and_or_invert("a", "b"), NO_MODELS), 0);
    assert_kind("aoi", "logic");
    assert_pins("aoi", "a=in b=in c=in y=out hi=v+ lo=v-");
    assert_string_equal(levels_of("aoi", "truth_y"), "11100000");
    write_file("old.xml", read_file("report.xml"));
    assert_contains(check_library(and_or_invert("a", "a"), NO_MODELS " --baseline old.xml").err,
                    "truth_y");
    /* The function is the same, but the input nearer to the output is the faster. */
    struct outcome run = check_library(and_or_invert("b", "a"), NO_MODELS " --baseline old.xml");
    assert_status(run, 1);
    assert_contains(run.err, "delay_a_");
}

static void a_modelled_gate_has_its_delay_and_capacitance(void **state) {
    (void)state;
    assert_status(check_library("* cells\n.subckt buffer a y vdd gnd\nCin a gnd 5p\nRq vdd gnd 1g\n"
                                "B1 1 gnd v=v(vdd)*(0.5+0.5*tanh(20*(v(a)-2.5)))\nR1 1 2 1k\n"
                                "C1 2 gnd 10p\nE1 y gnd 2 gnd 1\n.ends\n",
                                ""),
                  0);
    assert_string_equal(levels_of("buffer", "truth_y"), "01");
    assert_figure("buffer", "leakage", 5e-9, 1e-3);
    assert_figure("buffer", "capacitance_a", 5e-12, 0.01);
    assert_figure("buffer", "delay_a_rise", 1e-8 * log(2), 0.02);
}

static void a_tie_cell_has_a_table_of_one_line(void **state) {
    (void)state;
    assert_status(
        check_library("* cells\n.subckt tie vgnd vpwr hi lo\nR1 vpwr hi 1\nR2 vgnd lo 1\n.ends\n",
                      ""),
        0);
    assert_string_equal(levels_of("tie", "truth_hi"), "1");
    assert_string_equal(levels_of("tie", "truth_lo"), "0");
}

/* In strong inversion each gate has the capacitance of its oxide. */
static void a_decoupling_cell_is_a_capacitor(void **state) {
    (void)state;
    assert_status(
        check_library(
            "* cells\n.subckt decap vgnd vnb vpb vpwr\nM1 vpwr vgnd vpwr vpb p w=10u l=10u\n"
            "M2 vgnd vpwr vgnd vnb n w=10u l=10u\n.model p pmos(vto=-0.8 tox=10n)\n"
            ".model n nmos(vto=0.7 tox=10n)\n.ends\n",
            ""),
        0);
    assert_kind("decap", "capacitor");
    assert_figure("decap", "capacitance", 2 * 1e-10 * 3.9 * 8.854e-12 / 1e-8, 1e-3);
}

#define INVERTER(name, in, out)                                                                    \
    "Mp" name " " out " " in " vdd vdd p" SIZE "Mn" name " " out " " in " gnd gnd n" SIZE
#define PASS(name, from, to, on, off)                                                              \
    "Mp" name " " from " " off " " to " vdd p" SIZE "Mn" name " " from " " on " " to " gnd n" SIZE
/* Inverts `in` while `on` is high. */
#define STAGE(name, in, out, on, off)                                                              \
    PASS(name "a", in, name "1", on, off)                                                          \
    INVERTER(name "b", name "1", out)                                                              \
    INVERTER(name "c", out, name "2") PASS(name "d", name "2", name "1", off, on)
#define CLOCKED INVERTER("c", "clk", "nclk") INVERTER("d", "d", "nd")
#define LATCH CLOCKED STAGE("s", "nd", "q", "clk", "nclk")
#define FLIP_FLOP                                                                                  \
    CLOCKED STAGE("m", "nd", "mid", "nclk", "clk") STAGE("s", "mid", "nq", "clk", "nclk")          \
        INVERTER("q", "nq", "q")

static void cells_with_a_state_are_clocked(void **state) {
    (void)state;
    assert_status(check_library("* cells\n" MODELS ".subckt latch clk d q vdd gnd\n" LATCH ".ends\n"
                                ".subckt flop clk d q vdd gnd\n" FLIP_FLOP ".ends\n",
                                NO_MODELS),
                  0);
    assert_kind("latch", "latch");
    assert_kind("flop", "flip-flop");
    /* Each stores a 0, then a 1 that it holds while d falls, and a 0 again. The latch takes each a
     * step before the flip-flop does. */
    assert_string_equal(levels_of("latch", "sequence_q"), "011100");
    assert_string_equal(levels_of("flop", "sequence_q"), "001110");
}

static void cells_get_their_models_from_the_command_line(void **state) {
    (void)state;
    write_file("models.lib", "* models\n.lib typical\n" MODELS ".endl\n");
    write_file("cells/inv.spice",
               "* a cell\n.subckt inv a y vdd gnd\n" INVERTER("1", "a", "y") ".ends\n");
    assert_status(supernodal("check cells"), 2);
    assert_status(supernodal("check cells --part '* include=models.lib section=typical supply=3' "
                             "-o report.xml"),
                  0);
    assert_string_equal(levels_of("inv", "truth_y"), "10");
    assert_contains(xpath_text("report.xml", "//figure[@name='leakage']/@condition"), "from 3 V");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_gate_has_its_truth_table),
        cmocka_unit_test(a_modelled_gate_has_its_delay_and_capacitance),
        cmocka_unit_test(a_tie_cell_has_a_table_of_one_line),
        cmocka_unit_test(a_decoupling_cell_is_a_capacitor),
        cmocka_unit_test(cells_with_a_state_are_clocked),
        cmocka_unit_test(cells_get_their_models_from_the_command_line)};
    return RUN_IN_SCRATCH(tests);
}
