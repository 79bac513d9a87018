/* The compiler of device models: what it makes of solver/sampler.va, and how it reports faults. */
#include "circuit/plan.h"
#include "devices/compiled.h"

#include "support/support.h"

extern const struct compiled_model sampler_model;

enum { K, KK, SUM, ROOT, PICKED, SLOPE, FUNCTIONS, CELSIUS, HISS, FLICKER = HISS + 2, EXPONENT };

struct bench {
    struct job job;
    struct network network;
    struct assembly assembly;
    double results[MOST_RESULTS];
};

/* The cards' diodes are built as samplers, and the first is loaded with `volts` at every node. */
static bool build(struct bench *bench, const char *cards, double volts) {
    struct arena *arena = arena_create();
    *bench = (struct bench){.job = job_in(arena, NULL)};
    struct deck *deck = deck_read(&bench->job, write_file("deck.cir", formatted("t\n%s\n", cards)),
                                  &(struct deck_options){0});
    assert_non_null(deck);
    struct circuit *circuit =
        circuit_build(&bench->job, arena, deck, plan_read(&bench->job, deck).variants.items);
    assert_non_null(circuit);
    struct network *network = &bench->network;
    struct assembly *assembly = &bench->assembly;
    *network = (struct network){.arena = arena,
                                .circuit = circuit,
                                .node_count = circuit->nodes.list.count,
                                .branch_of = NEW_ARRAY(arena, int, circuit->elements.count),
                                .temperature = 27};
    *assembly =
        (struct assembly){.job = &bench->job,
                          .network = network,
                          .size_key = text_in(arena),
                          .model_sizes = NEW_ARRAY(arena, struct size *, circuit->models.count)};
    EACH(element, circuit->elements) {
        assembly->element = element;
        memcpy(assembly->node, element->node, sizeof element->node);
        network->branch_of[assembly->number] = NO_BRANCH;
        struct size *size = size_of_element(assembly, &sampler_model, 1);
        if (!size)
            return false;
        wire_compiled(assembly, size);
        assembly->number++;
    }
    const double voltages[] = {0, volts, volts, volts};
    network_set_temperature(network, network->temperature);
    network_load(network, &(struct moment){.voltage = voltages});
    compiled_results(network, network->devices.items, voltages, bench->results);
    return true;
}

static double result_of(const char *instance, const char *model, int result) {
    struct bench bench;
    assert_true(build(&bench, formatted("D1 a 0 s %s\n.model s d %s", instance, model), 0.5));
    arena_destroy(bench.job.arena);
    return bench.results[result];
}

static void parameters_are_binned_and_follow_their_defaults(void **state) {
    (void)state;
    assert_near(result_of("", "", K), 3, 0);
    assert_near(result_of("", "k=1 lk=4 wk=40 pk=800", K), 1 + 2 + 10 + 100, 0);
    assert_near(result_of("l=1", "k=1 lk=4 wk=40 wkk=80", KK), 1 + 4 + 20, 0);
    assert_near(result_of("", "kk=9 lkk=2", KK), 10, 0);
    assert_near(result_of("", "kk=9 lkk=2 version=1", KK), 3, 0);
    assert_near(result_of("dtemp=5", "", CELSIUS), 32, 1e-12);
}

static void statements_run_as_written(void **state) {
    (void)state;
    assert_near(result_of("", "", SUM), 1 + 4 + 9 + 16, 0);
    assert_near(result_of("steps=0", "", SUM), 0, 0);
    assert_near(result_of("", "", PICKED), 10, 0);
    assert_near(result_of("", "mode=2", PICKED), 7 + 25 + 3, 0);
    assert_near(result_of("", "", ROOT), sqrt(1.25), 1e-14);
}

static double functions_of(double v) {
    return sin(v) + cos(v) + tan(v) + atan(v) + tanh(v) + expm1(v) + log1p(v) + log10(v) + log(v) +
           pow(v, v) + sqrt(v) + v + 1 + v + 1 + hypot(1, v);
}

static void each_function_has_its_derivative(void **state) {
    (void)state;
    assert_near(result_of("", "", FUNCTIONS), functions_of(0.5), 1e-13);
    assert_near(result_of("", "", SLOPE), (functions_of(0.500001) - functions_of(0.499999)) / 2e-6,
                1e-7);
}

static void contributions_become_tangents_and_noise(void **state) {
    struct bench bench;
    (void)state;
    assert_true(build(&bench, "D1 a 0 s m=3\n.model s d gs=0.5", 0.5));
    assert_int_equal(bench.network.branches.count, 1);
    assert_int_equal(bench.network.inner_nodes.count, 0);
    /* The branch runs from ground to a, so its own voltage is -0.5. */
    const struct law *law = bench.network.laws.items;
    assert_near(law->slope, 3 * 3 * 0.25, 1e-14);
    assert_near(law->constant - 0.5 * law->slope, -3 * 0.125, 1e-14);
    assert_near(law->capacity, 3 * 2e-9, 1e-22);
    assert_near(law->charge - 0.5 * law->capacity, -3 * 0.5e-9, 1e-22);
    assert_string_equal(sampler_model.noises.items[0].name, "hiss");
    assert_near(bench.results[HISS], 3 * 2.5, 1e-13);
    assert_near(bench.results[FLICKER], 3 * 4 * 7, 1e-13);
    assert_near(bench.results[EXPONENT], 1.5, 0);
    arena_destroy(bench.job.arena);
}

static void equal_elements_share_a_size(void **state) {
    struct bench bench;
    (void)state;
    assert_true(build(&bench, "D1 a 0 s r=4\nD2 a 0 s r=0\nD3 a 0 s r=4\n.model s d r=8", 0.5));
    assert_int_equal(bench.assembly.sizes.count, 2);
    assert_int_equal(bench.network.inner_nodes.count, 2);
    assert_near(bench.network.laws.items[0].slope, 0.25, 0);
    network_set_temperature(&bench.network, 250);
    assert_contains(bench.network.fault, "'d1': it melts at 250 degrees");
    network_set_temperature(&bench.network, 100);
    assert_null(bench.network.fault);
    arena_destroy(bench.job.arena);
}

static void cards_are_refused_or_warned_of_by_name(void **state) {
    static const struct {
        const char *instance, *model, *message;
        sna_verdict verdict;
    } cases[] = {
        {"", "gs=0", "'gs' must be positive, but is 0", SNA_INVALID},
        {"", "gs=2", "'gs' must be at most 1, but is 2", SNA_INVALID},
        {"temp=300", "", "'d1': it melts at 300 degrees", SNA_INVALID},
        {"", "mode=5", "model 's': mode 5 is not supported", SNA_UNSUPPORTED},
        {"", "later=1", "parameter 'later' of model 's' is not supported", SNA_UNSUPPORTED},
        {"k=1", "", "parameter 'k' of 'd1' is not supported", SNA_UNSUPPORTED},
        {"", "later=0 colour=1 odd=1 version=1 pkk=2", "'odd', 'pkk' of model 's' are ignored",
         SNA_MATCH}};
    (void)state;
    for (int i = 0; i < COUNT_OF(cases); i++) {
        struct bench bench;
        bool is_built =
            build(&bench,
                  formatted("D1 a 0 s %s\n.model s d %s", cases[i].instance, cases[i].model), 0.5);
        assert_int_equal(is_built, cases[i].verdict == SNA_MATCH);
        assert_int_equal(bench.job.verdict, cases[i].verdict);
        assert_int_equal(bench.job.diagnostics.count, 1);
        assert_contains(bench.job.diagnostics.items[0].message, cases[i].message);
        arena_destroy(bench.job.arena);
    }
}

static void faults_are_reported_with_file_and_line(void **state) {
    static const char *const cases[][2] = {
        {"x = 1 +;", "expected a value before ';'"},
        {"x = 1 x = 2;", "expected ';' before 'x'"},
        {"x = 3q;", "'3q' is no number"},
        {"x = 1 # 2;", "unexpected character '#'"},
        {"/* open", "this comment has no end"},
        {"$error(\"open);", "this string has no end"},
        {"`include \"absent.va\"", "cannot read 'absent.va'"},
        {"x = `ABSENT;", "`ABSENT is not defined"},
        {"x = `TWICE(1, 2);", "`TWICE takes 1 arguments, but has 2"},
        {"x = `ENDLESS;", "a macro or a file includes itself"},
        {"x = y;", "'y' is not declared"},
        {"x = x + 1;", "'x' is read before anything sets it"},
        {"P = 1;", "'P' is a parameter, not a variable"},
        {"begin real z, z; end", "'z' is declared twice"},
        {"x = 1 / 2;", "one integer is divided by another"},
        {"x = exp(1, 2);", "exp() takes 1 argument, but has 2"},
        {"x = again(1);", "again() calls itself"},
        {"x = $simparam(\"odd\");", "there is no option \"odd\""},
        {"x = $odd;", "there is no system value $odd"},
        {"$odd(1);", "there is no task $odd"},
        {"x = I(a, b);", "a current cannot be read"},
        {"x = V(a, a);", "both ends are the node 'a'"},
        {"I(a, b) <+ exp(ddt(V(a)));", "ddt() must be a term of a contribution"},
        {"I(a, b) <+ V(a) * ddt(V(b));", "a factor that depends on the bias needs"},
        {"I(a, b) <+ ddx(exp(V(a)), V(a));", "a result of ddx() has no derivative"},
        {"V(a, c) <+ 1;", "the only voltage that can be contributed is 0"},
        {"V(a, b) <+ 0;", "only an inner node can be collapsed"},
        {"if ($temperature > P) V(a, c) <+ 0;", "whether nodes collapse cannot depend"},
        {"if (V(a) > 0) $error(\"no\");", "$error() cannot depend on the bias"},
        {"$warning(\"%s\", P);", "the only format is %g"},
        {"for (x = V(a); x < 1; x = x + 1) ;", "this loop would carry the derivative of 'x'"},
        {"while (P > 0) I(a, b) <+ 1;", "a loop cannot hold a contribution"}};
    (void)state;
    write_file("model.va",
               "`define TWICE(x) (2 * x)\n`define ENDLESS `ENDLESS\n"
               "analog function real again; input y; real y;\n`include \"body.va\"\nendfunction\n"
               "module m(a, b); electrical c; parameter real P = 1; real x;\n"
               "analog begin I(a, b) <+ V(a, b);\n`include \"part/chapter.va\"\nend endmodule\n");
    write_file(
        "body.va",
        "again = back(y); endfunction analog function back; input y; real y; back = again(y);\n");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        write_file("part/chapter.va", formatted("// A chapter.\n%s\n", cases[i][0]));
        struct outcome run = shell("\"${SUPERNODAL%/*}/modelgen\" . model.va");
        assert_status(run, 1);
        assert_contains(run.err,
                        formatted("%s: error: %s",
                                  strstr(cases[i][0], "again") ? "body.va:1" : "part/chapter.va:2",
                                  cases[i][1]));
        assert_string_equal(run.out, "");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parameters_are_binned_and_follow_their_defaults),
        cmocka_unit_test(statements_run_as_written),
        cmocka_unit_test(each_function_has_its_derivative),
        cmocka_unit_test(contributions_become_tangents_and_noise),
        cmocka_unit_test(equal_elements_share_a_size),
        cmocka_unit_test(cards_are_refused_or_warned_of_by_name),
        cmocka_unit_test(faults_are_reported_with_file_and_line)};
    return RUN_IN_SCRATCH(tests);
}
