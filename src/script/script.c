/* The flow of a script: its loops and conditions, from the first line to the plan. */
#include "script/interpreter.h"

#include <math.h>

/* Where a foreach or a repeat has got to. */
struct loop {
    struct arena *arena;
    struct word variable, values;
    double rounds_left;
};

struct flow {
    struct script *script;
    struct loop *loops; /* by statement */
};

static bool read_arguments(struct word *out, struct script *script) {
    if (!substitute(out, script, script->statement->arguments))
        return false;
    *out = word_trim(word_of(word_copy_lower(script->scratch, *out)));
    return true;
}

/* As in ngspice: true if any element is not 0, and false if it cannot be worked out. */
static bool condition_holds(struct script *script) {
    struct word text;
    struct vector value;
    struct vector_term *term =
        read_arguments(&text, script) ? whole_expression(script, text) : NULL;
    if (!term || !term_value(&value, script, term))
        return false;
    for (int i = 0; i < value.length; i++)
        if (value.values[i] != 0)
            return true;
    return false;
}

static void start_loop(struct script *script, struct loop *loop) {
    struct word arguments;
    struct number count = {.value = INFINITY};
    arena_destroy(loop->arena);
    *loop = (struct loop){.arena = arena_child(script->arena), .values = word_of("")};
    if (!read_arguments(&arguments, script))
        return;
    loop->values = word_of(word_copy(loop->arena, arguments));
    if (word_is(script->statement->keyword, "foreach"))
        loop->variable = word_take(&loop->values);
    else if (!arguments.length || read_script_number(&count, script, unquoted(arguments)))
        loop->rounds_left = floor(count.value);
    else
        lose_track(script, "'%.*s' is not a count; a vector's value is $&name", WORD(arguments));
}

/* Whether the loop that `script->statement` opens goes into another round. */
static bool goes_round(struct script *script, struct loop *loop) {
    if (word_in(script->statement->keyword, "while dowhile"))
        return condition_holds(script);
    if (word_is(script->statement->keyword, "repeat"))
        return loop->rounds_left-- > 0;
    struct word value = loop->arena ? take_argument(&loop->values, "") : word_of("");
    if (value.length)
        set_variable(script, loop->variable, (struct word[]){unquoted(value)}, 1);
    return value.length > 0;
}

static bool is_within_loop(const struct statement *program, int place) {
    for (int block = program[place].block; block != NOT_FOUND; block = program[block].block)
        if (opens_loop(&program[block]))
            return true;
    return false;
}

static int leave_round(struct script *script, int place) {
    const struct statement *program = script->program.items;
    struct number count = {.value = 1};
    struct word arguments;
    if (read_arguments(&arguments, script))
        read_script_number(&count, script, arguments);
    for (int block = program[place].block; block != NOT_FOUND; block = program[block].block)
        if (opens_loop(&program[block]) && --count.value < 1 && program[block].end != NOT_FOUND) {
            bool breaks = word_is(program[place].keyword, "break");
            if (!breaks && is_within_loop(program, block))
                job_warn(script->job, "script", script_at(script),
                         "this continues the inner loop, as ngspice's manual says; ngspice itself "
                         "leaves that loop");
            return program[block].end + breaks;
        }
    refuse(script, "it is in no loop");
    return place + 1;
}

static int find_label(struct script *script, int place) {
    struct word wanted;
    if (!read_arguments(&wanted, script) || !spend_work(script, script->program.count / 64.0))
        return place + 1;
    EACH(statement, script->program)
        if (word_is(statement->keyword, "label") &&
            word_is(wanted, word_copy_lower(script->scratch, statement->arguments)))
            return (int)(statement - script->program.items);
    lose_track(script, "there is no label '%.*s'", WORD(wanted));
    return place + 1;
}

static int enter_block(struct flow *flow, int place) {
    struct script *script = flow->script;
    const struct statement *statement = script->statement;
    if (statement->end == NOT_FOUND) {
        if (!statement->is_behind_star) /* else it is a comment that starts with such a word */
            lose_track(script, "it has no 'end', so ngspice never carries out the rest");
        return place + 1;
    }
    if (word_is(statement->keyword, "if"))
        return 1 + (condition_holds(script)             ? place
                    : statement->otherwise != NOT_FOUND ? statement->otherwise
                                                        : statement->end);
    if (word_in(statement->keyword, "foreach repeat"))
        start_loop(script, &flow->loops[place]);
    return 1 + (word_is(statement->keyword, "dowhile") || goes_round(script, &flow->loops[place])
                    ? place
                    : statement->end);
}

/* Returns the place of the next statement. */
static int take_step(struct flow *flow, int place) {
    struct script *script = flow->script;
    const struct statement *statement = script->statement;
    if (opens_loop(statement) || word_is(statement->keyword, "if"))
        return enter_block(flow, place);
    if (word_in(statement->keyword, "else end")) {
        script->statement = &script->program.items[statement->block];
        bool repeats =
            opens_loop(script->statement) && goes_round(script, &flow->loops[statement->block]);
        return 1 + (repeats                          ? statement->block
                    : script->statement->end > place ? script->statement->end
                                                     : place);
    }
    if (word_in(statement->keyword, "break continue"))
        return leave_round(script, place);
    if (word_is(statement->keyword, "goto"))
        return find_label(script, place);
    carry_out(script);
    return place + 1;
}

static void start_command(struct script *script, int place) {
    arena_destroy(script->scratch);
    script->scratch = arena_child(script->arena);
    script->statement = &script->program.items[place];
    script->was_substituted = false;
}

/* Those of `ngspice -b` on Linux. */
static void add_variables(struct script *script) {
    set_variable(script, word_of("batchmode"), NULL, 0);
    set_variable(script, word_of("oscompiled"), (struct word[]){word_of("6")}, 1);
    set_variable(script, word_of("sim_status"), (struct word[]){word_of("0")}, 1);
    set_variable(script, word_of("inputdir"), (struct word[]){word_of(".")}, 1);
    for (struct word names = word_of("curplotname curplottitle curplotdate"); names.length;)
        set_variable(script, word_take(&names), (struct word[]){word_of("unknown")}, 1);
    EACH(statement, script->program)
        script->prints |= word_in(statement->keyword, "echo print");
}

/* Cards that the script did not run are run after it, as in batch mode. If it quits first, they
 * are for the circuit as it is written. A deck that names no analysis gets an operating point. */
static void finish(struct script *script) {
    if (script->has_quit)
        script->changes.count = 0;
    if (!script->has_run_cards)
        run_deck_cards(script);
    if (!script->scheduled.count && script->skipped)
        job_unsupported(script->job, "unsupported-analysis", script->skipped->keyword.text,
                        "'%.*s' is not supported, and the deck asks for nothing else",
                        WORD(script->skipped->keyword));
    else if (!script->scheduled.count && !script->trouble)
        schedule_operating_point(script);
    get_over_trouble(script);
}

static void warn_of_idle_parameters(struct script *script) {
    EACH(change, script->parameters) {
        bool was_used = false;
        EACH(variant, script->variants)
            EACH(used, (*variant)->changes)
                was_used |= used->at == change->at;
        EACH(used, script->changes)
            was_used |= used->at == change->at;
        if (!was_used)
            job_warn(script->job, "script", change->at,
                     "alterparam changes nothing until 'reset', as in ngspice");
    }
}

static void interpret(struct plan *plan, struct script *script) {
    struct job quiet = job_trial(script->job);
    struct flow flow = {script, NEW_ARRAY(script->arena, struct loop, script->program.count)};
    bool goes_on = true;
    start_command(script, 0);
    script->outline = circuit_outline(&quiet, script->arena, script->deck, script->step);
    add_constants(script);
    add_variables(script);
    tell_of_passed_over(script);
    for (int place = 0; goes_on && !script->has_quit && place < script->program.count;) {
        start_command(script, place);
        place = spend_work(script, 1) ? take_step(&flow, place) : place;
        goes_on = get_over_trouble(script);
    }
    if (goes_on) {
        warn_of_idle_parameters(script);
        finish(script);
    }
    add_runs_to_plan(plan, script);
    arena_destroy(script->scratch);
    script->scratch = NULL;
    drop_workspaces(script);
}

struct plan script_plan(struct job *job, struct deck *deck, struct script_findings *findings) {
    int errors = job->error_count;
    struct plan steps = plan_read(job, deck), plan = {0};
    if (job->error_count > errors || deck->is_cut_short || !deck_has_script(deck))
        return steps;
    statement_vector program = program_read(job, deck);
    double work = 0;
    EACH(step, steps.variants) {
        struct script *script = NEW(job->arena, struct script);
        *script = (struct script){.job = job,
                                  .arena = job->arena,
                                  .deck = step->deck ? step->deck : deck,
                                  .findings = findings,
                                  .program = program,
                                  .work = work,
                                  .step = step,
                                  .plot_number = 1};
        if (step->only || !program.count)
            PUSH(job->arena, plan.variants, *step);
        else if (job->error_count == errors)
            interpret(&plan, script);
        work = script->work;
    }
    return plan;
}
