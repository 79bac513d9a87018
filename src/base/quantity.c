#include "base/quantity.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const char *symbol_of(const char *unit) {
    return same_string(unit, "ohm")    ? "Ω"
           : same_string(unit, "degC") ? "°C"
           : same_string(unit, "deg")  ? "°"
                                       : unit;
}

static const char *spelled(struct arena *arena, double value, const char *unit, int digits,
                           bool keeps_zeros) {
    static const char *const prefixes[] = {"a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T"};
    enum { NO_PREFIX = 6 };
    char rounded[40];
    if (isnan(value))
        return "no value";
    (void)snprintf(rounded, sizeof rounded, "%.*e", digits - 1, value + 0.0);
    int exponent = isfinite(value) ? (int)strtol(strchr(rounded, 'e') + 1, NULL, 10) : 0,
        thousands =
            unit && !word_in(word_of(unit), "dB deg degC rad %") ? (int)floor(exponent / 3.0) : 0;
    if (thousands + NO_PREFIX < 0 || thousands + NO_PREFIX >= COUNT_OF(prefixes))
        thousands = 0;
    double scaled = strtod(rounded, NULL) / pow(1000, thousands);
    int whole_digits = exponent - 3 * thousands + 1;
    bool is_plain = whole_digits > -3 && whole_digits <= 6;
    const char *number =
        keeps_zeros && is_plain && value != 0
            ? format_string(arena, "%.*f", digits > whole_digits ? digits - whole_digits : 0,
                            scaled)
            : format_string(arena, "%.*g",
                            is_plain && whole_digits > digits ? whole_digits : digits, scaled);
    return unit ? format_string(arena, "%s%s%s%s", number, same_string(unit, "deg") ? "" : " ",
                                prefixes[thousands + NO_PREFIX], symbol_of(unit))
                : number;
}

const char *quantity(struct arena *arena, double value, const char *unit, int digits) {
    return spelled(arena, value, unit, digits, false);
}

const char *quantity_with_zeros(struct arena *arena, double value, const char *unit, int digits) {
    return spelled(arena, value, unit, digits, true);
}

int digits_to_tell_apart(double size, double difference, int digits) {
    enum { MOST_DIGITS = 15 };
    double needed = floor(log10(fabs(size))) - floor(log10(fabs(difference))) + 2;
    return isfinite(needed) && needed > digits ? (int)fmin(needed, MOST_DIGITS) : digits;
}
