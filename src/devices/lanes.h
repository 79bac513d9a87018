/* Numbers side by side, one for each of several instances of a model, and the functions that
 * generated code calls on them. A name ends in its count of lanes. One lane is a plain double. */
#ifndef SNA_DEVICES_LANES_H
#define SNA_DEVICES_LANES_H

#include "devices/compiled.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define LANE_HELPER __attribute__((unused, always_inline))

typedef double real_1;
typedef uint64_t bits_1;
typedef bool mask_1;
LANE_HELPER static inline bool all_1(bool mask) { return mask; }
LANE_HELPER static inline double choose_1(bool mask, double if_so, double if_not) {
    return mask ? if_so : if_not;
}
#define TARGET_1
#define LANE_COUNT 1
#include "devices/lane_functions.h"

#ifdef HAS_LANES
#define TARGET_4 __attribute__((target("avx2")))
#define TARGET_8 __attribute__((target("avx2,avx512f,avx512dq")))

/* A mask has all bits of a lane set, or none. */
#define DEFINE_LANES(count, has_any, square_root)                                                  \
    typedef double real_##count __attribute__((vector_size(8 * count)));                           \
    typedef uint64_t bits_##count __attribute__((vector_size(8 * count)));                         \
    typedef int64_t mask_##count __attribute__((vector_size(8 * count)));                          \
    LANE_HELPER TARGET_##count static inline bool any_##count(mask_##count mask) {                 \
        return has_any;                                                                            \
    }                                                                                              \
    LANE_HELPER TARGET_##count static inline bool all_##count(mask_##count mask) {                 \
        return !any_##count(~mask);                                                                \
    }                                                                                              \
    LANE_HELPER TARGET_##count static inline real_##count choose_##count(                          \
        mask_##count mask, real_##count if_so, real_##count if_not) {                              \
        return (real_##count)(((mask_##count)if_so & mask) | ((mask_##count)if_not & ~mask));      \
    }                                                                                              \
    LANE_HELPER TARGET_##count static inline real_##count sqrt_##count(real_##count x) {           \
        return square_root;                                                                        \
    }                                                                                              \
    LANE_HELPER TARGET_##count static inline real_##count fabs_##count(real_##count x) {           \
        return (real_##count)((mask_##count)x & INT64_MAX);                                        \
    }

#include <immintrin.h>
DEFINE_LANES(4, _mm256_movemask_pd((__m256d)mask), _mm256_sqrt_pd(x))
DEFINE_LANES(8, _mm512_test_epi64_mask((__m512i)mask, (__m512i)mask), _mm512_sqrt_pd(x))
#define LANE_COUNT 4
#include "devices/lane_functions.h"
#define LANE_COUNT 8
#include "devices/lane_functions.h"
#endif

#endif
