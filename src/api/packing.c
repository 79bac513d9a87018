/* Every item is padded to the size of a double, so that waveforms can be used where they lie. */
#include "api/packing.h"

#include "base/assume.h"

static size_t padding_after(size_t size) {
    return (sizeof(double) - size % sizeof(double)) % sizeof(double);
}

static void put_bytes(struct text *out, const void *bytes, size_t size) {
    text_append(out, bytes, size);
    text_append(out, &(double){0}, padding_after(size));
}

static const void *take_bytes(const char **next, size_t size) {
    const char *bytes = *next;
    *next += size + padding_after(size);
    return bytes;
}

static void put_number(struct text *out, double number) { put_bytes(out, &number, sizeof number); }
static double take_number(const char **next) {
    return *(const double *)take_bytes(next, sizeof(double));
}
static int take_integer(const char **next) { return (int)take_number(next); }

static void put_string(struct text *out, const char *string) {
    size_t size = string ? strlen(string) + 1 : 0;
    put_number(out, (double)size);
    put_bytes(out, string, size);
}

static const char *take_string(const char **next) {
    size_t size = (size_t)take_number(next);
    return size ? take_bytes(next, size) : NULL;
}

static size_t size_of_values(const struct whole_waveform *waveform) {
    return (size_t)waveform->points * (size_t)waveform->width * sizeof(double);
}

static void put_waveforms(struct text *out, waveform_vector waveforms) {
    put_number(out, waveforms.count);
    EACH(waveform, waveforms) {
        put_string(out, waveform->name);
        put_number(out, waveform->points);
        put_number(out, waveform->width);
        put_bytes(out, waveform->values, size_of_values(waveform));
    }
}

static struct kept_side take_waveforms(struct arena *arena, const char **next) {
    struct kept_side side = {0};
    for (int left = take_integer(next); left > 0; left--) {
        struct whole_waveform waveform = {.name = take_string(next)};
        waveform.points = take_integer(next);
        waveform.width = take_integer(next);
        waveform.values = take_bytes(next, size_of_values(&waveform));
        ASSUME(waveform.name);
        if (names_intern(arena, &side.names, word_of(waveform.name)) == side.waveforms.count)
            PUSH(arena, side.waveforms, waveform);
    }
    return side;
}

static void put_analysis(struct text *out, const struct analysis_outcome *analysis) {
    put_string(out, analysis->type);
    put_string(out, analysis->step);
    put_string(out, analysis->bench);
    put_string(out, analysis->ruling.blames);
    put_string(out, analysis->ruling.text);
    put_number(out, analysis->verdict);
    put_number(out, analysis->is_skipped);
    put_number(out, (analysis->axes[0] != NULL) + (analysis->axes[1] != NULL));
    put_number(out, analysis->measurements.count);
    EACH(measurement, analysis->measurements) {
        put_string(out, measurement->name);
        put_number(out, measurement->sna);
        put_number(out, measurement->reference);
    }
    put_number(out, analysis->whole.stepped.count);
    EACH(stepped, analysis->whole.stepped) {
        put_string(out, stepped->name);
        put_number(out, stepped->value);
    }
    put_waveforms(out, analysis->whole.ours);
    put_waveforms(out, analysis->whole.theirs);
}

static struct sna_analysis take_analysis(struct arena *arena, const char **next) {
    struct sna_analysis analysis = {.type = take_string(next)};
    analysis.step = take_string(next);
    analysis.bench = take_string(next);
    analysis.blames = take_string(next);
    analysis.ruling = take_string(next);
    analysis.verdict = (sna_verdict)take_integer(next);
    analysis.is_skipped = take_integer(next);
    analysis.axis_count = take_integer(next);
    for (int left = take_integer(next); left > 0; left--) {
        struct recorded_measurement measurement = {.name = take_string(next)};
        measurement.values[0] = take_number(next);
        measurement.values[1] = take_number(next);
        PUSH(arena, analysis.measurements, measurement);
    }
    for (int left = take_integer(next); left > 0; left--) {
        const char *name = take_string(next);
        PUSH(arena, analysis.stepped, (struct named_number){name, take_number(next)});
    }
    analysis.sides[SNA_OURS] = take_waveforms(arena, next);
    analysis.sides[SNA_REFERENCE] = take_waveforms(arena, next);
    return analysis;
}

void pack_analyses(struct text *out, const struct deck_outcome *outcome) {
    put_number(out, outcome->analyses.count);
    EACH(analysis, outcome->analyses)
        put_analysis(out, analysis);
}

struct kept_results *unpack_analyses(struct arena *arena, const char *bytes) {
    struct kept_results *results = NEW(arena, struct kept_results);
    for (int left = take_integer(&bytes); left > 0; left--)
        PUSH(arena, results->analyses, take_analysis(arena, &bytes));
    return results;
}
