/* The compiled models but BSIM: against ngspice with seeded random cards, and by the properties
 * that any such device has. */
#include "solver/results.h"

#include <math.h>
#include <string.h>

enum { CARDS = 6 };

/* A third of the words, in which a comma joins parameters that go together. */
static const char *some_of(uint64_t *seed, const char *words) {
    char *picked = formatted("%s ", words);
    for (char *word = picked, *end; (end = strchr(word, ' ')); word = end + 1)
        if (random_below(seed, 3))
            memset(word, ' ', (size_t)(end - word));
    for (char *comma = picked; (comma = strchr(comma, ','));)
        *comma = ' ';
    return picked;
}

#define MOSFET_PARAMETERS                                                                          \
    "gamma=0.4 phi=0.7 kp=50u rd=20 rsh=10 is=1e-13 js=1e-3 nsub=1e16 ld=0.1u uo=450 tnom=35 "     \
    "cj=0.3m cjsw=0.3n mj=0.4 pb=0.9 cgso=0.2n cgdo=0.3n cgbo=0.1n"

/* Where `is_exact_in_ac` is false, ngspice's conductances are not its own slopes. */
static const struct family {
    const char *element, *instance, *types[2], *parameters;
    double control, output; /* the highest voltages, at g and at d */
    bool is_exact_in_ac;
} families[] = {
    {"d1 g 0 x",
     "area=3 pj=2 dtemp=10 w=2,l=3",
     {"d", "d level=3"},
     "is=2e-13 n=1.3 rs=2 jsw=1e-13 ns=1.2 ikf=1m ikr=0.1m isr=1n nr=2.1 bv=4 ibv=1e-5 nbv=1.5 "
     "jtun=1e-10 jtunsw=1e-10 ntun=25 xtitun=2 keg=0.9 tnom=35 tlev=1 tlev=2 eg=1.05 xti=2.5 "
     "trs=1m tcv=2m gap1=5e-4 ikp=0.1m xw=0.1",
     6,
     0,
     false},
    {"d1 g 0 x",
     "area=3 pj=2",
     {"d", "d level=3"},
     "tt=1n ttt1=1m cjo=2p vj=0.8 m=0.4 tm1=1m fc=0.4 cjsw=1p php=0.7 mjsw=0.2 tlevc=1 cta=1m "
     "ctp=2m tpb=1m tphp=2m lm=1e-4,wm=1e-4,xom=5e3 xm=1e-5",
     0.7,
     0,
     true},
    /* Between its two limits on the current, ngspice's iteration needs a start. */
    {".nodeset v(g)=0.5\nd1 g 0 x",
     "area=3 m=2",
     {"d vfwd=0.4", "d ron=3"},
     "roff=1meg vrev=3 rrev=5 epsilon=0.2 revepsilon=0.3 ilimit=0.1 revilimit=0.08 cjo=10p",
     6.1,
     0,
     true},
    {"s1 d 0 g 0 x", "", {"sw vh=-1", "sw vh=-0.7"}, "vt=0.3 ron=5 roff=1e7", 1.1, 2, true},
    {"q1 d g 0 0 x",
     "area=3 m=2 dtemp=10",
     {"npn", "pnp"},
     "is=1e-15 bf=80 nf=1.05 vaf=40 var=10 ikf=10m ikr=3m ise=1e-14 isc=2 br=3 rb=100 "
     "rb=100,rbm=20,irb=1e-5 re=1 rc=5 nk=0.6 cje=2p cjc=1p xcjc=0.6 cjs=1p,mjs=0.3 tf=1n xtf=3 "
     "vtf=4 itf=20m tr=50n ptf=30 xtb=1.5 tnom=30 tlev=1 tlev=3 tlevc=1 tis1=-2m tise1=-1m tbf1=2m "
     "tbr2=1e-5 tnf1=1e-4 tvaf1=1m tikf1=2m tne1=1e-4 trb1=1m trm1=2m tre1=1m ttf1=1m tmje1=1m "
     "cte=1m ctc=1m tvje=1m tvjc=1m subs=1 subs=-1",
     0.8,
     3,
     true},
    {"j1 d g 0 x",
     "area=3 m=2 dtemp=10",
     {"njf", "pjf"},
     "beta=1m lambda=0.02 b=0.8 rd=5 rs=7 is=1e-13 n=1.3 cgs=1p cgd=2p pb=0.8 tcv=1m vtotc=2m "
     "bex=-1 betatce=-0.5 xti=3 eg=1 tnom=30",
     0.4,
     4,
     true},
    {"m1 d g 0 0 x w=10u l=2u",
     "m=2 ad=20p,as=30p pd=9u nrd=3",
     {"nmos vto=0.7", "pmos vto=-0.7"},
     MOSFET_PARAMETERS " tox=30n lambda=0.03",
     3,
     4,
     true},
    {"m1 d g 0 0 x w=10u l=2u",
     "ad=20p,as=30p",
     {"nmos level=2 vto=0.7", "pmos level=2 vto=-0.7"},
     MOSFET_PARAMETERS " tox=30n lambda=0.03 uexp=0.1 xj=0.3u delta=1 nfs=1e11",
     3,
     4,
     false},
    {"m1 d g 0 0 x w=10u l=2u",
     "m=2 ad=20p,as=30p",
     {"nmos level=3 vto=0.7", "pmos level=3 vto=-0.7"},
     MOSFET_PARAMETERS " tox=30n theta=0.1 eta=0.05 kappa=0.5 vmax=1e5 xj=0.3u delta=1 nfs=1e11 "
                       "xl=0.1u xw=0.2u wd=0.3u delvto=0.05",
     3,
     4,
     false},
    {"m1 d g 0 x",
     "dtemp=10",
     {"vdmos vto=2", "vdmos pchan vto=-2"},
     "kp=3 lambda=0.01 rd=0.1 rs=0.05 rg=3 mtriode=0.7 tcvth=3m mu=-1.2 texp0=1.7 trd1=2m trg1=1m "
     "trs1=1m subshift=0.05 ksubthres=0.2 tksubthres1=1m rds=1e6 rb=0.02 n=1.2 tt=10n is=1e-11 "
     "vj=0.7 cjo=300p m=0.4 cgdmin=30p cgdmax=500p a=0.5 cgs=700p tnom=30",
     3,
     9,
     true},
    {"m1 d g 0 x",
     "m=2",
     {"vdmos vto=2", "vdmos pchan vto=-2"},
     "theta=0.1 bv=8 ibv=1e-5 nbv=1.3 rb=0.02 eg=1 xti=2 is=1e-11",
     4,
     10,
     false}};

static void currents_and_capacitances_are_ngspices(void **state) {
    static const int temperatures[] = {27, 90, -20};
    uint64_t seed = 11;
    (void)state;
    for (int i = 0; i < CARDS * COUNT(families); i++) {
        const struct family *family = &families[i / CARDS];
        const char *type = family->types[i % 2], *instance = some_of(&seed, family->instance);
        double sign = type[0] == 'p' || strstr(type, "pchan") ? -1 : 1;
        double control = sign * family->control, output = sign * fmax(family->output, 1);
        /* Where a VDMOS's drain collapses between two points, ngspice 46 can stop at a false one.
         */
        double load = strstr(type, "vdmos") ? 0.02 : 2;
        write_file(
            formatted("decks/%d.cir", i),
            formatted("t\nvg in 0 %g ac 1\nrg in g 100\nvd out 0 %g ac 0.5\nrd out d %g\n%s %s\n"
                      ".model x %s %s\n.temp %d\n.dc vg %g %g %g vd %g %g %g\n%s",
                      0.9 * control, 0.6 * output, load, family->element, instance, type,
                      some_of(&seed, family->parameters), temperatures[i % 3], -control, control,
                      control / 8, -0.05 * output, output, 0.35 * output,
                      family->is_exact_in_ac ? ".ac dec 1 1meg 1g\n" : ""));
    }
    struct outcome run = supernodal("check decks");
    if (run.status)
        print_error("%s", shell("for deck in decks/*; do $SUPERNODAL check $deck >one || cat one "
                                "$deck; done | tr -s ' '")
                              .out);
    assert_status(run, 0);
    assert_contains(run.out, formatted("%d match", CARDS * COUNT(families)));
}

#define SYMMETRIC                                                                                  \
    "w=10u l=2u ad=20p as=20p pd=9u ps=9u\n.model x nmos vto=0.7 tox=30n nsub=1e16 rsh=9 cj=1m "   \
    "cgso=1n cgdo=1n"

static void source_and_drain_may_change_places(void **state) {
    static const char *const devices[][2] = {
        {"m1", "b x " SYMMETRIC " lambda=0.03"},
        {"m1", "b x " SYMMETRIC " level=2 xj=0.3u vmax=6e4 nfs=1e11"},
        {"m1", "b x " SYMMETRIC " level=3 xj=0.3u vmax=1e5 eta=0.05"},
        {"j1", "x\n.model x njf vto=-3 lambda=0.03 b=0.8 rd=5 rs=5 cgs=1p cgd=1p"}};
    static const char *const signals[] = {"i(vh)", "i(vl)", "re(i(vh))", "im(i(vh))", "im(i(vl))"};
    (void)state;
    for (int i = 0; i < COUNT(devices); i++)
        for (int k = 0; k < COUNT(signals); k++) {
            double values[2];
            for (int turned = 0; turned < 2; turned++)
                values[turned] = value_in(
                    solved_csv(formatted(
                        "vh h 0 2.9\nvl l 0 2\nvg g 0 %d ac 1\nvb b 0 -1 ac 0.3\n%s %s %s\n%s",
                        devices[i][0][0] == 'm' ? 5 : 1, devices[i][0], turned ? "l g h" : "h g l",
                        devices[i][1], k < 2 ? ".op" : ".ac lin 1 1meg 1meg")),
                    signals[k]);
            assert_true(values[0] != 0);
            assert_near(values[1], values[0], 1e-9 * fabs(values[0]));
        }
}

/* With one terminal driven, what flows in there leaves by the others. The imaginary parts are the
 * changes of the terminals' charges. */
static void charges_sum_to_zero(void **state) {
    static const char *const devices[] = {
        "q1 d g s b x\n.model x npn cje=2p cjc=1p xcjc=0.5 cjs=1p rb=50 tf=1n xtf=2 vtf=3 ptf=30",
        "j1 d g s x\n.model x njf cgs=1p cgd=2p rs=5", "m1 d g s b x " SYMMETRIC,
        "m1 d g s x\n.model x vdmos vto=0.5 rg=2 rs=0.1 cgs=1n cgdmax=1n cgdmin=0.1n cjo=1n"};
    (void)state;
    for (int i = 0; i < COUNT(devices); i++)
        for (int driven = 0; driven < 3; driven++) {
            const char *csv =
                solved_csv(formatted("vd d 0 3 ac %d\nvg g 0 1.7 ac %d\nvs s 0 1 ac %d\nvb b 0 "
                                     "-1\n%s\n.ac lin 1 10meg 10meg",
                                     driven == 0, driven == 1, driven == 2, devices[i]));
            expect_charges_to_balance(csv);
        }
}

static void parameters_that_ngspice_ignores_get_one_warning(void **state) {
    (void)state;
    struct outcome run =
        check_text("t\nv1 d 0 9\nj1 d 0 0 j\nj2 d 0 0 j\n"
                   ".model j njf(beta=1m vto=-3 isr=300f alpha=300u vk=240)\n.op\n",
                   "");
    assert_status(run, 0);
    assert_near(reported_current("v1"), -2 * 9e-3, 1e-9);
    const char *warning = strstr(run.err, "'isr', 'alpha', 'vk' of model 'j' are ignored");
    assert_non_null(warning);
    assert_null(strstr(warning + 1, "'isr', 'alpha'"));
    assert_contains(check_text("t\nv1 a 0 -1\nr1 a b 1k\nd1 b 0 d\n.model d d bv=0\n.op\n", "").err,
                    "BV is 0");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(currents_and_capacitances_are_ngspices),
        cmocka_unit_test(source_and_drain_may_change_places), cmocka_unit_test(charges_sum_to_zero),
        cmocka_unit_test(parameters_that_ngspice_ignores_get_one_warning)};
    return RUN_IN_SCRATCH(tests);
}
