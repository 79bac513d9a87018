/* Random decks in each dialect, converted to each target: reading the result back gives the same
 * flat circuit, and converting it again changes nothing. */
#include "convert/convert.h"

#include "support/support.h"

#include <math.h>

enum { DECKS = 200 };

struct author {
    uint64_t seed;
    struct text text;
};

#define ONE_OF(author, choices) (choices)[random_below(&(author)->seed, COUNT_OF(choices))]

/* Copies a pattern, with a number for each N, a node for each @, a name's number for each #, and
 * for each $ an expression that is positive in every dialect. */
static void add_pattern(struct author *author, const char *pattern, int number, int depth) {
    static const char *const numbers[] = {"2",     "0.5",       "1k5", "3m",
                                          "2.5e1", "4\xc2\xb5", "7X",  "9mil"};
    static const char *const nodes[] = {"a", "B", "n1", "/out", "+5V", "7", "time"};
    static const char *const leaves[] = {"N", "N", "p", "q"};
    static const char *const operations[] = {"$+$",
                                             "$*$",
                                             "$/($)",
                                             "(2+(-1.5)**(2>1))*$",
                                             "(1+(3^2))*$",
                                             "log(2+$)",
                                             "sqrt($)",
                                             "max($,$)",
                                             "limit($,1,N)",
                                             "if(0.25,$,$)",
                                             "(p>1 ? $ : $)",
                                             "(9+pwr(-2,3))",
                                             "(1+nint(2.5))*$",
                                             "half($)",
                                             "(9+pow(-2,2.5*1.2))",
                                             "(1+(p>1 & q>1))",
                                             "table(p,0,$,9,$)",
                                             "(5+atan2(-1,-p))"};
    for (const char *c = pattern; *c; c++)
        if (*c == 'N')
            text_add(&author->text, ONE_OF(author, numbers));
        else if (*c == '@')
            text_add(&author->text, ONE_OF(author, nodes));
        else if (*c == '#')
            text_printf(&author->text, "%d", number);
        else if (*c == '$')
            add_pattern(author, depth ? ONE_OF(author, operations) : ONE_OF(author, leaves), 0,
                        depth - 1);
        else
            text_add_char(&author->text, *c);
}

static void add_cards(struct author *author, int count, const char *call) {
    const char *const cards[] = {"r# @ 0 N ; a remark\n",
                                 "R# @ gnd {$} m=2\n",
                                 "r# @ 0\n+ '$'\n",
                                 "c# @ 0 {$} ic=N\n",
                                 "c# @ 0 N Rser=N\n",
                                 "l# @ 0 {$}\n",
                                 "v# @ 0 dc {$} ac N 45\n",
                                 "i# @ 0 sin(0 {$} N)\n",
                                 "i# @ 0 pwl(0 0 1 N)\n",
                                 "e# @ 0 @ 0 {$}\n",
                                 "g# @ 0 @ 0 N\n",
                                 "v# @ 0 0\nf# @ 0 v# {$}\n",
                                 "l# @ 0 N\nl#b @ 0 N\nk# l# l#b 0.5\n",
                                 "d# @ 0 junction\n",
                                 call,
                                 call};
    for (int i = 0; i < count; i++)
        add_pattern(author, ONE_OF(author, cards), i, (int)random_below(&author->seed, 3));
}

static const char *random_deck(struct arena *arena, int seed) {
    struct author author = {(uint64_t)seed, text_in(arena)};
    text_printf(&author.text, "Deck\n*@dialect %s\n",
                dialect_rules((enum dialect)(seed % SPICE3))->name);
    add_pattern(&author,
                ".param q={p*N} p=N\n.func half(x) {x/2}\n.model junction d(is=N)\n"
                ".subckt inner a B p=N\n",
                0, 0);
    add_cards(&author, 4, "* no call\n");
    text_add(&author.text, ".ends\n.subckt outer a B params: q=3\n");
    add_cards(&author, 4, "x# @ 0 inner p={q*N} m=3\n");
    text_add(&author.text, ".ends\nx99 a 0 outer\n");
    add_cards(&author, 6, "x# @ @ outer q=N m=2\n");
    text_add(&author.text, ".tran 1 2 uic\n.end\n");
    return author.text.bytes;
}

static const char *converted(struct arena *arena, const char *text, struct conversion conversion) {
    struct job job = job_in(arena, "deck");
    struct deck_options options = {.keep_comments = true};
    struct deck *deck = deck_read_text(&job, "deck", word_of(text), &options, NULL);
    struct text out = text_in(arena);
    if (!convert_deck(&out, &job, deck, conversion))
        fail_msg("%s\n%s", text, LAST(job.diagnostics).message);
    return text_string(&out);
}

static const struct circuit *flat_circuit(struct arena *arena, const char *text) {
    struct job *job = NEW(arena, struct job);
    *job = job_in(arena, "deck");
    struct deck *deck =
        deck_read_text(job, "deck", word_of(text), NEW(arena, struct deck_options), NULL);
    const struct circuit *circuit = circuit_build(job, arena, deck, NEW(arena, struct variant));
    if (!circuit)
        fail_msg("%s\n%s", text, LAST(job->diagnostics).message);
    return circuit;
}

static bool is_close(double a, double b) { return fabs(a - b) <= 1e-11 * fabs(a); }

/* With m= taken in, wherever it was written. */
static double total_value(const struct element *element, double value) {
    double copies = element_copies(element);
    if (element->kind == ELEMENT_RESISTOR || element->kind == ELEMENT_INDUCTOR)
        return value / copies;
    if (element->kind == ELEMENT_CCCS)
        return value * copies / element->detail->call_copies;
    if (element->kind == ELEMENT_DIODE)
        return copies * setting_or(&element->detail->settings, "area", 1) *
               setting_or(&element->detail->model->settings, "is", NAN);
    return element_drives_voltage(element->kind) || element->kind == ELEMENT_COUPLING
               ? value
               : value * copies;
}

static bool same_details(const struct element *a, const struct element *b) {
    static const struct element_detail none;
    const struct element_detail *x = a->detail ? a->detail : &none,
                                *y = b->detail ? b->detail : &none;
    bool same = x->shape == y->shape && x->arguments.count == y->arguments.count &&
                x->controls.count == y->controls.count && x->ac_magnitude == y->ac_magnitude &&
                x->ac_phase == y->ac_phase &&
                setting_or(&x->settings, "ic", 0) == setting_or(&y->settings, "ic", 0);
    for (int i = 0; same && i < x->controls.count; i++)
        same = x->controls.items[i] == y->controls.items[i];
    for (int i = 2; same && i < x->nodes.count; i++)
        same = x->nodes.items[i] == y->nodes.items[i];
    for (int i = 0; same && i < x->arguments.count; i++)
        same = shape_takes_level(x->shape, i) ? is_close(total_value(a, x->arguments.items[i]),
                                                         total_value(b, y->arguments.items[i]))
                                              : x->arguments.items[i] == y->arguments.items[i];
    return same;
}

/* Nodes and elements are numbered as they appear, so a renamed one keeps its number. */
static void assert_same_circuit(struct arena *arena, const char *original, const char *result) {
    const struct circuit *a = flat_circuit(arena, original), *b = flat_circuit(arena, result);
    if (a->elements.count != b->elements.count ||
        a->options.temperature != b->options.temperature ||
        a->options.nominal_temperature != b->options.nominal_temperature)
        fail_msg("the size or the temperature differs in\n%s\n%s", original, result);
    for (int i = 0; i < a->elements.count; i++) {
        const struct element *x = &a->elements.items[i], *y = &b->elements.items[i];
        if (x->kind != y->kind || x->node[0] != y->node[0] || x->node[1] != y->node[1] ||
            !is_close(total_value(x, x->value), total_value(y, y->value)) || !same_details(x, y))
            fail_msg("%s differs (%.17g, %.17g) in\n%s\n%s", element_name(a, i), x->value, y->value,
                     original, result);
    }
}

static void conversion_keeps_the_circuit_and_is_a_fixed_point(void **state) {
    (void)state;
    static const struct conversion conversions[] = {
        {NGSPICE, false}, {XYCE, false},   {LTSPICE, false}, {NGSPICE, true},
        {XYCE, true},     {LTSPICE, true}, {SPICE3, true},   {PSPICE, true}};
    for (int seed = 1; seed <= DECKS; seed++) {
        struct arena *arena = arena_create();
        const char *original = random_deck(arena, seed);
        for (int i = 0; i < COUNT_OF(conversions); i++) {
            const char *once = converted(arena, original, conversions[i]);
            assert_same_circuit(arena, original, once);
            assert_string_equal(converted(arena, once, conversions[i]), once);
        }
        arena_destroy(arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(conversion_keeps_the_circuit_and_is_a_fixed_point)};
    return RUN_IN_SCRATCH(tests);
}
