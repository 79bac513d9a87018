/* Reading a deck's analyses and their waveforms. */
#include "api/handles.h"

static const sna_waveform *public_waveform(const struct whole_waveform *waveform) {
    return (const sna_waveform *)(const void *)waveform;
}
static const struct whole_waveform *waveform_in(const sna_waveform *waveform) {
    return (const struct whole_waveform *)(const void *)waveform;
}

const sna_analysis *sna_deck_analysis(const sna_deck *deck, size_t index) {
    const struct kept_results *kept = record_of(deck)->kept;
    return kept && index < (size_t)kept->analyses.count ? &kept->analyses.items[index] : NULL;
}

const char *sna_analysis_type(const sna_analysis *analysis) { return analysis->type; }

const char *sna_analysis_step(const sna_analysis *analysis) { return analysis->step; }

const char *sna_analysis_bench(const sna_analysis *analysis) { return analysis->bench; }

int sna_analysis_is_skipped(const sna_analysis *analysis) { return analysis->is_skipped; }

sna_verdict sna_analysis_verdict(const sna_analysis *analysis) { return analysis->verdict; }

const char *sna_analysis_ruling(const char **blames, const sna_analysis *analysis) {
    if (blames)
        *blames = analysis->blames;
    return analysis->blames ? analysis->ruling : NULL;
}

const char *sna_analysis_measurement(double values[2], const sna_analysis *analysis, size_t index) {
    if (index >= (size_t)analysis->measurements.count)
        return NULL;
    const struct recorded_measurement *measurement = &analysis->measurements.items[index];
    if (values)
        memcpy(values, measurement->values, sizeof measurement->values);
    return measurement->name;
}

const char *sna_analysis_stepped(double *value, const sna_analysis *analysis, size_t index) {
    if (index >= (size_t)analysis->stepped.count)
        return NULL;
    if (value)
        *value = analysis->stepped.items[index].value;
    return analysis->stepped.items[index].name;
}

size_t sna_analysis_axis_count(const sna_analysis *analysis) {
    return (size_t)analysis->axis_count;
}

size_t sna_analysis_waveform_count(const sna_analysis *analysis, sna_side side) {
    return (unsigned)side <= SNA_REFERENCE ? (size_t)analysis->sides[side].waveforms.count : 0;
}

const sna_waveform *sna_analysis_waveform(const sna_analysis *analysis, sna_side side,
                                          size_t index) {
    return index < sna_analysis_waveform_count(analysis, side)
               ? public_waveform(&analysis->sides[side].waveforms.items[index])
               : NULL;
}

/* In any letter case, and with a node's name alone for its voltage. */
static int find_loosely(const struct names *names, const char *name) {
    enum { LONGEST = 1024, OPENING = sizeof "v(" - 1 };
    char voltage[OPENING + LONGEST + 1] = "v(", *plain = voltage + OPENING;
    int length = 0;
    for (; *name && length < LONGEST; name++)
        if (!is_blank(*name))
            plain[length++] = lower_case(*name);
    if (*name)
        return NOT_FOUND;
    plain[length] = ')';
    int number = names_find(names, (struct word){plain, length});
    return number != NOT_FOUND ? number
                               : names_find(names, (struct word){voltage, OPENING + length + 1});
}

const sna_waveform *sna_analysis_find_waveform(const sna_analysis *analysis, sna_side side,
                                               const char *name) {
    if (!name || !sna_analysis_waveform_count(analysis, side))
        return NULL;
    const struct names *names = &analysis->sides[side].names;
    int number = names_find(names, word_of(name));
    if (number == NOT_FOUND)
        number = find_loosely(names, name);
    return number == NOT_FOUND ? NULL : sna_analysis_waveform(analysis, side, (size_t)number);
}

const char *sna_waveform_name(const sna_waveform *waveform) { return waveform_in(waveform)->name; }

size_t sna_waveform_length(const sna_waveform *waveform) {
    return (size_t)waveform_in(waveform)->points;
}

int sna_waveform_is_complex(const sna_waveform *waveform) {
    return waveform_in(waveform)->width == 2;
}

const double *sna_waveform_values(const sna_waveform *waveform) {
    return waveform_in(waveform)->values;
}
