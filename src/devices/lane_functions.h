/* exp, log and pow for one LANE_COUNT. They are built of additions, multiplications and a division,
 * so a device's laws are the same to the last bit in any lane and on any processor. The C library
 * promises neither. exp and log are within two units of the last place; pow loses as much as the
 * logarithm of its result is large. */

#define JOINED(name, count) name##_##count
#define WITH_COUNT(name, count) JOINED(name, count)
#define NAMED(name) WITH_COUNT(name, LANE_COUNT)
#define REAL NAMED(real)
#define BITS NAMED(bits)
#define HELPER LANE_HELPER NAMED(TARGET) static inline
#define FUNCTION __attribute__((unused, noinline)) NAMED(TARGET) static

HELPER REAL NAMED(spread)(double x) { return x - (REAL){0}; }

HELPER BITS NAMED(bits_of)(REAL x) {
    union {
        REAL real;
        BITS bits;
    } both = {.real = x};
    return both.bits;
}

HELPER REAL NAMED(real_of)(BITS x) {
    union {
        REAL real;
        BITS bits;
    } both = {.bits = x};
    return both.real;
}

/* ln 2, in two parts of which the first has an exact product with any exponent. */
#define LN2_HIGH 0x1.62e42feep-1
#define LN2_LOW 0x1.a39ef35793c76p-33

/* 2^k e^r, where |r| < 0.35. Taylor's series is summed as a tree, whose branches run at once. */
HELPER REAL NAMED(exponential)(REAL x) {
    const double rounder = 0x1.8p52; /* a sum with it has the nearest integer in its last bits */
    REAL sum = x * M_LOG2E + rounder, k = sum - rounder, r = (x - k * LN2_HIGH) - k * LN2_LOW;
    REAL r2 = r * r, r4 = r2 * r2;
    REAL low = (1.0 / 2 + 1.0 / 6 * r) + (1.0 / 24 + 1.0 / 120 * r) * r2,
         middle = (1.0 / 720 + 1.0 / 5040 * r) + (1.0 / 40320 + 1.0 / 362880 * r) * r2,
         high = (1.0 / 3628800 + 1.0 / 39916800 * r) + 1.0 / 479001600 * r2;
    REAL power = (1 + (r + ((low + middle * r4) * r2 + high * (r4 * r4 * r2)))) *
                 NAMED(real_of)((NAMED(bits_of)(sum) + 1023) << 52);
    power = NAMED(choose)(x < -708, NAMED(spread)(0), power);
    return NAMED(choose)(x > 709, NAMED(spread)(INFINITY), power);
}

/* Of a normal, positive x = 2^k (1 + f), where 1 + f is within a factor of sqrt 2 of 1. With
 * s = f / (2 + f), ln(1 + f) = 2 (s + s^3 / 3 + s^5 / 5 + ...), and 2 s = f - s f. */
HELPER REAL NAMED(logarithm)(REAL x) {
    const uint64_t one = 0x3FF0000000000000, root_of_half = 0x3FE6A09E667F3BCD,
                   two_to_52 = 0x4330000000000000, fraction = 0x000FFFFFFFFFFFFF;
    BITS shifted = NAMED(bits_of)(x) + (one - root_of_half);
    REAL k = NAMED(real_of)(shifted >> 52 | two_to_52) - (0x1p52 + 1023),
         f = NAMED(real_of)((shifted & fraction) + root_of_half) - 1;
    REAL s = f / (2 + f), z = s * s, z2 = z * z, z4 = z2 * z2;
    REAL low = (2.0 / 3 + 2.0 / 5 * z) + (2.0 / 7 + 2.0 / 9 * z) * z2,
         high = (2.0 / 11 + 2.0 / 13 * z) + (2.0 / 15 + 2.0 / 17 * z) * z2 + 2.0 / 19 * z4;
    return k * LN2_HIGH + (f + ((k * LN2_LOW - s * f) + (low + high * z4) * (s * z)));
}

HELPER NAMED(mask) NAMED(is_usual)(REAL x) { return (x >= DBL_MIN) & (x <= DBL_MAX); }

/* For rare functions and rare arguments, which are left to the C library. */
FUNCTION REAL NAMED(lane_by_lane)(double (*function)(double), REAL x) {
    double lanes[LANE_COUNT];
    memcpy(lanes, &x, sizeof x);
    for (int lane = 0; lane < LANE_COUNT; lane++)
        lanes[lane] = function(lanes[lane]);
    memcpy(&x, lanes, sizeof x);
    return x;
}

FUNCTION REAL NAMED(lane_by_lane_of_two)(double (*function)(double, double), REAL x, REAL y) {
    double lanes[LANE_COUNT], others[LANE_COUNT];
    memcpy(lanes, &x, sizeof x);
    memcpy(others, &y, sizeof y);
    for (int lane = 0; lane < LANE_COUNT; lane++)
        lanes[lane] = function(lanes[lane], others[lane]);
    memcpy(&x, lanes, sizeof x);
    return x;
}

FUNCTION REAL NAMED(exp)(REAL x) { return NAMED(exponential)(x); }

FUNCTION REAL NAMED(log)(REAL x) {
    REAL result = NAMED(logarithm)(x);
    return NAMED(all)(NAMED(is_usual)(x))
               ? result
               : NAMED(choose)(NAMED(is_usual)(x), result, NAMED(lane_by_lane)(log, x));
}

/* The second term gives back what the sum rounded off. */
FUNCTION REAL NAMED(log1p)(REAL x) {
    REAL sum = 1 + x, result = NAMED(logarithm)(sum) + (x - (sum - 1)) / sum;
    return NAMED(all)(NAMED(is_usual)(sum))
               ? result
               : NAMED(choose)(NAMED(is_usual)(sum), result, NAMED(lane_by_lane)(log1p, x));
}

FUNCTION REAL NAMED(pow)(REAL x, REAL y) {
    REAL result = NAMED(exponential)(y * NAMED(logarithm)(x));
    return NAMED(all)(NAMED(is_usual)(x))
               ? result
               : NAMED(choose)(NAMED(is_usual)(x), result, NAMED(lane_by_lane_of_two)(pow, x, y));
}

#undef JOINED
#undef WITH_COUNT
#undef NAMED
#undef REAL
#undef BITS
#undef HELPER
#undef FUNCTION
#undef LN2_HIGH
#undef LN2_LOW
#undef LANE_COUNT
