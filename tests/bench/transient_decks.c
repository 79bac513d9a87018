/* The benchmark's nonlinear transients. */
#include "decks.h"

enum { CHAIN_LENGTH = 20, ADDER_BITS = 4, NODES_A_BIT = 18 };

void write_inverter_chains(FILE *deck, int size) {
    card(deck, "Inverter chains\nVdd vdd 0 5\nVin in 0 PULSE(0 5 1n 0.2n 0.2n 4n 10n)\n"
               ".model n nmos vto=0.7 kp=110u gamma=0.4 lambda=0.04 phi=0.7 cgso=220p cgdo=220p\n"
               ".model p pmos vto=-0.7 kp=50u gamma=0.57 lambda=0.05 phi=0.8 cgso=220p cgdo=220p\n"
               ".subckt inverter in out vdd\nMn out in 0 0 n w=2u l=1u\nMp out in vdd vdd p w=5u "
               "l=1u\n.ends");
    for (int i = 0; i < size; i++) {
        if (i % CHAIN_LENGTH == 0)
            card(deck, "X%d in n%d vdd inverter", i, i);
        else
            card(deck, "X%d n%d n%d vdd inverter", i, i - 1, i);
        card(deck, "C%d n%d 0 %.6e", i, i, 5e-14 * spread(i));
    }
    card(deck, ".save v(n%d)\n.tran 2e-11 10n", size - 1);
}

#define PROCESS "level=54 version=4.8 toxe=3n toxp=3n toxm=3n toxref=3n k1=0.5 k2=0 ndep=3e17"
#define DIFFUSIONS "l=0.13u ad=0.3p as=0.3p pd=2.6u ps=2.6u"

void write_adders(FILE *deck, int size) {
    card(deck,
         "Ripple adders\n.global vdd\nVdd vdd 0 1.2\n"
         "Va a 0 PULSE(0 1.2 0.1n 50p 50p 2n 4n)\nVb b 0 PULSE(0 1.2 1.1n 50p 50p 2n 4n)\n"
         ".model n nmos vth0=0.35 u0=0.04 " PROCESS "\n"
         ".model p pmos vth0=-0.35 u0=0.012 " PROCESS "\n"
         ".subckt nand a b y\nM1 y a m 0 n w=1u " DIFFUSIONS "\nM2 m b 0 0 n w=1u " DIFFUSIONS
         "\nM3 y a vdd vdd p w=1u " DIFFUSIONS "\nM4 y b vdd vdd p w=1u " DIFFUSIONS "\n.ends\n"
         ".subckt half a b sum both\nX1 a b both nand\nX2 a both l nand\nX3 b both r nand\n"
         "X4 l r sum nand\n.ends\n"
         ".subckt full a b in sum out\nX1 a b odd p half\nX2 odd in sum q half\n"
         "X3 p q out nand\n.ends");
    int bits = (size / (NODES_A_BIT * ADDER_BITS) + 1) * ADDER_BITS;
    for (int i = 0; i < bits; i++) {
        if (i % ADDER_BITS == 0)
            card(deck, "X%d a 0 b s%d c%d full", i, i, i);
        else
            card(deck, "X%d a 0 c%d s%d c%d full", i, i - 1, i, i);
        card(deck, "C%d c%d 0 %.6e", i, i, 4e-15 * spread(i));
    }
    card(deck, ".save v(s%d) v(c%d)\n.tran 1e-11 4n", bits - 1, bits - 1);
}

void write_voltage_multiplier(FILE *deck, int size) {
    card(deck, "Voltage multiplier\nVin in 0 SIN(0 30 50k)\nRin in p0 2\nRfoot q0 0 0.1\n"
               ".model rectifier d is=1n n=1.6 rs=0.1 cjo=20p m=0.4 bv=400");
    for (int i = 1; i <= size / 2; i++)
        card(deck,
             "Cp%d p%d p%d 220n\nDp%d q%d p%d rectifier\nDq%d p%d q%d rectifier\n"
             "Cq%d q%d q%d 220n",
             i, i - 1, i, i, i - 1, i, i, i, i, i, i - 1, i);
    card(deck, "Rload q%d 0 100k\n.save v(q%d)\n.tran 2e-8 4m", size / 2, size / 2);
}

void write_bipolar_ring(FILE *deck, int size) {
    int stages = size / 2 | 1;
    card(deck,
         "Bipolar ring\nVcc vcc 0 5\n.ic v(c0)=0\n"
         ".model fast npn is=5f bf=120 vaf=70 ikf=0.1 rb=30 re=0.5 rc=1 cje=8p cjc=4p tf=0.4n "
         "tr=20n");
    for (int i = 0; i < stages; i++)
        card(deck, "Q%d c%d b%d 0 fast\nRc%d vcc c%d 1k\nRb%d c%d b%d 2.2k\nCb%d b%d 0 100p", i, i,
             i, i, i, i, (i + stages - 1) % stages, i, i, i);
    card(deck, ".save v(c0)\n.tran 1n 50u");
}
