/* Devices in vector lanes give the same laws as one at a time. */
#include "devices/batch.h"
#include "devices/lanes.h"
#include "solver/tangents.h"
#include "support/support.h"

static double random_between(uint64_t *seed, double low, double high) {
    return low + (high - low) * random_below(seed, 1000003) / 1000003.0;
}

static void own_functions_agree_with_long_doubles(void **state) {
    const double two_units = 2 * DBL_EPSILON;
    uint64_t seed = 1;
    (void)state;
    for (int i = 0; i < 20000; i++) {
        double x = random_between(&seed, -700, 700) / (i % 2 ? 1 : 500), positive = exp(x),
               exponent = random_between(&seed, -1, 1);
        assert_true(fabsl(exp_1(x) / expl(x) - 1) < two_units);
        assert_true(fabsl(log_1(positive) - logl(positive)) <= two_units * fabs(x));
        assert_true(fabsl(log1p_1(positive) / log1pl(positive) - 1) < two_units);
        assert_true(fabsl(pow_1(positive, exponent) / powl(positive, exponent) - 1) <
                    two_units * (1 + fabs(x)));
    }
    assert_true(exp_1(0) == 1 && exp_1(-1e300) == 0 && isinf(exp_1(1e300)) && isnan(exp_1(NAN)));
    assert_true(log_1(1) == 0 && log_1(0) == -INFINITY && isnan(log_1(-1)));
    assert_true(pow_1(0, 0.5) == 0 && pow_1(-2, 3) == -8 && log1p_1(-1) == -INFINITY);
}

/* Each @ in the card becomes the number of a copy. */
static char *copies_of(const char *card, const char *model, int count) {
    char *cards = formatted("%s\n", model);
    for (int i = 0; i < count; i++) {
        char *copy = formatted("%s", card);
        for (char *mark = copy; (mark = strchr(mark, '@'));)
            *mark = (char)('a' + i);
        cards = formatted("%s%s\n", cards, copy);
    }
    return cards;
}

static void assert_same_in_lanes(const char *cards, int lanes) {
    struct arena *arena = arena_create();
    struct network *single = network_of_cards(arena, cards), *wide = network_of_cards(arena, cards);
    double *voltages = NEW_ARRAY(arena, double, single->node_count);
    uint64_t seed = 3;
    single->lanes = 1;
    wide->lanes = lanes;
    for (int point = 0; point < 200; point++) {
        for (int node = 1; node < single->node_count; node++)
            voltages[node] = point % 5 || node % 2 ? random_between(&seed, -1.5, 1.5) : 0;
        struct moment moment = {
            .voltage = voltages, .is_first_guess = point % 50 == 0, .is_limiting = point % 2};
        assert_int_equal(network_load(single, &moment), network_load(wide, &moment));
        assert_memory_equal(single->laws.items, wide->laws.items,
                            (size_t)single->laws.count * sizeof(struct law));
        for (int i = 0; i < single->gains.count; i++)
            assert_memory_equal(&single->gains.items[i], &wide->gains.items[i],
                                sizeof(struct gain));
    }
    arena_destroy(arena);
}

#define TRANSISTOR "M@ d@ g@ s@ b@ m W=10u L=1u AD=20p AS=20p PD=30u PS=30u"
#define OLD_PROCESS " TOX=30n NSUB=1e16 CJ=0.3m CJSW=0.3n VTO=0.3"

static void lanes_change_no_bit_of_a_law(void **state) {
    static const char *const cases[][2] = {
        {"D@ a@ k@ m", ".model m D RS=2 BV=0.9 IKF=1m ISR=1n TT=5n CJO=2p M=0.4"},
        {"D@ a@ k@ m", ".model m D RON=2 ROFF=1k VFWD=0.3 VREV=0.5 EPSILON=0.2 ILIMIT=0.2"},
        {"Q@ c@ b@ e@ m", ".model m PNP VAF=40 IKF=10m RB=100 IRB=1m CJE=2p CJC=1p TF=1n XTF=3"},
        {"J@ d@ g@ s@ m", ".model m NJF VTO=-0.8 B=0.8 CGS=1p RD=5"},
        {"M@ d@ g@ s@ m", ".model m VDMOS VTO=0.3 RG=2 CJO=1n CGDMIN=0.1n CGDMAX=1n"},
        {TRANSISTOR, ".model m NMOS" OLD_PROCESS},
        {TRANSISTOR, ".model m PMOS LEVEL=2 VMAX=5e4 NFS=1e11 XJ=0.3u" OLD_PROCESS},
        {TRANSISTOR, ".model m NMOS LEVEL=3 VMAX=1e5 THETA=0.1 XJ=0.3u" OLD_PROCESS},
        {TRANSISTOR, ".model m NMOS LEVEL=49 VERSION=3.3 ALPHA0=1u RSH=5"},
        {"M@ d@ g@ s@ s@ m W=1u L=1u", ".model m PMOS LEVEL=54 VERSION=4.8"},
        {TRANSISTOR, ".model m NMOS LEVEL=54 VERSION=4.8 IGCMOD=1 IGBMOD=1 RBODYMOD=1 RGATEMOD=3 "
                     "RDSMOD=1 AGIDL=1n"}};
    (void)state;
    if (available_lanes() == 1)
        skip();
    for (int i = 0; i < COUNT_OF(cases); i++)
        for (int lanes = 4; lanes <= available_lanes(); lanes *= 2)
            assert_same_in_lanes(copies_of(cases[i][0], cases[i][1], 11), lanes);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(own_functions_agree_with_long_doubles),
                                       cmocka_unit_test(lanes_change_no_bit_of_a_law)};
    return RUN_IN_SCRATCH(tests);
}
