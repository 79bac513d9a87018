/* Between worker.c and child.c. Decks and results travel in files without names, so that
 * neither side waits for the other to read; a socket carries only the start and the end of a run.
 */
#ifndef SNA_REFERENCE_PROTOCOL_H
#define SNA_REFERENCE_PROTOCOL_H

#include <stdbool.h>
#include <stddef.h>

struct channels {
    int socket, deck, results, messages;
};

enum { ENDED_WITHOUT_LIBRARY = -1, VERSION_SIZE = 32, FOLDER_SIZE = 256 };

enum { EXIT_BY_NGSPICE = 70, EXIT_CANNOT_WRITE, EXIT_STALLED };

/* The worker's first words. The version is empty if the library could not be loaded. */
struct greeting {
    char version[VERSION_SIZE];
    bool has_klu;
};

/* It is answered with an int: the wait status of the run's process, or ENDED_WITHOUT_LIBRARY. */
struct order {
    size_t deck_size;
    size_t guide_count, most_steps; /* a step guide's limits follow the deck in its file */
    double seconds, memory;
    int plot;
    char folder[FOLDER_SIZE]; /* to run in; if it is empty, no file can be made */
};

/* The results file starts with this. Then come the names, each ended by a zero and padded
 * to a whole number of doubles, and then the rows. */
struct results_header {
    size_t vector_count, names_size, width;
};

/* The worker process. */
_Noreturn void serve_reference(struct channels channels, const char *library);

#endif
