/* The names by which outputs ask for something of a device: ic(q1), vgs(m1), p(r1), ix(x1:out). */
#include "expr/expr.h"

#define TERMINALS "cbedgs"

bool part_of_suffix(enum part *out, struct word suffix) {
    static const char *const parts[] = {"", "m", "p", "r", "i", "db"};
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (word_is(suffix, parts[i])) {
            *out = (enum part)i;
            return true;
        }
    return false;
}

static struct word after(struct word word, int count) {
    return (struct word){word.text + count, word.length - count};
}

struct device_probe device_probe_named(struct word name) {
    struct device_probe probe = {0};
    if (word_in(name, "p w"))
        probe.kind = PROBE_POWER;
    else if (word_in(name, "ix isub"))
        probe.kind = PROBE_PIN_CURRENT;
    if (probe.kind || name.length < 2 || part_of_suffix(&probe.part, after(name, 1)))
        return probe;
    probe.terminals = after(name, 1);
    if (name.text[0] == 'i' && strchr(TERMINALS "ak1234", name.text[1]) &&
        part_of_suffix(&probe.part, after(name, 2))) {
        probe.kind = PROBE_TERMINAL_CURRENT;
        probe.terminals.length = 1;
    } else if (name.text[0] == 'v' && name.length <= 3 && strchr(TERMINALS, name.text[1]) &&
               strchr(TERMINALS, word_end(name)[-1])) {
        probe.kind = PROBE_TERMINAL_VOLTAGE;
    }
    return probe;
}
