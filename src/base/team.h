/* Threads that stay at hand for many short pieces of work, such as a Newton iteration holds.
 * Whoever is free takes the next piece, so no result may depend on who does it. A piece cannot
 * allocate. */
#ifndef SNA_BASE_TEAM_H
#define SNA_BASE_TEAM_H

#include "base/arena.h"

struct team;
typedef void team_work(void *context, int piece);

/* Of so many threads with the caller's; they end with the arena. NULL for fewer than two. */
struct team *team_create(struct arena *arena, int threads);
/* Does the pieces from 0 up to `count`, and waits for them. Without a team it does them alone. */
void team_run(struct team *team, int count, team_work *work, void *context);
/* The same in two halves, between which the caller can do something else. */
void team_start(struct team *team, int count, team_work *work, void *context);
void team_finish(struct team *team);

/* A loop over `count` items is cut into pieces of this length. */
enum { PIECE_LENGTH = 4096 };
static inline int pieces_for(int count) { return (count + PIECE_LENGTH - 1) / PIECE_LENGTH; }
static inline int piece_end(int piece, int count) {
    return count / PIECE_LENGTH > piece ? (piece + 1) * PIECE_LENGTH : count;
}

#endif
