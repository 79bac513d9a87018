#include "outcome/wording.h"

#include <math.h>

enum { VALUE_DIGITS = 4, PLACE_DIGITS = 6 };

const char *signal_unit(const struct analysis_outcome *analysis,
                        const struct signal_outcome *signal) {
    struct word name = word_of(signal->name ? signal->name : "");
    if (signal->kind <= SIGNAL_CURRENT && !signal->is_expression)
        return signal->kind == SIGNAL_VOLTAGE ? "V" : "A";
    if (signal->kind == SIGNAL_TRANSFER)
        return word_ends_with(name, "impedance") ? "ohm" : NULL;
    if (!same_string(analysis->type, "noise") || !name.length)
        return NULL;
    const char *unit =
        word_starts_with(name, "inoise") ? analysis->input_unit : analysis->output_unit;
    return !unit || !analysis->axes[0] ? unit : same_string(unit, "V") ? "V/√Hz" : "A/√Hz";
}

const char *value_in_words(struct arena *arena, double complex value, bool is_phasor,
                           const char *unit, int digits) {
    if (!is_phasor || isnan(cabs(value)))
        return quantity(arena, is_phasor ? NAN : creal(value), unit, digits);
    double step =
        pow(10, 2 - digits); /* of a degree, so that the phase is as fine as the magnitude */
    return format_string(
        arena, "%s ∠ %s", quantity(arena, cabs(value), unit, digits),
        quantity(arena, nearbyint(carg(value) * 180 / M_PI / step) * step, "deg", digits + 1));
}

struct worded_pair pair_in_words(struct arena *arena, double ours, double theirs,
                                 const char *unit) {
    int digits = digits_to_tell_apart(ours, ours - theirs, VALUE_DIGITS);
    return (struct worded_pair){quantity(arena, ours, unit, digits),
                                quantity(arena, theirs, unit, digits)};
}

/* A pole or a sensitivity is known by its real and imaginary parts. */
static const char *parts_in_words(struct arena *arena, double complex value, int digits) {
    return format_string(arena, "%.*g%+.*gj", digits, creal(value), digits, cimag(value));
}

struct worded_pair signal_in_words(struct arena *arena, const struct analysis_outcome *analysis,
                                   const struct signal_outcome *signal) {
    const char *unit = signal_unit(analysis, signal);
    int digits = digits_to_tell_apart(cabs(signal->sna), cabs(signal->sna - signal->reference),
                                      VALUE_DIGITS);
    if (analysis->is_complex && !same_string(analysis->type, "ac"))
        return (struct worded_pair){parts_in_words(arena, signal->sna, digits),
                                    parts_in_words(arena, signal->reference, digits)};
    return (struct worded_pair){
        value_in_words(arena, signal->sna, analysis->is_complex, unit, digits),
        value_in_words(arena, signal->reference, analysis->is_complex, unit, digits)};
}

const char *where_text(struct arena *arena, const struct analysis_outcome *analysis,
                       const double *at) {
    struct text text = text_in(arena);
    for (int i = 0; i < 2 && analysis->axes[i]; i++)
        text_printf(&text, "%s %s = %s", i ? "," : " at", analysis->axes[i],
                    quantity(arena, at[i], analysis->axis_units[i], PLACE_DIGITS));
    return text_string(&text);
}

const char *span_in_words(struct arena *arena, double from, double to) {
    return format_string(arena, "from %s to %s", quantity(arena, from, "s", PLACE_DIGITS),
                         quantity(arena, to, "s", PLACE_DIGITS));
}
