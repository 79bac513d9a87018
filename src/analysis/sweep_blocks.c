/* A long sweep of a large circuit, in blocks, each on a copy of the circuit. A nonlinear circuit
 * may have several solutions, and a sweep must stay on the one that it came along. So a block first
 * solves the row before its own, and counts only if the block before it ended there too.
 * The blocks don't depend on the number of threads, and so neither do the results. */
#include "analysis/sweep.h"
#include "base/crew.h"
#include "devices/device.h"

#include <math.h>

enum {
    SHORTEST_BLOCK = 64,
    LONGEST_BLOCK = 256,
    FEWEST_BLOCKS = 4,
    BLOCKS_FROM_WORK = 100000,
    COPIES_UP_TO = 1 << 20,
    MOST_BUFFERED = 1 << 24
};

struct worker {
    const struct sweeper *leader;
    struct circuit *circuit; /* NULL for the one that works on the leader's own run */
    struct job job;
    struct request request;
    struct sweeper sweeper;
    int block_length, first, end, rows;
    double *start, *values;
    bool is_done;
};

static size_t state_size(const struct sweeper *sweeper) {
    return state_length(sweeper->emitter.run->network) * sizeof(double);
}

static bool keep_row(void *context, const struct point *point) {
    struct worker *worker = context;
    size_t count = (size_t)worker->request.signals.count;
    memcpy(worker->values + count * (size_t)worker->rows++, point->values, count * sizeof(double));
    return true;
}

/* A sweep changes the elements' values, and nothing else of a circuit. */
static struct circuit *copy_circuit(struct arena *arena, const struct circuit *circuit) {
    struct circuit *copy = memcpy(NEW(arena, struct circuit), circuit, sizeof *copy);
    copy->elements.items =
        memcpy(NEW_ARRAY(arena, struct element, copy->elements.count), copy->elements.items,
               (size_t)copy->elements.count * sizeof(struct element));
    return copy;
}

static struct run *prepare_copy(struct worker *worker) {
    struct job *job = &worker->job;
    struct network *network = network_build(job, job->arena, worker->circuit);
    return network ? run_prepare(job, job->arena, network, worker->leader->emitter.run->analysis)
                   : NULL;
}

static void equip(struct worker *worker, struct arena *arena) {
    const struct sweeper *leader = worker->leader;
    worker->job = job_in(arena, leader->job->path); /* its messages go nowhere */
    worker->job.limits = leader->job->limits;
    worker->job.deadline = leader->job->deadline;
    worker->job.is_cancelled = leader->job->is_cancelled;
    struct run *run = worker->circuit ? prepare_copy(worker) : leader->emitter.run;
    if (!run)
        return;
    sweep_begin(run);
    worker->request = *leader->emitter.request;
    worker->request.sink = (struct sink){keep_row, worker};
    int signals = worker->request.signals.count;
    if (worker->request.current_scales)
        worker->request.current_scales = NEW_ARRAY(arena, double, signals);
    worker->sweeper = sweeper_create(&worker->job, arena, run, &worker->request, leader->points);
    worker->start = state_create(arena, run->network, 1);
    worker->values = NEW_ARRAY(arena, double, (size_t)worker->block_length *(size_t)signals);
}

/* By Newton's method alone: the fallbacks could take longer than the block saves. */
static bool find_start(struct worker *worker) {
    struct run *run = worker->sweeper.emitter.run;
    double axis[2];
    sweep_axis(axis, worker->sweeper.points, worker->first - 1);
    sweep_set(run, axis);
    run->at_rest->moment.is_first_guess = true;
    if (!newton(run->at_rest, worker->sweeper.state, operating_point_limits()))
        return false;
    memcpy(worker->start, worker->sweeper.state, state_size(&worker->sweeper));
    return true;
}

static bool needs_start(const struct worker *worker) {
    return worker->leader->emitter.run->network->is_nonlinear &&
           worker->first % worker->leader->points->counts[0];
}

static void forget_history(struct sweeper *sweeper) {
    struct equations *equations = sweeper->emitter.run->at_rest;
    if (equations->solver)
        factor_forget_pivots(equations->solver->factor);
    EACH(twin, equations->twins)
        if ((*twin)->solver)
            factor_forget_pivots((*twin)->solver->factor);
    sweeper->is_factored = false;
}

static void solve_block(void *context, struct arena *arena) {
    struct worker *worker = context;
    struct sweeper *sweeper = &worker->sweeper;
    worker->is_done = false;
    if (!worker->job.arena)
        equip(worker, arena);
    if (!sweeper->state)
        return;
    worker->rows = 0;
    forget_history(sweeper);
    memset(sweeper->state, 0, state_size(sweeper));
    worker->is_done = (!needs_start(worker) || find_start(worker)) &&
                      sweep_rows(sweeper, worker->first, worker->end);
}

static bool joins_on(const struct worker *worker) {
    const double *last = worker->leader->state;
    int count = needs_start(worker) ? worker->leader->emitter.run->network->node_count : 0;
    for (int node = 0; node < count; node++)
        if (!(fabs(worker->start[node] - last[node]) <= 1e-7 * fabs(last[node]) + 1e-9))
            return false;
    return true;
}

/* A block that failed, or strayed, is done again in turn, where an error is reported too. */
static bool deliver_block(struct sweeper *leader, const struct worker *worker) {
    const struct request *request = leader->emitter.request;
    if (!worker->is_done || !joins_on(worker)) {
        forget_history(leader);
        return sweep_rows(leader, worker->first, worker->end);
    }
    struct run *run = leader->emitter.run, *copy = worker->sweeper.emitter.run;
    run->error = fmax(run->error, copy->error);
    run->was_exact |= copy->was_exact;
    run->method = copy->method ? copy->method : run->method;
    for (int i = 0; request->current_scales && i < request->signals.count; i++)
        request->current_scales[i] =
            fmax(request->current_scales[i], worker->request.current_scales[i]);
    /* The leader's network may have more aids, which come last. */
    memcpy(leader->state, worker->sweeper.state, state_size(&worker->sweeper));
    for (int i = 0; i < worker->rows; i++) {
        double axis[2];
        sweep_axis(axis, leader->points, worker->first + i);
        if (!request->sink.take(
                request->sink.context,
                &(struct point){axis, worker->values + (size_t)i * (size_t)request->signals.count,
                                NULL}))
            return false;
    }
    return true;
}

/* 0 if the sweep is to be done in one piece. */
static int block_length(const struct sweeper *sweeper) {
    const struct request *request = sweeper->emitter.request;
    const struct network *network = sweeper->emitter.run->network;
    int inner = sweeper->points->counts[0], total = inner * sweeper->points->counts[1];
    int length = total / FEWEST_BLOCKS;
    length = length < SHORTEST_BLOCK  ? SHORTEST_BLOCK
             : length > LONGEST_BLOCK ? LONGEST_BLOCK
                                      : length;
    EACH(device, network->devices)
        if (device->type->accept) /* it has a memory, which no voltage shows */
            return 0;
    if (total <= length || request->candidate || request->is_exact ||
        state_length(network) > COPIES_UP_TO ||
        (double)total * (double)state_length(network) < BLOCKS_FROM_WORK ||
        (double)length * request->signals.count > MOST_BUFFERED)
        return 0;
    return (total - 1) / ((total - 1) / length + 1) + 1;
}

bool sweep_all(struct sweeper *sweeper) {
    struct job *job = sweeper->job;
    int total = sweeper->points->counts[0] * sweeper->points->counts[1],
        length = block_length(sweeper);
    if (!length)
        return sweep_rows(sweeper, 0, total);
    struct arena *scratch = arena_child(sweeper->emitter.run->arena);
    int count = crew_size(job->threads, (total - 1) / length + 1);
    struct worker *workers = NEW_ARRAY(scratch, struct worker, count);
    struct crew *crew = crew_create(scratch, workers, sizeof *workers, count);
    for (int i = 0; i < count; i++)
        workers[i] = (struct worker){
            .leader = sweeper,
            .circuit = i ? copy_circuit(scratch, sweeper->emitter.run->network->circuit) : NULL,
            .block_length = length};
    bool ok = true;
    for (int row = 0; ok && row < total;) {
        int busy = 0;
        job_progress(job, "DC sweep", (double)row / total);
        for (; busy < count && row < total; row = workers[busy++].end) {
            workers[busy].first = row;
            workers[busy].end = total - row < length ? total : row + length;
        }
        crew_run(crew, 0, busy, solve_block);
        for (int i = 0; ok && i < busy; i++)
            ok = deliver_block(sweeper, &workers[i]);
    }
    arena_destroy(scratch);
    return ok;
}
