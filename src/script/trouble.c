/* How a command fails, and the limits that hold a script. */
#include "script/interpreter.h"

static void note_trouble(struct script *script, enum trouble trouble, const char *format,
                         va_list arguments) {
    struct text why = text_in(script->scratch);
    if (trouble <= script->trouble)
        return;
    text_vprintf(&why, format, arguments);
    script->trouble = trouble;
    script->why = text_string(&why);
}

bool refuse(struct script *script, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    note_trouble(script, REFUSED, format, arguments);
    va_end(arguments);
    return false;
}

bool lose_track(struct script *script, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    note_trouble(script, UNKNOWN, format, arguments);
    va_end(arguments);
    return false;
}

bool fail_with(struct script *script, const struct job *trial) {
    /* Text that variables have gone into is in no file. */
    EACH(diagnostic, trial->diagnostics)
        if (!diagnostic->place.line && diagnostic->severity == SEVERITY_ERROR &&
            script->was_substituted)
            diagnostic->place = source_place(script->job->sources, script_at(script));
    job_adopt(script->job, trial);
    script->trouble = FATAL;
    return false;
}

bool within_limit(struct script *script, enum limit limit, double amount) {
    if (script->trouble != FATAL && !job_within(script->job, limit, amount, script_at(script)))
        script->trouble = FATAL;
    return script->trouble != FATAL;
}

bool spend_work(struct script *script, double work) {
    if (script->trouble != FATAL && job_timed_out(script->job))
        script->trouble = FATAL;
    return within_limit(script, LIMIT_COMMANDS, script->work += work);
}

bool make_vector(struct vector *out, struct script *script, struct arena *arena, double length) {
    enum { VALUES_A_POINT = 8, POINTS_A_COMMAND = 256 }; /* a point is complex, and has copies */
    script->kept_values += arena == script->arena ? length : 0;
    if (!within_limit(script, LIMIT_POINTS, length) ||
        !within_limit(script, LIMIT_VALUES, VALUES_A_POINT * (script->kept_values + length)) ||
        !spend_work(script, length / POINTS_A_COMMAND))
        return false;
    *out = vector_create(arena, (int)length);
    return true;
}

void leave_uncompared(struct script *script, const char *format, ...) {
    struct text what = text_in(script->scratch);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&what, format, arguments);
    va_end(arguments);
    names_intern(script->job->arena, &script->findings->uncompared, text_word(&what));
}
