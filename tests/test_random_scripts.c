/* Seeded random scripts: `solve` must print what the plain ngspice program prints. */
#include "support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SCRIPTS = 25, COMMANDS = 12, DEEPEST = 2 };

#define CIRCUIT                                                                                    \
    "t\n.param p=2k\nV1 in 0 dc 1 ac 1\nR1 in mid {p}\nR2 mid out 1k\nR3 out 0 rm l=2u w=1u\n"     \
    "C1 out 0 100n\nG1 0 mid in 0 1m\nX1 mid leg\n.model rm r rsh=1k tc1=1m\n"                     \
    ".subckt leg a\nR1 a 0 5k\n.ends\n"

/* In a pattern, # is a digit from 1, E a positive expression, C a condition, B a block and N the
 * depth of the block. K is `continue`, except within a block, where ngspice gets that wrong. */
static const char *const expressions[] = {"#",
                                          "#.#",
                                          "a",
                                          "b",
                                          "$s",
                                          "(E+E)",
                                          "(E*E)",
                                          "(E/E)",
                                          "sqrt(E)",
                                          "ln(1+E)",
                                          "(1+abs(E-E))",
                                          "max(E,E)",
                                          "(#^#/#^#)",
                                          "ceil(E)",
                                          "mean(w*E)",
                                          "w[#%3]",
                                          "twice(E)",
                                          "length(w)",
                                          "(1+(a gt #.05))",
                                          "vecmax(w+E)"};
static const char *const conditions[] = {"a > #.#5", "b le #.#5", "(a lt #.05) & (b ge #.05)",
                                         "(a gt #.05) | not (b gt #.05)", "$s = #"};
static const char *const commands[] = {
    "let a = 1+sin(E)^2*#\nprint a\n", "let b = 1+atan(E)*#\necho b = $&b\n", "set s = #\n",
    "let w[#%3] = 1+atan(E)\nprint mean(w)\n", "alter r2 = 1k*(1+atan(E))\n", "alter r.x1.r1 #k\n",
    "alter @v1[dc] = $s\n", "alter g1 gain=#m\n", "alter c1 #0n\n", "altermod rm rsh=#00\n",
    "alterparam p=#k\nreset\n", "reset\n", "option temp=#0\n", "op\nprint v(out) i(v1)\n",
    "op\nlet a = 1+abs(v(mid,out))\nprint a @r2[i]\n", "dc v1 0 # 0.5\nprint out[1] vecmax(mid)\n",
    "dc r2 1k 9k 1k\nmeas dc m find v(out) at=#.5k\n",
    "ac lin 3 1k #0k\nprint vdb(out)[1] ph(out)[2] real(i(v1))[0]\n",
    "op\nset old = $curplot\nalter r2 #k\nop\nlet d = {$old}.v(out)+v(out)\nprint d\n",
    "tf v(out) v1\nprint transfer_function\n",
    /* Those with a block come last. */
    "if C\nBend\n", "if C\nBelse\nBend\n", "repeat 2\nBend\n",
    "foreach s # #\nBif C\nK\nend\nBend\n",
    "let kN = 0\nwhile kN < 3\nlet kN = kN+1\nBif C\nbreak\nend\nend\n",
    "let kN = 0\ndowhile kN < 2\nlet kN = kN+1\nBend\n"};
enum { LEAF_EXPRESSIONS = 5, PLAIN_COMMANDS = 20 };

#define COUNT(array) ((unsigned)(sizeof(array) / sizeof *(array)))

static const char *filled(const char *pattern, uint64_t *seed, int depth, int nesting) {
    const char *text = "";
    for (const char *c = pattern; *c; c++) {
        const char *part = formatted("%c", *c);
        if (*c == '#')
            part = formatted("%u", 1 + random_below(seed, 8));
        else if (*c == 'K')
            part = depth > 1 ? "break" : "continue";
        else if (*c == 'N')
            part = formatted("%d", depth);
        else if (*c == 'C')
            part = filled(conditions[random_below(seed, COUNT(conditions))], seed, depth, 0);
        else if (*c == 'E')
            part = filled(expressions[random_below(seed, nesting < DEEPEST ? COUNT(expressions)
                                                                           : LEAF_EXPRESSIONS)],
                          seed, depth, nesting + 1);
        else if (*c == 'B')
            part = filled(
                commands[random_below(seed, depth < DEEPEST ? COUNT(commands) : PLAIN_COMMANDS)],
                seed, depth + 1, 0);
        text = formatted("%s%s", text, part);
    }
    return text;
}

/* The number of the next line NAME = NUMBER after `*text`, or NaN. */
static double next_printed(const char **text) {
    while (**text) {
        const char *line = *text, *end = strchrnul(line, '\n'),
                   *sign = memchr(line, '=', (size_t)(end - line));
        *text = end + (*end != 0);
        if (sign && sign > line && sign[-1] == ' ' && strncmp(line, "Doing", 5) != 0 &&
            strncmp(line, "deck.cir", 8) != 0 && line[0] != ' ')
            return strtod(sign + 1, NULL);
    }
    return NAN;
}

static void prints_what_ngspice_prints(void **state) {
    int compared = 0;
    (void)state;
    for (uint64_t number = 1; number <= SCRIPTS; number++) {
        uint64_t seed = number;
        const char *deck =
            CIRCUIT ".control\nlet a = 2\nlet b = 3\nlet k1 = 0\nlet k2 = 0\nset s = 1\n"
                    "compose w values 1 2 4\ndefine twice(x) 2*x\n";
        for (int i = 0; i < COMMANDS; i++)
            deck = formatted("%s%s", deck, filled("B", &seed, 0, 0));
        write_file("deck.cir", deck = formatted("%sop\nprint out\nquit\n.endc\n.end\n", deck));
        struct outcome solved = supernodal("solve deck.cir");
        const char *printed = shell("ngspice -n -b deck.cir </dev/null").out, *ours = solved.err,
                   *theirs = printed;
        for (double expected = 0; !isnan(expected); compared++) {
            double value = next_printed(&ours);
            expected = next_printed(&theirs);
            if (solved.status || isnan(value) != isnan(expected) ||
                fabs(value - expected) > 2e-5 * fabs(expected) + 1e-14)
                fail_msg("%s\nprints %g for %g\n%s\n%s", deck, value, expected, solved.err,
                         printed);
        }
    }
    assert_true(compared > 10 * SCRIPTS);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(prints_what_ngspice_prints)};
    return RUN_IN_SCRATCH(tests);
}
