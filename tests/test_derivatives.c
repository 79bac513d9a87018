/* Each device's tangents against finite differences of its own currents and charges, at seeded
 * random points. Newton's method survives a wrong slope, but an AC analysis does not. */
#include "base/arena.h"
#include "solver/tangents.h"
#include "support/support.h"

/* RBM equals RB: as in every SPICE, small signals do not see the base resistance change. */
#define GUMMEL_POON                                                                                \
    " IS=1f BF=80 NF=1.05 VAF=40 IKF=10m ISE=10f BR=3 VAR=15 IKR=5m ISC=20f RB=100 RBM=100 RE=1 "  \
    "RC=5 CJE=2p CJC=1p XCJC=0.6 CJS=1p MJS=0.3 ISS=1f TF=1n XTF=3 VTF=4 ITF=20m TR=50n"
#define MOSFET(model)                                                                              \
    "M1 d g s b m W=10u L=2u AD=20p AS=20p PD=20u PS=20u\n.model m " model                         \
    " TOX=30n NSUB=1e16 CJ=0.3m CJSW=0.3n LD=0.1u"
#define SHORT_CHANNEL " VTO=0.3 XJ=0.3u DELTA=1 NFS=1e11"

static void tangents_equal_finite_differences(void **state) {
    (void)state;
    static const struct {
        const char *cards;
        double volts; /* the range of the nodes */
    } cases[] = {
        {"D1 a k d 2\n.model d D IS=1p N=1.4 RS=2 BV=0.9 IKF=1m IKR=1m ISR=1n NR=2 TT=5n CJO=2p "
         "M=0.4 VJ=0.7\n.temp 60",
         1.4},
        {"D1 a k d PJ=2\n.model d D JSW=1p NS=1.2 CJSW=1p CJO=1p M=1", 1.2},
        {"Q1 c b e s q\n.model q NPN" GUMMEL_POON, 1.1},
        {"Q1 c b e s q 2\n.model q PNP IRB=0.1m NK=0.7" GUMMEL_POON, 1.1},
        {"J1 d g s j\n.model j NJF VTO=-0.8 BETA=1m LAMBDA=0.05 B=0.8 CGS=1p CGD=2p RD=5", 1.4},
        {"J1 d g s j\n.model j PJF VTO=-0.8 LAMBDA=0.05 CGS=1p", 1.4},
        {MOSFET("NMOS VTO=0.3 LAMBDA=0.05 RD=10"), 2},
        {MOSFET("PMOS VTO=-0.3 LAMBDA=0.05"), 2},
        {MOSFET("NMOS LEVEL=2 UCRIT=1e4 UEXP=0.1" SHORT_CHANNEL), 2},
        {MOSFET("NMOS LEVEL=2 VMAX=5e4 NEFF=2" SHORT_CHANNEL), 2},
        {MOSFET("NMOS LEVEL=3 THETA=0.1 ETA=0.05 KAPPA=0.5" SHORT_CHANNEL), 2},
        {MOSFET("NMOS LEVEL=3 VMAX=1e5 THETA=0.1" SHORT_CHANNEL), 2},
        {"D1 a k d W=2 L=3\n.model d D LEVEL=3 JTUN=1n JTUNSW=1n JSW=1f LM=1m WM=1m", 1.2},
        {"D1 a k d\n.model d D RON=2 ROFF=1k VFWD=0.3 VREV=0.5 EPSILON=0.2 REVEPSILON=0.1 "
         "ILIMIT=0.2 CJO=1p",
         2},
        {"M1 d g s m\n.model m VDMOS VTO=0.3 LAMBDA=0.02 THETA=0.1 MTRIODE=0.7 RD=1 RG=2 RB=1 "
         "BV=0.9 TT=1n CJO=1n CGS=1n CGDMIN=0.1n CGDMAX=1n A=3",
         1.4},
        {"M1 d g s m\n.model m VDMOS PCHAN VTO=-0.3 RS=1 CGDMAX=1n", 1.4},
        {"S1 a b c d s\n.model s SW RON=1 ROFF=1k VT=0.2 VH=-0.5", 2},
        {"S1 a b c d s\n.model s VSWITCH RON=1 ROFF=1k VON=1 VOFF=-0.5", 2},
        {"V1 c 0 0\nW1 a b V1 s\n.model s ISWITCH RON=1 ROFF=1k ION=-0.5 IOFF=0.5", 2},
        {"V1 c 0 0\nR1 a b 2\nB1 o 0 V=sin(v(a))*exp(v(b,c))/(2+i(V1)**2)+atan(i(R1))", 2},
        {"R1 a b 1\nB1 o 0 I=sqrt(abs(v(a)))+max(v(a),v(b))*tanh(v(o))+(v(a)>0 ? v(b) : v(o))", 2},
        {"R1 a b 1\nE1 o 0 POLY(2) a 0 b 0 1 2 3 4 5 6 7 8 9 10", 2},
        {"R1 a b 1\nG1 o 0 TABLE {v(a)*v(b)} = (-0.5,1) (0,0) (0.2,3)", 2},
        {"R1 a b 1\nE1 o 0 LAPLACE {v(a)*v(b)} = {3/(1+s)}", 2},
        {"R1 a b R={2+v(a)}\nC1 a b Q=x*x*x\nC2 a 0 C={2+v(b)}\nL1 b 0 Flux=tanh(x)", 2}};
    int wrong = 0;
    for (int i = 0; i < COUNT_OF(cases); i++)
        wrong += !has_exact_tangents(cases[i].cards, cases[i].volts, 300);
    assert_int_equal(wrong, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(tangents_equal_finite_differences)};
    return RUN_IN_SCRATCH(tests);
}
