#include "decks.h"

#include <math.h>
#include <stdarg.h>

enum { PAD_PITCH = 10, TAP_PITCH = 10, CASCADE_LENGTH = 10 };

void card(FILE *deck, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(deck, format, arguments);
    va_end(arguments);
    (void)fputc('\n', deck);
}

double spread(int index) { return 1 + (double)((unsigned)index * 2654435761U >> 22) / 1024; }

int side_of_square(int nodes) { return (int)fmax(2, round(sqrt(nodes))); }

bool has_pad(int x, int y) { return x % PAD_PITCH == 0 && y % PAD_PITCH == 0; }

double rail_ohms(int x, int y, int right) { return 0.5 * spread(x * 7919 + y + right); }

double load_amperes(int x, int y, int side) { return 1e-3 * spread(x + y * side); }

static void supply_pad(FILE *deck, char layer, int x, int y) {
    if (!has_pad(x, y))
        return;
    card(deck, "Rpad_%d_%d %c_%d_%d pad_%d_%d %g", x, y, layer, x, y, x, y, PAD_OHMS);
    card(deck, "Vpad_%d_%d pad_%d_%d 0 %g", x, y, x, y, PAD_VOLTS);
}

static void rail(FILE *deck, char layer, int x, int y, int right, int up) {
    card(deck, "R%c_%d_%d %c_%d_%d %c_%d_%d %.6e", right ? 'x' : 'y', x, y, layer, x, y, layer,
         x + right, y + up, rail_ohms(x, y, right));
}

void write_power_grid(FILE *deck, int size) {
    int side = side_of_square(size / 2);
    card(deck, "Power grid");
    for (int x = 0; x < side; x++)
        for (int y = 0; y < side; y++) {
            if (x + 1 < side)
                rail(deck, 'n', x, y, 1, 0);
            if (y + 1 < side)
                rail(deck, 'm', x, y, 0, 1);
            card(deck, "Vvia_%d_%d n_%d_%d m_%d_%d 0", x, y, x, y, x, y);
            card(deck, "I_%d_%d n_%d_%d 0 %.6e", x, y, x, y, load_amperes(x, y, side));
            supply_pad(deck, 'm', x, y);
        }
    card(deck, ".save v(n_%d_%d)\n.op", side - 1, side - 1);
}

/* Returns the length of the mesh's side. */
static int mesh(FILE *deck, int size) {
    int side = side_of_square(size);
    card(deck, "Mesh");
    for (int x = 0; x < side; x++)
        for (int y = 0; y < side; y++) {
            if (x + 1 < side)
                rail(deck, 'n', x, y, 1, 0);
            if (y + 1 < side)
                rail(deck, 'n', x, y, 0, 1);
            card(deck, "I_%d_%d n_%d_%d 0 %.6e", x, y, x, y, load_amperes(x, y, side));
            supply_pad(deck, 'n', x, y);
        }
    card(deck, ".save v(n_%d_%d)", side - 1, side - 1);
    return side;
}

void write_mesh(FILE *deck, int size) {
    mesh(deck, size);
    card(deck, ".op");
}

void write_mesh_to_read(FILE *deck, int size) {
    mesh(deck, size);
    card(deck, ".disto dec 10 1k 1meg");
}

void write_transient_mesh(FILE *deck, int size) {
    int side = mesh(deck, size);
    for (int x = 0; x < side; x++)
        for (int y = 0; y < side; y++) {
            card(deck, "C_%d_%d n_%d_%d 0 %.6e", x, y, x, y, 2e-11 * spread(x * side + y));
            if (x % 3 == 0 && y % 3 == 0)
                card(deck, "Ipulse_%d_%d n_%d_%d 0 PULSE(0 10m %dn 0.2n 0.2n 1n 4n)", x, y, x, y,
                     (x + y) % 2);
        }
    card(deck, ".tran 5e-11 10n");
}

void write_source_chain(FILE *deck, int size) {
    card(deck, "Chain of sources\nRfoot c0 0 1");
    for (int i = 1; i <= size; i++) {
        card(deck, "V%d c%d c%d %.6e", i, i, i - 1, 1e-3 * spread(i));
        card(deck, "R%d c%d 0 %.6e", i, i, 1e6 * spread(i + 1));
        if (i % TAP_PITCH == 0) {
            card(deck, "F%d 0 tap%d V%d 0.5", i, i, i);
            card(deck, "Rtap%d tap%d c%d 1e9\nRload%d tap%d 0 100", i, i, i, i, i);
        }
    }
    card(deck, ".save v(%s)\n.op", size < TAP_PITCH ? "c1" : "tap10");
}

static void opamp_subcircuit(FILE *deck) {
    card(deck, ".subckt opamp plus minus out\n"
               "Rin plus minus 2Meg\n"
               "Ggain 0 inner plus minus 0.2\n"
               "Rpole inner 0 1Meg\n"
               "Cpole inner 0 30n\n"
               "Eout drive 0 inner 0 1\n"
               "Rout drive out 75\n"
               ".ends");
}

void write_opamp_array(FILE *deck, int size) {
    int stages = size / 4 + 1;
    card(deck, "Op-amp array\nVin in 0 0.1");
    opamp_subcircuit(deck);
    for (int i = 0; i < stages; i++) {
        if (i % CASCADE_LENGTH == 0)
            card(deck, "Ri%d in sum%d 15k", i, i);
        else
            card(deck, "Ri%d out%d sum%d 15k", i, i - 1, i);
        card(deck, "Rf%d sum%d out%d %.6e", i, i, i, 1e4 * spread(i));
        card(deck, "X%d 0 sum%d out%d opamp", i, i, i);
    }
    card(deck, ".save v(out%d)\n.op", stages - 1);
}

void write_ac_ladder(FILE *deck, int size) {
    int sections = size / 2 + 1;
    card(deck, "AC ladder\nVin in 0 AC 1\nRin in a0 50");
    for (int i = 0; i < sections; i++) {
        card(deck, "R%d a%d b%d %.6e", i, i, i, 10 * spread(i) / sections);
        card(deck, "L%d b%d a%d %.6e", i, i, i + 1, 2.5e-6 / sections);
        card(deck, "C%d a%d 0 %.6e", i, i + 1, 1e-9 / sections);
    }
    card(deck, "Rload a%d 0 50\n.save v(a%d)\n.ac dec 100 10k 100Meg", sections, sections);
}

void write_nonlinear_array(FILE *deck, int size) {
    int stages = size / 3 + 1;
    card(deck, "Nonlinear array\nVcc vcc 0 10\nVin in 0 2\n"
               ".model small npn is=1e-15 bf=150 vaf=80\n.model clamp d is=1e-14 n=1.2");
    for (int i = 0; i < stages; i++) {
        card(deck, "Rb%d in b%d %.6e", i, i, 1e5 * spread(i));
        card(deck, "Rc%d vcc c%d 1k\nQ%d c%d b%d e%d small\nD%d e%d 0 clamp", i, i, i, i, i, i, i,
             i);
        if (i > 0)
            card(deck, "Rlink%d c%d b%d 2Meg", i, i - 1, i);
    }
    card(deck, ".save v(c%d)\n.dc Vin 0 5 0.05", stages - 1);
}

void write_small_deck(FILE *deck, int size) {
    card(deck, "Active filter\nVin in 0 DC 1 AC 1");
    opamp_subcircuit(deck);
    card(deck, "R1 in a %.6e\nR2 a b 10k\nC1 a out 22n\nC2 b 0 10n", 1e4 * spread(size));
    card(deck, "X1 b out out opamp\n.save v(out)\n.ac dec 10 10 100k");
}
