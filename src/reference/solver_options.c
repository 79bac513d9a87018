/* The options of ngspice's solver: the deck's own, and ours. */
#include "reference/cards.h"

#define PATIENT "itl1=500 itl2=200"

/* Each list goes from the tightest that ngspice usually manages towards its defaults. */
static const char *const at_rest[REFERENCE_VARIATIONS] = {
    "reltol=1e-08 vntol=1e-10 abstol=1e-15 " PATIENT,
    "reltol=1e-06 vntol=1e-08 abstol=1e-13 " PATIENT,
    "reltol=1e-05 vntol=1e-07 abstol=1e-12 " PATIENT,
    "reltol=0.001 vntol=1e-06 abstol=1e-12 " PATIENT};

static const char *const in_even_steps[REFERENCE_VARIATIONS] = {
    "reltol=1e-06 vntol=1e-08 abstol=1e-13 " PATIENT " itl4=50 trtol=2 chgtol=1e-18 method=gear",
    "reltol=1e-05 vntol=1e-07 abstol=1e-12 " PATIENT " itl4=50 trtol=2 chgtol=1e-18 method=trap",
    "reltol=0.0001 vntol=1e-06 abstol=1e-11 " PATIENT " itl4=50 chgtol=1e-18 method=gear",
    "reltol=0.001 vntol=1e-06 abstol=1e-10 " PATIENT " itl4=50 chgtol=1e-18 method=trap"};

/* The guide makes the steps short, so these only hold Newton's method. The last is the deck's own.
 */
static const char *const in_guided_steps[REFERENCE_VARIATIONS] = {
    "reltol=1e-05 vntol=1e-07 abstol=1e-11 " PATIENT " itl4=50 trtol=20",
    "reltol=0.0001 vntol=1e-06 abstol=1e-09 " PATIENT " itl4=50",
    "reltol=0.001 vntol=1e-05 abstol=1e-06 " PATIENT " itl4=50", NULL};

/* For a part's bench. ngspice's own threshold for a pivot, 0.001, costs a macromodel most of its
 * digits. And its own source stepping leaves a gmin from each node to ground; SPICE3's does not. */
static const struct pivoting {
    const char *option, *search;
} pivotings[PIVOTINGS] = {
    {" pivrel=0.1", "optran 1 1 1 0 0 0"},   {" pivrel=1", "optran 1 1 20 0 0 0"},
    {" pivrel=0.5", "optran 1 10 20 0 0 0"}, {" pivrel=0.01", "optran 1 1 100 0 0 0"},
    {" pivrel=0.03", "optran 1 10 1 0 0 0"}, {" pivrel=0.8", "optran 1 0 1 0 0 0"}};

static const struct pivoting *pivoting_of(const struct run *run,
                                          struct reference_settings settings) {
    return run->network->circuit->deck->library
               ? &pivotings[(settings.pivoting + settings.variation) % PIVOTINGS]
               : NULL;
}

/* Its last resort, a transient, takes seconds and seldom gives a solution, so that comes last. */
const char *search_command(const struct run *run, struct reference_settings settings) {
    const struct pivoting *pivoting = pivoting_of(run, settings);
    return pivoting && settings.variation + 1 < REFERENCE_VARIATIONS ? pivoting->search : NULL;
}

/* KLU is many times faster on a large circuit, and less sure on some small ones. */
static const char *solver_choice(const struct run *run, const struct ngspice_version *version,
                                 int variation) {
    enum { LARGE = 2000 };
    bool skips_rest = run->analysis->kind == ANALYSIS_AC && !run->at_rest;
    if (!version->has_klu || run->network->node_count < LARGE || variation > 1)
        return skips_rest ? " noopac" : "";
    return skips_rest && !version->klu_fails_without_operating_point ? " klu noopac" : " klu";
}

/* Where ngspice fails with the trapezoidal rule, its ringing is the likeliest cause. */
static const char *method_option(struct reference_settings settings) {
    return settings.method == BY_EULER                        ? " method=gear maxord=1"
           : settings.method == BY_GEAR || settings.variation ? " method=gear"
                                                              : " method=trap";
}

const char *options_card(struct arena *arena, const struct run *run,
                         const struct ngspice_version *version, const own_option_vector *own,
                         struct reference_settings settings) {
    const char *const *choices = run->analysis->kind != ANALYSIS_TRAN ? at_rest
                                 : settings.guide.count               ? in_guided_steps
                                                                      : in_even_steps;
    const char *chosen = settings.is_authors ? NULL : choices[settings.variation];
    struct text words = text_in(arena);
    if (chosen)
        text_printf(&words, " %s%s", chosen, settings.guide.count ? method_option(settings) : "");
    for (int i = 0; !chosen && i < own->count; i++)
        text_printf(&words, " %s", own->items[i].text);
    if (pivoting_of(run, settings))
        text_add(&words, pivoting_of(run, settings)->option);
    text_add(&words, solver_choice(run, version, settings.variation));
    return words.size ? format_string(arena, ".options%s", words.bytes) : "";
}

static bool is_plain_value(struct word value) {
    for (int i = 0; i < value.length; i++)
        if (!is_letter(value.text[i]) && !is_digit(value.text[i]) && !strchr(".+-", value.text[i]))
            return false;
    return true;
}

static bool script_sets(const struct circuit *circuit, struct word option) {
    EACH(change, circuit->variant->changes)
        if (change->kind == CHANGE_SOLVER_OPTION && word_is(option, change->name))
            return true;
    return false;
}

own_option_vector own_solver_options(struct arena *arena, struct job *job,
                                     const struct circuit *circuit) {
    own_option_vector options = {0};
    struct job quiet = job_trial(job);
    EACH_NOTABLE(card, circuit->deck) {
        const struct directive_syntax *directive =
            card->kind == CARD_OPTIONS ? card_directive(&quiet, circuit->deck, card) : NULL;
        if (!directive || directive->package.length)
            continue;
        EACH(option, directive->assignments)
            if (word_in(option->name, NGSPICE_SOLVER_OPTIONS) &&
                !script_sets(circuit, option->name) && is_plain_value(option->text))
                PUSH(arena, options,
                     (struct own_option){option->text.length
                                             ? format_string(arena, "%.*s=%.*s", WORD(option->name),
                                                             WORD(option->text))
                                             : word_copy(arena, option->name),
                                         option->name.text});
    }
    EACH(change, circuit->variant->changes)
        if (change->kind == CHANGE_SOLVER_OPTION)
            PUSH(arena, options,
                 (struct own_option){format_string(arena, "%s%s%s", change->name,
                                                   *change->text ? "=" : "", change->text),
                                     change->at});
    return options;
}
