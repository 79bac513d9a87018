/* The supernodal matrix as a function of s: in complex numbers for its determinant, as two dense
 * matrices for the QZ algorithm, and modulo a prime for the number of its roots. */
#include "sna/frequencies.h"

#include "linalg/pencil.h"

#include <math.h>
#include <stdlib.h>

struct determinant {
    const struct network *network;
    struct solver *solver;
};

struct determinant *determinant_create(struct job *job, struct arena *arena,
                                       const struct network *network) {
    struct job quiet = job_trial(job);
    struct system *system = system_build(
        &quiet, arena, network, (struct regime){.is_dynamic = true, .keeps_all_taped = true});
    if (!system)
        return NULL;
    struct determinant *determinant = NEW(arena, struct determinant);
    *determinant = (struct determinant){network, solver_create(arena, system, true)};
    return determinant;
}

static const double complex *entries_at(const struct determinant *determinant, double complex s) {
    struct solver *solver = determinant->solver;
    const struct graph *graph = &solver->system->graph;
    const struct law *laws = determinant->network->laws.items;
    const struct gain *gains = determinant->network->gains.items;
    for (int i = 0; i < graph->branch_count; i++)
        if (graph->role[i] == ROLE_ADMITTANCE)
            ((double complex *)solver->admittances)[i] = laws[i].slope + s * laws[i].capacity;
    for (int i = 0; i < graph->control_count; i++)
        ((double complex *)solver->gains)[i] = gains[i].slope + s * gains[i].capacity;
    solver_fill(solver);
    return (double complex *)solver->slots + solver->system->slots.entries;
}

double complex log_determinant(struct determinant *determinant, double complex s) {
    struct solver *solver = determinant->solver;
    entries_at(determinant, s);
    factor_forget_pivots(solver->factor);
    return solver_factor_filled(solver) ? factor_log_determinant(solver->factor) : -INFINITY;
}

int count_roots_within(struct determinant *determinant, double complex centre, double radius,
                       int expected) {
    const double widest_turn = 2, start = 0.3; /* radians; the latter keeps off the real axis */
    int samples = 8 * (expected > 0 ? expected : 1);
    double turned = 0, last = 0;
    for (int i = 0; i <= samples; i++) {
        double complex value = log_determinant(
            determinant, centre + radius * cexp(I * (start + 2 * M_PI * i / samples)));
        double turn = i ? remainder(cimag(value) - last, 2 * M_PI) : 0;
        if (!isfinite(creal(value)) || !(fabs(turn) < widest_turn))
            return NOT_FOUND;
        turned += turn;
        last = cimag(value);
    }
    return (int)lround(turned / (2 * M_PI));
}

/* Where each entry of the pattern lies in a dense matrix. */
static size_t *dense_places(struct arena *arena, const struct pattern *pattern) {
    size_t *places = NEW_ARRAY(arena, size_t, pattern_entries(pattern));
    for (int column = 0; column < pattern->size; column++)
        for (int i = pattern->column_start[column]; i < pattern->column_start[column + 1]; i++)
            places[i] = (size_t)column * (size_t)pattern->size + (size_t)pattern->row[i];
    return places;
}

static residue exact_law(double slope, double capacity, residue s) {
    return residue_sum(residue_of(slope), residue_product(s, residue_of(capacity)));
}

static const residue *exact_entries_at(struct arena *arena, const struct determinant *determinant,
                                       residue s) {
    const struct system *system = determinant->solver->system;
    const struct law *laws = determinant->network->laws.items;
    const struct gain *gains = determinant->network->gains.items;
    residue *slot = NEW_ARRAY(arena, residue, system->slots.count);
    slot[SLOT_ONE] = 1;
    for (int i = 0; i < system->graph.branch_count; i++)
        if (system->graph.role[i] == ROLE_ADMITTANCE)
            slot[value_slot(i)] = exact_law(laws[i].slope, laws[i].capacity, s);
    for (int i = 0; i < system->graph.control_count; i++)
        slot[system->slots.gains + i] = exact_law(gains[i].slope, gains[i].capacity, s);
    EACH(term, system->fill)
        slot[term->target] =
            residue_sum(slot[term->target],
                        residue_product(slot[term->factor],
                                        residue_difference(slot[term->plus], slot[term->minus])));
    return slot + system->slots.entries;
}

static bool count_roots(struct root_count *out, const struct job *job, struct arena *arena,
                        const struct determinant *determinant, const size_t *places) {
    const struct pattern *pattern = &determinant->solver->system->pattern;
    size_t count = (size_t)pattern->size * (size_t)pattern->size;
    const residue *at_0 = exact_entries_at(arena, determinant, 0),
                  *at_1 = exact_entries_at(arena, determinant, 1);
    residue *a = NEW_ARRAY(arena, residue, count), *b = NEW_ARRAY(arena, residue, count);
    for (int i = 0; i < pattern_entries(pattern); i++)
        a[places[i]] = at_0[i], b[places[i]] = residue_difference(at_1[i], at_0[i]);
    return pencil_root_count(out, job, arena, pattern->size, a, b);
}

static int by_size(const void *a, const void *b) {
    double first = cabs(*(const double complex *)a), second = cabs(*(const double complex *)b);
    return (first > second) - (first < second);
}

static double complex *qz_roots(struct job *job, struct arena *arena,
                                const struct determinant *determinant, const size_t *places) {
    const struct pattern *pattern = &determinant->solver->system->pattern;
    size_t count = (size_t)pattern->size * (size_t)pattern->size;
    const double complex *entries = entries_at(determinant, I);
    double *a = NEW_ARRAY(arena, double, count), *b = NEW_ARRAY(arena, double, count);
    for (int i = 0; i < pattern_entries(pattern); i++)
        a[places[i]] = creal(entries[i]), b[places[i]] = cimag(entries[i]);
    double complex *roots = pencil_roots(job, arena, pattern->size, a, b);
    if (roots)
        qsort(roots, (size_t)pattern->size, sizeof *roots, by_size);
    return roots;
}

bool estimate_roots(struct root_estimates *out, struct job *job, struct arena *arena,
                    const struct determinant *determinant) {
    const struct pattern *pattern = &determinant->solver->system->pattern;
    *out = (struct root_estimates){0};
    if (pattern->size > MOST_UNKNOWNS_FOR_ROOTS)
        return job_unsupported(job, "unsupported-analysis", NULL,
                               "poles and zeros are found for up to %d unknowns, and this circuit "
                               "has %d",
                               MOST_UNKNOWNS_FOR_ROOTS, pattern->size);
    const double complex *entries = entries_at(determinant, I);
    for (int i = 0; i < pattern_entries(pattern); i++)
        if (!isfinite(cabs(entries[i])))
            return job_fail(job, SNA_UNSOLVED, "overflow", NULL,
                            "the small-signal circuit is beyond the range of doubles");
    struct arena *scratch = arena_child(arena);
    const size_t *places = dense_places(scratch, pattern);
    struct root_count count = {0};
    out->is_singular = !count_roots(&count, job, scratch, determinant, places);
    out->at_origin = count.at_origin;
    bool has_others = count.finite > count.at_origin;
    const double complex *roots = has_others ? qz_roots(job, scratch, determinant, places) : NULL;
    for (int i = count.at_origin; roots && i < count.finite; i++)
        PUSH(arena, out->others, roots[i]);
    arena_destroy(scratch);
    return !job_timed_out(job) && (roots || !has_others);
}
