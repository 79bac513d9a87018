/* Numbers as SPICE writes them: digits, a scale, then a unit that changes nothing.
 * Other simulators skip whatever they don't know; here that is a warning or an error. */
#include "base/decimal.h"
#include "expr/expr.h"

#include <math.h>
#include <stdlib.h>

#define UNITS                                                                                      \
    "v a f h s hz ohm ohms r w m c j db deg sec vdc vac adc aac volt volts amp amps farad henry "  \
    "mho mhos \xc2\xb0 \xc2\xb0"                                                                   \
    "c \xce\xa9 \xe2\x84\xa6"

enum scale_kind { COMMON, MIL, MICRO_SIGN, X_FOR_MEGA, A_FOR_ATTO, R_FOR_ONE };

static const struct scale {
    const char *text;
    int exponent;
    enum scale_kind kind;
} scales[] = {
    {"meg", 6, COMMON},
    {"mil", -7, MIL},
    {"k", 3, COMMON},
    {"m", -3, COMMON},
    {"u", -6, COMMON},
    {"n", -9, COMMON},
    {"p", -12, COMMON},
    {"f", -15, COMMON},
    {"g", 9, COMMON},
    {"t", 12, COMMON},
    {"\xc2\xb5", -6, MICRO_SIGN},
    {"\xce\xbc", -6, MICRO_SIGN},
    {"x", 6, X_FOR_MEGA},
    {"a", -18, A_FOR_ATTO},
    {"r", 0, R_FOR_ONE},
};

static const struct scale *scale_at(const char *text, const char *end) {
    for (int i = 0; text < end && i < COUNT_OF(scales); i++)
        if (*text == *scales[i].text && word_starts_with(word_between(text, end), scales[i].text))
            return &scales[i];
    return NULL;
}

bool starts_like_number(struct word text) {
    struct decimal decimal;
    return decimal_scan(&decimal, text.text, word_end(text)) != text.text;
}

bool number_read_plain(double *out, struct word token) {
    struct decimal decimal;
    const char *end = word_end(token), *next = decimal_scan(&decimal, token.text, end);
    if (next == token.text)
        return false;
    if (next < end) {
        const struct scale *scale = scale_at(next, end);
        /* A lone m or f may be a mistake for mega or farad, which the full reader looks into. */
        if (!scale || scale->kind != COMMON || !word_is(word_between(next, end), scale->text) ||
            scale->exponent == -3 || scale->exponent == -15)
            return false;
        decimal.exponent += scale->exponent;
    }
    *out = decimal_value(decimal);
    return isfinite(*out);
}

static bool is_word_byte(char c) { return is_letter(c) || is_digit(c) || c == '_' || c & 0x80; }

static bool all_are(struct word word, bool (*test)(char)) {
    for (int i = 0; i < word.length; i++)
        if (!test(word.text[i]))
            return false;
    return true;
}

static unsigned dialects_where(bool mega, bool wanted) {
    unsigned dialects = 0;
    for (int i = 0; i < DIALECT_COUNT; i++) {
        const struct dialect_rules *rules = dialect_rules((enum dialect)i);
        if ((mega ? rules->x_is_mega : rules->a_is_atto) == wanted)
            dialects |= dialect_set((enum dialect)i);
    }
    return dialects;
}

static bool x_applies(struct number *out, const struct reading *reading, struct word token) {
    const struct dialect_rules *rules = dialect_rules(reading->dialect);
    out->read_alike = dialects_where(true, rules->x_is_mega);
    if (rules->x_is_mega && reading->dialect_is_guess)
        job_warn(reading->job, "dialect", token.text, "'%.*s' is read as in %s, where X is mega",
                 WORD(token), rules->title);
    if (!rules->x_is_mega) {
        job_warn(reading->job, "dialect", token.text,
                 "the X of '%.*s' changes nothing in %s, but is mega in HSPICE and Xyce",
                 WORD(token), rules->title);
        job_hint(reading->job, "write Meg, or choose with --dialect");
    }
    return rules->x_is_mega;
}

/* The working text of the card that holds `at`, up to there; empty if no source holds it. */
static struct word card_before(struct source *sources, const char *at) {
    const struct source *source = source_holding(sources, at);
    const char *start = at;
    for (bool is_continued = source != NULL; is_continued;) {
        while (start > source->text && start[-1] != '\n')
            start--;
        struct word line = word_trim(source_spelling(sources, word_between(start, at)));
        is_continued = start > source->text && (!line.length || strchr("+*", line.text[0]));
        start -= is_continued;
    }
    return word_trim(word_between(start, at));
}

/* The name in "name=2a" or "name = {-2a}"; empty if there is none. */
static struct word assigned_name(struct word before) {
    const char *end = word_end(before);
    while (end > before.text && strchr("{('+- \t", end[-1]))
        end--;
    if (end == before.text || end[-1] != '=')
        return word_of("");
    const char *start = end = word_end(word_trim(word_between(before.text, end - 1)));
    while (start > before.text && is_word_byte(start[-1]))
        start--;
    return word_between(start, end);
}

/* ngspice from 40 takes every A for atto, though nobody who writes 1A or 2Adc means that. */
static bool means_amperes(const struct reading *reading, struct word token, struct word suffix) {
    if (suffix.length > 1)
        return word_in(suffix, "adc aac");
    struct word before = card_before(reading->job->sources, token.text),
                name = assigned_name(before);
    if (word_starts_with(before, "c") || word_starts_with(before, "l"))
        return false;
    return word_starts_with(before, "i") || word_starts_with(before, ".dc") ||
           word_starts_with(before, ".step") ||
           source_spelling(reading->job->sources, suffix).text[0] == 'A' ||
           (word_starts_with(name, "i") && !word_in(name, "is isc ise isr iss"));
}

static bool a_applies(struct number *out, const struct reading *reading, struct word token,
                      struct word suffix) {
    const struct dialect_rules *rules = dialect_rules(reading->dialect);
    bool is_doubtful = reading->dialect == NGSPICE && !means_amperes(reading, token, suffix);
    bool applies = rules->a_is_atto || (is_doubtful && reading->a_is_atto);
    out->read_alike = dialects_where(false, applies) & ~(unsigned)IN_NGSPICE;
    if (is_doubtful && applies)
        out->read_alike |= IN_NGSPICE;
    if (rules->a_is_atto)
        job_warn(reading->job, "dialect", token.text,
                 "'%.*s' is read as in %s, where A is atto, not amperes", WORD(token),
                 rules->title);
    if (is_doubtful && !applies) {
        job_warn(reading->job, "version", token.text,
                 "the 'a' of '%.*s' changes nothing in ngspice 39, but is atto from version 40",
                 WORD(token));
        job_hint(reading->job, "write e-18 for atto, or no unit for amperes");
    }
    return applies;
}

static void check_unit(const struct reading *reading, struct word token, struct word unit,
                       double value) {
    if (unit.length && !word_in(unit, UNITS) && !word_is(unit, "x"))
        job_warn(reading->job, "unknown-unit", unit.text,
                 "'%.*s' is read as %.15g: '%.*s' is no scale or unit, and is ignored", WORD(token),
                 value, WORD(unit));
}

/* Fortran's 1d3. */
static const char *scan_d_exponent(struct decimal *decimal, const char *text, const char *end) {
    struct decimal exponent;
    if (text == end || *text != 'd')
        return text;
    const char *after = decimal_scan(&exponent, text + 1, end);
    if (after == text + 1 || exponent.exponent || exponent.digits > 999)
        return text;
    decimal->exponent += (int)decimal_value(exponent);
    return after;
}

const char *number_read(struct number *out, const struct reading *reading, struct word text) {
    struct decimal decimal;
    const char *end = word_end(text), *digits_end = decimal_scan(&decimal, text.text, end);
    const char *next = scan_d_exponent(&decimal, digits_end, end), *stop = next;
    out->read_alike = next == digits_end ? IN_ALL : 0;
    while (stop < end && (is_word_byte(*stop) || *stop == '.'))
        stop++;
    struct word token = word_between(text.text, stop);
    bool is_whole = all_are(word_between(text.text + !is_digit(*text.text), next), is_digit) &&
                    *text.text != '.';

    struct word suffix = word_between(next, stop);
    const struct scale *scale = scale_at(next, stop);
    if (word_starts_with(suffix, "amp"))
        scale = NULL, out->read_alike &= ~(unsigned)IN_NGSPICE; /* atto, from version 40 */
    if (scale && (scale->kind == X_FOR_MEGA   ? !x_applies(out, reading, token)
                  : scale->kind == A_FOR_ATTO ? !a_applies(out, reading, token, suffix)
                                              : false))
        scale = NULL;
    bool is_4k7 = false;
    if (scale) {
        next += strlen(scale->text);
        is_4k7 = is_whole && next < stop && is_digit(*next);
        if (is_4k7)
            next = decimal_scan_fraction(&decimal, next, stop);
        decimal.exponent += scale->exponent;
        if (scale->kind == MIL)
            out->read_alike &= ~(unsigned)IN_NGSPICE_PARAM;
        if (scale->kind == MICRO_SIGN || is_4k7)
            out->read_alike &= IN_LTSPICE;
    }
    out->value = decimal_value(decimal) * (scale && scale->kind == MIL ? 254 : 1);

    struct word unit = word_between(next, stop);
    if (!all_are(unit, is_letter)) {
        if (!word_in(unit, UNITS)) {
            job_error(reading->job, "number", unit.text,
                      "'%.*s' is not a number: '%.*s' is left over", WORD(token), WORD(unit));
            return NULL;
        }
        out->read_alike = 0;
    }
    if (!isfinite(out->value) || (out->value == 0 && decimal.digits)) {
        job_error(reading->job, "number", token.text, "'%.*s' is out of range", WORD(token));
        return NULL;
    }
    if (is_4k7 && !dialect_rules(reading->dialect)->reads_4k7)
        job_warn(reading->job, "digits-after-scale", token.text,
                 "'%.*s' is read as %.15g; plain ngspice drops the last digits and reads %.15g",
                 WORD(token), out->value, strtod(token.text, NULL) * pow(10, scale->exponent));
    check_unit(reading, token, unit, out->value);
    return stop;
}
