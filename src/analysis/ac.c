/* The small-signal response: the same supernodal system, in complex numbers. Frequencies are
 * solved in blocks, one for each thread. Every block chooses its own pivots, so the results
 * don't depend on the number of threads. */
#include "analysis/kinds.h"

#include "base/crew.h"
#include "sna/lane_solver.h"

#include <math.h>

enum {
    SHORTEST_BLOCK = 64,
    WORK_OF_A_BLOCK = 600000, /* branches and nodes, times frequencies */
    MOST_BUFFERED = 1 << 22,
    LANES_FROM_UNKNOWNS = 20,
    LANES_UP_TO_SLOTS = 1 << 21,
    MOST_MISSES = 3
};

bool linearise(struct job *job, struct run *run, const struct request *request) {
    double *state = state_create(run->arena, run->network, 1);
    if (run->at_rest)
        return find_rest(job, run, request, 0, state, false);
    equations_load(run->moving, state);
    return true;
}

bool report_unsolved_phasors(struct job *job, const struct run *run, struct solver *solver,
                             double frequency) {
    const char *when = format_string(job->arena, " at %g Hz", frequency);
    if (!solver_factor(solver))
        return report_singular(job, solver, when);
    return job_fail(job, SNA_UNSOLVED, "ill-conditioned", run->analysis->card->text,
                    "the small-signal circuit%s cannot be solved in doubles", when);
}

enum trouble { NO_TROUBLE, SINGULAR, UNSETTLED, BROKEN_LOOP };

struct worker {

    struct run *run;
    struct emitter emitter;
    struct solver *solver;
    struct lane_solver *lanes; /* NULL where they would not pay */
    double *state, *rows, *scales;
    double complex *work;
    int block, first, count, done; /* frequencies */
    double error;
};

static void equip(struct worker *worker, struct arena *arena) {
    const struct request *request = worker->emitter.request;
    const struct system *system = worker->run->moving->system;
    worker->emitter = emitter_create(arena, worker->run, request);
    worker->solver = solver_create(arena, system, true);
    if (system->unknowns.count >= LANES_FROM_UNKNOWNS && system->slots.count <= LANES_UP_TO_SLOTS &&
        !system->idle_chords.count && worker->block > LANES)
        worker->lanes = lane_solver_create(arena, system);
    worker->state = state_create(arena, worker->run->network, 2);
    worker->rows =
        NEW_ARRAY(arena, double, 2 * (size_t)worker->block * (size_t)request->signals.count);
    worker->scales = NEW_ARRAY(arena, double, request->signals.count);
    worker->work = NEW_ARRAY(arena, double complex, worker->run->network->frequency_work_size);
}

static void keep_solution(struct worker *worker, struct solver *solver, int index, double error) {
    size_t row =
        (size_t)(index - worker->first) * 2 * (size_t)worker->emitter.request->signals.count;
    worker->error = fmax(worker->error, error);
    emitter_note_scales(&worker->emitter, worker->scales, solver, worker->state);
    emitter_pick(&worker->emitter, worker->rows + row, solver, worker->state);
}

static enum trouble solve_frequency(struct worker *worker, struct solver *solver, int index) {
    const struct graph *graph = &solver->system->graph;
    fill_phasors(solver, grid_value(&worker->run->analysis->frequencies, index), worker->work);
    if (!solver_factor(solver))
        return SINGULAR;
    if (index == 0 && (graph->controls.count || graph->has_nullors) &&
        probe_singularity(solver, worker->state) > 1e-2)
        return SINGULAR;
    struct accuracy accuracy = solve_refined(solver, worker->state);
    if (!accuracy.is_settled)
        return UNSETTLED;
    if (find_broken_loop(solver, worker->state, 1e-12) != NO_BRANCH)
        return BROKEN_LOOP;
    keep_solution(worker, solver, index, accuracy.error);
    return NO_TROUBLE;
}

static double frequency_of(const struct worker *worker, int index) {
    return grid_value(&worker->run->analysis->frequencies, index);
}

static void copy_lane(struct worker *worker, int index, int lane) {
    const struct lanes *value = &worker->lanes->state[index];
    ((double complex *)worker->state)[index] = CMPLX(value->re[lane], value->im[lane]);
}

static void keep_lane(struct worker *worker, int lane, double error) {
    const struct emitter *emitter = &worker->emitter;
    const struct graph *graph = &worker->solver->system->graph;
    int index = worker->first + worker->done;
    if (emitter->needs_all_currents || emitter->scales) {
        fill_phasors(worker->solver, frequency_of(worker, index), worker->work);
        for (int node = 0; node < graph->node_count; node++)
            copy_lane(worker, node, lane);
    }
    for (int i = 0; i < emitter->request->signals.count; i++)
        copy_lane(worker, emitter->index[i], lane);
    keep_solution(worker, worker->solver, index, error);
}

/* Goes on with the pivots of the frequency just solved, as long as they do. */
static void solve_in_lanes(struct worker *worker) {
    lane_solver_follow(worker->lanes, worker->solver);
    for (bool goes_on = true; goes_on && worker->done < worker->count;) {
        double frequencies[LANES];
        struct accuracy accuracy[LANES];
        int left = worker->count - worker->done, count = left < LANES ? left : LANES;
        for (int lane = 0; lane < LANES; lane++)
            frequencies[lane] = frequency_of(worker, worker->first + worker->done + lane % count);
        fill_phasor_lanes(&worker->lanes->solver, worker->solver, frequencies, worker->work);
        lane_solver_solve(worker->lanes, accuracy);
        for (int lane = 0;
             lane < count && (goes_on = accuracy[lane].is_settled && frequencies[lane] > 0);
             lane++, worker->done++)
            keep_lane(worker, lane, accuracy[lane].error);
    }
}

/* Stops at the first frequency that needs more care, which the calling thread gives it. */
static void solve_block(void *context, struct arena *arena) {
    struct worker *worker = context;
    if (!worker->solver)
        equip(worker, arena);
    factor_forget_pivots(worker->solver->factor);
    for (int misses = 0;
         worker->done < worker->count && frequency_of(worker, worker->first + worker->done) > 0 &&
         solve_frequency(worker, worker->solver, worker->first + worker->done) == NO_TROUBLE;) {
        int before = ++worker->done;
        if (!worker->lanes || misses == MOST_MISSES || worker->count - before < LANES)
            continue;
        solve_in_lanes(worker);
        misses += worker->done - before < LANES;
        factor_forget_pivots(worker->solver->factor);
    }
}

struct sweep_in_frequency {
    struct job *job;
    struct run *run;
    struct worker *workers;
    struct crew *crew;
    struct solver *careful; /* with all taped values kept */
};

/* At 0 Hz an inductor is a short, and a capacitor open. */
static struct solver *careful_solver(struct sweep_in_frequency *sweep, double frequency) {
    struct run *run = sweep->run;
    if (frequency > 0 && sweep->careful)
        return sweep->careful;
    struct system *system =
        system_build(sweep->job, run->arena, run->network,
                     (struct regime){.is_dynamic = frequency > 0, .keeps_all_taped = true});
    struct solver *solver = system ? solver_create(run->arena, system, true) : NULL;
    if (frequency > 0)
        sweep->careful = solver;
    return solver;
}

static bool solve_with_care(struct sweep_in_frequency *sweep, struct worker *worker, int index) {
    double frequency = frequency_of(worker, index);
    struct solver *solver = careful_solver(sweep, frequency);
    if (!solver)
        return false;
    factor_forget_pivots(solver->factor);
    enum trouble trouble = solve_frequency(worker, solver, index);
    if (trouble == NO_TROUBLE)
        return true;
    const char *when = format_string(sweep->job->arena, " at %g Hz", frequency);
    if (trouble == SINGULAR)
        return report_singular(sweep->job, solver, when);
    if (trouble == BROKEN_LOOP)
        return check_idle_loops(sweep->job, solver, worker->state, 1e-12);
    return job_fail(sweep->job, SNA_UNSOLVED, "ill-conditioned", NULL,
                    "the values%s span too wide a range to be solved in doubles", when);
}

static bool deliver_block(struct sweep_in_frequency *sweep, struct worker *worker) {
    const struct request *request = worker->emitter.request;
    while (worker->done < worker->count) {
        if (!solve_with_care(sweep, worker, worker->first + worker->done))
            return false;
        worker->done++;
        crew_run(sweep->crew, (int)(worker - sweep->workers), (int)(worker - sweep->workers) + 1,
                 solve_block);
    }
    for (int i = 0; i < worker->count; i++) {
        double frequency = frequency_of(worker, worker->first + i);
        if (!request->sink.take(
                request->sink.context,
                &(struct point){&frequency,
                                worker->rows + 2 * (size_t)i * (size_t)request->signals.count,
                                NULL}))
            return false;
    }
    sweep->run->error = fmax(sweep->run->error, worker->error);
    for (int i = 0; request->current_scales && i < request->signals.count; i++)
        request->current_scales[i] = fmax(request->current_scales[i], worker->scales[i]);
    return true;
}

/* Returns how many workers got a block. */
static int solve_round(struct sweep_in_frequency *sweep, int count, int first, int total) {
    int busy = 0;
    for (; busy < count && first < total; first += sweep->workers[busy++].count) {
        struct worker *worker = &sweep->workers[busy];
        worker->first = first;
        worker->count = total - first < worker->block ? total - first : worker->block;
        worker->done = 0;
    }
    crew_run(sweep->crew, 0, busy, solve_block);
    return busy;
}

/* Each block starts with a search for pivots, so it must be worth that. */
static int block_length(int total, double work_at_each) {
    double wanted = fmin(fmax(WORK_OF_A_BLOCK / work_at_each, SHORTEST_BLOCK),
                         fmax(MOST_BUFFERED / work_at_each, 1));
    return (int)ceil(total / ceil(total / floor(wanted)));
}

bool execute_ac(struct job *job, struct run *run, const struct request *request) {
    if (!linearise(job, run, request))
        return false;
    int total = run->analysis->frequencies.count,
        block = block_length(total, (double)state_length(run->network));
    int count = crew_size(job->threads, (total - 1) / block + 1);
    struct arena *scratch = arena_child(run->arena);
    struct worker *workers = NEW_ARRAY(scratch, struct worker, count);
    for (int i = 0; i < count; i++)
        workers[i] = (struct worker){.run = run, .emitter.request = request, .block = block};
    struct sweep_in_frequency sweep = {job, run, workers,
                                       crew_create(scratch, workers, sizeof *workers, count), NULL};
    bool ok = true;
    for (int first = 0; ok && first < total; first += count * block) {
        job_progress(job, "AC sweep", (double)first / total);
        ok = !job_timed_out(job);
        for (int i = 0, busy = ok ? solve_round(&sweep, count, first, total) : 0; ok && i < busy;
             i++)
            ok = deliver_block(&sweep, &workers[i]);
    }
    for (int i = 0; i < count && workers[i].solver; i++)
        run->moving->other_seconds += (factor_seconds(workers[i].solver->factor) +
                                       (workers[i].lanes ? workers[i].lanes->factor_seconds : 0)) /
                                      count;
    arena_destroy(scratch);
    return ok;
}
