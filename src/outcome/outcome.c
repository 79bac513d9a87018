#include "outcome/outcome.h"

void note_uncompared(struct deck_outcome *outcome, const char *format, ...) {
    struct text what = text_in(outcome->job->arena);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&what, format, arguments);
    va_end(arguments);
    names_intern(outcome->job->arena, &outcome->uncompared, text_word(&what));
}

const char *deck_caveat(struct arena *arena, const struct deck_outcome *outcome) {
    struct text text = text_in(arena);
    bool is_explained = false;
    EACH(analysis, outcome->analyses) {
        const struct as_written_outcome *written = &analysis->as_written;
        is_explained |= analysis->is_explained;
        if (written->subject && !text.size)
            text_printf(&text, "as-written: ngspice gives %s = %.4g, not %.4g", written->subject,
                        written->ngspice, written->sna);
    }
    if (is_explained)
        text_printf(&text, "%sallowing for ngspice's small-signal slopes", text.size ? "; " : "");
    EACH(analysis, outcome->analyses)
        if (analysis->allowance && !strstr(text_string(&text), analysis->allowance))
            text_printf(&text, "%sallowing for %s", text.size ? "; " : "", analysis->allowance);
    if (outcome->part.kind && same_string(outcome->part.kind, "general") &&
        !outcome->part.declared && outcome->analyses.count)
        text_printf(&text, "%snot recognised, so on a general bench", text.size ? "; " : "");
    if (outcome->uncompared.list.count && !outcome->is_solve_only)
        text_printf(&text, "%snot compared: %s", text.size ? "; " : "",
                    list_some(arena, &outcome->uncompared.list));
    return text.bytes;
}

const char *list_some(struct arena *arena, const string_vector *names) {
    enum { MOST_NAMED = 8 };
    struct text text = text_in(arena);
    for (int i = 0; i < names->count && i < MOST_NAMED; i++)
        text_printf(&text, "%s%s", i ? ", " : "", names->items[i]);
    if (names->count > MOST_NAMED)
        text_printf(&text, " and %d more", names->count - MOST_NAMED);
    return text_string(&text);
}

const char *analysis_heading(struct arena *arena, const char *type, const char *step) {
    return format_string(arena, ".%s%s%s", type, step ? " with " : "", step ? step : "");
}

const char *signal_outcome_label(struct arena *arena, const struct signal_outcome *signal) {
    return signal->is_expression || signal->kind > SIGNAL_CURRENT
               ? signal->name
               : format_string(arena, "%c(%s)", signal->kind == SIGNAL_VOLTAGE ? 'v' : 'i',
                               signal->name);
}

void set_subject(struct job *job, int first, struct place subject) {
    for (int i = first; i < job->diagnostics.count; i++) {
        struct diagnostic *diagnostic = &job->diagnostics.items[i];
        if (!diagnostic->place.line || same_string(diagnostic->place.path, "<bench>"))
            diagnostic->subject = subject;
    }
}
