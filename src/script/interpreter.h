/* Shared by the parts of the interpreter. */
#ifndef SNA_SCRIPT_INTERPRETER_H
#define SNA_SCRIPT_INTERPRETER_H

#include "measure/measure.h"
#include "script/functions.h"
#include "script/program.h"
#include "script/script.h"

/* The results of one analysis of one state of the circuit. It is solved when a value is needed. */
struct script_run {
    struct variant *variant;
    const struct card *card; /* NULL for an operating point that the script did not ask for */
    int part;                /* .noise has two */
    struct names signal_names;
    VECTOR(struct vector_term *) signals;
    struct workspace *workspace; /* NULL unless it was used lately */
};

enum term_kind {
    TERM_CONSTANT,
    TERM_SIGNAL, /* `name` is an output, as .print would take it */
    TERM_RESULT, /* the standard signal `column`, of an analysis that has no voltages */
    TERM_SCALE,
    TERM_FUNCTION,
    TERM_MEASUREMENT,
    TERM_UNKNOWN /* ngspice may have it; `name` says why we don't */
};

/* A vector, as the way to compute it. So `let` costs no analysis until something reads the result,
 * and `meas` can take the same way through the reference's results. */
struct vector_term {
    enum term_kind kind;
    struct vector value; /* without values until they are needed */
    struct script_run *run;
    const char *name;
    int column, count, size; /* the last counts all terms below it too */
    const struct function *function;
    struct vector_term *operands[MOST_OPERANDS];
    struct script_measurement *measurement;
    bool in_degrees, is_kept; /* the latter: it outlives the command */
};

struct named_vector {
    struct vector_term *term;        /* NULL after unlet, */
    VECTOR(double complex) constant; /* or if this holds the values */
    bool is_complex;
};

struct plot {
    const char *name, *type;
    struct script_run *run; /* NULL if the script made it */
    struct vector_term *scale;
    const char *mystery; /* if set, why we don't know its vectors */
    bool has_harmonics;  /* ngspice has put the results of `fourier` in it */
    bool is_squared;     /* noise, after `set sqrnoise` */
    struct names names;
    VECTOR(struct named_vector) vectors;
};

struct variable {
    struct arena *arena; /* of its words; NULL if it is not set */
    word_vector words;
    bool is_unknown;
};

struct definition_of_function {
    word_vector formals;
    struct word body;
};

enum trouble {
    NO_TROUBLE,
    REFUSED, /* ngspice refuses the command too, and goes on */
    UNKNOWN, /* we cannot tell what ngspice makes of it */
    FATAL    /* the job has an error */
};

struct script {
    struct job *job;
    struct arena *arena, *scratch; /* the latter lasts for one command */
    struct deck *deck;
    struct script_findings *findings;
    statement_vector program;
    const struct statement *statement;
    bool was_substituted, prints;
    enum trouble trouble;
    const char *why;
    double work, kept_values;
    uint64_t random_state;

    struct names variable_names, function_names;
    VECTOR(struct variable) variables;
    VECTOR(struct definition_of_function) functions;

    VECTOR(struct plot *) plots; /* the first holds the constants */
    struct plot *plot;
    struct names plot_names;
    VECTOR(struct plot *) plot_by_name; /* NULL once it is destroyed */
    int plot_number, plot_count;

    const struct variant *step;
    struct circuit *outline;  /* the deck's parameters, without its elements */
    change_vector changes;    /* in force */
    change_vector parameters; /* from alterparam, which `reset` puts in force */
    struct names states, run_keys, saved;
    VECTOR(struct variant *) variants;  /* numbered as `states` */
    VECTOR(struct variant *) scheduled; /* those that have analyses */
    VECTOR(struct script_run *) runs;   /* numbered as `run_keys` */
    VECTOR(struct script_run *) recent; /* those with a workspace */
    struct script_run *last_run;
    const struct statement *skipped; /* the first analysis that we do not do */
    bool has_run_cards, has_quit;
};

/* A command's arguments have their variables replaced. False after trouble. */
typedef bool command(struct script *script, struct word arguments);

/* trouble.c. The first three return false. */
bool refuse(struct script *script, const char *format, ...) PRINTF_LIKE(2);
bool lose_track(struct script *script, const char *format, ...) PRINTF_LIKE(2);
/* Takes over the errors of `trial`, and ends the script. */
bool fail_with(struct script *script, const struct job *trial);
/* These are false once the script is past a limit. Work is counted in commands. */
bool within_limit(struct script *script, enum limit limit, double amount);
bool spend_work(struct script *script, double work);
bool make_vector(struct vector *out, struct script *script, struct arena *arena, double length);
static inline const char *script_at(const struct script *script) {
    return script->statement->keyword.text;
}
PRINTF_LIKE(2) void leave_uncompared(struct script *script, const char *format, ...);

/* variables.c */
bool substitute(struct word *out, struct script *script, struct word line);
/* Cuts off the next word: blanks end it outside quotes and parentheses, and each of `marks` is a
 * word of its own there. */
struct word take_argument(struct word *rest, const char *marks);
struct word unquoted(struct word word);
bool read_script_number(struct number *out, struct script *script, struct word word);
void set_variable(struct script *script, struct word name, const struct word *words, int count);
void set_unknown_variables(struct script *script, struct word arguments);
/* NULL if it is not set. */
const struct variable *variable_named(const struct script *script, const char *name);
double variable_number(struct script *script, const char *name, double absent);
bool variable_is(const struct script *script, const char *name, const char *value);
command command_set, command_unset, command_strcmp;

/* terms.c. Terms are NULL after trouble. */
struct vector_term *constant_term(struct script *script, struct vector value);
struct vector_term *number_term(struct script *script, double complex value);
struct vector_term *function_term(struct script *script, const char *name,
                                  struct vector_term *const *operands, int count);
struct vector_term *keep_term(struct script *script, struct vector_term *term);
bool term_value(struct vector *out, struct script *script, struct vector_term *term);

/* expression.c */
/* Cuts one expression off `rest`. */
struct vector_term *take_expression(struct script *script, struct word *rest);
struct vector_term *whole_expression(struct script *script, struct word text);
bool expression_number(double *out, struct script *script, struct word text);
command command_define;

/* plots.c */
struct plot *add_plot(struct script *script, const char *type);
/* NULL, without trouble, if there is none. */
struct plot *plot_named(const struct script *script, struct word name);
struct vector_term *own_vector(struct script *script, struct plot *plot, struct word name);
/* In the plot, or among the constants. */
struct vector_term *find_vector(struct script *script, struct plot *plot, struct word name);
bool set_vector(struct script *script, struct plot *plot, struct word name,
                struct vector_term *term);
void set_unknown_vector(struct script *script, struct word arguments);
string_vector vector_names(struct script *script, struct plot *plot);
void add_constants(struct script *script);
command command_let, command_unlet, command_compose, command_setplot, command_setscale,
    command_destroy, command_load;

/* runs.c */
/* For the circuit as it now stands. */
struct script_run *run_of(struct script *script, const struct card *card, int part);
struct script_run *run_with(struct script *script, const change_vector *changes,
                            const struct card *card, int part);
bool run_deck_cards(struct script *script);
void schedule_operating_point(struct script *script);
void add_runs_to_plan(struct plan *plan, struct script *script);
command command_analysis, command_run, command_save;

/* results.c */
/* NULL after trouble. They last until another run is used. */
struct circuit *run_circuit(struct script *script, struct script_run *run);
const struct analysis *run_analysis(struct script *script, struct script_run *run);
const struct formula *signal_formula(const struct script *script, struct circuit *circuit,
                                     const char *name);
/* NULL, without trouble, if the run has none of that name. */
struct vector_term *run_vector(struct script *script, struct script_run *run, struct word name);
string_vector run_vector_names(struct script *script, struct script_run *run);
/* @m1[gm] */
struct vector_term *device_vector(struct script *script, struct plot *plot, struct word name);
void drop_workspaces(struct script *script);
bool read_result(struct vector *out, struct script *script, const struct vector_term *term);
/* `output` is NULL for the scale. */
void copy_column(struct vector *out, const struct output_formula *output,
                 const struct analysis *analysis, const struct table *table);

/* changes.c */
bool is_simulator_option(struct word name);
bool change_option(struct script *script, struct word name, struct word value);
/* The model of that name, or that device's; NULL if there is none. */
const struct model *find_model(const struct circuit *circuit, struct word name);
command command_alter, command_altermod, command_alterparam, command_reset;

/* meas.c */
bool measurement_value(struct vector *out, struct script *script,
                       struct script_measurement *measurement);
command command_meas;

/* spectra.c */
command command_linearize, command_fft, command_fourier, command_derive_plot;

/* printing.c */
void say(struct script *script, const char *format, ...) PRINTF_LIKE(2);
command command_echo, command_print, command_show;

/* commands.c */
void carry_out(struct script *script);
/* Gives the message for the command's trouble; true if the script can go on. */
bool get_over_trouble(struct script *script);
void tell_of_passed_over(struct script *script);

#endif
