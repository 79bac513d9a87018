/* Terms: how they are made, kept beyond their command, and given values. */
#include "script/interpreter.h"

/* A term that is larger becomes its values, so that a loop cannot build one without end. */
enum { LARGEST_TERM = 200 };

struct vector_term *constant_term(struct script *script, struct vector value) {
    struct vector_term *term = NEW(script->scratch, struct vector_term);
    *term = (struct vector_term){.kind = TERM_CONSTANT, .value = value, .size = 1};
    return term;
}

struct vector_term *number_term(struct script *script, double complex value) {
    struct vector vector = vector_create(script->scratch, 1);
    vector.values[0] = value;
    vector.is_complex = cimag(value) != 0;
    return constant_term(script, vector);
}

struct vector_term *function_term(struct script *script, const char *name,
                                  struct vector_term *const *operands, int count) {
    struct vector_term *term = NEW(script->scratch, struct vector_term);
    *term = (struct vector_term){.kind = TERM_FUNCTION,
                                 .function = function_named(word_of(name), count),
                                 .count = count,
                                 .size = 1,
                                 .in_degrees = variable_is(script, "units", "d")};
    bool is_constant = true;
    for (int i = 0; i < count; i++) {
        if (!(term->operands[i] = operands[i]))
            return NULL;
        term->size += operands[i]->size;
        is_constant &= operands[i]->kind == TERM_CONSTANT;
    }
    struct vector value;
    if (!is_constant && term->size <= LARGEST_TERM)
        return term;
    return term_value(&value, script, term) ? constant_term(script, value) : NULL;
}

struct vector_term *keep_term(struct script *script, struct vector_term *term) {
    enum { VALUES_A_TERM = 8 };
    if (!term || term->is_kept)
        return term;
    struct vector_term *kept = memcpy(NEW(script->arena, struct vector_term), term, sizeof *term);
    kept->is_kept = true;
    script->kept_values += VALUES_A_TERM;
    if (term->value.values) {
        if (!make_vector(&kept->value, script, script->arena, term->value.length))
            return NULL;
        memcpy(kept->value.values, term->value.values,
               (size_t)term->value.length * sizeof(double complex));
        kept->value.is_complex = term->value.is_complex;
    }
    for (int i = 0; i < term->count; i++)
        if (!(kept->operands[i] = keep_term(script, term->operands[i])))
            return NULL;
    return kept;
}

static bool function_value(struct vector *out, struct script *script, struct vector_term *term) {
    struct application application = {.function = term->function, .in_degrees = term->in_degrees};
    for (int i = 0; i < term->count; i++)
        if (!term_value(&application.operands[i], script, term->operands[i]))
            return false;
    double length = application_length(&application);
    if (!make_vector(out, script, term->is_kept ? script->arena : script->scratch, length))
        return false;
    const char *problem = apply_function(out, &application);
    return !problem || refuse(script, "%s", problem);
}

bool term_value(struct vector *out, struct script *script, struct vector_term *term) {
    *out = term->value;
    if (out->values)
        return true;
    if (term->kind == TERM_UNKNOWN)
        return lose_track(script, "%s", term->name);
    if (!(term->kind == TERM_FUNCTION      ? function_value(out, script, term)
          : term->kind == TERM_MEASUREMENT ? measurement_value(out, script, term->measurement)
                                           : read_result(out, script, term)))
        return false;
    term->value = *out;
    return true;
}
