/* .noise: the adjoint network tells how each source of noise reaches the output, and their powers
 * add. The same solution gives the gain that refers the sum to the input. */
#include "analysis/named_results.h"

#include "analysis/kinds.h"
#include "devices/noise.h"
#include "sna/adjoint.h"

#include <math.h>

/* A larger circuit gets the shares only if its card asks for them. */
enum { MOST_UNASKED_SHARES = 1000 };

bool prepare_noise(struct job *job, struct run *run) {
    const struct circuit *circuit = run->network->circuit;
    bool is_integrated = run->analysis->is_integrated;
    int count = 0;
    results_begin(run);
    results_add(run, (struct result){"onoise", NO_ELEMENT, is_integrated ? "_total" : "_spectrum"});
    results_add(run, (struct result){"inoise", NO_ELEMENT, is_integrated ? "_total" : "_spectrum"});
    EACH(element, circuit->elements)
        count += is_noisy(element);
    bool has_shares = count <= MOST_UNASKED_SHARES || run->analysis->asks_for_shares;
    for (int i = 0; i < circuit->elements.count && has_shares; i++) {
        if (!is_noisy(&circuit->elements.items[i]))
            continue;
        results_add(run, (struct result){is_integrated ? "onoise_total_" : "onoise_", i, ""});
        if (is_integrated)
            results_add(run, (struct result){"inoise_total_", i, ""});
    }
    if (!count)
        job_warn(job, "no-noise", run->analysis->card->text,
                 "nothing in the circuit makes noise, so every result is 0");
    return true;
}

/* At one frequency. */
struct densities {
    double frequency, power_gain;
    double *at_output; /* by source, in V^2/Hz */
};

struct noise_sweep {
    struct run *run;
    noise_source_vector sources;
    int *share_of; /* by element: its first result, or 0 if it has none */
    struct solver *solver;
    struct adjoint *adjoint;
    double complex *work;
    struct densities now, before;
    double *powers, *stepwise_powers; /* by result */
};

static bool find_densities(struct noise_sweep *sweep, struct job *job, double frequency) {
    const struct run *run = sweep->run;
    const struct element *input = &run->network->circuit->elements.items[run->analysis->input];
    struct densities *now = &sweep->now;
    fill_phasors(sweep->solver, frequency, sweep->work);
    if (!adjoint_solve(sweep->adjoint, job, sweep->solver))
        return report_unsolved_phasors(job, run, sweep->solver, frequency);
    double gain = cabs(response_to_branch(
                      sweep->adjoint, network_source_branch(run->network, run->analysis->input))) *
                  (input->kind == ELEMENT_CURRENT_SOURCE ? element_copies(input) : 1);
    now->frequency = frequency;
    now->power_gain = fmax(gain * gain, LEAST_NOISE_GAIN * LEAST_NOISE_GAIN);
    for (int i = 0; i < sweep->sources.count; i++) {
        const struct noise_source *source = &sweep->sources.items[i];
        double transfer = cabs(source->branch == NO_BRANCH
                                   ? response_to_current(sweep->adjoint, source->from, source->to)
                                   : response_to_branch(sweep->adjoint, source->branch));
        now->at_output[i] = transfer * transfer * source->power *
                            (source->exponent == 0 ? 1 : pow(frequency, -source->exponent));
    }
    return true;
}

/* Of the power of the frequency that goes through both points. */
static double integral(double low, double at_low, double high, double at_high) {
    if (!(at_low > 0 && at_high > 0))
        return (high - low) * (at_low + at_high) / 2;
    double growth = log(at_high * high) - log(at_low * low);
    return at_low * low * log(high / low) * (growth == 0 ? 1 : expm1(growth) / growth);
}

static void add_power(double *powers, int share, double at_output, double at_input,
                      bool shares_input) {
    powers[NOISE_AT_OUTPUT] += at_output;
    powers[NOISE_AT_INPUT] += at_input;
    if (share)
        powers[share + NOISE_AT_OUTPUT] += at_output;
    if (share && shares_input)
        powers[share + NOISE_AT_INPUT] += at_input;
}

static void add_interval(struct noise_sweep *sweep) {
    const struct densities *low = &sweep->before, *high = &sweep->now;
    for (int i = 0; i < sweep->sources.count; i++) {
        int share = sweep->share_of[sweep->sources.items[i].element];
        double at_output =
            integral(low->frequency, low->at_output[i], high->frequency, high->at_output[i]);
        add_power(sweep->powers, share, at_output,
                  integral(low->frequency, low->at_output[i] / low->power_gain, high->frequency,
                           high->at_output[i] / high->power_gain),
                  true);
        add_power(sweep->stepwise_powers, share, at_output, at_output / high->power_gain, true);
    }
}

static double *take_roots(double *powers, int count) {
    for (int i = 0; i < count; i++)
        powers[i] = sqrt(powers[i]);
    return powers;
}

static bool emit_spectrum(struct noise_sweep *sweep, const struct request *request) {
    int count = sweep->run->analysis->results->list.count;
    memset(sweep->powers, 0, (size_t)count * sizeof *sweep->powers);
    for (int i = 0; i < sweep->sources.count; i++)
        add_power(sweep->powers, sweep->share_of[sweep->sources.items[i].element],
                  sweep->now.at_output[i], sweep->now.at_output[i] / sweep->now.power_gain, false);
    return results_emit(sweep->run, request, &sweep->now.frequency,
                        take_roots(sweep->powers, count));
}

static struct noise_sweep noise_sweep_create(struct run *run, const double *rest) {
    struct arena *arena = run->arena;
    const struct named_results *results = run->analysis->results;
    struct noise_sweep sweep = {
        .run = run,
        .sources = network_noise(arena, run->network, rest),
        .share_of = NEW_ARRAY(arena, int, run->network->circuit->elements.count),
        .solver = solver_create(arena, run->moving->system, true),
        .adjoint = adjoint_create(arena, run->moving->system, run->analysis->output->inputs.items),
        .work = NEW_ARRAY(arena, double complex, run->network->frequency_work_size),
        .powers = NEW_ARRAY(arena, double, results->list.count),
        .stepwise_powers = NEW_ARRAY(arena, double, results->list.count)};
    sweep.now.at_output = NEW_ARRAY(arena, double, sweep.sources.count);
    sweep.before.at_output = NEW_ARRAY(arena, double, sweep.sources.count);
    for (int i = results->list.count - 1; i >= NOISE_SHARES; i--)
        sweep.share_of[results->list.items[i].element] = i;
    return sweep;
}

static bool are_sound(struct job *job, const struct circuit *circuit,
                      const noise_source_vector *sources) {
    EACH(source, *sources)
        if (!(source->power >= 0 && isfinite(source->power) && isfinite(source->exponent)))
            return job_unsupported(job, "unsupported-parameter",
                                   circuit->elements.items[source->element].card->text,
                                   "the noise of '%s' is not modelled in the mode, or for the "
                                   "values, that its model has",
                                   element_name(circuit, source->element));
    return true;
}

bool execute_noise(struct job *job, struct run *run, const struct request *request) {
    const struct analysis *analysis = run->analysis;
    double *rest = state_create(run->arena, run->network, 1);
    if (!run->at_rest)
        equations_load(run->moving, rest);
    else if (!find_rest(job, run, NULL, 0, rest, false))
        return false;
    struct noise_sweep sweep = noise_sweep_create(run, rest);
    if (!are_sound(job, run->network->circuit, &sweep.sources))
        return false;
    for (int i = 0; i < analysis->frequencies.count; i++) {
        struct densities spare = sweep.before;
        sweep.before = sweep.now, sweep.now = spare;
        job_progress(job, "noise", (double)i / analysis->frequencies.count);
        if (job_timed_out(job) ||
            !find_densities(&sweep, job, grid_value(&analysis->frequencies, i)) ||
            (!analysis->is_integrated && !emit_spectrum(&sweep, request)))
            return false;
        if (analysis->is_integrated && i > 0)
            add_interval(&sweep);
    }
    if (!analysis->is_integrated)
        return true;
    int count = analysis->results->list.count;
    run->stepwise_totals = take_roots(sweep.stepwise_powers, count);
    return results_emit(run, request, NULL, take_roots(sweep.powers, count));
}
