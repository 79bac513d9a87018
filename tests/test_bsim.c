/* BSIM3 and BSIM4, over their versions and modes: against ngspice, against finite differences, and
 * by the properties that any transistor has. */
#include "bsim/probe.h"
#include "solver/results.h"
#include "solver/tangents.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DIFFUSIONS " ad=1p as=1.5p pd=5u ps=6u"
#define RELATIVE " at=1m ua1=1m ub1=-1m uc1=1m prt=1m"

/* `card` comes after the common parameters of tests/bsim/, and so overrides them. */
static const struct mode {
    int generation;
    const char *card, *instance;
} modes[] = {
    {3, "version=3.1 capmod=2 xpart=0.5 kf=1e-27 af=1.1", DIFFUSIONS " m=2"},
    {3, "version=3.1 capmod=1 mobmod=2 hdif=0.3u noimod=2", ""},
    {3, "version=3.1 capmod=0 mobmod=3 xpart=1 noimod=3", DIFFUSIONS},
    {3, "version=3.2 capmod=3 noff=1.5 voffcv=-0.03 xl=20n xw=-30n noimod=2", DIFFUSIONS},
    {3, "version=3.24 capmod=2 acm=2 hdif=0.3u ldif=0.1u rs=90 rd=110 rsc=2 noimod=3", ""},
    {3, "version=3.2.2 capmod=1 acm=3 hdif=0.3u xpart=1 tcj=1m tpb=1m noimod=4 kf=1e-27", " geo=1"},
    {3, "version=3.3.0 capmod=3 alpha1=1 ijth=1u noimod=6 lintnoi=5n", DIFFUSIONS " delvto=0.03"},
    {3, "capmod=0 acm=12 calcacm=1 hdif=0.3u mobmod=2 noimod=5", " mulu0=0.9"},
    {4, "version=4.0 igcmod=1 igbmod=1 rgatemod=1 rbodymod=1 geomod=1 ijthsfwd=0 ijthdfwd=-1", ""},
    {4, "version=4.5 mobmod=1 capmod=1 diomod=0 tnoimod=1 fnoimod=0 kf=1e-27",
     DIFFUSIONS " sa=0.4u sb=0.6u"},
    {4,
     "version=4.6.5 mobmod=2 capmod=0 rdsmod=1 rgatemod=2 tempmod=1" RELATIVE " xpart=1 wpemod=1",
     " nf=3 sc=1u"},
    {4, "version=4.6.1 mobmod=3 cvchargemod=1 igcmod=2 rgatemod=3 diomod=2 permod=0",
     DIFFUSIONS " m=2"},
    {4,
     "version=4.7 gidlmod=1 rbodymod=2 tempmod=2" RELATIVE
     " geomod=5 dvtp2=1e-3 dvtp4=2 xpart=0.5 rgeomod=1",
     " nf=2"},
    {4, "version=4.8.1 mobmod=4 tempmod=3" RELATIVE " igcmod=1 lambda=1e-9 vtl=1.5e5 tnoimod=1",
     " nf=4 min=1 sa=0.4u sb=0.6u sd=0.3u nrd=1 nrs=2"},
    {4, "version=4.8 mobmod=5 igbmod=1 rgatemod=1 geomod=9", " nf=2 rgeomod=1"},
    {4, "mobmod=6 rdsmod=1 rbodymod=1", DIFFUSIONS}};

static const char *model_of(const struct mode *mode, int polarity) {
    return formatted(".model x %cmos level=%d vth0=%g\n%s+ %s\n", polarity > 0 ? 'n' : 'p',
                     mode->generation == 3 ? 49 : 54, 0.4 * polarity,
                     shell(formatted("cat $SOURCE/tests/bsim/bsim%d.card", mode->generation)).out,
                     mode->card);
}

static const char *instance_of(const struct mode *mode) {
    return formatted("x w=2u l=%s%s", mode->generation == 3 ? "0.3u" : "0.12u", mode->instance);
}

/* Either polarity has every mode, at temperatures on both sides of the card's. ngspice's .ac is not
 * everywhere the slope of its charges and currents, least of all with CAPMOD 0. So only the best
 * bias of each mode is held to the usual tolerance there. */
static void currents_and_capacitances_are_ngspices(void **state) {
    enum { PROBES = 4 };
    uint64_t seed = 13;
    (void)state;
    for (int i = 0; i < 2 * COUNT(modes); i++) {
        const struct mode *mode = &modes[i / 2];
        int polarity = i % 2 ? -1 : 1;
        FILE *deck = fopen("probes.cir", "w");
        assert_non_null(deck);
        (void)fprintf(deck, "t\n.temp %.0f\n%s", random_between(&seed, -40, 125),
                      model_of(mode, polarity));
        for (int k = 0; k < PROBES; k++)
            write_probe(deck, k, 'm', instance_of(mode), random_bias(&seed, 1.5 * polarity));
        write_probe_analyses(deck);
        assert_int_equal(fclose(deck), 0);
        sna_report *report = both_sides_of("probes.cir");
        assert_non_null(report);
        double best = INFINITY;
        for (int k = 0; k < PROBES; k++) {
            struct reading sides[2];
            assert_true(read_probe(sides, sna_report_deck(report, 0), k));
            struct difference difference = difference_between(&sides[0], &sides[1]);
            if (!(difference.current <= 1e-4))
                fail_msg("a current differs by %g with %s", difference.current, mode->card);
            best = fmin(best, fmax(difference.capacitance, difference.conductance / 10));
            if (!(difference.capacitance <= 3e-3) && !strstr(mode->card, "capmod=0"))
                fail_msg("a capacitance differs by %g with %s", difference.capacitance, mode->card);
        }
        assert_true(best <= 1e-4);
        sna_report_free(report);
    }
}

static void assert_all_match(const char *folder) {
    struct outcome run = supernodal(formatted("check %s", folder));
    if (run.status || strstr(run.out, "not compared"))
        fail_msg("%s%s", run.out,
                 shell(formatted("$SUPERNODAL check %s 2>&1 | grep -A1 error:", folder)).out);
}

/* One transistor is saturated, one in weak inversion, and one has a resistor on its drain. That one
 * is turned round, but for NOIMOD 5 and 6, where ngspice's noise depends on which end is the drain.
 */
static void noise_is_ngspices(void **state) {
    (void)state;
    for (int i = 0; i < COUNT(modes); i++) {
        const char *instance = instance_of(&modes[i]);
        bool is_turned = !strstr(modes[i].card, "noimod=5") && !strstr(modes[i].card, "noimod=6");
        int sign = i % 2 ? -1 : 1;
        write_file(formatted("noise/%d.cir", i),
                   formatted("t\n%svg g 0 %d ac 1\nvw w 0 %g\nvd s 0 %g\nr1 s d 100\nr3 t d 20k\n"
                             "m1 d g 0 0 %s\nm2 d w 0 0 %s\nm3 %s 0 %s\n.temp 60\n"
                             ".noise v(d,t) vg dec 1 10 1meg\n",
                             model_of(&modes[i], sign), sign, 0.3 * sign, 1.2 * sign, instance,
                             instance, is_turned ? "0 g t" : "t g 0", instance));
    }
    assert_all_match("noise");
}

static void tangents_equal_finite_differences(void **state) {
    int wrong = 0;
    (void)state;
    for (int i = 0; i < COUNT(modes); i++)
        wrong += !has_exact_tangents(formatted("m1 d g s b %s\n%s", instance_of(&modes[i]),
                                               model_of(&modes[i], i % 2 ? -1 : 1)),
                                     1.6, 40);
    assert_int_equal(wrong, 0);
}

/* With one terminal driven, what flows in there leaves by the others. The imaginary parts are the
 * changes of the terminals' charges. */
static void charges_sum_to_zero(void **state) {
    (void)state;
    for (int i = 0; i < COUNT(modes); i++) {
        const char *csv = solved_csv(
            formatted("vd d 0 1.2 ac 1\nvg g 0 0.9 ac 0.7\nvs s 0 0.1 ac -0.4\nvb b 0 -0.3 ac 0.2\n"
                      "m1 d g s b %s\n%s.ac lin 1 1g 1g",
                      instance_of(&modes[i]), model_of(&modes[i], 1)));
        expect_charges_to_balance(csv);
    }
}

/* The common cards give the two ends different overlaps, resistances and junctions. */
static void source_and_drain_may_change_places(void **state) {
    static const struct mode alike[] = {
        {3, "cgdo=1.5e-10 cgdl=1.2e-10", " ad=1p as=1p pd=5u ps=5u"},
        {3, "cgdo=1.5e-10 cgdl=1.2e-10 version=3.24 capmod=2 xpart=1 acm=2 hdif=0.3u", ""},
        {4,
         "cgdo=1.2e-10 cgdl=1.8e-10 ckappad=0.4 jsd=2e-4 jswd=3e-10 njd=1.1 bvd=9 cjd=1.1m mjd=0.4 "
         "cjswgd=0.3n igcmod=1 igbmod=1 rgatemod=3 rdsmod=1 rdw=70 rdwmin=8 rbodymod=1 rbpd=200 "
         "rbdb=90",
         " ad=1p as=1p pd=5u ps=5u"}};
    static const char *const signals[] = {"re(i(vh))", "re(i(vl))", "re(i(vg))", "re(i(vb))",
                                          "im(i(vh))", "im(i(vl))", "im(i(vg))", "im(i(vb))"};
    (void)state;
    for (int i = 0; i < COUNT(alike); i++) {
        const char *csv[2];
        for (int turned = 0; turned < 2; turned++)
            csv[turned] = solved_csv(formatted(
                "vh h 0 1.1 ac 0.6\nvl l 0 0.2\nvg g 0 1 ac 1\nvb b 0 -0.5 ac 0.3\nm1 %s b %s\n%s"
                ".ac lin 1 1g 1g",
                turned ? "l g h" : "h g l", instance_of(&alike[i]), model_of(&alike[i], 1)));
        assert_true(fabs(value_in(csv[0], "re(i(vh))")) > 1e-5);
        for (int k = 0; k < COUNT(signals); k++)
            assert_near(value_in(csv[1], signals[k]), value_in(csv[0], signals[k]), 1e-13);
    }
}

static void an_unsupported_mode_is_refused_by_name(void **state) {
    static const char *const cases[][2] = {{"level=49 version=3.0", "BSIM3 version = 3 "},
                                           {"level=49 nqsmod=1", "nqsmod = 1"},
                                           {"level=49 acm=5", "acm = 5"},
                                           {"level=49 version=3.1 capmod=3", "capmod = 3 in this"},
                                           {"level=54 version=5", "BSIM4 version = 5"},
                                           {"level=54 trnqsmod=1", "trnqsmod = 1"},
                                           {"level=54 mtrlmod=1", "mtrlmod = 1"},
                                           {"level=54 rgeomod=3", "rgeomod = 3"},
                                           {"level=54 version=4.5 mobmod=3", "mobmod = 3 in this"}};
    (void)state;
    for (int i = 0; i < COUNT(cases); i++) {
        struct outcome run = solve_text(
            formatted("t\nv1 d 0 1\nm1 d d 0 0 x w=2u l=1u\n.model x nmos %s\n", cases[i][0]), "");
        assert_status(run, 3);
        assert_contains(run.err, cases[i][1]);
    }
}

static void each_simulators_level_selects_its_bsim(void **state) {
    static const char *const cases[][3] = {
        {"ngspice", "level=53", "level=49"},
        {"ngspice", "level=7", "level=49"},
        {"xyce", "level=9", "level=49"},
        {"pspice", "level=8", "level=54"},
        {"pspice", "level=8 version=3.2", "level=49 version=3.2"}};
    (void)state;
    for (int i = 0; i < COUNT(cases); i++) {
        const char *circuit = "t\nv1 d 0 3\nm1 d d 0 0 x w=2u l=1u\n.model x nmos";
        assert_status(solve_text(formatted("%s %s\n", circuit, cases[i][2]), ""), 0);
        double expected = reported_current("v1");
        assert_status(check_text(formatted("%s %s\n", circuit, cases[i][1]),
                                 formatted("--dialect %s", cases[i][0])),
                      0);
        assert_near(reported_current("v1"), expected, 1e-12);
    }
}

/* With the body forward, ngspice's .ac has a gate-body capacitance that is not its charge's slope.
 */
static void a_wrong_capacitance_in_ngspices_ac_is_explained(void **state) {
    (void)state;
    struct outcome run =
        check_text("t\nvd d 0 0.8\nvg g 0 2.4\nvb b 0 0.23 ac 1\nm1 d g 0 b x w=1u l=6u\n"
                   ".model x nmos level=54 version=4.5 vth0=0.7 toxe=8n k1=0.9 keta=-0.1 a0=2\n.ac "
                   "lin 1 100meg 100meg\n",
                   "");
    assert_status(run, 0);
    assert_contains(run.err, "does not use the slopes");
}

/* Nothing discharges the gate, so it keeps its voltage. */
static void uic_charges_the_gate_behind_its_resistor(void **state) {
    static const struct point_case held[] = {
        {"m1 0 g 0 0 x w=2u l=1u\n.model x nmos level=54 rgatemod=1\n.ic v(g)=1\n.tran 1p 0.1n uic",
         "v(g)", 1}};
    (void)state;
    expect_points(held, COUNT(held), 1e-3);
}

/* Off and at no bias, the drain's only capacitance here is CJSWG along its perimeter. */
static void version_3_1_widens_the_last_perimeter_of_a_size(void **state) {
    static const char cards[] =
        "va a 0 0 ac 1\nvb b 0 0 ac 1\nvc c 0 0 ac 1\nm1 a 0 0 0 x w=4u l=1u nrd=0\n"
        "m2 b 0 0 0 x w=4u l=1u\nm3 c 0 0 0 x w=5u l=1u\n"
        ".model x nmos level=49 version=3.1 xpart=-1 cgdo=0 cf=0 cjswg=1n\n.ac lin 1 1meg 1meg";
    const char *csv = solved_csv(cards);
    (void)state;
    assert_near(value_in(csv, "im(i(va))"), 0, 1e-15);
    assert_near(value_in(csv, "im(i(vb))"), -2e6 * M_PI * 4e-15, 1e-15);
    assert_near(value_in(csv, "im(i(vc))"), -2e6 * M_PI * 5e-15, 1e-15);
    struct outcome run = check_text(formatted("t\n%s\n", cards), "");
    assert_status(run, 0);
    assert_contains(run.err, "'m2': as in ngspice, only this last of 2 transistors");
    assert_null(strstr(run.err, "'m3'"));
}

static double largest_gate_current(const char *cards) {
    const char *csv = solved_csv(cards);
    int column = column_named(csv, "i(vg)");
    double largest = 0;
    for (const char *row = next_row(csv); row; row = next_row(row))
        largest = fmax(largest, fabs(cell_in(row, column)));
    return largest;
}

/* The gate goes from accumulation to inversion at 3 V/ns, over a forward body. It has at most 4 fF
 * of oxide and 2 fF of overlap; a jump of its charge would show as a spike. */
static void charges_are_continuous(void **state) {
    (void)state;
    for (int i = 0; i < COUNT(modes); i++) {
        double farads =
            largest_gate_current(formatted("vg g 0 pwl(0 -1.5 1n 1.5)\nvd d 0 0.2\nvb b 0 0.4\nm1 "
                                           "d g 0 b %s\n%s+ igcmod=0\n.tran 10p 1n",
                                           instance_of(&modes[i]), model_of(&modes[i], 1))) /
            3e9;
        double copies = strstr(modes[i].instance, "m=2") ? 2 : 1;
        if (!(farads > 1e-15 && farads < copies * 7e-15))
            fail_msg("the gate seems to have %g F with %s", farads, modes[i].card);
    }
}

/* The drain passes the source by microvolts, in steps so short that a jump of the charge would show
 * as a spike. No capacitance of this transistor comes to twice its oxide's 23 fF. */
static void a_slow_crossing_of_source_and_drain_gives_no_spike(void **state) {
    const double slew = 2e-5 / 1e-12;
    double largest =
        largest_gate_current("vd d 0 pwl(0 -10u 1p 10u)\nvg g 0 2\nm1 d g 0 0 x w=10u l=1u\n"
                             ".model x nmos level=49 xpart=1\n.tran 1f 1p");
    (void)state;
    assert_true(largest > 1e-15 * slew && largest < 46e-15 * slew);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(currents_and_capacitances_are_ngspices),
        cmocka_unit_test(noise_is_ngspices),
        cmocka_unit_test(tangents_equal_finite_differences),
        cmocka_unit_test(charges_sum_to_zero),
        cmocka_unit_test(source_and_drain_may_change_places),
        cmocka_unit_test(an_unsupported_mode_is_refused_by_name),
        cmocka_unit_test(each_simulators_level_selects_its_bsim),
        cmocka_unit_test(a_wrong_capacitance_in_ngspices_ac_is_explained),
        cmocka_unit_test(charges_are_continuous),
        cmocka_unit_test(uic_charges_the_gate_behind_its_resistor),
        cmocka_unit_test(version_3_1_widens_the_last_perimeter_of_a_size),
        cmocka_unit_test(a_slow_crossing_of_source_and_drain_gives_no_spike)};
    return RUN_IN_SCRATCH(tests);
}
