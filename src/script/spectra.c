/* Plots that a script derives from a transient. */
#include "script/interpreter.h"

#include "base/assume.h"

#include <math.h>

static double *real_parts(struct script *script, struct vector vector, int length) {
    double *parts = NEW_ARRAY(script->scratch, double, length);
    for (int i = 0; i < length; i++)
        parts[i] = creal(vector_at(vector, i));
    return parts;
}

/* The name under which the new plot has it: out for v(out). */
static struct word stored_name(struct script *script, struct word name) {
    bool is_probe = name.length > 3 && name.text[1] == '(' && word_ends_with(name, ")");
    struct word inside = {name.text + 2, name.length - 3};
    return is_probe && name.text[0] == 'v' ? inside
           : is_probe && name.text[0] == 'i'
               ? word_of(format_string(script->scratch, "%.*s#branch", WORD(inside)))
               : name;
}

/* A new plot's vectors, each from one of the old plot's. */
struct derivation {
    const char *type, *scale_name;
    struct vector times, scale;
    void (*derive)(struct vector *out, struct script *script, const struct derivation *derivation,
                   struct vector from);
};

static bool derive_plot(struct script *script, const struct derivation *derivation,
                        struct word list) {
    struct plot *old = script->plot;
    word_vector names = {0};
    string_vector all = word_trim(list).length ? (string_vector){0} : vector_names(script, old);
    EACH(name, all)
        PUSH(script->scratch, names, word_of(*name));
    for (struct word name; (name = take_argument(&list, "")).length;)
        PUSH(script->scratch, names, name);
    struct plot *plot = add_plot(script, derivation->type);
    plot->scale = keep_term(script, constant_term(script, derivation->scale));
    script->plot = old;
    EACH(name, names) {
        struct word stored = stored_name(script, *name);
        struct vector_term *term = own_vector(script, old, stored);
        struct vector from, derived;
        term = term ? term : whole_expression(script, *name);
        if (term && term_value(&from, script, term) && from.length == derivation->times.length &&
            make_vector(&derived, script, script->scratch, derivation->scale.length) &&
            spend_work(script, derived.length / 32.0)) {
            derivation->derive(&derived, script, derivation, from);
            set_vector(script, plot, stored, constant_term(script, derived));
        }
        if (script->trouble == UNKNOWN)
            plot->mystery = "it needs a vector that we could not derive";
        if (script->trouble == FATAL)
            return false;
        script->trouble = NO_TROUBLE; /* ngspice leaves that vector out */
    }
    script->plot = plot;
    return plot->scale && set_vector(script, plot, word_of(derivation->scale_name), plot->scale);
}

static bool times_of_plot(struct vector *out, struct script *script) {
    if (script->plot->mystery)
        return lose_track(script, "%s", script->plot->mystery);
    if (!script->plot->scale || !word_in(word_of(script->plot->type), "tran unknown"))
        return refuse(script, "the current plot is not a transient's");
    return term_value(out, script, script->plot->scale) &&
           (out->length > 1 || refuse(script, "the plot has only one point"));
}

/* Most scripts only draw or write what they derive, and then no analysis need be solved for it. */
static bool is_read_later(const struct script *script) {
    const struct statement *first = script->statement;
    while (first->block != NOT_FOUND)
        first = &script->program.items[first->block];
    for (const struct statement *next = first; next <= &LAST(script->program); next++)
        if (word_in(next->keyword, "let meas if while dowhile alter altermod") ||
            word_contains(next->arguments, "$&") ||
            (script->findings->transcript && word_in(next->keyword, "print")))
            return true;
    return false;
}

static bool add_unread_plot(struct script *script, const char *type) {
    add_plot(script, type)->mystery = "it needs a plot that we did not derive";
    return !script->trouble;
}

static void resample(struct vector *out, struct script *script, const struct derivation *derivation,
                     struct vector from) {
    const double *times = real_parts(script, derivation->times, from.length),
                 *values = real_parts(script, from, from.length);
    for (int i = 0; i < out->length; i++) {
        double time =
            fmin(fmax(creal(derivation->scale.values[i]), times[0]), times[from.length - 1]);
        out->values[i] = interpolate(times, values, from.length, time);
    }
}

bool command_linearize(struct script *script, struct word arguments) {
    struct derivation derivation = {"tran", "time", .derive = resample};
    if (!is_read_later(script) || script->plot->mystery)
        return add_unread_plot(script, "tran");
    if (!times_of_plot(&derivation.times, script))
        return false;
    ASSUME(derivation.times.values);
    const struct analysis *analysis =
        script->plot->run ? run_analysis(script, script->plot->run) : NULL;
    double start = creal(derivation.times.values[0]),
           stop = creal(vector_at(derivation.times, INT_MAX)),
           step = analysis ? analysis->step : (stop - start) / (derivation.times.length - 1);
    const char *const overrides[] = {"lin-tstart", "lin-tstop", "lin-tstep"};
    double *places[] = {&start, &stop, &step};
    for (int i = 0; i < COUNT_OF(overrides); i++) {
        struct vector_term *term = own_vector(script, script->plot, word_of(overrides[i]));
        struct vector value;
        if (term && term_value(&value, script, term))
            *places[i] = creal(value.values[0]);
    }
    if (!(step > 0 && stop > start))
        return refuse(script, "the times do not rise");
    if (!make_vector(&derivation.scale, script, script->scratch,
                     floor((stop - start) / step + 1.5)))
        return false;
    for (int i = 0; i < derivation.scale.length; i++)
        derivation.scale.values[i] = start + step * i;
    return derive_plot(script, &derivation, arguments);
}

/* In place, by Cooley and Tukey; the count is a power of two. */
static void transform(double complex *values, int count) {
    for (int i = 1, reversed = 0; i < count; i++) {
        int bit = count / 2;
        for (; reversed & bit; bit /= 2)
            reversed ^= bit;
        reversed |= bit;
        double complex kept = values[i];
        if (i < reversed)
            values[i] = values[reversed], values[reversed] = kept;
    }
    for (int half = 1; half < count; half *= 2)
        for (int k = 0; k < half; k++) {
            double complex turn = cexp(-I * M_PI * k / half);
            for (int i = k; i < count; i += 2 * half) {
                double complex odd = turn * values[i + half];
                values[i + half] = values[i] - odd;
                values[i] += odd;
            }
        }
}

/* Sums of cosines, by their coefficients; NULL for a window of another kind. */
static const double *window_of(const struct script *script) {
    static const struct {
        const char *name;
        double terms[3];
    } windows[] = {{"hann", {0.5, 0.5, 0}},      {"cosine", {0.5, 0.5, 0}},
                   {"none", {1, 0, 0}},          {"rectangular", {1, 0, 0}},
                   {"hamming", {0.54, 0.46, 0}}, {"blackman", {0.42, 0.5, 0.08}}};
    for (int i = 0; i < COUNT_OF(windows); i++)
        if (!variable_named(script, "specwindow") ||
            variable_is(script, "specwindow", windows[i].name))
            return windows[i].terms;
    return NULL;
}

/* Scaled so that a sine on a line of the spectrum gives its amplitude. */
static void take_spectrum(struct vector *out, struct script *script,
                          const struct derivation *derivation, struct vector from) {
    const double *window = window_of(script);
    int count = 2 * (derivation->scale.length - 1);
    double complex *padded = NEW_ARRAY(script->scratch, double complex, count);
    double total = 0;
    for (int i = 0; i < from.length; i++) {
        double angle = 2 * M_PI * i / (from.length - 1),
               weight = window[0] - window[1] * cos(angle) + window[2] * cos(2 * angle);
        padded[i] = weight * creal(from.values[i]);
        total += weight;
    }
    transform(padded, count);
    out->is_complex = true;
    for (int i = 0; i < out->length; i++)
        out->values[i] = padded[i] * (i ? 2 : 1) / total;
}

bool command_fft(struct script *script, struct word arguments) {
    struct derivation derivation = {"sp", "frequency", .derive = take_spectrum};
    if (!is_read_later(script) || script->plot->mystery || !window_of(script))
        return add_unread_plot(script, "sp");
    if (!times_of_plot(&derivation.times, script))
        return false;
    ASSUME(derivation.times.values);
    int length = derivation.times.length;
    double count = exp2(ceil(log2(length))),
           step = creal(derivation.times.values[length - 1] - derivation.times.values[0]) /
                  (length - 1);
    if (!make_vector(&derivation.scale, script, script->scratch, count / 2 + 1))
        return false;
    for (int i = 0; i < derivation.scale.length; i++)
        derivation.scale.values[i] = i / (count * step);
    return derive_plot(script, &derivation, arguments);
}

bool command_derive_plot(struct script *script, struct word arguments) {
    (void)arguments;
    leave_uncompared(script, "%.*s", WORD(script->statement->keyword));
    return add_unread_plot(script, word_is(script->statement->keyword, "cutout") ? "tran" : "sp");
}

/* As text for a .four card; NULL unless it is a signal of the run, or the difference of two. */
static const char *fourier_output(struct script *script, struct script_run *run, struct word text) {
    struct vector_term *term = whole_expression(script, text);
    if (term && term->kind == TERM_SIGNAL && term->run == run)
        return term->name;
    bool is_plain = term && term->kind == TERM_FUNCTION && term->count == 2 &&
                    term->function == function_named(word_of("-"), 2);
    for (int i = 0; is_plain && i < term->count; i++)
        is_plain = term->operands[i]->kind == TERM_SIGNAL && term->operands[i]->run == run;
    return is_plain ? format_string(script->scratch, "{%s-%s}", term->operands[0]->name,
                                    term->operands[1]->name)
                    : NULL;
}

static void give_fourier_card(struct script *script, const struct script_run *run,
                              struct word text) {
    EACH(known, run->variant->fourier_commands)
        if (known->analysis == run->card && word_equal(card_text(known->card), text))
            return;
    struct card *card = NEW(script->arena, struct card);
    *card = (struct card){.text = word_copy(script->arena, text),
                          .length = text.length,
                          .id = script->statement->card->id,
                          .kind = CARD_FOURIER,
                          .in_script = true};
    script->kept_values += text.length;
    spend_work(script, run->variant->fourier_commands.count / 16.0);
    PUSH(script->arena, run->variant->fourier_commands, (struct fourier_command){card, run->card});
}

/* It becomes a .four card of the current plot's run. */
bool command_fourier(struct script *script, struct word arguments) {
    enum { STANDARD_COUNT = 10 }; /* with the mean */
    struct plot *plot = script->plot;
    struct text card = text_in(script->scratch);
    double fundamental;
    plot->has_harmonics = true;
    if (!same_string(plot->type, "tran"))
        return refuse(script, "the current plot is not a transient's");
    if (!plot->run) {
        leave_uncompared(script, "fourier");
        return true;
    }
    if (!expression_number(&fundamental, script, take_argument(&arguments, "")))
        return false;
    text_printf(&card, "four %.17g %.17g %.17g", fundamental,
                floor(variable_number(script, "nfreqs", STANDARD_COUNT)) - 1,
                variable_number(script, "nperiods", 1));
    size_t start = card.size;
    for (struct word text; (text = take_argument(&arguments, "")).length && !script->trouble;) {
        const char *output = fourier_output(script, plot->run, text);
        if (output)
            text_printf(&card, " %s", output);
        else
            leave_uncompared(script, "fourier %.*s", WORD(text));
    }
    if (card.size > start)
        give_fourier_card(script, plot->run, text_word(&card));
    return !script->trouble;
}
