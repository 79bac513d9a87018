/* Both solutions are put into the circuit's equations, element by element, with sums
 * in twice the precision of a double. What a solution leaves over shows how it came about:
 * rounding errors everywhere mean a solver that lost accuracy, and a large residual at the two
 * ends of one element means that this element had another value. */
#include "referee/evidence.h"

#include "base/quantity.h"
#include "sna/singular.h"

#include <float.h>
#include <math.h>

enum { MOST_LISTED = 5 };

/* KCL is summed over groups of nodes: those joined by sources whose currents the solution doesn't
 * give. */
struct residuals {
    const struct graph *graph;
    int *group;
    double complex *current; /* by group's leader */
    double *scale, *noise;   /* the sum of the terms' sizes; what rounding and printing explain */
    double *voltage, *voltage_noise; /* by branch, for the sources */
    double backward_error, total;
};

static double complex value_at(const struct solver *solver, const double *values, int index) {
    return value_in(values, solver->width, index);
}

static int *group_nodes(struct arena *arena, const struct probe *probe,
                        const struct dispute *dispute, bool has_all_currents) {
    const struct graph *graph = &probe->solver->system->graph;
    bool *is_given = NEW_ARRAY(arena, bool, graph->branch_count);
    int *group = sets_create(arena, graph->node_count);
    for (int i = 0; i < dispute->comparison->signals->count; i++)
        if (dispute->comparison->signals->items[i].kind == SIGNAL_CURRENT &&
            was_compared(dispute->agreement->results[i].state))
            is_given[graph->network->branch_of[dispute->comparison->signals->items[i].index]] =
                true;
    for (int branch = 0; branch < graph->branch_count && !has_all_currents; branch++)
        if ((graph->role[branch] == ROLE_VOLTAGE && !is_given[branch]) ||
            graph->role[branch] == ROLE_NORATOR)
            sets_join(group, graph_branch(graph, branch)->from, graph_branch(graph, branch)->to);
    for (int node = 0; node < graph->node_count; node++)
        group[node] = sets_find(group, node);
    return group;
}

/* The branch's law with every term's size added up, over values that are sizes too. */
static double sum_of_terms(const struct solver *solver, int number, const double *sizes) {
    const struct graph *graph = &solver->system->graph;
    const struct branch *branch = graph_branch(graph, number);
    double sum = (graph->role[number] == ROLE_ADMITTANCE
                      ? cabs(value_at(solver, solver->admittances, number))
                      : graph->role[number] != ROLE_CURRENT) *
                 (sizes[branch->from] + sizes[branch->to]);
    for (int i = controls_begin(graph, number); i < controls_end(graph, number); i++) {
        const struct control *control = &graph->network->controls.items[graph->controls.items[i]];
        double size = control->sensed == NO_BRANCH ? sizes[control->plus] + sizes[control->minus]
                      : graph->role[control->sensed] == ROLE_ADMITTANCE
                          ? cabs(value_at(solver, solver->admittances, control->sensed)) *
                                (sizes[graph_branch(graph, control->sensed)->from] +
                                 sizes[graph_branch(graph, control->sensed)->to])
                          : sizes[graph->node_count + control->sensed];
        sum += cabs(value_at(solver, solver->gains, graph->controls.items[i])) * size;
    }
    return sum;
}

/* A voltage that is a large gain times a small difference has the rounding errors of the product.
 */
static void blur_amplified(double *blur, struct arena *arena, const struct probe *probe) {
    const struct graph *graph = &probe->solver->system->graph;
    double *rounding = NEW_ARRAY(arena, double, graph->node_count + graph->branch_count);
    for (int i = 0; i < graph->node_count + graph->branch_count; i++)
        rounding[i] = DBL_EPSILON * cabs(value_at(probe->solver, probe->state, i));
    for (int number = 0; number < graph->branch_count; number++) {
        const struct branch *branch = graph_branch(graph, number);
        if (graph->role[number] == ROLE_VOLTAGE)
            blur[branch->from == GROUND ? branch->to : branch->from] +=
                sum_of_terms(probe->solver, number, rounding);
    }
}

/* By node, then by branch. */
static double *uncertainties(struct arena *arena, const struct probe *probe,
                             const struct dispute *dispute, bool is_theirs) {
    const struct graph *graph = &probe->solver->system->graph;
    const struct table *roundings = &dispute->theirs->aligned.roundings;
    double *blur = NEW_ARRAY(arena, double, graph->node_count + graph->branch_count);
    double relative = 64 * DBL_EPSILON + (is_theirs ? dispute->theirs->aligned.relative_rounding +
                                                          (graph->network->is_nonlinear ? 1e-8 : 0)
                                                    : 0);
    for (int i = 0; i < graph->node_count + graph->branch_count; i++)
        blur[i] = relative * cabs(value_at(probe->solver, probe->state, i));
    for (int i = 0; is_theirs && roundings->rows && i < dispute->comparison->signals->count; i++) {
        struct signal signal = dispute->comparison->signals->items[i];
        double rounding =
            cabs(table_value(roundings, dispute->agreement->worst_rows[dispute->worst], i));
        if (!isnan(rounding))
            blur[signal.kind == SIGNAL_CURRENT
                     ? graph->node_count + graph->network->branch_of[signal.index]
                     : signal.index] += rounding;
    }
    if (is_theirs)
        blur_amplified(blur, arena, probe);
    return blur;
}

static void weigh_branch(struct residuals *out, const struct solver *solver, int number,
                         const double *sizes, const double *blur) {
    const struct graph *graph = out->graph;
    int ends[] = {out->group[graph_branch(graph, number)->from],
                  out->group[graph_branch(graph, number)->to]};
    double drive = cabs(value_at(solver, solver->drives, number));
    double scale = drive + sum_of_terms(solver, number, sizes),
           noise = 64 * DBL_EPSILON * drive + sum_of_terms(solver, number, blur);
    if (graph->role[number] >= ROLE_VOLTAGE) {
        out->voltage[number] = graph->role[number] == ROLE_NORATOR
                                   ? 0
                                   : cabs(value_at(solver, solver->slots, value_slot(number)));
        out->voltage_noise[number] = noise + 1e-30;
        out->backward_error = fmax(out->backward_error, out->voltage[number] / (scale + 1e-15));
        scale = sizes[graph->node_count + number], noise = blur[graph->node_count + number];
    }
    for (int end = 0; end < 2 && ends[0] != ends[1]; end++) {
        out->scale[ends[end]] += scale;
        out->noise[ends[end]] += noise + 1e-30;
    }
}

static struct residuals residuals_of(struct arena *arena, const struct probe *probe,
                                     const struct dispute *dispute, bool is_theirs) {
    struct solver *solver = probe->solver;
    const struct graph *graph = &solver->system->graph;
    int nodes = graph->node_count, branches = graph->branch_count;
    struct residuals out = {graph,
                            group_nodes(arena, probe, dispute, !is_theirs),
                            NEW_ARRAY(arena, double complex, nodes),
                            NEW_ARRAY(arena, double, nodes),
                            NEW_ARRAY(arena, double, nodes),
                            NEW_ARRAY(arena, double, branches),
                            NEW_ARRAY(arena, double, branches),
                            0,
                            0};
    double *sizes = NEW_ARRAY(arena, double, nodes + branches),
           *blur = uncertainties(arena, probe, dispute, is_theirs);
    for (int i = 0; i < nodes + branches; i++)
        sizes[i] = cabs(value_at(solver, probe->state, i));
    solver_load(solver, probe->state, RESIDUAL_PRECISE);
    for (int node = 0; node < nodes; node++)
        out.current[out.group[node]] +=
            value_at(solver, solver->slots, solver->system->slots.injections + node);
    for (int number = 0; number < branches; number++)
        if (graph->role[number] != ROLE_OPEN)
            weigh_branch(&out, solver, number, sizes, blur);
    out.current[GROUND] = 0;
    for (int node = 1; node < nodes; node++)
        if (out.noise[node] > 0) {
            out.backward_error =
                fmax(out.backward_error, cabs(out.current[node]) / (out.scale[node] + 1e-18));
            out.total += pow(cabs(out.current[node]) / out.noise[node], 2);
        }
    for (int number = 0; number < branches; number++)
        out.total +=
            out.voltage[number] > 0 ? pow(out.voltage[number] / out.voltage_noise[number], 2) : 0;
    return out;
}

/* How much of the weighted squares would go if this branch alone could be anything. */
static double explained_by(const struct residuals *residuals, int number) {
    const struct graph *graph = residuals->graph;
    if (graph->role[number] >= ROLE_VOLTAGE)
        return pow(residuals->voltage[number] / residuals->voltage_noise[number], 2);
    int from = residuals->group[graph_branch(graph, number)->from],
        to = residuals->group[graph_branch(graph, number)->to];
    if (graph->role[number] == ROLE_OPEN || from == to)
        return 0;
    double at_from = from == GROUND ? 0 : pow(residuals->noise[from], -2),
           at_to = to == GROUND ? 0 : pow(residuals->noise[to], -2);
    return pow(cabs(at_from * residuals->current[from] - at_to * residuals->current[to]), 2) /
           (at_from + at_to);
}

struct ranked {
    int index;
    double score;
};

static void rank(struct ranked best[MOST_LISTED], int index, double score) {
    for (int place = 0; place < MOST_LISTED; place++)
        if (score > best[place].score) {
            memmove(best + place + 1, best + place,
                    (size_t)(MOST_LISTED - 1 - place) * sizeof *best);
            best[place] = (struct ranked){index, score};
            return;
        }
}

static void list_suspects(struct ruling *ruling, struct job *job,
                          const struct residuals *residuals) {
    const struct circuit *circuit = residuals->graph->network->circuit;
    double *scores = NEW_ARRAY(job->arena, double, circuit->elements.count);
    struct ranked best[MOST_LISTED] = {{0, 0}};
    for (int number = 0; number < residuals->graph->branch_count; number++)
        if (graph_branch(residuals->graph, number)->element != NO_ELEMENT) {
            double *score = &scores[graph_branch(residuals->graph, number)->element];
            *score = fmax(*score, explained_by(residuals, number));
        }
    for (int element = 0; element < circuit->elements.count; element++)
        rank(best, element, scores[element]);
    for (int place = 0;
         place < MOST_LISTED && best[place].score > 100 && best[place].score > 1e-4 * best[0].score;
         place++)
        PUSH(job->arena, ruling->suspects,
             (struct suspect){
                 arena_copy_string(job->arena, element_name(circuit, best[place].index)),
                 source_place(job->sources, circuit->elements.items[best[place].index].card->text),
                 fmin(1, best[place].score / residuals->total)});
}

static void list_violations(struct ruling *ruling, struct job *job,
                            const struct residuals *residuals) {
    const double beyond_noise = 10;
    const struct graph *graph = residuals->graph;
    struct ranked best[MOST_LISTED] = {{0, 0}};
    for (int node = 1; node < graph->node_count; node++)
        if (residuals->noise[node] > 0)
            rank(best, node, cabs(residuals->current[node]) / residuals->noise[node]);
    for (int number = 0; number < graph->branch_count; number++)
        if (residuals->voltage[number] > 0)
            rank(best, graph->node_count + number,
                 residuals->voltage[number] / residuals->voltage_noise[number]);
    for (int place = 0; place < MOST_LISTED && best[place].score > beyond_noise &&
                        best[place].score > 1e-3 * best[0].score;
         place++) {
        int index = best[place].index, branch = index - graph->node_count;
        int_vector nodes = {0};
        for (int node = index; node < graph->node_count; node++)
            if (residuals->group[node] == index)
                PUSH(job->arena, nodes, node);
        PUSH(job->arena, ruling->violations,
             branch >= 0
                 ? (struct violation){"source",
                                      arena_copy_string(
                                          job->arena, network_branch_name(graph->network, branch)),
                                      residuals->voltage[branch]}
                 : (struct violation){"kcl", list_nodes(job->arena, graph->network, &nodes),
                                      cabs(residuals->current[index])});
    }
}

/* The node at which admittances differ the most is where a sum in doubles loses the small ones. */
static const char *advice(struct job *job, const struct solver *solver) {
    const struct graph *graph = &solver->system->graph;
    int(*extremes)[2] = arena_alloc(job->arena, (size_t)graph->node_count, sizeof *extremes),
    worst[2] = {0, 0};
    double widest = 1e6;
    for (int number = 0; number < 2 * graph->branch_count; number++) {
        int branch = number / 2,
            node = number % 2 ? graph_branch(graph, branch)->to : graph_branch(graph, branch)->from,
            *known = extremes[node];
        double size = graph->role[branch] == ROLE_ADMITTANCE
                          ? cabs(value_at(solver, solver->admittances, branch))
                          : 0;
        for (int i = 0; i < 2 && size > 0 && node != GROUND; i++)
            if (!known[i] ||
                (size > cabs(value_at(solver, solver->admittances, known[i] - 1))) == i)
                known[i] = branch + 1;
        double ratio = known[0] ? cabs(value_at(solver, solver->admittances, known[1] - 1) /
                                       value_at(solver, solver->admittances, known[0] - 1))
                                : 0;
        if (ratio > widest)
            widest = ratio, worst[0] = known[0], worst[1] = known[1];
    }
    double gain = 0;
    for (int branch = 0; branch < graph->branch_count; branch++)
        for (int i = controls_begin(graph, branch);
             graph->role[branch] == ROLE_VOLTAGE && i < controls_end(graph, branch); i++)
            gain = fmax(gain, cabs(value_at(solver, solver->gains, graph->controls.items[i])));
    if (!worst[0] || (gain > 1e6 && widest < 1e10))
        return "Lower the largest gains, or narrow the range of the values.";
    const char *strong = network_branch_name(graph->network, worst[1] - 1);
    const struct element *owner =
        graph_branch(graph, worst[1] - 1)->element == NO_ELEMENT
            ? NULL
            : &graph->network->circuit->elements.items[graph_branch(graph, worst[1] - 1)->element];
    bool is_device = owner && owner->detail && owner->detail->model;
    return format_string(
        job->arena,
        "%s (%s, %s) meets %s (%s), and a double cannot hold the "
        "sum of admittances that are %.0e apart. "
        "%s",
        strong, job_where(job, branch_position(graph->network, worst[1] - 1)),
        quantity(job->arena, 1 / cabs(value_at(solver, solver->admittances, worst[1] - 1)), "ohm",
                 3),
        network_branch_name(graph->network, worst[0] - 1),
        quantity(job->arena, 1 / cabs(value_at(solver, solver->admittances, worst[0] - 1)), "ohm",
                 3),
        widest,
        is_device ? "Give the node a stronger path to ground, or raise gmin."
                  : format_string(job->arena,
                                  "Replace %s by a source of 0 V, or make its impedance larger.",
                                  strong));
}

bool weigh_residuals(struct residual_evidence *out, struct ruling *ruling, struct job *job,
                     const struct dispute *dispute) {
    struct job trial = job_trial(job);
    struct run *run = dispute->run;
    struct probe probe;
    if (!run_solve_at(&probe, &trial, run, dispute->agreement->results[dispute->worst].at))
        return false;
    out->our_error = residuals_of(run->arena, &probe, dispute, false).backward_error;
    if (!run_impose(&probe, &trial, run, dispute->comparison->signals,
                    table_values(&dispute->theirs->aligned.table,
                                 dispute->agreement->worst_rows[dispute->worst])))
        return false;
    struct residuals theirs = residuals_of(run->arena, &probe, dispute, true);
    out->their_error = theirs.backward_error;
    out->weak_spot = advice(job, probe.solver);
    list_violations(ruling, job, &theirs);
    if (ruling->violations.count)
        list_suspects(ruling, job, &theirs);
    return true;
}
