/* What the code that modelgen writes is made of. */
#ifndef SNA_DEVICES_MODEL_CODE_H
#define SNA_DEVICES_MODEL_CODE_H

#include "devices/compiled.h"
#include "devices/lanes.h"

#define COMPILED_TYPE(ac_terms)                                                                    \
    { .warm = warm_compiled, .at_frequency = (ac_terms) ? compiled_at_frequency : NULL }
#define MAY_BE_UNUSED __attribute__((unused))
/* These run seldom, and are so large that sanitizers would take a minute to instrument them. */
#define COMPILED_PREPARATION(name)                                                                 \
    __attribute__((cold, no_sanitize("address", "undefined"))) static void name(                   \
        MAY_BE_UNUSED struct preparation *in, MAY_BE_UNUSED union kept *restrict kept)
#define NETWORK_LOCALS                                                                             \
    MAY_BE_UNUSED struct law *restrict laws = network->laws.items;                                 \
    MAY_BE_UNUSED struct gain *restrict gains = network->gains.items
#define INSTANCE_LOCALS(instance)                                                                  \
    MAY_BE_UNUSED const int *restrict at = (instance)->at;                                         \
    MAY_BE_UNUSED double *restrict state = (instance)->state
#define COMPILED_LOCALS                                                                            \
    NETWORK_LOCALS;                                                                                \
    INSTANCE_LOCALS(instance);                                                                     \
    MAY_BE_UNUSED const union kept *restrict kept = instance->kept
#define COMPILED_BIAS_LOCALS                                                                       \
    MAY_BE_UNUSED const double *voltage = moment->voltage;                                         \
    const int lane = 0;                                                                            \
    unsigned held_back = 0

#define COMPILED_LANE_LOADER(lanes)                                                                \
    TARGET_##lanes static unsigned load_##lanes(const struct network *network,                     \
                                                const struct instance *const *instances,           \
                                                int count, const struct moment *moment)
#define COMPILED_LANE_LOCALS(lanes)                                                                \
    typedef real_##lanes real;                                                                     \
    typedef mask_##lanes mask;                                                                     \
    enum { LANE_TOTAL = lanes };                                                                   \
    NETWORK_LOCALS;                                                                                \
    MAY_BE_UNUSED const union kept *restrict kept = instances[0]->kept;                            \
    MAY_BE_UNUSED const double *voltage = moment->voltage;                                         \
    MAY_BE_UNUSED const mask all = FLAG_AS_MASK(true);                                             \
    unsigned held_back = 0
#define LANE_LOCALS INSTANCE_LOCALS(instances[lane])
#define FLAG_AS_MASK(flag) ((mask){0} - (int64_t)(flag))
#define MASK_AS_REAL(flags) ((real)((flags) & (mask)((real){0} + 1)))
#define GATHER(number)                                                                             \
    __extension__({                                                                                \
        real gathered = {0};                                                                       \
        _Pragma("GCC unroll 8") for (int lane = 0; lane < LANE_TOTAL; lane++) {                    \
            LANE_LOCALS;                                                                           \
            gathered[lane] = (number);                                                             \
        }                                                                                          \
        gathered;                                                                                  \
    })
#define IN_ANY_LANE(condition)                                                                     \
    __extension__({                                                                                \
        bool holds = false;                                                                        \
        for (int lane = 0; lane < count && !holds; lane++) {                                       \
            LANE_LOCALS;                                                                           \
            holds = (condition);                                                                   \
        }                                                                                          \
        holds;                                                                                     \
    })

#endif
