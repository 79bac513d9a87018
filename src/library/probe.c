#include "library/probe.h"

#include "analysis/run.h"

#include <math.h>

/* A transient that takes more is ringing or stuck. A count, unlike a time, is the same everywhere.
 */
enum { MOST_POINTS = 10000 };
/* Likewise a part that is wrongly connected often has no operating point. These bound the search
 * for one: in a probe, and once the part's probes have spent that much, in each later one. */
enum { STEPS_A_PROBE = 600, STEPS_A_PART = 6000, STEPS_A_LATE_PROBE = 60 };

static bool take_point(void *context, const struct point *point) {
    struct table *table = context;
    return table->rows < MOST_POINTS && table_sink(table).take(table, point);
}

struct probe_result probe_bench(struct library_part *part, const char *cards, double temperature) {
    arena_destroy(part->scratch);
    struct arena *arena = part->scratch = arena_child(part->job->arena);
    struct job *job = NEW(arena, struct job);
    struct probe_result result = {0};
    *job = job_trial(part->job);
    job->arena = arena, job->progress = NULL, job->threads = 1;
    struct deck *deck = job_is_late(job) ? NULL : bench_deck(job, part->library, cards);
    struct variant *variant = NEW(arena, struct variant);
    PUSH(arena, variant->overrides,
         (struct override){TARGET_TEMPERATURE, "temp", NULL, temperature});
    struct circuit *circuit = deck ? circuit_build(job, arena, deck, variant) : NULL;
    struct network *network = circuit ? network_build(job, arena, circuit) : NULL;
    struct run *run = network ? run_prepare(job, arena, network, circuit->analyses.items) : NULL;
    if (!run)
        return result;
    result.circuit = circuit;
    result.selection = selection_create(arena, circuit, run->analysis,
                                        standard_signals(arena, circuit, run->analysis));
    result.measurements =
        measurements_read(&(struct deck_outcome){.job = job}, job, circuit, &result.selection,
                          NEW_ARRAY(arena, bool, deck->id_count));
    result.table = table_create(job, arena, run->analysis, result.selection.signals.count);
    long allowed = part->is_connected                  ? STEPS_A_PART
                   : part->search_steps < STEPS_A_PART ? STEPS_A_PROBE
                                                       : STEPS_A_LATE_PROBE,
         left = allowed;
    job->search_steps_left = &left;
    bool is_solved = run_execute(job, run,
                                 &(struct request){.signals = result.selection.signals,
                                                   .sink = {take_point, &result.table}});
    job->search_steps_left = NULL;
    part->search_steps += is_solved ? 0 : allowed - left;
    if (!is_solved || result.table.rows >= MOST_POINTS)
        return result;
    struct table own = project_table(arena, &result.measurements->projection, &result.table);
    result.measured = measurements_evaluate(arena, result.measurements, &own);
    result.points = result.table.rows;
    return result;
}

struct probe_result probe_plan(struct library_part *part, const struct bench_plan *plan) {
    return probe_bench(part, plan_cards(part, plan), part->declared.temperatures[1]);
}

struct probe_result probe(struct library_part *part, const char *cards) {
    return probe_plan(part, &(struct bench_plan){.cards = cards});
}

double complex probed_phasor(const struct probe_result *result, const char *name, int point) {
    if (point < 0 || point >= result->points)
        return CMPLX(NAN, NAN);
    struct signal wanted = {SIGNAL_VOLTAGE, circuit_find_node(result->circuit, word_of(name))};
    if (wanted.index == NOT_FOUND)
        wanted =
            (struct signal){SIGNAL_CURRENT, circuit_find_element(result->circuit, word_of(name))};
    for (int i = 0; i < result->selection.signals.count; i++)
        if (result->selection.signals.items[i].kind == wanted.kind &&
            result->selection.signals.items[i].index == wanted.index)
            return table_value(&result->table, point, i);
    return CMPLX(NAN, NAN);
}

double probed(const struct probe_result *result, const char *name, int point) {
    return creal(probed_phasor(result, name, point));
}

double probed_axis(const struct probe_result *result, int point) {
    return point >= 0 && point < result->points ? table_axis(&result->table, point)[0] : NAN;
}

double probed_figure(const struct probe_result *result, const char *name) {
    int number =
        result->points ? names_find(&result->measurements->names, word_of(name)) : NOT_FOUND;
    return number == NOT_FOUND ? NAN : result->measured[number];
}

bool is_sane(const struct probe_result *result) {
    const double most_volts = 1e10, most_amperes = 1e6;
    for (int point = 0; point < result->points; point++)
        for (int i = 0; i < result->selection.signals.count; i++)
            if (!(cabs(table_value(&result->table, point, i)) <
                  (result->selection.signals.items[i].kind == SIGNAL_CURRENT ? most_amperes
                                                                             : most_volts)))
                return false;
    return result->points;
}

void add_bench_within_reach(struct library_part *part, const struct bench_plan *plan,
                            const double *reaches, int count) {
    for (int i = 0; i < count; i++) {
        set_number(part, "reach", reaches[i]);
        struct probe_result result =
            i + 1 < count ? probe_plan(part, plan) : (struct probe_result){0};
        if (is_sane(&result))
            break;
    }
    add_bench(part, plan);
}

bool fit_duration(struct library_part *part, const struct bench_plan *plan, const char *measurement,
                  double guess) {
    enum { MOST_TRIES = 7 };
    const double shortest = 1e-11, longest = 10;
    double length = round_number(guess);
    for (int tries = 0; tries < MOST_TRIES && length >= shortest && length <= longest; tries++) {
        set_number(part, "t", length);
        struct probe_result result = probe_plan(part, plan);
        double duration = probed_figure(&result, measurement);
        if (!result.points)
            return false;
        if (duration > length / 16 && duration < length / 3)
            return true;
        length = isnan(duration) ? 10 * length
                 : duration > 0  ? round_number(6 * duration)
                                 : length / 10;
    }
    return false;
}
