/* Any bytes as stored results, which are then lined up with a small circuit's signals. */
#include "harness.h"

#include "reference/stored.h"

static const char circuit_text[] = "fuzz\nv1 a 0 1 ac 1\nl1 a b 1\nr2 b 0 1\n"
                                   ".op\n.dc v1 0 1 1\n.ac lin 2 1 2\n.tran 1 2\n.tf v(b) v1\n";

void try_input(struct job *job, struct word text) {
    dataset_vector datasets;
    struct bytes bytes = {(char *)text.text, (size_t)text.length};
    if (stored_read(&datasets, job, bytes, "input", &(string_vector){0}) != STORED_RESULTS)
        return;
    struct deck_options options = {0};
    struct variant variant = {0};
    struct deck *deck = deck_read_text(job, "circuit", word_of(circuit_text), &options, NULL);
    const struct circuit *circuit = circuit_build(job, job->arena, deck, &variant);
    signal_vector signals = {0};
    PUSH(job->arena, signals, (struct signal){SIGNAL_VOLTAGE, 1});
    PUSH(job->arena, signals, (struct signal){SIGNAL_CURRENT, 0});
    for (int i = 0; i < datasets.count && i < 4; i++)
        EACH(analysis, circuit->analyses) {
            struct alignment alignment;
            if (datasets.items[i].kind == ANY_ANALYSIS ||
                datasets.items[i].kind == (int)analysis->kind)
                dataset_align(&alignment, job, job->arena, &datasets.items[i], circuit, analysis,
                              &signals);
        }
}
