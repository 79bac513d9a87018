/* What each command means to us, and what becomes of the script when one cannot be followed. */
#include "script/interpreter.h"

#include "deck/stages.h"

#include <math.h>

/* What depends on a command. */
enum role {
    SHOWS,          /* nothing */
    SETS_VECTOR,    /* the vector that it names */
    SETS_VARIABLES, /* the variables that it names */
    STEERS          /* all that follows */
};

struct meaning {
    const char *names;
    command *carry_out;
    enum role role;
    bool keeps_case;
};

/* They draw, write, start a program or ask about ngspice itself, and change no later run. */
#define PASSED_OVER                                                                                \
    "plot gnuplot xgraph asciiplot hardcopy iplot bltplot pyplot wrdata write wrs2p wrnodev "      \
    "write_sparam eprint eprvcd edisplay esave snsave shell cd getcwd aspice rspice jobs bug "     \
    "mdump mrdump dump diff showmod pre_shell pre_cd"
#define HARMLESS                                                                                   \
    "display listing rusage version help newhelp oldhelp tutorial status trace delete where "      \
    "history sysinfo inventory devhelp settype deftype label cdump rehash undefine unalias "       \
    "optran remzerovec check_ifparm state stream pre_set pre_unset pre_echo acct"
#define NOT_FOLLOWED                                                                               \
    "source circbyline remcirc removecirc setcirc edit stop resume step alias codemodel osdi use " \
    "snload fopen fread fclose shift strstr strslice sndparam"

static bool command_nothing(struct script *script, struct word arguments) {
    (void)script, (void)arguments;
    return true;
}

static bool command_quit(struct script *script, struct word arguments) {
    (void)arguments;
    return script->has_quit = true;
}

static bool command_reshape(struct script *script, struct word arguments) {
    (void)arguments;
    return lose_track(script, "we have no vectors of several dimensions");
}

static bool command_setseed(struct script *script, struct word arguments) {
    struct number seed = {.value = variable_number(script, "rndseed", 1)};
    read_script_number(&seed, script, arguments);
    script->random_state = (uint64_t)fmin(fabs(seed.value), INT_MAX);
    return true;
}

static const struct meaning *meaning_of(struct word keyword) {
    static const struct meaning meanings[] =
        {{"let", command_let, SETS_VECTOR, false},
         {"set option options", command_set, SETS_VARIABLES, false},
         {"echo", command_echo, SHOWS, true},
         {"alter", command_alter, STEERS, false},
         {"altermod", command_altermod, STEERS, false},
         {"alterparam", command_alterparam, STEERS, false},
         {"reset mc_source", command_reset, STEERS, false},
         {"run", command_run, STEERS, false},
         {"meas", command_meas, SETS_VECTOR, false},
         {"print", command_print, SHOWS, false},
         {"show", command_show, SHOWS, false},
         {"compose", command_compose, SETS_VECTOR, false},
         {"reshape transpose cross", command_reshape, SETS_VECTOR, false},
         {"unlet", command_unlet, STEERS, false},
         {"setcs", command_set, SETS_VARIABLES, true},
         {"unset", command_unset, STEERS, false},
         {"strcmp", command_strcmp, STEERS, false},
         {"define", command_define, STEERS, false},
         {"save", command_save, STEERS, false},
         {"setplot", command_setplot, STEERS, false},
         {"setscale", command_setscale, STEERS, false},
         {"destroy", command_destroy, STEERS, false},
         {"load", command_load, STEERS, false},
         {"linearize", command_linearize, STEERS, false},
         {"fft", command_fft, STEERS, false},
         {"fourier", command_fourier, STEERS, false},
         {"psd spec cutout", command_derive_plot, STEERS, false},
         {"setseed", command_setseed, STEERS, false},
         {"quit exit", command_quit, STEERS, false},
         {PASSED_OVER " " HARMLESS, command_nothing, SHOWS, false}},
                                analysis = {"", command_analysis, STEERS, false};
    for (int i = 0; i < COUNT_OF(meanings); i++)
        if (word_in(keyword, meanings[i].names))
            return &meanings[i];
    return directive_kind(keyword) == CARD_ANALYSIS ||
                   word_in(keyword, "noise pz sens disto sp pss hb")
               ? &analysis
               : NULL;
}

/* Where the first of `signs` stands outside quotes; else the end. */
static const char *find_unquoted(struct word line, const char *signs) {
    const char *c = line.text;
    for (bool is_quoted = false; c < word_end(line) && (is_quoted || !strchr(signs, *c)); c++)
        is_quoted ^= *c == '"';
    return c;
}

/* Outside a condition or a definition, < and > name files. */
static bool drop_redirection(struct word *line, struct script *script,
                             const struct meaning *meaning) {
    const char *sign = find_unquoted(*line, "<>");
    if (sign == word_end(*line) || meaning->carry_out == command_define)
        return true;
    if (*sign == '<' && meaning->role != SHOWS)
        return lose_track(script,
                          "ngspice takes '<' here for input from a file; a comparison is 'lt'");
    if (meaning->carry_out == command_let)
        job_warn(script->job, "script", script_at(script),
                 "ngspice takes '>' here for output to a file, so the rest is left out; a "
                 "comparison is 'gt'");
    *line = word_trim(word_between(line->text, sign));
    return true;
}

static void carry_out_as(struct script *script, const struct meaning *meaning, struct word line) {
    struct word lowered = word_of(word_copy_lower(script->scratch, line)), arguments;
    line = meaning->keeps_case ? line : lowered;
    if (drop_redirection(&line, script, meaning) && substitute(&arguments, script, line)) {
        if (script->was_substituted && !meaning->keeps_case)
            arguments = word_of(word_copy_lower(script->scratch, arguments));
        meaning->carry_out(script, word_trim(arguments));
        lowered = arguments;
    }
    if (script->trouble != UNKNOWN || meaning->role == STEERS)
        return;
    struct word rest = lowered;
    if (meaning->carry_out == command_meas)
        word_take(&rest);
    /* What it sets must be known by name, and be no option. */
    for (struct word names = rest, name, before = word_of("");
         meaning->role != SHOWS && (name = take_argument(&names, "=<[")).length; before = name) {
        if (!word_is(before, "=") && (word_contains(name, "$") || is_simulator_option(name)))
            return;
        if (meaning->role == SETS_VECTOR)
            break;
    }
    job_warn(script->job, "script", script_at(script), "'%.*s' is passed over: %s",
             WORD(script->statement->keyword), script->why);
    script->trouble = NO_TROUBLE;
    if (meaning->role == SETS_VECTOR)
        set_unknown_vector(script, rest);
    else if (meaning->role == SETS_VARIABLES)
        set_unknown_variables(script, rest);
}

static bool runs_analysis(const struct statement *statement) {
    const struct meaning *meaning = meaning_of(statement->keyword);
    return meaning ? meaning->carry_out == command_analysis || meaning->carry_out == command_run
                   : word_in(statement->keyword, "source resume step") ||
                         word_contains(statement->keyword, "$");
}

/* The first statement that could still be carried out. */
static const struct statement *first_reachable(const struct script *script) {
    const struct statement *first = script->statement;
    for (const struct statement *around = first; around->block != NOT_FOUND;) {
        around = &script->program.items[around->block];
        first = opens_loop(around) ? around : first;
    }
    EACH(statement, script->program)
        if (word_is(statement->keyword, "goto"))
            return script->program.items;
    return first;
}

static bool has_run_ahead(const struct script *script) {
    for (const struct statement *next = first_reachable(script); next <= &LAST(script->program);
         next++)
        if (runs_analysis(next))
            return true;
    return false;
}

void carry_out(struct script *script) {
    const struct statement *statement = script->statement;
    struct word keyword = statement->keyword, arguments = statement->arguments;
    const struct meaning *meaning = meaning_of(keyword);
    if (meaning && meaning->role == SHOWS &&
        (!script->findings->transcript || meaning->carry_out == command_nothing))
        return;
    if (meaning)
        carry_out_as(script, meaning, arguments);
    else if (word_starts_with(arguments, "=") && !statement->is_behind_star)
        carry_out_as(
            script, meaning_of(word_of("let")),
            word_of(format_string(script->scratch, "%.*s%.*s", WORD(keyword), WORD(arguments))));
    else if (word_is(keyword, "remcirc") && !has_run_ahead(script))
        script->changes.count = 0; /* they go with the circuit */
    else if (word_in(keyword, NOT_FOLLOWED) || word_starts_with(keyword, "pre_") ||
             word_contains(keyword, "$") || word_contains(keyword, "`"))
        lose_track(
            script,
            word_in(keyword, "stop resume step alias shift "
                             "strstr strslice setcirc remcirc removecirc circbyline")
                ? "we do not have that command"
                : "it could reach a file, a library or a program, which a script may not do");
    else if (!statement->is_behind_star)
        refuse(script, keyword.text[0] == '.' ? "a card does not belong inside .control"
                                              : "there is no such command");
}

static void give_up(struct script *script) {
    struct job quiet = job_trial(script->job);
    bool may_run = has_run_ahead(script) ||
                   (!script->has_run_cards &&
                    analysis_cards(&quiet, script->scratch, script->deck, script->step).count),
         may_measure = false;
    for (const struct statement *next = first_reachable(script); next <= &LAST(script->program);
         next++)
        may_measure |= word_in(next->keyword, "meas fourier");
    if (may_run || !script->last_run)
        job_unsupported(script->job, "unsupported-script", script_at(script),
                        "'%.*s' cannot be followed, and could change a later run: %s",
                        WORD(script->statement->keyword), script->why);
    else
        job_warn(script->job, "script", script_at(script),
                 "the script is followed only up to this '%.*s', after its last run: %s",
                 WORD(script->statement->keyword), script->why);
    if (may_run || may_measure)
        leave_uncompared(script, "the script from %s on",
                         job_where(script->job, script_at(script)));
}

bool get_over_trouble(struct script *script) {
    enum trouble trouble = script->trouble;
    struct word keyword = script->statement->keyword;
    if (trouble == REFUSED) {
        job_warn(script->job, "script", script_at(script), "'%.*s' fails, as in ngspice: %s",
                 WORD(keyword), script->why);
        if (word_starts_with(keyword, "alter"))
            leave_uncompared(script, "the %.*s at %s, which ngspice refuses", WORD(keyword),
                             job_where(script->job, script_at(script)));
        script->trouble = NO_TROUBLE;
    }
    if (trouble == UNKNOWN)
        give_up(script);
    return trouble <= REFUSED;
}

void tell_of_passed_over(struct script *script) {
    struct names names = {0};
    const char *at = NULL;
    EACH(statement, script->program) {
        bool is_redirected =
            meaning_of(statement->keyword) && !word_is(statement->keyword, "define") &&
            find_unquoted(statement->arguments, ">") < word_end(statement->arguments);
        bool is_passed_over = word_in(statement->keyword, PASSED_OVER " load");
        if (!is_passed_over && !is_redirected)
            continue;
        names_intern(script->arena, &names, is_passed_over ? statement->keyword : word_of("'>'"));
        at = at ? at : statement->keyword.text;
    }
    if (at)
        job_note(script->job, "script", at,
                 "passed over, since a script may not draw, use a file or start a program: %s",
                 list_some(script->arena, &names.list));
}
