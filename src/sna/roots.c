/* The QZ algorithm errs by a share of the largest root, and a circuit's span many decades. So each
 * root is refined on the sparse determinant, with all others divided out as in Aberth's method, and
 * is then shown to be one by the turn of the determinant's phase round it. */
#include "sna/frequencies.h"

#include <math.h>
#include <stdlib.h>

/* In radians a second. What cannot be resolved beyond these is an infinite root, or one at the
 * origin, that the rounding of the elements' values has moved, as with a coupling of 1. */
static const double nearly_infinite = 1e14, nearly_zero = 1e-6;

struct refiner {
    struct determinant *determinant;
    int at_origin, count;
    double complex *roots;
};

/* Gives roots that were lost at 0 or at infinity, or that coincide, a place to start from. */
static void spread_out(struct refiner *refiner) {
    const double apart = 1e-9, further = 100;
    double complex *roots = refiner->roots;
    double least = INFINITY, most = 0;
    for (int i = 0; i < refiner->count; i++)
        if (isnormal(cabs(roots[i])))
            least = fmin(least, cabs(roots[i])), most = fmax(most, cabs(roots[i]));
    if (most == 0)
        least = most = 1;
    for (int i = 0; i < refiner->count; i++) {
        double complex turn = cexp(I * (i + 1));
        if (!isnormal(cabs(roots[i])))
            roots[i] = turn * (cabs(roots[i]) < 1 ? least / further : most * further);
        roots[i] *= 1 + apart * turn;
    }
}

/* One secant step on the quotient, which is a straight line once the others are right. False when
 * the root has come to rest. */
static bool improve(struct refiner *refiner, int index) {
    const double at_rest = 1e-14, small = 1e-2, stride = 1e-3, farthest = 1e40;
    double complex root = refiner->roots[index],
                   beside = root * (1 + stride * cexp(I * (index + 2)));
    double complex here = log_determinant(refiner->determinant, root);
    if (!isfinite(creal(here)))
        return false;
    double complex change = log_determinant(refiner->determinant, beside) - here -
                            refiner->at_origin * clog(beside / root);
    for (int i = 0; i < refiner->count; i++)
        if (i != index)
            change -= clog((beside - refiner->roots[i]) / (root - refiner->roots[i]));
    double complex next = root - (beside - root) / (cexp(change) - 1);
    double step = cabs(next - root) / cabs(root);
    if (cabs(next) == 0) /* it is smaller than the rounding of this step */
        next = root * at_rest;
    if (!(cabs(next) < farthest && cabs(next) > 1 / farthest))
        return false;
    /* Near a root, a step that gains nothing is made of rounding errors. */
    if (step < small && !(creal(log_determinant(refiner->determinant, next)) < creal(here)))
        return false;
    refiner->roots[index] = next;
    return step > at_rest;
}

static bool polish(struct refiner *refiner, struct job *job) {
    enum { MOST_ROUNDS = 200 };
    bool has_moved = true;
    for (int round = 0; has_moved && round < MOST_ROUNDS; round++) {
        has_moved = false;
        for (int i = 0; i < refiner->count; i++)
            has_moved |= improve(refiner, i);
        if (job_timed_out(job))
            return false;
    }
    return true;
}

/* The smallest of some circles round it that holds as many roots as we found there, or NaN. */
static double proven_radius(const struct refiner *refiner, double complex root) {
    static const double shares[] = {1e-9, 1e-7, 1e-5, 1e-4, 1e-3, 1e-2, 5e-2};
    for (int i = 0; i < COUNT_OF(shares); i++) {
        double radius = shares[i] * cabs(root);
        int found = 0;
        for (int k = 0; k < refiner->count; k++)
            found += cabs(refiner->roots[k] - root) < radius;
        if (count_roots_within(refiner->determinant, root, radius, found) == found)
            return radius;
    }
    return NAN;
}

static int by_size_from_above(const void *a, const void *b) {
    double complex first = *(const double complex *)a, second = *(const double complex *)b;
    const double keys[][2] = {
        {cabs(first), cabs(second)}, {creal(first), creal(second)}, {cimag(second), cimag(first)}};
    for (int i = 0; i < COUNT_OF(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

/* The coefficients are real, so each root below the axis is the mirror image of one above. */
static void mirror(root_vector *roots) {
    int balance = 0, next = 0;
    EACH(root, *roots)
        balance += (cimag(*root) > 0) - (cimag(*root) < 0);
    for (int i = 0; i < roots->count && balance == 0; i++)
        if (cimag(roots->items[i]) < 0) {
            while (!(cimag(roots->items[next]) > 0))
                next++;
            roots->items[i] = conj(roots->items[next++]);
        }
}

bool refine_roots(root_vector *out, struct job *job, struct arena *arena,
                  struct determinant *determinant, const struct root_estimates *estimates) {
    const double rounding = 1e-14;
    struct refiner refiner = {determinant, estimates->at_origin, estimates->others.count,
                              estimates->others.items};
    *out = (root_vector){0};
    spread_out(&refiner);
    if (!polish(&refiner, job))
        return false;
    for (int i = 0; i < refiner.at_origin; i++)
        PUSH(arena, *out, 0);
    for (int i = 0; i < refiner.count; i++) {
        double complex root = refiner.roots[i];
        double radius = proven_radius(&refiner, root);
        if (!isnan(radius))
            PUSH(arena, *out,
                 (fabs(creal(root)) > rounding * cabs(root) ? creal(root) : 0) +
                     I * (fabs(cimag(root)) > radius ? cimag(root) : 0));
        else if (cabs(root) < nearly_zero)
            PUSH(arena, *out, 0);
        else if (cabs(root) < nearly_infinite)
            return job_fail(job, SNA_UNSOLVED, "ill-conditioned", NULL,
                            "a root near %.3g%+.3gj cannot be resolved in doubles", creal(root),
                            cimag(root));
    }
    mirror(out);
    if (out->count)
        qsort(out->items, (size_t)out->count, sizeof *out->items, by_size_from_above);
    return true;
}
