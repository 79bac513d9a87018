/* Any bytes as the script of a small circuit: carried out, with the runs that it reads solved. */
#include "harness.h"

#include "script/script.h"
#include "writer/commands.h"
#include "writer/writer.h"

#include <stdlib.h>

static const char circuit_text[] =
    "fuzz\n.param p=2\n.csparam q={p}\nv1 in 0 1 ac 1 sin(0 1 1)\nr1 in out {p}\nc1 out 0 0.1\n"
    "x1 out cell\nd1 out 0 dm\n.model dm d\n.subckt cell a w=3\nr1 a 0 {w}\n.ends\n"
    ".dc v1 0 1 0.5\n.control\n";

/* Whatever the script says, ngspice must get none but harmless commands. */
static void examine_commands(struct job *job, struct deck *deck, const struct variant *variant) {
    struct job trial = job_trial(job);
    struct translation translation = {0};
    const struct circuit *circuit = circuit_build(&trial, job->arena, deck, variant);
    if (!circuit || !circuit->analyses.count ||
        !write_excerpt(
            &translation, &trial, job->arena,
            &(struct excerpt){.circuit = circuit, .analysis = circuit->analyses.items}) ||
        trial.error_count || !translation.commands)
        return;
    for (struct word rest = word_of(translation.commands); rest.length;)
        if (!is_harmless_command(word_take_until(&rest, '\n')))
            abort();
}

void try_input(struct job *job, struct word text) {
    enum { MOST_VARIANTS = 3 };
    struct deck_options options = {0};
    struct text transcript = text_in(job->arena);
    PUSH(job->arena, options.allowed_folders, "no such folder"); /* so no file is read */
    job->limits.most[LIMIT_COMMANDS] = 500;
    job->limits.most[LIMIT_VALUES] = 1e6;
    job->deadline = clock_seconds() + 2;
    struct deck *deck = deck_read_text(
        job, "input", word_of(format_string(job->arena, "%s%.*s\n", circuit_text, WORD(text))),
        &options, NULL);
    if (!deck || job->error_count)
        return;
    struct plan plan = script_plan(job, deck, &(struct script_findings){.transcript = &transcript});
    for (int i = 0; i < plan.variants.count && i < MOST_VARIANTS; i++)
        examine_commands(job, deck, &plan.variants.items[i]);
}
