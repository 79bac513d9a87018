/* Everyday circuits with seeded values must match, and must not once one value is changed by 2%.
 * TRANSIENT_DECKS=800 in the environment tries more of them, for the figures in the manual. */
#include "solver/results.h"

#include <glob.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { VALUES = 3 };

static const char *deck_with(const char *pattern, const double *values) {
    const char *line = strchr(pattern, '\n') + 1;
    return formatted(".param a=%.6g b=%.6g c=%.6g%s", values[0], values[1], values[2],
                     strchr(line, '\n'));
}

struct waveform {
    double *time, *value;
    int count;
};

static struct waveform waveform_in(const char *csv, int column) {
    struct waveform wave = {0};
    for (const char *row = next_row(csv); row; row = next_row(row))
        wave.count++;
    wave.time = test_calloc(2 * (size_t)wave.count, sizeof(double));
    wave.value = wave.time + wave.count;
    int i = 0;
    for (const char *row = next_row(csv); row; row = next_row(row), i++)
        wave.time[i] = cell_in(row, 0), wave.value[i] = cell_in(row, column);
    return wave;
}

/* Whether some point of `own` is outside the caps that the manual states: further than 1% of the
 * range, and the 0.2% that needs no reason, from all that `other` does within 0.2% of its time. */
static bool leaves_the_caps(struct waveform own, struct waveform other) {
    double low = INFINITY, high = -INFINITY;
    for (int i = 0; i < own.count; i++)
        low = fmin(low, own.value[i]), high = fmax(high, own.value[i]);
    double cap = 0.012 * (high - low) + 1e-5 * fmax(high, -low) + 1e-6;
    for (int i = 0, first = 0; i < own.count; i++) {
        double least = INFINITY, most = -INFINITY;
        while (first + 1 < other.count && other.time[first + 1] < 0.998 * own.time[i])
            first++;
        for (int k = first; k < other.count; k++) {
            least = fmin(least, other.value[k]), most = fmax(most, other.value[k]);
            if (other.time[k] > 1.002 * own.time[i])
                break;
        }
        if (own.value[i] < least - cap || own.value[i] > most + cap)
            return true;
    }
    return false;
}

static bool moves_a_voltage(const char *deck, const char *changed) {
    const char *before = solved_csv(deck), *after = solved_csv(changed);
    bool moves = false;
    int column = 1;
    for (const char *name = strchr(before, ','); !moves && name && name < strchr(before, '\n');
         name = strchr(name + 1, ','), column++) {
        if (name[1] != 'v')
            continue;
        struct waveform own = waveform_in(before, column), other = waveform_in(after, column);
        moves = leaves_the_caps(own, other) || leaves_the_caps(other, own);
        test_free(own.time);
        test_free(other.time);
    }
    return moves;
}

static void true_decks_match_and_changed_ones_do_not(void **state) {
    enum { FEW = 6, STRIDE = 3 };
    const char *asked = getenv("TRANSIENT_DECKS");
    long count = asked ? strtol(asked, NULL, 10) : FEW;
    int false_alarms = 0, planted = 0, missed = 0;
    uint64_t seed = 15;
    glob_t patterns;
    (void)state;
    assert_status(shell("cp \"$SOURCE\"/tests/transients/* ."), 0);
    assert_int_equal(glob("*-*.cir", 0, NULL, &patterns), 0);
    for (long i = 0; i < count; i++) {
        const char *name = patterns.gl_pathv[(size_t)i * STRIDE % patterns.gl_pathc];
        double values[VALUES];
        for (int k = 0; k < VALUES; k++)
            values[k] = pow(2, random_below(&seed, 2001) / 1000.0 - 1);
        const char *deck = deck_with(read_file(name), values);
        values[random_below(&seed, VALUES)] *= 1.02;
        const char *changed = deck_with(read_file(name), values);
        write_file("original.cir", formatted("t\n%s", deck));
        write_file("changed.cir", formatted("t\n%s", changed));
        struct outcome run = supernodal("check original.cir -o report.xml");
        if (run.status != 0) {
            false_alarms++;
            print_message("false alarm: %s %.*s\n%s", name, (int)strcspn(deck, "\n"), deck,
                          run.err);
        }
        if (run.status > 1 || !moves_a_voltage(deck, changed))
            continue;
        planted++;
        if (supernodal("check changed.cir --against original.cir -o report.xml").status != 1) {
            missed++;
            print_message("missed: %s %.*s\n", name, (int)strcspn(changed, "\n"), changed);
        }
    }
    globfree(&patterns);
    print_message("%d false alarms in %ld decks; %d of %d changes beyond the caps were caught\n",
                  false_alarms, count, planted - missed, planted);
    assert_true(planted > 0);
    assert_true(100L * false_alarms < count);
    assert_true(100 * missed <= planted);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(true_decks_match_and_changed_ones_do_not)};
    return RUN_IN_SCRATCH(tests);
}
