#include "analysis/bdf.h"

#include "devices/device.h"

struct bdf bdf_create(struct arena *arena, struct integrator *integrator,
                      const struct tolerances *tolerances) {
    struct bdf bdf = {.integrator = integrator, .tolerances = tolerances, .order = 1};
    size_t numbers = (size_t)tolerances->rows.count * DIFFERENCES;
    bdf.past.differences = (void *)NEW_SPARSE_ARRAY(arena, double, numbers);
    bdf.trial.differences = (void *)NEW_SPARSE_ARRAY(arena, double, numbers);
    for (int i = 0; i < MOST_ORDER - 1; i++)
        bdf.increments[i] = NEW_SPARSE_ARRAY(arena, double, integrator->charges.storing.count);
    return bdf;
}

void bdf_forget(struct bdf *bdf) {
    bdf->points = bdf->equal_steps = 0;
    bdf->order = 1;
}

void bdf_keep_newest(struct bdf *bdf) {
    bdf_forget(bdf);
    bdf->points = 1;
}

/* False if all is as in the last step. */
static bool set_length(struct bdf *bdf, double length) {
    const double *before = bdf->past.spans;
    double *spans = bdf->trial.spans;
    if (length != before[1])
        bdf->equal_steps = 0;
    if (bdf->equal_steps > DIFFERENCES + 1)
        return false;
    bdf->stretch[0] = bdf->points > 0;
    for (int j = 1; j < DIFFERENCES; j++) {
        spans[j] = length + before[j - 1];
        bdf->stretch[j] = j < bdf->points ? bdf->stretch[j - 1] * (spans[j] / before[j]) : 0;
    }
    return true;
}

/* The slope of Lagrange's polynomial at the newest point, by the increments between the points. */
static void find_weights(struct bdf *bdf) {
    const double *spans = bdf->trial.spans;
    double sum = 0;
    for (int j = MOST_ORDER; j > 0; j--) {
        double above = j <= bdf->order, below = spans[j];
        for (int i = 1; i <= bdf->order && j <= bdf->order; i++)
            if (i != j)
                above *= spans[i], below *= spans[i] - spans[j];
        bdf->weights[j - 1] = sum += above / below;
    }
    bdf->bulges[0] = bdf->order > 1 ? spans[1] / (4 * spans[2]) : 0;
    bdf->bulges[1] = bdf->order > 2 ? spans[1] / (4 * spans[3]) : 0;
    bdf->weighted_order = bdf->order;
}

static void fill_history(const struct bdf *bdf) {
    const struct integrator *integrator = bdf->integrator;
    const double *charge = integrator->charge, *first = bdf->increments[0],
                 *second = bdf->increments[1], *third = bdf->increments[2],
                 *fourth = bdf->increments[3];
    const int *storing = integrator->charges.storing.items;
    double weight[MOST_ORDER], *restrict history = integrator->history;
    memcpy(weight, bdf->weights, sizeof weight);
    if (bdf->order <= 3)
        for (int k = 0; k < integrator->charges.storing.count; k++)
            history[storing[k]] =
                weight[1] * first[k] + weight[2] * second[k] - weight[0] * charge[k];
    else
        for (int k = 0; k < integrator->charges.storing.count; k++)
            history[storing[k]] = weight[1] * first[k] + weight[2] * second[k] +
                                  (weight[3] * third[k] + weight[4] * fourth[k]) -
                                  weight[0] * charge[k];
}

/* `weights` is zero beyond the order. */
static inline double combine(const double *differences, const double *weights) {
    return differences[0] + ((weights[1] * differences[1] + weights[2] * differences[2]) +
                             (weights[3] * differences[3] + weights[4] * differences[4] +
                              weights[5] * differences[5]));
}

static void fill_state(const struct bdf *bdf, double *restrict state,
                       const struct polynomials *polynomials, const double *weights) {
    const int_vector *rows = &bdf->tolerances->rows;
    for (int row = 0; row < rows->count; row++)
        state[rows->items[row]] = combine(polynomials->differences[row], weights);
}

static void extend_polynomials(struct bdf *bdf) {
    const int_vector *rows = &bdf->tolerances->rows;
    const double *state = bdf->integrator->next;
    double stretch[DIFFERENCES];
    memcpy(stretch, bdf->stretch, sizeof stretch);
    for (int row = 0; row < rows->count; row++) {
        const double *before = bdf->past.differences[row];
        double *restrict after = bdf->trial.differences[row], miss = state[rows->items[row]];
        after[0] = miss;
#pragma GCC unroll 8
        for (int j = 1; j < DIFFERENCES; j++)
            after[j] = miss -= stretch[j - 1] * before[j - 1];
    }
}

bool bdf_step(struct bdf *bdf, double length, double end) {
    struct integrator *integrator = bdf->integrator;
    double weights[MOST_ORDER + 1];
    if (set_length(bdf, length) || bdf->weighted_order != bdf->order)
        find_weights(bdf);
    for (int j = 0; j <= MOST_ORDER; j++)
        weights[j] = j <= bdf->order ? bdf->stretch[j] : 0;
    fill_state(bdf, integrator->next, &bdf->past, weights);
    fill_history(bdf);
    integrator->equations->rate = bdf->weights[0];
    integrator->equations->moment.time = end;
    if (!integrator_solve(integrator, integrator->next))
        return false;
    extend_polynomials(bdf);
    return true;
}

void bdf_adopt(struct bdf *bdf, double length) {
    set_length(bdf, length);
    bdf->weighted_order = 0;
    extend_polynomials(bdf);
}

static void weights_at(const struct bdf *bdf, double weights[MOST_ORDER + 1], double share) {
    const double *spans = bdf->trial.spans;
    double back = (1 - share) * spans[1];
    weights[0] = 1;
    for (int j = 1; j <= MOST_ORDER; j++)
        weights[j] = j <= bdf->order ? weights[j - 1] * ((spans[j - 1] - back) / spans[j]) : 0;
}

double bdf_row_at(const struct bdf *bdf, int row, double share) {
    double weights[MOST_ORDER + 1];
    weights_at(bdf, weights, share);
    return combine(bdf->trial.differences[row], weights);
}

void bdf_state_at(const struct bdf *bdf, double *state, double share) {
    double weights[MOST_ORDER + 1];
    weights_at(bdf, weights, share);
    fill_state(bdf, state, &bdf->trial, weights);
}

/* The largest misses of the polynomials of the order below, of this one and of the one above, as
 * shares of what is allowed. */
struct misses {
    double at[3];
};

static inline void note_miss(struct misses *misses, int order, const double *plus,
                             const double *minus, double per_allowed) {
    int above = order < MOST_ORDER ? order + 2 : order + 1;
    misses->at[0] = at_least(misses->at[0], fabs(plus[order] - minus[order]) * per_allowed);
    misses->at[1] = at_least(misses->at[1], fabs(plus[order + 1] - minus[order + 1]) * per_allowed);
    misses->at[2] = at_least(misses->at[2], fabs(plus[above] - minus[above]) * per_allowed);
}

static struct misses misses_of_states(const struct bdf *bdf, int order) {
    const double rounding = 1e-10;
    struct misses misses = {{0}};
    for (int kind = STATE_VOLTAGE; kind <= STATE_CURRENT; kind++) {
        const struct quantities *quantities = &bdf->tolerances->of[kind];
        double noise = rounding_noise(bdf->tolerances, kind, bdf->weights[0]);
        EACH(quantity, quantities->list) {
            const double *plus = bdf->trial.differences[quantity->plus],
                         *minus = bdf->trial.differences[quantity->minus];
            double allowed =
                quantities->tolerance * (range_with(quantity, *plus - *minus) + quantities->floor) +
                rounding * (fabs(*plus) + fabs(*minus)) + noise;
            note_miss(&misses, order, plus, minus, 1 / allowed);
        }
    }
    return misses;
}

/* `bend` gets the largest distance of a polynomial from its chord, in the same units. */
static struct misses misses_of_shapes(const struct bdf *bdf, enum quantity_kind kind,
                                      double *bend) {
    static const double none[DIFFERENCES];
    const struct comparator *comparators = bdf->integrator->equations->network->comparators.items;
    const struct quantities *quantities = &bdf->tolerances->of[kind];
    double noise = rounding_noise(bdf->tolerances, kind, bdf->weights[0]), bulge = 0;
    struct misses misses = {{0}};
    for (int i = 0; i < quantities->list.count; i++) {
        const struct quantity *quantity = &quantities->list.items[i];
        const double *own = bdf->trial.differences[quantity->plus];
        if (kind == COMPARATOR_INPUT && !comparators[i].is_used)
            continue;
        if (kind == COMPARATOR_INPUT)
            noise = 1e-6 * comparators[i].size;
        double per_allowed =
            1 / (quantities->tolerance * (range_with(quantity, *own) + quantities->floor) + noise);
        note_miss(&misses, bdf->order, own, none, per_allowed);
        bulge = at_least(bulge, (bdf->bulges[0] * fabs(own[2]) + bdf->bulges[1] * fabs(own[3])) *
                                    per_allowed);
    }
    *bend = bulge;
    return misses;
}

static double to_power(double base, int exponent) {
    double power = base;
    while (--exponent > 0)
        power *= base;
    return power;
}

/* A current jumps wherever a capacitance does, which in a MOSFET is often. So the currents can make
 * a step only some times shorter than all else would, if it is short against the whole run. */
static void add_currents(struct bdf_errors *errors, const struct bdf *bdf, double within_step) {
    const struct tolerances *tolerances = bdf->tolerances;
    struct bdf_error *at[3] = {&errors->lower, &errors->own, &errors->higher};
    double bend;
    struct misses misses = misses_of_shapes(bdf, SHOWN_CURRENT, &bend);
    double factor = to_power(tolerances->most_cut_by_currents, bdf->order + 1),
           by_length = to_power(bdf->trial.spans[1] * tolerances->per_short_step, bdf->order + 1);
    for (int i = 0; i < 3; i++) {
        double most = factor * at_least(at[i]->of_states, at[i]->of_shapes) + by_length;
        at[i]->of_shapes = at_least(at[i]->of_shapes, at_most(within_step * misses.at[i], most));
    }
    if (within_step * misses.at[1] < 3)
        errors->bend = at_least(errors->bend, bend);
}

struct bdf_errors bdf_errors(const struct bdf *bdf) {
    /* Where a corner lies within the step, the polynomial is off by about this share of its miss.
     */
    const double within_step = 0.4;
    const double *spans = bdf->trial.spans;
    int order = bdf->order;
    struct bdf_errors errors;
    struct misses states = misses_of_states(bdf, order),
                  shapes = misses_of_shapes(bdf, SHOWN_VOLTAGE, &errors.bend);
    if (bdf->tolerances->of[COMPARATOR_INPUT].list.count) {
        double unused;
        struct misses inputs = misses_of_shapes(bdf, COMPARATOR_INPUT, &unused);
        for (int i = 0; i < 3; i++)
            shapes.at[i] = at_least(shapes.at[i], inputs.at[i]);
    }
    struct bdf_error *at[3] = {&errors.lower, &errors.own, &errors.higher};
    for (int i = 0; i < 3; i++)
        *at[i] = order + i == 1 || order + i > MOST_ORDER + 1 || order + i > bdf->points
                     ? (struct bdf_error){INFINITY, INFINITY, INFINITY}
                     : (struct bdf_error){states.at[i] * (spans[1] / spans[order + i]),
                                          shapes.at[i] * within_step, shapes.at[i] * within_step};
    add_currents(&errors, bdf, within_step);
    errors.bend *= bdf->tolerances->of[SHOWN_VOLTAGE].tolerance / bdf->tolerances->straightness;
    return errors;
}

bool bdf_rings_faintly(const struct bdf *bdf, bool did_before) {
    struct misses misses = misses_of_states(bdf, 1);
    double motion = misses.at[0], roughness = misses.at[2];
    if (motion * bdf->tolerances->of[STATE_VOLTAGE].tolerance > 2e-3)
        return false;
    return did_before ? motion < 150 && roughness > 1e-3 * motion
                      : bdf->points > 3 && motion < 60 && roughness > 1e-2 * at_least(motion, 1);
}

void bdf_accept(struct bdf *bdf) {
    const struct integrator *integrator = bdf->integrator;
    double(*former)[DIFFERENCES] = bdf->past.differences;
    double *restrict newest = bdf->increments[MOST_ORDER - 2];
    bdf->past = bdf->trial;
    bdf->trial.differences = former;
    for (int i = MOST_ORDER - 2; i > 0; i--)
        bdf->increments[i] = bdf->increments[i - 1];
    bdf->increments[0] = newest;
    for (int k = 0; k < integrator->charges.storing.count; k++)
        newest[k] = integrator->next_charge[k] - integrator->charge[k];
    bdf->points += bdf->points < DIFFERENCES;
    bdf->equal_steps += bdf->equal_steps < 2 * DIFFERENCES;
}
