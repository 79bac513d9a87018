/* .sens: the slope of one output by each parameter. A change in a linear element's value acts as a
 * source in its branch, and one solution of the adjoint network tells what each such source does.
 * Any other parameter, and any that moves the operating point under an AC signal, is changed a
 * little each way and the circuit solved again. */
#include "analysis/parameters.h"

#include "analysis/kinds.h"
#include "sna/adjoint.h"

#include <math.h>

/* Of a parameter's value: the error of the difference and that of rounding are both near 1e-10. */
static const double small_share = 1e-5;

bool prepare_sensitivities(struct job *job, struct run *run) {
    const struct circuit *circuit = run->network->circuit;
    circuit_parameter_vector parameters = circuit_parameters(run->arena, circuit, run->analysis);
    results_begin(run);
    EACH(parameter, parameters)
        results_add(run, sensitivity_result(run->arena, circuit, parameter));
    return job_within(job, LIMIT_VALUES, 2.0 * parameters.count * run->analysis->frequencies.count,
                      run->analysis->card->text);
}

struct sensitivities {
    struct run *run;
    bool is_ac;
    circuit_parameter_vector parameters;
    double complex **differences; /* by parameter, by point; NULL where the adjoint serves */
    struct solver *solver;
    struct adjoint *adjoint;
    double *state, *values;
};

/* Past its ammeter, if it has one. */
static int own_branch(const struct network *network, int element) {
    enum element_kind kind = network->circuit->elements.items[element].kind;
    int branch = network->branch_of[element];
    return branch + (network->branches.items[branch].kind == BRANCH_VOLTAGE &&
                     !element_drives_voltage(kind) && kind != ELEMENT_INDUCTOR);
}

static bool is_storage(enum element_kind kind) {
    return kind == ELEMENT_CAPACITOR || kind == ELEMENT_INDUCTOR || kind == ELEMENT_COUPLING;
}

static bool is_independent(enum element_kind kind) {
    return kind == ELEMENT_VOLTAGE_SOURCE || kind == ELEMENT_CURRENT_SOURCE;
}

static bool adjoint_serves(const struct sensitivities *all,
                           const struct circuit_parameter *parameter) {
    const struct network *network = all->run->network;
    enum element_kind kind = network->circuit->elements.items[parameter->element].kind;
    if (parameter->kind >= OF_INSTANCE || (all->is_ac && network->is_nonlinear))
        return false;
    if (is_independent(kind) || (is_storage(kind) && !all->is_ac))
        return true;
    return parameter->value != 0 && kind != ELEMENT_COUPLING &&
           !(network->branches.items[network->branch_of[parameter->element]].traits & INDUCTIVE);
}

static double complex by_adjoint(const struct sensitivities *all,
                                 const struct circuit_parameter *parameter) {
    const struct network *network = all->run->network;
    const struct element *element = &network->circuit->elements.items[parameter->element];
    if (all->is_ac ? (is_independent(element->kind) && parameter->kind == OWN_VALUE) ||
                         (element->detail && setting_find(&element->detail->settings, "ac"))
                   : is_storage(element->kind))
        return 0;
    int branch = own_branch(network, parameter->element), width = all->solver->width;
    const struct branch *ends = &network->branches.items[branch];
    double complex response = response_to_branch(all->adjoint, branch);
    if (is_independent(element->kind))
        return response * (ends->kind == BRANCH_CURRENT ? element_copies(element) : 1) *
               (all->is_ac ? cexp(I * element->detail->ac_phase * M_PI / 180) : 1);
    /* The branch's output goes as the value, or for a resistor or an inductor as its inverse. */
    double complex output =
        ends->kind == BRANCH_VOLTAGE
            ? value_in(all->state, width, ends->from) - value_in(all->state, width, ends->to)
            : value_in(all->state, width, network->node_count + branch);
    bool is_inverse = element->kind == ELEMENT_RESISTOR || element->kind == ELEMENT_INDUCTOR;
    return response * (is_inverse ? -output : output) / parameter->value;
}

static bool solve_ourselves(struct table *out, struct job *job, struct run *run,
                            const signal_vector *signals, void *context) {
    (void)context;
    *out = table_create(job, run->arena, run->analysis, signals->count);
    return run_execute(job, run, &(struct request){.signals = *signals, .sink = table_sink(out)});
}

static bool take_differences(struct sensitivities *all, struct job *job, int points) {
    struct run *run = all->run;
    for (int i = 0; i < all->parameters.count; i++) {
        if (adjoint_serves(all, &all->parameters.items[i]))
            continue;
        job_progress(job, "sensitivities", (double)i / all->parameters.count);
        all->differences[i] = NEW_ARRAY(run->arena, double complex, points);
        bool ok = central_difference(all->differences[i], job, run, &all->parameters.items[i],
                                     small_share, (struct side_solver){solve_ourselves, NULL});
        if (job_timed_out(job))
            return false;
        if (!ok)
            return job_fail(job, SNA_UNSOLVED, "no-convergence", run->analysis->card->text,
                            "the circuit cannot be solved with %s changed a little",
                            run->analysis->results->names.list.items[i]);
    }
    return true;
}

static bool emit_point(struct sensitivities *all, struct job *job, const struct request *request,
                       int point, double complex *work) {
    struct run *run = all->run;
    double frequency = all->is_ac ? grid_value(&run->analysis->frequencies, point) : 0;
    size_t width = (size_t)all->solver->width;
    if (all->is_ac)
        fill_phasors(all->solver, frequency, work);
    if ((all->is_ac &&
         !(solver_factor(all->solver) && solve_refined(all->solver, all->state).is_settled)) ||
        !adjoint_solve(all->adjoint, job, all->solver))
        return report_unsolved_phasors(job, run, all->solver, frequency);
    solver_complete_currents(all->solver, all->state);
    for (size_t i = 0; i < (size_t)all->parameters.count; i++) {
        double complex slope = all->differences[i] ? all->differences[i][point]
                                                   : by_adjoint(all, &all->parameters.items[i]);
        slope += CMPLX(0, 0); /* so that no 0 has a sign */
        memcpy(all->values + width * i, &slope, width * sizeof(double));
    }
    return results_emit(run, request, &frequency, all->values);
}

bool execute_sensitivities(struct job *job, struct run *run, const struct request *request) {
    struct arena *arena = run->arena;
    const struct analysis *sens = run->analysis;
    int width = value_width(sens), points = width == 2 ? sens->frequencies.count : 1;
    struct sensitivities all = {
        .run = run,
        .is_ac = width == 2,
        .parameters = circuit_parameters(arena, run->network->circuit, sens),
        .differences = NEW_ARRAY(arena, double complex *, sens->results->list.count),
        .adjoint = adjoint_create(arena, run_system(run), sens->output->inputs.items),
        .state = state_create(arena, run->network, width),
        .values = NEW_ARRAY(arena, double, width * sens->results->list.count)};
    if (!(all.is_ac ? linearise(job, run, NULL) : find_rest(job, run, NULL, 0, all.state, false)) ||
        !take_differences(&all, job, points))
        return false;
    all.solver = all.is_ac ? solver_create(arena, run->moving->system, true) : run->at_rest->solver;
    double complex *work = NEW_ARRAY(arena, double complex, run->network->frequency_work_size);
    for (int point = 0; point < points; point++)
        if (job_timed_out(job) || !emit_point(&all, job, request, point, work))
            return false;
    return true;
}
