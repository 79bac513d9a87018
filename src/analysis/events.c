#include "analysis/events.h"

#include "devices/device.h"

/* Within one instant, all comparators change at once. If one has done so this often, only the first
 * does in each round (Murty's rule). Then Newton's method and its fallbacks look for the outputs,
 * as they must past the fold of a positive feedback. If there are none, the comparator slides. */
enum { ONE_AT_A_TIME = 3, CYCLES = 6, GIVES_UP = 12 };
/* It also slides after it has turned straight back at so many events in a row. */
enum { CHATTERS = 6 };

/* A comparator's last change. */
struct switching {
    double time, input, former_output;
    double excursion;       /* how far the input has moved since */
    int reversals, changes; /* the latter within this instant */
    bool may_slide, is_reported;
};

struct events events_create(struct arena *arena, struct integrator *integrator,
                            const struct tolerances *tolerances, double duration) {
    const struct network *network = integrator->equations->network;
    return (struct events){.integrator = integrator,
                           .tolerances = tolerances,
                           .comparators = network->comparators.items,
                           .switchings =
                               NEW_ARRAY(arena, struct switching, network->comparators.count),
                           .count = network->comparators.count,
                           .duration = duration};
}

static void note_size(struct comparator *comparator) {
    if (isfinite(comparator->size))
        comparator->rounding = at_least(1e-12 * comparator->size, comparator->rounding);
}

static void follow(struct comparator *comparator) {
    comparator->former = comparator->level;
    comparator_follow(comparator);
}

static void read_freely(struct events *events, double *state) {
    struct moment *moment = &events->integrator->equations->moment;
    moment->holds_comparators = false;
    integrator_compare(events->integrator, state);
    moment->holds_comparators = true;
}

static void hold_outputs(struct events *events) {
    for (int i = 0; i < events->count; i++) {
        note_size(&events->comparators[i]);
        follow(&events->comparators[i]);
    }
}

void events_start(struct events *events) {
    read_freely(events, events->integrator->state);
    hold_outputs(events);
}

static bool has_any_crossed(const struct events *events) {
    for (int i = 0; i < events->count; i++)
        if (comparator_has_crossed(&events->comparators[i]))
            return true;
    return false;
}

void events_start_from_charges(struct events *events, double length) {
    struct integrator *integrator = events->integrator;
    read_freely(events, integrator->state);
    for (int round = 0; events->count && round < GIVES_UP; round++) {
        if (!integrator_euler(integrator, length, 0, false)) {
            length *= 10;
            continue;
        }

        memcpy(integrator->state, integrator->next, integrator->state_size);
        if (!has_any_crossed(events))
            break;
        read_freely(events, integrator->state);
    }
    hold_outputs(events);
}

/* By bisection, given a share at which the level no longer holds. */
static double crossing_before(const struct bdf *bdf, int row, const struct level *level,
                              double beyond) {
    enum { HALVINGS = 32 };
    double within = 0;
    for (int i = 0; i < HALVINGS; i++) {
        double middle = (within + beyond) / 2;
        *(level_holds(level, bdf_row_at(bdf, row, middle)) ? &within : &beyond) = middle;
    }
    return beyond;
}

double events_first_crossing(const struct events *events, const struct bdf *bdf) {
    enum { SAMPLES = 8 };
    double first = INFINITY;
    for (int i = 0; i < events->count; i++) {
        const struct comparator *comparator = &events->comparators[i];
        const struct level *level = &comparator->level;
        if (!comparator->is_used || comparator->mode == COMPARATOR_FREE)
            continue;
        int row = events->tolerances->of[COMPARATOR_INPUT].list.items[i].plus;
        const double *input = bdf->trial.differences[row];
        double reach = fabs(input[1]) + fabs(input[2]);
        if (level_holds(level, *input - reach) && level_holds(level, *input + reach))
            continue;
        /* It may also cross and come back. */
        for (int sample = 1; sample <= SAMPLES && sample - 1 < first * SAMPLES; sample++)
            if (!level_holds(level, bdf_row_at(bdf, row, (double)sample / SAMPLES))) {
                first = fmin(first, crossing_before(bdf, row, level, (double)sample / SAMPLES));
                break;
            }
    }
    return first;
}

static double range_of_input(const struct events *events, int number) {
    const struct quantities *inputs = &events->tolerances->of[COMPARATOR_INPUT];
    const struct comparator *comparator = &events->comparators[number];
    return fmax(range_with(&inputs->list.items[number], comparator->input),
                1e-2 * comparator->size) +
           inputs->least_range;
}

/* Whether it goes back to its former output, soon and with its input hardly moved. */
static bool reverses(const struct events *events, int number, double time) {
    const struct switching *last = &events->switchings[number];
    struct comparator changed = events->comparators[number];
    double interval = (time - last->time) / events->duration;
    follow(&changed);
    return (changed.level.output == last->former_output || changed.kind == COMPARE_SIGN) &&
           last->excursion < 1e-4 * range_of_input(events, number) &&
           interval < (last->excursion < 1e-3 ? 1e-4 : 1e-7);
}

static void change(struct events *events, int number, double time) {
    struct comparator *comparator = &events->comparators[number];
    struct switching *last = &events->switchings[number];
    bool was_sliding = comparator->mode == COMPARATOR_SLIDING;
    if (!last->changes++)
        last->reversals = !was_sliding && reverses(events, number, time) ? last->reversals + 1 : 0;
    double output = comparator->level.output, range = range_of_input(events, number);
    bool chatters = last->reversals >= CHATTERS;
    if (chatters && comparator->is_corner)
        comparator->mode = COMPARATOR_FREE;
    else if (!was_sliding && !comparator->is_corner &&
             (chatters || (last->may_slide && last->changes >= ONE_AT_A_TIME)))
        comparator_slide(comparator, fmax(chatters ? 4 * last->excursion : 0, 1e-6 * range));
    else
        follow(comparator);
    events->sliding += (comparator->mode == COMPARATOR_SLIDING) - was_sliding;
    events->has_changed = true;
    last->time = time;
    last->input = comparator->input;
    last->former_output = output;
    last->excursion = 0;
}

/* Changes what has crossed at a state, and then what depends on that within one formula. Returns
 * the most changes that one of them has had in this instant, or 0 if none has crossed. */
static int change_crossed(struct events *events, double *state, double time, bool only_first) {
    enum { DEEPEST = 16 };
    int most = 0;
    bool has_changed = true;
    for (int depth = 0; depth < DEEPEST && has_changed; depth++) {
        has_changed = false;
        if (depth)
            integrator_compare(events->integrator, state);
        for (int i = 0; i < events->count; i++) {
            struct comparator *comparator = &events->comparators[i];
            if (!comparator_has_crossed(comparator) || (depth && comparator->mode) ||
                (comparator->is_used && only_first && most))
                continue;
            has_changed = true;
            if (!comparator->is_used && !comparator->mode) {
                follow(comparator);
                continue;
            }
            change(events, i, time);
            most = events->switchings[i].changes > most ? events->switchings[i].changes : most;
        }
    }
    return most;
}

static bool settle_freely(struct events *events, struct instant instant) {
    struct moment *moment = &events->integrator->equations->moment;
    for (int i = 0; i < events->count; i++)
        events->comparators[i].former = events->comparators[i].level;
    moment->holds_comparators = false;
    bool is_solved = integrator_euler(events->integrator, instant.length, instant.end, true);
    moment->holds_comparators = true;
    events->sliding = 0;
    return is_solved;
}

enum settling { SETTLED, UNSOLVED, CYCLING };

static enum settling settle_in_rounds(struct events *events, struct instant instant,
                                      int most_changes) {
    struct integrator *integrator = events->integrator;
    for (int i = 0; i < events->count; i++)
        events->switchings[i].changes = 0;
    integrator->equations->moment.time = instant.start;
    integrator_compare(integrator, integrator->state);
    int most = change_crossed(events, integrator->state, instant.start, false);
    while (most < most_changes) {
        if (!integrator_euler(integrator, instant.length, instant.end, instant.persists))
            return UNSOLVED;
        int changes =
            change_crossed(events, integrator->next, instant.start, most >= ONE_AT_A_TIME);
        if (!changes)
            return SETTLED;
        most = changes > most ? changes : most;
    }
    return CYCLING;
}

bool events_settle(struct events *events, struct instant instant) {
    enum settling outcome =
        settle_in_rounds(events, instant, events->may_slide ? GIVES_UP : CYCLES);
    if (outcome == SETTLED || (outcome == UNSOLVED && !(instant.persists && events->count)))
        return outcome == SETTLED;
    if (settle_freely(events, instant))
        return true;
    bool is_worth_trying = false;
    for (int i = 0; i < events->count; i++)
        if (events->switchings[i].changes >= ONE_AT_A_TIME)
            events->switchings[i].may_slide = events->may_slide = is_worth_trying = true;
    return is_worth_trying && settle_in_rounds(events, instant, GIVES_UP) == SETTLED;
}

static void report_chatter(const struct events *events, int number) {
    const struct circuit *circuit = events->integrator->equations->network->circuit;
    int element = events->comparators[number].element;
    job_warn(events->integrator->job, "chatter", circuit->elements.items[element].card->text,
             "'%s' would switch back and forth without end, so the average of its two states is "
             "taken while it does",
             element_name(circuit, element));
    job_hint(events->integrator->job, "give it some hysteresis or a delay");
    events->switchings[number].is_reported = true;
}

void events_accept(struct events *events, double time) {
    for (int i = 0; i < events->count; i++) {
        struct comparator *comparator = &events->comparators[i];
        struct switching *last = &events->switchings[i];
        note_size(comparator);
        last->excursion = at_least(fabs(comparator->input - last->input), last->excursion);
        if (comparator->mode == COMPARATOR_SLIDING && !last->is_reported &&
            time - last->time > 1e-5 * events->duration)
            report_chatter(events, i);
    }
}
